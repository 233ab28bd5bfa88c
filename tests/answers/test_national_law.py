"""What the analyses must find in the national laws without being told, and how an answer presents it."""

import pytest
from fastapi.testclient import TestClient

import rorolex
from rorolex.api import load_law
from rorolex.web.application import create_app
from support import DIRECTIVE, EXAMPLES, TODAY, record, run, run_json, words

OUTSIDE = ("--rules", EXAMPLES / "new-country")


def differences(instrument, on=TODAY):
    """For each difference that `compare` reports: its example ship, and what the two laws answer for it."""
    for one in rorolex.compare(instrument, DIRECTIVE, on).to_dict()["differences"]:
        answers = rorolex.assess(one["ship"], one["on"], one["readings"]).instruments
        if instrument in answers:
            yield one["ship"], answers[instrument], answers[DIRECTIVE]


@pytest.mark.slow
@pytest.mark.parametrize("instrument", ["es-2024-587", "lu-2005-02-16"])
def test_the_day_between_before_and_after_is_found(instrument):
    ships = [
        one["ship"]
        for one in rorolex.verify().to_dict()["findings"]
        if (one["instrument"], one["kind"]) == (instrument, "gap")
    ]
    assert "2024-12-05" in [ship.get("entered_eu_service") for ship in ships]
    assert ("2024-12-05", "gap", "art-6-6") in [
        (ship.get("entered_eu_service"), own.status, model.provision) for ship, own, model in differences(instrument)
    ]


def test_norways_lower_bulkhead_and_its_fifth_of_december_are_found():
    found = list(differences("no-2014-1072"))
    assert any(
        own.values.get("bulkhead_height") == 2.2 < model.values.get("bulkhead_height", 0) for _, own, model in found
    )
    assert ("2024-12-05", "sec-37-3-b", "art-6-6") in [
        (ship.get("entered_eu_service"), own.provision, model.provision) for ship, own, model in found
    ]


@pytest.mark.slow
def test_the_united_kingdoms_departures_are_found():
    found = list(differences("gb-2004-2884", "2005-01-01"))
    assert "reg-7-2" in {own.provision for _, own, _ in found}
    assert any(own.provision in ("reg-5-1", "reg-5-2") and model.standard != own.standard for _, own, model in found)
    found = list(differences("gb-2004-2884"))
    assert any(ship.get("high_speed_craft") and own.provision == "reg-5-3" for ship, own, _ in found)


def assessed(facts):
    return words(run("assess", "--on", TODAY, "--passengers", 900, "--persons", 999, *facts.split()).stdout)


def test_a_law_that_repeats_the_directive_says_so_once():
    text = assessed("--flag ES --route ES-MA --keel-laid 2025 --certificate-issued 2026-01-01")
    assert "The same standard is set by the Spanish decree of 2024 (Article 4(2))" in text
    assert (
        text.count("The company may choose"),
        text.count("1 March 2026"),
        text.count("≠"),
    ) == (1, 1, 0)
    assert "Real Decreto 1861/2004" not in text


def test_a_departure_is_pointed_out_for_the_ship_it_touches():
    norwegian = "--flag NO --route NO-DK --keel-laid 2025 --wave-heights 4 --residual-freeboard "
    assert (
        "Norwegian regulation, read alone, the least bulkhead height is 2.2 m, where the Directive has 4 m"
        in assessed(norwegian + "0.3")
    )
    assert "Norwegian regulation, read alone, the least bulkhead height" not in assessed(norwegian + "1.5")


def test_a_law_whose_earlier_text_is_not_held_is_not_said_to_be_out_of_force():
    text = words(run("assess", "--flag", "NO", "--route", "NO-SE", "--on", "2000-01-01").stdout)
    assert "695 of 1992. " in text and "not held" in text.partition("695 of 1992. ")[2].partition("•")[0]


def test_a_state_is_not_covered_on_a_day_between_two_held_texts():
    ship = {"flag": "DE", "route": "DE-DK", "passengers": 900}
    assert [rorolex.assess(ship, on).not_covered for on in ("2024-09-01", "2024-12-05")] == [["DE"], []]


def test_a_domestic_route_leads_with_the_question_of_its_class():
    text = assessed("--flag IT --route IT-IT --keel-laid 2025")
    assert text.index("Which class") < text.index("Directive 2003/25/EC. This law does not apply")
    assert "the classes are held" in assessed("--flag IT --route IT-IT --keel-laid 2025 --explain")


@pytest.mark.slow
def test_an_outside_instrument_is_assessed_audited_compared_and_asked_about():
    ship = ("--flag", "MT", "--route", "MT-IT", "--passengers", 900, "--short-crossing", "yes")
    assert run_json("assess", *ship, "--on", TODAY, *OUTSIDE)["instruments"]["mt-draft"]["provision"] == "art-4"
    assert "Draft Maltese order 1 in scope" in words(
        run("fleet", EXAMPLES / "fleet.csv", "--on", TODAY, *OUTSIDE).stdout
    )
    compared = run_json("compare", "mt-draft", DIRECTIVE, "--on", TODAY, *OUTSIDE)["differences"]
    assert any(one["ship"].get("short_crossing") for one in compared)
    client = TestClient(create_app(load_law(OUTSIDE[1])), base_url="http://127.0.0.1")
    page = client.get("/", params={"flag": "MT", "route": "MT-IT", "passengers": 900, "on": TODAY}).text
    assert page.index('id="fields"') < page.index("Does every crossing take") < page.index('id="readings"')


def test_every_outcome_of_an_open_answer_is_spelt_out_only_when_asked():
    short = assessed("--flag GR --route ES-MA")
    assert "If the number" not in short and "EU service is 5 December 2024" not in short
    explained = assessed("--flag GR --route ES-MA --explain --all-laws")
    assert "Article 5(3)" in explained
    assert "EU service is 5 December 2024" in explained


@pytest.mark.parametrize(
    ("state", "name"),
    [
        ("BE", "21 November 2005"),
        ("EE", "regulation 90"),
        ("IE", "S.I. 709/2004"),
        ("LT", "3-197"),
        ("MT", "S.L. 234.44"),
        ("SE", "TSFS 2009:114"),
    ],
)
def test_a_transposition_known_only_by_name_is_named_as_not_held(state, name):
    for ship in ({"flag": state, "route": "HR-AL"}, {"flag": "BS", "route": f"{state}-AL"}):
        answer = rorolex.assess(ship | {"passengers": 900}, "2026-06-01")
        assert state in answer.not_covered
        assert any(name in notice.text and "not held" in notice.text for notice in answer.notices)


@pytest.mark.slow
def test_a_law_that_only_incorporates_the_directive_loads(tmp_path):
    (tmp_path / "own.toml").write_text(record().replace("version =", 'jurisdiction = "HR"\nversion ='))
    (tmp_path / "own.rules").write_text(
        'instrument own\nprovision art-20 "All of it."\n  incorporates eu-2003-25 version "2023"'
    )
    ship = {"flag": "HR", "route": "HR-AL", "passengers": 900, "persons": 1351, "keel_laid": 2025}
    assert rorolex.assess(ship, "2026-06-01", rules=[tmp_path]).instruments["own"].standard == "solas_2020"


def test_a_date_is_cited_to_the_paragraph_that_sets_it():
    facts = "--flag GR --route IT-GR --passengers 900 --keel-laid 1998-01-01 --solas90-in-2003 yes --wave-heights 2.5"
    italy = run_json("assess", "--on", "2012-06-01", *facts.split())["instruments"]["it-2005-65"]
    assert italy["text"].endswith("The compliance date under Article 6(3) is 1 October 2015.")
    assert [citation["provision"] for citation in italy["citations"]] == ["art-6-2", "art-6-3"]


@pytest.mark.parametrize(("flag", "route"), [("DE", "DE-SE"), ("LV", "LV-SE"), ("NO", "NO-SE")])
def test_nothing_is_said_to_have_bound_a_ship_before_it_existed(flag, route):
    text = words(run("assess", "--flag", flag, "--route", route, "--passengers", 900, "--on", "1999-06-01").stdout)
    assert "not held" in text
    assert "took in the Directive" not in text
    assert "may well have bound" not in text


@pytest.mark.parametrize(("route", "changes"), [("DK-DE", 0), ("DK-NL", 1)])
def test_a_newly_held_version_changes_a_saved_answer_only_where_the_law_applies(route, changes):
    saved = rorolex.assess({"flag": "DK", "route": route, "passengers": 900, "keel_laid": 2025}, TODAY).to_dict()
    saved["instruments"]["nl-2004-rvz"]["version"] = "2004-2023"
    assert len(rorolex.replay(saved).changes) == changes
