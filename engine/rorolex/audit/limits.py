"""What an audit cannot see: text that is not held, and text that was read from the other side."""

from dataclasses import dataclass

from rorolex.audit import structure
from rorolex.audit.correlation import followed_version
from rorolex.audit.sides import is_unheld
from rorolex.corpus.model import BoundRule, ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.records import Record, SourceText
from rorolex.language.statements import TargetKind


@dataclass
class Limits:
    texts: list[SourceText]  # from which the audited law was read
    last_act: Record
    warnings: list[BoundRule]
    not_held: list[Provision]
    circular: list[Provision]  # the model's provisions that were read from the audited law
    by_reference: list[Provision]  # the audited law's provisions that are the model's own, with no text to compare
    later_acts: list[Record]  # amendments of the model that the text has nothing of

    @property
    def is_excerpt(self) -> bool:
        return bool(self.texts) and all(text.copy == "excerpt" for text in self.texts)


def warnings_of_itself(consolidated: ConsolidatedText) -> list[BoundRule]:
    """The warnings that rest on no fact of a ship, and so are about the text."""
    rules = consolidated.logic.rules.items()
    plain = (
        its for one, its in rules if one.kind == TargetKind.WARNING and not structure.names_in(consolidated.logic, one)
    )
    return [bound for its in plain for bound in its if not bound.provision.borrowed]


def limits_of(law: KnowledgeBase, own: ConsolidatedText, model: ConsolidatedText) -> Limits:
    provisions = own.provisions.values()
    acts = [law.records[consolidated.made_by] for consolidated in law.instruments[own.instrument].consolidated_texts]
    own_texts = {text for act in acts for text in act.texts}
    read = dict.fromkeys(law.read_from.get(one.wording) for one in provisions)
    followed, versions = followed_version(law, own, model), law.instruments[model.instrument].versions
    return Limits(
        [text for text in read if text in own_texts and text],
        own.record,
        warnings_of_itself(own),
        [one for one in provisions if is_unheld(one)],
        [one for one in model.provisions.values() if law.read_from.get(one.wording) in own_texts],
        [one for one in provisions if one.wording in law.referred_to and one.rules and one.treatment != "not_held"],
        [one.record for one in versions[versions.index(followed) + 1 : versions.index(model) + 1]],
    )
