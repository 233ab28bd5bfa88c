"""A ship, its day and what is presumed of it, as English."""

from datetime import date

from rorolex.answers.assess import Assessment
from rorolex.answers.presumptions import decisive_presumptions
from rorolex.common.countries import the_country
from rorolex.common.formats import in_sentence, listed, long_date, period
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.ship import Ship, shown_value
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary

DISCLAIMER = "The encoding is model-written and is not legal advice."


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
    for fact in vocabulary.facts_of(kinds.TEXT, kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE):
        if (value := ship.facts.get(fact.name.text)) is None:
            continue
        if fact.kind == kinds.PLACE:
            parts.append(f"{in_sentence(fact.label)} of {the_country(str(value))}")
        elif fact.kind == kinds.SHIP_NUMBER:
            parts.append(f"{fact.label.split()[0]} {value}")
        else:
            parts.append(value_text(fact, ship, vocabulary))
    return parts


def day_reason(assessment: Assessment) -> str:
    if assessment.postponed_by:
        return f"the {in_sentence(assessment.postponed_by.label)}"
    return "as asked" if assessment.question.on else "today"


def day_text(assessment: Assessment) -> str:
    day = long_date(assessment.day)
    return day if assessment.question.on else f"{day} ({day_reason(assessment)})"


def later_start(asked: Assessment, later: Assessment) -> str:
    """Opens the answer for a ship that has not yet started."""
    rows, day = asked.law.vocabulary.presumptions, later.world.day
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


def presumptions(assessment: Assessment, *, all_used: bool = True) -> list[str]:
    facts, rows = assessment.presumptions()
    return [
        *map(presumption_text, facts if all_used else decisive_presumptions(assessment)),
        *dict.fromkeys(row.text for row in rows),
    ]


def not_held_texts(assessment: Assessment) -> list[str]:
    """The law of the ship's own States that is not held. An instrument that says so of itself is not repeated."""
    named = assessment.law_not_held()
    said = {law.law_of.text for law in named if law.law_of}
    said |= {one.instrument.record.jurisdiction for one in assessment.concerned if not one.text_held}
    states = [state for state in assessment.not_covered() if state not in said]
    return [*([not_covered_text(states)] if states else []), *(law.text for law in named)]


def not_covered_text(states: list[str]) -> str:
    return f"The national law of {listed(map(the_country, states))} is not held for this date."


def stamp_text(law: KnowledgeBase, day: date = date.min) -> str:
    if day > law.checked_to:
        return f"Law checked only to {long_date(law.checked_to)}. {DISCLAIMER}"
    return f"Law checked to {long_date(law.checked_to)}. {DISCLAIMER}"
