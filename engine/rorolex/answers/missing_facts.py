"""What to find out next, and what it is needed for."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from rorolex.answers.assess import Assessment
from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.language import kinds
from rorolex.language.expressions import Expression
from rorolex.language.vocabulary import Fact


@dataclass
class Need:
    fact: Fact
    stand_ins: list[str]  # facts that bound it from above, and are often easier to find
    verdicts: list[tuple[Determination, list[Provision]]] = field(default_factory=list)  # with those that test it
    conclusions: list[tuple[Determination, Conclusion]] = field(default_factory=list)


def needs(assessment: Assessment, shown: Iterable[Determination]) -> list[Need]:
    """Those of a verdict come first. Under a topic, only that topic's facts are needed."""
    topic, found = assessment.question.topic, dict[str, Need]()

    def need(name: str) -> Need:
        return found.setdefault(name, Need(assessment.law.vocabulary.facts[name], list(_stand_ins(name, assessment))))

    for one in shown:
        if one.ruling.consolidated and not topic:
            ways, tested_in = (
                [way for _, ways in one.ruling.possibilities for way in ways],
                _homes(one.ruling.consolidated),
            )
            for name in one.ruling.missing:
                tests = [[condition.test for condition in way if name in condition.variable.facts] for way in ways]
                need(name).verdicts.append(
                    (one, [tested_in[test] for way in tests for test in way if test in tested_in])
                )
        if one.is_advice and not topic:
            continue  # Nobody should be sent to look for the figures of a standard that does not bind.
        for conclusion in sorted(one.topical if topic else one.conclusions, key=lambda it: it.outcome is not None):
            for name in () if one.is_outlived(conclusion) else conclusion.needs:
                need(name).conclusions.append((one, conclusion))
    return sorted(found.values(), key=lambda need: not need.verdicts)


@kept
def _homes(consolidated: ConsolidatedText) -> dict[Expression, Provision]:
    rules = (bound for rules in consolidated.logic.rules.values() for bound in rules)
    return {node: bound.provision for bound in rules for node in bound.rule.nodes()}


def _stand_ins(name: str, assessment: Assessment) -> Iterator[str]:
    facts, had = assessment.law.vocabulary.facts, {*assessment.missing, *assessment.ship.facts}
    for larger in (row.larger.text for row in assessment.law.vocabulary.relations if row.smaller.text == name):
        if larger not in had and facts[name].kind == kinds.DATE and not facts[larger].is_optional:
            yield larger
