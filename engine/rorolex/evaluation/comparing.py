"""Comparisons between amounts that may be known only as ranges."""

from bisect import bisect_left

from rorolex.evaluation.ranges import Domains, is_monotone, range_of, resolved
from rorolex.evaluation.run import Run, domain_in
from rorolex.evaluation.world import World
from rorolex.language.expressions import MIRRORED, OPPOSITE, Expression
from rorolex.language.kinds import Number
from rorolex.results.domains import NO, YES, Span, half_line
from rorolex.results.formulas import Assumption, Constant, Formula, Quantity
from rorolex.results.values import Amount, Open, Split, Truth, first_open


def compare(run: Run, relation: str, left: Amount, right: Amount, node: Expression | None) -> Truth:
    """Nothing compares with a thing that does not exist."""
    if left is None or right is None:
        return False
    if isinstance(left, Open) or isinstance(right, Open):
        return first_open([left, right])
    # Every comparison is put as "smaller <= larger" or its denial, so that all its spellings are one test.
    smaller, larger = (left, right) if relation in ("<=", ">") else (right, left)
    affirms, result = relation in ("<=", ">="), run.observe(_is_at_most, smaller, larger)
    if result is None and run.observations:
        if not (_is_plain_limit(left, right) or _is_plain_limit(right, left)):
            # How a formula fares once the world is split depends on its facts' very ranges.
            for unknown in (*left.unknowns, *right.unknowns):
                run.observe(domain_in, unknown)
        result = _is_at_most(run.world, smaller, larger)
    if result is not None:
        return result == affirms
    domains = run.world.domains
    left, right = resolved(left, domains), resolved(right, domains)
    split = _limit(run.world, left, relation, right, node) or _limit(run.world, right, MIRRORED[relation], left, node)
    if split is None:
        assumption = Assumption(left, right) if relation in ("<=", ">") else Assumption(right, left)
        split = Split(assumption, YES, NO, node) if affirms else Split(assumption, NO, YES, node)
    return run.test(split)


def at_most(smaller: Formula, larger: Formula, domains: Domains) -> bool | None:
    """None where the ranges overlap."""
    below, above = range_of(smaller, domains), range_of(larger, domains)
    if below is None or above is None:
        return None
    if below.high <= above.low:
        return True
    if below.low > above.high or (below.low == above.high and (below.low_open or above.high_open)):
        return False
    return None


def _is_at_most(world: World, smaller: Formula, larger: Formula) -> bool | None:
    result = at_most(smaller, larger, world.domains)
    return True if result is None and (smaller is larger or (smaller, larger) in world.relations) else result


def _is_plain_limit(subject: Formula, limit: Formula) -> bool:
    return isinstance(subject, Quantity) and not limit.facts


def _limit(world: World, subject: Formula, relation: str, limit: Formula, node: Expression | None) -> Split | None:
    """The comparison as a limit on its one unknown, where it can be put so."""
    if not isinstance(limit, Constant) or len(subject.unknowns) != 1:
        return None
    unknown = subject.unknowns[0]
    span = world.span(unknown)
    if subject is unknown:
        return _split(unknown, relation, limit.value, span.whole, node)
    if not (span.whole and is_monotone(subject) and range_of(subject, world.domains)):
        return None
    smaller, larger = (subject, limit) if relation in ("<=", ">") else (limit, subject)

    def holds(value: int) -> bool:
        return at_most(smaller, larger, {unknown: Span(value, value)}) == (relation in ("<=", ">="))

    values = range(int(span.low), int(span.high) + 1)
    holds_at_end = holds(values[-1])
    turn = values[bisect_left(values, True, key=lambda value: holds(value) == holds_at_end)]
    return _split(unknown, ">=" if holds_at_end else "<", turn, True, node)


def _split(unknown: Quantity, relation: str, limit: Number, whole: bool, node: Expression | None) -> Split:
    """Each side is the bare condition, not its overlap with a span, so that it can be stated alone."""
    return Split(unknown, half_line(relation, limit, whole), half_line(OPPOSITE[relation], limit, whole), node, limit)
