"""Settles the terms of a user's borrowed rules, since a parent act may gain a term after the user has written."""

from dataclasses import replace

from rorolex.corpus.misfits import Misfits
from rorolex.corpus.model import Instrument, Provision
from rorolex.corpus.references import References
from rorolex.language.expressions import Name
from rorolex.language.statements import Rule, value_target


def settle_terms(host: dict[str, Provision], instruments: dict[str, Instrument], misfits: Misfits) -> None:
    written = [rule for provision in host.values() if not provision.borrowed for rule in provision.texts[0].rules]
    own_terms = {rule.effect.target: rule.effect.at for rule in written if rule.effect.defines}
    given = {rule.effect.target for provision in host.values() for rule in provision.all_rules}
    for provision in [provision for provision in host.values() if provision.followed or provision.borrowed]:
        rules, at = [], provision.at
        for rule in provision.rules:
            if rule.effect.defines and own_terms.get(rule.effect.target, rule.effect.at) != rule.effect.at:
                fault = f"The rules taken over define '{rule.effect.target}' too, and your definition is used in both."
                misfits.add(at, fault, "Rename your term, or leave theirs out with 'keeping'.", [at])
            else:
                rules.append(rule)
        unread = provision.all_rules
        while unread:
            for name in [node.name for node in unread.pop().nodes() if isinstance(node, Name)]:
                if value_target(name) not in given:
                    given.add(value_target(name))
                    definition = _parents_definition(name, provision, host, instruments, misfits)
                    rules += definition
                    unread += definition
        if tuple(rules) != provision.rules:
            host[provision.id] = replace(provision, rules=tuple(rules))


def _parents_definition(
    name: str, provision: Provision, host: dict[str, Provision], instruments: dict[str, Instrument], misfits: Misfits
) -> list[Rule]:
    """The parent act's rules for a name. There are none for a fact, or for a name that it does not have either."""
    parent_acts = [instruments[act.text] for act, _ in provision.transposes if act.text in instruments]
    for parent in (version for act in parent_acts for version in act.consolidated_texts):
        originals = parent.provisions.values()
        if parent.version != provision.borrowed_from and set(provision.followed).isdisjoint(originals):
            continue
        rules = [rule for original in originals for rule in original.rules if rule.effect.target == value_target(name)]
        if rules:
            fault = f"The rules taken over use '{name}', which yours do not give, so its original meaning is used."
            misfits.add(provision.at, fault, "Follow the provision that gives it, or define it.", [provision.at])
            references = References(parent.instrument, host, provision.at, misfits, ignores=lambda _: False)
            definitions = [rule for rule in rules if rule.effect.defines]
            return [references.rule(rule, provision.id) for rule in definitions or rules]
    return []
