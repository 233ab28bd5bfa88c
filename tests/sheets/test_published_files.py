"""Files as other programs and publishers write them."""

import io
import json
import random
import re
import zipfile
from datetime import date, datetime, timedelta

import docx
import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from rorolex import InputError
from rorolex.sheets.tables import Budget
from rorolex.sheets.workbooks import read_tables
from sheet_files import Formatted, Grid, Read, Runs, written

HEADINGS = ["Ship", "Flag", "Route", "Passengers", "Keel laid"]
ROW = ["Tern", "DK", "DK-DE", 1450, 2025]


def repacked(content, change=lambda text: text, rename=lambda name: name):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            new.writestr(rename(name), change(old.read(name).decode()))
    return packed.getvalue()


def with_plain_first_runs(content):
    """Some programs write the first run of a cell as plain text."""
    return repacked(content, lambda text: re.sub(r"<si><r>(?:<rPr>.*?</rPr>)?(<t[ >].*?</t>)</r>", r"<si>\1", text))


def one_cell(heading, cell):
    given = dict(zip(HEADINGS, ROW, strict=True)) | {heading: cell}
    return Read(written("xlsx", Grid([list(given), list(given.values())])))


def test_plain_text_before_formatted_runs_is_kept():
    row = ["Tern", "DK", "DK-DE", Runs([("1450", ""), ("1", "raised")]), 2025]
    content = with_plain_first_runs(written("xlsx", Grid([HEADINGS, row])))
    assert b"<si><t>1450</t><r>" in zipfile.ZipFile(io.BytesIO(content)).read("xl/sharedStrings.xml")
    assert Read(content).column("passengers") == [1450]


def test_parts_may_be_named_with_backslashes():
    content = repacked(written("xlsx", Grid([HEADINGS, ROW])), rename=lambda name: name.replace("/", "\\"))
    assert Read(content).column("passengers") == [1450]


@pytest.mark.parametrize("form", ["xlsx", "xls"])
def test_a_format_that_divides_by_a_thousand_is_read_as_shown(form):
    read = Read(written(form, Grid([["Ship", "Wave height"], ["Tern", Formatted(2750, '0.00," m"', "2.75 m")]])))
    assert (read.column("wave_heights"), read.entries[0].ship.warnings) == ([[2.75]], ())


def test_a_display_factor_in_opendocument_is_read_as_shown():
    style = (
        '<number:number-style xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0" style:name="K">'
        '<number:number number:display-factor="1000"/></number:number-style>'
        '<style:style style:name="thousands" style:data-style-name="K"/>'
    )

    def scaled(text):
        text = re.sub(
            r'(<table:table-cell)[^>]*(office:value="2750)', r'\1 table:style-name="thousands" NUMBER \2', text
        )
        return text.replace("NUMBER", 'office:value-type="float"').replace("<office:body>", style + "<office:body>")

    content = written("ods", Grid([["Ship", "Wave height"], ["Tern", Formatted(2750, "0", "2.75 m")]]))
    assert Read(repacked(content, scaled)).column("wave_heights") == [[2.75]]


def random_cell(chance):
    day = date(1950, 1, 1) + timedelta(chance.randrange(30_000))
    word = "".join(chance.choices("aZ9ø&<>'\"Ω漢-_x.", k=chance.randint(1, 12)))
    texts = [word, f"{word} {word}", Runs([(word, ""), (word[::-1], "")])]
    numbers = [chance.randint(-9999, 10**9), round(chance.uniform(-50, 50), 3)]
    return chance.choice([None, None, *texts, *numbers, Formatted(day, "yyyy-mm-dd", day.isoformat())])


def filled(rows):
    cells = (((number, index), cell) for number, row in rows for index, cell in enumerate(row))
    return {at: cell.date() if isinstance(cell, datetime) else cell for at, cell in cells if cell not in (None, "")}


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("form", ["xlsx", "ods"])
def test_the_readers_agree_with_other_libraries(form, seed):
    chance = random.Random(seed)
    rows = [[random_cell(chance) for _ in range(chance.randint(0, 30))] for _ in range(25)]
    content = written(form, Grid(rows), from_1904=seed % 2 == 1)
    if form == "xlsx" and seed % 3:
        content = with_plain_first_runs(content)
    (table,) = read_tables(content, Budget("fleet"), len, None, [])
    ours = filled((row.number, row.cells) for row in table.rows)
    assert len(ours) == sum(cell is not None for row in rows for cell in row)
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0)
    assert ours == filled(enumerate(sheet.to_python(skip_empty_area=False), 1))
    if form == "xlsx":
        assert ours == filled(enumerate(openpyxl.load_workbook(io.BytesIO(content)).active.values, 1))


@pytest.mark.parametrize(
    ("heading", "is_doubted"), [("Entered service", True), ("Entry into service", True), ("Entered EU service", False)]
)
def test_a_heading_that_does_not_say_where_a_service_began_is_a_doubt(heading, is_doubted):
    text = f"Ship,Flag,Built,{heading},Route,Passengers,Previously certified\nTern,IT,1993,2025,IT-FR,1600,yes\n"
    assert (Read(text).column("entered_eu_service"), "may mean something else" in Read(text).doubts) == (
        ["2025"],
        is_doubted,
    )
    assert not Read(text, columns={heading: "entered_eu_service"}).doubts


@pytest.mark.parametrize(
    ("cell", "meant"),
    [("max. 1500", 1500), ("up to 1,500", 1500), ("Maximum: 1500 pax", 1500), ("at most 1350", "at most 1350")],
)
def test_a_capacity_is_a_maximum(cell, meant):
    read = one_cell("Passengers", cell)
    assert (read.column("passengers"), "capacity" in read.doubts) == ([meant], meant == 1500)


@pytest.mark.parametrize(
    ("cell", "meant"),
    [
        ("Tallinn, Estonia", "EE"),
        ("Limassol, Cyprus", "CY"),
        ("SWE Grisslehamn, Sweden", "SE"),
        ("Danish", "DK"),
        ("Cypriot flag", "CY"),
        ("Tallinn, Finland", "refused"),
        ("DNK Grisslehamn, Sweden", "refused"),
    ],
)
def test_a_flag_may_come_with_its_home_port_or_as_an_adjective(cell, meant):
    assert one_cell("Flag", cell).column("flag") == [meant]


@pytest.mark.parametrize(
    "name",
    [
        "Container Ship (Fully Cellular)",
        "Refrigerated Cargo Ship",
        "Bulk Carrier, Self-discharging",
        "Wood Chips Carrier",
    ],
)
def test_the_registers_names_for_cargo_ships_are_known(name):
    assert one_cell("Ship type", name).column("ship_type") == ["dry_cargo"]


def test_a_container_ship_with_a_ramp_is_not_taken_for_one_without():
    assert one_cell("Ship type", "Container Ship (Fully Cellular/Ro-Ro Facility)").column("ship_type") == [None]


def test_the_headings_of_a_database_are_known():
    assert Read("num_imo,annee_construction\n9074729,2001\n").ships == [{"imo": "9074729", "built": "2001"}]


@pytest.mark.parametrize("layout", [lambda text: text, lambda text: text.replace("[", "[\n").replace("},", "},\n")])
@pytest.mark.parametrize("indent", [None, 2])
def test_a_list_of_ships_may_stand_under_a_key(layout, indent):
    text = layout(json.dumps({"count": 2, "ships": [{"name": "Tern"}, {"name": "Gull"}]}, indent=indent))
    assert Read(text, "fleet.json").column("name") == ["Tern", "Gull"]


def test_two_lists_under_keys_are_refused():
    with pytest.raises(InputError, match="lists under 'ships' and 'sold'"):
        Read(json.dumps({"ships": [{"name": "Tern"}], "sold": [{"name": "Gull"}]}), "fleet.json")


@pytest.mark.parametrize("row", [";;;-;", "-;-;-;-;-", "–;;;;", "---;---;---;---;---"])
def test_a_row_of_dashes_is_no_ship(row):
    assert Read(f"{';'.join(HEADINGS)}\n{row}\nTern;DK;DK-DE;1500;2025\n").column("name") == ["Tern"]


def test_a_word_file_is_called_a_document():
    content = io.BytesIO()
    docx.Document().save(content)
    with pytest.raises(InputError, match="is a document, not a spreadsheet"):
        Read(content.getvalue(), "fleet.docx")
