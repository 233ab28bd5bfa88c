"""The branches that lead to a case, as English."""

from collections.abc import Iterable

from rorolex.analysis.cases import Branch
from rorolex.evaluation.domains import Choices, Span
from rorolex.evaluation.world import DAY
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.english import English, relation_words
from rorolex.wording import listed


def describe(path: Iterable[Branch], english: English) -> list[str]:
    return list(dict.fromkeys(_sentence(branch, english) for branch in path))


def _sentence(branch: Branch, english: English) -> str:
    split, domain, vocabulary = branch.split, branch.domain, english.vocabulary
    name = str(split.variable)
    if isinstance(domain, Span):
        above = domain.high > split.limit + 1
        edge, is_open = (domain.low, domain.low_open) if above else (domain.high, domain.high_open)
        operator = (">" if above else "<") + ("" if is_open or edge != split.limit else "=")
        measure = kinds.Measure(kinds.DATE) if name == DAY else vocabulary.facts[name].measure
        subject = (
            "the day asked about"
            if name == DAY
            else f"the {'highest ' * (measure.kind == kinds.LENGTHS)}{english.label(name)}"
        )
        return f"{subject} is {relation_words(operator, dates=measure.kind == kinds.DATE)} {measure.show(split.limit)}"
    fact = vocabulary.facts.get(name)
    if fact and isinstance(domain, Choices) and (labels := vocabulary.choices_of(fact)):
        inside = [label for value, label in labels.items() if value in domain.values]
        outside = [label for value, label in labels.items() if value not in domain.values]
        stated = listed(inside, "or") if len(inside) <= len(outside) else "not " + listed(outside, "or")
        return f"the {english.label(name)} is {stated}"
    if name.startswith("reading "):
        meanings = vocabulary.readings[name.removeprefix("reading ")].values
        return "the reading is that " + listed(
            (meaning for value, meaning in meanings.items() if value in domain.values), "or that"
        )
    if name.startswith("given "):
        return f"the {english.label(name.removeprefix('given '))} is {'' if branch.taken else 'not '}given"
    assert isinstance(split.test, ex.Expression)
    return english.sentence(split.test, branch.taken)
