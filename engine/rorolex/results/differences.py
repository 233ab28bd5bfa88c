"""How a law differs from its parent act, which is the act that it transposes, or from its own earlier version."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from rorolex.corpus.model import BoundRule, ConsolidatedText, Provision
from rorolex.corpus.records import Record, RecordNote, SourceText, Subject
from rorolex.language.expressions import Expression
from rorolex.language.statements import SCOPE, Effect, Target
from rorolex.language.vocabulary import Reading
from rorolex.results.conditions import ExampleShip, Way
from rorolex.results.published_law import Conformity, DifferenceKind
from rorolex.results.values import Consequence

# The sides are the law that is audited, its parent act, and the older version of that act which the law follows.
OWN, PARENT, EARLIER = range(3)
Provisions = tuple[Provision, ...]

CauseKind = Literal[
    "term",  # a defined term or a figure differs, and the difference follows from it
    "test",  # one side asks something of a ship's facts that the other does not
    "changed",
    "lacking",  # the parent act has a requirement for some ships for which the law has none
    "added",
    "omitted",  # the law has no rule for the requirement at all
    "amendment",  # the law follows an older version of the parent act
    "wording",  # the law keeps another earlier wording than the parent act does
    "beyond",  # the law reaches routes that the parent act leaves to the State
    "excused",  # the law's record says why the difference is no departure
    "unheld",
    "noted",  # the law's record states the difference
]


@dataclass(frozen=True)
class Unheld:
    """The text that would decide is not held."""

    provisions: Provisions = field(compare=False)


@dataclass(frozen=True)
class Contradiction:
    """Two rules disagree, and neither prevails."""

    provisions: Provisions = field(compare=False)


SideValue = Consequence | Unheld | Contradiction | None


class SideOutcome(NamedTuple):
    """What one side says of a class of ships, and on which provisions."""

    value: SideValue
    provisions: Provisions
    effect: Effect | None  # of the rule that prevailed


SideOutcomes = tuple[SideOutcome, SideOutcome]


class RulePart(NamedTuple):
    """A test or formula, and the provision that holds it."""

    node: Expression
    provision: Provision


Contrast = tuple[RulePart, RulePart]


class Point(NamedTuple):
    """The scope, the standard, or a figure, duty or check, with what each side says of it."""

    target: Target
    outcomes: SideOutcomes
    topic: str = ""
    term: "Point | None" = None  # the defined term or figure beneath it on which the sides first differ

    @property
    def is_term(self) -> bool:
        return any(outcome.effect and outcome.effect.defines for outcome in self.outcomes)


@dataclass(frozen=True, eq=False)
class Difference:
    """All that follows from one cause. One that a record notes has no points, since no rule can show it."""

    kind: DifferenceKind
    cause: CauseKind
    subject: Subject | None
    own: Provisions
    parent: Provisions
    points: tuple[Point, ...] = ()  # the example shows the first
    untried_points: int = 0
    ways: tuple[Way, ...] = ()  # the class of ships
    is_whole_class: bool = True  # false where the ways are only an example
    points_of_class: tuple[Point, ...] = ()
    example: tuple[ExampleShip, SideOutcomes] | None = None
    contrast: Contrast | None = None
    unheld: Provisions = ()  # text that is not held may make the difference good
    warnings: tuple[BoundRule, ...] = ()  # what the law itself says of a ship that it leaves out
    lost: Provisions = ()  # the counterparts that the law's previous version had
    first_day: int = 0
    reaches_back: bool = False  # an amendment asks something else of a ship that was in service before it
    note: str = ""
    repeats: tuple["Difference", ...] = ()  # these only show the same cause once more
    in_words: str = ""  # as the law's record puts it

    @property
    def about(self) -> str:
        if not self.points:
            return "wording"
        target = self.points[0].target
        return "reach" if target == SCOPE else target.name or target.kind.value


class PlacedNote(NamedTuple):
    note: RecordNote
    own: Provisions
    parent: Provisions


class CorrelationRow(NamedTuple):
    original: Provision | None
    counterparts: Provisions
    subject: Subject | None
    differences: tuple[int, ...]  # each by its number, from 1
    set_apart: tuple[Difference, ...]
    notes: tuple[RecordNote, ...]
    readings: tuple[Reading, ...]  # whether the texts agree turns on these
    notices: tuple[Effect, ...]  # those that the national provisions have, and the parent act has not
    conformity: Conformity = "not_compared"  # as it would be if no difference lay in the row
    carriers: Provisions = ()  # these stand in for a counterpart


class ContestedDifference(NamedTuple):
    """The sides differ at these provisions of the parent act, and would agree if the reading had this value."""

    reading: Reading
    value: str
    originals: Provisions


@dataclass(frozen=True)
class Limits:
    """What an audit cannot see, and for which ships it holds the State to account."""

    texts: tuple[SourceText, ...]  # the audited law was read from these
    warnings: tuple[BoundRule, ...]
    circular: Provisions  # the parent act's provisions that were read from the audited law
    by_reference: Provisions  # the audited law's provisions that are the parent act's own, with no text to compare
    later_acts: tuple[Record, ...]  # amendments of the parent act that the law has nothing of
    state: str
    has_ports: bool
    is_outsider: bool  # the parent act does not bind the State

    @property
    def is_excerpt(self) -> bool:
        return bool(self.texts) and all(text.copy == "excerpt" for text in self.texts)


@dataclass(frozen=True)
class TranspositionAudit:
    texts: tuple[ConsolidatedText, ...]  # by side
    day: date
    is_parent_first: bool  # in the question
    binds_a_ship_in_common: bool
    differences: tuple[Difference, ...]
    set_apart: tuple[Difference, ...]  # the parent act leaves these to the State, or its record excuses them
    rows: tuple[CorrelationRow, ...]
    limits: Limits
    contested: tuple[ContestedDifference, ...]
    not_counted: tuple[PlacedNote, ...]
