"""What an audit cannot see: text that is not held, and text that was read from the other side."""

from rorolex.audit import structure
from rorolex.audit.jurisdiction import Jurisdiction
from rorolex.audit.sides import Sides
from rorolex.corpus.model import KnowledgeBase
from rorolex.language.statements import TargetKind
from rorolex.results.differences import OWN, PARENT, Limits


def limits_of(law: KnowledgeBase, sides: Sides, jurisdiction: Jurisdiction) -> Limits:
    own, parent, followed = sides.texts[OWN], sides.texts[PARENT], sides.texts[-1]
    provisions, versions = own.provisions.values(), jurisdiction.parent_act.versions
    acts = [law.records[consolidated.made_by] for consolidated in law.instruments[own.instrument].consolidated_texts]
    own_texts = {text for act in acts for text in act.texts}
    read = dict.fromkeys(law.read_from.get(provision.wording) for provision in provisions)
    # A warning that rests on no fact of a ship is about the text itself.
    warned = own.logic.targets_of(TargetKind.WARNING)
    general = (own.logic.rules[target] for target in warned if not structure.names_in(own.logic, target))
    referred = (provision for provision in provisions if provision.wording in law.referred_to)
    return Limits(
        texts=tuple(text for text in read if text in own_texts and text),
        warnings=tuple(bound for rules in general for bound in rules if not bound.provision.borrowed),
        circular=tuple(part for part in parent.provisions.values() if law.read_from.get(part.wording) in own_texts),
        by_reference=tuple(provision for provision in referred if provision.treatment != "not_held"),
        later_acts=tuple(later.record for later in versions[versions.index(followed) + 1 : versions.index(parent) + 1]),
        state=jurisdiction.state,
        has_ports=jurisdiction.has_ports,
        is_outsider=jurisdiction.is_outsider,
    )
