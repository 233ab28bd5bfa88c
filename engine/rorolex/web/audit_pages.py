"""Auditing a fleet: the upload, how it was read, the table and the workbook."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath
from typing import Annotated, Any, Final
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from rorolex.common.countries import country_names
from rorolex.common.spelling import fold
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.headings import Meaning
from rorolex.facts.reading import ShipReader, read_on
from rorolex.facts.values.dates import DateOrder
from rorolex.language import kinds
from rorolex.places.settling import read_settled
from rorolex.publication.fleets import Audit
from rorolex.reports import answer
from rorolex.reports.documents.blocks import non_empty
from rorolex.reports.fleet.fill_in_sheet import template, written
from rorolex.reports.fleet.listing import ListedShip
from rorolex.reports.fleet.overview import columns_to_show
from rorolex.reports.fleet.page import fleet_html
from rorolex.reports.fleet.verdicts import verdicts_workbook
from rorolex.reports.fleet.workbook import fleet_workbook
from rorolex.reports.memo import FORMATS, write_memo
from rorolex.results.fleet import AssessedRow
from rorolex.sheets.columns import Column, name_of
from rorolex.sheets.fleet_list import FleetList
from rorolex.sheets.layout import ShipTable
from rorolex.sheets.register import DutyMark
from rorolex.sheets.unknown_headings import UnknownHeadings
from rorolex.web.address import query_of
from rorolex.web.corrections import refusal_of, refusal_of_day
from rorolex.web.fleets import HeldSheet, Slip, finished
from rorolex.web.responses import Law, download, page
from rorolex.web.uploads import Uploaded

router = APIRouter(prefix="/audit", include_in_schema=False)
PAGE_SHIPS = 200
MOST_JOINED = 4
ROUTE_PARTS: Final = ("first", "intermediate", "last", "first_country", "last_country")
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
def start(law: Law, request: Request) -> Response:
    return page("upload", law, is_full=request.app.state.shelf.is_full)


@router.post("")
def upload(file: Uploaded, request: Request) -> Response:
    sheet = HeldSheet(file.name, file.content)
    _set_day(sheet, file.fields.get("on", "").strip())
    return RedirectResponse(f"/audit/{request.app.state.shelf.put(sheet)}", 303)


def _set_day(sheet: HeldSheet, typed: str) -> None:
    try:
        read_on(typed or None)
        sheet.on = typed
    except InputError as error:
        sheet.slip = Slip([Fault("on", refusal_of_day(typed).cause or error.faults[0].cause)], "on", typed)


@router.get("/template.xlsx")
def empty_workbook(law: Law) -> Response:
    return download(template(law), "fleet template", "xlsx")


def _meanings(law: KnowledgeBase) -> dict[Meaning | None, tuple[str, str]]:
    """Everything a column can mean, each with a name that the reader knows and a label."""
    found: dict[Meaning | None, tuple[str, str]] = {None: ("ignore", "Ignore this column")}
    for name in law.main_facts():
        fact = law.vocabulary.facts[name]
        found[Meaning(name)] = name, fact.label
        for part in ROUTE_PARTS if fact.first_port else ():
            meaning = Meaning(name, part)
            found[meaning] = name_of(meaning, law.vocabulary), f"{fact.label}, {meaning.part}"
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
    job = sheet.job(law, finished)
    try:
        audit = await job.result(request)
    except UnknownHeadings as error:
        context |= {
            "columns": [(column, table) for table in error.tables for column in table.columns if column.heading]
        }
        return page("unread", law, unknown=error.faults[0], slip=_take_slip(sheet), **context)
    except InputError as error:
        return page("unread", law, 422, unknown=None, faults=error.faults, slip=_take_slip(sheet), **context)
    if audit is None:
        return page("progress", law, job=job, download=None, is_ready=False, **context)
    chosen = [ship for ship in audit.listing.ships() if _is_sought(ship, fold(find), only)]
    chosen.sort(key=ORDERS.get(sort.lstrip("-"), ORDERS["standing"]), reverse=sort.startswith("-"))
    start = max(0, min(start, len(chosen) - 1))
    view = {"find": find, "only": only, "sort": sort}
    sheet.view = urlencode(view | {"start": start})
    lists = {fleet.name: _columns_of(fleet) for fleet in (audit.fleet, *audit.fleet.joined_lists)}
    stated = audit.fleet.reader.readable(audit.fleet.supplied)
    context["statements"] = {
        name: written(name, stated, audit.fleet.supplied[name], audit.fleet.reader) for name in stated.facts
    }
    context |= {"audit": audit, "found": len(chosen), "view": view, "lists": lists, "slip": _take_slip(sheet)}
    context |= {"address": lambda **changes: f"/audit/{key}?{urlencode(view | changes)}#ships"}
    return page(
        "audit", law, listed_ships=chosen[start : start + PAGE_SHIPS], start=start, page_size=PAGE_SHIPS, **context
    )


def _take_slip(sheet: HeldSheet) -> Slip:
    slip, sheet.slip = sheet.slip, Slip()
    return slip


def _columns_of(fleet: FleetList) -> list[tuple[Column, ShipTable]]:
    return [(column, table) for table in fleet.sheets for column in columns_to_show(fleet, table) if column.heading]


def _is_sought(ship: ListedShip, words: str, only: str) -> bool:
    if only == "doubtful":
        if not any(row.is_doubtful for row in ship.rows):
            return False
    elif only and only != ship.status.name.lower():
        return False
    texts = (f"{row.name} {row.number} {row.flag} {row.route} {' '.join(map(str, row.verdicts))}" for row in ship.rows)
    return not words or any(words in fold(text) for text in texts)


async def _fields(request: Request) -> list[tuple[str, str]]:
    return parse_qsl((await request.body()).decode("utf-8", "replace"), keep_blank_values=True)


Fields = Annotated[list[tuple[str, str]], Depends(_fields)]


def _changed(key: str, sheet: HeldSheet, part: str = "") -> Response:
    sheet.jobs = {}
    return RedirectResponse(f"/audit/{key}{part or '?' + sheet.view}".removesuffix("?"), 303)


def _values(pairs: list[tuple[str, str]], *names: str) -> Iterator[tuple[str, ...]]:
    """The fields of a form that has the same ones for each of several things."""
    return zip(*([value for field, value in pairs if field == name] for name in names), strict=False)


@router.post("/{key}/facts")
def state(key: str, sheet: Held, law: Law, pairs: Fields) -> Response:
    """Each tick is a fact with its value. One more can be typed."""
    fleet, typed = sheet.audit(law).fleet, dict(pairs)
    # An empty value takes back a statement that the workbook keeps.
    facts: dict[str, object] = dict.fromkeys((*fleet.supplied, *sheet.instructions.facts), "")
    ticks = [tick.partition("=")[::2] for (tick,) in _values(pairs, "set")]
    for name, value in [*ticks, (typed.get("fact", ""), typed.get("value", "").strip())]:
        if not value:
            continue
        try:
            if name not in law.vocabulary.facts:
                raise InputError(Fault("Another fact", "choose the fact that the value is for."))
            fleet.reader.read(facts | {name: value})
            facts[name] = value
        except InputError as error:
            fact = law.vocabulary.facts.get(name)
            cause = (fact and refusal_of(fact, value, law.vocabulary).cause) or error.faults[0].cause
            sheet.slip = Slip([Fault(error.faults[0].fact, cause)], name, value)
    sheet.instructions = replace(sheet.instructions, facts=facts)
    return _changed(key, sheet)


@router.post("/{key}/places")
def settle_place(key: str, sheet: Held, pairs: Fields) -> Response:
    """A name is put in the country that was clicked or typed. Without one, what was said of it is taken back."""
    name = dict(pairs).get("name", "")
    country = next((value for field, value in reversed(pairs) if field == "country" and value.strip()), "")
    places = {other: code for other, code in sheet.instructions.places.items() if other != name}
    try:
        places = read_settled(places | ({name: country} if country else {}))
        sheet.instructions = replace(sheet.instructions, places=places)
    except InputError as error:
        sheet.slip = Slip(error.faults)
    return _changed(key, sheet)


@router.post("/{key}/join")
def join(key: str, sheet: Held, law: Law, file: Uploaded) -> Response:
    others = [*(other for other in sheet.others if other[0] != file.name), (file.name, file.content)]
    if len(others) > MOST_JOINED:
        raise InputError(Fault(file.name, f"at most {MOST_JOINED} lists can be joined here."))
    # A list that is refused must leave the audit as it was. One with unknown headings is asked about next.
    with suppress(UnknownHeadings):
        replace(sheet, others=others).audit(law)
    sheet.others = others
    return _changed(key, sheet)


@router.post("/{key}/unjoin")
def unjoin(key: str, sheet: Held) -> Response:
    prefixes = tuple(f"{name}:" for name, _ in sheet.others)
    columns = {
        heading: fact for heading, fact in sheet.instructions.columns.items() if not heading.startswith(prefixes)
    }
    sheet.others, sheet.instructions = [], replace(sheet.instructions, columns=columns)
    return _changed(key, sheet)


@router.post("/{key}")
def correct(key: str, sheet: Held, pairs: Fields) -> Response:
    """Each column comes as three fields in turn: its heading, what it meant, and what it is to mean."""
    fields, given = dict(pairs), sheet.instructions
    changed = {
        heading: new for heading, old, new in _values(pairs, "heading", "was", "means") if heading and old != new
    }
    given = replace(given, columns=({} if "afresh" in fields else given.columns) | changed)
    if "sheet" in fields:
        encoding, only = fields.get("encoding", "").strip() or None, fields["sheet"].strip() or None
        given = replace(given, date_order=DATE_ORDERS.get(fields.get("date_order", "")), encoding=encoding, sheet=only)
    sheet.instructions = given
    if "on" in fields:
        _set_day(sheet, fields["on"].strip())
    return _changed(key, sheet)


def _row(position: int, sheet: Held, law: Law) -> AssessedRow:
    audit = sheet.audit(law)
    if not 0 <= position < len(audit.fleet):
        raise HTTPException(404, "The list has no such row.")
    return audit.row_at(position)


Row = Annotated[AssessedRow, Depends(_row)]


@router.get("/{key}/rows/{position}")
def ship(key: str, position: int, sheet: Held, law: Law, row: Row) -> Response:
    context = {"key": key, "position": position, "sheet": sheet, "row": row}
    if row.assessment is None:
        return page("audited_ship", law, title=f"Row {row.entry.row}", blocks=[], **context)
    facts = row.assessment.ship.to_dict(law.vocabulary)
    if (route := law.vocabulary.first_of(kinds.ROUTE)) in facts:
        facts[route] = str(written(route, row.assessment.ship, None, ShipReader(law.vocabulary, None)))
    context |= {"title": answer.title(row.assessment), "query": query_of(facts, row.assessment.day.isoformat())}
    return page("audited_ship", law, blocks=non_empty(answer.explanation(row.assessment)), **context)


@router.get("/{key}/rows/{position}/memo.{suffix}")
def memo(suffix: str, row: Row) -> Response:
    if row.assessment is None or suffix not in FORMATS:
        raise HTTPException(404, "There is no such memo.")
    return download(write_memo(row.assessment, suffix), f"memo {answer.title(row.assessment)}", suffix)


@router.post("/{key}/rows/{position}/duties")
def mark(key: str, position: int, sheet: Held, row: Row, pairs: Fields) -> Response:
    typed = _values(pairs, "duty", "done_on", "reference")
    marks = {(row.entry.key, duty): DutyMark(day.strip(), reference.strip()) for duty, day, reference in typed}
    sheet.instructions = replace(sheet.instructions, marks=sheet.instructions.marks | marks)
    return _changed(key, sheet, f"/rows/{position}")


@router.post("/{key}/rows/{position}/confirm")
def confirm(key: str, position: int, sheet: Held, row: Row, pairs: Fields) -> Response:
    by, place = dict(pairs).get("by", "").strip()[:80] or "yes", (row.entry.sheet, row.entry.row)
    confirmed = sheet.instructions.confirmed
    doubts = [*confirmed.get(place, ()), *(doubt.confirmed_with(by) for doubt in row.entry.doubts)]
    sheet.instructions = replace(sheet.instructions, confirmed=confirmed | {place: doubts})
    return _changed(key, sheet, f"/rows/{position}")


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
    # A download leaves the page as it is, so the last page that shows the progress must say that all is done.
    if (content := await job.result(request)) is None or "waiting" in request.query_params:
        return page("progress", law, key=key, sheet=sheet, job=job, download=request.url.path, is_ready=bool(content))
    return download(content, f"{PurePath(sheet.name).stem} audit", suffix)
