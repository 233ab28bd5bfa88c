"""The state of one evaluation, the values it deals in, and the trace it records."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rorolex.corpus.model import BoundRule
from rorolex.evaluation.domains import EITHER, Domain
from rorolex.evaluation.world import Variable, World
from rorolex.language.expressions import Expression
from rorolex.language.statements import Target

Value = Any  # a number, a date's ordinal, True or False; an Open; or None where there is no such thing
_NO_NEEDS = frozenset[str]()


class Split(NamedTuple):
    """A test that the world leaves undecided, and the two ways it can go."""

    variable: Variable
    yes: Domain
    no: Domain
    test: Expression | None  # None where the day or a reading is split to choose a version or a set
    limit: Value = None


@dataclass(frozen=True, slots=True)
class Open:
    """Not known. Either a split would settle more, or it is `term`, a formula in unknown facts."""

    needs: frozenset[str] = field(compare=False)
    split: Split | None = None
    term: Hashable = None

    def __bool__(self) -> bool:
        raise TypeError("an open value is neither true nor false")


def first_open(values: Iterable[Value]) -> Open:
    """The first of the open values that can be split, standing for the needs of them all."""
    first, needs = None, _NO_NEEDS
    for value in values:
        if type(value) is Open:
            needs = needs | value.needs if needs else value.needs
            if first is None or first.split is None:
                first = value
    if first is not None and first.term is None and len(first.needs) == len(needs):
        return first
    return Open(needs, None if first is None else first.split)


class Attempt(NamedTuple):
    """One rule as it was tried."""

    bound: BoundRule
    holds: Value
    condition: Expression | None  # None where there was none to test


@dataclass(slots=True)
class Decision:
    """How one target was settled: every rule tried, and those that prevailed."""

    value: Value
    attempts: tuple[Attempt, ...]
    winners: tuple[Attempt, ...]
    is_final: bool  # no further fact can change the value, nor which rules hold

    @property
    def live(self) -> tuple[Attempt, ...]:
        """The rules that prevailed, or else those that still may."""
        return self.winners or tuple(attempt for attempt in self.attempts if attempt.holds is not False)


class Run:
    """One version evaluated in one world."""

    __slots__ = ("_beside", "consulted", "decisions", "domains", "trace", "unconfirmed", "world")

    def __init__(self, world: World, *, traced: bool = False) -> None:
        self.world = world
        self.domains = world.domains
        self.decisions: dict[Target, Decision] = {}
        self.trace: dict[Expression, Value] | None = {} if traced else None  # the value of all that was evaluated
        self.consulted: set[str] = set()  # the facts and readings that were looked at
        self.unconfirmed: set[str] = set()
        self._beside: dict[int, Run] = {}

    def beside(self, number: int) -> "Run":
        """A run in the same world for another version, whose conclusions must not mix with these."""
        return self._beside.get(number) or self._beside.setdefault(number, Run(self.world))

    def within(self, world: World) -> "Run":
        """A run in a part of this world. What is final here need not be decided again, unless it is to be traced."""
        run = Run(world, traced=self.trace is not None)
        if self.trace is None:
            run.decisions = {target: decision for target, decision in self.decisions.items() if decision.is_final}
        run.consulted, run.unconfirmed = self.consulted.copy(), self.unconfirmed.copy()
        if self._beside:
            run._beside = {number: other.within(world) for number, other in self._beside.items()}
        return run

    def test(
        self, variable: Variable, yes: Domain, no: Domain, node: Expression | None, needs: frozenset[str]
    ) -> Value:
        """Whether a variable lies in `yes` rather than in `no`."""
        domain = self.domains.get(variable, EITHER)
        if domain.meet(no) is None:
            return True
        if domain.meet(yes) is None:
            return False
        return Open(needs, Split(variable, yes, no, node))


Evaluator = Callable[[Run], Value]
