"""A row of a conformity table passes only for a reason, and what is known of a difference reaches it."""

from datetime import date
from functools import cache

import pytest

import rorolex
from rorolex.api import load_law
from rorolex.audit.comparison import compare
from rorolex.corpus.building import build
from rorolex.errors import InputError, RuleError
from rorolex.wording.comparisons import comparison_of
from rorolex.wording.differences import words_of
from support import DIRECTIVE, TODAY

PASSES = "No departure found"
ORDER = """
instrument mt-order
following eu-2003-25 version "2023"
provision art-2 "The definitions."
  follows art-2-a, art-2-b, art-2-c, art-2-f, art-2-j
provision art-2-1 "The mean of the highest third."
  follows art-2-l
  explains art-5
provision art-2-2 "Who the company is."
  no effect because "It is a definition."
provision art-3 "The scope."
  follows art-3-1
provision art-5 "The list."
  follows art-5-1
    with "a list" for "an up-to-date list"
provision art-6 "Large new ships."
  follows art-6-1
"""
RECORD = """
title = "An invented order"
short_title = "Invented order"
address = "https://example.org/order"
jurisdiction = "MT"
version = "1"
in_force = 2025-01-01
checked_to = 2025-01-01
[citations]
art = "Rule {}"
"""


@cache
def audit(country):
    return rorolex.compare(country, "Directive", TODAY)


def rows_of(comparison):
    return {row.model.provision: row for row in comparison.correlation if row.model}


def said_of(country, provision):
    comparison = audit(country)
    row = rows_of(comparison)[provision]
    return row.conformity, " ".join([row.remark, *(comparison.differences[number - 1].text for number in row.findings)])


@pytest.fixture
def noted(sources_of):
    def rows(*notes):
        record = RECORD + "".join(f"[[notes]]\n{note.replace('; ', chr(10))}\n" for note in notes)
        law = build(sources_of() | {"/own/mt-order.rules": ORDER, "/own/mt-order.toml": record}, "test")
        return rows_of(comparison_of(compare(law, "mt-order", DIRECTIVE, date(2026, 12, 20), {}), law))

    return rows


def test_only_rules_that_were_run_pass_a_row_by_themselves(noted):
    rows = noted('provisions = ["art-2-1"]; kind = "agrees"; version = "2005"')
    assert (rows["art-6-1"].conformity, rows["art-6-1"].remark) == (PASSES, "The rules were run and agree.")
    # The first has no rules, the second a duty in other words, and the third no counterpart that the rules name.
    assert {rows[name].conformity for name in ("art-2-l", "art-5-1", "art-2-n")} == {"Not compared"}


def test_each_kind_of_note_reaches_its_row(noted):
    rows = noted(
        'provisions = ["art-2"]; kind = "agrees"; version = "2023"',
        'provisions = ["art-2"]; kind = "laxer"; against = ["art-2-f"]; text = "No round trips."',
        'provisions = ["art-2-2"]; kind = "agrees"; against = ["art-2-n"]; version = "2023"',
        'provisions = ["art-5"]; kind = "harmless"; text = "Another rule has it updated."',
        'provisions = ["art-3"]; kind = "not_counted"; text = "It may be read two ways."',
    )
    statuses = [rows[name].status for name in ("art-2-l", "art-2-a", "art-2-f", "art-2-n", "art-5-1", "art-3-1")]
    assert statuses == ["words_agree", "words_agree", "laxer", "words_agree", "harmless", "open"]
    assert [own.provision for own in rows["art-2-n"].counterparts] == ["art-2-2"]
    assert "Another rule has it updated." in rows["art-5-1"].remark


@pytest.mark.parametrize(("kind", "wanted"), [("agrees", "'version'"), ("laxer", "'text'")])
def test_a_note_that_says_too_little_is_refused(noted, kind, wanted):
    with pytest.raises(RuleError, match=wanted):
        noted(f'provisions = ["art-2"]; kind = "{kind}"')


@pytest.mark.parametrize(
    ("country", "provision", "words"),
    [
        ("Gibraltar", "art-2-b", "on or after 1 October 2004"),
        ("Gibraltar", "art-2-c", "on or after 1 October 2004"),
        ("Gibraltar", "art-6", "Articles 6(1)"),
        ("Gibraltar", "art-2-ea", "comes from Directive (EU) 2023/946"),
        ("Gibraltar", "art-8-1", "needs no certificate"),
        ("Germany", "art-6-4", "Rule 5.4 turns on service at a German port"),
        ("Germany", "art-5-1", "up to date"),
        ("Germany", "art-12", "only offence"),
        ("Germany", "art-3-2", "other Member States"),
        ("Cyprus", "art-9-2", "2009/16/EC"),
        ("Norway", "annex-1-2.3", "may supply it by making them binding"),
        ("Netherlands", "art-5-2", "does not refer to Article 5(2)"),
        ("Finland", "art-5-2", "does not refer to Article 5(2)"),
        ("Netherlands", "art-6-2", "not the report to the Commission"),
        ("Netherlands", "annex-3-2-7", "not the report to the Commission"),
        ("Latvia", "art-9-4", "not limited to ships under Section A"),
        *((country, "art-3-1", "no port in") for country in ("Spain", "Germany", "Latvia")),
    ],
)
def test_a_known_difference_is_no_pass(country, provision, words):
    assessment, said = said_of(country, provision)
    assert assessment != PASSES
    assert words in said


@pytest.mark.parametrize(
    ("country", "provision", "words"),
    [
        ("Gibraltar", "art-9-5", "must carry a certificate unless it sails only in waves of at most 1.5 m"),
        ("United Kingdom", "art-9-5", "must carry a certificate unless it sails only in waves of at most 1.5 m"),
        ("United Kingdom", "art-6-1", "whereas the Directive sets no such standard"),
        ("United Kingdom", "art-6-1", "set only the earlier standard"),
        ("United Kingdom", "art-9-4", "Only a seasonal service may"),
        ("Luxembourg", "art-6-3", "allows, whereas the text held has no counterpart. The same goes for 5 related"),
        ("Luxembourg", "art-9-1", "additional ship no later than 1 month before"),
        ("Luxembourg", "art-9-3", "no later than 3 months before"),
        ("Norway", "art-9-4", "A seasonal service of any length"),
        ("Norway", "art-6-4", "sets none for such a ship"),
        ("Latvia", "art-6-4", "unless it was certified under the Latvian regulation"),
        ("Finland", "art-8-1", "only for a seasonal or short operation"),
        ("Finland", "art-8-2", "certificate, and each port State shall accept"),
        ("Germany", "art-9-5", "Only a German ship must carry"),
        ("Netherlands", "art-8-1", "whatever its flag"),
        ("Portugal", "art-8-1", "do not say that the certificate is valid only up to"),
    ],
)
def test_a_finding_is_said_whole_and_in_plain_words(country, provision, words):
    assert words in said_of(country, provision)[1]


def test_poland_is_not_said_to_be_at_fault_under_text_that_is_not_held():
    findings = rorolex.compare("Poland", "Directive", "2020-06-01").differences
    (finding,) = (finding for finding in findings if finding.about == "issue_certificate")
    assert "it is not known who issues it" in finding.text
    assert finding.remark == "Not held: Certificate rules under § 31(2)."


@pytest.mark.parametrize("country", ["Denmark", "Norway"])
def test_doors_at_both_ends_may_be_the_directives_own_words(country):
    assessment, said = said_of(country, "annex-3-1-7")
    assert assessment == "Open question"
    assert "doors at bow and stern" in said


def test_every_definition_has_a_row():
    assert {f"art-2-{letter}" for letter in ("ea", "eb", "ec", *"ikmn")} <= rows_of(audit("Gibraltar")).keys()


@pytest.mark.parametrize(
    ("country", "provision"),
    [("Italy", "annex-1-3.1"), ("Latvia", "annex-1-3.1"), ("Portugal", "annex-1-3.1"), ("Portugal", "art-5-3")],
)
def test_text_that_is_not_held_is_not_said_to_lack_a_counterpart(country, provision):
    assert said_of(country, provision)[0] == "Text not held"


@pytest.mark.parametrize(
    ("country", "provision", "words"),
    [
        ("Norway", "sec-37-4", "extending the Directive to the EEA"),
        ("Spain", "appendix-4.1.6", "misprint"),
        ("Cyprus", "sec-4-1", "northern Cyprus"),
    ],
)
def test_what_the_record_explains_is_listed_apart(country, provision, words):
    found = (found for found in audit(country).reach if found.citations["a"][0].provision == provision)
    assert any(words in difference.text for difference in found)


def test_gibraltars_exemption_from_the_certificate_is_laxer_and_no_addition():
    (row,) = (row for row in audit("Gibraltar").correlation if "reg-7-1" in [own.provision for own in row.counterparts])
    assert row.conformity == "Laxer"


def test_what_only_the_amendment_of_2023_changed_is_not_held_against_gibraltars_old_copy():
    assert said_of("Gibraltar", "annex-1-3.1")[0] == "Text not held"


def test_a_slip_in_a_joined_paragraph_lies_only_in_the_point_that_has_it():
    assert [said_of("Gibraltar", point)[0] for point in ("annex-1-1.4", "annex-1-1.5")] == ["Different", PASSES]


def test_the_first_limit_is_that_the_directive_does_not_bind_the_state():
    limits = audit("Gibraltar").limits
    assert "does not bind Gibraltar" in limits[0]
    assert "home page" not in " ".join(limits)


def test_the_dutch_notices_are_not_said_to_be_missing():
    assert said_of("Netherlands", "art-9-1")[0] == "Text not held"


def test_latvias_penalties_are_looked_for_in_another_act():
    (finding,) = (finding for finding in audit("Latvia").differences if finding.obligation == "Penalties")
    assert "general law on penalties" in finding.remark


def test_denmarks_order_adds_no_recital_and_its_example_is_under_section_a():
    comparison = audit("Denmark")
    assert "craft" not in [row.counterparts[0].provision for row in comparison.correlation if not row.model]
    (finding,) = (finding for finding in comparison.differences if finding.about == "agree_seasonal_height")
    assert "section_a" in rorolex.assess(finding.ship, finding.on).instruments[DIRECTIVE].options


@pytest.mark.parametrize(("country", "waters"), [("Gibraltar", "GI ES MA PT"), ("Italy", "IT AL GR TR FR DZ")])
def test_the_examples_sail_near_home(country, waters):
    ports = {port for finding in audit(country).differences for port in finding.ship.get("route", ())}
    assert ports <= set(waters.split())


def test_a_law_is_named_by_its_country():
    assert (audit("Norway").a, audit("Norway").b) == ("no-2014-1072", DIRECTIVE)
    assert rorolex.compare("DK", "the directive", "2022-01-01").a == "dk-2020-941"
    with pytest.raises(InputError, match="no law of this country is held"):
        rorolex.compare("Malta", "Directive")


@pytest.mark.parametrize(
    ("law", "provision", "words"),
    [
        *(
            (law, provision, "the maritime administration")
            for law in ("es-2004-1861", "es-2024-587")
            for provision in ("annex-1-1.2", "annex-1-1.3.4", "annex-1-1.4")
        ),
        ("dk-2024-1077", "annex-3-1-7", "whether the ship has doors at bow and stern"),
    ],
)
def test_an_annex_that_has_words_of_its_own_has_a_rule_of_its_own(law, provision, words):
    rules = load_law().instruments[law].versions[-1].provisions[provision].rules
    assert words in " ".join(f"{rule.effect.who} {words_of(rule.effect)}" for rule in rules).lower()
