"""Exact arithmetic on numbers and days. Only logarithms, roots and powers are rounded."""

import calendar
import operator
from collections.abc import Callable
from datetime import date
from decimal import Context, Decimal
from functools import lru_cache
from types import NoneType

from rorolex.errors import RuleError
from rorolex.evaluation.run import Evaluator, Open, Run, Value, first_open
from rorolex.fraction import Fraction
from rorolex.language.expressions import Expression
from rorolex.language.kinds import Number

NUMBERS = frozenset([int, Fraction])
_ROUNDED = Context(prec=15, Emax=99, Emin=-99)
_EXTREMES: dict[str, Callable[..., Number]] = {"the greatest of": max, "the least of": min}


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
    "/": Fraction,
    "of": lambda share, whole: Fraction(share) * whole / 100,
    "^": lambda base, power: Fraction(_ROUNDED.power(_decimal(base), _decimal(power))),
    "+ months": lambda day, months: add_months(day, int(months)),
    "- months": lambda day, months: add_months(day, -int(months)),
    "the greatest of": lambda *values: max(values),
    "the least of": lambda *values: min(values),
    "the size of": abs,
    "the square root of": lambda value: Fraction(_ROUNDED.sqrt(_decimal(value))),
    "ln": lru_cache(4096)(lambda value: Fraction(_ROUNDED.ln(_decimal(value)))),
    "linear": lambda x, x0, y0, x1, y1: y0 + Fraction(x - x0) / (x1 - x0) * (y1 - y0),
}


def calculation(node: Expression, name: str, operands: list[Evaluator]) -> Evaluator:
    def checked(values: list[Value]) -> Value:
        try:
            return _calculate(name, values)
        except (ArithmeticError, ValueError):
            raise RuleError(f"{node.at}: '{name}' has no result for this ship's values.") from None

    if len(operands) != 2:
        return lambda run: checked([operand(run) for operand in operands])
    operation, (left, right) = _EXTREMES.get(name, OPERATIONS[name]), operands

    def of_two(run: Run) -> Value:
        one, other = left(run), right(run)
        if type(one) in NUMBERS and type(other) in NUMBERS:
            try:
                return operation(one, other)
            except (ArithmeticError, ValueError):
                pass  # worded below
        return checked([one, other])

    return of_two


def _calculate(name: str, operands: list[Value]) -> Value:
    """The result, or the formula for it while an operand is open."""
    if name in _EXTREMES:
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
