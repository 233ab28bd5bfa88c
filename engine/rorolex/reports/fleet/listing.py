"""The list that every fleet report leads with: each ship once, with its rows, those that need most first."""

import sys
from collections.abc import Iterator
from datetime import date
from typing import Literal, NamedTuple

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, listed, long_date, printable
from rorolex.common.spelling import fold
from rorolex.facts.ship import shown_value
from rorolex.facts.values.reader import Ends
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.assessment import Assessment
from rorolex.results.fleet import AssessedRow, RowStatus
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.sheets.fleet_list import Entry
from rorolex.sheets.joining import Disagreement
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import cited
from rorolex.wording.conclusions import label_of
from rorolex.wording.questions import asked_text
from rorolex.wording.ships import clash_text, value_text

ROW_STATUS_LABELS = {
    RowStatus.PROBLEM: "Needs attention",
    RowStatus.CANNOT_TELL: "Cannot tell",
    RowStatus.SETTLED_IN_PART: "Settled in part",
    RowStatus.SETTLED: "Settled",
    RowStatus.RECOMMENDED: "Recommendation only",
    RowStatus.OUT_OF_SCOPE: "Out of scope",
}
TONES = dict(zip(RowStatus, ("refused", "undetermined", "advice", "applies", "advice", "not_applicable"), strict=True))


class WordedAlert(NamedTuple):
    kind: Literal["gap", "finding", "deadline", "clash", "disagreement"]
    text: str


class ListedResult(NamedTuple):
    """One law's result in a few words."""

    law: str
    status: Status
    label: str
    standard: str

    def __str__(self) -> str:
        return f"{self.law}: {in_sentence(self.label)}{'; ' if self.standard else ''}{self.standard}."


class Listed(NamedTuple):
    """One row. Its texts are shared with every row that has the same, so a long list stays small."""

    position: int
    place: str
    status: RowStatus
    name: str
    number: str
    flag: str
    route: str
    verdicts: tuple[ListedResult, ...]
    to_do: str

    @property
    def title(self) -> str:
        return self.name or self.number or f"Row {self.place}"


class ListedShip(NamedTuple):
    status: RowStatus  # that of its worst row
    rows: list[Listed]


def typed_text(cell: object) -> str:
    """A cell as the user had it."""
    if isinstance(cell, Ends):
        first, last = _end_text(cell.first, cell.first_country), _end_text(cell.last, cell.last_country)
        return typed_text(cell.whole) or " - ".join(filter(None, [first, typed_text(cell.intermediate), last]))
    if isinstance(cell, list):
        return "; ".join(map(typed_text, cell))
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return "" if cell is None else printable(f"{cell:.15g}" if isinstance(cell, float) else str(cell))


def _end_text(port: object, country: object) -> str:
    if port and country:
        return f"{typed_text(port)} ({typed_text(country)})"
    return typed_text(port or country) or "?"


def disagreement_text(disagreement: Disagreement, vocabulary: Vocabulary) -> str:
    fact, (_, own, others) = vocabulary.facts[disagreement.fact], disagreement
    said = listed(f"{shown_value(fact, other.value, vocabulary)} ({other.origin})" for other in others[:4])
    if own is None:
        return f"{fact.label}: the other lists give {said}. It was left unknown."
    return f"{fact.label}: this list gives {shown_value(fact, own, vocabulary)}, which was used, against {said}."


def origins_text(entry: Entry, vocabulary: Vocabulary) -> str:
    filled = entry.joined.filled.items() if entry.joined else ()
    return " ".join(f"{vocabulary.facts[name].label} from {said.origin}." for name, said in filled)


def worded_alerts(entry: Entry, assessment: Assessment) -> Iterator[WordedAlert]:
    for kind, result, conclusion in assessment.alerts:
        if conclusion is None:
            yield WordedAlert(kind, f"Gap in the law: {vd.title_of(result)}, sets no standard for this ship.")
        elif conclusion.day:
            yield WordedAlert(kind, f"{long_date(conclusion.day)}: {label_of(conclusion, result)}.")
        else:
            yield WordedAlert(kind, label_of(conclusion, result))
    yield from (WordedAlert("clash", clash_text(clash)) for clash in assessment.clashes if clash.reading)
    vocabulary = assessment.law.vocabulary
    for disagreement in entry.joined.disagreements if entry.joined else ():
        # Ships are often renamed, and no verdict turns on a name. That is reported among the warnings.
        if vocabulary.facts[disagreement.fact].kind != kinds.TEXT:
            yield WordedAlert("disagreement", disagreement_text(disagreement, vocabulary))


class Listing:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.rows: list[Listed] = []
        self._shared: dict[tuple[ListedResult, ...], tuple[ListedResult, ...]] = {}
        naming = (kinds.TEXT, kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE)
        self._naming = [next(iter(vocabulary.facts_of(kind)), None) for kind in naming]

    def names(self, entry: Entry, assessment: Assessment | None) -> list[str]:
        """The ship's name, number, flag and route."""
        names = []
        for fact in self._naming:
            if fact and assessment and fact.name.text in assessment.ship.facts:
                names.append(sys.intern(value_text(fact, assessment.ship, self.vocabulary)[:200]))
            else:
                names.append(typed_text(entry.typed.get(fact.name.text))[:200] if fact else "")
        return names

    def add(self, place: str, row: AssessedRow, alerts: list[WordedAlert]) -> None:
        entry, assessment, faults, status, warnings = row
        if status is None:
            return
        verdicts = tuple[ListedResult, ...]()
        to_do = [f"Refused. {capitalised(str(fault))}" for fault in faults] + [alert.text for alert in alerts]
        if assessment:
            verdicts = _verdicts(assessment)
            to_do += _to_find_out(assessment.in_service)
        if warnings:
            to_do += ["Check how it was read.", *(warning.text for warning in warnings)]
        name, number, flag, route = self.names(entry, assessment)
        verdicts, said = self._shared.setdefault(verdicts, verdicts), sys.intern(" ".join(to_do))
        self.rows.append(Listed(len(self.rows), place, status, name, number, flag, route, verdicts, said))

    def ships(self) -> list[ListedShip]:
        """Rows are of one ship if they have its number or, for want of any, its name."""
        grouped: dict[str | int, list[Listed]] = {}
        for row in self.rows:
            grouped.setdefault(row.number or fold(row.name) or row.position, []).append(row)
        by_need = (sorted(rows, key=lambda row: row.status) for rows in grouped.values())
        return sorted((ListedShip(rows[0].status, rows) for rows in by_need), key=lambda ship: ship.status)


def _verdicts(assessment: Assessment) -> tuple[ListedResult, ...]:
    results, later = assessment.in_service.results, assessment.when_in_service is not None
    return tuple(
        [listed_result(result, later) for result in results if result.status.may_reach or not result.text_held]
    )


def listed_result(result: Result, later: bool) -> ListedResult:
    standard = ""
    if result.requirement:
        labels = vd.standards_text(result.standards, result.law.vocabulary)
        standard = f"{labels or 'no standard'} ({cited(vd.verdict_citations(result))})"
    return ListedResult(result.instrument.nickname, result.status, vd.status_label(result, later=later), standard)


def _to_find_out(assessment: Assessment) -> list[str]:
    vocabulary, missing = assessment.law.vocabulary, assessment.missing
    if routes := [name for name in missing if vocabulary.facts[name].kind == kinds.ROUTE]:
        return [f"Give {vd.fact_labels(routes, vocabulary)}."]
    questions = dict.fromkeys(
        asked_text(result.next_question, result) for result in assessment.results if result.next_question
    )
    states = listed(map(the_country, assessment.not_held.states))
    return [*questions, f"Consult the law of {states} that is not held."] if states else list(questions)
