"""Several versions evaluated in one world."""

from rorolex.corpus.model import BoundRule, ConsolidatedText
from rorolex.evaluation.priority import Conflict
from rorolex.evaluation.program import program_of
from rorolex.evaluation.ranges import as_known
from rorolex.evaluation.run import Run
from rorolex.language import expressions as ex
from rorolex.language.statements import SCOPE, Target, TargetKind, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.differences import (
    EARLIER,
    OWN,
    PARENT,
    Contradiction,
    SideOutcome,
    SideOutcomes,
    SideValue,
    Unheld,
)
from rorolex.results.values import Compliance, Obligation, Open, pending, undated

Pair = tuple[SideValue, SideValue]


class Sides:
    def __init__(self, vocabulary: Vocabulary, *texts: ConsolidatedText) -> None:
        self.texts = texts
        self.logics = [text.logic for text in texts]
        # The slips of a law are found by holding it beside the version from which it was written.
        self.source = EARLIER if len(texts) > EARLIER else PARENT
        self._programs = [program_of(logic, vocabulary, False) for logic in self.logics]

    def _value(self, run: Run, side: int, target: Target) -> SideValue | Open:
        program, own_run = self._programs[side], run.beside(side)
        try:
            value = program.value(own_run, target)
            if not target.is_verdict:
                return value
            if target == SCOPE and (value is True or isinstance(value, Open)):
                return value
            for unheld in program.unheld:
                decision = program.decide(own_run, unheld)
                if isinstance(decision.value, Open):
                    return value if isinstance(value, Open) else decision.value
                if decision.value is not None:
                    return Unheld(decision.provisions)
        except Conflict as conflict:
            return Contradiction(tuple(bound.provision for bound in conflict.rules))
        return False if target == SCOPE else value

    def values(self, run: Run, target: Target, other: int = PARENT) -> Pair | Open:
        """What the audited law and one other side say of a target. The two values are equal where they agree."""
        values = [self._value(run, side, target) for side in (OWN, other)]
        settled: list[SideValue] = []
        for value in values:
            if isinstance(value, Open):
                return value
            if isinstance(value, Unheld | Contradiction):
                settled.append(value)
            elif None in values and isinstance(value, Obligation | Compliance):
                # Where only one side has a duty or check, its date or result adds nothing.
                settled.append(undated(value) or Compliance(True))
            elif (unsettled := pending(value)) is not None:
                return unsettled
            else:
                known = as_known(value, run.world.domains)
                assert not isinstance(known, Open)
                settled.append(known)
        return settled[0], settled[1]

    def outcomes(self, run: Run, target: Target, pair: Pair, other: int = PARENT) -> SideOutcomes:
        return self._outcome(run, OWN, target, pair[0]), self._outcome(run, other, target, pair[1])

    def _outcome(self, run: Run, side: int, target: Target, value: SideValue) -> SideOutcome:
        if isinstance(value, Unheld | Contradiction):
            return SideOutcome(value, value.provisions, None)
        decision = self._programs[side].decide(run.beside(side), target)
        if not decision.winners:
            return SideOutcome(value, (), None)
        effect = decision.winners[0].bound.rule.effect
        name = ex.name_of(effect.formula) if effect.formula else ""
        if target.kind == TargetKind.VALUE and value is not None and name in self.logics[side].terms:
            return self._outcome(run, side, value_target(name), value)
        return SideOutcome(value, decision.provisions, effect)

    def own_warnings(self, run: Run) -> list[BoundRule]:
        """The audited law's warnings about this ship."""
        targets = self.logics[OWN].targets_of(TargetKind.WARNING)
        decisions = (self._programs[OWN].decide(run.beside(OWN), target) for target in targets)
        winners = (winner.bound for decision in decisions for winner in decision.winners)
        return [bound for bound in winners if not bound.provision.borrowed]
