import csv
import io
import json
import random
from datetime import datetime

import openpyxl
import pytest

import rorolex
from support import DIRECTIVE, EXAMPLES, TODAY, run, words

FLEET = EXAMPLES / "fleet.csv"
HOSTILE = 'Ship,Flag,Route,Pax\n"=HYPERLINK(""x"")",DK,DK-DE,100\n<script>alert(1)</script>,DK,DK-DE,=1+1\n'


def lines(*arguments, status=0):
    result = run("fleet", *arguments, "--on", TODAY, "--format", "jsonl")
    assert result.exit_code == status, result.stderr
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_the_report_begins_with_what_needs_attention():
    text = words(run("fleet", FLEET, "--on", TODAY).stdout)
    assert text.index("Needs attention") < text.index("Pax → Number of passengers") < text.index("Ignored: Owner")
    for part in (
        "(row 4): Due by 30 January 2027",
        "(row 5): The certificate is not valid",
        "(row 6): Gap in the law",
        "Number of persons on board 1",
    ):
        assert part in text


@pytest.mark.slow
def test_a_ships_answer_is_the_same_alone_and_in_a_shuffled_fleet(tmp_path):
    chance = random.Random(4)
    choices = {
        "flag": ["DK", "GI", "BS", "ES", "NO", "LU", None],
        "route": ["DK-DE", "GI-ES", "GB-NO", "IT-IT", "DE-PL", None],
        "passengers": [12, 13, 1350, 1400, None],
        "keel_laid": ["2004", "2024-12-04", "2024-12-05", "2024", None],
        "entered_eu_service": ["2024-12-05", "2025", None],
        "previously_certified": [True, False, None],
        "wave_heights": [1.5, 2.75, 3.1, 4, None],
        "residual_freeboard": [0.3, 0.9, 1.15, None],
        "certificate_wave_height": [3, None],
        "operation": ["additional_ship", None, None],
        "seasonal_wave_height": [2, None],
        "operation_start": ["2026-05-31", None],
    }
    ships = [{name: chance.choice(values) for name, values in choices.items()} for _ in range(80)]
    (tmp_path / "f.jsonl").write_text("\n".join(map(json.dumps, ships)))
    results = rorolex.fleet(tmp_path / "f.jsonl", TODAY).results(traced=False)
    for ship, result in zip(ships, results, strict=True):
        assert substance(result.answer.to_dict()) == substance(rorolex.assess(ship, TODAY).to_dict()), ship


def substance(value):
    """An answer without what only a trace can give."""
    if isinstance(value, dict):
        return {
            key: substance(item)
            for key, item in value.items()
            if key not in ("trace", "argument", "conditions", "working", "other_readings", "next_change")
        }
    return list(map(substance, value)) if isinstance(value, list) else value


def test_csv_has_one_line_for_each_row_and_the_columns_go_to_standard_error():
    result = run("fleet", FLEET, "--on", TODAY, "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [row[f"{DIRECTIVE} provision"] for row in rows] == [
        "art-6-2",
        "art-6-6",
        "",
        "art-6-4",
        "art-6-1",
        "",
        "",
        "",
    ]
    assert rows[0][f"{DIRECTIVE} water_height"] == "0.125"
    assert "Ignored: Owner" in result.stderr


def test_text_never_becomes_a_formula_or_markup_and_a_refused_row_is_kept(tmp_path):
    (tmp_path / "in.csv").write_text(HOSTILE)
    for kind in ("csv", "xlsx", "html"):
        assert run("fleet", tmp_path / "in.csv", "-o", tmp_path / f"out.{kind}").exit_code == 1
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert (rows[0]["name"], rows[1]["passengers"]) == ('\'=HYPERLINK("x")', "'=1+1")
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value in ("=1+1", '=HYPERLINK("x")')} == {"s"}
    page = (tmp_path / "out.html").read_text("utf-8")
    assert "<script" not in page
    assert "&lt;script&gt;" in page


def test_the_html_report_stands_alone_with_a_chart_and_each_explanation(tmp_path):
    run("fleet", FLEET, "--on", TODAY, "-o", tmp_path / "out.html")
    page = (tmp_path / "out.html").read_text("utf-8")
    assert (page.count('<details class="ship">'), "<svg" in page, "src=" in page, "<link" in page) == (
        8,
        True,
        False,
        False,
    )
    assert "1,200 persons, which is at most 1,350" in page


def test_the_workbook_can_be_sent_on_filled_in_and_read_back(tmp_path):
    path = tmp_path / "out.xlsx"
    run("fleet", FLEET, "--on", TODAY, "-o", path)
    assert [row["ship"] for row in lines(path)] == [row["ship"] for row in lines(FLEET)]
    book = openpyxl.load_workbook(path)
    ships, needed = book["Ships"], book["Facts needed"]
    assert (book.sheetnames[0], ships.freeze_panes, ships.max_row, bool(ships.auto_filter.ref)) == (
        "Summary",
        "B2",
        9,
        True,
    )
    assert "Article 6(2)" in ships["G2"].value
    assert datetime(2027, 1, 30) in [cell.value for row in book["Duties"] for cell in row]
    needed.cell(8, [cell.value for cell in needed[1]].index("Number of persons on board") + 1, 1351)
    book.save(path)
    assert lines(path)[6]["instruments"][DIRECTIVE]["provision"] == "art-6-1"


def test_the_template_has_a_note_on_each_column_and_reads_back(tmp_path):
    path = tmp_path / "new.xlsx"
    assert run("fleet", "--template", "-o", path).exit_code == 0
    book = openpyxl.load_workbook(path)
    sheet = book.active
    assert all(cell.comment for cell in sheet[1])
    assert len(sheet.data_validations.dataValidation) == sheet.max_column
    sheet["A2"], sheet["C2"] = "A", "Norway"
    book.save(path)
    assert [row["ship"] for row in lines(path)] == [{"name": "A", "flag": "NO"}]
    assert "may hold your work" in run("fleet", "--template", "-o", path).stderr


def test_output_never_replaces_the_input_and_is_written_whole_or_not_at_all(tmp_path, monkeypatch):
    source, target = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text(HOSTILE)
    (tmp_path / "link.csv").symlink_to(source)
    assert run("fleet", source, "-o", tmp_path / "link.csv").exit_code == 2
    target.write_text("earlier work")

    def fill_the_disk(audit, results, file, **_):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("rorolex.cli.fleet_command.write_csv", fill_the_disk)
    assert "No space left" in run("fleet", source, "-o", target).stderr
    assert (source.read_text(), target.read_text(), len(list(tmp_path.iterdir()))) == (HOSTILE, "earlier work", 3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "count"),
    [("european-ferries.csv", 357), ("greenferries-routes-2020.csv", 206), ("mrv-2022-ropax.xlsx", 384)],
)
def test_real_lists_run_as_they_are(shared, name, count):
    result = run("fleet", shared / "fleet" / name, "--format", "csv")
    assert (result.exit_code, len(list(csv.DictReader(io.StringIO(result.stdout))))) == (0, count)


def test_real_routes_land_in_the_right_countries(shared):
    # The publisher's own country codes are the check, but for the four that it has wrong.
    with (shared / "fleet" / "greenferries-routes-2020.csv").open(encoding="utf-8") as file:
        truth = {row[f"city_{end}"]: row[f"city_{end}_country_code"] for row in csv.DictReader(file) for end in "ab"}
    truth |= {"Ancône": "IT", "Bari": "IT", "Venise": "IT", "Nador": "MA"}
    truth |= {port: code for code, ports in OTHER_PORTS.items() for port in ports.split(", ")}
    for entry in rorolex.fleet(shared / "fleet" / "european-ferries.csv").fleet.entries():
        ends = entry.typed["route"]
        assert entry.ship.facts["route"] == (truth[ends.first], truth[ends.last])


OTHER_PORTS = {
    "AX": "Eckerö, Lumparland",
    "DE": "Lübeck, Puttgarden, Rostock, Sassnitz",
    "DK": "Elsinore, Grenå, Hirtshals, Rødby",
    "DZ": "Algiers",
    "EE": "Paldiski",
    "ES": "Algeciras, Bilbao, Motril, Málaga, Santander, Valencia",
    "FI": "Hanko, Kaskinen, Naantali, Vuosaari",
    "FR": "Ajaccio, Bastia, Caen-Ouistreham, Calais, Dieppe, Dunkirk, Le Havre, Marseille, Nice, Porto "
    "Vecchio, Propriano, Roscoff, Toulon, Île-Rousse",
    "GB": "Aberdeen, Ardrossan, Brodick, Castlebay, Coll, Colonsay, Dover, Fishbourne, Heysham, Holyhead, Kirkwall, "
    "Lerwick, Lochmaddy, Newhaven, North Shields, Oban, Plymouth, Scarinish, Tarbert, Uig",
    "GR": "Corfu, Kefalonia, Santorini - Emporeío, Zakynthos",
    "HR": "Split, Vis, Zadar",
    "IE": "Dublin, Ringaskiddy",
    "IM": "Douglas",
    "IT": "Ancona, Cagliari, Catania, Livorno, Messina, Naples, Olbia, Piombino, Porto Torres, "
    "Portoferraio, Salerno, Savona, Villa San Giovanni",
    "LV": "Liepāja",
    "NL": "IJmuiden",
    "NO": "Bergen, Kirkenes, Kristiansand, Sandefjord",
    "PL": "Świnoujście",
    "RU": "St Petersburg",
    "SE": "Grisslehamn, Helsingborg, Härnösand, Kapellskär, Malmo, Nynäshamn, "
    "Oskarshamn, Strömstad, Varberg, Visby, Ystad",
    "TN": "Zarzis",
}
