"""Citations for an answer."""

from collections.abc import Iterable
from functools import lru_cache

from rorolex.analysis.answer import Citation
from rorolex.corpus.model import Edition, KnowledgeBase, Provision
from rorolex.corpus.records import Record


def cite(provisions: Iterable[Provision], edition: Edition, law: KnowledgeBase) -> list[Citation]:
    return list(_citations(tuple(provisions), edition, law))


@lru_cache(maxsize=4096)
def _citations(provisions: tuple[Provision, ...], edition: Edition, law: KnowledgeBase) -> tuple[Citation, ...]:
    found = (
        Citation(
            provision.citation, provision.id, provision.as_of or edition.version, law.records[provision.author].address
        )
        for provision in provisions
    )
    return tuple(dict.fromkeys(found))


def cite_act(record: Record) -> list[Citation]:
    return [Citation(record.short_title, None, record.version or None, record.address)]


def cited(citations: Iterable[Citation]) -> str:
    """'Article 2(b)' and 'Article 2(c)' become 'Articles 2(b), 2(c)'."""
    series: dict[str, list[str]] = {}
    for text in dict.fromkeys(citation.text for citation in citations):
        start, _, end = text.rpartition(" ")
        numbered = (
            start
            and end[0].isdigit()
            and start.rpartition(" ")[2] in ("Article", "Regulation", "point", "paragraph", "§", "item")
        )
        series.setdefault(start if numbered else text, []).extend([end] if numbered else [])
    return "; ".join(
        f"{start}{('§' if start == '§' else 's') * (len(ends) > 1)} {', '.join(ends)}".strip()
        for start, ends in series.items()
    )
