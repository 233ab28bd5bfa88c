"""A fleet list as people save it, with each row read as a ship."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from rorolex.common.formats import counted
from rorolex.errors import Fault
from rorolex.facts.reading import ShipReader
from rorolex.facts.values.dates import DateOrder
from rorolex.facts.values.reader import is_no, is_unknown, seven_digits
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.places.routes import RouteReader
from rorolex.sheets.columns import FOOTNOTE_MARK
from rorolex.sheets.entries import Entry, RowContext, RowReader
from rorolex.sheets.joining import Origin, OtherLists
from rorolex.sheets.layout import ShipTable
from rorolex.sheets.own_work import OwnWork
from rorolex.sheets.register import CONFIRMED, Doubt, DutyMark, FleetRegister, RowRecord, cell_text, matched
from rorolex.sheets.same_ship import UNNAMED, OtherRows, ship_keys
from rorolex.sheets.tables import Row
from rorolex.sheets.unknown_headings import UnknownHeadings

MAX_BYTES = 50_000_000
LEFT_OUT_SHOWN = 4


@dataclass(frozen=True)
class Instructions:
    columns: dict[str, str] = field(default_factory=dict)
    facts: dict[str, object] = field(default_factory=dict)
    date_order: DateOrder | None = None
    encoding: str | None = None
    sheet: str | None = None
    places: dict[str, str] = field(default_factory=dict)
    marks: dict[tuple[str, str], DutyMark] = field(default_factory=dict)  # by ship and duty
    confirmed: dict[tuple[str, int], list[Doubt]] = field(default_factory=dict)  # by sheet and row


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
    register: FleetRegister = field(default_factory=FleetRegister)
    notices: list[str] = field(default_factory=list)  # what the user wrote and was not used
    confirmed: dict[tuple[str, int], list[Doubt]] = field(default_factory=dict)
    joined_lists: list["FleetList"] = field(default_factory=list)
    own_work: OwnWork = field(default_factory=OwnWork)

    def __post_init__(self) -> None:
        self.routes = RouteReader.knowing(self.places)
        self.reader = ShipReader(self.vocabulary, self.date_order, self.routes)
        self.keys = ship_keys([self._number_and_name(sheet, row) for sheet, row in self._rows()])
        self._records: list[int | None] = []
        if self.register.rows:
            naming = [self.vocabulary.first_of(kind) for kind in (kinds.SHIP_NUMBER, kinds.TEXT, kinds.ROUTE)]
            self._records = matched(self.register.rows, [_texts(sheet, row) for sheet, row in self._rows()], naming)
        self.marks = self._marks_by_present_keys()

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

    def filled_facts(self) -> list[str]:
        """The facts that some row or another list gives."""
        filled = set[str]().union(*self.others.statements.values()) if self.others else set()
        for sheet in self.sheets:
            for column in sheet.columns:
                if column.meaning and any(row.cell(column.index) not in (None, "") for row in sheet.rows):
                    filled.add(column.meaning.fact)
        return self.vocabulary.in_order(filled)

    def own_columns(self) -> list[str]:
        return list(dict.fromkeys(heading for sheet in self.sheets for heading in sheet.own_columns.values()))

    def removed(self) -> list[RowRecord]:
        """The rows of the last audit that are gone."""
        found = set(self._records)
        return [record for position, record in enumerate(self.register.rows) if position not in found]

    def entries(self) -> Iterator[Entry]:
        readers = {id(sheet): RowReader(sheet, self.reader, self.supplied, self.others) for sheet in self.sheets}
        # Only a number makes it certain that two rows are of one ship.
        rows_of = Counter(filter(str.isdigit, self.keys))
        ships = {key: OtherRows(self.vocabulary) for key, rows in rows_of.items() if rows > 1}
        for key, (sheet, row) in zip(self.keys, self._rows(), strict=True):
            if key in ships:
                origin = Origin(sheet.name if self.has_several_sheets else "", row.number)
                ships[key].add(origin, readers[id(sheet)].entry(row, RowContext()).known)
        for position, (key, (sheet, row)) in enumerate(zip(self.keys, self._rows(), strict=True)):
            context = RowContext(
                key, confirmed=self.confirmed.get((sheet.name, row.number), ()), other_rows=ships.get(key)
            )
            if self._records and (found := self._records[position]) is not None:
                context = self._with_record(context, self.register.rows[found], sheet, row)
            yield readers[id(sheet)].entry(row, context)

    def _rows(self) -> Iterator[tuple[ShipTable, Row]]:
        return ((sheet, row) for sheet in self.sheets for row in sheet.rows)

    def _number_and_name(self, sheet: ShipTable, row: Row) -> tuple[str, str]:
        found = {kinds.SHIP_NUMBER: "", kinds.TEXT: ""}
        for kind in found:
            name = self.vocabulary.first_of(kind)
            for column in sheet.columns:
                if column.meaning and column.meaning.fact == name and not is_unknown(cell := row.cell(column.index)):
                    bare = FOOTNOTE_MARK.sub("", cell_text(cell)[:200])
                    found[kind] = found[kind] or (bare if kind == kinds.TEXT else seven_digits(bare))
        return found[kinds.SHIP_NUMBER], found[kinds.TEXT]

    def _with_record(self, context: RowContext, record: RowRecord, sheet: ShipTable, row: Row) -> RowContext:
        cells = _texts(sheet, row)
        about = {doubt.fact for doubt in (*record.doubts, *record.confirmed)}.union(record.origins)
        unchanged = {name for name in about if record.cells.get(name) == cells.get(name)} & self.vocabulary.facts.keys()
        if record.cells == cells:
            unchanged.add("")
        said = next((cell_text(row.cell(column.index)) for column in sheet.columns if column.heading == CONFIRMED), "")
        confirmed = list(context.confirmed)
        if not is_unknown(said) and not is_no(said):
            standing = (doubt for doubt in record.doubts if doubt.fact in unchanged or not doubt.fact)
            confirmed += [doubt.confirmed_with(said) for doubt in standing]
        return context._replace(record=record, unchanged=frozenset(unchanged), confirmed=confirmed)

    def _marks_by_present_keys(self) -> dict[tuple[str, str], DutyMark]:
        """A mark follows its ship through a change of name, but never passes to the row that takes its place."""
        pairs = zip(self._records, self.keys, strict=False)
        renamed = {self.register.rows[found].ship: key for found, key in pairs if found is not None}
        return {
            (renamed.get(ship) or ship.replace(UNNAMED, "?"), duty): mark
            for (ship, duty), mark in self.register.marks.items()
        }

    def join(self, other: "FleetList") -> None:
        """Lets another list fill what this one's rows leave empty."""
        key = self.vocabulary.first_of(kinds.SHIP_NUMBER)
        label = self.vocabulary.facts[key].label
        for fleet in (self, other):
            if not any(map(str.isdigit, fleet.keys)):
                cause = f"has no {label}s, and lists can be joined only by {label}."
                raise UnknownHeadings(Fault(fleet.name, cause), fleet.sheets)
        names = [fact.name.text for fact in self.vocabulary.facts_of(kinds.TEXT)]
        self.others, left_out = self.others or OtherLists(key, names), []
        self.joined_lists.append(other)
        wanted = set(self.keys)
        for entry in other.entries():
            if entry.ship and key in entry.ship.facts:
                self.others.add(Origin(other.name, entry.row), entry.ship, entry.cells)
                continue
            left_out.append(f"{entry.row} ({entry.faults[0] if entry.faults else f'no {label}'})")
            if entry.key in wanted:
                self.others.refused.append(entry.cells)
        self.notes += [f"{other.name}: {note}" for note in other.notes]
        if left_out:
            more = f"; and {len(left_out) - LEFT_OUT_SHOWN:,} more" if left_out[LEFT_OUT_SHOWN:] else ""
            rows = "; ".join(left_out[:LEFT_OUT_SHOWN]) + more
            self.notes.append(f"{other.name}: {counted(len(left_out), 'row')} could not be joined: {rows}")


def _texts(sheet: ShipTable, row: Row) -> dict[str, str]:
    """The cells of a workbook of ours that hold anything, by fact."""
    cells = ((column.meaning.fact, cell_text(row.cell(column.index))) for column in sheet.columns if column.meaning)
    return {fact: text for fact, text in cells if text}
