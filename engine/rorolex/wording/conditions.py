"""The conditions of a case, as English."""

from collections.abc import Sequence
from typing import assert_never

from rorolex.common.formats import listed
from rorolex.language import kinds
from rorolex.results.conditions import Bound, Condition, OneOf, Passes, Presence, Way
from rorolex.results.formulas import FactVariable, ReadingVariable
from rorolex.wording.expressions import English, relation_words

MOST_ALTERNATIVES = 3  # more than this is no longer a sentence


def limit_text(bound: Bound, english: English) -> str:
    measure = kinds.Measure(kinds.DATE)
    if isinstance(bound.variable, FactVariable):
        measure = english.vocabulary.facts[bound.variable.name].measure
    if bound.operator == "=":
        return measure.show(bound.limit)
    return f"{relation_words(bound.operator, dates=measure.kind == kinds.DATE)} {measure.show(bound.limit)}"


def condition_text(condition: Condition, english: English) -> str:
    vocabulary = english.vocabulary
    match condition:
        case Bound(variable):
            subject = "the day asked about"
            if isinstance(variable, FactVariable):
                is_list = vocabulary.facts[variable.name].measure.kind == kinds.LENGTHS
                subject = f"the {'highest ' if is_list else ''}{english.label(variable.name)}"
            return f"{subject} is {limit_text(condition, english)}"
        case OneOf(ReadingVariable(name), _, values):
            meanings = vocabulary.readings[name].values
            return "the reading is that " + listed(
                (meanings[value] for value in meanings if value in values), "or that"
            )
        case OneOf(variable, _, values):
            labels = vocabulary.choices_of(vocabulary.facts[variable.name])
            inside = [label for value, label in labels.items() if value in values]
            outside = [label for value, label in labels.items() if value not in values]
            stated = listed(inside, "or") if len(inside) <= len(outside) else "not " + listed(outside, "or")
            return f"the {english.label(variable.name)} is {stated}"
        case Presence(variable, _, given):
            return f"the {english.label(variable.name)} is {'given' if given else 'not given'}"
        case Passes():
            return english.sentence(condition.test, condition.holds)
    assert_never(condition)


def shared_by(ways: Sequence[Way]) -> Way:
    return tuple(condition for condition in ways[0] if all(condition in way for way in ways)) if ways else ()


def ways_besides(ways: Sequence[Way], said: Way, english: English) -> list[str]:
    """Each way without the conditions that are said already. Empty if nothing is left of one of them."""
    rest = dict.fromkeys(tuple(condition for condition in way if condition not in said) for way in ways)
    return [listed(condition_text(condition, english) for condition in way) for way in rest] if all(rest) else []


def alternatives(ways: Sequence[Way], english: English) -> str:
    """'if A and either B, or C', with what all the ways share said once. Nothing if there is no condition."""
    shared = shared_by(ways)
    parts, rest = [condition_text(condition, english) for condition in shared], ways_besides(ways, shared, english)
    if len(rest) > MOST_ALTERNATIVES:
        return f"for some ships where {listed(parts)}" if parts else "for some ships"
    if len(rest) > 1:
        parts.append("either " + ", or ".join(rest))
    return f"if {listed(parts)}" if parts else ""
