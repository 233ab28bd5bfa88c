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
from rorolex.language import expressions as ex
from rorolex.language.statements import SCOPE, STANDARD, Target, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.differences import OWN, PARENT, CauseKind, Contrast, Point, RulePart, SideOutcomes, Unheld
from rorolex.results.values import Open, Requirement


class DifferenceCause(NamedTuple):
    kind: CauseKind
    detail: Hashable = None  # it tells two causes of one kind apart
    facts: frozenset[str] = frozenset()  # those of which a test asks


class Causes:
    def __init__(self, sides: Sides, jurisdiction: Jurisdiction, vocabulary: Vocabulary) -> None:
        scope, compiler = structure.parts_of(sides.logics[PARENT], SCOPE), facts_compiler(vocabulary)
        of_route = (node for node, _ in scope if isinstance(node, ex.CallsAt | ex.International))
        self._tests_of_route = [(node, compiler.test(node)) for node in of_route]
        self.sides, self.jurisdiction = sides, jurisdiction
        self._logics = sides.logics[OWN], sides.logics[sides.source]

    def correspond(self, deciders: SideOutcomes) -> bool:
        """Whether the provisions under which the two sides set the standard are counterparts."""
        own, parent = deciders[OWN].provisions, deciders[PARENT].provisions
        if self.sides.texts[OWN].instrument == self.sides.texts[PARENT].instrument:
            return {provision.id for provision in own} == {provision.id for provision in parent}
        return not set(own).isdisjoint(self.jurisdiction.counterparts(parent))

    def differing_term(self, case: ComparedCase) -> Point | None:
        """The first term or figure beneath a target on which the sides differ in this case."""
        own, parent = self._logics
        beneath = [case.target]
        if case.deciders and not self.correspond(case.deciders):
            beneath.insert(0, STANDARD)
        for above in beneath:
            for value in structure.values_beneath(own, above):
                if value not in structure.values_beneath(parent, above):
                    continue
                if above == STANDARD and structure.readings_in(parent, value):
                    continue  # such a term is an encoder's way to put a reading, and not the text's own
                pair = self.sides.values(case.run, value, self.sides.source)
                if not isinstance(pair, Open) and pair[OWN] != pair[PARENT]:
                    return Point(value, self.sides.outcomes(case.run, value, pair, self.sides.source))
        return None

    def of_conclusion(self, case: ComparedCase) -> DifferenceCause:
        """The cause of a difference in anything but the scope and the standard."""
        target, term, (own, parent) = case.target, self.differing_term(case), case.outcomes
        holders = parent.provisions or self.jurisdiction.holders(target)
        subject = self.jurisdiction.subject(target, holders)
        if case.follows_earlier and not self.jurisdiction.has_nothing_of(subject):
            return DifferenceCause("amendment", subject)
        if case.deciders and all(any(cited.earlier_wording for cited in side.provisions) for side in case.deciders):
            rules = (bound for logic in self._logics for bound in logic.rules.get((term or case).target, ()))
            if any(bound.guard for bound in rules):
                return DifferenceCause("wording", case.deciders[OWN].provisions)
        if term:
            return DifferenceCause("term", term.target)
        if target not in self._logics[OWN].rules:
            return DifferenceCause("omitted", subject or holders)
        if own.value is None:
            return DifferenceCause("lacking", (target, own.provisions))
        if parent.value is None:
            return DifferenceCause("added", target)
        return DifferenceCause("changed", tuple(provision.id for provision in own.provisions))

    def of_verdicts(self, target: Target, compared: list[ComparedCase]) -> dict[ComparedCase, DifferenceCause]:
        """The cases of the scope or the standard can only be told apart by setting them beside the others."""
        differing = [case for case in compared if case.differs]
        found = {case: cause for case in differing if (cause := self._plain(case, compared))}
        rivals = [case for case in compared if not case.differs] + [case for case in differing if case.follows_earlier]
        if target == SCOPE:
            rivals = [case for case in rivals if case.result[OWN] is True]
        rest = [case for case in differing if case not in found]
        # To fill a hole in the parent act is a difference of its own, unless the same test causes both.
        holes = [case for case in rest if case.result[PARENT] is None]
        whole = [case for case in rest if case.result[PARENT] is not None]
        paths = [*paths_to(holes, rivals + whole), *paths_to(whole, rivals)]
        marks = sorted(((self._facts(target, path), path) for path in paths), key=lambda mark: len(mark[0]))
        for case in rest:
            own, parent = case.outcomes
            if facts := next((facts for facts, path in marks if covers(path, case)), None):
                found[case] = DifferenceCause("test", target, facts)
            else:
                provisions = () if parent.value is None else own.provisions or parent.provisions
                found[case] = DifferenceCause("changed", (target, provisions))
        return found

    def _plain(self, case: ComparedCase, every: list[ComparedCase]) -> DifferenceCause | None:
        target, own = case.target, case.result[OWN]
        if isinstance(own, Unheld):
            return DifferenceCause("unheld", own.provisions)
        if case.follows_earlier:
            return DifferenceCause("amendment", self.jurisdiction.subject(target, self.jurisdiction.holders(target)))
        if isinstance(own, Requirement) and all(own != other.result[PARENT] for other in every):
            return DifferenceCause("changed", own)
        if target == SCOPE and own is True:
            for node, test in self._tests_of_route:
                if test(case.run) is False:
                    return DifferenceCause("beyond", node)
        term = self.differing_term(case)
        return DifferenceCause("term", term.target) if term else None

    def _is_peculiar(self, target: Target, branch: Branch) -> bool:
        test, facts = branch.split.test, branch.split.variable.facts
        own, parent = (structure.questions_in(logic, target) for logic in self._logics)
        if test is None:
            tests = (node for logic in self._logics for node, _ in structure.parts_of(logic, target))
            about = (node for node in tests if isinstance(node, ex.Among) and ex.name_of(node.subject) in facts)
            return any(structure.question_of(node) in own ^ parent for node in about)
        return structure.question_of(test) in own ^ parent

    def _facts(self, target: Target, path: Path) -> frozenset[str]:
        """The facts that mark a class out. For the scope, any fact does that parts it from the ships bound by both."""
        marking = (branch for branch in path if target == SCOPE or self._is_peculiar(target, branch))
        return frozenset(name for branch in marking for name in branch.split.variable.facts)

    def peculiar_parts(self, target: Target, paths: Sequence[Path]) -> list[RulePart]:
        """The audited law's own tests that mark out a class of ships, and that its parent act does not have."""
        tests = (branch.split.test for path in paths for branch in path if branch.split.test)
        asked = set(map(structure.question_of, tests)) - structure.questions_in(self._logics[PARENT], target)
        own = (part for part in structure.parts_of(self._logics[OWN], target) if not isinstance(part.node, ex.Literal))
        return [part for part in own if structure.question_of(part.node) in asked]

    def contrast_of_tests(self, target: Target, paths: Sequence[Path], liked: Sequence[Provision]) -> Contrast | None:
        parent = structure.parts_of(self._logics[PARENT], target)
        if target.kind == TargetKind.DUTY and liked:
            # One duty may arise under several provisions, and a limit in one says nothing of another.
            parent = tuple(part for part in parent if part.provision in liked)
        for part in self.peculiar_parts(target, paths):
            if isinstance(part.node, ex.Compare) and (twin := structure.nearest_comparison(part.node, parent, liked)):
                return part, twin
        return None


def contrast_of_formulas(outcomes: SideOutcomes) -> Contrast | None:
    own, parent = outcomes
    if not (own.effect and parent.effect and own.effect.formula and parent.effect.formula):
        return None
    parts = structure.smallest_difference(own.effect.formula, parent.effect.formula)
    if parts is None or any(isinstance(part, ex.AllOf | ex.AnyOf) and len(part.tests) > 2 for part in parts):
        return None  # two long definitions side by side say less than the class of ships that they part
    return RulePart(parts[0], own.provisions[0]), RulePart(parts[1], parent.provisions[0])
