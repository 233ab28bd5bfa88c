import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter

import rorolex
from rorolex.results.published import Answer, Timeline, WhatIf
from rorolex.web import models
from support import DIRECTIVE, EXAMPLES, FERRY, TODAY


def errors(response):
    assert response.status_code == 422, response.text
    return {error["fact"]: error["cause"] for error in response.json()["errors"]}


def test_assess_gives_what_the_library_gives(client):
    answer = client.post("/api/v1/assess", json={"ship": FERRY, "on": TODAY, "readings": {}}).json()
    assert answer["instruments"][DIRECTIVE]["provision"] == "art-6-2"
    assert answer == rorolex.assess(FERRY, TODAY).to_dict()


@pytest.mark.parametrize(
    ("route", "body", "model"),
    [
        ("assess", {"ship": FERRY}, Answer),
        ("timeline", {"ship": FERRY}, Timeline),
        ("what-if", {"ship": FERRY}, WhatIf),
        ("fleet", {"ships": [FERRY, {"passengers": -1}]}, models.FleetResult),
    ],
)
def test_each_result_has_the_shape_that_is_published(client, route, body, model):
    response = client.post(f"/api/v1/{route}", json=body)
    assert response.status_code == 200
    TypeAdapter(model).validate_json(response.content)


def test_a_timeline_gives_every_field_that_is_promised(client):
    schemas = client.get("/api/v1/openapi.json").json()["components"]["schemas"]
    period = client.post("/api/v1/timeline", json={"ship": FERRY}).json()["periods"][-1]
    assert period.keys() == schemas["Period"]["properties"].keys()
    assert period["instruments"][DIRECTIVE].keys() == schemas["InstrumentAnswer"]["properties"].keys()


def test_what_if_finds_the_threshold_of_persons(client):
    changes = client.post("/api/v1/what-if", json={"ship": FERRY, "on": TODAY}).json()["changes"]
    assert ("persons", 1351) in [(change["fact"], change["value"]) for change in changes]


def test_a_refusal_names_every_fact_and_cause(client):
    found = errors(client.post("/api/v1/assess", json={"ship": {"pasengers": 1, "keel_laid": "2025-02-30"}, "on": "x"}))
    assert set(found) == {"pasengers", "keel_laid", "on"}
    assert "passengers" in found["pasengers"]


@pytest.mark.parametrize(
    ("body", "fact"),
    [
        (b'{"ship": {"flag": "DK", "flag": "SE"}}', "flag"),
        (b'{"ship": {"passengers": Infinity}}', "passengers"),
        (b'{"ship": {"passengers": 1e999}}', "passengers"),
        (b'{"ship": {"passengers": true}}', "passengers"),
        (b'{"ship": {"\\ud800": 1}}', None),
        (b'{"ship": {}, "when": 1}', "when"),
        (b'{"ship": {}, "on": 0}', "on"),
        (b'{"ship": []}', "ship"),
        (b"{}", "ship"),
        (b"[]", "body"),
        (b"", "body"),
        (b"\xff\xfe\xfd", "body"),
        (b"[" * 50_000, "body"),
        (b" " * 200_000, "body"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_a_bad_body_is_refused(client, body, fact):
    found = errors(client.post("/api/v1/assess", content=body))
    assert fact in found or (fact is None and found)


def test_a_fleet_is_answered_from_a_list_or_a_file(client):
    results = client.post("/api/v1/fleet", json={"ships": [FERRY, {"passengers": -1}], "on": TODAY}).json()["results"]
    assert results[0]["instruments"][DIRECTIVE]["provision"] == "art-6-2"
    assert (results[1]["row"], results[1]["errors"][0]["fact"]) == (2, "passengers")
    sheet = {"file": ("fleet.csv", (EXAMPLES / "fleet.csv").read_bytes())}
    audit = client.post("/api/v1/fleet", files=sheet, data={"on": TODAY, "columns": '{"Pax": "ignore"}'}).json()
    assert (len(audit["results"]), audit["columns"]["Flag"], audit["columns"]["Pax"]) == (8, "flag", None)


def test_provisions_follow_the_day(client):
    def identifiers(on):
        return {
            provision["id"]
            for provision in client.get("/api/v1/provisions", params={"instrument": DIRECTIVE, "on": on}).json()
        }

    assert "art-6-6" in identifiers("2024-12-05") - identifiers("2024-12-04")
    assert client.get("/api/v1/provisions/art-6-2", params={"on": TODAY}).json()[0]["citation"] == "Article 6(2)"
    assert errors(client.get("/api/v1/provisions/art-99"))


def test_the_description_holds_the_facts_of_the_rules(client, law):
    description = client.get("/api/v1/openapi.json").json()
    schemas = description["components"]["schemas"]
    assert list(schemas["Ship"]["properties"]) == list(law.vocabulary.facts)
    assert [fact["name"] for fact in client.get("/api/v1/facts").json()["facts"]] == list(law.vocabulary.facts)
    named = {part.split('"')[0] for part in json.dumps(description).split('"$ref": "#/components/schemas/')[1:]}
    assert {"Ship", "Answer", "Refusal"} <= named <= set(schemas)


VALUES = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.text(st.characters(exclude_categories=()), max_size=12),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=4,
)
SHIPS = st.dictionaries(st.sampled_from([*FERRY, "name", "imo", "wave_heights", "option", "x"]), VALUES, max_size=3)
KEYS = ["on", "readings", "topic", "columns", "facts", "encoding", "sheet", "date_order"]


@pytest.mark.fuzzing
@settings(max_examples=120)
@given(SHIPS, st.dictionaries(st.sampled_from(KEYS), VALUES, max_size=1))
def test_no_input_causes_a_server_error(client, ship, rest):
    for route, body in (("assess", {"ship": FERRY | ship}), ("fleet", {"ships": [FERRY | ship]})):
        assert client.post(f"/api/v1/{route}", content=json.dumps(body | rest)).status_code in (200, 422)


def test_query_gives_what_the_library_gives(client):
    answer = client.get("/api/v1/query", params={"role": "master", "country": "Germany", "on": TODAY}).json()
    assert answer["results"][0]["provision"] == "sec-13-2"
    assert answer == rorolex.query(on=TODAY, role="master", country="Germany").to_dict()
    assert "Did you mean 'master'?" in errors(client.get("/api/v1/query?role=mastr"))["role"]


def test_the_query_page_links_each_provision_and_keeps_words_as_text(client):
    page = client.get("/query", params={"words": "penalty Denmark <b>", "country": "", "role": "", "on": ""}).text
    assert "up to one year in prison" in page and "#sec-3-1" in page and "<b>" not in page
    assert client.get("/query?words=penalty&save=docx").content.startswith(b"PK")
    assert "as in 2027..2035" in client.get("/query?due=soon").text
    assert "--all" not in page and "--repealed" not in page
