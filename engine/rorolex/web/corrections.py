"""What a refused value may have meant, so that the form can offer it as a button."""

from collections.abc import Iterator
from datetime import date
from difflib import get_close_matches
from typing import NamedTuple

from rorolex.common.countries import country_name, country_names
from rorolex.common.formats import long_date
from rorolex.common.spelling import place_key
from rorolex.facts.values.dates import AmbiguousDate, read_date
from rorolex.facts.values.reader import ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places import gazetteer
from rorolex.places.names import Unsettled, is_port

OFFERED = 4


class SuggestedValue(NamedTuple):
    label: str
    value: str


class RefusedValue(NamedTuple):
    corrections: list[SuggestedValue]
    cause: str = ""  # in place of a message that was written for the terminal


def refusal_of_day(typed: str) -> RefusedValue:
    try:
        days = read_date(typed)
    except AmbiguousDate as error:
        return _either_day(error)
    except ValueError:
        return RefusedValue([])
    if days.low == days.high:
        return RefusedValue([])
    return RefusedValue(
        _days(days.low, days.high), "The law can change within a month or a year, so one day is needed."
    )


def refusal_of(fact: Fact, typed: str, vocabulary: Vocabulary) -> RefusedValue:
    try:
        ValueReader(vocabulary).read(fact, typed)
    except AmbiguousDate as error:
        return _either_day(error)
    except Unsettled as error:
        return RefusedValue(list(_other_routes(typed, error))[:OFFERED])
    except ValueError:
        if fact.kind == kinds.PLACE:
            near = get_close_matches(typed.title(), list(country_names().values()), OFFERED, 0.7)
            return RefusedValue([SuggestedValue(name, name) for name in near])
    return RefusedValue([])


def _either_day(error: AmbiguousDate) -> RefusedValue:
    return RefusedValue(_days(error.range.low, error.range.high), "The day and the month could be either way round.")


def _days(*ordinals: kinds.Number) -> list[SuggestedValue]:
    return [SuggestedValue(long_date(int(day)), date.fromordinal(int(day)).isoformat()) for day in ordinals]


def _near_ports(name: str) -> list[str]:
    key = place_key(name)
    near = get_close_matches(key, gazetteer.keys_starting(key[:1]), 8, 0.75)
    ports = (port for near_key in near for port in gazetteer.ports_named(near_key))
    likely = (port for port in ports if is_port(port) and port.country in gazetteer.nearby_coasts())
    return list(dict.fromkeys(f"{port.name} ({port.country})" for port in likely))[:2]


def _other_routes(typed: str, error: Unsettled) -> Iterator[SuggestedValue]:
    name, countries = error.questions[0].name, error.questions[0].countries
    if name not in typed:
        return
    if not gazetteer.ports_named(place_key(name)) and (near := _near_ports(name)):
        yield from (SuggestedValue(port, typed.replace(name, port)) for port in near)
        return
    for code in countries:
        yield SuggestedValue(f"{name}, in {country_name(code)}", typed.replace(name, f"{name} ({code})"))
