"""What rules can conclude. Two consequences are the same exactly when they compare equal."""

from collections.abc import Iterable
from dataclasses import field
from typing import NamedTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.language.expressions import Expression
from rorolex.language.kinds import Number
from rorolex.language.statements import Force
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.domains import Domain
from rorolex.results.formulas import Candidate, Either, Formula, Symbol, Variable


class Split(NamedTuple):
    """A test that the world leaves undecided, and the two ways it can go."""

    variable: Variable
    yes: Domain
    no: Domain
    test: Expression | None  # None where the day or a reading is split to choose a version or a set
    limit: Number = 0


@dataclass(frozen=True, slots=True)
class Open:
    """Not known until the world is split."""

    needs: frozenset[str]
    split: Split
    possible: Formula | None = None  # for an amount: a formula whose range holds whatever it turns out to be
    exists: bool = False  # there is an amount, however the split goes

    def __bool__(self) -> bool:
        raise TypeError("an open value is neither true nor false")


Truth = bool | Open
Amount = Formula | Open | None  # None where there is no such thing


@dataclass(frozen=True, slots=True)
class Requirement:
    """The standards of which a ship must meet one. Equivalent standards count as one, in any order."""

    options: tuple[str, ...] = field(compare=False)
    meaning: frozenset[str]
    force: Force


@dataclass(frozen=True, slots=True)
class Obligation:
    bearer: str
    force: Force
    due: Amount


@dataclass(frozen=True, slots=True)
class Compliance:
    met: Truth


@dataclass(frozen=True, slots=True)
class Remark:
    """A notice, warning, finding or gap arises."""


Consequence = bool | Formula | Requirement | Obligation | Compliance | Remark
Value = Consequence | Open | None


def requirement(options: Iterable[str], force: Force, vocabulary: Vocabulary) -> Requirement:
    named = tuple(options)
    return Requirement(named, frozenset(map(vocabulary.meaning_of_standard, named)), force)


def detail_of(value: Value) -> Value:
    """The part of a value that a formula or a test gives."""
    if type(value) is Obligation:
        return value.due
    return value.met if type(value) is Compliance else value


def with_detail(value: Value, detail: Formula | Open) -> Value:
    if isinstance(value, Obligation):
        return Obligation(value.bearer, value.force, detail)
    return Compliance(detail) if isinstance(value, Compliance) and isinstance(detail, Open) else detail


def undated(value: Value) -> Obligation | None:
    return Obligation(value.bearer, value.force, None) if isinstance(value, Obligation) else None


def pending(value: Value) -> Open | None:
    """The part of a value that a split would settle further, if there is one."""
    detail = detail_of(value)
    return detail if isinstance(detail, Open) else None


def possible_amount(value: Value) -> Formula | None:
    detail = detail_of(value)
    if isinstance(detail, Open):
        return detail.possible
    return detail if isinstance(detail, Symbol) else None


def has_amount(value: Value) -> bool:
    detail = detail_of(value)
    return detail.exists if isinstance(detail, Open) else isinstance(detail, Symbol)


def any_of(values: Iterable[Value]) -> Formula | None:
    """A formula whose range takes in the amounts of all these values."""
    formulas = list(dict.fromkeys(filter(None, map(possible_amount, values))))
    if len(formulas) > 1:
        return Either(tuple(map(Candidate, formulas)))
    return formulas[0] if formulas else None


def first_open(values: Iterable[Value], possible: Formula | None = None, exists: bool = False) -> Open:
    """The split of the first open value, standing for the needs of them all."""
    split = None
    needs: frozenset[str] = frozenset()
    for value in values:
        if type(value) is Open:
            split, needs = split or value.split, needs | value.needs
        elif isinstance(value, Symbol):
            needs |= value.facts
    assert split, "one of the values is open"
    return Open(needs, split, possible, exists)
