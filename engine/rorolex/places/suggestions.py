"""Completes the name of a country or port that is being typed."""

import re

from rorolex.common.countries import country_names
from rorolex.common.spelling import place_key
from rorolex.places.gazetteer import PlaceKind, keys_starting, nearby_coasts, ports_named
from rorolex.places.names import is_port

SHOWN = 10


def suggest_places(text: str, *, with_ports: bool) -> list[str]:
    """The whole text with its last place completed: countries first, then ferry ports, then other seaports."""
    start = re.split(r"\s[-–—]\s*|[–—,;]\s*", text)[-1].lstrip()
    before, key = text[: len(text) - len(start)], place_key(start)
    if not key:
        return []
    names = sorted(name for name in country_names().values() if place_key(name).startswith(key))
    keys = keys_starting(key) if with_ports else []
    named = (port for longer_key in keys for port in ports_named(longer_key))
    found = [port for port in named if is_port(port) and port.country in nearby_coasts() and not port.by_other_name]
    found.sort(key=lambda port: (list(PlaceKind).index(port.kind), port.country, port.name))
    names += [f"{port.name} ({port.country})" for port in found if not re.search(r"[(),/]", port.name)]
    return [before + name for name in list(dict.fromkeys(names))[:SHOWN]]
