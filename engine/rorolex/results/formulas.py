"""Variables and formulas. Rules conclude in these, not in numbers, so one conclusion can serve many ships."""

import threading
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple
from weakref import WeakValueDictionary

from rorolex.common.lazy_dataclass import dataclass
from rorolex.language.kinds import Number
from rorolex.results.domains import Span

_alive: WeakValueDictionary[tuple[object, ...], object] = WeakValueDictionary()
_creating = threading.Lock()


class Operator(StrEnum):
    """The values are the language's own spellings."""

    PLUS = "+"
    MINUS = "-"
    TIMES = "*"
    OVER = "/"
    SHARE = "of"
    POWER = "^"
    MONTHS_LATER = "+ months"
    MONTHS_EARLIER = "- months"
    DAYS_LATER = "+ days"
    DAYS_EARLIER = "- days"
    GREATEST = "the greatest of"
    LEAST = "the least of"
    SIZE = "the size of"
    ROOT = "the square root of"
    LOGARITHM = "ln"
    LINEAR = "linear"


class Interned(type):
    """Equal parts give the very same object, which therefore hashes and compares at once."""

    def __call__(cls, *parts: object) -> object:
        if (found := _alive.get((cls, parts))) is not None:
            return found
        with _creating:
            return _alive.setdefault((cls, parts), super().__call__(*parts))


class _RecentlyUsed(Interned):
    """Formulas are made and dropped all the time, and hold no law that should be freed."""

    __call__ = lru_cache(maxsize=4096)(Interned.__call__)


class Symbol(metaclass=_RecentlyUsed):
    @cached_property
    def unknowns(self) -> tuple["Quantity", ...]:
        """The facts, and the day, that its value follows from."""
        return ()

    @cached_property
    def facts(self) -> frozenset[str]:
        return frozenset(unknown.name for unknown in self.unknowns if isinstance(unknown, FactVariable))


def _unknowns_of(*parts: Symbol) -> tuple["Quantity", ...]:
    return tuple(dict.fromkeys(unknown for part in parts for unknown in part.unknowns))


@dataclass(frozen=True, eq=False)
class Constant(Symbol):
    value: Number

    @cached_property
    def span(self) -> Span:
        return Span(self.value, self.value)


@dataclass(frozen=True, eq=False)
class FactVariable(Symbol):
    name: str

    @cached_property
    def unknowns(self) -> tuple["Quantity", ...]:
        return (self,)


class DayVariable(Symbol):
    """The day asked about."""

    @cached_property
    def unknowns(self) -> tuple["Quantity", ...]:
        return (self,)


@dataclass(frozen=True, eq=False)
class GivenVariable(Symbol):
    """Whether the user has stated a fact."""

    name: str

    @cached_property
    def facts(self) -> frozenset[str]:
        return frozenset([self.name])


@dataclass(frozen=True, eq=False)
class ReadingVariable(Symbol):
    name: str


@dataclass(frozen=True, eq=False)
class Assumption(Symbol):
    """Whether one formula is at most another, where no limit on a single fact would say so."""

    smaller: "Formula"
    larger: "Formula"

    @cached_property
    def unknowns(self) -> tuple["Quantity", ...]:
        return _unknowns_of(self.smaller, self.larger)


@dataclass(frozen=True, eq=False)
class Operation(Symbol):
    operator: Operator
    operands: tuple["Formula", ...]

    @cached_property
    def unknowns(self) -> tuple["Quantity", ...]:
        return _unknowns_of(*self.operands)


class Candidate(NamedTuple):
    """A formula that may hold. One from a table holds only while `subject` lies in its row."""

    formula: "Formula"
    subject: "Formula" = Constant(0)
    row: Span = Span(0, 0)


@dataclass(frozen=True, eq=False)
class Either(Symbol):
    """One of several formulas, while the facts leave open which."""

    candidates: tuple[Candidate, ...]

    @cached_property
    def unknowns(self) -> tuple["Quantity", ...]:
        return _unknowns_of(*(part for choice in self.candidates for part in (choice.formula, choice.subject)))


DAY = DayVariable()
Quantity = FactVariable | DayVariable
Formula = Constant | Quantity | Operation | Either
Variable = Quantity | GivenVariable | ReadingVariable | Assumption
