"""Every generated page: its path, its place in the navigation, and how to render it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from markupsafe import Markup

from rorolex.common.derived import kept
from rorolex.common.formats import long_date
from rorolex.corpus.model import TREATMENTS, ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.transposition import AuditPeriod, main_periods
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Membership
from rorolex.reports import drawing
from rorolex.reports.conformity import commands, grid, selection
from rorolex.reports.pages import environment
from rorolex.reports.site import annotation, contents, manual
from rorolex.reports.site.addresses import Addresses, Form, articles_of, version_folder
from rorolex.reports.site.highlighting import highlighted
from rorolex.wording import citations, conditions, examples, expressions, limits, provisions, ships, sources, verdicts
from rorolex.wording.comparisons import KIND_LABELS
from rorolex.wording.flaws import FLAW_LABELS
from rorolex.wording.provisions import LINK_LABELS, Links

THE_LAW = "The law"


@dataclass(eq=False)
class SitePage:
    path: str
    title: str
    section: tuple[str, ...]
    template: str
    context: dict[str, Any] = field(default_factory=dict)
    heading: str = ""

    @property
    def full_title(self) -> str:
        if self.template != "article":
            return self.title
        return f"{self.title} · {self.context['instrument'].title_of(self.context['version'])}"

    @property
    def root(self) -> str:
        return "../" * self.path.count("/")


def audit_path(period: AuditPeriod) -> str:
    return f"audits/{period.national.id}-{period.first}.html"


def changes_path(made_by: str) -> str:
    return f"changes/{made_by}.html"


def period_title(period: AuditPeriod) -> str:
    time = f"{period.first:%b %Y} to {period.last:%b %Y}" if period.last else f"from {period.first:%b %Y}"
    return f"{period.national.nickname}, {time}"


@kept
def pages_of(law: KnowledgeBase) -> dict[str, SitePage]:
    pages = [
        SitePage("index.html", "Which rules apply?", (THE_LAW,), "front"),
        SitePage("law/index.html", "The instruments", (THE_LAW,), "instruments"),
    ]
    for instrument in law.instruments.values():
        pages += _instrument_pages(law, instrument)
    pages.append(SitePage("audits/index.html", "Country by country", ("Audits",), "countries"))
    for period in main_periods(law):
        section = "Audits", "Transposition"
        pages.append(SitePage(audit_path(period), period_title(period), section, "audit", {"period": period}))
    for instrument in law.instruments.values():
        for before, after in pairwise(instrument.versions):
            title = f"{instrument.nickname}: {before.version} and {after.version}"
            section = "Audits", "Versions side by side"
            context = {"instrument": instrument, "before": before, "after": after}
            pages.append(SitePage(changes_path(after.made_by), title, section, "changes", context))
    pages += [
        SitePage("gaps.html", "Gaps in the law", ("Audits",), "gaps"),
        SitePage("coverage.html", "Coverage register", ("Audits",), "coverage", {"instrument": None}),
        SitePage("plots.html", "Plots", ("Reference",), "plots"),
        SitePage("glossary.html", "Glossary", ("Reference",), "glossary"),
        SitePage("search.html", "Search", ("Reference",), "search"),
    ]
    for instrument in law.instruments.values():
        path, section = f"coverage/{instrument.id}.html", ("Audits", "Coverage")
        pages.append(SitePage(path, instrument.record.short_title, section, "coverage", {"instrument": instrument}))
    for name in manual.texts():
        pages.append(SitePage(f"manual/{name}.html", manual.title_of(name), ("Manual",), "manual", {"name": name}))
    return {page.path: page for page in pages}


@kept
def _sections(law: KnowledgeBase) -> dict[tuple[str, ...], list[SitePage]]:
    found: dict[tuple[str, ...], list[SitePage]] = {}
    for page in pages_of(law).values():
        found.setdefault(page.section, []).append(page)
    return found


def _instrument_pages(law: KnowledgeBase, instrument: Instrument) -> Iterator[SitePage]:
    for version in reversed(instrument.versions):
        folder, text = version_folder(instrument.id, version.version), instrument.final_text(version.version)
        section, headings = (THE_LAW, instrument.id, version.version), contents.headings(law, text)
        context = {"instrument": instrument, "version": version, "text": text}
        yield SitePage(f"{folder}/index.html", instrument.title_of(version), section, "version", context)
        for article in articles_of(text):
            path, heading = f"{folder}/{article.key}.html", headings[article.key]
            yield SitePage(path, article.title, section, "article", context | {"article": article}, heading)


def defined_terms(law: KnowledgeBase) -> dict[str, list[tuple[ConsolidatedText, Provision]]]:
    found: dict[str, list[tuple[ConsolidatedText, Provision]]] = {}
    for _, provision, consolidated_texts in law.wordings():
        for rule in (rule for rule in provision.rules if rule.effect.defines and not provision.borrowed):
            found.setdefault(rule.effect.defines, []).append((consolidated_texts[0], provision))
    return dict(sorted(found.items()))


def membership_text(law: KnowledgeBase, row: Membership) -> str:
    text = expressions.English(law.vocabulary, {}, {}).places(row.members, row.excepted)
    if row.first > FIRST_DAY:
        text += f", from {long_date(row.first)}"
    if row.last < LAST_DAY:
        text += f", until {long_date(row.last)}"
    return f"{text} (unconfirmed)" if row.unconfirmed else text


_MODULES = (annotation, commands, contents, drawing, grid, selection)
_WORDING = (citations, conditions, examples, expressions, limits, provisions, ships, sources, verdicts)
_FUNCTIONS = (
    articles_of,
    audit_path,
    changes_path,
    defined_terms,
    highlighted,
    main_periods,
    membership_text,
    period_title,
)
_HELPERS = {helper.__name__.rpartition(".")[2]: helper for helper in (*_MODULES, *_WORDING, *_FUNCTIONS)}
_LABELS = {"TREATMENTS": TREATMENTS, "LINK_LABELS": LINK_LABELS, "KIND_LABELS": KIND_LABELS, "FLAW_LABELS": FLAW_LABELS}


def body_of(law: KnowledgeBase, links: Links, page: SitePage, form: Form | None, results: dict[str, Any]) -> Markup:
    """The page's body. Its links are relative, so it can be put under any root."""
    if page.template == "manual":
        return manual.html_of(page.context["name"])
    context = {"law": law, "links": links, "page": page, "link": Addresses(law, page.root, form), **page.context}
    template = environment().get_template(f"site/{page.template}.html")
    return Markup(template.render({**_HELPERS, **_LABELS, **context, **results}))


def framed(law: KnowledgeBase, page: SitePage, body: Markup) -> Markup:
    """The body with its search box, contents, version switch, and links to the pages before and after."""
    context = {"law": law, "page": page, "body": body, "link": Addresses(law, page.root), "sections": _sections(law)}
    template = environment().get_template("site/frame.html")
    return Markup(template.render({**_HELPERS, **context, "THE_LAW": THE_LAW}))
