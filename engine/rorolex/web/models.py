"""The shapes of the API's requests and results. The ship's shape comes from the facts in the rules."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, create_model

from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault
from rorolex.facts.values.dates import DateOrder
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact
from rorolex.results.published import Answer, Verdicts


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)
    readings: dict[str, str] | None = Field(None, description="Contested readings to switch, by name.")
    date_order: DateOrder | None = Field(None, description="How to read a date such as 01/02/2024.")


class ReviewRequest(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)
    fingerprint: str = Field(description="The provision's, from the list of its instrument's reviews.")
    by: str
    objection: str | None = Field(None, description="What is wrong. Without it, the reviewer agrees.")
    note: str = ""


class TimelineRequest(_Request):
    ship: dict[str, Any] = Field(description="The facts, by name. Any may be left out.")
    on: str | None = Field(None, description="The day asked about, as 2026-12-20. Default: today.")


class WhatIfRequest(TimelineRequest):
    change: dict[str, Any] | None = Field(None, description="New values for some facts, to see before and after.")


class AssessRequest(TimelineRequest):
    topic: str | None = None


class FleetOptions(_Request):
    on: str | None = None
    columns: dict[str, str] = Field({}, description="What a heading or key means: a fact's name, or 'ignore'.")
    facts: dict[str, Any] = Field({}, description="Facts for every row that does not give them.")
    places: dict[str, str] = Field({}, description="The country of each port that is unknown or has namesakes.")
    encoding: str | None = None
    sheet: str | None = None
    detail: Literal["reasons", "verdicts"] = Field(
        "reasons", description="'verdicts' gives statuses and standards alone."
    )


class FleetRequest(FleetOptions):
    ships: list[Any] = Field(min_length=1, description="Each is an object of facts. A refused one gets `errors`.")


class DiffRequest(_Request):
    instrument: str
    versions: list[str] = Field([], description="Two versions or days. Give these, or `change` and `applies_from`.")
    change: list[str] = Field([], description="Each as 'PROVISION: OLD to NEW'.")
    applies_from: str | None = None
    on: str | None = None
    ships: list[Any] = Field([], description="A list to count. Each is an object of facts.")
    facts: dict[str, Any] = Field({}, description="Facts for every ship that does not give them.")
    places: dict[str, str] = Field({}, description="The country of each port that is unknown or has namesakes.")


class Refusal(BaseModel):
    errors: list[Fault]


class RefusedRow(Refusal):
    row: int


class FleetResult(BaseModel):
    version: Literal[1] = Field(alias="schema")
    columns: dict[str, str | None] = Field(description="The fact that each heading was taken to mean.")
    notes: list[str]
    results: list[Answer | Verdicts | RefusedRow] = Field(description="One for each row, with its number in `row`.")


class FactEntry(BaseModel):
    name: str
    label: str
    type: str
    unit: str
    question: str
    choices: dict[str, str]
    presumed: str | None
    also_called: list[str]


class ReadingEntry(BaseModel):
    name: str
    question: str
    values: dict[str, str]
    default: str


class Facts(BaseModel):
    facts: list[FactEntry]
    readings: list[ReadingEntry]
    topics: dict[str, str]
    ship_schema: dict[str, Any] = Field(description="The JSON Schema of a ship.")


class ProvisionEntry(BaseModel):
    instrument: str
    version: str
    id: str
    citation: str
    summary: str
    treatment: str


def ship_schema(law: KnowledgeBase) -> dict[str, Any]:
    """Text is allowed everywhere, since values are read as people type them: '2.5 m', '1 200'."""

    def type_of(fact: Fact) -> Any:
        plain: dict[kinds.Kind, Any] = {kinds.YES_NO: bool, kinds.ROUTE: list[str], kinds.LENGTHS: float | list[float]}
        if fact.kind.is_whole or fact.kind == kinds.SHIP_NUMBER:
            return int | str | None
        return plain.get(fact.kind, float if fact.kind.is_ordered else str) | str | None

    fields: dict[str, Any] = {
        f"fact_{index}": (type_of(fact), Field(None, alias=name, title=fact.label, description=fact.question))
        for index, (name, fact) in enumerate(law.vocabulary.facts.items())
    }
    schema: dict[str, Any] = create_model("Ship", **fields).model_json_schema()
    return schema
