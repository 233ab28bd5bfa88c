"""A draft that changes figures or dates, and what an amendment does to figures and to the ships of a list."""

from typing import NamedTuple

from rorolex.common.formats import long_date
from rorolex.corpus.model import Provision
from rorolex.language import kinds
from rorolex.language.expressions import Literal
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Result


class WrittenFigure(NamedTuple):
    literal: Literal
    holders: tuple[Provision, ...]


class FigureField(NamedTuple):
    """A figure as a page offers it for change."""

    part: str  # the id of the article or provision throughout which it would change
    figure: str
    label: str
    where: str


class Substitution(NamedTuple):
    old: WrittenFigure
    new: Literal
    within: tuple[Provision, ...]  # the article, whose summaries change too
    elsewhere: tuple[Provision, ...]  # these have the same figure, and keep it

    @property
    def figure(self) -> str:
        return figure_text(self.old.literal)


class Draft(NamedTuple):
    files: dict[str, str]
    version: str
    substitutions: tuple[Substitution, ...]
    changed: tuple[Provision, ...]


class FigureMove(NamedTuple):
    """A figure of a ship in the middle of a class whose standard changes."""

    facts: dict[str, kinds.Number]  # those that were put in the middle of their range
    before: Conclusion
    after: Conclusion | None
    is_stricter: bool = False
    silent: tuple[Provision, ...] = ()  # these should now give the figure, and their table stops short of the ship


class ShipEffect(NamedTuple):
    is_affected: bool | None  # None while the facts leave it open
    needs: tuple[str, ...]  # the most decisive first
    before: Result | None  # None where two rules clash for the ship
    after: Result | None
    may_reach: bool = True  # either version
    through: str = ""  # the act that may pass the change on, where the amended one shows none


def figure_text(literal: Literal) -> str:
    """A figure with its digits as they were written, which is how a change names it."""
    if literal.kind == kinds.DATE:
        return long_date(int(literal.value))
    return kinds.with_unit(f"{int(literal.digits):,}" if literal.digits.isdigit() else literal.digits, literal.unit)
