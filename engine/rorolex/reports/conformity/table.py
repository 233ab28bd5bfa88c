"""The conformity table of one national law, as a document or a workbook."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rorolex.common.formats import counted, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.documents import blocks as bl
from rorolex.reports.documents.writing import write_document
from rorolex.results.published_law import Comparison, Correlation, Reference, WordedDifference
from rorolex.sources.store import links, quotes_scans
from rorolex.wording.comparisons import KIND_LABELS
from rorolex.wording.ships import stamp_text

METHOD = (
    "Both texts were encoded as rules and run on every possible ship. A row passes only for the reason that it states. "
    "The rules, the summaries and the comparisons of words are model-written, so check a row against the texts before "
    "relying on it. Wording that is marked “Summary” is not the official text."
)
_STYLES = {"laxer": "refused", "stricter": "advice", "different": "gap", "not_held": "undetermined"}


def write_conformity_table(comparison: Comparison, law: KnowledgeBase, form: str) -> bytes:
    table = _ConformityTable(comparison, law)
    return table.workbook() if form == "xlsx" else write_document(table.document(), form)


@dataclass
class _ConformityTable:
    comparison: Comparison
    law: KnowledgeBase

    def __post_init__(self) -> None:
        comparison = self.comparison
        self.names, self.links = selection.names_of(comparison, self.law), links(self.law, None, quotes_scans())
        national = self.law.instruments[comparison.instrument(comparison.national)]
        self.title = f"Conformity table: {national.record.short_title}"
        self.subject = f"{selection.comparison_title(comparison)}, on {long_date(comparison.on)}."
        self.sides = [f"{self.names[comparison.model]}'s", "National"]

    def _official(self, cited: Reference) -> str:
        version = self.law.instruments[cited.instrument].version(cited.version)
        link = self.links.get(version.provisions[cited.provision].wording) if version else None
        return link.wording if link else ""

    def _wording(self, cited: Reference) -> str:
        return self._official(cited) or f"Summary: {cited.summary}"

    def _cell(self, references: Sequence[Reference]) -> str:
        """Provisions that share one printed passage have it once."""
        by_wording: dict[str, list[str]] = {}
        for cited in references:
            by_wording.setdefault(self._wording(cited), []).append(cited.citation)
        return "\n".join(f"{'; '.join(citations)}\n{wording}" for wording, citations in by_wording.items())

    def _nearest(self, row: Correlation) -> str:
        """A row with no counterpart of its own points to the national provisions of its findings."""
        findings = (self.comparison.differences[number - 1] for number in row.findings)
        citations = [citation for finding in findings for citation in finding.citations[self.comparison.national]]
        return f"See {selection.few_cited(citations)}." if citations else "–"

    def _reasons(self, row: Correlation, *, whole: bool) -> Iterator[str]:
        """A finding's text stands in the first row in which it lies, unless each row must be whole in itself."""
        for number in row.findings:
            first = next(other for other in self.comparison.correlation if number in other.findings)
            text = self.comparison.differences[number - 1].text
            yield f"Finding {number}: {text}" if whole or row is first else f"See finding {number}."
        if row.remark:
            yield row.remark

    def _example(self, finding: WordedDifference) -> str:
        if not finding.example:
            return "None: the difference lies in the words."
        return "\n".join([finding.example, *(f"{name}: {finding.answers[side]}" for side, name in self.names.items())])

    def _findings(self) -> bl.Table:
        rows = []
        for number, finding in enumerate(self.comparison.differences, 1):
            own, parent = (selection.few_cited(finding.citations[side]) or "None" for side in self.names)
            title = f"{number}. {KIND_LABELS[finding.kind]}\n{finding.obligation}".strip()
            rows.append([title, parent, own, f"{finding.text}\n{finding.remark}".strip(), self._example(finding)])
        heads = ["Finding", *(f"{side} provision" for side in self.sides), "What differs", "Example"]
        return bl.Table(heads, [11, 11, 12, 38, 28], rows)

    def _overview(self) -> list[str]:
        rows = self.comparison.correlation
        counts = selection.tally("With a finding" if row.findings else row.conformity for row in rows)
        return [self.subject, self.comparison.summary, f"The table has {counted(len(rows), 'row')}. {counts}."]

    def document(self) -> bl.Document:
        comparison, rows = self.comparison, []
        for line in selection.table_lines(comparison, lambda row: any(map(self._official, row.counterparts))):
            row = line.rows[0]
            texts = [self._cell([row.model]) if row.model else "–", self._cell(row.counterparts) or self._nearest(row)]
            if len(line.rows) > 1:
                texts = [f"{line.parent}\n({counted(len(line.rows), 'provision')})", line.national]
            rows.append([*texts, "\n".join([row.conformity, *self._reasons(row, whole=False)]), ""])
        heads = [*(f"{side} provision and wording" for side in self.sides), "Assessment", "State's explanation"]
        subject, summary, counts = self._overview()
        notes = selection.notes_of(comparison)
        blocks: list[bl.Block] = [
            bl.Paragraph(subject),
            bl.Paragraph(summary, "lead"),
            bl.Paragraph(counts),
            bl.Heading("Limits"),
            bl.Bullets(comparison.limits),
            bl.Heading("Findings" if comparison.differences else ""),
            self._findings(),
            bl.Heading("Not counted as departures" if notes else ""),
            bl.Bullets(notes),
            bl.Heading("Provision by provision", on_new_page=True),
            bl.Table(heads, [29, 29, 26, 16], rows),
            bl.Paragraph(f"{METHOD} {stamp_text(self.law)}", "small"),
        ]
        return bl.Document(self.title, blocks, landscape=True)

    def workbook(self) -> bytes:
        from rorolex.reports.fleet.sheet_writing import Book

        comparison, book = self.comparison, Book(self.title)
        sheet = book.sheet("Summary", [105], gridlines=False)
        sheet.add_plain([self.title], "title")
        sections = {
            "": self._overview(),
            "Limits": comparison.limits,
            "Not counted as departures": selection.notes_of(comparison),
            "Method": [METHOD, stamp_text(self.law)],
        }
        for title, lines in sections.items():
            if title and lines:
                sheet.add([(title, "section")], height=28)
            for line in lines:
                sheet.add_plain([line], "paragraph")
        findings = self._findings()
        sheet = book.table("Findings", list(zip(findings.heading, [18, 20, 20, 70, 55], strict=True)), frozen=1)
        for finding, (label, *rest) in zip(comparison.differences, findings.rows, strict=True):
            sheet.add([(label, _STYLES[finding.kind]), *((cell, "plain") for cell in rest)])
        heads = [f"{side} {part}" for side in self.sides for part in ("provision", "wording")]
        heads += ["Assessment", "Reason", "State's explanation"]
        sheet = book.table("Conformity table", list(zip(heads, [14, 44, 18, 44, 14, 38, 26], strict=True)), frozen=1)
        for row in comparison.correlation:
            cells = []
            for side, absent in (([row.model] if row.model else [], "–"), (row.counterparts, self._nearest(row))):
                citations, wordings = "; ".join(cited.citation for cited in side), map(self._wording, side)
                cells += [(citations or absent, "plain"), ("\n".join(dict.fromkeys(wordings)), "plain")]
            reasons = "\n".join(self._reasons(row, whole=True))
            sheet.add([*cells, (row.conformity, _STYLES.get(row.status, "plain")), (reasons, "plain"), ("", "useful")])
        return book.close()
