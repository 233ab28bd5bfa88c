"""Applies to a parent act's rules the differences that a follower states."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rorolex.language import expressions as ex
from rorolex.language import statements as st
from rorolex.language.diagnostics import Position, Word
from rorolex.language.rewriting import Rewriter, copied

EARLIER_WORDING = "earlier_wording"


def _same(node: ex.Expression, other: object) -> bool:
    if isinstance(node, ex.Literal) and isinstance(other, ex.Literal):
        return (node.value, node.kind) == (other.value, other.kind)
    return isinstance(other, ex.Expression) and node.claim(True) == other.claim(True)


def _is_borne_by(effect: st.Effect, who: str) -> bool:
    """A thing's name finds the duties that speak of it and that fall on whoever acts for it."""
    name = st.plain_name(who)
    if name in st.ACTS_FOR and name != st.plain_name(effect.who):
        return effect.bearer == st.ACTS_FOR[name] and any(f"the {name}" in str(part) for part in effect.text)
    return bool(effect.who) and name in (st.plain_name(effect.role), st.plain_name(effect.who))


class Differ:
    """All differences are read against the parent act's wording, so none changes what another has put in."""

    def __init__(self, differences: Iterable[st.StatedDifference], matched: set[st.StatedDifference]) -> None:
        self.differences = list(differences)
        self.matched = matched
        self._changes = 0
        self._rewriter = Rewriter()

    def rules(self, rules: Iterable[st.Rule], at: Position) -> Iterator[st.Rule]:
        """The follower's own copies. They are placed at `at`, so that a fault in one is reported in its file."""
        for rule in rules:
            if self.keeps(rule.effect.target.name or rule.effect.target.kind):
                yield self._rule(rule, at)

    def shared_unless_changed(self, rule: st.Rule, at: Position) -> st.Rule:
        before = self._changes
        changed = self._rule(rule, at) if self.differences else rule
        return changed if self._changes > before else rule

    def keeps(self, name: str) -> bool:
        if self._find("omitting", name):
            return False
        return not self._of("keeping") or bool(self._find("keeping", name))

    def ignores(self, provision: str) -> bool:
        return bool(self._find("ignoring", provision))

    def _of(self, kind: st.DifferenceClause) -> list[st.StatedDifference]:
        return [difference for difference in self.differences if difference.kind == kind]

    def _match(self, difference: st.StatedDifference) -> st.StatedDifference:
        self.matched.add(difference)
        self._changes += 1
        return difference

    def _find(self, kind: st.DifferenceClause, old: str) -> st.StatedDifference | None:
        return next((self._match(stated) for stated in self._of(kind) if stated.old == old), None)

    def _rule(self, rule: st.Rule, at: Position) -> st.Rule:
        self._rewriter = Rewriter(self._changed, at)
        if rule.condition and self._is_dropped(rule.condition):
            rule = replace(rule, condition=None)
        rule = self._rewriter.rule(rule)
        condition = rule.condition
        for added in self._of("only_if"):
            if isinstance(added.new, ex.Expression) and not rule.effect.defines:
                test = copied(added.new)
                condition = ex.AllOf(added.at, (test, condition)) if condition else test
                self._match(added)
        return replace(rule, condition=condition, effect=self._effect(rule.effect))

    def _is_dropped(self, test: ex.Expression) -> bool:
        dropped = [self._match(stated) for stated in self._of("without") if _same(test, stated.old)]
        return bool(dropped) or (isinstance(test, ex.AllOf | ex.AnyOf) and all(map(self._is_dropped, test.tests)))

    def _changed(self, node: ex.Expression) -> ex.Expression | None:
        for difference in self._of("expression"):
            if _same(node, difference.old) and isinstance(difference.new, ex.Expression):
                self._match(difference)
                return copied(difference.new)
        if isinstance(node, ex.AllOf | ex.AnyOf):
            kept = tuple(test for test in node.tests if not self._is_dropped(test))
            if len(kept) == 1:
                return self._rewriter.expression(kept[0])
            return self._rewriter.inside(replace(node, tests=kept or node.tests))
        if isinstance(node, ex.Among | ex.CallsAt):
            return self._rewriter.inside(replace(node, names=self._words(node.names)))
        if isinstance(node, ex.Compare) and (swap := self._find("comparator", node.comparator)):
            return self._rewriter.inside(replace(node, comparator=str(swap.new)))
        return None

    def _name(self, name: str) -> str:
        for difference in self._of("expression"):
            old, new = difference.old, difference.new
            if isinstance(old, ex.Name) and isinstance(new, ex.Name) and old.name == name:
                self._match(difference)
                return new.name
        return name

    def _words(self, words: tuple[Word, ...]) -> tuple[Word, ...]:
        return tuple(Word(self._name(word.text), word.at) for word in words)

    def _prose(self, text: str) -> str:
        for difference in self._of("text"):
            if difference.old and (found := re.search(rf"(?<!\w){re.escape(str(difference.old))}(?!\w)", text)):
                before, after = text[: found.start()], text[found.end() :]
                return self._prose(before) + str(self._match(difference).new) + self._prose(after)
        return text

    def _effect(self, effect: st.Effect) -> st.Effect:
        text = tuple(
            self._prose(part) if isinstance(part, str) else ex.Name(effect.at, self._name(part.name))
            for part in effect.text
        )
        target = st.Target(effect.target.kind, self._name(effect.target.name))
        effect = replace(
            effect, target=target, text=text, options=self._words(effect.options), defines=self._prose(effect.defines)
        )
        if (effect.who or effect.options) and (swap := self._find("force", effect.force)):
            effect = replace(effect, force=st.FORCES[str(swap.new)])
        for difference in self.differences:
            if difference.kind in ("text", "role") and _is_borne_by(effect, str(difference.old)):
                role = (effect.role or effect.who) if difference.kind == "role" else ""
                return replace(effect, who=str(self._match(difference).new), role=role)
        return effect
