"""Gaps, conflicts and rules that can never fire, over every ship, day, version and reading."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

from rorolex.analysis import answer as an
from rorolex.analysis.cases import Case, Question, cases, cases_within
from rorolex.analysis.citing import cite
from rorolex.analysis.conditions import alternatives
from rorolex.analysis.simplifying import conditions_by_outcome, covers
from rorolex.analysis.witness import Witness, witness
from rorolex.corpus.model import BoundRule, Edition, Instrument, KnowledgeBase
from rorolex.evaluation.narration import english_of
from rorolex.evaluation.program import program_of
from rorolex.evaluation.run import Open, Run, Value, first_open
from rorolex.evaluation.settling import Conflict, pending
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import world_of_every_ship
from rorolex.language.diagnostics import Position
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import LAST_DAY


@dataclass
class Finding:
    kind: Literal["gap", "conflict", "dead_rule"]
    instrument: str
    version: str
    text: str
    acknowledged: str | None  # what the rules themselves say of a hole in the law
    citations: list[an.Citation]
    on: str
    ship: dict[str, Any]
    readings: dict[str, str]


@dataclass
class Verification:
    findings: list[Finding]
    rules: int

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.acknowledged]

    def to_dict(self) -> dict[str, Any]:
        return {"schema": an.SCHEMA, **an.as_plain(self)}


def verify(law: KnowledgeBase) -> Verification:
    surveys = [
        _Survey(law, instrument, edition) for instrument in law.instruments.values() for edition in instrument.versions
    ]
    findings = [finding for survey in surveys for finding in (*survey.gaps(), *survey.conflicts())]
    # A rule is dead only if it fires in no version of its own instrument, nor in any that borrows it.
    homes: dict[Position, list[tuple[_Survey, BoundRule]]] = {}
    for survey in surveys:
        for bound in (bound for rules in survey.edition.logic.rules.values() for bound in rules):
            homes.setdefault(bound.rule.effect.at, []).append((survey, bound))
    for places in homes.values():
        if not any(survey.fires(bound) for survey, bound in places):
            findings += places[-1][0].dead(places[-1][1])
    return Verification(findings, len(homes))


def _caught(question: Question) -> Question:
    def asked(run: Run) -> Value:
        try:
            return question(run)
        except Conflict as conflict:
            return conflict

    return asked


class _Survey:
    """One version, on all the days that it can govern."""

    def __init__(self, law: KnowledgeBase, instrument: Instrument, edition: Edition) -> None:
        self.law = law
        self.instrument = instrument
        self.edition = edition
        self.judge = judge_of(instrument, law.vocabulary)
        self.program = program_of(edition.logic, law.vocabulary, False)
        self.english = english_of(edition, law.vocabulary)
        later = instrument.versions[instrument.versions.index(edition) + 1 :]
        end = later[0].record.governs_from.toordinal() - 1 if later else LAST_DAY
        start = edition.record.in_force if edition.record.applies_early_under else edition.record.governs_from
        self.world = world_of_every_ship(law.vocabulary, (start.toordinal(), max(end, start.toordinal())), None)

    def governs(self, run: Run) -> Value:
        edition = self.judge.edition(run)
        return edition if isinstance(edition, Open) else edition is self.edition

    def reaches(self, run: Run) -> Value:
        governs = self.governs(run)
        return self.program.value(run, SCOPE) if governs is True else governs

    def example(self, found: list[Case], question: Question) -> Witness | None:
        """A ship from one of the cases for which `question` holds too, under the usual readings if there is one."""
        unusual = None
        for case in found:
            for part in cases_within(case, _caught(question)):
                example = (
                    witness(self.law, part, [self.instrument.record.jurisdiction]) if part.result is True else None
                )
                if example and not example.readings:
                    return example
                unusual = unusual or example
        return unusual

    def finding(
        self, kind: Any, text: str, rules: list[BoundRule], example: Witness, acknowledged: str | None = None
    ) -> Finding:
        citations = cite((bound.provision for bound in rules), self.edition, self.law)
        return Finding(
            kind,
            self.instrument.id,
            self.edition.version,
            text,
            acknowledged,
            citations,
            example.on,
            example.ship,
            example.readings,
        )

    def acknowledgement(self, run: Run) -> Value:
        """For a ship with no standard: the rule that owns up to the hole, or else False."""
        standard = self.program.value(run, STANDARD)
        if standard is not None:
            return standard if isinstance(standard, Open) else None
        decisions = [self.program.decide(run, target) for target in self.edition.logic.rules if target.kind == "gap"]
        unsettled = [decision.value for decision in decisions if isinstance(decision.value, Open)]
        return next(
            (decision.winners[0].bound for decision in decisions if decision.winners),
            first_open(unsettled) if unsettled else False,
        )

    def gaps(self) -> Iterator[Finding]:
        found = [
            case for case in cases(self.world, _caught(self.acknowledgement)) if not isinstance(case.result, Conflict)
        ]
        for owned, ways in conditions_by_outcome(found, lambda case: case.result).items():
            members = [case for case in found if case.result is owned]
            # One acknowledged hole is one finding. Others are told apart by their conditions.
            for group in [] if owned is None else [ways] if owned else [[way] for way in ways]:
                fitting = [case for case in members if any(covers(way, case) for way in group)]
                if example := self.example(fitting or members, self.reaches):
                    text = f"No provision sets a standard for a ship in scope{alternatives(group, self.english)}."
                    rules = [owned] if owned else list(self.edition.logic.rules.get(STANDARD, ()))
                    yield self.finding(
                        "gap", text, rules, example, "".join(map(str, owned.rule.effect.text)) if owned else None
                    )

    def conflicts(self) -> Iterator[Finding]:
        for target, rules in self.edition.logic.rules.items():
            # Rules that only say that something holds cannot disagree, nor can the wordings of two versions.
            results = {
                (bound.rule.effect.holds, bound.rule.effect.options, bound.rule.effect.force, bound.rule.effect.formula)
                for bound in rules
            }
            clashes: dict[tuple[BoundRule, BoundRule], list[Case]] = {}
            for case in cases(self.world, _caught(partial(self._winners, target=target))) if len(results) > 1 else ():
                if isinstance(case.result, Conflict) and case.result.rules[0] in rules:
                    clashes.setdefault(case.result.rules, []).append(case)
            for (one, other), found in clashes.items():
                if example := self.example(found, self.governs if target == SCOPE else self.reaches):
                    places = " and ".join(
                        f"{bound.provision.citation} ({bound.rule.effect.at})" for bound in (one, other)
                    )
                    text = (
                        f"{places} disagree about {target.name or 'the ' + target.kind}, and "
                        "neither is an exception to the other."
                    )
                    yield self.finding("conflict", text, [one, other], example)

    def _winners(self, run: Run, target: Target) -> Value:
        """Open until it is known which rules prevail. The value of a sole winner need not be settled."""
        decision = self.program.decide(run, target)
        settled = len(decision.winners) < 2 and not any(
            isinstance(attempt.holds, Open) for attempt in decision.attempts
        )
        return None if settled else pending(decision.value)

    def fires(self, bound: BoundRule) -> bool:
        effect = bound.rule.effect

        def prevails(run: Run) -> Value:
            holds = {attempt.bound: attempt.holds for attempt in self.program.decide(run, effect.target).attempts}
            above = [holds[other] for other in self.edition.logic.exceptions.get(bound, ())]
            if holds[bound] is False or any(value is True for value in above):
                return False
            return (
                first_open([holds[bound], *above])
                if any(isinstance(value, Open) for value in (holds[bound], *above))
                else True
            )

        anywhere = effect.target == SCOPE or effect.target.kind == "warning" or bool(effect.defines)
        for case in cases(self.world, _caught(prevails)):
            if case.result is True or isinstance(case.result, Conflict):
                parts = cases_within(case, _caught(self.governs if anywhere else self.reaches))
                if any(
                    part.result is not False and part.result is not None and witness(self.law, part) for part in parts
                ):
                    return True
        return False

    def dead(self, bound: BoundRule) -> list[Finding]:
        everything = [Case(Run(self.world), (), None)]
        example = self.example(everything, self.reaches) or witness(self.law, everything[0])
        text = (
            f"The rule at {bound.rule.effect.at} in {bound.provision.citation} never fires: no "
            "ship meets it without an exception prevailing."
        )
        return [self.finding("dead_rule", text, [bound], example)] if example else []
