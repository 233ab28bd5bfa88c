"""The register: every provision, how it is treated, and whether its link to the source holds."""

from collections import Counter
from dataclasses import dataclass

from rorolex.corpus.model import KnowledgeBase, Provision
from rorolex.corpus.registers import Wording
from rorolex.results.published import Published
from rorolex.sources.locating import Link

LINK_LABELS = {
    "verified": "verified",
    "changed": "changed",
    "located": "located",
    "missing": "missing",
    "not_attached": "no copy attached",
    "not_held": "no text to link",
}


@dataclass
class Entry:
    instrument: str
    id: str
    versions: list[str]
    worded_by: str
    citation: str
    summary: str
    treatment: str
    reason: str
    link: str
    address: str
    read_from: str | None


@dataclass
class Coverage(Published):
    provisions: list[Entry]
    totals: dict[str, dict[str, int]]


def link_status(provision: Provision, links: dict[Wording, Link]) -> str:
    if provision.treatment == "not_held":
        return "not_held"
    return links[provision.wording].status if provision.wording in links else "not_attached"


def coverage(law: KnowledgeBase, links: dict[Wording, Link], only: str | None = None) -> Coverage:
    entries = [
        Entry(
            instrument.id,
            provision.id,
            list(dict.fromkeys(consolidated.version for consolidated in consolidated_texts)),
            provision.author,
            provision.citation,
            provision.summary,
            provision.treatment,
            provision.reason,
            link_status(provision, links),
            law.records[provision.author].address,
            source.title if (source := law.read_from.get(provision.wording)) else None,
        )
        for instrument, provision, consolidated_texts in law.wordings()
        if only is None or instrument is law.instrument(only)
    ]
    totals = {
        key: dict(Counter(getattr(entry, key) for entry in entries)) for key in ("instrument", "treatment", "link")
    }
    return Coverage(entries, totals)
