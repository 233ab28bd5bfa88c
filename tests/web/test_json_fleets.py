"""Every object of a JSON list or a JSON Lines file is a ship: the guesses that are made for sheets do not apply."""

import json

import pytest

from support import TODAY, run

FLEETS = {
    "alike": [{"route": ["DK", "DE"]}] * 3,
    "named like totals": [{"name": "Total"}, {"name": "A"}, {"name": "Sum", "passengers": 5}],
    "named like remarks": [{"name": "A", "flag": "DK"}, {"name": "Our Lady of the Seven Seas"}, {"name": "Note"}],
    "named like units": [{"name": "(cm)"}, {"name": "A"}],
    "named like headings": [{"name": "name"}, {"name": "name"}],
    "more facts in its values than in its keys": [{"name": "Flag", "owner": "Passengers"}, {"name": "A"}],
    "empty": [{}, {}],
    "blank": [{"name": ""}, {"name": None}, {"name": " "}, {"flag": "DK"}],
    "no known key": [{"colour": "red"}],
}
each_fleet = pytest.mark.parametrize("ships", FLEETS.values(), ids=FLEETS)


def posted(client, ships):
    return client.post("/api/v1/fleet", json={"ships": ships, "on": TODAY}).json()["results"]


def from_file(path, text):
    path.write_text(text, newline="")
    return [json.loads(line) for line in run("fleet", path, "--on", TODAY, "--format", "jsonl").stdout.splitlines()]


@pytest.mark.slow
@each_fleet
def test_each_object_of_a_list_is_answered(client, ships):
    assert [(result["row"], result["ship"].get("name")) for result in posted(client, ships)] == [
        (row, (ship.get("name") or "").strip() or None) for row, ship in enumerate(ships, 1)
    ]


@pytest.mark.slow
@each_fleet
@pytest.mark.parametrize("name", ["fleet.jsonl", "fleet.txt"])
def test_a_file_is_answered_like_a_list(client, tmp_path, ships, name):
    assert from_file(tmp_path / name, "\n".join(map(json.dumps, ships))) == posted(client, ships)


def test_each_bad_item_is_refused_once(client):
    results = posted(client, [None, {"flag": "flag"}, [], "Total", {}])
    assert [len(result.get("errors", [])) for result in results] == [1, 1, 1, 1, 0]


@pytest.mark.parametrize("form", ["txt", "csv", "html", "xlsx"])
def test_ships_without_a_single_key_can_be_reported(tmp_path, form):
    (tmp_path / "fleet.jsonl").write_text("{}\n{}\n")
    assert run("fleet", tmp_path / "fleet.jsonl", "-o", tmp_path / f"audit.{form}").exit_code == 0


def test_a_list_inside_the_list_is_one_bad_item(client):
    assert ["errors" in result for result in posted(client, [[{"name": "A"}, {"name": "B"}]])] == [True]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("fleet.jsonl", '{"name": "A"}\r{"name": "B"}\r'),
        ("fleet.jsonl", '```json\n{"name": "A"}\n{"name": "B"}\n```\n'),
        ("fleet.jsonl", '# Our fleet\n{"name": "A"}\n  // sold\n{"name": "B"}\n'),
        ("fleet.jsonl", '[\r\n  {"name": "A"},\r\n  {"name": "B"}\r\n]\r\n'),
        ("fleet.json", '[{"name": "A"}, {"name": "B"}]'),
    ],
)
def test_json_is_read_however_it_was_saved(tmp_path, name, text):
    assert [result["ship"] for result in from_file(tmp_path / name, text)] == [{"name": "A"}, {"name": "B"}]


@pytest.mark.parametrize(
    ("text", "message"), [("\n", "holds no ships"), ('[\n{"name": "A"}\n{}]', "line 3, column 1 is not valid JSON")]
)
def test_an_empty_file_or_a_broken_list_is_refused_whole(tmp_path, text, message):
    (tmp_path / "fleet.jsonl").write_text(text)
    result = run("fleet", tmp_path / "fleet.jsonl")
    assert result.exit_code == 2
    assert message in result.stderr


def test_a_deeply_nested_value_is_refused_with_its_row(tmp_path):
    bad, good = from_file(tmp_path / "fleet.jsonl", '{"name": ' + "[" * 600 + "1" + "]" * 600 + "}\n{}")
    assert "nested too deeply" in bad["errors"][0]["cause"]
    assert "errors" not in good
