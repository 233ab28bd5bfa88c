"""A fleet list that has been read, and whose rows are answered as they are asked for."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from rorolex.answers.fleet import assess_row
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.listing import origins_text
from rorolex.reports.fleet.rows import RowAnswer, row_answer
from rorolex.results.fleet import AssessedRow
from rorolex.results.result import Detail


@dataclass
class Audit(AuditReport):
    verdicts_only: bool = False

    def assessed(self, detail: Detail = Detail.REASONS, *, all_laws: bool = False) -> Iterator[AssessedRow]:
        """`summary` and `listing` grow as the rows are taken."""
        if self.verdicts_only:
            detail, all_laws = Detail.VERDICTS, False
        self.clear()
        for entry in self.fleet.entries():
            row = assess_row(self.law, self.fleet, entry, self.on, self.readings, detail, all_laws)
            self.add(row)
            yield row

    def row_at(self, position: int) -> AssessedRow:
        """One row in full, as for its memo."""
        entry = next(islice(self.fleet.entries(), position, None))
        if entry.ship:
            notes = [doubt.text for doubt in (*entry.doubts, *entry.confirmed)]
            notes.append(origins_text(entry, self.law.vocabulary))
            entry = entry._replace(ship=replace(entry.ship, warnings=tuple(filter(None, notes))))
        return assess_row(self.law, self.fleet, entry, self.on, self.readings, Detail.OUTLOOK, all_laws=False)

    def results(self, *, traced: bool = True) -> Iterator[RowAnswer]:
        return map(row_answer, self.assessed(Detail.OUTLOOK if traced else Detail.REASONS, all_laws=True))
