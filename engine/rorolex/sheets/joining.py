"""Other lists of the same ships, from which a row's empty facts are filled by the ship's number."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rorolex.common.spelling import fold
from rorolex.facts.ship import Ship, Stated, ValueRange


class Origin(NamedTuple):
    file: str
    row: int

    def __str__(self) -> str:
        return f"{self.file}, row {self.row}"


class Statement(NamedTuple):
    """What one row of another list says of one fact."""

    origin: Origin
    cell: object
    value: Stated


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

    def add(self, origin: Origin, ship: Ship, cells: Mapping[str, object]) -> None:
        known = self.statements.setdefault(ship.facts[self.key], {})
        for name, value in ship.facts.items():
            if all(value != earlier.value for earlier in known.setdefault(name, [])):
                known[name].append(Statement(origin, cells[name], value))

    def joined_to(self, own: Ship) -> Joined | None:
        """What the other lists add to a ship, or None if they do not have it."""
        if self.key not in own.facts or (known := self.statements.get(own.facts[self.key])) is None:
            return None
        joined = Joined()
        for name, statements in known.items():
            value = own.facts.get(name, statements[0].value)
            agree = _same_name if name in self.names else _agree
            differing = [statement for statement in statements if not agree(value, statement.value)]
            if name in own.facts and differing:
                joined.disagreements.append(Disagreement(name, value, differing))
            elif name not in own.facts and any(not agree(a.value, b.value) for a in statements for b in statements):
                joined.disagreements.append(Disagreement(name, None, statements))
            elif name not in own.facts:
                joined.filled[name] = min(statements, key=lambda statement: _breadth(statement.value))
        return joined


def _breadth(value: Stated) -> float:
    return float(value.high - value.low) if isinstance(value, ValueRange) else 0


def _same_name(first: Stated, other: Stated) -> bool:
    """Lists differ in capitals, and in whether they put M/S or the like before a name."""
    shorter, longer = sorted((fold(str(name)) for name in (first, other)), key=len)
    return re.fullmatch(rf"(m ?[svf] |hsc )?{re.escape(shorter)}", longer) is not None


def _agree(first: Stated, other: Stated) -> bool:
    """A year agrees with a day in it, and a route with its return."""
    if isinstance(first, ValueRange) and isinstance(other, ValueRange):
        return not (first.exceeds(other) or other.exceeds(first))
    if isinstance(first, tuple) and isinstance(other, tuple):
        return set(first) == set(other)
    return first == other
