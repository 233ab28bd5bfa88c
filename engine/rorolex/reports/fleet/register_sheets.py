"""The sheets of a workbook that `fleet` reads back: facts, duties, what holds for the whole list, and the record."""

import math
from datetime import date

from rorolex.language import kinds
from rorolex.language.vocabulary import Fact
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.changes import record_of
from rorolex.reports.fleet.fill_in_sheet import add_fill_in_sheet, fact_cells, written
from rorolex.reports.fleet.listing import Listed, duty_law, state_text
from rorolex.reports.fleet.own_sheets import add_with_own_cells, own_cell
from rorolex.reports.fleet.sheet_writing import Book, Cell
from rorolex.results.fleet import AssessedRow, DutyState, RowDuty
from rorolex.sheets import register
from rorolex.sheets.columns import column_letter
from rorolex.sheets.register import DutyMark
from rorolex.sheets.tables import DUTIES_SHEET, RECORD_SHEET, WHOLE_LIST_SHEET
from rorolex.wording.conclusions import label_of

_DUTY_WIDTHS = (20, 84, 34, 11, 14, 11, 20, 10)
_STATE_TONES = {DutyState.DUE: "undetermined", DutyState.MISSED: "refused", DutyState.DONE: "applies"}
_PAGE_WIDTH = 220  # in characters, at the smallest print that can be read
_EMPTY: Cell = (None, "plain")
_FROM_SHEET = "Sheet of the first list"


class RegisterSheets:
    def __init__(self, book: Book, audit: AuditReport) -> None:
        self.audit, self.fleet = audit, audit.fleet
        self.duties = book.table(DUTIES_SHEET, list(zip(register.DUTY_HEADINGS, _DUTY_WIDTHS, strict=True)), 1)
        key_column = len(_DUTY_WIDTHS) - 1
        self.duties.worksheet.set_column(key_column, key_column, None, None, {"hidden": True})
        self.duties.printed_columns = key_column
        self.listed_duties: set[tuple[str, str]] = set()
        self.listed_marks: set[int] = set()  # by identity, since a mark may have moved to its duty's new key
        # Duties that need no attention come last, unless the list is too long to hold them.
        self.later: list[tuple[Listed, RowDuty]] = []
        self.own = self.fleet.own_columns() + ([_FROM_SHEET] if self.fleet.has_several_sheets else [])
        self.first, self.usual, self.rare = self._facts()
        columns: list[Fact | str] = [*self.first, *self.own, *self.usual, *register.REMARK_HEADINGS, *self.rare]
        self.letters = {
            fact.name.text: column_letter(index) for index, fact in enumerate(columns) if isinstance(fact, Fact)
        }
        self.facts = add_fill_in_sheet(book, audit.law, columns, len(self.fleet))
        self.facts.fit_rows_to(columns.index(register.TO_CONFIRM) + 1)
        self.facts.printed_columns = printed = len(self.first) + len(self.own)
        self.facts.worksheet.fit_to_pages(math.ceil(sum(self.facts.widths[:printed]) / _PAGE_WIDTH), 0)
        self.facts.worksheet.repeat_columns(0)
        self.remarks = self._add_whole_list(book)
        self.record = book.sheet(RECORD_SHEET, [100])
        self.record.fix_row_height(15)
        self.record.worksheet.hide()

    def _facts(self) -> list[list[Fact]]:
        """Those that name a ship or are given, the usual ones among the rest, and then the others."""
        law, vocabulary = self.audit.law, self.fleet.vocabulary
        naming = vocabulary.facts_of(kinds.TEXT, kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE)
        first = list(dict.fromkeys([*(fact.name.text for fact in naming), *self.fleet.filled_facts()]))
        usual = [name for name, fact in vocabulary.facts.items() if fact.is_usual and name not in first]
        rare = [name for name in dict.fromkeys([*self.fleet.facts(), *law.main_facts()]) if name not in first + usual]
        return [[vocabulary.facts[name] for name in names] for names in (first, usual, rare)]

    def _add_whole_list(self, book: Book) -> list[str]:
        """Gives the texts that were written beside the values."""
        fleet = self.fleet
        sheet = book.table(
            WHOLE_LIST_SHEET, [*((heading, 40) for heading in register.WHOLE_LIST_HEADINGS), ("Remarks", 70)]
        )
        sheet.printed_columns = 0
        day = self.audit.on.isoformat() if self.audit.on else None
        lines: list[tuple[str, object, str]] = [(register.DAY_ASKED, day, "Left empty, it is the day of each audit.")]
        stated = fleet.reader.readable(fleet.supplied)
        for name in stated.facts:
            value = written(name, stated, fleet.supplied[name], fleet.reader)
            remark = "It holds for every row that does not say. Empty the cell to take it back."
            lines.append((fleet.vocabulary.facts[name].label, value, remark))
        for name, value in self.audit.readings.items():
            lines.append((register.READING + name, value, fleet.vocabulary.readings[name].values[value]))
        for label, value, remark in lines:
            sheet.add([(label, "plain"), (value, "useful"), (remark, "plain")])
        return [text for label, _, remark in lines for text in (label, remark)]

    def add(self, row: AssessedRow, listed: Listed) -> None:
        entry, cells = row.entry, fact_cells(row, self.fleet.reader)
        own = {_FROM_SHEET: entry.sheet} | entry.own
        texts = {name: register.cell_text(value) for name, (value, _) in cells.items() if value is not None}
        if not texts:  # an empty row would not be read back
            name = self.first[0].name.text
            cells[name], texts[name] = ("?", "plain"), "?"
        origins = [listed.origins, *(doubt.text for doubt in entry.confirmed)]
        line = [cells.get(fact.name.text, _EMPTY) for fact in self.first]
        line += [own_cell(own.get(heading)) for heading in self.own]
        line += [cells.get(fact.name.text, _EMPTY) for fact in self.usual]
        line += [
            ("\n".join(doubt.text for doubt in entry.doubts), "plain"),
            (None, "needed" if entry.doubts else "plain"),
            ("\n".join(filter(None, origins)), "plain"),
        ]
        add_with_own_cells(self.facts, line + [cells.get(fact.name.text, _EMPTY) for fact in self.rare])
        self.record.add_plain(register.record_cells(record_of(row, listed, texts, self.fleet)), "line")
        for duty in row.duties:
            self.listed_marks.add(id(duty.mark))
            if (entry.key, duty.key) not in self.listed_duties:
                self.listed_duties.add((entry.key, duty.key))
                if duty.needs_attention or not self.duties.fits_rows:
                    self._add_duty(listed, duty)
                else:
                    self.later.append((listed, duty))

    def _add_duty(self, listed: Listed, duty: RowDuty) -> None:
        mark = (duty.mark or DutyMark("", ""))._replace(
            described=(listed.title, label_of(duty.conclusion, duty.result) + ".", duty_law(duty), duty.due)
        )
        state = state_text(duty), _STATE_TONES.get(duty.state, "plain")
        self._add_mark(listed.ship, duty.key, mark, state, "needed" if duty.needs_attention else "plain")

    def _add_mark(self, ship: str, duty: str, mark: DutyMark, state: Cell, style: str = "plain") -> None:
        described: list[Cell] = [(value, "plain") for value in mark.described]
        self.duties.add([*described, state, (mark.done_on, style), (mark.reference, style), (f"{duty}|{ship}", "line")])

    def finish(self, ships_checksum: int, places: list[str]) -> None:
        for listed, duty in sorted(self.later, key=lambda line: line[1].mark is None):
            self._add_duty(listed, duty)
        for (ship, key), mark in self.fleet.marks.items():
            if id(mark) not in self.listed_marks:
                self._add_mark(ship, key, mark, ("Does not arise in this audit", "plain"))
        day, remarks = self.audit.on or date.today(), list(map(register.cell_text, self.remarks + places))
        last = register.BookRecord(register.VERSION, day, self.audit.readings, self.own, ships_checksum, remarks)
        self.record.add_plain(register.record_cells(last), "line")
