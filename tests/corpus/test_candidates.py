"""Which instruments can concern a ship is decided before any is evaluated, and must leave none out."""

import random
from datetime import date
from textwrap import indent

import pytest

from rorolex.api import load_law
from rorolex.common.countries import country_names
from rorolex.results.result import Detail
from support import DAYS, DIRECTIVE, EXAMPLES, assessed, cart_law, question, record

PLACES_VOCABULARY = """
fact flag "Flag": place
  asks "Which flag?"
fact route "Route": route
  asks "Which route?"
places north "the north"
  with SE
  with FI from 2010-01-01 until 2012-01-01
reading extent "How far does it reach?"
  usually narrow "at home"
  or wide "everywhere"
  because "The text does not say."
"""


def random_facts(chance, places):
    facts = {
        "flag": chance.choice(places),
        "route": chance.choices(places, k=chance.choice([2, 2, 3])),
        "passengers": chance.choice([12, 900]),
        "keel_laid": "1995-01-01",
        "domestic_class": "A",
        "hsc_code_compliant": False,
    }
    return {name: value for name, value in facts.items() if chance.random() < 0.8}


@pytest.mark.parametrize("seed", range(4))
def test_no_law_that_concerns_a_ship_is_left_out(law, seed):
    chance = random.Random(seed)
    states = sorted({summary.record.jurisdiction for summary in law.summaries.values()} - {""})
    territories = [place.text for territory in law.vocabulary.territories for place in territory.places]
    places = [*states, *states, *territories, *chance.sample(sorted(country_names()), 8)]
    national = 0
    for _ in range(25):
        readings = {name: chance.choice(list(reading.values)) for name, reading in law.vocabulary.readings.items()}
        asked = question(law, str(chance.choice(DAYS)), readings, **random_facts(chance, places))
        concerned = {result.instrument.id for result in assessed(asked, Detail.VERDICTS).results}
        assert concerned <= set(law.candidates(asked.ship.places(law.vocabulary), readings)), asked
        national += len(concerned & law.parent_acts.keys())
    assert national > 10


def test_a_typical_ship_has_only_the_common_law_and_that_of_its_own_states(law):
    found = law.candidates(["DK", "DE"], {})
    assert {law.summaries[name].record.jurisdiction for name in found} == {"", "DK", "DE"}
    assert list(found) == [name for name in law.instruments if name in found]


def test_a_territory_brings_the_law_of_its_state(law):
    assert "fi-2009-1686" in law.candidates(["AX"], {})


def danish_law(scope):
    body = indent(scope.replace(" then ", "\nthen "), "  ").replace("  provision", "provision")
    rules = f'instrument dk\nprovision art-1 "Scope."\n{body}\n'
    own = {"/own/empty_rules": ""}  # Only beside a user's file may the rules name other countries than the record.
    return cart_law(
        "", places_rules=PLACES_VOCABULARY, dk_toml='jurisdiction = "DK"\n' + record(), dk_rules=rules, **own
    )


@pytest.mark.parametrize(
    ("scope", "reached"),
    [
        ("when flag is DK then the instrument applies", "DK"),
        ("when flag is DK or route calls at north then the instrument applies", "DK FI SE"),
        ("when flag is PL and route calls at north then the instrument applies", "DK PL"),
        ("when flag is not DK then the instrument applies", "DK FI MA PL SE"),
        ("when flag is DK or covered then the instrument applies", "DK FI MA PL SE"),
        ("when not (flag is not PL or covered) then the instrument applies", "DK PL"),
        ('define polish "Polish" as flag is PL\nwhen the ship is polish then the instrument applies', "DK PL"),
        ('when flag is PL then the text is not held annex "The annex."', "DK PL"),
        (
            'always the instrument applies\nprovision art-2 "Only Polish carts."\n'
            "when flag is not PL then the instrument does not apply\ndespite art-1",
            "DK PL",
        ),
    ],
)
def test_the_scope_rules_decide_and_not_the_record_alone(scope, reached):
    reach = danish_law(scope).summaries["dk"].reach
    within = [place for place in ("DK", "FI", "MA", "PL", "SE") if all(place in limit.places for limit in reach)]
    assert within == reached.split()


def test_a_reading_can_widen_a_law():
    law = danish_law("when flag is DK or reading extent is wide then the instrument applies")
    law.own = frozenset()
    assert law.candidates(["MA"], {}) == ("carts",)
    assert law.candidates(["MA"], {"extent": "wide"}) == ("carts", "dk")


def test_the_packaged_law_is_nobodys_own(law):
    assert law.own == frozenset()


def test_a_users_own_law_is_always_a_candidate():
    law = load_law([EXAMPLES / "new-country"])
    assert law.own == {"mt-draft"}
    assert "mt-draft" in law.candidates(["MA"], {})


def test_an_amendment_changes_the_laws_that_take_its_act_as_amended():
    law = load_law([EXAMPLES / "draft-amendment"])
    assert {DIRECTIVE, "nl-2004-rvz"} <= law.own
    assert "it-2005-65" not in law.own


def test_the_states_with_law_are_those_with_a_text_that_governs_on_the_day(law):
    for day in (date(1990, 1, 1), *DAYS):
        governing = (instrument for instrument in law.instruments.values() if instrument.consolidated_on(day))
        assert law.states_with_law(day.toordinal()) == {held.record.jurisdiction for held in governing} - {""}
