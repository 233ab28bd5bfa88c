"""Named values to a checked ship. Every fault is reported, each with its fact and its cause."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from typing import Any

from pydantic_core import SchemaValidator, ValidationError, core_schema

from rorolex.corpus.ship import Ship, shown_value
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.intake.dates import DateOrder, read_day
from rorolex.intake.headings import Meaning, meaning_of
from rorolex.intake.values import Ends, ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Fact, Vocabulary
from rorolex.wording import listed, long_date, printable

Pairs = Iterable[tuple[object, object]]


@cache
def _validator(vocabulary: Vocabulary) -> SchemaValidator:
    def field(fact: Fact) -> core_schema.TypedDictField:
        def read(value: object, info: core_schema.ValidationInfo) -> object:
            context: Any = info.context
            context["read"][fact.name.text] = context["reader"].read(fact, value)
            return value

        return core_schema.typed_dict_field(core_schema.with_info_plain_validator_function(read), required=False)

    fields = {name: field(fact) for name, fact in vocabulary.facts.items()}
    return SchemaValidator(core_schema.typed_dict_schema(fields, extra_behavior="forbid"))


def by_fact(pairs: Pairs, vocabulary: Vocabulary, faults: list[Fault]) -> dict[str, object]:
    """The values under their facts' own names. A name that is no fact's stays as it is."""
    named: dict[Meaning, object] = {}
    for key, value in pairs:
        meaning = meaning_of(str(key), vocabulary) or Meaning(printable(str(key))[:60])
        if meaning in named:
            faults.append(
                Fault(
                    meaning.fact,
                    f"is given more than once{'' if key == meaning.fact else f' (again as {quoted(key)})'}.",
                )
            )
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
    faults = list(earlier)
    reader, read = ValueReader(vocabulary, date_order), dict[str, Any]()
    try:
        _validator(vocabulary).validate_python(values, context={"reader": reader, "read": read})
    except ValidationError as error:
        for fault in error.errors(include_input=False):
            name = str(fault["loc"][0])
            unknown = fault["type"] == "extra_forbidden"
            faults.append(
                Fault(
                    name,
                    "there is no such fact." + did_you_mean(name, vocabulary.facts)
                    if unknown
                    else str(fault["ctx"]["error"]),
                )
            )
    facts = {name: value for name, value in read.items() if value is not None}
    faults += _contradictions(facts, vocabulary)
    if faults:
        raise InputError(*faults)
    return Ship(facts, tuple(dict.fromkeys(reader.understood)), tuple(dict.fromkeys(reader.warnings)))


def _contradictions(facts: dict[str, Any], vocabulary: Vocabulary) -> Iterable[Fault]:
    for name in dict.fromkeys(row.smaller.text for row in vocabulary.relations if row.smaller.text in facts):
        larger = [name]
        for current in larger:  # through facts that are not given, too
            larger += [
                row.larger.text
                for row in vocabulary.relations
                if row.smaller.text == current and row.larger.text not in larger
            ]
        for other in larger[1:]:
            if other in facts and facts[name].low > facts[other].high:
                one, two = (shown_value(vocabulary.facts[fact], facts[fact], vocabulary) for fact in (name, other))
                relation = "later than" if vocabulary.facts[name].kind == kinds.DATE else "more than"
                yield Fault(name, f"{one} is {relation} {other} ({two}), which cannot be.")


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
