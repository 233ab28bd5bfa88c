"""The world of one ship, with what its facts imply about one another."""

from collections.abc import Mapping

from rorolex.common.derived import kept
from rorolex.errors import Fault, InputError
from rorolex.evaluation.compiler import facts_compiler
from rorolex.evaluation.place_tests import Test
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World, on_days, stated_world
from rorolex.facts.ship import Ship, shown_value
from rorolex.language import expressions as ex
from rorolex.language.vocabulary import Inference, Vocabulary
from rorolex.results.domains import EITHER, NO, YES, Domain, Span, half_line, meet
from rorolex.results.formulas import DAY, FactVariable, GivenVariable


def world_of(
    vocabulary: Vocabulary, ship: Ship, days: tuple[int, int], readings: Mapping[str, str], free: str = ""
) -> World:
    """What is not given is inferred, presumed or else unknown. The fact `free` may be anything."""
    world = stated_world(vocabulary, ship, readings, free)
    for inference, test in _tests(vocabulary):
        if inference.source not in ship.facts:
            continue
        when = world.span(FactVariable(inference.on.text)) if inference.on else Span(*days, True)
        if test(Run(World({**world.domains, DAY: when}, ()))) is True:
            for claim in inference.claims:
                _narrow(world, claim, inference, ship, vocabulary)
    return on_days(vocabulary, world, days)


def is_implausible(vocabulary: Vocabulary, world: World) -> bool:
    """Whether every ship of a world has a yes for a fact that would be inferred to be no, if it were not stated."""
    for inference, test in _tests(vocabulary):
        for name in (ex.name_of(claim.parts()[0]) for claim in inference.claims if isinstance(claim, ex.Not)):
            is_stated = world.domains[FactVariable(name)] == YES and not inference.on
            if is_stated and test(Run(World({**world.domains, GivenVariable(name): NO}, ()))) is True:
                return True
    return False


@kept
def _tests(vocabulary: Vocabulary) -> list[tuple[Inference, Test]]:
    return [(inference, facts_compiler(vocabulary).test(inference.condition)) for inference in vocabulary.inferences]


def _allowed(claim: ex.Expression, world: World) -> Domain:
    if not isinstance(claim, ex.Compare):
        return NO if isinstance(claim, ex.Not) else YES
    whole = world.span(FactVariable(ex.name_of(claim.left))).whole
    if isinstance(claim.right, ex.Literal):
        return half_line(claim.operator, claim.right.value, whole)
    other = world.span(FactVariable(ex.name_of(claim.right)))
    return half_line(claim.operator, other.high if "<" in claim.operator else other.low, whole)


def _narrow(world: World, claim: ex.Expression, inference: Inference, ship: Ship, vocabulary: Vocabulary) -> None:
    name = next(node.name for node in claim.walk() if isinstance(node, ex.Name))
    if isinstance(claim, ex.Given):
        world.domains[GivenVariable(name)], world.presumed = YES, world.presumed - {name}
        return
    variable, allowed = FactVariable(name), _allowed(claim, world)
    before = world.domains[variable]
    if name in world.presumed and not isinstance(before, Span):
        world.presumed -= {name}
        world.domains[GivenVariable(name)], before = YES, EITHER
    if (narrowed := meet(before, allowed)) is not None:
        world.domains[variable] = narrowed
    if narrowed is None or not world.settle():
        stated = shown_value(vocabulary.facts[inference.source], ship.facts[inference.source], vocabulary)
        raise InputError(Fault(name, f"this contradicts {inference.source} ({stated}). {inference.grounds}"))
    if narrowed != before:
        world.inferred = {**world.inferred, name: inference}
