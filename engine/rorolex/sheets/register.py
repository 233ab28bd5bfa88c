"""What our own workbook keeps beside the ships' facts, and how that is read back."""

import json
import zlib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from rorolex.common.spelling import fold, tidy
from rorolex.errors import Fault, InputError
from rorolex.facts.values.dates import read_day, spreadsheet_day
from rorolex.sheets.cells import typed_text
from rorolex.sheets.joining import Origin
from rorolex.sheets.tables import DUTIES_SHEET, FILL_IN_SHEET, RECORD_SHEET, SHIPS_SHEET, WHOLE_LIST_SHEET, RawTable

VERSION = 2
TO_CONFIRM, CONFIRMED, ORIGINS = REMARK_HEADINGS = ("To confirm", "Confirmed", "Origin of the facts")
DUTY_HEADINGS = ("Ship", "Duty", "Law", "Due", "State", "Done on", "Reference", "Key")
WHOLE_LIST_HEADINGS = ("For the whole list", "Value")
DAY_ASKED, READING = "Day asked about", "Reading: "
REFUSED = "REFUSED"
_CELL_HOLDS = 30_000


class Doubt(NamedTuple):
    """It stays until its fact's cell is changed, or the user confirms it."""

    fact: str  # empty where the whole row is in doubt
    kind: str  # a warning's cause, REFUSED, or the values that disagree
    text: str

    def confirmed_with(self, words: str) -> "Doubt":
        return self._replace(text=f"Confirmed ({words}): {self.text}")


class RowRecord(NamedTuple):
    """One row as the last audit left it."""

    ship: str
    title: str
    cells: dict[str, str]
    facts: dict[str, Any]
    day: date | None  # None for a refused row
    status: str
    results: dict[str, str]  # each in words, under a key that is equal where the result is
    progress: list[str]
    doubts: list[Doubt]
    confirmed: list[Doubt]
    origins: dict[str, Origin]
    disagreements: dict[str, list[tuple[Origin, Any]]]


class BookRecord(NamedTuple):
    version: int
    day: date
    readings: dict[str, str]
    own_columns: list[str]
    ships_checksum: int
    remarks: list[str] | None = None  # what was written beside the values on the sheets of statements and of places


class DutyMark(NamedTuple):
    """What the user has typed beside a duty."""

    done_on: str
    reference: str
    described: tuple[object, ...] = (None,) * 4  # the ship, the duty, its law and its day, in case it no longer arises

    @property
    def day(self) -> date | None:
        try:
            return read_day(self.done_on)
        except ValueError:
            return None


@dataclass
class FleetRegister:
    """It is empty for a list that is not a workbook of ours."""

    last: BookRecord | None = None
    rows: list[RowRecord] = field(default_factory=list)
    day: str = ""
    readings: dict[str, str] = field(default_factory=dict)
    statements: dict[str, object] = field(default_factory=dict)  # by their labels
    marks: dict[tuple[str, str], DutyMark] = field(default_factory=dict)  # by ship and duty


def cell_text(cell: object) -> str:
    """Equal for a cell that nobody has changed, whichever program has saved it since."""
    return tidy(typed_text(cell))


def checksum(cells: Iterable[object]) -> int:
    return zlib.crc32("".join("".join(map(typed_text, cells)).split()).encode("utf-8", "replace"))


def record_cells(record: RowRecord | BookRecord) -> list[str]:
    text = json.dumps(record._asdict(), separators=(",", ":"), default=str)
    return [text[start : start + _CELL_HOLDS] for start in range(0, len(text), _CELL_HOLDS)]


def read_register(file: str, tables: Mapping[str, RawTable], notices: list[str]) -> FleetRegister:
    register = FleetRegister()
    if RECORD_SHEET not in tables and WHOLE_LIST_SHEET not in tables:  # the first version has neither
        return register
    if RECORD_SHEET in tables:
        register.last, register.rows = _records(file, tables[RECORD_SHEET])
    else:
        notices.append(f"The hidden sheet '{RECORD_SHEET}' is gone, and with it the last results, doubts and origins.")
    if WHOLE_LIST_SHEET in tables:
        _read_whole_list(tables[WHOLE_LIST_SHEET], register)
    if DUTIES_SHEET in tables:
        register.marks = _marks(tables[DUTIES_SHEET], notices)
    ships = tables.get(SHIPS_SHEET)
    if ships and register.last and sum(checksum(row.cells) for row in ships.rows[1:]) != register.last.ships_checksum:
        notices.append(f"The sheet '{SHIPS_SHEET}' was edited, but is not read. Make the change on '{FILL_IN_SHEET}'.")
    return register


def _records(file: str, table: RawTable) -> tuple[BookRecord, list[RowRecord]]:
    from pydantic import TypeAdapter

    try:
        *rows, last = (json.loads("".join(map(str, row.cells))) for row in table.rows)
        if last["version"] <= VERSION:
            return TypeAdapter(BookRecord).validate_python(last), TypeAdapter(list[RowRecord]).validate_python(rows)
        cause = "was written by a later version of rorolex, and needs that version."
    except (ValueError, TypeError, KeyError, RecursionError):
        cause = f"has a hidden sheet '{RECORD_SHEET}' that is damaged. Delete it, and all but the last results is read."
    raise InputError(Fault(file, cause))


def _read_whole_list(table: RawTable, register: FleetRegister) -> None:
    for row in table.rows:
        label, value = cell_text(row.cell(0)), row.cell(1)
        if label == WHOLE_LIST_HEADINGS[0] or not cell_text(value):
            continue
        if label == DAY_ASKED:
            register.day = cell_text(spreadsheet_day(value, table.epoch) or value)
        elif label.startswith(READING):
            register.readings[label.removeprefix(READING)] = cell_text(value)
        else:
            register.statements[label] = value


def _marks(table: RawTable, notices: list[str]) -> dict[tuple[str, str], DutyMark]:
    start = next((position for position, row in enumerate(table.rows[:40]) if DUTY_HEADINGS[1] in row.cells), 0)
    headings = [cell_text(cell) for row in table.rows[start : start + 1] for cell in row.cells]
    marks, strays = {}, []
    for row in table.rows[start + 1 :]:
        cells = dict(zip(headings, row.cells, strict=False))
        ship, duty, law, due, _, done_on, reference, key = map(cells.get, DUTY_HEADINGS)
        # What is typed in a column of the user's own joins the reference, so that it is not lost.
        typed = (("".join(headings[index : index + 1]), typed_text(cell)) for index, cell in row.own().items())
        others = (f"{heading}: {text}" if heading else text for heading, text in typed if heading not in DUTY_HEADINGS)
        references = "; ".join(filter(None, [typed_text(reference), *others]))
        day = cell_text(spreadsheet_day(done_on, table.epoch) or done_on)
        if day or references:
            duty_key, _, ship_key = cell_text(key).partition("|")
            if not ship_key:
                strays.append(str(row.number))
            marks[ship_key, duty_key or str(row.number)] = DutyMark(day, references, (ship, duty, law, due))
    if strays:
        notices.append(
            f"On the sheet '{DUTIES_SHEET}', a mark beside no duty of ours counts for nothing: row {strays[0]}."
        )
    return marks


def matched(records: Sequence[RowRecord], rows: Sequence[Mapping[str, str]], naming: Sequence[str]) -> list[int | None]:
    """The position of each row's record. Rows may have been sorted, copied, deleted, renamed or given other routes."""
    number, name, route = naming

    def keys(cells: Mapping[str, str]) -> list[Hashable]:
        """From the surest match to the weakest."""
        numbered, named, sailing = cells.get(number), fold(cells.get(name, "")), cells.get(route, "")
        return [
            frozenset(cells.items()),
            numbered and (numbered, sailing),
            named and (named, sailing),
            numbered,
            named,
            frozenset(item for item in cells.items() if item[0] not in (number, name)),
            not (numbered or named) and sailing,
            not (numbered or named),
        ]

    def is_another_ship(record: RowRecord, cells: Mapping[str, str]) -> bool:
        was_sure = number in record.cells and all(doubt.fact != number for doubt in record.doubts)
        return was_sure and number in cells and record.cells[number] != cells[number]

    found: list[int | None] = [None] * len(rows)
    left = {position: keys(record.cells) for position, record in enumerate(records)}
    for step, wanted in enumerate(zip(*map(keys, rows), strict=True)):
        waiting: dict[Hashable, list[int]] = {}
        for position in left:
            waiting.setdefault(left[position][step], []).append(position)
        for index, key in enumerate(wanted):
            candidates = waiting.get(key, [])[:50] if key and found[index] is None else []
            if same := [position for position in candidates if not is_another_ship(records[position], rows[index])]:
                found[index] = same[0]
                waiting[key].remove(same[0])
                del left[same[0]]
    return found
