"""Citations, and lines of text that carry them."""

from collections.abc import Iterable, Sequence
from dataclasses import field
from typing import Literal, NamedTuple

from rorolex.common.derived import kept
from rorolex.common.formats import listed
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.citations import ProvisionName
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.records import Record
from rorolex.results.published import Citation
from rorolex.results.result import Result

_PLURALS = {"§": "§", **dict.fromkeys(["Article", "Regulation", "point", "paragraph", "item", "rule"], "s")}


class Line(NamedTuple):
    text: str
    citations: Sequence[Citation] = ()
    instrument: str = ""
    provisions: tuple[Provision, ...] = ()  # all that it cites, in its text or after it
    law: str = ""  # the name that stands before its citations, where it could be taken for another law's

    @property
    def before_citations(self) -> str:
        """A provision of an amending act names that act itself, as in "Directive (EU) 2023/946, recital 11"."""
        return f"{self.law}, " if self.law and not self.citations[0].text.startswith(f"{self.law} ") else ""


class ListItem(NamedTuple):
    """An item of a list. The last three let each medium offer its own way to act on it."""

    line: Line
    mark: Literal["", "question", "reply", "alert", "finding", "differs"] = ""
    depth: int = 0
    label: str = ""
    given: tuple[str, str] | None = None  # a fact and its value, as they would be typed to choose this point
    wanted: tuple[str, ...] = ()  # the facts that it asks for
    field: str = ""  # the fact or reading that could be changed


@dataclass(frozen=True)
class _Numbered(Citation):
    """A citation that can be run together with others of its series."""

    name: ProvisionName = field(repr=False)
    plural: str = field(repr=False)


def cite(provisions: Iterable[Provision], consolidated: ConsolidatedText | None, law: KnowledgeBase) -> list[Citation]:
    return list(_citations(law, tuple(provisions), consolidated.version)) if consolidated else []


@kept
def _citations(law: KnowledgeBase, provisions: tuple[Provision, ...], version: str) -> tuple[Citation, ...]:
    found = []
    for provision in provisions:
        name, address = provision.name, law.records[provision.author].address
        parts = provision.citation, provision.id, provision.as_of or version, address
        ending = _PLURALS.get(name.series.split()[-1]) if name.number and not provision.as_of else None
        found.append(_Numbered(*parts, name, name.series + ending) if ending else Citation(*parts))
    return tuple(dict.fromkeys(found))


def cite_in(result: Result, provisions: Iterable[Provision]) -> list[Citation]:
    return cite(provisions, result.consolidated, result.law)


def cite_act(record: Record) -> list[Citation]:
    return [Citation(record.short_title, None, record.version or None, record.address)]


def with_citation(line: Line) -> str:
    if not line.citations:
        return line.text
    return f"{line.text.removesuffix('.')} ({line.before_citations}{cited(line.citations)})."


def point_text(point: ListItem) -> str:
    return f"{point.label}: {with_citation(point.line)}" if point.label else with_citation(point.line)


def cited(citations: Iterable[Citation], *, in_prose: bool = False) -> str:
    """'Article 2(b)' and 'Article 2(c)' become 'Articles 2(b), 2(c)', or in prose 'Articles 2(b) and 2(c)'."""
    series: dict[tuple[str, str], dict[str, Citation]] = {}
    for citation in citations:
        if isinstance(citation, _Numbered):
            series.setdefault((citation.plural, citation.name.ending), {})[citation.name.number] = citation
        else:
            series[citation.text, ""] = {"": citation}
    joined = []
    for (plural, ending), numbers in series.items():
        if len(numbers) > 1:
            joined.append(f"{plural} {listed(numbers) if in_prose else ', '.join(numbers)}{ending}")
        else:
            joined += [citation.text for citation in numbers.values()]
    return listed(joined) if in_prose else "; ".join(joined)
