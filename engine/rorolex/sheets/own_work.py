"""What a user has put into a workbook beside the ships' facts. The next workbook keeps it, or says that it does not."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from rorolex.common.formats import listed
from rorolex.errors import quoted
from rorolex.sheets.cells import typed_text
from rorolex.sheets.columns import column_letter
from rorolex.sheets.register import cell_text
from rorolex.sheets.tables import Extra, ExtraKind, RawTable, Row

SET_ASIDE_SHEET = "Set aside"
SET_ASIDE_HEADINGS = ("File", "Sheet", "Cell", "Its row begins with", "What", "Text")
PLACES_SHOWN = 5
_FATES = {
    ExtraKind.FORMULA: "Formulas are replaced by their values",
    ExtraKind.COMMENT: "Comments are taken off their cells",
    ExtraKind.LINK: "Links become plain text",
    ExtraKind.NOTE: "Notes outside the tables are not read",
}


@dataclass
class OwnWork:
    sheets: list[RawTable] = field(default_factory=list)  # these are copied
    set_aside: list[list[object]] = field(default_factory=list)  # the rows of that sheet, old and new
    changes: list[str] = field(default_factory=list)  # how the next workbook will differ, in words


def own_work(file: str, tables: Iterable[RawTable], own: list[RawTable]) -> OwnWork:
    """`own` has those of the `tables` that are neither read nor written afresh."""
    work, places = OwnWork(), defaultdict[ExtraKind, list[str]](list)
    if skipped := [quoted(table.name) for table in own if table.skipped]:
        work.changes.append(f"These sheets will not be in the next workbook: {listed(skipped)}.")
    for table in own:
        if table.rows and tuple(table.rows[0].cells[: len(SET_ASIDE_HEADINGS)]) == SET_ASIDE_HEADINGS:
            work.set_aside += [row.cells for row in table.rows[1:]]
        elif table.rows:
            work.sheets.append(table)
    for table in tables:
        if table.has_drawings:
            work.changes.append(f"The pictures and charts on {quoted(table.name)} will not be in the next workbook.")
        rows = {row.number: row for row in table.rows} if table.extras else {}
        cells = defaultdict[ExtraKind, list[str]](list)
        for number, column, kind, text in table.extras:
            cells[kind].append(f"{column_letter(column)}{number}")
            work.set_aside.append([file, table.name, cells[kind][-1], _beginning(rows.get(number)), kind.value, text])
        for kind, found in cells.items():
            shown = [*found[:PLACES_SHOWN], "more"] if found[PLACES_SHOWN:] else found
            places[kind].append(f"{listed(shown)} on {quoted(table.name)}")
    fates = [f"{_FATES[kind]}: {'; '.join(found)}." for kind, found in places.items()]
    if fates:
        work.changes.append(" ".join([*fates, f"The next workbook has their text on the sheet '{SET_ASIDE_SHEET}'."]))
    return work


def _beginning(row: Row | None) -> str:
    """Rows move from one workbook to the next, so a row's number would not find its ship again."""
    return "; ".join(map(typed_text, list(row.own().values())[:2]))[:100] if row else ""


def notes_in(rows: Iterable[Row]) -> list[Extra]:
    return [
        Extra(row.number, column, ExtraKind.NOTE, typed_text(cell))
        for row in rows
        for column, cell in row.own().items()
    ]


def notes_beside_values(table: RawTable, ours: Collection[str]) -> list[Extra]:
    """On a sheet of names and values, all that is neither such a pair nor written by us."""
    pairs = {row.number for row in table.rows if row.own().keys() >= {0, 1}}
    notes = (note for note in notes_in(table.rows[1:]) if note.column > 1 or note.row not in pairs)
    return [note for note in notes if cell_text(note.text) not in ours]
