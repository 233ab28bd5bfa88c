"""Every stage of a ship's life, with the rules then in force and what caused each change."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from rorolex.answers.assess import Assessment, Determinations, Question, determine_on
from rorolex.answers.breakpoints import turning_days
from rorolex.answers.determination import Determination
from rorolex.answers.shifts import Shift, shift_between
from rorolex.common.derived import kept
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.place_sets import Accession, Annexation, atlas_of
from rorolex.corpus.records import Record
from rorolex.evaluation.inference import world_of
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Fact, Figure
from rorolex.results.formulas import FactVariable


class Beginning(NamedTuple):
    """One of the ship's own dates comes, or may have come."""

    fact: Fact
    is_exact: bool


class Commencement(NamedTuple):
    record: Record
    begins: bool
    is_known: bool = True  # false where only the text that is held begins or ends


Cause = Beginning | Commencement | Annexation | Accession | Figure


@dataclass
class Stage:
    first: int
    causes: list[Cause]
    shifts: list[Shift]  # empty where only an instrument that does not reach the ship has changed
    instruments: Determinations
    last: int | None = None
    opens: bool = False  # it is the first of all


def _beginnings(question: Question) -> dict[int, Beginning]:
    """The first day that each of the ship's own starting dates can be."""
    vocabulary, ship, found = question.law.vocabulary, question.ship, {}
    world = world_of(vocabulary, ship, (LAST_DAY, LAST_DAY), {})
    for name in sorted((row.fact.text for row in vocabulary.presumptions), key=lambda name: name in ship.facts):
        day, given = int(world.span(FactVariable(name)).low), ship.range_of(name)
        if given or day > FIRST_DAY:
            found[day] = Beginning(vocabulary.facts[name], given is not None and given.low == given.high)
    return found


def _first_day_of_life(question: Question) -> tuple[int, list[Cause]]:
    """A life begins with the earliest of the ship's dates that can come before its service, or else with the law."""
    law, vocabulary, ship = question.law, question.law.vocabulary, question.ship
    starts = {row.fact.text for row in vocabulary.presumptions}
    first_of_all = starts - {row.larger.text for row in vocabulary.relations}
    if first_of_all & ship.facts.keys():
        return min(_beginnings(question)), []
    day, causes = min(one.record.in_force for one in law.instruments.values()).toordinal(), list[Cause]()
    for name in (row.smaller.text for row in vocabulary.relations if row.larger.text in starts):
        if (given := ship.range_of(name)) and given.low > day:
            day, causes = int(given.low), [Beginning(vocabulary.facts[name], given.low == given.high)]
    return day, causes


def timeline(question: Question) -> list[Stage]:
    start, causes = _first_day_of_life(question)
    opening = determine_on(question, start)
    stages = [Stage(start, causes or _causes(question, start, None, opening, []), [], opening, opens=True)]
    for stage in _later_stages(question, start, opening):
        stages[-1].last = stage.first - 1
        stages.append(stage)
    return stages


def joined(stages: list[Stage]) -> list[Stage]:
    """The stages, joined wherever nothing changes for the ship."""
    found: list[Stage] = []
    for stage in stages:
        if found and not stage.shifts:
            found[-1].last = stage.last
        else:
            found.append(replace(stage))
    return found


def next_change(assessment: Assessment) -> Stage | None:
    question, day = assessment.question, assessment.world.day
    own_days = _deadlines(assessment.instruments)
    if question.law.vocabulary.presumptions:
        own_days += _beginnings(question)
    if max([_last_turning_day(assessment.law), *own_days]) <= day:
        return None
    return next((stage for stage in _later_stages(question, day, assessment.instruments) if stage.shifts), None)


@kept
def _last_turning_day(law: KnowledgeBase) -> int:
    """After this day the law stands still, so there is no need to look for a change."""
    days = list(atlas_of(law.vocabulary).days)
    for instrument in law.instruments.values():
        days.append((instrument.record.applies_until or date.min).toordinal() + 1)
        for version in instrument.versions:
            days += [version.record.governs_from.toordinal(), *version.logic.days_tested]
    return max(days)


def _deadlines(instruments: Determinations) -> list[int]:
    return [day for one in instruments.values() for day, _ in one.deadlines()]


def _later_stages(question: Question, start: int, before: Determinations) -> Iterator[Stage]:
    law, turning = question.law, dict[int, list[str]]()
    for first, end in pairwise([start, *sorted(day for day in _beginnings(question) if day > start), LAST_DAY + 1]):
        world = world_of(law.vocabulary, question.ship, (first, end - 1), question.readings)
        for instrument in law.instruments.values():
            for day in turning_days(law, instrument, world):
                turning.setdefault(day, []).append(instrument.id)
    day = start
    while (day := min(edge for edge in (*turning, *_deadlines(before), LAST_DAY + 1) if edge > day)) <= LAST_DAY:
        after = before | determine_on(question, day, turning.get(day, ()))
        concerned = (name for name, one in after.items() if one.concerns_ship or before[name].concerns_ship)
        shifts = [shift for name in concerned if (shift := _shift(day, before[name], after[name]))]
        if shifts or any(_standing(before[name]) != _standing(one) for name, one in after.items()):
            yield Stage(day, _causes(question, day, before, after, shifts), shifts, after)
        before = after


def _standing(one: Determination) -> object:
    figures = [(figure.target, figure.outcome) for figure in one.settled(TargetKind.VALUE)]
    return one.status, one.text_held, one.version, one.ruling.missing, figures


def _shift(day: int, before: Determination, after: Determination) -> Shift | None:
    if shift := shift_between(before, after):
        return shift
    if after.may_reach and after.version != before.version:
        return Shift(before, after)
    return next(
        (Shift(before, after, reached=figure) for deadline, figure in after.deadlines() if deadline == day), None
    )


def _causes(
    question: Question, day: int, before: Determinations | None, after: Determinations, shifts: list[Shift]
) -> list[Cause]:
    vocabulary, causes = question.law.vocabulary, list[Cause]()
    if beginning := _beginnings(question).get(day):
        causes.append(beginning)
    for one in [shift.after for shift in shifts] or after.values():
        consolidated, earlier = one.ruling.consolidated, before[one.instrument.id].version if before else None
        was_held = before[one.instrument.id].text_held if before else True
        if consolidated and one.version != earlier and (before or day == consolidated.record.governs_from.toordinal()):
            causes.append(Commencement(consolidated.record, True, was_held))
        elif earlier and not consolidated:
            causes.append(Commencement(one.instrument.record, False, one.text_held))
    causes += atlas_of(vocabulary).events(day, question.ship.places(vocabulary))
    reached = (figure for one in after.values() for deadline, figure in one.deadlines() if deadline == day)
    return causes + [vocabulary.figures[figure.target.name] for figure in reached]
