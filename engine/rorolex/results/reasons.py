"""Why a rule holds or fails. Reasons name formulas and not numbers, so ships that are alike share them."""

from collections.abc import Mapping
from dataclasses import field
from typing import NamedTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.facts.ship import Ship
from rorolex.language.expressions import Expression
from rorolex.language.statements import Template
from rorolex.results.domains import Span
from rorolex.results.formulas import Formula, Quantity

Amounts = Mapping[Expression, Formula | None]  # the formula behind each part of an expression that was evaluated


@dataclass(frozen=True, slots=True)
class Tested:
    """A test of the rules holds, fails or is open. Tests that say the same are equal."""

    node: Expression = field(compare=False)
    amounts: Amounts = field(compare=False)
    holds: bool | None = field(compare=False)
    claim: object


@dataclass(frozen=True, slots=True)
class Lacking:
    """A test fails because the ship has no such thing."""

    node: Expression = field(compare=False)
    claim: object


@dataclass(frozen=True, slots=True)
class Described:
    """A term holds, and its definition says how to put that."""

    template: Template = field(compare=False)
    parts: tuple[str, ...]


class Incorporation(NamedTuple):
    source: ConsolidatedText
    in_part: bool


class Overridden(NamedTuple):
    by: Provision


Premise = Tested | Lacking | Described | Incorporation | Overridden


class Reason(NamedTuple):
    """One premise that a decision rests on. It is true of the ship, unless `met` is None."""

    met: bool | None
    premise: Premise
    provisions: tuple[Provision, ...]
    presumed: bool = False
    settles: tuple[str, bool] | None = None  # the defined term that it completes, and whether that holds
    for_standard: bool = False  # it bears on the standard, and not on the scope


class RuledOut(NamedTuple):
    """A provision that does not decide, and why."""

    provision: Provision
    reasons: tuple[Reason, ...]


@dataclass(frozen=True, slots=True)
class Working:
    """The formula, or the row of a table, that gave a figure or a due date."""

    node: Expression
    amounts: Amounts = field(compare=False)


class ShipValues(NamedTuple):
    """One ship's values for all that its reasons and conclusions name."""

    ship: Ship
    spans: Mapping[Formula, Span | None]
    # A test that its own fact did not settle, by the test and its result: the other fact, or the day, that did.
    settled_by: Mapping[tuple[Expression, bool | None], Quantity]
