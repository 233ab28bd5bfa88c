"""Exact arithmetic on numbers and days. Only logarithms, roots and powers are rounded."""

import calendar
import operator
from collections.abc import Callable
from datetime import date
from decimal import Context, Decimal

from rorolex.common.fraction import Fraction
from rorolex.language.kinds import Number
from rorolex.results.formulas import Operator

_ROUNDED = Context(prec=15, Emax=99, Emin=-99)


def add_months(day: int, months: int) -> int:
    """The same day number so many months on, or the month's last day where it has none."""
    start = date.fromordinal(day)
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1])).toordinal()


def _decimal(value: Number) -> Decimal:
    return _ROUNDED.divide(value.numerator, value.denominator)


def _linear(x: Number, x0: Number, y0: Number, x1: Number, y1: Number) -> Number:
    return y0 + Fraction(min(max(x, x0), x1) - x0) / (x1 - x0) * (y1 - y0)


# A date moves by whole months and days, so `int` drops any part of one.
OPERATIONS: dict[Operator, Callable[..., Number]] = {
    Operator.PLUS: operator.add,
    Operator.MINUS: operator.sub,
    Operator.TIMES: operator.mul,
    Operator.OVER: Fraction,
    Operator.SHARE: lambda share, whole: Fraction(share) * whole / 100,
    Operator.POWER: lambda base, power: Fraction(_ROUNDED.power(_decimal(base), _decimal(power))),
    Operator.MONTHS_LATER: lambda day, months: add_months(int(day), int(months)),
    Operator.MONTHS_EARLIER: lambda day, months: add_months(int(day), -int(months)),
    Operator.DAYS_LATER: lambda day, days: date.fromordinal(int(day) + int(days)).toordinal(),
    Operator.DAYS_EARLIER: lambda day, days: date.fromordinal(int(day) - int(days)).toordinal(),
    Operator.GREATEST: lambda *values: max(values),
    Operator.LEAST: lambda *values: min(values),
    Operator.SIZE: abs,
    Operator.ROOT: lambda value: Fraction(_ROUNDED.sqrt(_decimal(value))),
    Operator.LOGARITHM: lambda value: Fraction(_ROUNDED.ln(_decimal(value))),
    Operator.LINEAR: _linear,
}
