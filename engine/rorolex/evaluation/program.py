"""The compiled rules of one version, and how rival rules are settled."""

from functools import cache
from typing import NamedTuple

from rorolex.corpus.model import BoundRule, Logic
from rorolex.errors import RuleError
from rorolex.evaluation.compiler import Compiler
from rorolex.evaluation.run import Attempt, Decision, Evaluator, Open, Run, Step, Value, first_open
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary


class Standard(NamedTuple):
    provision: str
    options: tuple[str, ...]
    force: str


class Holds(NamedTuple):
    """A duty, check or message arises. `detail` is the due date, or the check's result."""

    detail: Value = None


class Conflict(RuleError):
    def __init__(self, one: BoundRule, other: BoundRule) -> None:
        self.rules = one, other
        target = one.rule.effect.target
        places = [f"{bound.provision.citation} at {bound.rule.effect.at}" for bound in self.rules]
        super().__init__(
            f"Two rules disagree about {target.name or 'the ' + target.kind} for "
            "this ship, and neither is an exception "
            f"to the other: {places[0]}, and {places[1]}. Add 'despite' to the one that prevails."
        )


class _CompiledRule(NamedTuple):
    bound: BoundRule
    guard: Evaluator | None
    condition: Evaluator | None
    result: Evaluator
    exceptions: tuple[int, ...]


class Program:
    def __init__(self, logic: Logic, vocabulary: Vocabulary, *, traced: bool) -> None:
        self.logic = logic
        self.traced = traced
        self._compiler = Compiler(vocabulary, logic.kinds, self._conclusion, traced=traced)
        self._silent = Compiler(vocabulary, logic.kinds, self._conclusion, traced=False)
        self._compiled: dict[Target, list[_CompiledRule]] = {}

    def decide(self, run: Run, target: Target) -> Decision:
        decision = run.decisions.get(target)
        if decision is None:
            rules = self._compiled.get(target) or self._compile(target)
            decision = run.decisions[target] = _settle(run, rules)
        return decision

    def value(self, run: Run, target: Target) -> Value:
        return self.decide(run, target).value

    def formula(self, bound: BoundRule) -> Evaluator:
        """What a rule would conclude, whether or not its condition holds."""
        return self._result(bound)

    def _conclusion(self, target: Target) -> Evaluator:
        return lambda run: (run.decisions.get(target) or self.decide(run, target)).value

    def _compile(self, target: Target) -> list[_CompiledRule]:
        rules = self.logic.rules.get(target, ())
        self._compiled[target] = [
            _CompiledRule(
                bound,
                self._silent.compile(bound.guard) if bound.guard else None,
                self._compiler.compile(bound.rule.condition) if bound.rule.condition else None,
                self._result(bound),
                tuple(rules.index(other) for other in self.logic.exceptions.get(bound, ())),
            )
            for bound in rules
        ]
        return self._compiled[target]

    def _result(self, bound: BoundRule) -> Evaluator:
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


@cache
def program_of(logic: Logic, vocabulary: Vocabulary, traced: bool) -> Program:
    return Program(logic, vocabulary, traced=traced)


def _settle(run: Run, rules: list[_CompiledRule]) -> Decision:
    """Tries every rule. Their order never decides: only a declared exception sets one aside."""
    outer = run.steps
    if outer is None and len(rules) == 1:  # most targets have one rule, which needs no weighing
        attempt = _attempt(run, rules[0])
        if attempt.holds is False:
            return Decision(None, (attempt,), (), True)
        if attempt.holds is True:
            result = rules[0].result(run)
            return Decision(result, (attempt,), (attempt,), type(_detail(result)) is not Open)
    attempts = [_attempt(run, rule) for rule in rules]
    winners: list[tuple[Attempt, Value]] = []
    undecided: list[tuple[Value, Value]] = []
    for index, rule in enumerate(rules):
        attempt = attempts[index]
        if attempt.holds is False:
            continue
        above = [holds for other in rule.exceptions if (holds := attempts[other].holds) is not False]
        if True in above:
            continue
        run.steps = steps = None if outer is None else list[Step]()
        result = rule.result(run)
        if steps:
            attempts[index] = attempt = attempt._replace(working=steps[0])
        if attempt.holds is True and not above:
            winners.append((attempt, result))
        else:
            undecided.append((first_open([*above, attempt.holds]), result))
    run.steps = outer
    all_known = Open not in [type(attempt.holds) for attempt in attempts]
    if not winners and not undecided:
        return Decision(None, tuple(attempts), (), all_known)
    value: Value
    results = [result for _, result in winners]
    unsettled = [pending(result) for result in results] if len(results) > 1 else []
    # A rule that may or may not hold changes nothing if it would only say the same.
    if undecided and not (winners and all(result == results[0] for _, result in undecided)):
        value = first_open([*(holds for holds, _ in undecided), *(_detail(result) for _, result in undecided)])
    elif any(part is not None for part in unsettled):
        value = (
            Holds(first_open(unsettled)) if all(type(result) is Holds for result in results) else first_open(unsettled)
        )
    else:
        value = results[0]
        for attempt, result in winners[1:]:
            if _substance(result) != _substance(value):
                raise Conflict(winners[0][0].bound, attempt.bound)
    is_final = all_known and Open not in [type(_detail(result)) for result in results]
    return Decision(value, tuple(attempts), tuple([attempt for attempt, _ in winners]), is_final)


def _attempt(run: Run, rule: _CompiledRule) -> Attempt:
    in_wording = rule.guard(run) if rule.guard else True
    if in_wording is False or rule.condition is None:
        return Attempt(rule.bound, in_wording, None)
    if run.steps is not None:
        run.steps = []
    holds = rule.condition(run)
    if type(holds) is not Open:
        holds = bool(holds)
    if in_wording is not True and holds is not False:
        holds = first_open([in_wording, holds])
    return Attempt(rule.bound, holds, run.steps[0] if run.steps else None)


def _detail(result: Value) -> Value:
    return result.detail if type(result) is Holds else result


def _substance(result: Value) -> object:
    """Two provisions that set the same standard agree."""
    return (frozenset(result.options), result.force) if type(result) is Standard else result


def pending(result: Value) -> Open | None:
    """The part of a result that a split would settle further, if there is one."""
    detail = _detail(result)
    return detail if type(detail) is Open and detail.split else None
