import json
import zipfile
from datetime import datetime

import openpyxl
import pytest

import rorolex
from rorolex.sheets import tables
from rorolex.sheets.formats import xml_parts

ROWS = [["Ship", "Flag", "From", "To", "Pax"], ["Æblø", "NO", "Göteborg", "Rødby", "1350"]]
SHIP = {"name": "Æblø", "flag": "NO", "route": ["SE", "DK"], "passengers": 1350}


def read(tmp_path, content, name="fleet.csv", **more):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_path(tmp_path / name, **more)


def read_path(path, **more):
    audit = rorolex.fleet(path, "2026-12-20", **more)
    return audit, [result.to_dict() for result in audit.results(traced=False)]


def notes(audit):
    return " ".join(
        [
            *audit.fleet.notes,
            *(note for sheet in audit.fleet.sheets for column in sheet.columns for note in column.notes),
        ]
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    ("opening", "delimiter"), [("", ","), ("", ";"), ("", "\t"), ("sep=|\r\n", "|"), ("Fleet, 2026\r\n\r\n", ";")]
)
def test_a_list_is_read_however_it_was_saved(tmp_path, encoding, opening, delimiter):
    text = opening + "".join(delimiter.join(row) + "\r\n" for row in ROWS)
    assert [row["ship"] for row in read(tmp_path, text.encode(encoding))[1]] == [SHIP]


def test_cells_may_be_padded_with_nul(tmp_path):
    text = "".join("\0,".join(row) + "\r\n" for row in ROWS)
    assert [row["ship"] for row in read(tmp_path, text)[1]] == [SHIP]


@pytest.mark.parametrize(
    ("page", "port", "code"),
    [("cp1250", "Świnoujście", "PL"), ("cp1253", "Πειραιάς", "GR"), ("cp1251", "България", "BG")],
)
def test_a_code_page_is_told_by_the_places_it_yields_and_is_reported(tmp_path, page, port, code):
    audit, (row,) = read(tmp_path, f"From,To\n{port},Kiel\n".encode(page))
    assert row["ship"]["route"] == [code, "DE"]
    assert page in notes(audit)


def test_titles_totals_and_footers_are_set_aside_and_a_bare_name_is_not(tmp_path):
    audit, rows = read(
        tmp_path, "Our fleet\nShip,Flag,Pax\nA,DK,100\n\nShip,Flag,Pax\nB,SE,200\nStar\nTotal,,300\n\nSource: us\n"
    )
    assert [(row["row"], row["ship"]["name"]) for row in rows] == [(3, "A"), (6, "B"), (7, "Star")]
    assert [row.number for row in audit.fleet.sheets[0].set_aside] == [1, 5, 8, 10]


@pytest.mark.parametrize(
    ("other", "order", "meant"),
    [
        ("25/12/2020", None, "2024-12-05"),
        ("12/25/2020", None, "2024-05-12"),
        ("2020", None, "2024-05-12/2024-12-05"),
        ("2020", "day-first", "2024-12-05"),
        ("2020", "month-first", "2024-05-12"),
    ],
)
def test_the_order_of_day_and_month_is_decided_for_the_column_and_never_guessed(tmp_path, other, order, meant):
    audit, rows = read(tmp_path, f"Ship,Keel laid\nA,05/12/2024\nB,{other}\n", date_order=order)
    assert rows[0]["ship"]["keel_laid"] == meant
    assert ("Give the date order" in notes(audit)) == ("/" in meant)


def test_a_unit_in_a_heading_is_used_and_a_foreign_one_is_refused(tmp_path):
    _, (row,) = read(tmp_path, "Ship;Residual freeboard [cm];Hs (m)\nA;115;2,5\n")
    assert (row["ship"]["residual_freeboard"], row["ship"]["wave_heights"]) == (1.15, [2.5])
    assert "wrong unit" in read(tmp_path, "Ship;Hs (ft)\nA;8\n")[1][0]["errors"][0]["cause"]


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("B,DK,many,", "column C (Pax)", "not a count"),
        ("B,DK,100,200", "column D (Passengers)", "differs from '100'"),
        ("B,DK,1,350,1,350", "", "more cells than there are headings"),
        ('"B,DK,100,', "", "quotation mark is not closed"),
    ],
)
def test_a_bad_row_is_reported_and_the_rows_around_it_are_answered(tmp_path, line, column, cause):
    _, rows = read(tmp_path, f'Ship,Flag,Pax,Passengers\nA,DK,100,100\n{line}\nC,DK,100,\n"D",DK,,\n')
    assert [(row["row"], "errors" in row) for row in rows] == [(2, False), (3, True), (4, False), (5, False)]
    assert rows[1]["errors"][0]["column"] == column
    assert cause in rows[1]["errors"][0]["cause"]


def test_half_a_route_is_no_route(tmp_path):
    _, (row,) = read(tmp_path, "Ship,From,To\nA,Kiel,\n")
    assert "route" not in row["ship"]
    assert "Only one end" in row["notices"][0]["text"]


def test_columns_can_be_corrected_and_facts_supplied(tmp_path):
    _, rows = read(
        tmp_path, "Ship,Pax,Seats,Flag\nA,5,500,\nB,5,600,SE\n", columns={"seats": "passengers"}, facts={"flag": "DK"}
    )
    assert [(row["ship"]["passengers"], row["ship"]["flag"]) for row in rows] == [(500, "DK"), (600, "SE")]


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"columns": {"Paxx": "persons"}}, "Did you mean 'Pax'?"),
        ({"columns": {"Pax": "persns"}}, "Did you mean 'persons'?"),
        ({"facts": {"persons": "-1"}}, "cannot be negative"),
        ({"encoding": "klingon"}, "is not an encoding"),
    ],
)
def test_a_wrong_instruction_is_refused_before_any_row(tmp_path, more, message):
    with pytest.raises(rorolex.InputError) as caught:
        read(tmp_path, "Ship,Pax\nA,5\n", **more)
    assert message in str(caught.value)


def test_json_lines_keep_their_types_and_their_bad_lines(tmp_path):
    lines = [
        json.dumps({"flag": "NO", "route": ["NO", "DK"], "regular_service": False, "residual_freeboard": 0}),
        "{oops",
        "",
        '{"persons": 1, "persons": 2}',
        "{}",
    ]
    _, rows = read(tmp_path, "\n".join(lines), "fleet.jsonl")
    assert rows[0]["ship"] == {"flag": "NO", "route": ["NO", "DK"], "regular_service": False, "residual_freeboard": 0}
    assert [(row["row"], "errors" in row) for row in rows] == [(1, False), (2, True), (4, True), (5, False)]


def test_a_workbook_is_read_as_its_cells_show(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("North")
    sheet.append([])
    sheet.append(["IMO", "Keel laid", "Built", "Regular service", "A/Amax", "Entered service", "Pax"])
    sheet.append([9215555.0, datetime(2004, 10, 1), datetime(2005, 1, 1), False, 0.975, 39083, "#N/A"])
    sheet.append([None, datetime(1905, 7, 17), None, None, None, None, "#REF!"])
    sheet["C3"].number_format, sheet["E3"].number_format = "yyyy", "0.0%"
    for row in (["Ship", "Flag"], ["B", "IT"]):
        (book["South"] if "South" in book else book.create_sheet("South")).append(row)
    book.save(tmp_path / "fleet.xlsx")
    audit, rows = read_path(tmp_path / "fleet.xlsx")
    assert [(row["sheet"], row["row"]) for row in rows] == [("North", 3), ("North", 4), ("South", 2)]
    assert rows[0]["ship"] == {
        "imo": "9215555",
        "regular_service": False,
        "keel_laid": "2004-10-01",
        "built": "2005",
        "entered_eu_service": "2007-01-01",
        "a_amax": 97.5,
    }
    assert [error["fact"] for error in rows[1]["errors"]] == ["keel_laid", "passengers"]
    assert "'Sheet' was not read" in notes(audit)


def write_ods(path, rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><table:table "
            f'table:name="S">{rows}</table:table></office:document-content>',
        )


def ods_row(*cells, repeats=1):
    written = (
        cell if cell.startswith("<") else f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>"
        for cell in cells
    )
    return f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(written)}</table:table-row>'


def test_an_opendocument_sheet_is_read_without_expanding_its_empty_range(tmp_path):
    blank = '<table:table-cell table:number-columns-repeated="16000"/>'
    typed = [
        '<table:table-cell office:value-type="float" office:value="900" table:number-columns-repeated="2"/>',
        '<table:table-cell office:value-type="date" office:date-value="2025-03-01"/>',
    ]
    write_ods(
        tmp_path / "f.ods",
        ods_row(blank, repeats=2)
        + ods_row("Ship", "Pax", "Persons", "Keel")
        + ods_row("A<text:s/>B", *typed, blank)
        + ods_row(blank, repeats=10**6),
    )
    _, (row,) = read_path(tmp_path / "f.ods")
    assert (row["row"], row["ship"]) == (
        4,
        {"name": "A B", "passengers": 900, "persons": 900, "keel_laid": "2025-03-01"},
    )


def test_files_past_the_limits_are_refused(tmp_path, monkeypatch):
    write_ods(tmp_path / "f.ods", ods_row("Ship") + ods_row("A", repeats=10**9))
    with pytest.raises(rorolex.InputError, match="more than 200,000 rows"):
        read_path(tmp_path / "f.ods")
    with pytest.raises(rorolex.InputError, match="more than 500 columns"):
        read(tmp_path, "Ship" + ",x" * tables.MAX_COLUMNS)
    monkeypatch.setattr(xml_parts, "MAX_UNPACKED", 100)
    with pytest.raises(rorolex.InputError, match="unpacks to more than"):
        read_path(tmp_path / "f.ods")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("f.csv", b"", "no row of headings"),
        ("f.csv", b"a,b\n1,2\n", "--column"),
        ("f.xlsx", b"PK\x03\x04junk", "not a workbook"),
        ("f.xls", b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    ],
)
def test_a_file_that_is_no_list_is_refused(tmp_path, name, content, message):
    with pytest.raises(rorolex.InputError, match=message):
        read(tmp_path, content, name)


def test_a_row_of_units_is_used_and_is_no_ship(tmp_path):
    _, (row,) = read(tmp_path, "Ship,Residual freeboard\n-,(cm)\nA,115\n")
    assert row["ship"] == {"name": "A", "residual_freeboard": 1.15}


def test_one_stray_byte_does_not_garble_the_rest(tmp_path):
    audit, rows = read(tmp_path, "Ship,Flag\nÆrø Åland,DK\nB".encode() + b"\xff,SE\n")
    assert rows[0]["ship"]["name"] == "Ærø Åland"
    assert "bytes that are not UTF-8" in notes(audit)


def test_full_width_signs_and_a_markdown_fence(tmp_path):
    _, (row,) = read(tmp_path, "```\nShip,Pax,Residual freeboard（cm）\nA,９００,115\n```\n")
    assert row["ship"] == {"name": "A", "passengers": 900, "residual_freeboard": 1.15}
