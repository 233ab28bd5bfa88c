"""Loads the legal cases in tests/legal/cases, and judges one against a knowledge base.

A case expects the phrases of an example in a rule file, and these as well:

    duty x not under art-1              the duty, figure or message is there, but does not rest on that provision
    not because art-1                   the verdict does not rest on that provision
    ruled out art-1                     the answer lists that provision among those that do not hold
    formula of art-1 gives x 0.25       as a plot draws it, whatever the rule's condition; to the last digit written
    formula of art-1 gives no x
    declares gap x, declares no gap x   the rule that describes a gap, which an answer shows only inside one
"""

import re
from decimal import Decimal
from pathlib import Path

import yaml

from rorolex.answers.assess import assess
from rorolex.answers.instrument import Assessor
from rorolex.audit.expectations import disappointment, read_expectation
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.ranges import value_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.facts.reading import read_on, read_readings, read_ship
from rorolex.language.statements import Target, TargetKind, value_target
from rorolex.results.assessment import Question
from rorolex.results.result import Detail
from rorolex.results.values import Open

OVERALL = "overall"  # under `expect`, in an instrument's place: what the answer says apart from any instrument


def load_cases():
    """Each case is its file's `base` with its own keys laid over it. The value `unknown` removes a fact."""
    for path in sorted((Path(__file__).parent / "legal" / "cases").glob("*.yaml")):
        suite = yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        base = suite.get("base", {})
        for case in suite["cases"]:
            yield base | case | {"ship": base.get("ship", {}) | case.get("ship", {}), "file": path.stem}


def setting(case, law):
    """The ship of a case, and the world that it makes with the day and the readings."""
    day = read_on(case["on"]).toordinal()
    ship = read_ship(case["ship"].items(), law.vocabulary)
    return ship, world_of(law.vocabulary, ship, (day, day), read_readings(case.get("readings"), law.vocabulary))


def faults(case, law):
    ship, world = setting(case, law)
    for instrument, phrases in case["expect"].items():
        if instrument == OVERALL:
            yield from _overall_faults(case, law, ship)
            continue
        answer = Assessor(law, ship, world, case.get("topic") or None).result(
            law.instruments[instrument], Detail.REASONS
        )
        for phrase in phrases:
            if phrase.startswith(("formula of ", "declares ")):
                found = _rule_fault(phrase, judge_of(law.instruments[instrument], law.vocabulary), Run(world))
            else:
                found = _answer_fault(phrase, answer, (*answer.topical, *answer.conclusions))
            if found:
                yield f"{instrument}: expected {phrase}, but {found}"


def _answer_fault(phrase, answer, conclusions):
    def fault(phrase):
        return disappointment(read_expectation(phrase), answer, conclusions)

    if phrase.startswith("not because "):
        return None if fault(phrase.removeprefix("not ")) else "it does rest on it"
    if phrase.startswith("ruled out "):
        listed = [rejection.provision.id for rejection in answer.ruled_out]
        return None if phrase.removeprefix("ruled out ") in listed else f"those ruled out are {listed}"
    claim, _, provision = phrase.partition(" not under ")
    if provision:
        return fault(claim) or (None if fault(f"{claim} under {provision}") else "it does rest on it")
    return fault(phrase)


def _rule_fault(phrase, judge, run):
    version = judge.consolidated(run)
    if version is None:
        return "the instrument is not in force"
    program = judge.program(run, version)
    if gap := re.fullmatch(r"declares (no )?gap (\w+)", phrase):
        value = program.decide(run, Target(TargetKind.GAP, gap[2])).value
        return None if (value is None) == bool(gap[1]) else f"the rule gives {value}"
    provision, name, digits = re.fullmatch(r"formula of (\S+) gives (?:no )?(\w+) ?([\d.]*)", phrase).groups()
    rules = [rule for rule in version.logic.rules.get(value_target(name), ()) if rule.provision.id == provision]
    if not rules:
        return "there is no such formula"
    formula = program.result(rules[0])(run)
    assert not isinstance(formula, Open)
    value = formula and value_of(formula, run.world.domains)
    if value is None or not digits:
        return None if value is None and not digits else f"it gives {value}"
    return None if Decimal(float(value)).quantize(Decimal(digits)) == Decimal(digits) else f"it gives {float(value)}"


def _overall_faults(case, law, ship):
    """Each phrase is a whole list: `cautions` about the facts, named `law_not_held`, or the States `not_covered`."""
    whole = assess(
        Question(law, ship, read_on(case["on"]), read_readings(case.get("readings"), law.vocabulary)), Detail.REASONS
    )
    found = {"cautions": [caution.name.text for caution in whole.cautions], "not_covered": whole.not_held.states}
    found["law_not_held"] = [caution.name.text for caution in whole.not_held.named]
    for word, *wanted in map(str.split, case["expect"][OVERALL]):
        if sorted(found[word]) != sorted(wanted):
            yield f"expected {word} {wanted}, but found {found[word]}"
