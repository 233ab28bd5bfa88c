"""Reads one fact's value, whether it comes from a file, a flag, a cell or a form."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache

from rorolex.common.countries import country_name
from rorolex.common.formats import listed, period, printable
from rorolex.common.lazy_dataclass import dataclass
from rorolex.common.spelling import fold, tidy
from rorolex.errors import did_you_mean, quoted
from rorolex.facts.ship import Stated, ValueRange
from rorolex.facts.values.bounds import read_bounds
from rorolex.facts.values.dates import DateOrder, has_short_year, read_date
from rorolex.facts.values.numbers import read_number, split_list
from rorolex.language import kinds
from rorolex.language.kinds import Number
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places.flags import read_flag
from rorolex.places.names import Place
from rorolex.places.routes import MAX_PLACES, UNAIDED, RouteReader

MAX_TEXT = 1000
_DASH = re.compile(r"\s*(?:-+>|[-–—→>;,]+|\sto\s)\s*|\s/\s*|/(?=\?)|(?<=\?)/")
UNKNOWN = {"", *"-|--|–|—|?|n/a|na|n.a.|n.a|#n/a|null|unknown|not known|tbd|tbc".split("|")}  # noqa: SIM905
_NOT_A_NUMBER = ("NaN", "nan", "NAN", "NaT", "<NA>")  # as data tools write an empty cell; a ship may be called Nan
_YES = (
    "yes y true 1 x ja j oui o si sim kylla jah tak taip ano da igen iva ναι да "
    "wahr vrai vero verdadero waar sand sant tosi"
)
_NO = "no n false 0 nein nej nei nee non nao ei nie ne nu nem le οχι не falsch faux falso onwaar falsk falskt epatosi"
_TRUTH = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)


class Nested:
    """Stands in for a value with more structure than any fact has."""

    def __repr__(self) -> str:
        return "a nested value"


@dataclass(frozen=True)
class Ends:
    """A route given as its first and its last port, and perhaps those between."""

    first: object = None
    last: object = None
    intermediate: object = None
    first_country: object = None
    last_country: object = None
    whole: object = None  # the route in one cell, beside the cells of its countries


@lru_cache(maxsize=4096)
def _means_unknown(text: str) -> bool:
    return tidy(text).lower() in UNKNOWN or text.strip() in _NOT_A_NUMBER


def is_unknown(value: object) -> bool:
    if isinstance(value, str):
        return len(value) < 40 and _means_unknown(value)
    if isinstance(value, float):
        return value != value
    if isinstance(value, (list, tuple)) and not isinstance(value, ValueRange):
        return all(map(_is_unknown_item, value))
    return value is None


def _is_unknown_item(item: object) -> bool:
    return not isinstance(item, list | tuple) and item != "NA" and is_unknown(item)


class ValueReader:
    """Reads the values of one ship, and keeps what the user should be told about them."""

    def __init__(self, vocabulary: Vocabulary, order: DateOrder | None = None, routes: RouteReader = UNAIDED) -> None:
        self.vocabulary, self.date_order, self.routes = vocabulary, order, routes
        self.named: list[Place] = []
        self.warnings: list[str] = []
        self.calls: tuple[str, ...] = ()

    def read(self, fact: Fact, value: object) -> Stated | None:
        """The value, or None if it is unknown. A ValueError says what is wrong with it."""
        kind = fact.kind
        if is_unknown(value):
            if value == "NA" and kind == kinds.PLACE:
                self.warnings.append("'NA' was read as 'not available'. If Namibia is meant, write its name.")
            return None
        may_be_none = fact.is_optional or kind in (kinds.PLACE, kinds.ROUTE)
        if may_be_none and isinstance(value, str) and fold(value) == "none":
            return None
        if kind == kinds.ROUTE:
            return self._route(value)
        try:
            return self._lengths(fact, value) if kind == kinds.LENGTHS else self._single_value(fact, _single(value))
        except ValueError:
            if isinstance(value, str) and kind.is_ordered and (bounds := self._bounds(fact, str(_single(value)))):
                return bounds
            raise

    def _bounds(self, fact: Fact, text: str) -> ValueRange | None:
        def read_plain(part: str) -> ValueRange:
            if fact.kind == kinds.DATE:
                return _days_within(fact, read_date(part, self.date_order), part)
            return ValueRange(amount := self._quantity(fact, part), amount)

        return read_bounds(text, fact, read_plain)

    def _lengths(self, fact: Fact, value: object) -> Stated:
        items = split_list(str(_single(value))) if isinstance(value, str) else value
        if not isinstance(items, list | tuple):
            items = [items]
        if not 0 < len(items) <= 100:
            raise ValueError("give between 1 and 100 values.")
        return tuple(self._quantity(fact, _single(item)) for item in items)

    def _single_value(self, fact: Fact, value: object) -> Stated | None:
        match fact.kind:
            case kinds.DATE:
                days = value if isinstance(value, ValueRange) else read_date(value, self.date_order)
                if has_short_year(value):
                    shown = period(int(days.low), int(days.high))
                    self.warnings.append(f"{quoted(value)} has a two-digit year, and was read as {shown}.")
                return _days_within(fact, days, value)
            case kinds.YES_NO:
                return _yes_or_no(value)
            case kinds.PLACE:
                return self._noted([read_flag(_name(value))])[0]
            case kinds.CHOICE | kinds.STANDARD:
                return self._choice(fact, _text(value))
            case kinds.TEXT:
                return printable(_text(value)).strip()
            case kinds.SHIP_NUMBER:
                return self._ship_number(fact, printable(_text(value)))
        amount = self._quantity(fact, value)
        return ValueRange(amount, amount)

    def _choice(self, fact: Fact, text: str) -> str | None:
        labels, key = self.vocabulary.choices_of(fact), fold(text)
        spellings = {fold(label): name for name, label in labels.items()} | {fold(name): name for name in labels}
        if key in spellings:
            return spellings[key]
        for name, patterns in fact.spellings.items():
            for pattern in patterns:
                parts = (fold(part).replace(" ", "") for part in pattern.split("*"))
                if re.fullmatch(".*".join(parts), key.replace(" ", "")):
                    return name
        if not fact.takes_others:
            raise ValueError(f"{quoted(text)} is not one of {listed(labels, 'or')}.{did_you_mean(text, labels)}")
        self.warnings.append(f"{fact.label} {quoted(text)} is unknown or unclear, so nothing follows from it.")
        return None

    def _quantity(self, fact: Fact, value: object) -> Number:
        return _within(fact, read_number(value, fact.measure, (fact.label, *fact.aliases)), value)

    def _route(self, value: object, *countries: str) -> tuple[str, ...] | None:
        if isinstance(value, Ends):
            return self._route_by_ends(value)
        if not isinstance(value, list | tuple):
            if any(part and is_unknown(part) and part != "NA" for part in _DASH.split(_name(_single(value)))):
                self.warnings.append(f"A port of {quoted(value)} is not known, so the route is unknown.")
                return None
            found = self.routes.route(_name(value), *countries)
        elif any(is_unknown(item) and item != "NA" for item in value):
            raise ValueError("one of its places is empty. Name them all, or leave the route out.")
        else:
            found = self.routes.listed(_name(_single(item)) for item in value[: MAX_PLACES + 1])
        if len(found) == 1:
            only = found[0].typed
            self.warnings.append(f"The route names one place ({only}), so it was taken to stay within that State.")
        return self._called_at(found)

    def _route_by_ends(self, ends: Ends) -> tuple[str, ...] | None:
        country_cells = (ends.first_country, ends.last_country)
        countries = ["" if is_unknown(cell) else read_flag(_name(_single(cell))).code for cell in country_cells]
        if not is_unknown(ends.whole):
            return self._route(ends.whole, *countries)
        port_cells = (ends.first, ends.intermediate, ends.last)
        first, via, last = ("" if is_unknown(cell) else _name(_single(cell)) for cell in port_cells)
        calls = self.routes.between(first, via, last, *countries)
        if (first or countries[0]) and (last or countries[1]):
            return self._called_at(calls)
        if calls:
            self.warnings.append(f"Only one end of the route is given ({calls[0].typed}), so the route is unknown.")
        return None

    def _called_at(self, found: Sequence[Place]) -> tuple[str, ...]:
        self.calls = tuple(printable(place.typed) if place.port else country_name(place.code) for place in found)
        return self._noted(found)

    def _noted(self, found: Sequence[Place]) -> tuple[str, ...]:
        self.named += [place for place in found if place.understood]
        self.warnings += filter(None, (printable(place.warning) for place in found))
        return tuple(place.code for place in found)

    def _ship_number(self, fact: Fact, text: str) -> str:
        if not (number := seven_digits(text)):
            self.warnings.append(f"{fact.label} {quoted(text)} does not have seven digits.")
            return text
        *digits, check_digit = map(int, number)
        if sum(digit * weight for digit, weight in zip(digits, range(7, 1, -1), strict=True)) % 10 != check_digit:
            self.warnings.append(f"{fact.label} {number} has a wrong check digit.")
        return number


def seven_digits(text: str) -> str:
    """A ship's number without its prefix and separators, or nothing if the text is none."""
    ungrouped = re.sub(r"(?<=\d)[ ,.'](?=\d{3}\b)", "", text)
    found = re.fullmatch(r"(?:[A-Za-z]+:? ?)?(\d{7})(?:[.,]0+)?", ungrouped, re.ASCII)
    return found[1] if found else ""


def is_no(text: str) -> bool:
    return _TRUTH.get(fold(text)) is False


def _single(value: object) -> object:
    if isinstance(value, str):
        if len(value) > MAX_TEXT:
            raise ValueError(f"this is longer than {MAX_TEXT:,} characters.")
        return tidy(value)
    if isinstance(value, (Nested, list, dict, set, tuple)) and not isinstance(value, ValueRange):
        raise ValueError("this is nested too deeply: give a plain value.")
    if isinstance(value, int) and abs(value) > 10**40:
        raise ValueError("this number is far too large.")
    return value


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, bool) or not isinstance(value, str | int | float | Decimal | date):
        raise ValueError(f"{quoted(value)} is not text.")
    return str(value)[:MAX_TEXT]


def _name(value: object) -> str:
    if not isinstance(value, str):
        hint = " If Norway is meant, put NO in quotes." if value is False else ""
        raise ValueError(f"{quoted(value)} is not the name or code of a place.{hint}")
    return value


def _within(fact: Fact, amount: Number, typed: object) -> Number:
    low, high = fact.limits
    if not low <= amount <= high:
        problem = "cannot be negative" if amount < 0 <= low else "is out of range"
        allowed = f"from {fact.measure.show(low)} to {fact.measure.show(high)}"
        raise ValueError(f"{quoted(str(typed))} {problem}: it must be {allowed}.")
    return amount


def _days_within(fact: Fact, days: ValueRange, typed: object) -> ValueRange:
    return ValueRange(_within(fact, days.low, typed), _within(fact, days.high, typed))


def _yes_or_no(value: object) -> bool:
    if isinstance(value, bool):
        return value
    text = re.sub(r"^([01])\.0+$", r"\1", _text(value))
    truth = _TRUTH.get(fold(text)) if not text.startswith("-") else None
    if truth is None:
        raise ValueError(f"{quoted(text)} is neither yes nor no.")
    return truth
