"""A provision's rules as linked English, and two of its wordings with their differences marked."""

import re
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import NamedTuple

from markupsafe import Markup, escape

from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.language.statements import value_target
from rorolex.reports.site.addresses import Addresses
from rorolex.sources.store import wordings_to_compare
from rorolex.wording.expressions import English, english_of
from rorolex.wording.rules import rule_sentences
from rorolex.wording.sources import comparison_text

_MENTION = re.compile("\x01([^\x01\x02]*)\x02([^\x03]*)\x03")


@dataclass(kw_only=True)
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
    english = _Linking(law.vocabulary, plain.terms, plain.citations, consolidated=version, addresses=addresses)
    sentences = (str(escape(sentence)) for sentence in rule_sentences(provision.rules, english, "\n"))
    return [Markup(_MENTION.sub(r'<a href="\1">\2</a>', sentence).replace("\n", "<br>")) for sentence in sentences]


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
