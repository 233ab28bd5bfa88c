"""A flag as people and ship databases write it."""

import re
from functools import cache, lru_cache

from rorolex.common.countries import country_name, country_names, the_country
from rorolex.common.formats import listed
from rorolex.common.spelling import place_key
from rorolex.errors import quoted
from rorolex.places import gazetteer
from rorolex.places.names import Place, countries_named, did_you_mean_one_of, near_names, ports_called

_LAST_PART = re.compile(r"(.+?) ?[(\[]([^()\[\]]+)[)\]]|(.+)(?:, ?| - | ?/ ?)(.+)|(.+?)(?: ?- ?| )(\w{2,3})")
_FILLERS = {"the", "of", "and", "flag"}
_FORMS_OF_STATE = {"republic", "rep", "kingdom", "state", "federal", "islamic", "commonwealth", "principality", "sar"}
_REGISTER = re.compile(r"regist|international|\bint\b|second|ordinary|national", re.IGNORECASE)
_EMOJI = re.compile("[\U0001f1e6-\U0001f1ff]{2}")


@lru_cache(maxsize=4096)
def read_flag(text: str) -> Place:
    if text in country_names():  # an ISO code needs no table of names, and those are slow to load
        return Place(text, text)
    codes = countries_named(text)
    if len(codes) > 1:
        raise ValueError(f"{quoted(text)} could be {listed(map(country_name, codes), 'or')}. Give the ISO code.")
    register = gazetteer.registers().get(place_key(text))
    if codes and register and register != codes[0]:
        cause = f"was read as {country_name(codes[0])}, but is also a register of {the_country(register)}."
        return Place(codes[0], text, warning=f"{quoted(text)} {cause}")
    bare = _EMOJI.sub("", text).strip()
    if code := codes[0] if codes else _flag(bare, text) or _beside_home_port(bare) or _by_adjective(bare):
        return Place(code, text)
    known = gazetteer.countries()
    near = (country_name(code) for key in near_names(text, known) for code in known[key])
    advice = did_you_mean_one_of(near) or " Give its English name or its ISO code."
    raise ValueError(f"{quoted(text)} is not a country.{advice}")


def _flag(text: str, whole: str) -> str | None:
    """Databases add a register and a code of their own, as in 'Portugal (MAR) (PMD)'. None may name another flag."""
    if codes := _meanings(text):
        return codes[0]
    parts = _LAST_PART.fullmatch(text) if len(text) < 120 else None
    if not parts:
        return None
    head, addition = (part.strip() for part in parts.groups() if part)
    code, others = _flag(head, whole), _meanings(addition)
    if code is None:
        return None
    if code in others or any(code in gazetteer.territories_of(other) for other in others):
        return code
    if shared := [meaning for meaning in _meanings(head) if meaning in others]:
        return shared[0]
    if others:
        either = f"{country_name(code)} or {country_name(others[0])}"
        raise ValueError(f"{quoted(whole)} could be {either}. Give one of them.")
    is_own_code = parts[2] and re.fullmatch("[A-Z]{3}", addition) and addition not in ("OLD", "NEW", "TBC", "TBD")
    return code if is_own_code or _REGISTER.search(addition) else None


def _beside_home_port(text: str) -> str | None:
    """A port of registry may stand before its country, and the country's code before both."""
    port, _, country = text.rpartition(",")
    codes, (first, _, rest) = countries_named(country.strip()), port.partition(" ")
    if len(codes) != 1:
        return None
    ports = ports_called(rest if countries_named(first) == codes else port)
    at_home = {codes[0], *gazetteer.territories_of(codes[0])}
    # A port in a territory may have a register of its own, so only the State's own ports are sure.
    return codes[0] if {found.country for found in ports} & at_home == {codes[0]} else None


def _by_adjective(text: str) -> str | None:
    key = place_key(text).removesuffix(" flag").removesuffix(" flagged")
    return gazetteer.nationalities().get(key)


def _meanings(text: str) -> list[str]:
    """The flags that the words name as a country and as a register. MAR names one of each."""
    words = frozenset(place_key(text).split()) - _FILLERS
    countries = countries_named(text) or _by_words().get(words) or _by_words().get(words - _FORMS_OF_STATE, ())
    register = gazetteer.registers().get(place_key(text))
    flags = list(countries) if len(countries) == 1 else []
    return [*flags, register] if register else flags


@cache
def _by_words() -> dict[frozenset[str], tuple[str, ...]]:
    """Lists turn names round, so that 'Korea (Republic of)' is filed under K."""
    found: dict[frozenset[str], tuple[str, ...]] = {}
    for key, codes in gazetteer.countries().items():
        if len(key) > 3:
            words = frozenset(key.split()) - _FILLERS
            found[words] = tuple(sorted({*found.get(words, ()), *codes}))
    return found
