"""Comparisons between values that may be known only as spans."""

import operator
from functools import lru_cache

from rorolex.evaluation.arithmetic import NUMBERS, term_of
from rorolex.evaluation.domains import NO, YES, Domain, Span
from rorolex.evaluation.run import Evaluator, Open, Run, Split, Value, first_open
from rorolex.language.expressions import MIRRORED, OPPOSITE, Compare, Expression, Literal
from rorolex.language.kinds import Number

TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_FAR = 10**12


def comparison(node: Compare, left: Evaluator, right: Evaluator) -> Evaluator:
    relation = node.operator
    if not isinstance(node.right, Literal):
        return lambda run: compare(run, relation, left(run), right(run), node)
    test, limit = TESTS[relation], node.right.value

    def against_limit(run: Run) -> Value:
        one = left(run)
        return test(one, limit) if type(one) in NUMBERS else compare(run, relation, one, limit, node)

    return against_limit


def compare(run: Run, relation: str, left: Value, right: Value, node: Expression | None) -> Value:
    """True, False or Open. Nothing compares with a thing that does not exist."""
    if left is None or right is None:
        return False
    left_open, right_open = type(left) is Open, type(right) is Open
    if not (left_open or right_open):
        return TESTS[relation](left, right)
    if (left_open and left.split) or (right_open and right.split):
        return first_open([left, right])
    if not right_open and type(left.term) is str:
        return _against_limit(run, left, relation, right, node)
    if not left_open and type(right.term) is str:
        return _against_limit(run, right, MIRRORED[relation], left, node)
    return _between_unknowns(run, relation, left, right, node)


def _against_limit(run: Run, unknown: Open, relation: str, limit: Number, node: Expression | None) -> Value:
    span: Span = run.domains[unknown.term]
    if limit < span.low or limit > span.high:
        return TESTS[relation](span.low, limit)
    yes, no = _sides(relation, limit, span.whole)
    if span.meet(no) is None:
        return True
    if span.meet(yes) is None:
        return False
    return Open(unknown.needs, Split(unknown.term, yes, no, node, limit))


@lru_cache(maxsize=2000)
def _sides(relation: str, limit: Number, whole: bool) -> tuple[Domain, Domain]:
    """Each side is the bare condition, not its overlap with a span, so that it can be stated alone."""
    line = Span(-_FAR, _FAR, whole)
    return line.where(relation, limit), line.where(OPPOSITE[relation], limit)


def _between_unknowns(run: Run, relation: str, left: Value, right: Value, node: Expression | None) -> Value:
    # Every comparison is put as "smaller <= larger" or its denial, so that all its spellings are one assumption.
    smaller, larger = (term_of(left), term_of(right)) if relation in ("<=", ">") else (term_of(right), term_of(left))
    affirms = relation in ("<=", ">=")
    if smaller == larger or (smaller, larger) in run.world.relations:
        return affirms
    if type(smaller) is str and type(larger) is str:
        below, above = run.domains[smaller], run.domains[larger]
        if below.high <= above.low or below.where("<=", above.high) is None:
            return affirms == (below.high <= above.low)
    yes, no = (YES, NO) if affirms else (NO, YES)
    return run.test((smaller, larger), yes, no, node, first_open([left, right]).needs)
