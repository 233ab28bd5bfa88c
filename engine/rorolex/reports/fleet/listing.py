"""The list that every fleet report leads with: each ship once, with its rows, those that need most first."""

import sys
from collections.abc import Iterator
from typing import Literal, NamedTuple

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.assessment import Alert, Assessment
from rorolex.results.fleet import AssessedRow, DutyState, RowDuty, RowStatus, other_alerts
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.sheets.cells import typed_text
from rorolex.sheets.entries import Entry
from rorolex.sheets.joining import disagreement_text
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import cite_in, cited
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
    instrument: str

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
    ship: str  # the same for all its rows
    is_doubtful: bool
    is_refused: bool
    origins: str

    @property
    def title(self) -> str:
        return self.name or self.number or f"Row {self.place}"

    @property
    def with_route(self) -> str:
        return f"{self.title}, {self.route}" if self.route else self.title


class ListedShip(NamedTuple):
    status: RowStatus  # that of its worst row
    rows: list[Listed]


def origins_text(entry: Entry, vocabulary: Vocabulary) -> str:
    filled = entry.joined.filled.items() if entry.joined else ()
    return " ".join(f"{vocabulary.facts[name].label} from {said.origin}." for name, said in filled)


def alert_text(alert: Alert) -> str:
    _, result, conclusion = alert
    if conclusion is None:
        return f"Gap in the law: {vd.title_of(result)}, sets no standard for this ship."
    if conclusion.day:
        return f"{long_date(conclusion.day)}: {label_of(conclusion, result)}."
    return label_of(conclusion, result)


def state_text(duty: RowDuty) -> str:
    """Where a duty stands, in a few words."""
    done = duty.mark.day if duty.mark else None
    if duty.state is DutyState.DONE:
        return "Done late" if done and duty.due and done > duty.due else "Done"
    said = {DutyState.MISSED: "Overdue", DutyState.DUE: "Due"}.get(duty.state, "")
    if done:
        return f"{said or 'Not yet done'}: its mark is later than the day asked about"
    if duty.mark and duty.mark.done_on:
        return f"{said or 'Not counted as done'}: write the day of its mark as 2027-01-15"
    return said


def duty_law(duty: RowDuty) -> str:
    return f"{duty.result.instrument.nickname}, {cited(cite_in(duty.result, duty.conclusion.provisions))}"


def duty_text(duty: RowDuty) -> str:
    text, mark = f"{label_of(duty.conclusion, duty.result)}.", duty.mark
    if duty.state is DutyState.DONE and mark and mark.day:
        reference = f" ({mark.reference})" if mark.reference else ""
        return f"{state_text(duty)}, on {long_date(mark.day)}{reference}: {text}"
    if duty.due and duty.state is DutyState.MISSED:
        text = f"Overdue since {long_date(duty.due)}, and not marked as done: {text}"
    elif duty.due:
        text = f"Due by {long_date(duty.due)}: {text}"
    return f"{text} {state_text(duty)}." if mark and mark.done_on else text


def worded_alerts(row: AssessedRow, assessment: Assessment) -> Iterator[WordedAlert]:
    yield from (WordedAlert(alert.kind, alert_text(alert)) for alert in other_alerts(assessment))
    yield from (WordedAlert("deadline", duty_text(duty)) for duty in row.duties if duty.needs_attention)
    yield from (WordedAlert("clash", clash_text(clash)) for clash in assessment.clashes if clash.reading)
    for disagreement in row.entry.disagreements:
        yield WordedAlert("disagreement", disagreement_text(disagreement, assessment.law.vocabulary))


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
        entry, assessment, faults, status, warnings, *_ = row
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
        about = (entry.key, bool(warnings), assessment is None, origins_text(entry, self.vocabulary))
        self.rows.append(Listed(len(self.rows), place, status, name, number, flag, route, verdicts, said, *about))

    def ships(self) -> list[ListedShip]:
        grouped: dict[str, list[Listed]] = {}
        for row in self.rows:
            grouped.setdefault(row.ship, []).append(row)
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
    label = vd.status_label(result, later=later)
    return ListedResult(result.instrument.nickname, result.status, label, standard, result.instrument.id)


def _to_find_out(assessment: Assessment) -> list[str]:
    vocabulary, missing = assessment.law.vocabulary, assessment.missing
    if routes := [name for name in missing if vocabulary.facts[name].kind == kinds.ROUTE]:
        return [f"Give {vd.fact_labels(routes, vocabulary)}."]
    questions = dict.fromkeys(
        asked_text(result.next_question, result) for result in assessment.results if result.next_question
    )
    states = listed(map(the_country, assessment.not_held.states))
    if states:
        return [*questions, f"Consult the law of {states} that is not held."]
    unheld = listed(result.instrument.name_in_sentence for result in assessment.results if not result.text_held)
    return [*questions, f"Consult the text of {unheld} that governs, which is not held."] if unheld else list(questions)
