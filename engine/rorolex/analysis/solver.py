"""Comparisons between formulas, which splitting one fact at a time cannot settle, are left to z3."""

import threading
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import z3

from rorolex.analysis.cases import names_in
from rorolex.errors import RuleError
from rorolex.evaluation.domains import Span
from rorolex.evaluation.world import World
from rorolex.fraction import Fraction
from rorolex.language.kinds import Number, exact

TIMEOUT_MS = 10_000
_ONE_AT_A_TIME = threading.Lock()  # z3 has one context, which two threads must not share


class Problem(NamedTuple):
    spans: tuple[tuple[str, Span], ...]
    relations: tuple[tuple[str, str], ...]
    wishes: tuple[tuple[str, Number], ...]
    assumed: tuple[tuple[Any, bool], ...]
    unequal: tuple[object, object] | None


def solve(
    world: World, wishes: dict[str, Number], assumed: list[tuple[Any, bool]], unequal: tuple[object, object] | None
) -> dict[str, Number] | None:
    """Values that meet every assumption, as near to `wishes` as comes easily. None if there are none."""
    # Only the facts in the formulas, and those bound to them, are put to z3. Many cases then pose the same problem.
    names = {name for name in names_in((unequal, *(terms for terms, _ in assumed))) if name in world.domains}
    for _ in world.relations:
        names.update(*(relation for relation in world.relations if not names.isdisjoint(relation)))
    problem = Problem(
        tuple((name, world.domains[name]) for name in sorted(names)),
        tuple(relation for relation in world.relations if relation[0] in names),
        tuple(item for item in wishes.items() if item[0] in names),
        tuple(assumed),
        unequal,
    )
    with _ONE_AT_A_TIME:
        values = _solve(problem)
    return None if values is None else wishes | values


@lru_cache(maxsize=5000)
def _solve(problem: Problem) -> dict[str, Number] | None:
    spans, wishes, assumed, unequal = dict(problem.spans), dict(problem.wishes), problem.assumed, problem.unequal
    solver = z3.Solver()
    solver.set("timeout", TIMEOUT_MS)
    unknowns: dict[object, Any] = {name: z3.Int(name) if span.whole else z3.Real(name) for name, span in spans.items()}
    for name, span in spans.items():
        unknown = unknowns[name]
        solver.add(unknown > _constant(span.low) if span.low_open else unknown >= _constant(span.low))
        solver.add(unknown < _constant(span.high) if span.high_open else unknown <= _constant(span.high))
    solver.add(*(unknowns[smaller] <= unknowns[larger] for smaller, larger in problem.relations))
    solver.add(*((_formula(low, unknowns) <= _formula(high, unknowns)) == holds for (low, high), holds in assumed))
    if unequal:
        solver.add(_formula(unequal[0], unknowns) != _formula(unequal[1], unknowns))
    verdict = solver.check()
    if verdict == z3.unknown:
        raise RuleError("A comparison between formulas in these rules is too hard to settle.")
    if verdict == z3.unsat:
        return None
    # Fix one value at a time, preferring the wish, and else a number that can be written down.
    values = {}
    for name, wish in wishes.items():
        solver.check()
        found = solver.model().eval(unknowns[name], model_completion=True)
        value = Fraction((found.approx(12) if z3.is_algebraic_value(found) else found).as_string())
        candidates = [wish, *(round(value, digits) for digits in (1, 2, 6, 12)), value]
        values[name] = exact(
            Fraction(
                next((one for one in candidates if solver.check(unknowns[name] == _constant(one)) == z3.sat), value)
            )
        )
        solver.add(unknowns[name] == _constant(values[name]))
    return values


def _constant(value: Number) -> Any:
    return z3.RealVal(str(value))


def _formula(term: Any, unknowns: dict[object, Any]) -> Any:
    if isinstance(term, str):
        return z3.ToReal(unknowns[term]) if z3.is_int(unknowns[term]) else unknowns[term]
    if not isinstance(term, tuple):
        return _constant(term)
    match term[0], [_formula(part, unknowns) for part in term[1:]]:
        case "+", [left, right]:
            return left + right
        case "-", [left, right]:
            return left - right
        case "*", [left, right]:
            return left * right
        case "/", [left, right]:
            return left / right
        case "of", [share, whole]:
            return share * whole / 100
        case "linear", [x, x0, y0, x1, y1]:
            return y0 + (x - x0) / (x1 - x0) * (y1 - y0)
        case "the size of", [value]:
            return z3.If(value < 0, -value, value)
        case "the greatest of", values:
            return reduce(lambda one, other: z3.If(one > other, one, other), values)
        case "the least of", values:
            return reduce(lambda one, other: z3.If(one < other, one, other), values)
    # Logarithms, roots and months are taken as any value at all: a case may be kept in vain, but is never lost.
    return unknowns.setdefault(term, z3.FreshReal())
