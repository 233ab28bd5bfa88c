"""Does one task with one engine's small decision, and prints the result as JSON.

This script runs in that engine's environment, so it imports nothing else that has to be installed.
"""

import gc
import json
import sys
import time
from importlib import import_module
from statistics import median
from types import ModuleType

from decision_ships import draw_ships


def outcomes(decision: ModuleType, count: int) -> list[dict[str, object]]:
    """For each ship, the verdict when all are decided at once, and the whole outcome when it is answered alone."""
    ships = draw_ships(count)
    return [
        {
            "verdict": verdict["regime"],
            "regime": result["regime"],
            "in_scope": result["in_scope"],
            "hw": float(result["hw"]),
            "bulkhead": float(result["bulkhead"]),
        }
        for verdict, result in zip(decision.decide_all(ships), map(decision.answer, ships), strict=True)
    ]


def warm(decision: ModuleType, count: int) -> float:
    """The median seconds of one answer. Other ships warm the engine, so that it cannot recall those that are timed."""
    ships = draw_ships(2 * count)
    for ship in ships[:count]:
        decision.answer(ship)
    times = []
    for ship in ships[count:]:
        start = time.perf_counter()
        decision.answer(ship)
        times.append(time.perf_counter() - start)
    return median(times)


def batch(decision: ModuleType, count: int) -> float:
    ships = draw_ships(count)
    start = time.perf_counter()
    results = decision.decide_all(ships)
    seconds = time.perf_counter() - start
    assert len(results) == count
    return seconds


def main(module: str, task: str, count: str) -> None:
    # The rorolex command all but stops Python's garbage collector, so neither engine is timed with it.
    gc.disable()
    tasks = {"outcomes": outcomes, "warm": warm, "batch": batch}
    print(json.dumps(tasks[task](import_module(module), int(count))))


main(*sys.argv[1:])
