"""Which rules apply to a ship on a day, under every instrument."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from rorolex.answers.decision_cache import cache_of
from rorolex.answers.determination import Determination, determine, states_with_law
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.place_sets import atlas_of
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.run import Observations, Run
from rorolex.evaluation.verdict import caution_tests
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.language.vocabulary import Caution, Fact, Presumption
from rorolex.results.formulas import FactVariable

Determinations = dict[str, Determination]


class Question(NamedTuple):
    law: KnowledgeBase
    ship: Ship
    on: date | None
    readings: Mapping[str, str]
    topic: str | None = None

    def world(self, day: int) -> World:
        return world_of(self.law.vocabulary, self.ship, (day, day), self.readings)

    def day(self) -> tuple[date, Fact | None]:
        """The day asked about, and the fact that put it off from today, if one did."""
        day, cause = self.on or date.today(), None
        if self.on is None:
            for name, fact in self.law.vocabulary.facts.items():
                if fact.postpones_day and (start := self.ship.range_of(name)) and start.low > day.toordinal():
                    day, cause = date.fromordinal(int(start.low)), fact
        return day, cause


@dataclass(eq=False)
class Assessment:
    question: Question
    day: date
    postponed_by: Fact | None
    world: World
    instruments: Determinations

    def __post_init__(self) -> None:
        self.law, self.ship = self.question.law, self.question.ship

    def presumptions(self, *, by_all: bool = False) -> tuple[list[Fact], list[Presumption]]:
        """What was presumed of the facts that a law looked at: one that concerns the ship, or with `by_all` any."""
        vocabulary, consulted = self.law.vocabulary, set[str]()
        for one in self.instruments.values() if by_all else self.concerned:
            consulted.update(one.ruling.consulted.facts, one.drafts.consulted.facts)
        names = self.world.presumed & consulted
        facts = (vocabulary.facts[name] for name in vocabulary.in_order(names))
        # That no standard is chosen yet is said in the verdict itself.
        stated = [fact for fact in facts if fact.presumed and fact.kind != kinds.STANDARD]
        return stated, [row for row in vocabulary.presumptions if row.fact.text in names]

    @cached_property
    def concerned(self) -> list[Determination]:
        return [one for one in self.instruments.values() if one.concerns_ship]

    @cached_property
    def _raised(self) -> tuple[Caution, ...]:
        def raised(observations: Observations) -> tuple[Caution, ...]:
            run = Run(self.world, observations)
            return tuple(caution for caution, test in caution_tests(self.law.vocabulary, False) if test(run) is True)

        return cache_of(self.law).result((Caution, self.day, self.world.relations), self.world, raised)

    def cautions(self) -> list[Caution]:
        return [caution for caution in self._raised if not caution.law_of]

    def law_not_held(self) -> list[Caution]:
        """Law that is known to bear on the ship, and is known only by its name."""
        return [caution for caution in self._raised if caution.law_of]

    def not_covered(self) -> list[str]:
        """The States of the ship's flag and ports whose own law on that day is not held, or not all of it."""
        lacking = cache_of(self.law).result(self.day, self.world, lambda _: states_without_law(self.law, self.day))
        states = [lacking[place] for place in self.ship.places(self.law.vocabulary) if place in lacking]
        states += [one.instrument.record.jurisdiction for one in self.concerned if one.version and not one.text_held]
        states += [caution.law_of.text for caution in self._raised if caution.law_of]
        return [state for state in dict.fromkeys(states) if state]

    @cached_property
    def missing(self) -> list[str]:
        """What is needed to tell the scope or the standard of the law that concerns the ship."""
        inquiries = (one.prospects.inquiry for one in self.concerned if one.is_open)
        return list(dict.fromkeys(name for inquiry in inquiries if inquiry for name in inquiry.facts))

    def when_in_service(self) -> "Assessment | None":
        """For a ship that has not yet started, its assessment on the first day on which it can have."""
        if not any(one.barred_by for one in self.instruments.values()):
            return None
        starts = (self.world.span(FactVariable(row.fact.text)).low for row in self.law.vocabulary.presumptions)
        start = int(max(starts, default=0))
        return assess(self.question._replace(on=date.fromordinal(start))) if start > self.world.day else None


def assess(question: Question) -> Assessment:
    law, ship, _, _, topic = question
    day, postponed_by = question.day()
    world = question.world(day.toordinal())
    instruments = {name: determine(law, one, ship, world, topic) for name, one in law.instruments.items()}
    return Assessment(question, day, postponed_by, world, instruments)


def determine_on(question: Question, day: int, only: Iterable[str] | None = None) -> Determinations:
    law, ship = question.law, question.ship
    world = question.world(day)
    names = law.instruments if only is None else only
    return {name: determine(law, law.instruments[name], ship, world) for name in names}


def states_without_law(law: KnowledgeBase, day: date) -> dict[str, str]:
    """For each place whose own law on that day is not held, the State that it belongs to."""
    atlas = atlas_of(law.vocabulary)
    held = states_with_law(law, day.toordinal())
    expected = atlas.with_national_law(day.toordinal())
    state_of = {place: place for place in expected} | atlas.states(day.toordinal())
    return {place: state for place, state in state_of.items() if state in expected and state not in held}
