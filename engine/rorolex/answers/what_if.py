"""The nearest change to each fact that alters the outcome."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from rorolex.answers.assess import Assessment, determine_on
from rorolex.answers.breakpoints import cases_along
from rorolex.answers.shifts import Shift, shifts_between
from rorolex.errors import InputError
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.example_ship import STEP, pick
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship, Stated, stated_number
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact
from rorolex.results.conditions import Bound, Condition
from rorolex.results.domains import meet
from rorolex.results.formulas import FactVariable

DECADE = 3652


class Alternative(NamedTuple):
    fact: Fact
    value: Stated
    condition: Condition | None  # the class of values that `value` stands for; None where it stands for itself
    shifts: list[Shift]


def what_if(assessment: Assessment) -> list[Alternative]:
    """The likeliest changes come first."""
    law, world = assessment.law, assessment.world
    facts = [law.vocabulary.facts[name] for name in law.facts_of_topic("")]
    stated = [fact for fact in facts if fact.name.text in assessment.ship.facts]
    presumed = [fact for fact in facts if fact.name.text in world.presumed and fact.presumed_value is not None]
    found: list[Alternative] = []
    for fact in stated + presumed:
        if fact.kind.is_ordered:
            found += _nearest(assessment, fact)
        elif fact.kind in (kinds.PLACE, kinds.ROUTE):
            found += _elsewhere(assessment, fact)
        else:
            found += _other_choices(assessment, fact)
    return sorted(found, key=lambda alternative: _remoteness(alternative, assessment))


def _remoteness(alternative: Alternative, assessment: Assessment) -> float:
    """An amount counts by the share that it must change, and a date by decades. Other changes lie in between."""
    fact, condition = alternative.fact, alternative.condition
    if not isinstance(condition, Bound):
        return 0.75 if fact.kind == kinds.YES_NO else 0.5
    now = assessment.world.span(condition.variable)
    distance = min(abs(float(condition.limit - end)) for end in (now.low, now.high))
    if fact.kind == kinds.DATE:
        return distance / DECADE
    return distance / (max(abs(float(condition.limit)), abs(float(now.low))) or 1)


def _freed(assessment: Assessment, fact: Fact) -> World:
    """The ship's world with this one fact stated, and free."""
    name, day = fact.name.text, assessment.world.day
    others = Ship({other: value for other, value in assessment.ship.facts.items() if other != name})
    return world_of(assessment.law.vocabulary, others, (day, day), assessment.question.readings, free=name)


def _shifts(assessment: Assessment, fact: Fact, value: Stated, only: list[str] | None = None) -> list[Shift]:
    question = assessment.question._replace(ship=Ship(assessment.ship.facts | {fact.name.text: value}))
    try:
        changed = determine_on(question, assessment.world.day, only)
    except InputError:  # the ship's other facts rule this value out
        return []
    shifts = shifts_between(assessment.instruments, changed, amounts=False)
    return [shift for shift in shifts if shift.before.concerns_ship or shift.after.concerns_ship]


def _other_choices(assessment: Assessment, fact: Fact) -> list[Alternative]:
    """Choices with the same effect make one alternative."""
    found: dict[Hashable, Alternative] = {}
    values: list[Stated] = [*assessment.law.vocabulary.choices_of(fact)] or [True, False]
    for value in values:
        if shifts := _shifts(assessment, fact, value):
            effect = tuple((shift.after.instrument, shift.substance()) for shift in shifts)
            found.setdefault(effect, Alternative(fact, value, None, shifts))
    return list(found.values())


def _nearest(assessment: Assessment, fact: Fact) -> Iterator[Alternative]:
    law, variable, free = assessment.law, FactVariable(fact.name.text), _freed(assessment, fact)
    now = assessment.ship.range_of(variable.name) or assessment.world.span(variable)
    found = (case for one in law.instruments.values() for _, case in cases_along(law, one, free, variable))
    spans = {case.world.span(variable) for case in found}
    upward = sorted({(span.low, span.low_open) for span in spans if (span.low, span.low_open) > (now.high, False)})
    downward = sorted(
        {(-span.high, span.high_open) for span in spans if (-span.high, span.high_open) > (-now.low, False)}
    )
    for sign, operator, edges in ((1, ">", upward), (-1, "<", downward)):
        for edge, is_open in edges:
            value = stated_number(fact, sign * (edge + STEP if is_open else edge))
            if shifts := _shifts(assessment, fact, value):
                yield Alternative(
                    fact, value, Bound(variable, None, operator if is_open else operator + "=", sign * edge), shifts
                )
                break


def _elsewhere(assessment: Assessment, fact: Fact) -> list[Alternative]:
    """For each instrument that reaches the ship, an example for each test on this fact going the other way."""
    law, variable, free = assessment.law, FactVariable(fact.name.text), _freed(assessment, fact)
    own, found = assessment.world.domains[variable], dict[Condition, Alternative]()
    for instrument in (one.instrument for one in assessment.concerned if one.may_reach):
        for _, case in cases_along(law, instrument, free, variable):
            crossed = tuple(one for one in case.path if one.split.variable is variable and not meet(own, one.domain))
            if len(crossed) != 1:
                continue
            (condition,) = conditions_of(crossed, law.vocabulary)
            value = pick(law, fact, case.world.domains[variable], assessment.ship.places(law.vocabulary))
            if condition not in found and _shifts(assessment, fact, value, [instrument.id]):
                found[condition] = Alternative(fact, value, condition, _shifts(assessment, fact, value))
    return list({alternative.value: alternative for alternative in reversed(found.values())}.values())[::-1]
