"""Every stage of a ship's life, with the rules then in force and what caused each change."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from rorolex.answers.breakpoints import turning_days
from rorolex.answers.not_held import cautions_raised, law_not_held
from rorolex.answers.results import candidates, results_on, world_on
from rorolex.corpus.model import Logic
from rorolex.corpus.place_sets import atlas_of
from rorolex.evaluation.inference import world_of
from rorolex.facts.ship import ValueRange
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import STANDARD, TargetKind
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY
from rorolex.results.assessment import Question
from rorolex.results.changes import (
    Beginning,
    Cause,
    Change,
    Commencement,
    DateInRule,
    Results,
    Return,
    Stage,
    change_between,
)
from rorolex.results.conclusions import Conclusion
from rorolex.results.formulas import FactVariable
from rorolex.results.result import Result


def _beginnings(question: Question) -> dict[int, Beginning]:
    """The first day that each of the ship's own starting dates can be."""
    vocabulary, ship, found = question.law.vocabulary, question.ship, {}
    world = world_of(vocabulary, ship, (LAST_DAY, LAST_DAY), {})
    for name in sorted((row.fact.text for row in vocabulary.presumptions), key=lambda name: name in ship.facts):
        day, given = int(world.span(FactVariable(name)).low), ship.range_of(name)
        if day > FIRST_DAY or (given and given.high - given.low < 366):
            found[day] = Beginning(vocabulary.facts[name], given is not None and given.low == given.high)
    return found


def _first_day_of_life(question: Question) -> tuple[int, list[Cause]]:
    """A life begins with the earliest of the ship's dates that can come before its service, or else with the law."""
    law, vocabulary, ship = question.law, question.law.vocabulary, question.ship
    starts = {row.fact.text for row in vocabulary.presumptions}
    first_of_all = starts - {row.larger.text for row in vocabulary.relations}
    if first_of_all & ship.facts.keys() and (beginnings := _beginnings(question)):
        return min(beginnings), []
    day, causes = min(record.in_force for record in law.records.values()).toordinal(), list[Cause]()
    for name in (row.smaller.text for row in vocabulary.relations if row.larger.text in starts):
        if (given := ship.range_of(name)) and given.low > day:
            day, causes = int(given.low), [Beginning(vocabulary.facts[name], given.low == given.high)]
    return day, causes


def _in_service_by_its_day(question: Question) -> Question:
    """What the answer for the day asked about presumes of the ship's dates holds on every other day too."""
    if question.on is None:
        return question
    vocabulary, day, facts = question.law.vocabulary, question.on.toordinal(), dict(question.ship.facts)
    world = world_on(question, day)
    for name in (row.fact.text for row in vocabulary.presumptions if row.fact.text in world.presumed):
        stated = question.ship.range_of(name) or ValueRange(*vocabulary.facts[name].limits)
        facts[name] = stated._replace(high=min(stated.high, day))
    return question._replace(ship=replace(question.ship, facts=facts))


def _returns(question: Question) -> dict[int, Return]:
    vocabulary, ship = question.law.vocabulary, question.ship
    starts = {row.fact.text for row in vocabulary.presumptions}
    later = (vocabulary.facts[row.larger.text] for row in vocabulary.relations if row.smaller.text in starts)
    return {
        int(given.low): Return(fact) for fact in later if fact.is_optional and (given := ship.range_of(fact.name.text))
    }


def timeline(question: Question, *, all_laws: bool = False) -> list[Stage]:
    question = _in_service_by_its_day(question)
    start, causes = _first_day_of_life(question)
    opening = results_on(question, start, candidates(question, all_laws))
    causes = causes or _causes(question, start, None, opening, ())
    stages = [
        _stage(question, start, causes, (), opening)._replace(opens=True),
        *_later_stages(question, start, opening),
    ]
    return [*(stage._replace(last=later.first - 1) for stage, later in pairwise(stages)), stages[-1]]


def next_change(question: Question, day: int, results: Results) -> Stage | None:
    own_days = _deadline_days(results)
    if question.law.vocabulary.presumptions:
        own_days += _beginnings(question)
    if max([question.law.last_turning_day, *own_days]) <= day:
        return None
    return next((stage for stage in _later_stages(question, day, results) if stage.changes), None)


def _stage(question: Question, day: int, causes: list[Cause], changes: tuple[Change, ...], results: Results) -> Stage:
    world = world_on(question, day)
    not_held = law_not_held(question, world, results.values(), cautions_raised(question, world))
    return Stage(day, tuple(causes), changes, results, not_held)


def _deadlines(result: Result) -> list[Conclusion]:
    return [figure for figure in result.conclusions if figure.is_date and figure.day]


def _deadline_days(results: Results) -> list[int]:
    return [figure.day for result in results.values() for figure in _deadlines(result) if figure.day]


def _later_stages(question: Question, start: int, before: Results) -> Iterator[Stage]:
    law, returns = question.law, _returns(question)
    turning: dict[int, list[str]] = {day: [] for day in returns}
    for first, end in pairwise([start, *sorted(day for day in _beginnings(question) if day > start), LAST_DAY + 1]):
        world = world_of(law.vocabulary, question.ship, (first, end - 1), question.readings)
        for name in before:
            for day in turning_days(law, law.instruments[name], world):
                turning.setdefault(day, []).append(name)
    day = start
    while (day := min(edge for edge in (*turning, *_deadline_days(before), LAST_DAY + 1) if edge > day)) <= LAST_DAY:
        after = {**before, **results_on(question, day, turning.get(day, ()))}
        found = (_change(day, before[name], result) for name, result in after.items())
        changes = tuple(change for change in found if change and change.concerns_ship)
        if (
            changes
            or day in returns
            or any(_as_published(before[name]) != _as_published(result) for name, result in after.items())
        ):
            yield _stage(question, day, _causes(question, day, before, after, changes), changes, after)
        before = after


def _as_published(result: Result) -> Hashable:
    """A period of the JSON ends where any of these changes, even under a law that does not concern the ship."""
    figures = tuple(figure.substance for figure in result.settled(TargetKind.VALUE))
    return result.published_status, result.text_held, result.version, result.missing, figures


def _change(day: int, before: Result, after: Result) -> Change | None:
    if change := change_between(before, after):
        return change
    if after.status.may_reach and after.version != before.version:
        return Change(before, after)
    return next((Change(before, after, reached=figure) for figure in _deadlines(after) if figure.day == day), None)


def _causes(
    question: Question, day: int, before: Results | None, after: Results, changes: Sequence[Change]
) -> list[Cause]:
    vocabulary, causes = question.law.vocabulary, list[Cause]()
    causes += filter(None, [_beginnings(question).get(day), _returns(question).get(day)])
    for result in [change.after for change in changes] or after.values():
        version, earlier = result.consolidated, before[result.instrument.id] if before else None
        if version is None:
            if earlier and earlier.version:
                causes.append(Commencement(result.instrument.record, False, result.text_held))
        elif earlier and earlier.version != result.version:
            causes.append(Commencement(version.record, True, earlier.text_held))
        elif earlier is None and day == version.record.governs_from.toordinal():
            causes.append(Commencement(version.record, True))
    causes += atlas_of(vocabulary).events(day, question.ship.places(vocabulary))
    reached = (figure for result in after.values() for figure in _deadlines(result) if figure.day == day)
    causes += [vocabulary.figures[figure.target.name] for figure in reached]
    if causes or before is None:
        return causes
    moved = [change.after for change in changes] or [new for name, new in after.items() if new is not before[name]]
    dates = (cause for result in moved for cause in _dates_in_rules(result, before[result.instrument.id], day))
    return list(islice(dates, 1))


def _dates_in_rules(result: Result, earlier: Result, day: int) -> list[DateInRule]:
    """The provisions whose own dates turn on this day, or else those that test a date which they work out."""
    logic, named, worked_out = result.consolidated.logic if result.consolidated else Logic(), [], []
    deciding = {provision for side in (earlier, result) for case in side.outcomes for provision in case.provisions}
    for bound in (bound for target, rules in logic.rules.items() if not logic.topic_of(target) for bound in rules):
        # A date in a defined term counts as that of a deciding provision that uses the term.
        term = bound.rule.effect.target.name
        users = (
            other.provision
            for other in logic.rules.get(STANDARD, ())
            if other.provision in deciding and term in map(ex.name_of, other.rule.nodes())
        )
        provision = next(users, bound.provision) if term in logic.terms else bound.provision
        for test in bound.rule.nodes():
            if isinstance(test, ex.Compare) and logic.kinds.get(test.left) == kinds.DATE:
                if not isinstance(test.right, ex.Literal):
                    worked_out.append(DateInRule(result, provision, None))
                elif test.right.value + (test.operator in ("<=", ">")) == day:
                    named.append(DateInRule(result, provision, int(test.right.value)))
    return sorted(named or worked_out, key=lambda cause: cause.provision not in deciding)
