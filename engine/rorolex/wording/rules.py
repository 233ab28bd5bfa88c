"""A whole rule as English."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from rorolex.common.formats import capitalised, in_sentence, listed
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import Effect, Rule, TargetKind
from rorolex.wording.citations import cite, cited
from rorolex.wording.expressions import English, english_of


def rule_sentences(rules: Iterable[Rule], english: English, between: str = " ") -> Iterator[str]:
    """Neighbouring rules with the same condition and the same rank make one sentence.

    `between` stands before each further condition and before each consequence.
    """

    def premise(rule: Rule) -> tuple[str, list[str]]:
        return _condition(rule, english, between), [word.text for word in rule.despite]

    for (condition, _), group in groupby(rules, premise):
        if condition:
            yield _sentence(list(group), condition, english, between)
        else:
            yield from (_sentence([rule], condition, english, between) for rule in group)


def rule_texts(law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> list[str]:
    """The rules as they result after any `follows`, or else how the provision is treated."""
    english = english_of(law.version_of(text), law.vocabulary)
    found = list(rule_sentences(provision.rules, english))
    for written in provision.texts:
        found += [
            f"Penalty for {in_sentence(clause.who)} {clause.offence}: {clause.sanction}."
            for clause in written.penalties
        ]
    for own, lender, version in text.incorporations:
        if own is provision:
            act = law.instruments[lender]
            found.append(f"It makes binding the rules of {act.title_of(act.version(version))}.")
    for version, title in dict.fromkeys((old.as_of, old.as_of_title) for old in provision.earlier_wording):
        whose = title or law.instruments[text.instrument].record.short_title
        found.append(f"For the ships that it covers, provisions of version {version} of {whose} still apply.")
    for words, others in (("It is encoded in", provision.encoded_in), ("It explains", provision.explains)):
        if named := [text.provisions[word.text] for word in others if word.text in text.provisions]:
            found.append(f"{words} {cited(cite(named, text, law), in_prose=True)}.")
    if provision.reason:
        lead = "The text is not held." if provision.treatment == "not_held" else "It has no effect on a ship."
        found.append(f"{lead} {provision.reason}")
    return found


def _condition(rule: Rule, english: English, between: str) -> str:
    if not rule.condition:
        return ""
    if not isinstance(rule.condition, ex.AllOf):
        return english.sentence(rule.condition)
    return f"{between}and ".join(english.clause(test, "and") for test in rule.condition.tests)


def _sentence(rules: list[Rule], condition: str, english: English, between: str) -> str:
    rule, sentence = rules[0], f";{between}and also ".join(_effect(joined.effect, english) for joined in rules)
    if condition:
        sentence = f"if {condition},{between}then {sentence}"
    sentence = capitalised(sentence if sentence.endswith((".", ".”")) else sentence + ".")
    if rule.despite:
        outranked = (
            english.mention("provision", word.text, english.citations.get(word.text, word.text))
            for word in rule.despite
        )
        sentence += f" This prevails over {listed(outranked)}."
    return sentence


def _effect(effect: Effect, english: English) -> str:
    kind, name, formula = effect.target.kind, effect.target.name, effect.formula
    text = english.template(effect.text)
    if kind == TargetKind.SCOPE:
        return f"the instrument {'applies' if effect.holds else 'does not apply'}"
    if kind == TargetKind.STANDARD:
        labels = [english.vocabulary.standards[option.text].label for option in effect.options]
        if len(labels) > 1:
            return f"the company chooses {listed(labels, 'or')}"
        return f"the ship {effect.force} meet {labels[0]}" if labels else "no standard is required"
    if kind == TargetKind.DUTY:
        if not effect.holds:
            return f"the duty to {name.replace('_', ' ')} does not arise"
        due = f", by {english.formula(formula)}" if formula else ""
        return f"{effect.who[:1].lower()}{effect.who[1:]} {effect.force} {text}{due}"
    if formula is None:
        return f"the answer says: “{text}”"
    if kind == TargetKind.CHECK:
        return f"“{text}” holds if {english.sentence(formula)}"
    if not _is_test(formula, english):
        return f"{english.subject(ex.Name(effect.at, name))} is {english.formula(formula)}"
    if name in english.terms:
        return f"the ship is {english.terms[name]} if {english.sentence(formula)}"
    return f"{english.label(name)}: yes if {english.sentence(formula)}"


def _is_test(formula: ex.Expression, english: English) -> bool:
    if isinstance(formula, ex.Name):
        fact = english.vocabulary.facts.get(formula.name)
        return fact is not None and fact.kind == kinds.YES_NO
    return not isinstance(
        formula, ex.Literal | ex.Day | ex.Highest | ex.Arithmetic | ex.Function | ex.InUnit | ex.Bands
    )
