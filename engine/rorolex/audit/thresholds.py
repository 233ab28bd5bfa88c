"""For each limit that a provision sets on a fact, two ships that differ only in the side of it that they are on."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from rorolex.answers.instrument import Assessor
from rorolex.audit.survey import Survey
from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.errors import InputError, RuleError
from rorolex.evaluation.cases.example_ship import STEP, example_ship
from rorolex.evaluation.cases.splitting import cases, fully
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World, world_of_every_ship
from rorolex.facts.reading import read_ship
from rorolex.facts.ship import Ship, stated_number
from rorolex.language import expressions as ex
from rorolex.language.kinds import Number
from rorolex.language.statements import Target
from rorolex.language.vocabulary import LAST_DAY, Fact
from rorolex.results.conditions import ExampleShip
from rorolex.results.domains import YES, Span
from rorolex.results.formulas import FactVariable, Formula, GivenVariable
from rorolex.results.illustrations import Threshold, ThresholdSide
from rorolex.results.outcomes import Status
from rorolex.results.result import Detail
from rorolex.results.values import Open, Value

MOST_CASES, MOST_SHIPS = 2000, 25


@kept
def thresholds_of(law: KnowledgeBase, version: ConsolidatedText, provision: Provision) -> list[Threshold]:
    found: dict[tuple[str, tuple[Number, Number]], Threshold] = {}
    for rule in sorted(provision.rules, key=lambda rule: not rule.effect.target.is_verdict):
        for test in (node for node in rule.nodes() if isinstance(node, ex.Compare)):
            fact = law.vocabulary.facts.get(ex.name_of(test.left))
            if fact is None or not isinstance(test.right, ex.Literal):
                continue
            limit, step = test.right.value, 1 if fact.kind.is_whole else STEP * fact.measure.scale
            values = (limit, limit + step) if test.operator in (">", "<=") else (limit - step, limit)
            key, target = (fact.name.text, values), rule.effect.target
            if key not in found or not found[key].sides:
                search = _PairSearch(Survey(law, version), provision, target, fact, values)
                found[key] = Threshold(fact, test.right, target, next(search.pairs(), ()))
    return list(found.values())


@dataclass
class _PairSearch:
    survey: Survey
    provision: Provision
    target: Target
    fact: Fact
    values: tuple[Number, Number]

    def __post_init__(self) -> None:
        self.law, self.variable = self.survey.law, FactVariable(self.fact.name.text)

    def _within(self, world: World, low: Number, high: Number) -> World | None:
        return world.restricted(self.variable, Span(low, high, self.fact.kind.is_whole))

    def _parted(self, run: Run) -> list[Value] | Open | None:
        """What the rules give on each side, if this provision makes that differ for a ship that the law reaches."""
        survey, worlds = self.survey, [self._within(run.world, value, value) for value in self.values]
        runs = [Run(world) for world in worlds if world]
        decisions = [survey.program.decide(side, self.target) for side in runs]
        for decision in decisions:
            if isinstance(value := fully(decision.value), Open):
                return value
        is_ours = any(own.id == self.provision.id and not own.as_of for made in decisions for own in made.provisions)
        if len({(decision.value, decision.provisions) for decision in decisions}) < 2 or not is_ours:
            return None
        reached = False
        for side in runs:
            verdict = survey.judge.verdict_under(side, survey.consolidated)
            if isinstance(verdict, Open):
                return verdict
            reached |= verdict.reaches_ship and verdict.status is not Status.GAP
        return [decision.value for decision in decisions] if reached else None

    def pairs(self) -> Iterator[tuple[ThresholdSide, ...]]:
        instrument, version = self.survey.instrument, self.survey.consolidated
        last = instrument.last_day_of_version(version)
        days = version.record.governs_from.toordinal(), last.toordinal() if last else LAST_DAY
        world = world_of_every_ship(self.law.vocabulary, days, None)
        given = world.restricted(GivenVariable(self.variable.name), YES)
        near = self._within(given, *self.values) if given else None
        if near is None:
            return
        tried = islice(cases(Run(near), self._parted), MOST_CASES)
        for case, values in islice(((case, case.result) for case in tried if case.result), MOST_SHIPS):
            formulas = tuple(value for value in values if isinstance(value, Formula))
            if example := example_ship(self.law, case, [instrument], worked=formulas):
                try:
                    sides = tuple(self._side(example, *pair) for pair in zip(self.values, values, strict=True))
                except (InputError, RuleError):  # the limit lies where the ship's other facts cannot follow
                    continue
                is_reported = any(side.conclusion for side in sides)
                if is_reported or self.target.is_verdict or self.target.name in version.logic.terms:
                    yield sides

    def _side(self, example: ExampleShip, value: Number, decided: Value) -> ThresholdSide:
        """The ship is read and assessed as a user's would be."""
        vocabulary, version = self.law.vocabulary, self.survey.consolidated
        facts = example.ship.facts | {self.variable.name: stated_number(self.fact, value)}
        ship = read_ship(Ship(facts).to_dict(vocabulary).items(), vocabulary)
        world = world_of(vocabulary, ship, (example.day, example.day), example.readings)
        assessor = Assessor(self.law, ship, world, version.logic.topic_of(self.target) or None)
        result = assessor.result(self.survey.instrument, Detail.REASONS, version)
        meant = (found for found in (*result.conclusions, *result.topical) if found.target == self.target)
        conclusion = next((found for found in meant if found.consequence is not None), None)
        return ThresholdSide(example._replace(ship=ship), result, conclusion, decided is True)
