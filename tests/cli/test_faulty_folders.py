"""A folder of rules that loads, but that `check` would fault, is not used in silence."""

import shutil

import pytest

from support import EXAMPLES, TODAY, run

SHIP = ("--flag", "MT", "--route", "MT-IT", "--passengers", "800", "--on", TODAY)
RECORD = """title = "Invented order"
short_title = "Invented order"
address = "https://example.org/order"
jurisdiction = "MT"
version = "made"
in_force = 2026-01-01
checked_to = 2026-12-20

[citations]
art = "Article {}"
"""
RULES = """instrument xx

provision art-1 "Scope."
  when flag is MT and passengers is more than 500
  then the instrument applies
  also standard is solas_90

  example "a large ship"
    given flag MT, route MT-IT, GIVEN
    expect standard solas_90
"""


@pytest.fixture
def folder(tmp_path):
    def write(given):
        (tmp_path / "xx.toml").write_text(RECORD)
        (tmp_path / "xx.rules").write_text(RULES.replace("GIVEN", given))
        return tmp_path

    return write


def test_a_sound_folder_earns_no_warning(folder, caplog):
    assert (run("assess", "--rules", folder("passengers 800"), *SHIP).exit_code, caplog.text) == (0, "")


@pytest.mark.slow
def test_a_misnamed_rule_file_is_warned_of(folder, caplog):
    path = folder("passengers 800")
    shutil.copy(path / "xx.toml", path / "yy.toml")
    (path / "yy.rules.txt").write_text("instrument yy\n")
    assert run("assess", "--rules", path, *SHIP).exit_code == 0
    assert "yy.toml: no rule file begins with this record's id" in caplog.text


@pytest.mark.slow
def test_an_example_that_fails_is_warned_of(folder, caplog):
    assert run("fleet", EXAMPLES / "fleet.csv", "--rules", folder("passengers 400")).exit_code == 0
    assert "The example “a large ship” expects standard" in caplog.text


@pytest.mark.slow
def test_check_warns_of_a_fact_that_an_example_gives_twice(folder):
    result = run("check", "--rules", folder("passengers 400, passengers 800"))
    assert (result.exit_code, "gives 'passengers' more than once" in result.stderr) == (0, True)


DIVISION = """
fact boats "Boats": count
  asks "How many boats are there?"
  from 0 to 50

figure load "Passengers for each boat": number

provision art-2 "The load of a boat."
  always load is passengers / boats

provision art-3 "The load of a spare boat."
  when boats is more than 0
  then spare_load is 100 / boats

figure spare_load "Passengers for each spare boat": number
"""


@pytest.mark.slow
def test_check_warns_of_a_divisor_that_can_be_zero_unless_the_rule_tests_it(folder):
    path = folder("passengers 800")
    (path / "xx.rules").write_text((path / "xx.rules").read_text() + DIVISION)
    result = run("check", "--rules", path)
    assert (result.exit_code, result.stderr.count("'boats' can be 0")) == (0, 1)


def test_the_option_counts_before_a_subcommand(tmp_path):
    result = run("sources", "--rules", tmp_path / "nowhere", "add", EXAMPLES / "fleet.csv")
    assert "nowhere: this is not a folder" in result.stderr
