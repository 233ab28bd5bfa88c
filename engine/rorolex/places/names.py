"""Everything that one name of a port or a country may mean, before the rest of the route is looked at."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from rorolex.common.countries import country_name, country_names, the_country
from rorolex.common.formats import listed
from rorolex.common.lazy_dataclass import dataclass
from rorolex.common.spelling import place_key
from rorolex.errors import quoted
from rorolex.places import gazetteer
from rorolex.places.gazetteer import PlaceKind, Port
from rorolex.places.greek import greek_key

_HARBOUR_WORDS = (
    r"^(port of|port de|port d|porto di|porto de|puerto de|hafen|haven van|luka|λιμανι|isle of|island of|isola di"
    r"|isola del|isola d|ile de|ile d|isla de|ilha d[aeo]s?|insel|otok|islas?|isole|isola|iles?|ilhas?|nisos) "
    r"| (port|harbour|harbor|ferry ?port|ferry terminal|ferry|terminal|pier|slip|havn|hamn|hafen|haven|docks?|island"
    r"|ferjekai|fergekai|kai|faergehavn|farjelage|fahrhafen|satama|sadam|marittima|porto|quay|luka|brygga"
    r"|brygge|ferjeleie|faergeleje|international|europort|(?:eastern|western) docks|islands)$"
)
_SHORT_FORMS = {
    "ag": ("agios", "agia", "agioi"),
    "s": ("san", "santa", "santo", "sao"),
    "sta": ("santa",),
    "sto": ("santo",),
    "pto": ("puerto", "porto"),
    "pt": ("port", "porto"),
}
# Nordic names are written with and without the definite article: Edøy and Edøya, Sandvikvåg and Sandvikvågen.
_NORDIC = ("AX", "DK", "FI", "NO", "SE")
_SMALL_PLACES = (PlaceKind.LOCAL_FERRY, PlaceKind.SEAPORT, PlaceKind.TOWN)
_NORDIC_ARTICLES = {"oy": "a", "vik": "a", "o": "n", "vag": "en", "holm": "en", "nes": "et", "sund": "et", "eid": "et"}


class Place(NamedTuple):
    code: str
    typed: str
    port: str = ""
    warning: str = ""

    @property
    def understood(self) -> str:
        """What the name was taken to be, unless it speaks for itself."""
        country = country_name(self.code)
        if self.typed in (self.code, country) or self.typed == "".join(word[0] for word in country.split()):
            return ""
        if not self.port:
            return f"{self.typed} is {the_country(self.code)}"
        if place_key(self.port) == place_key(self.typed):
            return f"{self.typed} is in {the_country(self.code)}"
        return f"{self.typed} is {self.port}, {country}"


class Call(NamedTuple):
    """A name in a route, with the places that bear it. A whole country is a port without a name."""

    typed: str
    candidates: tuple[Port, ...] = ()
    is_certain: bool = False  # the user has said which country is meant
    warning: str = ""


@dataclass(frozen=True)
class PlaceQuestion:
    """A name that the user has to put in a country."""

    name: str
    countries: tuple[str, ...]  # those that are likely, if any
    cause: str


class Unsettled(ValueError):
    def __init__(self, *questions: PlaceQuestion) -> None:
        super().__init__(" ".join(dict.fromkeys(question.cause for question in questions)))
        self.questions = questions


def countries_named(text: str) -> tuple[str, ...]:
    return (text,) if text in country_names() else gazetteer.countries().get(place_key(text), ())


def ports_called(text: str) -> tuple[Port, ...]:
    key = place_key(text)
    found = gazetteer.ports_named(key) or next(filter(None, _otherwise_spelt(key)), ())
    # A sheet in capitals may mean the town of GENOA, not the location NOA in Georgia.
    if found and (not text.isupper() or any(map(_is_nearby_coast, found))):
        return found
    if re.fullmatch(r"[A-Za-z]{2} ?[A-Za-z2-9]{3}", text):
        by_code = gazetteer.ports_named(gazetteer.CODE + text.upper().replace(" ", ""))
        if by_code and (text.isupper() or is_port(by_code[0])):
            return by_code
    return found


def _otherwise_spelt(key: str) -> Iterator[tuple[Port, ...]]:
    """The places under each key that the name may stand for, the closest spelling first."""
    first, _, rest = key.partition(" ")
    in_full = [f"{word} {rest}" for word in _SHORT_FORMS.get(first, ()) if rest]
    in_greek = [gazetteer.GREEK + greek_key(spelling) for spelling in (key, *in_full)]
    for keys in ([re.sub(_HARBOUR_WORDS, "", key)], in_full, in_greek):
        yield tuple(port for spelling in keys if len(spelling) > 2 for port in gazetteer.ports_named(spelling))
    for ending, article in _NORDIC_ARTICLES.items():
        if len(key) > 3 and key.endswith((ending, ending + article)):
            other = key + article if key.endswith(ending) else key.removesuffix(article)
            nordic = (port for port in gazetteer.ports_named(other) if port.country in _NORDIC)
            yield tuple(port._replace(by_other_name=True) for port in nordic if port.kind in _SMALL_PLACES)


def is_port(port: Port) -> bool:
    return port.kind not in (PlaceKind.TOWN, PlaceKind.INLAND)


def _is_nearby_coast(port: Port) -> bool:
    return port.kind != PlaceKind.INLAND and port.country in gazetteer.nearby_coasts()


@lru_cache(maxsize=8192)
def call_named(text: str) -> Call | None:
    """The places of exactly this name."""
    codes = countries_named(text)
    countries = tuple(Port(PlaceKind.FERRY_PORT, code, "") for code in codes)
    is_plain = len(codes) == 1 and (len(text) <= 2 or place_key(text) == place_key(country_name(codes[0])))
    if is_plain and (len(text) <= 2 or codes[0] in gazetteer.nearby_coasts()):
        return Call(text, countries, is_certain=True)
    found = ports_called(text)
    if not codes:
        return Call(text, found) if found else None
    # Tunis is a port as well as a name of its country, and Ven an island as well as the code of Venezuela.
    if own := tuple(port for port in found if port.country in codes and is_port(port)):
        return Call(text, own, is_certain=len(codes) == 1)
    rivals = tuple(port for port in found if _is_nearby_coast(port) and is_port(port))
    is_sure = is_plain or text.isupper() or codes[0] in gazetteer.nearby_coasts()
    return Call(text, countries + rivals, is_certain=is_sure and len(codes) == 1 and not rivals)


def known_in(call: Call, country: str) -> tuple[Port, ...]:
    """The candidates in a country or its territories. Mariehamn is known in Finland, but stays a port of Åland."""
    found = tuple(port for port in call.candidates if port.country == country and port.kind != PlaceKind.INLAND)
    territories = gazetteer.territories_of(country)
    in_territory = tuple(port for port in call.candidates if port.country in territories and is_port(port))
    if in_territory and not any(map(is_port, found)):
        return in_territory
    return found or tuple(port for port in call.candidates if port.country == country)


def placed_in(call: Call, country: str) -> Call:
    """The user's word is taken, even for a place that no table has."""
    if found := known_in(call, country):
        return call._replace(candidates=found, is_certain=True, warning="")
    warning = ""
    if elsewhere := _main_ferry_ports(call):
        warning = (
            f"{quoted(call.typed)} was put in {the_country(country)} as you said, "
            f"but the ferry port of that name is in {the_country(elsewhere[0].country)}."
        )
    return Call(call.typed, (Port(PlaceKind.SEAPORT, country, call.typed),), is_certain=True, warning=warning)


def beside_country_cell(call: Call, country: str) -> Call:
    """A country column chooses among namesakes. Lists have slips in such columns, so it moves no main ferry port."""
    elsewhere = call.candidates if call.is_certain else _main_ferry_ports(call)
    if not elsewhere or any(port.kind != PlaceKind.INLAND for port in known_in(call, country)):
        return placed_in(call, country)
    warning = (
        f"The list puts {quoted(call.typed)} in {the_country(country)}, where no such port is known. "
        f"It was taken to be in {listed(dict.fromkeys(the_country(port.country) for port in elsewhere), 'or')}."
    )
    return call._replace(candidates=elsewhere, warning=warning)


def _main_ferry_ports(call: Call) -> tuple[Port, ...]:
    return tuple(port for port in call.candidates if port.kind == PlaceKind.FERRY_PORT and port.name)


def near_names(text: str, names: Iterable[str]) -> list[str]:
    from difflib import get_close_matches

    key = place_key(text)[:60]
    alike = [name for name in names if name[:1] == key[:1] and abs(len(name) - len(key)) < 4]
    return get_close_matches(key, alike, n=12, cutoff=0.78)


def did_you_mean_one_of(names: Iterable[str]) -> str:
    near = list(dict.fromkeys(names))[:3]
    return f" Did you mean {listed(near, 'or')}?" if near else ""


def near_ports(text: str) -> list[str]:
    """The ports that a misspelt name may mean, those with ferries first."""
    ports = (gazetteer.ports_named(key)[0] for key in near_names(text, _keys_from(place_key(text)[:1])))
    likely = [port for port in ports if is_port(port) and _is_nearby_coast(port)]
    likely.sort(key=lambda port: (port.kind != PlaceKind.FERRY_PORT, port.by_other_name))
    return list(dict.fromkeys(f"{port.name} ({port.country})" for port in likely))


@lru_cache(maxsize=4096)
def why_unknown(text: str) -> str:
    known = gazetteer.countries()
    countries = [country_name(known[key][0]) for key in near_names(text, known)[:1] if len(key) > 3]
    near = near_ports(text)
    advice = did_you_mean_one_of([*near[:2], *countries, *near[2:]]) or " Give its country or its UN/LOCODE."
    return f"{quoted(text)} is not a known port or country.{advice}"


@lru_cache(maxsize=64)
def _keys_from(letter: str) -> list[str]:
    return gazetteer.keys_starting(letter) if letter else []
