"""Tables as people lay them out, and headings as they word them."""

import pytest

from rorolex import InputError
from rorolex.sheets.unknown_headings import UnknownHeadings
from sheet_files import FORMATS, Grid, Read, written

SHIP = {"name": "Tern", "flag": "DK", "route": ["DK", "DE"], "passengers": 900}


@pytest.mark.parametrize(
    "headings",
    [
        "Skibsnavn;Flag;Fra;Til;Antal passagerer",
        "Scheepsnaam;Vlag;Van;Naar;Aantal passagiers",
        "Aluksen nimi;Lippu;Lähtösatama;Tulosatama;Matkustajia",
        "Nom du navire;Pavillon;De;À;Nombre de passagers",
        "Schiffsname;Flaggenstaat;Von;Nach;Fahrgäste (max.)",
        "ΠΛΟΙΟ;ΣΗΜΑΙΑ;ΑΠΟ;ΠΡΟΣ;ΕΠΙΒΑΤΕΣ",
        "Nave;Bandiera;Da;A;Passeggeri",
        "Fartøy;Flaggstat;Fra;Til;Passasjerer",
        "Nazwa statku;Bandera;Z;Do;Liczba pasażerów",
        "Navio;Bandeira;Origem;Destino;Passageiros",
        "Buque;Pabellón;Origen;Destino;Número de pasajeros",
        "Fartyg;Flagga;Från;Till;Passagerare",
        "Vessel / Navire;Flag (current);Origin terminal;Destination terminal;Max. number of passengers*",
    ],
)
def test_headings_are_known_in_the_languages_of_the_ferry_states(headings):
    assert Read(f"{headings}\nTern;DK;Gedser;Rostock;900\n").ships == [SHIP]


@pytest.mark.parametrize(
    "heading", ["Flag (former)", "Passengers (cabin)", "Pax (day)", "Passengers (2019 traffic)", "Keel laid (planned)"]
)
def test_a_qualified_heading_is_not_taken_for_the_fact_and_is_reported(heading):
    read = Read(f"Ship,Route,{heading}\nTern,DK-DE,{'SE' if 'Flag' in heading else 2000}\n")
    assert read.ships == [{"name": "Tern", "route": ["DK", "DE"]}]
    assert "its heading may mean something else: row 2" in read.doubts


def test_the_user_can_say_that_a_qualified_heading_is_the_fact():
    read = Read("Ship,Route,Pax (day)\nTern,DK-DE,900\n", columns={"Pax (day)": "passengers"})
    assert (read.column("passengers"), read.doubts) == ([900], "")


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("merged", [False, True])
def test_two_rows_of_headings_are_read_together(form, merged):
    rows = [
        ["Ship", "Flag", "Route", None, "Passengers", None],
        [None, None, "From", "To", "Berths", "Total"],
        ["Tern", "DK", "Gedser", "Rostock", 200, 900],
    ]
    merges = [(0, 0, 1, 0), (0, 1, 1, 1), (0, 2, 0, 3), (0, 4, 0, 5)] if merged else []
    assert Read(written(form, Grid(rows, merges=merges))).ships == [SHIP]


@pytest.mark.parametrize("between", ["", "\n", "\nChartered ships\n"])
def test_a_second_table_has_its_own_columns(between):
    text = f"Ship,Flag,Route,Passengers\nTern,DK,DK-DE,900\n{between}Ship,Flag,Route,GT,Pax\nGull,DK,DK-DE,30000,600\n"
    assert Read(text).ships == [SHIP, SHIP | {"name": "Gull", "passengers": 600}]


def test_a_second_table_whose_other_headings_are_unknown_gives_only_names():
    text = "Ship,Flag,Route,Passengers\nTern,DK,DK-DE,900\n\nVessel,Yard,Trade,Drivers\nGull,DE,DK-DE,12\n"
    assert Read(text).ships == [SHIP, {"name": "Gull"}]


def test_rows_under_what_may_be_other_headings_are_doubted():
    text = "Ship,Passengers,Persons\nTern,900,950\n\nHull,Tonnage,Lanes\nGull,3000,4000\n"
    assert "Perhaps part of another table, with other columns: row 5" in Read(text).doubts


def test_tables_side_by_side_are_both_read():
    text = "Ship,Flag,Pax,,Ship,Flag,Pax\nTern,DK,900,,Gull,SE,600\nAuk,NO,100\n"
    assert [(ship["name"], ship["passengers"]) for ship in Read(text).ships] == [
        ("Tern", 900),
        ("Auk", 100),
        ("Gull", 600),
    ]


@pytest.mark.parametrize(
    "last",
    ["Σύνολο,,,900", "Yhteensä,,,900", "Total,DK,,900", "Total passengers,,,900", "Page 1 of 2", "---,---,---,---"],
)
def test_a_total_or_a_footer_is_no_ship(last):
    read = Read(f"Ship,Flag,Route,Passengers\nTern,DK,DK-DE,900\n{last}\n")
    assert read.ships == [SHIP]
    assert "Row 3 was taken as a title, total or remark" in read.notes


@pytest.mark.parametrize("last", ["Page One,,,", "Summa,SE,SE-DK,100", "Source,SE,SE-DK,"])
def test_a_ship_is_not_set_aside_for_its_name(last):
    read = Read(f"Ship,Flag,Route,Passengers\nTern,DK,DK-DE,900\n{last}\n")
    assert read.column("name") == ["Tern", last.split(",")[0]]


def test_times_of_day_are_no_ports():
    assert Read("Ship,Flag,Departure,Arrival,From,To,Pax\nTern,DK,08:00,10:00,Gedser,Rostock,900\n").ships == [SHIP]


def test_unknown_headings_are_shown_and_can_be_explained():
    text = "itemLabel,builder,reg\nTern,Yard One,DE\nGull,Yard Two,FR\n"
    with pytest.raises(UnknownHeadings, match=r"Row 1 seems to hold the headings: 'itemLabel' \(over Tern; Gull\)"):
        Read(text)
    assert Read(text, columns={"itemLabel": "name", "reg": "flag"}).column("flag") == ["DE", "FR"]


def test_a_list_on_its_side_is_refused_with_advice():
    with pytest.raises(InputError, match="headings down the first column"):
        Read("Ship,Tern,Gull\nFlag,DK,SE\nRoute,DK-DE,SE-DE\nPassengers,900,600\n")


def test_a_table_that_was_passed_over_is_named_at_the_top():
    other = Grid([["Hull", "Reg", "Trade"], *[["Gull", "SE", "Baltic"]] * 3], "Chartered")
    read = Read(written("xlsx", Grid([["Ship", "Flag"], ["Tern", "DK"]]), other))
    assert "A table on sheet 'Chartered' was not read" in read.doubts
