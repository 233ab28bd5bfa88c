"""A long sheet's rows are written by our own code, and must come out as XlsxWriter's do."""

import io
from datetime import date

import openpyxl

from rorolex.reports.fleet.sheet_writing import Book

VALUES = ["=1+1", " <a> & b ", "_x0041_", "one\ntwo", None, 12, 0.1, float("inf"), date(2027, 1, 15), "🚢" * 20_000]


def written(*, in_memory):
    book = Book("Test", in_memory)
    sheet = book.table("Test", [(f"Column {number}", 10) for number in range(len(VALUES))])
    sheet.add_plain(VALUES)
    sheet.add([])
    sheet.add_paragraph("Across the page", 3)
    sheet.add_plain([None, "last"], "needed")
    read = openpyxl.load_workbook(io.BytesIO(book.close()))["Test"]
    cells = [[(cell.data_type, cell.number_format, cell.fill.fgColor.rgb) for cell in row] for row in read]
    return list(read.values), cells, [read.row_dimensions[number].height for number in range(1, 6)]


def test_rows_that_leave_memory_are_like_those_that_stay():
    (values, *looks), (expected, *expected_looks) = written(in_memory=False), written(in_memory=True)
    assert looks == expected_looks
    # openpyxl undoes the escape of a leading underscore only in shared texts.
    assert [
        tuple(cell.replace("_x005F_", "_") if type(cell) is str else cell for cell in row) for row in values
    ] == expected
    assert values[1][0] == "=1+1"
    assert values[1][-1] == "🚢" * 16_000
