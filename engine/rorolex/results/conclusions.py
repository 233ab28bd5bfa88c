"""What an instrument concludes beside its standard: figures, duties, checks, messages and caveats."""

from collections.abc import Hashable
from typing import Literal, NamedTuple

from rorolex.common.derived import kept
from rorolex.corpus.model import Logic, Provision
from rorolex.corpus.records import Record, StatedLimit
from rorolex.language.statements import SCOPE, STANDARD, Effect, Target, TargetKind, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.domains import Span
from rorolex.results.reasons import Amounts, Reason, Working
from rorolex.results.values import Compliance, Consequence


class Conclusion(NamedTuple):
    target: Target
    effect: Effect
    consequence: Consequence | None  # None while it is open whether it arises, or what the figure is
    provisions: tuple[Provision, ...]
    quoted: Amounts  # what the rule's text names
    working: Working | None = None
    reasons: tuple[Reason, ...] = ()  # of a check's test, or else of the rule's condition
    is_date: bool = False  # it is a figure that names a day
    has_amount: bool = False  # it is certain that there is a figure or a due date, though perhaps not which
    needs: tuple[str, ...] = ()
    span: Span | None = None  # the range of a figure or due date
    day: int | None = None  # on which a duty is due, or that a figure names
    is_outlived: bool = False  # a date has passed, and either the ship is younger or it is moot which date it was
    only_under: tuple[str, ...] = ()  # while the company has a choice: the options that have it, unless all do
    only_if: tuple[Provision, ...] = ()  # while the standard is open: one of these must turn out to set it

    @property
    def is_figure(self) -> bool:
        return self.target.kind is TargetKind.VALUE

    @property
    def is_not_met(self) -> bool:
        return isinstance(self.consequence, Compliance) and self.consequence.met is False

    @property
    def substance(self) -> Hashable:
        """Two conclusions come to the same if this is equal. Checks that are both open count as the same."""
        is_open_check = self.needs and self.target.kind is TargetKind.CHECK
        return self.target, None if is_open_check else self.consequence


class Derivation(NamedTuple):
    """Why a figure, duty or finding arises on the facts alone."""

    conclusion: Conclusion
    working_from: tuple[Provision, ...]


class UnconfirmedDate(NamedTuple):
    """Whether a place is in a set rests on a date that is unconfirmed."""

    place: str
    label: str
    first: int


class Caveat(NamedTuple):
    """Something that the knowledge base does not know, and on which an answer may rest."""

    kind: Literal["other_law_not_held", "later_text_in_force", "unconfirmed_date", "beyond_checked_date", "limit"]
    record: Record
    date: UnconfirmedDate | None = None
    limit: StatedLimit | None = None

    @property
    def id(self) -> str:
        return self.limit.notice if self.limit else self.kind


class Departure(NamedTuple):
    """A figure, duty, check or finding that a national law and its parent act do not give this ship alike.

    A side that lacks it has None. With nothing set at all, it is the scope or the standard that differs.
    """

    own: Conclusion | None = None
    parents: Conclusion | None = None
    note: str = ""  # a difference that no rule can show, as the law's record states it
    noted: Provision | None = None

    @property
    def is_of_verdict(self) -> bool:
        return not (self.own or self.parents or self.note)


@kept
def reported_targets(logic: Logic, vocabulary: Vocabulary, topic: str) -> list[Target]:
    """What an answer reports: figures in the vocabulary's order, then the rest in the instrument's."""
    figures = [value_target(name) for name in vocabulary.figures]
    others = [target for target in logic.rules if target not in (SCOPE, STANDARD) and target.kind != TargetKind.VALUE]
    return [target for target in figures + others if target in logic.rules and logic.topic_of(target) == topic]
