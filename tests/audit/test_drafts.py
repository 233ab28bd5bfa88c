"""An amendment of a figure or date without rule files, and the impact note on it."""

import io
import re
import zipfile
from datetime import date
from html import unescape

import docx
import pytest
from fastapi.testclient import TestClient

import rorolex
from rorolex.api import load_law
from rorolex.corpus.building import build
from rorolex.errors import InputError
from rorolex.publication import audits
from rorolex.reports.conformity.impact_note import write_impact_note
from rorolex.reports.site.addresses import articles_of
from rorolex.web.application import create_app
from support import DIRECTIVE, EXAMPLES, run, words

START = date(2030, 1, 1)
THRESHOLD = "art-6: 1350 to 1000"
SHIPS = """IMO number,Ship name,Flag,Persons,Passengers,Keel laid,From,To
8908466,Unknown size,FR,,,,Dover,Calais
9058995,New,DK,1200,1100,2026-01-01,Rødby,Puttgarden
9058995,New,DK,1200,1100,2026-01-01,Rønne,Køge
8701674,Large,DK,,1800,,Copenhagen,Oslo
9441130,Refused,DK,many,,,Copenhagen,Oslo
"""


@pytest.fixture(scope="module")
def law(sources_of):
    return build(sources_of(), "test-drafts")


@pytest.fixture(scope="module")
def ships(tmp_path_factory):
    path = tmp_path_factory.mktemp("list") / "ships.csv"
    path.write_text(SHIPS, "utf-8")
    return path


def diff(law, *changes, fleet=None):
    return audits.diff_asked(law, DIRECTIVE, (), changes, START, None, {}, fleet)


def rules_of(law, *changes):
    return words(audits.drafted(law, DIRECTIVE, changes, START).files["draft.rules"])


def test_the_note_says_that_a_lower_threshold_lowers_r_and_reaches_certified_ships(law):
    note = diff(law, THRESHOLD)
    assert (
        "changes 1,350 to 1,000 in Articles 6(1), 6(2), 6(4) and 6(5) (number of persons on board)." in note.summary[0]
    )
    # Section B gives 0.0369 ln(1289.048) + 0.579, and SOLAS 2020 gives 1200 / 7580 + 0.66923.
    assert re.search(r"laxer: for a ship of 1,200 persons it lowers .* R from 0.843 .* to 0.828", note.summary[2])
    assert "already in service and certified before 1 January 2030" in note.warnings[0]
    assert "leaves 1,350 unchanged in Annex I, Section B" in note.warnings[1]


def test_the_opening_says_which_ships_must_meet_what_and_what_falls_away(law):
    note = diff(law, THRESHOLD)
    # They pass from Article 6(2), where Section A has the test and Section B the index, to Article 6(1).
    assert note.summary[3] == (
        "Class 1. A new ship (keel laid on or after 5 December 2024) for more than 1,000 but at most 1,350 persons. "
        "Before: The company chooses Annex I Section A or Annex I Section B. "
        "After: The ship must meet SOLAS 2020. The higher required index R and the water-on-deck test fall away."
    )
    assert "entered EU service or returned to EU service after 5 December 2024." in note.summary[4]
    assert "water-on-deck" not in note.summary[4]  # Article 6(4) still offers Section A
    assert note.other_laws == ["The Stockholm Agreement stays as it is. A ship that it binds must still meet it."]


def test_the_note_says_why_a_later_date_is_stricter(law):
    note = diff(law, "art-6: 5 December 2024 to 2027-01-01")
    assert [change.remark for change in note.differences if change.kind == "stricter"] == [
        "The company loses the option of Annex I Section B. The water-on-deck test becomes compulsory.",
        "For these ships, that closes a gap in the law.",
    ]


def test_a_later_keel_date_gives_only_classes_that_can_have_ships(law):
    note = diff(law, "art-2-b: 5 December 2024 to 2027-01-01")
    opening = "A ship (keel laid on or after 5 December 2024 but before 1 January 2027) "
    assert all(change.ships.startswith(opening) for change in note.differences)
    # These ships pass from Article 6(2), with its report to the Commission, to Article 6(5), with its entry.
    assert not note.topics  # the particulars of Annex III go with the report
    gone, new = (change for change in note.differences if change.about != "standard")
    assert all("for at most 1,350 persons" in change.ships for change in (gone, new))
    assert (gone.citations["a"][0].provision, new.citations["b"][0].provision) == ("art-6-2", "art-6-5")
    assert "Before: The flag administration shall send the Commission the choice" in " ".join(note.summary)


@pytest.mark.slow
def test_the_note_says_which_laws_refer_to_the_change_and_which_need_not_follow():
    lines = diff(load_law(), THRESHOLD).other_laws
    # Article 7(1) of Directive 2009/45/EC has no threshold, but refers to Article 6.
    (domestic,) = (line for line in lines if "2009/45" in line)
    assert "no wording of its own on this, but refers to the Directive" in domestic
    (outside,) = (line for line in lines if "Gibraltar" in line)
    assert outside.startswith("The law of Gibraltar and the United Kingdom need not follow")
    (in_the_eea,) = (line for line in lines if "Norway" in line)
    assert "unless it is amended too" in in_the_eea


def test_an_act_that_took_an_amendment_in_is_not_said_to_stay_as_it_is():
    lines = audits.diff(load_law(), DIRECTIVE, "2005", "2023", None, {}).other_laws
    (domestic,) = (line for line in lines if "2009/45" in line)
    assert "The change reaches its ships too" in domestic


def test_a_ship_that_the_change_may_reach_through_another_act_is_never_unaffected(tmp_path):
    rows = [
        "8701674,Home,DK,1200,1100,2026-01-01,Rønne,Køge",
        "9058995,Both,DK,2000,1900,2026-01-01,Rødby,Puttgarden",
        "9058995,Both,DK,2000,1900,2026-01-01,Rønne,Køge",
        "8908466,Far,MA,1200,1100,2026-01-01,Morocco,Tunisia",
    ]
    (tmp_path / "home.csv").write_text("\n".join([SHIPS.splitlines()[0], *rows]), "utf-8")
    law = load_law()
    note = diff(law, THRESHOLD, fleet=rorolex.fleet(tmp_path / "home.csv"))
    # Article 7(1) of Directive 2009/45/EC refers to Article 6.
    assert (note.totals, note.out_of_scope) == ((0, 1, 2), 1)
    assert "cannot tell. Of those, 2 could be reached only through Directive 2009/45/EC" in note.summary[-1]
    word = docx.Document(io.BytesIO(write_impact_note(note, law, "docx")))
    (unknown,) = (table for table in word.tables if table.cell(0, 0).text == "What is missing")
    assert [cell.text for cell in unknown.rows[1].cells] == [
        "An assessment under Directive 2009/45/EC on domestic voyages",
        "2",
        "Home; Both",
    ]
    # It has a definition of a ro-ro passenger ship of its own.
    assert diff(law, "art-2-a: 12 to 36", fleet=rorolex.fleet(tmp_path / "home.csv")).totals == (0, 3, 0)


def test_the_note_names_each_ship_once(law, tmp_path):
    rows = ["8908466,Twice,FR,,,,Dover,Calais", "8908466,Twice,FR,,,,Dover,Dunkirk", "8701674,Home,DK,,,,Rønne,Køge"]
    (tmp_path / "twice.csv").write_text("\n".join([SHIPS.splitlines()[0], *rows]), "utf-8")
    note = diff(law, THRESHOLD, fleet=rorolex.fleet(tmp_path / "twice.csv"))
    assert "1 unaffected (1 of them outside the scope of the Directive itself), and 1 for" in note.summary[-1]
    assert "They may also turn on the " in note.summary[-1]
    word = docx.Document(io.BytesIO(write_impact_note(note, law, "docx")))
    (unknown,) = (table for table in word.tables if table.cell(0, 0).text == "What is missing")
    assert [[cell.text for cell in row.cells[1:]] for row in unknown.rows[1:]] == [["1", "Twice"]]
    assert "The list is twice.csv." in word.paragraphs[-1].text


FOLLOWER = """
instrument mt-order
following eu-2003-25 version "2023"
  with "The registrar" as "The flag administration"
provision art-2 "The definitions."
  follows art-2-a, art-2-b, art-2-c, art-2-f, art-2-j
provision art-3 "The scope."
  follows art-3-1
provision art-6-1 "A new ship for more than 1,350 persons meets SOLAS 2020."
  follows art-6-1 of eu-2003-25 version "2023"
provision art-6-2 "A smaller one has a choice, which is reported within 1 month."
  follows art-6-2
    with 1 month for 2 months
"""
RECORD = """
title = "Order"
short_title = "Order"
address = "https://example.org/"
jurisdiction = "MT"
version = "2024"
in_force = 2024-12-05
checked_to = 2026-12-20
citations = { art = "Article {}" }
"""


def test_a_provision_that_follows_another_act_can_be_changed(sources_of):
    law = build(sources_of() | {"/own/mt-order.rules": FOLLOWER, "/own/mt-order.toml": RECORD}, "test-follower")
    changes = ["art-6: 1350 to 1000", "art-6: 1 month to 3"]
    draft = audits.drafted(law, "mt-order", changes, START)
    text = words(draft.files["draft.rules"])
    assert text.count("with 1000 for 1350") == 2
    assert "with 3 month for 2 months" in text
    assert text.count('with "The registrar" as') == 1  # only the second paragraph speaks of it
    change = audits.diff_asked(law, "mt-order", (), changes, START, None, {}).differences[0]
    assert "more than 1,000 but at most 1,350 persons" in change.ships
    assert (change.outcomes["b"], change.citations["b"][0].provision) == ("The ship must meet SOLAS 2020", "art-6-1")


def test_a_provision_that_only_repeats_another_is_refused_with_the_reason():
    with pytest.raises(InputError, match="repeats from Directive 2003/25/EC, write the rules out"):
        audits.drafted(load_law(), "Gibraltar", ["sch-1-2: 0.5 m to 0.6 m"], START)


def test_a_ship_of_unknown_size_is_not_counted_as_unaffected(law, ships):
    note = diff(law, THRESHOLD, fleet=rorolex.fleet(ships))
    counts = {count.flag: (count.affected, count.unaffected, count.cannot_tell) for count in note.by_flag}
    assert counts == {"Denmark": (1, 1, 0), "France": (0, 0, 1), "Flag not known": (0, 0, 1)}
    assert note.summary[-1].startswith(
        "Of the list's 4 ships: 1 affected, 1 unaffected, and 2 for which we cannot tell. The number of persons"
    )


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("art-6-1: 1350 to 1500", "a gap: no provision sets a standard"),
        ("Article 6(1): 1,350 to 1,000", "an overlap"),
        ("art-6: 1350 to 1500", "for a ship of 1,400 persons, Annex I, Section B gives no required index R"),
    ],
)
def test_the_note_warns_of_a_hole_that_the_draft_makes(law, ships, change, said):
    note = diff(law, change, fleet=rorolex.fleet(ships))
    assert said in " ".join(note.summary + note.warnings)


def test_a_date_reaches_ships_in_service_and_a_period_of_notice_does_not(law):
    assert not any(change.reaches_back for change in diff(law, "art-9-1: 1 month to 2").differences)
    note = diff(law, "art-6: 5 December 2024 to 2027-01-01")
    # Entrants of the two years had the choice of Article 6(4), that of Article 6(5), or no paragraph at all.
    assert len({change.outcomes["a"] for change in note.differences if change.reaches_back}) == 3
    assert "leaves 5 December 2024 unchanged in Articles 2(b)" in note.warnings[1]


@pytest.mark.parametrize(
    ("changes", "written"),
    [
        (["art-6-2: 2 months to 1"], ["Within 1 month of the certificate", "certificate_issued + 1 months"]),
        (["art-9: 1 to 2 months"], ["port States 2 months' notice", "operation_start - 2 month"]),
        (["art-9-3: 6 to 3", "art-9-3: 3 months to 6"], ["up to 3 months a year needs 6 months' notice"]),
        (["annex-1-2.3: 2.2 m to 2.4 m"], ["never lower than 2.4 m", "(8 * water_height, 2.4 m,"]),
        (["art-2-a: 12 to 36"], ["over 36 passengers", "passengers is more than 36"]),
    ],
)
def test_the_rule_and_its_summary_change_together(law, changes, written):
    text = rules_of(law, *changes)
    assert [words for words in written if words not in text] == []
    assert "example" not in text


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("art-6: 1300 to 1000", "Its figures and dates are 1,350, 2 months and 5 December 2024."),
        ("art-6: 1350 to soon", "cannot stand for 1,350"),
        ("annex-1-2.3: 2.2 to 230 cm", "cannot stand for 2.2 m"),
        ("art-6: 2024-12-05 to 2027", "cannot stand for 5 December 2024"),
        ("art-6: 1350 to 1,350", "would stay as it is"),
        ("art-7: 1 to 2", "not in the latest version"),
        ("art-8-2: 1 to 2", "no figure or date"),
        ("art-66: 1 to 2", "no such provision"),
        ("1350 to 1000", "not of the form"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(law, change, said):
    with pytest.raises(InputError, match=re.escape(said)):
        rules_of(law, change)


@pytest.mark.parametrize(
    "arguments",
    [
        ["--change", THRESHOLD],
        ["--change", THRESHOLD, "--from", "2020-01-01"],
        ["2005"],
        ["2005", "2023", "--set", "a=1"],
    ],
)
def test_a_question_that_is_not_whole_is_refused(arguments):
    assert run("diff", DIRECTIVE, *arguments).exit_code == 2


def test_a_saved_draft_is_an_ordinary_rules_folder_and_overwrites_nothing(hold_only, ships, tmp_path):
    hold_only()
    own, saved = ("--rules", EXAMPLES / "draft-amendment"), tmp_path / "new"
    asked = "diff", DIRECTIVE, *own, "--change", THRESHOLD, "--from", START, "--save", saved
    assert "1 affected, 2 unaffected" in words(run(*asked, "--fleet", ships, "--set", "persons=1900").stdout)
    ship = {"flag": "DK", "route": "DK-DE", "passengers": 900, "persons": 1200, "keel_laid": "2026"}
    answer = rorolex.assess(ship, START, rules=[own[1], saved]).instruments[DIRECTIVE]
    assert (answer.version, answer.provision) == ("draft-2", "art-6-1")
    assert "is not empty" in run(*asked).stderr


def test_the_amendment_of_2023_has_the_same_summary(ships):
    note = rorolex.diff(DIRECTIVE, "2024-12-04", "2024-12-05", fleet=rorolex.fleet(ships))
    assert "governs from 5 December 2024" in note.summary[0]
    assert "a gap" in note.warnings[0]
    assert {change.about for change in note.differences} == {"standard"}  # the dates of 2010 and 2015 have passed
    assert [ship.label for ship in note.ships if ship.certain] == ["Row 3, New"]


def test_a_provisions_page_leads_to_the_note_its_files_and_a_count(law):
    client = TestClient(create_app(law), base_url="http://127.0.0.1")
    page = client.get(f"/browse/law/{DIRECTIVE}/2023/art-6.html").text
    form = page[page.index('<form action="/impact"') :].partition("</form>")[0]
    fields = re.findall(r'name="(\w+)"(?: required)? value="([^"]*)"', form)
    assert [value for name, value in fields if name == "new"] == ["1,350", "2 months", "5 December 2024"]
    assert "nothing was changed" in client.get("/impact", params=fields).text
    fields[fields.index(("new", "1,350"))] = "new", "1000"
    page = client.post("/impact", params=fields, files={"file": ("ships.csv", SHIPS.encode())}).text
    assert "1 affected, 1 unaffected" in page
    to_word, _, to_folder = map(unescape, re.findall(r'="(/impact/[^"]+)"', page))
    word, folder = client.get(to_word).content, client.get(to_folder).content
    assert any("lowers the required index R" in line.text for line in docx.Document(io.BytesIO(word)).paragraphs)
    assert b"more than 1000" in zipfile.ZipFile(io.BytesIO(folder)).read("draft/draft.rules")
    assert "/impact" not in client.get(f"/browse/law/{DIRECTIVE}/2005/art-6.html").text


def test_every_figure_that_a_page_offers_can_be_changed():
    law, offered = load_law(), 0
    for instrument in law.instruments.values():
        text = instrument.consolidated_texts[-1]
        for field in (field for part in articles_of(text) for field in audits.figure_fields(law, text, part)):
            new = "1 May 2041" if re.fullmatch(r"\d+ \w+ \d{4}", field.figure) else "777"
            draft = audits.drafted(law, instrument.id, [f"{field.part}: {field.figure} to {new}"], START)
            assert re.search("777|2041-05-01", draft.files["draft.rules"]), field
            offered += 1
    assert offered > 100


def test_the_http_api_gives_both_papers(law):
    client = TestClient(create_app(law), base_url="http://127.0.0.1")
    body = {"instrument": DIRECTIVE, "change": [THRESHOLD], "applies_from": "2030-01-01", "ships": [{"flag": "FR"}]}
    assert client.post("/api/v1/diff", json=body).json()["by_flag"][0]["cannot_tell"] == 1
    assert client.post("/api/v1/diff", json=body | {"versions": ["2003"]}).status_code == 422
    client = TestClient(create_app(load_law()), base_url="http://127.0.0.1")
    table = client.get("/api/v1/compare", params={"a": "Denmark", "b": "Directive", "format": "docx"})
    assert docx.Document(io.BytesIO(table.content)).paragraphs[0].text.startswith("Conformity table: Danish")
