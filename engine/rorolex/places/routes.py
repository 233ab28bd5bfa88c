"""Routes, from codes and names to ISO 3166 codes. An unclear name is asked about, or earns a warning."""

import re
from collections.abc import Iterable, Mapping, Sized
from functools import lru_cache
from itertools import pairwise

from rorolex.common.countries import country_names
from rorolex.common.lazy_dataclass import dataclass
from rorolex.common.spelling import place_key, place_keys, tidy
from rorolex.errors import quoted
from rorolex.places import names
from rorolex.places.gazetteer import PlaceKind, Port
from rorolex.places.names import Call, Place, call_named
from rorolex.places.namesakes import UNKNOWN_KM, km_between, settle

MAX_PLACES = 40
# The signs between two calls are tried from the strongest to the weakest. A bare hyphen may be a part of a name.
_SEPARATORS = (
    r"\s*(?:<?[-=]+>|<>|[→↔⇄⇔>;|])\s*|\s+[-–—−]+\s*|\s*[-–—−]+\s+|\s+to\s+",
    r"\s*[–—−]\s*(?![^()]*\))",
    r"\s*/\s*(?![^()]*\))",
    r"\s*,\s*(?![^()]*\))",
)
VIA = re.compile(r"\(via ((?:[^()]|\([^()]*\))+)\)|,? via ", re.IGNORECASE)
_AND_BACK = re.compile(r"[ ,]+\(?(v\.? ?v\.?|and back|and return|and vice versa|t/r|a/r)\)?$", re.IGNORECASE)
_BETWEEN_ROUTES = re.compile(r"(?: ?[/,|] ?| (?:&|\+|and|or) )(?![^()]*\))")
_WITH_DETAIL = re.compile(r"(.+?) ?\(([^()]+)\)|(.+?), ?([^,]+)")


@dataclass(frozen=True)
class RouteReader:
    settled: frozenset[tuple[str, str]] = frozenset()  # the keys of names, with the countries that the user gave them

    @classmethod
    def knowing(cls, places: Mapping[str, str]) -> "RouteReader":
        return cls(frozenset((key, code) for name, code in places.items() for key in place_keys(name)))

    def route(self, text: str, first_country: str = "", last_country: str = "") -> tuple[Place, ...]:
        """One route, or several that can be taken as one."""
        return _route(self, text, first_country, last_country)

    def listed(self, parts: Iterable[str]) -> tuple[Place, ...]:
        return _settled([call for part in parts for call in self._part(part)])

    def between(self, first: str, via: str, last: str, first_country: str, last_country: str) -> tuple[Place, ...]:
        """A route from the cells of its ends. Any may be empty."""
        return _between(self, first, via, last, first_country, last_country)

    def end(self, text: str, country: str) -> list[Call]:
        if not text:
            return self.calls(country) if country else []
        first, *others = self.calls(text) if VIA.search(text) else [self._port(text)]
        return [self.beside(first, country), *others]

    def beside(self, call: Call, country: str) -> Call:
        """A row's own country cell prevails over what was settled for the whole list, if it names a known port."""
        if not country:
            return call
        if self._country_of(call.typed) and (named := call_named(call.typed)) and names.known_in(named, country):
            call = named
        return names.beside_country_cell(call, country)

    def calls(self, text: str) -> list[Call]:
        # A route of country codes is read first, because it needs no index of names and those are slow to load.
        codes = re.split(r" ?[-–—>,] ?", text)
        if all(code in country_names() for code in codes):
            return [Call(code, (Port(PlaceKind.FERRY_PORT, code, ""),), is_certain=True) for code in codes]
        if VIA.search(text):
            return [call for part in VIA.split(text) if part and part.strip() for call in self.calls(part.strip())]
        if call := self._named(text):
            return [call]
        for separator in _SEPARATORS:
            parts = [part for part in re.split(separator, text) if part]
            _refuse_too_many(parts)
            if len(parts) > 1:
                return [call for part in parts for call in self._part(part)]
        if calls := self._split_words(text, "-"):
            return calls
        if re.fullmatch(r"[A-Z]{2}( [A-Z]{2})+", text):
            return [self._port(code) for code in text.split()]
        halves = text.split("-")
        if len(halves) == 2 and all(halves) and not self._compound(text) and any(map(self._named, halves)):
            return [self._port(half) for half in halves]  # The question is then about the half that is unknown.
        return [self._port(text)]

    def _part(self, text: str) -> list[Call]:
        if text in country_names() or VIA.search(text):
            return self.calls(text)
        call = self._named(text) or self._compound(text)
        return [call] if call else self.calls(text)

    def _port(self, text: str) -> Call:
        """One port of call, however many words it takes. One that is unknown has no candidates."""
        if call := self._named(text) or self._compound(text):
            return call
        main, _, detail = re.sub(r" ?\((.*)\)$", r" - \1", text).partition(" - ")
        known = [call for call in map(self._named, (main, detail)) if call and detail]
        # A village inland that happens to bear the other half of the name does not count.
        known = [call for call in known if any(map(names.is_port, call.candidates))] or known
        if len(known) == 1 and not self._is_several(main, known[0].candidates[0].country):
            warning = f"Only a part of {quoted(text)} is a known place: {known[0].typed}."
            return known[0]._replace(typed=text, warning=warning)
        return Call(text)

    def _country_of(self, text: str) -> str | None:
        return dict(self.settled).get(place_key(text)) if self.settled else None

    def _named(self, text: str) -> Call | None:
        """The places of exactly this name, with or without its country after it."""
        if country := self._country_of(text):
            return names.placed_in(call_named(text) or Call(text), country)
        parts = _WITH_DETAIL.fullmatch(text)
        if not parts:
            return call_named(text)
        name, detail = (part for part in parts.groups() if part)
        countries = names.countries_named(detail)
        if len(countries) != 1 or (len(detail) == 3 and not detail.isupper()):
            return call_named(text)
        call = call_named(name)
        # 'Bergen, Denmark' is a route, and so is 'Malta, Italy'.
        is_known = call and names.known_in(call, countries[0]) and call.candidates[0].name
        if is_known or (parts[2] and (call or not self._is_several(name, countries[0]))):
            return names.placed_in(call or Call(name), countries[0])._replace(typed=text)
        return call_named(text)

    def _is_several(self, name: str, code: str) -> bool:
        """In 'Dover - Calais (FR)' the country is that of the last port, not of one unknown place."""
        if any(re.search(separator, name) for separator in _SEPARATORS):
            return True
        parts: list[Call | None] = [*self._split_words(name, " ")]
        if "-" in name:
            parts += map(self._named, name.split("-"))
            if all(parts) and not self._compound(name):
                return True
        ports = (part.candidates[0] for part in parts if part and (len(part.typed) > 2 or part.typed.isupper()))
        return any(port.country != code and names.is_port(port) for port in ports)

    def _compound(self, text: str) -> Call | None:
        """A port named twice over, as in 'Caen-Ouistreham' or 'Santa Cruz (Tenerife)'."""
        first, *others = self._split_words(re.sub(r"[-–/(), ]+", " ", text).strip(), " ") or [Call(text)]
        found = tuple(
            port._replace(name=text)
            for port in first.candidates
            if all(any(_lie_together(port, other) for other in call.candidates) for call in others)
        )
        return Call(text, found, any(call.is_certain for call in (first, *others))) if found else None

    def _split_words(self, text: str, joint: str) -> list[Call]:
        """The fewest known places that the words make up, in order."""
        words = text.split(joint)
        if not 1 < len(words) <= MAX_PLACES:
            return []
        all_codes = all(len(word) == 2 for word in words)
        best: dict[int, list[Call]] = {0: []}
        for end in range(1, len(words) + 1):
            for start in (start for start in range(max(0, end - 6), end) if start in best):
                name = joint.join(words[start:end])
                # The "de" in a French name is not Germany.
                if len(name) <= 2 and not (all_codes or name.isupper()):
                    continue
                call = self._named(name)
                if not call and joint == "-" and re.fullmatch(r"[^-]+\)", name):
                    call = self._compound(name)
                if call and (end not in best or len(best[start]) + 1 < len(best[end])):
                    best[end] = [*best[start], call]
        return best.get(len(words), [])


UNAIDED = RouteReader()  # for a route of which the user has settled no name


@lru_cache(maxsize=4096)
def _route(reader: RouteReader, text: str, first_country: str, last_country: str) -> tuple[Place, ...]:
    routes = []
    for line in _routes_in(text):
        calls = reader.calls(_AND_BACK.sub("", line))
        calls[0] = reader.beside(calls[0], first_country)
        calls[-1] = reader.beside(calls[-1], last_country if calls[1:] else "")
        routes.append(_settled(calls))
    first, *others = places = tuple(place for route in routes for place in route)
    _refuse_too_many(places)
    joined = [frozenset(place.code for place in route) for route in routes]
    if len(set(joined)) == 1:
        return places
    # Two domestic routes in two States must not add up to one international route, nor one hide behind such a route.
    is_connected = all(countries & following for countries, following in pairwise(joined))
    if min(map(len, joined)) == 1 or not is_connected:
        raise ValueError(f"{quoted(tidy(text))} holds routes that join different countries. Give each its own row.")
    warning = f"{quoted(tidy(text))} was read as one route that calls at all these ports."
    return (first._replace(warning=f"{first.warning} {warning}".strip()), *others)


def _routes_in(text: str) -> list[str]:
    """A line break, a semicolon or the like parts two routes, if there is a whole route on each side of it."""
    lines = [tidy(line) for line in re.split(r"[\r\n;]", text) if line.strip()]
    for pieces in ([piece for line in lines for piece in _BETWEEN_ROUTES.split(line)], lines):
        if pieces[1:] and all(re.search(r"[\w)](?: - | ?[–—→↔] ?| to )\w", piece) for piece in pieces):
            return pieces
        is_hyphened = pieces[1:] and all(re.search(r"[\w)]-\w", piece) and " - " not in piece for piece in pieces)
        if is_hyphened and not any(len(UNAIDED.calls(piece)) == 1 for piece in pieces):
            return pieces
    is_broken_up = len(lines) > 1 and "\n" in text and not call_named(tidy(text))
    if is_broken_up and all(call_named(line) and line[0].isalpha() and line[-1] not in "-–—" for line in lines):
        return ["; ".join(lines)]
    return [tidy(text)]


@lru_cache(maxsize=4096)
def _between(
    reader: RouteReader, first: str, via: str, last: str, first_country: str, last_country: str
) -> tuple[Place, ...]:
    start = reader.end(first, first_country)
    between = reader.calls(via) if via else []
    return _settled([*start, *between, *reader.end(last, last_country)])


def _settled(calls: list[Call]) -> tuple[Place, ...]:
    _refuse_too_many(calls)
    return settle(calls)


def _refuse_too_many(places: Sized) -> None:
    if len(places) > MAX_PLACES:
        raise ValueError(f"a route may have at most {MAX_PLACES} places.")


def _lie_together(port: Port, other: Port) -> bool:
    if port.country != other.country or PlaceKind.INLAND in (port.kind, other.kind):
        return False
    return km_between(port, other) <= UNKNOWN_KM
