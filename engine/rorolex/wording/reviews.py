"""What is said of an office's reviews: of one provision, and of those on which an answer rests."""

from collections.abc import Iterable, Iterator, Sequence

from rorolex.common.formats import counted, listed, long_date, printable
from rorolex.corpus.citations import cite as name_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.results.assessment import Assessment
from rorolex.results.published import Notice, PublishedReview, ReviewedProvision
from rorolex.results.reviews import AddedReviews, Review, ReviewState
from rorolex.reviews.states import originals_of, provisions_behind, state_in_answer, state_of
from rorolex.reviews.store import recently_stored, stored
from rorolex.wording.argument import steps
from rorolex.wording.citations import Line, cite, cited
from rorolex.wording.rules import rule_texts

NO_SIGNATURE = "A review is an office's own record, not a digital signature."
GROUPS = (
    "Provisions that decide the scope or the standard",
    "Provisions with other rules",
    "Provisions without a rule",
)
STATUS_LABELS = {"agreed": "agreed", "objected": "objected to", "lapsed": "lapsed", "none": "not reviewed"}


def tally(statuses: Sequence[str]) -> str:
    if set(statuses) == {"none"}:
        return f"{counted(len(statuses), 'provision')}, none reviewed."
    counts = (f"{statuses.count(status)} {label}" for status, label in STATUS_LABELS.items() if status in statuses)
    return f"{counted(len(statuses), 'provision')}: {listed(counts)}."


def _who_and_when(review: Review) -> str:
    return f"{printable(review.by)} {review.review} on {long_date(review.date)}"


def _with_note(text: str, review: Review) -> str:
    return f"{text}: “{printable(review.note)}”" if review.note else f"{text}."


def _rule_named(law: KnowledgeBase, state: ReviewState, key: str) -> str:
    """A key of `Basis.rests_on`, as a citation. What is no longer held keeps its id."""
    name, _, version = key.partition("@")
    instrument, _, identifier = name.partition(":")
    if instrument not in law.instruments:
        return printable(key)
    act, is_own = law.instruments[instrument], instrument == state.text.instrument
    citation = name_of(identifier, (state.text if is_own else act.consolidated_texts[-1]).citations) or identifier
    return f"{'' if is_own else act.nickname + ', '}{citation}" + (f" (version {version})" if version else "")


def changes(law: KnowledgeBase, state: ReviewState, review: Review) -> Iterator[str]:
    then, now = review.basis, state.basis or review.basis
    if then.summary != now.summary:
        yield f"The summary has changed. It was: “{printable(then.summary)}”"
    if then.rule != now.rule:
        old, new = review.rule_in_english, rule_texts(law, state.text, state.provision)
        yield "The rule has changed."
        yield from (f"Taken out: “{printable(sentence)}”" for sentence in old if sentence not in new)
        yield from (f"Put in: “{sentence}”" for sentence in new if sentence not in old)
    if then.passage != now.passage:
        yield "The passage of the official text that it was read from has changed."
    changed = [key for key in then.rests_on | now.rests_on if then.rests_on.get(key) != now.rests_on.get(key)]
    for keys, words in (
        ([key for key in changed if key in then.rests_on and key in now.rests_on], "It rests on a changed rule in"),
        ([key for key in changed if key not in then.rests_on], "It now also rests on"),
        ([key for key in changed if key not in now.rests_on], "It no longer rests on"),
    ):
        names = [_rule_named(law, state, key) for key in keys]
        if names:
            yield f"{words} {listed(names if len(names) < 7 else [*names[:5], f'{len(names) - 5} more'])}."


def review_text(law: KnowledgeBase, state: ReviewState, review: Review) -> str:
    text = _with_note(_who_and_when(review), review)
    return " ".join([text, "That has lapsed.", *changes(law, state, review)]) if review.basis != state.basis else text


def standing_texts(law: KnowledgeBase, state: ReviewState) -> list[str]:
    return [review_text(law, state, review) for review in state.current or state.lapsed]


def published_state(law: KnowledgeBase, state: ReviewState) -> ReviewedProvision:
    def published(review: Review) -> PublishedReview:
        changed = list(changes(law, state, review))
        return PublishedReview(review.review, review.by, review.date.isoformat(), review.note, changed)

    text, provision, standing = state.text, state.provision, state.current or state.lapsed
    earlier = [published(review) for review in state.history if review not in standing]
    named = text.instrument, text.version, provision.id, provision.citation
    return ReviewedProvision(*named, state.status, list(map(published, standing)), earlier)


def _argued(asked: Assessment) -> Iterator[Line]:
    if asked.outlook:
        for step in (*steps.conclusion_step(asked), *steps.argument(asked)):
            yield from step.every_line()


def cited_states(asked: Assessment, lines: Iterable[Line] = ()) -> list[ReviewState]:
    """How each provision stands that the argument or these lines cite. Without any review there are none."""
    held = stored() if asked.outlook else recently_stored()
    if not held.by_provision:
        return []
    versions = {result.instrument.id: result.consolidated for result in asked.in_service.results}
    found = (
        state_in_answer(held, asked.law, version, provision, asked.in_service.day)
        for line in (*_argued(asked), *lines)
        if (version := versions.get(line.instrument))
        for provision in line.provisions
    )
    return list({(state.text, state.provision): state for state in found if state}.values())


def published_reviews(asked: Assessment) -> list[ReviewedProvision]:
    return [published_state(asked.law, state) for state in cited_states(asked) if state.status != "none"]


def objections(asked: Assessment) -> Iterator[Notice]:
    """An answer also rests on the provisions of other laws from which its own take their rules."""
    held, law, assessment = stored() if asked.outlook else recently_stored(), asked.law, asked.in_service
    for fault in held.damaged:
        yield Notice("reviews_unread", f"Some reviews cannot be read, and may be objections. {fault}", [])
    if not held.has_objections:
        return
    states = cited_states(asked) if asked.outlook else []
    for result in assessment.results:
        for provision in dict.fromkeys(provisions_behind(result)):
            assert result.consolidated
            if state := state_in_answer(held, law, result.consolidated, provision, assessment.day):
                states.append(state)
    states += [state_of(held, law, *source) for own in states for source in originals_of(law, own.text, own.provision)]
    objected = {id(review): (state, review) for state in reversed(states) for review in state.objections}
    for state, review in reversed(objected.values()):
        where = f"{_law_named(asked, state.text)}, {state.provision.citation}"
        text = _with_note(f"Objection to the encoding of {where}. {_who_and_when(review)}", review)
        if state.lapsed:
            text += " The encoding has changed since, and nobody has reviewed it again."
        yield Notice("objection", f"{text} This changes no result.", cite([state.provision], state.text, law))


def _law_named(asked: Assessment, text: ConsolidatedText) -> str:
    act = asked.law.instruments[text.instrument]
    governing = act.consolidated_on(asked.in_service.day)
    is_earlier = governing is None or governing.version != text.version
    return f"{act.nickname} (version {text.version})" if is_earlier else act.nickname


def review_lines(asked: Assessment, lines: Iterable[Line], *, briefly: bool) -> Iterator[Line]:
    """Who reviewed the cited provisions, and when. `briefly` only counts those that nobody did."""
    states, groups = cited_states(asked, lines), dict[str, list[ReviewState]]()
    for state in states:
        for review in state.current or state.lapsed:
            label = _who_and_when(review) + (", but that has lapsed" if state.lapsed else "")
            groups.setdefault(label, []).append(state)
    yield from (Line(f"{label}: {_citations(asked, members)}.") for label, members in groups.items())
    unreviewed = [state for state in states if state.status == "none"]
    if unreviewed and not briefly:
        yield Line(f"Not reviewed: {_citations(asked, unreviewed)}.")
    elif unreviewed and groups:
        yield Line(f"Not reviewed: {len(unreviewed)} of the {len(states)} provisions that the explanation cites.")


def _citations(asked: Assessment, states: list[ReviewState]) -> str:
    names = []
    for text in dict.fromkeys(state.text for state in states):
        own = {state.provision for state in states if state.text is text}
        in_order = (provision for provision in text.provisions.values() if provision in own)
        names.append(f"{_law_named(asked, text)}, {cited(cite(in_order, text, asked.law))}")
    return ". ".join(names)


def added_text(result: AddedReviews) -> str:
    text = f"{counted(result.added, 'review')} recorded."
    if result.already_held:
        text += f" Already held: {result.already_held}."
    if result.refused:
        text += f" Refused: {counted(len({fault.fact for fault in result.refused}), 'row')}."
    return text
