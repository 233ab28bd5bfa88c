"""A cell means what its user sees, in every format."""

import io
import sys
from datetime import date

import pytest
import xlsxwriter

from rorolex import InputError
from rorolex.sheets import tables
from rorolex.sheets.formats import xlsx
from sheet_files import FORMATS, WORKBOOKS, Formatted, Grid, Read, Runs, written

HEADINGS = ["Ship", "Flag", "Route", "Passengers", "Persons", "Keel laid"]
ROW = ["Tern", "DK", "DK-DE", 900, 950, 2025]
DECEMBER = date(2024, 12, 1)


def one_cell(form, fact, cell, **options):
    given = dict(zip(["name", "flag", "route", "passengers", "persons", "keel_laid"], ROW, strict=True)) | {fact: cell}
    return Read(written(form, Grid([list(given), list(given.values())]), **options))


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(
    ("fact", "cell", "meant"),
    [
        ("persons", Runs([("950", ""), ("1", "raised")]), 950),
        ("persons", Runs([("950", "struck"), (" 1400", "")]), 1400),
        ("persons", Formatted(1400, "#,##0", "1,400"), 1400),
        ("persons", Formatted(1350, '">"0', ">1350"), "at least 1351"),
        ("passengers", Formatted(0, '0;-0;"-"', "-"), None),
        ("passengers", Formatted(0, "#,###", ""), None),
        ("passengers", Formatted(0, "0", "0"), 0),
        ("residual_freeboard", Formatted(15, '0 "cm"', "15 cm"), 0.15),
        ("keel_laid", Formatted(DECEMBER, "mmm yyyy", "Dec 2024"), "2024-12"),
        ("keel_laid", Formatted(DECEMBER, "yyyy", "2024"), "2024"),
        ("keel_laid", Formatted(DECEMBER, "d mmmm yyyy", "1 December 2024"), "2024-12-01"),
        ("route", "Dover - Calais\nDover - Dunkirk", ["GB", "FR", "GB", "FR"]),
        ("name", "Amber\r\nTern", "Amber Tern"),
    ],
    ids=lambda value: getattr(value, "code", None),
)
def test_a_cell_is_read_as_it_is_shown(form, fact, cell, meant):
    assert one_cell(form, fact, cell).column(fact) == [meant]


@pytest.mark.parametrize("form", WORKBOOKS)
@pytest.mark.parametrize(("from_1904", "number"), [(False, 45717), (True, 44255)])
def test_either_date_system_gives_the_same_day(form, from_1904, number):
    for cell in (number, Formatted(date(2025, 3, 1), "dd/mm/yyyy", "01/03/2025")):
        assert one_cell(form, "keel_laid", cell, from_1904=from_1904).column("keel_laid") == ["2025-03-01"]


@pytest.mark.parametrize("from_1904", [False, True])
def test_a_year_typed_into_a_date_cell_is_refused(from_1904):
    read = one_cell("xlsx", "keel_laid", Formatted(2025, "dd/mm/yyyy", ""), from_1904=from_1904)
    assert "is what a year becomes" in read.faults


@pytest.mark.parametrize("form", FORMATS)
def test_a_cell_merged_downwards_counts_for_every_row(form):
    rows = [HEADINGS, ROW, ["Gull", None, "DK-SE"], ["Skua", "SE", "SE-DE"], ["Auk", None, "SE-DE"]]
    assert Read(written(form, Grid(rows, merges=[(1, 1, 2, 1)]))).column("flag") == ["DK", "DK", "SE", None]


@pytest.mark.parametrize("form", FORMATS)
def test_hidden_and_struck_rows_are_answered_and_counted_at_the_top(form):
    rows = [HEADINGS, ROW, ["Gull", *ROW[1:]], [Runs([("Skua", "struck")]), *ROW[1:]]]
    read = Read(written(form, Grid(rows, hidden_rows=(2,))))
    assert read.column("name") == ["Tern", "Gull", "Skua"]
    assert "filtered out, but answered: row 3" in read.doubts
    assert "Struck through, but answered: row 4" in read.doubts


@pytest.mark.parametrize("form", FORMATS)
def test_a_hidden_sheet_is_left_out_with_a_note_however_wide(form):
    scrapped = Grid([HEADINGS + ["x"] * (250 if form == "xls" else 600), ["Wreck", "DK"]], "Scrapped", hidden=True)
    if form == "html":
        scrapped.rows[0] = HEADINGS
    read = Read(written(form, Grid([HEADINGS, ROW]), scrapped))
    assert read.column("name") == ["Tern"]
    assert "Hidden and not read" in read.notes


def test_a_doubt_leads_the_report_only_if_a_verdict_turns_on_it():
    text = "Ship,Flag,Route,Passengers,Persons,Keel laid\nTern,DK,{},900,950 (winter 700),2025\n"
    assert "A remark in a cell was left out: row 2" in Read(text.format("DK-DE")).doubts
    far_away = Read(text.format("US-CA").replace("DK", "US"))
    assert (far_away.doubts, far_away.column("persons")) == ("", [950])
    assert "without its remark" in far_away.entries[0].ship.warnings[0]


def workbook(fill):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS)
        fill(book, sheet)
    return buffer.getvalue()


def test_a_formula_that_was_never_calculated_is_unknown_and_not_zero():
    def fill(_, sheet):
        sheet.write_row(1, 0, ["Tern", "DK", "DK-DE", "=450*2", None, 2025])
        sheet.write_row(2, 0, ["Gull", "DK", "DK-DE", None, None, 2025])
        sheet.write_formula(2, 3, "=450*2", None, 900)

    read = Read(workbook(fill))
    assert read.column("passengers") == [None, 900]
    assert "A formula was never calculated: row 2" in read.doubts


def test_empty_styled_cells_cost_nothing(monkeypatch):
    def fill(book, sheet):
        sheet.write_row(1, 0, ROW)
        sheet.write_blank(1, 16_000, None, book.add_format({"bold": True}))

    monkeypatch.setattr(tables, "MAX_CELLS", 50)
    assert Read(workbook(fill)).column("name") == ["Tern"]


def test_a_sheet_that_is_too_long_is_refused_before_it_is_parsed(monkeypatch):
    content = written("xlsx", Grid([HEADINGS, *[ROW] * 5]))
    for module in (tables, xlsx):
        monkeypatch.setattr(module, "MAX_ROWS", 6)
    assert len(Read(content).ships) == 5
    monkeypatch.setattr(tables, "MAX_ROWS", 5)
    monkeypatch.delattr(xlsx._Book, "_cells")
    with pytest.raises(InputError, match="more than 5 rows"):
        Read(content)


@pytest.mark.parametrize(
    ("fact", "text", "meant"),
    [
        ("persons", "1,200[3]", 1200),
        ("persons", "1 200*", 1200),
        ("persons", "950¹", 950),
        ("persons", "NaN", None),
        ("keel_laid", "2025–present", "2025"),
        ("keel_laid", "1999 (rebuilt 2025)", "1999"),
        ("route", "Kiel[1] - Oslo[2]", ["DE", "NO"]),
        ("route", "None", None),
        ("persons", "1200/800", "refused"),
    ],
)
def test_a_cell_is_read_as_encyclopaedias_and_programs_write_it(fact, text, meant):
    assert Read(f'name,{fact}\nTern,"{text}"\n').column(fact) == [meant]


def test_an_error_cell_is_quoted_whole():
    assert "'#DIV/0!' is a spreadsheet's error" in Read("Ship,Wave height\nTern,#DIV/0!\n").faults


@pytest.mark.parametrize("wrapping", ["{}", "```json\n{}\n```\n", "// exported\n{}"])
def test_a_list_of_nothing_in_json_is_unknown(wrapping):
    text = wrapping.format('[{"flag": "DK", "wave_heights": [null]}, {"flag": "SE", "wave_heights": ["n/a"]}]')
    assert Read(text, "fleet.json").ships == [{"flag": "DK"}, {"flag": "SE"}]


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_workbook_that_is_cut_short_is_refused(form):
    with pytest.raises(InputError, match="is not a workbook that can be read"):
        Read(written(form, Grid([HEADINGS, ROW]))[:700])


@pytest.mark.parametrize("form", ["xlsx", "ods", "html"])
def test_only_old_excel_files_need_a_library(form, monkeypatch):
    monkeypatch.setitem(sys.modules, "xlrd", None)
    monkeypatch.delitem(sys.modules, "rorolex.sheets.formats.xls", raising=False)
    assert Read(written(form, Grid([HEADINGS, ROW]))).column("persons") == [950]
