"""Our side of the small decision. Each timing starts from the ship's raw values, as the other engines' do."""

import statistics
import time
from collections.abc import Callable
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from rorolex.analysis.answer import InstrumentAnswer
from rorolex.analysis.assessment import assess
from rorolex.analysis.remembering import Memory
from rorolex.corpus.building import build
from rorolex.corpus.model import KnowledgeBase
from rorolex.intake.facts import read_ship

Facts = dict[str, Any]
DAY = date(2030, 1, 1)


@cache
def _law() -> KnowledgeBase:
    return build({path.name: path.read_text() for path in Path(__file__).with_name("decision").iterdir()}, "decision")


def decide(facts: Facts, memory: Memory | None = None) -> InstrumentAnswer:
    """With its trace in English sentences, unless there is a memory."""
    law = _law()
    return assess(law, read_ship(facts.items(), law.vocabulary), DAY, {}, memory=memory).instruments["decision"]


def disagreements(ships: list[Facts], expected: list[Facts]) -> int:
    def agrees(ours: InstrumentAnswer, theirs: Facts) -> bool:
        regime = (ours.provision or ours.status).replace("-", "", 1).replace("-", "_")
        figures = {"hw": "hw", "bulkhead": "bulkhead", "required_index": "R"}
        close = all(abs(float(ours.values[name]) - theirs[key]) < 1e-9 for name, key in figures.items())
        return close and (regime, ours.values["in_scope"]) == (theirs["regime"], theirs["in_scope"])

    memory = Memory(_law())
    return sum(
        not (agrees(decide(ship), theirs) and agrees(decide(ship, memory), theirs))
        for ship, theirs in zip(ships, expected, strict=True)
    )


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def warm_with_trace(ships: list[Facts]) -> float:
    return statistics.median(seconds(decide, ship) for ship in ships)


def batch(ships: list[Facts]) -> float:
    memory = Memory(_law())
    return seconds(lambda: [decide(ship, memory).values for ship in ships])
