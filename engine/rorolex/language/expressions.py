"""The syntax tree of conditions and formulas. Nodes compare by identity, so they can key a table."""

from collections.abc import Iterator
from dataclasses import fields
from typing import dataclass_transform

from rorolex.common.lazy_dataclass import dataclass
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


@dataclass_transform(eq_default=False)
@dataclass(eq=False, repr=False)
class Expression:
    at: Position

    def __init_subclass__(cls) -> None:
        """Every kind of node is a dataclass."""
        dataclass(eq=False, repr=False)(cls)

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

    def claim(self, holds: bool) -> object:
        """Equal for tests that say the same, wherever they are written."""
        return _shape(self), holds


def _shape(part: object) -> object:
    if isinstance(part, Expression):
        return type(part), *(_shape(getattr(part, field.name)) for field in fields(part)[1:])
    if isinstance(part, Word):
        return part.text
    return tuple(map(_shape, part)) if type(part) is tuple else part


class Literal(Expression):
    value: Number  # a date is its ordinal; a quantity is in its kind's own unit
    kind: Kind
    digits: str
    unit: str = ""


class Name(Expression):
    name: str


class AtPlace(Expression):
    """A fact that is indexed by place. It gives way to ordinary facts when the rules are loaded."""

    family: Word
    place: Word


class Day(Expression):
    """The day asked about."""


class Highest(Expression):
    of: Name


class Arithmetic(Expression):
    operator: str
    left: Expression
    right: Expression


class Function(Expression):
    name: str
    arguments: tuple[Expression, ...]


class InUnit(Expression):
    quantity: Expression
    unit: str


class Compare(Expression):
    comparator: str
    left: Expression
    right: Expression

    @property
    def operator(self) -> str:
        return COMPARATORS[self.comparator]

    def claim(self, holds: bool) -> object:
        return _shape(self.left), self.operator if holds else OPPOSITE[self.operator], _shape(self.right)


class Band(Expression):
    limits: tuple[Compare, ...]
    value: Expression


class Bands(Expression):
    subject: Expression
    rows: tuple[Band, ...]


class Linear(Expression):
    """The straight line through two points of a table."""

    subject: Expression
    start: Expression
    start_value: Expression
    end: Expression
    end_value: Expression


class Among(Expression):
    """A choice, standard or place is one of those named."""

    subject: Expression
    names: tuple[Word, ...]
    excepted: tuple[Word, ...] = ()


class CallsAt(Expression):
    subject: Expression
    names: tuple[Word, ...]
    excepted: tuple[Word, ...] = ()


class International(Expression):
    subject: Expression


class Given(Expression):
    subject: Expression


class IsOpen(Expression):
    """A standard is the one chosen, or can still be chosen."""

    subject: Expression


class ReadingIs(Expression):
    reading: Word
    value: Word


class Applies(Expression):
    """The instrument reaches the ship."""


class SetBy(Expression):
    provisions: tuple[Word, ...]


class AllOf(Expression):
    tests: tuple[Expression, ...]


class AnyOf(Expression):
    tests: tuple[Expression, ...]


class Not(Expression):
    test: Expression


def name_of(node: Expression) -> str:
    """The name that a node stands for, or nothing if it is a formula."""
    if isinstance(node, Highest):
        return node.of.name
    return node.name if isinstance(node, Name) else ""
