"""Sets the stored reviews against the rules as they are."""

from collections.abc import Iterable, Iterator
from datetime import date

from rorolex.common.derived import kept
from rorolex.common.spelling import fold
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.transposition import transposed
from rorolex.language.statements import SCOPE, STANDARD, TargetKind
from rorolex.results.result import Result
from rorolex.results.reviews import Review, ReviewState
from rorolex.reviews.basis import basis_of
from rorolex.reviews.store import StoredReviews


def _last_of_each_reviewer(reviews: Iterable[Review]) -> tuple[Review, ...]:
    return tuple({fold(review.by) or review.by: review for review in reviews}.values())


@kept
def state_of(held: StoredReviews, law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> ReviewState:
    reviews = held.by_provision.get((text.instrument, provision.id))
    if not reviews:
        return ReviewState(text, provision)
    basis, texts = basis_of(law, text, provision), law.instruments[text.instrument].consolidated_texts
    # The review of a later text, or of a draft that is not loaded, has not lapsed: it is about something else.
    acts = {earlier.made_by for earlier in texts[: texts.index(text) + 1]}
    history = tuple(review for review in reviews if review.basis == basis or review.text in acts)
    current = _last_of_each_reviewer(review for review in history if review.basis == basis)
    return ReviewState(text, provision, history, current, () if current else _last_of_each_reviewer(history), basis)


@kept
def by_weight(law: KnowledgeBase, text: ConsolidatedText) -> tuple[list[Provision], ...]:
    """The provisions that decide the scope or the standard, those with other rules, and the rest."""
    logic = (law.instruments[text.instrument].version(text.version) or text).logic
    deciding = {target for target in logic.rules if target in (SCOPE, STANDARD) or target.kind is TargetKind.UNHELD}
    deciding |= {used for target in deciding for used in logic.rests_on[target]}
    first = {bound.provision.id for target in deciding for bound in logic.rules[target] if not bound.provision.as_of}
    first |= {provision.id for provision, _, _ in text.incorporations}
    others = [provision for provision in text.provisions.values() if provision.id not in first]
    return (
        [provision for provision in text.provisions.values() if provision.id in first],
        [provision for provision in others if provision.treatment in ("encoded", "reported")],
        [provision for provision in others if provision.treatment not in ("encoded", "reported")],
    )


def provisions_behind(result: Result) -> Iterator[Provision]:
    """Those that decided something for this ship, or were tried and ruled out."""
    conclusions = (*result.conclusions, *result.topical, *result.possible_figures, *result.contingent)
    reasons = [*result.reasons, *(reason for conclusion in conclusions for reason in conclusion.reasons)]
    reasons += [reason for ruled_out in result.ruled_out for reason in ruled_out.reasons]
    yield from (provision for outcome in result.outcomes for provision in outcome.provisions)
    yield from (provision for conclusion in conclusions for provision in conclusion.provisions)
    yield from (provision for reason in reasons for provision in reason.provisions)
    yield from result.scope_provisions
    yield from (ruled_out.provision for ruled_out in result.ruled_out)


@kept
def state_in_answer(
    held: StoredReviews, law: KnowledgeBase, version: ConsolidatedText, provision: Provision, day: date
) -> ReviewState | None:
    """An earlier wording that a later text still applies is reviewed in its own version."""
    act, text = law.instruments[version.instrument], version
    if provision.as_of:
        titled = (name for name, other in law.summaries.items() if other.record.short_title == provision.as_of_title)
        text = law.instruments[next(titled, act.id)].version(provision.as_of) or version
    elif (amended := act.consolidated_on(day)) and amended.version == version.version:
        text = amended
    own = text.provisions.get(provision.id)
    return state_of(held, law, text, own) if own else None


@kept
def originals_of(
    law: KnowledgeBase, text: ConsolidatedText, provision: Provision
) -> list[tuple[ConsolidatedText, Provision]]:
    """The provisions of other laws from which it takes its rules, however remotely."""
    found = []
    if provision.borrowed:
        for source, original in transposed(law, text, provision):
            found += [(source, original), *originals_of(law, source, original)]
    for original in provision.followed:
        holders = (held for name, _ in provision.transposes for held in law.instruments[name.text].consolidated_texts)
        if holder := next((held for held in holders if held.provisions.get(original.id) is original), None):
            found += [(holder, original), *originals_of(law, holder, original)]
    return found
