"""Grounds and workings as sentences with a ship's values in them."""

from collections.abc import Iterable
from typing import assert_never

from rorolex.answers import reasons as rs
from rorolex.answers.determination import Determination
from rorolex.common.formats import long_date, period
from rorolex.evaluation.ranges import range_of, value_of
from rorolex.facts.ship import shown_value
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import Template
from rorolex.results.formulas import FactVariable
from rorolex.results.published import WordedReason
from rorolex.wording.citations import cite
from rorolex.wording.expressions import English, english_of
from rorolex.wording.ships import value_text


def range_text(low: kinds.Number, high: kinds.Number, measure: kinds.Measure) -> str:
    if measure.kind == kinds.DATE:
        return period(int(low), int(high))
    return measure.show(low) if low == high else f"{measure.show(low)} to {measure.show(high)}"


class Narrator(English):
    """Words one expression, or one rule's text, for one ship."""

    def __init__(self, under: Determination, amounts: rs.Amounts) -> None:
        assert under.ruling.consolidated
        self.plain = english_of(under.ruling.consolidated, under.law.vocabulary)
        super().__init__(self.plain.vocabulary, self.plain.terms, self.plain.citations)
        self.node_kinds = under.ruling.consolidated.logic.kinds
        self.ship = under.ship
        self.facts = under.ship.facts
        self.domains = under.world.domains
        self.amounts = amounts

    def _measure(self, node: ex.Expression) -> kinds.Measure:
        name = ex.name_of(node)
        declared = self.vocabulary.facts.get(name) or self.vocabulary.figures.get(name)
        return declared.measure if declared else kinds.Measure(self.node_kinds.get(node, kinds.NUMBER))

    def shown(self, node: ex.Expression) -> str | None:
        term = self.amounts.get(node)
        value = value_of(term, self.domains) if term else None
        return None if value is None else self._measure(node).show(value)

    def subject(self, node: ex.Expression) -> str:
        name = ex.name_of(node)
        if name in self.facts:
            fact = self.vocabulary.facts[name]
            words = (isinstance(node, ex.Highest) and self.shown(node)) or value_text(fact, self.ship, self.vocabulary)
            return fact.reads[0].replace("{}", words) if fact.reads else f"{super().subject(node)}, {words},"
        term = self.amounts.get(node)
        span = range_of(term, self.domains) if term else None
        # A range is worth saying where it comes from what the user gave.
        if term and span and (span.low == span.high or term.facts <= self.facts.keys()):
            return f"{super().subject(node)} ({range_text(span.low, span.high, self._measure(node))})"
        return super().subject(node)

    def operand(self, node: ex.Expression) -> str:
        if node in self.amounts and self.amounts[node] is None:
            return f"{super().subject(node)} (none)"
        return self.shown(node) or super().subject(node)

    def filled(self, template: Template) -> str:
        """A rule's text with the ship's values in it. An unknown value is named instead."""
        parts = []
        for part in template:
            if isinstance(part, str):
                parts.append(part)
            elif part.name in self.facts:
                parts.append(value_text(self.vocabulary.facts[part.name], self.ship, self.vocabulary))
            else:
                parts.append(self.shown(part) or self.plain.subject(part))
        return "".join(parts)


def filled(template: Template, under: Determination, amounts: rs.Amounts) -> str:
    if len(template) == 1 and isinstance(template[0], str):
        return template[0]
    return Narrator(under, amounts).filled(template)


def working_text(working: rs.Working, under: Determination) -> str:
    narrator, node = Narrator(under, working.amounts), working.node
    if isinstance(node, ex.Bands):
        return f"the same whatever {narrator.plain.subject(node.subject)} may be"
    if isinstance(node, ex.Band):
        return f"{narrator.limits(node)}: {narrator.formula(node.value)}"
    return narrator.plain.subject(node) if ex.name_of(node) else narrator.formula(node)


def ground_text(ground: rs.Ground, under: Determination) -> str:
    text = _statement(ground.statement, under)
    if ground.settles and under.ruling.consolidated:
        name, holds = ground.settles
        return f"{text}: {'' if holds else 'not '}{under.ruling.consolidated.logic.terms[name]}"
    return text


def _statement(statement: rs.Statement, under: Determination) -> str:
    match statement:
        case rs.Tested():
            return _tested(statement, under)
        case rs.Lacking():
            fact = under.law.vocabulary.facts.get(ex.name_of(statement.node))
            if fact and fact.is_optional and fact.presumption:
                return fact.presumption
            return f"there is no value for {Narrator(under, {}).plain.subject(statement.node)}"
        case rs.Described():
            return filled(statement.template, under, {})
        case rs.Incorporation(source, in_part):
            title = under.law.instruments[source.instrument].title_of(source)
            return f"{title}, is {'in part made' if in_part else 'made'} binding"
        case rs.Overridden():
            return f"{statement.by.citation} prevails over it"
    assert_never(statement)


def _tested(tested: rs.Tested, under: Determination) -> str:
    narrator, node = Narrator(under, tested.amounts), tested.node
    if tested.holds is None:
        return narrator.sentence(node)
    if isinstance(node, ex.Among) and [word.text for word in node.names] == [
        narrator.facts.get(ex.name_of(node.subject))
    ]:
        return narrator.plain.sentence(node)  # the value need not be said twice
    text, bound = narrator.sentence(node, tested.holds), rs.bounded_by(tested, under.ship, under.world)
    names = [part.name for part in node.walk() if isinstance(part, ex.Name)]
    if names and names[0] in under.world.inferred:
        bound = FactVariable(under.world.inferred[names[0]].source)
    if isinstance(bound, FactVariable):
        fact = narrator.vocabulary.facts[bound.name]
        words = shown_value(fact, narrator.facts[bound.name], narrator.vocabulary)
        given = fact.reads[0].replace("{}", words) if fact.reads else f"the {narrator.label(bound.name)}, {words}"
        return f"{text}, given {given}"
    return f"{text}, as the day asked about is {long_date(under.world.day)}" if bound else text


def reasons(grounds: Iterable[rs.Ground], under: Determination) -> list[WordedReason]:
    consolidated, law = under.ruling.consolidated, under.law
    return [
        WordedReason(one.met, ground_text(one, under), cite(one.provisions, consolidated, law), one.presumed)
        for one in grounds
    ]


def reason_text(reason: WordedReason) -> str:
    text = f"open: whether {reason.text}" if reason.met is None else reason.text
    return f"{text} (presumed)" if reason.presumed else text
