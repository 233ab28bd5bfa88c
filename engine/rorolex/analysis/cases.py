"""The one mechanism of analysis: where a test is undecided, try it both ways. The cases are exhaustive."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from rorolex.errors import RuleError
from rorolex.evaluation.domains import EITHER, Domain
from rorolex.evaluation.program import pending
from rorolex.evaluation.run import Run, Split, Value
from rorolex.evaluation.world import World

Key = TypeVar("Key", bound=Hashable)
MAX_CASES = 200_000


class Branch(NamedTuple):
    split: Split
    taken: bool

    @property
    def domain(self) -> Domain:
        return self.split.yes if self.taken else self.split.no


class Case(NamedTuple):
    """A class of ships that all get the same result, and the branches that lead to it."""

    run: Run
    path: tuple[Branch, ...]
    result: Value

    @property
    def world(self) -> World:
        return self.run.world


Question = Callable[[Run], Value]


def cases(world: World, question: Question, path: tuple[Branch, ...] = (), *, traced: bool = False) -> Iterator[Case]:
    """Splits the world until the question has an answer in each part."""
    waiting = [(world, path)]
    for _ in range(MAX_CASES):
        if not waiting:
            return
        world, path = waiting.pop()
        run = Run(world, traced=traced)
        result = question(run)
        unsettled = pending(result)
        if unsettled is None or unsettled.split is None:
            yield Case(run, path, result)
            continue
        for branch in (Branch(unsettled.split, False), Branch(unsettled.split, True)):
            if part := world.restricted(branch.split.variable, branch.domain):
                waiting.append((part, (*path, branch)))
    raise RuleError(f"These rules make more than {MAX_CASES:,} cases of one question.")


def essential(path: Iterable[Branch], rivals: list[Case]) -> tuple[Branch, ...]:
    """The branches of a path that it takes to rule out every rival case."""
    excludes = [
        (
            branch,
            {
                index
                for index, rival in enumerate(rivals)
                if rival.world.domains.get(branch.split.variable, EITHER).meet(branch.domain) is None
            },
        )
        for branch in path
    ]
    if len(set().union(*(excluded for _, excluded in excludes))) < len(rivals):
        return tuple(branch for branch, _ in excludes)  # some rival falls only to several branches together
    # Those that exclude least go first, so that the general condition outlives its special cases.
    for candidate in sorted(excludes, key=lambda item: len(item[1])):
        others = [item for item in excludes if item is not candidate]
        if candidate[1] <= set().union(*(excluded for _, excluded in others)):
            excludes = others
    return tuple(branch for branch, _ in excludes)


def conditions_by_outcome(found: list[Case], outcome: Callable[[Case], Key]) -> dict[Key, list[tuple[Branch, ...]]]:
    """For each outcome, the alternative sets of conditions that lead to it, with nothing superfluous."""
    grouped: dict[Key, list[Case]] = {}
    for case in found:
        grouped.setdefault(outcome(case), []).append(case)
    result = {}
    for key, members in grouped.items():
        rivals = [case for other, its in grouped.items() if other != key for case in its]
        ways = {
            frozenset((branch.split.variable, branch.domain) for branch in way): way
            for way in (essential(case.path, rivals) for case in members)
        }
        result[key] = [way for conditions, way in ways.items() if not any(other < conditions for other in ways)]
    return result


def fact_of(branch: Branch) -> list[str]:
    """The names of the unknowns that a branch is about."""
    return _names(branch.split.variable)


def _names(term: object) -> list[str]:
    if isinstance(term, tuple):
        # An assumed comparison is a pair of terms; a formula is an operation and its terms.
        return [name for part in term for name in _names(part)]
    return [term.removeprefix("given ")] if isinstance(term, str) else []
