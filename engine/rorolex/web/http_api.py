"""The JSON API. Its results are those of the commands with `--format json`."""

import json
from collections.abc import Iterator
from datetime import date
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse
from pydantic import BaseModel

from rorolex import api
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.reading import read_on, read_readings, read_ship
from rorolex.publication import audits, reviews
from rorolex.publication.fleets import Audit
from rorolex.publication.provisions import provision_views
from rorolex.reports.conformity.impact_note import write_impact_note
from rorolex.reports.conformity.table import write_conformity_table
from rorolex.reports.fleet.overview import reading_notes
from rorolex.results.assessment import Question
from rorolex.results.published import SCHEMA, Answer, Published, ReviewedProvision, Timeline, WhatIf, as_plain
from rorolex.results.published_law import Comparison, ProvisionView, VersionDiff
from rorolex.results.queries import QueryAnswer
from rorolex.results.reviews import AddedReviews, ReviewList
from rorolex.sheets.fleet_list import Instructions
from rorolex.web import models
from rorolex.web.bodies import Content, question_in, read_json, validated
from rorolex.web.query_page import QueryRequest
from rorolex.web.responses import Law, download
from rorolex.web.uploads import Upload, is_upload, read_upload

PREFIX = "/api/v1"
PaperFormat = Literal["json", "docx", "xlsx"]
router = APIRouter(prefix=PREFIX, responses={422: {"model": models.Refusal, "description": "The input is refused."}})


def json_response(value: object, status: int = 200) -> Response:
    return Response(json.dumps(value), status, media_type="application/json")


def _takes(model: type[BaseModel], **other_forms: Any) -> dict[str, Any]:
    content = {"application/json": {"schema": model.model_json_schema()}, **other_forms}
    return {"requestBody": {"required": True, "content": content}}


def _question(law: KnowledgeBase, body: models.TimelineRequest, topic: str | None = None) -> Question:
    return api.read_question(
        law, lambda: read_ship(body.ship.items(), law.vocabulary, body.date_order), body.on, body.readings, topic
    )


@router.post("/assess", response_model=Answer, openapi_extra=_takes(models.AssessRequest))
def assess(content: Content, law: Law) -> Response:
    """Which rules apply to a ship on a day, and why."""
    body = question_in(content, models.AssessRequest)
    return json_response(api.answer(_question(law, body, body.topic)).to_dict())


@router.post("/timeline", response_model=Timeline, openapi_extra=_takes(models.TimelineRequest))
def timeline(content: Content, law: Law) -> Response:
    """Every period of a ship's life, with the rules then in force."""
    return json_response(api.timeline_of(_question(law, question_in(content, models.TimelineRequest))).to_dict())


@router.post("/what-if", response_model=WhatIf, openapi_extra=_takes(models.WhatIfRequest))
def what_if(content: Content, law: Law) -> Response:
    """The small changes that alter the outcome, or the effect of `change`."""
    body = question_in(content, models.WhatIfRequest)
    return json_response(api.what_if_of(_question(law, body), body.change, body.date_order).to_dict())


_AS_FILE = {
    "type": "object",
    "required": ["file"],
    "properties": {
        "file": {"type": "string", "format": "binary"},
        **models.FleetOptions.model_json_schema()["properties"],
    },
}


@router.post(
    "/fleet",
    response_model=models.FleetResult,
    openapi_extra=_takes(models.FleetRequest, **{"multipart/form-data": {"schema": _AS_FILE}}),
)
async def fleet(request: Request, law: Law) -> Response:
    """An answer for every ship of a list, or for every row of an uploaded sheet."""
    sent = await read_upload(request) if is_upload(request) else await request.body()
    return StreamingResponse(_fleet_json(await run_in_threadpool(_audit, law, sent)), media_type="application/json")


def _audit(law: KnowledgeBase, sent: Upload | bytes) -> Audit:
    if isinstance(sent, Upload):
        objects = {
            key: read_json(sent.fields[key], key)
            for key in ("readings", "columns", "facts", "places")
            if key in sent.fields
        }
        options, name, content = validated(models.FleetOptions, sent.fields | objects), sent.name, sent.content
    else:
        options = body = validated(models.FleetRequest, read_json(sent))
        name, content = "ships.jsonl", "\n".join(map(json.dumps, body.ships)).encode()
        options.encoding = options.sheet = None  # these describe a file
    instructions = Instructions(
        options.columns, options.facts, options.date_order, options.encoding, options.sheet, options.places
    )
    return api.audit(law, name, content, instructions, options.on, options.readings, detail=options.detail)


def _fleet_json(audit: Audit) -> Iterator[str]:
    """Row by row, so that a long list needs little memory."""
    yield f'{{"schema": {SCHEMA}, "results": ['
    for index, result in enumerate(audit.results()):
        yield f"{', ' if index else ''}{json.dumps(result.to_dict())}"
    columns = [column for sheet in audit.fleet.sheets for column in sheet.columns]
    meanings = {column.heading: column.meaning and column.meaning.fact for column in columns}
    notes = [*reading_notes(audit), *(f"{column.heading}: {note}" for column in columns for note in column.notes)]
    yield f'], "columns": {json.dumps(meanings)}, "notes": {json.dumps(notes)}}}'


@router.post("/diff", response_model=VersionDiff, openapi_extra=_takes(models.DiffRequest))
def diff(content: Content, law: Law, format: PaperFormat = "json") -> Response:
    """What changes between two versions, or under a draft that changes a figure or date."""
    body, audit = validated(models.DiffRequest, read_json(content)), None
    if body.ships:
        ships = "\n".join(map(json.dumps, body.ships)).encode()
        instructions = Instructions(facts=body.facts, date_order=body.date_order, places=body.places)
        audit = api.audit(law, "ships.jsonl", ships, instructions, body.on, body.readings)
    start, on, readings = read_on(body.applies_from), read_on(body.on), read_readings(body.readings, law.vocabulary)
    result = audits.diff_asked(law, body.instrument, body.versions, body.change, start, on, readings, audit)
    if format == "json":
        return json_response(result.to_dict())
    return download(write_impact_note(result, law, format), "impact note", format)


@router.get("/compare", response_model=Comparison)
def compare(law: Law, a: str, b: str, on: str | None = None, format: PaperFormat = "json") -> Response:
    """A national law against the act that it transposes."""
    result = audits.comparison(law, a, b, read_on(on) or date.today(), {})
    if format == "json":
        return json_response(result.to_dict())
    return download(write_conformity_table(result, law, format), f"conformity table {result.a}", format)


@router.get("/provisions")
def provisions(law: Law, instrument: str | None = None, on: str | None = None) -> list[models.ProvisionEntry]:
    """The provisions that stand on a day."""
    day = read_on(on) or date.today()
    consolidated_texts = [
        held.consolidated_on(day)
        for held in ([law.instrument(instrument, day)] if instrument else law.instruments.values())
    ]
    return [
        models.ProvisionEntry(
            instrument=consolidated.instrument,
            version=consolidated.version,
            id=provision.id,
            citation=provision.citation,
            summary=provision.summary,
            treatment=provision.treatment,
        )
        for consolidated in consolidated_texts
        if consolidated
        for provision in consolidated.provisions.values()
    ]


@router.get("/provisions/{provision}", response_model=list[ProvisionView])
def provision(provision: str, law: Law, instrument: str | None = None, on: str | None = None) -> Response:
    """A provision by id or citation, with its rules, history and links. An article gives each of its paragraphs."""
    views = provision_views(law, provision[:200], read_on(on) or date.today(), instrument)
    return json_response(as_plain(views))


@router.get("/query", response_model=QueryAnswer)
def query(asked: Annotated[QueryRequest, Query()], law: Law) -> Response:
    """The law without a ship: duties, penalties, definitions, dates, or the provisions that have some words."""
    return json_response(asked.answer(law).to_dict())


@router.get("/editions/{instrument}")
def edition(instrument: str, law: Law, format: str = "html", on: str | None = None) -> Response:
    """An instrument's annotated edition, as docx, html, md or Akoma Ntoso xml."""
    from rorolex.publication.editions import edition_of, write_edition

    return download(write_edition(edition_of(law, instrument, read_on(on) or date.today()), format), instrument, format)


@router.get("/reviews")
def saved_reviews() -> Response:
    """Every stored review, in the format of the files."""
    return download(api.save_reviews(), "reviews", "json")


@router.get("/reviews/{instrument}", response_model=ReviewList)
def review_list(instrument: str, law: Law, format: Literal["json", "xlsx"] = "json", on: str | None = None) -> Response:
    """The state of each provision's review, or a checklist to fill in."""
    day = read_on(on) or date.today()
    if format == "xlsx":
        return download(reviews.write_checklist(law, instrument, day), f"checklist-{instrument}", format)
    return json_response(reviews.review_list(law, instrument, day).to_dict())


_ONLY_FILE = {"type": "object", "required": ["file"], "properties": {"file": {"type": "string", "format": "binary"}}}


@router.post(
    "/reviews",
    response_model=ReviewedProvision | AddedReviews,
    openapi_extra=_takes(models.ReviewRequest, **{"multipart/form-data": {"schema": _ONLY_FILE}}),
)
async def add_reviews(request: Request, law: Law) -> Response:
    """Records one review, or those of an uploaded checklist or file of saved reviews."""
    sent = await read_upload(request) if is_upload(request) else await request.body()
    return json_response((await run_in_threadpool(_record, law, sent)).to_dict())


def _record(law: KnowledgeBase, sent: Upload | bytes) -> Published:
    if isinstance(sent, Upload):
        return reviews.add(law, sent.name, sent.content)
    body = validated(models.ReviewRequest, read_json(sent))
    return reviews.sign(law, reviews.provision_read(law, body.fingerprint), body.by, body.objection, body.note)


@router.get("/facts")
def facts(law: Law) -> models.Facts:
    """The facts that a ship can be given, the readings and the topics."""
    vocabulary = law.vocabulary
    return models.Facts(
        facts=[
            models.FactEntry(
                name=name,
                label=fact.label,
                type=fact.kind.name,
                unit=fact.measure.unit,
                question=fact.question,
                choices=vocabulary.choices_of(fact),
                presumed=fact.presumed.text if fact.presumed else None,
                also_called=list(fact.aliases),
            )
            for name, fact in vocabulary.facts.items()
        ],
        readings=[
            models.ReadingEntry(name=name, question=reading.question, values=reading.values, default=reading.default)
            for name, reading in vocabulary.readings.items()
        ],
        topics={name: topic.label for name, topic in vocabulary.topics.items()},
        ship_schema=models.ship_schema(law),
    )
