"""A port is chosen among its namesakes by the rest of the route, or is asked about."""

from pathlib import Path

import pytest

from rorolex import InputError
from rorolex.places.flags import read_flag
from rorolex.places.names import Unsettled
from rorolex.places.routes import UNAIDED
from sheet_files import Read

LINES = Path(__file__).with_name("ferry_routes.txt").read_text("utf-8").splitlines()[1:]


def codes(route):
    return " ".join(place.code for place in UNAIDED.route(route))


@pytest.mark.parametrize("line", LINES, ids=lambda line: line.partition(":")[0])
def test_real_routes_land_in_their_countries(line):
    head, routes = line.split(": ")
    found = {route: set(codes(route).split()) for route in routes.split("; ")}
    assert found == {route: set(head.split()) for route in found}


@pytest.mark.parametrize(
    ("route", "meant"),
    [
        ("Bar Harbor - Yarmouth", "US CA"),
        ("Lymington - Yarmouth", "GB GB"),
        ("Killimer - Tarbert", "IE IE"),
        ("Uig - Tarbert", "GB GB"),
        ("Tunis - Genoa", "TN IT"),
        ("Tunis, Tunisia - Genoa, Italy", "TN IT"),
        ("Tunisia - Italy", "TN IT"),
        ("Famagusta, Cyprus - Mersin", "XN TR"),
        ("Limassol, Cyprus - Haifa", "CY IL"),
        ("Mariehamn, Finland - Stockholm", "AX SE"),
        ("Piraeus - Ag. Kirykos", "GR GR"),
        ("Halhjem - Våge ferjekai", "NO NO"),
        ("Bodø - Værøya", "NO NO"),
        ("Kiel - Oslo, Norway - Copenhagen", "DE NO NO DK"),
        ("Saint-Malo/Saint-Hélier", "FR JE"),
    ],
)
def test_a_name_is_read_in_the_light_of_its_route(route, meant):
    assert codes(route) == meant


@pytest.mark.parametrize(
    ("route", "name", "countries"),
    [
        ("Greenore - Greencastle", "Greencastle", ("GB", "IE")),
        ("Esbjerg - Nowhereby", "Nowhereby", ()),
        ("Esbjerg - Tsawwassen", "Tsawwassen", ("DK", "CA")),
    ],
)
def test_an_unclear_unknown_or_faraway_port_is_asked_about(route, name, countries):
    with pytest.raises(Unsettled) as caught:
        UNAIDED.route(route)
    assert [(question.name, question.countries) for question in caught.value.questions] == [(name, countries)]


def test_a_route_that_exists_on_two_continents_is_asked_about():
    with pytest.raises(Unsettled, match="'Portland' is a place in United Kingdom and United States"):
        UNAIDED.route("Portland - Yarmouth")


def test_a_small_port_far_abroad_is_taken_with_a_warning():
    assert "not known for so long a crossing" in UNAIDED.route("Ancona - Supetar")[1].warning
    assert [
        place.warning for route in ("Granville - Jersey", "Eemshaven - Borkum") for place in UNAIDED.route(route)
    ] == [""] * 4


@pytest.mark.parametrize("joint", ["; ", "\n", ", ", " / ", " and ", " & "])
def test_two_domestic_routes_never_add_up_to_an_international_one(joint):
    with pytest.raises(ValueError, match="Give each its own row"):
        UNAIDED.route(f"Bergen - Stavanger{joint}Kiel - Rostock")
    assert "read as one route" in UNAIDED.route(f"Kiel - Oslo{joint}Kiel - Göteborg")[0].warning


@pytest.mark.parametrize(
    "headings", ["From,From country,To,To country", "From,Country,To,Country", "Von,Land,Nach,Land.1"]
)
def test_country_columns_choose_among_namesakes_and_place_unknown_ports(headings):
    read = Read(f"{headings}\nGreencastle,Ireland,Magilligan,UK\nEsbjerg,DK,Nowhereby,DK\n")
    assert read.column("route") == [["IE", "GB"], ["DK", "DK"]]


def test_a_slip_in_a_country_column_moves_no_main_port_and_is_reported():
    read = Read("From,Country,To,Country\nAncona,France,Patras,Greece\n")
    assert read.column("route") == [["IT", "GR"]]
    assert "A port, a route or a flag is in doubt" in read.doubts


def test_a_port_is_settled_once_for_the_whole_list():
    text = "Ship,Route\nTern,Esbjerg - Nowhereby\nGull,NOWHEREBY-Kiel\n"
    ((question, rows),) = Read(text).audit.summary.open_places.values()
    assert (question.name, rows) == ("Nowhereby", 2)
    assert Read(text, places={"Nowhereby": "Denmark"}).column("route") == [["DK", "DK"], ["DK", "DE"]]
    with pytest.raises(InputError, match="'Atlantis' is not a country"):
        Read(text, places={"Nowhereby": "Atlantis"})


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Morocco (MAR)", "MA"),
        ("Denmark (DIS) (DIS)", "DK"),
        ("France (RIF) (FIS)", "FR"),
        ("Portugal (MAR) (PMD)", "PT"),
        ("Hong Kong, China (HKG)", "HK"),
        ("Korea (Republic of) (KOR)", "KR"),
        ("Isle of Man (UK)", "IM"),
        ("Norway (International Register)", "NO"),
    ],
)
def test_a_flag_is_read_as_ship_databases_spell_it(text, code):
    assert read_flag(text).code == code


@pytest.mark.parametrize("text", ["Denmark (NIS)", "Denmark (ex Sweden)", "Cyprus / Malta", "Sweden (OLD)"])
def test_a_flag_with_another_in_it_is_refused(text):
    with pytest.raises(ValueError, match=r"could be|is not a country"):
        read_flag(text)
