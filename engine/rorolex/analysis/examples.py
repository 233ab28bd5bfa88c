"""Runs the examples written beside the rules."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from rorolex.analysis.expectations import disappointment, named_target
from rorolex.analysis.instrument_answer import answer_instrument
from rorolex.corpus.model import Edition, Instrument, KnowledgeBase, Provision
from rorolex.errors import InputError, RuleError, did_you_mean
from rorolex.evaluation.world import world_of
from rorolex.intake.facts import read_on, read_readings, read_ship
from rorolex.language.diagnostics import Position, Word
from rorolex.language.statements import Example


class Trial(NamedTuple):
    instrument: Instrument
    provision: Provision
    example: Example
    day: date


def trials(law: KnowledgeBase) -> Iterator[Trial]:
    """Each example, on its own day or else on the last on which its wording governs."""
    for instrument in law.instruments.values():
        latest: dict[Position, tuple[Provision, Edition]] = {}
        for edition in instrument.editions:
            latest |= {
                provision.at: (provision, edition)
                for provision in edition.provisions.values()
                if not provision.borrowed
            }
        # A draft that lies in the future must not move the examples of the law as it stands.
        for provision, edition in latest.values():
            last = min(
                instrument.last_day_of(edition) or date.max,
                max(law.checked_to, law.records[provision.author].governs_from),
            )
            yield from (
                Trial(instrument, provision, example, example.on or last) for example in provision.texts[0].examples
            )


def given_facts(law: KnowledgeBase, trial: Trial) -> dict[str, str]:
    phrases: tuple[Word, ...] = (*law.example_base, *trial.instrument.example_base, *trial.example.given)
    return {name: value for name, _, value in (phrase.text.partition(" ") for phrase in phrases)}


def failures(law: KnowledgeBase, trial: Trial) -> Iterator[tuple[Position, str]]:
    example = trial.example
    try:
        read_on(trial.day)
        ship = read_ship(given_facts(law, trial).items(), law.vocabulary)
        world = world_of(
            law.vocabulary, ship, (trial.day.toordinal(),) * 2, read_readings(example.readings, law.vocabulary)
        )
        topics = {
            target.name: version.logic.topic_of(target)
            for version in trial.instrument.versions
            for target in version.logic.rules
        }
        for phrase in example.expected:
            name = named_target(phrase.text)
            answer, _ = answer_instrument(law, trial.instrument, ship, world, topics.get(name) or None, True)
            try:
                found = disappointment(phrase.text, answer, answer.topic, law.vocabulary)
            except ValueError as error:
                yield phrase.at, str(error)
                continue
            if found:
                yield phrase.at, f"The example “{example.title}” expects {phrase.text}, but {found}."
            elif name and phrase.text.startswith("no ") and name not in (known := _conclusions(law)):
                yield phrase.at, f"No rule concludes '{name}', so this cannot fail.{did_you_mean(name, known)}"
    except (InputError, RuleError) as error:
        yield example.at, f"The example “{example.title}” cannot be run. {' '.join(str(error).splitlines())}"


def _conclusions(law: KnowledgeBase) -> set[str]:
    return {
        target.name
        for instrument in law.instruments.values()
        for version in instrument.versions
        for target in version.logic.rules
    }
