"""Renumbers the references inside rules that were taken from another instrument."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from rorolex.corpus.misfits import Misfits
from rorolex.corpus.model import Provision
from rorolex.language import expressions as ex
from rorolex.language.diagnostics import Position, Word
from rorolex.language.rewriting import Rewriter
from rorolex.language.statements import STANDARD, Rule, Target


@dataclass
class References:
    """A reference leads to the host's provisions that reuse, follow or transpose the one it names."""

    parent_act: str
    host: dict[str, Provision]
    at: Position
    misfits: Misfits
    numbering: dict[str, Word] = field(default_factory=dict)  # of the provisions that were reused together
    ignores: Callable[[str], bool] | None = None  # given for a follower, which must account for every reference

    def counterparts(self, original: str, target: Target | None = None) -> list[str]:
        if original in self.numbering:
            return [self.numbering[original].text]
        return [
            provision.id
            for provision in self.host.values()
            if any((act.text, word.text) == (self.parent_act, original) for act, word in provision.transposes)
            and (target is None or any(rule.effect.target == target for rule in provision.rules))
        ]

    def carried(self, words: Iterable[Word], within: str) -> tuple[Word, ...]:
        """What a provision explains, or is encoded in, as far as the host has it."""
        found = {name: Word(name, word.at) for word in words for name in self.counterparts(word.text)}
        return tuple(word for name, word in found.items() if name != within)

    def rule(self, rule: Rule, within: str) -> Rule:
        """The effect stays the parent act's own object unless the rule names a provision whose number has changed."""
        tests = [node for node in rule.nodes() if isinstance(node, ex.SetBy)]
        moved: dict[ex.Expression, ex.Expression] = {}
        for test in tests:
            words = self._renumbered(test.provisions, STANDARD, within, is_test=True)
            if [word.text for word in words] != [word.text for word in test.provisions]:
                moved[test] = ex.SetBy(test.at, tuple(words)) if words else ex.AnyOf(test.at, ())
        rivals = self._renumbered(rule.despite, rule.effect.target, within)
        despite = tuple(word for word in rivals if word.text != within)
        return replace(Rewriter(moved.get).rule(rule) if moved else rule, despite=despite)

    def _renumbered(self, words: Iterable[Word], target: Target, within: str, is_test: bool = False) -> list[Word]:
        found = {name: word.at for word in words for name in self._led_to(word.text, target, within, is_test)}
        return [Word(name, at) for name, at in found.items()]

    def _led_to(self, original: str, target: Target, within: str, is_test: bool) -> list[str]:
        if self.ignores and self.ignores(original):
            return []
        if found := self.counterparts(original, target):
            return found
        if not is_test and (self.counterparts(original) or not self.ignores):
            return []  # A rule's 'despite' covers all its effects, and the rival need not have each.
        if not self.ignores and original in self.host and not self.host[original].transposes:
            return [original]
        fault = f"A rule taken over names '{original}', and no rule here follows it on that point."
        advice = f"Write 'transposes {original} of {self.parent_act}' in the provision that takes its place"
        self.misfits.add(self.at, fault, f"{advice}, or write this rule out.", [self.host[within].at])
        return []
