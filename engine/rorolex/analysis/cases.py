"""The one mechanism of analysis: where a test is undecided, try it both ways. The cases are exhaustive."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from rorolex.errors import RuleError
from rorolex.evaluation.domains import Domain
from rorolex.evaluation.run import Run, Split, Value
from rorolex.evaluation.settling import pending
from rorolex.evaluation.world import World

MAX_CASES = 200_000


class Branch(NamedTuple):
    split: Split
    taken: bool

    @property
    def domain(self) -> Domain:
        return self.split.yes if self.taken else self.split.no

    @property
    def opposite(self) -> Domain:
        return self.split.no if self.taken else self.split.yes


class Case(NamedTuple):
    """A class of ships that all get the same result, and the branches that lead to it."""

    run: Run
    path: tuple[Branch, ...]
    result: Value

    @property
    def world(self) -> World:
        return self.run.world


Question = Callable[[Run], Value]


def cases(world: World, question: Question, *, traced: bool = False) -> Iterator[Case]:
    """Splits the world until the question has an answer in each part."""
    return _split(Run(world, traced=traced), (), question)


def cases_within(case: Case, question: Question) -> Iterator[Case]:
    return _split(case.run.within(case.world), case.path, question)


def _split(run: Run, path: tuple[Branch, ...], question: Question) -> Iterator[Case]:
    waiting = [(run, path)]
    for _ in range(MAX_CASES):
        if not waiting:
            return
        run, path = waiting.pop()
        world, result = run.world, question(run)
        unsettled = pending(result)
        if unsettled is None or unsettled.split is None:
            yield Case(run, path, result)
            continue
        # The usual side is tried first, so that the first case of a kind is the plainest.
        usual = world.usual.get(unsettled.split.variable)
        first = usual is None or usual.meet(unsettled.split.yes) is not None
        for branch in (Branch(unsettled.split, not first), Branch(unsettled.split, first)):
            if part := world.restricted(branch.split.variable, branch.domain):
                waiting.append((run.within(part), (*path, branch)))
    raise RuleError(f"These rules make more than {MAX_CASES:,} cases of one question.")


def fact_of(branch: Branch) -> list[str]:
    """The names of the unknowns that a branch is about."""
    return names_in(branch.split.variable)


def names_in(term: object) -> list[str]:
    if isinstance(term, tuple):
        # An assumed comparison is a pair of terms; a formula is an operation and its terms.
        return [name for part in term for name in names_in(part)]
    return [term.removeprefix("given ")] if isinstance(term, str) else []
