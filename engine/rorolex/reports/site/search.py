"""The index that the search page reads. It is a script, because a page opened from disk may not fetch data."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from rorolex.common.formats import capitalised
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.registers import Wording
from rorolex.reports.site import manual
from rorolex.reports.site.addresses import Addresses, articles_of
from rorolex.reports.site.contents import by_jurisdiction, currency, headings
from rorolex.reports.site.library import pages_of
from rorolex.sources.locating import Link

PATH = "assets/search-index.js"


class Entry(NamedTuple):
    """The fields are in the order in which search.js reads them."""

    page: str
    anchor: str
    name: str
    heading: str
    source: str
    state: str  # how its version stands, or "reference" for what is not law
    text: str
    wording: str = ""


def _provisions(law: KnowledgeBase, links: dict[Wording, Link]) -> Iterator[Entry]:
    addresses = Addresses(law, "")
    for instrument in (one for group in by_jurisdiction(law).values() for one in group):
        for version in reversed(instrument.versions):
            text, source = instrument.final_text(version.version), instrument.title_of(version)
            state = currency(law, instrument, version).state
            yield Entry(
                addresses.version(instrument.id, version.version), "", source, "", "", state, instrument.record.title
            )
            for article in articles_of(text):
                heading = headings(law, text)[article.key]
                for provision in article.provisions:
                    page = addresses.provision(instrument.id, version.version, provision.id).partition("#")[0]
                    link = links.get(provision.wording)
                    quoted = link.wording if link else ""
                    yield Entry(
                        page, provision.id, provision.citation, heading, source, state, provision.summary, quoted
                    )


def _reference(law: KnowledgeBase) -> Iterator[Entry]:
    for page in pages_of(law).values():
        if page.template not in ("version", "article", "manual", "search"):
            yield Entry(page.path, "", page.title, "", " · ".join(page.section), "reference", "")
    for name, fact in law.vocabulary.facts.items():
        yield Entry(
            "glossary.html", f"fact-{name}", capitalised(fact.label), "", "Glossary", "reference", fact.question
        )
    for name, reading in law.vocabulary.readings.items():
        yield Entry("glossary.html", f"reading-{name}", reading.question, "", "Glossary", "reference", reading.grounds)
    for name in manual.texts():
        source = f"Manual · {manual.title_of(name)}"
        for anchor, heading, text in manual.sections(name):
            yield Entry(f"manual/{name}.html", anchor, heading, "", source, "reference", text)


def search_index(law: KnowledgeBase, links: dict[Wording, Link]) -> str:
    """Many countries repeat one text, so each text is stored once and entries hold its number."""
    numbers: dict[str, int] = {}
    entries = [
        [numbers.setdefault(field, len(numbers)) for field in entry]
        for entry in (*_provisions(law, links), *_reference(law))
    ]
    return f"self.searchIndex = {json.dumps({'texts': list(numbers), 'entries': entries}, separators=(',', ':'))};\n"
