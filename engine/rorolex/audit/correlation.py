"""Which provisions of a national law correspond to which of its parent act, by subject and across versions."""

from collections.abc import Hashable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from rorolex.audit.structure import question_of
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.transposition import subject_of
from rorolex.language import expressions as ex
from rorolex.language.statements import Rule

Fit = Literal["current", "other_version", "repealed", "unmatched"]


class Correspondence(NamedTuple):
    original: Provision | None
    counterparts: list[Provision]
    fit: Fit


def followed_version(law: KnowledgeBase, national: ConsolidatedText, parent: ConsolidatedText) -> ConsolidatedText:
    """The latest version of the parent act, up to the one given, from which the national text has taken anything."""
    instrument = law.instruments[parent.instrument]
    versions = [version for version in instrument.versions if version.record.governs_from <= parent.record.governs_from]
    provisions = national.provisions.values()
    cited = {word.text for own in provisions for name, word in own.transposes if name.text == instrument.id}
    borrowed = {own.borrowed_from for own in provisions if own.borrowed and own.transposes[0][0].text == instrument.id}
    followed = {original.at for own in provisions for original in own.followed}
    for earlier, version in reversed(list(pairwise(versions))):
        worded = (provision for provision in version.provisions.values() if provision.author == version.made_by)
        is_taken = any(new.at in followed or new.id in cited - earlier.provisions.keys() for new in worded)
        is_late_enough = national.record.governs_from >= version.record.in_force
        if version.version in borrowed or (is_late_enough and (is_taken or not borrowed)):
            return version
    return versions[0] if cited else parent


def _effect(rule: Rule) -> Hashable:
    return rule.effect.target, frozenset(word.text for word in rule.effect.options)


def _questions(rule: Rule) -> set[Hashable]:
    return {question_of(node) for node in rule.nodes() if isinstance(node, ex.Compare | ex.Among | ex.Name)}


def successors(original: Provision, parent: ConsolidatedText) -> list[Provision]:
    """Where the parent act now says what an earlier provision said. Its number may have passed to another subject."""
    namesake = parent.provisions.get(original.id)
    if namesake and namesake.at == original.at:
        return [namesake]
    if not original.rules:
        return [namesake] if namesake and namesake.texts[0].action == "replace" and not namesake.rules else []
    found = []
    for rule in original.rules:
        asked = _questions(rule)
        likeness = {
            (len(asked & _questions(other)) - len(asked ^ _questions(other)), provision is namesake, -place): provision
            for place, provision in enumerate(parent.provisions.values())
            for other in provision.rules
            if _effect(other) == _effect(rule)
        }
        if likeness:
            found.append(likeness[max(likeness)])
    return list(dict.fromkeys(found))


def _originals(provision: Provision, parent: Instrument, followed: ConsolidatedText) -> Iterator[Provision]:
    for name, word in provision.transposes:
        if name.text == parent.id:
            texts = filter(None, [parent.version(provision.borrowed_from), followed, *parent.consolidated_texts])
            known = (*provision.followed, *(text.provisions.get(word.text) for text in texts))
            yield next(original for original in known if original and original.id == word.text)


def correlate(law: KnowledgeBase, parent: ConsolidatedText, national: ConsolidatedText) -> list[Correspondence]:
    instrument, followed = law.instruments[parent.instrument], followed_version(law, national, parent)
    following: dict[Provision, list[Provision]] = {}
    up_to_date, unmatched = set(), []
    for provision in national.provisions.values():
        originals = list(_originals(provision, instrument, followed))
        in_force = {new: old for old in originals for new in successors(old, parent)}
        for new, old in in_force.items():
            following.setdefault(new, []).append(provision)
            if new.at == old.at:
                up_to_date.add(new)
        if provision.rules and not in_force:
            unmatched.append(Correspondence(None, [provision], "repealed" if originals else "unmatched"))
    rows = []
    for provision in parent.provisions.values():
        if provision in following:
            fit: Fit = "current" if provision in up_to_date else "other_version"
            rows.append(Correspondence(provision, following[provision], fit))
        elif provision.treatment in ("encoded", "reported") or subject_of(instrument, provision.id):
            rows.append(Correspondence(provision, [], "unmatched"))
    return rows + unmatched
