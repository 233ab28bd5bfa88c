"""The conformity table, the impact note, and the commands that they print."""

import json
import re
import shlex

import docx
import openpyxl
import pytest

import rorolex
from support import DIRECTIVE, EXAMPLES, TODAY, run, run_json, words

GERMANY = ("compare", "de-1998-schsv", DIRECTIVE, "--on", TODAY)
HEADS = ["Directive's provision and wording", "National provision and wording", "Assessment", "State's explanation"]
PHASE_IN = """
insert art-6-7 "From 2031 a ship laid down before 2000 meets SOLAS 2020."
  when the day is on or after 2031-01-01 and keel_laid is before 2000-01-01
  then standard is solas_2020
  despite art-6-4, art-6-5, art-6-6
"""


def tables_of(path):
    return [[[cell.text for cell in row.cells] for row in table.rows] for table in docx.Document(path).tables]


def commands_in(text):
    return [shlex.split(line)[1:] for line in text.splitlines() if line.lstrip().startswith("rorolex assess")]


def test_the_conformity_table_in_word_puts_the_limits_first(tmp_path):
    assert run(*GERMANY, "-o", tmp_path / "table.docx").exit_code == 0
    paragraphs = docx.Document(tmp_path / "table.docx").paragraphs
    assert [paragraph.text for paragraph in paragraphs if paragraph.style.name.startswith("Heading")][:2] == [
        "Limits",
        "Findings",
    ]
    heads, *rows = tables_of(tmp_path / "table.docx")[-1]
    (row,) = (row for row in rows if row[0].startswith("Article 6(5)"))
    assert (heads, row[1].partition("\n")[0], row[3]) == (HEADS, "Anlage 4, rule 5.5", "")
    assert row[2].startswith("Laxer (finding ")
    assert all("\nSummary: " in cell for cell in row[:2])
    assert "less than 1,350" in row[2]


def test_the_conformity_table_as_a_workbook_holds_no_command(tmp_path):
    assert run(*GERMANY, "-o", tmp_path / "table.xlsx").exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "table.xlsx")
    heads, *rows = book["Conformity table"].values
    assert heads[-3:] == ("Assessment", "Reason", "State's explanation")
    (row,) = (row for row in rows if row[0] == "Article 6(5)")
    assert (row[2], row[4].partition(" (")[0], row[6]) == ("Anlage 4, rule 5.5", "Laxer", None)
    assert not any("rorolex assess" in str(cell) for sheet in book for row in sheet.values for cell in row)


def test_the_table_quotes_the_texts_that_are_attached(shared, tmp_path, monkeypatch):
    monkeypatch.setenv("ROROLEX_HOME", str(tmp_path))
    rorolex.add_sources([shared / "sources/gi-2006-022.en.txt", shared / "sources/eu-2003-25.en.to-2020.txt"])
    assert run("compare", "Gibraltar", "Directive", "--on", "2015-07-01", "-o", tmp_path / "table.docx").exit_code == 0
    (row,) = (row for row in tables_of(tmp_path / "table.docx")[-1] if row[0].startswith("Article 2(b)"))
    assert all("October 2004" in cell and "Summary" not in cell for cell in row[:2])


def test_the_table_quotes_each_passage_once_and_never_a_states_reprint(shared, tmp_path, monkeypatch):
    monkeypatch.setenv("ROROLEX_HOME", str(tmp_path))
    copies = "gi-2006-022.en.txt", "eu-2003-25.en.to-2020.txt", "es-2024-587.es.md"
    rorolex.add_sources([shared / "sources" / name for name in copies])
    assert run("compare", "Gibraltar", "Directive", "--on", TODAY, "-o", tmp_path / "table.docx").exit_code == 0
    rows = {row[0].partition("\n")[0]: row for row in tables_of(tmp_path / "table.docx")[-1]}
    assert "\nSummary: " in rows["Annex I, Section A, point 3.1"][0]  # only Spain's decree prints it
    assert all(cell.endswith("[Its points follow.]") for cell in rows["Appendix, point 3.2"][:2])
    assert re.match(r"Laxer \(finding \d+\)\nText not held \(finding \d+\)", rows["Article 6(1)"][2])
    assert {"Annex III", "See Articles 8(1), 9(5)."} <= rows.keys()
    text = " ".join(paragraph.text for paragraph in docx.Document(tmp_path / "table.docx").paragraphs)
    assert "Regulations 2006 (LN. 2006/022" in text
    assert "quoted from copies of: Directive 2003/25/EC in English" in text


def test_wording_in_another_language_has_its_summary_and_its_known_slip(shared, tmp_path, monkeypatch):
    monkeypatch.setenv("ROROLEX_HOME", str(tmp_path))
    rorolex.add_sources([shared / "sources/gi-2006-022.en.txt", shared / "eu-acts/eu-2023-946.pt.md"])
    assert run("compare", "Gibraltar", "Directive", "--on", TODAY, "-o", tmp_path / "table.docx").exit_code == 0
    rows = {row[0].partition("\n")[0]: row for row in tables_of(tmp_path / "table.docx")[-1]}
    assert "[Summary in English: A new ship for more than 1,350 persons" in rows["Article 6(1)"][0]
    assert "[The texts differ. The Portuguese act speaks of" in rows["Article 3(2)"][0]
    assert not any("Summary in English" in row[1] for row in rows.values())
    text = " ".join(paragraph.text for paragraph in docx.Document(tmp_path / "table.docx").paragraphs)
    assert "Where the Directive's wording is quoted in another language, our English summary is added." in text
    assert not any(mark in row[0] for row in rows.values() for mark in "«»")
    assert any("3.7∇^0.1667" in row[1] for row in tables_of(tmp_path / "table.docx")[-1])
    assert "(Portuguese)" not in text


def test_quotations_stay_true_when_several_copies_are_attached(shared, tmp_path, monkeypatch):
    monkeypatch.setenv("ROROLEX_HOME", str(tmp_path))
    copies = "gi-2006-022.en.txt", "eu-2003-25.en.to-2020.txt", "eu-2003-25.en.to-2020.second-copy.txt"
    rorolex.add_sources([*(shared / "sources" / name for name in copies), shared / "eu-acts/eu-2023-946.pt.md"])
    assert run("compare", "Gibraltar", "Directive", "--on", TODAY, "-o", tmp_path / "table.docx").exit_code == 0
    quoted = {row[0].partition("\n")[0]: row[0] for row in tables_of(tmp_path / "table.docx")[-1]}
    # The two English copies space the per cent sign of point 4.1.5 differently.
    assert quoted["Appendix, point 4.1"].endswith("Furthermore, [Its points follow.]")
    assert "|" not in quoted["Annex I, Section B"]
    assert "(R); N < 1 000, R = 0,000088" in quoted["Annex I, Section B"]
    assert quoted["Article 6"].endswith("estabilidade [Its points follow.]")


def test_gibraltars_limits_agree_with_its_findings():
    found = run_json("compare", "Gibraltar", "Directive", "--on", TODAY)
    limits = " ".join(found["limits"])
    assert "Unless a finding says otherwise, ships of Gibraltar are not compared" in limits
    assert "Later law was looked for up to 20 December 2026." in limits
    (validity,) = (row["text"] for row in found["differences"] if "only in Gibraltar waters" in row["text"])
    assert "Article 8(1) governs the certificates of Member States' ships" in validity
    (standard,) = (row["text"] for row in found["differences"] if "only the earlier standard" in row["text"])
    assert "under regulation 6(4), SOLAS 90 alone in waves of at most 1.5 m" in standard


def test_gibraltars_examples_and_wider_reach_are_in_plain_words():
    found = run_json("compare", "Gibraltar", "Directive", "--on", "2015-07-01")
    assert any(
        "; the kind of operation is an unforeseen replacement;" in row["example"] for row in found["differences"]
    )
    (reach,) = found["reach"]
    assert reach["text"].startswith("The regulations also reach international services that call at no Member State")


def test_gibraltars_table_names_what_is_missing_and_what_is_only_assumed():
    found = run_json("compare", "Gibraltar", "Directive", "--on", TODAY)
    (reach,) = found["reach"]
    assert "Gibraltar and Morocco is reached only if Gibraltar still counts as an EEA port" in reach["text"]
    # Article 5(2) has two sentences, and regulation 5 has neither.
    (areas,) = (row["text"] for row in found["differences"] if "classifies its sea areas" in row["text"])
    assert "crosses several areas must meet the highest of their wave heights" in areas


@pytest.mark.slow
def test_a_different_standard_is_given_with_the_one_that_it_replaces():
    change = "art-6: 2024-12-05 to 2026-12-05"
    note = rorolex.diff(DIRECTIVE, change=[change], applies_from="2028-01-01")
    (line,) = (line for line in note.summary if line.startswith("Class 1."))
    assert "Before: The company chooses SOLAS 2020 or Annex I Section A with SOLAS 2009. After: The ship must" in line


def test_an_unknown_ending_is_refused(tmp_path):
    result = run(*GERMANY, "-o", tmp_path / "table.pdf")
    assert (result.exit_code, ".docx" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_each_printed_command_runs_and_one_shows_germanys_gap():
    commands = commands_in(run(*GERMANY).stdout)
    assert len(commands) == len([difference for difference in run_json(*GERMANY)["differences"] if difference["ship"]])
    assert "gap" in [run_json(*command)["instruments"]["de-1998-schsv"]["status"] for command in commands]


@pytest.fixture(scope="module")
def draft_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("my draft")
    for file in (EXAMPLES / "draft-amendment").iterdir():
        (folder / file.name).write_text(file.read_text() + (PHASE_IN if file.suffix == ".rules" else ""))
    (folder / "ships.csv").write_text(
        "Ship,Flag,Route,Passengers,Persons,Keel laid,Entered EU service,Previously certified\n"
        "Old,DK,DK-DE,900,950,1995-03-01,1996-03-01,yes\n"
        "Entrant,DK,DK-DE,900,950,2010-03-01,2025-06-01,yes\n"
        "New,DK,DK-DE,900,950,2025-03-01,2026-06-01,no\n"
    )
    return folder


@pytest.fixture
def draft(draft_folder, hold_only):
    hold_only("nl-2004-rvz", "gi-2006-022")
    return "diff", DIRECTIVE, "2023", "draft", "--rules", draft_folder, "--fleet", draft_folder / "ships.csv"


def test_diff_finds_a_later_phase_and_says_which_laws_a_draft_reaches(draft):
    diff = json.loads(run(*draft, "--format", "json").stdout)
    assert {change["starts"] for change in diff["differences"]} == {None, "2031-01-01"}
    assert [(ship["label"], ship["on"] == "2031-01-01") for ship in diff["ships"]] == [
        ("Row 2, Old", True),
        ("Row 3, Entrant", False),
    ]
    assert (diff["reaches"], diff["does_not_reach"]) == (["nl-2004-rvz"], ["gi-2006-022"])


def test_the_commands_that_diff_prints_give_the_drafts_answer(draft):
    text = run(*draft).stdout
    assert "Before: No provision sets a standard." in words(text)
    answers = [run_json(*command)["instruments"][DIRECTIVE] for command in commands_in(text)]
    assert {(answer["version"], answer["provision"]) for answer in answers} == {
        ("draft", "art-6-6"),
        ("draft", "art-6-7"),
    }


def test_the_impact_note_has_the_classes_and_the_ships(draft, tmp_path):
    assert run(*draft, "-o", tmp_path / "note.docx").exit_code == 0
    classes, chart, ships, *_ = tables_of(tmp_path / "note.docx")
    assert classes[0] == ["Class of ship", "Before", "After", "Effect"]
    assert chart[1][:4] == ["Denmark", "2", "1", "0"]
    assert any("from 1 January 2031" in row[0] for row in classes)
    assert [row[0] for row in ships[1:]] == ["Row 2, Old", "Row 3, Entrant"]


def test_a_long_line_of_the_summary_sheet_has_room(tmp_path):
    run(*GERMANY, "-o", tmp_path / "table.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "table.xlsx")["Summary"]
    long_rows = [cell.row for cell in sheet["A"] if len(cell.value or "") > 140]
    assert long_rows
    assert all(sheet.row_dimensions[row].height >= 30 for row in long_rows)
