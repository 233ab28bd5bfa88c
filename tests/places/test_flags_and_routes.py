import csv
import os
import subprocess
import sys

import pytest

from rorolex.common import cldr, disk_cache
from rorolex.common.countries import country_names
from rorolex.facts.reading import read_ship
from rorolex.places import gazetteer
from rorolex.places.flags import read_flag
from rorolex.places.routes import UNAIDED

FLAGS = {
    "DK": ["DK", "dk", "DNK", "Denmark", "Danmark", "Dänemark", "Δανία", "Denmark (DIS)", "DIS", "DENMARK DIS"],
    "GB": ["UK", "GBR", "United Kingdom", "Royaume-Uni"],
    "GR": ["EL", "Hellas", "Ελλάδα"],
    "NO": ["NO", "Norway (NIS)", "Norge"],
    "PT": ["Portugal (MAR)", "Madeira"],
    "ES": ["Spain (CSR)"],
    "FR": ["France (RIF)"],
    "TR": ["Turkey", "Türkiye"],
}
PORTS = {
    "DK": "Rødby, Rodby, Roedby, Helsingør, Elsinore, Gedser, Rønne, Hanstholm, "
    "Esbjerg, DKCPH, DK CPH, København, Aarhus",
    "DE": "Travemünde, Travemuende, Warnemünde, Cuxhaven, Port of Kiel, Lübeck",
    "SE": "Göteborg, Gothenburg, Umeå, Halmstad, Karlshamn",
    "FI": "Helsinki, Helsingfors, Åbo, Vaasa, Kotka",
    "AX": "Mariehamn, Långnäs",
    "NO": "Bergen, Larvik, Stavanger, Langesund, Bodø",
    "FO": "Tórshavn",
    "IS": "Seyðisfjörður",
    "GB": "Douvres, Hull, Newcastle, Immingham, Ramsgate, Stornoway, Liverpool Birkenhead",
    "IE": "Cork, Dún Laoghaire",
    "FR": "Saint-Malo, St Malo, Boulogne-sur-Mer, Caen-Ouistreham, Sète, Cherbourg, L'Île-Rousse, Dunkerque",
    "BE": "Zeebrugge, Oostende",
    "NL": "Hoek van Holland, Eemshaven, Rotterdam",
    "ES": "Valence, Algésiras, Tarifa, Huelva, Ceuta, Gijón, Santa Cruz de Tenerife, Los Cristianos",
    "PT": "Funchal, Portimão",
    "IT": "Gênes, GENOA, Venise, Ancône, Golfo Aranci, Pozzallo, Trieste, Palau, Palerme Termini Imerese",
    "GR": "Le Pirée, Πειραιάς, Limnos (Myrina), Kerkyra",
    "HR": "Dubrovnik, Rijeka",
    "PL": "Świnoujście, Gdańsk",
    "LT": "Klaipėda",
    "MA": "Tanger Med, Nador",
    "JE": "Jersey (St Helier)",
}


def read_port(text):
    return UNAIDED.between(text, "", "", "", "")[0]


@pytest.mark.parametrize(("name", "code"), [(name, code) for code, names in FLAGS.items() for name in names])
def test_a_flag_is_known_by_code_name_and_register(name, code):
    assert read_flag(name).code == code


@pytest.mark.parametrize(
    ("name", "code"), [(name, code) for code, names in PORTS.items() for name in names.split(", ")]
)
def test_a_ferry_port_is_put_in_its_country(name, code):
    assert read_port(name).code == code


@pytest.mark.parametrize(
    ("route", "codes"),
    [
        ("DK-DE", "DK DE"),
        ("dk-de", "DK DE"),
        ("NO, SE, DK", "NO SE DK"),
        ("Saint-Malo – Portsmouth", "FR GB"),
        ("Saint-Malo-Portsmouth", "FR GB"),
        ("Boulogne-sur-Mer-Dover", "FR GB"),
        ("Caen-Ouistreham - Portsmouth", "FR GB"),
        ("Turku > Mariehamn > Stockholm", "FI AX SE"),
        ("Bergen, Norway - Hirtshals, Denmark", "NO DK"),
        ("Calais to Dover", "FR GB"),
        ("Naples/Palermo", "IT IT"),
        ("Portsmouth (US) - Dover", "US GB"),
    ],
)
def test_a_route_is_split_into_its_calls(route, codes):
    assert [place.code for place in UNAIDED.route(route)] == codes.split()


@pytest.mark.parametrize(
    ("route", "advice"),
    [
        ("Calais - Dovre Harbr", "not a known port"),
        ("Calais-Portsmuth", "Did you mean Portsmouth (GB)"),
        ("Sydney - Kiel", "Write 'Sydney (AU)' or 'Sydney (CA)'"),
    ],
)
def test_a_doubtful_place_is_refused_with_candidates(route, advice):
    with pytest.raises(ValueError, match=r".") as caught:
        UNAIDED.route(route)
    assert advice in str(caught.value)


def test_a_register_of_another_place_is_not_taken_for_the_state():
    with pytest.raises(ValueError, match="could be United Kingdom or Isle of Man"):
        read_flag("UK (Isle of Man)")


def test_what_a_name_was_taken_to_be_is_said():
    assert [place.understood for place in UNAIDED.route("DKCPH - Kiel - SE")] == [
        "DKCPH is København, Denmark",
        "Kiel is in Germany",
        "",
    ]


@pytest.mark.parametrize("joint", [" - ", "-", " – ", "–", "/", ", ", " to ", " > "])
@pytest.mark.parametrize("first", ["Dover", "Dover (GB)", "GB"])
def test_a_country_after_the_last_port_does_not_swallow_the_route(first, joint):
    assert [place.code for place in UNAIDED.route(f"{first}{joint}Calais (FR)")] == ["GB", "FR"]


def test_two_ports_without_a_sign_between_them_are_not_one_unknown_place():
    with pytest.raises(ValueError, match="not a known port"):
        UNAIDED.route("Dover Calais (FR)")


def route_of(law, **facts):
    ship = read_ship(facts.items(), law.vocabulary)
    return ship.facts.get("route"), " ".join(ship.warnings)


@pytest.mark.parametrize(
    "text", ["Calais - ?", "Calais-?", "? – Calais", "Dover - n/a", "Calais / ?", "Calais to unknown"]
)
def test_a_route_with_an_unknown_port_is_unknown_and_not_domestic(law, text):
    route, warning = route_of(law, route=text)
    assert (route, "the route is unknown" in warning) == (None, True)


@pytest.mark.parametrize(
    "facts",
    [
        {"route": "Marseille - Bastia (via Livorno)"},
        {"route": "Marseille - Bastia via Livorno"},
        {"route": "Marseille - Bastia (via Livorno (IT))"},
        {"route": ["Marseille", "Bastia, via Livorno"]},
        {"From": "Marseille", "To": "Bastia (via Livorno)"},
        {"From": "Marseille", "Via": "Livorno", "To": "Bastia"},
    ],
    ids=str,
)
def test_a_port_of_call_is_not_lost(law, facts):
    assert sorted(route_of(law, **facts)[0]) == ["FR", "FR", "IT"]


def test_a_shortened_name_does_not_outrank_a_port_of_that_very_name():
    with pytest.raises(ValueError, match="Canada"):
        read_port("Victoria")


def test_a_code_that_is_also_another_countrys_register_is_doubted():
    assert "Portugal" in read_flag("MAR").warning
    assert [read_flag(code).code for code in ("DEN", "GER", "POR", "CRO")] == ["DK", "DE", "PT", "HR"]


def test_the_table_gives_positions_in_degrees_north_and_east():
    lines = gazetteer.PORT_TABLE.read_text("utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    positions = {row["code"]: (row["latitude"], row["longitude"]) for row in rows}
    for code, expected in {"DKCPH": (55.7, 12.6), "GBLIV": (53.4, -3.0), "AUSYD": (-33.9, 151.2)}.items():
        assert tuple(map(float, positions[code])) == pytest.approx(expected, abs=0.1)


def test_the_cached_ports_do_not_outlive_their_table(tmp_path, monkeypatch):
    table = tmp_path / "ports.csv"
    monkeypatch.setenv("ROROLEX_HOME", str(tmp_path))
    monkeypatch.setattr(gazetteer, "PORT_TABLE", table)
    for name in ("oldhaven", "newhaven"):
        table.write_text(f"code,country,name,kind,latitude,longitude,other_names\nDKAAA,DK,{name},S,,,\n")
        assert name.encode() in gazetteer.ports.__wrapped__()["#D"]


def output_of_python(program, *arguments, **environment):
    command = [sys.executable, "-c", program, *arguments]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, check=True).stdout


def test_cached_names_do_not_outlive_their_table(tmp_path, monkeypatch):
    before = disk_cache._code_digest.__wrapped__()
    (changed := tmp_path / "cldr.json").write_bytes(cldr.TABLE.read_bytes().replace(b"Danmark", b"Danmarck"))
    monkeypatch.setattr(cldr, "TABLE", changed)
    assert disk_cache._code_digest.__wrapped__() != before


COUNT_LOADED_INDEXES = """
import sys
from rorolex.cli import rorolex
from rorolex.places.gazetteer import countries, ports

rorolex(["assess", *sys.argv[1:]], standalone_mode=False)
print(countries.cache_info().currsize + ports.cache_info().currsize)
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("route", "loaded"), [("DK-DE", "0"), ("DK - DE", "0"), ("[DK, DE]", "0"), ("Gedser-Rostock", "2")]
)
def test_a_route_of_country_codes_loads_no_index_of_names(tmp_path, route, loaded):
    arguments = ["--flag", "DK", "--route", route]
    if route.startswith("["):
        (tmp_path / "ship.yaml").write_text(f"flag: DK\nroute: {route}\n")
        arguments = [tmp_path / "ship.yaml"]
    output = output_of_python(COUNT_LOADED_INDEXES, *arguments, "--passengers", "900", "--keel-laid", "2025-03-01")
    assert "Article 6(2)" in output
    assert output.split()[-1] == loaded


def test_no_register_is_named_like_an_iso_code():
    """A flag that is given by its code is read without looking at the registers."""
    assert [code for code in country_names() if code.lower() in gazetteer.registers()] == []
