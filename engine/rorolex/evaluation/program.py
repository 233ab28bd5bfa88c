"""The compiled rules of one version."""

from functools import cache

from rorolex.corpus.model import BoundRule, Logic
from rorolex.evaluation.compiler import Compiler
from rorolex.evaluation.run import Decision, Evaluator, Open, Run, Value, first_open
from rorolex.evaluation.settling import OTHER_WORDING, CompiledRule, Decider, Holds, Standard, decider
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary


class Program:
    def __init__(self, logic: Logic, vocabulary: Vocabulary, *, traced: bool) -> None:
        self.logic = logic
        self._compiler = Compiler(vocabulary, logic.kinds, self._conclusion, traced=traced)
        self._deciders: dict[Target, Decider] = {}

    def decide(self, run: Run, target: Target) -> Decision:
        decision = run.decisions.get(target)
        if decision is None:
            decision = run.decisions[target] = (self._deciders.get(target) or self._compile(target))(run)
        return decision

    def value(self, run: Run, target: Target) -> Value:
        return self.decide(run, target).value

    def formula(self, bound: BoundRule) -> Evaluator:
        """What a rule concludes, whether or not its condition holds."""
        effect = bound.rule.effect
        formula = self._compiler.compile(effect.formula) if effect.formula else None
        if formula:
            return formula if effect.target.kind == "value" else lambda run: Holds(formula(run))
        fixed: Value = Holds() if effect.holds else None
        if effect.target == SCOPE:
            fixed = effect.holds
        elif effect.target == STANDARD:
            fixed = Standard(bound.provision.id, tuple(option.text for option in effect.options), effect.force)
        return lambda _: fixed

    def _conclusion(self, target: Target) -> Evaluator:
        return lambda run: (run.decisions.get(target) or self.decide(run, target)).value

    def _compile(self, target: Target) -> Decider:
        rules = self.logic.rules.get(target, ())
        self._deciders[target] = decider(
            [
                CompiledRule(
                    bound,
                    self._test(bound),
                    self.formula(bound),
                    tuple(rules.index(other) for other in self.logic.exceptions.get(bound, ())),
                )
                for bound in rules
            ]
        )
        return self._deciders[target]

    def _test(self, bound: BoundRule) -> Evaluator:
        condition = self._compiler.compile(bound.rule.condition) if bound.rule.condition else lambda _: True
        if bound.guard is None:
            return condition
        guard = self._compiler.compile(bound.guard)

        def guarded(run: Run) -> Value:
            in_wording = guard(run)
            if in_wording is False:
                return OTHER_WORDING
            holds = condition(run)
            possible = type(holds) is Open or holds
            return first_open([in_wording, holds]) if type(in_wording) is Open and possible else holds

        return guarded


@cache
def program_of(logic: Logic, vocabulary: Vocabulary, traced: bool) -> Program:
    return Program(logic, vocabulary, traced=traced)
