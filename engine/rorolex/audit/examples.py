"""Runs the examples written beside the rules."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from rorolex.answers.instrument import Assessor
from rorolex.audit.expectations import disappointment, read_expectation
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.errors import InputError, RuleError, did_you_mean
from rorolex.evaluation.inference import world_of
from rorolex.facts.reading import read_on, read_readings, read_ship
from rorolex.language.diagnostics import Position, Word
from rorolex.language.statements import Example
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Detail, Result


class Trial(NamedTuple):
    instrument: Instrument
    provision: Provision
    example: Example
    day: date


def trials(law: KnowledgeBase) -> Iterator[Trial]:
    """Each example, on its own day or else on the last on which its wording governs."""
    for instrument in law.instruments.values():
        latest: dict[Position, tuple[Provision, ConsolidatedText]] = {}
        for consolidated in instrument.consolidated_texts:
            latest |= {one.at: (one, consolidated) for one in consolidated.provisions.values() if not one.borrowed}
        # A draft that lies in the future must not move the examples of the law as it stands.
        for provision, consolidated in latest.values():
            checked = max(law.checked_to, law.records[provision.author].governs_from)
            last = min(instrument.last_day_of(consolidated) or date.max, checked)
            yield from (Trial(instrument, provision, one, one.on or last) for one in provision.texts[0].examples)


def run_trial(law: KnowledgeBase, trial: Trial) -> Iterator[tuple[Word, Result, tuple[Conclusion, ...]]]:
    """Each expectation, with the conclusions on the topic that it belongs to."""
    example, vocabulary = trial.example, law.vocabulary
    read_on(trial.day)
    phrases = (*law.example_base, *trial.instrument.example_base, *example.given)
    ship = read_ship(dict(phrase.text.partition(" ")[::2] for phrase in phrases).items(), vocabulary)
    world = world_of(vocabulary, ship, (trial.day.toordinal(),) * 2, read_readings(example.readings, vocabulary))
    logics = [version.logic for version in trial.instrument.versions]
    topics = {target.name: logic.topic_of(target) for logic in logics for target in logic.rules}
    for phrase in example.expected:
        topic = topics.get(read_expectation(phrase.text).name) or None
        found = Assessor(law, ship, world, topic).result(trial.instrument, Detail.REASONS)
        yield phrase, found, found.topical if topic else found.conclusions


def failures(law: KnowledgeBase, trial: Trial) -> Iterator[tuple[Position, str]]:
    title = trial.example.title
    try:
        results = list(run_trial(law, trial))
    except (InputError, RuleError) as error:
        yield trial.example.at, f"The example “{title}” cannot be run. {' '.join(str(error).splitlines())}"
        return
    for phrase, result, conclusions in results:
        expected = read_expectation(phrase.text)
        name = expected.name
        try:
            if found := disappointment(expected, result, conclusions):
                yield phrase.at, f"The example “{title}” expects {phrase.text}, but {found}."
            elif name and expected.absent and name not in (known := _conclusions(law)):
                yield phrase.at, f"No rule concludes '{name}', so this cannot fail.{did_you_mean(name, known)}"
        except ValueError as error:
            yield phrase.at, str(error)


def _conclusions(law: KnowledgeBase) -> set[str]:
    versions = (version for instrument in law.instruments.values() for version in instrument.versions)
    return {target.name for version in versions for target in version.logic.rules}
