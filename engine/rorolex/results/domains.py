"""What a fact may still be: a span of numbers or days, a set of choices, or a family of routes."""

from functools import cache, lru_cache
from math import ceil, floor
from typing import NamedTuple

from rorolex.common.countries import country_names
from rorolex.common.lazy_dataclass import dataclass
from rorolex.language.kinds import Number

Places = frozenset[str]
States = frozenset[tuple[str, str]]  # each place that counts as a part of a State, with that State


class Span(NamedTuple):
    low: Number
    high: Number
    whole: bool = False
    low_open: bool = False
    high_open: bool = False

    @property
    def exact(self) -> Number | None:
        return self.low if self.low == self.high else None

    def meet(self, other: "Span") -> "Span | None":
        low, high, whole, low_open, high_open = self
        if other.low >= low:
            low, low_open = other.low, other.low_open or (low_open and other.low == low)
        if other.high <= high:
            high, high_open = other.high, other.high_open or (high_open and other.high == high)
        if low >= high if low_open or high_open else low > high:
            return None
        return Span(low, high, whole, low_open, high_open)

    def where(self, operator: str, limit: Number) -> "Span | None":
        """The part of the span that stands to `limit` as `operator` says."""
        strict = len(operator) == 1
        if operator[0] == ">":
            if self.whole:
                limit, strict = floor(limit) + 1 if strict else ceil(limit), False
            return self.meet(Span(limit, self.high, low_open=strict))
        if self.whole:
            limit, strict = ceil(limit) - 1 if strict else floor(limit), False
        return self.meet(Span(self.low, limit, high_open=strict))


class Choices(NamedTuple):
    values: frozenset[str | bool]

    @property
    def exact(self) -> str | bool | None:
        return next(iter(self.values)) if len(self.values) == 1 else None

    def meet(self, other: "Choices") -> "Choices | None":
        common = self.values & other.values
        return Choices(common) if common else None


@lru_cache(maxsize=1024)
def only(value: str | bool) -> Choices:
    return Choices(frozenset([value]))


YES, NO = only(True), only(False)
EITHER = Choices(frozenset([True, False]))
FAR = 10**12


@cache
def all_places() -> Places:
    return frozenset(country_names())


@dataclass(frozen=True)
class Routes:
    """Every route that keeps within `allowed` and calls at some place of each set in `required`."""

    allowed: Places
    required: frozenset[Places] = frozenset()
    international: bool | None = None
    states: States = frozenset()
    exact: tuple[str, ...] | None = None


@lru_cache(maxsize=4096)
def known_route(places: tuple[str, ...]) -> Routes:
    return Routes(frozenset(places), frozenset(frozenset([place]) for place in places), exact=places)


def spans_states(places: Places, states: States) -> bool:
    state_of = dict(states)
    return len({state_of.get(place, place) for place in places}) > 1


@lru_cache(maxsize=20_000)
def _common_routes(first: Routes, second: Routes) -> Routes | None:
    if {first.international, second.international} == {True, False}:
        return None
    decided = second if first.international is None else first
    allowed = first.allowed & second.allowed
    required = frozenset(places & allowed for places in first.required | second.required)
    if decided.international is False:
        # A domestic route stays within one State, which must then meet every requirement.
        state_of = dict(decided.states)
        for places in required:
            possible = {state_of.get(place, place) for place in places & allowed}
            allowed = frozenset(place for place in allowed if state_of.get(place, place) in possible)
        required = frozenset(places & allowed for places in required)
    if not allowed or not all(required) or (decided.international and not spans_states(allowed, decided.states)):
        return None
    return Routes(allowed, required, decided.international, decided.states, first.exact or second.exact)


Domain = Span | Choices | Routes


def meet(first: Domain, second: Domain) -> Domain | None:
    """What two domains of one variable have in common."""
    if isinstance(first, Span):
        assert isinstance(second, Span)
        return first.meet(second)
    if isinstance(first, Choices):
        assert isinstance(second, Choices)
        return first.meet(second)
    assert isinstance(second, Routes)
    return _common_routes(first, second)


@lru_cache(maxsize=2000)
def half_line(operator: str, limit: Number, whole: bool) -> Span:
    """All the values that stand to `limit` as `operator` says."""
    return Span(-FAR, FAR, whole).where(operator, limit) or Span(limit, limit)
