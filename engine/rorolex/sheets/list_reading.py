"""From a file and the user's instructions to a fleet list."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from rorolex.common.formats import listed, printable
from rorolex.common.spelling import fold
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.facts.headings import meaning_of
from rorolex.facts.reading import ShipReader, by_fact
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.places.routes import RouteReader
from rorolex.places.settling import PLACES_SHEET, read_settled, with_kept
from rorolex.sheets.cells import settle_date_order
from rorolex.sheets.columns import Headings, column_letter
from rorolex.sheets.fleet_list import FleetList, Instructions
from rorolex.sheets.layout import ShipTable, sheets_of
from rorolex.sheets.offers import offer_meanings
from rorolex.sheets.own_work import OwnWork, notes_beside_values, notes_in, own_work
from rorolex.sheets.register import REMARK_HEADINGS, FleetRegister, read_register
from rorolex.sheets.tables import (
    FILL_IN_SHEET,
    OUR_SHEETS,
    RESULT_SHEETS,
    WHOLE_LIST_SHEET,
    Budget,
    CellMark,
    ExtraKind,
    RawTable,
    is_blank,
)
from rorolex.sheets.unknown_headings import refuse_if_sideways, unknown_headings
from rorolex.sheets.workbooks import is_workbook, read_tables


def read_fleet(
    name: str, content: bytes, vocabulary: Vocabulary, instructions: Instructions, others: Iterable[tuple[str, bytes]]
) -> FleetList:
    """A correction that starts with the name of one of the `others` and a colon is about that list."""
    joined = [(printable(other), f"{printable(other)}:", held) for other, held in others]
    prefixes = tuple(prefix for _, prefix, _ in joined)
    columns = {heading: fact for heading, fact in instructions.columns.items() if not heading.startswith(prefixes)}
    fleet = _read_list(printable(name), content, vocabulary, replace(instructions, columns=columns), "")
    for other, prefix, held in joined:
        corrections = instructions.columns.items()
        columns = {heading.removeprefix(prefix): fact for heading, fact in corrections if heading.startswith(prefix)}
        for_it = Instructions(columns, date_order=instructions.date_order, places=fleet.places)
        fleet.join(_read_list(other, held, vocabulary, for_it, prefix))
    return fleet


def _read_list(name: str, content: bytes, vocabulary: Vocabulary, instructions: Instructions, prefix: str) -> FleetList:
    faults, notes, notices, unread = list[Fault](), list[str](), list[str](), list[str]()
    places, register = read_settled(instructions.places), FleetRegister()
    headings, budget = Headings(vocabulary, instructions.columns), Budget(name, instructions.sheet)
    tables = every_table = read_tables(content, budget, headings.count_known, instructions.encoding, notes)
    ours = next((table for table in tables if table.name == FILL_IN_SHEET), None)
    if ours and instructions.sheet in (None, FILL_IN_SHEET):
        beside = {table.name: table for table in tables if table.name in budget.beside_facts}
        register = read_register(name, beside, notices)
        if PLACES_SHEET in beside:
            places = with_kept(places, (row.cells for row in beside[PLACES_SHEET].rows), notices)
        headings.own = {*REMARK_HEADINGS, *(register.last.own_columns if register.last else ())}
        tables = [table for table in tables if table.name not in beside]
        if register.last:
            tables = [ours]
        _pass_over_our_layout(ours)
    reader = ShipReader(vocabulary, instructions.date_order, RouteReader.knowing(places))
    supplied = _statements(register, by_fact(instructions.facts.items(), vocabulary, faults), reader, notices)
    reader.read(supplied, faults)
    sheets = _sheets(name, _sheets_to_read(tables, instructions.sheet, notes), headings, notes, unread, prefix)
    for sheet in sheets:
        offer_meanings(sheet.columns, sheet.rows, vocabulary)
        is_alone = sum((other.name, other.header_row) == (sheet.name, sheet.header_row) for other in sheets) == 1
        width = max((len(row.cells) for row in sheet.rows), default=0) if is_alone else 0
        sheet.own_columns = _own_columns(sheet, width, vocabulary, is_ours=ours is not None)
        for column in sheet.columns:
            if column.meaning and vocabulary.facts[column.meaning.fact].kind == kinds.DATE:
                settle_date_order(column, (row.cell(column.index) for row in sheet.rows), instructions.date_order)
    present = [text for sheet in sheets for column in sheet.columns for text in (column.heading, column.key)]
    for heading in instructions.columns:
        if fold(heading) not in map(fold, present):
            faults.append(Fault("--column", f"there is no heading {quoted(heading)}.{did_you_mean(heading, present)}"))
    if faults:
        raise InputError(*faults)
    fleet = FleetList(
        name, vocabulary, sheets, notes, supplied, instructions.date_order, None, unread, places, register, notices
    )
    fleet.marks = {
        key: mark for key, mark in (fleet.marks | instructions.marks).items() if mark.done_on or mark.reference
    }
    fleet.confirmed = instructions.confirmed
    if is_workbook(content) and not prefix:
        fleet.own_work = _own_work(fleet, every_table, headings)
    return fleet


def _own_work(fleet: FleetList, tables: list[RawTable], headings: Headings) -> OwnWork:
    last, read = fleet.register.last, {sheet.name for sheet in fleet.sheets}
    for table in (table for table in tables if table.name == FILL_IN_SHEET):
        _pass_over_our_comments(table, fleet.sheets)
    if last is None:
        unread = [table for table in tables if printable(table.name) not in read]
        # The other sheets of an earlier workbook of ours are results.
        own = [table for table in unread if FILL_IN_SHEET not in read or table.name not in OUR_SHEETS]
        return own_work(fleet.name, tables, own)
    for table in tables:
        if table.name == FILL_IN_SHEET:
            table.extras += notes_in(row for sheet in fleet.sheets for row in sheet.set_aside)
        elif table.name in (WHOLE_LIST_SHEET, PLACES_SHEET) and last.remarks is not None:
            table.extras += notes_beside_values(table, set(last.remarks))
    own = [table for table in tables if table.name not in OUR_SHEETS]
    work = own_work(fleet.name, [table for table in tables if table.name not in RESULT_SHEETS], own)
    fleet.notices += work.changes
    for table in work.sheets:
        if any(headings.count_known(row.cells) > 1 for row in table.rows[:40]):
            fleet.notices.append(f"The sheet {quoted(table.name)} is not read. Ships belong on '{FILL_IN_SHEET}'.")
    return work


def _pass_over_our_comments(table: RawTable, sheets: list[ShipTable]) -> None:
    """Each of our headings has a comment that says what to enter."""
    ours = {
        (sheet.header_row, column.index, ExtraKind.COMMENT)
        for sheet in sheets
        for column in sheet.columns
        if column.index not in sheet.own_columns
    }
    table.extras = [extra for extra in table.extras if extra[:3] not in ours]


def _pass_over_our_layout(table: RawTable) -> None:
    """The filter on the sheet is ours, and so was the format that rounded its yellow cells in the first version."""
    table.hidden_rows.clear()
    for marks in (row.marks for row in table.rows if row.marks):
        for index in [index for index, mark in marks.items() if mark == CellMark.PARTLY_SHOWN]:
            del marks[index]


def _statements(
    register: FleetRegister, given: Mapping[str, object], reader: ShipReader, notices: list[str]
) -> dict[str, object]:
    """What is given now prevails over what the workbook keeps, and an empty value takes that back."""
    kept: dict[str, object] = {}
    for label, value in register.statements.items():
        meaning = meaning_of(label, reader.vocabulary)
        statement = {meaning.fact if meaning else label[:60]: value}
        try:
            reader.read(statement)
            kept |= statement
        except InputError as error:
            notices.append(f"A line of the sheet '{WHOLE_LIST_SHEET}' was left out. {label}: {error.faults[0].cause}")
    return {
        name: value for name, value in {**kept, **given}.items() if value != "" or name not in reader.vocabulary.facts
    }


def _own_columns(sheet: ShipTable, width: int, vocabulary: Vocabulary, *, is_ours: bool) -> dict[int, str]:
    """Each gets a heading that the next workbook cannot mistake for one of its own."""
    ours = {fold(text) for text in (*REMARK_HEADINGS, *(fact.label for fact in vocabulary.facts.values()))}
    read, found = {column.index: column for column in sheet.columns}, {}
    first = sheet.columns[0].index if sheet.columns else 0
    for index in range(first, max(width, first + len(sheet.columns))):
        column = read.get(index)
        if column and (column.meaning or (is_ours and column.heading in REMARK_HEADINGS)):
            continue
        heading = column.key if column and column.heading else ""
        if heading and fold(heading) not in ours:
            found[index] = heading
        elif not all(is_blank(row.cell(index)) for row in sheet.rows):
            found[index] = f"{heading}, not read" if heading else f"Column {column_letter(index)}"
    return found


def _sheets_to_read(tables: list[RawTable], wanted: str | None, notes: list[str]) -> list[RawTable]:
    names = [table.name for table in tables]
    if wanted and wanted not in names:
        raise InputError(Fault("--sheet", f"there is no sheet {quoted(wanted)}.{did_you_mean(wanted, names)}"))
    only = wanted or (FILL_IN_SHEET if FILL_IN_SHEET in names else None)
    chosen = [table for table in tables if (table.name == only if only else not table.hidden)]
    left = [quoted(table.name) for table in tables if (table.rows or table.skipped) and table not in chosen]
    if left and only:
        notes.append(f"Only sheet {quoted(only)} was read, not {listed(left, 'or')}.")
    elif left:
        notes.append(f"Hidden and not read: {listed(left)}.")
    return chosen


def _sheets(
    file: str, tables: list[RawTable], headings: Headings, notes: list[str], unread: list[str], prefix: str
) -> list[ShipTable]:
    """One known heading is enough only where no sheet has more: a sheet of notes may well have a cell 'Name'."""
    found = [sheets_of(table, headings, 2) for table in tables]
    if not any(found):
        for table in tables:
            refuse_if_sideways(file, table, headings)
        found = [sheets_of(table, headings, 1) for table in tables]
    if not any(found):
        raise unknown_headings(file, tables, headings, prefix)
    for table, sheets in zip(tables, found, strict=True):
        if table.rows and not sheets:
            notes.append(f"Sheet {quoted(table.name)} was not read: it has no row of headings that name facts.")
        passed_over = table.rows
        if sheets:
            passed_over = [row for row in sheets[0].set_aside if row.number < sheets[0].header_row]
        if sum(len(row.own()) >= 3 for row in passed_over[:100]) >= 3:
            unread.append(table.name)
    return [sheet for sheets in found for sheet in sheets]
