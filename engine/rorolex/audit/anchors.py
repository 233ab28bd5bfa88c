"""The provisions at which a finding lies, on each side."""

from collections.abc import Iterable

from rorolex.audit.differences import Divergences, Group
from rorolex.audit.sides import MODEL, OWN
from rorolex.audit.structure import Contrast
from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.evaluation.cases.splitting import Path
from rorolex.language.statements import SCOPE, Target

Provisions = tuple[Provision, ...]


def anchors(
    found: Divergences, groups: list[Group], further: list[Target], contrast: Contrast | None, paths: list[Path]
) -> tuple[Provisions, Provisions]:
    """The first of the groups is the one that is shown."""
    own, model = _raw(found, groups, further, contrast, paths)
    consolidated_texts = found.sides.consolidated_texts
    return _standing(own or found.remit.counterparts(model), consolidated_texts[OWN]), _standing(
        model, consolidated_texts[MODEL]
    )


def _raw(
    found: Divergences, groups: list[Group], further: list[Target], contrast: Contrast | None, paths: list[Path]
) -> tuple[Provisions, Provisions]:
    lead, remit = groups[0], found.remit
    sort, deciders = lead.cause.sort, lead.trials[0].deciders
    if sort == "wording" and deciders:
        return deciders[OWN].provisions, deciders[MODEL].provisions
    if sort == "term" and lead.root:
        return _of_term(found, lead.root.target, lead.root.stances[OWN].provisions, lead)
    if sort in ("omitted", "amendment"):
        chosen = groups
    else:
        chosen = [one for one in groups if one.cause == lead.cause and bool(one.topic) == bool(lead.topic)]
    cases = ((one.target, trial.case) for one in chosen for trial in one.trials)
    said = [found.sides.stances(case.run, target, case.result) for target, case in cases]
    own, model = (tuple(one for pair in said for one in pair[side].provisions) for side in (OWN, MODEL))
    model += tuple(one for target in further for one in remit.holders(target))
    if sort in ("omitted", "amendment"):
        own = tuple(one for one in own if one in remit.on_subject(remit.subject(lead.target, model))) or own
    if sort == "test" and lead.target != SCOPE:
        marking = [contrast[OWN]] if contrast else found.causes.peculiar_passages(lead.target, paths)
        own = tuple(one.provision for one in marking) if contrast or not own else own
        model = (contrast[MODEL].provision,) if contrast and found.causes.source == MODEL else model
    if lead.target == SCOPE and lead.stances[OWN].value is True:
        model = ()  # the model leaves the ship out by its scope, whatever exception it may have as well
    if not model:
        could = remit.holders(lead.target)
        model = _transposed_by(own, could or found.sides.consolidated_texts[MODEL].provisions.values(), found) or could
    return own, model


def _of_term(found: Divergences, term: Target, own: Provisions, lead: Group) -> tuple[Provisions, Provisions]:
    """Where one side makes an exception to a term and the other does not, the finding lies at the exception."""
    rules = found.sides.logics[MODEL].rules.get(term, ())
    pair = found.sides.outcomes(lead.shown.run, term)
    model = found.sides.stances(lead.shown.run, term, pair)[MODEL].provisions if isinstance(pair, tuple) else ()
    model = (*model, *_transposed_by(own, (bound.provision for bound in rules), found)) or found.remit.holders(term)
    exceptions = tuple(bound.provision for bound in rules if bound.rule.despite and bound.provision in model)
    return found.remit.counterparts(exceptions) or own, exceptions or model


def _transposed_by(own: Provisions, originals: Iterable[Provision], found: Divergences) -> Provisions:
    return tuple(one for one in originals if not set(own).isdisjoint(found.remit.counterparts([one])))


def _standing(provisions: Iterable[Provision], consolidated: ConsolidatedText) -> Provisions:
    """Each once and in the text's order. An earlier wording is cited as such only if it is not the standing one."""
    order = {name: place for place, name in enumerate(consolidated.provisions)}
    found: dict[str, Provision] = {}
    for provision in provisions:
        standing = consolidated.provisions.get(provision.id)
        cited = standing if standing and standing.at == provision.at else provision
        if provision.id not in found or not cited.as_of:
            found[provision.id] = cited
    return tuple(sorted(found.values(), key=lambda one: order.get(one.id, len(order))))
