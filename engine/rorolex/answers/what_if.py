"""The small changes to a ship that would alter its answer, and the effect of a change that the user names."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from rorolex.answers.assess import assess
from rorolex.answers.breakpoints import cases_along
from rorolex.answers.results import candidates, results_on, world_on
from rorolex.errors import InputError
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.example_ship import STEP, pick
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship, Stated, ValueRange, stated_number
from rorolex.language import kinds
from rorolex.language.expressions import name_of
from rorolex.language.vocabulary import Fact
from rorolex.results.assessment import OwnChange, Question
from rorolex.results.changes import Alternative, Change, changes_between
from rorolex.results.conditions import Bound, Condition
from rorolex.results.domains import Span, meet
from rorolex.results.formulas import FactVariable
from rorolex.results.result import Detail

DECADE = 3652
FURTHEST = 0.5  # of an amount, or of a decade: nobody would meet a greater change without naming it


def what_if(question: Question) -> list[Alternative]:
    """The likeliest changes come first. No route is invented, and what is only presumed is confirmed instead."""
    law, search = question.law, _Search(question)
    found: list[Alternative] = []
    for fact in (law.vocabulary.facts[name] for name in law.facts_of_topic("")):
        if fact.name.text not in question.ship.facts:
            found += search.other_choices(fact) if fact.kind == kinds.CHOICE and fact.presumed_value else ()
        elif fact.kind.is_ordered:
            found += search.nearest(fact)
        elif fact.kind == kinds.PLACE:
            found += search.elsewhere(fact)
        elif fact.kind != kinds.ROUTE:
            found += search.other_choices(fact)
    return sorted((near for near in found if search.remoteness(near) <= FURTHEST), key=search.remoteness)


def own_change(question: Question, changed: Ship, facts: tuple[str, ...]) -> OwnChange:
    asked = question._replace(ship=_without_old_places(question, changed, facts))
    before, after = assess(question, Detail.OUTLOOK, all_laws=True), assess(asked, Detail.OUTLOOK, all_laws=True)
    old, new = ({result.instrument.id: result for result in side.all_results} for side in (before, after))
    return OwnChange(
        facts, before, after, tuple(change for change in changes_between(old, new) if change.concerns_ship)
    )


def _without_old_places(question: Question, changed: Ship, facts: tuple[str, ...]) -> Ship:
    """A fact that was about the old route or flag gives way to what it proved."""
    vocabulary, kept = question.law.vocabulary, dict(changed.facts)
    moved = {name for name in facts if vocabulary.facts[name].kind in (kinds.PLACE, kinds.ROUTE)}
    world = world_on(question, question.day()[0].toordinal())
    for inference in vocabulary.inferences:
        is_about_place = any(name_of(node) in moved for node in inference.condition.walk())
        if is_about_place and inference.on and inference.source not in facts and kept.pop(inference.source, None):
            for name in (name for name, cause in world.inferred.items() if cause is inference and name not in facts):
                if isinstance(span := world.domains[FactVariable(name)], Span):
                    kept[name] = ValueRange(span.low, span.high)
    return replace(changed, facts=kept)


class _Search:
    def __init__(self, question: Question) -> None:
        self.question = question
        self.law = question.law
        self.day = question.day()[0].toordinal()
        self.world = world_on(question, self.day)
        self.results = results_on(question, self.day, candidates(question))

    def remoteness(self, alternative: Alternative) -> float:
        """An amount counts by the share that it must change, and a date by decades. Any other change comes last."""
        fact, condition = alternative.fact, alternative.condition
        if not isinstance(condition, Bound):
            return FURTHEST
        now = self.world.span(condition.variable)
        distance = min(abs(float(condition.limit - end)) for end in (now.low, now.high))
        if fact.kind == kinds.DATE:
            return distance / DECADE
        return distance / (max(abs(float(condition.limit)), abs(float(now.low))) or 1)

    def _freed(self, fact: Fact) -> World:
        """The ship's world with this one fact stated, and free."""
        others = Ship({name: value for name, value in self.question.ship.facts.items() if name != fact.name.text})
        return world_on(self.question._replace(ship=others), self.day, free=fact.name.text)

    def _changes(self, fact: Fact, value: Stated) -> tuple[Change, ...]:
        changed = self.question._replace(ship=Ship(self.question.ship.facts | {fact.name.text: value}))
        wanted = {*self.results, *candidates(changed)}
        names = [name for name in self.law.instruments if name in wanted]
        try:
            after = results_on(changed, self.day, names)
        except InputError:  # The ship's other facts rule this value out.
            return ()
        before = self.results if len(names) == len(self.results) else results_on(self.question, self.day, names)
        return tuple(change for change in changes_between(before, after, amounts=False) if change.concerns_ship)

    def other_choices(self, fact: Fact) -> list[Alternative]:
        """Choices with the same effect make one alternative."""
        found: dict[Hashable, Alternative] = {}
        values: list[Stated] = [*self.law.vocabulary.choices_of(fact)] or [True, False]
        for value in values:
            if changes := self._changes(fact, value):
                effect = tuple((change.after.instrument, change.substance) for change in changes)
                found.setdefault(effect, Alternative(fact, value, None, changes))
        return list(found.values())

    def nearest(self, fact: Fact) -> Iterator[Alternative]:
        variable, free = FactVariable(fact.name.text), self._freed(fact)
        now = self.question.ship.range_of(variable.name) or self.world.span(variable)
        instruments = (result.instrument for result in self.results.values())
        found = (case for instrument in instruments for _, case in cases_along(self.law, instrument, free, variable))
        spans = {case.world.span(variable) for case in found}
        upward = {(span.low, span.low_open) for span in spans if (span.low, span.low_open) > (now.high, False)}
        downward = {(-span.high, span.high_open) for span in spans if (-span.high, span.high_open) > (-now.low, False)}
        for sign, operator, edges in ((1, ">", upward), (-1, "<", downward)):
            for edge, is_open in sorted(edges):
                value = stated_number(fact, sign * (edge + STEP if is_open else edge))
                if changes := self._changes(fact, value):
                    bound = Bound(variable, None, operator if is_open else operator + "=", sign * edge)
                    yield Alternative(fact, value, bound, changes)
                    break

    def elsewhere(self, fact: Fact) -> list[Alternative]:
        """For each instrument that reaches the ship, an example for each test on this fact going the other way."""
        law, variable, free = self.law, FactVariable(fact.name.text), self._freed(fact)
        liked = [
            *self.question.ship.places(law.vocabulary),
            *(law.records[name].jurisdiction for name in law.parent_acts),
        ]
        own, found = self.world.domains[variable], dict[Condition, Alternative]()
        for result in (result for result in self.results.values() if result.concerns_ship and result.status.may_reach):
            for _, case in cases_along(law, result.instrument, free, variable):
                on_fact = (branch for branch in case.path if branch.split.variable is variable)
                crossed = tuple(branch for branch in on_fact if not meet(own, branch.domain))
                if len(crossed) != 1 or (condition := conditions_of(crossed, law.vocabulary)[0]) in found:
                    continue
                value = pick(law, fact, case.world.domains[variable], liked)
                changes = self._changes(fact, value)
                if any(change.after.instrument is result.instrument for change in changes):
                    found[condition] = Alternative(fact, value, condition, changes)
        return list({alternative.value: alternative for alternative in reversed(found.values())}.values())[::-1]
