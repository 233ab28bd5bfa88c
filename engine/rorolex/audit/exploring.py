"""Splits all ships into the cases in which two versions agree or differ: on scope, on the standard, and on the rest."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar, cast

from rorolex.audit import structure
from rorolex.audit.sides import EARLIER, MODEL, OWN, Pair, Sides, Stances, Unheld
from rorolex.corpus.model import Provision
from rorolex.evaluation.cases.splitting import Case, cases, cases_within
from rorolex.evaluation.inference import is_implausible
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.domains import NO
from rorolex.results.formulas import DAY, FactVariable, GivenVariable
from rorolex.results.values import Open, Requirement

T = TypeVar("T")


class Setting(NamedTuple):
    """Ships that both sides reach and, where it matters, hold to the same standard."""

    case: Case[object]
    is_own_flag: bool
    deciders: Stances | None  # of the standard


class Trial(NamedTuple):
    """One case of one target."""

    case: Case[Pair]
    is_own_flag: bool
    deciders: Stances | None
    follows_earlier: bool = False  # the audited law says here what the older version of its model said

    @property
    def differs(self) -> bool:
        return self.case.result[0] != self.case.result[1]


class Explorer:
    """`remit` says of a ship whether it flies the audited State's flag, or None if it is no concern of that State."""

    def __init__(
        self, vocabulary: Vocabulary, sides: Sides, world: World, remit: Callable[[Run], bool | Open | None]
    ) -> None:
        self.sides, self._vocabulary = sides, vocabulary
        self._facts = vocabulary.facts.keys()
        for fact in vocabulary.facts_of(kinds.STANDARD):
            # Every option stays open while the company has named none, and the check of its choice is not law.
            world = world.restricted(GivenVariable(fact.name.text), NO) or world
        parts = (part for part in cases(Run(world), remit) if part.result is not None)
        self.of_scope = [one for part in parts for one in self._split(Setting(part, bool(part.result), None), SCOPE)]
        self._reached = [one for one in self.of_scope if one.case.result == (True, True)]
        self._links = self._facts_of(SCOPE) & self._facts_of(STANDARD)
        self._joined: dict[tuple[Case[Pair], Case[Pair]], Case[object] | None] = {}
        self._standards = list(self._split(Setting(Case(Run(world), (), None), False, None), STANDARD))
        self._alike = [
            (one, self.sides.stances(one.case.run, STANDARD, one.case.result))
            for one in self._standards
            if not one.differs and isinstance(one.case.result[0], Requirement) and any(self.reached(one))
        ]

    def _split(self, setting: Setting, target: Target) -> Iterator[Trial]:
        for case in cases_within(setting.case, partial(self._question, target=target)):
            pair, follows_earlier = case.result
            if pair[0] != pair[1] and is_implausible(self._vocabulary, case.world):
                continue
            yield Trial(Case(case.run, case.path, pair), setting.is_own_flag, setting.deciders, follows_earlier)

    def _question(self, run: Run, target: Target) -> tuple[Pair, bool] | Open:
        pair = self.sides.outcomes(run, target)
        if isinstance(pair, Open):
            return pair
        if pair[0] == pair[1] or len(self.sides.consolidated_texts) <= EARLIER:
            return pair, False
        earlier = self.sides.outcomes(run, target, EARLIER)
        return earlier if isinstance(earlier, Open) else (pair, earlier[0] == earlier[1])

    def _facts_of(self, target: Target) -> frozenset[str]:
        return frozenset(
            name for logic in self.sides.logics for name in structure.names_in(logic, target) & self._facts
        )

    def _has_test(self, target: Target, kind: type[ex.Expression]) -> bool:
        return any(structure.has_test(logic, target, kind) for logic in self.sides.logics)

    def _join(self, standard: Trial, scope: Trial) -> Case[object] | None:
        key = standard.case, scope.case
        if key not in self._joined:
            world: World | None = standard.case.world
            for branch in scope.case.path:
                world = world and world.restricted(branch.split.variable, branch.domain)
            path = scope.case.path + standard.case.path
            self._joined[key] = Case(standard.case.run.within(world), path, None) if world else None
        return self._joined[key]

    def reached(self, standard: Trial) -> Iterator[Case[object]]:
        """The parts of a case of the standard that both sides reach."""
        return filter(None, (self._join(standard, scope) for scope in self._reached))

    def of_standard(self) -> list[Trial]:
        return [one for one in self._standards if any(self.reached(one))]

    def binds_a_ship_in_common(self) -> bool:
        return bool(self._reached)

    def has_common_ground(self) -> bool:
        return bool(self._alike)

    def deciders(self) -> Iterator[tuple[tuple[Provision, ...], tuple[Provision, ...]]]:
        """The provisions under which the sides set one and the same standard."""
        return ((stances[OWN].provisions, stances[MODEL].provisions) for _, stances in self._alike)

    def of_target(self, target: Target) -> list[Trial]:
        """What follows from a different standard is no difference of its own, so only like standards are tried."""
        return [trial for setting in self._settings(target) for trial in self._split(setting, target)]

    def _alike_under_topic(self, target: Target) -> list[tuple[Trial, Stances]]:
        """Some topics bind only the ships that may be held to certain standards."""
        topic = next(logic.topic_of(target) for logic in self.sides.logics if target in logic.rules)
        wanted = {word.text for word in self._vocabulary.topics[topic].standards} if topic else set()
        if not wanted:
            return self._alike
        return [one for one in self._alike if wanted & cast(Requirement, one[1][OWN].value).meaning]

    def _settings(self, target: Target) -> Iterator[Setting]:
        """Cases that are alike in all that the target asks about give it the same values, so one stands for them."""
        facts = self._facts_of(target)
        by_provision = self._has_test(target, ex.SetBy)
        by_option = self._has_test(target, ex.IsOpen)
        scopes = _unlike(self._reached, lambda one: (one.is_own_flag, view_of(one.case, facts | self._links)))
        alike = self._alike_under_topic(target)
        # Where the text may turn out not to be held, an answer gives a duty only once the standard is settled.
        may_be_unheld = any(isinstance(one.case.result[OWN], Unheld) for one in self._standards)
        if not (by_provision or by_option or may_be_unheld or facts & self._facts_of(STANDARD)):
            if alike:
                yield from (Setting(one.case, one.is_own_flag, None) for one in scopes)
            return

        def view(item: tuple[Trial, Stances]) -> Hashable:
            trial, stances = item
            provisions = [one.provisions for one in stances] if by_provision else []
            options = [one.value.options for one in stances if by_option and isinstance(one.value, Requirement)]
            return *provisions, *options, view_of(trial.case, facts | self._links)

        for standard, stances in _unlike(alike, view):
            for scope in scopes:
                if case := self._join(standard, scope):
                    yield Setting(case, scope.is_own_flag, stances)


def view_of(case: Case[object], facts: Iterable[str]) -> Hashable:
    """All that a case allows for the day and for some facts."""
    domains = case.world.domains
    return domains[DAY], *((domains[FactVariable(name)], domains[GivenVariable(name)]) for name in sorted(facts))


def _unlike(items: Sequence[T], view: Callable[[T], Hashable]) -> list[T]:
    """The first of each kind, which is the plainest."""
    first: dict[Hashable, T] = {}
    for item in items:
        first.setdefault(view(item), item)
    return list(first.values())
