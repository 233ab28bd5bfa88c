"""The smallest changes that can be made to an expression."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, replace
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from rorolex.common.fraction import Fraction
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.diagnostics import Position, Word

FLIP, MOVE, DROP_CONDITION, DROP_EXCEPTION, DROP_RULE = KINDS = (
    "comparison flipped",
    "number or date moved",
    "condition dropped",
    "exception dropped",
    "rule dropped",
)
_OTHER_EDGE = {">": ">=", ">=": ">", "<": "<=", "<=": "<"}

Swaps = Mapping[ex.Expression, ex.Expression | None]


class Step(NamedTuple):
    kind: str
    at: Position
    change: str
    swaps: Swaps


def swapped(node: Any, swaps: Swaps) -> Any:
    """A copy with the swaps made. Whatever does not change is shared with the original."""
    if type(node) is tuple:
        parts = tuple(swapped(part, swaps) for part in node)
        return parts if any(new is not old for new, old in zip(parts, node, strict=True)) else node
    if not isinstance(node, ex.Expression):
        return node
    if node in swaps:
        return swaps[node]
    values = {field.name: getattr(node, field.name) for field in fields(node)}
    changed = {name: new for name, old in values.items() if (new := swapped(old, swaps)) is not old}
    return replace(node, **changed) if changed else node


def steps_in(node: ex.Expression, within: ex.Expression | None = None) -> Iterator[Step]:
    """`within` is the comparison or formula that tells one number from another of the same value."""
    if isinstance(node, ex.Bands):
        yield from _table_steps(node)
        return
    yield from _own_steps(node, within)
    for part in node.parts():
        yield from steps_in(part, node if isinstance(node, ex.Compare | ex.Arithmetic) else None)


def _own_steps(node: ex.Expression, within: ex.Expression | None) -> Iterator[Step]:
    def step(kind: str, at: Position, change: str, new: ex.Expression) -> Step:
        return Step(kind, at, change, {node: new})

    match node:
        case ex.Literal():
            for moved in (_moved(node, -1), _moved(node, 1)):
                yield step(MOVE, node.at, f"'{written(within or node)}': {node.digits} to {moved.digits}", moved)
        case ex.Compare():
            for operator in (_OTHER_EDGE[node.operator], ex.OPPOSITE[node.operator]):
                flipped = _compared(node, operator)
                yield step(FLIP, node.at, f"'{written(node)}': to {flipped.comparator}", flipped)
        case ex.Not():
            yield step(FLIP, node.at, f"'{written(node)}': to its opposite", node.test)
        case ex.AllOf() | ex.AnyOf():
            for test in node.tests:
                rest = tuple(other for other in node.tests if other is not test)
                shorter = replace(node, tests=rest) if len(rest) > 1 else rest[0]
                yield step(DROP_CONDITION, test.at, f"drop '{written(test)}'", shorter)
        case ex.SetBy() if len(node.provisions) > 1:
            for word, words in each_left_out(node.provisions):
                yield step(DROP_CONDITION, word.at, f"drop {word.text} from 'set by'", replace(node, provisions=words))
        case ex.Among() | ex.CallsAt():
            for word, words in each_left_out(node.names) if len(node.names) > 1 else ():
                yield step(DROP_CONDITION, word.at, f"'{written(node)}': drop {word.text}", replace(node, names=words))
            for word, words in each_left_out(node.excepted):
                change = f"'{written(node)}': drop except {word.text}"
                yield step(DROP_EXCEPTION, word.at, change, replace(node, excepted=words))


def each_left_out(words: tuple[Word, ...]) -> Iterator[tuple[Word, tuple[Word, ...]]]:
    return ((word, tuple(other for other in words if other is not word)) for word in words)


def _table_steps(table: ex.Bands) -> Iterator[Step]:
    """An edge changes in both its rows at once, for a table with a hole or an overlap does not load."""
    linear = any(isinstance(row.value, ex.Linear) for row in table.rows)
    rows = [row for row in table.rows if not isinstance(row.value, ex.Linear)]
    edges: dict[kinds.Number, list[tuple[ex.Compare, ex.Literal]]] = {}
    for limit in (limit for row in rows for limit in row.limits):
        assert isinstance(limit.right, ex.Literal)
        edges.setdefault(limit.right.value, []).append((limit, limit.right))
    for edge in edges.values():
        first, literal = edge[0]
        for by in (-1, 1):
            change = f"edge '{written(first)}': {literal.digits} to {_moved(literal, by).digits}"
            yield Step(MOVE, literal.at, change, {number: _moved(number, by) for _, number in edge})
        if not linear:  # the grammar fixes the comparisons at the ends of a straight line
            flipped: Swaps = {limit: _compared(limit, _OTHER_EDGE[limit.operator]) for limit, _ in edge}
            other = _compared(first, _OTHER_EDGE[first.operator])
            yield Step(FLIP, first.at, f"edge '{written(first)}': to {other.comparator}", flipped)
    for row in rows:
        for step in steps_in(row.value):
            yield step._replace(change=f"row '{written(row.limits[0])}', {step.change}")


def _compared(node: ex.Compare, operator: str) -> ex.Compare:
    of_dates = node.comparator in ex.DATE_COMPARATORS
    words = (
        words
        for words, meant in ex.COMPARATORS.items()
        if meant == operator and (words in ex.DATE_COMPARATORS) == of_dates
    )
    return replace(node, comparator=next(words))


def _moved(literal: ex.Literal, by: int) -> ex.Literal:
    """A step is a day, or one in the last digit that is written."""
    if literal.kind == kinds.DATE:
        day = int(literal.value) + by
        return replace(literal, value=day, digits=date.fromordinal(day).isoformat())
    number = Decimal(literal.digits) + Decimal(by).scaleb(-len(literal.digits.partition(".")[2]))
    scale = kinds.UNITS[literal.unit][1] if literal.unit else 1
    return replace(literal, value=kinds.exact(Fraction(number) * scale), digits=f"{number:f}")


def written(node: ex.Expression) -> str:
    """Close to the rule file's own words. Explanations are keyed by it, so it does not follow the product's English."""
    parts = [
        f"({written(part)})" if isinstance(part, ex.AllOf | ex.AnyOf | ex.Arithmetic) else written(part)
        for part in node.parts()
    ]
    match node:
        case ex.Literal():
            return f"{node.digits} {node.unit}".strip()
        case ex.Name():
            return node.name
        case ex.Arithmetic():
            return f" {node.operator} ".join(parts)
        case ex.Function():
            return f"{node.name} ({', '.join(parts)})"
        case ex.InUnit():
            return f"{parts[0]} in {node.unit}"
        case ex.Compare():
            return f" is {node.comparator} ".join(parts)
        case ex.Among() | ex.CallsAt():
            verb = "is" if isinstance(node, ex.Among) else "calls at"
            return f"{parts[0]} {verb} {listed(node.names)}" + f" except {listed(node.excepted)}" * bool(node.excepted)
        case ex.ReadingIs():
            return f"reading {node.reading.text} is {node.value.text}"
        case ex.SetBy():
            return f"set by {listed(node.provisions)}"
        case ex.AllOf() | ex.AnyOf():
            return (" and " if isinstance(node, ex.AllOf) else " or ").join(parts)
    return _FORMS.get(type(node), type(node).__name__).format(*parts)


_FORMS: dict[type, str] = {
    ex.Day: "the day",
    ex.Highest: "the highest of {}",
    ex.International: "{} is international",
    ex.Given: "{} is given",
    ex.IsOpen: "{} is open",
    ex.Applies: "the instrument applies",
    ex.Not: "not {}",
}


def listed(words: tuple[Word, ...]) -> str:
    return ", ".join(word.text for word in words)
