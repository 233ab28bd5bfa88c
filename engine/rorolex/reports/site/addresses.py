"""Where each provision's page is."""

from collections.abc import Callable
from datetime import date
from functools import cache
from typing import NamedTuple

from rorolex.common.derived import kept
from rorolex.common.spelling import fold
from rorolex.corpus.citations import cite, series_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.results.published import Citation

Form = Callable[[str], str]  # from a question's query to the address of its answer
EDITION_FORMATS = {"docx": "Word", "html": "one web page", "md": "Markdown", "xml": "Akoma Ntoso"}


class Article(NamedTuple):
    """An article, or a whole annex."""

    key: str
    title: str
    provisions: list[Provision]


@kept
def articles_of(consolidated: ConsolidatedText) -> list[Article]:
    by_series: dict[str, list[Provision]] = {}
    for provision in consolidated.provisions.values():
        by_series.setdefault(series_of(provision.id, consolidated.citations) or "other", []).append(provision)
    found: dict[str, Article] = {}
    for series, provisions in by_series.items():
        form = consolidated.citations.get(series, "Other provisions")
        numbers = [provision.id[len(series) + 1 :].split("-")[0] for provision in provisions]
        # "Article {}" with paragraphs makes a page for each article; "Annex I, point {}" makes one page.
        names_articles = form.endswith("{}") and " " in form and not form.split()[-2].islower()
        divided = names_articles and len(set(numbers)) < len(numbers)
        for number, provision in zip(numbers, provisions, strict=True):
            key = f"{series}-{number}" if divided else series
            title = str(cite(key, consolidated.citations)) if divided else _title_of_series(form, provisions)
            found.setdefault(title, Article(key, title, [])).provisions.append(provision)
    return list(found.values())


def _title_of_series(form: str, provisions: list[Provision]) -> str:
    if len(provisions) == 1:
        return provisions[0].citation
    if "," in form and "{}" in form:
        return form.rpartition(",")[0]
    if not form.endswith(" {}"):  # the numbers are those of the paragraphs of one section, as in "§ 8B({})"
        return form.partition("{}")[0].rstrip("(.")
    if len(provisions) == 2:
        return " and ".join(provision.citation for provision in provisions)
    word = form.removesuffix(" {}")
    return word + {"§": "§", "x": "es"}.get(word[-1], "s")


@kept
def article_of(consolidated: ConsolidatedText) -> dict[str, Article]:
    return {provision.id: article for article in articles_of(consolidated) for provision in article.provisions}


@cache
def version_folder(instrument: str, version: str) -> str:
    return f"law/{instrument}/{fold(version).replace(' ', '-')}"


def edition_day(law: KnowledgeBase, text: ConsolidatedText) -> date:
    is_current = text is law.instruments[text.instrument].consolidated_on(law.checked_to)
    return law.checked_to if is_current else text.record.governs_from


def edition_path(instrument: str, form: str) -> str:
    return f"editions/{instrument}.{form}"


class Addresses:
    """Links as seen from one page. Only the application can be asked about a ship."""

    def __init__(self, law: KnowledgeBase, root: str, form: Form | None = None) -> None:
        self.law = law
        self.root = root
        self.form = form

    def version(self, instrument: str, version: str) -> str:
        return f"{self.root}{version_folder(instrument, version)}/index.html"

    def provision(self, instrument: str, version: str | None, identifier: str | None) -> str:
        consolidated = self.law.instruments[instrument].final_text(version or "")
        article = article_of(consolidated).get(identifier or "")
        # What was repealed within its version's time has no page of its own.
        page = f"{article.key}.html#{identifier}" if article else "index.html"
        return f"{self.root}{version_folder(instrument, consolidated.version)}/{page}"

    def counterpart(self, version: ConsolidatedText, article: Article | None) -> str:
        """The same article in another version, or that version's overview if it has none."""
        there = article_of(self.law.instruments[version.instrument].final_text(version.version))
        provisions = article.provisions if article else []
        shared = next((provision.id for provision in provisions if provision.id in there), None)
        return self.provision(version.instrument, version.version, shared).partition("#")[0]

    def __call__(self, instrument: str, citation: Citation) -> str:
        own = self.law.instruments[instrument]
        if own.version(citation.version or "") is None and own.incorporates:
            instrument = own.incorporates[0]  # an earlier wording that the incorporated text applies
        return self.provision(instrument, citation.version, citation.provision)

    def editions(self, text: ConsolidatedText) -> dict[str, str]:
        """A built site has one edition of each instrument. The application writes that of any text."""
        day, name = edition_day(self.law, text), text.instrument
        if self.form:
            return {label: f"/api/v1/editions/{name}?format={form}&on={day}" for form, label in EDITION_FORMATS.items()}
        return {label: self.root + edition_path(name, form) for form, label in EDITION_FORMATS.items()}

    def glossary(self, what: str, name: str) -> str:
        return f"{self.root}glossary.html#{what}-{name}"
