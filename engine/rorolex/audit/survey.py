"""The search of one version for its flaws, over every ship, day and reading."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property, partial
from itertools import combinations
from typing import TypeVar

from rorolex.audit import structure
from rorolex.audit.evidence import is_usual, unusual_branches
from rorolex.audit.exploring import view_of
from rorolex.corpus.model import BoundRule, ConsolidatedText, KnowledgeBase, Logic
from rorolex.errors import InputError
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.example_ship import example_ship
from rorolex.evaluation.cases.minimising import covers, paths_to
from rorolex.evaluation.cases.splitting import Case, Path, cases, cases_within
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.priority import Conflict
from rorolex.evaluation.program import program_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import world_of_every_ship
from rorolex.language import expressions as ex
from rorolex.language.statements import SCOPE, STANDARD, Target, TargetKind
from rorolex.language.vocabulary import LAST_DAY, Reading
from rorolex.results.conditions import ExampleShip, Way
from rorolex.results.domains import Choices
from rorolex.results.flaws import Flaw
from rorolex.results.formulas import ReadingVariable
from rorolex.results.values import Open, Remark, Truth, Value, first_open, pending

T = TypeVar("T")
MOST_WAYS = 2


def _may_clash(logic: Logic, first: BoundRule, other: BoundRule) -> bool:
    """Two rules cannot clash if either prevails, if they belong to two wordings, or if they say the same."""
    if other in logic.exceptions.get(first, ()) or first in logic.exceptions.get(other, ()):
        return False
    for earlier, in_force in ((first.guard, other.guard), (other.guard, first.guard)):
        are_two_wordings = isinstance(in_force, ex.Not) and not isinstance(earlier, ex.Not)
        if earlier and in_force and are_two_wordings and _setters(earlier) <= _setters(in_force):
            return False
    return structure.conclusion_of(first) != structure.conclusion_of(other)


def _setters(guard: ex.Expression) -> set[str]:
    return {word.text for node in guard.walk() if isinstance(node, ex.SetBy) for word in node.provisions}


def _parts_where(found: Iterable[Case[object]], question: Callable[[Run], Value]) -> Iterator[Case[object]]:
    return (part for case in found for part in cases_within(case, _caught(question)) if part.result is True)


def _caught(question: Callable[[Run], T | Open]) -> Callable[[Run], T | Conflict | Open]:
    def asked(run: Run) -> T | Conflict | Open:
        try:
            return question(run)
        except Conflict as conflict:
            return conflict

    return asked


class Survey:
    """One version, on all the days that it can govern."""

    def __init__(self, law: KnowledgeBase, consolidated: ConsolidatedText) -> None:
        self.law = law
        self.instrument = instrument = law.instruments[consolidated.instrument]
        self.consolidated = consolidated
        self.logic = consolidated.logic
        self.judge = judge_of(instrument, law.vocabulary)
        self.program = program_of(consolidated.logic, law.vocabulary, False)
        later = instrument.versions[instrument.versions.index(consolidated) + 1 :]
        end = later[0].record.governs_from.toordinal() - 1 if later else LAST_DAY
        record = consolidated.record
        start = record.in_force if record.applies_early_under else record.governs_from
        self.world = world_of_every_ship(law.vocabulary, (start.toordinal(), max(end, start.toordinal())), None)
        self._may_clash = cache(partial(_may_clash, consolidated.logic))

    @cached_property
    def standards(self) -> list[Case[BoundRule | bool | Conflict]]:
        return list(cases(Run(self.world), _caught(self.acknowledgement)))

    def governs(self, run: Run) -> Truth:
        consolidated = self.judge.consolidated(run)
        return consolidated if isinstance(consolidated, Open) else consolidated is self.consolidated

    def reaches(self, run: Run) -> Value:
        governs = self.governs(run)
        return self.program.value(run, SCOPE) if governs is True else governs

    def example(
        self,
        found: Iterable[Case[object]],
        question: Callable[[Run], Value],
        is_good: Callable[[ExampleShip], bool] = lambda example: True,
    ) -> ExampleShip | None:
        """A ship from one of the cases for which `question` holds too, under the usual readings if there is one."""
        unusual = None
        for part in _parts_where(found, question):
            example = example_ship(self.law, part, [self.instrument])
            if example and not example.readings and is_good(example):
                return example
            unusual = unusual or example
        return unusual

    def acknowledgement(self, run: Run) -> BoundRule | Truth:
        """True for a ship that has a standard. For any other, the rule that owns up to the hole, or else False."""
        # The standard is split first. Asking first whether a text is held would split the scope for every ship.
        standard = self.program.value(run, STANDARD)
        for decision in (self.program.decide(run, target) for target in self.program.unheld):
            if isinstance(decision.value, Open):
                return standard if isinstance(standard, Open) else decision.value
            if decision.value is not None:
                return decision.winners[0].bound
        if standard is not None:
            return standard if isinstance(standard, Open) else True
        decisions = [self.program.decide(run, target) for target in self.logic.targets_of(TargetKind.GAP)]
        for decision in decisions:
            if decision.winners:
                return decision.winners[0].bound
        unsettled = [decision.value for decision in decisions if isinstance(decision.value, Open)]
        return first_open(unsettled) if unsettled else False

    def gaps(self) -> Iterator[Flaw]:
        found = [case for case in self.standards if not isinstance(case.result, Conflict)]
        for result in dict.fromkeys(case.result for case in found if case.result is not True):
            members = [case for case in found if case.result is result]
            is_unheld = isinstance(result, BoundRule) and result.rule.effect.target.kind == TargetKind.UNHELD
            matters: Callable[[Run], Value] = self.governs if is_unheld else self.reaches
            if not self.example(members, matters):
                continue
            paths = paths_to(members, [case for case in found if case.result is not result])
            admission = result if isinstance(result, BoundRule) else None
            # One acknowledged hole is one flaw. Others are told apart by their conditions.
            groups = [sorted(paths, key=len)] if admission else [[path] for path in paths]
            for group in groups:
                fitting = [case for case in members if any(covers(path, case) for path in group)]
                if example := self.example(fitting or members, matters, partial(self._gives, result)):
                    rules = (admission,) if admission else self.logic.rules.get(STANDARD, ())
                    ways = self._ways(group) if admission else (conditions_of(group[0], self.law.vocabulary),)
                    yield Flaw("not_held" if is_unheld else "gap", self.consolidated, rules, example, ways, admission)

    def _gives(self, result: object, example: ExampleShip) -> bool:
        """Whether `assess` would say so too. It takes a fact that a case leaves out for one that is not known."""
        try:
            world = world_of(self.law.vocabulary, example.ship, (example.day, example.day), example.readings)
        except InputError:
            return False
        return _caught(self.acknowledgement)(Run(world)) is result

    def _ways(self, paths: list[Path]) -> tuple[Way, ...]:
        """The ways that depart least from the presumptions and the usual readings, which then go without saying."""
        fewest = min((unusual_branches(path, self.world) for path in paths), default=0)
        plainest = [path for path in sorted(paths, key=len) if unusual_branches(path, self.world) == fewest]
        said = (tuple(branch for branch in path if not is_usual(branch, self.world)) for path in plainest[:MOST_WAYS])
        return tuple(conditions_of(path, self.law.vocabulary) for path in said)

    def conflicts(self) -> Iterator[Flaw]:
        for target, rules in self.logic.rules.items():
            if not any(self._may_clash(*pair) for pair in combinations(rules, 2)):
                continue
            clashes: dict[tuple[BoundRule, BoundRule], list[Case[object]]] = {}
            for case in self._clashes(target):
                if isinstance(case.result, Conflict) and case.result.rules[0] in rules:
                    clashes.setdefault(case.result.rules, []).append(case)
            for pair, found in clashes.items():
                if example := self.example(found, self.governs if target == SCOPE else self.reaches):
                    yield Flaw("conflict", self.consolidated, pair, example)

    def _clashes(self, target: Target) -> Iterator[Case[object]]:
        question = _caught(partial(self._winners, target=target))
        if target == STANDARD:
            yield from self.standards
        elif STANDARD not in self.logic.rests_on[target]:
            yield from cases(Run(self.world), question)
        else:
            for alike in self._alike_for(target):
                if any(case.result for case in cases_within(alike[0], question)):
                    yield from (part for case in alike for part in cases_within(case, question))

    def _alike_for(self, target: Target) -> Iterable[list[Case[object]]]:
        """The cases of the standard, in classes that a target cannot tell apart."""
        facts = structure.names_in(self.logic, target) & self.law.vocabulary.facts.keys()
        readings = [ReadingVariable(name) for name in sorted(structure.readings_in(self.logic, target))]
        classes: dict[Hashable, list[Case[object]]] = {}
        for case in self.standards:
            if not isinstance(case.result, Conflict):
                decision = case.run.decisions.get(STANDARD)
                seen = view_of(case, facts), *map(case.world.values, readings)
                classes.setdefault((decision.provisions if decision else None, seen), []).append(case)
        return classes.values()

    @cached_property
    def _plain_ships(self) -> list[Case[object]]:
        """For each provision that sets a standard, one class of ships that it reaches."""
        found: dict[Hashable, Case[object]] = {}
        for case in self.standards:
            if case.result is not True:
                continue
            provisions = self.program.decide(case.run, STANDARD).provisions
            if provisions not in found and (part := next(_parts_where([case], self.reaches), None)):
                found[provisions] = part
        return list(found.values())

    def _winners(self, run: Run, target: Target) -> Open | None:
        """Open while two rules that could disagree may both hold."""
        decision = self.program.decide(run, target)
        live = [attempt for attempt in decision.attempts if attempt.holds is not False]
        for first, other in combinations(live, 2):
            if self._may_clash(first.bound, other.bound):
                unsettled = [holds for holds in (first.holds, other.holds) if isinstance(holds, Open)]
                return first_open(unsettled) if unsettled else pending(decision.value)
        return None

    def overlaps(self) -> Iterator[Flaw]:
        """Only a reading settles some overlaps, and a notice tells of the others."""
        yield from self._settled_by_reading()
        for name in self.consolidated.record.overlaps:
            target = Target(TargetKind.NOTICE, name)
            if rules := self.logic.rules.get(target):
                arises = partial(self.program.value, target=target)
                found = (case for case in cases(Run(self.world), _caught(arises)) if isinstance(case.result, Remark))
                if example := self.example(found, self.reaches):
                    yield Flaw("overlap", self.consolidated, rules[:1], example, (), rules[0])

    def _settled_by_reading(self) -> Iterator[Flaw]:
        """An exception that holds under one reading alone, and sets aside a rule that the ship fits as well."""
        # A reading on which the scope rests too is about what a word means, and not about which provision prevails.
        for name in sorted(structure.readings_in(self.logic, STANDARD) - structure.readings_in(self.logic, SCOPE)):
            reading, variable = self.law.vocabulary.readings[name], ReadingVariable(name)
            decided = (case for case in self.standards if case.result is True and len(case.world.values(variable)) == 1)
            found = {case: pair for case in decided if (pair := self._overlap(case, reading))}
            if example := self.example(list(found), self.reaches):
                rules = dict.fromkeys(bound for pair in found.values() for bound in pair)
                paths = paths_to(list(found), [case for case in self.standards if case not in found])
                paths = [tuple(branch for branch in path if branch.split.variable is not variable) for path in paths]
                yield Flaw("overlap", self.consolidated, tuple(rules), example, self._ways(paths), reading=reading)

    def _overlap(self, case: Case[object], reading: Reading) -> tuple[BoundRule, BoundRule] | None:
        decision, variable = self.program.decide(case.run, STANDARD), ReadingVariable(reading.name.text)
        holding = (attempt for attempt in decision.attempts if attempt.holds is True)
        set_aside = [attempt.bound for attempt in holding if attempt not in decision.winners]
        if not (set_aside and decision.winners):
            return None
        other = Choices(frozenset(reading.values) - case.world.values(variable))
        run = Run(replace(case.world, domains={**case.world.domains, variable: other}, probed={}))
        for part in cases(run, _caught(self.acknowledgement)):
            if part.result is True:
                winner = self.program.decide(part.run, STANDARD).winners[0].bound
                if winner in set_aside:
                    return decision.winners[0].bound, winner
        return None

    def fires(self, bound: BoundRule) -> bool:
        effect = bound.rule.effect

        def prevails(run: Run) -> Truth:
            holds = {attempt.bound: attempt.holds for attempt in self.program.decide(run, effect.target).attempts}
            above = [holds[other] for other in self.logic.exceptions.get(bound, ())]
            if holds[bound] is False or any(value is True for value in above):
                return False
            unsettled = [value for value in (holds[bound], *above) if isinstance(value, Open)]
            return first_open(unsettled) if unsettled else True

        anywhere = effect.defines or effect.target.kind in (TargetKind.SCOPE, TargetKind.WARNING, TargetKind.UNHELD)
        matters: Callable[[Run], Value] = self.governs if anywhere else self.reaches
        # Most rules fire for a plain ship, which is found long before all the others are.
        starts = [*self._plain_ships, Case(Run(self.world), (), None)]
        prevailing = (case for start in starts for case in cases_within(start, _caught(prevails)) if case.result)
        parts = (part for case in prevailing for part in cases_within(case, _caught(matters)))
        return any(part.result and example_ship(self.law, part) for part in parts)

    def dead(self, bound: BoundRule) -> list[Flaw]:
        everything = Case(Run(self.world), (), None)
        example = self.example([everything], self.reaches) or example_ship(self.law, everything)
        return [Flaw("dead_rule", self.consolidated, (bound,), example)] if example else []
