"""A provision's rules as linked English, and its examples as worked by the evaluator."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import NamedTuple

from markupsafe import Markup, escape

from rorolex.audit.examples import Trial, run_trial, trials
from rorolex.audit.expectations import read_expectation
from rorolex.common.derived import kept
from rorolex.common.formats import capitalised, in_sentence, long_date
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.facts.ship import shown_value
from rorolex.language.statements import value_target
from rorolex.reports.site.addresses import Addresses
from rorolex.sources.store import wordings_to_compare
from rorolex.wording.conclusions import part_of, part_text
from rorolex.wording.expressions import English, english_of
from rorolex.wording.rules import rule_sentences
from rorolex.wording.sources import comparison_text
from rorolex.wording.verdicts import verdict_text

_MENTION = re.compile("\x01([^\x01\x02]*)\x02([^\x03]*)\x03")


@dataclass
class _Linking(English):
    consolidated: ConsolidatedText
    addresses: Addresses

    def mention(self, what: str, name: str, words: str) -> str:
        if what in ("term", "figure") and (rules := self.consolidated.logic.rules.get(value_target(name))):
            home = min(rules, key=lambda bound: (bool(bound.provision.as_of), not bound.rule.effect.defines))
            what, name = "provision", home.provision.id
        address = self.addresses.glossary(what, name)
        if what == "provision":
            address = self.addresses.provision(self.consolidated.instrument, self.consolidated.version, name)
        return f"\x01{address}\x02{words}\x03"


def linked_rules(
    law: KnowledgeBase, version: ConsolidatedText, provision: Provision, addresses: Addresses
) -> list[Markup]:
    plain = english_of(version, law.vocabulary)
    english = _Linking(law.vocabulary, plain.terms, plain.citations, version, addresses)
    sentences = (str(escape(sentence)) for sentence in rule_sentences(provision.rules, english, "\n"))
    return [Markup(_MENTION.sub(r'<a href="\1">\2</a>', sentence).replace("\n", "<br>")) for sentence in sentences]


class WorkedExample(NamedTuple):
    title: str
    given: str
    results: list[str]


@kept
def _trials_by_place(law: KnowledgeBase) -> dict[object, list[Trial]]:
    found: dict[object, list[Trial]] = {}
    for trial in trials(law):
        found.setdefault(trial.provision.at, []).append(trial)
    return found


def worked_examples(law: KnowledgeBase, provision: Provision) -> Iterator[WorkedExample]:
    vocabulary = law.vocabulary
    for trial in _trials_by_place(law).get(provision.at, []):
        results: list[str] = []
        for phrase, one, conclusions in run_trial(law, trial):
            name = read_expectation(phrase.text).name
            parts = [part_of(it, one) for it in conclusions if it.target.name == name and it.consequence is not None]
            absent = (
                in_sentence(vocabulary.figures[name].label)
                if name in vocabulary.figures
                else f"“{name.replace('_', ' ')}”"
            )
            results += [part_text(part, vocabulary) for part in parts] or [
                f"There is no {absent}." if name else verdict_text(one)
            ]
        given = [f"On {long_date(trial.day)}"]
        for fact in (vocabulary.facts[name] for name in vocabulary.in_order(one.values.ship.facts)):
            given.append(
                f"{in_sentence(fact.label)}: {shown_value(fact, one.values.ship.facts[fact.name.text], vocabulary)}"
            )
        given += [
            f"on the reading that {vocabulary.readings[name].values[it]}" for name, it in trial.example.readings.items()
        ]
        yield WorkedExample(capitalised(trial.example.title), "; ".join(given), list(dict.fromkeys(results)))


class Redline(NamedTuple):
    before: Markup
    after: Markup
    caption: str


def redline(law: KnowledgeBase, before: Provision, after: Provision) -> Redline | None:
    """The real wording of two versions, marked, if clean copies of both are attached in one language."""
    pair = wordings_to_compare(law, before.wording, after.wording)
    if pair is None:
        return None
    return Redline(*marked(pair[0].wording, pair[1].wording), comparison_text(*pair))


def marked(before: str, after: str) -> tuple[Markup, Markup]:
    """Both texts, with the words that were taken out and put in."""
    old, new = before.split(), after.split()
    matcher, sides = SequenceMatcher(None, old, new, autojunk=False), (list[Markup](), list[Markup]())
    # Marks on two texts that have little in common are only confetti.
    steps = matcher.get_opcodes() if matcher.ratio() > 0.45 else [("replace", 0, len(old), 0, len(new))]
    for operation, old_start, old_end, new_start, new_end in steps:
        for side, tag, words in ((sides[0], "del", old[old_start:old_end]), (sides[1], "ins", new[new_start:new_end])):
            if words:
                side.append(Markup("{1}" if operation == "equal" else "<{0}>{1}</{0}>").format(tag, " ".join(words)))
    return Markup(" ").join(sides[0]), Markup(" ").join(sides[1])
