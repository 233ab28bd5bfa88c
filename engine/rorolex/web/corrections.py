"""What a refused value may have meant, so that the form can offer it as a button."""

import re
from collections.abc import Iterator
from datetime import date
from difflib import get_close_matches
from typing import NamedTuple

from rorolex.common.countries import country_name, country_names
from rorolex.common.formats import long_date
from rorolex.common.spelling import place_key
from rorolex.facts.ship import ValueRange
from rorolex.facts.values.dates import AmbiguousDate, read_date
from rorolex.facts.values.reader import ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places import gazetteer
from rorolex.places.names import Unsettled, near_ports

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
        return _either_day(typed, error)
    except ValueError:
        return RefusedValue([])
    if days.low == days.high:
        return RefusedValue([])
    return RefusedValue(_days(typed, typed, days), "The law can change within a month or a year, so one day is needed.")


def refusal_of(fact: Fact, typed: str, vocabulary: Vocabulary) -> RefusedValue:
    try:
        ValueReader(vocabulary).read(fact, typed)
    except AmbiguousDate as error:
        return _either_day(typed, error)
    except Unsettled as error:
        return RefusedValue(list(_other_routes(typed, error))[:OFFERED])
    except ValueError:
        if fact.kind == kinds.PLACE:
            near = get_close_matches(typed.title(), list(country_names().values()), OFFERED, 0.7)
            return RefusedValue([SuggestedValue(name, name) for name in near])
    return RefusedValue([])


def _either_day(typed: str, error: AmbiguousDate) -> RefusedValue:
    days = _days(typed, error.text, error.range) if error.text in typed else []
    return RefusedValue(days, "The day and the month could be either way round.")


def _days(typed: str, slip: str, days: ValueRange) -> list[SuggestedValue]:
    """Only the slip is replaced, so that a word such as 'before' stays."""
    ends = (date.fromordinal(int(day)) for day in (days.low, days.high))
    return [SuggestedValue(typed.replace(slip, long_date(day)), typed.replace(slip, day.isoformat())) for day in ends]


def _other_routes(typed: str, error: Unsettled) -> Iterator[SuggestedValue]:
    name, countries = error.questions[0].name, error.questions[0].countries
    # The name may also be part of another in the route, or stand there again with its country.
    around = re.split(rf"(?<!\w)(?<!\w ){re.escape(name)}(?! ?[\w(])", typed)
    if len(around) == 1:
        around = re.split(rf"(?<!\w){re.escape(name)}(?!\w| ?\()", typed, maxsplit=1)
    if len(around) == 1:
        return
    if not gazetteer.ports_named(place_key(name)) and (near := near_ports(name)[:2]):
        yield from (SuggestedValue(port, port.join(around)) for port in near)
        return
    for code in countries:
        yield SuggestedValue(f"{name}, in {country_name(code)}", f"{name} ({code})".join(around))
