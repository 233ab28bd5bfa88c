"""Compiles an expression, once, into a function of the run. Logic has three values: true, false and open."""

from collections.abc import Callable
from typing import TypeVar, cast

from rorolex.common.derived import kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.place_sets import atlas_of
from rorolex.evaluation.calculations import BandRow, CompiledFormula, calculation, span_of, table
from rorolex.evaluation.comparing import compare
from rorolex.evaluation.place_tests import Test, international_test, membership_test, reading_is
from rorolex.evaluation.run import Decision, Run
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.domains import NO, YES, Choices
from rorolex.results.formulas import DAY, Constant, FactVariable, Formula, GivenVariable, Operator, Variable
from rorolex.results.values import Amount, Open, Requirement, Split, Truth, Value, first_open

V = TypeVar("V", bound=Value)


def negated(value: Truth) -> Truth:
    return value if isinstance(value, Open) else not value


def connect(tests: list[Test], decisive: bool) -> Test:
    """'or' when one true test decides, 'and' when one false test does."""

    def connected(run: Run) -> Truth:
        unknown: tuple[Open, ...] = ()
        for test in tests:
            value = test(run)
            if value is decisive:
                return decisive
            if type(value) is Open:
                unknown += (value,)
        if not unknown:
            return not decisive
        return unknown[0] if len(unknown) == 1 else first_open(unknown)

    return connected


def _truth(value: Value) -> Truth:
    return value if isinstance(value, Open) else bool(value)


def _fixed(term: Formula) -> CompiledFormula:
    return lambda _: term


def _yes_or_no(variable: Variable, node: ex.Expression | None) -> Test:
    unknown = Open(variable.facts, Split(variable, YES, NO, node))
    return lambda run: True in values if len(values := run.values(variable)) == 1 else unknown


@dataclass
class Compiler:
    vocabulary: Vocabulary
    node_kinds: dict[ex.Expression, kinds.Kind]
    decide: Callable[[Run, Target], Decision]
    traced: bool = False

    def test(self, node: ex.Expression) -> Test:
        return self._recorded(node, self._test(node))

    def formula(self, node: ex.Expression) -> CompiledFormula:
        if isinstance(node, ex.Literal):
            return _fixed(Constant(node.value))
        return self._recorded(node, self._formula(node))

    def _recorded(self, node: ex.Expression, evaluate: Callable[[Run], V]) -> Callable[[Run], V]:
        def recorded(run: Run) -> V:
            assert run.trace is not None
            value = run.trace[node] = evaluate(run)
            return value

        return recorded if self.traced else evaluate

    def _formula(self, node: ex.Expression) -> CompiledFormula:
        match node:
            case ex.Name() | ex.Highest() if (name := ex.name_of(node)) in self.vocabulary.facts:
                return self._if_given(name, _fixed(FactVariable(name)), None)
            case ex.Name():
                target = value_target(node.name)
                return lambda run: cast(Amount, self.decide(run, target).value)
            case ex.Day():
                return _fixed(DAY)
            case ex.Arithmetic() if self.node_kinds.get(node.left) == kinds.DATE:
                unit = "months" if self.node_kinds.get(node.right) == kinds.PERIOD else "days"
                return self._calculation(node, Operator(f"{node.operator} {unit}"))
            case ex.Arithmetic():
                return self._calculation(node, Operator(node.operator))
            case ex.Function():
                return self._calculation(node, Operator(node.name))
            case ex.Linear():
                return self._calculation(node, Operator.LINEAR)
            case ex.InUnit():
                scale = _fixed(Constant(kinds.UNITS[node.unit][1]))
                return calculation(node, Operator.OVER, [self.formula(node.quantity), scale])
            case ex.Bands():
                rows = (
                    BandRow(connect(list(map(self.test, row.limits)), False), self.formula(row.value), span_of(row))
                    for row in node.rows
                )
                return table(self.formula(node.subject), list(rows))
        raise AssertionError(node)

    def _test(self, node: ex.Expression) -> Test:
        match node:
            case ex.Name() if node.name in self.vocabulary.facts:
                return _yes_or_no(FactVariable(node.name), node)
            case ex.Name() | ex.Applies():
                target = value_target(node.name) if isinstance(node, ex.Name) else SCOPE
                return lambda run: _truth(self.decide(run, target).value)
            case ex.Compare():
                relation, left, right = node.operator, self.formula(node.left), self.formula(node.right)
                return lambda run: compare(run, relation, left(run), right(run), node)
            case ex.AllOf() | ex.AnyOf():
                return connect([self.test(test) for test in node.tests], isinstance(node, ex.AnyOf))
            case ex.Not():
                test = self.test(node.test)
                return lambda run: negated(test(run))
            case ex.Among() | ex.CallsAt() | ex.International():
                return self._if_given(ex.name_of(node.subject), self._test_of_fact(node), False)
            case ex.Given():
                return _yes_or_no(GivenVariable(ex.name_of(node.subject)), node)
            case ex.ReadingIs():
                return lambda run: reading_is(run, node.reading.text, node.value.text, node)
            case ex.SetBy():
                named = {word.text for word in node.provisions}
                return self._of_standard(
                    lambda _, __, decision: any(winner.bound.provision.id in named for winner in decision.winners)
                )
            case ex.IsOpen():
                return self._is_open(ex.name_of(node.subject))
        raise AssertionError(node)

    def _test_of_fact(self, node: ex.Among | ex.CallsAt | ex.International) -> Test:
        name = ex.name_of(node.subject)
        if isinstance(node, ex.International):
            return international_test(node, atlas_of(self.vocabulary))
        if self.vocabulary.facts[name].kind in (kinds.PLACE, kinds.ROUTE):
            return membership_test(node, atlas_of(self.vocabulary))
        chosen = frozenset(word.text for word in node.names) - {word.text for word in node.excepted}
        among = self._among(name, node)
        return lambda run: among(run, chosen)

    def _if_given(self, name: str, evaluate: Callable[[Run], V], otherwise: V) -> Callable[[Run], V | Open]:
        """A fact that a ship may lack altogether has a value only where it is given."""
        fact = self.vocabulary.facts[name]
        if not fact.is_optional:
            return evaluate
        given = _yes_or_no(GivenVariable(name), ex.Given(fact.name.at, ex.Name(fact.name.at, name)))

        def guarded(run: Run) -> V | Open:
            present = given(run)
            if isinstance(present, Open):
                return present
            return evaluate(run) if present else otherwise

        return guarded

    def _among(self, name: str, node: ex.Expression | None) -> Callable[[Run, frozenset[str]], Truth]:
        variable, every = FactVariable(name), frozenset(self.vocabulary.choices_of(self.vocabulary.facts[name]))

        def among(run: Run, chosen: frozenset[str]) -> Truth:
            if len(values := run.values(variable)) == 1:
                return values <= chosen
            return run.test(Split(variable, Choices(chosen), Choices(every - chosen), node))

        return among

    def _calculation(self, node: ex.Expression, operator: Operator) -> CompiledFormula:
        return calculation(node, operator, [self.formula(part) for part in node.parts()])

    def _of_standard(self, test: Callable[[Run, tuple[str, ...], Decision], Truth]) -> Test:
        def tested(run: Run) -> Truth:
            decision = self.decide(run, STANDARD)
            if isinstance(decision.value, Requirement):
                return test(run, decision.value.options, decision)
            return _truth(decision.value)

        return tested

    def _is_open(self, name: str) -> Test:
        """`name` is a standard, or the fact that holds the company's choice."""
        facts = [fact.name.text for fact in self.vocabulary.facts_of(kinds.STANDARD)]
        if not facts:
            return self._of_standard(lambda _, options, __: name in options)
        choice = name if name in facts else facts[0]
        among, given = self._among(choice, None), _yes_or_no(GivenVariable(choice), None)

        def chosen_among(run: Run, options: frozenset[str]) -> Truth:
            present = given(run)
            return among(run, options) if present is True else present

        def stays_open(run: Run, options: tuple[str, ...], _: Decision) -> Truth:
            if name == choice:
                return chosen_among(run, frozenset(options))
            # An option stays open unless the company has validly chosen another.
            return name in options and (len(options) == 1 or negated(chosen_among(run, frozenset(options) - {name})))

        return self._of_standard(stays_open)


@kept
def facts_compiler(vocabulary: Vocabulary) -> Compiler:
    """For tests that are about the facts alone."""
    return Compiler(vocabulary, vocabulary.node_kinds, lambda *_: Decision(None))
