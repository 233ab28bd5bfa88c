"""The figures, duties, checks and messages of one instrument, as far as they hold in every open case."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from rorolex.answers.reasons import Amounts, Ground, Reasoner, Working
from rorolex.answers.ruling import Setting, Settled
from rorolex.common.derived import kept
from rorolex.corpus.model import Logic, Provision
from rorolex.evaluation.cases.splitting import Path, world_along
from rorolex.evaluation.place_tests import UnconfirmedDate, doubts_met
from rorolex.evaluation.priority import agree
from rorolex.evaluation.program import program_of
from rorolex.evaluation.ranges import range_of
from rorolex.evaluation.run import Attempt, Consulted, Observations, Run
from rorolex.evaluation.world import World
from rorolex.language.expressions import Name
from rorolex.language.statements import BINDING, SCOPE, STANDARD, Effect, Target, TargetKind, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results import values as vl
from rorolex.results.domains import Span
from rorolex.results.formulas import Constant, FactVariable, Formula, Symbol
from rorolex.results.outcomes import Outcome
from rorolex.results.values import Compliance, Consequence, Open, Value, first_open, pending

_FOR_ANY_SHIP = (TargetKind.WARNING, TargetKind.UNHELD)


class Draft(NamedTuple):
    """A conclusion in formulas, which every ship that is alike can share."""

    effect: Effect
    value: Value
    provisions: tuple[Provision, ...]
    quoted: Amounts  # what the rule's text names
    working: Working | None
    grounds: tuple[Ground, ...]  # of a check's test, or else of the rule's condition
    working_from: tuple[Provision, ...] = ()


class Conclusion(NamedTuple):
    """A draft with one ship's values in it."""

    target: Target
    draft: Draft
    outcome: Consequence | None  # None while it is open whether it arises, or what the figure is
    needs: tuple[str, ...] = ()
    span: Span | None = None  # the range of a figure or due date


@dataclass(frozen=True, eq=False, slots=True)
class Drafts:
    main: tuple[Draft, ...] = ()
    topical: tuple[Draft, ...] = ()
    possible: tuple[Draft, ...] = ()  # figures that only some of the open verdicts set
    derivations: tuple[Draft, ...] = ()  # why each figure, duty and finding arises on the facts alone
    consulted: Consulted = Consulted()  # noqa: RUF009
    doubts: frozenset[UnconfirmedDate] = frozenset()


def conclusion_of(draft: Draft, world: World, vocabulary: Vocabulary) -> Conclusion:
    value, target = draft.value, draft.effect.target
    detail = vl.detail_of(value)
    if not isinstance(detail, Open | Symbol):
        return Conclusion(target, draft, cast(Consequence, value))
    amount = vl.possible_amount(value)
    span = range_of(amount, world.domains) if amount else None
    if span and span.low == span.high and vl.has_amount(value):
        return Conclusion(target, draft, cast(Consequence, vl.with_detail(value, Constant(span.low))), (), span)
    facts = detail.needs if isinstance(detail, Open) else detail.facts
    needs = tuple([name for name in vocabulary.in_order(facts) if world.domains[FactVariable(name)].exact is None])
    return Conclusion(target, draft, value if isinstance(value, Compliance) else vl.undated(value), needs, span)


@kept
def reported_targets(logic: Logic, vocabulary: Vocabulary, topic: str) -> list[Target]:
    """What an answer reports: figures in the vocabulary's order, then the rest in the instrument's."""
    figures = [value_target(name) for name in vocabulary.figures]
    others = [target for target in logic.rules if target not in (SCOPE, STANDARD) and target.kind != TargetKind.VALUE]
    return [target for target in figures + others if target in logic.rules and logic.topic_of(target) == topic]


def draft_conclusions(
    vocabulary: Vocabulary, setting: Setting, topic: str | None, observations: Observations
) -> Drafts:
    drafter = _Drafter(vocabulary, setting, observations)
    main, topical = tuple(drafter.drafts("")), tuple(drafter.drafts(topic)) if topic else ()
    derivations, possible = tuple(drafter.derivations()), tuple(drafter.possible_figures(main))
    return Drafts(main, topical, possible, derivations, observations.consulted(), doubts_met(observations))


class _Drafter:
    """`root` knows only the facts. Each case of an open verdict also settles that verdict."""

    def __init__(self, vocabulary: Vocabulary, setting: Setting, observations: Observations) -> None:
        self.vocabulary = vocabulary
        self.setting = setting
        self.observations = observations
        self.logic = setting.consolidated.logic
        self.program = program_of(self.logic, vocabulary, True)
        self.root = self._run((), setting.settled)

    def _run(self, path: Path, settled: Settled) -> Run:
        run = Run(world_along(self.observations.world, path), self.observations, traced=True)
        run.decisions.update(settled)
        return run

    @cached_property
    def _cases(self) -> list[tuple[Outcome, Run]]:
        return [(verdict, self._run(path, settled)) for path, verdict, settled in self.setting.cases]

    def _reasoner(self, run: Run) -> Reasoner:
        return Reasoner(run, self.setting.consolidated, self.vocabulary)

    def drafts(self, topic: str) -> Iterator[Draft]:
        """A topic is answered for a ship that may be in scope; the main answer only for one that is."""
        verdicts = [verdict for _, verdict, _ in self.setting.cases]
        in_scope = (any if topic else all)(verdict.reaches_ship for verdict in verdicts)
        statuses = {verdict.status for verdict in verdicts}
        wanted = {
            TargetKind.WARNING: True,
            TargetKind.GAP: statuses == {"gap"},
            TargetKind.UNHELD: statuses == {"not_held"},
        }
        for target in reported_targets(self.logic, self.vocabulary, topic):
            if wanted.get(target.kind, in_scope):
                value, runs = self._settle(target)
                # A message that may or may not arise is not worth a reader's time.
                is_moot = isinstance(value, Open) and target.kind not in (*BINDING, TargetKind.CHECK)
                if value is not None and not is_moot:
                    yield from self._draft(target, value, runs)

    def possible_figures(self, main: tuple[Draft, ...]) -> Iterator[Draft]:
        runs = [run for verdict, run in self._cases if verdict.reaches_ship] if len(self.setting.cases) > 1 else []
        drafted = {draft.effect.target for draft in main}
        for target in reported_targets(self.logic, self.vocabulary, "") if runs else ():
            if target.kind == TargetKind.VALUE and target not in drafted:
                decisions = [self.program.decide(run, target) for run in runs]
                giving = [attempt.bound for one in decisions if one.value is not None for attempt in one.live]
                if giving and (amount := vl.any_of(decision.value for decision in decisions)):
                    provisions = tuple(dict.fromkeys(bound.provision for bound in giving))
                    yield Draft(giving[0].rule.effect, amount, provisions, {}, None, ())

    def _settle(self, target: Target) -> tuple[Value, list[Run]]:
        """The value, and the runs that show how it was reached."""
        value = self.program.value(self.root, target)
        if len(self.setting.cases) == 1 or pending(value) is None:
            return value, [self.root]
        runs = [run for verdict, run in self._cases if verdict.reaches_ship or target.kind in _FOR_ANY_SHIP]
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
        return (unknown if any(isinstance(one, Open) for one in values) else vl.with_detail(values[0], unknown)), runs

    def _draft(self, target: Target, value: Value, runs: list[Run]) -> Iterator[Draft]:
        attempts, reasoner = runs[0].decisions[target].live, self._reasoner(runs[0])
        effect = next((attempt.bound.rule.effect for attempt in attempts if attempt.bound.rule.effect.holds), None)
        if effect is None:
            return
        # Where the cases reach one conclusion by different provisions, none of these may stand alone.
        sources = [source for attempt in attempts for source in reasoner.sources(attempt)]
        others = ((run, attempt) for run in runs[1:] for attempt in run.decisions[target].live)
        for source in (one for run, attempt in others for one in self._reasoner(run).sources(attempt)):
            if all(source.id != cited.id for cited in sources):
                sources.append(source)
        working, grounds = None, tuple[Ground, ...]()
        if isinstance(value, Compliance):
            working, grounds = reasoner.working(attempts[0]), reasoner.test_grounds(attempts[0], value.met is not False)
        elif target.kind == TargetKind.VALUE and not (working := reasoner.working(attempts[0])):
            grounds = reasoner.grounds(attempts[:1], True)[-1:]
        yield Draft(effect, value, tuple(dict.fromkeys(sources)), self._quoted(effect, runs[0]), working, grounds)

    def _quoted(self, effect: Effect, run: Run) -> Amounts:
        names = (part for part in effect.text if isinstance(part, Name) and part.name not in self.vocabulary.facts)
        values = ((part, self.program.value(run, value_target(part.name))) for part in names)
        return {part: value for part, value in values if isinstance(value, Formula)}

    def derivations(self) -> Iterator[Draft]:
        reasoner = self._reasoner(self.root)
        for target, (value, _, winners, _) in list(self.root.decisions.items()):
            is_term = target.kind == TargetKind.VALUE and target.name not in self.vocabulary.figures
            if winners and target.kind in BINDING and not is_term and value is not None and not isinstance(value, Open):
                effect, provisions = winners[0].bound.rule.effect, self.root.decisions[target].provisions
                working, grounds = reasoner.working(winners[0]), reasoner.grounds(winners, True)
                if working or grounds:
                    sources = tuple(reasoner.sources(winners[0]))
                    yield Draft(effect, value, provisions, self._quoted(effect, self.root), working, grounds, sources)


def _wording(attempt: Attempt) -> Hashable:
    effect = attempt.bound.rule.effect
    return effect.who, effect.force, tuple(part if isinstance(part, str) else part.name for part in effect.text)
