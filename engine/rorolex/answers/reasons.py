"""The reasons for a decision, read from the trace, and one ship's values for them. Nothing is decided here."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.evaluation.comparing import at_most
from rorolex.evaluation.ranges import Domains, range_of
from rorolex.evaluation.run import Attempt, Run
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship
from rorolex.language import expressions as ex
from rorolex.language.statements import value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conclusions import Conclusion
from rorolex.results.domains import Span
from rorolex.results.formulas import (
    DAY,
    Constant,
    FactVariable,
    Formula,
    GivenVariable,
    Quantity,
    ReadingVariable,
    Symbol,
)
from rorolex.results.reasons import Amounts, Described, Lacking, Premise, Reason, ShipValues, Tested, Working
from rorolex.results.values import Open, Value


@lru_cache(maxsize=4096)
def _nodes(node: ex.Expression) -> tuple[ex.Expression, ...]:
    return tuple(node.walk())


@lru_cache(maxsize=4096)
def _claim(node: ex.Expression, holds: bool) -> object:
    return node.claim(holds)


def _conjuncts(node: ex.Expression | None) -> list[ex.Expression]:
    if isinstance(node, ex.AllOf):
        return [test for part in node.tests for test in _conjuncts(part)]
    return [node] if node else []


def distinct(reasons: Iterable[Reason]) -> tuple[Reason, ...]:
    """Each premise once, as it was first given."""
    first: dict[Premise, Reason] = {}
    for reason in reasons:
        first.setdefault(reason.premise, reason)
    return tuple(first.values())


class Reasoner:
    def __init__(self, run: Run, consolidated: ConsolidatedText, vocabulary: Vocabulary) -> None:
        assert run.trace is not None
        self.run = run
        self.trace = run.trace
        self.terms = consolidated.logic.terms
        self.vocabulary = vocabulary

    def reasons(self, attempts: Iterable[Attempt], met: bool) -> tuple[Reason, ...]:
        """What made the conditions of these rules true, false or open."""
        return tuple(dict.fromkeys(reason for tried in attempts for reason in self._of(tried.condition, tried, met)))

    def common_failure(self, failed: list[Attempt]) -> list[Attempt]:
        """One of these rules, if the test that it failed would defeat them all. Otherwise all of them."""
        demands = [{_claim(test, True) for test in _conjuncts(attempt.condition)} for attempt in failed]
        for attempt in failed:
            false = (_claim(test, True) for test in _conjuncts(attempt.condition) if self.trace.get(test) is False)
            if any(all(claim in demanded for demanded in demands) for claim in false):
                return [attempt]
        return failed

    def test_reasons(self, attempt: Attempt, met: bool) -> tuple[Reason, ...]:
        """What made the test of a check true, false or open."""
        return tuple(dict.fromkeys(self._of(attempt.bound.rule.effect.formula, attempt, met)))

    def sources(self, attempt: Attempt) -> list[Provision]:
        """The provision of a rule, and those of the terms that it merely passes on."""
        passed_on = self._passed_on(attempt)
        return [attempt.bound.provision, *(self.sources(passed_on) if passed_on else ())]

    def working(self, attempt: Attempt) -> Working | None:
        node = attempt.bound.rule.effect.formula
        if node is None or node not in self.trace:
            return None
        if isinstance(node, ex.Name) and node.name in self.terms:
            return self.working(passed_on) if (passed_on := self._passed_on(attempt)) else None
        if isinstance(node, ex.Bands):
            node = next((row for row in node.rows if all(self.trace.get(limit) is True for limit in row.limits)), node)
        return Working(node, self._amounts(node))

    def _passed_on(self, attempt: Attempt) -> Attempt | None:
        name = ex.name_of(node) if (node := attempt.bound.rule.effect.formula) else ""
        decision = self.run.decisions.get(value_target(name)) if name in self.terms else None
        return decision.winners[0] if decision and decision.winners else None

    def _amounts(self, node: ex.Expression) -> Amounts:
        values = ((part, self.trace.get(part, False)) for part in _nodes(node))
        return {part: value for part, value in values if value is None or isinstance(value, Symbol)}

    def _of(self, node: ex.Expression | None, attempt: Attempt, met: bool) -> Iterator[Reason]:
        if node is None or node not in self.trace:
            return
        value = self.trace[node]
        if isinstance(node, ex.AllOf | ex.AnyOf | ex.Not):
            for part in self._decisive(node, value):
                yield from self._of(part, attempt, met)
        elif isinstance(node, ex.Name) and node.name in self.terms:
            yield from self._of_term(node.name, value, met)
        else:
            holds = None if isinstance(value, Open) else bool(value)
            claim = holds is None, _claim(node, holds is not False)
            premise: Premise = Tested(node, self._amounts(node), holds, claim)
            lacking = [part for part in node.parts() if self.trace.get(part, True) is None]
            if lacking and holds is not None:
                premise = Lacking(lacking[0], lacking[0].claim(False))
            yield Reason(None if holds is None else met, premise, (attempt.bound.provision,), self._is_presumed(node))

    def _is_presumed(self, node: ex.Expression) -> bool:
        if isinstance(node, ex.ReadingIs):
            name = node.reading.text
            return self.run.values(ReadingVariable(name)) == {self.vocabulary.readings[name].default}
        facts = self.vocabulary.facts
        names = [part.name for part in _nodes(node) if isinstance(part, ex.Name) and part.name in facts]
        return bool(names) and all(
            facts[name].presumed and True not in self.run.values(GivenVariable(name)) for name in names
        )

    def _decisive(self, node: ex.AllOf | ex.AnyOf | ex.Not, value: Value) -> list[ex.Expression]:
        """The test that settled an 'and' or an 'or' alone; else those that bear on it."""
        tested = [part for part in node.parts() if part in self.trace]
        if isinstance(value, Open):
            return [part for part in tested if isinstance(self.trace[part], Open) or isinstance(node, ex.AllOf)]
        return tested[-1:] if value == isinstance(node, ex.AnyOf) else tested

    def _of_term(self, name: str, value: Value, met: bool) -> Iterator[Reason]:
        decision = self.run.decisions[value_target(name)]
        attempts = decision.winners[:1] or decision.live
        provisions = tuple(attempt.bound.provision for attempt in attempts)
        reads = attempts[0].bound.rule.effect.text if attempts else ()
        if value is True and reads:
            parts = tuple(part if isinstance(part, str) else part.name for part in reads)
            yield Reason(met, Described(reads, parts), provisions[:1])
            return
        tests = ((node, tried) for tried in attempts for node in (tried.condition, tried.bound.rule.effect.formula))
        found = [reason for node, tried in tests for reason in self._of(node, tried, met)]
        last_stated = next((reason for reason in reversed(found) if not reason.presumed), None)
        for reason in found:
            completes = reason is last_stated and not reads and not isinstance(value, Open)
            yield reason._replace(
                provisions=tuple(dict.fromkeys(reason.provisions + provisions)),
                settles=(name, bool(value)) if completes else reason.settles,
            )


class ValuesNeeded(NamedTuple):
    """What some reasons and conclusions name, and will therefore need a ship's values for."""

    formulas: tuple[Formula, ...] = ()
    tests: tuple[tuple[Tested, str], ...] = ()  # each with the first name in it


def named_in(reasons: Iterable[Reason], conclusions: Iterable[Conclusion] = ()) -> ValuesNeeded:
    premises = [reason.premise for reason in reasons if isinstance(reason.premise, Tested)]
    amounts = [premise.amounts for premise in premises]
    for conclusion in conclusions:
        amounts += [conclusion.quoted, conclusion.working.amounts] if conclusion.working else [conclusion.quoted]
    tests = {}
    for tested in premises:
        first = next((part.name for part in _nodes(tested.node) if isinstance(part, ex.Name)), "")
        if first and tested.holds is not None:
            tests[tested.node, tested.holds] = tested, first
    formulas = dict.fromkeys(formula for named in amounts for formula in named.values() if formula)
    return ValuesNeeded(tuple(formulas), tuple(tests.values()))


def values_of(parts: Iterable[ValuesNeeded], ship: Ship, world: World) -> ShipValues:
    settled_by: dict[tuple[ex.Expression, bool | None], Quantity] = {}
    spans, domains = {}, world.domains
    for formulas, tests in parts:
        for formula in formulas:
            spans[formula] = range_of(formula, domains)
        for tested, name in tests:
            bound = _bounded_by(tested, tested.node, ship, world) if isinstance(tested.node, ex.Compare) else None
            if name in world.inferred and bound in (None, DAY):
                bound = FactVariable(world.inferred[name].source)
            if bound and bound is not FactVariable(name):
                settled_by[tested.node, tested.holds] = bound
    return ShipValues(ship, spans, settled_by)


def _bounded_by(tested: Tested, node: ex.Compare, ship: Ship, world: World) -> Quantity | None:
    """The given fact whose value settled a comparison, be it the one compared or another, or else the day."""
    if not isinstance(node.left, ex.Name):
        return None
    given = ship.range_of(node.left.name)
    if given and given.low == given.high:
        return FactVariable(node.left.name)
    subject, limit = tested.amounts.get(node.left), tested.amounts.get(node.right, DAY)
    if subject is not FactVariable(node.left.name) or limit is None:
        return None
    limit = Constant(node.right.value) if isinstance(node.right, ex.Literal) else limit

    def is_settled(quantity: Quantity, domains: Domains) -> bool:
        """Whether this quantity, put in the subject's place, gives the comparison the same result."""
        smaller, larger = (quantity, limit) if node.operator in ("<=", ">") else (limit, quantity)
        return at_most(smaller, larger, domains) == (tested.holds == (node.operator in ("<=", ">=")))

    def settles_as_given(fact: Quantity) -> bool:
        """Other facts may have narrowed it, and then it is one of those that settles the comparison."""
        stated = ship.range_of(fact.name) if isinstance(fact, FactVariable) else None
        if stated is None:
            return False
        as_given = Span(stated.low, stated.high, False, stated.low_open, stated.high_open)
        return is_settled(fact, {**world.domains, fact: as_given})

    if settles_as_given(subject):
        return subject
    from_above = (node.operator[0] == "<") == tested.holds
    end = world.span(subject)[from_above]
    reached: list[Quantity] = [subject]
    for current in reached:
        for smaller, larger in world.relations:
            near, far = (smaller, larger) if from_above else (larger, smaller)
            if near is not current or far in reached:
                continue
            if world.span(far)[from_above] == end or (far is not DAY and is_settled(far, world.domains)):
                if far is DAY or settles_as_given(far):
                    return far
                reached.append(far)
    return None
