"""Runs the examples written beside the rules."""

from collections.abc import Collection, Iterator
from datetime import date
from typing import NamedTuple

from rorolex.answers.instrument import Assessor
from rorolex.audit.expectations import disappointment, read_expectation
from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.errors import InputError, RuleError, did_you_mean
from rorolex.evaluation.inference import world_of
from rorolex.facts.reading import read_on, read_readings, read_ship
from rorolex.language.diagnostics import Position
from rorolex.language.statements import Example
from rorolex.results.illustrations import ExampleAnswer, WorkedExample
from rorolex.results.result import Detail


class DatedExample(NamedTuple):
    instrument: Instrument
    provision: Provision
    example: Example
    day: date


def examples_of(law: KnowledgeBase, only: Collection[str] | None = None) -> Iterator[DatedExample]:
    """Each example, on its own day or else on the last on which its wording governs."""
    for instrument in (law.instruments[name] for name in law.instruments if only is None or name in only):
        latest: dict[Position, tuple[Provision, ConsolidatedText]] = {}
        for consolidated in instrument.consolidated_texts:
            latest |= {own.at: (own, consolidated) for own in consolidated.provisions.values() if not own.borrowed}
        # A draft that lies in the future must not move the examples of the law as it stands.
        for provision, consolidated in latest.values():
            checked = max(law.checked_to, law.records[provision.author].governs_from)
            last = min(instrument.last_day_of(consolidated) or date.max, checked)
            for example in provision.texts[0].examples:
                yield DatedExample(instrument, provision, example, example.on or last)


def _answers(law: KnowledgeBase, dated: DatedExample) -> Iterator[ExampleAnswer]:
    example, vocabulary = dated.example, law.vocabulary
    read_on(dated.day)
    phrases = (*law.example_base, *dated.instrument.example_base, *example.given)
    ship = read_ship(dict(phrase.text.partition(" ")[::2] for phrase in phrases).items(), vocabulary)
    world = world_of(vocabulary, ship, (dated.day.toordinal(),) * 2, read_readings(example.readings, vocabulary))
    logics = [version.logic for version in dated.instrument.versions]
    topics = {target.name: logic.topic_of(target) for logic in logics for target in logic.rules}
    for phrase in example.expected:
        name = read_expectation(phrase.text).name
        topic = topics.get(name) or None
        found = Assessor(law, ship, world, topic).result(dated.instrument, Detail.REASONS)
        yield ExampleAnswer(phrase, name, found, found.topical if topic else found.conclusions)


@kept
def _examples_by_place(law: KnowledgeBase) -> dict[Position, list[DatedExample]]:
    found: dict[Position, list[DatedExample]] = {}
    for dated in examples_of(law):
        found.setdefault(dated.provision.at, []).append(dated)
    return found


@kept
def worked_examples(law: KnowledgeBase, place: Position) -> list[WorkedExample]:
    """A wording is shown in every version and every law that has it, and its examples are run only once."""
    examples = _examples_by_place(law).get(place, [])
    return [WorkedExample(dated.example, dated.day, tuple(_answers(law, dated))) for dated in examples]


def failures(law: KnowledgeBase, dated: DatedExample) -> Iterator[tuple[Position, str]]:
    title = dated.example.title
    try:
        answers = list(_answers(law, dated))
    except (InputError, RuleError) as error:
        yield dated.example.at, f"The example “{title}” cannot be run. {' '.join(str(error).splitlines())}"
        return
    for phrase, name, result, conclusions in answers:
        expected = read_expectation(phrase.text)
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
