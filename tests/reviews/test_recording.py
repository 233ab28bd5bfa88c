"""Recording reviews by each way in, and what answers then say."""

import io
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import openpyxl
import pytest
from fastapi.testclient import TestClient

import rorolex
from rorolex.common.formats import long_date
from rorolex.web.application import create_app
from support import DIRECTIVE, EXAMPLES, FERRY, TODAY, run, run_json, words

SHIP = EXAMPLES / "new-ferry.yaml"


@pytest.fixture
def client(law, home):
    return TestClient(create_app(law), base_url="http://127.0.0.1")


def states(instrument=DIRECTIVE):
    return {part.id: part.review for part in rorolex.list_reviews(instrument).provisions if part.review != "none"}


def objections(ship=FERRY):
    return [notice.text for notice in rorolex.assess(ship, TODAY).notices if notice.id == "objection"]


def test_nothing_is_reviewed_at_first_and_what_decides_comes_first(home):
    listed = run_json("review", "list", "dk-2024-1077")["provisions"]
    order = [provision["id"] for provision in listed]
    assert {provision["review"] for provision in listed} == {"none"}
    assert order.index("sec-1") < order.index("art-6-2") < order.index("sec-3-1") < order.index("preamble")
    assert "eview" not in run("assess", SHIP).output


def test_an_objection_stands_until_its_own_reviewer_withdraws_it_and_earlier_reviews_are_kept(home):
    name = f"{DIRECTIVE}:art-6-2"
    assert rorolex.sign_review(name, "First").review == "agreed"
    assert rorolex.sign_review(name, "First", "Wrong.").review == "objected"
    assert rorolex.sign_review(name, "Second").review == "objected"
    last = rorolex.sign_review(name, "first")
    assert (last.review, [review.review for review in last.earlier]) == ("agreed", ["agreed", "objected"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["art-6-2", "--by", "A"], "needs an instrument"),
        (["dk-2024-1077:sec-3", "--by", "A"], "reviewed in parts: sec-3-1"),
        ([f"{DIRECTIVE}:art-7-1", "--by", "A"], "is not in the text of"),
        ([f"{DIRECTIVE}:art-4", "--by", " "], "give the reviewer's name"),
        ([f"{DIRECTIVE}:art-4", "--by", "A", "--objection", "", "--note", "B"], "must say what is wrong"),
    ],
)
def test_a_bad_review_is_refused(home, arguments, cause):
    result = run("review", "sign", *arguments)
    assert (result.exit_code, cause in result.stderr, states()) == (2, True, {})


def test_signing_an_articles_own_clause_says_that_its_paragraphs_are_not_covered(home):
    assert "does not cover its parts" in run("review", "sign", f"{DIRECTIVE}:art-6", "--by", "A").stdout
    assert states() == {"art-6": "agreed"}


def test_a_checklist_has_a_ship_on_each_side_and_comes_back_row_by_row(home, tmp_path):
    path = tmp_path / "list.xlsx"
    for instrument in ("stockholm-1996", DIRECTIVE):
        assert run("review", "list", instrument, "-o", path).exit_code == 0
    book = openpyxl.load_workbook(path)
    rows = {row[0].value: row for row in book["Checklist"].iter_rows()}
    *_, below, above = rows["Article 6(1)"][3].value.splitlines()
    assert below.startswith("1,350 → ") and below.endswith("(Article 6(2)).")
    assert above == "1,351 → The ship must meet SOLAS 2020 (Article 6(1))."
    filled = {
        "Article 6(1)": ["Agree", "Legal unit", date(2026, 1, 2), None],
        "Article 6(2)": ["object", "Legal unit", None, "Too short."],
        "Article 6(3)": ["agree", None, None, None],
        "Article 6(4)": [None, "Legal unit", None, "Hm."],
        "Article 6(5)": ["agree", "Legal unit", "2199-01-01", None],
        "Article 6(6)": ["agree", "Legal unit", None, None],
    }
    for citation, values in filled.items():
        for cell, value in zip(rows[citation][4:], values, strict=False):
            cell.value = value
    rows["Article 6(6)"][-1].value = rows["Article 6(6)"][-1].value[:-4] + "0000"
    book.save(path)
    result = run("review", "add", path)
    assert (result.exit_code, result.stdout) == (1, "2 reviews recorded. Refused: 4 rows.\n")
    assert "(Article 6(6)): fingerprint: this was made from other rules" in result.stderr
    assert states() == {"art-6-1": "agreed", "art-6-2": "objected"}
    assert "Legal unit agreed on 2 January 2026" in words(run("review", "list", DIRECTIVE).stdout)
    assert (rorolex.add_reviews(path).added, rorolex.add_reviews(path).already_held) == (0, 2)
    assert "has been filled in" in run("review", "list", DIRECTIVE, "-o", path).stderr
    assert "is not a checklist" in run("review", "add", EXAMPLES / "fleet.csv").stderr


def test_an_answer_and_its_memo_name_the_reviews_and_an_objection_changes_no_result(home):
    before = rorolex.assess(FERRY, TODAY).to_dict()
    rorolex.sign_review("dk-2024-1077:sec-1", "Legal unit")
    rorolex.sign_review(f"{DIRECTIVE}:art-6-2", "Other unit", "Not <b>so</b>.")
    answer = rorolex.assess(FERRY, TODAY)
    assert answer.to_dict()["instruments"] == before["instruments"]
    assert {(part.id, part.review) for part in answer.reviews} == {("sec-1", "agreed"), ("art-6-2", "objected")}
    texts = [run("assess", SHIP).stdout, run("assess", SHIP, "--explain").stdout, rorolex.memo(answer).decode()]
    for text in map(words, texts):
        assert f"Legal unit agreed on {long_date(date.today())}: Denmark, § 1." in text
        assert text.count("Objection to the encoding of Directive, Article 6(2). Other unit objected") == 1
        assert "model-written" in text
    assert b"Not &lt;b&gt;so" in rorolex.memo(answer, "html")
    assert "Other unit objected" in run("fleet", EXAMPLES / "fleet.csv", "--format", "csv").stdout


def test_an_objection_is_shown_only_where_the_answer_rests_on_the_provision(home):
    rorolex.sign_review(f"{DIRECTIVE}:art-9-3", "A", "Seasons.")
    rorolex.sign_review("gr-2005-52:art-6-2", "A", "Greece.")
    rorolex.sign_review(f"{DIRECTIVE}:annex-1-1.1", "A", "Old water.", on="2015-01-01")
    old = FERRY | {"keel_laid": 2000, "entered_eu_service": 2001, "residual_freeboard": 1, "wave_heights": 3}
    assert [text for text in objections(FERRY | {"persons": 2000}) if "Seasons" in text or "Greece" in text] == []
    assert any("Directive (version 2005), Annex I, point 1.1" in text for text in objections(old))


def test_a_damaged_file_is_named_and_left_alone(home):
    for provision in ("art-6-1", "art-6-2"):
        rorolex.sign_review(f"{DIRECTIVE}:{provision}", "A")
    (path,) = home.glob("reviews/*/art-6-1*")
    whole = path.read_bytes()
    for content in (whole[:90], b"[]", whole.replace(b'"agreed"', b'"fine"'), whole.replace(b": 1,", b": 22,")):
        path.write_bytes(content)
        result = run("review", "list", DIRECTIVE)
        assert (result.exit_code, path.name in result.stderr, states()) == (0, True, {"art-6-2": "agreed"})
        assert path.name in rorolex.assess(FERRY, TODAY).notices[0].text
        assert path.read_bytes() == content


def test_reviewers_who_share_a_folder_lose_nothing(home, tmp_path, monkeypatch):
    monkeypatch.setenv("ROROLEX_REVIEWS", str(tmp_path / "office"))
    assert "is not a folder" in run("review", "sign", f"{DIRECTIVE}:art-4", "--by", "A").stderr
    assert "Some reviews cannot be read" in run("assess", SHIP).stdout
    (tmp_path / "office").mkdir()
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda number: rorolex.sign_review(f"{DIRECTIVE}:art-4", f"Unit {number}"), range(16)))
    assert len(json.loads(rorolex.save_reviews())["reviews"]) == 16
    assert not (home / "reviews").exists()


def test_an_answer_without_reviews_loads_nothing_heavy(home, law):
    program = f"import rorolex, sys; rorolex.assess({FERRY}); print({{'networkx', 'pydantic'}} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"


def test_the_api_lists_signs_saves_and_loads(client, tmp_path, monkeypatch):
    first = client.get(f"/api/v1/reviews/{DIRECTIVE}").json()["provisions"][0]
    signed = client.post("/api/v1/reviews", json={"fingerprint": first["fingerprint"], "by": "A", "objection": "No."})
    assert (signed.json()["id"], signed.json()["review"]) == (first["id"], "objected")
    assert client.post("/api/v1/reviews", json={"fingerprint": "x", "by": "A"}).status_code == 422
    assert openpyxl.load_workbook(io.BytesIO(client.get("/api/v1/reviews/stockholm-1996?format=xlsx").content))
    saved = client.get("/api/v1/reviews").content
    assert saved == client.get("/review/reviews.json").content
    monkeypatch.setenv("ROROLEX_REVIEWS", str(tmp_path / "other"))
    (tmp_path / "other").mkdir()
    assert "1 review recorded" in client.post("/review", files={"file": ("saved.json", saved)}).text
    assert client.post("/api/v1/reviews", files={"file": ("saved.json", saved)}).json()["already_held"] == 1
    assert states() == {first["id"]: "objected"}


def test_the_form_keeps_what_was_typed_and_leads_to_the_next_unreviewed(client):
    first, second, third = client.get("/api/v1/reviews/dk-2024-1077").json()["provisions"][:3]
    rorolex.sign_review(f"dk-2024-1077:{second['id']}", "B")
    address, typed = f"/review/dk-2024-1077/{first['id']}", {"decision": "object", "by": "A & B", "note": "<No>"}
    assert f'href="{address}">Next unreviewed' in client.get("/review/dk-2024-1077").text
    stale = client.post(address, data=typed | {"fingerprint": first["fingerprint"] + "0"})
    assert (stale.status_code, "&lt;No&gt;</textarea>" in stale.text, "other rules" in stale.text) == (422, True, True)
    assert 'value="object" checked' in stale.text
    onward = client.post(address, data=typed | {"fingerprint": first["fingerprint"]})
    assert (onward.url.path, 'value="A &amp; B"' in onward.text) == (f"/review/dk-2024-1077/{third['id']}", True)
    assert f"Recorded for {first['citation']}: A &amp; B objected" in onward.text
    assert "Recorded for" not in client.get(address, params={"recorded": third["id"]}).text
    assert "A &amp; B objected" in client.get("/?flag=DK&route=DK-DE&passengers=900&keel_laid=2025").text


def test_a_provision_can_be_signed_by_name_and_citation(home):
    run("review", "sign", "Directive:Article 6(2)", "--by", "A")
    assert states() == {"art-6-2": "agreed"}
