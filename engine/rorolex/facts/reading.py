"""Named values to a checked ship. Every fault is reported, each with its fact and its cause."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from types import NoneType
from typing import NamedTuple

from rorolex.common.derived import kept
from rorolex.common.formats import in_sentence, listed, long_date, printable
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.facts.headings import Meaning, meaning_of
from rorolex.facts.input_warnings import InputWarning, WarningCause
from rorolex.facts.ship import Ship, Stated, ValueRange, shown_value
from rorolex.facts.values.dates import DateOrder, read_day
from rorolex.facts.values.reader import Ends, ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Vocabulary
from rorolex.places.names import Place
from rorolex.places.routes import UNAIDED, RouteReader

Pairs = Iterable[tuple[object, object]]
MAX_KEPT = 30_000
_PLAIN = frozenset([str, int, float, bool, date, ValueRange])  # equal values of one such type are read alike


class _Read(NamedTuple):
    value: Stated | None
    named: tuple[Place, ...]
    warnings: tuple[str, ...]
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
    values = by_fact(pairs, vocabulary, faults)
    if overrides:
        values |= by_fact(overrides, vocabulary, faults)
    return _usual_reader(vocabulary, date_order).read(values, faults)


@kept
def _usual_reader(vocabulary: Vocabulary, date_order: DateOrder | None) -> "ShipReader":
    return ShipReader(vocabulary, date_order)


class ShipReader:
    """Reads one ship after another. Flags, routes, years and counts recur, so it remembers what each was read as."""

    def __init__(self, vocabulary: Vocabulary, date_order: DateOrder | None, routes: RouteReader = UNAIDED) -> None:
        self.vocabulary, self.date_order, self.routes = vocabulary, date_order, routes
        self._ordered_pairs = _ordered_pairs(vocabulary)
        self._remembered: dict[tuple[str, type, object] | None, _Read] = {}

    def read(self, values: dict[str, object], earlier: Iterable[Fault] = ()) -> Ship:
        """`earlier` are faults already found, to be reported with these."""
        faults, facts, remarked, remembered = list(earlier), {}, {}, self._remembered
        for name, typed in values.items():
            key = (name, type(typed), typed) if type(typed) in _PLAIN or _are_plain_ends(typed) else None
            try:
                read = remembered.get(key) or self._read_afresh(name, typed, key)
            except ValueError as error:
                faults.append(Fault(name, str(error)))
                continue
            value, named, warnings, _ = read
            if value is not None:
                facts[name] = value
            if named or warnings:
                remarked[name] = read
        for smaller, larger in self._ordered_pairs:
            if smaller in facts and larger in facts and _exceeds(facts[smaller], facts[larger]):
                faults.append(_contradiction(smaller, larger, facts, self.vocabulary))
        if faults:
            raise InputError(*faults)
        return _with_remarks(facts, remarked, self.vocabulary) if remarked else Ship(facts)

    def readable(self, values: Mapping[str, object]) -> Ship:
        """What can be read of a ship that may be refused."""
        ships = []
        for name, typed in values.items():
            with suppress(InputError):
                ships.append(self.read({name: typed}))
        facts = {name: value for ship in ships for name, value in ship.facts.items()}
        warnings = tuple(warning for ship in ships for warning in ship.input_warnings)
        return Ship(facts, calls=next((ship.calls for ship in ships if ship.calls), ()), input_warnings=warnings)

    def _read_afresh(self, name: str, typed: object, key: tuple[str, type, object] | None) -> _Read:
        fact = self.vocabulary.facts.get(name)
        if fact is None:
            raise ValueError("there is no such fact." + did_you_mean(name, self.vocabulary.facts))
        reader = ValueReader(self.vocabulary, self.date_order, self.routes)
        read = _Read(reader.read(fact, typed), tuple(reader.named), tuple(reader.warnings), reader.calls)
        # A name never recurs. What earns a warning, such as a two-digit year, may be read otherwise on another day.
        if key and fact.kind not in (kinds.TEXT, kinds.SHIP_NUMBER) and not read.warnings:
            if len(self._remembered) >= MAX_KEPT:
                self._remembered.clear()
            self._remembered[key] = read
        return read


def _are_plain_ends(typed: object) -> bool:
    return isinstance(typed, Ends) and set(map(type, vars(typed).values())) <= {str, NoneType}


def _exceeds(value: Stated, limit: Stated) -> bool:
    return isinstance(value, ValueRange) and isinstance(limit, ValueRange) and value.exceeds(limit)


def _with_remarks(facts: dict[str, Stated], remarked: Mapping[str, _Read], vocabulary: Vocabulary) -> Ship:
    remarks = [remarked[name] for name in vocabulary.in_order(remarked)]
    named = tuple(place for read in remarks for place in read.named)
    texts = dict.fromkeys(text for read in remarks for text in read.warnings)
    calls = next((read.calls for read in remarks if read.calls), ())
    warnings = []
    for name, read in remarked.items():
        cause = WarningCause.PLACE if vocabulary.facts[name].kind in (kinds.PLACE, kinds.ROUTE) else WarningCause.VALUE
        warnings += [InputWarning(cause, name, text) for text in read.warnings]
    return Ship(facts, named, tuple(texts), calls, tuple(warnings))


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
    value, limit = (shown_value(vocabulary.facts[name], facts[name], vocabulary) for name in (smaller, larger))
    relation = "later than" if vocabulary.facts[smaller].kind == kinds.DATE else "more than"
    return Fault(
        smaller, f"{value} is {relation} the {in_sentence(vocabulary.facts[larger].label)} ({limit}), which cannot be."
    )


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
