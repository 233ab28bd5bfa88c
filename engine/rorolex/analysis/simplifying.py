"""From many cases to a few general conditions for each outcome."""

from collections.abc import Callable, Hashable
from typing import TypeVar

from rorolex.analysis.cases import Branch, Case
from rorolex.evaluation.domains import EITHER, NO, YES, Choices, Domain
from rorolex.evaluation.run import Split

Key = TypeVar("Key", bound=Hashable)
Way = tuple[Branch, ...]
FEW = 12  # a variable with no more values than this is worth widening value by value


def _domain(case: Case, branch: Branch) -> Domain:
    """What a case allows for the variable of a branch."""
    split = branch.split
    if isinstance(split.variable, tuple):
        # The same comparison is made of different formulas in different cases, and reads alike in all.
        same = next((other for other in case.path if other.split.test is split.test), None)
        if same:
            return YES if (same.taken == branch.taken) == (branch.domain == YES) else NO
    return case.world.domains.get(split.variable, EITHER)


def covers(way: Way, case: Case) -> bool:
    return all(_domain(case, branch).meet(branch.opposite) is None for branch in way)


def _excluded(branch: Branch, rivals: list[Case]) -> set[int]:
    return {index for index, rival in enumerate(rivals) if _domain(rival, branch).meet(branch.domain) is None}


def _values(branch: Branch) -> frozenset[object] | None:
    """Every value of a variable with few named values."""
    if isinstance(branch.domain, Choices) and not isinstance(branch.split.variable, tuple):
        every: frozenset[object] = branch.domain.values | branch.opposite.values
        return every if len(every) <= FEW and every != EITHER.values else None
    return None


def _among(variable: Hashable, values: frozenset[object], every: frozenset[object]) -> Branch:
    return Branch(Split(variable, Choices(values), Choices(every - values), None), True)


def generalised(case: Case, rivals: list[Case]) -> Way:
    """The widest conditions that a case meets and that still rule out every rival."""
    branches: dict[Hashable, Branch] = {}
    for index, branch in enumerate(case.path):
        variable, every = branch.split.variable, _values(branch)
        branches[variable if every else index] = (
            _among(variable, case.world.domains[variable].values, every) if every else branch
        )
    excludes = {key: _excluded(branch, rivals) for key, branch in branches.items()}
    if len(set().union(*excludes.values())) < len(rivals):
        return tuple(branches.values())  # some rival falls only to several branches together
    # Those that exclude least go first, so that the general condition outlives its special cases.
    for key in sorted(branches, key=lambda key: len(excludes[key])):
        branch = branches[key]
        only_here = excludes[key].difference(*(excluded for other, excluded in excludes.items() if other != key))
        if not only_here:
            del branches[key], excludes[key]
        elif every := _values(branch):
            barred = frozenset().union(*(_domain(rivals[index], branch).values for index in only_here))
            branches[key] = _among(branch.split.variable, every - barred, every)
            excludes[key] = _excluded(branches[key], rivals)
    return tuple(branches.values())


def ways_to(members: list[Case], rivals: list[Case]) -> list[Way]:
    """Alternative sets of conditions that together take in every member and no rival, with none to spare."""
    covered: list[tuple[Way, set[int]]] = []
    for index, case in enumerate(members):
        if not any(index in its for _, its in covered):
            way = generalised(case, rivals)
            covered.append((way, {index} | {other for other, member in enumerate(members) if covers(way, member)}))
    for candidate in sorted(covered, key=lambda item: len(item[1])):
        others = [item for item in covered if item is not candidate]
        if candidate[1] <= set().union(*(its for _, its in others)):
            covered = others
    # A widened choice keeps only the values that no other way accounts for.
    ways = [way for way, _ in covered]
    for index, way in enumerate(ways):
        own = [case for case in members if not any(covers(other, case) for other in ways if other is not way)]
        ways[index] = tuple(
            _among(
                branch.split.variable,
                frozenset().union(*(_domain(case, branch).values for case in own)) & branch.domain.values,
                every,
            )
            if own and (every := _values(branch))
            else branch
            for branch in way
        )
    return ways


def conditions_by_outcome(found: list[Case], outcome: Callable[[Case], Key]) -> dict[Key, list[Way]]:
    grouped: dict[Key, list[Case]] = {}
    for case in found:
        grouped.setdefault(outcome(case), []).append(case)
    return {
        key: ways_to(members, [case for other, its in grouped.items() if other != key for case in its])
        for key, members in grouped.items()
    }
