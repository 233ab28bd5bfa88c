"""The schema of what is published about the law itself."""

from dataclasses import dataclass, field
from typing import Literal

from rorolex.facts.ship import Plain
from rorolex.results.published import Citation, Published, Versioned

FlawKind = Literal["gap", "conflict", "dead_rule", "not_held", "overlap"]
DifferenceKind = Literal["laxer", "stricter", "different", "not_held"]
KINDS: tuple[DifferenceKind, ...] = ("laxer", "stricter", "different", "not_held")
Conformity = Literal[
    "agrees", "words_agree", "harmless", "by_reference",
    "not_compared", "other_version", "circular", "undefined",
    "open", "set_apart", "carried",
    "not_transposed", "no_ports", "referred_to",
    "no_counterpart", "needs_no_provision", "not_held", "may_be_unheld",
    "addition", "follows_repealed",
]  # fmt: skip


@dataclass(frozen=True)
class Reference:
    instrument: str
    version: str
    provision: str
    citation: str
    summary: str
    until: str | None = None  # the last day of a transposition that was repealed or superseded


@dataclass(frozen=True)
class Event:
    change: Literal["made", "inserted", "replaced", "repealed"]
    by: str
    title: str
    governs_from: str
    point: str = ""  # the point of the amending act, where its record gives it


@dataclass(frozen=True)
class ProvisionView(Published):
    instrument: str
    title: str
    version: str
    id: str
    citation: str
    summary: str
    note: str
    treatment: str
    reason: str
    address: str
    read_from: str | None
    link: str
    wording: str
    copy: str
    rules: list[str]
    source: str
    file: str
    examples: list[str]
    readings: list[str]
    history: list[Event]
    explains: list[Reference]
    encoded_in: list[Reference]
    guidance: list[Reference]
    depends_on: list[Reference]
    needed_by: list[Reference]
    transposes: list[Reference]
    transposed_by: list[Reference]
    discrepancy: str = ""  # how its languages or copies disagree


@dataclass(frozen=True)
class WordedDifference:
    about: str  # "reach", "standard", or the id of a figure, duty or finding
    text: str
    citations: dict[str, list[Citation]]  # by side: "a" and "b"
    on: str
    ship: dict[str, Plain]  # empty where no rule can show the difference
    kind: DifferenceKind = "different"  # of the national law, or of the later version
    topic: str | None = None
    obligation: str = ""
    remark: str = ""
    ships: str = ""  # the class of ship
    outcomes: dict[str, str] = field(default_factory=dict)  # for that class, by side
    example: str = ""  # the ship in words
    answers: dict[str, str] = field(default_factory=dict)  # for that ship, by side
    readings: dict[str, str] = field(default_factory=dict)
    starts: str | None = None  # the first day of the difference, where that is later than the version's own
    figures: list[str] = field(default_factory=list)  # how the figures move when an amendment changes the standard
    hole: str = ""  # "gap" or "overlap", where an amendment makes one
    reaches_back: bool = False  # an amendment reaches ships that were in service before it


@dataclass(frozen=True)
class Correlation:
    """A provision of the parent act, or none, and the provisions that correspond to it."""

    model: Reference | None
    counterparts: list[Reference]
    remark: str
    findings: list[int] = field(default_factory=list)  # the numbers of the differences that lie here, from 1
    conformity: str = ""
    obligation: str = ""
    status: Conformity | DifferenceKind = "not_compared"  # what `conformity` puts into words


@dataclass
class Comparison(Versioned):
    a: str
    b: str
    titles: list[str]
    on: str
    differences: list[WordedDifference]
    reach: list[WordedDifference]
    correlation: list[Correlation]
    limits: list[str] = field(default_factory=list)
    not_counted: list[str] = field(default_factory=list)
    model: str = "b"  # the side that the other is held against
    summary: str = ""
    cautions: list[str] = field(default_factory=list)  # the gravest limits, in a few words each
    binds_a_ship_in_common: bool = field(default=True, repr=False)

    @property
    def national(self) -> str:
        return "a" if self.model == "b" else "b"

    def instrument(self, side: str) -> str:
        return self.a if side == "a" else self.b


@dataclass(frozen=True)
class TextChange:
    change: Literal["added", "replaced", "repealed"]
    before: Reference | None
    after: Reference | None


@dataclass(frozen=True)
class AffectedShip:
    row: int
    label: str
    certain: bool  # false while missing facts leave it open whether the change touches it
    before: str
    after: str
    on: str = ""  # the first of the days tried on which the change shows
    flag: str = ""
    needs: list[str] = field(default_factory=list)  # the facts that would settle it, the most decisive first
    name: str = ""
    is_repeat: bool = False  # the ship is counted by another of its rows
    through: str = ""  # the act that may pass the change on, where the amended one shows none


@dataclass(frozen=True)
class FlagCount:
    flag: str
    affected: int
    unaffected: int
    cannot_tell: int


@dataclass
class VersionDiff(Versioned):
    instrument: str
    a: str
    b: str
    on: str
    provisions: list[TextChange]
    differences: list[WordedDifference]
    ships: list[AffectedShip] | None = None
    summary: list[str] = field(default_factory=list)
    topics: list[WordedDifference] = field(default_factory=list)  # changes outside the main answer
    reaches: list[str] = field(default_factory=list)  # the laws that take the instrument as amended
    does_not_reach: list[str] = field(default_factory=list)  # those that are tied to the earlier version
    title: str = ""  # of the later version
    other_laws: list[str] = field(default_factory=list)  # the two above, in words
    warnings: list[str] = field(default_factory=list)
    by_flag: list[FlagCount] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # the rows of the list that were refused
    out_of_scope: int = 0  # the unaffected ships that neither version reaches
    list_name: str = ""
    referring: list[str] = field(default_factory=list)  # the acts of no one State that refer to what changes

    @property
    def totals(self) -> tuple[int, ...]:
        """The list's ships that are affected, those that are not, and the rest."""
        kinds = ("affected", "unaffected", "cannot_tell")
        return tuple(sum(getattr(count, kind) for count in self.by_flag) for kind in kinds)


@dataclass(frozen=True)
class Finding:
    kind: FlawKind
    instrument: str
    version: str
    text: str
    acknowledged: str | None  # what the rules themselves say of a hole in the law
    citations: list[Citation]
    on: str
    ship: dict[str, Plain]
    readings: dict[str, str]
    also_in: list[str] = field(default_factory=list)  # the titles of other versions and laws with the same hole
    topic: str | None = None


@dataclass
class Verification(Versioned):
    findings: list[Finding]
    rules: int
    overlaps: list[Finding] = field(default_factory=list)

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.acknowledged]


@dataclass(frozen=True)
class CoverageRow:
    instrument: str
    id: str
    versions: list[str]
    worded_by: str
    citation: str
    summary: str
    treatment: str
    reason: str
    link: str
    address: str
    read_from: str | None


@dataclass(frozen=True)
class Coverage(Published):
    provisions: list[CoverageRow]
    totals: dict[str, dict[str, int]]


@dataclass(frozen=True)
class CheckReport:
    provisions: int
    examples: int
    figures_checked: int
    figures_unchecked: int
    faults: list[str]
    warnings: list[str] = field(default_factory=list)
