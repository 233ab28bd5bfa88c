"""What the rules can speak of: facts, figures, standards, roles, readings, topics and places."""

from collections.abc import Iterable
from dataclasses import field
from datetime import date
from functools import cached_property
from typing import NamedTuple

from rorolex.common.derived import Keeper, kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.language import kinds
from rorolex.language.diagnostics import Word
from rorolex.language.expressions import AllOf, AtPlace, Expression, Literal, Name
from rorolex.language.kinds import Measure, Number
from rorolex.language.statements import Effect, bearer_named, plain_name

FIRST_DAY = date(1850, 1, 1).toordinal()
LAST_DAY = date(2199, 12, 31).toordinal()


@dataclass(eq=False)
class Fact:
    name: Word
    label: str
    measure: Measure
    question: str = ""
    whether: str = ""  # the question as a yes or no, with {} for a limit
    of_all: str = ""  # the same limit as a statement about a whole list
    found_in: str = ""
    reads: tuple[str, ...] = ()  # how a value is worded; for yes or no, the two sentences
    bounds: tuple[Literal, Literal] | None = None
    typical: Literal | None = None  # for example ships, where any value would do
    aliases: tuple[str, ...] = ()
    first_port: tuple[str, ...] = ()
    other_ports: tuple[str, ...] = ()
    last_port: tuple[str, ...] = ()
    port_countries: tuple[str, ...] = ()
    choices: dict[str, str] = field(default_factory=dict)
    spellings: dict[str, tuple[str, ...]] = field(default_factory=dict)  # of each choice; * stands for any words
    takes_others: bool = False  # a value that is no choice counts as unknown, and is not refused
    presumed: Word | None = None
    presumption: str = ""  # how the presumption is worded, where the usual wording would be clumsy
    postpones_day: bool = False
    stands_for: AtPlace | None = None
    is_usual: bool = False  # most answers need it, so the short help lists it

    @cached_property
    def kind(self) -> kinds.Kind:
        return self.measure.kind

    @cached_property
    def limits(self) -> tuple[Number, Number]:
        return (self.bounds[0].value, self.bounds[1].value) if self.bounds else (FIRST_DAY, LAST_DAY)

    @cached_property
    def is_optional(self) -> bool:
        """A ship may have none at all, and is presumed to."""
        return self.presumed is not None and self.presumed.text == "none"

    @cached_property
    def presumed_value(self) -> bool | str | None:
        if self.presumed is None or self.is_optional:
            return None
        return self.presumed.text == "yes" if self.kind == kinds.YES_NO else self.presumed.text


class Family(NamedTuple):
    """A fact that can be asked of any place or set of places."""

    template: Fact
    preposition: str
    usual: Word  # the set of places whose fact the others are measured against
    grounds: str

    @property
    def name(self) -> Word:
        return self.template.name


class Parameter(NamedTuple):
    """A term or figure that borrowed rules use, and that their host must give."""

    name: Word
    advice: str


class ChoiceCheck(NamedTuple):
    standards: tuple[Word, ...]
    fact: Word
    finding: Word
    text: tuple[str | Name, ...]


class FurtherHeadings(NamedTuple):
    """More headings for facts that are declared elsewhere. They yield to every fact's own."""

    facts: tuple[Word, ...]
    aliases: tuple[str, ...] = ()
    first_port: tuple[str, ...] = ()
    other_ports: tuple[str, ...] = ()
    last_port: tuple[str, ...] = ()
    neutral_words: tuple[str, ...] = ()  # a heading means the same with these added
    barring_words: tuple[str, ...] = ()  # under a heading with one of these, the column is about something else


class Figure(NamedTuple):
    name: Word
    label: str
    measure: Measure
    stricter: int = 0  # 1 where the higher value asks more of a ship, -1 where the lower does


class Standard(NamedTuple):
    name: Word
    label: str
    equivalent_to: Word | None
    meaning: str = ""
    includes: tuple[Word, ...] = ()  # a ship that meets it meets these too, in substance
    test: str = ""  # a few words for what it asks beyond the others
    unless: str = ""  # what the texts leave open, where it binds beside a standard that does not include it


class Role(NamedTuple):
    """A capacity in which someone bears duties."""

    name: Word
    label: str
    state_from: str  # the fact that says which State it is, if any
    bearers: tuple[str, ...]  # its general names, as against those of national bodies

    def is_called(self, who: str) -> bool:
        return plain_name(who) in map(plain_name, self.bearers)


class Reading(NamedTuple):
    name: Word
    question: str
    values: dict[str, str]  # the first is the default
    grounds: str

    @property
    def default(self) -> str:
        return next(iter(self.values))


class Topic(NamedTuple):
    name: Word
    label: str
    standards: tuple[Word, ...] = ()  # it binds only ships that may be held to one of these


class Synonyms(NamedTuple):
    """Words that a search takes for one."""

    word: str
    others: tuple[str, ...]


class Reserved(NamedTuple):
    """Names that a user's rules cannot declare again. Any other packaged name yields to the user's."""

    names: tuple[Word, ...]


@dataclass(frozen=True)
class Inference:
    """What one stated fact proves about others."""

    conclusion: Expression
    stated: Word
    condition: Expression
    on: Word | None  # the date on which the condition must have held
    grounds: str

    @property
    def source(self) -> str:
        return self.stated.text

    @property
    def is_of_place(self) -> bool:
        return any(isinstance(node, AtPlace) for node in self.conclusion.walk())

    @property
    def claims(self) -> tuple[Expression, ...]:
        return self.conclusion.tests if isinstance(self.conclusion, AllOf) else (self.conclusion,)


@dataclass(frozen=True)
class Membership:
    members: tuple[Word, ...]  # places, or other sets
    excepted: tuple[Word, ...]
    first: int
    last: int
    unconfirmed: bool
    because: str


@dataclass(frozen=True)
class PlaceSet:
    name: Word
    label: str
    memberships: tuple[Membership, ...]


@dataclass(frozen=True)
class Territory:
    places: tuple[Word, ...]
    state: Word
    first: int


@dataclass(frozen=True)
class HomeWaters:
    """Two places between which, under one reading, a voyage is domestic."""

    places: tuple[Word, Word]
    reading: Word
    value: Word


class NationalLaw(NamedTuple):
    """Places that have, or should have, law of their own on the subject."""

    places: tuple[Word, ...]


@dataclass(frozen=True)
class Relation:
    smaller: Word
    comparator: Word
    larger: Word


class Presumption(NamedTuple):
    """A date is not later than the day asked about, unless the facts show that it is."""

    fact: Word
    comparator: Word
    text: str


@dataclass(frozen=True)
class Caution:
    """Something to say about the facts themselves, whatever the instrument."""

    name: Word
    text: str
    condition: Expression
    bars_instruments: bool
    law_of: Word | None = None  # the State whose law it names as not held
    address: str = ""


class Curve(NamedTuple):
    label: str
    provision: Word
    given: tuple[Word, ...]


class Plot(NamedTuple):
    """A figure against a fact, with a line for each provision's formula."""

    figure: Word
    instrument: Word
    fact: Word
    bounds: tuple[Literal, Literal]
    curves: tuple[Curve, ...]


@dataclass(eq=False)
class Vocabulary(Keeper):
    facts: dict[str, Fact] = field(default_factory=dict)
    figures: dict[str, Figure] = field(default_factory=dict)
    standards: dict[str, Standard] = field(default_factory=dict)
    roles: dict[str, Role] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    topics: dict[str, Topic] = field(default_factory=dict)
    place_sets: dict[str, PlaceSet] = field(default_factory=dict)
    cautions: dict[str, Caution] = field(default_factory=dict)
    families: dict[str, Family] = field(default_factory=dict)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    choice_checks: list[ChoiceCheck] = field(default_factory=list)
    territories: list[Territory] = field(default_factory=list)
    home_waters: list[HomeWaters] = field(default_factory=list)
    national_law: list[NationalLaw] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    presumptions: list[Presumption] = field(default_factory=list)
    inferences: list[Inference] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    headings: list[FurtherHeadings] = field(default_factory=list)
    synonyms: list[Synonyms] = field(default_factory=list)
    node_kinds: dict[Expression, kinds.Kind] = field(default_factory=dict)  # of the cautions' conditions

    @kept
    def facts_of(self, *wanted: kinds.Kind) -> list[Fact]:
        return [fact for fact in self.facts.values() if fact.kind in wanted]

    @kept
    def first_of(self, kind: kinds.Kind) -> str:
        """The name of the first fact of a kind: a ship's name, its number, its flag or its route."""
        return next((fact.name.text for fact in self.facts_of(kind)), "")

    @cached_property
    def _order(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.facts)}

    def in_order(self, names: Iterable[str]) -> list[str]:
        """The facts among these names, as they are declared."""
        return sorted(filter(self.facts.__contains__, names), key=self._order.__getitem__)

    def meaning_of_standard(self, name: str) -> str:
        """The one name that a standard and its equivalents share."""
        standard = self.standards.get(name)
        return standard.equivalent_to.text if standard and standard.equivalent_to else name

    def includes(self, name: str, other: str) -> bool:
        """Whether a ship that meets the first standard thereby meets the second."""
        reached = [self.meaning_of_standard(name)]
        for current in reached:
            alike = (known for key, known in self.standards.items() if self.meaning_of_standard(key) == current)
            included = {self.meaning_of_standard(word.text) for standard in alike for word in standard.includes}
            reached += included.difference(reached)
        return self.meaning_of_standard(other) in reached

    def role_of(self, effect: Effect) -> Role | None:
        """The role of a duty's bearer, or else of the one whose place it takes."""
        names = (bearer_named(effect.who), effect.bearer)
        return next((role for name in names for role in self.roles.values() if role.is_called(name)), None)

    def has_general_bearer(self, effect: Effect) -> bool:
        """True of "The flag administration", and false of a body that the text names."""
        role = self.role_of(effect)
        return role is not None and role.is_called(effect.who)

    def choices_of(self, fact: Fact) -> dict[str, str]:
        """The values a choice or a standard can take, with their labels."""
        if fact.kind == kinds.STANDARD:
            return {name: standard.label for name, standard in self.standards.items()}
        return fact.choices
