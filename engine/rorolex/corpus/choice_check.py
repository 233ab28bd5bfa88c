"""The rules that check a chosen standard, which no instrument need write for itself."""

from collections.abc import Iterator

from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import BoundRule, ConsolidatedText, Provision
from rorolex.language import expressions as ex
from rorolex.language import statements as st
from rorolex.language.diagnostics import Word
from rorolex.language.rewriting import Rewriter, copied
from rorolex.language.vocabulary import Vocabulary


def choice_rules(consolidated: ConsolidatedText, vocabulary: Vocabulary) -> Iterator[BoundRule]:
    """A version that offers no choice has nothing to check, and one that has its own check keeps that."""
    effects = {holder: [rule.effect for rule in holder.rules] for holder in consolidated.provisions.values()}
    every = [effect for own in effects.values() for effect in own]
    if not any(len(effect.options) > 1 for effect in every):
        return
    deciders: dict[Provision, list[Provision]] = {}
    for provision, own in effects.items():
        if any(effect.options and effect.force == "shall" for effect in own):
            deciders.setdefault(_cited_under(provision, consolidated), []).append(provision)
    for check in vocabulary.choice_checks:
        target, at = st.Target(st.TargetKind.FINDING, check.finding.text), check.fact.at
        if any(effect.target == target for effect in every):
            continue
        offered = (option for effect in every for option in effect.options)
        standards = {word.text: word for word in (*check.standards, *offered)}
        choice = ex.Name(at, check.fact.text)
        for cited, provisions in deciders.items():
            tests = (
                ex.Among(at, choice, tuple(standards.values())),
                ex.SetBy(at, tuple(Word(decider.id, at) for decider in provisions)),
                ex.Not(at, ex.IsOpen(at, choice)),
                *(ex.Not(at, test) for decider in provisions for test in _accepted(decider, choice)),
            )
            rule = st.Rule(st.Effect(target, at, text=check.text), ex.AllOf(at, tests))
            yield BoundRule(Rewriter().rule(rule), cited)


def _cited_under(provision: Provision, consolidated: ConsolidatedText) -> Provision:
    """The article as a whole, where it stands above its paragraphs with no rule of its own."""
    wholes = (whole for whole in consolidated.provisions.values() if is_part_of(provision.id, whole.id))
    return next((whole for whole in wholes if not whole.rules), provision)


def _accepted(provision: Provision, choice: ex.Name) -> Iterator[ex.Expression]:
    for acceptance in (clause for text in provision.texts for clause in text.accepts):
        at = acceptance.standards[0].at
        tests = [ex.SetBy(at, (Word(provision.id, at),)), ex.Among(at, choice, acceptance.standards)]
        yield ex.AllOf(at, (*tests, copied(acceptance.condition)) if acceptance.condition else tuple(tests))
