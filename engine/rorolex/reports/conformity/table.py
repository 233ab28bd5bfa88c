"""The conformity table of one national law, as a document or a workbook."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rorolex.common.cldr import language_name
from rorolex.common.formats import counted, in_sentence, listed, long_date
from rorolex.corpus.citations import is_part_of, position_in_instrument
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.summary_sheet import add_summary
from rorolex.reports.documents import blocks as bl
from rorolex.reports.documents.writing import write_document
from rorolex.results.published_law import Comparison, Correlation, Reference, WordedDifference
from rorolex.sources.locating import Link
from rorolex.sources.store import links, quotes_scans
from rorolex.wording.comparisons import KIND_LABELS
from rorolex.wording.ships import stamp_text

METHOD = (
    "Both texts were encoded as rules and run on every possible ship. A row passes only for the reason that it states. "
    "The rules, the summaries and the comparisons of words are model-written, so check a row against the texts before "
    "relying on it. A provision that asks nothing of a State or a ship, such as a statement of purpose, may have "
    "no row."
)
_STYLES = {"laxer": "refused", "stricter": "advice", "different": "gap", "not_held": "undetermined"}


def write_conformity_table(comparison: Comparison, law: KnowledgeBase, form: str) -> bytes:
    table = _ConformityTable(comparison, law)
    return table.workbook() if form == "xlsx" else write_document(table.document(), form)


def _copy(link: Link) -> str:
    language = language_name(link.language) or "language not recognised"
    return link.title + f" ({language})" * (language not in link.title) + ", a scan" * link.scan


def _without(passage: str, part: str) -> str:
    """The part may come from another copy, which spaces its signs differently."""
    return re.sub(r"\s*".join(map(re.escape, "".join(part.split()))), "", passage)


@dataclass
class _ConformityTable:
    comparison: Comparison
    law: KnowledgeBase

    def __post_init__(self) -> None:
        comparison = self.comparison
        self.names, self.links = selection.names_of(comparison, self.law), links(self.law, None, quotes_scans())
        national = self.law.instruments[comparison.instrument(comparison.national)]
        self.title = f"Conformity table: {national.record.short_title}"
        published = national.record.identifiers.get("Published")
        self.subject = (
            f"{national.record.title}{f' ({published})' if published else ''}, compared with "
            f"{comparison.titles['ab'.index(comparison.model)]}, on {long_date(comparison.on)}."
        )
        rows = comparison.correlation
        self.cited = [*(row.model for row in rows if row.model), *(own for row in rows for own in row.counterparts)]
        self.sides = [f"{self.names[comparison.model]}'s", "National"]

    def _link(self, cited: Reference) -> Link | None:
        """A State's reprint of a provision is never quoted as the wording of another law."""
        instrument = self.law.instruments[cited.instrument]
        version = instrument.version(cited.version)
        link = self.links.get(version.provisions[cited.provision].wording) if version else None
        foreign = ("", instrument.record.jurisdiction)
        acts = (act for act in self.law.records.values() if act.jurisdiction not in foreign)
        if link and link.wording and not any(text.title == link.title for act in acts for text in act.texts):
            return link
        return None

    def _wording(self, cited: Reference) -> str:
        """The parts that have rows of their own are quoted there."""
        if not (link := self._link(cited)):
            return f"Summary: {cited.summary}"
        parts = (other for other in self.cited if other.instrument == cited.instrument and other != cited)
        wording = link.wording
        for part in (self._link(other) for other in parts if is_part_of(other.provision, cited.provision)):
            wording = _without(wording, part.wording) if part else wording
        # A summary after a bare heading would pass for a translation of it.
        is_heading = wording != link.wording and wording.rstrip()[-1:].isalpha()
        if wording != link.wording:
            wording = f"{' '.join(wording.split())} [Its points follow.]".strip()
        # A State reads its own law, but perhaps not the language in which the other text is attached.
        is_model = cited.instrument == self.comparison.instrument(self.comparison.model)
        if is_model and link.language != "en" and not is_heading:
            wording += f" [Summary in English: {cited.summary}]"
        version = self.law.instruments[cited.instrument].version(cited.version)
        assert version
        act = self.law.records[version.provisions[cited.provision].author]
        discrepancy = act.note_on(cited.provision, "discrepancy")
        return f"{wording} [The texts differ. {discrepancy}]" if discrepancy else wording

    def _sources(self) -> str:
        copies = dict.fromkeys(_copy(link) for link in map(self._link, self.cited) if link)
        if not copies:
            return "No official text is attached, so each provision is summarised and marked “Summary”."
        text = (
            f"The wording is quoted from copies of: {'; '.join(copies)}. Where they lack a provision it is marked "
            "“Summary”, and is not the official text."
        )
        originals = (self._link(row.model) for row in self.comparison.correlation if row.model)
        if any(link.language != "en" for link in originals if link):
            text += f" Where the {self.sides[0]} wording is quoted in another language, our English summary is added."
        return text

    def _cell(self, references: Sequence[Reference]) -> str:
        """Provisions that share one printed passage have it once."""
        by_wording: dict[str, list[str]] = {}
        for cited in references:
            by_wording.setdefault(" ".join(self._wording(cited).split()), []).append(cited.citation)
        return "\n".join(f"{'; '.join(citations)}\n{wording}" for wording, citations in by_wording.items())

    def _nearest(self, row: Correlation, side: str) -> str:
        """A row with no provision on one side points to those that its findings cite there."""
        findings = (self.comparison.differences[number - 1] for number in row.findings)
        forms = self.law.instruments[self.comparison.instrument(side)].consolidated_texts[-1].citations
        citations = sorted(
            dict.fromkeys(citation for finding in findings for citation in finding.citations[side]),
            key=lambda citation: position_in_instrument(citation.provision or "", forms),
        )
        return f"See {selection.few_cited(citations)}." if citations else "–"

    def _assessment(self, row: Correlation) -> str:
        """Where findings of several kinds lie in a row, each kind has its own line."""
        by_kind: dict[str, list[str]] = {}
        for number in row.findings:
            by_kind.setdefault(KIND_LABELS[self.comparison.differences[number - 1].kind], []).append(str(number))
        lines = (f"{kind} (finding{'s' * bool(numbers[1:])} {listed(numbers)})" for kind, numbers in by_kind.items())
        return "\n".join(lines) or row.conformity

    def _reasons(self, row: Correlation, *, whole: bool) -> Iterator[str]:
        """A finding's text stands in the first row in which it lies, unless each row must be whole in itself."""
        for number in row.findings:
            if whole or row is next(other for other in self.comparison.correlation if number in other.findings):
                yield f"Finding {number}: {self.comparison.differences[number - 1].text}"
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
        return bl.Table(heads, [11, 11, 12, 38, 28], rows, {row[0].partition("\n")[0] for row in rows})

    def _overview(self) -> list[str]:
        rows = self.comparison.correlation
        counts = Counter("With a finding" if row.findings else row.conformity for row in rows).most_common()
        tally = "; ".join(f"{in_sentence(assessment)}, {count}" for assessment, count in counts)
        return [self.subject, self.comparison.summary, f"Of the {counted(len(rows), 'provision')} assessed: {tally}."]

    def document(self) -> bl.Document:
        comparison, rows = self.comparison, []
        bold = {line for row in comparison.correlation for line in self._assessment(row).splitlines()}
        for line in selection.table_lines(comparison, lambda row: any(map(self._link, row.counterparts))):
            row = line.rows[0]
            texts = [
                self._cell([row.model]) if row.model else self._nearest(row, comparison.model),
                self._cell(row.counterparts) or self._nearest(row, comparison.national),
            ]
            if len(line.rows) > 1:
                texts = [f"{line.parent}\n({counted(len(line.rows), 'provision')})", line.national]
            # In a cell of provisions, every other line is a citation.
            bold.update(citation for text in texts if "\n" in text for citation in text.splitlines()[::2])
            rows.append([*texts, "\n".join([self._assessment(row), *self._reasons(row, whole=False)]), ""])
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
            bl.Heading("Provision by provision"),
            bl.Paragraph(self._sources()),
            bl.Table(heads, [33, 33, 21, 13], rows, bold),
            bl.Paragraph(f"{METHOD} {stamp_text(self.law)}", "small"),
        ]
        return bl.Document(self.title, blocks, landscape=True)

    def workbook(self) -> bytes:
        from rorolex.reports.fleet.sheet_writing import Book

        comparison, book = self.comparison, Book(self.title)
        sections = {
            "": self._overview(),
            "Limits": comparison.limits,
            "Not counted as departures": selection.notes_of(comparison),
            "Method": [METHOD, self._sources(), stamp_text(self.law)],
        }
        add_summary(book, self.title, sections)
        findings = self._findings()
        sheet = book.table("Findings", list(zip(findings.heading, [18, 20, 20, 70, 55], strict=True)), frozen=1)
        for finding, (label, *rest) in zip(comparison.differences, findings.rows, strict=True):
            sheet.add([(label, _STYLES[finding.kind]), *((cell, "plain") for cell in rest)])
        heads = [f"{side} {part}" for side in self.sides for part in ("provision", "wording")]
        heads += ["Assessment", "Reason", "State's explanation"]
        sheet = book.table("Conformity table", list(zip(heads, [14, 44, 18, 44, 14, 38, 26], strict=True)), frozen=1)
        for row in comparison.correlation:
            cells = []
            for key, side in (
                (comparison.model, [row.model] if row.model else []),
                (comparison.national, row.counterparts),
            ):
                citations, wordings = "; ".join(cited.citation for cited in side), map(self._wording, side)
                cells += [
                    (citations or self._nearest(row, key), "plain"),
                    ("\n".join(dict.fromkeys(wordings)), "plain"),
                ]
            reasons = "\n".join(self._reasons(row, whole=True))
            verdict = self._assessment(row), _STYLES.get(row.status, "plain")
            sheet.add([*cells, verdict, (reasons, "plain"), ("", "useful")])
        return book.close()
