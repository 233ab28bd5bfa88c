"""Answers without a trace for many ships. A conclusion is worked out once for all ships that are alike to its rules."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import compress
from typing import NamedTuple

from rorolex.analysis import answer as an
from rorolex.analysis.cases import Case
from rorolex.analysis.conclusions import Concluder, reported_targets, targets_to_report
from rorolex.analysis.instrument_answer import answer_instrument, answer_verdict, limits_of_knowledge
from rorolex.corpus.model import Edition, Instrument, KnowledgeBase
from rorolex.corpus.ship import Ship
from rorolex.evaluation.likeness import Likeness
from rorolex.evaluation.run import Decision, Run
from rorolex.evaluation.settling import pending
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import DAY, World
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target

MAX_REMEMBERED = 6_000  # cases of verdicts, at some 20 kB each
MAX_FRAGMENTS = 64  # a figure with more results than this differs for nearly every ship
_LISTS = ("figures", "duties", "findings", "notices", "checks", "open_points")


class _Fragment(NamedTuple):
    """What one target adds to an answer."""

    values: dict[str, int | float | str | bool]
    items: list[tuple[str, object]]
    consulted: frozenset[str]
    unconfirmed: frozenset[str]


@dataclass
class _Verdict:
    answer: an.InstrumentAnswer
    concluder: Concluder  # of the first ship that had this verdict
    consulted: frozenset[str]
    unconfirmed: frozenset[str]
    targets: list[tuple[Target, Likeness, dict[Hashable, _Fragment]]] = field(default_factory=list)


class Memory:
    """Every ship that it is asked about must be under the same readings."""

    def __init__(self, law: KnowledgeBase) -> None:
        self.law = law
        self.remembered = 0
        self._days: dict[tuple[Instrument, int], _OneDay] = {}

    def answer(self, instrument: Instrument, ship: Ship, world: World) -> tuple[an.InstrumentAnswer, set[str]]:
        if self.remembered > MAX_REMEMBERED:
            self._days, self.remembered = {}, 0
        key = instrument, world.domains[DAY].low
        if key not in self._days:
            self._days[key] = _OneDay(self, instrument, world)
            self.remembered += 5
        return self._days[key].answer(ship, world)


class _OneDay:
    """One instrument on one day."""

    def __init__(self, memory: Memory, instrument: Instrument, world: World) -> None:
        self.memory = memory
        self.law = law = memory.law
        self.instrument = instrument
        self.day = world.domains[DAY].low
        root = Run(world)
        edition = judge_of(instrument, law.vocabulary).edition(root)
        self.edition = edition if isinstance(edition, Edition) else None
        self.readings_consulted = root.consulted
        # By the traits that were looked at on the way to them. Most ships are out of scope after one or two.
        self.verdicts: dict[tuple[bool, ...], dict[Hashable, _Verdict]] = {}
        self.fragments: dict[Hashable, dict[Hashable, _Fragment]] = {}
        self.likenesses: dict[Hashable, Likeness] = {}
        self.limits: dict[frozenset[str], list[an.Notice]] = {}
        if self.edition:
            bars = [one.condition for one in law.vocabulary.cautions.values() if one.bars_instruments]
            choices = [ex.Name(fact.name.at, fact.name.text) for fact in law.vocabulary.facts_of(kinds.STANDARD)]
            self.likeness = Likeness(self.edition.logic, law.vocabulary, self.day, (SCOPE, STANDARD), bars + choices)

    def answer(self, ship: Ship, world: World) -> tuple[an.InstrumentAnswer, set[str]]:
        if self.edition is None:
            return answer_instrument(self.law, self.instrument, ship, world, None, False)
        key = self.likeness.key(world, ship)
        for looked_at, verdicts in self.verdicts.items():
            if verdict := verdicts.get(tuple(compress(key, looked_at))):
                break
        else:
            verdict = self._work_out_verdict(key, self.edition, ship, world)
        answer = an.InstrumentAnswer.__new__(an.InstrumentAnswer)
        parts = answer.__dict__ = verdict.answer.__dict__.copy()
        parts.update(
            values={}, figures=[], duties=[], findings=[], checks=[], open_points=[], notices=answer.notices[:]
        )
        consulted, unconfirmed, shared = set(verdict.consulted), verdict.unconfirmed, None
        for target, likeness, known in verdict.targets:
            alike = likeness.key(world, ship)
            fragment = known.get(alike)
            if fragment is None and len(known) < MAX_FRAGMENTS:
                # Worked out apart, so that it records only what it consulted itself.
                fragment = known[alike] = _ForThisShip(verdict, ship, world).work_out(target)
            elif fragment is None:
                shared = shared or _ForThisShip(verdict, ship, world)
                fragment = shared.work_out(target)
            answer.values.update(fragment.values)
            for name, item in fragment.items:
                parts[name].append(item)
            consulted |= fragment.consulted
            if fragment.unconfirmed:
                unconfirmed |= fragment.unconfirmed
        if unconfirmed not in self.limits:
            self.limits[unconfirmed] = list(limits_of_knowledge(self.instrument, self.edition, self.day, unconfirmed))
        answer.notices += self.limits[unconfirmed]
        return answer, consulted

    def _work_out_verdict(self, key: tuple[Hashable, ...], edition: Edition, ship: Ship, world: World) -> _Verdict:
        answer, concluder = answer_verdict(self.law, self.instrument, edition, ship, Run(world))
        runs = [concluder.root, *(case.run for case in concluder.found)]
        consulted = frozenset(self.readings_consulted).union(*(run.consulted for run in runs))
        verdict = _Verdict(answer, concluder, consulted, frozenset[str]().union(*(run.unconfirmed for run in runs)))
        # Ships under one provision share their conclusions, however they came to be under it.
        first = concluder.found[0]
        kind = first.result if first.run is concluder.root else id(verdict)
        known = tuple(target for target in (SCOPE, STANDARD) if target in concluder.root.decisions)
        for target in targets_to_report(reported_targets(edition.logic, self.law.vocabulary, ""), concluder.found, ""):
            if (target, known) not in self.likenesses:
                self.likenesses[target, known] = Likeness(
                    edition.logic, self.law.vocabulary, self.day, [target], known=known
                )
            verdict.targets.append(
                (target, self.likenesses[target, known], self.fragments.setdefault((kind, target), {}))
            )
        self.memory.remembered += len(concluder.found)
        vocabulary = self.law.vocabulary
        looked_at = tuple(
            name in consulted or vocabulary.facts[name].kind == kinds.STANDARD for name, _ in self.likeness.traits
        )
        self.verdicts.setdefault(looked_at, {})[tuple(compress(key, looked_at))] = verdict
        return verdict


class _ForThisShip:
    """Concludes for one ship under a verdict that was reached for another like it."""

    def __init__(self, verdict: _Verdict, ship: Ship, world: World) -> None:
        first = verdict.concluder
        root, self.is_open = _knowing_verdict(first.root, world), first.found[0].run is not first.root
        found = first.found if self.is_open else [first.found[0]._replace(run=root)]
        self.concluder, self.runs = Concluder(first.law, first.edition, first.program, ship, root, found), [root]

    def work_out(self, target: Target) -> _Fragment:
        concluder, into = self.concluder, an.Conclusions()
        # The cases of an open verdict are looked into only for what the facts alone do not settle.
        if self.is_open and pending(concluder.program.value(concluder.root, target)) is not None:
            concluder.found = [_for_this_ship(case, concluder.root.world) for case in concluder.found]
            self.runs += [case.run for case in concluder.found]
            self.is_open = False
        concluder.report(target, into)
        return _Fragment(
            into.values,
            [(name, item) for name in _LISTS for item in getattr(into, name)],
            frozenset[str]().union(*[run.consulted for run in self.runs]),
            frozenset[str]().union(*[run.unconfirmed for run in self.runs]),
        )


def _knowing_verdict(earlier: Run, world: World) -> Run:
    run = Run(world)
    known: dict[Target, Decision] = earlier.decisions
    run.decisions.update((target, known[target]) for target in (SCOPE, STANDARD) if target in known)
    return run


def _for_this_ship(case: Case, world: World) -> Case:
    for branch in case.path:
        part = world.restricted(branch.split.variable, branch.domain)
        assert part, "ships that are alike fall into the same cases"
        world = part
    return case._replace(run=_knowing_verdict(case.run, world))
