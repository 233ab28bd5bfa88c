"""A requirement as a row of a table: what is asked, its limit, the ship's value and the result."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.common.formats import capitalised
from rorolex.language import expressions as ex
from rorolex.results.conclusions import Conclusion
from rorolex.results.formulas import Operator
from rorolex.results.result import Result
from rorolex.wording.expressions import relation_words
from rorolex.wording.reasons import Narrator, rounded
from rorolex.wording.ships import value_text


class Measured(NamedTuple):
    limit: str
    value: str  # empty while the ship's own value is not known


def measured(check: Conclusion, result: Result) -> Measured:
    test, working = check.effect.formula, check.working
    assert test
    narrator = Narrator(result, working.amounts if working else {})
    parts = list(_conjuncts(test))
    comparisons = [part for part in parts if isinstance(part, ex.Compare)]
    subjects = {narrator.plain.subject(comparison.left) for comparison in comparisons}
    if len(comparisons) != len(parts) or len(subjects) != 1:
        return Measured(capitalised(narrator.plain.sentence(test)), _given(test, result))
    if tolerance := _tolerance(comparisons[0], narrator):
        return tolerance
    subject = comparisons[0].left
    value = narrator.shown(subject)
    if ex.name_of(subject) in result.values.ship.facts or not value:
        value = _given(subject, result)
    return Measured(capitalised(_limits(comparisons, narrator)), value)


def _conjuncts(test: ex.Expression) -> Iterator[ex.Expression]:
    if isinstance(test, ex.AllOf):
        for part in test.tests:
            yield from _conjuncts(part)
    else:
        yield test


def _tolerance(comparison: ex.Compare, narrator: Narrator) -> Measured | None:
    """A test on the size of a difference is shown as the band in which the ship's own value must lie."""
    size = comparison.left
    if not (isinstance(size, ex.Function) and size.name == Operator.SIZE and comparison.operator == "<="):
        return None
    difference = size.arguments[0]
    if not (isinstance(difference, ex.Arithmetic) and difference.operator == "-"):
        return None
    aim, margin = narrator.value(difference.right), narrator.value(comparison.right)
    limit = f"Within {narrator.formula(comparison.right)} of {narrator.formula(difference.right)}"
    if aim is not None and margin is not None:
        measure = narrator.measure(difference.left)
        limit = f"Between {rounded(aim - margin, measure)} and {rounded(aim + margin, measure)}"
    return Measured(limit, narrator.shown(difference.left) or "")


def _limits(comparisons: list[ex.Compare], narrator: Narrator) -> str:
    ends = {narrator.formula(comparison.right) for comparison in comparisons}
    if {comparison.operator for comparison in comparisons} == {"<=", ">="} and len(ends) == 1:
        return f"exactly {ends.pop()}"
    return " and ".join(_limit(comparison, narrator) for comparison in comparisons)


def _limit(comparison: ex.Compare, narrator: Narrator) -> str:
    words = relation_words(comparison.operator, dates=comparison.comparator in ex.DATE_COMPARATORS)
    if isinstance(comparison.right, ex.Literal):
        return f"{words} {narrator.formula(comparison.right)}"
    if shown := narrator.shown(comparison.right):
        return f"{words} {shown}"
    if ex.name_of(comparison.right) in narrator.vocabulary.figures:
        return f"{words} a figure that is still to be worked out"
    return f"{words} {narrator.formula(comparison.right)}"


def _given(node: ex.Expression, result: Result) -> str:
    vocabulary = result.law.vocabulary
    names = dict.fromkeys(part.name for part in node.walk() if isinstance(part, ex.Name))
    facts = [vocabulary.facts[name] for name in names if name in result.values.ship.facts]
    values = [(fact.label, value_text(fact, result.values.ship, vocabulary)) for fact in facts]
    if len(names) == 1:
        return "".join(value for _, value in values)
    return "; ".join(f"{label}: {value}" for label, value in values)
