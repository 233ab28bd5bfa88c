"""The figures, duties, checks and messages of one instrument, as far as they hold in every open case."""

from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple, cast

from rorolex.answers.decision_cache import cache_of
from rorolex.answers.reasons import Reasoner, ValuesNeeded, named_in
from rorolex.answers.verdicts import Decisions, VerdictContext
from rorolex.corpus.model import KnowledgeBase, Provision
from rorolex.evaluation.cases.splitting import Path, world_along
from rorolex.evaluation.place_tests import unconfirmed_dates
from rorolex.evaluation.priority import agree
from rorolex.evaluation.program import program_of
from rorolex.evaluation.ranges import range_of
from rorolex.evaluation.run import Attempt, Observations, Run
from rorolex.evaluation.world import World, earliest_start
from rorolex.language import kinds
from rorolex.language.expressions import Name
from rorolex.language.statements import BINDING, STANDARD, Effect, Target, TargetKind, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results import values as vl
from rorolex.results.conclusions import Conclusion, Derivation, UnconfirmedDate, reported_targets
from rorolex.results.formulas import Constant, FactVariable, Formula, Symbol
from rorolex.results.outcomes import Outcome, Status
from rorolex.results.reasons import Amounts, Reason, Working
from rorolex.results.result import Consulted
from rorolex.results.values import Compliance, Consequence, Obligation, Open, Requirement, Value, first_open, pending

_FOR_ANY_SHIP = (TargetKind.WARNING, TargetKind.UNHELD)


class _InFormulas(NamedTuple):
    """A conclusion before a ship's own values are put in."""

    conclusion: Conclusion
    value: Value  # None if it has no formula, and is finished already
    facts: tuple[FactVariable, ...] = ()  # those that the value rests on


class CachedConclusions(NamedTuple):
    """What the decision cache keeps for all the ships that are alike."""

    main: tuple[_InFormulas, ...] = ()
    topical: tuple[_InFormulas, ...] = ()
    possible: tuple[_InFormulas, ...] = ()  # figures that only some of the open outcomes set
    derivations: tuple[Derivation, ...] = ()
    not_due: tuple[Conclusion, ...] = ()
    contingent: tuple[_InFormulas, ...] = ()
    named: ValuesNeeded = ValuesNeeded()
    consulted: Consulted = Consulted()
    dates: frozenset[UnconfirmedDate] = frozenset()


NO_CONCLUSIONS = CachedConclusions()


def cached_conclusions(
    law: KnowledgeBase, context: VerdictContext, world: World, topic: str | None, with_outlook: bool
) -> CachedConclusions:
    key = context, topic, with_outlook, world.day, world.relations, world.strict
    return cache_of(law).result(key, world, _conclude, law.vocabulary, context, topic, with_outlook)


def _conclude(
    observations: Observations, vocabulary: Vocabulary, context: VerdictContext, topic: str | None, with_outlook: bool
) -> CachedConclusions:
    concluder = _Concluder(vocabulary, context, observations)
    main, topical = tuple(concluder.conclusions("")), tuple(concluder.conclusions(topic)) if topic else ()
    derivations, targets = (
        tuple(concluder.derivations()) if with_outlook else (),
        frozenset(found.conclusion.target for found in main),
    )
    possible = tuple(concluder.possible_figures(targets))
    not_due = tuple(concluder.not_due(targets)) if with_outlook else ()
    contingent = tuple(concluder.contingent(targets)) if with_outlook else ()
    every = [*(found.conclusion for part in (main, topical, contingent, derivations) for found in part), *not_due]
    named = named_in((reason for found in every for reason in found.reasons), every)
    dates = unconfirmed_dates(observations)
    consulted = observations.consulted()
    return CachedConclusions(main, topical, possible, derivations, not_due, contingent, named, consulted, dates)


def arising(
    law: KnowledgeBase, context: VerdictContext, world: World, targets: tuple[Target, ...], option: str
) -> frozenset[Target]:
    """The targets that arise, or may, in every case that offers this option. It costs far less than to conclude."""
    key = arising, context, targets, option, world.day, world.relations, world.strict
    return cache_of(law).result(key, world, _arising, law.vocabulary, context, targets, option)


def _arising(
    observations: Observations,
    vocabulary: Vocabulary,
    context: VerdictContext,
    targets: tuple[Target, ...],
    option: str,
) -> frozenset[Target]:
    # The traced program has been compiled for the conclusions already.
    program, runs = program_of(context.consolidated.logic, vocabulary, True), []
    for path, outcome, decisions in context.cases:
        if option in outcome.options:
            runs.append(Run(world_along(observations.world, path), observations, traced=True))
            runs[-1].decisions.update(decisions)
    return frozenset(target for target in targets if all(program.value(run, target) is not None for run in runs))


def with_ship_values(cached: Iterable[_InFormulas], world: World, law: KnowledgeBase) -> tuple[Conclusion, ...]:
    """The conclusions with one ship's values in them."""
    return tuple([found.conclusion if found.value is None else _with_values(found, world, law) for found in cached])


def _with_values(found: _InFormulas, world: World, law: KnowledgeBase) -> Conclusion:
    conclusion, value, facts = found
    needs: tuple[str, ...] = ()
    amount, day = vl.possible_amount(value), None
    span = range_of(amount, world.domains) if amount else None
    if span and span.low == span.high and conclusion.has_amount:
        consequence = cast("Consequence | None", vl.with_detail(value, Constant(span.low)))
        day = int(span.low) if conclusion.is_date or isinstance(value, Obligation) else None
    else:
        consequence = value if isinstance(value, Compliance) else vl.undated(value)
        needs = tuple([fact.name for fact in facts if world.domains[fact].exact is None])
    is_outlived = False
    if span and (conclusion.is_date or conclusion.target.kind is TargetKind.DUTY):
        is_outlived = span.high < (world.day if day is None else earliest_start(law.vocabulary, world))
    return conclusion._replace(consequence=consequence, needs=needs, span=span, day=day, is_outlived=is_outlived)


class _Concluder:
    """`root` knows only the facts. The run for each case of an open verdict also knows that case's outcome."""

    def __init__(self, vocabulary: Vocabulary, context: VerdictContext, observations: Observations) -> None:
        self.vocabulary = vocabulary
        self.context = context
        self.observations = observations
        self.logic = context.consolidated.logic
        self.program = program_of(self.logic, vocabulary, True)
        self.root = self._run((), context.decisions)

    def _run(self, path: Path, decisions: Decisions) -> Run:
        run = Run(world_along(self.observations.world, path), self.observations, traced=True)
        run.decisions.update(decisions)
        return run

    @cached_property
    def _cases(self) -> list[tuple[Outcome, Run]]:
        return [(outcome, self._run(path, decisions)) for path, outcome, decisions in self.context.cases]

    def _reasoner(self, run: Run) -> Reasoner:
        return Reasoner(run, self.context.consolidated, self.vocabulary)

    def conclusions(self, topic: str) -> Iterator[_InFormulas]:
        """A topic is answered for a ship that may be in scope; the main answer only for one that is."""
        outcomes = [outcome for _, outcome, _ in self.context.cases]
        in_scope = (any if topic else all)(outcome.reaches_ship for outcome in outcomes)
        statuses = {outcome.status for outcome in outcomes}
        wanted = {
            TargetKind.WARNING: True,
            TargetKind.GAP: statuses == {Status.GAP},
            TargetKind.UNHELD: statuses == {Status.NOT_HELD},
        }
        for target in reported_targets(self.logic, self.vocabulary, topic):
            if wanted.get(target.kind, in_scope):
                value, runs = self._settle(target)
                # A message that may or may not arise is not worth a reader's time.
                is_moot = isinstance(value, Open) and target.kind not in (*BINDING, TargetKind.CHECK)
                if value is not None and not is_moot:
                    yield from self._concluded(target, value, runs)

    def possible_figures(self, certain: frozenset[Target]) -> Iterator[_InFormulas]:
        if len(self.context.cases) == 1:
            return
        runs = [run for outcome, run in self._cases if outcome.reaches_ship]
        for target in reported_targets(self.logic, self.vocabulary, ""):
            if target.kind == TargetKind.VALUE and target not in certain:
                decisions = [self.program.decide(run, target) for run in runs]
                giving = [
                    tried.bound for decision in decisions if decision.value is not None for tried in decision.live
                ]
                if giving and (amount := vl.any_of(decision.value for decision in decisions)):
                    yield self._in_formulas(giving[0].rule.effect, amount, (bound.provision for bound in giving))

    def contingent(self, certain: frozenset[Target]) -> Iterator[_InFormulas]:
        """The duties, gaps and points to confirm that follow from some of an open verdict's outcomes."""
        if len(self.context.cases) == 1:
            return
        cases = [(outcome, run) for outcome, run in self._cases if outcome.reaches_ship]
        for target, (first, *_) in self.logic.rules.items():
            effect, topic = first.rule.effect, self.logic.topic_of(target)
            is_wanted = (
                effect.before_service
                if topic
                else target.kind in (TargetKind.DUTY, TargetKind.GAP) or effect.to_confirm
            )
            if target in certain or not is_wanted:
                continue
            values = [(outcome, run, self.program.value(run, target)) for outcome, run in cases]
            lacking = {outcome for outcome, _, value in values if value is None or isinstance(value, Open)}
            having = [case for case in values if case[0] not in lacking]
            if target.kind is TargetKind.GAP:  # All gaps are one outcome, though each has its own cause.
                having = [case for case in values if case[2] is not None and not isinstance(case[2], Open)]
            only_if = tuple(dict.fromkeys(provision for case in having for provision in case[0].provisions))
            if only_if or (having and target.kind is TargetKind.GAP):
                value = having[0][2]
                if any(other != value for *_, other in having):  # The outcomes have different dates.
                    value = vl.undated(value)
                for found, amount, facts in self._concluded(target, value, [run for _, run, _ in having]):
                    yield _InFormulas(found._replace(only_if=only_if if lacking else ()), amount, facts)

    def _settle(self, target: Target) -> tuple[Value, list[Run]]:
        """The value, and the runs that show how it was reached."""
        value = self.program.value(self.root, target)
        if len(self.context.cases) == 1 or pending(value) is None:
            return value, [self.root]
        runs = [run for outcome, run in self._cases if outcome.reaches_ship or target.kind in _FOR_ANY_SHIP]
        # What turns on the verdict is left to that verdict's outcomes. A topic names the missing facts instead.
        if not self.logic.topic_of(target) and any(self.program.value(run, target) is None for run in runs):
            return None, []
        decisions = [self.program.decide(run, target) for run in runs]
        values = [decision.value for decision in decisions]
        if all(other is None for other in values):
            return None, []
        if any(other is None for other in values):
            return first_open([vl.detail_of(value)], vl.any_of(values)), [self.root]
        if len({_wording(decision.winners[0]) for decision in decisions if decision.winners}) > 1:
            return value, [self.root]
        # Today's wording comes before an earlier one that only some of the cases apply.
        runs.sort(key=lambda run: any(provision.as_of for provision in run.decisions[target].provisions))
        if all(agree(self.root, values[0], other) for other in values[1:]):
            return values[0], runs
        unknown = first_open(map(vl.detail_of, [value, *values]), vl.any_of(values), all(map(vl.has_amount, values)))
        return (
            unknown if any(isinstance(other, Open) for other in values) else vl.with_detail(values[0], unknown)
        ), runs

    def _concluded(self, target: Target, value: Value, runs: list[Run]) -> Iterator[_InFormulas]:
        attempts, reasoner = runs[0].decisions[target].live, self._reasoner(runs[0])
        effect = next((attempt.bound.rule.effect for attempt in attempts if attempt.bound.rule.effect.holds), None)
        if effect is None:
            return
        # Where the cases reach one conclusion by different provisions, none of these may stand alone.
        sources = [source for attempt in attempts for source in reasoner.sources(attempt)]
        others = ((run, attempt) for run in runs[1:] for attempt in run.decisions[target].live)
        for source in (source for run, attempt in others for source in self._reasoner(run).sources(attempt)):
            if all(source.id != cited.id for cited in sources):
                sources.append(source)
        working, reasons = None, tuple[Reason, ...]()
        if isinstance(value, Compliance):
            working, reasons = reasoner.working(attempts[0]), reasoner.test_reasons(attempts[0], value.met is not False)
        elif target.kind == TargetKind.VALUE and not (working := reasoner.working(attempts[0])):
            reasons = reasoner.reasons(attempts[:1], True)[-1:]
        yield self._in_formulas(effect, value, sources, runs[0], working, reasons)

    def _in_formulas(
        self,
        effect: Effect,
        value: Value,
        provisions: Iterable[Provision],
        run: Run | None = None,
        working: Working | None = None,
        reasons: tuple[Reason, ...] = (),
    ) -> _InFormulas:
        names = (part for part in effect.text if isinstance(part, Name) and part.name not in self.vocabulary.facts)
        amounts = ((part, self.program.value(run, value_target(part.name))) for part in names if run)
        quoted: Amounts = {part: amount for part, amount in amounts if isinstance(amount, Formula)}
        target, sources = effect.target, tuple(dict.fromkeys(provisions))
        is_date = target.kind == TargetKind.VALUE and self.vocabulary.figures[target.name].measure.kind == kinds.DATE
        consequence = None if isinstance(value, Open) else value
        found = Conclusion(
            target, effect, consequence, sources, quoted, working, reasons, is_date, vl.has_amount(value)
        )
        detail = vl.detail_of(value)
        if not isinstance(detail, (Open, Symbol)):
            return _InFormulas(found, None)
        facts = self.vocabulary.in_order(detail.needs if isinstance(detail, Open) else detail.facts)
        return _InFormulas(found, value, tuple(map(FactVariable, facts)))

    def not_due(self, due: frozenset[Target]) -> Iterator[Conclusion]:
        """A reader expects a dated duty under any provision that sets the same standards as the deciding one."""
        standard = self.root.decisions.get(STANDARD)
        if standard is None or not isinstance(standard.value, Requirement):
            return
        rules = self.logic.rules[STANDARD]
        alike = {rule.provision for rule in rules if self.program.result(rule)(self.root) == standard.value}
        for target in reported_targets(self.logic, self.vocabulary, ""):
            if target.kind is TargetKind.DUTY and target not in due:
                for tried in self.program.decide(self.root, target).attempts:
                    effect, provision = tried.bound.rule.effect, tried.bound.provision
                    if tried.holds is False and effect.formula and provision in alike:
                        reasons = self._reasoner(self.root).reasons([tried], False)
                        yield Conclusion(target, effect, None, (provision,), {}, None, reasons)
                        break

    def derivations(self) -> Iterator[Derivation]:
        reasoner = self._reasoner(self.root)
        for target, decision in list(self.root.decisions.items()):
            is_term = target.kind == TargetKind.VALUE and target.name not in self.vocabulary.figures
            value, winners = decision.value, decision.winners
            if winners and target.kind in BINDING and not is_term and value is not None and not isinstance(value, Open):
                working, reasons = reasoner.working(winners[0]), reasoner.reasons(winners, True)
                if working or reasons:
                    effect = winners[0].bound.rule.effect
                    found, *_ = self._in_formulas(effect, value, decision.provisions, self.root, working, reasons)
                    yield Derivation(found, tuple(reasoner.sources(winners[0])))


def _wording(attempt: Attempt) -> Hashable:
    effect = attempt.bound.rule.effect
    return effect.who, effect.force, tuple(part if isinstance(part, str) else part.name for part in effect.text)
