"""Results are shared between ships that are alike. No ship's answer may differ for it."""

import random
from datetime import date

import pytest

from legal_cases import load_cases
from rorolex import InputError, api
from rorolex.answers import decision_cache
from rorolex.answers.decision_cache import cache_of
from rorolex.facts.reading import read_ship
from rorolex.results.assessment import Question
from support import FERRY, question

DAYS = [date(2009, 7, 1), date(2024, 6, 1), date(2026, 12, 20)]


def blurred(case, law, chance):
    """A legal case's question with holes in it, some dates cut to their year, and other readings."""
    facts = {name: value for name, value in case["ship"].items() if chance.random() > 0.15}
    for name in [name for name in facts if law.vocabulary.facts[name].kind.name == "date"]:
        if chance.random() < 0.5 and facts[name][:4].isdigit():
            facts[name] = facts[name][:4]
    readings = {name: chance.choice(list(one.values)) for name, one in law.vocabulary.readings.items()}
    ship = read_ship(facts.items(), law.vocabulary)
    return Question(
        law, ship, chance.choice(DAYS), readings if chance.random() < 0.5 else {}, case.get("topic") or None
    )


def alone(asked):
    cache_of(asked.law).__init__()
    return api.answer(asked).to_dict()


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_a_whole_answer_is_the_same_alone_and_in_a_shuffled_fleet(law, seed):
    chance, questions = random.Random(seed), []
    for case in chance.sample(list(load_cases()), 16) * 3:
        try:
            questions.append(blurred(case, law, chance))
        except InputError:
            continue
    expected = [(asked, alone(asked)) for asked in questions]
    assert len(expected) > 36
    chance.shuffle(expected)
    for asked, answer in expected:
        assert api.answer(asked).to_dict() == answer


def test_ships_that_differ_only_in_their_figures_share_a_result_and_keep_their_own_values(law):
    first = alone(question(law, "2026-12-20", **FERRY))
    size = cache_of(law).size
    second = api.answer(question(law, "2026-12-20", **FERRY | {"persons": 1201})).to_dict()
    assert cache_of(law).size == size
    indexes = [answer["instruments"]["eu-2003-25"]["values"]["required_index"] for answer in (first, second)]
    assert indexes[0] < indexes[1]


def test_a_full_cache_starts_again(law, monkeypatch):
    questions = [question(law, "2026-12-20", **FERRY | {"persons": persons}) for persons in (1200, 1400)]
    expected = list(map(alone, questions))
    monkeypatch.setattr(decision_cache, "MAX_RESULTS", 5)
    assert [api.answer(asked).to_dict() for asked in questions * 2] == expected * 2
    assert cache_of(law).size <= 5
