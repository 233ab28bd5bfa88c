"""Lists an instrument's reviews, and records new ones."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from typing import Literal

from rorolex.audit.provisions import find_provisions, text_on
from rorolex.audit.thresholds import thresholds_of
from rorolex.common.formats import listed, printable
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.errors import Fault, InputError, quoted
from rorolex.reports.checklist import ChecklistRow, checklist
from rorolex.results.published import ReviewedProvision
from rorolex.results.reviews import AddedReviews, ListedProvision, Review, ReviewList, ReviewState
from rorolex.reviews import store
from rorolex.reviews.basis import basis_of, fingerprint_of
from rorolex.reviews.states import by_weight, state_of
from rorolex.sheets.checklist import filled_rows
from rorolex.sources.store import links
from rorolex.wording.annotations import threshold_texts
from rorolex.wording.provisions import day_notes
from rorolex.wording.reviews import GROUPS, published_state
from rorolex.wording.rules import rule_texts

LONGEST_NAME, LONGEST_NOTE = 100, 4000


def states_of(law: KnowledgeBase, text: ConsolidatedText) -> dict[str, list[ReviewState]]:
    held, groups = store.stored(), zip(GROUPS, by_weight(law, text), strict=True)
    return {title: [state_of(held, law, text, provision) for provision in group] for title, group in groups if group}


def review_list(law: KnowledgeBase, instrument: str, asked: date) -> ReviewList:
    act = law.instrument(instrument)
    text, day = text_on(act, asked)
    provisions = [
        ListedProvision(**vars(published_state(law, state)), fingerprint=fingerprint_of(law, text, state.provision))
        for group in states_of(law, text).values()
        for state in group
    ]
    title, notes = act.title_of(act.version(text.version)), day_notes(law, text, asked)
    return ReviewList(instrument, title, day.isoformat(), notes, provisions, store.stored().damaged)


def row_of(law: KnowledgeBase, state: ReviewState) -> ChecklistRow:
    """All that a reviewer is shown of one provision."""
    text, provision = state.text, state.provision
    version = law.version_of(text)
    examples = [threshold_texts(law, version, threshold) for threshold in thresholds_of(law, version, provision)]
    link = links(law).get(provision.wording)
    rules, fingerprint = rule_texts(law, text, provision), fingerprint_of(law, text, provision)
    return ChecklistRow(state, link if link and link.wording else None, rules, examples, fingerprint)


def write_checklist(law: KnowledgeBase, instrument: str, asked: date) -> bytes:
    text, _ = text_on(law.instrument(instrument), asked)
    rows = [row_of(law, state) for group in states_of(law, text).values() for state in group]
    return checklist(law, review_list(law, instrument, asked), rows)


def provision_named(law: KnowledgeBase, name: str, asked: date) -> tuple[ConsolidatedText, Provision]:
    instrument, colon, wanted = (part.strip() for part in name.partition(":"))
    if not (colon and wanted):
        raise InputError(Fault("provision", f"{quoted(name)} needs an instrument, a colon and a provision's id."))
    text, day = text_on(law.instrument(instrument), asked)
    holder, found = find_provisions(law, wanted, day, instrument)
    if holder is not text:
        raise InputError(Fault(wanted, f"is not in the text of {day}. Ask about a day on which it governs."))
    exact = [provision for provision in found if wanted in (provision.id, provision.citation)] or found
    if exact[1:]:
        raise InputError(Fault(wanted, f"is reviewed in parts: {listed(provision.id for provision in exact)}."))
    return text, exact[0]


def provision_read(law: KnowledgeBase, fingerprint: str) -> tuple[ConsolidatedText, Provision]:
    """The provision that a form or a checklist showed, if it still is as it was shown."""
    name, _, rest = fingerprint.partition(":")
    if name in law.instruments:
        for text in law.instruments[name].consolidated_texts:
            provision = text.provisions.get(rest.partition(" ")[0])
            if provision and fingerprint_of(law, text, provision) == fingerprint:
                return text, provision
    cause = "this was made from other rules than those now loaded, or was altered. Read the provision again."
    raise InputError(Fault("fingerprint", cause))


def new_review(
    law: KnowledgeBase, read: tuple[ConsolidatedText, Provision], by: str, objects: bool, note: str, day: date | None
) -> Review:
    by, note, faults = " ".join(printable(by).split()), " ".join(printable(note).split()), []
    if not 0 < len(by) <= LONGEST_NAME:
        faults.append(Fault("name", f"give the reviewer's name, in at most {LONGEST_NAME} characters."))
    if objects and not note:
        faults.append(Fault("note", "an objection must say what is wrong."))
    if len(note) > LONGEST_NOTE:
        faults.append(Fault("note", f"it may have at most {LONGEST_NOTE:,} characters."))
    if day and day > date.today() + timedelta(1):  # a colleague's time zone may be ahead
        faults.append(Fault("date", f"{day} has not come yet."))
    if faults:
        raise InputError(*faults)
    (text, provision), now = read, datetime.now(UTC).isoformat(timespec="microseconds")
    verdict: Literal["agreed", "objected"] = "objected" if objects else "agreed"
    encoding = rule_texts(law, text, provision), basis_of(law, text, provision)
    return Review(text.instrument, provision.id, text.made_by, verdict, by, day or date.today(), note, now, *encoding)


def sign(
    law: KnowledgeBase, read: tuple[ConsolidatedText, Provision], by: str, objection: str | None, note: str = ""
) -> ReviewedProvision:
    if objection is not None:
        note = f"{objection} {note}" if objection.strip() else ""
    store.keep(new_review(law, read, by, objection is not None, note, None))
    return published_state(law, state_of(store.stored(), law, *read))


def add(law: KnowledgeBase, name: str, content: bytes) -> AddedReviews:
    """Takes a checklist or a file of saved reviews. A bad row is refused, and the others are still recorded."""
    result = AddedReviews()
    is_saved = content.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"{")

    def key(review: Review) -> tuple[str, str]:
        """A checklist does not say at which moment a review was made."""
        return store.identity(review), review.recorded if is_saved else ""

    held = set(map(key, store.stored().all()))
    for review in store.parse(name, content) if is_saved else _from_checklist(law, name, content, result.refused):
        if key(review) in held:
            result.already_held += 1
        else:
            store.keep(review)
            held.add(key(review))
            result.added += 1
    return result


def _from_checklist(law: KnowledgeBase, name: str, content: bytes, refused: list[Fault]) -> Iterator[Review]:
    for row in filled_rows(name, content):
        try:
            objects, day = row.decision()
            yield new_review(law, provision_read(law, row.fingerprint), row.by, objects, row.note, day)
        except InputError as error:
            refused += [Fault(f"{name}, {row.place}", str(fault)) for fault in error.faults]
