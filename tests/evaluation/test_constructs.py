from datetime import date

import pytest

from rorolex import RuleError
from rorolex.evaluation.arithmetic import add_months
from support import cart_answer, cart_law

LIGHT = 'provision art-1 "A rule."\n  always standard is light\n  '


@pytest.mark.parametrize(
    ("formula", "facts", "size"),
    [
        ("0.1 m + 0.2 m", {}, 0.3),
        ("width + 25 cm", {"width": 1}, 1.25),
        ("10 % of width", {"width": 3}, 0.3),
        ("width * height / 2 m", {"width": 3, "height": "50 cm"}, 0.75),
        ("the greatest of (width, 2 m, height)", {"width": 1, "height": 3}, 3),
        ("1 m * the square root of (width in cm)", {"width": 1}, 10),
        ("by load | at most 10 | 4 m | at least 20 | 2 m | in between | linear", {"load": 15}, 3),
        ("by load | at most 10 | 4 m | at least 20 | width | in between | linear", {"load": 10}, 4),
    ],
)
def test_formulas_are_exact_and_convert_units(formula, facts, size):
    assert cart_answer(cart_law(f"{LIGHT}always size is {formula}"), **facts).values == {"size": size}


@pytest.mark.parametrize(("width", "holds"), [(0.099999, True), (0.1, True), (0.100001, False)])
def test_no_threshold_is_missed_by_binary_arithmetic(width, holds):
    law = cart_law(f'{LIGHT}when width + 0.2 m is at most 0.3 m then notice narrow "Narrow."')
    assert bool(cart_answer(law, width=width).notices) is holds


@pytest.mark.parametrize(
    ("start", "months", "end"),
    [
        ("2026-05-31", -1, "2026-04-30"),
        ("2024-02-29", 12, "2025-02-28"),
        ("2024-03-31", -1, "2024-02-29"),
        ("2025-11-15", 2, "2026-01-15"),
    ],
)
def test_months_keep_the_day_or_take_the_last(start, months, end):
    assert date.fromordinal(add_months(date.fromisoformat(start).toordinal(), months)).isoformat() == end


def test_an_omitted_number_is_not_zero():
    answer = cart_answer(cart_law(f"{LIGHT}always size is width + height"), width=1)
    assert (answer.status, answer.values) == ("applies", {})
    assert [(point.id, point.needs) for point in answer.open_points] == [("size", ["height"])]


@pytest.mark.parametrize(
    ("facts", "status", "missing"),
    [
        ({}, "undetermined", ["load", "covered"]),
        ({"load": 3}, "undetermined", ["covered"]),
        ({"load": 4}, "gap", []),
        ({"load": 3, "covered": True}, "applies", []),
    ],
)
def test_an_unanswered_condition_is_neither_met_nor_failed(facts, status, missing):
    answer = cart_answer(
        cart_law('provision art-1 "A."\n  when covered and load is at most 3 then standard is light'), **facts
    )
    assert (answer.status, answer.missing) == (status, missing)


def test_a_fact_that_cannot_matter_is_not_asked_for():
    law = cart_law(
        'provision art-1 "A."\n  when (covered and load is at most 3) or (not covered and '
        "load is at most 3) then standard is light"
    )
    assert cart_answer(law).missing == ["load"]
    assert cart_answer(law, load=2).provision == "art-1"


RIVALS = """
provision art-1 "General."
  always standard is light
provision art-2 "For loads."
  when load is more than 10 then standard is heavy despite art-1
provision art-3 "For wide carts."
  when width is more than 2 m then standard is heavy despite art-1
provision art-4 "For covered carts."
  when covered then standard is light despite art-2
"""


def test_an_exception_prevails_and_so_does_an_exception_to_it():
    law = cart_law(RIVALS)
    assert cart_answer(law, load=11, width=1, covered=False).provision == "art-2"
    assert cart_answer(law, load=11, width=1, covered=True).provision == "art-4"


def test_two_exceptions_that_agree_are_no_clash():
    assert cart_answer(cart_law(RIVALS), load=11, width=3, covered=False).standard == "heavy"


def test_a_clash_names_the_two_rules_that_clash():
    with pytest.raises(RuleError, match=r"Article 3 at carts.rules:8, and Article 4 at carts.rules:10"):
        cart_answer(cart_law(RIVALS), load=11, width=3, covered=True)


def test_a_formula_with_no_result_names_its_place():
    with pytest.raises(RuleError, match=r"carts.rules:4: '/' has no result"):
        cart_answer(cart_law(f"{LIGHT}always ratio is 1 / load"), load=0)
