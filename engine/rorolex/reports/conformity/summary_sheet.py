"""The first sheet of an audit's workbook."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rorolex.reports.fleet.sheet_writing import Book


def add_summary(book: "Book", title: str, sections: Mapping[str, Sequence[str]]) -> None:
    sheet = book.sheet("Summary", [105], gridlines=False)
    sheet.add_plain([title], "title")
    for heading, lines in sections.items():
        if heading and lines:
            sheet.add([(heading, "section")], height=28)
        for line in lines:
            sheet.add_plain([line], "paragraph")
