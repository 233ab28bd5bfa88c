"""Auditing a fleet: the upload, how it was read, the table and the workbook."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import PurePath
from typing import Annotated, Any
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from rorolex.common.countries import country_names
from rorolex.common.spelling import fold
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.headings import Meaning, meaning_of
from rorolex.facts.reading import read_ship
from rorolex.facts.values.dates import DateOrder
from rorolex.places.settling import read_settled
from rorolex.publication.fleets import Audit
from rorolex.reports.fleet.fill_in_sheet import template
from rorolex.reports.fleet.listing import ListedShip
from rorolex.reports.fleet.page import fleet_html
from rorolex.reports.fleet.verdicts import verdicts_workbook
from rorolex.reports.fleet.workbook import fleet_workbook
from rorolex.results.fleet import AssessedRow
from rorolex.sheets.fleet_list import Instructions
from rorolex.sheets.unknown_headings import UnknownHeadings
from rorolex.web.fleets import HeldSheet, table_of
from rorolex.web.responses import Law, download, page
from rorolex.web.uploads import Uploaded

router = APIRouter(prefix="/audit", include_in_schema=False)
PAGE_SHIPS = 200
MOST_JOINED = 4
DATE_ORDERS: dict[str, DateOrder] = {"day-first": "day-first", "month-first": "month-first"}
ORDERS: dict[str, Callable[[ListedShip], Any]] = {
    "standing": lambda ship: ship.status,
    "row": lambda ship: min(row.position for row in ship.rows),
    "ship": lambda ship: fold(ship.rows[0].title),
}


def _held(key: str, request: Request) -> HeldSheet:
    sheet: HeldSheet | None = request.app.state.shelf.get(key)
    if sheet is None:
        raise HTTPException(404, "This sheet is no longer held, since nothing is kept on disk. Upload it again.")
    return sheet


Held = Annotated[HeldSheet, Depends(_held)]


@router.get("")
def start(law: Law) -> Response:
    return page("upload", law)


@router.post("")
def upload(file: Uploaded, request: Request) -> Response:
    key = request.app.state.shelf.put(HeldSheet(file.name, file.content, on=file.fields.get("on", "")))
    return RedirectResponse(f"/audit/{key}", 303)


@router.get("/template.xlsx")
def empty_workbook(law: Law) -> Response:
    return download(template(law), "fleet template", "xlsx")


def _meanings(law: KnowledgeBase) -> dict[Meaning | None, tuple[str, str]]:
    """Everything a column can mean, each with a name that the reader knows and a label."""
    found: dict[Meaning | None, tuple[str, str]] = {None: ("ignore", "Ignore this column")}
    for name in law.main_facts():
        fact = law.vocabulary.facts[name]
        found[Meaning(name)] = name, fact.label
        ends = (*fact.first_port[:1], *fact.last_port[:1])
        countries = (pattern.replace("{}", end) for pattern in fact.port_countries[:1] for end in ends)
        for heading in (*fact.first_port[:1], *fact.other_ports[:1], *fact.last_port[:1], *countries):
            if part := meaning_of(heading, law.vocabulary):
                found[part] = heading, f"{fact.label}, {part.part}"
    return found


@router.get("/{key}")
async def results(
    key: str,
    sheet: Held,
    law: Law,
    request: Request,
    find: str = "",
    only: str = "",
    sort: str = "standing",
    start: int = 0,
) -> Response:
    context: dict[str, object] = {"key": key, "sheet": sheet, "meanings": _meanings(law), "countries": country_names()}
    job = sheet.job(law, table_of)
    try:
        table = await job.result(request)
    except UnknownHeadings as error:
        return page("unread", law, unknown=error, **context)
    except InputError as error:
        return page("unread", law, 422, unknown=None, faults=error.faults, **context)
    if table is None:
        return page("progress", law, job=job, is_download=False, **context)
    chosen = [ship for ship in table.audit.listing.ships() if _is_sought(ship, fold(find), only)]
    chosen.sort(key=ORDERS.get(sort.lstrip("-"), ORDERS["standing"]), reverse=sort.startswith("-"))
    start = max(0, min(start, len(chosen) - 1))
    view = {"find": find, "only": only, "sort": sort}
    context |= {"table": table, "audit": table.audit, "found": len(chosen), "view": view}
    context |= {"address": lambda **changes: f"/audit/{key}?{urlencode(view | changes)}#ships"}
    return page(
        "audit", law, listed_ships=chosen[start : start + PAGE_SHIPS], start=start, page_size=PAGE_SHIPS, **context
    )


def _is_sought(ship: ListedShip, words: str, only: str) -> bool:
    if only and only != ship.status.name.lower():
        return False
    texts = (f"{row.name} {row.number} {row.flag} {row.route} {' '.join(map(str, row.verdicts))}" for row in ship.rows)
    return not words or any(words in fold(text) for text in texts)


async def _fields(request: Request) -> list[tuple[str, str]]:
    return parse_qsl((await request.body()).decode("utf-8", "replace"), keep_blank_values=True)


def _changed(key: str, sheet: HeldSheet) -> Response:
    sheet.jobs = {}
    return RedirectResponse(f"/audit/{key}", 303)


@router.post("/{key}/facts")
async def state(key: str, sheet: Held, law: Law, request: Request) -> Response:
    """Each tick is a fact with its value. One more can be typed."""
    pairs = await _fields(request)
    facts: dict[str, object] = dict(tick.partition("=")[::2] for name, tick in pairs if name == "set")
    if (typed := dict(pairs)).get("value", "").strip():
        facts[typed.get("fact", "")] = typed["value"]
    read_ship(facts.items(), law.vocabulary, sheet.instructions.date_order)
    sheet.instructions = replace(sheet.instructions, facts=facts)
    return _changed(key, sheet)


@router.post("/{key}/places")
async def settle_place(key: str, sheet: Held, request: Request) -> Response:
    """A name is put in the country that was clicked or typed. Without one, what was said of it is taken back."""
    pairs = await _fields(request)
    name = dict(pairs).get("name", "")
    country = next((value for field, value in reversed(pairs) if field == "country" and value.strip()), "")
    places = {other: code for other, code in sheet.instructions.places.items() if other != name}
    sheet.instructions = replace(sheet.instructions, places=read_settled(places | ({name: country} if country else {})))
    return _changed(key, sheet)


@router.post("/{key}/join")
def join(key: str, sheet: Held, law: Law, file: Uploaded) -> Response:
    others = [*(other for other in sheet.others if other[0] != file.name), (file.name, file.content)]
    if len(others) > MOST_JOINED:
        raise InputError(Fault(file.name, f"at most {MOST_JOINED} lists can be joined here."))
    replace(sheet, others=others).audit(law)  # a list that is refused must leave the audit as it was
    sheet.others = others
    return _changed(key, sheet)


@router.post("/{key}/unjoin")
def unjoin(key: str, sheet: Held) -> Response:
    sheet.others = []
    return _changed(key, sheet)


@router.post("/{key}")
async def correct(key: str, sheet: Held, request: Request) -> Response:
    """Each column comes as three fields in turn: its heading, what it meant, and what it is to mean."""
    pairs = await _fields(request)
    fields = dict(pairs)
    headings, was, means = ([value for name, value in pairs if name == part] for part in ("heading", "was", "means"))
    changed = {heading: new for heading, old, new in zip(headings, was, means, strict=False) if heading and old != new}
    sheet.instructions = Instructions(
        ({} if "afresh" in fields else sheet.instructions.columns) | changed,
        sheet.instructions.facts,
        date_order=DATE_ORDERS.get(fields.get("date_order", "")),
        encoding=fields.get("encoding", "").strip() or None,
        sheet=fields.get("sheet", "").strip() or None,
        places=sheet.instructions.places,
    )
    sheet.on = fields.get("on", "").strip()
    return _changed(key, sheet)


def _workbook(audit: Audit, rows: Iterator[AssessedRow]) -> bytes:
    return fleet_workbook(audit, rows, in_memory=True)


def _verdicts(audit: Audit, rows: Iterator[AssessedRow]) -> bytes:
    return verdicts_workbook(audit, rows, in_memory=True)


def _report(audit: Audit, rows: Iterator[AssessedRow]) -> bytes:
    return fleet_html(audit, rows).encode("utf-8", "replace")


@router.get("/{key}/workbook.xlsx")
@router.get("/{key}/verdicts.xlsx")
@router.get("/{key}/report.html")
async def take_away(key: str, sheet: Held, law: Law, request: Request) -> Response:
    name, suffix = request.url.path.rpartition("/")[2].split(".")
    job = sheet.job(law, {"workbook": _workbook, "verdicts": _verdicts, "report": _report}[name])
    if (content := await job.result(request)) is None:
        return page("progress", law, key=key, sheet=sheet, job=job, is_download=True)
    return download(content, f"{PurePath(sheet.name).stem} audit", suffix)
