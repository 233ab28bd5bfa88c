"""What can be told of two sets of rules from how they are written, before any ship is tried."""

from collections.abc import Hashable, Iterable, Iterator

from rorolex.common.derived import kept
from rorolex.corpus.model import BoundRule, Logic, Provision
from rorolex.language import expressions as ex
from rorolex.language.statements import Target, value_target
from rorolex.results.differences import RulePart

_TESTS = (ex.Compare, ex.Among, ex.CallsAt, ex.International, ex.Given, ex.Name)


def _nodes(bound: BoundRule) -> Iterator[ex.Expression]:
    parts = (bound.guard, bound.rule.condition, bound.rule.effect.formula)
    return (node for part in parts if part for node in part.walk())


@kept
def values_named(logic: Logic, target: Target) -> tuple[Target, ...]:
    names = (node.name for bound in logic.rules.get(target, ()) for node in _nodes(bound) if isinstance(node, ex.Name))
    return tuple(value for value in map(value_target, dict.fromkeys(names)) if value in logic.rules)


@kept
def values_beneath(logic: Logic, target: Target) -> tuple[Target, ...]:
    """The terms and figures on which a target rests other than through the standard, each after those it uses."""
    named = values_named(logic, target)
    return tuple(dict.fromkeys(value for used in named for value in (*values_beneath(logic, used), used)))


@kept
def parts_of(logic: Logic, target: Target) -> tuple[RulePart, ...]:
    """Every part of the rules for a target, and for the terms and figures beneath it."""
    rules = (bound for above in (target, *values_beneath(logic, target)) for bound in logic.rules.get(above, ()))
    return tuple(RulePart(node, bound.provision) for bound in rules for node in _nodes(bound))


@kept
def names_in(logic: Logic, target: Target) -> frozenset[str]:
    return frozenset(node.name for node, _ in parts_of(logic, target) if isinstance(node, ex.Name))


@kept
def readings_in(logic: Logic, target: Target) -> frozenset[str]:
    return frozenset(node.reading.text for node, _ in parts_of(logic, target) if isinstance(node, ex.ReadingIs))


@kept
def has_test(logic: Logic, target: Target, kind: type[ex.Expression]) -> bool:
    return any(isinstance(node, kind) for node, _ in parts_of(logic, target))


def question_of(test: ex.Expression) -> Hashable:
    """Equal for two tests that ask the same, though one may be the denial of the other."""
    if isinstance(test, ex.Compare) and isinstance(test.right, ex.Literal):
        return test.left.claim(True), test.operator in ("<", ">="), test.right.value
    return frozenset([test.claim(True), test.claim(False)])


@kept
def questions_in(logic: Logic, target: Target) -> frozenset[Hashable]:
    return frozenset(question_of(node) for node, _ in parts_of(logic, target) if isinstance(node, _TESTS))


def claim_of(node: ex.Expression | None) -> Hashable:
    return node.claim(True) if node else None


def conclusion_of(bound: BoundRule) -> Hashable:
    """Equal for rules that are written to conclude the same."""
    effect = bound.rule.effect
    options = frozenset(word.text for word in effect.options)
    return effect.holds, claim_of(effect.formula), options, effect.force, effect.bearer


@kept
def shape_of(logic: Logic, target: Target) -> Hashable:
    """Equal where two versions have the same rules for a target, both as they stand and in an earlier wording."""

    def shape(bound: BoundRule) -> Hashable:
        above = frozenset(claim_of(other.rule.condition) for other in logic.exceptions.get(bound, ()))
        return claim_of(bound.rule.condition), conclusion_of(bound), above

    shapes = [(bound.guard, shape(bound)) for bound in logic.rules.get(target, ())]
    in_force = frozenset(form for guard, form in shapes if not isinstance(guard, ex.SetBy))
    return in_force, frozenset(form for guard, form in shapes if not isinstance(guard, ex.Not))


def _top(node: ex.Expression) -> object:
    """What a node says apart from its parts."""
    if not node.parts():
        return (node.value, node.kind) if isinstance(node, ex.Literal) else node.claim(True)
    words = (value for value in vars(node).values() if isinstance(value, str))
    return type(node), len(node.parts()), tuple(words)


def smallest_difference(first: ex.Expression, other: ex.Expression) -> tuple[ex.Expression, ex.Expression] | None:
    """The least parts of two expressions that can be said alone and that hold all the difference between them."""
    if first.claim(True) == other.claim(True):
        return None
    if _top(first) != _top(other) or not isinstance(first, ex.AllOf | ex.AnyOf | ex.Bands):
        return first, other
    unlike = list(filter(None, map(smallest_difference, first.parts(), other.parts())))
    if isinstance(first, ex.Bands):
        # A row that lies between two others is written with their figures, so it only repeats their difference.
        unlike = [pair for pair in unlike if not (isinstance(pair[0], ex.Band) and type(pair[0].value) is ex.Linear)]
    return unlike[0] if len(unlike) == 1 else (first, other)


def nearest_comparison(test: ex.Compare, others: Iterable[RulePart], liked: Iterable[Provision]) -> RulePart | None:
    """The comparison that another was written after: one about the same thing, with the same limit or direction."""
    preferred, best, found = set(liked), (0, False), None
    for part in others:
        other = part.node
        if isinstance(other, ex.Compare) and other.left.claim(True) == test.left.claim(True):
            likeness = 2 * (other.operator[0] == test.operator[0]) + (_top(other.right) == _top(test.right))
            if likeness and (score := (likeness, part.provision in preferred)) > best:
                best, found = score, part
    return found
