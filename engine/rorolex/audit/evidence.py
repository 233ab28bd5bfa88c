"""One ship that shows a difference. It is tried as `assess` would try it, so the example cannot be a false one."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import NamedTuple

from rorolex.audit.sides import Pair, Sides
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import InputError, RuleError
from rorolex.evaluation.cases.example_ship import example_ship
from rorolex.evaluation.cases.splitting import Branch, Case, Path
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.language.statements import SCOPE, Target
from rorolex.results.conditions import ExampleShip
from rorolex.results.differences import SideOutcomes
from rorolex.results.domains import meet
from rorolex.results.formulas import Formula
from rorolex.results.values import Compliance, Obligation, Open, possible_amount

MOST_TRIES = 12  # the cases of one group differ alike, so more of them would seldom hold a ship


class Evidence(NamedTuple):
    example: ExampleShip
    answers: SideOutcomes
    run: Run


def is_usual(branch: Branch, world: World) -> bool:
    """Whether a branch keeps to a presumption or to the usual reading."""
    usual = world.usual or {}
    return branch.split.variable in usual and meet(usual[branch.split.variable], branch.domain) is not None


def unusual_branches(path: Path, world: World) -> int:
    return sum(branch.split.variable in (world.usual or {}) and not is_usual(branch, world) for branch in path)


def oddness(case: Case[object]) -> tuple[int, int]:
    """Lower for a case that departs from fewer presumptions."""
    return unusual_branches(case.path, case.world), len(case.path)


def _amounts(pair: Pair) -> tuple[Formula, ...]:
    found = (possible_amount(value) for value in pair if isinstance(value, Formula | Obligation | Compliance))
    return tuple(filter(None, found))


def _differ_only_in_amount(pair: Pair) -> bool:
    own, parent = pair
    if isinstance(own, Obligation) and isinstance(parent, Obligation):
        return (own.bearer, own.force) == (parent.bearer, parent.force) and len(_amounts(pair)) == 2
    return len(_amounts(pair)) == 2


def show(
    law: KnowledgeBase, sides: Sides, target: Target, found: Iterable[Case[Pair]], readings: Mapping[str, str]
) -> Evidence | None:
    """A ship from these cases for which the sides really differ, or None if they hold no such ship."""
    liked = [law.instruments[consolidated.instrument] for consolidated in sides.texts]
    for case in islice(found, MOST_TRIES):
        amounts = _amounts(case.result)
        example = example_ship(law, case, liked, amounts if _differ_only_in_amount(case.result) else (), amounts)
        if example is None:
            continue
        try:
            run = Run(world_of(law.vocabulary, example.ship, (example.day, example.day), readings))
            pair = sides.values(run, target)
            is_reached = target == SCOPE or sides.values(run, SCOPE) == (True, True)
        except (InputError, RuleError):
            continue  # the facts contradict what one of them implies, or a formula has no result for them
        if is_reached and not isinstance(pair, Open) and pair[0] != pair[1]:
            return Evidence(example._replace(readings=dict(readings)), sides.outcomes(run, target, pair), run)
    return None
