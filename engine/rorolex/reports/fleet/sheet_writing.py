"""Writes the cells of a workbook. Text is always written as text, never as a formula or a link."""

import io
import shutil
import tempfile
import weakref
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from html import escape
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_rowcol_to_cell_fast
from xlsxwriter.worksheet import Worksheet

from rorolex.common.formats import printable
from rorolex.errors import Fault, InputError

CHARACTERS_ACROSS = 140
LINE_HEIGHT, MOST_LINES = 15, 26
MOST_ROWS = 1_048_576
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


@contextmanager
def _in_temporary_folder() -> Iterator[None]:
    """A workbook is put together in memory, so a disk that fails is the one with the temporary files."""
    try:
        yield
    except (OSError, FileCreateError):
        cause = "this folder for temporary files is full or cannot be written. Free it, or set TMPDIR to another."
        raise InputError(Fault(tempfile.gettempdir(), cause)) from None


def _discard(workbook: Any) -> None:
    for sheet in workbook.worksheets():
        with suppress(OSError):
            sheet.row_data_fh.close()  # Windows removes no file that is open
    shutil.rmtree(workbook.tmpdir, ignore_errors=True)


class _Worksheet(Worksheet):  # type: ignore[misc]
    """XlsxWriter searches each text for what `_safe` has removed, which takes a tenth of a long audit's time."""

    def _write_cell(self, row: int, col: int, cell: Any) -> None:
        text = getattr(cell, "string", None) if self.constant_memory else None
        if text is None or "_x" in text or "\ufffe" in text or "\uffff" in text:
            super()._write_cell(row, col, cell)
            return
        place, style = xl_rowcol_to_cell_fast(row, col), cell.format._get_xf_index()
        self.fh.write(
            f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{escape(text, False)}</t></is></c>'
        )


class Book:
    @_in_temporary_folder()
    def __init__(self, title: str, in_memory: bool = True) -> None:
        self.buffer = io.BytesIO()
        options = {"in_memory": True} if in_memory else {"constant_memory": True, "tmpdir": tempfile.mkdtemp()}
        self.workbook = xlsxwriter.Workbook(self.buffer, options)
        if not in_memory:  # the files name the user's ships, so they go even if the work is cut short
            weakref.finalize(self, _discard, self.workbook)
        self.workbook.set_properties({"title": title})
        self._formats: dict[tuple[str, str], Any] = {}
        self._tables: list[tuple[Sheet, int]] = []

    @_in_temporary_folder()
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
        self._tables.append((sheet, len(columns)))
        return sheet

    def style(self, name: str, number_format: str = "") -> Any:
        if (name, number_format) not in self._formats:
            properties = {"valign": "top", "align": "left", "text_wrap": True, **_STYLES.get(name, {})}
            self._formats[name, number_format] = self.workbook.add_format(
                properties | {"num_format": number_format or "General"}
            )
        return self._formats[name, number_format]

    @_in_temporary_folder()
    def close(self) -> bytes:
        for sheet, width in self._tables:
            sheet.worksheet.print_area(0, 0, sheet.rows - 1, len(sheet.widths) - 1)
            sheet.worksheet.autofilter(0, 0, max(sheet.rows - 1, 1), width - 1)
        self.workbook.close()
        return self.buffer.getvalue()


class Sheet:
    """Rows are added from the top down, so that each can leave memory once it is written."""

    def __init__(self, book: Book, worksheet: Any, widths: Sequence[int]) -> None:
        self.widths = widths
        self.fits_rows = True
        self.style = book.style
        self.worksheet = worksheet
        self.rows = 0

    def fix_row_height(self, height: int) -> None:
        """A height of its own keeps a row in memory to the end, which a long sheet cannot afford."""
        self.worksheet.set_default_row(height)
        self.fits_rows = False

    def print_only(self, columns: int) -> None:
        """The columns further right are for the screen, and do not make a row higher."""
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

    @_in_temporary_folder()
    def add(self, cells: Sequence[Cell], height: int | None = None) -> None:
        sheet, row = self.worksheet, self.rows
        if row == MOST_ROWS:
            raise InputError(Fault(sheet.name, f"needs more than Excel's {MOST_ROWS:,} rows. Split the list."))
        self.rows += 1
        if not height and self.fits_rows and (lines := self._lines(cells)) > 1:
            height = LINE_HEIGHT * lines
        if height:
            sheet.set_row(row, height)
        for column, (value, style) in enumerate(cells):
            if value is None or value == "":
                if style != "plain":
                    sheet.write_blank(row, column, None, self.style(style))
            elif isinstance(value, date) and value.year > 1900:
                sheet.write_datetime(row, column, value, self.style(style, "yyyy-mm-dd"))
            elif type(value) in (int, float):
                sheet.write_number(row, column, value, self.style(style))
            else:
                sheet.write_string(row, column, _safe(str(value)[:32_000]), self.style(style))


def _safe(text: str) -> str:
    return text if text.isprintable() else "\n".join(map(printable, text.split("\n")))
