"""Every way in which two versions treat ships differently, gathered by cause and shown on a ship."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from rorolex.audit import structure
from rorolex.audit.causes import Cause, Causes, Root, is_verdict
from rorolex.audit.correlation import followed_version
from rorolex.audit.evidence import Shown, oddness, show
from rorolex.audit.exploring import Explorer, Trial
from rorolex.audit.limits import limits_of
from rorolex.audit.model import Kind
from rorolex.audit.remit import Jurisdiction
from rorolex.audit.sides import EARLIER, MODEL, OWN, Pair, Sides, Stances
from rorolex.audit.strictness import kind_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.evaluation.cases.splitting import Case, cases
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import world_of_every_ship
from rorolex.language import expressions as ex
from rorolex.language.statements import BINDING, SCOPE, STANDARD, Target, TargetKind
from rorolex.language.vocabulary import Reading
from rorolex.results.domains import only
from rorolex.results.formulas import ReadingVariable
from rorolex.results.values import Compliance

ENOUGH_POINTS = 3


@dataclass(eq=False)
class Group:
    """The cases of one target that have one cause and one pair of outcomes."""

    target: Target
    topic: str
    cause: Cause
    root: Root | None
    trials: list[Trial]
    rivals: list[Trial]  # all the target's cases that count, these among them
    stances: Stances
    shown: Shown
    kind: Kind


@dataclass
class Contested:
    """Differences that another reading would remove."""

    reading: Reading
    value: str
    originals: list[Provision] = field(default_factory=list)


class Divergences:
    """`own` is a law that should match `model`, or else another version of the same instrument."""

    def __init__(
        self,
        law: KnowledgeBase,
        own: ConsolidatedText,
        model: ConsolidatedText,
        days: tuple[int, int],
        readings: Mapping[str, str],
    ) -> None:
        self.law, self._readings = law, readings
        self.is_audit = own.instrument != model.instrument
        self.followed = followed_version(law, own, model) if self.is_audit else model
        self.sides = Sides(law.vocabulary, own, *dict.fromkeys([model, self.followed]))
        self.remit = Jurisdiction(law, own, model, days[0])
        self.limits = limits_of(law, own, model) if self.is_audit else None
        self.causes = Causes(self.sides, self.remit, law.vocabulary)
        world = self.remit.narrowed(world_of_every_ship(law.vocabulary, days, readings))
        self.explorer = Explorer(law.vocabulary, self.sides, world, self.remit.of_ship)
        self.groups: list[Group] = []
        self.contested: dict[str, Contested] = {}
        self.further: dict[Cause, list[Target]] = {}  # points that are counted under a cause, and not tried on ships
        if self.is_audit and not self.explorer.binds_a_ship_in_common():
            return
        self._add_verdicts(SCOPE, self.explorer.of_scope)
        self._add_verdicts(STANDARD, self.explorer.of_standard())
        self._is_moved = not all(self.causes.correspond(*pair) for pair in self.explorer.deciders())
        self._differs: dict[Target, bool] = {}
        for target in self._conclusions():
            if self._may_differ(target) and not self._is_one_more(target):
                self._add_conclusion(target)

    def topic_of(self, target: Target) -> str:
        holder = self.sides.logics[MODEL if target in self.sides.logics[MODEL].rules else OWN]
        return "" if is_verdict(target) else holder.topic_of(target)

    def _conclusions(self) -> Iterator[Target]:
        """The figures, duties, checks and findings to compare: those of the main answer first."""
        own, model = self.sides.logics[OWN], self.sides.logics[MODEL]
        for target in sorted({**model.rules, **own.rules}, key=lambda one: bool(self.topic_of(one))):
            if target.kind not in (*BINDING, TargetKind.CHECK):
                continue
            if target.kind == TargetKind.VALUE and target.name not in self.law.vocabulary.figures:
                continue
            if not self.is_audit:
                yield target
            elif target not in model.rules:
                if target.kind == TargetKind.DUTY and not self.topic_of(target):
                    yield target
            elif target in own.rules or not self.remit.needs_no_counterpart(target):
                yield target

    def _may_differ(self, target: Target) -> bool:
        """Rules that are written alike can differ only through something beneath them."""
        own, model = self.sides.logics[OWN], self.sides.logics[MODEL]
        if structure.shape_of(own, target) != structure.shape_of(model, target):
            return True
        if self._is_moved and structure.has_test(own, target, ex.SetBy):
            return True
        return any(self._passes_on(value, target) for value in structure.values_named(own, target))

    def _is_one_more(self, target: Target) -> bool:
        """A whole annex that is missing or out of date is shown by its first few points, and by its figures."""
        logics, holders = self.sides.logics, self.remit.holders(target)
        if not (self.is_audit and self.topic_of(target) and holders):
            return False
        subject = self.remit.subject(target, holders)
        is_same = structure.shape_of(logics[OWN], target) == structure.shape_of(logics[-1], target)
        is_old = bool(logics[EARLIER:]) and is_same and not self.remit.has_nothing_of(subject)
        if is_old and not (target.kind == TargetKind.VALUE and target in logics[OWN].rules):
            cause = Cause("amendment", subject)
        elif target not in logics[OWN].rules:
            cause = Cause("omitted", subject)
        else:
            return False
        if len({one.target for one in self.groups if one.cause == cause}) < ENOUGH_POINTS:
            return False
        self.further.setdefault(cause, []).append(target)
        return True

    def _is_old_wording(self, target: Target, stances: Stances) -> bool:
        """A law that keeps no earlier wording of a point in a topic is judged by the standing one alone."""
        is_earlier = any(one.as_of for one in stances[MODEL].provisions)
        keeps_one = any(bound.guard for bound in self.sides.logics[OWN].rules.get(target, ()))
        is_current = self.is_audit and not self.sides.logics[EARLIER:]
        return bool(is_current and self.topic_of(target) and is_earlier and not keeps_one)

    def _passes_on(self, value: Target, user: Target) -> bool:
        """Whether a term or figure differs, in a way that no finding states as yet."""
        figure = self.law.vocabulary.figures.get(value.name)
        is_stated = any(one.root and one.root.target == value and not one.topic for one in self.groups)
        if (figure and figure.stricter) or (is_stated and self.topic_of(user)):
            return False
        if value not in self._differs:
            may_differ = self._may_differ(value)
            self._differs[value] = may_differ and any(one.differs for one in self.explorer.of_target(value))
        return self._differs[value]

    def _stances(self, trial: Trial, target: Target) -> Stances:
        return self.sides.stances(trial.case.run, target, trial.case.result)

    def _readings_of(self, target: Target) -> frozenset[str]:
        """The model's for a verdict. For anything else, those that the audited law has in its own rules for it."""
        own, model = (structure.readings_in(self.sides.logics[side], target) for side in (OWN, MODEL))
        if is_verdict(target):
            return model
        of_verdicts = (structure.readings_in(self.sides.logics[OWN], one) for one in (SCOPE, STANDARD))
        return own.difference(model, *of_verdicts) if self.is_audit else frozenset()

    def _fails_in_model_too(self, trial: Trial, target: Target) -> bool:
        """One side may call a ship at fault where the other only fails it in a check of the same provision."""
        if not (self.is_audit and target.kind == TargetKind.FINDING and trial.case.result[MODEL] is None):
            return False
        beside = (rule.effect.target for one in self.remit.holders(target) for rule in one.rules)
        checks = (one for one in beside if one.kind == TargetKind.CHECK)
        # The check is compared in its own right, so a part of the case in which only one side fails is not lost.
        parts = (part for one in checks for part in cases(trial.case.run, partial(self.sides.outcomes, target=one)))
        return any(part.result == (Compliance(False), Compliance(False)) for part in parts)

    def _rests_on_reading(self, trial: Trial, target: Target, plain: set[Pair]) -> bool:
        """Whether another reading would change a difference. If it would remove it, that is noted."""
        world, rests = trial.case.world, False
        for name in sorted(self._readings_of(target)):
            reading, variable = self.law.vocabulary.readings[name], ReadingVariable(name)
            for value in (one for one in reading.values if one not in world.values(variable)):
                run = Run(replace(world, domains={**world.domains, variable: only(value)}, probed={}))
                pairs = {case.result for case in cases(run, lambda run: self.sides.outcomes(run, target))}
                rests = rests or pairs != {trial.case.result}
                if any(own == model for own, model in pairs) and not (
                    trial.follows_earlier or trial.case.result in plain
                ):
                    noted = self.contested.setdefault(name, Contested(reading, value))
                    noted.originals += self._stances(trial, target)[MODEL].provisions
        return rests

    def _uncontested(self, target: Target, trials: list[Trial]) -> list[Trial]:
        """The plain cases come first, so that a difference that any ship shows is not put down to a reading."""
        plain: set[Pair] = set()
        contested = set()
        for trial in sorted((one for one in trials if one.differs), key=lambda one: oddness(one.case)):
            if self._rests_on_reading(trial, target, plain):
                contested.add(trial)
            elif target == STANDARD:
                plain.add(trial.case.result)
        return [one for one in trials if one not in contested]

    def _add_verdicts(self, target: Target, trials: list[Trial]) -> None:
        trials = self._uncontested(target, trials) if self.is_audit else trials
        differing = [one for one in trials if one.differs]
        if self.is_audit:
            causes = self.causes.of_verdicts(target, differing, [one for one in trials if not one.differs])
        else:
            # An amendment is meant to change things, so its effects are told by class of ship and not by cause.
            causes = {one: Cause("changed", (target, self._stances(one, target)[OWN][:2])) for one in differing}
        roots = {one: self.causes.root(one, target) for one in differing if causes[one].sort == "term"}
        self._add(target, {one: (causes[one], roots.get(one)) for one in differing}, trials)

    def _add_conclusion(self, target: Target) -> None:
        trials = self.explorer.of_target(target)
        abroad = (one for one in trials if not (one.differs or one.is_own_flag) and one.case.result[OWN] is not None)
        agreed_abroad = {provision for one in abroad for provision in self._stances(one, target)[MODEL].provisions}
        counted, explained = [], {}
        for trial in trials:
            if trial.differs:
                stances = self._stances(trial, target)
                if self.remit.excuses(target, trial, stances, agreed_abroad) or self._is_old_wording(target, stances):
                    continue
                if self._fails_in_model_too(trial, target) or self._rests_on_reading(trial, target, set()):
                    continue
                root = self.causes.root(trial, target)
                explained[trial] = self.causes.of_conclusion(trial, target, stances, root), root
            counted.append(trial)
        self._add(target, explained, counted)

    def _add(self, target: Target, explained: dict[Trial, tuple[Cause, Root | None]], rivals: list[Trial]) -> None:
        grouped: dict[Hashable, list[Trial]] = {}
        for trial, (cause, _) in explained.items():
            grouped.setdefault((cause, trial.case.result), []).append(trial)
        for trials in grouped.values():
            trials.sort(key=lambda one: (oddness(one.case)[0], not one.is_own_flag, len(one.case.path)))
            if shown := show(self.law, self.sides, target, self._with_scope(target, trials), self._readings):
                kind = kind_of(self.law, target, shown.answers)
                stances, topic = self._stances(trials[0], target), self.topic_of(target)
                self.groups.append(Group(target, topic, *explained[trials[0]], trials, rivals, stances, shown, kind))

    def _with_scope(self, target: Target, trials: list[Trial]) -> Iterator[Case[Pair]]:
        for trial in trials:
            if target != STANDARD:
                yield trial.case
            else:
                part = min(self.explorer.reached(trial), key=lambda part: oddness(part)[0])
                yield Case(part.run, part.path, trial.case.result)
