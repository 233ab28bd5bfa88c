"""Tests on flags and routes, whose meaning moves with the day and the readings."""

from bisect import bisect_right
from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import NamedTuple, cast

from rorolex.corpus.place_sets import Atlas, Crossing
from rorolex.evaluation.comparing import compare
from rorolex.evaluation.run import Observations, Run
from rorolex.evaluation.world import World
from rorolex.language import expressions as ex
from rorolex.results.conclusions import UnconfirmedDate
from rorolex.results.domains import Choices, Places, Routes, States, all_places, only, spans_states
from rorolex.results.formulas import DAY, Constant, FactVariable, ReadingVariable
from rorolex.results.values import Open, Split, Truth

Test = Callable[[Run], Truth]


class _Membership(NamedTuple):
    """Whether a place is in a set, where that rests on dates that are unconfirmed."""

    inside: bool
    unconfirmed: frozenset[UnconfirmedDate]


def day_reached(run: Run, day: int) -> Truth:
    days = run.world.span(DAY)
    return days.low >= day if days.low == days.high else compare(run, ">=", DAY, Constant(day), None)


def reading_is(run: Run, reading: str, value: str, node: ex.Expression | None) -> Truth:
    variable = ReadingVariable(reading)
    values = run.values(variable)
    if len(values) == 1:
        return value in values
    return run.test(Split(variable, only(value), Choices(values - {value}), node))


def unconfirmed_dates(observations: Observations) -> frozenset[UnconfirmedDate]:
    results = observations.results.values()
    return frozenset(date for result in results if isinstance(result, _Membership) for date in result.unconfirmed)


def _possible(world: World, variable: FactVariable) -> Places:
    domain = world.domains[variable]
    return domain.allowed if isinstance(domain, Routes) else domain.values  # type: ignore[union-attr, return-value]


def _membership(
    world: World, variable: FactVariable, inside: Places, confirmed: Places, unconfirmed: frozenset[UnconfirmedDate]
) -> _Membership | bool | None:
    if world.domains[variable].exact is None:
        return None
    possible = _possible(world, variable)
    is_inside = not possible.isdisjoint(inside)
    if not (unconfirmed and possible.isdisjoint(confirmed)):
        return is_inside
    relied_on = frozenset([date for date in unconfirmed if date.place in possible])
    return _Membership(is_inside, relied_on) if relied_on else is_inside


def _unsettled_day(run: Run, crossings: Callable[[], list[Crossing]], variable: FactVariable) -> Open | None:
    """A split of the day, if one of the possible places changes sides within its span."""
    days = run.world.span(DAY)
    if days.low != days.high:
        for day, places in crossings():
            if days.low < day <= days.high and places & _possible(run.world, variable):
                return cast(Open, day_reached(run, day))
    return None


def membership_test(node: ex.Among | ex.CallsAt, atlas: Atlas) -> Test:
    variable = FactVariable(ex.name_of(node.subject))
    crossings = cache(partial(atlas.crossings, node.names, node.excepted))

    @cache
    def sides(era: int) -> tuple[Places, Places, frozenset[UnconfirmedDate], Split]:
        day = atlas.days[era - 1] if era else min(atlas.days, default=1 << 20) - 1
        inside = atlas.places(node.names, node.excepted, day)
        confirmed = atlas.places(node.names, node.excepted, day, confirmed=True)
        unconfirmed = frozenset(
            UnconfirmedDate(place, label, row.first)
            for label, row in atlas.unconfirmed(node.names)
            for place in atlas.places(row.members, row.excepted, day)
        )
        if isinstance(node, ex.CallsAt):
            yes, no = Routes(all_places(), frozenset([inside])), Routes(all_places() - inside)
            return inside, confirmed, unconfirmed, Split(variable, yes, no, node)
        return inside, confirmed, unconfirmed, Split(variable, Choices(inside), Choices(all_places() - inside), node)

    def test(run: Run) -> Truth:
        if (unsettled := _unsettled_day(run, crossings, variable)) is not None:
            return unsettled
        inside, confirmed, unconfirmed, split = sides(bisect_right(atlas.days, run.world.day))
        run.observe(_membership, variable, inside, confirmed, unconfirmed)
        if run.world.domains[variable].exact is None:
            return run.test(split)
        return not _possible(run.world, variable).isdisjoint(inside)

    return test


def _within_reach(world: World, variable: FactVariable, groups: tuple[Places, ...]) -> tuple[Places, ...]:
    """The groups at all of whose places the route may call."""
    return tuple(filter(_possible(world, variable).issuperset, groups))


def _is_international(world: World, variable: FactVariable, states: States) -> bool | None:
    return spans_states(_possible(world, variable), states) if world.domains[variable].exact else None


def international_test(node: ex.International, atlas: Atlas) -> Test:
    variable, crossings = FactVariable(ex.name_of(node.subject)), cache(atlas.state_crossings)
    contested = [(frozenset(place.text for place in row.places), row) for row in atlas.vocabulary.home_waters]
    groups = tuple(places for places, _ in contested)

    @lru_cache(maxsize=64)
    def states(day: int, joined: tuple[tuple[str, str], ...]) -> States:
        return frozenset([*atlas.states(day).items(), *joined])

    def test(run: Run) -> Truth:
        routes = cast(Routes, run.world.domains[variable])
        if routes.international is not None:
            return routes.international
        if (unsettled := _unsettled_day(run, crossings, variable)) is not None:
            return unsettled
        joined = []
        if run.observe(_within_reach, variable, groups):
            for places, row in contested:
                holds = places <= routes.allowed and reading_is(run, row.reading.text, row.value.text, None)
                if isinstance(holds, Open):
                    return holds
                if holds:
                    joined.append((row.places[0].text, row.places[1].text))
        current = states(run.world.day, tuple(joined))
        run.observe(_is_international, variable, current)
        if routes.exact:
            return spans_states(routes.allowed, current)
        yes, no = (Routes(all_places(), international=answer, states=current) for answer in (True, False))
        return run.test(Split(variable, yes, no, node))

    return test
