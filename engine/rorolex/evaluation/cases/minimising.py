"""From many cases to a few general conditions for each outcome."""

from collections.abc import Hashable, Iterable, Sequence
from functools import reduce
from operator import and_, or_
from typing import TypeVar, cast

from rorolex.evaluation.cases.splitting import Branch, Case, Path
from rorolex.results.domains import EITHER, NO, YES, Choices, Domain, meet
from rorolex.results.formulas import Assumption, Variable
from rorolex.results.values import Split

Key = TypeVar("Key", bound=Hashable)
Cases = Sequence[Case[object]]
Values = frozenset[str | bool]
FEW = 12  # a variable with no more values than this is worth widening value by value


def _domain(case: Case[object], branch: Branch) -> Domain:
    """What a case allows for the variable of a branch."""
    split = branch.split
    if isinstance(split.variable, Assumption):
        # The same comparison is made of different formulas in different cases, and reads alike in all.
        same = next((other for other in case.path if other.split.test is split.test), None)
        if same:
            return YES if (same.taken == branch.taken) == (branch.domain == YES) else NO
    return case.world.domains.get(split.variable, EITHER)


def covers(path: Path, case: Case[object]) -> bool:
    return all(meet(_domain(case, branch), branch.opposite) is None for branch in path)


def is_compatible(case: Case[object], branch: Branch) -> bool:
    return meet(_domain(case, branch), branch.domain) is not None


class _Index:
    """Cases filed by what they allow for each variable, so that a branch is tried once for all that allow the same.

    A set of cases is a number, with one bit for each.
    """

    def __init__(self, cases: Cases) -> None:
        self.cases = cases
        self.every = (1 << len(cases)) - 1
        self._files: dict[Variable, dict[Domain, int]] = {}
        self._outside: dict[tuple[Variable, Domain], int] = {}

    def _filed(self, variable: Variable) -> dict[Domain, int]:
        if variable not in self._files:
            file = self._files[variable] = {}
            for index, case in enumerate(self.cases):
                domain = case.world.domains.get(variable, EITHER)
                file[domain] = file.get(domain, 0) | 1 << index
        return self._files[variable]

    def outside(self, branch: Branch, side: Domain) -> int:
        """The cases that have nothing in common with one side of a branch."""
        variable = branch.split.variable
        if isinstance(variable, Assumption):
            return sum(1 << at for at, case in enumerate(self.cases) if meet(_domain(case, branch), side) is None)
        if (variable, side) not in self._outside:
            files = self._filed(variable).items()
            self._outside[variable, side] = sum(found for domain, found in files if meet(domain, side) is None)
        return self._outside[variable, side]

    def covered(self, path: Path) -> int:
        return reduce(and_, (self.outside(branch, branch.opposite) for branch in path), self.every)

    def values(self, variable: Variable, chosen: int) -> Values:
        files = self._filed(variable).items()
        return frozenset(value for domain, found in files if found & chosen for value in cast(Choices, domain).values)


def _union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)


def _every_value(branch: Branch) -> Values | None:
    """None unless the branch is about a variable with a few named values."""
    if not (isinstance(branch.domain, Choices) and isinstance(branch.opposite, Choices)):
        return None
    every = branch.domain.values | branch.opposite.values
    return every if len(every) <= FEW and every != EITHER.values else None


def among(variable: Variable, values: Values, every: Values) -> Branch:
    return Branch(Split(variable, Choices(values), Choices(every - values), None), True)


def _widest(case: Case[object], rivals: _Index) -> Path:
    """The widest conditions that a case meets and that still rule out every rival."""
    branches: dict[Hashable, Branch] = {}
    for index, branch in enumerate(case.path):
        variable = branch.split.variable
        if every := _every_value(branch):
            branches[variable] = among(variable, case.world.values(variable), every)
        else:
            branches[index] = branch
    excludes = {key: rivals.outside(branch, branch.domain) for key, branch in branches.items()}
    if _union(excludes.values()) != rivals.every:
        return tuple(branches.values())  # some rival falls only to several branches together
    # The branches that exclude least are dropped first, so that a general condition outlives its special cases.
    for key in sorted(branches, key=lambda key: excludes[key].bit_count()):
        variable = branches[key].split.variable
        only_here = excludes[key] & ~_union(excluded for other, excluded in excludes.items() if other != key)
        if not only_here:
            del branches[key], excludes[key]
        elif every := _every_value(branches[key]):
            wider = branches[key] = among(variable, every - rivals.values(variable, only_here), every)
            excludes[key] = rivals.outside(wider, wider.domain)
    return tuple(branches.values())


def paths_to(members: Cases, rivals: Cases) -> list[Path]:
    """Alternative sets of conditions that together take in every member and no rival, with none to spare."""
    inside, outside = _Index(members), _Index(rivals)
    covered: list[tuple[Path, int]] = []
    done = 0
    for index, case in enumerate(members):
        if not done >> index & 1:
            path = _widest(case, outside)
            covered.append((path, 1 << index | inside.covered(path)))
            done |= covered[-1][1]
    for candidate in sorted(covered, key=lambda item: item[1].bit_count()):
        others = [item for item in covered if item is not candidate]
        if not candidate[1] & ~_union(bits for _, bits in others):
            covered = others
    paths = [path for path, _ in covered]
    for index, path in enumerate(paths):
        if any(map(_every_value, path)):
            own = inside.every & ~_union(inside.covered(other) for other in paths if other is not path)
            paths[index] = tuple(_narrowed(branch, inside, own) for branch in path)
    return paths


def _narrowed(branch: Branch, members: _Index, own: int) -> Branch:
    """A widened choice keeps only the values that no other path accounts for."""
    variable, every = branch.split.variable, _every_value(branch)
    if not (own and every):
        return branch
    return among(variable, members.values(variable, own) & cast(Choices, branch.domain).values, every)


def paths_by_result(found: Sequence[Case[Key]]) -> dict[Key, list[Path]]:
    grouped: dict[Key, list[Case[Key]]] = {}
    for case in found:
        grouped.setdefault(case.result, []).append(case)
    return {
        key: paths_to(members, [case for group in grouped.values() if group is not members for case in group])
        for key, members in grouped.items()
    }
