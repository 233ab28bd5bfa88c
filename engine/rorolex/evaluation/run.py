"""The state of one evaluation: its decisions, its trace, and the tests that it has put to the ship."""

from collections.abc import Callable, Hashable
from dataclasses import field
from typing import NamedTuple, TypeVar, TypeVarTuple

from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import BoundRule, Provision
from rorolex.evaluation.world import World
from rorolex.language.expressions import Expression
from rorolex.language.statements import Target
from rorolex.results.domains import EITHER, Domain, meet
from rorolex.results.formulas import ReadingVariable, Symbol, Variable
from rorolex.results.result import Consulted
from rorolex.results.values import Open, Split, Truth, Value

T = TypeVar("T", bound=Hashable)
Arguments = TypeVarTuple("Arguments")


class Attempt(NamedTuple):
    """One rule as it was tried."""

    bound: BoundRule
    holds: Truth
    condition: Expression | None  # None where there was none to test


class Decision(NamedTuple):
    """How one target was settled: every rule tried, and those that prevailed."""

    value: Value
    attempts: tuple[Attempt, ...] = ()
    winners: tuple[Attempt, ...] = ()
    is_final: bool = False  # no further fact can change the value, nor which rules hold

    @property
    def live(self) -> tuple[Attempt, ...]:
        """The rules that prevailed, or else those that still may."""
        return self.winners or tuple(attempt for attempt in self.attempts if attempt.holds is not False)

    @property
    def provisions(self) -> tuple[Provision, ...]:
        return tuple(dict.fromkeys([winner.bound.provision for winner in self.winners]))


@dataclass(eq=False)
class Observations:
    """Every test that was evaluated, in order, with its result for the ship as given."""

    world: World
    results: dict[tuple[Callable[..., Hashable], tuple[Hashable, ...]], Hashable] = field(default_factory=dict)

    def consulted(self) -> Consulted:
        symbols = [part for _, arguments in self.results for part in arguments if isinstance(part, Symbol)]
        readings = frozenset(symbol.name for symbol in symbols if isinstance(symbol, ReadingVariable))
        return Consulted(frozenset().union(*[symbol.facts for symbol in symbols]), readings)


def domain_in(world: World, variable: Variable) -> Domain:
    return world.domains[variable]


class Run:
    """One version evaluated in one world. It reads the world only through tests that it observes."""

    __slots__ = ("_beside", "decisions", "observations", "trace", "world")

    def __init__(self, world: World, observations: Observations | None = None, *, traced: bool = False) -> None:
        self.world = world
        self.observations = observations
        self.decisions: dict[Target, Decision] = {}
        self.trace: dict[Expression, Value] | None = {} if traced else None  # the value of all that was evaluated
        self._beside: dict[int, Run] = {}

    def observe(self, ask: Callable[[World, *Arguments], T], *arguments: *Arguments) -> T:
        """The result for the ship as given, of which this run's world may be only a part."""
        if self.observations is None:
            return ask(self.world, *arguments)
        result = self.observations.results[ask, arguments] = ask(self.observations.world, *arguments)
        return result

    def values(self, variable: Variable) -> frozenset[str | bool]:
        """What a variable with few values may still be."""
        self.observe(domain_in, variable)
        return self.world.values(variable)

    def beside(self, number: int) -> "Run":
        """A run in the same world for another version, whose conclusions must not mix with these."""
        return self._beside.get(number) or self._beside.setdefault(number, Run(self.world))

    def within(self, world: World) -> "Run":
        """An untraced run in a part of this world. What is final here is not decided again."""
        run = Run(world, self.observations)
        run.decisions = {target: decision for target, decision in self.decisions.items() if decision.is_final}
        run._beside = {number: other.within(world) for number, other in self._beside.items()}
        return run

    def test(self, split: Split) -> Truth:
        """Whether a variable lies on the 'yes' side. The caller has observed what this depends on."""
        domain = self.world.domains.get(split.variable, EITHER)
        if meet(domain, split.no) is None:
            return True
        if meet(domain, split.yes) is None:
            return False
        return Open(split.variable.facts, split)
