"""The conformity table of one national law, as a document or a workbook."""

from collections.abc import Sequence

from rorolex.common.formats import long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.commands import command_for
from rorolex.reports.documents import blocks as bl
from rorolex.reports.documents.writing import write_document
from rorolex.results.published_law import Comparison, Correlation, WordedDifference
from rorolex.wording.citations import cited
from rorolex.wording.comparisons import KIND_LABELS
from rorolex.wording.ships import stamp_text

METHOD = (
    "Both texts were encoded as rules and run on every possible ship. Provisions are summarised and not quoted. "
    "“No departure found” means that the encoded rules agree; check a finding against the texts before relying on it."
)
_STYLES = {"laxer": "refused", "stricter": "advice", "different": "gap", "not_held": "undetermined"}


def write_conformity_table(comparison: Comparison, law: KnowledgeBase, form: str, rules: Sequence[str] = ()) -> bytes:
    return _workbook(comparison, law, rules) if form == "xlsx" else write_document(_document(comparison, law), form)


def _title(comparison: Comparison, law: KnowledgeBase) -> str:
    return f"Conformity table: {law.instruments[comparison.instrument(comparison.national)].record.short_title}"


def _heads(comparison: Comparison, law: KnowledgeBase) -> list[str]:
    parent_act = selection.names_of(comparison, law)[comparison.model]
    return [f"{parent_act}'s provision", "National provision", "Finding", "Remark"]


def _remark(row: Correlation, comparison: Comparison, *, whole: bool) -> str:
    """A finding's text stands in the first row in which it lies, unless each row must be whole in itself."""
    lines = []
    for number in row.findings:
        first = next(other for other in comparison.correlation if number in other.findings)
        finding = comparison.differences[number - 1]
        text = f"{number}. {finding.text} {finding.remark}".strip()
        lines.append(text if whole or row is first else f"See finding {number}.")
    return "\n".join(lines) or row.remark


def _example(difference: WordedDifference, names: dict[str, str]) -> str:
    answers = (f"{name}: {difference.answers[side]}" for side, name in names.items())
    return "\n".join([difference.example, *answers]) if difference.example else ""


def _document(comparison: Comparison, law: KnowledgeBase) -> bl.Document:
    names, heads = selection.names_of(comparison, law), _heads(comparison, law)
    findings = []
    for number, finding in enumerate(comparison.differences, 1):
        own, parent = (selection.few_cited(finding.citations[side]) or "None" for side in names)
        title = f"{number}. {KIND_LABELS[finding.kind]}\n{finding.obligation}".strip()
        findings.append([title, parent, own, f"{finding.text}\n{finding.remark}".strip(), _example(finding, names)])
    rows = []
    for line in selection.table_lines(comparison):
        row = line.rows[0]
        summary = row.model.summary if row.model and len(line.rows) == 1 else ""
        remark = _remark(row, comparison, whole=False)
        rows.append([f"{line.parent}\n{summary}".strip(), line.national, row.conformity, remark])
    notes = selection.notes_of(comparison)
    blocks: list[bl.Block] = [
        bl.Paragraph(f"{selection.comparison_title(comparison)}, on {long_date(comparison.on)}."),
        bl.Heading("Limits"),
        bl.Bullets(comparison.limits),
        bl.Heading("Findings"),
        bl.Paragraph(comparison.summary, "lead"),
        bl.Table(["Finding", *heads[:2], "What differs", "Example"], [11, 12, 12, 35, 30], findings),
        bl.Heading("Not counted as departures" if notes else ""),
        bl.Bullets(notes),
        bl.Heading("Provision by provision"),
        bl.Table(heads, [36, 17, 13, 34], rows),
        bl.Paragraph(f"{METHOD} {stamp_text(law)}", "small"),
    ]
    return bl.Document(_title(comparison, law), blocks, landscape=True)


def _plain(values: Sequence[str | None]) -> list[tuple[object, str]]:
    return [(value, "plain") for value in values]


def _workbook(comparison: Comparison, law: KnowledgeBase, rules: Sequence[str]) -> bytes:
    from rorolex.reports.fleet.sheet_writing import Book

    book, names, heads = Book(_title(comparison, law)), selection.names_of(comparison, law), _heads(comparison, law)
    sheet = book.sheet("Summary", [135], gridlines=False)
    sheet.add_plain([_title(comparison, law)], "title")
    sheet.add_plain([f"{selection.comparison_title(comparison)}, on {long_date(comparison.on)}."], "paragraph")
    sections = {
        "Limits": comparison.limits,
        "Findings": [comparison.summary],
        "Not counted as departures": selection.notes_of(comparison),
        "Method": [METHOD, stamp_text(law)],
    }
    for title, lines in sections.items():
        sheet.add([(title, "section")] if lines else [], height=28 if lines else 1)
        for line in lines:
            sheet.add_plain([line], "paragraph")
    columns = [("No.", 5), ("Finding", 13), ("Obligation", 15), (heads[0], 20), (heads[1], 20), ("What differs", 60)]
    columns += [("Example", 40), *((name, 30) for name in names.values()), ("Command", 60)]
    sheet = book.table("Findings", columns, frozen=2)
    for number, finding in enumerate(comparison.differences, 1):
        anchors = (cited(finding.citations[side]) for side in (comparison.model, comparison.national))
        answers = (finding.answers.get(side) for side in names)
        rest = [finding.obligation, *anchors, f"{finding.text} {finding.remark}".strip(), finding.example, *answers]
        rest.append(command_for(finding, rules) if finding.example else "")
        sheet.add([(number, "plain"), (KIND_LABELS[finding.kind], _STYLES[finding.kind]), *_plain(rest)])
    columns = [*zip(heads, [24, 26, 17, 62], strict=True), ("Obligation", 16), ("Summary of the provision", 52)]
    sheet = book.table("Conformity table", columns, frozen=1)
    for row in comparison.correlation:
        style = _STYLES[comparison.differences[row.findings[0] - 1].kind] if row.findings else "plain"
        places = [row.model.citation if row.model else "–", "; ".join(own.citation for own in row.counterparts) or "–"]
        rest = [_remark(row, comparison, whole=True), row.obligation, (row.model or row.counterparts[0]).summary]
        sheet.add([*_plain(places), (row.conformity, style), *_plain(rest)])
    return book.close()
