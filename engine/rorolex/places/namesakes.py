"""Chooses among places of one name by the other ports of the route, and asks where that would be a guess."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import log2

from rorolex.common.countries import country_name, the_country
from rorolex.common.formats import listed
from rorolex.errors import quoted
from rorolex.places import gazetteer
from rorolex.places.gazetteer import Coordinates, PlaceKind, Port
from rorolex.places.names import Call, Place, PlaceQuestion, Unsettled, is_port, why_unknown

# Each way of reading a route has a cost, which grows with all that is unlikely in it. The cheapest way is taken, if
# every way that puts a name in another country costs at least CLEAR_LEAD more.
CLEAR_LEAD = 1.25
KIND_COST = {
    PlaceKind.FERRY_PORT: 0,
    PlaceKind.LOCAL_FERRY: 0.5,
    PlaceKind.CITY_PORT: 1.4,
    PlaceKind.SEAPORT: 1.8,
    PlaceKind.TOWN: 2.4,
    PlaceKind.INLAND: 4.5,
}
OTHER_NAME_COST = 0.8
FAR_FROM_EUROPE_COST = 1.5
BORDER_COST = 1.5
TOO_LONG_COST = 4
# The longest crossing to another country that is believed of each kind of place, in a straight line.
LONGEST_KM = {
    PlaceKind.FERRY_PORT: 2300,
    PlaceKind.CITY_PORT: 2300,
    PlaceKind.LOCAL_FERRY: 500,
    PlaceKind.SEAPORT: 900,
    PlaceKind.TOWN: 100,
    PlaceKind.INLAND: 100,
}
# Beyond this, a small port abroad is taken with a warning, since a namesake at home may be missing from the tables.
UNREMARKABLE_KM = 120
UNKNOWN_KM = 150
MOST_OFFERED = 8


def settle(calls: Sequence[Call]) -> tuple[Place, ...]:
    """The place that each name means. Unsettled has a question for each name that is unknown or unclear."""
    if all(call.is_certain and not call.candidates[0].name for call in calls):
        return tuple(Place(call.candidates[0].country, call.typed, warning=call.warning) for call in calls)
    known = [call for call in calls if call.candidates]
    ranked = _ranked(known)
    chosen = [ranking[0][1] for ranking in ranked]
    if unknown := [call.typed for call in calls if not call.candidates]:
        raise Unsettled(*(PlaceQuestion(name, (), why_unknown(name)) for name in unknown))
    questions = [question for call, ranking in zip(calls, ranked, strict=True) if (question := _unclear(call, ranking))]
    if questions := questions or list(_too_long(calls, chosen)):
        raise Unsettled(*questions)
    return tuple(
        Place(port.country, call.typed, port.name, call.warning or _warning(calls, chosen, index))
        for index, (call, port) in enumerate(zip(calls, chosen, strict=True))
    )


def _ranked(calls: Sequence[Call]) -> list[list[tuple[float, Port]]]:
    """For each call, its candidates with the cost of the cheapest route through each, cheapest first."""
    before, after = _costs_so_far(calls), _costs_so_far(calls[::-1])[::-1]
    return [
        sorted(((there[port] + back[port] + _own_cost(port), port) for port in there), key=lambda pair: pair[0])
        for there, back in zip(before, after, strict=True)
    ]


def _costs_so_far(calls: Sequence[Call]) -> list[dict[Port, float]]:
    costs = [dict.fromkeys(call.candidates, 0.0) for call in calls[:1]]
    for call in calls[1:]:
        reached = [(last, cost + _own_cost(last)) for last, cost in costs[-1].items()]
        arrivals = (min(cost + _crossing_cost(last, port) for last, cost in reached) for port in call.candidates)
        costs.append(dict(zip(call.candidates, arrivals, strict=True)))
    return costs


def _own_cost(port: Port) -> float:
    cost = KIND_COST[port.kind]
    if port.by_other_name:
        cost += OTHER_NAME_COST
    if port.country not in gazetteer.nearby_coasts():
        cost += FAR_FROM_EUROPE_COST
    return cost


def _crossing_cost(port: Port, other: Port) -> float:
    km = km_between(port, other)
    cost = log2(1 + km / 50)
    if _is_main(port) and _is_main(other):
        cost *= 0.6  # Main ports are joined by long lines about as often as by short ones.
    elif port.country != other.country:
        cost += BORDER_COST
    if gazetteer.nearby_coasts().isdisjoint((port.country, other.country)):
        cost -= FAR_FROM_EUROPE_COST  # A route overseas is unlikely once, not once for each of its ports.
    return cost + TOO_LONG_COST if km > max(LONGEST_KM.values()) else cost


def _is_main(port: Port) -> bool:
    return port.kind in (PlaceKind.FERRY_PORT, PlaceKind.CITY_PORT)


@lru_cache(maxsize=8192)
def km_between(port: Port, other: Port) -> float:
    """A place without a position is taken to be as near as the seaports of its country allow."""
    if port.position and other.position:
        return port.position.km_to(other.position)
    if port.country == other.country:
        return UNKNOWN_KM
    return max(UNKNOWN_KM, _least_km(port, other))


def _least_km(port: Port, other: Port) -> float:
    return min((here.km_to(there) for here in _positions(port) for there in _positions(other)), default=0)


def _positions(port: Port) -> list[Coordinates]:
    points = [port] if port.position else gazetteer.ports_named(gazetteer.COAST + port.country)
    return [point.position for point in points if point.position]


def _unclear(call: Call, ranking: list[tuple[float, Port]]) -> PlaceQuestion | None:
    close = (port.country for cost, port in ranking if cost < ranking[0][0] + CLEAR_LEAD)
    countries = sorted(list(dict.fromkeys(close))[:MOST_OFFERED])
    if len(countries) == 1:
        return None
    cause = f"{quoted(call.typed)} is a place in {listed(map(country_name, countries))}. {_advice(call, countries)}"
    return PlaceQuestion(call.typed, tuple(countries), cause)


def _advice(call: Call, countries: Sequence[str]) -> str:
    return f"Write {listed((quoted(f'{call.typed} ({country})') for country in countries), 'or')}."


def _too_long(calls: Sequence[Call], chosen: list[Port]) -> Iterator[PlaceQuestion]:
    """The lesser end of a crossing is asked about. A main ferry port is believed once the other end is certain."""
    for ends in pairwise(zip(calls, chosen, strict=True)):
        for (call, port), (other_call, other) in sorted([ends, ends[::-1]], key=lambda way: -_own_cost(way[0][1])):
            is_believed = port.kind == PlaceKind.FERRY_PORT and port.name and other_call.is_certain
            if call.is_certain or port.country == other.country or is_believed:
                continue
            km = km_between(port, other)
            # A whole country has no position, so a crossing to it is known only to be no shorter than this.
            if km > max(LONGEST_KM[port.kind], 0 if other.position else UNKNOWN_KM):
                countries = (other.country, port.country)
                cause = (
                    f"{quoted(call.typed)} was found in {the_country(port.country)}, {_far(km)} from "
                    f"{quoted(other_call.typed)}, which is far for a ferry. {_advice(call, countries)}"
                )
                yield PlaceQuestion(call.typed, countries, cause)
                break


def _far(km: float) -> str:
    return f"some {round(km, -1):,.0f} km"


def _warning(calls: Sequence[Call], chosen: list[Port], index: int) -> str:
    call, port = calls[index], chosen[index]
    if call.is_certain or not port.name:
        return ""
    neighbours = chosen[max(0, index - 1) : index] + chosen[index + 1 : index + 2]
    where = f"It was taken to be in {the_country(port.country)}."
    is_near_home = any(other.country == port.country and km_between(port, other) <= UNKNOWN_KM for other in neighbours)
    if port.kind == PlaceKind.INLAND or not (is_port(port) or is_near_home):
        return f"{quoted(call.typed)} is not listed as a seaport. {where}"
    if not neighbours or any(other.country == port.country for other in neighbours):
        return ""
    if not port.position and not _is_main(port):
        return f"{quoted(call.typed)} is a small port whose position is not held. {where}"
    km = min(_least_km(port, other) for other in neighbours)
    # Cities have many foreign and former names, and any of them may be the name of a village elsewhere.
    is_minor = not _is_main(port) or (port.kind == PlaceKind.CITY_PORT and port.by_other_name)
    if km > LONGEST_KM[port.kind] or (km > UNREMARKABLE_KM and is_minor):
        return f"{quoted(call.typed)} is not known for so long a crossing ({_far(km)}). {where}"
    return ""
