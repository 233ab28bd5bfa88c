"""All that is known of a ship, the day and the readings, as a domain for each variable."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import field
from typing import cast

from rorolex.common.derived import kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.facts.ship import Ship, Stated, ValueRange
from rorolex.language import kinds
from rorolex.language.kinds import Number
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Fact, Inference, Vocabulary
from rorolex.results import domains as dm
from rorolex.results.domains import EITHER, NO, YES, Choices, Domain, Routes, Span, only
from rorolex.results.formulas import DAY, FactVariable, GivenVariable, Interned, Quantity, ReadingVariable, Variable


@dataclass(frozen=True, eq=False)
class Probe(metaclass=Interned):
    """A test that can be put to any world: a function, and its arguments after the world."""

    ask: Callable[..., Hashable]
    arguments: tuple[Hashable, ...]


@dataclass(eq=False, slots=True)
class World:
    domains: dict[Variable, Domain]
    relations: tuple[tuple[Quantity, Quantity], ...]  # (smaller, larger)
    presumed: frozenset[str] = frozenset()  # facts whose domain rests on a presumption
    usual: Mapping[Variable, Domain] | None = None  # what would be presumed, in a world where nothing is
    strict: frozenset[tuple[Quantity, Quantity]] = frozenset()  # relations between dates that cannot be the same day
    inferred: Mapping[str, Inference] = field(default_factory=dict)
    probed: dict[Probe, Hashable] = field(default_factory=dict)

    # These three are called too often to pay for `cast`, which is a function call.
    def span(self, variable: Variable) -> Span:
        return self.domains[variable]  # type: ignore[return-value]

    def values(self, variable: Variable) -> frozenset[str | bool]:
        return self.domains[variable].values  # type: ignore[union-attr]

    @property
    def day(self) -> int:
        """The first of its days. A world for one answer has only one."""
        return self.domains[DAY].low  # type: ignore[union-attr, return-value]

    def with_domains(self, domains: Mapping[Variable, Domain]) -> "World":
        return World({**self.domains, **domains}, self.relations, self.presumed, self.usual, self.strict, self.inferred)

    def restricted(self, variable: Variable, domain: Domain) -> "World | None":
        """This world with one variable narrowed, or None if no ship is left in it."""
        narrowed = dm.meet(self.domains.get(variable, EITHER), domain)
        if narrowed is None:
            return None
        world = World({**self.domains, variable: narrowed}, self.relations, self.presumed, self.usual, self.strict)
        return world if not isinstance(narrowed, Span) or world.settle() else None

    def settle(self) -> bool:
        """Narrows the spans by the relations between them. False if they contradict each other."""
        spans, changed = cast("dict[Variable, Span]", self.domains), True
        while changed:
            changed = False
            for relation in self.relations:
                smaller, larger = relation
                below, above = spans[smaller], spans[larger]
                highest, lowest = above.high, below.low
                if relation in self.strict:
                    highest, lowest = highest - 1, lowest + 1
                if below.high <= highest and above.low >= lowest:
                    continue
                if below.whole and above.whole:
                    # Days and counts have no open ends, and are narrowed far more often than measures are.
                    if below.low > highest:
                        return False
                    if below.high > highest:
                        spans[smaller] = Span(below.low, highest, True)
                    if above.low < lowest:
                        spans[larger] = Span(lowest, above.high, True)
                else:
                    lower = below.where("<" if above.high_open else "<=", highest)
                    upper = above.where(">" if below.low_open else ">=", lowest)
                    if lower is None or upper is None:
                        return False
                    spans[smaller], spans[larger] = lower, upper
                changed = True
        return True


def earliest_start(vocabulary: Vocabulary, world: World) -> int:
    """The first day by which all of the ship's own starting dates can have come."""
    return int(max((world.span(FactVariable(row.fact.text)).low for row in vocabulary.presumptions), default=0))


def _unknown(fact: Fact, vocabulary: Vocabulary) -> Domain:
    if fact.kind.is_ordered:
        return Span(*fact.limits, fact.kind.is_whole)
    if fact.kind == kinds.ROUTE:
        return Routes(dm.all_places())
    if fact.kind == kinds.PLACE:
        return Choices(dm.all_places())
    return Choices(frozenset(vocabulary.choices_of(fact))) if fact.kind in (kinds.CHOICE, kinds.STANDARD) else EITHER


def _domain_of(value: Stated, kind: kinds.Kind, whole: bool) -> Domain:
    if isinstance(value, ValueRange):
        low, high, low_open, high_open = value
        return Span(low, high, whole, low_open, high_open)
    if isinstance(value, bool):
        return YES if value else NO
    if isinstance(value, str):
        return YES if kind in (kinds.TEXT, kinds.SHIP_NUMBER) else only(value)  # no rule can test a text
    if kind == kinds.ROUTE:
        return dm.known_route(value)
    highest = cast(Number, max(value))  # rules can ask nothing else of a list
    return Span(highest, highest)


@kept
def _variables(vocabulary: Vocabulary) -> dict[str, tuple[FactVariable, GivenVariable, kinds.Kind, bool]]:
    facts = vocabulary.facts.items()
    return {name: (FactVariable(name), GivenVariable(name), fact.kind, fact.kind.is_whole) for name, fact in facts}


@kept
def _nothing_presumed(vocabulary: Vocabulary) -> World:
    domains: dict[Variable, Domain] = {DAY: Span(FIRST_DAY, LAST_DAY, True)}
    for name, fact in vocabulary.facts.items():
        domains[FactVariable(name)] = _unknown(fact, vocabulary)
        domains[GivenVariable(name)] = EITHER
    for name, reading in vocabulary.readings.items():
        domains[ReadingVariable(name)] = Choices(frozenset(reading.values))
    relations = ((FactVariable(row.smaller.text), FactVariable(row.larger.text)) for row in vocabulary.relations)
    return World(domains, tuple(relations))


@kept
def _all_presumed(vocabulary: Vocabulary) -> World:
    blank = _nothing_presumed(vocabulary)
    domains = dict(blank.domains)
    for name, fact in vocabulary.facts.items():
        domains[GivenVariable(name)] = NO
        if fact.presumed_value is not None:
            domains[FactVariable(name)] = only(fact.presumed_value)
    for name, reading in vocabulary.readings.items():
        domains[ReadingVariable(name)] = only(reading.default)
    return World(domains, blank.relations, frozenset(name for name, fact in vocabulary.facts.items() if fact.presumed))


def stated_world(vocabulary: Vocabulary, ship: Ship, readings: Mapping[str, str], free: str = "") -> World:
    """What is given or presumed of a ship, on any day."""
    blank = _all_presumed(vocabulary)
    domains, variables = blank.domains.copy(), _variables(vocabulary)
    for name, value in ship.facts.items():
        variable, given, kind, whole = variables[name]
        domains[variable], domains[given] = _domain_of(value, kind, whole), YES
    if free:
        domains[FactVariable(free)], domains[GivenVariable(free)] = _unknown(vocabulary.facts[free], vocabulary), YES
    for name, chosen in readings.items():
        domains[ReadingVariable(name)] = only(chosen)
    world = World(domains, blank.relations, blank.presumed.difference(ship.facts))
    world.settle()
    return world


def world_of_every_ship(vocabulary: Vocabulary, days: tuple[int, int], readings: Mapping[str, str] | None) -> World:
    """Nothing is known and nothing presumed. Without `readings`, every reading is open too."""
    blank = _nothing_presumed(vocabulary)
    domains = dict(blank.domains)
    if readings is not None:
        for name, reading in vocabulary.readings.items():
            domains[ReadingVariable(name)] = only(readings.get(name, reading.default))
    presumed = _all_presumed(vocabulary).domains
    usual = {variable: domain for variable, domain in presumed.items() if domain.exact is not None}
    return on_days(vocabulary, World(domains, blank.relations, usual=usual), days)


@kept
def strict_relations(vocabulary: Vocabulary) -> frozenset[tuple[Quantity, Quantity]]:
    rows = (row for row in vocabulary.relations if row.comparator.text == "before")
    return frozenset((FactVariable(row.smaller.text), FactVariable(row.larger.text)) for row in rows)


def on_days(vocabulary: Vocabulary, world: World, days: tuple[int, int]) -> World:
    world.domains[DAY] = Span(*days, True)
    for presumption in vocabulary.presumptions:
        variable = _variables(vocabulary)[presumption.fact.text][0]
        if world.span(variable).low <= days[0]:
            world.relations += ((variable, DAY),)
            if world.span(variable).high > days[0]:
                world.presumed |= variable.facts
    if world.usual is None:
        as_given, world.strict = world.domains.copy(), strict_relations(vocabulary)
        if world.settle():
            return world
        # Two dates that the user gave as one day are taken as given, although the one should precede the other.
        world.domains, world.strict = as_given, frozenset()
    world.settle()
    return world
