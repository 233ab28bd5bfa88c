"""Reads the columns that a reviewer fills in on a checklist."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from rorolex.common.formats import listed, printable
from rorolex.common.spelling import fold
from rorolex.errors import Fault, InputError, quoted
from rorolex.facts.reading import read_on
from rorolex.sheets.tables import Budget, CellMark, is_blank
from rorolex.sheets.workbooks import read_tables

DECISION, NAME, DATE, NOTE, FINGERPRINT = HEADINGS = "Agree or object", "Name", "Date", "Note", "Fingerprint"
_OBJECTS = {"agree": False, "agreed": False, "object": True, "objected": True}


class FilledRow(NamedTuple):
    place: str
    answer: str
    by: str
    day: object
    note: str
    fingerprint: str

    def decision(self) -> tuple[bool, date | None]:
        """Whether the reviewer objects, and on which day."""
        if fold(self.answer) not in _OBJECTS:
            found = quoted(self.answer) if self.answer else "only a note"
            raise InputError(Fault(DECISION, f"write agree or object. The row has {found}."))
        return _OBJECTS[fold(self.answer)], None if is_blank(self.day) else read_on(self.day, DATE)


def _count_headings(cells: list[object]) -> int:
    return sum(cell in HEADINGS for cell in cells)


def filled_rows(name: str, content: bytes) -> Iterator[FilledRow]:
    """Columns are found by their headings, so the sheet may be sorted, and columns may be added or moved."""
    for table in read_tables(content, Budget(name), _count_headings, None, []):
        top = next((row for row in table.rows if set(HEADINGS) <= set(row.cells)), None)
        if top is None:
            continue
        columns = [top.cells.index(heading) for heading in HEADINGS]
        for row in table.rows[table.rows.index(top) + 1 :]:
            cells = [None if row.mark(column) is CellMark.STRUCK else row.cell(column) for column in columns]
            answer, by, _, note, fingerprint = ("" if is_blank(cell) else str(cell).strip() for cell in cells)
            if answer or note:
                place = f"row {row.number} ({printable(str(row.cell(0)))[:60]})"
                yield FilledRow(place, answer, by, cells[2], note, fingerprint)
        return
    raise InputError(Fault(name, f"is not a checklist: no sheet has the headings {listed(map(quoted, HEADINGS))}."))
