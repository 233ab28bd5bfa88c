"""What can be told of two sets of rules from how they are written, before any ship is tried."""

from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from rorolex.common.derived import kept
from rorolex.corpus.model import BoundRule, Logic, Provision
from rorolex.language import expressions as ex
from rorolex.language.statements import Target, value_target

_TESTS = (ex.Compare, ex.Among, ex.CallsAt, ex.International, ex.Given, ex.Name)


class Passage(NamedTuple):
    """A test or formula, and the provision that holds it."""

    node: ex.Expression
    provision: Provision


Contrast = tuple[Passage, Passage]


def _nodes(bound: BoundRule) -> Iterator[ex.Expression]:
    parts = (bound.guard, bound.rule.condition, bound.rule.effect.formula)
    return (node for part in parts if part for node in part.walk())


@kept
def values_named(logic: Logic, target: Target) -> tuple[Target, ...]:
    names = (node.name for one in logic.rules.get(target, ()) for node in _nodes(one) if isinstance(node, ex.Name))
    return tuple(one for one in map(value_target, dict.fromkeys(names)) if one in logic.rules)


@kept
def values_beneath(logic: Logic, target: Target) -> tuple[Target, ...]:
    """The terms and figures on which a target rests other than through the standard, each after those it uses."""
    named = values_named(logic, target)
    return tuple(dict.fromkeys(one for used in named for one in (*values_beneath(logic, used), used)))


@kept
def passages(logic: Logic, target: Target) -> tuple[Passage, ...]:
    """Every part of the rules for a target, and for the terms and figures beneath it."""
    rules = (bound for one in (target, *values_beneath(logic, target)) for bound in logic.rules.get(one, ()))
    return tuple(Passage(node, bound.provision) for bound in rules for node in _nodes(bound))


@kept
def names_in(logic: Logic, target: Target) -> frozenset[str]:
    return frozenset(node.name for node, _ in passages(logic, target) if isinstance(node, ex.Name))


@kept
def readings_in(logic: Logic, target: Target) -> frozenset[str]:
    return frozenset(node.reading.text for node, _ in passages(logic, target) if isinstance(node, ex.ReadingIs))


@kept
def has_test(logic: Logic, target: Target, kind: type[ex.Expression]) -> bool:
    return any(isinstance(node, kind) for node, _ in passages(logic, target))


def question_of(test: ex.Expression) -> Hashable:
    """Equal for two tests that ask the same, though one may be the denial of the other."""
    if isinstance(test, ex.Compare) and isinstance(test.right, ex.Literal):
        return test.left.claim(True), test.operator in ("<", ">="), test.right.value
    return frozenset([test.claim(True), test.claim(False)])


@kept
def questions_in(logic: Logic, target: Target) -> frozenset[Hashable]:
    return frozenset(question_of(node) for node, _ in passages(logic, target) if isinstance(node, _TESTS))


def _claim(node: ex.Expression | None) -> Hashable:
    return node.claim(True) if node else None


def conclusion_of(bound: BoundRule) -> Hashable:
    """Equal for rules that are written to conclude the same."""
    effect = bound.rule.effect
    options = frozenset(word.text for word in effect.options)
    return effect.holds, _claim(effect.formula), options, effect.force, effect.bearer


@kept
def shape_of(logic: Logic, target: Target) -> Hashable:
    """Equal where two versions have the same rules for a target, both as they stand and in an earlier wording."""

    def shape(bound: BoundRule) -> Hashable:
        above = frozenset(_claim(other.rule.condition) for other in logic.exceptions.get(bound, ()))
        return _claim(bound.rule.condition), conclusion_of(bound), above

    shapes = [(bound.guard, shape(bound)) for bound in logic.rules.get(target, ())]
    return tuple(
        frozenset(one for guard, one in shapes if not isinstance(guard, other)) for other in (ex.SetBy, ex.Not)
    )


def _top(node: ex.Expression) -> object:
    """What a node says apart from its parts."""
    if not node.parts():
        return (node.value, node.kind) if isinstance(node, ex.Literal) else node.claim(True)
    words = (value for value in vars(node).values() if isinstance(value, str))
    return type(node), len(node.parts()), tuple(words)


def smallest_difference(one: ex.Expression, other: ex.Expression) -> tuple[ex.Expression, ex.Expression] | None:
    """The least parts of two expressions that can be said alone and that hold all the difference between them."""
    if one.claim(True) == other.claim(True):
        return None
    if _top(one) != _top(other) or not isinstance(one, ex.AllOf | ex.AnyOf | ex.Bands):
        return one, other
    unlike = list(filter(None, map(smallest_difference, one.parts(), other.parts())))
    if isinstance(one, ex.Bands):
        # A row that lies between two others is written with their figures, so it only repeats their difference.
        unlike = [pair for pair in unlike if not (isinstance(pair[0], ex.Band) and type(pair[0].value) is ex.Linear)]
    return unlike[0] if len(unlike) == 1 else (one, other)


def nearest_comparison(test: ex.Compare, others: Iterable[Passage], liked: Iterable[Provision]) -> Passage | None:
    """The comparison that another was written after: one about the same thing, with the same limit or direction."""
    preferred, best, found = set(liked), (0, False), None
    for passage in others:
        other = passage.node
        if isinstance(other, ex.Compare) and other.left.claim(True) == test.left.claim(True):
            likeness = 2 * (other.operator[0] == test.operator[0]) + (_top(other.right) == _top(test.right))
            if likeness and (score := (likeness, passage.provision in preferred)) > best:
                best, found = score, passage
    return found
