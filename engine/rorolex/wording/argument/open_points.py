"""What an answer leaves open: the questions to put, the points to confirm, and what could change it."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.corpus.place_sets import Accession
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Assessment
from rorolex.results.changes import Commencement
from rorolex.results.conclusions import Conclusion
from rorolex.results.outcomes import NextQuestion, Outcome, Reply, Status
from rorolex.results.result import Result
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.conclusion import adds_nothing, not_covering, separate_laws
from rorolex.wording.argument.parts import PAST, Step, Tense, contingency, deciding_provisions, sentence, tense_of
from rorolex.wording.changes import cause_texts, changes_in_prose
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.conclusions import caveat_text, label_of
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import english_of
from rorolex.wording.questions import asked_text, question_of, reply_provisions, use_of

ON_SOURCES = "Notes on the sources"
MOST_RESULTS = 2  # More alternatives than this no longer read as a sentence.
MOST_REPLIES = 12  # A larger tree is cut, and its deepest questions are only named.
_MESSAGES = (TargetKind.NOTICE, TargetKind.WARNING, TargetKind.GAP)
_WITHOUT_STANDARD = {
    Status.GAP: "no provision sets a standard",
    Status.NOT_HELD: "the text that would decide is not held",
    Status.NOT_APPLICABLE: "the ship is outside this law",
}
_SAID_ELSEWHERE = ("beyond_checked_date", "other_law_not_held")  # in the stamp, and as the verdict


def asking(assessment: Assessment) -> list[Result]:
    """The open laws whose questions are put. A later one has none if its fact is asked already, or changes nothing."""
    lead, found, asked = assessment.shown[0], [], set[str]()
    for result in assessment.shown:
        question = result.next_question
        if not question or question.fact.name.text in asked:
            continue
        if result is lead or not (result.repeats_parent or adds_nothing(lead, result)):
            found.append(result)
            asked.update(question.facts)
    return found


def questions(assessment: Assessment, tense: Tense) -> Iterator[ListItem]:
    """Each open answer as a small tree: a question, and under each reply one standard or the next question."""
    lead = assessment.shown[0]
    for result in asking(assessment):
        question = result.next_question
        assert question
        law = "" if result is lead else f"Separately, for {result.instrument.name_in_sentence}: "
        where = f" This is usually found in {question.fact.found_in}." if question.fact.found_in else ""
        yield ListItem(Line(law + asked_text(question, result) + where), "question")
        for deepest in (5, 4, 3, 2, 1) if result is lead else (2, 1):
            replies = list(_Tree(result, lead, tense, deepest, {}).replies(question, 1))
            if len(replies) <= MOST_REPLIES:
                break
        yield from replies


class _Tree(NamedTuple):
    result: Result
    lead: Result
    tense: Tense
    deepest: int
    branches: dict[Hashable, str]  # the questions under each first reply, so that a twin can refer to it

    def replies(self, question: NextQuestion, depth: int) -> Iterator[ListItem]:
        result = self.result
        for reply, worded in zip(question.replies, question_of(question, result).replies, strict=True):
            given = None
            # Only the first question can be answered at once, since the others presuppose a reply.
            if depth == 1 and worded.value is not None:
                given = question.fact.name.text, ships.typed(worded.value)
            if twin := self.branches.get(_shape(reply.then)):
                yield ListItem(Line(f"Go on as under “{twin}”."), "reply", depth, worded.label, given)
            elif reply.then and depth < self.deepest:
                if depth == 1 and worded.label not in ("Yes", "No"):
                    self.branches[_shape(reply.then)] = worded.label
                yield ListItem(Line(asked_text(reply.then, result)), "reply", depth, worded.label, given)
                yield from self.replies(reply.then, depth + 1)
            else:
                text = self._settled(reply) if reply.settles else worded.text
                line = sentence(text, result, reply_provisions(reply, result))
                yield ListItem(line, "reply", depth, worded.label, given)

    def _settled(self, reply: Reply) -> str:
        result, lead, tense, *_ = self
        clause, options = reply_clause(reply, result, tense), reply.outcomes[0].options
        if result is lead or not reply.outcomes[0].reaches_ship:
            return capitalised(clause) + "."
        text = f"Under that law alone, {clause}"
        adds_test = len(options) == 1 and result.law.vocabulary.standards[options[0]].test
        if (
            adds_test
            and lead.status in (Status.APPLIES, Status.STANDARD_OPEN)
            and (lacking := _rivals(lead, options[0]))
        ):
            text += f"; {vd.standards_text(lacking, result.law.vocabulary)} {tense.does} not spare it that"
        return text + "."


def _shape(question: NextQuestion | None) -> Hashable:
    """Equal for two questions with the same replies, which lead to the same outcomes."""
    if question is None:
        return None
    return tuple(
        (reply.condition, frozenset(outcome.substance for outcome in reply.outcomes), _shape(reply.then))
        for reply in question.replies
    )


def reply_clause(reply: Reply, result: Result, tense: Tense) -> str:
    """What follows from a reply that settles the verdict."""
    outcome, vocabulary = reply.outcomes[0], result.law.vocabulary
    if outcome.status is Status.NOT_APPLICABLE:
        return f"the ship {tense.is_} outside {result.instrument.name_in_sentence}"
    clause = vd.outcome_clause(outcome, vocabulary, None, tense.must, tense.may)
    deciding = set(reply_provisions(reply, result))
    for figure in result.possible_figures:
        lies_ahead = figure.is_date and figure.span and figure.span.high >= result.day
        if lies_ahead and deciding and deciding.issubset(figure.provisions):
            clause += f" by the {in_sentence(label_of(figure, result))}"
    return clause


def by_reply(result: Result, lead: Result, tense: Tense) -> Iterator[Line]:
    """A later law that is open, as far as its own first question goes. Its dates may differ from the leading law's."""
    assert result.consolidated
    vocabulary, replies = result.law.vocabulary, result.next_question.replies if result.next_question else ()
    if not any(reply.settles for reply in replies):
        yield sentence(capitalised(_one_of(result.outcomes, result, tense)) + ".", result, deciding_provisions(result))
        return
    english = english_of(result.consolidated, vocabulary)
    for reply in replies:
        case = f"If {condition_text(reply.condition, english)}"
        if len(replies) == 2 and reply is replies[1]:
            case = "Otherwise"
        if reply.settles:
            clause = reply_clause(reply, result, tense)
        elif lead.next_question and _shape(reply.then) in [_shape(other.then) for other in lead.next_question.replies]:
            clause = "the further questions above lead to the same results"
        else:
            clause = _one_of(reply.outcomes, result, tense)
        reached = {provision for outcome in reply.outcomes for provision in outcome.provisions}
        yield sentence(
            f"{case}, {clause}.", result, (source for source in deciding_provisions(result) if source in reached)
        )
    if any(reply.settles and reply.outcomes[0].status is Status.GAP for reply in replies):
        gaps = (message for message in result.contingent if message.target.kind is TargetKind.GAP)
        yield from (sentence(label_of(message, result), result, message.provisions) for message in gaps)


def _one_of(outcomes: Sequence[Outcome], result: Result, tense: Tense) -> str:
    """The results that remain possible, without the questions between them."""
    vocabulary, verbs = result.law.vocabulary, (tense.must, tense.may)
    clauses = [vd.outcome_clause(outcome, vocabulary, None, *verbs) for outcome in outcomes if outcome.requirement]
    clauses += [text for status, text in _WITHOUT_STANDARD.items() if any(case.status is status for case in outcomes)]
    if len(set(clauses)) > MOST_RESULTS:
        lacking = ", of which some are not held" if _may_be_unheld(outcomes) else ""
        return f"the standard turns on further facts, under the provisions cited{lacking}"
    return f"depending on further facts, {'; or '.join(dict.fromkeys(clauses))}"


def _may_be_unheld(outcomes: Iterable[Outcome]) -> bool:
    return any(outcome.status is Status.NOT_HELD for outcome in outcomes)


def steps(assessment: Assessment) -> Iterator[Step]:
    yield Step("To confirm", points=[*to_confirm(assessment)])
    yield Step("Still open", points=[*needed(assessment), *not_held(assessment)])
    yield Step("Notes", points=list(notes(assessment, on_sources=False)))
    yield Step("What would change this", points=list(outlook(assessment)))
    yield Step(ON_SOURCES, points=list(notes(assessment, on_sources=True)))


def reservation(assessment: Assessment) -> str:
    """What the conclusion depends on, for a reader who reads no further. Empty if it depends on nothing."""
    readings = assessment.outlook.other_readings if assessment.outlook else ()
    found = {
        "the presumptions": any(presumed(assessment)),
        "the national differences": any(result.departures for result in assessment.shown if result.status.may_reach),
        "the points to confirm": any(to_confirm(assessment)),
        "a contested reading": any(
            change.of_verdict and change.before.concerns_ship for *_, changes in readings for change in changes
        ),
        "the law that is not held": any(not_held(assessment))
        or any(not result.text_held or _may_be_unheld(result.outcomes) for result in assessment.shown),
    }
    named = [name for name, is_present in found.items() if is_present]
    return f"This conclusion is subject to what is said below of {listed(named)}." if named else ""


def to_confirm(assessment: Assessment) -> Iterator[ListItem]:
    """The points that the texts leave open, for the lawyer."""
    lead, vocabulary = assessment.shown[0], assessment.law.vocabulary
    for other in separate_laws(assessment):
        # What may displace a standard does not displace a State's own law that has adopted it.
        if other.status is Status.APPLIES and len(other.standards) == 1 and not other.instrument.record.jurisdiction:
            standard, lacking = vocabulary.standards[other.standards[0]], _rivals(lead, other.standards[0])
            if standard.unless and lacking and lead.status.in_scope:
                text = f"No text held lets {vd.standards_text(lacking, vocabulary)} stand in for {standard.label}."
                yield ListItem(Line(f"{text} That would be otherwise if {standard.unless}."), "alert")
    for text, result, message in messages(assessment.shown):
        if message and _is_urgent(message):
            yield ListItem(sentence(text, result, message.provisions, named=True), "alert")
    for message in lead.contingent:
        if message.effect.to_confirm:
            text = f"{contingency(message, lead, tense_of(assessment))}: {label_of(message, lead)}"
            yield ListItem(sentence(text, lead, message.provisions, named=True), "alert")


def _rivals(lead: Result, demanded: str) -> list[str]:
    """The leading law's standards that neither include the one demanded nor are a mere part of it."""
    return [name for name in not_covering(lead, demanded) if not lead.law.vocabulary.includes(demanded, name)]


def presumed(assessment: Assessment) -> Iterator[ListItem]:
    """The presumptions that the answer really rests on. Each names its fact, so that a page can lead to its field."""
    facts = assessment.outlook.decisive_presumptions if assessment.outlook else assessment.presumptions.facts
    yield from (ListItem(Line(ships.presumption_text(fact)), field=fact.name.text) for fact in facts)
    if assessment.shown[0].status.may_reach:
        yield from (ListItem(Line(text)) for text in dict.fromkeys(row.text for row in assessment.presumptions.dates))


def needed(assessment: Assessment) -> Iterator[ListItem]:
    """The facts that only a figure or a date waits for. The verdicts have put their own questions."""
    if assessment.outlook is None or assessment.question.topic:
        return
    asked = {name for result in asking(assessment) if result.next_question for name in result.next_question.facts}
    by_use: dict[str, list[str]] = {}
    for need in assessment.outlook.needs:
        if need.conclusions and need.fact.name.text not in asked:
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


def notes(assessment: Assessment, *, on_sources: bool) -> Iterator[ListItem]:
    """A later law that does not reach the ship has its warnings in its own step."""
    for text, result, message in messages(assessment.shown):
        if _is_on_sources(message, result) != on_sources:
            continue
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


def _is_on_sources(message: Conclusion | None, result: Result) -> bool:
    """Whether a note says what is held of a text, rather than what holds for this ship."""
    if message is None or result.consolidated is None:
        return True
    return message.provisions[0].treatment == "not_held" or not result.consolidated.logic.facts[message.target]


def _is_urgent(message: Conclusion) -> bool:
    return message.effect.to_confirm or message.target.kind is TargetKind.GAP


def outlook(assessment: Assessment) -> Iterator[ListItem]:
    """What would change the answer without any change to the ship: time, or a reading with another value."""
    if assessment.outlook is None:
        return
    stage = assessment.outlook.next_change
    # A date for compliance has been given with the standard.
    changes = tuple(change for change in stage.changes if not change.reached) if stage else ()
    if stage and (prose := changes_in_prose(changes, "would" if tense_of(assessment) is PAST else "will")):
        # Where a text that is held merely begins or ends, the law does not change.
        causes = tuple(cause for cause in stage.causes if not isinstance(cause, Commencement) or cause.is_known)
        plain = (
            cause._replace(reasons=()) if isinstance(cause, Accession) else cause for cause in causes or stage.causes
        )
        why = "; ".join(cause_texts(stage._replace(causes=tuple(plain))))
        yield ListItem(Line(f"From {long_date(stage.first)} ({why}), {prose}"))
    for reading, value, changes in assessment.outlook.other_readings:
        if prose := changes_in_prose([change for change in changes if change.before.concerns_ship], "would"):
            text = f"{reading.question} On the reading that {reading.values[value]}, {prose}"
            yield ListItem(
                Line(text), field=f"reading-{reading.name.text}", given=("reading", f"{reading.name.text}={value}")
            )
