"""A whole fleet: an answer for every row, and what they add up to."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple, cast

from rorolex.answers.assess import Assessment
from rorolex.answers.determination import Determination
from rorolex.answers.doubtful import decisive_doubts
from rorolex.answers.fleet import Assessed, assess_fleet, helpful_statements
from rorolex.common.formats import printable
from rorolex.common.spelling import place_key
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.input_warnings import WarningCause
from rorolex.facts.ship import Stated
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact
from rorolex.places.names import Place, PlaceQuestion
from rorolex.places.settling import MAX_NAME
from rorolex.reports.fleet.listing import Concern, Listing, concerns, disagreement_text, typed_text
from rorolex.results.published import Answer, Status, as_plain
from rorolex.sheets.fleet_list import CellFault, Entry, FleetList
from rorolex.sheets.route_cells import place_questions
from rorolex.wording.publishing import answer_of, notices_of
from rorolex.wording.verdicts import tone_of


class Result(NamedTuple):
    entry: Entry
    answer: Answer | None
    faults: list[CellFault]

    def to_dict(self) -> dict[str, Any]:
        place: dict[str, Any] = {"row": self.entry.row} | ({"sheet": self.entry.sheet} if self.entry.sheet else {})
        if joined := self.entry.joined:
            place["joined"] = {name: one.origin._asdict() for name, one in joined.filled.items()}
            place["disagreements"] = {
                one.fact: [it.origin._asdict() for it in one.others] for one in joined.disagreements
            }
        return place | (self.answer.to_dict() if self.answer else {"errors": as_plain(self.faults)})


class Offer(NamedTuple):
    """A statement about every row that does not say otherwise."""

    fact: Fact
    value: Stated


@dataclass
class Summary:
    answered: int = 0
    # By instrument, the ships for each status and citation.
    outcomes: dict[str, Counter[tuple[Status, str]]] = field(default_factory=lambda: defaultdict(Counter))
    attention: list[tuple[str, list[Concern]]] = field(default_factory=list)
    refused: list[tuple[str, list[CellFault]]] = field(default_factory=list)
    needed_by: Counter[str] = field(default_factory=Counter)
    settles_alone: Counter[str] = field(default_factory=Counter)
    understood: dict[str, Place] = field(default_factory=dict)
    warnings: dict[str, list[int]] = field(default_factory=dict)  # with the rows concerned
    not_covered: Counter[str] = field(default_factory=Counter)
    # By instrument, the rows for each way in which it concerns them.
    tallies: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    # By statement and instrument, the rows whose standard it would settle, and those that it would bring into scope.
    would_settle: Counter[tuple[Offer, str]] = field(default_factory=Counter)
    would_scope: Counter[tuple[Offer, str]] = field(default_factory=Counter)
    filled: Counter[tuple[str, str]] = field(default_factory=Counter)  # by fact and by the list that it came from
    unmatched: int = 0
    doubtful: int = 0  # the rows whose verdicts turn on how they were read
    doubts: dict[WarningCause, list[str]] = field(default_factory=dict)  # with the places of the rows concerned
    open_places: dict[str, tuple[PlaceQuestion, int]] = field(default_factory=dict)  # with the rows that wait for each

    def most_needed(self) -> list[str]:
        return sorted(self.needed_by, key=lambda name: (-self.settles_alone[name], -self.needed_by[name]))

    def statuses(self, instrument: str) -> Counter[Status]:
        counts: Counter[Status] = Counter()
        for (status, _), ships in self.outcomes.get(instrument, {}).items():
            counts[status] += ships
        return counts

    def is_reached_by(self, instrument: str) -> bool:
        return bool(self.statuses(instrument).keys() - {"not_applicable", "not_in_force"})


@dataclass
class Audit:
    """Rows are answered one at a time, so that a long list needs little memory. `summary` grows as they are."""

    law: KnowledgeBase
    fleet: FleetList
    on: date | None
    readings: dict[str, str]
    summary: Summary = field(default_factory=Summary)

    def __post_init__(self) -> None:
        self.listing = Listing(self.law.vocabulary)

    def assessed(self) -> Iterator[Assessed]:
        self.summary, self.listing = Summary(), Listing(self.law.vocabulary)
        for row in assess_fleet(self.law, self.fleet, self.on, self.readings):
            entry, assessment, faults = row
            found = list(concerns(entry, assessment)) if assessment else []
            decisive = decisive_doubts(assessment) if assessment else []
            listed = self.listing.add(
                f"{entry.sheet}, {entry.row}" if self.fleet.has_several_sheets else str(entry.row), row, found, decisive
            )
            self.summary.doubtful += bool(decisive)
            for cause in dict.fromkeys(doubt.cause for doubt in decisive):
                self.summary.doubts.setdefault(cause, []).append(listed.place)
            if found:
                self.summary.attention.append((self.label(entry), found))
            if assessment:
                self._count(entry, assessment)
            else:
                self.summary.refused.append((self.label(entry), faults))
                self._count_open_places(entry)
            if self.fleet.others:
                self._count_joined(entry)
            yield row

    def results(self, *, traced: bool = True) -> Iterator[Result]:
        return (result_of(row, traced=traced) for row in self.assessed())

    def name_of(self, entry: Entry) -> str:
        facts = self.law.vocabulary.facts_of(kinds.TEXT, kinds.SHIP_NUMBER)
        return next(filter(None, (typed_text(entry.typed.get(fact.name.text)) for fact in facts)), "")[:80]

    def label(self, entry: Entry) -> str:
        place = f"{entry.sheet}, row" if self.fleet.has_several_sheets else "Row"
        return ", ".join(filter(None, [f"{place} {entry.row}", self.name_of(entry)]))

    def _count(self, entry: Entry, assessment: Assessment) -> None:
        summary, missing = self.summary, assessment.missing
        summary.answered += 1
        for name, one in assessment.instruments.items():
            summary.outcomes[name][one.status, one.provisions[0].citation if one.provisions else ""] += 1
        for one in assessment.concerned:
            summary.tallies[one.instrument.id][_tally_key(one)] += 1
        if lead := next((one for one in assessment.concerned if one.may_reach), None):
            for fact, reply in helpful_statements(lead):
                counter = summary.would_settle if reply.settles else summary.would_scope
                counter[Offer(fact, cast(Stated, reply.value)), lead.instrument.id] += 1
        summary.needed_by.update(missing)
        if len(missing) == 1:
            summary.settles_alone[missing[0]] += 1
        summary.understood.update(zip(map(_understood, assessment.ship.named), assessment.ship.named, strict=True))
        summary.not_covered.update(assessment.not_covered())
        for notice in notices_of(assessment):
            summary.warnings.setdefault(notice.text, []).append(entry.row)

    def _count_open_places(self, entry: Entry) -> None:
        questions = place_questions(entry.cells, self.law.vocabulary, self.fleet.routes)
        for key, question in {place_key(one.name): one for one in questions}.items():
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
                summary.warnings.setdefault(disagreement_text(disagreement, vocabulary), []).append(entry.row)


@lru_cache(maxsize=4096)
def _understood(place: Place) -> str:
    return printable(place.understood)


def _tally_key(one: Determination) -> str:
    if not one.text_held:
        return "not_held"
    if one.is_open:
        return "standard_open" if one.in_scope else "undetermined"
    return tone_of(one)


def result_of(row: Assessed, *, traced: bool) -> Result:
    return Result(row.entry, answer_of(row.assessment, traced=traced) if row.assessment else None, row.faults)
