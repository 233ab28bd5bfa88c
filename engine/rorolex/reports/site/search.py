"""The index that the search page reads. It is a script, because a page opened from disk may not fetch data."""

import json
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from rorolex.common.formats import capitalised
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.site import manual
from rorolex.reports.site.addresses import Addresses, articles_of
from rorolex.reports.site.contents import by_jurisdiction, currency, headings
from rorolex.reports.site.library import pages_of
from rorolex.wording.provisions import Links

PATH = "assets/search-index.js"


class SearchEntry(NamedTuple):
    """The fields are in the order in which search.js reads them."""

    page: str
    anchor: str
    name: str
    heading: str
    source: str
    state: str  # how its version stands, or "reference" for what is not law
    text: str
    wording: str = ""


def _provisions(law: KnowledgeBase, links: Links) -> Iterator[SearchEntry]:
    addresses = Addresses(law, "")
    for instrument in chain.from_iterable(by_jurisdiction(law).values()):
        for version in reversed(instrument.versions):
            text, source = instrument.final_text(version.version), instrument.title_of(version)
            state, page = currency(law, instrument, version).state, addresses.version(instrument.id, version.version)
            yield SearchEntry(page, "", source, "", "", state, instrument.record.title)
            for article in articles_of(text):
                heading = headings(law, text)[article.key]
                for part in article.provisions:
                    page = addresses.provision(instrument.id, version.version, part.id).partition("#")[0]
                    quoted = links[part.wording].wording if part.wording in links else ""
                    yield SearchEntry(page, part.id, part.citation, heading, source, state, part.summary, quoted)


def _reference(law: KnowledgeBase) -> Iterator[SearchEntry]:
    def entry(page: str, anchor: str, name: str, source: str, text: str) -> SearchEntry:
        return SearchEntry(page, anchor, name, "", source, "reference", text)

    for page in pages_of(law).values():
        if page.template not in ("version", "article", "manual", "search"):
            yield entry(page.path, "", page.title, " · ".join(page.section), "")
    for name, fact in law.vocabulary.facts.items():
        yield entry("glossary.html", f"fact-{name}", capitalised(fact.label), "Glossary", fact.question)
    for name, reading in law.vocabulary.readings.items():
        yield entry("glossary.html", f"reading-{name}", reading.question, "Glossary", reading.grounds)
    for name in manual.texts():
        for anchor, heading, text in manual.sections(name):
            yield entry(f"manual/{name}.html", anchor, heading, f"Manual · {manual.title_of(name)}", text)


def search_index(law: KnowledgeBase, links: Links) -> str:
    """Many countries repeat one text, so each text is stored once and entries hold its number."""
    numbers: dict[str, int] = {}
    entries = [
        [numbers.setdefault(field, len(numbers)) for field in entry]
        for entry in (*_provisions(law, links), *_reference(law))
    ]
    return f"self.searchIndex = {json.dumps({'texts': list(numbers), 'entries': entries}, separators=(',', ':'))};\n"
