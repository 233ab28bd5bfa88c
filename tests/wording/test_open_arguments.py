"""What an argument says while the facts leave the scope or the standard open."""

import pytest

import rorolex
from support import run, words

DAY = "2026-12-20"
NEW = {"flag": "PL", "route": "PL-SE", "passengers": 400, "keel_laid": "2025-03-01"}
DOMESTIC = {"flag": "GR", "route": "GR-GR", "passengers": 2400, "built": 2011}
TO_ENGLAND = {"flag": "NL", "route": "NL-GB", "passengers": 1200, "keel_laid": 2009, "entered_eu_service": 2010}


def texts(facts, on=DAY):
    return {step.heading: step.text for step in rorolex.assess(facts, on).argument}


def test_a_single_fact_is_in_the_singular_and_a_list_in_the_plural():
    said = words(
        run("assess", "--route", "DK-DE", "--passengers", 900, "--wave-heights", "2.1;3.2", "--explain").stdout
    )
    assert "the ship is certified for 900 passengers" in said
    assert "the values of the all-year wave height are 2.1 m and 3.2 m" in said


def test_each_provision_that_may_govern_is_stated():
    text = texts(NEW)["The standard"]
    assert "A new ship for more than 1,350 persons" in text and "A new ship for at most 1,350 persons" in text
    assert "Which of these provisions governs turns on the number of persons on board." in text


def test_a_duty_and_a_doubt_that_wait_for_the_verdict_are_given_with_their_condition():
    found = texts(NEW)
    assert "If Article 6(2) governs: The flag administration of Poland must send" in found["Who must do what"]
    assert "within 2 months of the certificate's date of issue" in found["Who must do what"]
    assert "If Article 6(2) governs: Section A would come on top of SOLAS 2020" in found["To confirm"]


def test_an_open_scope_keeps_its_duties_and_its_presumptions():
    found = texts(DOMESTIC)
    assert "regime of Directive 2009/45/EC: The flag administration of Greece must issue" in found["Who must do what"]
    said = words(run("assess", "--flag", "GR", "--route", "GR-GR", "--passengers", 2400, "--on", DAY).stdout)
    assert "the ship has ro-ro or special category spaces" in said


def test_twin_branches_of_a_tree_are_given_once():
    text = texts(DOMESTIC)["Conclusion"]
    assert text.count("Was it in EU service") == 1
    assert "No: Go on as under “Class A or class B”." in text


def test_a_law_that_can_ask_for_nothing_more_puts_no_question():
    found = texts(TO_ENGLAND)
    assert "no stricter standard can arise" in found["Conclusion"] and "?" not in found["Conclusion"]
    assert "the ship must meet SOLAS 90 (Regulation 4(4))" in found["The United Kingdom's regulations"]
    duties = found["Who must do what"]
    assert "If the standard is Annex I with SOLAS 90 under the United Kingdom's regulations: " in duties
    assert "a certificate of compliance (UK, Regulation 6(3))" in duties


def test_an_option_does_not_spare_the_test_that_an_open_law_may_ask_for():
    entrant = {"persons": 1377, "entered_eu_service": "2025-02-12", "previously_certified": "no"}
    text = texts(TO_ENGLAND | entrant | {"flag": "FR", "route": "FR-GB"})["Conclusion"]
    assert "Annex I with SOLAS 90; SOLAS 2020 does not spare it that (Regulation 4(1))" in text


def test_a_standard_that_is_not_yet_due_says_so_under_its_reply():
    text = texts({"flag": "CY", "route": "ES-MA", "passengers": 900, "built": 1996}, "2009-03-01")["Conclusion"]
    assert "Annex I with SOLAS 90 by the compliance date (Article 7(2))" in text
    assert "1 October 2010 at the earliest and 1 October 2015 at the latest" in text


def test_a_law_that_binds_leads_before_a_recommendation():
    text = texts({"flag": "IM", "route": "IM-GB", "passengers": 948, "built": 2023})["Conclusion"]
    assert "is subject to the United Kingdom regulations of 2004" in text


@pytest.mark.parametrize(("route", "states"), [("FR-TN", "France"), ("FR-IT-TN", "France and Italy")])
def test_a_port_state_is_named_only_if_the_directive_binds_it(route, states):
    ship = {"flag": "TN", "route": route, "passengers": 2208, "entered_eu_service": 1999}
    assert f"Each port State (here {states})" in texts(ship)["Who must do what"]


def test_a_change_that_the_ship_does_not_feel_is_left_out():
    ship = {"flag": "CY", "route": "ES-MA", "passengers": 900, "built": 1996}
    text = texts(ship, "2009-03-01")["What would change this"]
    assert "The ship would fall outside the Spanish decree of 2004." in text
    assert "Cypr" not in text
