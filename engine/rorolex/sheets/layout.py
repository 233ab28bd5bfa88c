"""Divides a table as people lay it out: headings, ships, further tables, and the titles, totals and remarks between."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from rorolex.common.formats import printable
from rorolex.common.spelling import fold
from rorolex.facts.headings import Meaning
from rorolex.facts.values.reader import is_unknown
from rorolex.language import kinds
from rorolex.sheets.columns import Column, ColumnHeading, Headings, heading_text
from rorolex.sheets.header_rows import HeaderRows, first_header, header_at, is_figure, reads_as_headings
from rorolex.sheets.tables import CellMark, FormattedNumber, RawTable, Row, is_blank

_TOTALS = fold(
    "total totals sum count average summe gesamt gesamtsumme insgesamt zwischensumme ialt samlet totalt summa totaal "
    "subtotaal totale totali totaux somme yhteensä yht kaikki σύνολο σύνολα razem suma ogółem łącznie soma totales"
).split()
_TOTAL = re.compile(
    rf"(grand |sub ?|sous |fleet |γενικο )?({'|'.join(_TOTALS)}|i alt|til sammen)"
    r"( general| geral| generale| fleet| capacity)?( \d+)?( ships| vessels| ferries)?(?P<of> .+)?"
)
_REMARK = re.compile(
    r"[*©#`†¹²³]|\[\d+\]|(sources?|notes?|quelle|kilde|källa|bron|lähde|fonte|fuente|πηγή|źródło)\b|page \d|"
    r"(generated|exported|printed|prepared|last updated|end of)\b",
    re.IGNORECASE,
)
_RULING = re.compile(r"[-–—=_:+|\s]+")
_OF_ONE_SHIP = (kinds.PLACE, kinds.ROUTE)


@dataclass
class ShipTable:
    """One table of ships. A sheet of a workbook may hold several."""

    name: str
    header_row: int  # 0 for JSON, whose headings are its keys
    columns: list[Column]
    rows: list[Row]
    set_aside: list[Row]
    hidden_rows: set[int] = field(default_factory=set)
    formatted: dict[tuple[int, int], FormattedNumber] = field(default_factory=dict)
    strange_row: int = 0  # a row among the ships that looks like headings, none of which is known
    own_columns: dict[int, str] = field(default_factory=dict)  # those that give no fact, each with a heading of its own


def sheets_of(table: RawTable, headings: Headings, least: int) -> list[ShipTable]:
    """The tables of ships in a sheet. There are none if no row has `least` known headings."""
    if table.keys is not None:
        columns = headings.columns([ColumnHeading(heading_text(key)) for key in table.keys], set())
        return [ShipTable(table.name, 0, columns, table.rows, [])]
    position = first_header(table.rows, headings, least)
    if position is None:
        return []
    headers = list(_headers(position, table.rows, headings))
    sheets, aside = list[ShipTable](), table.rows[: headers[0].start]
    for header, end in zip(headers, [*(header.start for header in headers[1:]), len(table.rows)], strict=True):
        body = table.rows[header.end : end]
        if end < len(table.rows) and body[1:] and len(body[-1].own()) == 1 and body[-1].number > body[-2].number + 1:
            aside.append(body.pop())  # the next table's title
        sheet = _sheet(table, header, body, headings)
        if sheets and sheets[-1].columns == sheet.columns:  # the headings are repeated, as on each page of a print
            aside += table.rows[header.start : header.end] + sheet.set_aside
            sheets[-1].rows += sheet.rows
            sheets[-1].strange_row = sheets[-1].strange_row or sheet.strange_row
        else:
            sheets.append(sheet)
        sheets[-1].set_aside += aside
        aside = []
    for sheet in sheets:
        sheet.set_aside.sort(key=lambda row: row.number)
    return [part for sheet in sheets for part in _side_by_side(sheet, headings)]


def _side_by_side(sheet: ShipTable, headings: Headings) -> list[ShipTable]:
    """Where the heading of the ships' names recurs, and other headings with it, another table starts."""
    facts, read = headings.vocabulary.facts, [column for column in sheet.columns if column.meaning]
    if not read or not read[0].meaning or facts[read[0].meaning.fact].kind != kinds.TEXT:
        return [sheet]
    starts = [0, *(column.index for column in read[1:] if column.heading == read[0].heading), len(sheet.columns)]
    parts = [sheet.columns[start:end] for start, end in pairwise(starts)]
    if len(parts) == 1 or len(set.intersection(*({column.meaning for column in part} - {None} for part in parts))) < 2:
        return [sheet]
    tables: list[ShipTable] = []
    for part in parts:
        rows = [row for row in sheet.rows if any(not is_blank(row.cell(column.index)) for column in part)]
        tables.append(replace(sheet, columns=part, rows=rows, set_aside=[] if tables else sheet.set_aside))
    return tables


def _headers(first: int, rows: list[Row], headings: Headings) -> Iterator[HeaderRows]:
    header = header_at(first, rows, headings)
    yield header
    current = headings.known(rows[first].cells)
    for position in range(first + 1, len(rows)):
        row = rows[position]
        if position < header.end or row.fault:
            continue
        above = rows[position - 1]
        is_apart = row.number > above.number + 1 or len(above.cells) == 1 < len(row.cells)
        # Nearly every ship has a figure somewhere, which spares looking its cells up.
        if not is_apart and any(map(is_figure, row.cells)) and row.cells != rows[header.main].cells:
            continue
        known = headings.known(row.cells)
        if _starts_a_table(row, known & current, rows[header.main], headings, is_apart=is_apart):
            # The row above can hold headings of groups only if it does not touch the ships before it.
            is_above_apart = position > header.end and above.number > rows[position - 2].number + 1
            floor = position - 1 if is_above_apart else position
            header, current = header_at(position, rows, headings, floor), known
            yield header


def _starts_a_table(row: Row, shared: set[Meaning], header: Row, headings: Headings, *, is_apart: bool) -> bool:
    if row.cells == header.cells:
        return True
    if reads_as_headings(row, headings):
        return is_apart or len(shared) >= 2 or headings.count_known(row.cells) >= 3
    repeats_first = bool(shared) and row.cells[0] == header.cells[0]
    if not any(map(is_figure, row.own().values())):
        repeats_first |= bool(headings.known(row.cells[:1]) & headings.known(header.cells[:1]))
    return is_apart and len(row.own()) > 1 and (repeats_first or len(shared) >= 2)


def _sheet(table: RawTable, header: HeaderRows, body: list[Row], headings: Headings) -> ShipTable:
    top, columns = table.rows[header.main], headings.columns(header.headings, table.hidden_columns)
    for column in columns:
        column.epoch = table.epoch
    sheet = ShipTable(printable(table.name), top.number, columns, [], [], table.hidden_rows, table.formatted)
    facts = headings.vocabulary.facts
    naming = [column for column in columns if column.meaning and facts[column.meaning.fact].kind in _OF_ONE_SHIP]
    while body and not _is_one_ship(body[-1], naming) and _is_footer(body, top, len(columns), headings):
        sheet.set_aside.append(body.pop())
    for row in body:
        is_total = _is_total(row, headings) and not _is_one_ship(row, naming)
        if is_total or _is_banner(row, len(columns)) or _is_ruling(row):
            sheet.set_aside.append(row)
        elif table.delimited and len(row.cells) > len(columns) and not row.fault:
            cause = "it has more cells than there are headings. Is a separator inside a value?"
            sheet.rows.append(row._replace(fault=cause))
        else:
            sheet.rows.append(row)
    _split_merged_route(sheet, top, headings)
    _pass_over_times(sheet)
    sheet.strange_row = _strange_row(sheet, headings)
    return sheet


def _split_merged_route(sheet: ShipTable, top: Row, headings: Headings) -> None:
    """A route's heading that is merged over two columns, each with cells of its own, heads the route's two ends."""
    for left, right in pairwise(sheet.columns):
        meaning = left.meaning
        if not meaning or meaning != right.meaning or meaning.end or top.mark(right.index) != CellMark.FROM_LEFT:
            continue
        is_pair = sum(column.meaning == meaning for column in sheet.columns) == 2
        is_route = headings.vocabulary.facts[meaning.fact].kind == kinds.ROUTE
        if is_pair and is_route and any(right.index in row.own() for row in sheet.rows):
            left.meaning, right.meaning = meaning._replace(end="first"), meaning._replace(end="last")


def _pass_over_times(sheet: ShipTable) -> None:
    """'From' and 'Departure' head years and times of day as well as ports."""
    for column in sheet.columns:
        if column.meaning and column.meaning.end and not column.is_corrected:
            filled = [cell for row in sheet.rows[:200] if not is_unknown(cell := row.cell(column.index))]
            if filled and all(map(is_figure, filled)):
                column.meaning = None
                column.note("It holds figures, not ports.")


def _strange_row(sheet: ShipTable, headings: Headings) -> int:
    """The first row after a gap or a title that has only words, even where figures belong."""
    ordered = {name for name, fact in headings.vocabulary.facts.items() if fact.kind.is_ordered}
    numeric = [column.index for column in sheet.columns if column.meaning and column.meaning.fact in ordered]
    for above, row in pairwise(sheet.rows):
        is_apart = row.number > above.number + 1 or len(above.cells) == 1
        if not is_apart or any(re.search(r"\d", str(cell)) for cell in row.cells):
            continue
        if any(not is_unknown(row.cell(index)) for index in numeric):
            return row.number
    return 0


def _is_total(row: Row, headings: Headings) -> bool:
    """A total may name the column that it sums. Any other word after it makes a ship's name."""
    first = next((cell for cell in row.cells if cell is not None and cell != ""), "")
    if row.fault or not isinstance(first, str):
        return False
    found = _TOTAL.fullmatch(fold(first.strip()[:40]))
    return found is not None and (not found["of"] or bool(headings.known([found["of"].strip()])))


def _is_one_ship(row: Row, naming: list[Column]) -> bool:
    """A total may be that of one flag or of one route. A row with both is a ship, whatever its name."""
    words = (column for column in naming if not is_unknown(cell := row.cell(column.index)) and not is_figure(cell))
    return len({column.meaning.fact for column in words if column.meaning and row.mark(column.index) is None}) > 1


def _is_ruling(row: Row) -> bool:
    """Plain text has a line of dashes under its headings, and a table may have dashes for an empty row."""
    filled = (cell for cell in row.cells if not is_blank(cell))
    return not (row.fault or row.marks) and all(isinstance(cell, str) and _RULING.fullmatch(cell) for cell in filled)


def _is_banner(row: Row, width: int) -> bool:
    """A lone cell that is merged across most of the table heads a part of the list."""
    if not row.marks or len(row.own()) != 1:
        return False
    spread = sum(mark == CellMark.FROM_LEFT for mark in row.marks.values())
    return spread > 0 and (spread + 1) * 2 > width


def _is_footer(body: list[Row], header: Row, width: int, headings: Headings) -> bool:
    """A footer is a total or a lone remark below the table. A ship of which only the name is known is not one."""
    row, above = body[-1], body[-2] if body[1:] else header
    filled = list(row.own().values())
    if _is_total(row, headings) or _is_bare_sum(body):
        return True
    if row.fault or not filled or len(filled) * 2 > width or not isinstance(filled[0], str):
        return False
    text = filled[0].strip()
    lone_cells = ((earlier, later) for earlier, later in pairwise(body[-12:]) if len(later.cells) == 1)
    after_gap = any(later.number > earlier.number + 1 for earlier, later in [(above, row), *lone_cells])
    return bool(_REMARK.match(text)) or (len(filled) == 1 and len(text.split()) > (2 if after_gap else 4))


def _is_bare_sum(body: list[Row]) -> bool:
    """A total may have no label: the last row then holds nothing but the sums of its columns."""

    def amount(cell: object) -> float:
        return float(str(cell)) if re.fullmatch(r"[0-9]{1,12}(\.[0-9]+)?", str(cell)) else 0

    own = body[-1].own()
    if len(body) < 3 or 0 in own or not own or not all(map(amount, own.values())):
        return False
    sums = {index: sum(amount(row.cell(index)) for row in body) for index in own}  # each takes in the last row
    return all(abs(sums[index] - 2 * amount(cell)) < 1e-6 for index, cell in own.items())
