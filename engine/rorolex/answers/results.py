"""The results of several instruments for one question, on its own day or another."""

from collections.abc import Iterable, Sequence

from rorolex.answers.instrument import Assessor
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.world import World
from rorolex.results.assessment import Question
from rorolex.results.result import Detail, Result


def world_on(question: Question, day: int, free: str = "") -> World:
    """It refuses facts that contradict what others imply. The fact `free` may be anything."""
    return world_of(question.law.vocabulary, question.ship, (day, day), question.readings, free)


def candidates(question: Question, all_laws: bool = False) -> Sequence[str]:
    law = question.law
    if all_laws:
        return list(law.instruments)
    return law.candidates(question.ship.places(law.vocabulary), question.readings)


def results_in(world: World, question: Question, detail: Detail, instruments: Iterable[str]) -> dict[str, Result]:
    law = question.law
    found: dict[str, Result] = {}
    assessor = Assessor(law, question.ship, world, question.topic)
    for name in instruments:
        # A parent act comes before the laws that transpose it.
        found[name] = assessor.result(law.instruments[name], detail, None, found.get(law.parent_acts.get(name, "")))
    return found


def results_on(question: Question, day: int, instruments: Iterable[str]) -> dict[str, Result]:
    """Results for the main answer, to compare with others."""
    return results_in(world_on(question, day), question._replace(topic=None), Detail.REASONS, instruments)
