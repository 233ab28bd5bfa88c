"""Reasons and workings as sentences with a ship's values in them."""

from collections.abc import Iterable
from typing import assert_never

from rorolex.common.formats import long_date, period
from rorolex.facts.ship import shown_value
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import Template
from rorolex.results import reasons as rs
from rorolex.results.formulas import FactVariable
from rorolex.results.published import WordedReason
from rorolex.results.result import Result
from rorolex.wording.citations import cite
from rorolex.wording.expressions import English, english_of
from rorolex.wording.ships import value_text


def range_text(low: kinds.Number, high: kinds.Number, measure: kinds.Measure) -> str:
    if measure.kind == kinds.DATE:
        return period(int(low), int(high))
    return measure.show(low) if low == high else f"{measure.show(low)} to {measure.show(high)}"


class Narrator(English):
    """Words one expression, or one rule's text, for one ship."""

    def __init__(self, result: Result, amounts: rs.Amounts) -> None:
        assert result.consolidated
        self.plain = english_of(result.consolidated, result.law.vocabulary)
        super().__init__(self.plain.vocabulary, self.plain.terms, self.plain.citations)
        self.node_kinds = result.consolidated.logic.kinds
        self.ship, self.spans, _ = result.values
        self.facts = self.ship.facts
        self.amounts = amounts

    def _measure(self, node: ex.Expression) -> kinds.Measure:
        name = ex.name_of(node)
        declared = self.vocabulary.facts.get(name) or self.vocabulary.figures.get(name)
        return declared.measure if declared else kinds.Measure(self.node_kinds.get(node, kinds.NUMBER))

    def shown(self, node: ex.Expression) -> str | None:
        formula = self.amounts.get(node)
        span = self.spans[formula] if formula else None
        return self._measure(node).show(span.low) if span and span.low == span.high else None

    def subject(self, node: ex.Expression) -> str:
        name = ex.name_of(node)
        if name in self.facts:
            fact = self.vocabulary.facts[name]
            words = (isinstance(node, ex.Highest) and self.shown(node)) or value_text(fact, self.ship, self.vocabulary)
            return fact.reads[0].replace("{}", words) if fact.reads else f"{super().subject(node)}, {words},"
        formula = self.amounts.get(node)
        span = self.spans[formula] if formula else None
        # A range is worth saying where it comes from what the user gave.
        if formula and span and (span.low == span.high or formula.facts <= self.facts.keys()):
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


def filled(template: Template, result: Result, amounts: rs.Amounts) -> str:
    if len(template) == 1 and isinstance(template[0], str):
        return template[0]
    return Narrator(result, amounts).filled(template)


def working_text(working: rs.Working, result: Result) -> str:
    narrator, node = Narrator(result, working.amounts), working.node
    if isinstance(node, ex.Bands):
        return f"the same whatever {narrator.plain.subject(node.subject)} may be"
    if isinstance(node, ex.Band):
        return f"{narrator.limits(node)}: {narrator.formula(node.value)}"
    return narrator.plain.subject(node) if ex.name_of(node) else narrator.formula(node)


def premise_text(reason: rs.Reason, result: Result) -> str:
    text = _premise(reason.premise, result)
    if reason.settles and result.consolidated:
        name, holds = reason.settles
        return f"{text}: {'' if holds else 'not '}{result.consolidated.logic.terms[name]}"
    return text


def _premise(premise: rs.Premise, result: Result) -> str:
    match premise:
        case rs.Tested():
            return _tested(premise, result)
        case rs.Lacking():
            fact = result.law.vocabulary.facts.get(ex.name_of(premise.node))
            if fact and fact.is_optional and fact.presumption:
                return fact.presumption
            return f"there is no value for {Narrator(result, {}).plain.subject(premise.node)}"
        case rs.Described():
            return filled(premise.template, result, {})
        case rs.Incorporation(source, in_part):
            title = result.law.instruments[source.instrument].title_of(source)
            return f"{title}, is {'in part made' if in_part else 'made'} binding"
        case rs.Overridden():
            return f"{premise.by.citation} prevails over it"
    assert_never(premise)


def _tested(tested: rs.Tested, result: Result) -> str:
    narrator, node = Narrator(result, tested.amounts), tested.node
    if tested.holds is None:
        return narrator.sentence(node)
    if isinstance(node, ex.Among) and [word.text for word in node.names] == [
        narrator.facts.get(ex.name_of(node.subject))
    ]:
        return narrator.plain.sentence(node)  # the value need not be said twice
    text, bound = narrator.sentence(node, tested.holds), result.values.settled_by.get((node, tested.holds))
    if isinstance(bound, FactVariable):
        fact = narrator.vocabulary.facts[bound.name]
        words = shown_value(fact, narrator.facts[bound.name], narrator.vocabulary)
        given = fact.reads[0].replace("{}", words) if fact.reads else f"the {narrator.label(bound.name)}, {words}"
        return f"{text}, given {given}"
    return f"{text}, as the day asked about is {long_date(result.day)}" if bound else text


def worded_reasons(reasons: Iterable[rs.Reason], result: Result) -> list[WordedReason]:
    consolidated, law = result.consolidated, result.law
    return [
        WordedReason(
            reason.met, premise_text(reason, result), cite(reason.provisions, consolidated, law), reason.presumed
        )
        for reason in reasons
    ]


def reason_text(reason: WordedReason) -> str:
    text = f"open: whether {reason.text}" if reason.met is None else reason.text
    return f"{text} (presumed)" if reason.presumed else text
