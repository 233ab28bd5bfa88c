from legal_cases import load_cases, setting
from rorolex.corpus.model import ConsolidatedText
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.language.statements import SCOPE, STANDARD
from rorolex.results.conclusions import reported_targets
from rorolex.results.outcomes import Outcome


def fired(case, instrument, law, world, waiting):
    """Of the rules that this case's answer reports or rests on, those whose condition is true."""
    judge, run = judge_of(instrument, law.vocabulary), Run(world)
    version = judge.consolidated(run)
    if not isinstance(version, ConsolidatedText):
        return
    verdict, logic = judge.verdict_under(run, version), version.logic
    topics = {"", case.get("topic", "")}
    reported = [STANDARD, *(target for topic in topics for target in reported_targets(logic, law.vocabulary, topic))]
    if not (isinstance(verdict, Outcome) and verdict.reaches_ship):
        reported = [target for target in reported if target.kind == "warning"]
    targets = {SCOPE, *judge.program(run, version).unheld, *reported} & logic.rules.keys()
    for target in targets.union(*(logic.rests_on[target] for target in targets)):
        if any(bound.rule.effect in waiting for bound in logic.rules[target]):
            attempts = judge.program(run, version).decide(run, target).attempts
            yield from (attempt.bound.rule.effect for attempt in attempts if attempt.holds is True)


def test_every_rule_fires_in_some_legal_case(law):
    # A rule keeps the same effect in every version and instrument that has it, so it counts once.
    waiting = {
        bound.rule.effect
        for instrument in law.instruments.values()
        for version in instrument.versions
        for rules in version.logic.rules.values()
        for bound in rules
        if "/vocabulary/" not in bound.rule.effect.at.file  # the check of a choice is one rule, made for every law
    }
    assert len(waiting) > 300
    for case in load_cases():
        _, world = setting(case, law)
        for name in case["expect"].keys() & law.instruments.keys():
            waiting -= set(fired(case, law.instruments[name], law, world, waiting))
    assert sorted(f"{effect.at} {effect.target.name or effect.target.kind}" for effect in waiting) == []
