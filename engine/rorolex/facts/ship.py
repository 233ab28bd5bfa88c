"""A ship's facts once they are read and checked against the vocabulary."""

from dataclasses import field
from datetime import date
from typing import Any, NamedTuple, cast

from rorolex.common.countries import country_name
from rorolex.common.derived import kept
from rorolex.common.formats import listed, long_date, period, printable
from rorolex.common.fraction import Fraction
from rorolex.common.lazy_dataclass import dataclass
from rorolex.facts.input_warnings import InputWarning
from rorolex.language import kinds
from rorolex.language.kinds import Number
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places.names import Place


class ValueRange(NamedTuple):
    """A quantity or a date. A year is the range of its days; an exact value has both ends alike."""

    low: Number
    high: Number
    low_open: bool = False
    high_open: bool = False

    def exceeds(self, other: "ValueRange") -> bool:
        return self.low > other.high or (self.low == other.high and (self.low_open or other.high_open))

    def where(self, relation: str, limit: "ValueRange", *, whole: bool) -> "ValueRange | None":
        """The part that stands so to a limit. 'Before' a year ends at its first day, and 'by' a year at its last."""
        is_strict, part = len(relation) == 1, self
        step, is_open = (int(is_strict), False) if whole else (0, is_strict)
        if "<" in relation and (high := (limit.low if is_strict else limit.high) - step) <= self.high:
            part = self._replace(high=high, high_open=is_open or (self.high_open and high == self.high))
        if ">" in relation and (low := (limit.high if is_strict else limit.low) + step) >= self.low:
            part = self._replace(low=low, low_open=is_open or (self.low_open and low == self.low))
        return None if part.exceeds(part) else part


Stated = ValueRange | tuple[Number, ...] | tuple[str, ...] | str | bool
Plain = int | float | str | bool | list[float] | list[str]


@dataclass(frozen=True)
class Ship:
    facts: dict[str, Stated] = field(default_factory=dict)
    named: tuple[Place, ...] = ()  # the places as they were typed, where a name needed looking up
    warnings: tuple[str, ...] = ()
    calls: tuple[str, ...] = ()  # the route, with each port under the name that it was given
    input_warnings: tuple[InputWarning, ...] = ()  # the warnings, each with its cause and its fact

    @property
    def understood(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys([printable(place.understood) for place in self.named]))

    def range_of(self, name: str) -> ValueRange | None:
        value = self.facts.get(name)
        return value if isinstance(value, ValueRange) else None

    def to_dict(self, vocabulary: Vocabulary) -> dict[str, Plain]:
        """The facts as JSON values, which read back as the same ship."""
        return {name: plain_value(vocabulary.facts[name], self.facts[name]) for name in vocabulary.in_order(self.facts)}

    def places(self, vocabulary: Vocabulary) -> list[str]:
        """The flag and every place called at."""
        found: list[Any] = []
        for name in _place_facts(vocabulary):
            value = self.facts.get(name, ())
            found += value if isinstance(value, tuple) else [value]
        return list(dict.fromkeys(found))


@kept
def _place_facts(vocabulary: Vocabulary) -> list[str]:
    return [fact.name.text for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE)]


def stated_number(fact: Fact, value: Number) -> Stated:
    return (value,) if fact.kind == kinds.LENGTHS else ValueRange(value, value)


def plain_number(value: Number, kind: kinds.Kind) -> int | float:
    return int(value) if kind.is_whole else float(value)


def _range_text(fact: Fact, value: ValueRange, *, typed: bool) -> str:
    """With `typed`, the text reads back as the same range."""
    low, high, low_open, high_open = value
    if low == high and fact.kind != kinds.DATE:
        return _amount_text(fact, low, typed)
    is_from, is_to = (low, low_open) != (fact.limits[0], False), (high, high_open) != (fact.limits[1], False)
    if fact.kind == kinds.DATE:
        if is_from == is_to or high - low < 366:
            return period(int(low), int(high), iso=typed)
        day = date.fromordinal(int(low if is_from else high))
        is_whole_year = (day.month, day.day) == ((1, 1) if is_from else (12, 31))
        shown = str(day.year) if is_whole_year else day.isoformat() if typed else long_date(day)
        return f"{shown} or later" if is_from else f"by {shown}"
    least, most = _amount_text(fact, low, typed), _amount_text(fact, high, typed)
    if is_from == is_to and not (low_open or high_open):
        return f"{least} to {most}"
    parts = [f"{'over' if low_open else 'at least'} {least}"] if is_from else []
    if is_to:
        parts.append(f"{'under' if high_open else 'at most'} {most}")
    return " and ".join(parts)


def _in_its_unit(fact: Fact, amount: Number) -> Number:
    return Fraction(amount, fact.measure.scale) if fact.measure.unit else amount


def _amount_text(fact: Fact, amount: Number, typed: bool) -> str:
    return f"{float(_in_its_unit(fact, amount)):.12g}" if typed else fact.measure.show(amount)


def plain_value(fact: Fact, value: Stated) -> Plain:
    if isinstance(value, ValueRange):
        if value.low == value.high and fact.kind != kinds.DATE:
            return plain_number(_in_its_unit(fact, value.low), fact.kind)
        return _range_text(fact, value, typed=True)
    if isinstance(value, tuple):
        return list(map(float, value)) if fact.kind == kinds.LENGTHS else list(map(str, value))
    return value


def shown_value(fact: Fact, value: Stated, vocabulary: Vocabulary) -> str:
    """A fact's value as a reader sees it."""
    if isinstance(value, ValueRange):
        return _range_text(fact, value, typed=False)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return country_name(value) if fact.kind == kinds.PLACE else vocabulary.choices_of(fact).get(value, value)
    if fact.kind == kinds.ROUTE:
        return " – ".join(country_name(str(place)) for place in value)
    return listed(map(fact.measure.show, cast(tuple[Number, ...], value)))
