"""Runs the cases against a mutant: only those that can see it, the likeliest first, until one fails."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from mutation.mutants import Mutant, RecordEdit, RuleEdit
from mutation.rebuilding import DoesNotLoad, MutatedLaw, holders
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Logic
from rorolex.corpus.place_sets import atlas_of
from rorolex.errors import RuleError
from rorolex.facts.reading import read_on, read_ship
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target

Case = dict[str, Any]
Faults = Callable[[Case, KnowledgeBase], Iterable[str]]
Outcome = Literal["caught", "survived", "does not load"]


@dataclass(frozen=True, eq=False)
class Probe:
    """What one case expects of one instrument, or of the answer as a whole."""

    case: Case
    instrument: str  # empty for the answer as a whole
    day: date
    places: frozenset[str]  # the flag, the ports and their States; empty where any of them is unknown
    sees: dict[ConsolidatedText, frozenset[Target]]  # in each version that may govern on the day
    words: frozenset[str]


class Trial:
    def __init__(self, law: KnowledgeBase, cases: Iterable[Case], faults: Faults) -> None:
        self.law = law
        self.faults = faults
        self.probes = [self._probe(case, name) for case in cases for name in case["expect"]]
        counts = Counter(word for probe in self.probes for word in probe.words)
        self._rarity = {word: math.log(len(self.probes) / count) for word, count in counts.items()}
        self._killers: dict[str, list[Probe]] = {}

    def failing(self) -> list[str]:
        """Cases that fail with no mutant at all. They would catch everything."""
        return [
            f"{probe.case['name']}: {fault}" for probe in self.probes for fault in self.faults(probe.case, self.law)
        ]

    def outcome(self, mutant: Mutant) -> Outcome:
        try:
            mutated = MutatedLaw(self.law, mutant)
            for probe in self._likeliest_first(mutant):
                if self._fails(probe, mutated.for_versions(list(probe.sees))):
                    self._killers.setdefault(mutant.place, []).append(probe)
                    return "caught"
            mutated.check()
        except DoesNotLoad:
            return "does not load"
        return "survived"

    def _fails(self, probe: Probe, law: KnowledgeBase) -> bool:
        try:
            return any(self.faults(probe.case, law))
        except RuleError:  # two rules now disagree about this ship, which fails the case too
            return True

    def _probe(self, case: Case, name: str) -> Probe:
        phrases = case["expect"][name]
        day, instrument = read_on(case["on"]), self.law.instruments.get(name)
        assert day is not None
        versions = _may_govern(instrument, day) if instrument else []
        sees = {version: _seen(version.logic, phrases, case.get("topic") or "") for version in versions}
        words = _words(str([case["on"], case["ship"], case.get("readings"), phrases]))
        single = case | {"expect": {name: phrases}}
        return Probe(single, name if instrument else "", day, self._places(case, day), sees, words)

    def _places(self, case: Case, day: date) -> frozenset[str]:
        vocabulary = self.law.vocabulary
        ship = read_ship(case["ship"].items(), vocabulary)
        if any(fact.name.text not in ship.facts for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE)):
            return frozenset()
        places, state_of = ship.places(vocabulary), atlas_of(vocabulary).states(day.toordinal())
        return frozenset([*places, *(state_of.get(place, place) for place in places)])

    def _likeliest_first(self, mutant: Mutant) -> list[Probe]:
        edit, probes = mutant.edit, [probe for probe in self.probes if not mutant.days or probe.day in mutant.days]
        words = _words(f"{mutant.place} {mutant.change}")
        if isinstance(edit, RuleEdit):
            versions, targets = set(holders(self.law, edit)), {effect.target for effect in edit.effects}
            probes = [
                probe
                for probe in probes
                if any(version in versions and not targets.isdisjoint(seen) for version, seen in probe.sees.items())
            ]
            words |= {target.name for target in targets}
        elif isinstance(edit, RecordEdit):
            probes = [probe for probe in probes if probe.instrument == edit.consolidated.instrument]
        else:
            probes = [
                probe
                for probe in probes
                if (edit.reaches_instruments or not probe.instrument)
                and (probe.places & edit.places or not probe.places or not edit.places)
            ]
        # A case is likely to matter if it shares rare words with the change, or caught another in the same place.
        killers = set(self._killers.get(mutant.place, ()))
        return sorted(
            probes, key=lambda probe: -sum(self._rarity[word] for word in words & probe.words) - 4 * (probe in killers)
        )


def _may_govern(instrument: Instrument, day: date) -> list[ConsolidatedText]:
    """Two versions where an amendment is in force but not yet due, for then a reading decides."""
    versions = instrument.versions
    ends = [*(later.record.governs_from for later in versions[1:]), date.max]
    return [version for version, end in zip(versions, ends, strict=True) if version.record.in_force <= day < end]


def _seen(logic: Logic, phrases: list[str], topic: str) -> frozenset[Target]:
    """What a change must touch to fail a case: the verdict, a conclusion it names, or rules that could clash."""
    named = {word for phrase in phrases for word in phrase.split()}
    direct = [
        target
        for target, rules in logic.rules.items()
        if target in (SCOPE, STANDARD)
        or target.name in named
        or (len(rules) > 1 and topic == logic.topic_of(target) and not logic.terms.get(target.name))
    ]
    return frozenset(direct).union(*(logic.rests_on[target] for target in direct))


def _words(text: str) -> frozenset[str]:
    words = re.findall(r"[\w.-]*\w", text)
    return frozenset([*words, *(code for word in words for code in re.findall(r"\b[A-Z]{2}\b", word))])
