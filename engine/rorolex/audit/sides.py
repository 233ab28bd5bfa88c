"""Several versions evaluated in one world."""

from dataclasses import dataclass, field
from typing import NamedTuple

from rorolex.corpus.model import BoundRule, ConsolidatedText, Provision
from rorolex.evaluation.priority import Conflict
from rorolex.evaluation.program import program_of
from rorolex.evaluation.ranges import as_known
from rorolex.evaluation.run import Run
from rorolex.language import expressions as ex
from rorolex.language.statements import SCOPE, STANDARD, Effect, Target, TargetKind, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.values import Compliance, Consequence, Obligation, Open, pending, undated

OWN, MODEL, EARLIER = range(3)  # the law that is audited, its model, and the older version of that which it follows


@dataclass(frozen=True)
class Unheld:
    """The text that would decide is not held."""

    provisions: tuple[Provision, ...] = field(compare=False)


@dataclass(frozen=True)
class Contradiction:
    """Two rules disagree, and neither prevails."""

    provisions: tuple[Provision, ...] = field(compare=False)


Said = Consequence | Unheld | Contradiction | None
Pair = tuple[Said, Said]


class Stance(NamedTuple):
    """What one side says in a case, and on which provisions."""

    value: Said
    provisions: tuple[Provision, ...]
    effect: Effect | None  # of the rule that prevailed


Stances = tuple[Stance, Stance]


class Sides:
    def __init__(self, vocabulary: Vocabulary, *consolidated_texts: ConsolidatedText) -> None:
        self.consolidated_texts = consolidated_texts
        self.logics = [consolidated.logic for consolidated in consolidated_texts]
        self._programs = [program_of(logic, vocabulary, False) for logic in self.logics]

    def _value(self, run: Run, side: int, target: Target) -> Said | Open:
        program, own_run = self._programs[side], run.beside(side)
        try:
            value = program.value(own_run, target)
            if target == SCOPE and (value is True or isinstance(value, Open)):
                return value
            for unheld in program.unheld if target in (SCOPE, STANDARD) else ():
                decision = program.decide(own_run, unheld)
                if isinstance(decision.value, Open):
                    return value if isinstance(value, Open) else decision.value
                if decision.value is not None:
                    return Unheld(decision.provisions)
        except Conflict as conflict:
            return Contradiction(tuple(bound.provision for bound in conflict.rules))
        return False if target == SCOPE else value

    def outcomes(self, run: Run, target: Target, other: int = MODEL) -> Pair | Open:
        """A pair that is equal where the sides agree."""
        values = [self._value(run, side, target) for side in (OWN, other)]
        settled: list[Said] = []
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

    def stances(self, run: Run, target: Target, pair: Pair, other: int = MODEL) -> Stances:
        return self._stance(run, OWN, target, pair[0]), self._stance(run, other, target, pair[1])

    def _stance(self, run: Run, side: int, target: Target, value: Said) -> Stance:
        if isinstance(value, Unheld | Contradiction):
            return Stance(value, value.provisions, None)
        decision = self._programs[side].decide(run.beside(side), target)
        if not decision.winners:
            return Stance(value, (), None)
        effect = decision.winners[0].bound.rule.effect
        name = ex.name_of(effect.formula) if effect.formula else ""
        if target.kind == TargetKind.VALUE and value is not None and name in self.logics[side].terms:
            return self._stance(run, side, value_target(name), value)
        return Stance(value, decision.provisions, effect)

    def own_notes(self, run: Run) -> list[BoundRule]:
        """The audited law's warnings about this ship."""
        targets = (one for one in self.logics[OWN].rules if one.kind == TargetKind.WARNING)
        decisions = (self._programs[OWN].decide(run.beside(OWN), target) for target in targets)
        return [one.bound for decision in decisions for one in decision.winners if not one.bound.provision.borrowed]


def is_unheld(provision: Provision) -> bool:
    """A borrowed provision is as good as its model's, whatever is held of that."""
    return any(text.not_held for text in provision.texts) and not (provision.borrowed or provision.as_of)
