"""Typed results about a ship to the documents of the published schema."""

from rorolex.answers.assess import Assessment, Question
from rorolex.answers.determination import Determination, published_status
from rorolex.answers.shifts import Shift, other_readings
from rorolex.answers.timeline import Stage, next_change
from rorolex.answers.what_if import Alternative
from rorolex.common.formats import capitalised, iso_date
from rorolex.facts.ship import plain_value
from rorolex.language.statements import value_target
from rorolex.results import published
from rorolex.wording import conclusions as cn
from rorolex.wording import verdicts as vd
from rorolex.wording.changes import alternative_text, cause_texts, shift_line
from rorolex.wording.citations import cite
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import english_of
from rorolex.wording.questions import question_of
from rorolex.wording.reasons import reasons
from rorolex.wording.ships import day_reason

_QUESTION = "_question"


def answer_of(assessment: Assessment, *, traced: bool = True) -> published.Answer:
    """Without its trace, an answer has no outlook either."""
    question, law, (presumed, assumed) = assessment.question, assessment.law, assessment.presumptions(by_all=True)
    answer = published.Answer(
        on=assessment.day.isoformat(),
        on_reason=day_reason(assessment),
        ship=question.ship.to_dict(law.vocabulary),
        understood=list(question.ship.understood),
        presumed={fact.name.text: fact.presumed_value for fact in presumed},
        assumptions=list(dict.fromkeys(row.text for row in assumed)),
        readings=dict(question.readings),
        topic=question.topic,
        instruments={
            name: instrument_answer(one, traced, question.topic) for name, one in assessment.instruments.items()
        },
        not_covered=assessment.not_covered(),
        notices=notices_of(assessment) + law_not_held(assessment),
        knowledge_base=published.KnowledgeBaseStamp(law.digest, law.checked_to.isoformat()),
    )
    if traced:
        for reading, value, shifts in other_readings(assessment):
            answer.other_readings.append(
                published.OtherReading(reading.name.text, value, reading.values[value], effects(shifts))
            )
        if stage := next_change(assessment):
            answer.next_change = published.NextChange(iso_date(stage.first), cause_texts(stage), effects(stage.shifts))
    # The question is no field of the schema. It lets a memo be written without reading the answer back.
    setattr(answer, _QUESTION, question._replace(on=assessment.day))
    return answer


def question_behind(answer: published.Answer) -> Question | None:
    return getattr(answer, _QUESTION, None)


def notices_of(assessment: Assessment) -> list[published.Notice]:
    warnings = [published.Notice("input", warning, []) for warning in assessment.ship.warnings]
    return warnings + [published.Notice(caution.name.text, caution.text, []) for caution in assessment.cautions()]


def law_not_held(assessment: Assessment) -> list[published.Notice]:
    return [
        published.Notice(
            law.name.text, law.text, [published.Citation(law.address, None, None, law.address)] if law.address else []
        )
        for law in assessment.law_not_held()
    ]


def instrument_answer(one: Determination, traced: bool = False, topic: str | None = None) -> published.InstrumentAnswer:
    ruling, consolidated, vocabulary = one.ruling, one.ruling.consolidated, one.law.vocabulary
    answer = published.InstrumentAnswer(
        title=vd.title_of(one),
        status=one.status,
        in_scope=one.in_scope,
        text_held=one.text_held,
        headline=vd.status_label(one),
        version=one.version,
        citations=vd.verdict_citations(one),
        text=vd.verdict_text(one),
        missing=list(ruling.missing),
        notices=cn.bar_notices(one),
        trace=trace_of(one) if traced else published.Trace(vd.version_text(one)),
    )
    if requirement := one.requirement:
        answer.provision, answer.standard = one.provisions[0].id if one.provisions else None, one.standard
        answer.options, answer.force = list(requirement.options), requirement.force
    if inquiry := one.prospects.inquiry:
        answer.question = question_of(inquiry, one)
    if consolidated and not one.verdict:
        english = english_of(consolidated, vocabulary)
        for verdict, ways in ruling.possibilities:
            conditions = [[condition_text(condition, english) for condition in way] for way in ways if traced]
            citations = cite(verdict.provisions, consolidated, one.law)
            provision, text = citations[0].provision if citations else None, vd.verdict_clause(verdict, vocabulary)
            outcome = published.WordedOutcome(
                published_status(verdict),
                provision,
                list(verdict.options),
                capitalised(text) + ".",
                conditions,
                citations,
            )
            answer.outcomes.append(outcome)
    cn.fill_in(answer, one.conclusions, one)
    for figure in answer.figures if len(answer.options) > 1 else ():
        figure.options = one.options_with(value_target(figure.id))
    if topic and consolidated:
        answer.topic = cn.fill_in(published.Conclusions(), one.topical, one)
    answer.notices += cn.limit_notices(one)
    return answer


def trace_of(one: Determination) -> published.Trace:
    ruled_out = [
        published.WordedRuledOut(
            provision.id, provision.summary, reasons(grounds, one), cite([provision], one.ruling.consolidated, one.law)
        )
        for provision, grounds in one.ruling.rejections
    ]
    derivations = [] if one.barred_by else list(cn.derivations(one))
    return published.Trace(vd.version_text(one), reasons(one.ruling.steps, one), ruled_out, derivations)


def effects(shifts: list[Shift]) -> list[published.WordedEffect]:
    found = []
    for shift in shifts:
        (text, citations, instrument), provisions = shift_line(shift), shift.after.provisions
        found.append(
            published.WordedEffect(
                instrument, shift.after.status, provisions[0].id if provisions else None, text, list(citations)
            )
        )
    return found


def timeline_of(question: Question, stages: list[Stage]) -> published.Timeline:
    periods = [
        published.Period(
            iso_date(stage.first),
            iso_date(stage.last) if stage.last else None,
            cause_texts(stage),
            effects(stage.shifts),
            {name: instrument_answer(one) for name, one in stage.instruments.items()},
        )
        for stage in stages
    ]
    return published.Timeline(question.ship.to_dict(question.law.vocabulary), periods)


def what_if_of(assessment: Assessment, alternatives: list[Alternative]) -> published.WhatIf:
    ship = assessment.ship
    changes = [
        published.WordedChange(
            one.fact.name.text, plain_value(one.fact, one.value), alternative_text(one, ship), effects(one.shifts)
        )
        for one in alternatives
    ]
    return published.WhatIf(assessment.day.isoformat(), ship.to_dict(assessment.law.vocabulary), changes)
