"""The argument of an answer: its steps, its conclusion across the laws, and who must do what."""

import re

import pytest

import rorolex
from support import DIRECTIVE, EXAMPLES, FERRY, TODAY, cart_law, question, run, words

# A second-hand Danish ship that is to enter EU service, never having been certified.
ENTRANT = {"flag": "DK", "route": "Frederikshavn - Oslo", "passengers": 850, "persons": 900, "keel_laid": 2009}
ENTRANT |= {"entered_eu_service": "2099-05-01", "previously_certified": "no"}
OLD = {"flag": "GR", "route": "IT-GR", "passengers": 900, "keel_laid": "1998-01-01", "solas90_in_2003": "yes"}


def steps(facts, on=None, **options):
    return {step.heading: step for step in rorolex.assess(facts, on, **options).argument}


def command(name, facts, *options):
    flags = [part for fact, value in facts.items() for part in (f"--{fact.replace('_', '-')}", value)]
    result = run(name, *flags, *options)
    assert result.exit_code == 0, result.output
    return result.stdout


def test_the_steps_follow_the_laws_order_and_cite_the_scope_clause():
    found = steps(ENTRANT)
    assert list(found)[:5] == ["Conclusion", "Which law", "Scope", "Defined terms", "The standard"]
    assert (DIRECTIVE, "art-3-1") in [(cited.instrument, cited.id) for cited in found["Scope"].provisions]
    assert "made binding by the Danish order" in found["Which law"].text


def test_each_neighbour_is_ruled_out_once_by_the_condition_that_fails():
    text = steps(ENTRANT)["The standard"].text
    assert "Articles 6(1) and 6(2) do not apply, since the ship is not a new ship." in text
    assert "Article 6(4) does not apply, since the number of persons on board is at most 1,350." in text
    assert [text.count(number) for number in ("6(1)", "6(4)", "6(6)")] == [1, 1, 1]


@pytest.mark.parametrize("option", [None, "section_b"])
def test_section_b_does_not_spare_a_ship_under_stockholm_the_water_on_deck_test(option):
    # Article 2 of the Agreement binds a Danish ship, and no text lets Section B stand in for its Annex 2.
    found = steps(ENTRANT | {"option": option})
    assert "must pass the water-on-deck test, because Annex 2" in found["Conclusion"].text
    assert "No text held lets Annex I Section B stand in" in found["To confirm"].text


def test_stockholm_adds_no_test_to_a_standard_that_includes_it():
    found = steps(ENTRANT | {"option": "section_a"})
    assert "asks for the same test" in found["Conclusion"].text
    assert not any("stand in" in step.text for step in found.values())


def test_the_actions_name_the_state_and_the_day_and_what_is_not_due():
    text = steps(ENTRANT)["Who must do what"].text
    assert "Before 1 May 2099: The company must choose" in text
    assert "The flag administration of Denmark must" in text
    # Article 6(2) asks the notice to the Commission for new ships only.
    assert re.search(r"no duty to send the Commission .* \(Directive, Article 6\(2\)\)", text)


def test_a_period_is_given_with_what_it_runs_from():
    # Article 6(2) allows two months from the certificate's issue.
    assert "Within 2 months of the certificate's date of issue" in steps(FERRY, TODAY)["Who must do what"].text


def test_a_breach_has_its_price():
    # § 3(1) of the Danish order sets a year, and § 3(2) two years.
    assert re.search("up to one year in prison.*two years", steps(ENTRANT)["Breach"].text)


def test_a_day_in_the_past_is_spoken_of_in_the_past():
    found = steps(OLD | {"wave_heights": 2.5}, "2012-06-01")
    assert "as amended in 2005. The ship had to meet Annex I" in found["Conclusion"].text
    # Article 7(2) gives a ship that met SOLAS 90 in 2003 until 1 October 2015.
    assert "By 1 October 2015:" in found["Who must do what"].text


def test_an_open_answer_is_one_tree_with_one_standard_under_each_last_reply():
    text = command("assess", {"flag": "ES", "route": "Almeria - Nador", "passengers": 1000, "built": 2001}, "--explain")
    assert text.count("Was it in EU service") == 1
    assert "Yes: The company may choose SOLAS 2020 or Annex I Section A with SOLAS 2009 (Article 6(4))." in text
    assert "No: The company may choose Annex I Section A or Annex I Section B (Article 6(5))." in text


def test_nothing_is_asked_whose_replies_agree():
    ship = {"flag": "GI", "route": "Algeciras - Tanger Med", "passengers": 900, "built": 1998, "in_service_on": 2018}
    text = words(command("assess", ship, "--explain", "--on", TODAY))
    assert "SOLAS 90 on 17 May 2003?" not in text
    assert "--solas90-in-2003" not in text


def test_a_scope_that_waits_for_one_fact_is_stated_as_a_condition():
    text = steps({"flag": "MT", "route": "MT-TN", "persons": 900, "keel_laid": 2025}, TODAY)["Conclusion"].text
    assert "in 2023, if the number of passengers is more than 12" in text
    assert "Yes: The company may choose Annex I Section A or Annex I Section B (Article 6(2))" in text


@pytest.mark.parametrize("ship", [ENTRANT, FERRY, FERRY | {"wave_heights": 2.75, "residual_freeboard": 1.15}])
def test_an_explanation_keeps_to_eighty_lines_and_the_short_answer_to_forty(ship):
    ship = ship | {"route": "DK-DE"}
    assert len(command("assess", ship, "--explain").splitlines()) <= 80
    assert len(command("assess", ship).splitlines()) <= 40


def test_an_explanation_that_would_pass_eighty_lines_only_counts_its_notes_on_the_sources():
    ship = {"flag": "GB", "route": "GB-NL", "passengers": 1200, "built": 2010, "entered_eu_service": 2010}
    explained = command("assess", ship, "--explain")
    assert len(explained.splitlines()) <= 80 and "4 notes on what is held" in explained
    assert "held as made in 2004" in words(command("assess", ship, "--explain", "--all-laws"))


def test_a_figure_is_rounded_in_words_and_exact_in_json():
    ship = FERRY | {"wave_heights": 4, "residual_freeboard": 1}
    answer = rorolex.assess(ship, TODAY)
    # Annex I, point 1.1: half a metre at 0.3 m of freeboard, falling to nothing at 2 m.
    assert answer.instruments[DIRECTIVE].values["water_height"] == pytest.approx(0.5 / 1.7)
    assert "Water on deck: 0.294 m" in steps(ship, TODAY)["Figures"].text


def test_a_users_own_law_is_argued_from_its_own_rules():
    law = cart_law("""
        provision art-1 "A cart for over ten sacks is large."
          define large "a large cart" as load is more than 10
        provision art-2 "A large cart is built heavy."
          when the ship is large
          then standard is heavy
        provision art-3 "Any other is built light."
          when the ship is not large
          then standard is light
    """)
    found = {step.heading: step.text for step in rorolex.api.answer(question(law, load=12)).argument}
    assert "The load is 12, so the ship is a large cart." in found["Defined terms"]
    assert "Article 3 did not apply, since the ship is a large cart." in found["The standard"]


def test_a_reflagging_says_that_the_new_flag_state_must_certify():
    answer = rorolex.what_if(FERRY, TODAY, change={"flag": "CY", "route": "Dublin - Holyhead"})
    found = {step.heading: step.text for step in answer.argument}
    assert re.search(r"Denmark, the flag administration of Cyprus must issue .*8\(1\)", found["What must be done anew"])
    assert "The application of the Danish order" in found["What ends"]
    assert "The recommendation of the Stockholm Agreement (Article 5)" in found["What starts"]


def test_service_on_the_old_route_proves_nothing_of_a_new_one():
    ship = {"flag": "BS", "route": "US-BS", "passengers": 900, "built": 2005, "in_service_on": 2015}
    after = rorolex.what_if(ship, TODAY, change={"route": "IT-GR"}).argument[1]
    assert (after.heading, "Was it in EU service by 5 December 2024?" in after.text) == ("After", True)


@pytest.mark.parametrize("change", ["flg=CY", "persons=many", "flag"])
def test_a_change_that_cannot_be_read_is_refused(change):
    result = run("what-if", EXAMPLES / "new-ferry.yaml", "--change", change)
    assert (result.exit_code, result.stderr.startswith("Error: ")) == (2, True)


def test_what_if_suggests_only_changes_that_an_operator_could_meet():
    changes = rorolex.what_if(FERRY, TODAY).changes
    assert {change.fact for change in changes} == {"keel_laid", "persons", "flag", "operation"}
    assert not any(re.search(r"of (\w+), such as \1", change.text) for change in changes)


def test_a_timeline_names_each_cause_and_has_no_period_that_only_a_presumption_makes():
    ship = OLD | {"wave_heights": 2.5}
    causes = [cause for period in rorolex.timeline(ship).periods for cause in period.causes]
    assert "Article 6(4) of the Directive draws its line at 5 December 2024" in causes
    assert "On 5 December 2024" not in command("timeline", ship)
    # A ship that was in service in 2012 stays under Article 6(6).
    assert rorolex.timeline(ship, on="2012-06-01").periods[-1].instruments[DIRECTIVE].provision == "art-6-6"


def test_a_timeline_shows_a_return_to_service():
    ship = {"flag": "MT", "route": "MT-TN", "passengers": 900, "entered_eu_service": 2009}
    text = command("timeline", ship | {"returned_to_eu_service": "2026-03-01", "previously_certified": "yes"})
    assert "From 1 March 2026\nCause: The date of return to EU service" in text


def test_a_tolerance_is_shown_as_a_band_around_the_ships_own_value():
    ship = FERRY | {"flag": "MT", "route": "MT-TN", "wave_heights": 2.6, "tested_peak_period": 6.4}
    # Point 4.1.2 of the Appendix gives a peak period of 4 × √2.6 = 6.45 s, and point 4.1.6 allows 2.5 % either way.
    text = words(command("assess", ship, "--topic", "model-test", "--on", TODAY))
    assert re.search(r"Between 6.289 s and 6.611 s 6.4 s Met", text)


def test_failed_model_tests_are_on_the_page_that_is_signed():
    ship = FERRY | {"ship_length": 180, "model_length": 4}
    signed = rorolex.memo(rorolex.assess(ship, TODAY, topic="model-test")).decode().partition("## Annex")[0]
    assert "Not met: “the model is long enough”" in signed
