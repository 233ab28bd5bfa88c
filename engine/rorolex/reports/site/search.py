"""The index that the search page reads. It is a script, because a page opened from disk may not fetch data."""

import json
import re
from collections.abc import Iterator
from importlib.resources import files

from rorolex.common.disk_cache import cached
from rorolex.common.formats import capitalised
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.site import manual
from rorolex.reports.site.library import pages_of
from rorolex.wording.provisions import Links

PATH = "assets/search-index.js"


def _reference(law: KnowledgeBase) -> Iterator[tuple[str, str, str, str]]:
    """The address, name, source and text of all that is not law."""
    for page in pages_of(law).values():
        if page.template not in ("version", "article", "manual", "search"):
            yield page.path, page.title, " · ".join(page.section), ""
    for name, fact in law.vocabulary.facts.items():
        yield f"glossary.html#fact-{name}", capitalised(fact.label), "Glossary", fact.question
    for name, reading in law.vocabulary.readings.items():
        yield f"glossary.html#reading-{name}", reading.question, "Glossary", reading.grounds
    for name in manual.texts():
        for anchor, heading, text in manual.sections(name):
            yield f"manual/{name}.html#{anchor}", heading, f"Manual · {manual.title_of(name)}", text


def search_index(law: KnowledgeBase, links: Links) -> str:
    """lunr.js, which comes with MkDocs, and the index that it loads."""
    key = repr([law.digest, manual.texts(), [link.wording for link in links.values()]])
    library = files("mkdocs").joinpath("contrib/search/templates/search/lunr.js").read_text("utf-8")
    return f"{library}\nself.searchIndex = {cached('site-search', key, lambda: _as_json(law, links))};\n"


def _as_json(law: KnowledgeBase, links: Links) -> str:
    from rorolex.corpus import terms
    from rorolex.reports.search import CITATION_SCORE, TAG_SCORE, SearchEntry, indexed, provision_entries

    others = (SearchEntry(address, name, source, "reference", text) for address, name, source, text in _reference(law))
    index = indexed(law.vocabulary, (*provision_entries(law, links), *others))
    # Many countries repeat one text, so each text is stored once and entries hold its number.
    numbers: dict[str, int] = {}
    entries = []
    for entry, text, tags in index.entries:
        # search.js reads the fields in this order.
        shown = *entry[: entry._fields.index("rules")], text, " ".join(sorted(tags))
        entries.append([entry.weight, *(numbers.setdefault(str(field), len(numbers)) for field in shown)])
    national = {entry.law_names for entry, _, _ in index.entries if entry.provision[0] in law.parent_acts}
    content = {
        "countries": sorted(set(terms.terms_in(law.vocabulary, " ".join(national)))),
        "rewrites": [(old, re.sub(r"\\(\d)", r"$\1", new)) for old, new in terms.rewrites_of(law.vocabulary)],
        "term": terms.TERM,
        "stopWords": sorted(terms.STOP_WORDS),
        "tagScore": TAG_SCORE,
        "citationScore": CITATION_SCORE,
        "index": index.texts.serialize(),
        "texts": list(numbers),
        "entries": entries,
    }
    return json.dumps(content, separators=(",", ":"))
