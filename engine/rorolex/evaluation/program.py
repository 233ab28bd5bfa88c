"""The compiled rules of one version."""

from collections.abc import Callable
from typing import assert_never

from rorolex.common.derived import kept
from rorolex.corpus.model import BoundRule, Logic
from rorolex.evaluation import priority
from rorolex.evaluation.compiler import Compiler
from rorolex.evaluation.run import Attempt, Decision, Run
from rorolex.language import kinds
from rorolex.language.statements import Target, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.values import Compliance, Obligation, Open, Remark, Value, first_open, requirement


class Program:
    def __init__(self, logic: Logic, vocabulary: Vocabulary, *, traced: bool) -> None:
        self.logic = logic
        self.unheld = [target for target in logic.rules if target.kind == TargetKind.UNHELD]
        self._compiler = Compiler(vocabulary, logic.kinds, self.decide, traced)
        self._rules: dict[Target, list[priority.CompiledRule]] = {}

    def decide(self, run: Run, target: Target) -> Decision:
        decision = run.decisions.get(target)
        if decision is None:
            decision = run.decisions[target] = priority.decide(self._rules.get(target) or self._compile(target), run)
        return decision

    def value(self, run: Run, target: Target) -> Value:
        return self.decide(run, target).value

    def result(self, bound: BoundRule) -> Callable[[Run], Value]:
        """What a rule concludes, whether or not its condition holds."""
        effect, compiler, node = bound.rule.effect, self._compiler, bound.rule.effect.formula
        fixed: Value
        match effect.target.kind:
            case TargetKind.VALUE:
                assert node
                return compiler.test(node) if self.logic.kinds[node] == kinds.YES_NO else compiler.formula(node)
            case TargetKind.CHECK:
                assert node
                test = compiler.test(node)
                return lambda run: Compliance(test(run))
            case TargetKind.DUTY:
                if node:
                    due = compiler.formula(node)
                    return lambda run: Obligation(effect.bearer, effect.force, due(run))
                fixed = Obligation(effect.bearer, effect.force, None) if effect.holds else None
            case TargetKind.SCOPE:
                fixed = effect.holds
            case TargetKind.STANDARD:
                fixed = requirement((option.text for option in effect.options), effect.force, compiler.vocabulary)
            case TargetKind.NOTICE | TargetKind.WARNING | TargetKind.FINDING | TargetKind.GAP | TargetKind.UNHELD:
                fixed = Remark()
            case unknown:
                assert_never(unknown)
        return lambda _: fixed

    def _compile(self, target: Target) -> list[priority.CompiledRule]:
        rules, exceptions = self.logic.rules.get(target, ()), self.logic.exceptions
        self._rules[target] = [
            priority.CompiledRule(
                self._attempt(bound), self.result(bound), tuple(map(rules.index, exceptions.get(bound, ())))
            )
            for bound in rules
        ]
        return self._rules[target]

    def _attempt(self, bound: BoundRule) -> Callable[[Run], Attempt]:
        node = bound.rule.condition
        condition = self._compiler.test(node) if node else None
        guard = self._compiler.test(bound.guard) if bound.guard else None
        met, failed = Attempt(bound, True, node), Attempt(bound, False, node)
        in_other_wording = Attempt(bound, False, None)

        def attempt(run: Run) -> Attempt:
            in_wording = guard(run) if guard else True
            if in_wording is False:
                return in_other_wording
            holds = condition(run) if condition else True
            if holds is False:
                return failed
            if isinstance(in_wording, Open):
                holds = first_open([in_wording, holds])
            return met if holds is True else Attempt(bound, holds, node)

        return attempt


@kept
def program_of(logic: Logic, vocabulary: Vocabulary, traced: bool) -> Program:
    return Program(logic, vocabulary, traced=traced)
