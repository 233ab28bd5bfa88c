"""Typed results about a ship to the documents of the published schema."""

from collections.abc import Iterable

from rorolex.common.formats import capitalised, iso_date
from rorolex.facts.ship import plain_value
from rorolex.results import published
from rorolex.results.assessment import Assessment, OwnChange, Question
from rorolex.results.changes import Alternative, Change, Stage
from rorolex.results.result import Result
from rorolex.wording import conclusions as cn
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.parts import Step
from rorolex.wording.argument.steps import argument, conclusion_step
from rorolex.wording.changes import alternative_text, cause_texts, change_line
from rorolex.wording.citations import cite_in
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import english_of
from rorolex.wording.questions import question_of
from rorolex.wording.reasons import worded_reasons
from rorolex.wording.reviews import objections, published_reviews
from rorolex.wording.ships import clash_text, day_reason


class AssessedAnswer(published.Answer):
    """An answer that keeps the assessment behind it, for its memo. That is no field, and so no part of the JSON."""

    assessment: Assessment | None = None


def answer_of(assessment: Assessment) -> published.Answer:
    """The assessment must have all the laws. Without an outlook, the answer has no trace either."""
    question, law, outlook = assessment.question, assessment.law, assessment.outlook
    answer = AssessedAnswer(
        on=assessment.day.isoformat(),
        on_reason=day_reason(assessment),
        ship=question.ship.to_dict(law.vocabulary),
        understood=list(question.ship.understood),
        presumed={fact.name.text: fact.presumed_value for fact in assessment.all_presumptions.facts},
        assumptions=list(dict.fromkeys(row.text for row in assessment.all_presumptions.dates)),
        readings=dict(question.readings),
        topic=question.topic,
        instruments={
            result.instrument.id: instrument_answer(result, outlook is not None, question.topic)
            for result in assessment.all_results
        },
        not_covered=list(assessment.not_held.states),
        notices=notices_of(assessment),
        knowledge_base=published.KnowledgeBaseStamp(law.digest, law.checked_to.isoformat()),
    )
    answer.assessment = assessment
    for unheld in assessment.not_held.named:
        citations = [published.Citation(unheld.address, None, None, unheld.address)] if unheld.address else []
        answer.notices.append(published.Notice(unheld.name.text, unheld.text, citations))
    if outlook:
        answer.argument = list(map(_published_step, [*conclusion_step(assessment), *argument(assessment)]))
        answer.reviews = published_reviews(assessment)
        answer.other_readings = [
            published.WordedReading(reading.name.text, value, reading.values[value], effects(changes))
            for reading, value, changes in outlook.other_readings
        ]
        if stage := outlook.next_change:
            answer.next_change = published.NextChange(iso_date(stage.first), cause_texts(stage), effects(stage.changes))
    return answer


def _published_step(step: Step) -> published.ArgumentStep:
    cited = dict.fromkeys((line.instrument, source.id) for line in step.every_line() for source in line.provisions)
    return published.ArgumentStep(step.heading, step.text, [published.ProvisionId(*pair) for pair in cited])


def verdicts_of(assessment: Assessment) -> published.Verdicts:
    verdicts = {result.instrument.id: _verdict(result) for result in assessment.results}
    return published.Verdicts(assessment.day.isoformat(), assessment.ship.to_dict(assessment.law.vocabulary), verdicts)


def _verdict(result: Result) -> published.Verdict:
    requirement = result.requirement
    return published.Verdict(
        status=result.published_status,
        in_scope=result.status.in_scope,
        text_held=result.text_held,
        version=result.version,
        provision=result.provisions[0].id if requirement and result.provisions else None,
        force=requirement.force if requirement else None,
        options=list(requirement.options) if requirement else [],
        standard=result.standard,
        missing=list(result.missing),
    )


def notices_of(assessment: Assessment) -> list[published.Notice]:
    return [
        *(published.Notice("input", warning, []) for warning in assessment.ship.warnings),
        *(published.Notice(caution.name.text, caution.text, []) for caution in assessment.cautions),
        *(published.Notice("rules_clash", clash_text(clash), []) for clash in assessment.clashes),
        *objections(assessment),
    ]


def instrument_answer(result: Result, traced: bool = False, topic: str | None = None) -> published.InstrumentAnswer:
    answer = published.InstrumentAnswer(
        title=vd.title_of(result),
        headline=vd.status_label(result),
        citations=vd.verdict_citations(result),
        text=vd.verdict_text(result),
        notices=cn.bar_notices(result),
        trace=trace_of(result) if traced else published.Trace(vd.version_text(result)),
        **vars(_verdict(result)),
    )
    if result.next_question:
        answer.question = question_of(result.next_question, result)
    if result.consolidated and not result.outcome:
        english = english_of(result.consolidated, result.law.vocabulary)
        for outcome in result.outcomes:
            conditions = [[condition_text(condition, english) for condition in way] for way in outcome.ways if traced]
            citations, text = cite_in(result, outcome.provisions), vd.outcome_clause(outcome, result.law.vocabulary)
            provision, options = citations[0].provision if citations else None, list(outcome.options)
            answer.outcomes.append(
                published.WordedOutcome(
                    outcome.published_status, provision, options, capitalised(text) + ".", conditions, citations
                )
            )
    cn.fill_in(answer, result.conclusions, result)
    if topic and result.consolidated:
        answer.topic = cn.fill_in(published.Conclusions(), result.topical, result)
    answer.notices += cn.caveat_notices(result)
    return answer


def trace_of(result: Result) -> published.Trace:
    ruled_out = [
        published.WordedRuledOut(
            provision.id, provision.summary, worded_reasons(reasons, result), cite_in(result, [provision])
        )
        for provision, reasons in result.ruled_out
    ]
    steps = worded_reasons(result.reasons, result)
    return published.Trace(vd.version_text(result), steps, ruled_out, list(cn.derivations(result)))


def effects(changes: Iterable[Change]) -> list[published.WordedEffect]:
    found = []
    for change in changes:
        (text, citations, instrument, *_), after = change_line(change), change.after
        provision = after.provisions[0].id if after.provisions else None
        found.append(published.WordedEffect(instrument, after.published_status, provision, text, list(citations)))
    return found


def timeline_of(question: Question, stages: list[Stage]) -> published.Timeline:
    periods = [
        published.Period(
            iso_date(stage.first),
            iso_date(stage.last) if stage.last else None,
            cause_texts(stage),
            effects(stage.changes),
            {name: instrument_answer(result) for name, result in stage.results.items()},
        )
        for stage in stages
    ]
    return published.Timeline(question.ship.to_dict(question.law.vocabulary), periods)


def what_if_of(question: Question, alternatives: list[Alternative]) -> published.WhatIf:
    changes = []
    for alternative in alternatives:
        fact, text = alternative.fact, alternative_text(alternative)
        value = plain_value(fact, alternative.value)
        changes.append(published.WordedChange(fact.name.text, value, text, effects(alternative.changes)))
    return published.WhatIf(question.day()[0].isoformat(), question.ship.to_dict(question.law.vocabulary), changes)


def own_change_of(change: OwnChange) -> published.WhatIf:
    """The effects are those of all the changed facts together."""
    from rorolex.wording.own_change import change_text, own_change_steps

    vocabulary, text = change.before.law.vocabulary, change_text(change)
    values, found = change.after.ship.to_dict(vocabulary), effects(change.changes)
    changes = [published.WordedChange(name, values.get(name, ""), text, found) for name in change.facts]
    steps = list(map(_published_step, own_change_steps(change)))
    return published.WhatIf(change.before.day.isoformat(), change.before.ship.to_dict(vocabulary), changes, steps)
