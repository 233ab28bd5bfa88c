import sys

import pytest

from legal_cases import faults
from support import ROOT, cart_law, record

sys.path.insert(0, str(ROOT / "tools"))

from mutation.mutants import mutants_of
from mutation.report import Report, read_explanations
from mutation.trial import Trial

RULES = """
provision art-1 "Carts are light."
  always standard is light
provision art-2 "Loaded carts that are covered are heavy."
  define loaded "loaded" as load is more than 10
  when the ship is loaded and covered
  then standard is heavy
  despite art-1
"""
COPY = {
    "copy_rules": 'instrument copy\nreuse carts version "1"\n  all art as art\n',
    "copy_toml": record(),
}


def case(provision, load, covered="yes", instrument="carts", on="2020-01-01"):
    phrase = f"provision {provision}" if provision else "status not_in_force"
    return {"name": "A cart", "on": on, "ship": {"load": load, "covered": covered}, "expect": {instrument: [phrase]}}


THOROUGH = [
    case("art-1", "10"),
    case("art-2", "11"),
    case("art-1", "11", "no", on="2000-01-01"),
    case(None, "11", on="1999-12-31"),
]


def report_on(law, cases, explanations=None):
    trial = Trial(law, cases, faults)
    assert trial.failing() == []
    report = Report([(mutant, trial.outcome(mutant)) for mutant in mutants_of(law)], explanations or {})
    assert trial.failing() == [], "the law itself was changed"
    return report


def changes(report, outcome):
    return {mutant.change for mutant in report.having(outcome)}


@pytest.fixture(scope="module")
def carts():
    return cart_law(RULES)


def test_thorough_cases_catch_every_mutant(carts):
    report = report_on(carts, THOROUGH)
    assert report.passed
    assert "Caught 10/10 mutants: 100.00 % (98 % required)." in report.lines()
    assert {"standard: drop despite art-1", "standard: drop 'covered'"} < changes(report, "caught")


def test_a_missing_case_leaves_survivors_that_are_reported_with_their_lines(carts):
    report = report_on(carts, THOROUGH[1:])
    assert not report.passed
    assert changes(report, "survived") == {
        "loaded: 'load is more than 10': 10 to 9",
        "loaded: 'load is more than 10': to at least",
        "standard: drop 'loaded'",
    }
    assert "carts.rules:6: [carts art-2] loaded: 'load is more than 10': 10 to 9\n    UNEXPLAINED" in "\n".join(
        report.lines()
    )


def test_a_change_that_does_not_load_is_not_counted(carts):
    report = report_on(carts, [])
    # They leave a term undefined, an exception to nothing, and a provision that says nothing.
    assert changes(report, "does not load") == {f"{rule}: drop the rule" for rule in ("loaded", "standard", "scope")}
    assert report.score() == (0, 10)


def test_a_reused_rule_is_one_mutant_that_a_case_on_either_instrument_catches():
    report = report_on(cart_law(RULES, **COPY), [case("art-1", "10", instrument="copy"), case("art-2", "11")])
    moved = [(mutant.change[-8:], outcome) for mutant, outcome in report.outcomes if "': 10 to" in mutant.change]
    assert moved == [(" 10 to 9", "caught"), ("10 to 11", "caught")]


def test_the_edge_of_a_table_moves_in_both_its_rows():
    law = cart_law('provision art-1 "Sizes."\n  always size is by load\n  | less than 5 | 1 m\n  | at least 5 | 2 m')
    cases = [case("", load) | {"expect": {"carts": [f"size {size}"]}} for load, size in (("4", "1 m"), ("5", "2 m"))]
    edges = [outcome for mutant, outcome in report_on(law, cases).outcomes if "edge" in mutant.change]
    assert edges == ["caught"] * 3


def test_an_explained_survivor_still_counts_and_a_stale_explanation_is_reported(carts, tmp_path):
    path = tmp_path / "survivors.toml"
    path.write_text(
        '[[survivor]]\nbecause = "No carts then."\n'
        'changes."carts" = ["in_force: 2000-01-01 to 1999-12-31", "in_force: 2000-01-01 to 2000-01-02"]'
    )
    report = report_on(carts, THOROUGH[:-1], read_explanations(path))
    assert (report.score(), report.unexplained, report.passed) == ((9, 10), [], False)
    assert report.stale == [("carts", "in_force: 2000-01-01 to 2000-01-02")]


def test_a_case_that_fails_without_any_mutant_is_named(carts):
    assert (
        Trial(carts, [case("art-2", "10")], faults).failing()[0].startswith("A cart: carts: expected provision art-2")
    )
