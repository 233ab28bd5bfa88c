"""An example that stands beside a rule, with what the evaluator made of it."""

from collections.abc import Iterator, Mapping

from rorolex.common.formats import in_sentence, long_date
from rorolex.facts.ship import Stated, shown_value
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.illustrations import WorkedExample
from rorolex.wording.conclusions import part_of, part_text
from rorolex.wording.verdicts import verdict_text


def given_text(worked: WorkedExample) -> str:
    result = worked.answers[0].result
    return ship_text(result.law.vocabulary, worked.day.toordinal(), result.values.ship.facts, worked.example.readings)


def ship_text(vocabulary: Vocabulary, day: int, facts: Mapping[str, Stated], readings: Mapping[str, str]) -> str:
    given = [f"On {long_date(day)}"]
    for name in vocabulary.in_order(facts):
        fact = vocabulary.facts[name]
        given.append(f"{in_sentence(fact.label)}: {shown_value(fact, facts[name], vocabulary)}")
    for name, value in readings.items():
        given.append(f"on the reading that {vocabulary.readings[name].values[value]}")
    return "; ".join(given)


def answer_texts(worked: WorkedExample) -> Iterator[str]:
    for _, name, result, conclusions in worked.answers:
        vocabulary = result.law.vocabulary
        if found := [meant for meant in conclusions if meant.target.name == name and meant.consequence is not None]:
            yield from (part_text(part_of(conclusion, result), vocabulary) for conclusion in found)
        elif name in vocabulary.figures:
            yield f"There is no {in_sentence(vocabulary.figures[name].label)}."
        else:
            yield f"There is no “{name.replace('_', ' ')}”." if name else verdict_text(result)
