"""Dates, months and years, each read as the range of days it covers."""

import re
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from typing import Literal

from rorolex.common import cldr
from rorolex.common.disk_cache import cached
from rorolex.common.formats import long_date
from rorolex.common.spelling import fold
from rorolex.errors import quoted
from rorolex.facts.ship import ValueRange

DateOrder = Literal["day-first", "month-first"]
_TIME = r"(?:[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|[+-]\d\d:?\d\d|[AP]M)?)?"
_FULL_YEAR = re.compile(r"\d{4}")
_ISO_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)", re.ASCII)
_YEAR_FIRST = re.compile(rf"(\d{{4}})(?:([-/.])(\d\d?)(?:\2(\d\d?)\.?{_TIME})?)?", re.ASCII)
_YEAR_LAST = re.compile(rf"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{{4}}|\d\d)\.?{_TIME}", re.ASCII)
_DAY_NUMBER = re.compile(r"([1-7]\d{4})(?:[.,]0+)?", re.ASCII)
EPOCH_1900 = date(1899, 12, 30).toordinal()
EPOCH_1904 = date(1904, 1, 1).toordinal()


class AmbiguousDate(ValueError):
    """Day and month could be either way round."""

    def __init__(self, text: str, days: list[int]) -> None:
        self.either = f"{quoted(text)} could be {long_date(days[0])} or {long_date(days[1])}."
        super().__init__(f"{self.either} Write it as YYYY-MM-DD, or give --date-order day-first or month-first.")
        self.text, self.range = text, ValueRange(min(days), max(days))


def read_date(value: object, order: DateOrder | None = None) -> ValueRange:
    if isinstance(value, str) and (iso := _ISO_DAY.fullmatch(value)):
        return _range(value, int(iso[1]), int(iso[2]), int(iso[3]))
    if isinstance(value, date):
        return _range(str(value), value.year, value.month, value.day)
    if isinstance(value, int | float | Decimal) and not isinstance(value, bool) and abs(float(str(value)[:20])) < 1e9:
        value = str(value)
    if not isinstance(value, str):
        raise ValueError("this is not a date.")
    text = re.sub(r"^(\d{4,8})[.,]0+$", r"\1", value)
    years = re.fullmatch(r"(\d{4}) ?(?:[/–]|-(?=\d{4})) ?(\d\d|\d{4})", text, re.ASCII)
    if years and str(int(years[1]) + 1).endswith(years[2]):
        # 2004/05 may mean May 2004, or 2004 and 2005. The span of both years covers either meaning.
        return ValueRange(_range(text, int(years[1])).low, _range(text, int(years[1]) + 1).high)
    if found := _YEAR_FIRST.fullmatch(text):
        if not (found[2] == "." and not found[4]):  # 2004.1 may be a number that has lost its last zero
            return _range(text, *(int(part) for part in (found[1], found[3], found[4]) if part))
    elif found := _YEAR_LAST.fullmatch(text):
        if order is None and found[2] == ".":
            order = "day-first"  # nobody writes the month first with points
        return _day_and_month(text, int(found[1]), int(found[3]), _full_year(found[4]), order)
    elif found := re.fullmatch(r"(\d\d?)[-/.](\d{4})", text, re.ASCII):
        return _range(text, int(found[2]), int(found[1]))
    elif found := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text, re.ASCII):
        return _range(text, *map(int, found.groups()))
    elif found := re.fullmatch(r"(\d{4}-\d\d-\d\d)/(\d{4}-\d\d-\d\d)", text, re.ASCII):
        first, last = sorted(read_date(end).low for end in found.groups())
        return ValueRange(first, last)
    elif named := _with_month_name(text):
        return named
    raise ValueError(f"{quoted(value)} is not a date. Write it as 2019-05-17, 2019-05 or 2019.")


def read_day(value: object) -> date:
    days = read_date(value.date() if isinstance(value, datetime) else value)
    if days.low != days.high:
        raise ValueError(f"{quoted(value)} is not a single day. Write it as 2019-05-17.")
    return date.fromordinal(int(days.low))


def spreadsheet_day(value: object, epoch: int) -> date | None:
    """The date behind a day number, as a cell shows it once it has lost its format."""
    found = _DAY_NUMBER.fullmatch(str(value))
    return date.fromordinal(epoch + int(found[1])) if found else None


def is_year_as_day(day: date, epoch: int) -> bool:
    """A year that is typed into a date cell is taken as a day number, and lands five years after the epoch."""
    return 1828 <= day.toordinal() - epoch <= 2199


def order_shown_by(text: str) -> DateOrder | None:
    """The order that a date proves, by having a day above twelve."""
    found = _YEAR_LAST.fullmatch(text)
    if not found or (int(found[1]) > 12) == (int(found[3]) > 12):
        return None
    return "day-first" if int(found[1]) > 12 else "month-first"


def has_short_year(value: object) -> bool:
    return isinstance(value, str) and not _FULL_YEAR.search(value)


def _full_year(digits: str) -> int:
    """A two-digit year is the latest that lies at most ten years ahead."""
    latest = date.today().year + 10
    return latest - (latest - int(digits)) % 100 if len(digits) == 2 else int(digits)


def _day_and_month(text: str, first: int, second: int, year: int, order: DateOrder | None) -> ValueRange:
    order = order or order_shown_by(text)
    if order is None and first != second and 0 < first <= 12 and 0 < second <= 12:
        day_first, month_first = _range(text, year, second, first), _range(text, year, first, second)
        raise AmbiguousDate(text, [int(day_first.low), int(month_first.low)])
    return _range(text, year, first, second) if order == "month-first" else _range(text, year, second, first)


def _with_month_name(text: str) -> ValueRange | None:
    words = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th|er)\b", "", fold(text)))
    numbers = [word for word in words if word.isascii() and word.isdigit() and len(word) <= 4]
    names = [word for word in words if word not in (*numbers, "of", "de", "den", "del")]
    if len(names) != 1 or len(numbers) not in (1, 2) or not (month := _month_numbers().get(names[0])):
        return None
    *day, year = sorted(numbers, key=len)
    if len(year) != 4 and not (day and len(year) == 2):  # "Oct-04" may be a day or a year
        return None
    return _range(text, _full_year(year), month, *map(int, day))


def _range(text: str, year: int, month: int | None = None, day: int | None = None) -> ValueRange:
    try:
        first = date(year, 1 if month is None else month, 1 if day is None else day)
    except ValueError:
        raise ValueError(f"there is no such date as {quoted(text)}.") from None
    if day:
        return ValueRange(first.toordinal(), first.toordinal())
    if month and month < 12:
        return ValueRange(first.toordinal(), date(year, month + 1, 1).toordinal() - 1)
    return ValueRange(first.toordinal(), date(year, 12, 31).toordinal())


@cache
def _month_numbers() -> dict[str, int]:
    def build() -> dict[str, int]:
        meanings: dict[str, set[int]] = {"sept": {9}}
        for locale in cldr.locales().values():
            for name, number in locale.months + locale.short_months:
                meanings.setdefault(fold(name), set()).add(number)
        own = cldr.locales()["en"]
        english = {fold(name): number for name, number in own.months + own.short_months}
        # Listopad is October in Croatia and November in Poland: such names are not read.
        return {name: numbers.pop() for name, numbers in meanings.items() if len(numbers) == 1} | english

    return cached("months", "", build)
