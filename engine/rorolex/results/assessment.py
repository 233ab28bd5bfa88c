"""A question about a ship, and its finished answer under every law that concerns the ship."""

from collections.abc import Mapping
from datetime import date
from typing import Literal, NamedTuple

from rorolex.common.derived import kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import KnowledgeBase, Provision
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.language.vocabulary import Caution, Fact, Presumption, Reading, Vocabulary
from rorolex.results.changes import Change, LawNotHeld, OtherReading, Stage
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Detail, Result
from rorolex.results.strictest import StrictestFigure


class Question(NamedTuple):
    law: KnowledgeBase
    ship: Ship
    on: date | None
    readings: Mapping[str, str]
    topic: str | None = None

    def day(self) -> tuple[date, Fact | None]:
        """The day asked about, and the fact that put it off from today, if one did."""
        return (self.on, None) if self.on else self.planned_day()

    def planned_day(self) -> tuple[date, Fact | None]:
        day, cause = date.today(), None
        for fact in _postponing(self.law.vocabulary):
            if (start := self.ship.range_of(fact.name.text)) and start.low > day.toordinal():
                day, cause = date.fromordinal(int(start.low)), fact
        return day, cause


@kept
def _postponing(vocabulary: Vocabulary) -> list[Fact]:
    return [fact for fact in vocabulary.facts.values() if fact.postpones_day]


class Presumptions(NamedTuple):
    facts: tuple[Fact, ...] = ()
    dates: tuple[Presumption, ...] = ()  # that one of the ship's dates has come by the day asked about


class Clash(NamedTuple):
    """The rules fail for this ship on another reading or, with none named, on a later day."""

    error: str
    reading: Reading | None = None
    value: str = ""


class Alert(NamedTuple):
    """Something that needs attention. A finding and a deadline have their conclusion."""

    kind: Literal["gap", "finding", "deadline"]
    result: Result
    conclusion: Conclusion | None = None


class Need(NamedTuple):
    """A missing fact, and what waits for it."""

    fact: Fact
    stand_ins: tuple[str, ...]  # facts that bound it from above, and are often easier to find
    verdicts: tuple[tuple[Result, tuple[Provision, ...]], ...]  # each with the provisions that test it
    conclusions: tuple[tuple[Result, Conclusion], ...]


class Outlook(NamedTuple):
    """What could change the answer."""

    next_change: Stage | None
    other_readings: tuple[OtherReading, ...]
    decisive_presumptions: tuple[Fact, ...]
    needs: tuple[Need, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Assessment:
    question: Question
    detail: Detail
    day: date
    postponed_by: Fact | None
    results: tuple[Result, ...]  # of the laws that concern the ship
    all_results: tuple[Result, ...]  # of every law that is held, where that was asked for
    when_in_service: "Assessment | None"  # for a ship that has not started: on the first day on which it can have

    # These are filled from `Detail.REASONS`.
    shown: tuple[Result, ...] = ()  # those that may reach the ship, then those whose not doing so needs a reason
    figures: tuple[StrictestFigure, ...] = ()
    alerts: tuple[Alert, ...] = ()
    clashes: tuple[Clash, ...] = ()
    cautions: tuple[Caution, ...] = ()
    not_held: LawNotHeld = LawNotHeld()
    presumptions: Presumptions = Presumptions()
    all_presumptions: Presumptions = Presumptions()

    outlook: Outlook | None = None

    @property
    def law(self) -> KnowledgeBase:
        return self.question.law

    @property
    def ship(self) -> Ship:
        return self.question.ship

    @property
    def in_service(self) -> "Assessment":
        """The answer that a reader wants: for a ship that has not yet started, that of its first day."""
        return self.when_in_service or self

    @property
    def lies_ahead(self) -> bool:
        return self.when_in_service is not None or self.question.planned_day()[1] is not None

    @property
    def lacking_route(self) -> Fact | None:
        """Without a route next to nothing can be said, except under a topic."""
        routes = () if self.question.topic else self.law.vocabulary.facts_of(kinds.ROUTE)
        return next((fact for fact in routes for lead in self.shown[:1] if fact.name.text in lead.missing), None)

    @property
    def missing(self) -> list[str]:
        """What is needed to tell the scope or the standard of the law that concerns the ship."""
        questions = (result.next_question for result in self.results)
        return list(dict.fromkeys(name for question in questions if question for name in question.facts))


class OwnChange(NamedTuple):
    """The answers before and after a change that the user has named."""

    facts: tuple[str, ...]
    before: Assessment
    after: Assessment
    changes: tuple[Change, ...]
