"""A question about the law without a ship, and the schema of its answer."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from rorolex.corpus.model import BoundRule, ConsolidatedText
from rorolex.language.expressions import Band
from rorolex.results.published import Versioned

QueryKind = Literal["provisions", "duties", "penalties", "definitions", "calendar", "rests_on", "laws"]
Reliance = Literal["uses", "names", "indirect", "takes", "takes_other_wording", "basis"]


@dataclass
class Query:
    """What was asked, by options or in words. Whatever is empty does not narrow the answer."""

    day: date
    kind: QueryKind = "provisions"
    terms: tuple[str, ...] = ()  # what is left of the words, for the search
    countries: list[str] = field(default_factory=list)
    acts: list[str] = field(default_factory=list)  # instruments or amendments
    roles: list[str] = field(default_factory=list)
    topic: str = ""
    due: tuple[date, date] = (date.min, date.max)
    rests_on: str = ""
    reliances: tuple[Reliance, ...] = ("uses", "names", "indirect", "takes", "takes_other_wording")
    defined_term: str = ""
    seeks_definition: bool = False
    seeks_transposition: bool = False
    each_country: bool = False
    repealed: bool = False
    in_full: bool = False


class Deadline(NamedTuple):
    text: ConsolidatedText
    bound: BoundRule
    day: date | None  # none for a period that runs from an event
    band: Band | None = None


@dataclass(frozen=True)
class QueryResult:
    instrument: str
    provision: str | None  # none where the row is about a whole law
    version: str
    law: str
    citation: str
    text: str
    group: str = ""
    who: str = ""
    arises: str = ""
    time: str = ""
    due: str | None = None
    in_force: bool = True


@dataclass(kw_only=True)
class QueryAnswer(Versioned):
    on: str
    kind: QueryKind
    title: str
    warning: str  # what to know before reading the rows, such as that a law asked about is not held
    results: list[QueryResult]
    notes: list[str]
    not_held: list[str]  # the States whose law on that day is not held
