"""Splits all ships into the cases in which two versions agree or differ: on scope, on the standard, and on the rest."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TypeVar, cast

from rorolex.audit import structure
from rorolex.audit.sides import Pair, Sides
from rorolex.evaluation.cases.splitting import Case, cases, cases_within
from rorolex.evaluation.inference import is_implausible
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.differences import EARLIER, OWN, PARENT, SideOutcomes, Unheld
from rorolex.results.domains import NO
from rorolex.results.formulas import DAY, FactVariable, GivenVariable
from rorolex.results.values import Open, Requirement

T = TypeVar("T")
# It is true for a ship of the audited State's flag, false for a visitor, and None for any other ship.
AnswersFor = Callable[[Run], bool | Open | None]


@dataclass(frozen=True, eq=False)
class ComparedCase(Case[Pair]):
    """A class of ships, and what the two sides say of it on one target."""

    sides: Sides
    target: Target
    is_own_flag: bool
    deciders: SideOutcomes | None  # of the standard, where the target turns on that
    follows_earlier: bool  # the audited law says here what the older version of its parent act said

    @property
    def differs(self) -> bool:
        return self.result[OWN] != self.result[PARENT]

    @cached_property
    def outcomes(self) -> SideOutcomes:
        return self.sides.outcomes(self.run, self.target, self.result)


class Explorer:
    def __init__(self, vocabulary: Vocabulary, sides: Sides, world: World, answers_for: AnswersFor) -> None:
        self.sides, self._vocabulary = sides, vocabulary
        for fact in vocabulary.facts_of(kinds.STANDARD):
            # Every option stays open while the company has named none, and the check of its choice is not law.
            world = world.restricted(GivenVariable(fact.name.text), NO) or world
        parts = (part for part in cases(Run(world), answers_for) if part.result is not None)
        self.of_scope = [case for part in parts for case in self._split(part, SCOPE, bool(part.result))]
        self.bound_by_both = [case for case in self.of_scope if case.result == (True, True)]
        self._links = self._facts_of(SCOPE) & self._facts_of(STANDARD)
        self._joined: dict[tuple[ComparedCase, ComparedCase], Case[object] | None] = {}
        self._standards = list(self._split(Case(Run(world), (), None), STANDARD, False))
        self.of_standard = [case for case in self._standards if any(self.reached(case))]
        # Both sides set one and the same standard in these cases.
        agreed = (case for case in self.of_standard if not case.differs)
        self.alike = [case for case in agreed if isinstance(case.result[OWN], Requirement)]

    def _split(
        self, ships: Case[object], target: Target, is_own_flag: bool, deciders: SideOutcomes | None = None
    ) -> Iterator[ComparedCase]:
        for case in cases_within(ships, partial(self._question, target=target)):
            pair, follows_earlier = case.result
            if pair[0] != pair[1] and is_implausible(self._vocabulary, case.world):
                continue
            yield ComparedCase(case.run, case.path, pair, self.sides, target, is_own_flag, deciders, follows_earlier)

    def _question(self, run: Run, target: Target) -> tuple[Pair, bool] | Open:
        pair = self.sides.values(run, target)
        if isinstance(pair, Open):
            return pair
        if pair[0] == pair[1] or self.sides.source == PARENT:
            return pair, False
        earlier = self.sides.values(run, target, EARLIER)
        return earlier if isinstance(earlier, Open) else (pair, earlier[0] == earlier[1])

    def _facts_of(self, target: Target) -> frozenset[str]:
        names = (name for logic in self.sides.logics for name in structure.names_in(logic, target))
        return frozenset(name for name in names if name in self._vocabulary.facts)

    def _has_test(self, target: Target, kind: type[ex.Expression]) -> bool:
        return any(structure.has_test(logic, target, kind) for logic in self.sides.logics)

    def _join(self, standard: ComparedCase, scope: ComparedCase) -> Case[object] | None:
        key = standard, scope
        if key not in self._joined:
            world: World | None = standard.world
            for branch in scope.path:
                world = world and world.restricted(branch.split.variable, branch.domain)
            path = scope.path + standard.path
            self._joined[key] = Case(standard.run.within(world), path, None) if world else None
        return self._joined[key]

    def reached(self, standard: ComparedCase) -> Iterator[Case[object]]:
        """The parts of a case of the standard that both sides reach."""
        return filter(None, (self._join(standard, scope) for scope in self.bound_by_both))

    def _alike_under_topic(self, target: Target) -> list[ComparedCase]:
        """Some topics bind only the ships that may be held to certain standards."""
        topic = next(logic.topic_of(target) for logic in self.sides.logics if target in logic.rules)
        wanted = {word.text for word in self._vocabulary.topics[topic].standards} if topic else set()
        if not wanted:
            # The first case gives the example, and a ship that the other topics bind is the likeliest to be meant.
            named = {word.text for other in self._vocabulary.topics.values() for word in other.standards}
            return sorted(self.alike, key=lambda case: bool(topic) and named.isdisjoint(_meaning(case)))
        return [case for case in self.alike if wanted & _meaning(case)]

    def _scopes(self, target: Target) -> list[ComparedCase]:
        facts = self._facts_of(target) | self._links
        return _unlike(self.bound_by_both, lambda case: (case.is_own_flag, view_of(case, facts)))

    def of_term(self, target: Target) -> Iterator[ComparedCase]:
        """Every ship that both sides bind, whatever its standard."""
        return (case for scope in self._scopes(target) for case in self._split(scope, target, scope.is_own_flag))

    def of_target(self, target: Target) -> Iterator[ComparedCase]:
        """What follows from a different standard is no difference of its own, so only like standards are tried.

        Cases that are alike in all that the target asks about give it the same values, so one stands for them.
        """
        facts = self._facts_of(target)
        by_provision = self._has_test(target, ex.SetBy)
        by_option = self._has_test(target, ex.IsOpen)
        scopes, alike = self._scopes(target), self._alike_under_topic(target)
        # Where the text may turn out not to be held, an answer gives a duty only once the standard is settled.
        may_be_unheld = any(isinstance(case.result[OWN], Unheld) for case in self._standards)
        if not (by_provision or by_option or may_be_unheld or facts & self._facts_of(STANDARD)):
            if alike:
                yield from self.of_term(target)
            return

        def view(case: ComparedCase) -> Hashable:
            provisions = [outcome.provisions for outcome in case.outcomes] if by_provision else []
            options = [cast(Requirement, value).options for value in case.result] if by_option else []
            return *provisions, *options, view_of(case, facts | self._links)

        for standard in _unlike(alike, view):
            yield from self._under(standard, scopes, target)
        # A law that lacks an amendment sets other standards, and that must not hide an exception of its own making.
        if any(not bound.rule.effect.holds for bound in self.sides.logics[OWN].rules.get(target, ())):
            for standard in (case for case in self.of_standard if case.follows_earlier):
                yield from (case for case in self._under(standard, scopes, target) if _is_own_exception(case))

    def _under(self, standard: ComparedCase, scopes: list[ComparedCase], target: Target) -> Iterator[ComparedCase]:
        for scope in scopes:
            if case := self._join(standard, scope):
                yield from self._split(case, target, scope.is_own_flag, standard.outcomes)


def _meaning(case: ComparedCase) -> frozenset[str]:
    return cast(Requirement, case.result[OWN]).meaning


def _is_own_exception(case: ComparedCase) -> bool:
    effect = case.outcomes[OWN].effect
    return case.differs and not case.follows_earlier and effect is not None and not effect.holds


def view_of(case: Case[object], facts: Iterable[str]) -> Hashable:
    """All that a case allows for the day and for some facts."""
    domains = case.world.domains
    return domains[DAY], *((domains[FactVariable(name)], domains[GivenVariable(name)]) for name in sorted(facts))


def _unlike(items: Sequence[T], view: Callable[[T], Hashable]) -> list[T]:
    """Of the items that have the same view, only the first is kept, since it is the plainest."""
    first: dict[Hashable, T] = {}
    for item in items:
        first.setdefault(view(item), item)
    return list(first.values())
