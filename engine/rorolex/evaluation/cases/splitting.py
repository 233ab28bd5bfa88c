"""The one mechanism of analysis: where a test is undecided, try it both ways. The cases are exhaustive."""

from collections.abc import Callable, Iterator
from typing import Generic, NamedTuple, TypeVar

from rorolex.common.lazy_dataclass import dataclass
from rorolex.errors import RuleError
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.results.domains import Domain, meet
from rorolex.results.values import Open, Split, Value, pending

MAX_CASES = 200_000
T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)


class Branch(NamedTuple):
    split: Split
    taken: bool

    @property
    def domain(self) -> Domain:
        return self.split.yes if self.taken else self.split.no

    @property
    def opposite(self) -> Domain:
        return self.split.no if self.taken else self.split.yes


Path = tuple[Branch, ...]


@dataclass(frozen=True, eq=False, slots=True)
class Case(Generic[T_co]):
    """A class of ships that all get the same result, and the branches that lead to it."""

    run: Run
    path: Path
    result: T_co

    @property
    def world(self) -> World:
        return self.run.world


def world_along(world: World, path: Path) -> World:
    """The case at the end of a path that was found for a ship with the same result."""
    for branch in path:
        part = world.restricted(branch.split.variable, branch.domain)
        assert part, "ships with one result fall into the same cases"
        world = part
    return world


def fully(value: Value) -> Value:
    """For a question about a value: it stays open while a due date or a check's result does."""
    unsettled = pending(value)
    return value if unsettled is None else unsettled


def cases_within(case: Case[object], question: Callable[[Run], T | Open]) -> Iterator[Case[T]]:
    return cases(case.run.within(case.world), question, case.path)


def cases(run: Run, question: Callable[[Run], T | Open], path: Path = ()) -> Iterator[Case[T]]:
    """Splits the run's world until the question has an answer in each part."""
    waiting = [(run, path)]
    for _ in range(MAX_CASES):
        if not waiting:
            return
        run, path = waiting.pop()
        world, result = run.world, question(run)
        if not isinstance(result, Open):
            yield Case(run, path, result)
            continue
        # The usual side is tried first, so that the first case of a kind is the plainest.
        split = result.split
        usual = world.usual.get(split.variable) if world.usual else None
        first = usual is None or meet(usual, split.yes) is not None
        for branch in (Branch(split, not first), Branch(split, first)):
            if part := world.restricted(split.variable, branch.domain):
                waiting.append((run.within(part), (*path, branch)))
    raise RuleError(f"These rules make more than {MAX_CASES:,} cases of one question.")
