"""A cell's value, read with what its column says of it, and without what a writer adds for other readers."""

import re
from collections.abc import Iterable
from datetime import date, datetime

from rorolex.common.formats import printable
from rorolex.common.spelling import tidy
from rorolex.errors import quoted
from rorolex.facts.headings import Meaning, heading_words, meaning_of
from rorolex.facts.input_warnings import InputWarning, WarningCause
from rorolex.facts.values import dates
from rorolex.facts.values.numbers import is_unit, split_list
from rorolex.facts.values.reader import MAX_TEXT, Ends, ValueReader, is_unknown
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.sheets.columns import FOOTNOTE_MARK, RAISED_MARK, Column

MAX_KEPT = 2000
# A bound, such as 'over 150 and under 200', has words but no unit. Each of its numbers takes the column's.
_OWN_UNIT = re.compile(r"\d ?(?!(?:and|but|or|to) )[A-Za-z%°]")
_LAST_DIGIT = re.compile(r"\d(?=$|\+|,? (?:and|but|or) |, \D)")
_ERROR = re.compile(r"#[^\W\d][\w/ ]*[!?]|#{3,}|Err:\d{3}")
_MAY_HAVE_MORE = re.compile(r"[\[(#:*（［＊†‡⁰¹²³⁴-⁹ᵃᵇᶜ]|\d\s*(?:[-–—]|to)\D*$")
_MARK_ON_A_PORT = re.compile(r"(?<=\S) ?(?:\[(?:\d{1,3}|[a-z])\]|[*†‡⁰¹²³⁴-⁹])+")
_WITH_REMARK = re.compile(r"([^()]*\d[^()]*?) ?\(([^()]+)\)")
_MAXIMUM = re.compile(r"(?:max(?:imum|\.)?|up to):? ?(\d.{0,30})", re.IGNORECASE)
_UNTIL_NOW = re.compile(r"(.*\d) ?(?:[-–—]|to) ?(?:present|today|now|date)?", re.IGNORECASE)


def typed_text(cell: object) -> str:
    """A cell as the user had it."""
    if isinstance(cell, Ends):
        first, last = _end_text(cell.first, cell.first_country), _end_text(cell.last, cell.last_country)
        return typed_text(cell.whole) or " - ".join(filter(None, [first, typed_text(cell.intermediate), last]))
    if isinstance(cell, list):
        return "; ".join(map(typed_text, cell))
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return "" if cell is None else printable(f"{cell:.15g}" if isinstance(cell, float) else str(cell))


def _end_text(port: object, country: object) -> str:
    if port and country:
        return f"{typed_text(port)} ({typed_text(country)})"
    return typed_text(port or country) or "?"


def settle_date_order(column: Column, cells: Iterable[object], chosen: dates.DateOrder | None) -> None:
    """One date with a day above twelve, or the heading itself, decides for the whole column."""
    shown = {dates.order_shown_by(tidy(cell)) for cell in cells if isinstance(cell, str)} - {None}
    if re.match(r"(dd?\W?mm?|mm?\W?dd?)\W?y", column.remark.lower()):
        shown.add("day-first" if column.remark.lower()[0] == "d" else "month-first")
    if len(shown) > 1 and not chosen:
        column.note("It has both day-first and month-first dates.")
    # A column that shows its own order is not overruled by an order given for the others.
    column.order = next(iter(shown)) if len(shown) == 1 else chosen
    if shown and column.order:
        column.note(f"Dates are {column.order}.")


class CellReader:
    """Reads the filled cells of one column. A text that recurs in the column is read once."""

    def __init__(self, column: Column, meaning: Meaning, vocabulary: Vocabulary) -> None:
        self.column, self.meaning, self.vocabulary = column, meaning, vocabulary
        self.fact = vocabulary.facts[meaning.fact]
        # Where a heading may say 'max' and mean the same, so may a cell.
        self._is_capacity = "max" in heading_words(vocabulary, meaning.fact).neutral
        self._remembered: dict[str, object] = {}

    def value(self, cell: object, warnings: list[InputWarning]) -> object:
        if isinstance(cell, str) and cell in self._remembered:
            return self._remembered[cell]
        count = len(warnings)
        value = self._read(cell, warnings)
        # A cell that earns a warning must earn it in every row.
        if isinstance(cell, str) and len(warnings) == count and len(self._remembered) < MAX_KEPT:
            self._remembered[cell] = value
        return value

    def _read(self, cell: object, warnings: list[InputWarning]) -> object:
        column, fact = self.column, self.fact
        if cell == "NA":  # NA may be Namibia, which the reader of flags warns of
            return cell
        if isinstance(cell, str) and len(cell) <= MAX_TEXT and _MAY_HAVE_MORE.search(cell):
            cell = self._without_additions(cell, warnings)
            if is_unknown(cell):
                return None
        if fact.kind == kinds.DATE:
            return self._date(cell, warnings)
        if self._is_capacity and isinstance(cell, str) and (most := _MAXIMUM.fullmatch(tidy(cell))):
            said = f"{column.heading}: {quoted(cell)} was read as a capacity of {most[1]}."
            warnings.append(InputWarning(WarningCause.CAPACITY, fact.name.text, said))
            cell = most[1]
        if fact.kind == kinds.COUNT and isinstance(cell, str) and cell[-1].isalpha():
            number, _, noun = cell.rpartition(" ")
            if number and (named := meaning_of(noun, self.vocabulary)) and named.fact == fact.name.text:
                return number
        if column.remark and fact.measure.unit and not _OWN_UNIT.search(str(cell)):
            # A unit that is not read here is passed on too, to be refused: feet must not pass for metres.
            words = re.split(r"[\s,;()\[\]]+", re.sub(r"\bin (?=\w)|all.year", "", column.remark))
            if unit := column.remark if is_unit(column.remark) else next(filter(is_unit, words), None):
                column.note(f"Values are in {unit}.")
                if fact.kind == kinds.LENGTHS and re.fullmatch(r"[\d.,;/|& \[\]]+", str(cell)):
                    return [f"{item} {unit}" for item in split_list(str(cell))]
                return _LAST_DIGIT.sub(lambda last: f"{last[0]} {unit}", str(cell))
        return cell

    def _without_additions(self, cell: str, warnings: list[InputWarning]) -> str:
        """Takes off footnote marks, a remark in brackets after a number, and the open end of a period."""
        column, fact, text = self.column, self.fact, tidy(cell)
        if fact.kind != kinds.TEXT and _ERROR.fullmatch(text):
            raise ValueError(f"{quoted(text)} is a spreadsheet's error, not a value. Mend the cell, or empty it.")
        bare = RAISED_MARK.sub("", FOOTNOTE_MARK.sub("", text))
        if fact.kind == kinds.ROUTE and _MARK_ON_A_PORT.search(cell):
            bare = _MARK_ON_A_PORT.sub("", cell)
        if bare != text:
            column.note("Footnote marks were left out.")
        if not (fact.kind.is_ordered or fact.kind == kinds.LENGTHS):
            return cell if bare == text else bare
        if parts := _WITH_REMARK.fullmatch(bare):
            if is_unit(parts[2]):
                return f"{parts[1]} {parts[2]}"
            bare = FOOTNOTE_MARK.sub("", parts[1])
            said = f"{column.heading}: {quoted(text)} was read as {quoted(bare)}, without its remark."
            warnings.append(InputWarning(WarningCause.REMARK, fact.name.text, said))
        if fact.kind == kinds.DATE and (period := _UNTIL_NOW.fullmatch(bare)):
            column.note("A period that still runs is read as its start.")
            return period[1]
        return bare

    def _date(self, cell: object, warnings: list[InputWarning]) -> object:
        column, fact = self.column, self.fact
        if isinstance(cell, datetime) and dates.is_year_as_day(cell, column.epoch):
            cause = "is what a year becomes in a cell that is formatted as a date. Format it as a number."
            raise ValueError(f"{cell.date()} {cause}")
        if day := dates.spreadsheet_day(cell, column.epoch):
            column.note("Five-digit numbers are read as a spreadsheet's day numbers.")
            return day
        if not isinstance(cell, str):
            return cell
        try:
            days = dates.read_date(tidy(cell), column.order)
        except dates.AmbiguousDate as ambiguous:
            column.note(
                "Day and month cannot be told apart, so such dates count as the span between both. Give the date order."
            )
            said = f"{column.heading}: {ambiguous.either}"
            warnings.append(InputWarning(WarningCause.DATE_ORDER, fact.name.text, said))
            return ambiguous.range
        except ValueError:
            return self._bound(cell)
        if dates.has_short_year(cell):
            column.note("It has two-digit years, which are taken to lie at most ten years ahead.")
        return days

    def _bound(self, cell: str) -> object:
        try:
            return ValueReader(self.vocabulary, self.column.order).read(self.fact, cell)
        except dates.AmbiguousDate as ambiguous:
            raise ValueError(f"{ambiguous.either} Write it as YYYY-MM-DD, or give the date order.") from None
