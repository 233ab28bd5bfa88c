"""What one instrument comes to for one ship on one day."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, partial
from typing import Literal, NamedTuple

from rorolex.answers.conclusions import Conclusion, Draft, Drafts, conclusion_of, draft_conclusions
from rorolex.answers.decision_cache import cache_of
from rorolex.answers.inquiry import Prospects, prospects
from rorolex.answers.ruling import Ruling, rule_on
from rorolex.common.countries import country_name
from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.records import Record
from rorolex.evaluation.place_tests import UnconfirmedDate
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.language.statements import Target, TargetKind
from rorolex.language.vocabulary import Caution, Vocabulary
from rorolex.results.domains import YES, only
from rorolex.results.formulas import Constant, FactVariable, GivenVariable
from rorolex.results.outcomes import Outcome
from rorolex.results.published import Status
from rorolex.results.values import Obligation

_NO_DRAFTS = Drafts()


class Limit(NamedTuple):
    """Something that the knowledge base does not know, and on which an answer may rest."""

    kind: Literal["other_law_not_held", "later_text_in_force", "unconfirmed_date", "beyond_checked_date"]
    record: Record
    doubt: UnconfirmedDate | None = None


def published_status(verdict: Outcome) -> Status:
    return "undetermined" if verdict.status == "not_held" else verdict.status


@kept
def places_of(vocabulary: Vocabulary) -> frozenset[str]:
    return frozenset(fact.name.text for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE))


@kept
def states_with_law(law: KnowledgeBase, day: int) -> set[str]:
    in_force = (one for one in law.instruments.values() if one.consolidated_on(date.fromordinal(day)))
    return {one.record.jurisdiction for one in in_force} - {""}


@dataclass(eq=False)
class Determination:
    law: KnowledgeBase
    instrument: Instrument
    ship: Ship
    world: World
    ruling: Ruling
    topic: str | None

    def __post_init__(self) -> None:
        ruling = self.ruling
        self.verdict: Outcome | None = ruling.possibilities[0].verdict if len(ruling.possibilities) == 1 else None
        self.status = published_status(self.verdict) if self.verdict else "undetermined"
        self.may_reach = self.verdict is None or self.verdict.reaches_ship
        self.requirement = ruling.requirement
        self.is_open = self.verdict is None and self.requirement is None  # the scope or the standard needs more facts

    @cached_property
    def drafts(self) -> Drafts:
        """They cost more than the verdict, and a fleet report never looks at those of other States' laws."""
        setting, world = self.ruling.setting, self.world
        if setting is None:
            return _NO_DRAFTS
        key = setting, self.topic, world.day, world.relations, world.strict
        return cache_of(self.law).result(
            key, world, partial(draft_conclusions, self.law.vocabulary, setting, self.topic)
        )

    @cached_property
    def conclusions(self) -> list[Conclusion]:
        return self._concluded(self.drafts.main)

    def _concluded(self, drafts: tuple[Draft, ...]) -> list[Conclusion]:
        return [conclusion_of(draft, self.world, self.law.vocabulary) for draft in drafts]

    @cached_property
    def topical(self) -> list[Conclusion]:
        found = self._concluded(self.drafts.topical)
        return [one for one in found if self._may_bind(one) or one.target.kind == TargetKind.NOTICE]

    def _may_bind(self, conclusion: Conclusion) -> bool:
        assert self.ruling.consolidated
        vocabulary = self.law.vocabulary
        standards = vocabulary.topics[self.ruling.consolidated.logic.topic_of(conclusion.target)].standards
        verdicts = [verdict for verdict, _ in self.ruling.possibilities]
        if not standards or any(verdict.status == "gap" for verdict in verdicts):
            return True
        options = [self.standard] if self.standard else [name for verdict in verdicts for name in verdict.options]
        return any(vocabulary.meaning_of_standard(name) == word.text for name in options for word in standards)

    @property
    def possible(self) -> list[Conclusion]:
        return self._concluded(self.drafts.possible)

    @property
    def text_held(self) -> bool:
        if self.ruling.consolidated:
            return not (self.verdict and self.verdict.status == "not_held")
        record = self.instrument.record
        return not record.outside_its_time or record.jurisdiction in states_with_law(self.law, self.world.day)

    @property
    def in_scope(self) -> bool | None:
        if self.verdict:
            return self.verdict.reaches_ship if self.text_held else None
        return all(verdict.reaches_ship for verdict, _ in self.ruling.possibilities) or None

    @cached_property
    def prospects(self) -> Prospects:
        setting, world = self.ruling.setting, self.world
        if self.verdict or setting is None:
            return Prospects(None, ())
        key = Prospects, setting, world.relations, world.strict
        return cache_of(self.law).result(key, world, lambda _: prospects(setting, world, self.law.vocabulary))

    @property
    def concerns_ship(self) -> bool:
        """A State's law does not concern a ship merely because its flag or route is still unknown."""
        state, vocabulary = self.instrument.record.jurisdiction, self.law.vocabulary
        if not state and self.ruling.consolidated is None and not self.text_held:
            # The law that is not held is taken to have been about the same ships as the first text that is.
            return determine(
                self.law, self.instrument, self.ship, self.world, under=self.instrument.versions[0]
            ).may_reach
        if not state:
            return True
        if self.may_reach and (self.in_scope or places_of(vocabulary).isdisjoint(self.ruling.missing)):
            return True
        states = atlas_of(vocabulary).states(self.world.day)
        is_own = any(state in (place, states.get(place)) for place in self.ship.places(vocabulary))
        return is_own and not (self.ruling.consolidated is None and self.text_held)

    @cached_property
    def under_each_option(self) -> dict[str, "Determination"]:
        """While the company has a choice: what would follow from each of its options."""
        vocabulary, options = self.law.vocabulary, self.requirement.options if self.requirement else ()
        if len(options) < 2 or self.standard or not (choices := vocabulary.facts_of(kinds.STANDARD)):
            return {}
        name, found = choices[0].name.text, {}
        for option in options:
            domains = {**self.world.domains, FactVariable(name): only(option), GivenVariable(name): YES}
            world = replace(self.world, domains=domains, probed={})
            ship = replace(self.ship, facts={**self.ship.facts, name: option})
            found[option] = determine(self.law, self.instrument, ship, world, self.topic, self.ruling.consolidated)
        return found

    def options_with(self, target: Target) -> list[str]:
        """The options under which a conclusion arises, unless all have it."""
        each = self.under_each_option
        found = [name for name, one in each.items() if any(it.target == target for it in one.conclusions + one.topical)]
        return found if len(found) < len(each) else []

    def is_outlived(self, conclusion: Conclusion) -> bool:
        """A figure names a date that has passed, and either the ship is younger or it is moot which date it was."""
        if conclusion.target.kind != TargetKind.VALUE or not self.names_date(conclusion) or not conclusion.span:
            return False
        starts = (self.world.span(FactVariable(row.fact.text)).low for row in self.law.vocabulary.presumptions)
        return conclusion.span.high < (self.world.day if conclusion.outcome is None else max(starts, default=0))

    def names_date(self, figure: Conclusion) -> bool:
        return self.law.vocabulary.figures[figure.target.name].measure.kind == kinds.DATE

    @property
    def version(self) -> str | None:
        return self.ruling.consolidated.version if self.ruling.consolidated else None

    @property
    def provisions(self) -> tuple[Provision, ...]:
        return self.verdict.provisions if self.verdict else ()

    @property
    def barred_by(self) -> Caution | None:
        return self.verdict.barred_by if self.verdict else None

    @property
    def is_advice(self) -> bool:
        return self.requirement is not None and self.requirement.force == "should"

    @property
    def standard(self) -> str | None:
        """The only option, or the one that the company has validly chosen."""
        options = self.requirement.options if self.requirement else ()
        if len(options) < 2:
            return options[0] if options else None
        chosen = [self.ship.facts.get(fact.name.text) for fact in self.law.vocabulary.facts_of(kinds.STANDARD)]
        return next((option for option in options if option in chosen), None)

    def consulted(self, reading: str) -> bool:
        return reading in self.ruling.consulted.readings or reading in self.drafts.consulted.readings

    def settled(self, kind: TargetKind) -> list[Conclusion]:
        return [one for one in self.conclusions if one.target.kind == kind and one.outcome is not None]

    def date_of(self, conclusion: Conclusion) -> int | None:
        """The day on which a duty is due, or that a figure names."""
        outcome = conclusion.outcome
        if isinstance(outcome, Obligation):
            return int(outcome.due.value) if isinstance(outcome.due, Constant) else None
        if isinstance(outcome, Constant) and self.names_date(conclusion):
            return int(outcome.value)
        return None

    def deadlines(self) -> list[tuple[int, Conclusion]]:
        return [(day, figure) for figure in self.settled(TargetKind.VALUE) if (day := self.date_of(figure))]

    def limits(self) -> Iterator[Limit]:
        record, versions, consolidated = self.instrument.record, self.instrument.versions, self.ruling.consolidated
        if consolidated is None and not self.text_held:
            yield Limit("other_law_not_held", record)
        later = versions[versions.index(consolidated) + 1 :] if consolidated else []
        pending = [one for one in later if one.record.in_force.toordinal() <= self.world.day]
        yield from (Limit("later_text_in_force", one.record) for one in pending)
        for one in (consolidated or versions[0], *pending):
            if one.record.unconfirmed:
                yield Limit("unconfirmed_date", one.record)
        for doubt in sorted(self.ruling.doubts | self.drafts.doubts, key=lambda doubt: country_name(doubt.place)):
            yield Limit("unconfirmed_date", record, doubt)
        if record.checked_to and self.world.day > record.checked_to.toordinal():
            yield Limit("beyond_checked_date", record)


def determine(
    law: KnowledgeBase,
    instrument: Instrument,
    ship: Ship,
    world: World,
    topic: str | None = None,
    under: ConsolidatedText | None = None,
) -> Determination:
    """Every answer about a ship is reached here. `under` imposes a version."""
    key = instrument, under, world.day, world.relations, world.strict
    ruling = cache_of(law).result(key, world, partial(rule_on, law, instrument, under))
    return Determination(law, instrument, ship, world, ruling, topic)
