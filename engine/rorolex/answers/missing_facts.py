"""What to find out next, and what it is needed for."""

from collections import defaultdict
from collections.abc import Iterator

from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.language import kinds
from rorolex.language.expressions import Expression
from rorolex.results.assessment import Assessment, Need
from rorolex.results.conclusions import Conclusion
from rorolex.results.outcomes import Status
from rorolex.results.result import Result


def needs(assessment: Assessment) -> tuple[Need, ...]:
    """Those of a verdict come first. Under a topic, only that topic's facts are needed."""
    topic, names = assessment.question.topic, []
    verdicts: dict[str, list[tuple[Result, tuple[Provision, ...]]]] = defaultdict(list)
    conclusions: dict[str, list[tuple[Result, Conclusion]]] = defaultdict(list)
    for result in assessment.shown:
        if not topic:
            for name in result.missing:
                names.append(name)
                verdicts[name].append((result, tuple(_testing(name, result))))
            if result.status is Status.RECOMMENDED:
                continue  # Nobody should be sent to look for the figures of a standard that does not bind.
        waiting = (found for found in (result.topical if topic else result.conclusions) if not found.is_outlived)
        for conclusion in sorted(waiting, key=lambda found: found.consequence is not None):
            for name in conclusion.needs:
                names.append(name)
                conclusions[name].append((result, conclusion))
    facts = assessment.law.vocabulary.facts
    return tuple(
        Need(facts[name], tuple(_stand_ins(name, assessment)), tuple(verdicts[name]), tuple(conclusions[name]))
        for name in sorted(dict.fromkeys(names), key=lambda name: not verdicts[name])
    )


def _testing(name: str, result: Result) -> Iterator[Provision]:
    assert result.consolidated
    homes = _homes(result.consolidated)
    for way in (way for outcome in result.outcomes for way in outcome.ways):
        for condition in way:
            if name in condition.variable.facts and condition.test in homes:
                yield homes[condition.test]


@kept
def _homes(version: ConsolidatedText) -> dict[Expression, Provision]:
    rules = (bound for rules in version.logic.rules.values() for bound in rules)
    return {node: bound.provision for bound in rules for node in bound.rule.nodes()}


def _stand_ins(name: str, assessment: Assessment) -> Iterator[str]:
    facts, had = assessment.law.vocabulary.facts, {*assessment.missing, *assessment.ship.facts}
    for larger in (row.larger.text for row in assessment.law.vocabulary.relations if row.smaller.text == name):
        if larger not in had and facts[name].kind == kinds.DATE and not facts[larger].is_optional:
            yield larger
