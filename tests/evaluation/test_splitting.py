from datetime import date
from functools import cache, partial

from hypothesis import given

from rorolex.evaluation.cases.splitting import cases
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.program import program_of
from rorolex.evaluation.ranges import value_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import world_of_every_ship
from rorolex.facts.reading import read_ship
from rorolex.language.statements import value_target
from rorolex.results.domains import EITHER, meet
from support import DIRECTIVE, complete_ships, stated_presumptions

DAYS = date(1999, 1, 1).toordinal(), date(2030, 1, 1).toordinal()


@cache
def tree(law, instrument):
    return list(cases(Run(world_of_every_ship(law.vocabulary, DAYS, {})), judge_of(instrument, law.vocabulary).verdict))


def holding(found, world):
    return [
        case
        for case in found
        if all(meet(world.domains.get(branch.split.variable, EITHER), branch.domain) for branch in case.path)
    ]


def world_for(law, case, stated):
    on, facts = case
    return world_of(law.vocabulary, read_ship((facts | stated).items(), law.vocabulary), (on.toordinal(),) * 2, {})


@given(case=complete_ships(), stated=stated_presumptions())
def test_every_ship_lies_in_one_case_which_agrees_with_plain_evaluation(law, case, stated):
    world = world_for(law, case, stated)
    for instrument in law.instruments.values():
        (leaf,) = holding(tree(law, instrument), world)
        assert leaf.result == judge_of(instrument, law.vocabulary).verdict(Run(world))


@given(case=complete_ships())
def test_the_formula_of_a_case_gives_the_ships_own_figure(law, case):
    world = world_for(law, case, {})
    question = partial(
        program_of(law.instruments[DIRECTIVE].version("2005").logic, law.vocabulary, False).value,
        target=value_target("bulkhead_height"),
    )
    vague = world_for(
        law,
        (
            case[0],
            {name: value for name, value in case[1].items() if name not in ("wave_heights", "residual_freeboard")},
        ),
        {},
    )
    (leaf,) = holding(cases(Run(vague), question), world)
    of_case, own = (formula and value_of(formula, world.domains) for formula in (leaf.result, question(Run(world))))
    assert of_case == own
