"""Loads the legal cases in tests/legal/cases, and judges one against a knowledge base."""

from pathlib import Path

import yaml

from rorolex.analysis.expectations import disappointment
from rorolex.analysis.instrument_answer import answer_instrument
from rorolex.evaluation.world import world_of
from rorolex.intake.facts import read_on, read_readings, read_ship


def load_cases():
    """Each case is its file's `base` with its own keys laid over it. The value `unknown` removes a fact."""
    for path in sorted((Path(__file__).parent / "legal" / "cases").glob("*.yaml")):
        suite = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
        base = suite.get("base", {})
        for case in suite["cases"]:
            yield base | case | {"ship": base.get("ship", {}) | case.get("ship", {}), "file": path.stem}


def faults(case, law):
    day = read_on(case["on"]).toordinal()
    ship = read_ship(case["ship"].items(), law.vocabulary)
    world = world_of(law.vocabulary, ship, (day, day), read_readings(case.get("readings"), law.vocabulary))
    for instrument, phrases in case["expect"].items():
        answer, _ = answer_instrument(law, law.instruments[instrument], ship, world, case.get("topic") or None, True)
        for phrase in phrases:
            if found := disappointment(phrase, answer, answer.topic, law.vocabulary):
                yield f"{instrument}: expected {phrase}, but {found}"
