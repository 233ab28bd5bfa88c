"""Gives rorolex and ZEN the same task with the small decision, each in a fresh process."""

import json
import math
from functools import cache
from pathlib import Path
from typing import Any

import click
from engines import Engines

TASKS_SCRIPT = Path(__file__).with_name("decision_tasks.py")
CHECKED_SHIPS = 1000


def run_decision(engines: Engines, task: str, count: int) -> tuple[Any, Any]:
    ours = engines.now.run(TASKS_SCRIPT, "small_decision", task, str(count))
    zen = engines.zen.run(TASKS_SCRIPT, "zen_decision", task, str(count))
    return json.loads(ours.output), json.loads(zen.output)


@cache
def check_agreement(engines: Engines) -> None:
    for ours, zen in zip(*run_decision(engines, "outcomes", CHECKED_SHIPS), strict=True):
        if not _agree(ours, zen):
            raise click.ClickException(f"The small decision gives {ours} in rorolex, but {zen} in ZEN.")


def _agree(ours: dict[str, Any], zen: dict[str, Any]) -> bool:
    if any(ours[key] != zen[key] for key in ("verdict", "regime", "in_scope")):
        return False
    return all(math.isclose(ours[length], zen[length], abs_tol=1e-9) for length in ("hw", "bulkhead"))
