"""Citations for an answer."""

from collections.abc import Iterable

from rorolex.analysis.answer import Citation
from rorolex.corpus.model import Edition, KnowledgeBase, Provision
from rorolex.corpus.records import Record


def cite(provisions: Iterable[Provision], edition: Edition, law: KnowledgeBase) -> list[Citation]:
    found = (
        Citation(
            provision.citation, provision.id, provision.as_of or edition.version, law.records[provision.author].address
        )
        for provision in provisions
    )
    return list(dict.fromkeys(found))


def cite_act(record: Record) -> list[Citation]:
    return [Citation(record.short_title, None, record.version or None, record.address)]
