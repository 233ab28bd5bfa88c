"""Why two versions differ in a case. Cases with the same cause make one finding."""

from collections.abc import Hashable, Sequence
from typing import Literal, NamedTuple

from rorolex.audit import structure
from rorolex.audit.exploring import Trial
from rorolex.audit.remit import Jurisdiction
from rorolex.audit.sides import EARLIER, MODEL, OWN, Sides, Stances, Unheld
from rorolex.audit.structure import Contrast, Passage
from rorolex.corpus.model import Provision
from rorolex.evaluation.cases.minimising import covers, paths_to
from rorolex.evaluation.cases.splitting import Branch, Path
from rorolex.evaluation.compiler import facts_compiler
from rorolex.evaluation.run import Run
from rorolex.language import expressions as ex
from rorolex.language.statements import SCOPE, STANDARD, Target, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.values import Open, Requirement

Sort = Literal[
    "term",  # a defined term or a figure differs, and this follows from it
    "test",  # one side asks something of these facts that the other does not
    "changed",
    "lacking",  # the model has this for some ships for which the law has not
    "added",
    "omitted",  # the law has no rule for this at all
    "amendment",  # the law follows an older version of the model
    "wording",  # the law keeps another earlier wording than the model does
    "beyond",  # the law reaches routes that the model leaves to the State
    "unheld",
    "noted",  # the law's record states it
]


class Cause(NamedTuple):
    sort: Sort
    detail: Hashable = None


class Root(NamedTuple):
    target: Target
    stances: Stances


class Causes:
    def __init__(self, sides: Sides, remit: Jurisdiction, vocabulary: Vocabulary) -> None:
        tests = (node for node, _ in structure.passages(sides.logics[MODEL], SCOPE))
        compiler = facts_compiler(vocabulary)
        self._of_route = [(one, compiler.test(one)) for one in tests if isinstance(one, ex.CallsAt | ex.International)]
        self.sides, self.remit = sides, remit
        # The slips of a law are found by holding it beside the version from which it was written.
        self.source = EARLIER if len(sides.consolidated_texts) > EARLIER else MODEL
        self._logics = sides.logics[OWN], sides.logics[self.source]

    def correspond(self, own: Sequence[Provision], model: Sequence[Provision]) -> bool:
        if self.sides.consolidated_texts[OWN].instrument == self.sides.consolidated_texts[MODEL].instrument:
            return {one.id for one in own} == {one.id for one in model}
        return not set(own).isdisjoint(self.remit.counterparts(model))

    def root(self, trial: Trial, target: Target) -> Root | None:
        """The first term or figure beneath a target on which the sides differ in this case."""
        own, model = self._logics
        beneath = [target]
        if trial.deciders and not self.correspond(*(one.provisions for one in trial.deciders)):
            beneath.insert(0, STANDARD)
        for above in beneath:
            for value in structure.values_beneath(own, above):
                is_shared = value in structure.values_beneath(model, above)
                if above == STANDARD and structure.readings_in(model, value):
                    continue  # such a term is one encoder's way to put a reading, and not the text's own
                if is_shared and (found := self.differing(trial.case.run, value)):
                    return found
        return None

    def differing(self, run: Run, value: Target) -> Root | None:
        pair = self.sides.outcomes(run, value, self.source)
        if isinstance(pair, Open) or pair[0] == pair[1]:
            return None
        return Root(value, self.sides.stances(run, value, pair, self.source))

    def of_conclusion(self, trial: Trial, target: Target, stances: Stances, root: Root | None) -> Cause:
        """For anything but the scope and the standard."""
        own, model = (one.value for one in stances)
        subject = self.remit.subject(target, self.remit.holders(target, stances))
        if trial.follows_earlier and not self.remit.has_nothing_of(subject):
            return Cause("amendment", subject)
        if trial.deciders and all(any(it.earlier_wording for it in one.provisions) for one in trial.deciders):
            rules = (bound for logic in self._logics for bound in logic.rules.get(root.target if root else target, ()))
            if any(bound.guard for bound in rules):
                return Cause("wording", trial.deciders[OWN].provisions)
        if root:
            return Cause("term", root.target)
        if target not in self._logics[0].rules:
            return Cause("omitted", subject or self.remit.holders(target, stances))
        if own is None:
            return Cause("lacking", (target, stances[OWN].provisions))
        if model is None:
            return Cause("added", target)
        return Cause("changed", tuple(one.id for one in stances[OWN].provisions))

    def of_verdicts(self, target: Target, differing: list[Trial], others: list[Trial]) -> dict[Trial, Cause]:
        """For the scope or the standard, whose cases can only be told apart by setting them beside the others."""
        found = {one: cause for one in differing if (cause := self._plain(target, one, differing + others))}
        rivals = [one.case for one in (*others, *(one for one in differing if one.follows_earlier))]
        if target == SCOPE:
            rivals = [case for case in rivals if case.result[OWN] is True]
        rest = [one for one in differing if one not in found]
        # To fill a hole in the model is a departure of its own, unless the same test causes both.
        holes = [one.case for one in rest if one.case.result[MODEL] is None]
        whole = [one.case for one in rest if one.case.result[MODEL] is not None]
        paths = [*paths_to(holes, rivals + whole), *paths_to(whole, rivals)]
        marks = sorted(((self._facts(target, path), path) for path in paths), key=lambda mark: len(mark[0]))
        for trial in rest:
            facts = next((facts for facts, path in marks if covers(path, trial.case)), None)
            own, model = self.sides.stances(trial.case.run, target, trial.case.result)
            provisions = (own.provisions or model.provisions) if model.value is not None else ()
            found[trial] = Cause("test", (target, facts)) if facts else Cause("changed", (target, provisions))
        return found

    def _plain(self, target: Target, trial: Trial, every: list[Trial]) -> Cause | None:
        own = trial.case.result[OWN]
        if isinstance(own, Unheld):
            return Cause("unheld", own.provisions)
        if trial.follows_earlier:
            return Cause("amendment", self.remit.subject(target, self.remit.holders(target)))
        if isinstance(own, Requirement) and all(own != one.case.result[MODEL] for one in every):
            return Cause("changed", own)
        if target == SCOPE and own is True and (failed := self._failed_test_of_route(trial.case.run)):
            return Cause("beyond", failed)
        root = self.root(trial, target)
        return Cause("term", root.target) if root else None

    def _failed_test_of_route(self, run: Run) -> ex.Expression | None:
        return next((node for node, test in self._of_route if test(run) is False), None)

    def _is_peculiar(self, target: Target, branch: Branch) -> bool:
        test, facts = branch.split.test, branch.split.variable.facts
        asked = [structure.questions_in(logic, target) for logic in self._logics]
        if test is None:
            tests = (node for logic in self._logics for node, _ in structure.passages(logic, target))
            about = (node for node in tests if isinstance(node, ex.Among) and ex.name_of(node.subject) in facts)
            return any(structure.question_of(node) in asked[0] ^ asked[1] for node in about)
        return structure.question_of(test) in asked[0] ^ asked[1]

    def _facts(self, target: Target, path: Path) -> frozenset[str]:
        """Those that mark a class out. Of the scope, that is any by which it differs from the ships that both bind."""
        marking = (one for one in path if target == SCOPE or self._is_peculiar(target, one))
        return frozenset(name for one in marking for name in one.split.variable.facts)

    def peculiar_passages(self, target: Target, paths: Sequence[Path]) -> list[Passage]:
        """The audited law's own tests that mark out a class of ships, and that its model does not have."""
        tests = (one.split.test for path in paths for one in path if one.split.test)
        asked = set(map(structure.question_of, tests)) - structure.questions_in(self._logics[1], target)
        own = structure.passages(self._logics[0], target)
        return [one for one in own if not isinstance(one.node, ex.Literal) and structure.question_of(one.node) in asked]

    def contrast_of_tests(self, target: Target, paths: Sequence[Path], liked: Sequence[Provision]) -> Contrast | None:
        for passage in self.peculiar_passages(target, paths):
            if isinstance(passage.node, ex.Compare):
                model = structure.passages(self._logics[1], target)
                if target.kind == TargetKind.DUTY and liked:
                    # One duty may arise under several provisions, and a limit in one says nothing of another.
                    model = tuple(one for one in model if one.provision in liked)
                if original := structure.nearest_comparison(passage.node, model, liked):
                    return passage, original
        return None


def contrast_of_formulas(stances: Stances) -> Contrast | None:
    own, model = stances
    if not (own.effect and model.effect and own.effect.formula and model.effect.formula):
        return None
    parts = structure.smallest_difference(own.effect.formula, model.effect.formula)
    if parts is None or any(isinstance(part, ex.AllOf | ex.AnyOf) and len(part.tests) > 2 for part in parts):
        return None  # two long definitions side by side say less than the class of ships that they part
    return Passage(parts[0], own.provisions[0]), Passage(parts[1], model.provisions[0])


def is_verdict(target: Target) -> bool:
    return target in (SCOPE, STANDARD)
