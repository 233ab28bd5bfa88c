"""A county's by-law takes its rules from an invented act on carts."""

from datetime import date

import pytest

from rorolex.api import answer
from rorolex.language.diagnostics import Diagnostics
from rorolex.sources.figure_check import check_figures
from support import cart_faults, cart_law, question, record

ACT = """
fact pick "Choice": standard
  asks "Which has the carter chosen?"
  presumed none
standard medium "Medium"
choosing light, medium, heavy as pick where it is not open is finding bad_pick "{pick} is not open."
parameter big "Define which carts are big."

provision art-1 "A cart for over 10 sacks is big."
  define big "big" as load is more than 10
provision art-2 "A big cart is heavy, and the carter reports it."
  when the ship is big
  then standard is heavy
  when the standard is set by art-2
  then duty report: "The carter" shall "tell the sheriff" by made + 2 months
provision art-3 "A covered, narrow cart may be lighter."
  when covered and width is at most 2 m
  then standard is one of light, medium
  despite art-2
provision art-4 "A big cart has a size."
  when the ship is big
  then size is width
provision art-5 "It is the title."
  no effect because "It only names the act."
"""
LATER = {
    "later_rules": 'amendment later amends carts\nreplace art-1 "Big."\n  define big "big" as load is more than 20\n'
    "repeal art-4\n",
    "later_toml": record("2", "2010-01-01"),
}
HEAD = 'instrument county\nfollowing carts version "1"\nprovision art-10 "Scope."\n  follows art-0\n'


def files(rules, head=HEAD):
    return {"county_rules": head + rules, "county_toml": record("a", "2001-01-01")}


def county(first="", second="", third=""):
    return files(
        f'provision art-11 "Big."\n  follows art-1\n  {first}\nprovision art-12 "Heavy."\n  follows art-2\n  {second}\n'
        f'provision art-13 "Light."\n  follows art-3\n  {third}\n'
    )


def ask(law, on="2005-01-01", **facts):
    facts = {"load": 11, "covered": "no", "made": "2002-01-31"} | facts
    return answer(question(law, on, **facts)).instruments["county"]


def provision(law, name):
    return law.instruments["county"].consolidated_texts[-1].provisions[name]


def test_a_follower_has_its_own_numbers_in_every_reference():
    law = cart_law(ACT, **county())
    assert (ask(law).standard, [duty.id for duty in ask(law).duties]) == ("heavy", ["report"])
    light = ask(law, covered="yes", width=2)
    assert (list(light.options), list(light.duties)) == (["light", "medium"], [])
    assert [(act.text, old.text) for act, old in provision(law, "art-13").transposes] == [("carts", "art-3")]
    assert provision(law, "art-13").summary == "Light."


@pytest.mark.parametrize(
    ("differences", "facts", "options"),
    [
        ({"first": "with 11 for 10"}, {}, []),
        ({"first": "with at least for more than"}, {"load": 10}, ["heavy"]),
        ({"first": "with covered for load is more than 10"}, {}, []),
        ({"second": "with medium for heavy"}, {}, ["medium"]),
        ({"second": "only if made is on 2002-01-31"}, {}, ["heavy"]),
        ({"second": "only if made is on 2002-01-30"}, {}, []),
        ({"second": "only if made is on 2002-02-01"}, {}, []),
        ({"second": "without the ship is big"}, {"load": 1}, ["heavy"]),
        ({"third": "without covered"}, {"width": 1}, ["light", "medium"]),
        ({"third": "with height for width"}, {"covered": "yes", "width": 9, "height": 1}, ["light", "medium"]),
    ],
)
def test_a_difference_changes_the_follower_alone(differences, facts, options):
    law = cart_law(ACT, **county(**differences))
    assert list(ask(law, **facts).options) == options
    assert answer(question(law, "2005-01-01", load=11, covered="no")).instruments["carts"].standard == "heavy"


def test_a_duty_changes_its_bearer_force_words_and_date():
    changed = 'with "The owner" for "The carter" with should for shall with "reeve" for "sheriff"'
    law = cart_law(ACT, **county(second=f"{changed} with 1 month for 2 months"))
    effect = provision(law, "art-12").rules[1].effect
    assert (effect.who, effect.bearer, effect.force, effect.text) == (
        "The owner",
        "owner",
        "should",
        ("tell the reeve",),
    )
    assert "2002-02-28" in str(ask(law).duties[0].due)


def test_a_body_that_takes_a_role_is_no_departure():
    effect = provision(cart_law(ACT, **county(second='with "The guild" as "The carter"')), "art-12").rules[1].effect
    assert (effect.who, effect.bearer) == ("The guild", "carter")


@pytest.mark.parametrize("difference", ["omitting report", "keeping standard"])
def test_an_effect_is_dropped(difference):
    found = ask(cart_law(ACT, **county(second=difference)))
    assert (found.standard, list(found.duties)) == ("heavy", [])


@pytest.mark.parametrize(
    "difference",
    [
        "with 5 for 9",
        "with before for after",
        'with "a" for "b"',
        "without covered",
        "omitting report",
        "ignoring art-2",
    ],
)
def test_a_difference_that_matches_nothing_is_an_error(difference):
    (fault,) = cart_faults(ACT, **county(first=difference))
    assert fault.startswith("county.rules:7:")
    assert "matches nothing" in fault


def test_a_reference_with_no_counterpart_is_an_error_unless_ignored():
    rules = (
        'provision art-2 "Another point."\n  no effect because "None."\nprovision art-13 "Light."\n  follows art-3\n'
    )
    (fault,) = cart_faults(ACT, **files(rules))
    assert "names 'art-2', and no rule here follows it" in fault
    assert ask(cart_law(ACT, **files(rules + "  ignoring art-2\n")), covered="yes", width=1).status == "applies"


def test_a_follower_needs_a_parent_act():
    (fault,) = cart_faults(ACT, **files('provision art-1 "Scope."\n  follows art-0\n', "instrument county\n"))
    assert "Say whose provision this is" in fault


def test_a_follower_of_a_provision_with_no_effect_has_none():
    assert (
        provision(cart_law(ACT, **files('provision art-1 "Title."\n  follows art-5\n')), "art-1").treatment
        == "no_effect"
    )


def test_the_figures_as_changed_must_be_in_the_followers_passage():
    class Link:
        wording, language, has_gaps = "more than 10 sacks", "en", False

    for difference, faults in (("", 0), ("with 11 for 10", 1)):
        diagnostics = Diagnostics({})
        check_figures(cart_law(ACT, **county(first=difference)), {("county", "art-11"): Link}, diagnostics)
        assert len(diagnostics.reports()) == faults


def test_a_lacking_parameter_is_one_error():
    (fault,) = cart_faults(ACT, **files('reuse carts version "1"\n  art-4 as art-4\n  art-2 as art-2\n'))
    assert "'art-2' needs this instrument to give 'big'. Define which carts are big." in fault


def test_a_reused_exception_finds_the_provision_that_transposes_its_rival():
    own = 'provision art-7 "Heavy."\n  transposes art-2 of carts\n  always standard is heavy\n'
    law = cart_law(ACT, **files(own + 'reuse carts version "1"\n  art-3 as art-8\n  with 3 m for 2 m\n'))
    assert list(ask(law, covered="yes", width=3).options) == ["light", "medium"]


def test_the_engine_checks_the_choice():
    law = cart_law(ACT, **county(second="accepts medium if width is at most 1 m"))
    assert [finding.id for finding in ask(law, pick="light").findings] == ["bad_pick"]
    assert [finding.id for finding in ask(law, pick="medium", width=2).findings] == ["bad_pick"]
    assert not ask(law, pick="medium", width=1).findings
    assert not ask(law, pick="heavy").findings


@pytest.mark.parametrize(
    "rules",
    [
        'instrument county\nprovision art-9 "All."\n  incorporates carts as amended\n',
        county()["county_rules"].replace('version "1"', "as amended"),
    ],
)
def test_a_law_that_takes_its_parent_act_as_amended_gains_a_version(rules):
    law = cart_law(ACT, **files(rules, ""), **LATER)
    versions = law.instruments["county"].versions
    assert [(text.version, text.record.governs_from) for text in versions] == [
        ("a", date(2001, 1, 1)),
        ("a-2", date(2010, 1, 1)),
    ]
    assert (ask(law, "2009-12-31").standard, ask(law, "2010-01-01").standard) == ("heavy", None)


def test_a_law_that_names_a_version_stays_with_it():
    assert ask(cart_law(ACT, **county(), **LATER), "2010-01-01").standard == "heavy"


def test_borrowing_anew_withdraws_what_the_parent_act_has_repealed():
    first = 'instrument county\nprovision art-9 "All."\n  incorporates carts version "1"\n'
    second = 'amendment again amends county\nreplace art-9 "All."\n  incorporates carts version "2"\n'
    law = cart_law(ACT, **files(first, ""), **LATER, again_rules=second, again_toml=record("b", "2011-01-01"))
    assert ["art-4" in consolidated.provisions for consolidated in law.instruments["county"].consolidated_texts] == [
        True,
        False,
    ]


def test_an_exception_needs_its_rival_on_one_of_its_effects_only():
    act = ACT.replace("  despite art-2", '  also notice lighter "It may be lighter."\n  despite art-2')
    assert list(ask(cart_law(act, **county()), covered="yes", width=1).options) == ["light", "medium"]


def test_an_exception_outlives_the_provision_that_it_names():
    rules = 'instrument county\nprovision art-9 "All."\n  incorporates carts as amended except art-4\n'
    law = cart_law(ACT, **files(rules, ""), **LATER)
    assert not any("art-4" in consolidated.provisions for consolidated in law.instruments["county"].consolidated_texts)


@pytest.mark.parametrize(
    ("written", "slip", "words"),
    [
        ('following carts version "1"\n', "", "Say whose provision this is"),
        ("following carts", "following karts", "no instrument called 'karts'"),
        ('version "1"', 'version "7"', "no version of carts called '7'"),
        ("follows art-1\n", "follows art-111\n", "called 'art-111'"),
    ],
)
def test_one_slip_gives_one_error(written, slip, words):
    (fault,) = cart_faults(ACT, **files(county()["county_rules"].replace(written, slip), ""))
    assert words in fault


def test_a_jurisdiction_must_be_a_place_that_the_rules_name(tmp_path):
    rules = 'fact home "Home": place\n  asks "Where?"\nprovision art-1 "."\n  when home is MT then standard is light'
    wrong, words = 'jurisdiction = "CY"\n' + record(), "The jurisdiction is CY, but the rules name only MT."
    assert cart_law(rules, carts_toml=wrong.replace("CY", "MT")).warnings == []
    (fault,) = cart_faults(rules, carts_toml=wrong)
    (warning,) = cart_law(rules, carts_toml=wrong, **{f"{tmp_path.as_posix()}/own_rules": ""}).warnings
    assert fault.startswith(f"carts.toml:1:1: {words}")
    assert words in warning


def test_a_follower_keeps_its_passage_in_a_derived_version():
    rules = county()["county_rules"].replace('version "1"', "as amended")
    text = '[[texts]]\nid = "print"\ntitle = "The by-law"\nlanguage = "en"\naddress = "https://example.org/by-law"\n'
    own = {"county_rules": rules, "county_toml": record("a", "2001-01-01") + text}
    law = cart_law(ACT, **own, **LATER, print_register="shows county\n1 art-11\n")
    assert provision(law, "art-11").author == "county-later"
    assert law.read_from[provision(law, "art-11").wording].id == "print"


def test_a_swap_of_a_thing_finds_the_duty_of_whoever_acts_for_it():
    act = ACT.replace('"The carter" shall "tell the sheriff"', '"The company" shall "see that the ship is shown"')
    act += 'provision art-6 "The company pays."\n  always duty pay: "The company" shall "pay the toll"\n'
    swapped = county(second='  with "The master" for "The ship"\n  follows art-6')
    law = cart_law(act, **swapped)
    rules = law.instruments["county"].versions[0].provisions["art-12"].rules
    assert [rule.effect.who for rule in rules if rule.effect.who] == ["The master", "The company"]


def test_a_duty_on_a_thing_under_a_topic_agrees_with_the_duty_of_whoever_acts_for_it():
    own = """topic papers "Papers"
provision art-6 "It is carried."
  always duty carry: "The company" shall "see that the ship carries it" before service
provision art-7 "It is carried."
  topic papers
  always duty carry: "The ship" shall "carry it"
"""
    law = cart_law(ACT + own)
    result = answer(question(law, "2005-01-01", load=1, covered="no")).instruments["carts"]
    assert "carry" in [duty.id for duty in result.duties]
