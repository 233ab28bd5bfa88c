"""A date, count or length may be known only by its bounds."""

import random
from datetime import date, timedelta

import pytest

import rorolex
from rorolex import InputError
from rorolex.facts.reading import read_ship
from support import DIRECTIVE, PLACES, TODAY, assessed, by_instrument, question, run, run_json

WRITTEN = [
    ("built", "before 2025", "by 2024"),
    ("built", "by 2024-12-05", "by 2024-12-05"),
    ("built", "Before 5 December 2024", "by 2024-12-04"),
    ("built", "after 2010", "2011 or later"),
    ("built", "since 2010-03", "2010-03-01 or later"),
    ("built", "1995-2000", "1995-01-01/2000-12-31"),
    ("built", "after 2010 and before 2015", "2011-01-01/2014-12-31"),
    ("built", "2019-05", "2019-05"),
    ("passengers", "over 12", "at least 13"),
    ("passengers", ">12", "at least 13"),
    ("passengers", "12+", "at least 12"),
    ("passengers", "≤ 1,350", "at most 1350"),
    ("passengers", "at most 1350", "at most 1350"),
    ("passengers", "1200-1400", "1200 to 1400"),
    ("passengers", "between 1 200 and 1 400", "1200 to 1400"),
    ("passengers", "over 12, under 14", 13),
    ("residual_freeboard", "150-250 cm", "1.5 to 2.5"),
    ("residual_freeboard", "under -0,5", "under -0.5"),
    ("wave_heights", "over 1.5 m and at most 4", "over 1.5 and at most 4"),
]


@pytest.mark.parametrize(("fact", "text", "plain"), WRITTEN)
def test_a_bound_is_read_and_reads_back_the_same(law, fact, text, plain):
    ship = read_ship([(fact, text)], law.vocabulary)
    assert ship.to_dict(law.vocabulary) == {fact: plain}
    assert read_ship([(fact, plain)], law.vocabulary).facts == ship.facts


@pytest.mark.parametrize(
    ("facts", "cause"),
    [
        ({"passengers": "1400-1200"}, "contradict"),
        ({"built": "after 2015 and before 2010"}, "contradict"),
        ({"wave_heights": "over 2 and at most 2"}, "contradict"),
        ({"passengers": "under 0"}, "leaves no value"),
        ({"passengers": "over 1400", "persons": "at most 1350"}, "cannot be"),
        ({"keel_laid": "after 2020", "in_service_on": "2020"}, "cannot be"),
        ({"route": "DK-DE", "entered_eu_service": "2025", "in_service_on": "2020"}, "contradicts in_service_on"),
        ({"ship_type": "Ro-pax ship", "passengers": 12}, "contradicts ship_type"),
        ({"built": "2025-09-01", "entered_eu_service": "2024-06-01"}, "cannot be"),
    ],
)
def test_facts_that_contradict_each_other_are_refused(facts, cause):
    with pytest.raises(InputError, match=cause):
        rorolex.assess(facts, TODAY)


def test_bounds_are_read_in_cells_with_the_unit_of_their_column(tmp_path):
    (tmp_path / "f.csv").write_text("Pax,Built,Residual freeboard (cm)\nover 12,before 2020,over 30 and under 200\n")
    (result,) = rorolex.fleet(tmp_path / "f.csv").results()
    assert result.answer.ship == {
        "passengers": "at least 13",
        "built": "by 2019",
        "residual_freeboard": "over 0.3 and under 2",
    }


def test_an_open_end_is_not_its_own_limit():
    ship = ("--flag", "IT", "--route", "IT-GR", "--passengers", ">12", "--keel-laid", "2010", "--on", "2020-01-01")
    found = (
        run_json("assess", *ship, "--wave-heights", height) for height in ("over 1.5", "at least 1.5", "under 1.5")
    )
    assert [answer["instruments"][DIRECTIVE]["provision"] for answer in found] == ["art-7-1", None, "art-6-2"]


@pytest.mark.parametrize(
    ("route", "seen", "provision"),
    [("DK-DE", "2020", "art-6-6"), ("GB-NO", "2020", None), ("HR-AL", "2012", None), ("HR-AL", "2014", "art-6-6")],
)
def test_service_on_a_route_proves_eu_service_only_if_it_then_had_a_member_states_port(route, seen, provision):
    answer = rorolex.assess({"route": route, "passengers": 900, "in_service_on": seen}, TODAY).instruments[DIRECTIVE]
    assert answer.provision == provision


@pytest.mark.parametrize(
    ("written", "in_scope"),
    [("Ro-pax ship", True), ("Passenger/Ro-Ro Cargo Ship", True), ("ROPAX", True), ("Cruise ship", False),
     ("Oil Products Tanker", False), ("Vehicle carrier", False), ("Ro-ro ship", None), ("Passenger ship", None)],
)  # fmt: skip
def test_a_ship_type_has_the_consequences_that_the_rules_declare(written, in_scope):
    answer = rorolex.assess({"route": "IT-ES", "ship_type": written}, TODAY).instruments[DIRECTIVE]
    assert answer.in_scope is in_scope
    assert any(citation.provision == "art-2-a" for step in answer.trace.steps for citation in step.citations)


def test_an_unclear_type_is_reported():
    assert "'Ferry' is unknown or unclear" in run("assess", "--route", "IT-ES", "--ship-type", "Ferry").stdout


def true_ship(chance):
    days = [date(2004, 10, 1), date(2024, 12, 5), date(1998, 6, 1), date(2015, 3, 1), date(2026, 1, 1)]
    keel = chance.choice(days) + timedelta(chance.choice([-400, -1, 0, 1]))
    entered = max(keel + timedelta(chance.choice([1, 300])), chance.choice(days) + timedelta(chance.choice([-1, 0, 1])))
    passengers = chance.choice([12, 13, 900, 1350, 1351])
    return {
        **{"flag": chance.choice(PLACES), "route": chance.choices(PLACES, k=2), "previously_certified": False},
        **{"keel_laid": keel, "entered_eu_service": entered, "passengers": passengers},
        **{"persons": passengers + chance.choice([0, 1, 100]), "wave_heights": chance.choice([1.5, 1.6, 4])},
        **{"residual_freeboard": chance.choice([0.3, 1, 2]), "solas90_in_2003": True, "domestic_class": "B"},
    }


def true_bound(value, chance):
    step = timedelta(1) if isinstance(value, date) else 1
    low, high = value - step * chance.choice([0, 1, 400]), value + step * chance.choice([0, 1, 400])
    if isinstance(value, date):
        return chance.choice([f"by {high}", f"since {low}", f"before {high + step}", f"{low} to {high}"])
    low, high = max(low, 0), high if value > 10 else min(high, 19)
    return chance.choice([f"at most {high}", f"at least {low}", f"under {high + step}", f"{low} to {high}"])


@pytest.mark.slow
def test_replacing_a_fact_with_a_true_bound_never_changes_a_definite_answer(law):
    chance, definite = random.Random(1), 0
    for _ in range(150):
        facts = true_ship(chance)
        on = str(max(facts["entered_eu_service"], chance.choice([date(2009, 1, 1), date(2026, 12, 20)])))
        blurred = chance.sample([name for name, value in facts.items() if type(value) in (int, float, date)], 2)
        exact = by_instrument(assessed(question(law, on, **facts)))
        bounded = assessed(question(law, on, **facts | {name: true_bound(facts[name], chance) for name in blurred}))
        for name, result in by_instrument(bounded).items():
            if result.requirement:
                definite += 1
                assert result.requirement == exact[name].requirement, (facts, bounded.ship)
            if result.status.in_scope is not None:
                assert result.status.in_scope == exact[name].status.in_scope, (facts, bounded.ship)
            settled = {
                (conclusion.target, conclusion.consequence)
                for conclusion in result.conclusions
                if conclusion.span and conclusion.consequence and not conclusion.needs
            }
            assert settled <= {(conclusion.target, conclusion.consequence) for conclusion in exact[name].conclusions}, (
                facts,
                bounded.ship,
            )
    assert definite > 100
