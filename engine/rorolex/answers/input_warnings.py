"""Which of the warnings about how a row was read bear on its verdicts."""

from rorolex.answers.results import results_in, world_on
from rorolex.errors import InputError, RuleError
from rorolex.facts.input_warnings import InputWarning
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.results.assessment import Assessment
from rorolex.results.result import Detail


def is_decisive(warning: InputWarning, assessment: Assessment) -> bool:
    if not warning.fact:
        return True
    kind = assessment.law.vocabulary.facts[warning.fact].kind
    if kind in (kinds.TEXT, kinds.SHIP_NUMBER):
        return False
    if _is_wanted(warning.fact, assessment):
        return True
    if warning.is_allowed_for or warning.fact not in assessment.ship.facts:
        return False
    # Another flag or port could bring in another State's law.
    return kind in (kinds.PLACE, kinds.ROUTE) or _verdicts_rest_on(warning.fact, assessment)


def _is_wanted(name: str, assessment: Assessment) -> bool:
    """A verdict waits for this fact or for one that it limits, or else a presumption stood in for it."""
    related = {name}
    for relation in assessment.law.vocabulary.relations:
        if name in (pair := (relation.smaller.text, relation.larger.text)):
            related.update(pair)
    waited_for = {fact for result in assessment.results if result.status.is_open for fact in result.missing}
    presumed = (fact.name.text for fact in assessment.presumptions.facts)
    return not related.isdisjoint(waited_for.union(assessment.missing)) or name in presumed


def _verdicts_rest_on(name: str, assessment: Assessment) -> bool:
    ship = Ship({other: value for other, value in assessment.ship.facts.items() if other != name})
    question, results = assessment.question._replace(ship=ship), assessment.results
    try:
        world = world_on(question, assessment.day.toordinal())
        without = results_in(world, question, Detail.VERDICTS, (result.instrument.id for result in results))
    except (InputError, RuleError):
        return True
    pairs = zip(results, without.values(), strict=True)
    return any((given.verdict, given.standard) != (other.verdict, other.standard) for given, other in pairs)
