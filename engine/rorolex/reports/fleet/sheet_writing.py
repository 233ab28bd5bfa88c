"""Writes the cells of a workbook. Text is always written as text, never as a formula or a link."""

import io
import shutil
import tempfile
import weakref
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from datetime import date
from functools import cache, partial
from math import isfinite
from typing import Any, ParamSpec, TypeVar

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from rorolex.common.formats import printable
from rorolex.errors import Fault, InputError

T = TypeVar("T")
Given = ParamSpec("Given")
CHARACTERS_ACROSS = 140
LINE_HEIGHT, MOST_LINES = 15, 26
MOST_ROWS, MOST_CHARACTERS = 1_048_576, 32_000
_LAST_COLUMN = 1023  # that of older LibreOffice
NAVY = "#1F3A5F"
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {"bottom": 1, "bottom_color": "#D7DCE3"},
    "title": {"bold": True, "font_size": 15, "font_color": NAVY, "text_wrap": False},
    "section": {"bold": True, "font_size": 12, "font_color": NAVY, "text_wrap": False},
    "line": {"text_wrap": False},
    "heading": {"bold": True, "font_color": "white", "bg_color": NAVY, "valign": "vcenter"},
    "applies": {"bg_color": "#DDF0E0"},
    "advice": {"bg_color": "#DCEBF7", "italic": True},
    "paragraph": {},
    "joined": {"italic": True, "font_color": NAVY},
    "undetermined": {"bg_color": "#FFF3CD"},
    "standard_open": {"bg_color": "#FFF3CD"},
    "not_held": {"bg_color": "#FFF3CD"},
    "gap": {"bg_color": "#F6D9EC"},
    "refused": {"bg_color": "#F8D7DA"},
    "needed": {"bg_color": "#FFE08A"},
    "to_fill": {"bg_color": "#FFF8E1", "border": 1, "border_color": "#B9C1CC"},
    "useful": {"bg_color": "#FFF8E1"},
}
_UNWRAPPED = {name for name, style in _STYLES.items() if style.get("text_wrap") is False}
Cell = tuple[object, str]  # a value and the name of its style
_Filled = tuple[int, str | float | date, Any]  # a column, its value and its format
_letters = cache(xl_col_to_name)


def _in_temporary_folder(write: Callable[Given, T]) -> Callable[Given, T]:
    """A workbook is put together in memory, so a disk that fails is the one with the temporary files."""

    def guarded(*arguments: Given.args, **named: Given.kwargs) -> T:
        try:
            return write(*arguments, **named)
        except (OSError, FileCreateError):
            cause = "this folder for temporary files is full or cannot be written. Free it, or set TMPDIR to another."
            raise InputError(Fault(tempfile.gettempdir(), cause)) from None

    return guarded


def _format(workbook: Any, style: str, number_format: str = "") -> Any:
    properties = {"valign": "top", "align": "left", "text_wrap": True, **_STYLES.get(style, {})}
    return workbook.add_format(properties | {"num_format": number_format or "General"})


def _discard(workbook: Any) -> None:
    for sheet in workbook.worksheets():
        with suppress(OSError):
            sheet.row_data_fh.close()  # Windows removes no file that is open
    shutil.rmtree(workbook.tmpdir, ignore_errors=True)


class _Worksheet(Worksheet):  # type: ignore[misc]
    """XlsxWriter checks, stores and searches each cell in turn, which takes a seventh of a long audit's time."""

    def write_cells(self, row: int, height: int, cells: list[_Filled]) -> None:
        # The first row may get comments later, and a merged one has cells already. Both must wait in the table.
        if not self.constant_memory or row == 0 or row in self.table:
            for column, value, style in cells:
                write = self.write_string if value and isinstance(value, str) else self.write
                write(row, column, value, style)
        elif cells:
            if self.table:
                self._write_single_row()
            self._check_dimensions(row, cells[0][0])
            self._check_dimensions(row, cells[-1][0])
            self.fh.write(self._row_xml(row, height, cells))
            self.previous_row = row + 1

    def _row_xml(self, row: int, height: int, cells: list[_Filled]) -> str:
        number, size = str(row + 1), f' ht="{height}" customHeight="1"' if height != LINE_HEIGHT else ""
        parts = [f'<row r="{number}"{size}>']
        for column, value, style in cells:
            start = f'<c r="{_letters(column)}{number}" s="{style.xf_index or style._get_xf_index()}"'
            if value == "":
                parts.append(f"{start}/>")
            elif isinstance(value, str):
                text = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
                if "_x" in text:
                    text = self._escape_control_characters(text)
                parts.append(f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>')
            else:
                amount = self._convert_date_time(value) if isinstance(value, date) else value
                parts.append(f"{start}><v>{amount:.16G}</v></c>")
        return "".join(parts) + "</row>"


class Book:
    @_in_temporary_folder
    def __init__(self, title: str, in_memory: bool = True) -> None:
        self.buffer = io.BytesIO()
        options = {"in_memory": True} if in_memory else {"constant_memory": True, "tmpdir": tempfile.mkdtemp()}
        self.workbook = xlsxwriter.Workbook(self.buffer, options)
        if not in_memory:  # the files name the user's ships, so they go even if the work is cut short
            weakref.finalize(self, _discard, self.workbook)
        self.workbook.set_properties({"title": title})
        self.style = cache(partial(_format, self.workbook))
        self._tables: list[tuple[Sheet, int]] = []

    @_in_temporary_folder
    def sheet(self, name: str, widths: Sequence[int], *, gridlines: bool = True) -> "Sheet":
        sheet = self.workbook.add_worksheet(name, _Worksheet)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.set_footer("&C&A, page &P of &N")
        sheet.hide_gridlines(1 if gridlines else 2)
        return Sheet(self, sheet, widths)

    def table(self, name: str, columns: Sequence[tuple[str, int]], frozen: int = 0) -> "Sheet":
        sheet = self.sheet(name, [width for _, width in columns])
        sheet.add([(heading, "heading") for heading, _ in columns])
        sheet.worksheet.freeze_panes(1, frozen)
        sheet.worksheet.repeat_rows(0)
        sheet.worksheet.hide_gridlines(0)  # an empty cell is not written, so only the grid rules it on paper
        self._tables.append((sheet, len(columns)))
        return sheet

    @_in_temporary_folder
    def close(self) -> bytes:
        for sheet, width in self._tables:
            if sheet.printed_columns:
                sheet.worksheet.print_area(0, 0, sheet.rows - 1, sheet.printed_columns - 1)
            else:  # a file cannot say that a sheet is not printed, but it can give it an area with nothing in it
                sheet.worksheet.print_area(0, _LAST_COLUMN, 0, _LAST_COLUMN)
            sheet.worksheet.autofilter(0, 0, max(sheet.rows - 1, 1), width - 1)
        self.workbook.close()
        return self.buffer.getvalue()


class Sheet:
    """Rows are added from the top down, so that each can leave memory once it is written."""

    def __init__(self, book: Book, worksheet: Any, widths: Sequence[int]) -> None:
        self.widths = widths
        self.fits_rows, self.usual_height = True, LINE_HEIGHT
        self.printed_columns = len(widths)
        self.style = book.style
        self.worksheet = worksheet
        self.rows = 0

    def fix_row_height(self, height: int) -> None:
        """A height of its own keeps a row in memory to the end, which a long sheet cannot afford."""
        self.worksheet.set_default_row(height)
        self.fits_rows, self.usual_height = False, height

    def fit_rows_to(self, columns: int) -> None:
        """The columns further right do not make a row higher."""
        self.widths = self.widths[:columns]

    def add_plain(self, values: Iterable[object], style: str = "plain") -> None:
        self.add([(value, style) for value in values])

    def add_paragraph(self, text: str, columns: int) -> None:
        """Text that runs across the page. A merged cell does not grow by itself, so its height is estimated."""
        self.worksheet.merge_range(self.rows, 0, self.rows, columns - 1, "", self.style("paragraph"))
        self.add([(text, "paragraph")], LINE_HEIGHT * (1 + min(len(text) // CHARACTERS_ACROSS, MOST_LINES)))

    def _lines(self, cells: Sequence[Cell]) -> int:
        """Not every program fits a row to its wrapped text, so the lines are estimated."""
        most = 1
        for (value, style), width in zip(cells, self.widths, strict=False):
            if isinstance(value, str) and style not in _UNWRAPPED and (len(value) >= width or "\n" in value):
                most = max(most, sum(1 + len(line) // width for line in value.split("\n")))
        return min(most, MOST_LINES)

    @_in_temporary_folder
    def add(self, cells: Sequence[Cell], height: int | None = None) -> None:
        sheet, row = self.worksheet, self.rows
        if row == MOST_ROWS:
            raise InputError(Fault(sheet.name, f"needs more than Excel's {MOST_ROWS:,} rows. Split the list."))
        self.rows += 1
        if not height and self.fits_rows and (lines := self._lines(cells)) > 1:
            height = LINE_HEIGHT * lines
        if height:
            sheet.set_row(row, height)
        filled: list[_Filled] = []
        for column, (value, style) in enumerate(cells):
            if value is None or value == "":
                if style != "plain":
                    filled.append((column, "", self.style(style)))
            elif isinstance(value, date) and value.year > 1900:
                filled.append((column, value, self.style(style, "yyyy-mm-dd")))
            elif (type(value) is int or type(value) is float) and isfinite(value):
                filled.append((column, value, self.style(style)))
            else:
                filled.append((column, _safe(str(value)), self.style(style)))
        sheet.write_cells(row, height or self.usual_height, filled)


def _safe(text: str) -> str:
    if not text.isprintable():
        text = "\n".join(map(printable, text.split("\n")))
    if len(text) > MOST_CHARACTERS // 2:  # Excel counts a rare character, such as an emoji, as two
        return text.encode("utf-16-le")[: 2 * MOST_CHARACTERS].decode("utf-16-le", "ignore")
    return text
