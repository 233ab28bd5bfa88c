"""An answer from the few facts that an officer has says what is known, and asks only what decides."""

import csv
import random

import pytest

import rorolex
from rorolex import api
from rorolex.audit.verification import verify
from support import DIRECTIVE, TODAY, cart_law, question, run, words

DOVER = {"flag": "CY", "route": "Dover-Calais", "passengers": 1500, "built": 2023}


def text_of(facts, *options, on=TODAY):
    flags = [part for name, value in facts.items() for part in (f"--{name.replace('_', '-')}", value)]
    return run("assess", *flags, "--on", on, *options).stdout


def test_the_scope_comes_first_and_then_one_yes_or_no():
    answer = rorolex.assess(DOVER, TODAY).instruments[DIRECTIVE]
    assert (answer.status, answer.in_scope) == ("undetermined", True)
    assert answer.headline == "Applies; the standard turns on one question or more"
    yes, no = answer.question.replies
    assert (answer.question.text, yes.value) == ("Was it in EU service by 5 December 2024?", "by 2024-12-05")
    assert [[one.provision for one in reply.citations] for reply in (yes, no)] == [["art-6-6"], ["art-6-4"]]
    assert answer.question.found_in


@pytest.mark.parametrize("left_out", [[], ["built"], ["passengers"], ["built", "passengers"]])
def test_each_reply_leads_where_it_says(left_out):
    facts = {name: value for name, value in DOVER.items() if name not in left_out}
    for name, answer in rorolex.assess(facts, TODAY).instruments.items():
        for reply in answer.question.replies if answer.question else ():
            then = rorolex.assess(facts | {answer.question.fact: reply.value}, TODAY).instruments[name]
            assert (bool(then.options) or then.status != "undetermined") == reply.settles


def test_a_question_about_the_scope_comes_before_one_about_the_standard():
    answer = rorolex.assess({"route": "DK-DE"}, TODAY).instruments[DIRECTIVE]
    assert (answer.in_scope, answer.question.text) == (None, "Is it certified for more than 12 passengers?")


def test_where_every_branch_ends_in_one_standard_that_standard_is_said():
    facts = {"flag": "IT", "route": "IT-GR", "passengers": 900, "wave_heights": 3}
    answer = rorolex.assess(facts, "2020-01-01").instruments[DIRECTIVE]
    assert (answer.standard, answer.headline, answer.question) == ("annex_i", "Applies", None)
    assert [citation.provision for citation in answer.citations] == ["art-7-1", "art-7-2"]


def test_an_answer_speaks_only_of_its_own_ship():
    text = words(text_of(DOVER))
    assert "United Kingdom" in text
    assert not any(word in text for word in ("Denmark", "Danish", "Luxembourg", "Gibraltar", "hanging deck"))
    assert all(word in words(text_of(DOVER, "--explain", "--all-laws")) for word in ("Danish", "Luxembourg"))
    assert "Luxembourg" not in text_of(DOVER, "--explain")
    assert "Luxembourg" not in text_of({"route": "IT-GR", "passengers": 900})


def test_without_a_route_the_answer_asks_for_it_and_stops():
    text = text_of({"flag": "DK", "passengers": 900})
    assert (len(text.splitlines()), "--route" in text) == (3, True)


def test_a_standard_is_explained_once_where_it_is_first_named(law):
    assert (
        words(text_of(DOVER, "--explain")).count(f"SOLAS 2020: {law.vocabulary.standards['solas_2020'].meaning}") == 1
    )
    assert all(standard.meaning for standard in law.vocabulary.standards.values())


@pytest.mark.slow
def test_a_real_ferrys_answer_fits_forty_lines(shared):
    with (shared / "fleet" / "european-ferries.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["Flag"] and row["Passenger capacity"]]
    chance, lengths = random.Random(0), {}
    for row in {(row["Flag"], row["From"], row["To"]): row for row in rows}.values():
        facts = {"flag": row["Flag"], "from": row["From"], "to": row["To"], "passengers": row["Passenger capacity"]}
        facts["built"] = chance.choice([1988, 2003, 2012, 2025])
        lengths[str(facts)] = len(text_of(facts, on="2026-12-21").splitlines())
    assert len(lengths) > 80
    assert {facts: length for facts, length in lengths.items() if length > 40} == {}


def test_the_help_fits_two_screens():
    assert len(run("assess", "--help").stdout.splitlines()) <= 60


@pytest.mark.slow
def test_a_users_own_fact_keeps_a_name_that_the_packaged_rules_now_use(tmp_path):
    (tmp_path / "own.rules").write_text(
        'fact ship_type "Kind of hull": text\n  asks "Which hull?"\n'
        'fact in_service_on "Years in service": count\n  asks "How long?"\n  from 0 to 99\n'
    )
    ship = {"route": "DK-DE", "passengers": 900, "ship_type": "Cruise ship", "in_service_on": 7}
    answer = rorolex.assess(ship, TODAY, rules=tmp_path)
    assert (answer.ship["in_service_on"], answer.instruments[DIRECTIVE].in_scope) == (7, True)
    (tmp_path / "own.rules").write_text('fact flag "Flag": text\n  asks "Which?"\n')
    with pytest.raises(rorolex.RuleError, match="already declared"):
        rorolex.assess({}, rules=tmp_path)


def test_a_text_that_is_not_held_is_neither_a_gap_nor_out_of_scope():
    law = cart_law(
        'provision art-1 "Light."\n  when load is at most 5 then standard is light\n'
        'provision art-2 "Heavy."\n  when load is more than 5 then the text is not held schedule "It is lost."'
    )
    answer = api.answer(question(law, load=6)).instruments["carts"]
    assert (answer.status, answer.in_scope, answer.text_held, answer.text) == (
        "undetermined",
        None,
        False,
        "It is lost.",
    )
    assert [flaw.kind for flaw in verify(law)[0]] == ["not_held"]
