"""Which of the doubts about how a row was read bear on its verdicts."""

from collections.abc import Hashable
from dataclasses import replace

from rorolex.answers.assess import Assessment, assess
from rorolex.errors import InputError, RuleError
from rorolex.facts.input_warnings import InputWarning
from rorolex.language import kinds


def decisive_doubts(assessment: Assessment) -> list[InputWarning]:
    return [doubt for doubt in assessment.ship.input_warnings if _is_decisive(doubt, assessment)]


def _is_decisive(doubt: InputWarning, assessment: Assessment) -> bool:
    if not doubt.fact:
        return True
    if assessment.law.vocabulary.facts[doubt.fact].kind in (kinds.TEXT, kinds.SHIP_NUMBER):
        return False
    if doubt.is_allowed_for or doubt.fact not in assessment.ship.facts:
        return _is_wanted(doubt.fact, assessment)
    return _is_wanted(doubt.fact, assessment) or _verdicts_rest_on(doubt.fact, assessment)


def _is_wanted(name: str, assessment: Assessment) -> bool:
    """A verdict waits for this fact or for one that it limits, or else a presumption stood in for it."""
    related = {name}
    for relation in assessment.law.vocabulary.relations:
        if name in (pair := (relation.smaller.text, relation.larger.text)):
            related.update(pair)
    waited_for = {fact for one in assessment.concerned if one.is_open for fact in one.ruling.missing}
    presumed = (fact.name.text for fact in assessment.presumptions()[0])
    return not related.isdisjoint(waited_for.union(assessment.missing)) or name in presumed


def _verdicts_rest_on(name: str, assessment: Assessment) -> bool:
    facts = {other: value for other, value in assessment.ship.facts.items() if other != name}
    try:
        without = assess(assessment.question._replace(ship=replace(assessment.ship, facts=facts), on=assessment.day))
    except (InputError, RuleError):
        return True
    return _verdicts(without) != _verdicts(assessment)


def _verdicts(assessment: Assessment) -> list[Hashable]:
    return [
        (one.status, one.in_scope, one.standard, one.requirement and one.requirement.options)
        for one in assessment.instruments.values()
    ]
