"""Nothing that binds is left out, and no output contradicts another."""

import json
import random
import re

import pytest

import rorolex
from rorolex import api
from rorolex.answers.timeline import timeline
from rorolex.language.statements import TargetKind
from rorolex.reports.terminal.answer import answer_text
from rorolex.results.result import Detail
from rorolex.wording.verdicts import title_of
from support import DIRECTIVE, PLACES, assessed, by_instrument, question, run, words


def said(command):
    return words(run(*command.split()).stdout)


def test_a_figure_is_shown_at_its_strictest_and_as_a_range_while_a_fact_is_missing():
    # Annex I, point 2.3 asks for 8 times the water, which is at most 0.5 m. The United Kingdom's text has only 2.2 m.
    text = said("assess --flag GB --route GB-NO --passengers 900 --keel-laid 2010 --wave-heights 4 --on 2018-06-01")
    assert "Least bulkhead height: 2.2 m to 4 m, depending on the residual freeboard (Annex I, point 2.3)" in text


def test_a_phase_in_date_is_in_the_headline():
    ship = {"flag": "IT", "route": "IT-GR", "passengers": 1000, "keel_laid": 1990, "wave_heights": 2.5}
    answer = rorolex.assess(ship, "2008-06-01").instruments[DIRECTIVE]
    assert answer.provision == "art-7-2"
    assert "1 October 2010 at the earliest and 1 October 2015 at the latest" in answer.text
    stockholm = rorolex.assess(ship | {"flag": "SE", "route": "SE-DK"}, "1998-01-01").instruments["stockholm-1996"]
    assert stockholm.provision == "art-2"
    assert "1 April 1997 at the earliest and 31 December 2001 at the latest" in stockholm.text


def test_a_date_that_has_passed_says_so_and_one_from_before_the_ship_is_left_out():
    new = "assess --flag DK --route DK-DE --passengers 900 --persons 950 --on 2026-09-01 --a-amax 99"
    text = said(f"{new} --keel-laid 2025 --certificate-issued 2025-12-31")
    assert "By 28 February 2026" in text and "(passed)" in text
    assert "2001" not in text


def test_a_figure_names_the_option_that_it_belongs_to():
    ship = {"route": "IT-GR", "passengers": 900, "persons": 950, "keel_laid": 2025, "wave_heights": 3}
    figures = rorolex.assess(ship, "2026-12-20").instruments[DIRECTIVE].figures
    assert {one.id: one.options for one in figures} == {"wave_height": ["section_a"], "required_index": ["section_b"]}


def test_a_ship_that_starts_later_is_told_what_will_apply():
    ship = "--flag CY --route IE-FR --passengers 900 --persons 950 --built 2008 --previously-certified no"
    text = said(f"assess {ship} --entered-eu-service 2027-04 --on 2026-12-21")
    assert all(part in text for part in ("will apply from April 2027", "WILL APPLY", "Article 6(5)"))
    assert "DOES NOT APPLY" not in text


def test_what_if_names_the_law_that_starts_and_puts_near_changes_first():
    ship = {"flag": "ES", "route": "ES-ES", "passengers": 1200, "persons": 1250, "keel_laid": 2008}
    ship |= {"entered_eu_service": 2010, "domestic_class": "B", "wave_heights": 2}
    changes = rorolex.what_if(ship | {"keel_laid": "2026-06", "entered_eu_service": "2027-05"}, "2027-06-01").changes
    (abroad,) = rorolex.what_if(ship, "2025-06-01", change={"route": "ES-MA"}).changes
    effects = {effect.instrument: effect.provision for effect in abroad.effects}
    assert (effects[DIRECTIVE], effects["eu-2009-45"]) == ("art-6-6", None)
    assert changes[0].fact == "persons"


def test_a_topic_keeps_the_caveats_and_drops_what_cannot_bind():
    gibraltar = "assess --flag GI --route GI-MA --passengers 300 --keel-laid 2010 --wave-heights 3 --on 2019-06-01"
    assert "out of date" in said(f"{gibraltar} --topic penalties")
    large = {"flag": "IT", "route": "IT-GR", "passengers": 2000, "keel_laid": 2025}
    answer = rorolex.assess(large, "2026-12-20", topic="water-on-deck").instruments[DIRECTIVE]
    assert (answer.provision, answer.topic.duties, answer.topic.open_points) == ("art-6-1", [], [])


def test_the_beginning_of_a_held_text_is_not_called_its_commencement(law):
    starts = (one for one in law.instruments.values() if one.record.outside_its_time and one.record.jurisdiction)
    for instrument in starts:
        state = instrument.record.jurisdiction
        for period in rorolex.timeline({"flag": state, "route": [state, "IE"], "passengers": 900}).periods[1:]:
            if not period.instruments[instrument.id].version:
                was_held = period.instruments[instrument.id].text_held
            elif period.first == instrument.record.governs_from.isoformat() and not was_held:
                assert f"{instrument.record.short_title} takes effect" not in period.causes


def random_ships(count):
    chance = random.Random(2)
    choices = {
        "flag": [*PLACES, None],
        "passengers": [12, 400, 1400, None],
        "keel_laid": ["1990", "2004-09-30", "2010", "2025-01-01", None],
        "wave_heights": [1.5, 2.75, 4, None],
        "residual_freeboard": [0.3, 1.15, None],
        "domestic_class": ["A", "D", None],
        "in_service_on": ["2026", None],
    }
    for _ in range(count):
        ship = {name: value for name, values in choices.items() if (value := chance.choice(values))}
        yield ship | {"route": chance.choices(PLACES, k=2)}, chance.choice(["2003-01-01", "2009-07-01", "2026-12-20"])


def verdicts(instruments):
    return {name: (one.status, one.in_scope, one.text_held, one.provision) for name, one in instruments.items()}


@pytest.mark.slow
@pytest.mark.parametrize(("ship", "on"), list(random_ships(16)))
def test_timeline_what_if_fleet_and_memo_never_contradict_assess(law, ship, on, tmp_path):
    asked = question(law, on, **ship)
    answer = api.answer(asked)
    for period in api.timeline_of(asked).periods:
        if period.first <= on <= (period.last or on):
            assert verdicts(period.instruments) == verdicts(answer.instruments)
    for change in api.what_if_of(asked).changes[:4]:
        changed = by_instrument(assessed(question(law, on, **ship | {change.fact: change.value})))
        assert all(changed[effect.instrument].published_status == effect.status for effect in change.effects)
    (tmp_path / "f.jsonl").write_text(json.dumps(ship))
    (result,) = rorolex.fleet(tmp_path / "f.jsonl", on).results(traced=False)
    assert verdicts(result.answer.instruments) == verdicts(answer.instruments)
    memo = rorolex.memo(answer, all_laws=True).decode().replace("\\", "")
    for result in answer.assessment.all_results if answer.assessment.when_in_service is None else ():
        assert f"### {title_of(result)}: {answer.instruments[result.instrument.id].headline}\n" in memo


def test_no_figure_shown_is_laxer_than_one_that_may_bind(law):
    chance, compared = random.Random(3), 0
    for ship, on in random_ships(150):
        assessment = assessed(question(law, on, **ship)).in_service
        highest = {}
        for _, figure, _ in assessment.figures:
            highest[figure.target.name] = max(highest.get(figure.target.name, 0), figure.span.high)
        full = {"wave_heights": 4, "residual_freeboard": 0.3, "passengers": 900, "domestic_class": "A"}
        full |= {"solas90_in_2003": chance.random() < 0.5, "previously_certified": False, "beyond_coastal_limits": True}
        known = assessed(question(law, str(assessment.day), **full | ship))
        for figure in (it for one in known.results for it in one.settled(TargetKind.VALUE)):
            if figure.target.name in highest:
                compared += 1
                assert figure.consequence.value <= highest[figure.target.name], (ship, on, figure.target)
    assert compared > 50


@pytest.mark.slow
def test_nothing_is_reported_as_inapplicable_on_a_day_for_which_its_text_is_not_held(law):
    seen = 0
    for ship, on in random_ships(100):
        assessment = assessed(question(law, on, **ship), Detail.OUTLOOK)
        text = words(answer_text(assessment, explain=True))
        for one in assessment.in_service.all_results:
            if not one.text_held:
                seen += 1
                assert one.status.in_scope is None
                assert re.search(rf"{re.escape(title_of(one))} \.+ TEXT NOT HELD", re.sub(r"\x1b\[\d+m", "", text))
    assert seen > 20


def test_a_timeline_says_which_law_is_not_held_in_each_period(law):
    assert len(timeline(question(law, flag="SE", route="SE-EE", passengers=900))) > 2
    assert said("timeline --flag SE --route SE-EE --passengers 900").count("not held") > 2
    assert "2009/45" not in said("timeline --flag SE --route SE-EE --passengers 900")


def test_a_figure_that_binds_under_either_option_is_not_put_down_to_one():
    # Article 2 of the Stockholm Agreement binds a Danish ship whichever Section of the Directive its company chooses.
    ship = "--route DK-DE --passengers 900 --persons 1000 --keel-laid 2025 --wave-heights 3 --residual-freeboard 1"
    danish, maltese = (words(run("assess", "--flag", flag, *ship.split()).stdout) for flag in ("DK", "MT"))
    assert "Water on deck: 0.176 m" in danish
    assert "Water on deck, for Annex I Section A: 0.176 m" in maltese
