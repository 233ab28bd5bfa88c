"""Gaps, conflicts, overlaps and rules that can never fire, over every ship, day, version and reading."""

from collections.abc import Hashable, Iterable

from rorolex.audit.survey import Flaw as Flaw
from rorolex.audit.survey import Survey
from rorolex.corpus.model import BoundRule, Instrument, KnowledgeBase
from rorolex.language.diagnostics import Position


def verify(law: KnowledgeBase) -> tuple[list[Flaw], int]:
    """The flaws, and the number of rules that were tried."""
    surveys = [Survey(law, one, consolidated) for one in law.instruments.values() for consolidated in one.versions]
    flaws = _each_once(flaw for survey in surveys for flaw in (*survey.gaps(), *survey.conflicts(), *survey.noted()))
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
    return _each_once(flaw for one in instruments for it in one.versions for flaw in Survey(law, one, it).conflicts())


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
        original = next((key for key, its in copies.items() if _is_inherited(flaw, its[0])), None)
        copies.setdefault(original or flaw.identity(), []).append(flaw)
    found = []
    for its in copies.values():
        chosen = [one for one in its if one.consolidated.instrument == its[0].consolidated.instrument][-1]
        found.append(
            chosen._replace(also_in=[one.consolidated for one in its if one.consolidated is not chosen.consolidated])
        )
    return found
