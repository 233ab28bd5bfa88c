"""A fleet list that has been read, and whose rows are answered as they are asked for."""

from collections.abc import Iterator
from dataclasses import dataclass

from rorolex.answers.fleet import assess_fleet
from rorolex.reports.fleet.audit import AuditReport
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
        for row in assess_fleet(self.law, self.fleet, self.on, self.readings, detail, all_laws):
            self.add(row)
            yield row

    def results(self, *, traced: bool = True) -> Iterator[RowAnswer]:
        return map(row_answer, self.assessed(Detail.OUTLOOK if traced else Detail.REASONS, all_laws=True))
