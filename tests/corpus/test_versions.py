import random
import re
from datetime import date

import pytest

from rorolex import api
from rorolex.corpus.building import build
from rorolex.corpus.loading import packaged_sources
from rorolex.facts.reading import read_ship
from rorolex.results.assessment import Question
from support import DAYS, DIRECTIVE, FERRY, ROOT, cart_answer, cart_faults, cart_law, question, record

ORIGINAL = """
provision art-1 "The standard."
  always standard is light
provision art-2 "The size."
  always size is 1 m
"""


def amendment(name, body, version="2", on="2010-06-01"):
    return {f"{name}_rules": f"amendment {name} amends carts\n{body}", f"{name}_toml": record(version, on)}


@pytest.mark.parametrize(
    ("on", "version", "size"),
    [("1999-12-31", None, None), ("2000-01-01", "1", 1), ("2010-05-31", "1", 1), ("2010-06-01", "2", 2)],
)
def test_a_version_is_computed_and_governs_from_its_first_day(on, version, size):
    answer = cart_answer(
        cart_law(ORIGINAL, **amendment("later", 'replace art-2 "New size."\n  always size is 2 m')), on
    )
    assert (answer.version, answer.values.get("size")) == (version, size)


def test_a_provision_can_apply_another_as_it_stood():
    body = """
replace art-2 "New size."
  always size is 2 m
insert art-3 "Old carts keep the old size."
  using art-2 as it stood in version "1"
  when made is before 2010-06-01 then standard is heavy despite art-1
"""
    law = cart_law(ORIGINAL, **amendment("later", body))
    old, new = cart_answer(law, made="2010-05-31"), cart_answer(law, made="2010-06-01")
    assert (old.provision, old.values, old.figures[0].citations[0].version) == ("art-3", {"size": 1}, "1")
    assert (new.provision, new.values, new.figures[0].citations[0].version) == ("art-1", {"size": 2}, "2")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('replace art-9 "X."\n  explains art-1', "no earlier provision called 'art-9'"),
        ('insert art-2 "X."\n  explains art-1', "exists already. Did you mean 'replace'?"),
        ("repeal art-7", "no provision called 'art-7'"),
    ],
)
def test_an_amendment_must_fit_the_text_it_amends(body, message):
    assert message in cart_faults(ORIGINAL, **amendment("later", body))[0]


def test_two_amendments_of_one_provision_on_one_day_are_refused():
    both = amendment("a", 'replace art-2 "A."\n  always size is 2 m') | amendment(
        "b", 'replace art-2 "B."\n  always size is 3 m', "3"
    )
    assert "on the same day, so neither is the later" in cart_faults(ORIGINAL, **both)[0]


def test_two_amendments_on_one_day_both_take_effect():
    both = amendment("a", 'replace art-2 "A."\n  always size is 2 m') | amendment(
        "b", 'replace art-1 "B."\n  always standard is heavy', "3"
    )
    answer = cart_answer(cart_law(ORIGINAL, **both), "2010-06-01")
    assert (answer.standard, answer.values) == ("heavy", {"size": 2})


def test_the_directive_has_three_versions_and_shares_what_no_amendment_touched(law):
    first, second, third = law.instruments[DIRECTIVE].versions
    assert [first.version, second.version, third.version] == ["2003", "2005", "2023"]
    assert first.provisions["art-3-1"] is third.provisions["art-3-1"]
    assert "art-7-1" in second.provisions
    assert "art-7-1" not in third.provisions


def test_gibraltar_reuses_the_annex_of_2005_under_its_own_numbers(law):
    reused = law.instruments["gi-2006-022"].consolidated_texts[0].provisions["sch-1-7-c"]
    assert reused.citation == "Schedule 1, paragraph 7(c)"
    assert reused.texts == law.instruments[DIRECTIVE].version("2005").provisions["annex-1-2.3"].texts


@pytest.mark.slow
def test_the_order_of_files_changes_nothing(law):
    chance = random.Random(1)
    # The files that declare facts keep their order, in which facts are listed. It decides nothing.
    renamed = {
        name if re.search(r"(?m)^(fact|reading) ", text) else f"rules/{chance.random()}/{name}": text
        for name, text in sorted(packaged_sources().items())
    }
    shuffled = build(renamed, law.digest)
    for day in DAYS[::2]:
        facts = {
            "flag": chance.choice(["DK", "GI", "BS"]),
            "route": chance.choice(["DK-DE", "GI-ES", "GB-NO"]),
            "passengers": 900,
            "wave_heights": 3,
        }
        answers = [
            api.answer(Question(loaded, read_ship(facts.items(), loaded.vocabulary), day, {})).to_dict()
            for loaded in (law, shuffled)
        ]
        assert answers[0] == answers[1]


def test_the_engine_names_no_fact_standard_or_provision(law):
    # The rest are everyday words too, or keys of the answer's JSON.
    vocabulary = law.vocabulary
    names = {
        name
        for name in (*vocabulary.facts, *vocabulary.figures, *vocabulary.standards, *vocabulary.readings)
        if "_" in name
    }
    names |= {*law.records, "passengers", "persons", "keel"}
    for path in (ROOT / "engine").rglob("*.py"):
        if path.parent.name != "cli":  # its help shows worked examples
            assert not names & set(re.findall(r"[\w-]+", path.read_text("utf-8"))), path


def test_a_day_after_the_last_check_brings_a_warning(law):
    ship = read_ship(FERRY.items(), law.vocabulary)
    for day, warned in ((law.checked_to, False), (date.fromordinal(law.checked_to.toordinal() + 1), True)):
        answer = api.answer(Question(law, ship, day, {})).instruments[DIRECTIVE]
        assert (answer.provision, "beyond_checked_date" in [notice.id for notice in answer.notices]) == (
            "art-6-2",
            warned,
        )


def test_reuse_renumbers_the_provisions_that_a_rule_names():
    law = cart_law(
        """
        provision art-1 "Covered."
          when covered then standard is light
        provision art-2 "Open."
          when not covered then standard is heavy
        provision art-3 "A duty."
          when the standard is set by art-1 then duty report: "The owner" shall "report"
        """,
        copy_rules='instrument copy\nreuse carts version "1"\n  art-0 as art-0\n  art-1 as art-2\n  art-2 as art-1\n'
        "  art-3 as art-3\n",
        copy_toml=record(),
    )
    covered, uncovered = (api.answer(question(law, covered=value)).instruments["copy"] for value in (True, False))
    assert (covered.provision, [duty.id for duty in covered.duties]) == ("art-2", ["report"])
    assert (uncovered.provision, uncovered.duties) == ("art-1", [])
