"""Reasons and workings as sentences with a ship's values in them."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import assert_never

from rorolex.common.countries import the_country
from rorolex.common.derived import kept
from rorolex.common.formats import long_date, number, period
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.place_sets import atlas_of
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import Template
from rorolex.language.vocabulary import Fact
from rorolex.results import reasons as rs
from rorolex.results.formulas import FactVariable
from rorolex.results.published import WordedReason
from rorolex.results.result import Result
from rorolex.wording.citations import cite
from rorolex.wording.expressions import English, english_of, relation_words
from rorolex.wording.ships import fact_sentence, value_text


def range_text(low: kinds.Number, high: kinds.Number, measure: kinds.Measure) -> str:
    if measure.kind == kinds.DATE:
        return period(int(low), int(high))
    return rounded(low, measure) if low == high else f"{rounded(low, measure)} to {rounded(high, measure)}"


def rounded(value: kinds.Number, measure: kinds.Measure) -> str:
    """A value that was worked out, as a surveyor would write it: three decimals with a unit, and four without."""
    if measure.kind.is_whole or isinstance(value, int):
        return measure.show(value)
    unit = measure.unit or measure.kind.unit
    return kinds.with_unit(number(round(float(value) / float(measure.scale), 3 if unit else 4)), unit)


class Narrator(English):
    """Words one expression, or one rule's text, for one ship."""

    def __init__(self, result: Result, amounts: rs.Amounts) -> None:
        assert result.consolidated
        self.plain = english_of(result.consolidated, result.law.vocabulary)
        self.vocabulary, self.terms, self.citations = self.plain.vocabulary, self.plain.terms, self.plain.citations
        self.node_kinds = result.consolidated.logic.kinds
        self.ship, self.spans, _ = result.values
        self.facts = self.ship.facts
        self.amounts = amounts

    def measure(self, node: ex.Expression) -> kinds.Measure:
        name = ex.name_of(node)
        declared = self.vocabulary.facts.get(name) or self.vocabulary.figures.get(name)
        return declared.measure if declared else kinds.Measure(self.node_kinds.get(node, kinds.NUMBER))

    def value(self, node: ex.Expression) -> kinds.Number | None:
        if isinstance(node, ex.Literal):
            return node.value
        formula = self.amounts.get(node)
        span = self.spans[formula] if formula else None
        return span.exact if span else None

    def shown(self, node: ex.Expression) -> str | None:
        value = None if isinstance(node, ex.Literal) else self.value(node)
        if value is None:
            return None
        return self.measure(node).show(value) if ex.name_of(node) in self.facts else rounded(value, self.measure(node))

    def subject(self, node: ex.Expression) -> str:
        if type(node) is ex.Literal:
            return self.formula(node)
        name = ex.name_of(node)
        if name in self.facts:
            fact = self.vocabulary.facts[name]
            words = (isinstance(node, ex.Highest) and self.shown(node)) or value_text(fact, self.ship, self.vocabulary)
            return fact.reads[0].replace("{}", words) if fact.reads else f"{super().subject(node)}, {words},"
        formula = self.amounts.get(node)
        span = self.spans[formula] if formula else None
        # A range is worth saying where it comes from what the user gave.
        if formula and span and (span.low == span.high or formula.facts <= self.facts.keys()):
            return f"{super().subject(node)} ({range_text(span.low, span.high, self.measure(node))})"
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


@kept
def _recent(law: KnowledgeBase, word: Callable[..., str]) -> Callable[..., str]:
    """An answer words one test or working several times. The cache is kept on the law, so that it is freed with it."""
    return lru_cache(maxsize=16)(word)


def working_text(working: rs.Working, result: Result) -> str:
    return _recent(result.law, _working)(working, result)


def _working(working: rs.Working, result: Result) -> str:
    narrator, node = Narrator(result, working.amounts), working.node
    if isinstance(node, ex.Bands):
        return f"the same whatever {narrator.plain.subject(node.subject)} may be"
    if isinstance(node, ex.Band):
        return f"{narrator.limits(node)}: {narrator.formula(node.value)}"
    return narrator.plain.subject(node) if ex.name_of(node) else narrator.formula(node)


def how_reached(working: rs.Working, result: Result) -> str:
    """What follows a figure's value: its formula or, where it is a fixed value from a table, the table's row."""
    narrator, node = Narrator(result, working.amounts), working.node
    if isinstance(node, ex.Band) and isinstance(node.value, ex.Literal | ex.Name):
        return f", since {narrator.plain.limits(node)}"
    if isinstance(node, ex.Literal):
        return ""
    return f", being {narrator.formula(node.value) if isinstance(node, ex.Band) else working_text(working, result)}"


def premise_text(
    reason: rs.Reason, result: Result, *, with_term: bool = True, bare: bool = False, verb: str = "is"
) -> str:
    """With `bare`, a fact that was given is stated without the limit that it is held against."""
    fact = _given_fact(reason.premise, result) if bare else None
    text = fact_sentence(fact, result.values.ship, result.law.vocabulary) if fact else _premise(reason.premise, result)
    if with_term and reason.settles and result.consolidated:
        name, holds = reason.settles
        return f"{text}, so the ship {verb} {'' if holds else 'not '}{result.consolidated.logic.terms[name]}"
    return text


def _given_fact(premise: rs.Premise, result: Result) -> Fact | None:
    if not (isinstance(premise, rs.Tested) and isinstance(premise.node, ex.Compare)):
        return None
    name, values = ex.name_of(premise.node.left), result.values
    is_settled_by_itself = name in values.ship.facts and (premise.node, premise.holds) not in values.settled_by
    return result.law.vocabulary.facts[name] if is_settled_by_itself else None


def _premise(premise: rs.Premise, result: Result) -> str:
    match premise:
        case rs.Tested():
            return _recent(result.law, _tested)(premise, result)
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
    """The fact first, and then how it stands to the rule."""
    narrator, node, holds = Narrator(result, tested.amounts), tested.node, tested.holds
    if holds is None:
        return narrator.sentence(node)
    vocabulary, ship = narrator.vocabulary, narrator.ship
    source = result.values.settled_by.get((node, holds))
    if isinstance(source, FactVariable):
        given = fact_sentence(vocabulary.facts[source.name], ship, vocabulary)
        return f"{given}, which means that {narrator.plain.sentence(node, holds)}"
    if source:
        return f"{narrator.plain.sentence(node, holds)}, as the day asked about is {long_date(result.day)}"
    if isinstance(node, ex.Compare) and ex.name_of(node.left) in ship.facts:
        return _compared(node, holds, narrator)
    if isinstance(node, ex.Among) and isinstance(place := ship.facts.get(ex.name_of(node.subject)), str):
        fact = vocabulary.facts[ex.name_of(node.subject)]
        if fact.kind == kinds.PLACE:
            return _placed(node, holds, place, narrator)
        return fact_sentence(fact, ship, vocabulary) if holds else narrator.sentence(node, holds)
    return narrator.sentence(node, holds)


def _compared(node: ex.Compare, holds: bool, narrator: Narrator) -> str:
    fact, ship = narrator.vocabulary.facts[ex.name_of(node.left)], narrator.ship
    span = ship.range_of(fact.name.text)
    if span is None:
        return narrator.sentence(node, holds)
    given, operator = (
        fact_sentence(fact, ship, narrator.vocabulary),
        node.operator if holds else ex.OPPOSITE[node.operator],
    )
    near, far = (span.high, span.low) if "<" in operator else (span.low, span.high)
    if near != far and far in fact.limits and isinstance(node.right, ex.Literal) and -1 <= near - node.right.value <= 1:
        return narrator.plain.sentence(node, holds)  # The user gave this very bound.
    return f"{given}, which is {relation_words(operator, dates=fact.kind == kinds.DATE)} {narrator.subject(node.right)}"


def _placed(node: ex.Among, holds: bool, place: str, narrator: Narrator) -> str:
    given = f"{narrator.plain.subject(node.subject)} is that of {the_country(place)}"
    if any(word.text in narrator.vocabulary.place_sets for word in node.names):
        # Where some of a set's members are unconfirmed, so is the absence of any other place.
        rows = atlas_of(narrator.vocabulary).unconfirmed(node.names)
        doubtful = [word.text for _, row in rows for word in row.members]
        counted = "counted as " if doubtful and (place in doubtful or not holds) else ""
        return f"{given}, which is {'' if holds else 'not '}{counted}{narrator.places(node.names, node.excepted)}"
    return given if holds else f"{given}, not of {narrator.places(node.names, node.excepted)}"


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
