from datetime import date, timedelta
from itertools import pairwise

import pytest

import rorolex
from support import DIRECTIVE, EXAMPLES, FERRY, TODAY, run, run_json, words

VETERAN = {
    "flag": "GB",
    "route": "GB-HR",
    "passengers": 900,
    "keel_laid": "1996-04-02",
    "entered_eu_service": "1997-01-01",
    "solas90_in_2003": True,
    "wave_heights": 3,
}


def causes(facts):
    return {period.first: " ".join(period.causes) for period in rorolex.timeline(facts).stages()}


def test_each_change_has_its_day_and_its_cause():
    found = causes(VETERAN)
    for day, cause in {
        "1996-04-02": "keel date",
        "1997-04-01": "Stockholm Agreement takes effect",
        "2003-05-17": "Directive 2003/25/EC takes effect",
        "2006-03-11": "Directive 2005/12/EC",
        "2015-10-01": "compliance date",
        "2021-01-01": "transition period ended",
        "2024-12-05": "Directive (EU) 2023/946",
    }.items():
        assert cause in found[day]
    assert (
        "Croatia begins to count as a Member State"
        in causes(VETERAN | {"flag": "HR", "route": "HR-AL", "entered_eu_service": None})["2013-07-01"]
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    "facts", [VETERAN, {"flag": "PL", "route": "PL-EE", "passengers": 900}, FERRY | {"entered_eu_service": "2026-02"}]
)
def test_the_periods_leave_no_day_out_and_agree_with_assess_at_both_ends(facts):
    periods = rorolex.timeline(facts).to_dict()["periods"]
    assert periods[-1]["to"] is None
    for earlier, later in pairwise(periods):
        assert date.fromisoformat(earlier["to"]) + timedelta(1) == date.fromisoformat(later["from"])
    for period in periods:
        for day in (period["from"], period["to"] or "2100-01-01"):
            for identifier, answer in rorolex.assess(facts, day).to_dict()["instruments"].items():
                keys = ("status", "version", "provision", "options", "missing", "values")
                assert [answer[key] for key in keys] == [period["instruments"][identifier][key] for key in keys], (
                    day,
                    identifier,
                )


def test_an_answer_mentions_the_next_change_if_there_is_one():
    assert rorolex.assess(VETERAN, "2014-01-01").next_change.on == "2015-10-01"
    assert rorolex.assess(VETERAN, "2024-12-04").next_change.effects[0].provision == "art-6-6"
    assert rorolex.assess(VETERAN, TODAY).next_change is None


def test_what_if_finds_the_nearest_change_to_each_fact():
    changes = rorolex.what_if(FERRY, TODAY).changes
    found = {
        (change.fact, str(change.value)): {effect.instrument: effect for effect in change.effects}.get(DIRECTIVE)
        for change in changes
    }
    assert found["persons", "1351"].provision == "art-6-1"
    assert found["keel_laid", "2024-12-04"].status == "undetermined"
    assert [change.value for change in changes if change.fact == "persons"] == [1351]
    for change in changes:
        answers = rorolex.assess(FERRY | {change.fact: change.value}, TODAY).instruments
        assert all(
            (answers[one.instrument].status, answers[one.instrument].provision) == (one.status, one.provision)
            for one in change.effects
        )


def test_the_commands_speak_plainly():
    text = words(run("what-if", EXAMPLES / "new-ferry.yaml", "--on", TODAY).stdout)
    assert "persons on board is at least 1,351" in text
    assert "keel date is before 5 December 2024" in text
    assert "From 1 March 2025" in run("timeline", EXAMPLES / "new-ferry.yaml").stdout
    assert run_json("timeline", EXAMPLES / "new-ferry.yaml")["periods"][0]["from"] == "2025-03-01"


def test_a_reading_is_mentioned_only_where_it_would_change_the_answer():
    assert rorolex.assess(FERRY, TODAY).other_readings == []
    craft = rorolex.assess(FERRY | {"high_speed_craft": True, "hsc_code_compliant": True}, TODAY)
    (other,) = craft.other_readings
    assert (other.reading, other.value, other.effects[0].provision) == ("hsc_exemption", "articles_only", "art-6-2")
    between = rorolex.assess(VETERAN | {"flag": "DK", "route": "DK-DE"}, "2024-01-01").other_readings
    assert [(one.reading, one.effects[0].provision) for one in between] == [("amendment_start", "art-6-6")]
