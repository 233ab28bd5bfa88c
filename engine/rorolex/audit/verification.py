"""Gaps, conflicts, overlaps and rules that can never fire, over every ship, day, version and reading."""

from collections.abc import Hashable, Iterable
from dataclasses import replace

from rorolex.audit.survey import Survey
from rorolex.corpus.model import BoundRule, Instrument, KnowledgeBase
from rorolex.language.diagnostics import Position
from rorolex.results.flaws import Flaw


def verify(law: KnowledgeBase) -> tuple[list[Flaw], int]:
    """The flaws, and the number of rules that were tried."""
    surveys = [Survey(law, version) for act in law.instruments.values() for version in act.versions]
    flaws = _each_once(flaw for survey in surveys for flaw in (*survey.gaps(), *survey.conflicts(), *survey.overlaps()))
    # A rule is dead only if it fires in no version of its own instrument, nor in any that borrows it.
    homes: dict[Position, list[tuple[Survey, BoundRule]]] = {}
    for survey in surveys:
        for bound in (bound for rules in survey.consolidated.logic.rules.values() for bound in rules):
            homes.setdefault(bound.rule.effect.at, []).append((survey, bound))
    for places in homes.values():
        if not any(survey.fires(bound) for survey, bound in places):
            flaws += places[-1][0].dead(places[-1][1])
    return flaws, len(homes)


def conflicts_in(law: KnowledgeBase, instruments: Iterable[Instrument]) -> list[Flaw]:
    surveys = (Survey(law, version) for instrument in instruments for version in instrument.versions)
    return _each_once(flaw for survey in surveys for flaw in survey.conflicts())


def _identity(flaw: Flaw) -> Hashable:
    """Equal for the copies of one flaw in other versions, and in the laws that borrow its rules."""
    if flaw.acknowledged_by:
        return flaw.acknowledged_by.rule.effect.target, tuple(map(str, flaw.acknowledged_by.rule.effect.text))
    if flaw.reading:
        return flaw.reading.name.text
    if flaw.kind == "gap":
        return flaw.consolidated.instrument, flaw.ways
    return flaw.kind, frozenset(bound.rule.effect.at for bound in flaw.rules), flaw.rules[0].rule.effect.target


def _is_inherited(flaw: Flaw, first: Flaw) -> bool:
    """Whether a law restates, in its own words, a hole that the instrument which it transposes owns up to."""
    own, original = flaw.acknowledged_by, first.acknowledged_by
    if not (own and original and own.rule.effect.target == original.rule.effect.target):
        return False
    return any(name.text == first.consolidated.instrument for name, _ in own.provision.transposes)


def _each_once(flaws: Iterable[Flaw]) -> list[Flaw]:
    """A flaw is given in the latest version of the first instrument that has it."""
    copies: dict[Hashable, list[Flaw]] = {}
    for flaw in flaws:
        original = next((key for key, alike in copies.items() if _is_inherited(flaw, alike[0])), None)
        copies.setdefault(original or _identity(flaw), []).append(flaw)
    found = []
    for alike in copies.values():
        chosen = [flaw for flaw in alike if flaw.consolidated.instrument == alike[0].consolidated.instrument][-1]
        others = tuple(flaw.consolidated for flaw in alike if flaw.consolidated is not chosen.consolidated)
        found.append(replace(chosen, also_in=others))
    return found
