"""Finds the rows of headings in a table, and joins two rows of them into one."""

import re
from typing import NamedTuple

from rorolex.facts.headings import meaning_of
from rorolex.facts.values.reader import is_unknown
from rorolex.sheets.columns import ColumnHeading, Headings, heading_text
from rorolex.sheets.tables import CellMark, Row
from rorolex.sheets.text_tables import HEADER_SEARCH

_UNIT = re.compile(r"[(\[].*[)\]]|c?m|mm|%|kg|ft|number|count|yes/no|[dmy/.-]{4,}", re.IGNORECASE)
_FIGURE = re.compile(r"\s*[-+<>]?\d")


class HeaderRows(NamedTuple):
    """The positions of its rows in the table, the end excluded."""

    start: int
    main: int
    end: int
    headings: list[ColumnHeading]


def is_figure(cell: object) -> bool:
    return bool(_FIGURE.match(cell)) if isinstance(cell, str) else cell is not None


def _is_words(row: Row) -> bool:
    return not any(map(is_figure, row.own().values()))


def reads_as_headings(row: Row, headings: Headings) -> bool:
    known = headings.count_known(row.cells)
    return known >= 3 or (known == 2 and len(row.own()) <= 4)


def first_header(rows: list[Row], headings: Headings, least: int) -> int | None:
    """The position of the first table's headings, of which at least `least` must be known."""
    opening = rows[:HEADER_SEARCH]
    scores = [
        0 if _is_a_ship(position, opening, headings) else headings.count_known(row.cells)
        for position, row in enumerate(opening)
    ]
    if max(scores, default=0) < least:
        return None
    best = scores.index(max(scores))
    # A later table may have more known headings than the first.
    for position, row in enumerate(opening[: max(best - 1, 0)]):
        heads_rows = len(opening[position + 1].own()) * 2 > len(row.own()) and scores[position + 1] < 2
        is_form = any(str(cell).endswith(":") for cell in row.cells)
        if scores[position] >= 2 and reads_as_headings(row, headings) and heads_rows and not is_form:
            return position
    return best


def _is_a_ship(position: int, rows: list[Row], headings: Headings) -> bool:
    """A word such as 'Ferry' or 'HSC' in a ship's row does not make it the headings, below a row that could be."""
    row = rows[position]
    own = row.own()
    known = [index for index, cell in own.items() if headings.known([cell])]
    if not known or len(known) > 2 or len(own) < 2 or len(known) == len(own):
        return False
    if not any(len(earlier.own()) >= len(own) and _is_words(earlier) for earlier in rows[:position]):
        return False
    recurs = any(other is not row and other.cell(index) == own[index] for other in rows for index in known)
    follows_directly = rows[position - 1].number == row.number - 1 and len(rows[position - 1].own()) >= len(own)
    return recurs or not _is_words(row) or (len(known) == 1 and follows_directly)


def likely_header(rows: list[Row]) -> int:
    """Where no heading is known: the first row that is nearly as wide as any, and preferably one of words."""
    widths = [len(row.own()) for row in rows[:HEADER_SEARCH]]
    wide = [position for position, width in enumerate(widths) if width * 3 >= max(widths) * 2]
    return next((position for position in wide[:2] if _is_words(rows[position])), wide[0])


def header_at(position: int, rows: list[Row], headings: Headings, floor: int = 0) -> HeaderRows:
    """Takes in a second row of headings above or below, and a row of units. Rows before `floor` are another table's."""
    row, start, end = rows[position], position, position + 1
    if end < len(rows) and _are_subheadings(row, rows[end], headings):
        found, end = _joined(row, rows[end]), end + 1
    elif position > floor and _are_groups(rows[position - 1], row):
        found, start = _joined(rows[position - 1], row), position - 1
    else:
        found = [ColumnHeading(heading_text(cell)) for cell in row.cells]
    if end < len(rows) and _is_row_of_units(rows[end]):
        for index, cell in rows[end].own().items():
            if index < len(found) and not is_unknown(cell):
                found[index] = found[index]._replace(unit=heading_text(cell).strip("()[] "))
        end += 1
    return HeaderRows(start, position, end, found)


def _is_row_of_units(row: Row) -> bool:
    filled = [str(cell).strip() for cell in row.own().values() if not is_unknown(cell)]
    return bool(filled) and all(map(_UNIT.fullmatch, filled))


def _groups(upper: Row, lower: Row) -> list[str]:
    """The upper row's heading over each column. Where nothing is merged, one runs on over the blanks to its right."""
    groups: list[str] = []
    has_merges = CellMark.FROM_LEFT in (upper.marks or {}).values()
    for index in range(max(len(upper.cells), len(lower.cells))):
        text = heading_text(upper.cell(index))
        runs_on = not text and not has_merges and index and all(map(heading_text, map(lower.cell, (index - 1, index))))
        groups.append(groups[-1] if runs_on else text)
    return groups


def _joined(upper: Row, lower: Row) -> list[ColumnHeading]:
    found = []
    for index, group in enumerate(_groups(upper, lower)):
        text = heading_text(lower.cell(index))
        found.append(ColumnHeading(text, group) if text and text != group else ColumnHeading(group))
    return found


def _are_subheadings(upper: Row, lower: Row, headings: Headings) -> bool:
    if lower.number != upper.number + 1 or lower.fault or _is_row_of_units(lower) or lower.cells == upper.cells:
        return False
    if any(
        lower.mark(index) == CellMark.FROM_ABOVE and headings.known([cell]) for index, cell in enumerate(lower.cells)
    ):
        return True
    own, groups = lower.own(), _groups(upper, lower)
    if not own or not _is_words(lower):
        return False
    known = headings.count_known(lower.cells)
    if known >= 2 and known * 2 >= len(own) and len(upper.own()) > 1:
        return True
    # Under a merged or a blank heading, a ship's cells could pass for subheadings, but not with its first cell empty.
    grouped = {index for index in own if groups[index] and groups.count(groups[index]) > 1}
    rest = (str(cell).strip() for index, cell in own.items() if index not in grouped)
    if grouped and min(upper.own(), default=0) not in own and all(map(_UNIT.fullmatch, rest)):
        return True
    wrapped = (f"{groups[index]} {cell}" for index, cell in own.items() if groups[index] and not is_unknown(cell))
    return any(meaning_of(text, headings.vocabulary) and text.split()[-1].isalpha() for text in wrapped)


def _are_groups(upper: Row, lower: Row) -> bool:
    """A title stands alone at the left, and a form's labels end in colons. Neither heads a group of columns."""
    own = upper.own()
    if upper.number != lower.number - 1 or upper.fault or not own or not _is_words(upper):
        return False
    if any(str(cell).rstrip().endswith(":") for cell in own.values()):
        return False
    return len(own) > 1 or min(own) > min(lower.own(), default=0)
