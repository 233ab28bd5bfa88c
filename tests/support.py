"""What several test modules share: the command, a small invented law, and random ships."""

import json
from datetime import date, timedelta
from pathlib import Path
from textwrap import dedent

import pytest
from click.testing import CliRunner
from hypothesis import strategies as st

from rorolex import RuleError
from rorolex.answers.assess import assess
from rorolex.api import answer, load_law
from rorolex.cli import rorolex
from rorolex.corpus.building import build
from rorolex.facts.reading import read_ship
from rorolex.results.assessment import Question
from rorolex.results.result import Detail
from rorolex.wording.publishing import answer_of

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "docs" / "examples"
TODAY = "2026-12-20"
DIRECTIVE = "eu-2003-25"
FERRY = {"flag": "DK", "route": ["DK", "DE"], "passengers": 1150, "persons": 1200, "keel_laid": "2025-03-01"}


def run(*arguments):
    return CliRunner().invoke(
        rorolex, [str(argument) for argument in arguments], catch_exceptions=False, prog_name="rorolex"
    )


def run_json(*arguments):
    result = run(*arguments, "--format", "json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def words(text):
    """Terminal text without its line breaks."""
    return " ".join(text.split())


# The engine knows no ferries, so its own tests use an invented law about carts.
CART_VOCABULARY = """
fact load "Load": count
  asks "How many sacks?"
  from 0 to 1000
fact width "Width": length
  asks "How wide?"
  from 0 m to 10 m
fact height "Height": length
  asks "How high?"
  from 0 m to 10 m
fact made "Date made": date
  asks "When was it made?"
fact covered "Cover": yes_no
  asks "Is it covered?"
  reads "it is covered" or "it is open"
standard light "Light"
standard heavy "Heavy"
figure size "Size": length
figure ratio "Ratio": number
figure due "Due": date
"""
CART_SCOPE = 'provision art-0 "Every cart is in scope."\n  always the instrument applies\n'


def record(version="1", in_force="2000-01-01"):
    return (
        f'title = "Carts"\nshort_title = "Cart Act {version}"\naddress = "https://example.org/carts"\n'
        f'version = "{version}"\nin_force = {in_force}\nchecked_to = 2030-01-01\n[citations]\nart = "Article {{}}"\n'
    )


def cart_law(rules, scope=CART_SCOPE, **files):
    """`files` adds others: a key such as later_rules stands for later.rules."""
    sources = {
        "vocabulary.rules": CART_VOCABULARY,
        "carts.toml": record(),
        "carts.rules": f"instrument carts\n{dedent(rules)}\n{scope}",
    }
    return build(sources | {".".join(name.rsplit("_", 1)): dedent(text) for name, text in files.items()}, "test")


def cart_faults(rules, **files):
    with pytest.raises(RuleError) as caught:
        cart_law(rules, **files)
    return caught.value.reports


def question(law, on="2020-01-01", readings=None, **facts):
    return Question(law, read_ship(facts.items(), law.vocabulary), date.fromisoformat(on), readings or {})


def assessed(asked, detail=Detail.REASONS):
    return assess(asked, detail, all_laws=True)


def by_instrument(assessment):
    return {result.instrument.id: result for result in assessment.all_results}


def untraced(facts, on, readings=None):
    """The answer without its trace and outlook, which take most of the time."""
    return answer_of(assessed(question(load_law(), str(on), readings, **facts)))


def cart_answer(law, on="2020-01-01", **facts):
    return answer(question(law, on, **facts)).instruments["carts"]


def _around(*days):
    return [date.fromisoformat(day) + timedelta(shift) for day in days for shift in (-1, 0, 1)]


DAYS = _around(
    "1999-06-01", "2004-05-01", "2004-10-01", "2006-03-11", "2013-07-01", "2020-12-31", "2024-12-05", "2026-06-01"
)
PLACES = ["DK", "DE", "GB", "GI", "NO", "HR", "MA", "AX", "FI", "ES", "GL", "LU", "PL"]


@st.composite
def complete_ships(draw):
    """A day, and a ship in service on it, with every fact that has no presumption."""
    keel, entered, on = sorted(draw(st.lists(st.sampled_from(DAYS), min_size=3, max_size=3)))
    certified = draw(st.booleans())
    passengers = draw(st.sampled_from([12, 13, 900, 1350, 1351]))
    return on, {
        "flag": draw(st.sampled_from(PLACES)),
        "route": draw(st.lists(st.sampled_from(PLACES), min_size=2, max_size=3)),
        "passengers": passengers,
        "persons": passengers + draw(st.sampled_from([0, 1, 450])),
        "keel_laid": keel,
        "entered_eu_service": entered,
        "previously_certified": certified,
        "certified_under_earlier_rules": certified,
        "solas90_in_2003": draw(st.booleans()),
        "hsc_code_compliant": draw(st.booleans()),
        "replacement_survey_compliant": draw(st.booleans()),
        "uk_survey_compliant": draw(st.booleans()),
        "beyond_coastal_limits": draw(st.booleans()),
        "certified_in_luxembourg": certified and draw(st.booleans()),
        "domestic_class": draw(st.sampled_from("ACD")),
        # Service in the EEA began between the keel date and service in the Union.
        "eea_service": "earlier" if draw(st.sampled_from([keel, entered])) < date(2024, 12, 5) else "later",
        "wave_heights": draw(st.sampled_from([1.5, 1.51, 2.75, 4.0])),
        "residual_freeboard": draw(st.sampled_from([0.3, 1.15, 2.0])),
        "season_months": draw(st.sampled_from([6, 7])),
    }


@st.composite
def stated_presumptions(draw):
    return {
        "high_speed_craft": draw(st.sampled_from([False, False, True])),
        "operation": draw(st.sampled_from(["year_round", "additional_ship", "seasonal", "replacement"])),
    }
