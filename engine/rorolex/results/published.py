"""The one schema of what is published about a ship. JSON, OpenAPI and replay all derive from these classes."""

from dataclasses import field, fields, replace
from functools import cache
from typing import Any, Literal

from rorolex.common.lazy_dataclass import dataclass
from rorolex.facts.ship import Plain
from rorolex.language.statements import Force

PublishedStatus = Literal["applies", "not_applicable", "not_in_force", "gap", "undetermined"]
ReviewStatus = Literal["none", "agreed", "objected", "lapsed"]
Scalar = int | float | str | bool
SCHEMA = 1


def as_plain(value: Any) -> Any:
    """Dataclasses as JSON values. `asdict` copies every leaf, which is too slow for a fleet."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list | tuple):
        return [as_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: as_plain(item) for key, item in value.items()}
    return {key: as_plain(getattr(value, name)) for name, key in _keys(value.__class__)}


@cache
def _keys(kind: type) -> list[tuple[str, str]]:
    return [(part.name, part.metadata.get("alias", part.name)) for part in fields(kind) if part.repr]


class Published:
    def to_dict(self) -> dict[str, Any]:
        plain: dict[str, Any] = as_plain(self)
        return plain


@dataclass(kw_only=True)
class Versioned(Published):
    schema: int = SCHEMA


@dataclass(frozen=True)
class Citation:
    """A provision in one version. Without `provision`, the instrument as a whole."""

    text: str
    provision: str | None
    version: str | None
    address: str


@dataclass
class WordedReason:
    """A statement about the ship. `met` says whether it satisfies its rule, and is null while it is open."""

    met: bool | None
    text: str
    citations: list[Citation]
    presumed: bool = False


@dataclass
class Range:
    """The least and the most that a figure or date can be, whatever the missing facts turn out to be."""

    low: Scalar
    high: Scalar
    text: str


@dataclass
class WordedFigure:
    id: str
    label: str
    text: str
    working: str
    citations: list[Citation]
    options: list[str] = field(default_factory=list)  # where the company has a choice, those that have this figure


@dataclass
class Duty:
    id: str
    who: str
    force: Force
    text: str
    due: str | None
    needs: list[str]
    citations: list[Citation]


@dataclass
class Notice:
    id: str
    text: str
    citations: list[Citation]


@dataclass
class Check:
    id: str
    text: str
    result: Literal["met", "not_met", "unknown"]
    needs: list[str]
    reasons: list[WordedReason]
    citations: list[Citation]


@dataclass
class OpenPoint:
    """A figure, duty, finding or check that cannot be settled without the facts in `needs`."""

    kind: str
    id: str
    label: str
    needs: list[str]
    citations: list[Citation]
    range: Range | None = None


@dataclass
class WordedOutcome:
    """One way an open answer can turn out. Any one list in `conditions` leads to it."""

    status: PublishedStatus
    provision: str | None
    options: list[str]
    text: str
    conditions: list[list[str]]
    citations: list[Citation]


@dataclass
class WordedReply:
    """`value` is the reply as a value of the fact, where it can be put so."""

    label: str
    value: Plain | None
    text: str
    settles: bool
    citations: list[Citation]


@dataclass
class WordedQuestion:
    """The most decisive thing to find out, and what each reply leads to."""

    fact: str
    text: str
    found_in: str
    replies: list[WordedReply]


@dataclass
class WordedRuledOut:
    provision: str
    summary: str
    reasons: list[WordedReason]
    citations: list[Citation]


@dataclass
class WordedDerivation:
    """One conclusion of the evaluation, with all that it rests on."""

    conclusion: str
    reasons: list[WordedReason]
    citations: list[Citation]


@dataclass
class Trace:
    version: str = ""
    steps: list[WordedReason] = field(default_factory=list)
    ruled_out: list[WordedRuledOut] = field(default_factory=list)
    derivations: list[WordedDerivation] = field(default_factory=list)


@dataclass(kw_only=True)
class Conclusions:
    values: dict[str, Scalar] = field(default_factory=dict)
    figures: list[WordedFigure] = field(default_factory=list)
    duties: list[Duty] = field(default_factory=list)
    findings: list[Notice] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    open_points: list[OpenPoint] = field(default_factory=list)


@dataclass(kw_only=True)
class InstrumentAnswer(Conclusions):
    title: str
    status: PublishedStatus
    in_scope: bool | None = None  # null while that is open, or the text is not held
    text_held: bool = True
    headline: str = ""
    version: str | None = None
    provision: str | None = None
    citations: list[Citation] = field(default_factory=list)
    text: str = ""
    force: Force | None = None
    options: list[str] = field(default_factory=list)
    standard: str | None = None
    missing: list[str] = field(default_factory=list)
    outcomes: list[WordedOutcome] = field(default_factory=list)
    question: WordedQuestion | None = None
    trace: Trace = field(default_factory=Trace)
    topic: Conclusions | None = None


@dataclass
class WordedEffect:
    """How one instrument's answer differs after some change."""

    instrument: str
    status: PublishedStatus
    provision: str | None
    text: str
    citations: list[Citation]


@dataclass
class WordedReading:
    reading: str
    value: str
    meaning: str
    effects: list[WordedEffect]


@dataclass
class NextChange:
    on: str
    causes: list[str]
    effects: list[WordedEffect]


@dataclass
class ProvisionId:
    instrument: str
    id: str


@dataclass
class ArgumentStep:
    heading: str
    text: str
    provisions: list[ProvisionId]


@dataclass
class PublishedReview:
    review: Literal["agreed", "objected"]
    by: str
    date: str
    note: str
    changes: list[str]  # what has changed since, if it has lapsed


@dataclass
class ReviewedProvision(Published):
    instrument: str
    version: str
    id: str
    citation: str
    review: ReviewStatus
    reviews: list[PublishedReview]  # each reviewer's last one
    earlier: list[PublishedReview]


@dataclass
class KnowledgeBaseStamp:
    digest: str
    checked_to: str


@dataclass(kw_only=True)
class Answer(Versioned):
    on: str
    on_reason: str
    ship: dict[str, Plain]
    understood: list[str]
    presumed: dict[str, str | bool | None]
    assumptions: list[str]
    readings: dict[str, str]
    topic: str | None
    instruments: dict[str, InstrumentAnswer]
    not_covered: list[str]
    notices: list[Notice]
    other_readings: list[WordedReading] = field(default_factory=list)
    next_change: NextChange | None = None
    argument: list[ArgumentStep] = field(default_factory=list)
    reviews: list[ReviewedProvision] = field(default_factory=list)  # of the provisions that the argument cites
    knowledge_base: KnowledgeBaseStamp


@dataclass
class Verdict:
    status: PublishedStatus
    in_scope: bool | None
    text_held: bool
    version: str | None
    provision: str | None
    force: Force | None
    options: list[str]
    standard: str | None
    missing: list[str]


@dataclass
class Verdicts(Versioned):
    """The keys of an `Answer` that need no reasons, for the laws that concern the ship."""

    on: str
    ship: dict[str, Plain]
    instruments: dict[str, Verdict]


@dataclass
class Period(Published):
    first: str = field(metadata={"alias": "from"})
    last: str | None = field(metadata={"alias": "to"})  # inclusive; none while nothing later is known
    causes: list[str]
    effects: list[WordedEffect]  # empty where only an instrument that does not reach the ship has changed
    instruments: dict[str, InstrumentAnswer]


@dataclass
class Timeline(Versioned):
    ship: dict[str, Plain]
    periods: list[Period]

    def stages(self) -> list[Period]:
        """The periods, joined wherever nothing changes for the ship."""
        joined: list[Period] = []
        for period in self.periods:
            if joined and not period.effects:
                joined[-1].last = period.last
            else:
                joined.append(replace(period))
        return joined


@dataclass
class WordedChange:
    fact: str
    value: Plain
    text: str
    effects: list[WordedEffect]


@dataclass
class WhatIf(Versioned):
    on: str
    ship: dict[str, Plain]
    changes: list[WordedChange]
    argument: list[ArgumentStep] = field(default_factory=list)  # for a change of the user's own


@dataclass
class Correction:
    """One point on which today's rules answer otherwise than a saved answer did."""

    instrument: str
    about: str
    before: str
    now: str


@dataclass
class Replay(Versioned):
    same: bool
    on: str
    saved_digest: str | None
    digest: str
    changes: list[Correction]
    answer: Answer
