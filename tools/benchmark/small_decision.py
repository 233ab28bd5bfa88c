"""Our side of the small decision, and the only file of the benchmark that reaches into the engine.

Both functions start from a ship's raw values, as ZEN does. Both give the figures by name, and as "regime" the
provision that sets the standard, or "gap".
"""

from datetime import date
from pathlib import Path

from rorolex.answers.assess import assess
from rorolex.answers.instrument import Assessor
from rorolex.corpus.building import build
from rorolex.evaluation.inference import world_of
from rorolex.facts.reading import read_ship
from rorolex.results.assessment import Question
from rorolex.results.result import Detail
from rorolex.wording.publishing import instrument_answer

Facts = dict[str, object]
DAY = date(2030, 1, 1)
DAYS = DAY.toordinal(), DAY.toordinal()
LAW = build({path.name: path.read_text() for path in Path(__file__).with_name("decision").iterdir()}, "decision")


def decide(facts: Facts) -> Facts:
    """The verdict alone, without words."""
    (result,) = assess(Question(LAW, read_ship(facts.items(), LAW.vocabulary), DAY, {}), Detail.VERDICTS).results
    return {"regime": result.provisions[0].id if result.provisions else result.published_status}


def answer(facts: Facts) -> Facts:
    """The result with its whole trace, which must be worded and cited by the time that this returns."""
    ship = read_ship(facts.items(), LAW.vocabulary)
    assessor = Assessor(LAW, ship, world_of(LAW.vocabulary, ship, DAYS, {}))
    whole = instrument_answer(assessor.result(LAW.instruments["decision"], Detail.OUTLOOK), traced=True)
    return {**whole.values, "regime": whole.provision or whole.status, "reasons": whole}


def decide_all(ships: list[Facts]) -> list[Facts]:
    return [decide(facts) for facts in ships]
