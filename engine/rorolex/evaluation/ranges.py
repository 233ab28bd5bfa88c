"""The range of a formula, from the ranges of its facts. It may be wider than need be, and is never narrower."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import product, starmap

from rorolex.evaluation.arithmetic import OPERATIONS
from rorolex.language.kinds import Number
from rorolex.results.domains import Domain, Span
from rorolex.results.formulas import Constant, Either, Formula, Operation, Operator, Quantity, Variable
from rorolex.results.values import Value, detail_of, with_detail

Domains = Mapping[Variable, Domain]
# These change direction at zero. Every other operation only rises or only falls with each operand.
_TURNING = (Operator.SIZE, Operator.POWER)


def range_of(formula: Formula, domains: Domains) -> Span | None:
    """None where the formula has no bounds, or no result at all."""
    if type(formula) is Constant:
        return formula.span
    if type(formula) is Operation or type(formula) is Either:
        return _range(formula, *map(domains.__getitem__, formula.unknowns))
    return domains[formula]  # type: ignore[index, return-value]  # this is called too often to pay for `cast`


def value_of(formula: Formula, domains: Domains) -> Number | None:
    """The one value that a formula can have, if there is only one."""
    span = range_of(formula, domains)
    return span.low if span and span.low == span.high else None


def resolved(formula: Formula, domains: Domains) -> Formula:
    """The formula with every part that is known written as a number."""
    if (value := value_of(formula, domains)) is not None:
        return Constant(value)
    if isinstance(formula, Operation):
        return Operation(formula.operator, tuple([resolved(operand, domains) for operand in formula.operands]))
    return formula


def as_known(value: Value, domains: Domains) -> Value:
    """The value with what is known of its formula worked out, so that it can be compared with another ship's."""
    detail = detail_of(value)
    return with_detail(value, resolved(detail, domains)) if isinstance(detail, Formula) else value


def is_monotone(formula: Formula) -> bool:
    """Whether a formula in one unknown only rises or only falls with it."""
    if not isinstance(formula, Operation):
        return not isinstance(formula, Either)
    moving = [operand for operand in formula.operands if operand.unknowns]
    divides = formula.operator == Operator.OVER and formula.operands[1].unknowns
    return len(moving) == 1 and formula.operator not in _TURNING and not divides and is_monotone(moving[0])


@lru_cache(maxsize=20_000)
def _range(formula: Operation | Either, *spans: Domain) -> Span | None:
    domains: Domains = dict(zip(formula.unknowns, spans, strict=True))
    if isinstance(formula, Operation):
        return _calculated(formula.operator, [range_of(operand, domains) for operand in formula.operands])
    ranges = list(_candidate_ranges(formula, domains))
    bounded = [span for span in ranges if span]
    if not ranges or len(bounded) < len(ranges):
        return None
    return Span(min(span.low for span in bounded), max(span.high for span in bounded))


def _candidate_ranges(formula: Either, domains: Domains) -> Iterator[Span | None]:
    for candidate, subject, row in formula.candidates:
        within = (range_of(subject, domains) or row).meet(row)
        if within:
            yield range_of(candidate, {**domains, subject: within} if isinstance(subject, Quantity) else domains)


def _calculated(operator: Operator, operands: list[Span | None]) -> Span | None:
    ends: list[tuple[Number, ...]] = []
    for index, span in enumerate(operands):
        if span is None:
            return None
        low, high = span.low, span.high
        if low == high:
            ends.append((low,))
        elif index == 1 and low <= 0 <= high and operator is Operator.OVER:
            return None
        else:
            ends.append((low, 0, high) if operator in _TURNING and low < 0 < high else (low, high))
    try:
        results = sorted(starmap(OPERATIONS[operator], product(*ends)))
    except (ArithmeticError, ValueError):
        return None
    return Span(results[0], results[-1])
