import json
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rorolex
from support import DIRECTIVE, FERRY, TODAY, cart_answer, cart_law, complete_ships, stated_presumptions, untraced


def directive(facts, on=TODAY, **more):
    return rorolex.assess(facts, on, **more).instruments[DIRECTIVE]


@pytest.mark.slow
@given(complete_ships(), stated_presumptions(), st.randoms())
def test_adding_facts_never_reverses_a_definite_answer(case, stated, chance):
    on, facts = case
    fewer = {name: value for name, value in facts.items() if chance.random() < 0.7}
    full, partial = (untraced(ship | stated, on).instruments for ship in (facts, fewer))
    for identifier, vague in partial.items():
        exact = full[identifier]
        if vague.status == "undetermined":
            assert exact.status == "undetermined" or (exact.status, exact.provision) in [
                (one.status, one.provision) for one in vague.outcomes
            ]
            assert not set(vague.missing) & set(fewer)
        else:
            assert (vague.status, vague.provision, vague.options) == (exact.status, exact.provision, exact.options)
        assert vague.values.items() <= exact.values.items()
        assert {duty.id for duty in vague.duties} <= {duty.id for duty in exact.duties}
        cited = {item.id: {one.provision for one in item.citations} for item in exact.duties + exact.figures}
        assert all(cited[item.id] & {one.provision for one in item.citations} for item in vague.duties + vague.figures)


@given(complete_ships(), stated_presumptions(), st.randoms())
def test_the_missing_facts_are_enough_to_settle_the_answer(case, stated, chance):
    on, facts = case
    fewer = {name: value for name, value in facts.items() if chance.random() < 0.6} | stated
    missing = untraced(fewer, on).instruments[DIRECTIVE].missing
    assert untraced(fewer | {name: facts[name] for name in missing}, on).instruments[DIRECTIVE].status != "undetermined"


def test_an_open_answer_lists_each_outcome_with_its_conditions():
    answer = directive(FERRY | {"persons": None})
    assert (answer.status, answer.missing, answer.provision) == ("undetermined", ["persons"], None)
    assert [(outcome.provision, outcome.conditions) for outcome in answer.outcomes] == [
        ("art-6-1", [["the number of persons on board is more than 1,350"]]),
        ("art-6-2", [["the number of persons on board is at most 1,350"]]),
    ]


def test_the_trace_gives_the_numbers_once_and_says_why_each_neighbour_fails():
    trace = directive(FERRY).trace
    steps = [step.text for step in trace.steps]
    assert "the ship is certified for 1,200 persons, which is at most 1,350" in steps
    assert len(set(steps)) == len(steps)
    assert "Directive (EU) 2023/946" in trace.version
    ruled_out = {item.provision: item.reasons[0].text for item in trace.ruled_out}
    assert set(ruled_out) == {"recital-26", "art-6-1", "art-6-4", "art-6-5", "art-6-6"}
    assert ruled_out["art-6-1"] == "the ship is certified for 1,200 persons, which is at most 1,350"


def test_a_fact_settled_by_another_says_by_which():
    steps = [step.text for step in directive(FERRY | {"passengers": 1500, "persons": None}).trace.steps]
    inferred = "which means that the number of persons on board is more than 1,350"
    assert f"the ship is certified for 1,500 passengers, {inferred}" in steps


def test_a_presumption_is_shown_where_it_was_used_and_not_once_the_fact_is_given():
    assert rorolex.assess(FERRY, TODAY).presumed["regular_service"] is True
    assert "regular_service" not in rorolex.assess(FERRY | {"regular_service": True}, TODAY).presumed
    assert "regular_service" not in rorolex.assess(FERRY | {"passengers": 5}, TODAY).presumed


def carts_by_load(heavy_duty):
    return cart_law(f"""
        provision art-1 "Light carts."
          when load is at most 10
          then standard is light
          also duty badge: "The driver" shall "show a badge"
        provision art-2 "Heavy carts."
          when load is more than 10
          then standard is heavy
          also duty badge: "The driver" shall "{heavy_duty}"
    """)


def test_a_duty_that_every_open_outcome_imposes_cites_them_all():
    (duty,) = cart_answer(carts_by_load("show a badge")).duties
    assert [citation.provision for citation in duty.citations] == ["art-1", "art-2"]


def test_a_duty_that_the_open_outcomes_word_differently_is_not_stated_as_certain():
    answer = cart_answer(carts_by_load("show a red badge"))
    assert (answer.duties, [(point.id, point.needs) for point in answer.open_points]) == ([], [("badge", ["load"])])


def test_an_earlier_wording_in_another_instrument_says_whose_it_is():
    old = {"route": "GR-GR", "domestic_class": "A", "keel_laid": 2000, "entered_eu_service": 2001}
    answer = rorolex.assess(FERRY | old | {"residual_freeboard": 1}, TODAY).instruments["eu-2009-45"]
    (figure,) = (figure for figure in answer.figures if figure.id == "water_height_unrestricted")
    assert figure.citations[0].text == "Annex I, point 1.1 (version 2005 of Directive 2003/25/EC)"


def test_the_danish_trace_passes_through_its_first_section():
    step = rorolex.assess(FERRY, TODAY).instruments["dk-2024-1077"].trace.steps[0]
    assert [citation.text for citation in step.citations] == ["§ 1"]


def test_the_day_is_today_or_a_later_entry_into_service():
    assert rorolex.assess(FERRY).on == date.today().isoformat()
    answer = rorolex.assess(FERRY | {"entered_eu_service": "2150-04-01"})
    assert (answer.on, answer.on_reason) == ("2150-04-01", "the date of entry into EU service")


def test_states_whose_law_is_not_held_are_listed():
    assert rorolex.assess(FERRY, TODAY).not_covered == []
    assert rorolex.assess(FERRY | {"keel_laid": 2000}, "2019-12-04").not_covered == ["DK", "DE"]
    assert rorolex.assess({"flag": "BS", "route": "AX-SE"}, "2021-06-30").not_covered == ["FI", "SE"]


def test_the_ship_in_an_answer_reads_back_as_the_same_question():
    facts = FERRY | {
        "built": "2025-07",
        "wave_heights": "2,5; 3",
        "freeing_port_sill": 2,
        "person_age": "6 months",
        "a_amax": "97.5 %",
    }
    first = rorolex.assess(facts, TODAY).to_dict()
    assert rorolex.assess(json.loads(json.dumps(first["ship"])), TODAY).to_dict() == first


def test_a_fact_that_a_presumption_would_silence_brings_a_caution():
    assert [notice.id for notice in rorolex.assess(FERRY | {"season_months": 4}, TODAY).notices] == [
        "operation_not_stated"
    ]


def test_a_topic_stays_out_of_the_main_answer_and_asks_only_for_its_own_facts():
    assert directive(FERRY).checks == []
    topic = directive({}, topic="definitions").topic
    asked = {name for item in (*topic.checks, *topic.open_points) for name in item.needs}
    assert "assembled_mass" in asked
    assert not asked & {"flag", "route", "persons", "ship_length"}
