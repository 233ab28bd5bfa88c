"""What an answer leaves open: the questions to put, the points to confirm, and what could change it."""

from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised, in_sentence, long_date
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.outcomes import NextQuestion, Status
from rorolex.results.result import Result
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.conclusion import not_covering, separate_laws
from rorolex.wording.argument.parts import Step, Tense, deciding_provisions, sentence
from rorolex.wording.changes import cause_texts, changes_in_prose
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.conclusions import caveat_text, label_of
from rorolex.wording.questions import asked_text, question_of, reply_provisions, use_of

MOST_REPLIES = 10  # A larger tree is cut, and its deepest questions are only named.
_MESSAGES = (TargetKind.NOTICE, TargetKind.WARNING, TargetKind.GAP)
_SAID_ELSEWHERE = ("beyond_checked_date", "other_law_not_held")  # in the stamp, and as the verdict


def asking(assessment: Assessment) -> list[Result]:
    """The open laws whose questions are put. A law that turns on a fact already asked for has none of its own."""
    found, asked = [], set[str]()
    for result in assessment.shown:
        if result.next_question and result.next_question.fact.name.text not in asked and not result.repeats_parent:
            found.append(result)
            asked.update(result.next_question.facts)
    return found


def questions(assessment: Assessment, tense: Tense) -> Iterator[ListItem]:
    """Each open answer as a small tree: a question, and under each reply one standard or the next question."""
    for result in asking(assessment):
        question = result.next_question
        assert question
        lead = "" if result is assessment.shown[0] else f"Separately, for {result.instrument.name_in_sentence}: "
        where = f" This is usually found in {question.fact.found_in}." if question.fact.found_in else ""
        yield ListItem(Line(lead + asked_text(question, result) + where), "question")
        depth = (
            1 if lead else next(depth for depth in (4, 3, 2, 1) if depth == 1 or _size(question, depth) <= MOST_REPLIES)
        )
        under = "under that law alone, " if lead else ""
        yield from _replies(question, result, 1, depth, tense, under)


def _size(question: NextQuestion, depth: int) -> int:
    return sum(1 + (_size(reply.then, depth - 1) if reply.then and depth > 1 else 0) for reply in question.replies)


def _replies(
    question: NextQuestion, result: Result, depth: int, deepest: int, tense: Tense, under: str
) -> Iterator[ListItem]:
    for reply, worded in zip(question.replies, question_of(question, result).replies, strict=True):
        # Only the first question can be answered at once, since the others presuppose a reply.
        given = (
            (question.fact.name.text, ships.typed(worded.value)) if depth == 1 and worded.value is not None else None
        )
        if reply.then and depth < deepest:
            yield ListItem(Line(asked_text(reply.then, result)), "reply", depth, worded.label, given)
            yield from _replies(reply.then, result, depth + 1, deepest, tense, under)
            continue
        text = worded.text
        if reply.settles and reply.outcomes[0].requirement:
            clause = vd.outcome_clause(reply.outcomes[0], result.law.vocabulary, None, tense.must, tense.may)
            text = capitalised(f"{under}{clause}.")
        yield ListItem(sentence(text, result, reply_provisions(reply, result)), "reply", depth, worded.label, given)


def also_open(result: Result, lead: Result, tense: Tense) -> Line:
    """A later law that is open. Its own dates and conditions may differ from those of the questions shown."""
    facts = vd.fact_labels(
        result.next_question.facts if result.next_question else result.missing, result.law.vocabulary
    )
    text = f"Whether this law {tense.applies} turns on {facts}."
    if result.status.in_scope:
        text = f"This law {tense.applies} too. Which standard it sets turns on {facts}."
    return sentence(text, result, deciding_provisions(result))


def steps(assessment: Assessment) -> Iterator[Step]:
    yield Step("To confirm", points=[*to_confirm(assessment)])
    yield Step("Still open", points=[*needed(assessment), *not_held(assessment)])
    yield Step("Notes", points=list(notes(assessment)))
    yield Step("What would change this", points=list(outlook(assessment)))


def to_confirm(assessment: Assessment) -> Iterator[ListItem]:
    """The points that the texts leave open, for the lawyer."""
    lead, vocabulary = assessment.shown[0], assessment.law.vocabulary
    for other in separate_laws(assessment):
        if other.status is Status.APPLIES and len(other.standards) == 1 and (lacking := not_covering(lead, other)):
            standard = vocabulary.standards[other.standards[0]]
            if standard.unless and lead.requirement:
                text = f"No text held lets {vd.standards_text(lacking, vocabulary)} stand in for {standard.label}."
                yield ListItem(Line(f"{text} That would be otherwise if {standard.unless}."), "alert")
    for text, result, message in messages(assessment.shown):
        if message and _is_urgent(message):
            yield ListItem(sentence(text, result, message.provisions, named=True), "alert")


def presumed(assessment: Assessment) -> Iterator[ListItem]:
    """The presumptions that the answer really rests on. Each names its fact, so that a page can lead to its field."""
    facts = assessment.outlook.decisive_presumptions if assessment.outlook else assessment.presumptions.facts
    yield from (ListItem(Line(ships.presumption_text(fact)), field=fact.name.text) for fact in facts)
    if assessment.shown[0].status.may_reach:
        yield from (ListItem(Line(text)) for text in dict.fromkeys(row.text for row in assessment.presumptions.dates))


def needed(assessment: Assessment) -> Iterator[ListItem]:
    """The facts that only a figure or a date waits for. The verdicts have put their own questions."""
    asked = assessment.missing
    needs = (
        [need for need in assessment.outlook.needs if need.conclusions and need.fact.name.text not in asked]
        if assessment.outlook
        else []
    )
    by_use: dict[str, list[str]] = {}
    for need in needs if not assessment.question.topic else ():
        by_use.setdefault(use_of(need.conclusions[0][1]), []).append(need.fact.name.text)
    for use, names in by_use.items():
        text = f"{'Also needed' if asked else 'Needed'} for {use}: {vd.fact_labels(names, assessment.law.vocabulary)}."
        yield ListItem(Line(text), "question", wanted=tuple(names))


def not_held(assessment: Assessment) -> Iterator[ListItem]:
    yield from (ListItem(Line(text), "alert") for text in not_held_texts(assessment))


def not_held_texts(assessment: Assessment) -> list[str]:
    found = ships.not_held_texts(assessment.not_held)
    if not assessment.lacking_route:
        for fact in assessment.law.vocabulary.facts_of(kinds.PLACE):
            if not fact.is_optional and fact.name.text not in assessment.ship.facts:
                found.append(f"The {in_sentence(fact.label)} is not given, and its State's law may bind too.")
    return found


def notes(assessment: Assessment) -> Iterator[ListItem]:
    """A later law that does not reach the ship has its warnings in its own step."""
    for text, result, message in messages(assessment.shown):
        if message is None:
            yield ListItem(Line(text))
        elif not _is_urgent(message) and (result.status.may_reach or result is assessment.shown[0]):
            yield ListItem(sentence(text, result, message.provisions, named=True))


def messages(results: Iterable[Result]) -> Iterable[tuple[str, Result, Conclusion | None]]:
    """Each notice and caveat once, under the first law that gives it."""
    found: dict[str, tuple[str, Result, Conclusion | None]] = {}
    for result in results:
        for message in result.conclusions:
            if message.target.kind in _MESSAGES and message.consequence is not None:
                text = label_of(message, result)
                found.setdefault(text, (text, result, message))
        for caveat in result.caveats:
            if caveat.kind not in _SAID_ELSEWHERE:
                text = caveat_text(caveat)
                found.setdefault(text, (text, result, None))
    return found.values()


def _is_urgent(message: Conclusion) -> bool:
    return message.effect.to_confirm or message.target.kind is TargetKind.GAP


def outlook(assessment: Assessment) -> Iterator[ListItem]:
    """What would change the answer without any change to the ship: time, or a reading with another value."""
    if assessment.outlook is None:
        return
    stage = assessment.outlook.next_change
    # A date for compliance has been given with the standard.
    if stage and not all(change.reached for change in stage.changes):
        causes = "; ".join(cause_texts(stage))
        yield ListItem(Line(f"From {long_date(stage.first)} ({causes}), {changes_in_prose(stage.changes)}"))
    for reading, value, changes in assessment.outlook.other_readings:
        if felt := [change for change in changes if change.before.concerns_ship]:
            text = f"{reading.question} On the reading that {reading.values[value]}, {changes_in_prose(felt)}"
            yield ListItem(
                Line(text), field=f"reading-{reading.name.text}", given=("reading", f"{reading.name.text}={value}")
            )
