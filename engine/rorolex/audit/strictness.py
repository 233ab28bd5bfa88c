"""Whether one outcome asks more of a ship than another."""

from collections.abc import Iterable

from rorolex.audit.model import Kind
from rorolex.audit.sides import Contradiction, Said, Stances, Unheld
from rorolex.common.derived import kept
from rorolex.corpus.model import KnowledgeBase
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import STANDARD, Target, TargetKind
from rorolex.results.formulas import Constant
from rorolex.results.values import Compliance, Obligation, Requirement

_FORCE = {"may": 0, "should": 1, "shall": 2}


def combined(found: Iterable[Kind]) -> Kind:
    """One cause may work both ways. If it lets some ships off and holds none to more, it is laxer."""
    distinct = set(found)
    if len(distinct) == 1:
        return distinct.pop()
    return "laxer" if "laxer" in distinct and "stricter" not in distinct else "different"


def _by_sign(excess: int) -> Kind:
    if excess == 0:
        return "different"
    return "stricter" if excess > 0 else "laxer"


def kind_of(law: KnowledgeBase, target: Target, stances: Stances) -> Kind:
    """The first outcome against the second, for one ship."""
    own, model = pair = stances[0].value, stances[1].value
    if any(isinstance(one, Unheld) for one in pair):
        return "not_held"
    if any(isinstance(one, Contradiction) for one in pair):
        return "different"
    if target == STANDARD:
        return _of_standards(law, own, model)
    if target.kind == TargetKind.VALUE:
        return _of_figures(law, target.name, own, model)
    if isinstance(own, Obligation) or isinstance(model, Obligation):
        dates = (one.effect.formula for one in stances if one.effect and one.effect.formula)
        return _of_duties(own, model, any(ex.name_of(date) in law.vocabulary.figures for date in dates))
    if isinstance(own, Compliance) and isinstance(model, Compliance):
        return "laxer" if own.met is True else "stricter"
    return "stricter" if own else "laxer"


def _of_figures(law: KnowledgeBase, name: str, own: Said, model: Said) -> Kind:
    figure = law.vocabulary.figures.get(name)
    if figure is None:
        return "different"
    if isinstance(own, Constant) and isinstance(model, Constant):
        return _by_sign(figure.stricter * (1 if own.value > model.value else -1))
    if own is not None and model is not None:
        return "different"
    # A date gives a ship time, and any other figure gives it something to meet.
    return "laxer" if (own is None) != (figure.measure.kind == kinds.DATE) else "stricter"


def _of_duties(own: Said, model: Said, is_grace: bool) -> Kind:
    if not (isinstance(own, Obligation) and isinstance(model, Obligation)):
        only = own or model
        is_burden = isinstance(only, Obligation) and only.force != "may"
        return "laxer" if (own is None) == is_burden else "stricter"
    if own.bearer != model.bearer:
        return "different"
    if own.force != model.force:
        # To make a discretion a duty may help the ship or hinder it.
        return "different" if model.force == "may" else _by_sign(_FORCE[own.force] - _FORCE[model.force])
    if isinstance(own.due, Constant) and isinstance(model.due, Constant):
        return "laxer" if own.due.value > model.due.value else "stricter"
    if own.due is None or model.due is None:
        # A duty with no date has no limit. One whose date is a period of grace that the ship lacks is due at once.
        return "laxer" if (own.due is None) != is_grace else "stricter"
    return "different"


@kept
def _beyond(law: KnowledgeBase) -> set[tuple[str, str]]:
    meaning = law.vocabulary.meaning_of_standard
    rows = (row for record in law.records.values() for row in record.goes_beyond.items())
    return {(meaning(higher), meaning(lower)) for higher, lowers in rows for lower in lowers}


def _of_standards(law: KnowledgeBase, own: Said, model: Said) -> Kind:
    if not (isinstance(own, Requirement) and own.meaning):
        return "laxer" if isinstance(model, Requirement) and model.meaning else "different"
    if not (isinstance(model, Requirement) and model.meaning):
        return "stricter"
    if own.force != model.force:
        return _by_sign(_FORCE[own.force] - _FORCE[model.force])

    def satisfies(one: Requirement, other: Requirement) -> bool:
        return all(any(it == its or (it, its) in _beyond(law) for its in other.meaning) for it in one.meaning)

    return _by_sign(satisfies(own, model) - satisfies(model, own))
