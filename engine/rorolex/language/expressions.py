"""The syntax tree of conditions and formulas. Nodes compare by identity, so they can key a table."""

from collections.abc import Iterator
from dataclasses import dataclass

from rorolex.language.diagnostics import Position, Word
from rorolex.language.kinds import Kind, Number

COMPARATORS = {
    "more than": ">",
    "less than": "<",
    "at least": ">=",
    "at most": "<=",
    "after": ">",
    "before": "<",
    "on or after": ">=",
    "on or before": "<=",
}
DATE_COMPARATORS = ("after", "before", "on or after", "on or before")
OPPOSITE = {">": "<=", "<=": ">", "<": ">=", ">=": "<"}
MIRRORED = {">": "<", "<": ">", ">=": "<=", "<=": ">="}


@dataclass(frozen=True, eq=False)
class Expression:
    at: Position

    def parts(self) -> list["Expression"]:
        return [
            part
            for value in vars(self).values()
            for part in (value if type(value) is tuple else (value,))
            if isinstance(part, Expression)
        ]

    def walk(self) -> Iterator["Expression"]:
        yield self
        for part in self.parts():
            yield from part.walk()


@dataclass(frozen=True, eq=False)
class Literal(Expression):
    value: Number  # a date is its ordinal; a quantity is in its kind's own unit
    kind: Kind
    digits: str
    unit: str = ""


@dataclass(frozen=True, eq=False)
class Name(Expression):
    name: str


@dataclass(frozen=True, eq=False)
class Day(Expression):
    """The day asked about."""


@dataclass(frozen=True, eq=False)
class Highest(Expression):
    of: Name


@dataclass(frozen=True, eq=False)
class Arithmetic(Expression):
    operator: str
    left: Expression
    right: Expression


@dataclass(frozen=True, eq=False)
class Function(Expression):
    name: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class InUnit(Expression):
    quantity: Expression
    unit: str


@dataclass(frozen=True, eq=False)
class Compare(Expression):
    comparator: str
    left: Expression
    right: Expression

    @property
    def operator(self) -> str:
        return COMPARATORS[self.comparator]


@dataclass(frozen=True, eq=False)
class Band(Expression):
    limits: tuple[Compare, ...]
    value: Expression


@dataclass(frozen=True, eq=False)
class Bands(Expression):
    subject: Expression
    rows: tuple[Band, ...]


@dataclass(frozen=True, eq=False)
class Linear(Expression):
    """The straight line through two points of a table."""

    subject: Expression
    start: Expression
    start_value: Expression
    end: Expression
    end_value: Expression


@dataclass(frozen=True, eq=False)
class Among(Expression):
    """A choice, standard or place is one of those named."""

    subject: Expression
    names: tuple[Word, ...]
    excepted: tuple[Word, ...] = ()


@dataclass(frozen=True, eq=False)
class CallsAt(Expression):
    subject: Expression
    names: tuple[Word, ...]
    excepted: tuple[Word, ...] = ()


@dataclass(frozen=True, eq=False)
class International(Expression):
    subject: Expression


@dataclass(frozen=True, eq=False)
class Given(Expression):
    subject: Expression


@dataclass(frozen=True, eq=False)
class IsOpen(Expression):
    """A standard is the one chosen, or can still be chosen."""

    subject: Expression


@dataclass(frozen=True, eq=False)
class ReadingIs(Expression):
    reading: Word
    value: Word


@dataclass(frozen=True, eq=False)
class Applies(Expression):
    """The instrument reaches the ship."""


@dataclass(frozen=True, eq=False)
class SetBy(Expression):
    provisions: tuple[Word, ...]


@dataclass(frozen=True, eq=False)
class AllOf(Expression):
    tests: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class AnyOf(Expression):
    tests: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class Not(Expression):
    test: Expression


def name_of(node: Expression) -> str:
    """The name that a node stands for, or nothing if it is a formula."""
    if isinstance(node, Highest):
        return node.of.name
    return node.name if isinstance(node, Name) else ""
