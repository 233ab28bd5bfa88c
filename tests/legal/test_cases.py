import subprocess
import sys
from pathlib import Path

import pytest

import rorolex
from legal_cases import OVERALL, faults, load_cases
from rorolex.audit.expectations import read_expectation

CASES = list(load_cases())


@pytest.mark.parametrize("case", CASES, ids=[f"{case['file']}: {case['name']}" for case in CASES])
def test_legal_case(case, law):
    assert list(faults(case, law)) == []


def test_every_case_names_a_provision_and_only_conclusions_that_exist(law):
    versions = [version for instrument in law.instruments.values() for version in instrument.versions]
    known = {target.name for version in versions for target in version.logic.rules}
    known.add("later_text_in_force")  # it comes from the records, not from a rule
    for case in CASES:
        if list(case["expect"]) == [OVERALL]:
            continue  # it is about no instrument, so there is no provision to name
        phrases = [phrase for expected in case["expect"].values() for phrase in expected]
        assert {
            expectation.name
            for expectation in map(read_expectation, phrases)
            if expectation.absent and expectation.name
        } <= known, case["name"]
        anchors = (
            "provision ",
            "because ",
            "formula of ",
            "missing ",
            "status not_in_force",
            "status gap",
            "notice not_yet_in_service",
        )
        assert any(phrase.startswith(anchors) or " under " in phrase for phrase in phrases), case["name"]


def test_the_examples_beside_the_rules_hold():
    report = rorolex.check()
    assert report.faults == []
    assert report.examples > 50


@pytest.mark.slow
def test_the_acceptance_cases_pass_through_the_installed_command(shared, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=":")
    run = subprocess.run([sys.executable, shared / "checks" / "cases"], capture_output=True, text=True)
    assert run.returncode == 0, run.stdout


@pytest.mark.slow
def test_no_file_repeats_a_legal_text(shared):
    root = Path(__file__).parents[2]
    run = subprocess.run([sys.executable, shared / "checks" / "own-words"], capture_output=True, text=True, cwd=root)
    assert run.returncode == 0, run.stdout + run.stderr
