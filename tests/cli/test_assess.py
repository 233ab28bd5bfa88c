import os
import pty
import subprocess
import sys

import pytest

from support import DIRECTIVE, EXAMPLES, TODAY, run, run_json, words

NEW_FERRY = EXAMPLES / "new-ferry.yaml"
FILES = {
    "ship.yaml": "flag: NO\nroute: [NO, DK]\npassengers: 900\nkeel_laid: "
    "2025\npersons: 1.350\nresidual_freeboard: 1.10\n",
    "ship.json": '{"flag": "NO", "route": ["NO", "DK"], "passengers": 900, "keel_laid": 2025, '
    '"persons": 1350, "residual_freeboard": 1.1}',
    "ship.toml": 'flag = "NO"\nroute = ["NO", "DK"]\npassengers = 900\nkeel_laid = '
    "2025\npersons = 1350\nresidual_freeboard = 1.1\n",
}
SHIP = {
    "flag": "NO",
    "route": ["NO", "DK"],
    "passengers": 900,
    "keel_laid": "2025",
    "persons": 1350,
    "residual_freeboard": 1.1,
}
BOMB = "a: &a [x, x]\n" + "".join(
    f"{b}: &{b} [{', '.join([f'*{a}'] * 9)}]\n" for a, b in zip("abcdefghijk", "bcdefghijkl", strict=True)
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", FILES)
def test_a_ship_file_is_read_in_each_format(tmp_path, name, encoding):
    (tmp_path / name).write_text(FILES[name], encoding, newline="\r\n")
    answer = run_json("assess", tmp_path / name, "--on", TODAY)
    assert answer["ship"] == SHIP
    assert answer["instruments"][DIRECTIVE]["provision"] == "art-6-2"


def test_flags_give_facts_and_prevail_over_the_file():
    ship = run_json(
        "assess",
        "--high-speed-craft",
        NEW_FERRY,
        "--persons=1400",
        "--residual-freeboard",
        "-0.2",
        "--no-regular-service",
    )["ship"]
    assert [
        ship[name] for name in ("persons", "residual_freeboard", "high_speed_craft", "regular_service", "flag")
    ] == [1400, -0.2, True, False, "DK"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("s.yaml", "persons: 1\npersons: 2\n", "persons: is given more than once"),
        ("s.yaml", "passengers: 1\npax: 2\n", "passengers: is given more than once (again as 'pax')"),
        ("s.json", '{"persons": 1, "persons": 2}', "persons: is given more than once"),
        ("s.toml", "persons = 1\npersons = 2\n", "'persons = 2' gives a key more than once"),
        ("s.yaml", "flag: [DK\n", "is not valid YAML"),
        ("s.yaml", "- DK\n", "one fact on each line"),
        ("s.yaml", "flag: DK\n---\nflag: SE\n", "more than one document"),
        ("s.yaml", "flag: {a: b}\n", "flag: this is nested too deeply"),
        ("s.yaml", "name: !!python/object:os.system x\n", "has no place in a ship file"),
        ("s.yaml", BOMB + "route: *l\n", "route: this is nested too deeply"),
        ("s.yaml", "route: &a [*a]\n", "route: this is nested too deeply"),
        ("s.yaml", "route: " + "[" * 5000, "nested too deeply"),
        ("s.json", "[" * 50_000, "nested too deeply"),
        ("s.toml", "a = " + "[" * 50_000, "nested too deeply"),
        ("s.json", '{"persons": 1e999999}', "persons:"),
        ("s.json", " " * 200_000, "too large"),
        ("s.csv", "flag\nDK\n", "use 'rorolex fleet'"),
    ],
    ids=lambda value: value[:40],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, name, content, message):
    (tmp_path / name).write_text(content)
    result = run("assess", tmp_path / name)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_bad_flags_are_all_reported():
    result = run("assess", "--persns", "5", "--flag", "DK", "--flag", "SE", "--on", "2026-02-30", "--route")
    assert result.exit_code == 2
    for message in (
        "Did you mean '--persons'?",
        "flag: is given more than once",
        "no such date",
        "--route needs a value",
    ):
        assert message in result.stderr


def test_with_no_facts_it_shows_how_to_begin():
    result = run("assess")
    assert result.exit_code == 0
    assert "rorolex assess --flag DK" in result.stdout


def test_the_help_has_the_usual_facts_and_another_command_has_them_all():
    text, every = run("assess", "--help").stdout, run("facts").stdout
    assert all(part in text for part in ("Examples:", "--keel-laid", "--built", "model-test", "rorolex facts"))
    assert all(part in every and part not in text for part in ("--a-amax", "--basin-width", "hsc_exemption"))


def test_the_verdict_fits_one_screen_and_shows_labels_instead_of_ids():
    text = run("assess", NEW_FERRY, "--on", TODAY).stdout
    assert len(text.partition("\nFigures")[0].splitlines()) <= 24
    assert "Section A or Annex I Section B (Article 6(2))" in words(text)
    assert "_" not in text
    assert "Ruled out" not in text
    assert "Ruled out: A new ship for more than 1,350 persons" in run("assess", NEW_FERRY, "--all-laws").stdout


def test_a_gap_names_the_nearest_paragraphs_and_picks_none():
    text = words(
        run(
            "assess", NEW_FERRY, "--keel-laid", "2020", "--entered-eu-service", "2025-01-15", "--previously-certified"
        ).stdout
    )
    assert all(
        part in text
        for part in (
            "GAP IN THE LAW",
            "6(4) and 6(5) do not apply",
            "Article 6(6) does not apply",
            "hole in the law itself",
        )
    )


def test_a_name_cannot_steer_the_terminal():
    assert "\x1b" not in run("assess", "--name", "A\x1b]0;x\x07B", "--flag", "DK").stdout


def test_colour_on_a_terminal_and_none_in_a_pipe():
    command = [sys.executable, "-m", "rorolex", "assess", NEW_FERRY]
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
    assert b"\x1b[" not in subprocess.run(command, capture_output=True, env=environment, check=True).stdout
    reader, writer = pty.openpty()
    with subprocess.Popen(command, stdout=writer, env=environment):
        assert b"\x1b[" in os.read(reader, 200)
    os.close(reader)
    os.close(writer)


def test_a_guessed_code_page_is_said(tmp_path):
    (tmp_path / "s.yaml").write_text("name:\u00a0Ærø\nflag: DK\n", "cp1252")
    answer = run_json("assess", tmp_path / "s.yaml")
    assert answer["ship"]["name"] == "Ærø"
    assert "read as cp1252" in answer["notices"][0]["text"]
