"""Differences that were found apart, and that turn out to have one cause."""

from dataclasses import replace

from rorolex.audit import structure
from rorolex.audit.differences import outcome_of
from rorolex.audit.search import DifferenceSearch
from rorolex.language.statements import TargetKind
from rorolex.results.differences import OWN, PARENT, Difference


def merged(search: DifferenceSearch, differences: list[Difference]) -> list[Difference]:
    """Keeps one difference for each cause, and adds to it the provisions of those that repeat it."""
    if not search.is_audit:
        return differences
    repeats: dict[Difference, list[Difference]] = {}
    # An omission tells a cause best, so omissions come first and the others can join them.
    for difference in sorted(differences, key=lambda difference: difference.cause != "omitted"):
        if first := next((earlier for earlier in repeats if _repeats(search, difference, earlier)), None):
            repeats[first].append(difference)
        else:
            repeats[difference] = []
    found = []
    for first in differences:
        if first in repeats and not _is_told_by_note(search, first, differences):
            parent = tuple(dict.fromkeys(original for alike in (first, *repeats[first]) for original in alike.parent))
            lost = search.jurisdiction.lost_counterparts(parent) if first.cause == "omitted" and not first.own else ()
            found.append(replace(first, parent=parent, lost=lost, repeats=tuple(repeats[first])))
    return found


def _repeats(search: DifferenceSearch, later: Difference, first: Difference) -> bool:
    if not (later.points and first.points):
        return False
    if "not_held" in (later.kind, first.kind):
        return first.cause == "omitted" and bool(first.unheld) and later.unheld == first.unheld
    if later.subject != first.subject:
        return False
    if later.points[0].target.is_verdict:
        # A test that is named already explains any other ship that the same provisions decide in the same way.
        is_same = outcome_of(later.points[0]) == outcome_of(first.points[0])
        return is_same and first.contrast is not None and later.contrast is None
    if first.cause == "omitted" and later.cause != "omitted":
        return not search.jurisdiction.counterparts([*first.parent, *later.parent])
    if set(later.own) & set(first.own):
        # One exception may lift two duties that go together, as to issue a certificate and to carry it.
        points = first.points[0], later.points[0]
        is_lifted = all(point.target.kind == TargetKind.DUTY and point.outcomes[OWN].value is None for point in points)
        return is_lifted and points[0].target != points[1].target
    # The later provision may only refer to a class of ships that the first defines, and that the parent act has not.
    own, parent = search.sides.logics[OWN], search.sides.logics[PARENT]
    defined = {rule.effect.target.name for provision in first.own for rule in provision.rules}
    used = structure.names_in(own, later.points[0].target) & structure.names_in(own, first.points[0].target)
    return any(name in own.terms and name not in parent.terms for name in defined & used)


def _is_told_by_note(search: DifferenceSearch, difference: Difference, every: list[Difference]) -> bool:
    """A duty that takes the place of one of the parent act's is no addition, and the record says how the two differ."""
    if difference.cause != "added" or difference.subject is None:
        return False
    duties = {target.name for target in search.sides.logics[OWN].targets_of(TargetKind.DUTY)}
    is_instead = bool(difference.subject.duties) and duties.isdisjoint(difference.subject.duties)
    return is_instead and any(other.cause == "noted" and other.own == difference.own for other in every)
