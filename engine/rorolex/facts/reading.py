"""Named values to a checked ship. Every fault is reported, each with its fact and its cause."""

from collections.abc import Iterable, Mapping
from datetime import date
from types import NoneType
from typing import NamedTuple

from rorolex.common.derived import kept
from rorolex.common.formats import listed, long_date, printable
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.facts.headings import Meaning, meaning_of
from rorolex.facts.input_warnings import InputWarning, WarningCause
from rorolex.facts.ship import Ship, Stated, ValueRange, shown_value
from rorolex.facts.values.dates import DateOrder, read_day
from rorolex.facts.values.reader import Ends, SettledRoute, ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Vocabulary
from rorolex.places.routes import Place

Pairs = Iterable[tuple[object, object]]
MAX_KEPT = 30_000
_PLAIN = frozenset([str, int, float, bool, date, ValueRange])  # equal values of one such type are read alike


class _Read(NamedTuple):
    value: Stated | None
    named: list[Place]
    warnings: list[str]
    calls: tuple[str, ...]


def by_fact(pairs: Pairs, vocabulary: Vocabulary, faults: list[Fault]) -> dict[str, object]:
    """The values under their facts' own names. A name that is no fact's stays as it is."""
    pairs = list(pairs)
    exact = {key: value for key, value in pairs if type(key) is str and key in vocabulary.facts}
    if len(exact) == len(pairs):
        return exact
    named: dict[Meaning, object] = {}
    for key, value in pairs:
        meaning = meaning_of(str(key), vocabulary) or Meaning(printable(str(key))[:60])
        if meaning in named:
            again = "" if key == meaning.fact else f" (again as {quoted(key)})"
            faults.append(Fault(meaning.fact, f"is given more than once{again}."))
        named[meaning] = value
    values = {meaning.fact: value for meaning, value in named.items() if not meaning.end}
    for fact in {meaning.fact for meaning in named if meaning.end}:
        if fact in values:
            faults.append(Fault(fact, "is given both whole and by its ends."))
        values[fact] = ends_of(fact, named)
    return values


def ends_of(fact: str, values: Mapping[Meaning, object]) -> Ends:
    return Ends(**{meaning.end: value for meaning, value in values.items() if meaning.fact == fact and meaning.end})


def read_ship(pairs: Pairs, vocabulary: Vocabulary, date_order: DateOrder | None = None, overrides: Pairs = ()) -> Ship:
    faults: list[Fault] = []
    values = by_fact(pairs, vocabulary, faults) | by_fact(overrides, vocabulary, faults)
    return read_values(values, vocabulary, date_order, faults)


def read_values(
    values: dict[str, object], vocabulary: Vocabulary, date_order: DateOrder | None, earlier: Iterable[Fault] = ()
) -> Ship:
    """`earlier` are faults already found, to be reported with these."""
    faults, facts, remarked, read_before = list(earlier), {}, {}, _read_before(vocabulary, date_order)
    for name, typed in values.items():
        try:
            known = (
                read_before.get((name, type(typed), typed)) if type(typed) in _PLAIN or _is_plain_route(typed) else None
            )
            read = known or _read(name, typed, vocabulary, date_order)
        except ValueError as error:
            faults.append(Fault(name, str(error)))
            continue
        if read.value is not None:
            facts[name] = read.value
        if read.named or read.warnings:
            remarked[name] = read
    ship = Ship(facts)
    for smaller, larger in _ordered_pairs(vocabulary):
        if (below := ship.range_of(smaller)) and (above := ship.range_of(larger)) and below.exceeds(above):
            faults.append(_contradiction(smaller, larger, facts, vocabulary))
    if faults:
        raise InputError(*faults)
    if not remarked:
        return ship
    remarks = [remarked[name] for name in vocabulary.in_order(remarked)]
    warnings = dict.fromkeys(text for read in remarks for text in read.warnings)
    calls = next((read.calls for read in remarks if read.calls), ())
    named = tuple(place for read in remarks for place in read.named)
    return Ship(facts, named, tuple(warnings), calls, input_warnings=tuple(_input_warnings(remarked, vocabulary)))


def _is_plain_route(typed: object) -> bool:
    if isinstance(typed, SettledRoute):
        return isinstance(typed.route, str) or _is_plain_route(typed.route)
    return isinstance(typed, Ends) and set(map(type, vars(typed).values())) <= {str, NoneType}


def _input_warnings(remarked: Mapping[str, _Read], vocabulary: Vocabulary) -> Iterable[InputWarning]:
    for name, read in remarked.items():
        cause = WarningCause.PLACE if vocabulary.facts[name].kind in (kinds.PLACE, kinds.ROUTE) else WarningCause.VALUE
        yield from (InputWarning(cause, name, text) for text in read.warnings)


@kept
def _read_before(vocabulary: Vocabulary, date_order: DateOrder | None) -> dict[object, _Read]:
    return {}


def _read(name: str, typed: object, vocabulary: Vocabulary, date_order: DateOrder | None) -> _Read:
    if name not in vocabulary.facts:
        raise ValueError("there is no such fact." + did_you_mean(name, vocabulary.facts))
    fact, reader = vocabulary.facts[name], ValueReader(vocabulary, date_order)
    read = _Read(reader.read(fact, typed), reader.named, reader.warnings, reader.calls)
    # A name never recurs. What earns a warning, such as a two-digit year, may be read otherwise on another day.
    is_plain = type(typed) in _PLAIN or _is_plain_route(typed)
    if is_plain and fact.kind not in (kinds.TEXT, kinds.SHIP_NUMBER) and not read.warnings:
        read_before = _read_before(vocabulary, date_order)
        if len(read_before) >= MAX_KEPT:
            read_before.clear()
        read_before[name, type(typed), typed] = read
    return read


@kept
def _ordered_pairs(vocabulary: Vocabulary) -> list[tuple[str, str]]:
    """Each fact with all that it cannot exceed, through other facts too."""
    relations, pairs = [(row.smaller.text, row.larger.text) for row in vocabulary.relations], []
    for name in dict.fromkeys(smaller for smaller, _ in relations):
        above = [name]
        for current in above:
            above += [larger for smaller, larger in relations if smaller == current and larger not in above]
        pairs += [(name, larger) for larger in above[1:]]
    return pairs


def _contradiction(smaller: str, larger: str, facts: dict[str, Stated], vocabulary: Vocabulary) -> Fault:
    shown_smaller, shown_larger = (
        shown_value(vocabulary.facts[name], facts[name], vocabulary) for name in (smaller, larger)
    )
    relation = "later than" if vocabulary.facts[smaller].kind == kinds.DATE else "more than"
    return Fault(smaller, f"{shown_smaller} is {relation} {larger} ({shown_larger}), which cannot be.")


def read_on(value: object, name: str = "on") -> date | None:
    """The day asked about."""
    try:
        day = None if value is None else read_day(value)
    except ValueError as error:
        raise InputError(Fault(name, str(error))) from None
    if day and not FIRST_DAY <= day.toordinal() <= LAST_DAY:
        raise InputError(Fault(name, f"it must be from {long_date(FIRST_DAY)} to {long_date(LAST_DAY)}."))
    return day


def read_readings(chosen: Mapping[str, str] | None, vocabulary: Vocabulary) -> dict[str, str]:
    if not isinstance(chosen, Mapping | None):
        raise InputError(Fault("readings", "give each reading's name with its value."))
    faults = []
    for name, value in (chosen or {}).items():
        reading = vocabulary.readings.get(name)
        if reading is None:
            hint = did_you_mean(str(name), vocabulary.readings) or f" The readings are {listed(vocabulary.readings)}."
            faults.append(Fault(printable(str(name))[:60], f"there is no such reading.{hint}"))
        elif not isinstance(value, str) or value not in reading.values:
            faults.append(Fault(name, f"{quoted(value)} is not one of {listed(reading.values, 'or')}."))
    if faults:
        raise InputError(*faults)
    return dict(chosen or {})


def read_topic(topic: str | None, vocabulary: Vocabulary) -> str | None:
    if topic is not None and topic not in vocabulary.topics:
        raise InputError(Fault("topic", f"{quoted(topic)} is not one of {listed(vocabulary.topics, 'or')}."))
    return topic
