import io
import json

import pytest
from docx import Document

import rorolex
from support import DIRECTIVE, EXAMPLES, FERRY, ROOT, TODAY, run, run_json, words

SHIP = FERRY | {"wave_heights": 2.75, "residual_freeboard": 1.15, "certificate_issued": "2026-06-30"}
SAVED = ROOT / "tests" / "reports" / "saved-answer-schema-1.json"


def memo_text(form, facts=SHIP):
    content = rorolex.memo(rorolex.assess(facts, TODAY), form)
    if form != "docx":
        return content.decode()
    return " ".join(node.text or "" for node in Document(io.BytesIO(content)).element.iter("{*}t"))


@pytest.mark.parametrize("form", ["md", "html", "docx"])
def test_a_memo_has_what_an_officer_would_draft(form, law):
    text = memo_text(form)
    headings = ("Conclusion", "Who must do what", "Facts", "Reasons", "Article 6(1) does not apply", "Figures")
    # Two months after the certificate (Article 6(2)); half of the 0.25 m at this freeboard (Annex I, point 1.3).
    for part in (*headings, "To confirm", "Article 6(2)", "30 August 2026", "0.125 m", law.digest, "not legal advice"):
        assert part in text


ENTRANT = {
    "flag": "Bahamas",
    "route": "Dublin - Cherbourg",
    "passengers": 900,
    "persons": 1000,
    "built": 2008,
    "entered_eu_service": "2099-04",
    "previously_certified": False,
}


def first_page(facts):
    return rorolex.memo(rorolex.assess(facts), "md").decode().partition("## Annex\n")[0]


def test_the_first_page_stands_alone():
    page = first_page(ENTRANT)
    for blank in ("To", "From", "Reference", "Signature"):
        assert f"**{blank}:** …" in page
    assert "Dublin – Cherbourg" in page
    # Article 6(5) gives an entrant for at most 1,350 persons the choice.
    assert "as amended in 2023. The company may choose Annex I Section A or Annex I Section B (Article 6(5))" in page
    assert "no water-on-deck test" in page
    assert any("Ireland" in line or "Irish" in line for line in page.splitlines() if "not held" in line)
    assert "Luxembourg" not in page


def test_a_memo_says_who_issues_the_certificate_and_under_which_option_it_shows_a_wave_height():
    rows = [line for line in first_page(ENTRANT | {"flag": "Malta"}).splitlines() if "Article 8(1)" in line]
    assert any("must issue the certificate" in row for row in rows)
    assert "The flag administration of Malta must" in first_page(ENTRANT | {"flag": "Malta"})
    assert any("wave height" in row and "if Annex I Section A is chosen" in row for row in rows)
    assert "| Before 1 April 2099 |" in first_page(ENTRANT | {"flag": "Malta"})


def test_an_open_memo_says_what_to_establish_and_what_each_reply_leads_to():
    page = first_page({key: value for key, value in ENTRANT.items() if key != "persons"})
    assert "Is it certified for more than 1,350 persons" in page
    assert "Article 6(4)" in page
    assert "Article 6(5)" in page


def test_a_memo_without_a_route_concludes_nothing():
    assert "Nothing can be concluded without the route" in first_page({"flag": "Malta"})


def test_a_control_character_does_not_spoil_a_word_file():
    assert "Sea" in memo_text("docx", SHIP | {"name": "Sea\ufffe <&> Star"})


def test_a_memo_for_word_is_on_a4():
    section = Document(io.BytesIO(rorolex.memo(rorolex.assess(SHIP, TODAY), "docx"))).sections[0]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)


def test_a_memo_says_where_national_law_departs():
    ship = {
        "flag": "NO",
        "route": "NO-DK",
        "passengers": 900,
        "persons": 999,
        "keel_laid": 2010,
        "entered_eu_service": "2024-12-05",
    }
    assert "departs from the Directive, under which the ship must meet Annex I" in memo_text("html", ship)


@pytest.mark.parametrize("form", ["md", "html"])
def test_markup_in_a_name_stays_text(form):
    text = memo_text(form, SHIP | {"name": "<script>x</script> | [a](b)"})
    assert "<script>" not in text
    assert form == "html" or "[a](b)" not in text


def test_an_answer_saved_in_the_first_format_replays():
    assert run_json("replay", SAVED)["answer"]["instruments"][DIRECTIVE]["provision"] == "art-6-2"


@pytest.mark.slow
def test_a_replay_reports_what_the_rules_now_answer_differently(tmp_path):
    ship = {
        "flag": "MT",
        "route": "MT-IT",
        "passengers": 900,
        "keel_laid": 2020,
        "entered_eu_service": "2025-01-15",
        "previously_certified": True,
    }
    (saved := tmp_path / "answer.json").write_text(json.dumps(rorolex.assess(ship, "2028-06-01").to_dict()))
    assert run_json("replay", saved)["same"]
    changed = run_json("replay", saved, "--rules", EXAMPLES / "draft-amendment")
    assert not changed["same"]
    assert {"instrument": DIRECTIVE, "about": "provision", "before": "none", "now": "art-6-6"} in changed["changes"]


@pytest.mark.parametrize("content", ["", "[]", '{"schema": 2}', '{"on": "2026-01-01"}', "[" * 5000])
def test_what_is_no_saved_answer_is_refused(tmp_path, content):
    (saved := tmp_path / "answer.json").write_text(content)
    result = run("replay", saved)
    assert (result.exit_code, words(result.stderr).startswith("Error: ")) == (2, True)


@pytest.mark.parametrize("topic", [None, "model-test", "certificates", "penalties"])
@pytest.mark.parametrize("unknown", ["", "persons", "route"])
def test_every_kind_of_answer_replays_as_the_same(topic, unknown):
    ship = {name: value for name, value in FERRY.items() if name != unknown} | {"wave_heights": 3}
    saved = rorolex.assess(ship, TODAY, topic=topic).to_dict()
    assert rorolex.replay(saved).to_dict()["same"]
