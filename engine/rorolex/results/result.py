"""What one instrument comes to for one ship on one day."""

from collections.abc import Hashable
from enum import IntEnum
from typing import NamedTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.facts.ship import Ship
from rorolex.language.statements import BINDING, TargetKind
from rorolex.language.vocabulary import Caution
from rorolex.results.conclusions import Caveat, Conclusion, Departure, Derivation
from rorolex.results.outcomes import NextQuestion, Outcome, Status
from rorolex.results.published import PublishedStatus
from rorolex.results.reasons import Reason, RuledOut, ShipValues
from rorolex.results.values import Requirement


class Detail(IntEnum):
    """How much an answer holds. Each level has all of the one before."""

    VERDICTS = 1  # the status and the standard, or the question that would settle them
    REASONS = 2  # why, and the figures, duties and notices
    OUTLOOK = 3  # how each of those arises, and what would change the answer


class Consulted(NamedTuple):
    """What an evaluation looked at. Nothing else can have changed its result."""

    facts: frozenset[str] = frozenset()
    readings: frozenset[str] = frozenset()


NO_VALUES = ShipValues(Ship(), {}, {})


@dataclass(frozen=True, slots=True, eq=False)
class Result:
    law: KnowledgeBase
    instrument: Instrument
    consolidated: ConsolidatedText | None  # the version that governs
    day: int
    status: Status
    outcomes: tuple[Outcome, ...]  # several while the facts leave it open
    requirement: Requirement | None  # if every outcome has the same
    standard: str | None  # the only option, or the one that the company has validly chosen
    missing: tuple[str, ...]
    next_question: NextQuestion | None
    caveats: tuple[Caveat, ...]
    consulted: Consulted
    scope_provisions: tuple[Provision, ...] = ()  # those that bring the ship in or leave it out
    concerns_ship: bool = True

    # These are filled from `Detail.REASONS`.
    reasons: tuple[Reason, ...] = ()
    ruled_out: tuple[RuledOut, ...] = ()
    conclusions: tuple[Conclusion, ...] = ()
    topical: tuple[Conclusion, ...] = ()  # those of the topic that was asked for
    possible_figures: tuple[Conclusion, ...] = ()  # those that only some of the outcomes set
    values: ShipValues = NO_VALUES
    parent: "Result | None" = None  # for a national law, the result under the act that it transposes

    # These are filled at `Detail.OUTLOOK`.
    departures: tuple[Departure, ...] = ()
    derivations: tuple[Derivation, ...] = ()
    not_due: tuple[Conclusion, ...] = ()  # dated duties that a reader would expect, each with why it does not arise
    contingent: tuple[Conclusion, ...] = ()  # duties and points to confirm that wait for the open verdict
    related_duties: tuple[Conclusion, ...] = ()  # the conditions of service that stand under a topic

    @property
    def outcome(self) -> Outcome | None:
        """The outcome, if only one is possible."""
        return self.outcomes[0] if len(self.outcomes) == 1 else None

    @property
    def published_status(self) -> PublishedStatus:
        return self.outcomes[0].published_status if len(self.outcomes) == 1 else "undetermined"

    @property
    def version(self) -> str | None:
        return self.consolidated.version if self.consolidated else None

    @property
    def provisions(self) -> tuple[Provision, ...]:
        return self.outcomes[0].provisions if len(self.outcomes) == 1 else ()

    @property
    def barred_by(self) -> Caution | None:
        return self.outcomes[0].barred_by if len(self.outcomes) == 1 else None

    @property
    def text_held(self) -> bool:
        return self.status is not Status.NOT_HELD

    @property
    def standards(self) -> tuple[str, ...]:
        """The standard that binds, or the options while the company has not chosen."""
        if self.standard:
            return (self.standard,)
        return self.requirement.options if self.requirement else ()

    def settled(self, kind: TargetKind) -> list[Conclusion]:
        return [found for found in self.conclusions if found.target.kind is kind and found.consequence is not None]

    @property
    def verdict(self) -> Hashable:
        """Equal where the same outcomes are possible. Not to be in force is as good as not to apply."""
        if self.status.may_reach:
            return frozenset([outcome.substance for outcome in self.outcomes])
        return self.status if self.concerns_ship and not self.text_held else None

    @property
    def substance(self) -> Hashable:
        """The one equality: two results of the same detail come to the same for a ship if this is equal."""
        binding = (found for found in self.conclusions if found.target.kind in BINDING)
        settled = (found.substance for found in (*binding, *self.topical) if found.consequence is not None)
        return self.verdict, self.standard, frozenset(settled)

    @property
    def repeats_parent(self) -> bool:
        """Whether a national law only passes on the verdict of its parent act."""
        return self.parent is not None and repeats(self.outcomes, self.parent)


def repeats(outcomes: tuple[Outcome, ...], parent: Result) -> bool:
    """Open verdicts are the same only if each outcome also arises on the same conditions."""
    if not any(outcome.reaches_ship for outcome in outcomes):
        return False
    if parent.requirement:
        return all(outcome.requirement == parent.requirement for outcome in outcomes)
    own, parents = ({(outcome.substance, outcome.ways) for outcome in side} for side in (outcomes, parent.outcomes))
    return own == parents
