"""Asking about one ship, reading the answer, and taking it away."""

import json
from contextlib import suppress
from datetime import date
from typing import Any

import yaml
from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from rorolex import api
from rorolex.answers.assess import assess
from rorolex.answers.timeline import timeline
from rorolex.answers.what_if import what_if
from rorolex.common.formats import in_sentence, listed
from rorolex.common.locations import DATA
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.ship_file import read_ship_file
from rorolex.language import kinds
from rorolex.places.suggestions import suggest_places
from rorolex.reports import answer, drawing, topic, what_changes
from rorolex.reports.documents.blocks import Block, non_empty
from rorolex.reports.memo import FORMATS, write_memo
from rorolex.results.assessment import Assessment
from rorolex.results.changes import Stage
from rorolex.results.result import Detail, Result
from rorolex.web.address import Asked
from rorolex.web.form import form_of
from rorolex.web.responses import Law, download, page
from rorolex.wording.ships import ship_title, typed
from rorolex.wording.verdicts import status_label

router = APIRouter(include_in_schema=False)
CHANGE = "change."


@router.get("/")
def ask(request: Request, law: Law) -> Response:
    asked = Asked.of(request.query_params.multi_items()).with_names_of_facts(law)
    question, faults = None, list[Fault]()
    try:
        question = asked.read(law)
    except InputError as error:
        faults = list(error.faults)
        # The questions stay on the page while a value is being corrected.
        with suppress(InputError):
            question = asked.without(faults).read(law)
    assessment = assess(question, Detail.OUTLOOK) if question and asked.facts else None
    context = _reply(assessment) if assessment and not faults else {"assessment": None}
    form = form_of(law, asked, faults, assessment.in_service if assessment else None)
    return page("ask", law, 422 if faults else 200, form=form, asked=asked, faults=faults, **context)


def _reply(asked: Assessment) -> dict[str, Any]:
    assessment, law = asked.in_service, asked.law
    context = {"assessment": asked, "subject": answer.title(asked), "blocks": non_empty(answer.explanation(asked))}
    if assessment.lacking_route:
        return context | {"headline": "The route is needed."}
    question = assessment.question._replace(on=assessment.day)
    stages, lead = timeline(question), assessment.shown[0]
    status, standards = in_sentence(status_label(lead, later=asked.lies_ahead)), _standards(lead)
    return context | {
        "headline": f"{lead.instrument.nickname}: {status}.{f' {standards}.' if standards else ''}",
        "topic_blocks": non_empty(topic.blocks(assessment)),
        "topics": [(name, declared.label) for name, declared in law.vocabulary.topics.items()],
        "stages": non_empty(what_changes.stage_blocks(question, stages)),
        "chart": _life_chart(stages, law),
        "alternatives": non_empty(what_changes.alternative_blocks(what_if(question))),
    }


def _life_chart(stages: list[Stage], law: KnowledgeBase) -> drawing.TimeChart:
    rows = []
    for identifier in stages[0].results:
        stretches: list[drawing.Stretch] = []
        before = None
        for stage in stages:
            result, last = stage.results[identifier], date.fromordinal(stage.last) if stage.last else None
            standing = _standards(result) or status_label(result)
            is_shown = result.concerns_ship and (result.status.may_reach or not result.text_held)
            if is_shown and before == standing:
                stretches[-1] = stretches[-1]._replace(last=last)
            elif is_shown:
                stretches.append(drawing.Stretch(date.fromordinal(stage.first), last, standing, result.status))
            before = standing if is_shown else None
        rows.append((law.instruments[identifier].nickname, stretches))
    return drawing.time_chart(rows, law.checked_to)


def _standards(result: Result) -> str:
    options = result.requirement.options if result.requirement else ()
    return listed((result.law.vocabulary.standards[name].label for name in options), "or")


@router.get("/what-if")
def own_change(request: Request, law: Law) -> Response:
    pairs = request.query_params.multi_items()
    change = {key.removeprefix(CHANGE): value for key, value in pairs if key.startswith(CHANGE) and value.strip()}
    asked, blocks, faults = (
        Asked.of(pair for pair in pairs if not pair[0].startswith(CHANGE)),
        list[Block](),
        tuple[Fault, ...](),
    )
    question = asked.read(law)
    try:
        blocks = non_empty(what_changes.own_change_blocks(api.own_change(question, change))) if change else []
    except InputError as error:
        faults = error.faults
    facts = [fact for name, fact in law.vocabulary.facts.items() if fact.is_usual or name in question.ship.facts]
    context = {"asked": asked, "ship": question.ship, "facts": facts, "change": change, "blocks": blocks}
    return page("own_change", law, 422 if faults else 200, faults=faults, **context)


@router.get("/example")
def example() -> Response:
    pairs = read_ship_file(DATA / "docs" / "examples" / "new-ferry.yaml")
    return RedirectResponse("/?" + Asked.of((str(name), typed(value)) for name, value in pairs).query())


@router.get("/places")
def places(text: str = "", kind: str = "route") -> list[str]:
    return suggest_places(text[:200], with_ports=kind == kinds.ROUTE.name)


@router.get("/download/{name}.{suffix}")
def take_away(name: str, suffix: str, request: Request, law: Law) -> Response:
    question = Asked.of(request.query_params.multi_items()).read(law)
    title = f"{name} {' '.join(ship_title(question.ship, law.vocabulary)[:1])}"
    if name in ("memo", "record") and suffix in FORMATS:
        assessment = assess(question, Detail.OUTLOOK, all_laws=name == "record")
        return download(write_memo(assessment, suffix, all_laws=name == "record"), title, suffix)
    if (name, suffix) == ("ship", "yaml"):
        facts = question.ship.to_dict(law.vocabulary)
        return download(yaml.safe_dump(facts, allow_unicode=True, sort_keys=False).encode(), title, suffix)
    if (name, suffix) == ("answer", "json"):
        return download(json.dumps(api.answer(question).to_dict(), indent=2).encode(), title, suffix)
    raise InputError(Fault("download", "there is no such file."))
