"""How the rules for one target are settled. Their order never decides: only a declared exception sets one aside."""

from collections.abc import Callable
from typing import NamedTuple

from rorolex.corpus.model import BoundRule
from rorolex.errors import RuleError
from rorolex.evaluation.comparing import compare
from rorolex.evaluation.run import Attempt, Decision, Run
from rorolex.results import values as vl
from rorolex.results.formulas import Formula
from rorolex.results.values import Requirement, Value, detail_of, first_open, pending


class Conflict(RuleError):
    def __init__(self, first: BoundRule, second: BoundRule) -> None:
        self.rules = first, second
        places = ", and ".join(f"{bound.provision.citation} at {bound.rule.effect.at}" for bound in self.rules)
        super().__init__(
            f"Two rules disagree about {first.rule.effect.target} for this ship, and neither is an exception "
            f"to the other: {places}. Add 'despite' to the one that prevails."
        )


class CompiledRule(NamedTuple):
    attempt: Callable[[Run], Attempt]
    result: Callable[[Run], Value]
    exceptions: tuple[int, ...]


def agree(run: Run, first: Value, second: Value) -> bool:
    """Whether two values are the same outcome for every ship of the run, however their formulas are written."""
    if first == second:
        return True
    left, right = detail_of(first), detail_of(second)
    if not (isinstance(left, Formula) and isinstance(right, Formula) and vl.with_detail(first, right) == second):
        return False
    return all(compare(run, relation, left, right, None) is True for relation in ("<=", ">="))


def decide(rules: list[CompiledRule], run: Run) -> Decision:
    attempts = tuple([rule.attempt(run) for rule in rules])
    if len(rules) == 1 and type(attempts[0].holds) is bool:  # Most targets have one rule, which needs no weighing.
        result = rules[0].result(run) if attempts[0].holds else None
        return Decision(result, attempts, attempts if attempts[0].holds else (), pending(result) is None)
    winners: list[Attempt] = []
    results: list[Value] = []
    open_tests: list[Value] = []
    open_results: list[Value] = []
    all_known = True
    for index, attempt in enumerate(attempts):
        if attempt.holds is False:
            continue
        rule = rules[index]
        all_known = all_known and attempt.holds is True
        above = [holds for other in rule.exceptions if (holds := attempts[other].holds) is not False]
        if attempt.holds is True and not above:
            winners.append(attempt)
            results.append(rule.result(run))
        elif not any(holds is True for holds in above):
            open_tests += [*above, attempt.holds]
            open_results.append(rule.result(run))
    if open_tests and not _would_change_nothing(run, results, open_results):
        every = results + open_results
        exists = any(attempt.holds is True for attempt in attempts) and all(map(vl.has_amount, every))
        value: Value = first_open([*open_tests, *map(detail_of, open_results)], vl.any_of(every), exists)
    elif len(results) > 1:
        value = _agreed(run, winners, results)
    else:
        value = results[0] if results else None
    return Decision(value, attempts, tuple(winners), all_known and pending(value) is None)


def _would_change_nothing(run: Run, results: list[Value], open_results: list[Value]) -> bool:
    """A rule that may hold is moot if it would say the same. For a standard, it would still be one more source."""
    if not results or isinstance(results[0], Requirement):
        return False
    return all(agree(run, results[0], result) for result in open_results)


def _agreed(run: Run, winners: list[Attempt], results: list[Value]) -> Value:
    if any(pending(result) is not None for result in results):
        unknown = first_open(map(detail_of, results), vl.any_of(results), all(map(vl.has_amount, results)))
        if any(result is None for result in results):
            return unknown
        # The bearer and force of a duty are known before its date is, so a clash on those need not wait.
        results = [vl.with_detail(result, unknown) for result in results]
    for winner, result in zip(winners[1:], results[1:], strict=True):
        if not agree(run, results[0], result):
            raise Conflict(winners[0].bound, winner.bound)
    return results[0]
