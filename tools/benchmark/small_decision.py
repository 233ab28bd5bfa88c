"""Our side of the small decision, and the only file of the benchmark that reaches into the engine.

Both functions start from a ship's raw values, as ZEN does. Both give the figures by name, and as "regime" the
provision that sets the standard, or "gap".
"""

from datetime import date
from pathlib import Path

from rorolex.answers.assess import Question, assess
from rorolex.answers.determination import determine
from rorolex.corpus.building import build
from rorolex.evaluation.inference import world_of
from rorolex.facts.reading import read_ship
from rorolex.results.formulas import Constant
from rorolex.wording.publishing import instrument_answer

Facts = dict[str, object]
DAY = date(2030, 1, 1)
DAYS = DAY.toordinal(), DAY.toordinal()
LAW = build({path.name: path.read_text() for path in Path(__file__).with_name("decision").iterdir()}, "decision")


def decide(facts: Facts) -> Facts:
    """The outcome alone, without words."""
    ship = read_ship(facts.items(), LAW.vocabulary)
    found = determine(LAW, LAW.instruments["decision"], ship, world_of(LAW.vocabulary, ship, DAYS, {}))
    outcome: Facts = {"regime": found.provisions[0].id if found.provisions else found.status}
    for figure in found.conclusions:
        outcome[figure.target.name] = figure.outcome.value if isinstance(figure.outcome, Constant) else figure.outcome
    return outcome


def answer(facts: Facts) -> Facts:
    """The outcome with its reasons, which must be worded and cited by the time that this returns."""
    found = assess(Question(LAW, read_ship(facts.items(), LAW.vocabulary), DAY, {})).instruments["decision"]
    whole = instrument_answer(found, traced=True)
    return {**whole.values, "regime": whole.provision or whole.status, "reasons": whole}


def decide_all(ships: list[Facts]) -> list[Facts]:
    return [decide(facts) for facts in ships]
