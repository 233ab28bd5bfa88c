"""The conditions under which a case arises, in a form that can be compared and worded."""

from dataclasses import field
from typing import NamedTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.facts.ship import Ship
from rorolex.language.expressions import Expression
from rorolex.language.kinds import Number
from rorolex.results.formulas import FactVariable, GivenVariable, Quantity, ReadingVariable, Variable


@dataclass(frozen=True)
class _Condition:
    variable: Variable
    test: Expression | None = field(compare=False)  # where in the rules it comes from


@dataclass(frozen=True)
class Bound(_Condition):
    variable: Quantity
    operator: str  # one of the four comparisons, or "="
    limit: Number


@dataclass(frozen=True)
class OneOf(_Condition):
    variable: FactVariable | ReadingVariable
    values: frozenset[str | bool]


@dataclass(frozen=True)
class Presence(_Condition):
    variable: GivenVariable
    given: bool


@dataclass(frozen=True)
class Passes(_Condition):
    """Any other test of the rules holds, or fails."""

    variable: Variable = field(compare=False)
    test: Expression = field(compare=False)
    holds: bool
    claim: object


Condition = Bound | OneOf | Presence | Passes
Way = tuple[Condition, ...]


class ExampleShip(NamedTuple):
    day: int
    ship: Ship
    readings: dict[str, str]
