"""The impact note for the figures that were changed on a provision's page, or for two versions."""

import io
import zipfile
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Literal
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response
from fastapi.responses import RedirectResponse

from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.reading import read_on
from rorolex.publication import audits
from rorolex.reports.conformity.impact_note import impact_note, write_impact_note
from rorolex.results.published_law import VersionDiff
from rorolex.web.fleets import HeldSheet
from rorolex.web.responses import Law, download, page
from rorolex.web.uploads import Upload, upload_if_any

router = APIRouter(prefix="/impact", include_in_schema=False)
Texts = Annotated[list[str], Query(default_factory=list)]


@dataclass
class _Asked:
    """Each figure comes as three fields in turn: its provision, what it was, and what it is to be."""

    request: Request
    part: Texts
    old: Texts
    new: Texts
    version: Texts
    instrument: str
    start: str = ""
    ships: str = ""  # the key of an uploaded list

    def __post_init__(self) -> None:
        fields = zip(self.part, self.old, self.new, strict=False)
        self.changed = [(part, old, new.strip()) for part, old, new in fields if new.strip() not in ("", old)]
        self.changes = [f"{part}: {old} to {new}" for part, old, new in self.changed]
        if not (self.changes or self.version):
            raise InputError(Fault("draft", "nothing was changed. Go back, and type a new figure or date in a field."))

    @property
    def first_day(self) -> date | None:
        return read_on(self.start or None)

    @property
    def sheet(self) -> HeldSheet | None:
        sheet: HeldSheet | None = self.request.app.state.shelf.get(self.ships)
        if self.ships and sheet is None:
            raise HTTPException(404, "This list is no longer held, since nothing is kept on disk. Upload it again.")
        return sheet

    def query(self, ships: str) -> str:
        fields = [pair for changed in self.changed for pair in zip(("part", "old", "new"), changed, strict=True)]
        fields += [("instrument", self.instrument), *(("version", label) for label in self.version)]
        return urlencode([(name, value) for name, value in (*fields, ("start", self.start), ("ships", ships)) if value])

    def diff(self, law: KnowledgeBase) -> VersionDiff:
        audit = self.sheet.audit(law) if self.sheet else None
        return audits.diff_asked(law, self.instrument, self.version, self.changes, self.first_day, None, {}, audit)


Asked = Annotated[_Asked, Depends()]


@router.get("")
def note(asked: Asked, law: Law) -> Response:
    return page("impact", law, asked=asked, document=impact_note(asked.diff(law), law))


@router.post("")
@router.post("/note.{form}")
def add_list(asked: Asked, file: Annotated[Upload | None, Depends(upload_if_any)], law: Law) -> Response:
    """The page and its downloads all take the list that is chosen, or else the one that was counted."""
    address = asked.request.url.path
    if file is None:
        return RedirectResponse(f"{address}?{asked.query(asked.ships)}", 303)
    sheet = HeldSheet(file.name, file.content)
    key = asked.request.app.state.shelf.put(sheet)
    try:
        sheet.audit(law)
    except InputError:
        return RedirectResponse(f"/audit/{key}", 303)  # that page lets the user say what the columns mean
    return RedirectResponse(f"{address}?{asked.query(key)}", 303)


@router.get("/note.{form}")
def note_file(form: Literal["docx", "xlsx"], asked: Asked, law: Law) -> Response:
    return download(write_impact_note(asked.diff(law), law, form), "impact note", form)


@router.get("/draft.zip")
def rules_folder(asked: Asked, law: Law) -> Response:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as folder:
        for name, text in audits.drafted(law, asked.instrument, asked.changes, asked.first_day).files.items():
            folder.writestr(f"draft/{name}", text)
    return download(buffer.getvalue(), "draft", "zip")
