"""Exact arithmetic on numbers and days. Only logarithms, roots and powers are rounded."""

import calendar
import operator
from collections.abc import Callable
from datetime import date
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from types import NoneType

from rorolex.evaluation.run import Open, Value, first_open
from rorolex.language.kinds import Number

_ROUNDED = Context(prec=15, Emax=99, Emin=-99)


def add_months(day: int, months: int) -> int:
    """The same day number so many months on, or the month's last day where it has none."""
    start = date.fromordinal(day)
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1])).toordinal()


def _decimal(value: Number) -> Decimal:
    return _ROUNDED.divide(value.numerator, value.denominator)


OPERATIONS: dict[str, Callable[..., Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda left, right: Fraction(left) / right,
    "of": lambda share, whole: Fraction(share) * whole / 100,
    "^": lambda base, power: Fraction(_ROUNDED.power(_decimal(base), _decimal(power))),
    "+ months": lambda day, months: add_months(day, int(months)),
    "- months": lambda day, months: add_months(day, -int(months)),
    "the greatest of": lambda *values: max(values),
    "the least of": lambda *values: min(values),
    "the size of": abs,
    "the square root of": lambda value: Fraction(_ROUNDED.sqrt(_decimal(value))),
    "ln": lru_cache(4096)(lambda value: Fraction(_ROUNDED.ln(_decimal(value)))),
    # Several instruments read the same table for the same ship.
    "linear": lru_cache(256)(lambda x, x0, y0, x1, y1: y0 + Fraction(x - x0) / (x1 - x0) * (y1 - y0)),
}


def calculate(name: str, operands: list[Value]) -> Value:
    """The result, or the formula for it while an operand is open."""
    if name in ("the greatest of", "the least of"):
        operands = [operand for operand in operands if operand is not None]
    types = set(map(type, operands))
    if not operands or NoneType in types:
        return None
    if Open not in types:
        return OPERATIONS[name](*operands)
    unknown = first_open(operands)
    if unknown.split:
        return unknown
    return Open(unknown.needs, term=(name, *map(term_of, operands)))


def term_of(value: Value) -> object:
    """A number, the name of an unknown variable, or a tuple of an operation and its terms."""
    return value.term if type(value) is Open else value
