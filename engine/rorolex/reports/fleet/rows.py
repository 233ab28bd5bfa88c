"""A fleet's results for other programs: CSV and JSON Lines."""

import csv
import io
import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from rorolex.common.formats import iso_date, json_escaped
from rorolex.common.locations import is_packaged
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.language.statements import TargetKind
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.listing import origins_text
from rorolex.results import published
from rorolex.results.conclusions import reported_targets
from rorolex.results.fleet import AssessedRow
from rorolex.results.result import Detail, Result
from rorolex.sheets.cells import typed_text
from rorolex.sheets.entries import CellFault, Entry
from rorolex.sheets.joining import disagreement_text
from rorolex.wording.conclusions import figure_value
from rorolex.wording.publishing import answer_of, notices_of, verdicts_of

_VERDICT = ("status", "version", "provision", "citation", "options", "standard", "missing")
_LISTS = ("duties", "findings", "notices")
_SCOPE = ("in_scope", "text_held")
# A program that expects another separator starts a cell after each one, whatever the quotation marks say.
_FORMULA_START = re.compile(r'(?<![^;|\t\r\n])(?=[\s"]*[=+@-])')
FIRST_COLUMNS = Path(__file__).with_name("first-csv-columns.txt")
_NOTICES = (TargetKind.NOTICE, TargetKind.WARNING, TargetKind.GAP, TargetKind.UNHELD)


class RowAnswer(NamedTuple):
    entry: Entry
    answer: published.Answer | published.Verdicts | None
    faults: list[CellFault]

    def to_dict(self) -> dict[str, Any]:
        place: dict[str, Any] = {"row": self.entry.row} | ({"sheet": self.entry.sheet} if self.entry.sheet else {})
        if joined := self.entry.joined:
            place["joined"] = {name: said.origin._asdict() for name, said in joined.filled.items()}
            place["disagreements"] = {
                point.fact: [said.origin._asdict() for said in point.others] for point in joined.disagreements
            }
        return place | (self.answer.to_dict() if self.answer else {"errors": published.as_plain(self.faults)})


def row_answer(row: AssessedRow) -> RowAnswer:
    if row.assessment is None:
        return RowAnswer(row.entry, None, row.faults)
    publish = verdicts_of if row.assessment.detail is Detail.VERDICTS else answer_of
    return RowAnswer(row.entry, publish(row.assessment), row.faults)


def write_jsonl(rows: Iterable[AssessedRow], file: BinaryIO) -> None:
    for row in rows:
        file.write(json_escaped(json.dumps(row_answer(row).to_dict(), ensure_ascii=False)).encode() + b"\n")


def figures_of(instrument: Instrument, law: KnowledgeBase) -> list[str]:
    given = {
        target.name for version in instrument.versions for target in reported_targets(version.logic, law.vocabulary, "")
    }
    return [name for name in law.vocabulary.figures if name in given]


def write_csv(audit: AuditReport, rows: Iterable[AssessedRow], file: BinaryIO, *, for_excel: bool) -> None:
    """Excel needs a byte-order mark to take a file as UTF-8."""
    stream = io.TextIOWrapper(file, "utf-8-sig" if for_excel else "utf-8", "replace", newline="")
    law, facts = audit.law, audit.fleet.facts()
    figures = {name: figures_of(instrument, law) for name, instrument in law.instruments.items()}
    columns = {
        name: [f"{name} {key}" for key in (*_VERDICT, *names, *_LISTS, *_SCOPE)] for name, names in figures.items()
    }
    writer = csv.DictWriter(stream, _headings(law, facts, columns))
    writer.writeheader()
    for entry, assessment, faults, status, *_ in rows:
        given = (
            assessment.ship.to_dict(law.vocabulary)
            if assessment
            else {name: typed_text(cell) for name, cell in entry.typed.items()}
        )
        row = {name: as_csv_text(given.get(name)) for name in facts}
        row |= {"row": entry.row, "sheet": as_csv_text(entry.sheet), "errors": as_csv_text(" ".join(map(str, faults)))}
        row["fleet standing"] = "" if status is None else status.name.lower()
        if entry.joined:
            row["joined from"] = as_csv_text(origins_text(entry, law.vocabulary))
        points = [*(entry.joined.disagreements if entry.joined else ())]
        points += [point for point in entry.disagreements if point not in points]
        row["lists disagree"] = as_csv_text(" ".join(disagreement_text(point, law.vocabulary) for point in points))
        if assessment:
            for result in assessment.all_results:
                name = result.instrument.id
                row.update(zip(columns[name], _cells(result, figures[name]), strict=True))
            row["on"], row["not_covered"] = assessment.day.isoformat(), " ".join(assessment.not_held.states)
            row["presumed"] = " ".join(fact.name.text for fact in assessment.all_presumptions.facts)
            row["understood"] = as_csv_text(list(assessment.ship.understood))
            row["warnings"] = as_csv_text([notice.text for notice in notices_of(assessment)])
        writer.writerow(row)
    stream.detach().flush()


def _headings(law: KnowledgeBase, facts: list[str], columns: dict[str, list[str]]) -> list[str]:
    """Programs count columns, so those of the first release keep their places and all others come after them."""
    first = FIRST_COLUMNS.read_text("utf-8").splitlines()
    own_facts = [name for name in facts if not is_packaged(law.vocabulary.facts[name].name.at.file)]
    kept = ["row", "sheet", *(name for name in facts if name in first or name in own_facts), "errors", "on"]
    for name, names in columns.items():
        provisions = law.instruments[name].consolidated_texts[0].provisions.values()
        if any(is_packaged(provision.at.file) for provision in provisions):
            kept += [column for column in first if column.startswith(f"{name} ")]
        else:
            kept += names[: -len(_SCOPE)]
    kept += ["not_covered", "presumed", "understood", "warnings"]
    later = [
        "fleet standing",
        "joined from",
        "lists disagree",
        *(column for names in columns.values() for column in names),
    ]
    return list(dict.fromkeys([*kept, *later, *facts]))


def _cells(result: Result, figures: list[str]) -> list[object]:
    values = {figure.target.name: figure_value(figure, result) for figure in result.settled(TargetKind.VALUE)}
    duties = ((duty.target.name, duty.day) for duty in result.settled(TargetKind.DUTY))
    notices = [result.barred_by.name.text] if result.barred_by else []
    notices += [found.target.name for found in result.conclusions if found.target.kind in _NOTICES]
    return [
        result.published_status,
        result.version,
        *((result.provisions[0].id, result.provisions[0].citation) if result.provisions else ("", "")),
        " ".join(result.requirement.options if result.requirement else ()),
        result.standard,
        " ".join(result.missing),
        *map(values.get, figures),
        "; ".join([f"{name} by {iso_date(due)}" if due else name for name, due in duties]),
        " ".join([finding.target.name for finding in result.settled(TargetKind.FINDING)]),
        " ".join(notices + [caveat.id for caveat in result.caveats]),
        {True: "true", False: "false", None: ""}[result.status.in_scope],
        "true" if result.text_held else "false",
    ]


def as_csv_text(value: object) -> object:
    """An apostrophe keeps a spreadsheet from taking text as a formula."""
    if isinstance(value, list):
        value = "; ".join(map(str, value))
    return _FORMULA_START.sub("'", value) if isinstance(value, str) else value
