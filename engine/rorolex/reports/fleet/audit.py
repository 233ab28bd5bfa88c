"""What the rows of a fleet add up to."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from rorolex.common.formats import printable
from rorolex.common.spelling import place_key
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.input_warnings import WarningCause
from rorolex.facts.ship import Ship, Stated
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact
from rorolex.places.names import Place, PlaceQuestion
from rorolex.places.settling import MAX_NAME
from rorolex.reports.fleet.changes import RowChange, change_of
from rorolex.reports.fleet.listing import Listed, Listing, WordedAlert, alert_text, duty_text, worded_alerts
from rorolex.results.assessment import Assessment
from rorolex.results.fleet import AssessedRow, other_alerts
from rorolex.results.formulas import FactVariable
from rorolex.results.outcomes import Status
from rorolex.results.published import PublishedStatus
from rorolex.results.result import Result
from rorolex.sheets.cells import typed_text
from rorolex.sheets.entries import CellFault, Entry
from rorolex.sheets.fleet_list import FleetList
from rorolex.sheets.joining import disagreement_text
from rorolex.sheets.route_cells import place_questions
from rorolex.wording.publishing import notices_of


class Offer(NamedTuple):
    """A statement about every row that does not say otherwise."""

    fact: Fact
    value: Stated


class Due(NamedTuple):
    day: date
    position: int  # that of the first row to which it applies
    text: str


@dataclass
class Summary:
    answered: int = 0
    # By instrument, the ships for each status and citation.
    outcomes: dict[str, Counter[tuple[PublishedStatus, str]]] = field(default_factory=lambda: defaultdict(Counter))
    attention: list[tuple[str, list[WordedAlert]]] = field(default_factory=list)
    refused: list[tuple[str, list[CellFault]]] = field(default_factory=list)
    needed_by: Counter[str] = field(default_factory=Counter)
    settles_alone: Counter[str] = field(default_factory=Counter)
    understood: dict[str, Place] = field(default_factory=dict)
    warnings: dict[str, list[str]] = field(default_factory=dict)  # with the rows concerned
    not_covered: Counter[str] = field(default_factory=Counter)
    # By instrument, the rows for each way in which it concerns them.
    tallies: dict[str, Counter[Status]] = field(default_factory=lambda: defaultdict(Counter))
    # By statement and instrument, the rows whose standard it would settle, and those that it would bring into scope.
    would_settle: Counter[tuple[Offer, str]] = field(default_factory=Counter)
    would_scope: Counter[tuple[Offer, str]] = field(default_factory=Counter)
    filled: Counter[tuple[str, str]] = field(default_factory=Counter)  # by fact and by the list that it came from
    unmatched: int = 0
    doubtful: int = 0  # the rows whose verdicts turn on how they were read
    doubts: dict[WarningCause, list[str]] = field(default_factory=dict)  # with the rows concerned
    open_places: dict[str, tuple[PlaceQuestion, int]] = field(default_factory=dict)  # with the rows that wait for each
    changes: list[RowChange] = field(default_factory=list)
    due: dict[tuple[str, str], Due] = field(default_factory=dict)  # by ship, and by duty or deadline

    def most_needed(self) -> list[str]:
        return sorted(self.needed_by, key=lambda name: (-self.settles_alone[name], -self.needed_by[name]))

    def statuses(self, instrument: str) -> Counter[PublishedStatus]:
        counts: Counter[PublishedStatus] = Counter()
        for (status, _), ships in self.outcomes.get(instrument, {}).items():
            counts[status] += ships
        return counts


@dataclass
class AuditReport:
    """Rows are added one at a time, so that a long list needs little memory."""

    law: KnowledgeBase
    fleet: FleetList
    on: date | None
    readings: dict[str, str]
    keeps_day: bool = False  # the day is the one that the workbook was written for

    def __post_init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self.summary, self.listing = Summary(), Listing(self.law.vocabulary)
        if self.fleet.others:
            for cells in self.fleet.others.refused:
                self._count_open_places(cells)

    def add(self, row: AssessedRow) -> None:
        entry, assessment, summary = row.entry, row.assessment, self.summary
        alerts = list(worded_alerts(row, assessment)) if assessment else []
        self.listing.add(self.place(entry), row, alerts)
        summary.doubtful += bool(row.warnings)
        for cause in dict.fromkeys(warning.cause for warning in row.warnings):
            summary.doubts.setdefault(cause, []).append(self._place_and_name(entry))
        if alerts:
            summary.attention.append((self.label(entry), alerts))
        if assessment:
            self._count(entry, assessment)
        else:
            summary.refused.append((self.label(entry), row.faults))
            self._count_open_places(entry.cells)
        if self.fleet.others or entry.joined:
            self._count_joined(entry)
        if self.fleet.register.last and row.status is not None:
            self._compare(row, self.listing.rows[-1])

    def place(self, entry: Entry) -> str:
        return f"{entry.sheet}, {entry.row}" if self.fleet.has_several_sheets else str(entry.row)

    def name_of(self, entry: Entry) -> str:
        facts = self.law.vocabulary.facts_of(kinds.TEXT, kinds.SHIP_NUMBER)
        return next(filter(None, (typed_text(entry.typed.get(fact.name.text)) for fact in facts)), "")[:80]

    def label(self, entry: Entry) -> str:
        place = f"{entry.sheet}, row" if self.fleet.has_several_sheets else "Row"
        return ", ".join(filter(None, [f"{place} {entry.row}", self.name_of(entry)]))

    def _place_and_name(self, entry: Entry) -> str:
        name = self.name_of(entry)
        return f"{self.place(entry)} ({name})" if name else self.place(entry)

    def _compare(self, row: AssessedRow, listed: Listed) -> None:
        if change := change_of(row, listed, self.fleet):
            self.summary.changes.append(change)
        coming = {duty.key: (duty.due, duty_text(duty)) for duty in row.duties if duty.needs_attention}
        if row.assessment:
            for alert in other_alerts(row.assessment):
                if alert.kind == "deadline" and alert.conclusion and alert.conclusion.day:
                    coming[alert.conclusion.target.name] = date.fromordinal(alert.conclusion.day), alert_text(alert)
        for key, (day, text) in coming.items():
            self.summary.due.setdefault(
                (listed.ship, key), Due(day or date.max, listed.position, f"{listed.title}: {text}")
            )

    def _count(self, entry: Entry, assessment: Assessment) -> None:
        summary, missing = self.summary, assessment.missing
        summary.answered += 1
        for result in assessment.all_results or assessment.results:
            citation = result.provisions[0].citation if result.provisions else ""
            summary.outcomes[result.instrument.id][result.published_status, citation] += 1
        for result in assessment.results:
            summary.tallies[result.instrument.id][result.status] += 1
        if lead := next((result for result in assessment.results if result.status.may_reach), None):
            self._count_offers(lead, assessment.ship)
        summary.needed_by.update(missing)
        if len(missing) == 1:
            summary.settles_alone[missing[0]] += 1
        summary.understood.update(zip(map(_understood, assessment.ship.named), assessment.ship.named, strict=True))
        summary.not_covered.update(assessment.not_held.states)
        for notice in notices_of(assessment):
            summary.warnings.setdefault(notice.text, []).append(self._place_and_name(entry))

    def _count_offers(self, result: Result, ship: Ship) -> None:
        """What could be said of a whole list that would settle this ship's standard, or bring it into scope."""
        if result.next_question is None:
            return
        for fact, reply in result.next_question.shortcuts:
            name = fact.name.text
            if reply.value is None or name in ship.facts or reply.condition.variable is not FactVariable(name):
                continue
            reaches = not result.status.in_scope and all(outcome.reaches_ship for outcome in reply.outcomes)
            if reaches or (reply.settles and reply.outcomes[0].status is Status.APPLIES):
                counter = self.summary.would_settle if reply.settles else self.summary.would_scope
                counter[Offer(fact, reply.value), result.instrument.id] += 1

    def _count_open_places(self, cells: dict[str, object]) -> None:
        questions = place_questions(cells, self.law.vocabulary, self.fleet.routes)
        for key, question in {place_key(asked.name): asked for asked in questions}.items():
            first, rows = self.summary.open_places.get(key, (question, 0))
            if key and len(question.name) <= MAX_NAME:
                self.summary.open_places[key] = first, rows + 1

    def _count_joined(self, entry: Entry) -> None:
        summary, vocabulary = self.summary, self.law.vocabulary
        if entry.joined is None:
            summary.unmatched += 1
            return
        summary.filled.update((name, statement.origin.file) for name, statement in entry.joined.filled.items())
        for disagreement in entry.joined.disagreements:
            if vocabulary.facts[disagreement.fact].kind == kinds.TEXT:
                text = disagreement_text(disagreement, vocabulary)
                summary.warnings.setdefault(text, []).append(self._place_and_name(entry))


@lru_cache(maxsize=4096)
def _understood(place: Place) -> str:
    return printable(place.understood)
