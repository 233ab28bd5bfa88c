"""Workbooks of Excel 97 to 2003."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from rorolex.facts.values.dates import EPOCH_1900, EPOCH_1904
from rorolex.sheets.formats.appearance import Look, shown_number, shown_text, struck
from rorolex.sheets.tables import Budget, Merge, RawTable


def read_xls(content: bytes, budget: Budget) -> Iterator[RawTable]:
    # Without a log of its own, xlrd prints its warnings among the results.
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    epoch = EPOCH_1904 if book.datemode else EPOCH_1900
    for sheet in book.sheets():
        table = budget.table(sheet.name, hidden=bool(sheet.visibility), epoch=epoch)
        if not table.skipped:
            for row in range(sheet.nrows):
                budget.add(table, row + 1, [_value(sheet, row, column, epoch) for column in range(sheet.row_len(row))])
            table.hidden_rows = {row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden}
            table.hidden_columns = {column for column, about in sheet.colinfo_map.items() if about.hidden}
            merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
            budget.merge(table, merges)
        yield table


def _look(font: Any) -> Look:
    return Look(raised=font.escapement == 1, struck=bool(font.struck_out))


def _value(sheet: Any, row: int, column: int, epoch: int) -> object:
    book, cell = sheet.book, sheet.cell(row, column)
    style, value = book.xf_list[cell.xf_index], cell.value
    if runs := sheet.rich_text_runlist_map.get((row, column)):
        starts, fonts = zip((0, style.font_index), *runs, strict=True)
        pieces = zip(starts, (*starts[1:], None), fonts, strict=True)
        return shown_text((value[start:end], _look(book.font_list[font])) for start, end, font in pieces)
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        form = book.format_map.get(style.format_key)
        usual = "d-m-y" if cell.ctype == xlrd.XL_CELL_DATE else "General"
        value = shown_number(float(value), (form and form.format_str) or usual, epoch)
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#VALUE!")
    return struck(value) if book.font_list[style.font_index].struck_out else value
