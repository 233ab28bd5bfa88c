"""An example ship for a case, which `assess` accepts as it is."""

from collections.abc import Iterable, Sequence
from typing import cast

from rorolex.common.derived import kept
from rorolex.common.fraction import Fraction
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.evaluation.cases.splitting import Case
from rorolex.evaluation.comparing import at_most
from rorolex.evaluation.ranges import Domains, value_of
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship, Stated, stated_number
from rorolex.language import kinds
from rorolex.language.kinds import Number
from rorolex.language.vocabulary import Fact
from rorolex.places.gazetteer import along_the_coast, nearby_coasts
from rorolex.results.conditions import ExampleShip
from rorolex.results.domains import YES, Choices, Domain, Routes, Span, all_places, spans_states
from rorolex.results.formulas import DAY, Assumption, FactVariable, Formula, GivenVariable, Quantity, ReadingVariable

STEP = Fraction(1, 100)  # how far inside an open bound an example lies
MONTH, YEAR = 30, 365


def pick(law: KnowledgeBase, fact: Fact, domain: Domain, liked: Sequence[str] = ()) -> Stated:
    """An unremarkable member of a domain that is not a span."""
    if fact.kind in (kinds.PLACE, kinds.ROUTE):
        return _pick_places(law, domain, tuple(liked))
    options = [fact.presumed_value, *law.vocabulary.choices_of(fact), False, True]
    return next(value for value in options if value is not None and value in cast(Choices, domain).values)


def _pick_places(law: KnowledgeBase, domain: Domain, liked: tuple[str, ...]) -> str | tuple[str, ...]:
    usual = [*liked, *_usual_places(law)]

    def best(places: Iterable[str]) -> str:
        offered = set(places)
        return next((place for place in usual if place in offered), None) or min(offered & nearby_coasts() or offered)

    if not isinstance(domain, Routes):
        return best(map(str, cast(Choices, domain).values))
    calls: list[str] = []
    for places in sorted(domain.required or [domain.allowed], key=lambda places: (len(places), sorted(places))):
        if not places.isdisjoint(calls):
            continue
        at_home = (place for place in places if not spans_states(frozenset([place, *calls]), domain.states))
        calls.append(best(at_home if domain.international is False else places))
    if domain.international is not False and not spans_states(frozenset(calls), domain.states):
        state_of = dict(domain.states)
        home = state_of.get(calls[0], calls[0])
        if abroad := [place for place in domain.allowed if state_of.get(place, place) != home]:
            calls.append(best(abroad))
    return tuple(calls) if len(calls) > 1 else (calls[0], calls[0])


def _example_places(owners: Iterable[Instrument | KnowledgeBase]) -> list[tuple[str, ...]]:
    """The flags and routes that their examples assume."""
    values = (tuple(word.text.partition(" ")[2].split("-")) for owner in owners for word in owner.example_base)
    return [places for places in values if all_places().issuperset(places)]


@kept
def _usual_places(law: KnowledgeBase) -> list[str]:
    return [place for places in _example_places([law]) for place in places]


@kept
def _home_places(law: KnowledgeBase, liked: tuple[Instrument, ...]) -> list[str]:
    """The places of these instruments' examples, then those of all other examples, the nearest first."""
    homes = [instrument.record.jurisdiction for instrument in liked]
    homes += [place for places in _example_places(liked) for place in places]
    others = [place for places in _example_places([law, *law.instruments.values()]) for place in places]
    coast = {place: position for position, place in enumerate(along_the_coast())}
    if home := next((place for place in homes if place in coast), None):
        others.sort(key=lambda place: abs(coast.get(place, 2 * len(coast)) - coast[home]))
    return [*homes, *others]


def _real_route(law: KnowledgeBase, domain: Routes, liked: Sequence[Instrument]) -> tuple[str, ...] | None:
    """A route that the rules' own examples sail, since two States picked apart may share no sea."""
    homes, others = _home_places(law, tuple(liked)), _example_places([law, *law.instruments.values()])
    own, others = _example_places(liked), sorted(others, key=lambda places: min(map(homes.index, places)))
    # Two States that both serve a third are taken to share a sea.
    across = [(ours[0], theirs[0]) for ours in own for theirs in others if ours[1:] and ours[1:] == theirs[1:]]
    for route in (places for places in (*own, *across, *others) if places[1:]):
        calls = frozenset(route)
        is_abroad = spans_states(calls, domain.states)
        fits = calls <= domain.allowed and all(calls & places for places in domain.required)
        if fits and is_abroad == (domain.international is not False):
            return route
    return None


def example_ship(
    law: KnowledgeBase,
    case: Case[object],
    liked: Sequence[Instrument] = (),
    unequal: tuple[Formula, ...] = (),
    worked: tuple[Formula, ...] = (),
) -> ExampleShip | None:
    """None if the case holds no ship at all, or none for which the two `unequal` formulas differ.

    The ship is at home under the instruments that are `liked`, and has the facts for the formulas that are `worked`.
    """
    vocabulary, world = law.vocabulary, case.world
    parts = (*(branch.split.variable for branch in case.path), *unequal, *worked)
    named = {name for part in parts for name in part.facts}
    named |= {fact.name.text for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE)}
    given = (name for name in vocabulary.in_order(named) if True in world.values(GivenVariable(name)))
    facts = {name: vocabulary.facts[name] for name in given}
    numbers = _numbers(law, world, [fact for fact in facts.values() if fact.kind.is_ordered], unequal)
    if numbers is None:
        return None
    homes = _home_places(law, tuple(liked))
    values: dict[str, Stated] = {}
    for name, fact in facts.items():
        variable = FactVariable(name)
        domain = world.domains[variable]
        if fact.kind.is_ordered:
            values[name] = stated_number(fact, numbers[variable])
        elif isinstance(domain, Routes) and (route := _real_route(law, domain, liked)):
            values[name] = route
        elif (value := pick(law, fact, domain, homes)) != fact.presumed_value:
            values[name] = value
    readings = {
        name: next(value for value in reading.values if value in allowed)
        for name, reading in vocabulary.readings.items()
        if reading.default not in (allowed := world.values(ReadingVariable(name)))
    }
    return ExampleShip(int(numbers[DAY]), Ship(values), readings)


def _nearest(span: Span, wanted: Number) -> Number:
    step = min(STEP, Fraction(span.high - span.low) / 2)
    low, high = span.low + step if span.low_open else span.low, span.high - step if span.high_open else span.high
    return min(max(wanted, low), high)


def _wish(fact: Fact, span: Span, day: Number) -> Number:
    """A typical value if there is one. Else a date is recent, and a quantity lies near the limit that was tested."""
    if fact.kind == kinds.DATE:
        if fact.typical and fact.typical.value < span.high:
            return max(fact.typical.value, min(span.low + MONTH, span.high))
        if span.high < day + YEAR:
            return span.high - (YEAR if fact.typical else MONTH)
        return max(day - MONTH, span.low)
    if fact.typical:
        return fact.typical.value
    lowest, highest = fact.limits
    if span.low > lowest or span.high < highest:
        is_above = span.low > lowest
        edge, is_open = (span.low, span.low_open) if is_above else (span.high, span.high_open)
        step = min(Fraction(max(edge, -edge) or fact.measure.scale) / 10, Fraction(span.high - span.low) / 2)
        if not is_open:
            return edge
        return edge + step if is_above else edge - step
    return max(round(Fraction(highest) / 4), 1)


def _numbers(
    law: KnowledgeBase, world: World, facts: list[Fact], unequal: tuple[Formula, ...]
) -> dict[Quantity, Number] | None:
    days = world.span(DAY)
    # A ship that is laid down under a rule needs time to be built before it sails.
    today = law.checked_to.toordinal()
    day = _nearest(days, today if days.low <= today else days.low + 2 * YEAR)
    numbers: dict[Quantity, Number] = {DAY: day}
    narrowed = world.restricted(DAY, Span(day, day)) or world
    for fact in facts:
        variable = FactVariable(fact.name.text)
        span = narrowed.span(variable)
        number = numbers[variable] = _nearest(span, _wish(fact, span, day))
        narrowed = narrowed.restricted(variable, Span(number, number)) or narrowed
    assumed = {variable: domain == YES for variable, domain in world.domains.items() if type(variable) is Assumption}
    if _fits(narrowed.domains, assumed, unequal):
        return numbers
    from rorolex.evaluation.cases.solver import solve

    return solve(world, numbers, assumed, unequal)


def _fits(domains: Domains, assumed: dict[Assumption, bool], unequal: tuple[Formula, ...]) -> bool:
    if len({value_of(term, domains) for term in unequal} - {None}) < len(unequal):
        return False
    return all(at_most(test.smaller, test.larger, domains) == holds for test, holds in assumed.items())
