"""Every way in which two versions treat ships differently, gathered by cause and shown on a ship."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from rorolex.audit import structure
from rorolex.audit.causes import Causes, DifferenceCause
from rorolex.audit.correlation import followed_version
from rorolex.audit.evidence import Evidence, oddness, show
from rorolex.audit.exploring import ComparedCase, Explorer
from rorolex.audit.jurisdiction import Jurisdiction
from rorolex.audit.limits import limits_of
from rorolex.audit.sides import Pair, Sides
from rorolex.audit.strictness import kind_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.evaluation.cases.splitting import Case, cases
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import strict_relations, world_of_every_ship
from rorolex.language import expressions as ex
from rorolex.language.statements import BINDING, SCOPE, STANDARD, Target, TargetKind, value_target
from rorolex.results.differences import EARLIER, OWN, PARENT, ContestedDifference, Point, SideOutcomes
from rorolex.results.domains import only
from rorolex.results.formulas import ReadingVariable
from rorolex.results.published_law import DifferenceKind
from rorolex.results.values import Compliance

ENOUGH_POINTS = 3


@dataclass(eq=False)
class CaseGroup:
    """The cases of one target that have one cause and one pair of outcomes."""

    target: Target
    topic: str
    cause: DifferenceCause
    term: Point | None
    cases: list[ComparedCase]  # the plainest is first
    rivals: list[ComparedCase]  # all the target's cases that count, these among them
    outcomes: SideOutcomes
    shown: Evidence
    kind: DifferenceKind

    @property
    def point(self) -> Point:
        return Point(self.target, self.outcomes, self.topic, self.term)

    @property
    def oddness(self) -> tuple[int, int]:
        return oddness(self.cases[0])

    @property
    def is_one_sided(self) -> bool:
        return any(outcome.value is None for outcome in self.outcomes)


class DifferenceSearch:
    """`own` is a law that should match its parent act, or else a later version of the same instrument."""

    def __init__(
        self,
        law: KnowledgeBase,
        own: ConsolidatedText,
        parent: ConsolidatedText,
        days: tuple[int, int],
        readings: Mapping[str, str],
    ) -> None:
        self.law, self._readings = law, readings
        self.is_audit = own.instrument != parent.instrument
        followed = followed_version(law, own, parent) if self.is_audit else parent
        self.sides = Sides(law.vocabulary, own, *dict.fromkeys([parent, followed]))
        self.jurisdiction = Jurisdiction(law, own, parent, days[0])
        self.limits = limits_of(law, self.sides, self.jurisdiction)
        self.causes = Causes(self.sides, self.jurisdiction, law.vocabulary)
        world = self.jurisdiction.narrowed(world_of_every_ship(law.vocabulary, days, readings))
        self.explorer = Explorer(law.vocabulary, self.sides, world, self.jurisdiction.of_ship)
        self.groups: list[CaseGroup] = []
        self.contested: dict[str, ContestedDifference] = {}
        self.untried: dict[DifferenceCause, list[Target]] = {}  # these are counted, and not tried on ships
        if self.is_audit and not self.explorer.bound_by_both:
            return
        self._add_verdicts(SCOPE, self.explorer.of_scope)
        self._add_verdicts(STANDARD, self.explorer.of_standard)
        self._is_moved = not all(self.causes.correspond(case.outcomes) for case in self.explorer.alike)
        self._differs: dict[Target, bool] = {}
        for target in self._conclusions():
            if self._may_differ(target) and not self._is_only_counted(target):
                self._add_conclusion(target, list(self.explorer.of_target(target)))
        stated = {group.term.target for group in self.groups if group.term}
        for target in self._definitions():
            if target not in stated and self._may_differ(target):
                self._add_conclusion(target, list(self.explorer.of_term(target)))

    def topic_of(self, target: Target) -> str:
        holder = self.sides.logics[PARENT if target in self.sides.logics[PARENT].rules else OWN]
        return "" if target.is_verdict else holder.topic_of(target)

    def _conclusions(self) -> Iterator[Target]:
        """The figures, duties, checks and findings to compare: those of the main answer first."""
        own, parent = self.sides.logics[OWN], self.sides.logics[PARENT]
        for target in sorted({**parent.rules, **own.rules}, key=lambda target: bool(self.topic_of(target))):
            if target.kind not in (*BINDING, TargetKind.CHECK):
                continue
            if target.kind == TargetKind.VALUE and target.name not in self.law.vocabulary.figures:
                continue
            if not self.is_audit:
                yield target
            elif target not in parent.rules:
                if target.kind == TargetKind.DUTY and not self.topic_of(target):
                    yield target
            elif target in own.rules or not self.jurisdiction.needs_no_counterpart(target):
                yield target

    def _definitions(self) -> Iterator[Target]:
        """The terms that both sides define. One may differ although no outcome shows it by itself."""
        if not self.is_audit:
            return
        for target in map(value_target, self.sides.logics[PARENT].terms):
            subject = self.jurisdiction.subject(target, self.jurisdiction.holders(target))
            if target in self.sides.logics[OWN].rules and subject and subject.defines:
                yield target

    def _may_differ(self, target: Target) -> bool:
        """Rules that are written alike can differ only through something beneath them."""
        own, parent = self.sides.logics[OWN], self.sides.logics[PARENT]
        if structure.shape_of(own, target) != structure.shape_of(parent, target):
            return True
        if self._is_moved and structure.has_test(own, target, ex.SetBy):
            return True
        return any(self._passes_on(value, target) for value in structure.values_named(own, target))

    def _is_only_counted(self, target: Target) -> bool:
        """A whole annex that is missing or out of date is shown by its first few points, and by its figures."""
        logics, holders = self.sides.logics, self.jurisdiction.holders(target)
        if not (self.is_audit and self.topic_of(target) and holders):
            return False
        subject = self.jurisdiction.subject(target, holders)
        is_same = structure.shape_of(logics[OWN], target) == structure.shape_of(logics[-1], target)
        is_old = self.sides.source == EARLIER and is_same and not self.jurisdiction.has_nothing_of(subject)
        if is_old and not (target.kind == TargetKind.VALUE and target in logics[OWN].rules):
            cause = DifferenceCause("amendment", subject)
        elif target not in logics[OWN].rules:
            cause = DifferenceCause("omitted", subject)
        else:
            return False
        if len({group.target for group in self.groups if group.cause == cause}) < ENOUGH_POINTS:
            return False
        self.untried.setdefault(cause, []).append(target)
        return True

    def _is_old_wording(self, case: ComparedCase) -> bool:
        """A law that keeps no earlier wording of a point in a topic is judged by the wording in force alone."""
        is_earlier = any(provision.as_of for provision in case.outcomes[PARENT].provisions)
        keeps_earlier = any(bound.guard for bound in self.sides.logics[OWN].rules.get(case.target, ()))
        is_current = self.is_audit and self.sides.source == PARENT
        return bool(is_current and self.topic_of(case.target) and is_earlier and not keeps_earlier)

    def _passes_on(self, value: Target, user: Target) -> bool:
        """Whether a term or figure differs, in a way that no finding states as yet."""
        figure = self.law.vocabulary.figures.get(value.name)
        is_stated = any(group.term and group.term.target == value and not group.topic for group in self.groups)
        if (figure and figure.stricter) or (is_stated and self.topic_of(user)):
            return False
        if value not in self._differs:
            may_differ = self._may_differ(value)
            self._differs[value] = may_differ and any(case.differs for case in self.explorer.of_target(value))
        return self._differs[value]

    def _readings_of(self, target: Target) -> frozenset[str]:
        """For the scope and the standard, the parent act's readings count. Otherwise only the law's own do."""
        own, parent = (structure.readings_in(self.sides.logics[side], target) for side in (OWN, PARENT))
        if target.is_verdict:
            return parent
        of_verdicts = (structure.readings_in(self.sides.logics[OWN], verdict) for verdict in (SCOPE, STANDARD))
        return own.difference(parent, *of_verdicts) if self.is_audit else frozenset()

    def _fails_in_parent_too(self, case: ComparedCase) -> bool:
        """One side may call a ship at fault where the other only fails it in a check of the same provision."""
        if not (self.is_audit and case.target.kind == TargetKind.FINDING and case.result[PARENT] is None):
            return False
        beside = (rule.effect.target for holder in self.jurisdiction.holders(case.target) for rule in holder.rules)
        checks = (target for target in beside if target.kind == TargetKind.CHECK)
        # The check is compared in its own right, so a part of the case in which only one side fails is not lost.
        parts = (part for check in checks for part in cases(case.run, partial(self.sides.values, target=check)))
        return any(part.result == (Compliance(False), Compliance(False)) for part in parts)

    def _rests_on_reading(self, case: ComparedCase, plain: set[Pair]) -> bool:
        """Whether another reading would change a difference. If it would remove it, that is noted."""
        world, target, rests = case.world, case.target, False
        for name in sorted(self._readings_of(target)):
            reading, variable = self.law.vocabulary.readings[name], ReadingVariable(name)
            for value in (other for other in reading.values if other not in world.values(variable)):
                run = Run(replace(world, domains={**world.domains, variable: only(value)}, probed={}))
                pairs = {part.result for part in cases(run, partial(self.sides.values, target=target))}
                rests = rests or pairs != {case.result}
                is_removed = any(own == parent for own, parent in pairs)
                if is_removed and not (case.follows_earlier or case.result in plain):
                    noted = self.contested.get(name) or ContestedDifference(reading, value, ())
                    originals = noted.originals + case.outcomes[PARENT].provisions
                    self.contested[name] = noted._replace(originals=originals)
        return rests

    def _add_verdicts(self, target: Target, compared: list[ComparedCase]) -> None:
        differing = [case for case in compared if case.differs]
        if not self.is_audit:
            # An amendment is meant to change things, so its effects are told by class of ship and not by cause.
            effects = {case: (target, case.result[OWN], case.outcomes[OWN].provisions) for case in differing}
            self._add({case: DifferenceCause("changed", effect) for case, effect in effects.items()}, compared)
            return
        # The plain cases come first, so that a difference that any ship shows is not put down to a reading.
        plain: set[Pair] = set()
        contested = set()
        for case in sorted(differing, key=oddness):
            if self._rests_on_reading(case, plain):
                contested.add(case)
            elif target == STANDARD:
                plain.add(case.result)
        counted = [case for case in compared if case not in contested]
        causes = self.causes.of_verdicts(target, counted)
        self._add({case: causes[case] for case in counted if case.differs}, counted)

    def _add_conclusion(self, target: Target, compared: list[ComparedCase]) -> None:
        abroad = (case for case in compared if not (case.differs or case.is_own_flag) and case.result[OWN] is not None)
        agreed_abroad = {provision for case in abroad for provision in case.outcomes[PARENT].provisions}

        def is_excused(case: ComparedCase) -> bool:
            if self.jurisdiction.excuses(case, agreed_abroad) or self._is_old_wording(case):
                return True
            return self._fails_in_parent_too(case) or self._rests_on_reading(case, set())

        counted = [case for case in compared if not (case.differs and is_excused(case))]
        self._add({case: self.causes.of_conclusion(case) for case in counted if case.differs}, counted)

    def _add(self, causes: dict[ComparedCase, DifferenceCause], rivals: list[ComparedCase]) -> None:
        grouped: dict[tuple[DifferenceCause, Pair], list[ComparedCase]] = {}
        for case, cause in causes.items():
            if self.is_audit or self._has_dates_in_order(case):
                grouped.setdefault((cause, case.result), []).append(case)
        for (cause, _), members in grouped.items():
            members.sort(key=lambda case: (oddness(case)[0], not case.is_own_flag, len(case.path)))
            first, target = members[0], members[0].target
            if shown := show(self.law, self.sides, target, map(self._with_scope, members), self._readings):
                term = None if target.is_verdict and cause.kind != "term" else self.causes.differing_term(first)
                topic, kind = self.topic_of(target), kind_of(self.law, target, shown.answers)
                self.groups.append(CaseGroup(target, topic, cause, term, members, rivals, first.outcomes, shown, kind))

    def _has_dates_in_order(self, case: ComparedCase) -> bool:
        """Ships that would have to be built and in service on one day are no class for an amendment to change."""
        return replace(case.world.with_domains({}), strict=strict_relations(self.law.vocabulary)).settle()

    def _with_scope(self, case: ComparedCase) -> Case[Pair]:
        if case.target != STANDARD:
            return case
        part = min(self.explorer.reached(case), key=lambda part: oddness(part)[0])
        return Case(part.run, part.path, case.result)
