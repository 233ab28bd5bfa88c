"""An instrument's verdict with its grounds, or every verdict that is still possible with its conditions."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from rorolex.answers.reasons import Ground, Incorporation, Overridden, Reasoner, distinct
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.minimising import paths_by_result
from rorolex.evaluation.cases.splitting import Case, Path, cases
from rorolex.evaluation.place_tests import UnconfirmedDate, doubts_met
from rorolex.evaluation.run import Attempt, Consulted, Decision, Observations, Run
from rorolex.evaluation.verdict import judge_of
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.results.conditions import Way
from rorolex.results.formulas import Interned
from rorolex.results.outcomes import Outcome
from rorolex.results.values import Open, Requirement

Settled = tuple[tuple[Target, Decision], ...]


class Possibility(NamedTuple):
    verdict: Outcome
    ways: tuple[Way, ...] = ()  # any one of them leads to the verdict


class Rejection(NamedTuple):
    """A provision that does not decide, and why."""

    provision: Provision
    grounds: tuple[Ground, ...]


@dataclass(frozen=True, eq=False)
class Setting(metaclass=Interned):
    """All that figures and duties can see of a ruling. Ships with other grounds may well share it."""

    consolidated: ConsolidatedText
    settled: Settled
    cases: tuple[tuple[Path, Outcome, Settled], ...]


@dataclass(frozen=True, eq=False)
class Ruling:
    consolidated: ConsolidatedText | None
    possibilities: tuple[Possibility, ...]
    consulted: Consulted
    setting: Setting | None = None
    doubts: frozenset[UnconfirmedDate] = frozenset()
    missing: tuple[str, ...] = ()
    steps: tuple[Ground, ...] = ()
    rejections: tuple[Rejection, ...] = ()

    @cached_property
    def requirement(self) -> Requirement | None:
        """The standard, if every verdict that is still possible has the same."""
        first, *others = (verdict.requirement for verdict, _ in self.possibilities)
        return first if all(other == first for other in others) else None


def rule_on(
    law: KnowledgeBase, instrument: Instrument, under: ConsolidatedText | None, observations: Observations
) -> Ruling:
    """`under` imposes a version, whichever governs on the day."""
    vocabulary, judge = law.vocabulary, judge_of(instrument, law.vocabulary)
    root = Run(observations.world, observations, traced=True)
    consolidated = under or judge.consolidated(root)
    assert not isinstance(consolidated, Open), "the day and the readings are known"
    if consolidated is None:
        return Ruling(None, (Possibility(Outcome("not_in_force")),), observations.consulted())
    found = list(cases(root, partial(judge.verdict_under, consolidated=consolidated)))
    outside = [case.result for case in found if case.result.status == "not_applicable"]
    if len(set(outside)) > 1:
        # All the ways to be out of scope are one verdict. A caution explains it only where the scope does not.
        explained = len(outside) < len(found) or judge.program(root, consolidated).value(root, SCOPE) in (None, False)
        out = next((one for one in outside if (one.barred_by is None) == explained), outside[0])
        found = [Case(case.run, case.path, out) if case.result in outside else case for case in found]
    possibilities, missing = [Possibility(found[0].result)], []
    if len({case.result for case in found}) > 1:
        paths, order = paths_by_result(found), list(consolidated.provisions.values())
        possibilities = [
            Possibility(verdict, tuple(conditions_of(path, vocabulary) for path in paths[verdict]))
            for verdict in sorted(paths, key=lambda one: (one.status, list(map(order.index, one.provisions))))
        ]
        variables = {branch.split.variable for its in paths.values() for path in its for branch in path}
        missing = vocabulary.in_order({name for variable in variables for name in variable.facts})
    tracer = _Tracer(law, instrument, consolidated, root, found)
    steps, rejections = ((), ()) if found[0].result.barred_by else tracer.trace()
    setting = Setting(
        consolidated, _settled(root), tuple((case.path, case.result, _settled(case.run)) for case in found)
    )
    consulted, doubts = observations.consulted(), doubts_met(observations)
    return Ruling(consolidated, tuple(possibilities), consulted, setting, doubts, tuple(missing), steps, rejections)


def _settled(run: Run) -> Settled:
    """The scope and the standard, without the rules that failed."""
    decided = ((target, run.decisions[target]) for target in (SCOPE, STANDARD) if target in run.decisions)
    return tuple(
        (target, Decision(one.value, (), one.winners if target == STANDARD else ())) for target, one in decided
    )


class _Tracer:
    def __init__(
        self,
        law: KnowledgeBase,
        instrument: Instrument,
        consolidated: ConsolidatedText,
        root: Run,
        found: list[Case[Outcome]],
    ):
        self.law = law
        self.instrument = instrument
        self.consolidated = consolidated
        self.reasoner = Reasoner(root, consolidated, law.vocabulary)
        self.decide = partial(judge_of(instrument, law.vocabulary).program(root, consolidated).decide, root)
        self.reached = any(case.result.reaches_ship for case in found)
        self.possible = {provision for case in found for provision in case.result.provisions}

    def trace(self) -> tuple[tuple[Ground, ...], tuple[Rejection, ...]]:
        steps, rejections = list(self._incorporations()) if self.reached else [], list[Rejection]()
        for target in (SCOPE, STANDARD) if self.reached else (SCOPE,):
            decision = self.decide(target)
            steps += self._deciding_steps(decision)
            for attempt in decision.attempts:
                if target == SCOPE or attempt.bound.provision not in self.possible:
                    rejections += self._rejected(attempt, decision)
        return distinct(steps), tuple(rejections)

    def _incorporations(self) -> Iterator[Ground]:
        for provision, name, version in self.consolidated.incorporations:
            source = self.law.instruments[name].version(version)
            assert source
            yield Ground(True, Incorporation(source, not self.instrument.record.jurisdiction), (provision,))

    def _exceptions(self, attempt: Attempt, decision: Decision, holding: bool) -> list[Attempt]:
        above = self.consolidated.logic.exceptions.get(attempt.bound, ())
        return [other for other in decision.attempts if other.bound in above and other.holds is holding]

    def _deciding_steps(self, decision: Decision) -> Iterator[Ground]:
        if not (decision.live or self.reached):  # no rule holds, and each failure is a part of the reason
            yield from self.reasoner.grounds((one for one in decision.attempts if one.bound.rule.effect.holds), False)
        for attempt in decision.live:
            if self.reached or not attempt.bound.rule.effect.holds:
                grounds = self.reasoner.grounds([attempt, *self._exceptions(attempt, decision, False)], self.reached)
                yield from (ground for ground in grounds if self.reached or ground.met is not None)

    def _rejected(self, attempt: Attempt, decision: Decision) -> Iterator[Rejection]:
        provision = attempt.bound.provision
        if provision in decision.provisions:
            return
        if attempt.holds is False:
            yield Rejection(provision, self.reasoner.grounds([attempt], False))
        elif prevailing := [other.bound.provision for other in self._exceptions(attempt, decision, True)]:
            yield Rejection(provision, tuple(Ground(False, Overridden(other), (other,)) for other in prevailing))
