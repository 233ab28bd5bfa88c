"""A requirement as a row of a table: what is asked, its limit, the ship's value and the result."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.common.formats import capitalised
from rorolex.language import expressions as ex
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Result
from rorolex.wording.expressions import relation_words
from rorolex.wording.reasons import Narrator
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
    if (
        len(comparisons) == len(parts)
        and len({narrator.plain.subject(comparison.left) for comparison in comparisons}) == 1
    ):
        limit = " and ".join(_limit(comparison, narrator) for comparison in comparisons)
        subject = comparisons[0].left
        if ex.name_of(subject) in result.values.ship.facts or not narrator.shown(subject):
            return Measured(capitalised(limit), _given(subject, result))
        return Measured(capitalised(limit), narrator.shown(subject) or "")
    return Measured(capitalised(narrator.plain.sentence(test)), _given(test, result))


def _conjuncts(test: ex.Expression) -> Iterator[ex.Expression]:
    if isinstance(test, ex.AllOf):
        for part in test.tests:
            yield from _conjuncts(part)
    else:
        yield test


def _limit(comparison: ex.Compare, narrator: Narrator) -> str:
    words = relation_words(comparison.operator, dates=comparison.comparator in ex.DATE_COMPARATORS)
    if isinstance(comparison.right, ex.Literal):
        return f"{words} {narrator.formula(comparison.right)}"
    return f"{words} {narrator.shown(comparison.right) or narrator.formula(comparison.right)}"


def _given(node: ex.Expression, result: Result) -> str:
    vocabulary = result.law.vocabulary
    names = dict.fromkeys(part.name for part in node.walk() if isinstance(part, ex.Name))
    facts = [vocabulary.facts[name] for name in names if name in result.values.ship.facts]
    values = [(fact.label, value_text(fact, result.values.ship, vocabulary)) for fact in facts]
    if len(names) == 1:
        return "".join(value for _, value in values)
    return "; ".join(f"{label}: {value}" for label, value in values)
