"""A fleet report leads with what to do, and can fill one list from another."""

import csv
import io
from collections import Counter

import openpyxl
import pytest

import rorolex
from rorolex.reports.fleet import overview
from rorolex.reports.fleet.rows import FIRST_COLUMNS
from support import DIRECTIVE, TODAY, run, words

ROUTES = """IMO,Name,Flag,From,To,Pax,Built
9074729,Alpha,IT,Ancona,Split,,2001
9074729,Alpha,IT,Bari,Split,,2001
9215555,Beta,GR,Patras,Ancona,1500,
9203174,Gamma,IT,Ancona,Split,10,
9086590,Delta,IT,Bari,Durres,-1,
"""
REGISTER = "IMO number,Ship type,Pax,Built\n9074729,Ro-pax ship,,2001-05-04\n9215555,Ro-pax ship,1600,\n"


@pytest.fixture
def lists(tmp_path):
    (tmp_path / "routes.csv").write_text(ROUTES)
    (tmp_path / "register.csv").write_text(REGISTER)
    return tmp_path / "routes.csv", tmp_path / "register.csv"


def answers(*arguments, **options):
    return [
        row.answer and row.answer.instruments[DIRECTIVE]
        for row in rorolex.fleet(*arguments, **options).results(traced=False)
    ]


def test_ships_come_in_the_order_of_their_need_with_their_rows_and_ports(lists):
    text = words(run("fleet", lists[0], "--on", TODAY).stdout)
    order = ["Needs attention: 1 ship", "Cannot tell: 2 ships", "Alpha, Ancona – Split (row 2); Bari – Split (row 3)"]
    places = [text.index(part) for part in [*order, "Out of scope: 1 ship", "Columns"]]
    assert places == sorted(places)


def test_each_statement_offered_settles_as_many_rows_as_it_says(lists):
    audit = rorolex.fleet(lists[0], TODAY)
    list(audit.assessed())
    offer = overview.suggestions(audit)[0]
    assert (offer.statement, offer.effect) == (
        "All were in EU service by 5 December 2024",
        "settles 1 under the Directive",
    )
    settled = answers(lists[0], TODAY, facts={offer.fact: offer.value})
    assert [result.provision for result in settled if result and result.provision] == ["art-6-6"]


def test_a_joined_list_fills_empty_cells_and_says_where_from(lists):
    alpha, _, beta, gamma, _ = (row.to_dict() for row in rorolex.fleet(lists[0], TODAY, join=lists[1]).results())
    assert (alpha["joined"], alpha["disagreements"]) == ({"ship_type": {"file": "register.csv", "row": 2}}, {})
    assert alpha["instruments"][DIRECTIVE]["in_scope"] is True
    assert (beta["ship"]["passengers"], list(beta["disagreements"]), "joined" in gamma) == (1500, ["passengers"], False)
    text = words(run("fleet", lists[0], "--join", lists[1]).stdout)
    assert text.index("against 1,600 (register.csv, row 3)") < text.index("Cannot tell:")


def test_where_the_other_lists_disagree_nothing_is_filled(lists, tmp_path):
    (tmp_path / "third.csv").write_text("IMO,Type\n9074729,Cruise ship\n")
    alpha = next(rorolex.fleet(lists[0], TODAY, join=[lists[1], tmp_path / "third.csv"]).results()).to_dict()
    assert ("ship_type" in alpha["ship"], list(alpha["disagreements"])) == (False, ["ship_type"])


@pytest.mark.parametrize("which", [0, 1])
def test_a_list_without_numbers_cannot_be_joined(lists, which):
    lists[which].write_text("Name,Pax\nAlpha,900\n")
    result = run("fleet", lists[0], "--join", lists[1])
    assert (result.exit_code, f"{lists[which].name}: has no IMO numbers" in result.stderr) == (2, True)


def test_a_list_without_routes_says_first_that_it_cannot_be_assessed(lists):
    assert run("fleet", lists[1]).stdout.startswith("This list cannot be assessed: no row gives the route")


def test_the_first_sheet_prints_on_a_page_and_the_ship_list_is_narrow(lists, tmp_path):
    run("fleet", lists[0], "--on", TODAY, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book["Summary"].sheet_properties.pageSetUpPr.fitToPage
    assert book["Summary"].max_row < 40
    assert book["Ships"].max_column <= 8
    assert [row[0] for row in book["Ships"].values][1:] == ["Delta", "Alpha", "Alpha", "Beta", "Gamma"]


def test_a_row_is_as_high_as_its_wrapped_text(lists, tmp_path):
    run("fleet", lists[0], "--on", TODAY, "-o", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["Ships"]
    long_rows = {cell.row for row in sheet.iter_rows(min_row=2) for cell in row if len(str(cell.value)) > 60}
    assert long_rows
    assert all(sheet.row_dimensions[row].height >= 30 for row in long_rows)


def test_the_csv_keeps_the_columns_of_the_first_release_in_their_places(lists):
    text = run("fleet", lists[0], "--join", lists[1], "--format", "csv").stdout
    first = [line for line in FIRST_COLUMNS.read_text().splitlines()[1:] if " " in line]
    opening = ["row", "sheet", "name", "imo", "flag", "route", "passengers", "built", "errors", "on"]
    expected = [*opening, *first, "not_covered", "presumed", "understood", "warnings"]
    headings, alpha, *_ = csv.reader(io.StringIO(text))
    assert headings[: len(expected)] == expected
    assert dict(zip(headings, alpha, strict=True))[f"{DIRECTIVE} in_scope"] == "true"


@pytest.mark.slow
def test_the_public_list_of_ferries(shared):
    ferries, emissions = shared / "fleet" / "european-ferries.csv", shared / "fleet" / "mrv-2022-ropax.xlsx"
    assert Counter(result.in_scope for result in answers(ferries, TODAY)) == {True: 87, None: 77, False: 193}
    joined = answers(ferries, TODAY, facts={"in_service_on": 2020}, join=emissions)
    assert Counter(result.provision for result in joined if result.in_scope is not False) == {"art-6-6": 160, None: 4}


@pytest.mark.parametrize(
    ("flag", "route", "standing", "lacking"),
    [
        ("ES", "ES-MA", "Settled", ""),
        ("FR", "ES-MA", "Settled in part", "France"),
        ("ES", "ES-HR", "Settled in part", "Croatia"),
        ("FR", "FR-FR", "Cannot tell", "France"),
    ],
)
def test_a_row_is_not_settled_beside_law_that_is_not_held(tmp_path, flag, route, standing, lacking):
    path = tmp_path / "one.csv"
    path.write_text(f"Name,Flag,Route,Pax,Keel laid,Entered service\nAlpha,{flag},{route},900,2008,2010\n")
    text = words(run("fleet", path, "--on", TODAY).stdout)
    assert f"{standing}: 1 ship" in text
    assert not lacking or lacking in text.split("• Alpha")[1].split("Columns")[0]
