"""Builds the formula for an operation or a table, from parts that may be open or absent."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

from rorolex.errors import RuleError
from rorolex.evaluation.place_tests import Test
from rorolex.evaluation.ranges import range_of, value_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.language import expressions as ex
from rorolex.results.domains import FAR, Span, half_line
from rorolex.results.formulas import Candidate, Either, Formula, Operation, Operator
from rorolex.results.values import Amount, Open, any_of, first_open, has_amount, possible_amount

CompiledFormula = Callable[[Run], Amount]
_EXTREMES = (Operator.GREATEST, Operator.LEAST)
_ALWAYS_DEFINED = (*_EXTREMES, Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.SHARE, Operator.SIZE)


def _has_no_result(world: World, formula: Operation) -> bool:
    return range_of(formula, world.domains) is None and all(
        value_of(operand, world.domains) is not None for operand in formula.operands
    )


def calculation(node: ex.Expression, operator: Operator, operands: Sequence[CompiledFormula]) -> CompiledFormula:
    def calculate(run: Run) -> Amount:
        amounts = [operand(run) for operand in operands]
        present = [amount for amount in amounts if amount is not None]
        # The greatest of several is found among those that exist. Any other operation needs them all.
        if not present or (len(present) < len(amounts) and operator not in _EXTREMES):
            return None
        formulas = tuple([amount for amount in present if not isinstance(amount, Open)])
        if len(formulas) < len(present):
            return _open_calculation(operator, present)
        formula = Operation(operator, formulas)
        if operator not in _ALWAYS_DEFINED and run.observe(_has_no_result, formula):
            raise RuleError(f"{node.at}: '{operator}' has no result for this ship's values.")
        return formula

    return calculate


def _open_calculation(operator: Operator, amounts: list[Formula | Open]) -> Open:
    possible = tuple(filter(None, map(possible_amount, amounts)))
    certain = tuple(filter(None, (possible_amount(amount) for amount in amounts if has_amount(amount))))
    if len(certain) == len(amounts):
        return first_open(amounts, Operation(operator, possible), True)
    if operator not in _EXTREMES:
        return first_open(amounts, Operation(operator, possible) if len(possible) == len(amounts) else None)
    fewest = [Operation(operator, certain)] if certain else possible
    return first_open(amounts, any_of([Operation(operator, possible), *fewest]) if possible else None, bool(certain))


class BandRow(NamedTuple):
    within: Test
    value: CompiledFormula
    span: Span


def span_of(band: ex.Band) -> Span:
    lines = [
        half_line(limit.operator, limit.right.value, False) for limit in band.limits if type(limit.right) is ex.Literal
    ]
    return reduce(lambda span, line: span.meet(line) or span, lines)


def table(subject: CompiledFormula, rows: list[BandRow]) -> CompiledFormula:
    is_complete = min(row.span.low for row in rows) == -FAR and max(row.span.high for row in rows) == FAR

    def look_up(run: Run) -> Amount:
        tests, values, spans = [], [], []
        for within, value, span in rows:
            holds = within(run)
            if isinstance(holds, Open):
                tests.append(holds)
                values.append(value(run))
                spans.append(span)
            elif holds:
                return value(run)
        if not tests:
            return None
        looked_up, candidates = subject(run), []
        for formula, span in zip(map(possible_amount, values), spans, strict=True):
            if formula and (key := possible_amount(looked_up)):
                candidates.append(Candidate(formula, key, span))
        exists = is_complete and has_amount(looked_up) and all(map(has_amount, values))
        return first_open([*tests, *values], Either(tuple(candidates)) if candidates else None, exists)

    return look_up
