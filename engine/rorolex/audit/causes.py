"""Why two versions differ in a case. Cases with the same cause make one finding."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from rorolex.audit import structure
from rorolex.audit.exploring import ComparedCase
from rorolex.audit.jurisdiction import Jurisdiction
from rorolex.audit.sides import Sides
from rorolex.corpus.model import Provision
from rorolex.evaluation.cases.minimising import covers, paths_to
from rorolex.evaluation.cases.splitting import Branch, Path
from rorolex.evaluation.compiler import facts_compiler
from rorolex.evaluation.run import Run
from rorolex.language import expressions as ex
from rorolex.language.statements import SCOPE, STANDARD, Target, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.differences import (
    EARLIER,
    OWN,
    PARENT,
    CauseKind,
    Contrast,
    Point,
    RulePart,
    SideOutcomes,
    Unheld,
)
from rorolex.results.values import Open, Requirement


class DifferenceCause(NamedTuple):
    kind: CauseKind
    detail: Hashable = None  # it tells two causes of one kind apart
    facts: frozenset[str] = frozenset()  # those of which a test asks


class Causes:
    def __init__(self, sides: Sides, jurisdiction: Jurisdiction, vocabulary: Vocabulary) -> None:
        tests = (node for node, _ in structure.parts_of(sides.logics[PARENT], SCOPE))
        compiler = facts_compiler(vocabulary)
        self._of_route = [
            (node, compiler.test(node)) for node in tests if isinstance(node, ex.CallsAt | ex.International)
        ]
        self.sides, self.jurisdiction = sides, jurisdiction
        # The slips of a law are found by holding it beside the version from which it was written.
        self.source = EARLIER if len(sides.texts) > EARLIER else PARENT
        self._logics = sides.logics[OWN], sides.logics[self.source]

    def correspond(self, own: Sequence[Provision], parent: Sequence[Provision]) -> bool:
        if self.sides.texts[OWN].instrument == self.sides.texts[PARENT].instrument:
            return {provision.id for provision in own} == {provision.id for provision in parent}
        return not set(own).isdisjoint(self.jurisdiction.counterparts(parent))

    def differing_term(self, case: ComparedCase, target: Target) -> Point | None:
        """The first term or figure beneath a target on which the sides differ in this case."""
        own, parent = self._logics
        beneath = [target]
        if case.deciders and not self.correspond(*(decider.provisions for decider in case.deciders)):
            beneath.insert(0, STANDARD)
        for above in beneath:
            for value in structure.values_beneath(own, above):
                is_shared = value in structure.values_beneath(parent, above)
                if above == STANDARD and structure.readings_in(parent, value):
                    continue  # such a term is one encoder's way to put a reading, and not the text's own
                if is_shared and (found := self._differing(case.run, value)):
                    return found
        return None

    def _differing(self, run: Run, value: Target) -> Point | None:
        pair = self.sides.values(run, value, self.source)
        if isinstance(pair, Open) or pair[0] == pair[1]:
            return None
        return Point(value, self.sides.outcomes(run, value, pair, self.source))

    def of_conclusion(
        self, case: ComparedCase, target: Target, outcomes: SideOutcomes, term: Point | None
    ) -> DifferenceCause:
        """The cause of a difference in anything but the scope and the standard."""
        own, parent = (outcome.value for outcome in outcomes)
        subject = self.jurisdiction.subject(target, self.jurisdiction.holders(target, outcomes))
        if case.follows_earlier and not self.jurisdiction.has_nothing_of(subject):
            return DifferenceCause("amendment", subject)
        if case.deciders and all(
            any(provision.earlier_wording for provision in decider.provisions) for decider in case.deciders
        ):
            rules = (bound for logic in self._logics for bound in logic.rules.get(term.target if term else target, ()))
            if any(bound.guard for bound in rules):
                return DifferenceCause("wording", case.deciders[OWN].provisions)
        if term:
            return DifferenceCause("term", term.target)
        if target not in self._logics[0].rules:
            return DifferenceCause("omitted", subject or self.jurisdiction.holders(target, outcomes))
        if own is None:
            return DifferenceCause("lacking", (target, outcomes[OWN].provisions))
        if parent is None:
            return DifferenceCause("added", target)
        return DifferenceCause("changed", tuple(provision.id for provision in outcomes[OWN].provisions))

    def of_verdicts(
        self, target: Target, differing: list[ComparedCase], others: list[ComparedCase]
    ) -> dict[ComparedCase, DifferenceCause]:
        """The cases of the scope or the standard can only be told apart by setting them beside the others."""
        found = {case: cause for case in differing if (cause := self._plain(target, case, differing + others))}
        rivals = others + [case for case in differing if case.follows_earlier]
        if target == SCOPE:
            rivals = [case for case in rivals if case.result[OWN] is True]
        rest = [case for case in differing if case not in found]
        # To fill a hole in the parent act is a difference of its own, unless the same test causes both.
        holes = [case for case in rest if case.result[PARENT] is None]
        whole = [case for case in rest if case.result[PARENT] is not None]
        paths = [*paths_to(holes, rivals + whole), *paths_to(whole, rivals)]
        marks = sorted(((self._facts(target, path), path) for path in paths), key=lambda mark: len(mark[0]))
        for case in rest:
            facts = next((facts for facts, path in marks if covers(path, case)), None)
            own, parent = self.sides.outcomes_in(case, target)
            provisions = (own.provisions or parent.provisions) if parent.value is not None else ()
            found[case] = (
                DifferenceCause("test", target, facts) if facts else DifferenceCause("changed", (target, provisions))
            )
        return found

    def _plain(self, target: Target, case: ComparedCase, every: list[ComparedCase]) -> DifferenceCause | None:
        own = case.result[OWN]
        if isinstance(own, Unheld):
            return DifferenceCause("unheld", own.provisions)
        if case.follows_earlier:
            return DifferenceCause("amendment", self.jurisdiction.subject(target, self.jurisdiction.holders(target)))
        if isinstance(own, Requirement) and all(own != other.result[PARENT] for other in every):
            return DifferenceCause("changed", own)
        if target == SCOPE and own is True and (failed := self._failed_test_of_route(case.run)):
            return DifferenceCause("beyond", failed)
        term = self.differing_term(case, target)
        return DifferenceCause("term", term.target) if term else None

    def _failed_test_of_route(self, run: Run) -> ex.Expression | None:
        return next((node for node, test in self._of_route if test(run) is False), None)

    def _is_peculiar(self, target: Target, branch: Branch) -> bool:
        test, facts = branch.split.test, branch.split.variable.facts
        asked = [structure.questions_in(logic, target) for logic in self._logics]
        if test is None:
            tests = (node for logic in self._logics for node, _ in structure.parts_of(logic, target))
            about = (node for node in tests if isinstance(node, ex.Among) and ex.name_of(node.subject) in facts)
            return any(structure.question_of(node) in asked[0] ^ asked[1] for node in about)
        return structure.question_of(test) in asked[0] ^ asked[1]

    def _facts(self, target: Target, path: Path) -> frozenset[str]:
        """The facts that mark a class out. For the scope, any fact does that parts it from the ships bound by both."""
        marking = (branch for branch in path if target == SCOPE or self._is_peculiar(target, branch))
        return frozenset(name for branch in marking for name in branch.split.variable.facts)

    def peculiar_parts(self, target: Target, paths: Sequence[Path]) -> list[RulePart]:
        """The audited law's own tests that mark out a class of ships, and that its parent act does not have."""
        tests = (branch.split.test for path in paths for branch in path if branch.split.test)
        asked = set(map(structure.question_of, tests)) - structure.questions_in(self._logics[1], target)
        own = structure.parts_of(self._logics[0], target)
        return [
            part for part in own if not isinstance(part.node, ex.Literal) and structure.question_of(part.node) in asked
        ]

    def contrast_of_tests(self, target: Target, paths: Sequence[Path], liked: Sequence[Provision]) -> Contrast | None:
        for part in self.peculiar_parts(target, paths):
            if isinstance(part.node, ex.Compare):
                parent = structure.parts_of(self._logics[1], target)
                if target.kind == TargetKind.DUTY and liked:
                    # One duty may arise under several provisions, and a limit in one says nothing of another.
                    parent = tuple(part for part in parent if part.provision in liked)
                if original := structure.nearest_comparison(part.node, parent, liked):
                    return part, original
        return None


def contrast_of_formulas(outcomes: SideOutcomes) -> Contrast | None:
    own, parent = outcomes
    if not (own.effect and parent.effect and own.effect.formula and parent.effect.formula):
        return None
    parts = structure.smallest_difference(own.effect.formula, parent.effect.formula)
    if parts is None or any(isinstance(part, ex.AllOf | ex.AnyOf) and len(part.tests) > 2 for part in parts):
        return None  # two long definitions side by side say less than the class of ships that they part
    return RulePart(parts[0], own.provisions[0]), RulePart(parts[1], parent.provisions[0])


def is_verdict(target: Target) -> bool:
    return target in (SCOPE, STANDARD)
