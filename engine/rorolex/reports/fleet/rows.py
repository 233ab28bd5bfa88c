"""A fleet's results for other programs: CSV and JSON Lines."""

import csv
import io
import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

from rorolex.answers.conclusions import reported_targets
from rorolex.answers.determination import Determination
from rorolex.answers.fleet import Assessed
from rorolex.common.formats import iso_date
from rorolex.common.locations import is_packaged
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.language.statements import TargetKind
from rorolex.reports.fleet.audit import Audit, result_of
from rorolex.reports.fleet.listing import disagreement_text, origins_text, typed_text
from rorolex.wording.conclusions import figure_value
from rorolex.wording.publishing import notices_of

_VERDICT = ("status", "version", "provision", "citation", "options", "standard", "missing")
_LISTS = ("duties", "findings", "notices")
_SCOPE = ("in_scope", "text_held")
# A program that expects another separator starts a cell after each one, whatever the quotation marks say.
_FORMULA_START = re.compile(r'(?<![^;|\t\r\n])(?=[\s"]*[=+@-])')
FIRST_COLUMNS = Path(__file__).with_name("first-csv-columns.txt")
_NOTICES = (TargetKind.NOTICE, TargetKind.WARNING, TargetKind.GAP, TargetKind.UNHELD)


def write_jsonl(rows: Iterable[Assessed], file: BinaryIO) -> None:
    for row in rows:
        file.write(
            json.dumps(result_of(row, traced=True).to_dict(), ensure_ascii=False).encode("utf-8", "replace") + b"\n"
        )


def figures_of(instrument: Instrument, law: KnowledgeBase) -> list[str]:
    given = {one.name for version in instrument.versions for one in reported_targets(version.logic, law.vocabulary, "")}
    return [name for name in law.vocabulary.figures if name in given]


def write_csv(audit: Audit, rows: Iterable[Assessed], file: BinaryIO, *, for_excel: bool) -> None:
    """Excel needs a byte-order mark to take a file as UTF-8."""
    stream = io.TextIOWrapper(file, "utf-8-sig" if for_excel else "utf-8", "replace", newline="")
    law, facts = audit.law, audit.fleet.facts()
    figures = {name: figures_of(instrument, law) for name, instrument in law.instruments.items()}
    columns = {name: [f"{name} {key}" for key in (*_VERDICT, *its, *_LISTS, *_SCOPE)] for name, its in figures.items()}
    writer = csv.DictWriter(stream, _headings(law, facts, columns))
    writer.writeheader()
    for entry, assessment, faults in rows:
        given = (
            assessment.ship.to_dict(law.vocabulary)
            if assessment
            else {name: typed_text(cell) for name, cell in entry.typed.items()}
        )
        row = {name: _text(given.get(name)) for name in facts}
        row |= {"row": entry.row, "sheet": _text(entry.sheet), "errors": _text(" ".join(map(str, faults)))}
        row["fleet standing"] = audit.listing.rows[-1].standing.name.lower()
        if entry.joined:
            row["joined from"] = _text(origins_text(entry, law.vocabulary))
            row["lists disagree"] = _text(
                " ".join(disagreement_text(one, law.vocabulary) for one in entry.joined.disagreements)
            )
        if assessment:
            for name, one in assessment.instruments.items():
                row.update(zip(columns[name], _cells(one, figures[name]), strict=True))
            row["on"], row["not_covered"] = assessment.day.isoformat(), " ".join(assessment.not_covered())
            row["presumed"] = " ".join(fact.name.text for fact in assessment.presumptions(by_all=True)[0])
            row["understood"] = _text(list(assessment.ship.understood))
            row["warnings"] = _text([notice.text for notice in notices_of(assessment)])
        writer.writerow(row)
    stream.detach().flush()


def _headings(law: KnowledgeBase, facts: list[str], columns: dict[str, list[str]]) -> list[str]:
    """Programs count columns, so those of the first release keep their places and all others come after them."""
    first = FIRST_COLUMNS.read_text("utf-8").splitlines()
    own_facts = [name for name in facts if not is_packaged(law.vocabulary.facts[name].name.at.file)]
    kept = ["row", "sheet", *(name for name in facts if name in first or name in own_facts), "errors", "on"]
    for name, its in columns.items():
        provisions = law.instruments[name].consolidated_texts[0].provisions.values()
        if any(is_packaged(provision.at.file) for provision in provisions):
            kept += [column for column in first if column.startswith(f"{name} ")]
        else:
            kept += its[: -len(_SCOPE)]
    kept += ["not_covered", "presumed", "understood", "warnings"]
    later = ["fleet standing", "joined from", "lists disagree", *(column for its in columns.values() for column in its)]
    return list(dict.fromkeys([*kept, *later, *facts]))


def _cells(one: Determination, figures: list[str]) -> list[object]:
    values = {figure.target.name: figure_value(figure, one) for figure in one.settled(TargetKind.VALUE)}
    duties = ((duty.target.name, one.date_of(duty)) for duty in one.settled(TargetKind.DUTY))
    notices = [one.barred_by.name.text] if one.barred_by else []
    notices += [it.target.name for it in one.conclusions if it.target.kind in _NOTICES]
    return [
        one.status,
        one.version,
        *((one.provisions[0].id, one.provisions[0].citation) if one.provisions else ("", "")),
        " ".join(one.requirement.options if one.requirement else ()),
        one.standard,
        " ".join(one.ruling.missing),
        *map(values.get, figures),
        "; ".join([f"{name} by {iso_date(due)}" if due else name for name, due in duties]),
        " ".join([finding.target.name for finding in one.settled(TargetKind.FINDING)]),
        " ".join(notices + [limit.kind for limit in one.limits()]),
        {True: "true", False: "false", None: ""}[one.in_scope],
        "true" if one.text_held else "false",
    ]


def _text(value: object) -> object:
    """An apostrophe keeps a spreadsheet from taking text as a formula."""
    if isinstance(value, list):
        value = "; ".join(map(str, value))
    return _FORMULA_START.sub("'", value) if isinstance(value, str) else value
