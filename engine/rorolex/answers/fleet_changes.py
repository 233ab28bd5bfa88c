"""A row's duties with what the user has marked, and why its results differ from those of the last audit."""

from collections.abc import Iterator, Mapping
from datetime import date

from rorolex.answers.assess import assess
from rorolex.errors import InputError, RuleError
from rorolex.facts.reading import read_readings, read_ship
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Assessment, Question
from rorolex.results.fleet import ChangeCause, DutyState, RowDuty, keyed_results
from rorolex.results.result import Detail
from rorolex.sheets.register import DutyMark, RowRecord


def duties_of(asked: Assessment, ship: str, marks: Mapping[tuple[str, str], DutyMark]) -> tuple[RowDuty, ...]:
    """Each duty once, however many laws impose it."""
    found: dict[str, RowDuty] = {}
    for result in asked.in_service.results:
        for duty in result.settled(TargetKind.DUTY):
            due = date.fromordinal(duty.day) if duty.day and not _is_before_the_ship(duty.day, asked) else None
            undated = f"{duty.target.name} {duty.effect.force}"
            key = f"{undated} {due}" if due else undated
            if key not in found:
                # A duty may have been marked before the fact that dates it was entered.
                mark = marks.get((ship, key)) or marks.get((ship, undated))
                found[key] = RowDuty(key, result, duty, due, mark, _state(due, mark, asked.day))
    return tuple(found.values())


def _is_before_the_ship(day: int, assessment: Assessment) -> bool:
    """A ship cannot have missed a day that passed before the first of its own dates."""
    starts = (assessment.ship.range_of(row.fact.text) for row in assessment.law.vocabulary.presumptions)
    return day < min((start.low for start in starts if start), default=day)


def _state(due: date | None, mark: DutyMark | None, day: date) -> DutyState:
    if mark and mark.day and mark.day <= day:
        return DutyState.DONE
    if due is None:
        return DutyState.UNDATED
    return DutyState.MISSED if due < day else DutyState.DUE


def causes_of_change(record: RowRecord, readings: Mapping[str, str], now: Assessment) -> Iterator[ChangeCause]:
    """The old question is put to today's law, and then turned into the new one step by step."""
    law, before, present = now.law, set(record.results), _keys(now)
    if before == present or record.day is None:
        return
    try:
        ship = read_ship(record.facts.items(), law.vocabulary)
        asked = Question(law, ship, record.day, read_readings(readings, law.vocabulary))
        steps = {
            ChangeCause.LAW: asked,
            ChangeCause.DAY: asked._replace(on=now.day),
            ChangeCause.READING: asked._replace(on=now.day, readings=now.question.readings),
        }
        found = {cause: _keys(assess(question, Detail.REASONS)) for cause, question in steps.items()}
    except (InputError, RuleError):  # today's rules do not take the old question
        yield ChangeCause.LAW
        return
    for cause, after in (found | {ChangeCause.FACTS: present}).items():
        if after != before:
            yield cause
        before = after


def _keys(assessment: Assessment) -> set[str]:
    return set(keyed_results(assessment, duties_of(assessment, "", {})))
