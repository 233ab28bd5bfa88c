"""An assessment is a finished value, and every format gives the same result."""

import csv
import dataclasses
import io
import json

import openpyxl
import pytest

import rorolex
from rorolex.answers.assess import assess
from rorolex.answers.decision_cache import cache_of
from rorolex.reports.memo import write_memo
from rorolex.reports.terminal.answer import answer_text
from rorolex.results.result import Detail
from rorolex.wording.publishing import answer_of
from support import DIRECTIVE, EXAMPLES, FERRY, TODAY, question, record, run, words

# The two provisions agree on the usual reading, and disagree on the other.
CLASHING = """instrument xx
reading xx_reach "Does the order reach small ships?"
  usually narrow "it reaches only large ships"
  or wide "it reaches every ship"
  because "The text can be read either way."
provision art-1 "Every ship meets SOLAS 90."
  always the instrument applies
  always standard is solas_90
provision art-2 "On the wide reading every ship meets SOLAS 2020."
  when reading xx_reach is wide
  then standard is solas_2020
"""


def test_wording_an_assessment_evaluates_nothing(law):
    cache_of(law).__init__()
    assessment = assess(question(law, TODAY, **FERRY), Detail.OUTLOOK, all_laws=True)
    cache_of(law).__init__()
    answer_text(assessment, explain=True), answer_of(assessment), write_memo(assessment, "docx")
    assert cache_of(law).size == 0
    with pytest.raises(dataclasses.FrozenInstanceError):
        assessment.results[0].standard = "solas_90"


def test_each_detail_gives_the_same_verdicts_with_or_without_the_other_laws(law):
    asked = question(law, TODAY, **FERRY | {"persons": None})
    found = [assess(asked, detail, all_laws=every).results for detail in Detail for every in (False, True)]
    verdicts = {tuple((result.instrument.id, result.status, result.verdict) for result in side) for side in found}
    assert len(verdicts) == 1
    assert not any(result.conclusions for result in found[0])


@pytest.mark.slow
def test_rules_that_clash_on_another_reading_are_named_in_every_format(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "xx.rules").write_text(CLASHING)
    (tmp_path / "rules" / "xx.toml").write_text(record())
    (ships := tmp_path / "ships.jsonl").write_text(json.dumps(FERRY))
    options = ("--rules", tmp_path / "rules", "--on", TODAY)
    for form in ("text", "csv", "jsonl", "html"):
        result = run("fleet", ships, *options, "--format", form)
        assert (result.exit_code, "xx_reach=wide" in words(result.stdout)) == (0, True), form
    run("fleet", ships, *options, "-o", tmp_path / "audit.xlsx")
    row = " ".join(map(str, list(openpyxl.load_workbook(tmp_path / "audit.xlsx")["Ships"].values)[1]))
    assert ("Needs attention" in row, "xx_reach=wide" in row) == (True, True)
    assert "xx_reach=wide" in words(run("assess", EXAMPLES / "new-ferry.yaml", *options).stdout)


def test_verdicts_alone_agree_with_the_whole_answers():
    whole, brief = (rorolex.fleet(EXAMPLES / "fleet.csv", TODAY, detail=detail) for detail in ("reasons", "verdicts"))
    for full, short in zip(whole.results(traced=False), brief.results(), strict=True):
        answers, verdicts = full.to_dict()["instruments"], short.to_dict()["instruments"]
        assert DIRECTIVE in verdicts and len(verdicts) < len(answers) / 2
        assert all(verdict.items() <= answers[name].items() for name, verdict in verdicts.items())


def test_verdicts_alone_are_one_line_for_each_law_that_concerns_a_row(tmp_path):
    (ships := tmp_path / "ships.jsonl").write_text(json.dumps(FERRY | {"name": "=1+1", "flag": "MT", "route": "MT-TN"}))
    options = ("fleet", ships, "--on", TODAY, "--detail", "verdicts")
    first, *_ = csv.DictReader(io.StringIO(run(*options, "--format", "csv").stdout))
    assert (first["Ship"], first["Status"], first["Provision"]) == ("'=1+1", "Applies", "Article 6(2)")
    run(*options, "-o", tmp_path / "verdicts.xlsx")
    assert (
        "Annex I Section A or Annex I Section B"
        in list(openpyxl.load_workbook(tmp_path / "verdicts.xlsx").active.values)[1]
    )
    assert all("Article 6(2)" in run(*options, "--format", form).stdout for form in ("text", "html"))
