"""What is doubtful about a row for the way in which it is shown: hidden, struck through, merged or not calculated."""

from collections.abc import Iterator

from rorolex.common.formats import in_sentence
from rorolex.errors import quoted
from rorolex.facts.input_warnings import InputWarning, WarningCause
from rorolex.facts.values.reader import is_unknown
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.sheets.columns import Column
from rorolex.sheets.layout import ShipTable
from rorolex.sheets.tables import CellMark, Row

_OF_MARKS = {
    CellMark.STRUCK: (WarningCause.STRUCK_CELL, "the cell is struck through, and counts as unknown."),
    CellMark.PARTLY_STRUCK: (WarningCause.STRUCK_CELL, "the part of the cell that is struck through was left out."),
    CellMark.UNCALCULATED: (
        WarningCause.UNCALCULATED,
        "the formula was saved without its result, and counts as unknown. Open the file, recalculate it and save it.",
    ),
    CellMark.INVISIBLE: (WarningCause.HIDDEN_CELL, "the cell's format hides its value, which was used."),
    CellMark.PARTLY_SHOWN: (
        WarningCause.PARTLY_SHOWN,
        "the cell holds more than its format shows, and all of it was used.",
    ),
    CellMark.FROM_LEFT: (
        WarningCause.MERGED_ACROSS,
        "the cell is merged with the one to its left, whose value was used.",
    ),
}


def is_struck(row: Row, sheet: ShipTable, vocabulary: Vocabulary) -> bool:
    """A ship is crossed out by its name, or by all that is said of it."""
    if not row.marks or CellMark.STRUCK not in row.marks.values():
        return False
    own = row.own()
    read = [(column.index, column.meaning.fact) for column in sheet.columns if column.meaning and column.index in own]
    names = [index for index, fact in read if vocabulary.facts[fact].kind == kinds.TEXT]
    return all(row.mark(index) == CellMark.STRUCK for index in names or [index for index, _ in read])


def of_row(row: Row, sheet: ShipTable, *, struck: bool) -> Iterator[InputWarning]:
    if row.number in sheet.hidden_rows:
        text = "The row is hidden or filtered out, and was answered like the others."
        yield InputWarning(WarningCause.HIDDEN_ROW, "", text)
    if struck:
        yield InputWarning(WarningCause.STRUCK_ROW, "", "The row is struck through, and was answered like the others.")
    if 0 < sheet.strange_row < row.number:
        text = f"Row {sheet.strange_row} may head another table. The headings of row {sheet.header_row} were used."
        yield InputWarning(WarningCause.OTHER_TABLE, "", text)


def of_cell(column: Column, fact: str, label: str, cell: object, mark: CellMark | None) -> Iterator[InputWarning]:
    if is_unknown(cell) and mark != CellMark.UNCALCULATED:
        return
    if mark in _OF_MARKS:
        cause, text = _OF_MARKS[mark]
        yield InputWarning(cause, fact, f"{column.heading}: {text}")
    if column.is_loose:
        text = f"{quoted(column.heading)} was read as the {in_sentence(label)}, but may mean something else."
        yield InputWarning(WarningCause.LOOSE_HEADING, fact, text)
    if column.is_hidden:
        yield InputWarning(WarningCause.HIDDEN_CELL, fact, f"{column.heading}: the column is hidden, and was used.")


def of_headings(row: Row, withheld: list[Column], given: set[str]) -> Iterator[InputWarning]:
    for column in withheld:
        if column.withheld and column.withheld.fact not in given and not is_unknown(row.cell(column.index)):
            text = f"{quoted(column.heading)} was not read, since it may mean something else."
            yield InputWarning(WarningCause.QUALIFIED_HEADING, column.withheld.fact, text)
