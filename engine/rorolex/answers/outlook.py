"""What could change an answer: time, another reading, a presumption that fails, or a fact that is still missing."""

from rorolex.answers.instrument import Assessor
from rorolex.answers.missing_facts import needs
from rorolex.answers.results import results_on, world_on
from rorolex.answers.timeline import next_change
from rorolex.errors import RuleError
from rorolex.language.vocabulary import Fact
from rorolex.results.assessment import Assessment, Clash, Outlook, Question
from rorolex.results.changes import OtherReading, Results, changes_between
from rorolex.results.result import Detail


def other_readings(
    question: Question, day: int, results: Results
) -> tuple[tuple[OtherReading, ...], tuple[Clash, ...]]:
    """A reading that the evaluation never looked at cannot matter, so only the others are tried."""
    found, clashes = [], []
    for name, reading in question.law.vocabulary.readings.items():
        resting = [instrument for instrument, result in results.items() if name in result.consulted.readings]
        for value in reading.values:
            if not resting or value == question.readings.get(name, reading.default):
                continue
            try:
                otherwise = results_on(question._replace(readings={**question.readings, name: value}), day, resting)
            except RuleError as error:
                clashes.append(Clash(str(error), reading, value))
                continue
            if changes := changes_between(results, otherwise):
                found.append(OtherReading(reading, value, changes))
    return tuple(found), tuple(clashes)


def outlook_of(
    assessment: Assessment, evaluated: Results, readings: tuple[OtherReading, ...]
) -> tuple[Outlook, tuple[Clash, ...]]:
    stage, clashes = None, tuple[Clash, ...]()
    try:
        stage = next_change(assessment.question, assessment.day.toordinal(), evaluated)
    except RuleError as error:
        clashes = (Clash(str(error)),)
    decisive = tuple(fact for fact in assessment.presumptions.facts if _is_decisive(fact, assessment))
    return Outlook(stage, readings, decisive, needs(assessment)), clashes


def _is_decisive(presumed: Fact, assessment: Assessment) -> bool:
    """Whether some verdict, figure or duty would no longer stand as it is without this presumption."""
    question, name = assessment.question, presumed.name.text
    world = world_on(question, assessment.day.toordinal(), free=name)
    resting = [result for result in assessment.results if name in result.consulted.facts]
    freed = Assessor(question.law, question.ship, world, question.topic)
    try:
        # Verdicts cost far less than figures and duties, so all of them are compared first.
        for result in resting:
            without = freed.result(result.instrument, Detail.VERDICTS)
            if without.verdict != result.verdict or (result.status.is_open and name in without.missing):
                return True
        return any(freed.result(result.instrument, Detail.REASONS).substance != result.substance for result in resting)
    except RuleError:
        return True
