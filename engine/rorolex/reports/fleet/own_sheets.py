"""Copies the user's own cells and sheets into the next workbook."""

import re
from collections.abc import Sequence
from datetime import date

from rorolex.common.formats import printable
from rorolex.reports.fleet.sheet_writing import MOST_ROWS, Book, Cell, Sheet
from rorolex.sheets.cells import typed_text
from rorolex.sheets.own_work import SET_ASIDE_HEADINGS, SET_ASIDE_SHEET, OwnWork
from rorolex.sheets.tables import OUR_SHEETS, TRUTH_FORMAT, FormattedNumber

_SET_ASIDE_WIDTHS = (20, 16, 8, 30, 10, 70)
_LONGEST_NAME = 31
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\]")


def own_cell(cell: object) -> Cell:
    return cell if isinstance(cell, date | str | int | float | FormattedNumber) else typed_text(cell), "plain"


def add_with_own_cells(sheet: Sheet, cells: Sequence[Cell]) -> None:
    """A number keeps the user's format, and a tick stays a truth value."""
    for column, (value, style) in enumerate(cells):
        if isinstance(value, FormattedNumber):
            sheet.worksheet.write_number(sheet.rows, column, value.number, sheet.style(style, value.code))
        elif isinstance(value, bool):
            sheet.worksheet.write_boolean(sheet.rows, column, value, sheet.style(style, TRUTH_FORMAT))
    sheet.add([(None, style) if type(value) in (FormattedNumber, bool) else (value, style) for value, style in cells])


def add_own_sheets(book: Book, work: OwnWork) -> None:
    taken = {name.lower() for name in (*OUR_SHEETS, SET_ASIDE_SHEET, "History")}  # Excel reserves the last
    for table in work.sheets:
        width = max(len(row.cells) for row in table.rows)
        sheet = book.sheet(_free_name(table.name, taken), [24] * width)
        for row in table.rows:
            sheet.rows = min(max(sheet.rows, row.number - 1), MOST_ROWS)
            typed = row.own()
            cells = (table.formatted.get((row.number, column), typed.get(column)) for column in range(len(row.cells)))
            add_with_own_cells(sheet, list(map(own_cell, cells)))
    if work.set_aside:
        sheet = book.table(SET_ASIDE_SHEET, list(zip(SET_ASIDE_HEADINGS, _SET_ASIDE_WIDTHS, strict=True)))
        for line in work.set_aside:
            add_with_own_cells(sheet, list(map(own_cell, line)))


def _free_name(wanted: str, taken: set[str]) -> str:
    name = wanted = _NOT_IN_A_NAME.sub(" ", printable(wanted))[:_LONGEST_NAME].strip("' ") or "Sheet"
    number = 1
    while name.lower() in taken:
        number += 1
        name = f"{wanted[: _LONGEST_NAME - len(f' ({number})')]} ({number})"
    taken.add(name.lower())
    return name
