"""Who must do what for a ship and by when, what is not due, and what a breach costs."""

from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.corpus.penalties import can_reach, penalties_of
from rorolex.language import expressions as ex
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.parts import PAST, Step, Tense, sentence, tense_of
from rorolex.wording.citations import Line
from rorolex.wording.expressions import english_of
from rorolex.wording.reasons import filled, premise_text


class Task(NamedTuple):
    when: str
    who: str
    rest: Line  # the sentence after its subject


def tasks_of(asked: Assessment) -> dict[Hashable, Task]:
    """Each task once, by what it comes to, in the order in which they fall due."""
    assessment, tense = asked.in_service, tense_of(asked)
    lead, tasks = assessment.shown[0], dict[Hashable, Task]()
    before, during = (
        "Before it sailed" if tense is PAST else "Before it sails",
        "While it sailed" if tense is PAST else "While it sails",
    )
    if asked.when_in_service or (asked.lies_ahead and asked.question.on is None):
        before, during = f"Before {long_date(assessment.day)}", f"From {long_date(assessment.day)}"
    if lead.status is Status.APPLIES and len(lead.standards) > 1:
        choice = sentence(f"{tense.must} choose the standard.", lead, lead.provisions, named=True)
        tasks[None] = Task(before, "The company", choice)
    for result in assessment.shown:
        duties = [*result.settled(TargetKind.DUTY), *result.related_duties]
        # What a document must say falls due with the document.
        dated = [duty for duty in duties if (duty.day or duty.effect.before_service) and _when(duty, result)]
        dates = {(duty.provisions, _bearer(duty, result)): _when(duty, result) for duty in dated}
        for duty in sorted(duties, key=lambda duty: not duty.effect.before_service):
            # A national duty that passes on its parent act's is the same task, but may name who has it.
            task = duty.substance, duty.effect.before_service
            if task not in tasks or _names_authority(duty, result):
                who, undated = _bearer(duty, result), before if duty.effect.before_service else during
                when = _when(duty, result) or dates.get((duty.provisions, who), undated)
                tasks[task] = Task(when, who, _what(duty, result, tense))
    return dict(sorted(tasks.items(), key=lambda item: (item[1].when != before, item[1].when == during)))


def actions(asked: Assessment) -> Step:
    assessment, tasks = asked.in_service, tasks_of(asked)
    remarks = [*_also_under(assessment, tasks), *_not_due(assessment.shown[0], tense_of(asked))]
    return Step("Who must do what", remarks, schedule=list(_schedule(tasks.values())))


def _also_under(assessment: Assessment, tasks: dict[Hashable, Task]) -> Iterator[Line]:
    """A task is listed once, but a State enforces it under its own law, so each law's own provision is cited."""
    cited = {provision for task in tasks.values() for provision in task.rest.provisions}
    opening = "For these duties see also"
    for result in assessment.shown:
        provisions = [duty.provisions[0] for duty in result.settled(TargetKind.DUTY)]
        if own := [provision for provision in provisions if not provision.borrowed and provision not in cited]:
            yield sentence(f"{opening} {result.instrument.name_in_sentence}.", result, own)
            opening = "See also"


def _schedule(tasks: Iterable[Task]) -> Iterator[tuple[str, Line]]:
    """The tasks that one bearer has at one time stand together, and name both once."""
    grouped: dict[tuple[str, str], list[Line]] = {}
    for when, who, rest in tasks:
        grouped.setdefault((when, who), []).append(rest)
    last = ""
    for (when, who), lines in grouped.items():
        for line in lines:
            subject = who if line is lines[0] else "It"
            yield "" if when == last else when, line._replace(text=f"{subject} {line.text}")
            last = when


def _what(duty: Conclusion, result: Result, tense: Tense) -> Line:
    text = f"{tense.verb(duty.effect.force)} {filled(duty.effect.text, result, duty.quoted)}"
    if duty.only_under:
        text += f", if {vd.standards_text(duty.only_under, result.law.vocabulary)} {tense.is_} chosen"
    return sentence(text + ".", result, duty.provisions, named=True)


def _names_authority(duty: Conclusion, result: Result) -> bool:
    """Whether a national law names a body of its own State, in a role that this State has towards the ship."""
    vocabulary, state = result.law.vocabulary, result.instrument.record.jurisdiction
    role = vocabulary.role_of(duty.effect)
    if role is None or vocabulary.has_general_bearer(duty.effect):
        return False
    stated = result.values.ship.facts.get(role.state_from, state)
    return state in stated if isinstance(stated, tuple) else state == stated


def _bearer(duty: Conclusion, result: Result) -> str:
    """A bearer that the text names only by its role is given its State, where the facts say which."""
    who, vocabulary = duty.effect.who, result.law.vocabulary
    role = vocabulary.role_of(duty.effect)
    if not (role and role.state_from and vocabulary.has_general_bearer(duty.effect)):
        return who
    stated = result.values.ship.facts.get(role.state_from)
    state = result.instrument.record.jurisdiction
    if isinstance(stated, str) and state in ("", stated):
        return f"{role.bearers[0]} of {the_country(stated)}"
    return f"{who} (here {the_country(state)})" if isinstance(stated, tuple) and state in stated else who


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


def penalties(assessment: Assessment) -> Iterator[Line]:
    """The penalty clause of each national law that may bind the ship, or that none is held."""
    lacking = []
    for result in assessment.shown:
        state = result.instrument.record.jurisdiction
        if not (state and result.consolidated and result.status.may_reach):
            continue
        held = penalties_of(result.consolidated)
        facts, vocabulary = assessment.ship.facts, result.law.vocabulary
        found = [penalty for penalty in held if can_reach(penalty, facts, vocabulary, result.day)]
        if not held:
            lacking.append(the_country(state))
        elif not found:
            yield Line(f"No penalty held of {result.instrument.name_in_sentence} reaches a ship under this flag.")
        for penalty in found:
            opening = (
                f"Under {result.instrument.name_in_sentence}, {in_sentence(penalty.who)}"
                if penalty is found[0]
                else capitalised(penalty.who)
            )
            offence = penalty.offence + "," if "," in penalty.offence else penalty.offence
            yield sentence(f"{opening} {offence} can incur {penalty.sanction}.", result, penalty.provisions)
    if lacking:
        yield Line(f"The penalties of {listed(dict.fromkeys(lacking))} are not held.")
