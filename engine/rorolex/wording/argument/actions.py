"""Who must do what for a ship and by when, what is not due, and what a breach costs."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from datetime import date
from typing import NamedTuple

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.corpus.penalties import can_reach, penalties_of
from rorolex.corpus.place_sets import atlas_of
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.parts import PAST, Step, Tense, coming_date, contingency, sentence, tense_of
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.expressions import english_of
from rorolex.wording.reasons import filled, premise_text


class Task(NamedTuple):
    when: str
    who: str
    rest: Line  # the sentence after its subject
    day: float = math.inf


def tasks_of(asked: Assessment) -> dict[Hashable, Task]:
    """Each task once, by what it comes to, in the order in which they fall due."""
    assessment, tense = asked.in_service, tense_of(asked)
    lead, tasks = assessment.shown[0], dict[Hashable, Task]()
    bearing: dict[Hashable, list[str]] = {}
    before, during = "As a condition of service", "While in service"
    if asked.when_in_service or (asked.lies_ahead and asked.question.on is None):
        before, during = f"Before {long_date(assessment.day)}", f"From {long_date(assessment.day)}"
    if lead.status is Status.APPLIES and len(lead.standards) > 1:
        choice = sentence(f"{tense.must} choose the standard.", lead, lead.provisions, named=True)
        tasks[None] = Task(before, "The company", choice)
    for result in assessment.shown:
        duties = [*result.settled(TargetKind.DUTY), *result.related_duties]
        # A document is issued before anything is entered on it, and its provision asks for the most.
        counts = Counter(duty.provisions for duty in duties)
        # What a document must say falls due with the document.
        dated = [duty for duty in duties if (duty.day or duty.effect.before_service) and _when(duty, result)]
        dates = {(duty.provisions, _bearer(duty, result)): _when(duty, result) for duty in dated}
        for duty in sorted(duties, key=lambda duty: (not duty.effect.before_service, -counts[duty.provisions])):
            # A national duty that passes on its parent act's is the same task, but may name who has it.
            task: Hashable = duty.substance, duty.effect.before_service
            states = _states(duty, result)
            if _names_authority(duty, result) and bearing.setdefault(task, states) != states:
                task = task, tuple(states)  # The task of another State stays beside this one.
            bearing.setdefault(task, states)
            if task not in tasks or _names_authority(duty, result):
                who, undated = _bearer(duty, result), before if duty.effect.before_service else during
                if duty.effect.before_service and coming_date(result) and _attests_standard(duty, result):
                    undated = "Once the standard must be met"
                when = _when(duty, result) or dates.get((duty.provisions, who), undated)
                tasks[task] = Task(when, who, _what(duty, result, tense), duty.day or math.inf)
    return dict(sorted(tasks.items(), key=lambda item: (item[1].when != before, item[1].when == during, item[1].day)))


def actions(asked: Assessment) -> Step:
    assessment, tense = asked.in_service, tense_of(asked)
    tasks = [*tasks_of(asked).values(), *_conditional_tasks(assessment, tense)]
    remarks = [*_also_under(assessment, tasks), *_not_due(assessment.shown[0], tense)]
    return Step("Who must do what", remarks, schedule=list(_schedule(tasks)))


def _conditional_tasks(assessment: Assessment, tense: Tense) -> Iterator[Task]:
    """The duties that wait for a missing fact or an open verdict. Each has its condition in place of a time."""
    settled = (
        duty for result in assessment.shown for duty in (*result.settled(TargetKind.DUTY), *result.related_duties)
    )
    said = {duty.target for duty in settled}
    for result in assessment.shown:
        waiting = [duty for duty in result.conclusions if duty.consequence is None and duty.needs]
        contingent = sorted(result.contingent, key=lambda duty: (bool(duty.only_if), not duty.effect.before_service))
        # A law that is open on other facts than its parent act has its own conditions, so its duties are given anew.
        is_apart = result.parent and result.status.is_open and set(result.missing).isdisjoint(result.parent.missing)
        for duty in (*waiting, *contingent):
            if duty.target.kind is not TargetKind.DUTY or (duty.target in said and not is_apart):
                continue
            said.add(duty.target)
            if duty.consequence is None:
                condition, when = f"Depending on {vd.fact_labels(duty.needs, result.law.vocabulary)}", ""
                if isinstance(duty.effect.formula, ex.Arithmetic) or len(duty.provisions) == 1:
                    when = _when(duty, result)
                elif isinstance(duty.effect.formula, ex.Literal):  # Each of its provisions may have a date of its own.
                    when = "by the date that the provision sets"
            elif standards := duty.only_under or _set_only_by(duty, result):
                condition = f"If the standard {tense.is_} {vd.standards_text(standards, result.law.vocabulary)}"
                if result is not assessment.shown[0]:
                    condition += f" under {result.instrument.name_in_sentence}"
                duty, when = duty._replace(only_under=()), _when(duty, result)
            else:
                condition = contingency(duty, result, tense, named=result is not assessment.shown[0])
                when = _when(duty, result)
            yield Task(condition, _bearer(duty, result), _what(duty, result, tense, when and in_sentence(when)))


def _set_only_by(duty: Conclusion, result: Result) -> tuple[str, ...]:
    """The one standard that the duty's provisions set and no others do. It is a plainer condition than they are."""
    inside, outside = set[str](), set[str]()
    for outcome in result.outcomes:
        (outside if set(duty.only_if).isdisjoint(outcome.provisions) else inside).update(outcome.options)
    return tuple(inside) if len(inside) == 1 and inside.isdisjoint(outside) else ()


def _attests_standard(duty: Conclusion, result: Result) -> bool:
    """What the flag State issues for a ship that complies cannot be due before the ship must comply."""
    role = result.law.vocabulary.role_of(duty.effect)
    return role is not None and role.state_from == result.law.vocabulary.first_of(kinds.PLACE)


def deadlines(asked: Assessment) -> Step:
    return Step("Deadlines", schedule=list(_schedule(task for task in tasks_of(asked).values() if task.day < math.inf)))


def _also_under(assessment: Assessment, tasks: list[Task]) -> Iterator[Line]:
    """A task is listed once, but a State enforces it under its own law, so each law's own provision is cited."""
    cited = {provision for task in tasks for provision in task.rest.provisions}
    opening = "For these duties see also"
    for result in assessment.shown:
        duties = (*result.settled(TargetKind.DUTY), *result.contingent)
        provisions = [duty.provisions[0] for duty in duties if duty.target.kind is TargetKind.DUTY]
        if own := [provision for provision in provisions if not provision.borrowed and provision not in cited]:
            yield sentence(f"{opening} {result.instrument.name_in_sentence}.", result, own)
            opening = "See also"


def _schedule(tasks: Iterable[Task]) -> Iterator[tuple[str, Line]]:
    """The tasks that one bearer has at one time stand together, and name both once."""
    grouped: dict[tuple[str, str], list[Line]] = {}
    for when, who, rest, *_ in tasks:
        grouped.setdefault((when, who), []).append(rest)
    last = ""
    for (when, who), lines in grouped.items():
        for line in lines:
            subject = who if line is lines[0] else "It"
            yield "" if when == last else when, line._replace(text=f"{subject} {line.text}")
            last = when


def _what(duty: Conclusion, result: Result, tense: Tense, when: str = "") -> Line:
    verb, addressees = tense.verb(duty.effect.force), _addressees(result)
    if addressees and not addressees.issuperset(_states(duty, result)):
        verb = f"{tense.is_} not bound by {result.instrument.name_in_sentence}, but would need to"
    text = f"{verb} {filled(duty.effect.text, result, duty.quoted)}"
    if when:
        text += f", {when}"
    if duty.only_under:
        standards = vd.standards_text(duty.only_under, result.law.vocabulary)
        text += f", if {standards} {tense.is_} {'chosen' if result.requirement else 'the standard'}"
    return sentence(text + ".", result, duty.provisions, named=True)


def _states(duty: Conclusion, result: Result) -> list[str]:
    """Those that have the duty's role towards this ship. Of a route's States, only those that this law binds count."""
    vocabulary, record = result.law.vocabulary, result.instrument.record
    role = vocabulary.role_of(duty.effect)
    stated = result.values.ship.facts.get(role.state_from, ()) if role else ()
    places = list(dict.fromkeys(map(str, stated))) if isinstance(stated, tuple) else [str(stated)]
    if record.jurisdiction:
        return [place for place in places if place == record.jurisdiction]
    return [place for place in places if place in _addressees(result)] if isinstance(stated, tuple) else places


def _addressees(result: Result) -> frozenset[str]:
    vocabulary = result.law.vocabulary
    states = vocabulary.place_sets.get(result.instrument.record.addressed_to)
    return atlas_of(vocabulary).places([states.name], (), result.day) if states else frozenset()


def _names_authority(duty: Conclusion, result: Result) -> bool:
    """Whether a national law names a body of its own State, in a role that this State has towards the ship."""
    role = result.law.vocabulary.role_of(duty.effect)
    if role is None or result.law.vocabulary.has_general_bearer(duty.effect):
        return False
    return role.state_from not in result.values.ship.facts or bool(_states(duty, result))


def _bearer(duty: Conclusion, result: Result) -> str:
    """A bearer that the text names only by its role is given its State, where the facts say which."""
    role, states = result.law.vocabulary.role_of(duty.effect), listed(map(the_country, _states(duty, result)))
    if not (role and states and result.law.vocabulary.has_general_bearer(duty.effect)):
        return duty.effect.who
    is_one_state = isinstance(result.values.ship.facts[role.state_from], str)
    return f"{role.bearers[0]} of {states}" if is_one_state else f"{duty.effect.who} (here {states})"


def _when(duty: Conclusion, result: Result) -> str:
    """The date, or else the period and what it runs from."""
    if duty.day:
        return f"By {long_date(duty.day)}" + (" (passed)" if duty.day < result.day else "")
    formula = duty.effect.formula
    if formula is None or duty.is_outlived or not duty.needs:
        return ""
    assert result.consolidated
    english = english_of(result.consolidated, result.law.vocabulary)
    if isinstance(formula, ex.Arithmetic) and isinstance(formula.right, ex.Literal):
        period, event = english.formula(formula.right), english.subject(formula.left)
        return f"Within {period} of {event}" if formula.operator == "+" else f"At least {period} before {event}"
    return f"By {english.formula(formula)}"


def _not_due(result: Result, tense: Tense) -> Iterator[Line]:
    for duty in result.not_due:
        why = "the provision that lays it down does not govern this ship"
        if duty.provisions[0] in result.provisions:
            why = premise_text(duty.reasons[-1], result)
        text = f"There {tense.is_} no duty to {filled(duty.effect.text, result, {})}, since {why}."
        yield sentence(text, result, duty.provisions, named=True)


def penalties(assessment: Assessment, tense: Tense) -> Iterator[ListItem]:
    """The penalty clause of each national law that may bind the ship, or that none is held."""
    lacking = []
    for result in assessment.shown:
        state = result.instrument.record.jurisdiction
        if not (state and result.consolidated and result.status.may_reach):
            continue
        held, name = penalties_of(result.consolidated), result.instrument.name_in_sentence
        facts, vocabulary = assessment.ship.facts, result.law.vocabulary
        found = [penalty for penalty in held if can_reach(penalty, facts, vocabulary, result.day)]
        if found and not (found := [penalty for penalty in found if (penalty.starts or date.min) <= assessment.day]):
            yield ListItem(Line(f"The penalties of {name} {'did' if tense is PAST else 'do'} not yet apply."))
            continue
        if not held:
            lacking.append(the_country(state))
        elif not found:
            yield ListItem(Line(f"The text that is held of {name} has no penalty for a ship under this flag."))
        for earlier, penalty in zip([None, *found], found, strict=False):
            offender = f"{in_sentence(penalty.who)} {penalty.offence}{',' if ',' in penalty.offence else ''}"
            sanction = "the same" if earlier and earlier.sanction == penalty.sanction else penalty.sanction
            opening = capitalised(offender) if earlier else f"Under {name}, {offender}"
            text = f"{opening} {'could' if tense is PAST else 'can'} incur {sanction}."
            yield ListItem(sentence(text, result, penalty.provisions), depth=1 if earlier else 0)
    if lacking:
        yield ListItem(Line(f"The penalties of {listed(dict.fromkeys(lacking))} are not held."))
