import shutil

import pytest

from support import DIRECTIVE, EXAMPLES, TODAY, record, run, run_json, words


def shown(*arguments):
    return run_json("show", *arguments)["provisions"]


def test_one_id_names_a_different_rule_in_each_version():
    assert "1,350 persons" in shown("art-6-2", "--on", TODAY)[0]["summary"]
    assert "1.5 m" in shown("Article 6(2)", "--on", "2024-12-04")[0]["summary"]


def test_show_gives_the_rule_its_address_and_its_history():
    text = words(run("show", "art-6-2", "--on", TODAY, "--code").stdout)
    for part in (
        "If the ship is a new ship",
        "eli/dir/2023/946",
        "Replaced by Directive (EU) 2023/946",
        "when the ship is new_ship",
    ):
        assert part in text


def test_a_repealed_provision_says_so():
    (view,) = shown("art-7-1", "--on", TODAY)
    assert "does not govern on 20 December 2026" in view["note"]
    assert view["history"][-1]["change"] == "repealed"


def test_an_article_stands_for_its_paragraphs():
    assert [view["id"] for view in shown("stockholm-1996:art-6")] == ["art-6-1", "art-6-2", "art-6-3"]


@pytest.mark.parametrize(
    ("provision", "acts"),
    [
        ("art-10", [DIRECTIVE, "eu-2008-1137", "eu-2019-1243"]),
        ("art-10a-2", ["eu-2019-1243"]),
        ("art-11", [DIRECTIVE, "eu-2008-1137", "eu-2019-1243"]),
    ],
)
def test_the_procedural_amendments_are_in_the_history(provision, acts):
    assert [event["by"] for event in shown(provision)[0]["history"]] == acts


def test_show_lists_dependencies_and_transpositions():
    (view,) = shown("art-2-a", "--on", "2015-01-01")
    assert "art-3-1" in [link["provision"] for link in view["needed_by"]]
    assert ("gi-2006-022", "reg-2-ro-ro-passenger-ship") in [
        (link["instrument"], link["provision"]) for link in view["transposed_by"]
    ]
    assert "art-2-a" in [link["provision"] for link in shown("art-3-1")[0]["depends_on"]]


def test_an_unknown_provision_gets_a_suggestion():
    result = run("show", "art-6-22")
    assert result.exit_code == 2
    assert "Did you mean 'art-6-2'?" in result.stderr


def test_the_register_gives_every_provision_a_treatment_and_its_own_summary(home):
    register = run_json("coverage")
    entries = [
        entry for entry in register["provisions"] if entry["instrument"] == DIRECTIVE and "2023" in entry["versions"]
    ]
    assert {entry["treatment"] for entry in entries} == {"encoded", "reported", "guidance", "no_effect", "not_held"}
    assert len({entry["summary"] for entry in entries}) == len(entries)
    assert all(entry["reason"] for entry in register["provisions"] if entry["treatment"] in ("no_effect", "not_held"))
    assert set(register["totals"]["link"]) == {"not_attached", "not_held"}
    assert "Totals" in run("coverage").stdout


@pytest.mark.slow
def test_check_reports_a_record_whose_rule_file_is_misnamed(tmp_path, home):
    shutil.copytree(EXAMPLES / "new-country", tmp_path / "own")
    (file,) = (path for path in (tmp_path / "own").glob("*.rules") if path.read_text().startswith("amendment"))
    file.rename(file.with_suffix(".rule"))
    result = run("check", "--rules", tmp_path / "own")
    assert (result.exit_code, "mt-draft-2028.toml: no rule file" in result.output) == (1, True)


@pytest.mark.slow
def test_check_reports_a_failing_example_at_its_place(tmp_path, home):
    (tmp_path / "own.toml").write_text(record())
    (tmp_path / "own.rules").write_text(
        'instrument own\nprovision art-1 "All ships."\n  always the instrument applies also standard is solas_90\n'
        '  example "wrong"\n    expect standard annex_i, no duty cary_certificate\n'
    )
    result = run("check", "--rules", tmp_path)
    assert result.exit_code == 1
    assert "own.rules:5:12: The example “wrong” expects standard annex_i, but the standard is solas_90" in result.stderr
    assert "so this cannot fail. Did you mean 'carry_certificate'?" in result.stderr


def test_rules_that_do_not_load_fail_check_and_are_refused_elsewhere(tmp_path):
    (tmp_path / "own.rules").write_text("provison art-1")
    assert [run(*command, "--rules", tmp_path).exit_code for command in (["check"], ["assess", "--flag", "DK"])] == [
        1,
        2,
    ]
