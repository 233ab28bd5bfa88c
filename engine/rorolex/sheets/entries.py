"""One row of a list, read as a ship."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from rorolex.common.formats import listed
from rorolex.errors import Fault, InputError, quoted
from rorolex.facts.headings import Meaning
from rorolex.facts.input_warnings import InputWarning, WarningCause
from rorolex.facts.reading import ShipReader, ends_of
from rorolex.facts.ship import Ship, plain_value
from rorolex.facts.values.reader import ValueReader, is_unknown
from rorolex.language import kinds
from rorolex.sheets import row_warnings
from rorolex.sheets.cells import CellReader
from rorolex.sheets.joining import Disagreement, Joined, OtherLists, Statement, disagreement_text
from rorolex.sheets.layout import ShipTable
from rorolex.sheets.register import REFUSED, Doubt, RowRecord
from rorolex.sheets.same_ship import OtherRows
from rorolex.sheets.tables import CellMark, Row

_OF_THE_WHOLE_LIST = "--set"


@dataclass(frozen=True)
class CellFault:
    column: str
    fact: str
    cause: str

    def __str__(self) -> str:
        column = "what was said of the whole list" if self.column == _OF_THE_WHOLE_LIST else self.column
        return f"{column}: {self.cause}" if column else self.cause


class Entry(NamedTuple):
    """One row: a ship, or why it is refused. `typed` keeps its cells by fact, so that nothing is lost."""

    sheet: str
    row: int
    ship: Ship | None
    faults: list[CellFault]
    typed: dict[str, object]
    cells: dict[str, object]  # as they are to be read, with their columns' units and order of dates
    joined: Joined | None  # None if no other list has the ship
    known: Ship  # the ship, or what can be read of one that is refused
    own: dict[str, object]  # the cells that give no fact, by their headings
    key: str  # the same for all rows of one ship
    doubts: list[Doubt]  # those that are still open
    confirmed: list[Doubt]
    disagreements: list[Disagreement]  # with other lists and with the ship's other rows, about more than a name
    record: RowRecord | None


class RowContext(NamedTuple):
    """What is known of a row from outside its cells."""

    key: str = ""
    record: RowRecord | None = None
    unchanged: frozenset[str] = frozenset()  # the facts whose cells are as the record has them
    confirmed: Iterable[Doubt] = ()
    other_rows: OtherRows | None = None


class RowReader:
    """Reads the rows of one table."""

    def __init__(
        self, sheet: ShipTable, reader: ShipReader, supplied: Mapping[str, object], others: OtherLists | None
    ) -> None:
        self.sheet, self.reader, self.vocabulary = sheet, reader, reader.vocabulary
        self.supplied, self.others = supplied, others
        self.used = [CellReader(column, column.meaning, self.vocabulary) for column in sheet.columns if column.meaning]
        self.withheld = [column for column in sheet.columns if column.withheld]

    def entry(self, row: Row, context: RowContext) -> Entry:
        faults, warnings = [CellFault("", "", row.fault)] if row.fault else [], list[InputWarning]()
        typed, cells = self._cells(row, faults, warnings)
        refusals = [Doubt(fault.fact, REFUSED, fault.cause) for fault in faults]
        joined = self._joined(cells, {fault.fact for fault in faults}, context)
        filled = joined.filled if joined else {}
        values = {**self.supplied, **cells, **{name: statement.cell for name, statement in filled.items()}}
        warnings += (warning for statement in filled.values() for warning in statement.warnings)
        try:
            ship, unread = self.reader.read(values), list[Fault]()
        except InputError as error:
            ship, unread = self.reader.readable(values), list(error.faults)
        if self.withheld:
            warnings += row_warnings.of_headings(row, self.withheld, set(ship.facts))
        found = [Doubt(fact, cause.name, text) for cause, fact, text in (*warnings, *ship.input_warnings)]
        doubts, confirmed = _standing([*refusals, *found], context)
        if warnings or context.record or context.confirmed:
            ship = _with_warnings(ship, doubts)
        if context.record:
            refused = {fault.fact for fault in faults}
            kept = (doubt for doubt in doubts if doubt.kind == REFUSED and doubt.fact not in refused)
            faults += [CellFault("", doubt.fact, doubt.text) for doubt in kept]
        if all(fault.fact for fault in faults):  # the cells of a broken row would only add misleading faults
            said = {fault.fact for fault in faults}
            faults += [
                CellFault(self._origin(bad.fact, row, joined), bad.fact, bad.cause)
                for bad in unread
                if bad.fact not in said
            ]
        disagreements = context.other_rows.against(ship) if context.other_rows else []
        disagreements = self._unconfirmed(disagreements, doubts, confirmed)
        if joined:
            joined.disagreements = self._unconfirmed(joined.disagreements, doubts, confirmed)
            # Ships are often renamed, and no verdict turns on a name. That is reported among the warnings.
            facts = self.vocabulary.facts
            disagreements += [point for point in joined.disagreements if facts[point.fact].kind != kinds.TEXT]
        own = {
            heading: self.sheet.formatted.get((row.number, index), row.cell(index))
            for index, heading in self.sheet.own_columns.items()
        }
        return Entry(
            self.sheet.name, row.number, None if faults else ship, faults, typed, cells, joined, ship, own,
            context.key, doubts, confirmed, disagreements, context.record,
        )  # fmt: skip

    def _cells(
        self, row: Row, faults: list[CellFault], warnings: list[InputWarning]
    ) -> tuple[dict[str, object], dict[str, object]]:
        """The cells as they were typed, and as they are to be read."""
        values: dict[Meaning, object] = {}
        typed: dict[Meaning, object] = {}
        struck = row_warnings.is_struck(row, self.sheet, self.vocabulary)
        warnings += row_warnings.of_row(row, self.sheet, struck=struck)
        for reader in self.used:
            column, meaning = reader.column, reader.meaning
            cell = row.cell(column.index)
            if row.marks or column.is_hidden or column.is_loose:
                mark = None if struck and row.mark(column.index) == CellMark.STRUCK else row.mark(column.index)
                if mark == CellMark.FROM_LEFT and any(earlier.fact == meaning.fact for earlier in typed):
                    continue
                warnings += row_warnings.of_cell(column, meaning.fact, reader.fact.label, cell, mark)
                if mark == CellMark.STRUCK:
                    continue
            if cell is None or (is_unknown(cell) and cell != "NA"):  # NA may be Namibia
                continue
            typed.setdefault(meaning, cell)
            try:
                value = reader.value(cell, warnings)
                if values.setdefault(meaning, value) is not value and not self._agree(meaning, values[meaning], value):
                    earlier = quoted(typed[meaning])
                    raise ValueError(f"{quoted(cell)} differs from {earlier} in an earlier column for the same fact.")
            except ValueError as error:
                faults.append(CellFault(f"column {column.letter} ({column.heading})", meaning.fact, str(error)))
        return _by_fact(typed), _by_fact(values)

    def _agree(self, meaning: Meaning, first: object, other: object) -> bool:
        fact, reader = self.vocabulary.facts[meaning.fact], ValueReader(self.vocabulary)
        return fact.kind == kinds.TEXT or first == other or reader.read(fact, first) == reader.read(fact, other)

    def _joined(self, cells: dict[str, object], faulty: set[str], context: RowContext) -> Joined | None:
        """What other lists say of the row: those that are joined now, and those that its record remembers."""
        record = context.record
        if not self.others and not (record and (record.origins or record.disagreements)):
            return None
        own = self.reader.readable(cells)
        joined = self.others.joined_to(own) if self.others else None
        if joined:
            # A cell that is refused is not empty, and must be mended by its writer.
            unread = faulty.union(name for name in cells.keys() - own.facts.keys() if self._is_refused(name, cells))
            joined.filled = {name: statement for name, statement in joined.filled.items() if name not in unread}
        if record and (record.origins or record.disagreements):
            joined = joined or Joined()
            for name in (name for name in record.origins if name in context.unchanged and name in own.facts):
                joined.filled[name] = Statement(record.origins[name], cells[name], own.facts[name])
            disputed = {point.fact for point in joined.disagreements}
            for name in (name for name in record.disagreements if name in context.unchanged - disputed):
                read = (
                    (origin, self.reader.readable({name: cell}).facts) for origin, cell in record.disagreements[name]
                )
                if others := [Statement(origin, None, facts[name]) for origin, facts in read if facts]:
                    joined.disagreements.append(Disagreement(name, own.facts.get(name), others))
        return joined

    def _is_refused(self, name: str, cells: dict[str, object]) -> bool:
        with suppress(InputError):
            self.reader.read({name: cells[name]})
            return False
        return True

    def _unconfirmed(
        self, found: list[Disagreement], doubts: list[Doubt], confirmed: list[Doubt]
    ) -> list[Disagreement]:
        """Each that the user has not confirmed also joins the doubts."""
        still_open = []
        for point in found:
            values = sorted(str(plain_value(self.vocabulary.facts[point.fact], said.value)) for said in point.others)
            doubt = Doubt(point.fact, f"against {'; '.join(values)}", disagreement_text(point, self.vocabulary))
            if all(doubt[:2] != known[:2] for known in confirmed):
                still_open.append(point)
                doubts.append(doubt)
        return still_open

    def _origin(self, fact: str, row: Row, joined: Joined | None) -> str:
        """Names the columns that gave a fact its value. If none did, it came from another list or a statement."""
        if joined and fact in joined.filled:
            return str(joined.filled[fact].origin)
        columns = (reader.column for reader in self.used if reader.meaning.fact == fact)
        giving = [column for column in columns if not is_unknown(row.cell(column.index))]
        if not giving:
            return _OF_THE_WHOLE_LIST
        noun = "columns" if len(giving) > 1 else "column"
        return f"{noun} {listed(f'{column.letter} ({column.heading})' for column in giving)}"


def _standing(found: list[Doubt], context: RowContext) -> tuple[list[Doubt], list[Doubt]]:
    """The open doubts and the confirmed. Those of a record last for as long as their cells are unchanged."""
    record, confirmed = context.record, list(context.confirmed)
    if record is None and not confirmed:
        return found, confirmed
    kept = []
    if record:
        confirmed += [doubt for doubt in record.confirmed if doubt.fact in context.unchanged or not doubt.fact]
        for doubt in record.doubts:
            # A warning about a whole row has no cell to change.
            is_warning = doubt.kind in WarningCause.__members__
            if (is_warning or doubt.kind == REFUSED) and (
                doubt.fact in context.unchanged or (is_warning and not doubt.fact)
            ):
                kept.append(doubt)
    remembered, answered = ({doubt[:2] for doubt in doubts} for doubts in (kept, confirmed))
    every = [*kept, *(doubt for doubt in found if doubt[:2] not in remembered)]
    return [doubt for doubt in every if doubt[:2] not in answered], confirmed


def _with_warnings(ship: Ship, doubts: list[Doubt]) -> Ship:
    warnings = [InputWarning(WarningCause[kind], fact, text) for fact, kind, text in doubts if kind != REFUSED]
    texts = dict.fromkeys(warning.text for warning in warnings)
    return replace(ship, warnings=tuple(texts), input_warnings=tuple(warnings))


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
