"""Gathers the rules of one version by what they conclude, and checks them as a whole."""

from collections.abc import Iterator

import networkx as nx

from rorolex.common.cycles import cycles
from rorolex.corpus.choice_check import choice_rules
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import BoundRule, ConsolidatedText, Logic, Provision, Series
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.statements import BINDING, SCOPE, STANDARD, Target, TargetKind, value_target
from rorolex.language.typecheck import TypeChecker
from rorolex.language.vocabulary import LAST_DAY, Vocabulary

MAX_CHAIN = 25


def build_logic(version: ConsolidatedText, vocabulary: Vocabulary, diagnostics: Diagnostics) -> Logic:
    grouped: dict[Target, list[BoundRule]] = {SCOPE: [], STANDARD: []}
    for bound in (*_bound_rules(version), *choice_rules(version, vocabulary)):
        grouped.setdefault(bound.rule.effect.target, []).append(bound)
    logic = Logic({target: tuple(rules) for target, rules in grouped.items() if rules})
    effects = (bound.rule.effect for rules in logic.rules.values() for bound in rules)
    logic.terms = {effect.target.name: effect.defines for effect in effects if effect.defines}
    _rank_exceptions(logic, version, diagnostics)
    _trace_dependencies(logic, vocabulary, diagnostics)
    _RuleChecker(logic, version, vocabulary, diagnostics).check()
    logic.days_tested = set(_days_tested(logic))
    return logic


def _days_tested(logic: Logic) -> Iterator[int]:
    kinds_that_count = (TargetKind.SCOPE, TargetKind.STANDARD, TargetKind.UNHELD, *BINDING)
    for bound in (bound for target, rules in logic.rules.items() if target.kind in kinds_that_count for bound in rules):
        for test in (node for part in bound.expressions() for node in part.walk() if isinstance(node, ex.Compare)):
            if logic.kinds.get(test.left) == kinds.DATE:
                limit = test.right if isinstance(test.left, ex.Name | ex.Day) else None
                yield int(limit.value) + 1 if isinstance(limit, ex.Literal) else LAST_DAY


def _bound_rules(version: ConsolidatedText) -> Iterator[BoundRule]:
    """The rules in force. Where a provision applies an earlier wording, each wording is guarded."""
    displaced: dict[str, list[Word]] = {}
    for provision in version.provisions.values():
        chosen = Word(provision.id, provision.at)
        for old in provision.earlier_wording:
            yield from (BoundRule(rule, old, ex.SetBy(chosen.at, (chosen,))) for rule in old.rules)
        if not provision.displaces:
            continue
        for identifier, other in version.provisions.items():
            if other is not provision and any(_is_in(other, series) for series in provision.displaces):
                displaced.setdefault(identifier, []).append(chosen)
    for provision in version.provisions.values():
        by = tuple(displaced.get(provision.id, ()))
        guard = ex.Not(by[0].at, ex.SetBy(by[0].at, by)) if by else None
        yield from (BoundRule(rule, provision, guard) for rule in provision.rules)


def _is_in(provision: Provision, series: Series) -> bool:
    if not series.instrument:
        return is_part_of(provision.id, series.id)
    return any(act.text == series.instrument and is_part_of(old.text, series.id) for act, old in provision.transposes)


def _rank_exceptions(logic: Logic, version: ConsolidatedText, diagnostics: Diagnostics) -> None:
    yields_to: nx.DiGraph[BoundRule] = nx.DiGraph()
    unused: dict[Word, bool] = {}
    for rules in logic.rules.values():
        for bound in rules:
            for word in bound.rule.despite:
                beaten = [other for other in rules if other.provision.id == word.text]
                yields_to.add_edges_from((other, bound) for other in beaten)
                unused[word] = unused.get(word, True) and not beaten
    for word in (word for word, is_unused in unused.items() if is_unused):
        if diagnostics.require(word, f"provision in version {version.version}", version.provisions):
            diagnostics.add(word.at, f"'{word.text}' has no rule on the same point, so this is no exception to it.")
    for cycle in cycles(yields_to):
        circle = ", ".join(sorted(bound.provision.id for bound in cycle))
        at = min(bound.rule.despite[0].at for bound in cycle)
        diagnostics.add(at, f"These are exceptions to one another: {circle}.")
    for bound in yields_to:
        above = nx.descendants(yields_to, bound)
        logic.exceptions[bound] = tuple(other for other in logic.rules[bound.rule.effect.target] if other in above)


def target_used_by(node: ex.Expression) -> Target | None:
    if isinstance(node, ex.Name):
        return value_target(node.name)
    if isinstance(node, ex.Applies):
        return SCOPE
    return STANDARD if isinstance(node, ex.SetBy | ex.IsOpen) else None


def _trace_dependencies(logic: Logic, vocabulary: Vocabulary, diagnostics: Diagnostics) -> None:
    needs: nx.DiGraph[Target] = nx.DiGraph()
    needs.add_nodes_from(logic.rules)
    for target, rules in logic.rules.items():
        nodes = (node for bound in rules for expression in bound.expressions() for node in expression.walk())
        needs.add_edges_from((target, used) for used in map(target_used_by, nodes) if used)
    circles = list(cycles(needs))
    for cycle in circles:
        circle = " → ".join(map(str, [*cycle, cycle[0]]))
        diagnostics.add(logic.rules[cycle[0]][0].rule.effect.at, f"These depend on one another in a circle: {circle}.")
    longest = [] if circles else nx.dag_longest_path(needs)
    if len(longest) > MAX_CHAIN:
        message = f"This rests on a chain of more than {MAX_CHAIN} definitions."
        diagnostics.add(logic.rules[longest[0]][0].rule.effect.at, message)
        diagnostics.raise_if_any()  # checking further would exhaust the stack
    for target in logic.rules:
        below = nx.descendants(needs, target)
        logic.facts[target] = frozenset(used.name for used in below if used.name in vocabulary.facts)
        logic.rests_on[target] = frozenset(used for used in below if used in logic.rules)
        rules_below = (bound.rule for used in (target, *logic.rests_on[target]) for bound in logic.rules[used])
        if any(isinstance(node, ex.IsOpen) for rule in rules_below for node in rule.nodes()):
            logic.turning_on_options.add(target)


class _RuleChecker:
    def __init__(
        self, logic: Logic, version: ConsolidatedText, vocabulary: Vocabulary, diagnostics: Diagnostics
    ) -> None:
        self.logic = logic
        self.version = version
        self.vocabulary = vocabulary
        self.diagnostics = diagnostics
        defined = [target.name for target in logic.targets_of(TargetKind.VALUE)]
        lacking = self.lacking_parameters(defined)
        self.term_kinds: dict[str, kinds.Kind | None] = dict.fromkeys(lacking)
        self.types = TypeChecker(vocabulary, diagnostics, {*defined, *lacking}, self.kind_of_value)

    def lacking_parameters(self, defined: list[str]) -> list[str]:
        """Reports each missing parameter once, at the first provision that needs it, however many rules use it."""
        users: dict[str, Provision] = {}
        for provision in self.version.provisions.values():
            for node in (node for rule in provision.all_rules for node in rule.nodes() if isinstance(node, ex.Name)):
                if node.name in self.vocabulary.parameters and node.name not in (*defined, *self.vocabulary.facts):
                    users.setdefault(node.name, provision)
        for name, provision in users.items():
            advice = self.vocabulary.parameters[name].advice
            self.diagnostics.add(provision.at, f"'{provision.id}' needs this instrument to give '{name}'. {advice}")
        return list(users)

    def check(self) -> None:
        for rules in self.logic.rules.values():
            for bound in rules:
                self.check_rule(bound, rules[0])
        self.logic.kinds = self.types.found

    def kind_of_value(self, name: str) -> kinds.Kind | None:
        if name in self.vocabulary.figures:
            return self.vocabulary.figures[name].measure.kind
        if name not in self.term_kinds:
            self.term_kinds[name] = None  # a circle is reported elsewhere
            formula = self.logic.rules[value_target(name)][0].rule.effect.formula
            self.term_kinds[name] = self.types.kind_of(formula) if formula else None
        return self.term_kinds[name]

    def check_rule(self, bound: BoundRule, first: BoundRule) -> None:
        rule, effect = bound.rule, bound.rule.effect
        if rule.condition:
            self.types.expect(rule.condition, kinds.YES_NO)
        if effect.target.kind == TargetKind.VALUE:
            self.check_value(bound, first)
        elif effect.formula:
            self.types.expect(effect.formula, kinds.DATE if effect.target.kind == TargetKind.DUTY else kinds.YES_NO)
        for part in effect.text:
            if isinstance(part, ex.Name):
                self.types.kind_of(part)
        for option in effect.options:
            self.diagnostics.require(option, "standard", self.vocabulary.standards)
        if rule.topic:
            self.diagnostics.require(rule.topic, "topic", self.vocabulary.topics)
            if effect.target.is_verdict:
                self.diagnostics.add(effect.at, "The scope and the standard belong to the main answer, not to a topic.")
        topic = rule.topic.text if rule.topic else ""
        # A release may move a duty into the main answer, while a user's rule for it stays under a topic.
        settled = self.logic.topic_of(effect.target)
        is_moved = effect.target.kind == TargetKind.DUTY and not settled
        if effect.target.name not in self.logic.terms and topic != settled and not is_moved:
            self.diagnostics.add(effect.at, f"The rule at {first.rule.effect.at} puts this under another topic.")
        deciders = [other.provision.id for other in self.logic.rules.get(STANDARD, ())]
        what = f"provision that sets a standard in version {self.version.version}"
        for word in (word for node in rule.nodes() if isinstance(node, ex.SetBy) for word in node.provisions):
            self.diagnostics.require(word, what, deciders)

    def check_value(self, bound: BoundRule, first: BoundRule) -> None:
        effect, name = bound.rule.effect, bound.rule.effect.target.name
        if name in self.vocabulary.facts:
            self.diagnostics.add(effect.at, f"'{name}' is a fact: the user gives it, and no rule can.")
        elif effect.defines and name in self.vocabulary.figures:
            self.diagnostics.add(effect.at, f"'{name}' is a figure. Write: always {name} is ….")
        elif effect.defines and first.rule.effect.defines and bound is not first and not bound.guard:
            self.diagnostics.add(effect.at, f"'{name}' is already defined at {first.rule.effect.at}.")
        elif not effect.defines and name not in self.logic.terms:
            known = [*self.vocabulary.figures, *self.logic.terms]
            self.diagnostics.require(Word(name, effect.at), "figure or term", known)
        kind = self.kind_of_value(name)
        if effect.formula and kind:
            self.types.expect(effect.formula, kind)
        if kind and not (kind.dimension is not None or kind in (kinds.DATE, kinds.YES_NO)):
            self.diagnostics.add(effect.at, "A term or figure must be a quantity, a date, or a yes or no.")
