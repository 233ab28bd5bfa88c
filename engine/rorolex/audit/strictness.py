"""Whether one outcome asks more of a ship than another."""

from collections.abc import Iterable

from rorolex.common.derived import kept
from rorolex.corpus.model import KnowledgeBase
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import STANDARD, Target, TargetKind
from rorolex.results.differences import Contradiction, SideOutcomes, SideValue, Unheld
from rorolex.results.formulas import Constant
from rorolex.results.published_law import DifferenceKind
from rorolex.results.values import Compliance, Obligation, Requirement

_FORCE = {"may": 0, "should": 1, "shall": 2}


def combined(found: Iterable[DifferenceKind]) -> DifferenceKind:
    """One cause may work both ways. If it lets some ships off and holds none to more, it is laxer."""
    distinct = set(found)
    if len(distinct) == 1:
        return distinct.pop()
    return "laxer" if "laxer" in distinct and "stricter" not in distinct else "different"


def _by_sign(excess: int) -> DifferenceKind:
    if excess == 0:
        return "different"
    return "stricter" if excess > 0 else "laxer"


def kind_of(law: KnowledgeBase, target: Target, outcomes: SideOutcomes) -> DifferenceKind:
    """The first outcome against the second, for one ship."""
    own, parent = pair = outcomes[0].value, outcomes[1].value
    if any(isinstance(value, Unheld) for value in pair):
        return "not_held"
    if any(isinstance(value, Contradiction) for value in pair):
        return "different"
    if target == STANDARD:
        return _of_standards(law, own, parent)
    if target.kind == TargetKind.VALUE:
        return _of_figures(law, target.name, own, parent)
    if isinstance(own, Obligation) or isinstance(parent, Obligation):
        dates = (outcome.effect.formula for outcome in outcomes if outcome.effect and outcome.effect.formula)
        return _of_duties(own, parent, any(ex.name_of(date) in law.vocabulary.figures for date in dates))
    if isinstance(own, Compliance) and isinstance(parent, Compliance):
        return "laxer" if own.met is True else "stricter"
    return "stricter" if own else "laxer"


def _of_figures(law: KnowledgeBase, name: str, own: SideValue, parent: SideValue) -> DifferenceKind:
    figure = law.vocabulary.figures.get(name)
    if figure is None:
        return "different"
    if isinstance(own, Constant) and isinstance(parent, Constant):
        return _by_sign(figure.stricter * (1 if own.value > parent.value else -1))
    if own is not None and parent is not None:
        return "different"
    # A date gives a ship time, and any other figure gives it something to meet.
    return "laxer" if (own is None) != (figure.measure.kind == kinds.DATE) else "stricter"


def _of_duties(own: SideValue, parent: SideValue, is_grace: bool) -> DifferenceKind:
    if not (isinstance(own, Obligation) and isinstance(parent, Obligation)):
        only = own or parent
        is_burden = isinstance(only, Obligation) and only.force != "may"
        if is_burden:
            return "laxer" if own is None else "stricter"
        return "stricter" if own is None else "laxer"
    if own.bearer != parent.bearer:
        return "different"
    if own.force != parent.force:
        # To make a discretion a duty may help the ship or hinder it.
        return "different" if parent.force == "may" else _by_sign(_FORCE[own.force] - _FORCE[parent.force])
    if isinstance(own.due, Constant) and isinstance(parent.due, Constant):
        return "laxer" if own.due.value > parent.due.value else "stricter"
    if own.due is None or parent.due is None:
        # A duty with no date has no limit. One whose date is a period of grace that the ship lacks is due at once.
        return "laxer" if (own.due is None) != is_grace else "stricter"
    return "different"


@kept
def _beyond(law: KnowledgeBase) -> set[tuple[str, str]]:
    meaning = law.vocabulary.meaning_of_standard
    rows = (row for record in law.records.values() for row in record.goes_beyond.items())
    return {(meaning(higher), meaning(lower)) for higher, lowers in rows for lower in lowers}


def _of_standards(law: KnowledgeBase, own: SideValue, parent: SideValue) -> DifferenceKind:
    if not (isinstance(own, Requirement) and own.meaning):
        return "laxer" if isinstance(parent, Requirement) and parent.meaning else "different"
    if not (isinstance(parent, Requirement) and parent.meaning):
        return "stricter"
    if own.force != parent.force:
        return _by_sign(_FORCE[own.force] - _FORCE[parent.force])

    def satisfies(offered: Requirement, asked: Requirement) -> bool:
        meets = _beyond(law) | {(standard, standard) for standard in offered.meaning}
        return all(any((option, other) in meets for other in asked.meaning) for option in offered.meaning)

    return _by_sign(satisfies(own, parent) - satisfies(parent, own))
