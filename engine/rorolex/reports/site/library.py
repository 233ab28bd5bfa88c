"""Every generated page: its path, its place in the navigation, and how to render it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from markupsafe import Markup

from rorolex.audit import charts
from rorolex.audit.coverage import LINK_LABELS, coverage
from rorolex.common.derived import kept
from rorolex.common.formats import long_date
from rorolex.corpus.model import TREATMENTS, ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.registers import Wording
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Membership
from rorolex.reports import drawing
from rorolex.reports.conformity.pages import audit_pages, changes_path
from rorolex.reports.pages import environment
from rorolex.reports.site import annotation, contents, manual
from rorolex.reports.site.addresses import Addresses, Form, articles_of, version_folder
from rorolex.reports.site.highlighting import highlighted
from rorolex.reports.terminal.provision import related
from rorolex.sources.locating import Link
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import English, english_of
from rorolex.wording.provisions import view_of

THE_LAW = "The law"


@dataclass(eq=False)
class Page:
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


@kept
def pages_of(law: KnowledgeBase) -> dict[str, Page]:
    pages = [
        Page("index.html", "Which rules apply?", (THE_LAW,), "front"),
        Page("law/index.html", "The instruments", (THE_LAW,), "instruments"),
    ]
    for instrument in law.instruments.values():
        pages += _instrument_pages(law, instrument)
    pages += (Page(*page) for page in audit_pages(law))
    pages += [
        Page("coverage.html", "Coverage register", ("Audits",), "coverage"),
        Page("plots.html", "Plots", ("Reference",), "plots"),
        Page("glossary.html", "Glossary", ("Reference",), "glossary"),
        Page("search.html", "Search", ("Reference",), "search"),
    ]
    for name in manual.texts():
        pages.append(Page(f"manual/{name}.html", manual.title_of(name), ("Manual",), "manual", {"name": name}))
    return {page.path: page for page in pages}


@kept
def _sections(law: KnowledgeBase) -> dict[tuple[str, ...], list[Page]]:
    found: dict[tuple[str, ...], list[Page]] = {}
    for page in pages_of(law).values():
        found.setdefault(page.section, []).append(page)
    return found


def _instrument_pages(law: KnowledgeBase, instrument: Instrument) -> Iterator[Page]:
    for version in reversed(instrument.versions):
        folder, text = version_folder(instrument.id, version.version), instrument.final_text(version.version)
        section, headings = (THE_LAW, instrument.id, version.version), contents.headings(law, text)
        context = {"instrument": instrument, "version": version, "text": text}
        yield Page(f"{folder}/index.html", instrument.title_of(version), section, "version", context)
        for article in articles_of(text):
            path, heading = f"{folder}/{article.key}.html", headings[article.key]
            yield Page(path, article.title, section, "article", context | {"article": article}, heading)


def _spans(instrument: Instrument) -> list[drawing.Stretch]:
    return [
        drawing.Stretch(version.record.governs_from, instrument.last_day_of_version(version), version.version)
        for version in instrument.versions
    ]


def _defined_terms(law: KnowledgeBase) -> dict[str, list[tuple[ConsolidatedText, Provision]]]:
    found: dict[str, list[tuple[ConsolidatedText, Provision]]] = {}
    for _, provision, consolidated_texts in law.wordings():
        for rule in (rule for rule in provision.rules if rule.effect.defines and not provision.borrowed):
            found.setdefault(rule.effect.defines, []).append((consolidated_texts[0], provision))
    return dict(sorted(found.items()))


def _membership_text(law: KnowledgeBase, row: Membership) -> str:
    text = English(law.vocabulary, {}, {}).places(row.members, row.excepted)
    if row.first > FIRST_DAY:
        text += f", from {long_date(row.first)}"
    if row.last < LAST_DAY:
        text += f", until {long_date(row.last)}"
    return f"{text} (unconfirmed)" if row.unconfirmed else text


@kept
def _worked_examples(law: KnowledgeBase) -> Callable[[Provision], list[annotation.WorkedExample]]:
    """A wording is shown in every version and every law that has it, and its examples are run only once."""
    done: dict[object, list[annotation.WorkedExample]] = {}

    def of(provision: Provision) -> list[annotation.WorkedExample]:
        if provision.at not in done:
            done[provision.at] = list(annotation.worked_examples(law, provision))
        return done[provision.at]

    return of


def render(law: KnowledgeBase, links: dict[Wording, Link], page: Page, form: Form | None = None) -> Markup:
    """The page's body. Its links are relative, so it can be put under any root."""
    if page.template == "manual":
        return manual.html_of(page.context["name"])
    helpers: dict[str, Any] = {
        "worked_examples": _worked_examples(law),
        "view_of": partial(view_of, law, links),
        "quotes": bool(links),
        "coverage": partial(coverage, law, links),
        "decision_chart": partial(charts.decision_chart, law),
        "line_chart": lambda plot: drawing.line_chart(charts.plot_lines(law, plot)),
        "instrument_chart": lambda: drawing.time_chart(
            ((one.record.short_title, _spans(one)) for one in law.instruments.values()), law.checked_to
        ),
        "defined_terms": partial(_defined_terms, law),
        "membership_text": partial(_membership_text, law),
        "condition_text": lambda condition, version: condition_text(condition, english_of(version, law.vocabulary)),
    }
    for one in (articles_of, changes_path, highlighted, related):
        helpers[one.__name__] = one
    labels = {"TREATMENTS": TREATMENTS, "LINK_LABELS": LINK_LABELS}
    template = environment().get_template(f"site/{page.template}.html")
    modules = {"annotation": annotation, "contents": contents}
    link = Addresses(law, page.root, form)
    return Markup(template.render(law=law, page=page, link=link, **modules, **helpers, **labels, **page.context))


def framed(law: KnowledgeBase, page: Page, body: Markup) -> Markup:
    """The body with its search box, contents, version switch, and links to the pages before and after."""
    sections = _sections(law)
    siblings = sections[page.section]
    place = siblings.index(page)
    frame = environment().get_template("site/frame.html")
    return Markup(
        frame.render(
            law=law,
            page=page,
            body=body,
            link=Addresses(law, page.root),
            contents=contents,
            THE_LAW=THE_LAW,
            sections=sections,
            siblings=siblings,
            parts_of_site={section[0]: pages[0] for section, pages in sections.items() if len(section) == 1},
            previous=siblings[place - 1] if place else None,
            next=siblings[place + 1] if siblings[place + 1 :] else None,
        )
    )
