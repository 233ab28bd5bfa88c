"""The page on which the user downloads, attaches and removes copies of the official texts."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

from fastapi import APIRouter, Depends, Form, Request, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import UploadFile

from rorolex.common.formats import printable
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.sources import store
from rorolex.sources.catalogue import lacking, offers
from rorolex.sources.languages import EU_LANGUAGES
from rorolex.web.responses import Law, page
from rorolex.web.uploads import read_form
from rorolex.wording import sources as wording

if TYPE_CHECKING:
    from rorolex.sources.fetching import Fetched

router = APIRouter(include_in_schema=False)


async def _files(request: Request) -> list[tuple[str, bytes]]:
    form = await read_form(request, store.MAX_FILES)
    files = [file for file in form.getlist("file") if isinstance(file, UploadFile)]
    return [(printable(file.filename)[-200:], await file.read()) for file in files if file.filename]


def _sources_page(
    law: KnowledgeBase,
    status: int = 200,
    faults: Sequence[Fault] = (),
    fetched: Sequence["Fetched"] = (),
    attachments: Sequence[store.Attachment] = (),
) -> Response:
    copies, language = store.attached(law), store.reading_language()
    wanted = lacking(offers(law, language), copies)
    return page(
        "official_texts",
        law,
        status,
        copies=copies,
        language=language,
        languages=sorted(EU_LANGUAGES, key=wording.language_name),
        downloads=[offer for offer in wanted if offer.download],
        wanted=wanted,
        quotes_scans=store.quotes_scans(),
        faults=faults,
        fetched=fetched,
        attachments=attachments,
        words=wording,
    )


@router.get("/sources")
def sources(law: Law) -> Response:
    return _sources_page(law)


@router.post("/sources")
def attach(files: Annotated[list[tuple[str, bytes]], Depends(_files)], law: Law) -> Response:
    faults = [] if files else [Fault("file", "choose a file or a folder first.")]
    attachments = []
    for name, content in files:
        try:
            attachments.append(store.attach(law, name, content))
        except InputError as error:
            faults += error.faults
    return _sources_page(law, 200 if attachments else 422, faults, attachments=attachments)


@router.post("/sources/language")
def choose_language(language: Annotated[str, Form()]) -> Response:
    store.choose_language(language)
    return RedirectResponse("/sources", 303)


@router.post("/sources/scans")
def choose_scans(quote: Annotated[bool, Form()]) -> Response:
    store.choose_scans(quote)
    return RedirectResponse("/sources", 303)


@router.post("/sources/fetch")
def fetch_texts(law: Law, language: Annotated[str, Form()]) -> Response:
    from rorolex.sources.fetching import fetch

    # Another language may need a publisher that the page did not name. It is left for the next page to name.
    copies = store.attached(law)
    named = {offer.host for offer in lacking(offers(law, store.reading_language()), copies) if offer.download}
    wanted = lacking(offers(law, store.choose_language(language)), copies)
    return _sources_page(law, fetched=list(fetch(law, [offer for offer in wanted if offer.host in named])))


@router.post("/sources/remove/{name}")
def remove(name: str) -> Response:
    store.detach(name)
    return RedirectResponse("/sources", 303)
