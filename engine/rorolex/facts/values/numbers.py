"""Counts and quantities, as people type them and as spreadsheets save them."""

import re
from collections.abc import Sequence
from decimal import Decimal
from numbers import Rational

from rorolex.common.formats import listed
from rorolex.common.fraction import Fraction
from rorolex.errors import quoted
from rorolex.language import kinds
from rorolex.language.kinds import Measure, Number

_UNIT_NAMES = {
    **{unit: unit for unit in kinds.UNITS},
    **dict.fromkeys(["metre", "metres", "meter", "meters", "mtr"], "m"),
    **dict.fromkeys(["percent", "per cent", "pct"], "%"),
    **dict.fromkeys(["t", "tonne"], "tonnes"),
    **dict.fromkeys(["°", "deg", "degree"], "degrees"),
    **dict.fromkeys(["min", "minute"], "minutes"),
    **dict.fromkeys(["sec", "second", "seconds"], "s"),
    **dict.fromkeys(["kn", "kt", "kts", "knot"], "knots"),
    **{"m²": "m2", "m³": "m3", "mm²": "mm2", "month": "months", "year": "years", "day": "days"},
}
_QUANTITY = re.compile(
    r"([+-]?) ?(\d[\d.,' ]{0,30}?|[.,]\d{1,20})(?:[eE]([+-]?\d{1,2}))? ?([A-Za-z%°].{0,20})?", re.ASCII
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?")


def unit_named(text: str) -> str | None:
    return _UNIT_NAMES.get(text.strip().lower().rstrip("."))


def is_unit(text: str) -> bool:
    """Some units are known only so that a value in them is refused."""
    return bool(unit_named(text)) or text.lower() in ("ft", "feet", "in", "inches", "dm", "km", "kg")


def read_number(value: object, measure: Measure, names: Sequence[str] = ()) -> Number:
    """A value in its kind's own unit. `names` are those of its fact."""
    if type(value) is int and not measure.unit:
        return value
    if isinstance(value, bool) or not isinstance(value, (str, float, int, Decimal, Rational)):
        raise ValueError(f"{quoted(value)} is not {measure.kind.described}.")
    amount = _read_text(value, measure, names) if isinstance(value, str) else _read_typed(value) * measure.scale
    if measure.kind.is_whole and amount.denominator != 1:
        raise ValueError(f"{quoted(str(value))} is not a whole number.")
    return kinds.exact(amount)


def _read_typed(value: int | float | Decimal | Rational) -> Fraction:
    if isinstance(value, float):
        value = Decimal(f"{value:.15g}")  # what a spreadsheet shows, without the binary noise
    if isinstance(value, Decimal) and not (value.is_finite() and abs(value.adjusted()) < 40):
        raise ValueError(f"{quoted(str(value))} is not a number that can be used.")
    return Fraction(*value.as_integer_ratio()) if isinstance(value, Decimal) else Fraction(value)


def _read_text(text: str, measure: Measure, names: Sequence[str]) -> Fraction:
    found = _QUANTITY.fullmatch(text.replace("−", "-").replace("–", "-").replace("’", "'"))
    digits = _plain_digits(found[2].strip(), measure) if found else None
    if not found or digits is None:
        raise ValueError(f"{quoted(text)} is not {measure.kind.described}.")
    amount = Fraction(*Decimal(f"{found[1]}{digits}e{found[3] or 0}").as_integer_ratio())
    written = (found[4] or "").lower()
    if not written or (measure.kind == kinds.COUNT and _is_noun(written, names)):
        return amount * measure.scale
    wanted = kinds.LENGTH if measure.kind == kinds.LENGTHS else measure.kind
    unit = unit_named(written)
    if unit is None or kinds.UNITS[unit][0] != wanted:
        units = [name for name, (kind, _) in kinds.UNITS.items() if kind == wanted]
        advice = f"Use {listed(units, 'or')}." if units else "Give the number alone."
        raise ValueError(f"{quoted(text)} has the wrong unit for {wanted.described}. {advice}")
    return amount * kinds.UNITS[unit][1]


def _is_noun(written: str, names: Sequence[str]) -> bool:
    """A count may be followed by a word of its fact's names, as in '4 months' or '950 pers.'."""
    words = " ".join(names).lower().split()
    if written.endswith(".") and len(written) > 3:
        return any(word.startswith(written[:-1]) for word in words)
    return written.rstrip("s") in (word.rstrip("s") for word in words)


def _plain_digits(digits: str, measure: Measure) -> str | None:
    if grouped := _GROUPED.fullmatch(digits):
        whole = re.sub(r"\D", "", digits[: grouped.start(2) - 1] if grouped[2] else digits)
        could_be_decimal = grouped[1] in ".," and not grouped[2] and digits.count(grouped[1]) == 1
        if measure.kind.is_whole or not could_be_decimal:
            return f"{whole}.{grouped[2] or 0}"
        # No ship has a freeboard of 1,350 m, but a mass or a volume could be meant either way.
        if measure.kind in (kinds.MASS, kinds.VOLUME) or measure.unit == "mm2":
            raise ValueError(f"{quoted(digits)} could be {whole} or a decimal. Write it without a thousands separator.")
    return digits.replace(",", ".") if re.fullmatch(r"\d*[.,]?\d+", digits) else None


def split_list(text: str) -> list[str]:
    """The items of '2.5, 4.0' or '2,5; 4'. A comma between digits is a decimal comma unless points are in use."""
    separators = r"[;/|&]| and |, |," if "." in text else r"[;/|&]| and |, "
    items = []
    for item in map(str.strip, re.split(separators, text.strip("[]"))):
        if re.fullmatch(r"[\d.,]+( [\d.,]+)+", item):
            items += item.split()
        elif item:
            items.append(item)
    return items
