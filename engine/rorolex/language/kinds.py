"""The types of the language, and the units of its quantities."""

from typing import NamedTuple

from rorolex.common.formats import counted, long_date, number
from rorolex.common.fraction import Fraction

Number = int | Fraction
Dimension = frozenset[tuple[str, int]]


class Kind(NamedTuple):
    name: str
    described: str
    dimension: Dimension | None = None  # None for what is not a quantity
    unit: str = ""

    def fits(self, other: "Kind") -> bool:
        return self == other or (self.dimension is not None and self.dimension == other.dimension)

    @property
    def is_ordered(self) -> bool:
        return self.dimension is not None or self.name in ("date", "lengths")

    @property
    def is_whole(self) -> bool:
        return self.name in ("date", "count", "period", "days")


def _quantity(name: str, described: str, unit: str = "", **powers: int) -> Kind:
    return Kind(name, described, frozenset(powers.items()), unit)


NUMBER = _quantity("number", "a plain number")
COUNT = _quantity("count", "a count")
LENGTH = _quantity("length", "a length", "m", metre=1)
AREA = _quantity("area", "an area", "m2", metre=2)
VOLUME = _quantity("volume", "a volume", "m3", metre=3)
TIME = _quantity("time", "a time", "s", second=1)
SPEED = _quantity("speed", "a speed", "m/s", metre=1, second=-1)
MASS = _quantity("mass", "a mass", "tonnes", tonne=1)
ANGLE = _quantity("angle", "an angle", "degrees", degree=1)
PERCENTAGE = _quantity("percentage", "a percentage", "%", percent=1)
PERIOD = _quantity("period", "a number of months", "months", month=1)
DAYS = _quantity("days", "a number of days", "days", day=1)
DATE = Kind("date", "a date")
YES_NO = Kind("yes_no", "a yes or no")
LENGTHS = Kind("lengths", "a list of lengths", unit="m")
PLACE = Kind("place", "a place")
ROUTE = Kind("route", "a route")
CHOICE = Kind("choice", "a choice")
STANDARD = Kind("standard", "a standard")
TEXT = Kind("text", "a text")
SHIP_NUMBER = Kind("ship_number", "a ship's number")

KINDS = {
    kind.name: kind
    for kind in (
        *(NUMBER, COUNT, LENGTH, AREA, VOLUME, TIME, SPEED, MASS, ANGLE, PERCENTAGE, PERIOD, DAYS),
        *(DATE, YES_NO, LENGTHS, PLACE, ROUTE, CHOICE, STANDARD, TEXT, SHIP_NUMBER),
    )
}

# Each unit's kind, and its size in that kind's own unit.
UNITS: dict[str, tuple[Kind, Number]] = {
    "m": (LENGTH, 1),
    "cm": (LENGTH, Fraction(1, 100)),
    "mm": (LENGTH, Fraction(1, 1000)),
    "m2": (AREA, 1),
    "mm2": (AREA, Fraction(1, 1000_000)),
    "m3": (VOLUME, 1),
    "s": (TIME, 1),
    "minutes": (TIME, 60),
    "m/s": (SPEED, 1),
    "knots": (SPEED, Fraction(1852, 3600)),
    "tonnes": (MASS, 1),
    "degrees": (ANGLE, 1),
    "%": (PERCENTAGE, 1),
    "months": (PERIOD, 1),
    "years": (PERIOD, 12),
    "days": (DAYS, 1),
}
_SYMBOLS = {"m2": " m²", "mm2": " mm²", "m3": " m³", "degrees": "°", "": ""}


def plural_unit(unit: str) -> str:
    return unit if unit in UNITS else unit + "s"


def with_unit(digits: str, unit: str) -> str:
    if digits == "1" and len(unit) > 3 and unit not in _SYMBOLS:
        unit = unit.removesuffix("s")
    return digits + _SYMBOLS.get(unit, f" {unit}")


def exact(value: Fraction) -> Number:
    """Whole values as integers, which compare much faster."""
    return value.numerator if value.denominator == 1 else value


def product(left: Kind, right: Kind, sign: int) -> Kind:
    """The kind of `left` times (sign 1) or divided by (sign -1) `right`."""
    powers = dict(left.dimension or ())
    for base, power in right.dimension or ():
        powers[base] = powers.get(base, 0) + sign * power
    dimension = frozenset(item for item in powers.items() if item[1])
    known = next((kind for kind in KINDS.values() if kind.dimension == dimension), None)
    return known or Kind("derived", "a quantity in mixed units", dimension)


class Measure(NamedTuple):
    """A kind, with the unit in which it is entered and shown."""

    kind: Kind
    unit: str = ""

    @property
    def scale(self) -> Number:
        return UNITS[self.unit][1] if self.unit else 1

    def show(self, value: Number) -> str:
        if self.kind == DATE:
            return long_date(int(value))
        if self.kind == PERIOD and value % 12 == 0:
            return counted(int(value) // 12, "year")
        return with_unit(number(Fraction(value, self.scale) if self.unit else value), self.unit or self.kind.unit)
