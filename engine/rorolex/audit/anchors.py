"""The provisions at which a difference lies, on each side."""

from collections.abc import Iterable

from rorolex.audit.search import CaseGroup, DifferenceSearch
from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.evaluation.cases.splitting import Path
from rorolex.language.statements import SCOPE, TargetKind
from rorolex.results.differences import OWN, PARENT, Contrast, Point, Provisions


def anchors(
    search: DifferenceSearch, groups: list[CaseGroup], contrast: Contrast | None, paths: list[Path]
) -> tuple[Provisions, Provisions]:
    """The first of the groups is the one that is shown."""
    lead, texts = groups[0], search.sides.texts
    if lead.cause.kind == "wording" and (deciders := lead.cases[0].deciders):
        own, parent = deciders[OWN].provisions, deciders[PARENT].provisions
    elif lead.cause.kind == "term" and lead.term and (search.is_audit or lead.target.kind != TargetKind.DUTY):
        own, parent = _of_term(search, lead.term, lead)
    else:
        own, parent = _deciding(search, groups)
        if lead.cause.kind == "test" and lead.target != SCOPE and contrast:
            own = (contrast[OWN].provision,)
            parent = (contrast[PARENT].provision,) if search.sides.source == PARENT else parent
        elif lead.cause.kind == "test" and lead.target != SCOPE:
            own = own or tuple(part.provision for part in search.causes.peculiar_parts(lead.target, paths))
        # Where the parent act leaves the ship out by its scope, any exception that it has as well is beside the point.
        if (search.is_audit and not parent) or (lead.target == SCOPE and lead.outcomes[OWN].value is True):
            holders = search.jurisdiction.holders(lead.target)
            parent = _transposed_by(own, holders or texts[PARENT].provisions.values(), search) or holders
    return _as_cited(own or search.jurisdiction.counterparts(parent), texts[OWN]), _as_cited(parent, texts[PARENT])


def _deciding(search: DifferenceSearch, groups: list[CaseGroup]) -> tuple[Provisions, Provisions]:
    lead, jurisdiction = groups[0], search.jurisdiction
    is_wholesale = lead.cause.kind in ("omitted", "amendment")
    if not is_wholesale:
        groups = [group for group in groups if group.cause == lead.cause and bool(group.topic) == bool(lead.topic)]
    said = [case.outcomes for group in groups for case in group.cases]
    own, parent = (tuple(cited for pair in said for cited in pair[side].provisions) for side in (OWN, PARENT))
    parent += tuple(holder for target in search.untried.get(lead.cause, []) for holder in jurisdiction.holders(target))
    if is_wholesale:
        on_subject = jurisdiction.on_subject(jurisdiction.subject(lead.target, parent))
        own = tuple(provision for provision in own if provision in on_subject) or own
    return own, parent


def _of_term(search: DifferenceSearch, term: Point, lead: CaseGroup) -> tuple[Provisions, Provisions]:
    """Where one side makes an exception to a term and the other does not, the difference lies at the exception."""
    rules, own = search.sides.logics[PARENT].rules.get(term.target, ()), term.outcomes[OWN].provisions
    parent = _transposed_by(own, (bound.provision for bound in rules), search)
    if isinstance(pair := search.sides.values(lead.shown.run, term.target), tuple):
        parent = search.sides.outcomes(lead.shown.run, term.target, pair)[PARENT].provisions + parent
    parent = parent or search.jurisdiction.holders(term.target)
    exceptions = tuple(bound.provision for bound in rules if bound.rule.despite and bound.provision in parent)
    return search.jurisdiction.counterparts(exceptions) or own, exceptions or parent


def _transposed_by(own: Provisions, originals: Iterable[Provision], search: DifferenceSearch) -> Provisions:
    return tuple(original for original in originals if set(own) & set(search.jurisdiction.counterparts([original])))


def _as_cited(provisions: Iterable[Provision], consolidated: ConsolidatedText) -> Provisions:
    """Each provision comes once, in the text's order. A wording is cited as earlier only if it is not in force."""
    order = {name: place for place, name in enumerate(consolidated.provisions)}
    found: dict[str, Provision] = {}
    for provision in provisions:
        in_force = consolidated.provisions.get(provision.id)
        cited = in_force if in_force and in_force.at == provision.at else provision
        if provision.id not in found or not cited.as_of:
            found[provision.id] = cited
    return tuple(sorted(found.values(), key=lambda provision: order.get(provision.id, len(order))))
