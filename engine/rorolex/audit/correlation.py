"""Which provisions of a national law correspond to which of its model, by subject and across versions."""

from collections.abc import Hashable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from rorolex.audit.structure import question_of
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.records import Subject
from rorolex.language import expressions as ex
from rorolex.language.statements import Rule, Target

Fit = Literal["current", "other_version", "repealed", "unmatched"]


class Correspondence(NamedTuple):
    original: Provision | None
    counterparts: list[Provision]
    fit: Fit


def followed_version(law: KnowledgeBase, national: ConsolidatedText, model: ConsolidatedText) -> ConsolidatedText:
    """The latest version of the model, up to the one given, from which the national text has taken anything."""
    instrument = law.instruments[model.instrument]
    versions = [one for one in instrument.versions if one.record.governs_from <= model.record.governs_from]
    provisions = national.provisions.values()
    cited = {word.text for one in provisions for name, word in one.transposes if name.text == model.instrument}
    borrowed = {one.borrowed_from for one in provisions if one.borrowed and one.transposes[0][0].text == instrument.id}
    followed = {original.at for one in provisions for original in one.followed}
    for earlier, version in reversed(list(pairwise(versions))):
        worded = (one for one in version.provisions.values() if one.author == version.made_by)
        is_taken = any(one.at in followed or one.id in cited - earlier.provisions.keys() for one in worded)
        is_late_enough = national.record.governs_from >= version.record.in_force
        if version.version in borrowed or (is_late_enough and (is_taken or not borrowed)):
            return version
    return versions[0] if cited else model


def _effect(rule: Rule) -> Hashable:
    return rule.effect.target, frozenset(word.text for word in rule.effect.options)


def _questions(rule: Rule) -> set[Hashable]:
    return {question_of(node) for node in rule.nodes() if isinstance(node, ex.Compare | ex.Among | ex.Name)}


def successors(original: Provision, model: ConsolidatedText) -> list[Provision]:
    """Where the model now says what one of its earlier provisions said. A number may have passed to another subject."""
    namesake = model.provisions.get(original.id)
    if namesake and namesake.at == original.at:
        return [namesake]
    if not original.rules:
        return [namesake] if namesake and namesake.texts[0].action == "replace" and not namesake.rules else []
    found = []
    for rule in original.rules:
        asked = _questions(rule)
        likeness = {
            (len(asked & _questions(other)) - len(asked ^ _questions(other)), one is namesake, -place): one
            for place, one in enumerate(model.provisions.values())
            for other in one.rules
            if _effect(other) == _effect(rule)
        }
        if likeness:
            found.append(likeness[max(likeness)])
    return list(dict.fromkeys(found))


def _originals(provision: Provision, model: Instrument, followed: ConsolidatedText) -> Iterator[Provision]:
    for name, word in provision.transposes:
        if name.text == model.id:
            consolidated_texts = filter(
                None, [model.version(provision.borrowed_from), followed, *model.consolidated_texts]
            )
            known = (*provision.followed, *(one.provisions.get(word.text) for one in consolidated_texts))
            yield next(one for one in known if one and one.id == word.text)


def correlate(law: KnowledgeBase, model: ConsolidatedText, national: ConsolidatedText) -> list[Correspondence]:
    instrument, followed = law.instruments[model.instrument], followed_version(law, national, model)
    following: dict[Provision, list[Provision]] = {}
    up_to_date, unmatched = set(), []
    for provision in national.provisions.values():
        originals = list(_originals(provision, instrument, followed))
        standing = {new: old for old in originals for new in successors(old, model)}
        for new, old in standing.items():
            following.setdefault(new, []).append(provision)
            if new.at == old.at:
                up_to_date.add(new)
        if provision.rules and not standing:
            unmatched.append(Correspondence(None, [provision], "repealed" if originals else "unmatched"))
    rows = []
    for provision in model.provisions.values():
        if provision in following:
            fit: Fit = "current" if provision in up_to_date else "other_version"
            rows.append(Correspondence(provision, following[provision], fit))
        elif provision.treatment in ("encoded", "reported"):
            rows.append(Correspondence(provision, [], "unmatched"))
    return rows + unmatched


def subject_of(model: Instrument, provision: str, target: Target | None = None) -> Subject | None:
    """The obligation that names the duty, or else the one that names the provision most closely."""
    subjects = model.record.obligations
    naming = {len(whole): one for one in subjects for whole in one.provisions if is_part_of(provision, whole)}
    by_duty = (one for one in subjects if target and target.name in one.duties)
    return next(by_duty, naming[max(naming)] if naming else None)


def why_not_transposed(model: Instrument, provision: str) -> str:
    return next((why for whole, why in model.record.not_transposed.items() if is_part_of(provision, whole)), "")
