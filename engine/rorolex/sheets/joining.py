"""Other lists of the same ships, from which a row's empty facts are filled by the ship's number."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rorolex.common.formats import listed
from rorolex.common.spelling import fold
from rorolex.facts.input_warnings import InputWarning
from rorolex.facts.ship import Ship, Stated, ValueRange, shown_value
from rorolex.language.vocabulary import Vocabulary


class Origin(NamedTuple):
    file: str  # for a row of the same list, its sheet if there are several
    row: int

    def __str__(self) -> str:
        return f"{self.file}, row {self.row}".removeprefix(", ")


class Statement(NamedTuple):
    """What one row of another list says of one fact."""

    origin: Origin
    cell: object
    value: Stated
    warnings: tuple[InputWarning, ...] = ()


class Disagreement(NamedTuple):
    """`own` is the row's value, which is kept. Without one, the other lists disagree and the fact stays unknown."""

    fact: str
    own: Stated | None
    others: list[Statement]


@dataclass
class Joined:
    filled: dict[str, Statement] = field(default_factory=dict)
    disagreements: list[Disagreement] = field(default_factory=list)


@dataclass
class OtherLists:
    key: str  # the fact that holds a ship's number
    names: list[str]  # the facts that hold free text
    statements: dict[Stated, dict[str, list[Statement]]] = field(default_factory=dict)
    refused: list[dict[str, object]] = field(default_factory=list)  # the cells of rows that were of use but for a fault

    def add(self, origin: Origin, ship: Ship, cells: Mapping[str, object]) -> None:
        known = self.statements.setdefault(ship.facts[self.key], {})
        for name, value in ship.facts.items():
            if all(value != earlier.value for earlier in known.setdefault(name, [])):
                warnings = tuple(warning for warning in ship.input_warnings if warning.fact == name)
                known[name].append(Statement(origin, cells[name], value, warnings))

    def joined_to(self, own: Ship) -> Joined | None:
        """What the other lists add to a ship, or None if they do not have it."""
        if self.key not in own.facts or (known := self.statements.get(own.facts[self.key])) is None:
            return None
        joined = Joined()
        for name, statements in known.items():
            value = own.facts.get(name, statements[0].value)
            same = _same_name if name in self.names else agree
            differing = [statement for statement in statements if not same(value, statement.value)]
            if name in own.facts and differing:
                joined.disagreements.append(Disagreement(name, value, differing))
            elif name not in own.facts and any(not same(a.value, b.value) for a in statements for b in statements):
                joined.disagreements.append(Disagreement(name, None, statements))
            elif name not in own.facts:
                joined.filled[name] = min(statements, key=lambda statement: _breadth(statement.value))
        return joined


def disagreement_text(disagreement: Disagreement, vocabulary: Vocabulary) -> str:
    fact, (_, own, others) = vocabulary.facts[disagreement.fact], disagreement
    said = listed(f"{shown_value(fact, other.value, vocabulary)} ({other.origin})" for other in others[:4])
    if own is None:
        return f"{fact.label}: the other lists give {said}. It was left unknown."
    return f"{fact.label}: this row gives {shown_value(fact, own, vocabulary)}, which was used, against {said}."


def _breadth(value: Stated) -> float:
    return float(value.high - value.low) if isinstance(value, ValueRange) else 0


def _same_name(first: Stated, other: Stated) -> bool:
    """Lists differ in capitals, and in whether they put M/S or the like before a name."""
    shorter, longer = sorted((fold(str(name)) for name in (first, other)), key=len)
    return re.fullmatch(rf"(m ?[svf] |hsc )?{re.escape(shorter)}", longer) is not None


def agree(first: Stated, other: Stated) -> bool:
    """A year agrees with a day in it, and a route with its return."""
    if isinstance(first, ValueRange) and isinstance(other, ValueRange):
        return not (first.exceeds(other) or other.exceeds(first))
    if isinstance(first, tuple) and isinstance(other, tuple):
        return set(first) == set(other)
    return first == other
