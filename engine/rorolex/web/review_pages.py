"""The pages on which a lawyer reviews the encoding."""

from collections.abc import Sequence
from datetime import date
from typing import Annotated, Any, Literal
from urllib.parse import urlencode

from fastapi import APIRouter, Form, Response
from fastapi.responses import RedirectResponse

from rorolex.audit.provisions import text_on
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.reading import read_on
from rorolex.publication import reviews
from rorolex.results.reviews import AddedReviews
from rorolex.reviews import store
from rorolex.reviews.states import state_of
from rorolex.web.responses import Law, download, page
from rorolex.web.uploads import Uploaded
from rorolex.wording import annotations
from rorolex.wording import reviews as words
from rorolex.wording.provisions import view_of

router = APIRouter(prefix="/review", include_in_schema=False)
Field = Annotated[str, Form()]


def _day(on: str) -> date:
    return read_on(on or None) or date.today()


def _query(**values: str) -> str:
    """The day and the reviewer's name go from page to page in the address."""
    given = {name: value for name, value in values.items() if value}
    return f"?{urlencode(given)}" if given else ""


def _page(name: str, law: KnowledgeBase, status: int = 200, **context: Any) -> Response:
    held = store.stored()
    return page(name, law, status, held=held, words=words, annotations=annotations, query=_query, **context)


def _overview(law: KnowledgeBase, added: AddedReviews | None = None, faults: Sequence[Fault] = ()) -> Response:
    held, statuses = store.stored(), {}
    for instrument in law.instruments.values():
        text, _ = text_on(instrument, date.today())
        statuses[instrument] = [state_of(held, law, text, provision).status for provision in text.provisions.values()]
    context = {"statuses": statuses, "added": added, "faults": faults, "folder": store.reviews_folder()}
    return _page("reviews", law, 422 if faults and not (added and added.added) else 200, **context)


@router.get("")
def overview(law: Law) -> Response:
    return _overview(law)


@router.post("")
def add(upload: Uploaded, law: Law) -> Response:
    try:
        added = reviews.add(law, upload.name, upload.content)
    except InputError as error:
        return _overview(law, None, error.faults)
    return _overview(law, added, added.refused)


@router.get("/reviews.json")
def save() -> Response:
    return download(store.as_file(store.stored().all()), f"reviews-{date.today()}", "json")


@router.get("/{instrument}.xlsx")
def checklist(instrument: str, law: Law, on: str = "") -> Response:
    return download(reviews.write_checklist(law, instrument, _day(on)), f"checklist-{instrument}", "xlsx")


def _next_unreviewed(law: KnowledgeBase, instrument: str, on: str, after: str = "") -> str:
    """Its address, or that of the list once none is left. The search goes on from a provision, then from the top."""
    groups = reviews.states_of(law, text_on(law.instrument(instrument), _day(on))[0])
    states = [state for group in groups.values() for state in group]
    start = next((index for index, state in enumerate(states) if state.provision.id == after), -1)
    others = (state for state in (*states[start + 1 :], *states[: max(start, 0)]) if not state.current)
    return next((f"/review/{instrument}/{state.provision.id}" for state in others), f"/review/{instrument}")


@router.get("/{instrument}")
def listing(instrument: str, law: Law, on: str = "", by: str = "") -> Response:
    found = reviews.review_list(law, instrument, _day(on))
    groups = reviews.states_of(law, text_on(law.instrument(instrument), _day(on))[0])
    onward = _next_unreviewed(law, instrument, on) + _query(on=on, by=by)
    return _page("review_list", law, listing=found, groups=groups, onward=onward, on=on, by=by)


def _form(
    law: KnowledgeBase, name: str, on: str, typed: dict[str, str], faults: Sequence[Fault] = (), recorded: str = ""
) -> Response:
    text, provision = reviews.provision_named(law, name, _day(on))
    last = state_of(store.stored(), law, text, text.provisions[recorded]) if recorded in text.provisions else None
    state = state_of(store.stored(), law, text, provision)
    onward = _next_unreviewed(law, text.instrument, on, provision.id) + _query(on=on, by=typed["by"])
    context = {"row": reviews.row_of(law, state), "view": view_of(law, {}, text, provision), "onward": onward}
    return _page("review_form", law, 422 if faults else 200, on=on, faults=faults, last=last, **context, **typed)


@router.get("/{instrument}/{provision}")
def form(instrument: str, provision: str, law: Law, on: str = "", by: str = "", recorded: str = "") -> Response:
    return _form(law, f"{instrument}:{provision}", on, {"by": by, "note": "", "decision": ""}, recorded=recorded)


@router.post("/{instrument}/{provision}")
def sign(
    instrument: str,
    provision: str,
    law: Law,
    decision: Annotated[Literal["agree", "object"], Form()],
    fingerprint: Field,
    by: Field = "",
    note: Field = "",
    on: str = "",
) -> Response:
    try:
        read = reviews.provision_read(law, fingerprint)
        store.keep(reviews.new_review(law, read, by, decision == "object", note, None))
    except InputError as error:
        return _form(law, f"{instrument}:{provision}", on, {"by": by, "note": note, "decision": decision}, error.faults)
    onward = _next_unreviewed(law, instrument, on, provision)
    return RedirectResponse(onward + _query(on=on, by=by, recorded=provision), 303)
