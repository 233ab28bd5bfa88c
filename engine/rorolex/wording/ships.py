"""A ship, its day and what is presumed of it, as English."""

from datetime import date

from rorolex.common.countries import the_country
from rorolex.common.formats import in_sentence, is_month_or_year, listed, long_date, period
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.ship import Ship, shown_value
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.results.assessment import Assessment, Clash
from rorolex.results.changes import LawNotHeld

DISCLAIMER = "The encoding is model-written and is not legal advice."
_IN_TITLE = (kinds.TEXT, kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE)


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def typed(value: object) -> str:
    """A fact's JSON value, as it would be typed."""
    if isinstance(value, list):
        return (" - " if isinstance(value[0], str) else "; ").join(map(typed, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.10f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)


def value_text(fact: Fact, ship: Ship, vocabulary: Vocabulary) -> str:
    """A route keeps the names of its ports."""
    if fact.kind == kinds.ROUTE and ship.calls:
        return " – ".join(ship.calls)
    return shown_value(fact, ship.facts[fact.name.text], vocabulary)


def ship_title(ship: Ship, vocabulary: Vocabulary) -> list[str]:
    """What tells this ship from others: its name and number, flag and route."""
    parts = []
    for fact in vocabulary.facts_of(*_IN_TITLE):
        if (value := ship.facts.get(fact.name.text)) is None:
            continue
        if fact.kind == kinds.PLACE:
            parts.append(f"{in_sentence(fact.label)} of {the_country(str(value))}")
        elif fact.kind == kinds.SHIP_NUMBER:
            parts.append(f"{fact.label.split()[0]} {value}")
        else:
            parts.append(value_text(fact, ship, vocabulary))
    return parts


def given_facts(ship: Ship, vocabulary: Vocabulary) -> list[str]:
    """Each fact that the ship's title does not have."""
    found = []
    for fact in (vocabulary.facts[name] for name in vocabulary.in_order(ship.facts)):
        if fact.kind == kinds.YES_NO:
            found.append(fact.reads[not ship.facts[fact.name.text]])
        elif fact.kind not in _IN_TITLE:
            found.append(fact_sentence(fact, ship, vocabulary))
    return found


def fact_sentence(fact: Fact, ship: Ship, vocabulary: Vocabulary) -> str:
    """What is given of a fact, as a clause: in the fact's own sentence if it has one, or else by its label."""
    value, span = value_text(fact, ship, vocabulary), ship.range_of(fact.name.text)
    stated = ship.facts[fact.name.text]
    if fact.kind == kinds.LENGTHS and not span and isinstance(stated, tuple) and len(stated) > 1:
        return f"the values of the {in_sentence(fact.label)} are {value}"
    has_sentence = len(fact.reads) == 2 and "{}" in fact.reads[1]
    if span and fact.kind == kinds.DATE:
        # A fact's own sentence may be in the past tense, which a day that is still to come would belie.
        has_sentence = has_sentence and span.low <= date.today().toordinal()
        if span.low == span.high:
            value = f"on {value}" if has_sentence else value
        elif is_month_or_year(int(span.low), int(span.high)):
            value = f"in {value}"
        elif has_sentence and span.high == fact.limits[1] and span.low != fact.limits[0]:
            starts_year = date.fromordinal(int(span.low)).timetuple().tm_yday == 1
            value = f"{'in' if starts_year else 'on'} {value}"
    return fact.reads[1].replace("{}", value) if has_sentence else f"the {in_sentence(fact.label)} is {value}"


def day_reason(assessment: Assessment) -> str:
    if assessment.postponed_by:
        return f"the {in_sentence(assessment.postponed_by.label)}"
    return "as asked" if assessment.question.on else "today"


def day_text(assessment: Assessment) -> str:
    day = long_date(assessment.day)
    return day if assessment.question.on else f"{day} ({day_reason(assessment)})"


def later_start(asked: Assessment, later: Assessment) -> str:
    """Opens the answer for a ship that has not yet started."""
    rows, day = asked.law.vocabulary.presumptions, later.day.toordinal()
    stated = [known for row in rows if (known := asked.ship.range_of(row.fact.text)) and known.low == day]
    start = f"{long_date(day)} at the earliest"
    if stated and stated[-1].high - day < 366:
        start = period(day, int(stated[-1].high))
    return f"On {long_date(asked.day)} the ship has not yet begun this service. This is what will apply from {start}."


def presumption_text(fact: Fact) -> str:
    value, label = fact.presumed_value, in_sentence(fact.label)
    if fact.presumption or fact.kind == kinds.YES_NO:
        return fact.presumption or fact.reads[not value]
    return f"there is no {label}" if value is None else f"the {label} is {fact.choices[str(value)]}"


def presumptions(assessment: Assessment) -> list[str]:
    facts, dates = assessment.presumptions
    return [*map(presumption_text, facts), *dict.fromkeys(row.text for row in dates)]


def not_held_texts(not_held: LawNotHeld) -> list[str]:
    """The law of the ship's own States that is not held. An instrument that says so of itself is not repeated."""
    named = [law.text for law in not_held.named]
    if not not_held.unexplained:
        return named
    return [f"The national law of {listed(map(the_country, not_held.unexplained))} is not held for this date.", *named]


def clash_text(clash: Clash) -> str:
    when = "On a later day"
    if clash.reading:
        when = f"On the reading that {clash.reading.values[clash.value]} ({clash.reading.name.text}={clash.value})"
    return f"{when}, the rules give no answer. {clash.error}"


def stamp_text(law: KnowledgeBase, day: date = date.min) -> str:
    if day > law.checked_to:
        return f"Law checked only to {long_date(law.checked_to)}. {DISCLAIMER}"
    return f"Law checked to {long_date(law.checked_to)}. {DISCLAIMER}"
