"""What one instrument can come to for a ship, and the questions that choose between several such outcomes."""

from collections.abc import Hashable
from enum import StrEnum
from typing import NamedTuple

from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.facts.ship import Stated
from rorolex.language.vocabulary import Caution, Fact
from rorolex.results.conditions import Condition, Way
from rorolex.results.published import PublishedStatus
from rorolex.results.values import Requirement


class Status(StrEnum):
    """Where a ship stands under one instrument. Unknown, not held and not applicable are never confused."""

    APPLIES = "applies"
    RECOMMENDED = "advice"
    STANDARD_OPEN = "standard_open"
    GAP = "gap"
    SCOPE_OPEN = "undetermined"
    NOT_HELD = "not_held"
    NOT_APPLICABLE = "not_applicable"
    NOT_IN_FORCE = "not_in_force"

    def __init__(self, value: str) -> None:
        self.is_open = value in ("standard_open", "undetermined")
        self.may_reach = value not in ("not_held", "not_applicable", "not_in_force")
        self.in_scope = None if value in ("undetermined", "not_held") else self.may_reach


_PUBLISHED: dict[Status, PublishedStatus] = {
    Status.APPLIES: "applies",
    Status.GAP: "gap",
    Status.NOT_HELD: "undetermined",
    Status.NOT_APPLICABLE: "not_applicable",
    Status.NOT_IN_FORCE: "not_in_force",
}


class Outcome(NamedTuple):
    """The scope and the standard in one case. Its status is never open, and a recommendation shows in its force."""

    status: Status
    consolidated: ConsolidatedText | None = None
    requirement: Requirement | None = None
    provisions: tuple[Provision, ...] = ()  # all that set the requirement, or that stand for a text not held
    barred_by: Caution | None = None
    ways: tuple[Way, ...] = ()  # where several outcomes are possible, any one of these leads to this one

    @property
    def reaches_ship(self) -> bool:
        return self.status.may_reach

    @property
    def options(self) -> tuple[str, ...]:
        return self.requirement.options if self.requirement else ()

    @property
    def substance(self) -> Hashable:
        """Two outcomes come to the same if this is equal, whichever provisions give them."""
        return self.status, self.requirement

    @property
    def published_status(self) -> PublishedStatus:
        return _PUBLISHED[self.status]


class Reply(NamedTuple):
    condition: Condition
    value: Stated | None  # the reply as a value of the fact, where it can be put so
    outcomes: tuple[Outcome, ...]
    then: "NextQuestion | None" = None

    @property
    def settles(self) -> bool:
        return len({outcome.substance for outcome in self.outcomes}) == 1


class NextQuestion(NamedTuple):
    """The most decisive thing to find out. With the questions under its replies, it makes a tree."""

    fact: Fact
    replies: tuple[Reply, ...]  # for a yes or no, the yes comes first
    facts: tuple[str, ...] = ()  # its own, and those of the questions that may follow
    shortcuts: tuple[tuple[Fact, Reply], ...] = ()  # the likely replies to every question that could come first

    def lengths(self) -> set[int]:
        """How many questions it may take, depending on the replies."""
        return {1 + further for reply in self.replies for further in (reply.then.lengths() if reply.then else {0})}
