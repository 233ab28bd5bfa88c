"""A table of cells, and the limits on its size."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from rorolex.errors import Fault, InputError
from rorolex.facts.values.dates import EPOCH_1900
from rorolex.places.settling import PLACES_SHEET

MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 10_000_000
MAX_FORMULAS = 1000  # of one sheet, whose text is kept
TRUTH_FORMAT = '"TRUE";"TRUE";"FALSE"'  # LibreOffice shows a truth value without it as 1 or 0
FILL_IN_SHEET = "Facts needed"  # in our own workbooks, the sheet that holds the ships' facts
SHIPS_SHEET, DUTIES_SHEET, WHOLE_LIST_SHEET, RECORD_SHEET = "Ships", "Duties", "Whole list", "Record"
READ_BESIDE_FACTS = (PLACES_SHEET, SHIPS_SHEET, DUTIES_SHEET, WHOLE_LIST_SHEET, RECORD_SHEET)
RESULT_SHEETS = ("Summary", "Changes", "Reasons", "How it was read", "Lists")  # these are written afresh each time
OUR_SHEETS = (FILL_IN_SHEET, *READ_BESIDE_FACTS, *RESULT_SHEETS)


class CellMark(Enum):
    """What a cell's value alone does not tell."""

    STRUCK = auto()
    PARTLY_STRUCK = auto()
    UNCALCULATED = auto()
    INVISIBLE = auto()
    PARTLY_SHOWN = auto()  # its format rounds a number, or leaves a date's year out
    FROM_ABOVE = auto()  # it is covered by a merged cell that starts in an earlier row
    FROM_LEFT = auto()


class Marked(NamedTuple):
    value: object
    mark: CellMark


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[object]
    fault: str = ""  # why its cells cannot be trusted
    marks: dict[int, CellMark] | None = None

    def cell(self, index: int) -> object:
        return self.cells[index] if index < len(self.cells) else None

    def mark(self, index: int) -> CellMark | None:
        return self.marks.get(index) if self.marks else None

    def own(self) -> dict[int, object]:
        """The cells that were typed in this row, by column."""
        filled = {index: cell for index, cell in enumerate(self.cells) if not is_blank(cell)}
        if not self.marks:
            return filled
        return {index: cell for index, cell in filled.items() if self.mark(index) not in _COVERED}


_COVERED = (CellMark.FROM_ABOVE, CellMark.FROM_LEFT)


def is_blank(cell: object) -> bool:
    return cell is None or cell == "" or (isinstance(cell, str) and cell.isspace())


class Merge(NamedTuple):
    """Rows are counted from 1 and columns from 0. Both ends belong to the range."""

    top: int
    bottom: int
    left: int
    right: int


class ExtraKind(Enum):
    FORMULA = "Formula"
    COMMENT = "Comment"
    LINK = "Link"
    NOTE = "Note"


class Extra(NamedTuple):
    """Something that a user wrote and that gives no value."""

    row: int
    column: int
    kind: ExtraKind
    text: str


class FormattedNumber(NamedTuple):
    """A number as it is stored, where a row has what it shows."""

    number: float
    code: str


@dataclass(eq=False)
class RawTable:
    name: str
    rows: list[Row] = field(default_factory=list)
    hidden: bool = False
    delimited: bool = False  # in delimited text, a cell beyond the last heading betrays a stray separator
    keys: list[object] | None = None  # the headings of JSON, where every row is a ship, even an empty one
    skipped: bool = False  # it was not asked for, so its rows were not read
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    epoch: int = EPOCH_1900  # the day from which the workbook counts its dates
    extras: list[Extra] = field(default_factory=list)
    formatted: dict[tuple[int, int], FormattedNumber] = field(default_factory=dict)  # by row and column
    has_drawings: bool = False

    def add_formula(self, row: int, column: int, text: str) -> None:
        # LibreOffice saves a plain truth value as a formula.
        if len(self.extras) < MAX_FORMULAS and text not in ("=TRUE()", "=FALSE()"):
            self.extras.append(Extra(row, column, ExtraKind.FORMULA, text))


@dataclass
class Budget:
    """Counts what a file has cost, over all the sheets that are wanted, and refuses it past the limits."""

    file: str
    only: str | None = None  # the one sheet that is wanted
    beside_facts: tuple[str, ...] = READ_BESIDE_FACTS
    is_register: bool = False
    rows: int = 0
    cells: int = 0
    unpacked: int = 0  # bytes

    def prefer_fill_in_sheet(self, names: Collection[str | None]) -> None:
        if not self.only and FILL_IN_SHEET in names:
            self.only = FILL_IN_SHEET
            self.is_register = RECORD_SHEET in names or WHOLE_LIST_SHEET in names
        if WHOLE_LIST_SHEET not in names and RECORD_SHEET not in names:  # the first version keeps nothing else
            self.beside_facts = (PLACES_SHEET,) if self.only else ()

    def table(self, name: str, *, hidden: bool, epoch: int = EPOCH_1900) -> RawTable:
        is_wanted = name == self.only if self.only else not hidden
        goes_with_it = self.only in (None, FILL_IN_SHEET) and name in self.beside_facts
        is_own = self.is_register and not hidden and name not in OUR_SHEETS
        return RawTable(name, hidden=hidden, skipped=not (is_wanted or goes_with_it or is_own), epoch=epoch)

    def add(self, table: RawTable, number: int, cells: list[object], fault: str = "") -> None:
        self.cells += len(cells) + 1
        while cells and is_blank(cells[-1]):
            cells.pop()
        marks = None
        if Marked in map(type, cells):
            marks = {index: cell.mark for index, cell in enumerate(cells) if isinstance(cell, Marked)}
            cells = [cell.value if isinstance(cell, Marked) else cell for cell in cells]
        if cells or fault or table.keys is not None:
            table.rows.append(Row(number, cells, fault, marks))
            self.rows += 1
        self.check(len(cells))

    def merge(self, table: RawTable, merges: list[Merge]) -> None:
        """Gives a merged cell's value to every cell that it covers, in the rows that hold anything of their own."""
        numbers = [row.number for row in table.rows] if merges else []
        for top, bottom, left, right in merges:
            first, end = bisect_left(numbers, top), bisect_right(numbers, bottom)
            if first == end or numbers[first] != top or left >= MAX_COLUMNS:
                continue
            value, mark = table.rows[first].cell(left), table.rows[first].mark(left)
            right = min(right, MAX_COLUMNS - 1)
            self.cells += (end - first) * (right + 1)
            self.check(0)
            for position in range(first, end):
                row = table.rows[position]
                marks = row.marks or {}
                row.cells.extend([None] * (right + 1 - len(row.cells)))
                row.cells[left : right + 1] = [value] * (right + 1 - left)
                marks |= dict.fromkeys(range(left + 1, right + 1), CellMark.FROM_LEFT)
                if position > first:
                    marks[left] = mark or CellMark.FROM_ABOVE
                table.rows[position] = row._replace(marks=marks)

    def check(self, columns: int, coming_rows: int = 0) -> None:
        for amount, limit, what in (
            (self.rows + coming_rows, MAX_ROWS, "rows"),
            (columns, MAX_COLUMNS, "columns"),
            (self.cells, MAX_CELLS, "cells"),
        ):
            if amount > limit:
                cause = f"has more than {limit:,} {what}. Split it, or delete what is not needed."
                raise InputError(Fault(self.file, cause))
