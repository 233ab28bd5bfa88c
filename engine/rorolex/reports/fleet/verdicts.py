"""A fleet's verdicts alone: one line for each law that concerns a row."""

import csv
import io
from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised
from rorolex.reports.documents.blocks import Document, Paragraph, Table
from rorolex.reports.fleet import overview
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.rows import as_csv_text
from rorolex.reports.fleet.sheet_writing import Book
from rorolex.results.fleet import AssessedRow
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import cited

COLUMNS = {"Row": 7, "Ship": 22, "Route": 24, "Law": 30, "Status": 30, "Standard": 36, "Provision": 18}
LEFT_OUT = "Verdicts only: figures, duties, deadlines, presumptions and the national law that is not held are left out."


def _lines(audit: AuditReport, rows: Iterable[AssessedRow]) -> Iterator[tuple[str, list[str]]]:
    """Each line with the name of its colour."""
    for entry, assessment, faults, *_ in rows:
        name, number, _, route = audit.listing.names(entry, assessment)
        which = [audit.place(entry), name or number, route]
        if assessment is None:
            yield "refused", [*which, "", capitalised(f"refused: {' '.join(map(str, faults))}"), "", ""]
            continue
        results = assessment.in_service.results
        # A law that does not apply has a line only if it leads, or is of one of the ship's own States.
        for result in results:
            if not (
                result.status.may_reach
                or result is results[0]
                or result.instrument.record.jurisdiction
                or not result.text_held
            ):
                continue
            label = vd.status_label(result, later=assessment.when_in_service is not None)
            standard = vd.standards_text(result.standards, audit.law.vocabulary)
            provisions = cited(vd.possible_citations(result)) if result.status.in_scope else ""
            yield result.status, [*which, result.instrument.record.short_title, label, standard, provisions]


def verdicts_document(audit: AuditReport, rows: Iterable[AssessedRow]) -> Document:
    widths = [100 * width // sum(COLUMNS.values()) for width in COLUMNS.values()]
    table = Table(list(COLUMNS), widths, [line for _, line in _lines(audit, rows)])
    limits = (Paragraph(limit, "small") for limit in overview.limits(audit))
    return Document(overview.title(audit), [Paragraph(LEFT_OUT), table, *limits], landscape=True)


def verdicts_csv(audit: AuditReport, rows: Iterable[AssessedRow]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([COLUMNS, *(map(as_csv_text, line) for _, line in _lines(audit, rows))])
    return text.getvalue()


def verdicts_workbook(audit: AuditReport, rows: Iterable[AssessedRow], *, in_memory: bool = False) -> bytes:
    book = Book(overview.title(audit), in_memory)
    sheet = book.table("Verdicts", list(COLUMNS.items()), 2)
    sheet.fix_row_height(30)
    for colour, (place, *line) in _lines(audit, rows):
        values = zip(COLUMNS, [int(place) if place.isdigit() else place, *line], strict=True)
        sheet.add([(value, colour if column == "Status" else "plain") for column, value in values])
    limits = book.sheet("Limits", [140])
    for text in (overview.title(audit), LEFT_OUT, *overview.limits(audit), *overview.warnings(audit)):
        limits.add_plain([text])
    return book.close()
