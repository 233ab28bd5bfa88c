"""A requirement as a row of a table: what is asked, its limit, the ship's value and the result."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.common.formats import capitalised
from rorolex.language import expressions as ex
from rorolex.wording.expressions import relation_words
from rorolex.wording.reasons import Narrator
from rorolex.wording.ships import value_text


class Measured(NamedTuple):
    limit: str
    value: str  # empty while the ship's own value is not known


def measured(check: Conclusion, under: Determination) -> Measured:
    test, working = check.draft.effect.formula, check.draft.working
    assert test
    narrator = Narrator(under, working.amounts if working else {})
    parts = list(_conjuncts(test))
    comparisons = [part for part in parts if isinstance(part, ex.Compare)]
    if len(comparisons) == len(parts) and len({narrator.plain.subject(it.left) for it in comparisons}) == 1:
        limit = " and ".join(_limit(comparison, narrator) for comparison in comparisons)
        subject = comparisons[0].left
        if ex.name_of(subject) in under.ship.facts or not narrator.shown(subject):
            return Measured(capitalised(limit), _given(subject, under))
        return Measured(capitalised(limit), narrator.shown(subject) or "")
    return Measured(capitalised(narrator.plain.sentence(test)), _given(test, under))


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


def _given(node: ex.Expression, under: Determination) -> str:
    vocabulary = under.law.vocabulary
    names = dict.fromkeys(part.name for part in node.walk() if isinstance(part, ex.Name))
    facts = [vocabulary.facts[name] for name in names if name in under.ship.facts]
    values = [(fact.label, value_text(fact, under.ship, vocabulary)) for fact in facts]
    if len(names) == 1:
        return "".join(value for _, value in values)
    return "; ".join(f"{label}: {value}" for label, value in values)
