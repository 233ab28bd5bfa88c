"""Comparisons between formulas, which splitting one fact at a time cannot settle, are left to z3."""

import threading
from functools import lru_cache, reduce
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
_KNOWN = (
    *(Operator.PLUS, Operator.MINUS, Operator.DAYS_LATER, Operator.DAYS_EARLIER, Operator.TIMES, Operator.OVER),
    *(Operator.SHARE, Operator.LINEAR, Operator.SIZE, Operator.GREATEST, Operator.LEAST),
)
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
    # z3 knows no roots or logarithms, so it is first tried with the facts beneath those fixed at their wishes.
    formulas = [*unequal, *(side for assumption in assumed for side in (assumption.smaller, assumption.larger))]
    opaque = {
        unknown: Span(wishes[unknown], wishes[unknown])
        for term in formulas
        for unknown in _opaque(term)
        if unknown in wishes
    }
    pinned = dict(world.domains)
    pinned.update(opaque.items())
    for domains in [pinned, world.domains] if opaque else [world.domains]:
        problem = _Problem(
            tuple(
                (unknown, cast(Span, domains[unknown]))
                for unknown in sorted(unknowns, key=lambda unknown: sorted(unknown.facts))
            ),
            tuple(relation for relation in world.relations if relation[0] in unknowns),
            tuple(item for item in wishes.items() if item[0] in unknowns),
            tuple(
                (resolved(assumption.smaller, domains), resolved(assumption.larger, domains), holds)
                for assumption, holds in assumed.items()
            ),
            tuple(resolved(term, domains) for term in unequal),
        )
        with _ONE_AT_A_TIME:
            values = _solve(problem)
        if values is not None:
            return wishes | values
    return None


def _opaque(term: Formula) -> tuple[Quantity, ...]:
    if not isinstance(term, Operation):
        return ()
    return (
        tuple(unknown for part in term.operands for unknown in _opaque(part))
        if term.operator in _KNOWN
        else term.unknowns
    )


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
        fitting = (
            candidate for candidate in candidates if solver.check(unknowns[variable] == _constant(candidate)) == z3.sat
        )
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
    match term.operator, [_formula(operand, unknowns) for operand in term.operands]:
        case Operator.PLUS | Operator.DAYS_LATER, [left, right]:
            return left + right
        case Operator.MINUS | Operator.DAYS_EARLIER, [left, right]:
            return left - right
        case Operator.TIMES, [left, right]:
            return left * right
        case Operator.OVER, [left, right]:
            return left / right
        case Operator.SHARE, [share, whole]:
            return share * whole / 100
        case Operator.LINEAR, [x, x0, y0, x1, y1]:
            return y0 + (x - x0) / (x1 - x0) * (y1 - y0)
        case Operator.SIZE, [value]:
            return z3.If(value < 0, -value, value)
        case Operator.GREATEST, values:
            return reduce(lambda best, other: z3.If(best > other, best, other), values)
        case Operator.LEAST, values:
            return reduce(lambda best, other: z3.If(best < other, best, other), values)
    # Logarithms, roots and months are taken as any value at all: a case may be kept in vain, but is never lost.
    return unknowns.setdefault(term, z3.FreshReal())
