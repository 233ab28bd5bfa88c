"""A cell's value as its user sees it, given its number format and the look of its text."""

import re
from collections.abc import Iterable
from datetime import date, datetime
from functools import lru_cache
from typing import NamedTuple

from rorolex.facts.values.dates import is_year_as_day
from rorolex.sheets.tables import CellMark, Marked, is_blank

_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|am/pm|e[+-]|.', re.IGNORECASE | re.DOTALL)
_MEANINGFUL = re.compile(r"[^\W\d_]|[%°<>≤≥+~]")
_LAST_DAY = date.max.toordinal()


class Look(NamedTuple):
    raised: bool = False
    struck: bool = False


class CellStyle(NamedTuple):
    number_format: str = "General"  # OpenDocument gives the format's name, and Excel its code
    look: Look = Look()
    hidden: bool = False


class _Section(NamedTuple):
    """The part of a number format for positive numbers, for negative ones or for zero."""

    codes: str  # without its literal text
    before: str
    after: str


def shown_text(runs: Iterable[tuple[str, Look]]) -> object:
    """A raised mark is no part of the value, and neither is a part that is struck through."""
    pieces = list(runs)
    if not any(text.strip() and not look.raised for text, look in pieces):
        pieces = [(text, look._replace(raised=False)) for text, look in pieces]
    whole, standing = "", ""
    for text, look in pieces:
        is_power = text.strip() in ("2", "3") and re.search(r"(?<![^\W\d])[cm]?m$", whole)
        if not look.raised or is_power:
            whole += text
            standing += " " if look.struck else text
    if whole.split() == standing.split():
        return whole
    return Marked(standing.strip(), CellMark.PARTLY_STRUCK) if standing.strip() else Marked(whole, CellMark.STRUCK)


def struck(value: object) -> object:
    if is_blank(value):
        return value
    return Marked(value.value if isinstance(value, Marked) else value, CellMark.STRUCK)


@lru_cache(maxsize=512)
def _sections(code: str) -> list[_Section]:
    sections = [_Section("", "", "")]
    for token in _TOKEN.findall(code[:255]):
        codes, before, after = sections[-1]
        if token == ";":
            sections.append(_Section("", "", ""))
        elif token.lower() in ("general", "@"):
            sections[-1] = _Section(codes + "@", before, "")
        elif re.fullmatch(r"[0#?.,/:%dmyhs]|e[+-]|\[[hms]+\]", token, re.IGNORECASE):
            sections[-1] = _Section(codes + token.lower().strip("[]"), before, after)
        elif token[0] not in "[_*":
            text = token.strip('"').removeprefix("\\")
            sections[-1] = _Section(codes, before, after + text) if codes else _Section(codes, before + text, after)
    return sections


def shown_number(value: float, code: str, epoch: int) -> object:
    """A date is no finer than its format, and a number keeps the unit or the word that its format adds."""
    number = _bare(value)
    if code == "General":
        return number
    sections = _sections(code)
    position = 2 if value == 0 else int(value < 0)  # the sections are for positive, negative and zero
    has_conditions = re.search(r"\[[<>=]", code)
    codes, before, after = sections[position if position < len(sections) and not has_conditions else 0]
    if has_conditions and not codes:
        return Marked(number, CellMark.PARTLY_SHOWN)
    if not codes or (value == 0 and re.fullmatch(r"[#?,.]+", codes)):
        return without_digits(value, before + after)
    if re.search("[dyhs]|^[^0#?@]*m", codes):
        if not re.search("[dy]", codes) and re.search("[hs]", codes):
            return "{}:{:02}".format(*divmod(round(value * 1440), 60))
        if not 0 < epoch + value < _LAST_DAY:
            return number
        return shown_date(date.fromordinal(epoch + int(value + 1e-9)), codes, epoch)
    if "%" in codes:
        value, after = value * 100, "%"
    if commas := re.search(r"[0#?](,+)(?:\.[0#?]*)?m*$", codes):  # each comma after the digits divides by 1,000
        value /= 1000 ** len(commas[1])
    shown = with_words(value, before, after + "m" * codes.count("m"))
    places = re.fullmatch(r"[0#?,]*(?:\.([0#?]*))?,*[%m]*", codes)
    if places and abs(round(value, len(places[1] or "")) - value) > 1e-9:
        return Marked(shown, CellMark.PARTLY_SHOWN)
    return shown


def without_digits(value: float, shown: str) -> object:
    """A number of which no digit is shown. A zero that is shown as a dash or a blank means that nothing is known."""
    if re.search(r"[^\W\d]", shown):
        return shown.strip()
    return Marked(_bare(value), CellMark.INVISIBLE) if value else None


def with_words(value: float, before: str, after: str) -> object:
    """Brackets, spaces and currency signs around a number say nothing of a ship, and are left out."""
    before, after = (text.strip() if _MEANINGFUL.search(text) else "" for text in (before, after))
    if before or after:
        return f"{before} {value:.12g} {after}".strip()
    return _bare(value)


def _bare(value: float) -> int | float:
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def shown_date(day: date, code: str, epoch: int) -> object:
    codes, moment = _sections(code)[0].codes, datetime(day.year, day.month, day.day)
    if is_year_as_day(day, epoch) or not re.search("[dmy]", codes):  # a year as a day is refused later
        return moment
    if "y" not in codes:
        return Marked(moment, CellMark.PARTLY_SHOWN)
    if "d" in codes:
        return moment
    return f"{day.year:04}-{day.month:02}" if "m" in codes else f"{day.year:04}"
