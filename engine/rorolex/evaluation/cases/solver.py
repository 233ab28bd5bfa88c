"""Comparisons between formulas, which splitting one fact at a time cannot settle, are left to z3."""

import threading
from collections.abc import Callable
from functools import lru_cache, partial, reduce
from operator import add, mul, sub, truediv
from typing import NamedTuple, cast

import z3

from rorolex.common.fraction import Fraction, parse_fraction
from rorolex.errors import RuleError
from rorolex.evaluation.ranges import resolved
from rorolex.evaluation.world import World
from rorolex.language.kinds import Number, exact
from rorolex.results.domains import Span
from rorolex.results.formulas import Assumption, Constant, Formula, Operation, Operator, Quantity

TIMEOUT_MS = 10_000
_ONE_AT_A_TIME = threading.Lock()  # z3 has one context, which two threads must not share
# z3 knows no roots, logarithms or months, so those operators are missing here.
_IN_Z3: dict[Operator, Callable[..., z3.ArithRef]] = {
    Operator.PLUS: add,
    Operator.DAYS_LATER: add,
    Operator.MINUS: sub,
    Operator.DAYS_EARLIER: sub,
    Operator.TIMES: mul,
    Operator.OVER: truediv,
    Operator.SHARE: lambda share, whole: share * whole / 100,
    Operator.LINEAR: lambda x, x0, y0, x1, y1: y0 + (x - x0) / (x1 - x0) * (y1 - y0),
    Operator.SIZE: lambda value: z3.If(value < 0, -value, value),
    Operator.GREATEST: lambda *values: reduce(lambda best, other: z3.If(best > other, best, other), values),
    Operator.LEAST: lambda *values: reduce(lambda best, other: z3.If(best < other, best, other), values),
}
Numbers = dict[Quantity, Number]


class _Problem(NamedTuple):
    spans: tuple[tuple[Quantity, Span], ...]
    relations: tuple[tuple[Quantity, Quantity], ...]
    wishes: tuple[tuple[Quantity, Number], ...]
    assumed: tuple[tuple[Formula, Formula, bool], ...]
    unequal: tuple[Formula, ...]


def solve(
    world: World, wishes: Numbers, assumed: dict[Assumption, bool], unequal: tuple[Formula, ...]
) -> Numbers | None:
    """Values that meet every assumption, as near to `wishes` as comes easily. None if there are none."""
    # Only the facts in the formulas, and those bound to them, are put to z3. Many cases then pose the same problem.
    unknowns = {unknown for formula in (*unequal, *assumed) for unknown in formula.unknowns}
    for _ in world.relations:
        unknowns.update(*(relation for relation in world.relations if not unknowns.isdisjoint(relation)))
    # z3 is first tried with the facts beneath the operations that it does not know fixed at their wishes.
    formulas = [*unequal, *(side for assumption in assumed for side in (assumption.smaller, assumption.larger))]
    opaque = [unknown for term in formulas for unknown in _opaque(term) if unknown in wishes]
    pinned = dict(world.domains)
    pinned.update((unknown, Span(wishes[unknown], wishes[unknown])) for unknown in opaque)
    in_order = sorted(unknowns, key=lambda unknown: sorted(unknown.facts))
    for domains in [pinned, world.domains] if opaque else [world.domains]:
        in_case = partial(resolved, domains=domains)
        problem = _Problem(
            tuple((unknown, cast(Span, domains[unknown])) for unknown in in_order),
            tuple(relation for relation in world.relations if relation[0] in unknowns),
            tuple(item for item in wishes.items() if item[0] in unknowns),
            tuple((in_case(test.smaller), in_case(test.larger), holds) for test, holds in assumed.items()),
            tuple(map(in_case, unequal)),
        )
        with _ONE_AT_A_TIME:
            values = _solve(problem)
        if values is not None:
            return wishes | values
    return None


def _opaque(term: Formula) -> tuple[Quantity, ...]:
    if not isinstance(term, Operation):
        return ()
    if term.operator not in _IN_Z3:
        return term.unknowns
    return tuple(unknown for part in term.operands for unknown in _opaque(part))


@lru_cache(maxsize=5000)
def _solve(problem: _Problem) -> Numbers | None:
    solver, unknowns = z3.Solver(), dict[Formula, z3.ArithRef]()
    solver.set("timeout", TIMEOUT_MS)
    for index, (variable, span) in enumerate(problem.spans):
        unknown = unknowns[variable] = z3.Int(index) if span.whole else z3.Real(index)
        solver.add(unknown > _constant(span.low) if span.low_open else unknown >= _constant(span.low))
        solver.add(unknown < _constant(span.high) if span.high_open else unknown <= _constant(span.high))
    solver.add(*(unknowns[smaller] <= unknowns[larger] for smaller, larger in problem.relations))
    for smaller, larger, holds in problem.assumed:
        solver.add((_formula(smaller, unknowns) <= _formula(larger, unknowns)) == holds)
    if problem.unequal:
        solver.add(z3.Distinct(*(_formula(term, unknowns) for term in problem.unequal)))
    verdict = solver.check()
    if verdict == z3.unknown:
        raise RuleError("A comparison between formulas in these rules is too hard to settle.")
    if verdict == z3.unsat:
        return None
    # Each value is fixed in turn: the wish if it can be, and else a number that can be written down.
    values = {}
    for variable, wish in problem.wishes:
        solver.check()
        found = solver.model().eval(unknowns[variable], model_completion=True)
        value = parse_fraction((found.approx(12) if z3.is_algebraic_value(found) else found).as_string())
        near = (round(Fraction(wish * share, 100), 1) for share in (50, 125, 25))
        candidates = [wish, *near, *(round(value, digits) for digits in (1, 2, 6, 12))]
        fitting = (value for value in candidates if solver.check(unknowns[variable] == _constant(value)) == z3.sat)
        values[variable] = exact(Fraction(next(fitting, value)))
        solver.add(unknowns[variable] == _constant(values[variable]))
    return values


def _constant(value: Number) -> z3.ArithRef:
    return z3.RealVal(str(value))


def _formula(term: Formula, unknowns: dict[Formula, z3.ArithRef]) -> z3.ArithRef:
    if isinstance(term, Constant):
        return _constant(term.value)
    if not isinstance(term, Operation):
        return z3.ToReal(unknowns[term]) if z3.is_int(unknowns[term]) else unknowns[term]
    operands = [_formula(operand, unknowns) for operand in term.operands]
    if term.operator in _IN_Z3:
        return _IN_Z3[term.operator](*operands)
    # Any other operation is taken as any value at all: a case may be kept in vain, but is never lost.
    return unknowns.setdefault(term, z3.FreshReal())
