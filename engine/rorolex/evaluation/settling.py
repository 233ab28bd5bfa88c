"""How the rules for one target are settled. Their order never decides: only a declared exception sets one aside."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from rorolex.corpus.model import BoundRule
from rorolex.errors import RuleError
from rorolex.evaluation.run import Attempt, Decision, Evaluator, Open, Run, Value, first_open

Decider = Callable[[Run], Decision]
OTHER_WORDING = "other wording"  # what a test gives where its rule's wording is not the one that holds for the ship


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


class CompiledRule(NamedTuple):
    bound: BoundRule
    test: Evaluator
    result: Evaluator
    exceptions: tuple[int, ...]


def decider(rules: list[CompiledRule]) -> Decider:
    """Tries every rule. Which of them prevails is worked out once for each way that their tests can come out."""
    tests = [rule.test for rule in rules]
    plans: dict[object, Decider] = {}

    def by_outcomes(outcomes: tuple[Value, ...], run: Run) -> Decision:
        if Open in map(type, outcomes):
            return _weigh(rules, _attempts(rules, outcomes), run)
        return (plans.get(outcomes) or plans.setdefault(outcomes, _plan(rules, outcomes)))(run)

    if len(rules) != 1:
        return lambda run: by_outcomes(tuple([test(run) for test in tests]), run)
    test, if_true, if_false = tests[0], _plan(rules, (True,)), _plan(rules, (False,))
    if rules[0].bound.guard is None and rules[0].bound.rule.condition is None:
        return if_true

    def decide(run: Run) -> Decision:
        holds = test(run)
        return if_true(run) if holds is True else if_false(run) if holds is False else by_outcomes((holds,), run)

    return decide


def _attempts(rules: list[CompiledRule], outcomes: tuple[Value, ...]) -> tuple[Attempt, ...]:
    return tuple(
        [
            Attempt(rule.bound, False, None)
            if holds is OTHER_WORDING
            else Attempt(rule.bound, holds if type(holds) is Open else bool(holds), rule.bound.rule.condition)
            for rule, holds in zip(rules, outcomes, strict=True)
        ]
    )


def _plan(rules: list[CompiledRule], outcomes: tuple[Value, ...]) -> Decider:
    attempts = _attempts(rules, outcomes)
    prevailing = [
        (rule, attempt)
        for rule, attempt in zip(rules, attempts, strict=True)
        if attempt.holds and not any(attempts[other].holds for other in rule.exceptions)
    ]
    if len(prevailing) > 1:
        return partial(_weigh, rules, attempts)
    if not prevailing:
        nothing = Decision(None, attempts, (), True)
        return lambda _: nothing
    result_of, winners = prevailing[0][0].result, (prevailing[0][1],)

    def conclude(run: Run) -> Decision:
        result = result_of(run)
        return Decision(result, attempts, winners, type(detail_of(result)) is not Open)

    return conclude


def _weigh(rules: list[CompiledRule], attempts: tuple[Attempt, ...], run: Run) -> Decision:
    """Where some tests are open, or several rules prevail."""
    winners: list[tuple[Attempt, Value]] = []
    undecided: list[tuple[Value, Value]] = []
    for rule, attempt in zip(rules, attempts, strict=True):
        if attempt.holds is False:
            continue
        above = [holds for other in rule.exceptions if (holds := attempts[other].holds) is not False]
        if True in above:
            continue
        if attempt.holds is True and not above:
            winners.append((attempt, rule.result(run)))
        else:
            undecided.append((first_open([*above, attempt.holds]), rule.result(run)))
    all_known = Open not in [type(attempt.holds) for attempt in attempts]
    if not winners and not undecided:
        return Decision(None, attempts, (), all_known)
    value: Value
    results = [result for _, result in winners]
    unsettled = [pending(result) for result in results] if len(results) > 1 else []
    # A rule that may or may not hold changes nothing if it would only say the same.
    if undecided and not (winners and all(result == results[0] for _, result in undecided)):
        value = first_open([*(holds for holds, _ in undecided), *(detail_of(result) for _, result in undecided)])
    elif any(part is not None for part in unsettled):
        value = (
            Holds(first_open(unsettled)) if all(type(result) is Holds for result in results) else first_open(unsettled)
        )
    else:
        value = results[0]
        for attempt, result in winners[1:]:
            if _substance(result) != _substance(value):
                raise Conflict(winners[0][0].bound, attempt.bound)
    is_final = all_known and Open not in [type(detail_of(result)) for result in results]
    return Decision(value, attempts, tuple([attempt for attempt, _ in winners]), is_final)


def detail_of(result: Value) -> Value:
    return result.detail if type(result) is Holds else result


def _substance(result: Value) -> object:
    """Two provisions that set the same standard agree."""
    return (frozenset(result.options), result.force) if type(result) is Standard else result


def pending(result: Value) -> Open | None:
    """The part of a result that a split would settle further, if there is one."""
    detail = detail_of(result)
    return detail if type(detail) is Open and detail.split else None
