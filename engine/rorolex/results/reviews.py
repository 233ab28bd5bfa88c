"""Reviews as they are stored, as they stand against the rules, and as they are published."""

import datetime
from dataclasses import field
from typing import Literal, NamedTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.errors import Fault
from rorolex.results.published import ReviewedProvision, ReviewStatus, Versioned


@dataclass(frozen=True)
class Basis:
    """What was read. All but the summary are digests."""

    summary: str
    rule: str
    passage: str
    rests_on: dict[str, str]  # the rules of other provisions, by `instrument:id`, with `@version` if they are earlier


@dataclass(frozen=True)
class Review:
    """One entry of a review file. The manual describes the format."""

    instrument: str
    provision: str
    text: str  # the act that made the consolidated text that was read
    review: Literal["agreed", "objected"]
    by: str
    date: datetime.date
    note: str
    recorded: str  # the moment, in UTC, which orders one reviewer's reviews of one day
    rule_in_english: list[str]  # to show what has changed; a release may word the same rule otherwise
    basis: Basis


class ReviewState(NamedTuple):
    """How one provision of one text stands."""

    text: ConsolidatedText
    provision: Provision
    history: tuple[Review, ...] = ()  # oldest first
    current: tuple[Review, ...] = ()  # each reviewer's last review of the encoding as it is
    lapsed: tuple[Review, ...] = ()  # while there is none of those, each reviewer's last one
    basis: Basis | None = None  # as it is now, where there is a review to compare with it

    @property
    def status(self) -> ReviewStatus:
        if self.current:
            return "objected" if self.objections else "agreed"
        return "lapsed" if self.lapsed else "none"

    @property
    def objections(self) -> list[Review]:
        return [review for review in self.current or self.lapsed if review.review == "objected"]


@dataclass
class ListedProvision(ReviewedProvision):
    fingerprint: str


@dataclass
class ReviewList(Versioned):
    instrument: str
    title: str
    on: str
    notes: list[str]
    provisions: list[ListedProvision]
    damaged: list[Fault]


@dataclass
class AddedReviews(Versioned):
    added: int = 0
    already_held: int = 0
    refused: list[Fault] = field(default_factory=list)
