"""The grounds of a decision, read from the trace. Nothing is decided here."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.evaluation.comparing import at_most
from rorolex.evaluation.run import Attempt, Run
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship
from rorolex.language import expressions as ex
from rorolex.language.statements import Template, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.domains import Span
from rorolex.results.formulas import DAY, Constant, FactVariable, Formula, GivenVariable, Quantity, ReadingVariable
from rorolex.results.values import Open, Value

Amounts = Mapping[ex.Expression, Formula | None]  # the formula behind each part of an expression that was evaluated


@dataclass(frozen=True, slots=True)
class Tested:
    """A test of the rules holds, fails or is open. Tests that say the same are equal."""

    node: ex.Expression = field(compare=False)
    amounts: Amounts = field(compare=False)
    holds: bool | None = field(compare=False)
    claim: object


@dataclass(frozen=True, slots=True)
class Lacking:
    """A test fails because the ship has no such thing."""

    node: ex.Expression = field(compare=False)
    claim: object


@dataclass(frozen=True, slots=True)
class Described:
    """A term holds, and its definition says how to put that."""

    template: Template = field(compare=False)
    parts: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Incorporation:
    source: ConsolidatedText
    in_part: bool


@dataclass(frozen=True, slots=True)
class Overridden:
    by: Provision


@dataclass(frozen=True, eq=False, slots=True)
class Working:
    """The formula, or the row of a table, that gave a figure or a due date."""

    node: ex.Expression
    amounts: Amounts


Statement = Tested | Lacking | Described | Incorporation | Overridden


class Ground(NamedTuple):
    """One statement that a decision rests on. It is true of the ship, unless `met` is None."""

    met: bool | None
    statement: Statement
    provisions: tuple[Provision, ...]
    presumed: bool = False
    settles: tuple[str, bool] | None = None  # the defined term that it completes, and whether that holds


def distinct(grounds: Iterable[Ground]) -> tuple[Ground, ...]:
    """Each statement once, as it was first given."""
    first: dict[Statement, Ground] = {}
    for ground in grounds:
        first.setdefault(ground.statement, ground)
    return tuple(first.values())


class Reasoner:
    def __init__(self, run: Run, consolidated: ConsolidatedText, vocabulary: Vocabulary) -> None:
        assert run.trace is not None
        self.run = run
        self.trace = run.trace
        self.terms = consolidated.logic.terms
        self.vocabulary = vocabulary

    def grounds(self, attempts: Iterable[Attempt], met: bool) -> tuple[Ground, ...]:
        """What made the conditions of these rules true, false or open."""
        return tuple(dict.fromkeys(ground for one in attempts for ground in self._of(one.condition, one, met)))

    def test_grounds(self, attempt: Attempt, met: bool) -> tuple[Ground, ...]:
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
            node = next((row for row in node.rows if all(self.trace.get(one) is True for one in row.limits)), node)
        return Working(node, self._amounts(node))

    def _passed_on(self, attempt: Attempt) -> Attempt | None:
        name = ex.name_of(node) if (node := attempt.bound.rule.effect.formula) else ""
        decision = self.run.decisions.get(value_target(name)) if name in self.terms else None
        return decision.winners[0] if decision and decision.winners else None

    def _amounts(self, node: ex.Expression) -> Amounts:
        values = ((part, self.trace.get(part, False)) for part in node.walk())
        return {part: value for part, value in values if value is None or isinstance(value, Formula)}

    def _of(self, node: ex.Expression | None, attempt: Attempt, met: bool) -> Iterator[Ground]:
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
            claim = holds is None, node.claim(holds is not False)
            statement: Statement = Tested(node, self._amounts(node), holds, claim)
            lacking = [part for part in node.parts() if self.trace.get(part, True) is None]
            if lacking and holds is not None:
                statement = Lacking(lacking[0], lacking[0].claim(False))
            yield Ground(None if holds is None else met, statement, (attempt.bound.provision,), self._is_presumed(node))

    def _is_presumed(self, node: ex.Expression) -> bool:
        if isinstance(node, ex.ReadingIs):
            name = node.reading.text
            return self.run.values(ReadingVariable(name)) == {self.vocabulary.readings[name].default}
        facts = self.vocabulary.facts
        names = [part.name for part in node.walk() if isinstance(part, ex.Name) and part.name in facts]
        return bool(names) and all(
            facts[one].presumed and True not in self.run.values(GivenVariable(one)) for one in names
        )

    def _decisive(self, node: ex.AllOf | ex.AnyOf | ex.Not, value: Value) -> list[ex.Expression]:
        """The test that settled an 'and' or an 'or' alone; else those that bear on it."""
        tested = [part for part in node.parts() if part in self.trace]
        if isinstance(value, Open):
            return [part for part in tested if isinstance(self.trace[part], Open) or isinstance(node, ex.AllOf)]
        return tested[-1:] if value == isinstance(node, ex.AnyOf) else tested

    def _of_term(self, name: str, value: Value, met: bool) -> Iterator[Ground]:
        decision = self.run.decisions[value_target(name)]
        attempts = decision.winners[:1] or decision.live
        provisions = tuple(attempt.bound.provision for attempt in attempts)
        reads = attempts[0].bound.rule.effect.text if attempts else ()
        if value is True and reads:
            parts = tuple(part if isinstance(part, str) else part.name for part in reads)
            yield Ground(met, Described(reads, parts), provisions[:1])
            return
        tests = ((node, one) for one in attempts for node in (one.condition, one.bound.rule.effect.formula))
        found = [ground for node, one in tests for ground in self._of(node, one, met)]
        last_stated = next((ground for ground in reversed(found) if not ground.presumed), None)
        for ground in found:
            completes = ground is last_stated and not reads and not isinstance(value, Open)
            yield ground._replace(
                provisions=tuple(dict.fromkeys(ground.provisions + provisions)),
                settles=(name, bool(value)) if completes else ground.settles,
            )


def bounded_by(tested: Tested, ship: Ship, world: World) -> Quantity | None:
    """Where a fact's own value did not settle a comparison: the other fact, or the day, whose bound did."""
    node = tested.node
    if not (isinstance(node, ex.Compare) and isinstance(node.left, ex.Name) and tested.holds is not None):
        return None
    subject, limit = tested.amounts.get(node.left), tested.amounts.get(node.right, DAY)
    if subject is not FactVariable(node.left.name) or limit is None:
        return None
    given, from_above = ship.range_of(node.left.name), (node.operator[0] == "<") == tested.holds
    if given and given.low == given.high:
        return None
    if isinstance(node.right, ex.Literal):
        limit = Constant(node.right.value)
    smaller, larger = (subject, limit) if node.operator in ("<=", ">") else (limit, subject)
    if (
        given
        and at_most(
            smaller,
            larger,
            {**world.domains, subject: Span(given.low, given.high, False, given.low_open, given.high_open)},
        )
        is not None
    ):
        return None
    reached: list[Quantity] = [subject]
    for current in reached:
        for smaller, larger in world.relations:
            near, far = (smaller, larger) if from_above else (larger, smaller)
            if (
                near is current
                and far not in reached
                and world.span(far)[from_above] == world.span(subject)[from_above]
            ):
                if far is DAY or far.facts <= ship.facts.keys():
                    return far
                reached.append(far)
    return None
