"""A fleet list as people save it, with each row read as a ship."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rorolex.common.formats import counted, listed, printable, shortened
from rorolex.common.spelling import fold
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.facts.headings import Meaning
from rorolex.facts.reading import ShipReader, by_fact, ends_of
from rorolex.facts.ship import Ship
from rorolex.facts.values.dates import DateOrder
from rorolex.facts.values.reader import ValueReader, is_unknown
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.places.routes import RouteReader
from rorolex.places.settling import PLACES_SHEET, read_settled
from rorolex.sheets import row_warnings
from rorolex.sheets.cells import CellReader, settle_date_order
from rorolex.sheets.columns import Column, Headings
from rorolex.sheets.joining import Joined, Origin, OtherLists
from rorolex.sheets.layout import ShipTable, sheets_of
from rorolex.sheets.tables import FILL_IN_SHEET, Budget, CellMark, RawTable, Row
from rorolex.sheets.unknown_headings import refuse_if_sideways, unknown_headings
from rorolex.sheets.workbooks import read_tables

MAX_BYTES = 50_000_000


@dataclass(frozen=True)
class Instructions:
    columns: dict[str, str] = field(default_factory=dict)
    facts: dict[str, object] = field(default_factory=dict)
    date_order: DateOrder | None = None
    encoding: str | None = None
    sheet: str | None = None
    places: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class CellFault:
    column: str
    fact: str
    cause: str

    def __str__(self) -> str:
        return f"{self.column}: {self.cause}" if self.column else self.cause


class Entry(NamedTuple):
    """One row: a ship, or why it is refused. `typed` keeps its cells by fact, so that nothing is lost."""

    sheet: str
    row: int
    ship: Ship | None
    faults: list[CellFault]
    typed: dict[str, object]
    cells: dict[str, object]  # as they are to be read, with their columns' units and order of dates
    joined: Joined | None = None  # None if no other list has the ship


@dataclass
class FleetList:
    name: str
    vocabulary: Vocabulary
    sheets: list[ShipTable]
    notes: list[str]
    supplied: dict[str, object]
    date_order: DateOrder | None
    others: OtherLists | None = None
    unread: list[str] = field(default_factory=list)  # the sheets with a table that was passed over
    places: dict[str, str] = field(default_factory=dict)  # the names that the user has put in their countries

    def __post_init__(self) -> None:
        self.routes = RouteReader.knowing(self.places)
        self._reader = ShipReader(self.vocabulary, self.date_order, self.routes)

    @property
    def has_several_sheets(self) -> bool:
        """Tables on one sheet share its row numbers."""
        return self.sheets[0].name != self.sheets[-1].name

    def __len__(self) -> int:
        return sum(len(sheet.rows) for sheet in self.sheets)

    def facts(self) -> list[str]:
        """The facts that the list gives."""
        given = {column.meaning.fact for sheet in self.sheets for column in sheet.columns if column.meaning}
        if self.others:
            given.update(*self.others.statements.values())
        return self.vocabulary.in_order({*given, *self.supplied})

    def entries(self) -> Iterator[Entry]:
        for sheet in self.sheets:
            used = [CellReader(column, column.meaning, self.vocabulary) for column in sheet.columns if column.meaning]
            withheld = [column for column in sheet.columns if column.withheld]
            yield from (self._entry(sheet, used, withheld, row) for row in sheet.rows)

    def _entry(self, sheet: ShipTable, used: list[CellReader], withheld: list[Column], row: Row) -> Entry:
        faults = [CellFault("", "", row.fault)] if row.fault else []
        values: dict[Meaning, object] = {}
        typed: dict[Meaning, object] = {}
        struck = row_warnings.is_struck(row, sheet, self.vocabulary)
        warnings = list(row_warnings.of_row(row, sheet, struck=struck))
        for reader in used:
            column, meaning = reader.column, reader.meaning
            cell = row.cell(column.index)
            if row.marks or column.is_hidden or column.is_loose:
                mark = None if struck and row.mark(column.index) == CellMark.STRUCK else row.mark(column.index)
                if mark == CellMark.FROM_LEFT and any(earlier.fact == meaning.fact for earlier in typed):
                    continue
                warnings += row_warnings.of_cell(column, meaning.fact, reader.fact.label, cell, mark)
                if mark == CellMark.STRUCK:
                    continue
            if is_unknown(cell) and cell != "NA":  # NA may be Namibia
                continue
            typed.setdefault(meaning, cell)
            try:
                value = reader.value(cell, warnings)
                if values.setdefault(meaning, value) is not value and not self._agree(meaning, values[meaning], value):
                    earlier = quoted(typed[meaning])
                    raise ValueError(f"{quoted(cell)} differs from {earlier} in an earlier column for the same fact.")
            except ValueError as error:
                faults.append(CellFault(f"column {column.letter} ({column.heading})", meaning.fact, str(error)))
        ship, cells, joined = None, _by_fact(values), None
        try:
            if self.others:
                joined = self.others.joined_to(self._reader.read(cells))
            filled = {name: statement.cell for name, statement in joined.filled.items()} if joined else {}
            ship = self._reader.read(self.supplied | (cells | filled))
            if withheld:
                warnings += row_warnings.of_headings(row, withheld, set(ship.facts))
            if warnings:
                texts = (*(warning.text for warning in warnings), *ship.warnings)
                ship = replace(ship, warnings=texts, input_warnings=(*warnings, *ship.input_warnings))
        except InputError as error:
            if not row.fault:  # the cells of a broken row would only add misleading faults
                for fault in error.faults:
                    faults.append(CellFault(_origin(fault.fact, used, row, joined), fault.fact, fault.cause))
        return Entry(sheet.name, row.number, None if faults else ship, faults, _by_fact(typed), cells, joined)

    def join(self, other: "FleetList") -> None:
        """Lets another list fill what this one's rows leave empty."""
        key = next(iter(self.vocabulary.facts_of(kinds.SHIP_NUMBER)), None)
        for fleet in (self, other):
            if key is None or not any(key.name.text in entry.cells for entry in fleet.entries()):
                label = key.label if key else "ship number"
                raise InputError(Fault(fleet.name, f"has no {label}s, and lists can be joined only by {label}."))
        assert key
        names = [fact.name.text for fact in self.vocabulary.facts_of(kinds.TEXT)]
        self.others, left_out = self.others or OtherLists(key.name.text, names), []
        for entry in other.entries():
            if entry.ship and key.name.text in entry.ship.facts:
                self.others.add(Origin(other.name, entry.row), entry.ship, entry.cells)
            else:
                left_out.append(f"{entry.row} ({entry.faults[0] if entry.faults else f'no {key.label}'})")
        self.notes += [f"{other.name}: {note}" for note in other.notes]
        if left_out:
            rows = shortened("; ".join(left_out), 400)
            self.notes.append(f"{other.name}: {counted(len(left_out), 'row')} could not be joined: {rows}")

    def _agree(self, meaning: Meaning, first: object, other: object) -> bool:
        fact, reader = self.vocabulary.facts[meaning.fact], ValueReader(self.vocabulary)
        return fact.kind == kinds.TEXT or first == other or reader.read(fact, first) == reader.read(fact, other)


def _origin(fact: str, used: list[CellReader], row: Row, joined: Joined | None) -> str:
    """Names the columns that gave a fact its value. If none did, the value came from another list or from --set."""
    if joined and fact in joined.filled:
        return str(joined.filled[fact].origin)
    columns = (reader.column for reader in used if reader.meaning.fact == fact)
    giving = [column for column in columns if not is_unknown(row.cell(column.index))]
    if not giving:
        return "--set"
    noun = "columns" if len(giving) > 1 else "column"
    return f"{noun} {listed(f'{column.letter} ({column.heading})' for column in giving)}"


def _by_fact(cells: dict[Meaning, object]) -> dict[str, object]:
    values = {meaning.fact: cell for meaning, cell in cells.items() if not meaning.end}
    if len(values) == len(cells):
        return values
    for fact in {meaning.fact for meaning in cells if meaning.end}:
        ends = ends_of(fact, cells)
        if fact not in values:
            values[fact] = ends
        elif ends.first_country or ends.last_country:
            values[fact] = replace(ends, whole=values[fact])
    return values


def read_fleet(name: str, content: bytes, vocabulary: Vocabulary, instructions: Instructions) -> FleetList:
    name, faults, notes = printable(name), list[Fault](), list[str]()
    supplied = by_fact(instructions.facts.items(), vocabulary, faults)
    routes = RouteReader.knowing(read_settled(instructions.places))
    ShipReader(vocabulary, instructions.date_order, routes).read(supplied, faults)
    headings = Headings(vocabulary, instructions.columns)
    budget, unread = Budget(name, instructions.sheet), list[str]()
    tables = read_tables(content, budget, headings.count_known, instructions.encoding, notes)
    is_ours = any(table.name == FILL_IN_SHEET for table in tables)
    kept = [table for table in tables if is_ours and table.name == PLACES_SHEET]
    places = read_settled(instructions.places, (row.cells for table in kept for row in table.rows))
    tables = [table for table in tables if table not in kept]
    sheets = _sheets(name, _sheets_to_read(tables, instructions.sheet, notes), headings, notes, unread)
    for sheet in sheets:
        for column in sheet.columns:
            if column.meaning and vocabulary.facts[column.meaning.fact].kind == kinds.DATE:
                settle_date_order(column, (row.cell(column.index) for row in sheet.rows), instructions.date_order)
    present = [column.heading for sheet in sheets for column in sheet.columns]
    for heading in instructions.columns:
        if fold(heading) not in map(fold, present):
            faults.append(Fault("--column", f"there is no heading {quoted(heading)}.{did_you_mean(heading, present)}"))
    if faults:
        raise InputError(*faults)
    return FleetList(name, vocabulary, sheets, notes, supplied, instructions.date_order, unread=unread, places=places)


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
    file: str, tables: list[RawTable], headings: Headings, notes: list[str], unread: list[str]
) -> list[ShipTable]:
    """One known heading is enough only where no sheet has more: a sheet of notes may well have a cell 'Name'."""
    found = [sheets_of(table, headings, 2) for table in tables]
    if not any(found):
        for table in tables:
            refuse_if_sideways(file, table, headings)
        found = [sheets_of(table, headings, 1) for table in tables]
    if not any(found):
        raise unknown_headings(file, tables, headings)
    for table, sheets in zip(tables, found, strict=True):
        if table.rows and not sheets:
            notes.append(f"Sheet {quoted(table.name)} was not read: it has no row of headings that name facts.")
        passed_over = table.rows
        if sheets:
            passed_over = [row for row in sheets[0].set_aside if row.number < sheets[0].header_row]
        if sum(len(row.own()) >= 3 for row in passed_over[:100]) >= 3:
            unread.append(table.name)
    return [sheet for sheets in found for sheet in sheets]
