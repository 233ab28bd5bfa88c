"""An instrument's scope and standard for a class of ships that are alike: its outcomes, and the reasons for them."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

from rorolex.answers.decision_cache import cache_of
from rorolex.answers.questions import next_question
from rorolex.answers.reasons import Reasoner, ValuesNeeded, distinct, named_in
from rorolex.common.countries import country_name
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.limits import stated_limits
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.minimising import paths_by_result
from rorolex.evaluation.cases.splitting import Case, Path, cases
from rorolex.evaluation.place_tests import unconfirmed_dates
from rorolex.evaluation.run import Attempt, Decision, Observations, Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import World
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conclusions import Caveat, UnconfirmedDate
from rorolex.results.formulas import FactVariable, GivenVariable, Interned
from rorolex.results.outcomes import Outcome, Status
from rorolex.results.reasons import Incorporation, Overridden, Reason, RuledOut
from rorolex.results.result import Result
from rorolex.results.values import Open, Requirement

Decisions = tuple[tuple[Target, Decision], ...]


@dataclass(frozen=True, eq=False)
class VerdictContext(metaclass=Interned):
    """All that figures and duties can see of a verdict. Ships with other reasons may well share it."""

    consolidated: ConsolidatedText
    decisions: Decisions
    cases: tuple[tuple[Path, Outcome, Decisions], ...]


class CachedVerdict(NamedTuple):
    """What the decision cache keeps: the result at `Detail.VERDICTS`, and what a fuller one is made from."""

    result: Result
    context: VerdictContext | None = None
    reasons: tuple[Reason, ...] = ()
    ruled_out: tuple[RuledOut, ...] = ()
    named: ValuesNeeded = ValuesNeeded()


def cached_verdict(
    law: KnowledgeBase, instrument: Instrument, world: World, imposed_version: ConsolidatedText | None, traced: bool
) -> CachedVerdict:
    """`imposed_version` is used whichever governs on the day. Without `traced`, there are no reasons."""
    key = instrument, imposed_version, traced, world.day, world.relations, world.strict
    return cache_of(law).result(key, world, _decide, law, instrument, imposed_version, traced)


def _decide(
    observations: Observations,
    law: KnowledgeBase,
    instrument: Instrument,
    imposed_version: ConsolidatedText | None,
    traced: bool,
) -> CachedVerdict:
    world, vocabulary = observations.world, law.vocabulary
    root = Run(world, observations, traced=traced)
    version = imposed_version or judge_of(instrument, vocabulary).consolidated(root)
    assert not isinstance(version, Open), "the day and the readings are known"
    if version is None:
        return CachedVerdict(_without_version(law, instrument, observations))
    found = _cases(law, instrument, version, root)
    outcomes, missing = _outcomes(found, version, vocabulary)
    reasons, ruled_out, scope_provisions = (
        _Tracer(law, instrument, version, root, found).trace() if traced else ((), (), ())
    )
    context = VerdictContext(
        version, _decisions(root), tuple((case.path, case.result, _decisions(case.run)) for case in found)
    )
    consulted, requirements = observations.consulted(), {outcome.requirement for outcome in outcomes}
    requirement = outcomes[0].requirement if len(requirements) == 1 else None
    status, question = _status(outcomes, requirement), None
    if status.is_open:
        key = next_question, context, world.relations, world.strict
        question = cache_of(law).result(key, world, lambda _: next_question(found, vocabulary))
    caveats = caveats_of(instrument, version, world.day, unconfirmed_dates(observations))
    standard = _standard(requirement, root, vocabulary) if requirement else None
    result = Result(
        law,
        instrument,
        version,
        world.day,
        status,
        outcomes,
        requirement,
        standard,
        missing,
        question,
        caveats,
        consulted,
        scope_provisions,
    )
    every_reason = [*reasons, *(reason for provision in ruled_out for reason in provision.reasons)]
    return CachedVerdict(result, context, reasons, ruled_out, named_in(every_reason))


def _without_version(law: KnowledgeBase, instrument: Instrument, observations: Observations) -> Result:
    record, day = instrument.record, observations.world.day
    status, caveats = Status.NOT_IN_FORCE, caveats_of(instrument, None, day, frozenset())
    if record.outside_its_time and record.jurisdiction not in law.states_with_law(day):
        status, caveats = Status.NOT_HELD, (Caveat("other_law_not_held", record), *caveats)
    outcomes = (Outcome(Status.NOT_IN_FORCE),)
    return Result(law, instrument, None, day, status, outcomes, None, None, (), None, caveats, observations.consulted())


def _cases(law: KnowledgeBase, instrument: Instrument, version: ConsolidatedText, root: Run) -> list[Case[Outcome]]:
    """All the ways to be out of scope are one outcome. A caution explains it only where the scope does not."""
    judge = judge_of(instrument, law.vocabulary)
    found = list(cases(root, partial(judge.verdict_under, consolidated=version)))
    outside = [case.result for case in found if case.result.status is Status.NOT_APPLICABLE]
    if len(set(outside)) < 2:
        return found
    by_scope = len(outside) < len(found) or judge.program(root, version).value(root, SCOPE) in (None, False)
    chosen = next((outcome for outcome in outside if (outcome.barred_by is None) == by_scope), outside[0])
    return [Case(case.run, case.path, chosen) if case.result in outside else case for case in found]


def _outcomes(
    found: list[Case[Outcome]], version: ConsolidatedText, vocabulary: Vocabulary
) -> tuple[tuple[Outcome, ...], tuple[str, ...]]:
    """Each outcome with its conditions, and the facts that those conditions are about."""
    if len({case.result for case in found}) == 1:
        return (found[0].result,), ()
    paths, order = paths_by_result(found), list(version.provisions.values())
    outcomes = tuple(
        outcome._replace(ways=tuple(conditions_of(path, vocabulary) for path in paths[outcome]))
        for outcome in sorted(paths, key=lambda outcome: (outcome.status, list(map(order.index, outcome.provisions))))
    )
    branches = (branch for outcome in paths for path in paths[outcome] for branch in path)
    return outcomes, tuple(vocabulary.in_order({name for branch in branches for name in branch.split.variable.facts}))


def _status(outcomes: tuple[Outcome, ...], requirement: Requirement | None) -> Status:
    if requirement:
        return Status.RECOMMENDED if requirement.force == "should" else Status.APPLIES
    if len(outcomes) == 1:
        return outcomes[0].status
    return Status.STANDARD_OPEN if all(outcome.reaches_ship for outcome in outcomes) else Status.SCOPE_OPEN


def _standard(requirement: Requirement, run: Run, vocabulary: Vocabulary) -> str | None:
    if len(requirement.options) < 2:
        return next(iter(requirement.options), None)
    choices = (fact.name.text for fact in vocabulary.facts_of(kinds.STANDARD))
    chosen = [run.values(FactVariable(name)) for name in choices if run.values(GivenVariable(name)) == {True}]
    return next((option for option in requirement.options if {option} in chosen), None)


def caveats_of(
    instrument: Instrument, version: ConsolidatedText | None, day: int, dates: frozenset[UnconfirmedDate]
) -> tuple[Caveat, ...]:
    record, versions = instrument.record, instrument.versions
    later = versions[versions.index(version) + 1 :] if version else []
    pending = [text.record for text in later if text.record.in_force.toordinal() <= day]
    found = [Caveat("later_text_in_force", act) for act in pending]
    found += [Caveat("unconfirmed_date", act) for act in ((version or versions[0]).record, *pending) if act.unconfirmed]
    for unconfirmed in sorted(dates, key=lambda unconfirmed: country_name(unconfirmed.place)):
        found.append(Caveat("unconfirmed_date", record, unconfirmed))
    stated = stated_limits(instrument, version) if version else []
    found += [Caveat("limit", record, limit=limit) for limit in stated if limit.notice]
    if record.checked_to and day > record.checked_to.toordinal():
        found.append(Caveat("beyond_checked_date", record))
    return tuple(found)


def _decisions(run: Run) -> Decisions:
    """The scope and the standard, without the rules that failed."""
    made = ((target, run.decisions[target]) for target in (SCOPE, STANDARD) if target in run.decisions)
    return tuple(
        (target, Decision(decision.value, (), decision.winners if target == STANDARD else ()))
        for target, decision in made
    )


class _Tracer:
    """Reads from the trace why the scope and the standard are as they are."""

    def __init__(
        self,
        law: KnowledgeBase,
        instrument: Instrument,
        version: ConsolidatedText,
        root: Run,
        found: list[Case[Outcome]],
    ):
        self.law = law
        self.instrument = instrument
        self.version = version
        self.reasoner = Reasoner(root, version, law.vocabulary)
        self.decide = partial(judge_of(instrument, law.vocabulary).program(root, version).decide, root)
        self.is_barred = found[0].result.barred_by is not None
        self.reached = any(case.result.reaches_ship for case in found)
        self.possible = {provision for case in found for provision in case.result.provisions}

    def trace(self) -> tuple[tuple[Reason, ...], tuple[RuledOut, ...], tuple[Provision, ...]]:
        if self.is_barred:
            return (), (), ()
        reasons, ruled_out = list(self._incorporations()) if self.reached else [], list[RuledOut]()
        for target in (SCOPE, STANDARD) if self.reached else (SCOPE,):
            decision = self.decide(target)
            reasons += _marked(self._deciding(decision), target)
            for attempt in self._telling(decision):
                may_decide = target == STANDARD and attempt.bound.provision in self.possible
                if not may_decide and (why_not := _marked(self._why_not(attempt, decision), target)):
                    ruled_out.append(RuledOut(attempt.bound.provision, why_not))
        return distinct(reasons), tuple(ruled_out), self._scope_provisions()

    def _telling(self, decision: Decision) -> Iterator[Attempt]:
        """Where one test defeats all of a provision's rules, that is why it fails, whatever else they ask."""
        for _, group in groupby(decision.attempts, lambda attempt: attempt.bound.provision):
            attempts = list(group)
            all_fail = attempts[1:] and all(attempt.holds is False for attempt in attempts)
            yield from self.reasoner.common_failure(attempts) if all_fail else attempts

    def _scope_provisions(self) -> tuple[Provision, ...]:
        """Those that prevail or still may. Where none holds, the first that would have brought the ship in."""
        decision = self.decide(SCOPE)
        admitting = [attempt for attempt in decision.attempts if attempt.bound.rule.effect.holds]
        return tuple(dict.fromkeys(attempt.bound.provision for attempt in decision.live or admitting[:1]))

    def _incorporations(self) -> Iterator[Reason]:
        for provision, name, version in self.version.incorporations:
            source = self.law.instruments[name].version(version)
            assert source
            yield Reason(True, Incorporation(source, not self.instrument.record.jurisdiction), (provision,))

    def _exceptions(self, attempt: Attempt, decision: Decision, holding: bool) -> list[Attempt]:
        above = self.version.logic.exceptions.get(attempt.bound, ())
        return [other for other in decision.attempts if other.bound in above and other.holds is holding]

    def _deciding(self, decision: Decision) -> Iterator[Reason]:
        if not (decision.live or self.reached):  # No rule holds, so the reason is why each fails.
            failed = [attempt for attempt in decision.attempts if attempt.bound.rule.effect.holds]
            yield from self.reasoner.reasons(self.reasoner.common_failure(failed), False)
        for attempt in decision.live:
            if self.reached or not attempt.bound.rule.effect.holds:
                reasons = self.reasoner.reasons([attempt, *self._exceptions(attempt, decision, False)], self.reached)
                yield from (reason for reason in reasons if self.reached or reason.met is not None)

    def _why_not(self, attempt: Attempt, decision: Decision) -> Iterable[Reason]:
        if attempt.bound.provision in decision.provisions:
            return ()
        if attempt.holds is False:
            return self.reasoner.reasons([attempt], False)
        prevailing = (other.bound.provision for other in self._exceptions(attempt, decision, True))
        return (Reason(False, Overridden(other), (other,)) for other in prevailing)


def _marked(reasons: Iterable[Reason], target: Target) -> tuple[Reason, ...]:
    return tuple(reason._replace(for_standard=True) for reason in reasons) if target == STANDARD else tuple(reasons)
