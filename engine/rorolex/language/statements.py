"""The syntax tree of provisions, and of the statements that amend and reuse them."""

from collections.abc import Iterator
from dataclasses import field
from datetime import date
from enum import StrEnum
from typing import Literal as OneOf
from typing import NamedTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.language.diagnostics import Position, Word
from rorolex.language.expressions import Expression, Literal, Name

Template = tuple[str | Name, ...]
Force = OneOf["shall", "should", "may"]
FORCES: dict[str, Force] = {"shall": "shall", "should": "should", "may": "may"}
DifferenceClause = OneOf[
    "expression", "comparator", "force", "text", "role", "without", "only_if", "keeping", "omitting", "ignoring"
]
AS_AMENDED = "as amended"  # in the place of a version: whichever governs at the time


class TargetKind(StrEnum):
    SCOPE = "scope"
    STANDARD = "standard"
    VALUE = "value"
    DUTY = "duty"
    CHECK = "check"
    NOTICE = "notice"
    WARNING = "warning"
    FINDING = "finding"
    GAP = "gap"
    UNHELD = "unheld"  # the text that would decide for this ship is not held


class Target(NamedTuple):
    """What a rule concludes about. Rules with the same target must agree or name their exceptions."""

    kind: TargetKind
    name: str = ""

    @property
    def is_verdict(self) -> bool:
        return self.kind in (TargetKind.SCOPE, TargetKind.STANDARD)

    def __str__(self) -> str:
        return self.name or f"the {self.kind}"


SCOPE = Target(TargetKind.SCOPE)
STANDARD = Target(TargetKind.STANDARD)
# These change a ship's position. The other kinds only inform.
BINDING = (TargetKind.VALUE, TargetKind.DUTY, TargetKind.FINDING)


def value_target(name: str) -> Target:
    return Target(TargetKind.VALUE, name)


# A user's rules may lay a duty on a thing. It agrees with the same duty of whoever acts for that thing.
ACTS_FOR = {"certificate": "flag state", "notification": "flag administration"} | dict.fromkeys(
    ("ship", "model", "test", "calculation", "damage opening"), "company"
)


def plain_name(who: str) -> str:
    return " ".join(who.casefold().split()).removeprefix("the ")


def bearer_named(who: str) -> str:
    name = plain_name(who)
    return ACTS_FOR.get(name, name)


@dataclass(frozen=True, eq=False)
class Effect:
    target: Target
    at: Position
    holds: bool = True  # false for "does not apply" and "does not arise"
    formula: Expression | None = None  # a value, a due date, or the test of a check
    text: Template = ()
    who: str = ""
    force: Force = "shall"
    options: tuple[Word, ...] = ()
    defines: str = ""  # the label of a defined term
    role: str = ""  # whose place `who` takes, where other laws name the bearer otherwise
    before_service: bool = False  # a duty with no date must be done before the service starts, not throughout it
    to_confirm: bool = False  # a notice or warning is a point for the lawyer to confirm

    @property
    def bearer(self) -> str:
        return bearer_named(self.role or self.who)


@dataclass(frozen=True, eq=False)
class Rule:
    effect: Effect
    condition: Expression | None = None
    despite: tuple[Word, ...] = ()
    topic: Word | None = None

    def expressions(self) -> Iterator[Expression]:
        parts = (self.condition, self.effect.formula, *self.effect.text)
        return (part for part in parts if isinstance(part, Expression))

    def nodes(self) -> Iterator[Expression]:
        return (node for expression in self.expressions() for node in expression.walk())


class Example(NamedTuple):
    title: str
    at: Position
    on: date | None
    readings: dict[str, str]
    given: tuple[Word, ...]
    expected: tuple[Word, ...]


class Borrowing(NamedTuple):
    """Provisions taken from a version of an instrument: those named, or all but those named."""

    instrument: Word | None
    version: Word
    provisions: tuple[Word, ...]


class Witness(NamedTuple):
    """Figures that the cited passage does not show, and what vouches for them."""

    figures: tuple[Literal, ...]
    reason: str


@dataclass(frozen=True, eq=False)
class StatedDifference:
    """One way in which a follower departs from its parent act."""

    kind: DifferenceClause
    at: Position
    old: Expression | str = ""
    new: Expression | str = ""


class Following(NamedTuple):
    """The parent act that an act's provisions follow, and the differences that they all share."""

    instrument: Word
    version: Word
    differences: tuple[StatedDifference, ...] = ()


class Follows(NamedTuple):
    provisions: tuple[Word, ...]
    parent_act: Following | None
    differences: tuple[StatedDifference, ...]
    despite: tuple[Word, ...]


class Acceptance(NamedTuple):
    """Standards that a company may name without fault, although the provision sets another."""

    standards: tuple[Word, ...]
    condition: Expression | None


class PenaltyClause(NamedTuple):
    who: str
    offence: str
    sanction: str


@dataclass(eq=False)
class ProvisionText:
    """A provision as it is written in a rule file."""

    action: str
    id: Word
    summary: str
    source: str = ""
    cited_as: str = ""
    rules: list[Rule] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    transposes: list[tuple[Word, Word]] = field(default_factory=list)  # (instrument, provision)
    explains: tuple[Word, ...] = ()
    encoded_in: tuple[Word, ...] = ()
    no_effect: str = ""
    not_held: str = ""
    incorporates: Borrowing | None = None
    as_it_stood: Borrowing | None = None
    witnesses: list[Witness] = field(default_factory=list)
    follows: list[Follows] = field(default_factory=list)
    accepts: list[Acceptance] = field(default_factory=list)
    penalties: list[PenaltyClause] = field(default_factory=list)


class Header(NamedTuple):
    instrument: Word
    amends: Word | None


class Repeal(NamedTuple):
    provisions: tuple[Word, ...]
    with_parts: bool


class Renumbering(NamedTuple):
    provisions: tuple[Word, ...]
    new_id: Word
    with_parts: bool


class Reuse(NamedTuple):
    instrument: Word
    version: Word
    renumberings: tuple[Renumbering, ...]
    differences: tuple[StatedDifference, ...] = ()


class ExampleBase(NamedTuple):
    given: tuple[Word, ...]
