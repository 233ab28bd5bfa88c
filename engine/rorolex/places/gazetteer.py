"""Names of countries and ports, indexed once from CLDR, the table of ports and our own tables."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from functools import cache, lru_cache
from math import asin, cos, radians, sin, sqrt
from pathlib import Path
from typing import Any, NamedTuple

from rorolex.common import cldr
from rorolex.common.countries import country_names
from rorolex.common.disk_cache import cached
from rorolex.common.spelling import place_key, place_keys
from rorolex.places.greek import greek_key

_SHORT_NAME = r"(?:Puerto|Porto|Port) (?:de|di|of) (.{4,})|(.{5,}?)[- ](?:en|sur|de|di|del|am|auf|upon|on|le|la)[- ].+"
_OWN_TABLE = Path(__file__).with_name("place_names.toml")
_LOCAL_TABLE = Path(__file__).with_name("local_ferries.toml")
PORT_TABLE = Path(__file__).with_name("ports.csv")
AREA_KM = 200
EARTH_RADIUS_KM = 6371
# These marks set apart the keys of the index that are not names.
CODE, COAST, GREEK = "#", "@", "~"


class PlaceKind(StrEnum):
    """What sort of place bears a name, from the likeliest port of a ferry to the least."""

    FERRY_PORT = "F"
    LOCAL_FERRY = "L"
    CITY_PORT = "C"
    SEAPORT = "S"
    TOWN = "T"
    INLAND = "I"


class Coordinates(NamedTuple):
    north: float
    east: float

    def km_to(self, other: "Coordinates") -> float:
        """The distance along a great circle, which no ship can beat."""
        across = cos(radians(self.north)) * cos(radians(other.north)) * sin(radians(other.east - self.east) / 2) ** 2
        return 2 * EARTH_RADIUS_KM * asin(min(1, sqrt(sin(radians(other.north - self.north) / 2) ** 2 + across)))


class Port(NamedTuple):
    kind: PlaceKind
    country: str
    name: str
    position: Coordinates | None = None
    by_other_name: bool = False


@cache
def _own_table(path: Path = _OWN_TABLE) -> dict[str, Any]:
    import tomllib

    return tomllib.loads(path.read_text("utf-8"))


@cache
def registers() -> dict[str, str]:
    """Maps the name of a second register to the flag that its ships fly."""
    return {place_key(name): code for code, names in _own_table()["registers"].items() for name in names}


@cache
def nationalities() -> dict[str, str]:
    return {place_key(word): code for code, word in _own_table()["nationalities"].items()}


@cache
def nearby_coasts() -> set[str]:
    return set(along_the_coast())


def along_the_coast() -> list[str]:
    return list(_own_table()["coasts"]["in_and_around_europe"])


def territories_of(country: str) -> list[str]:
    """The places with codes of their own that people also write under this country's name."""
    territories: list[str] = _own_table()["territories"].get(country, [])
    return territories


@cache
def countries() -> dict[str, tuple[str, ...]]:
    return cached("country-names", _OWN_TABLE.read_text("utf-8"), _index_countries)


@cache
def ports() -> dict[str, bytes]:
    """The lines of all keys that start alike are kept as one text, which loads far faster than an entry for each."""
    digest = hashlib.sha256(b"".join(table.read_bytes() for table in (_OWN_TABLE, _LOCAL_TABLE, PORT_TABLE)))
    return cached("ports", digest.hexdigest(), _index_ports)


@lru_cache(maxsize=8192)
def ports_named(key: str) -> tuple[Port, ...]:
    """The places under a key, the likeliest kind first."""
    block, start = ports().get(key[:2], b""), f"\n{key}\t".encode(errors="replace")
    first = block.find(start)
    if first < 0:
        return ()
    lines = block[first + 1 : block.index(b"\n", block.rindex(start) + 1)].decode().split("\n")
    found = [_port(*line.split("\t")[1:]) for line in lines]
    return tuple(sorted(found, key=lambda port: (list(PlaceKind).index(port.kind), port.by_other_name)))


def keys_starting(start: str) -> list[str]:
    blocks = (block for head, block in ports().items() if head.startswith(start[:2]))
    keys = (line.partition("\t")[0] for block in blocks for line in block.decode().split("\n"))
    return sorted({key for key in keys if key and key.startswith(start)})


def _port(kind: str, country: str, name: str, north: str, east: str, other: str) -> Port:
    return Port(PlaceKind(kind), country, name, Coordinates(float(north), float(east)) if north else None, bool(other))


def _index_countries() -> dict[str, tuple[str, ...]]:
    known, index = country_names(), dict[str, set[str]]()
    for locale in cldr.locales().values():
        for code, name in locale.countries.items():
            if code in known:
                for key in place_keys(name):
                    index.setdefault(key, set()).add(code)
    certain = cldr.three_letter_codes()
    certain |= {name: code for code, english in known.items() for name in (code, english)}
    certain |= {name: code for code, names in _own_table()["countries"].items() for name in names}
    index |= {place_key(name): {code} for name, code in certain.items() if code in known}
    return {key: tuple(sorted(codes)) for key, codes in index.items()}


def _index_ports() -> dict[str, bytes]:
    index: dict[str, list[Port]] = defaultdict(list)
    for key, port in _listed_ports():
        index[key].append(port)
    for name, port in list(_ferry_ports(index)):
        for key in _keys(name, port.country):
            index[key].append(port)
    blocks: dict[str, list[str]] = defaultdict(list)
    for key, found in index.items():
        for kind, country, name, position, other in found:
            north, east = position or ("", "")
            blocks[key[:2]].append(f"{key}\t{kind}\t{country}\t{name}\t{north}\t{east}\t{other or ''}")
    return {head: "\n".join(["", *lines, ""]).encode() for head, lines in blocks.items()}


def _keys(name: str, country: str) -> set[str]:
    keys = {place_key(name)} if name.isascii() else place_keys(name)
    return keys | {GREEK + greek_key(name)} if country == "GR" else keys


def _listed_ports() -> Iterator[tuple[str, Port]]:
    import csv

    lines = (line for line in PORT_TABLE.read_text("utf-8").splitlines() if not line.startswith("#"))
    _, *rows = csv.reader(lines)
    main_ports = {(country, place_key(name)) for country, names in _own_table()["ports"].items() for name in names}
    coasts = set[Port]()
    for code, country, name, kind, north, east, other_names in rows:
        port, others = _port(kind, country, name, north, east, ""), other_names.split("|") if other_names else []
        if port.kind in (PlaceKind.CITY_PORT, PlaceKind.SEAPORT) and port.position:
            # A ferry port counts as one however its name is spelt.
            if any((country, place_key(part)) in main_ports for part in re.split(r"[()]", name)):
                port = port._replace(kind=PlaceKind.FERRY_PORT)
            coasts.add(Port(PlaceKind.SEAPORT, country, "", Coordinates(round(float(north)), round(float(east)))))
        if code:
            yield CODE + code, port
        for spelling, spelt in _spellings(port, others):
            for key in _keys(spelling, country):
                yield key, spelt
    yield from ((COAST + point.country, point) for point in sorted(coasts))


def _spellings(port: Port, others: list[str]) -> Iterator[tuple[str, Port]]:
    """'Helsingfors (Helsinki)' is known by either part, and 'Cherbourg-en-Cotentin' by its first word."""
    yield port.name, port
    first, *rest = (part.strip() for part in re.split(r"[(),/]", port.name))
    if rest:
        yield first, port._replace(name=first)
        # What follows a comma or a stroke is a region or a larger town nearby.
        kind = port.kind if "(" in port.name else PlaceKind.INLAND
        yield from ((part, port._replace(kind=kind, name=part)) for part in rest if len(part) > 3)
    is_nearby_coast = port.kind != PlaceKind.INLAND and port.country in nearby_coasts()
    if is_nearby_coast and (short := re.fullmatch(_SHORT_NAME, first)):
        others = [*others, short[1] or short[2]]
    if others:
        otherwise_named = port._replace(name=first, by_other_name=True)
        yield from ((name, otherwise_named) for name in others)


def _ferry_ports(index: dict[str, list[Port]]) -> Iterator[tuple[str, Port]]:
    """Our own tables name the places that ferries serve. Their exact positions come from the table of ports."""

    def positions(name: str, country: str) -> list[Coordinates]:
        namesakes = sorted(index.get(place_key(name), []), key=lambda port: list(PlaceKind).index(port.kind))
        return [port.position for port in namesakes if port.country == country and port.position]

    in_areas = {}
    for country, areas in _own_table(_LOCAL_TABLE).items():
        for degrees, names in areas.items():
            centre = Coordinates(*map(float, degrees.split()))
            for name in (" ".join(name.split()) for name in names.split(",")):
                near = (position for position in positions(name, country) if position.km_to(centre) < AREA_KM)
                in_areas[name, country] = position = next(near, centre)
                yield name, Port(PlaceKind.LOCAL_FERRY, country, name, position)
    for country, names in _own_table()["ports"].items():
        for name in names:
            known = in_areas.get((name, country)) or next(iter(positions(name, country)), None)
            yield name, Port(PlaceKind.FERRY_PORT, country, name, known)
