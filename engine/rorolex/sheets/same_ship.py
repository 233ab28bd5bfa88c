"""Which rows are of one ship, and where they contradict each other."""

from collections.abc import Mapping, Sequence

from rorolex.common.derived import kept
from rorolex.common.spelling import fold
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.sheets.joining import Disagreement, Origin, Statement, agree

UNNAMED = "#"
MOST_VALUES = 10


def ship_keys(rows: Sequence[tuple[str, str]]) -> list[str]:
    """Each row comes as a number and a name. One without a number is of the only ship that has its name."""
    numbers: dict[str, set[str]] = {}
    for number, name in rows:
        if number and name:
            numbers.setdefault(fold(name), set()).add(number)
    only = {name: min(found) for name, found in numbers.items() if name and len(found) == 1}
    return [
        number or only.get(fold(name)) or (f"'{fold(name)}'" if fold(name) else f"{UNNAMED}{position}")
        for position, (number, name) in enumerate(rows)
    ]


@kept
def _facts_of_the_ship(vocabulary: Vocabulary) -> list[str]:
    """The usual facts, but for those of a route and a date that nothing follows, such as any day in service."""
    followed = {relation.smaller.text for relation in vocabulary.relations}
    return [
        name
        for name, fact in vocabulary.facts.items()
        if fact.is_usual
        and fact.kind not in (kinds.ROUTE, kinds.LENGTHS)
        and (fact.kind != kinds.DATE or name in followed)
    ]


class OtherRows:
    """What the rows of one ship say of it."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._said: Mapping[str, list[Statement]] = {name: [] for name in _facts_of_the_ship(vocabulary)}

    def add(self, origin: Origin, ship: Ship) -> None:
        for name, said in self._said.items():
            value = ship.facts.get(name)
            if value is not None and len(said) < MOST_VALUES and all(value != earlier.value for earlier in said):
                said.append(Statement(origin, None, value))

    def against(self, ship: Ship) -> list[Disagreement]:
        found = []
        for name in (name for name in self._said if name in ship.facts):
            if differing := [said for said in self._said[name] if not agree(ship.facts[name], said.value)]:
                found.append(Disagreement(name, ship.facts[name], differing))
        return found
