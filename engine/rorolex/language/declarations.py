"""Gathers the declarations of all files into one vocabulary, and checks them."""

import re
from collections.abc import Iterable
from dataclasses import fields
from typing import Any, get_args

import networkx as nx

from rorolex.common.cycles import cycles
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language import vocabulary as vo
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.place_codes import require_place
from rorolex.language.typecheck import TypeChecker

Named = vo.Fact | vo.Figure | vo.Standard | vo.Reading | vo.Topic | vo.PlaceSet | vo.Caution
Unnamed = (
    vo.Territory
    | vo.HomeWaters
    | vo.NationalLaw
    | vo.Relation
    | vo.Presumption
    | vo.Plot
    | vo.Inference
    | vo.ChoiceCheck
    | vo.FurtherHeadings
    | vo.Synonyms
)
Declaration = Named | Unnamed | vo.Reserved | vo.Family | vo.Parameter | vo.Role


def gather(statements: Iterable[object], diagnostics: Diagnostics) -> vo.Vocabulary:
    vocabulary = vo.Vocabulary()
    # Each field of the vocabulary says by its type which declarations it holds.
    holders: dict[type, Any] = {get_args(held.type)[-1]: getattr(vocabulary, held.name) for held in fields(vocabulary)}
    for statement in statements:
        if isinstance(statement, Unnamed):
            holders[type(statement)].append(statement)
        elif isinstance(statement, vo.Role):
            # A second declaration adds names, so a role that a release adds cannot clash with a user's.
            role = vocabulary.roles.get(statement.name.text, statement._replace(bearers=()))
            vocabulary.roles[role.name.text] = role._replace(bearers=role.bearers + statement.bearers)
        elif isinstance(statement, Named | vo.Family | vo.Parameter):
            first = holders[type(statement)].setdefault(statement.name.text, statement)
            if first is not statement:
                diagnostics.add(statement.name.at, f"'{first.name.text}' is already declared at {first.name.at}.")
    checker = TypeChecker(vocabulary, diagnostics)
    for fact in vocabulary.facts.values():
        _check_fact(fact, checker)
    for family in vocabulary.families.values():
        _check_fact(family.template, checker)
    for headings in vocabulary.headings:
        _check_headings(headings, checker)
    _check_places(checker)
    _check_relations(checker)
    for figure in vocabulary.figures.values():
        if figure.name.text in vocabulary.facts:
            diagnostics.add(figure.name.at, f"'{figure.name.text}' is already the name of a fact.")
    for standard in vocabulary.standards.values():
        for other in filter(None, (standard.equivalent_to, *standard.includes)):
            diagnostics.require(other, "standard", vocabulary.standards)
    for role in vocabulary.roles.values():
        if role.state_from:
            diagnostics.require(Word(role.state_from, role.name.at), "fact", vocabulary.facts)
    for plot in vocabulary.plots:
        diagnostics.require(plot.figure, "figure", vocabulary.figures)
        if diagnostics.require(plot.fact, "fact", vocabulary.facts):
            for bound in plot.bounds:
                checker.expect(bound, _single_kind(vocabulary.facts[plot.fact.text]))
    for word in (word for topic in vocabulary.topics.values() for word in topic.standards):
        diagnostics.require(word, "standard", vocabulary.standards)
    for caution in vocabulary.cautions.values():
        _check_test_of_facts(caution.condition, "A caution", checker)
        if caution.law_of:
            require_place(caution.law_of, diagnostics)
        if caution.address and not re.fullmatch(r"https?://[^\s<>]+", caution.address):
            diagnostics.add(caution.name.at, f"'{caution.address}' is not a web address.")
    for inference in vocabulary.inferences:
        # A fact at a place is declared later, and what is inferred of it is checked then.
        if not inference.is_of_place:
            check_inference(inference, checker)
    vocabulary.node_kinds = checker.found
    return vocabulary


def _check_test_of_facts(test: ex.Expression, what: str, checker: TypeChecker) -> None:
    checker.expect(test, kinds.YES_NO)
    for node in test.walk():
        if isinstance(node, ex.Applies | ex.SetBy | ex.IsOpen):
            checker.diagnostics.add(node.at, f"{what} is about the facts alone, and cannot ask about an instrument.")


def check_inference(inference: vo.Inference, checker: TypeChecker) -> None:
    checker.diagnostics.require(inference.stated, "fact", checker.vocabulary.facts)
    _check_test_of_facts(inference.condition, "An inference", checker)
    if inference.on:
        checker.expect(ex.Name(inference.on.at, inference.on.text), kinds.DATE)
    for claim in inference.claims:
        checker.expect(claim, kinds.YES_NO)
        match claim:
            case ex.Name() | ex.Not(test=ex.Name()) | ex.Compare(left=ex.Name(), right=ex.Name() | ex.Literal()):
                pass
            case ex.Given(subject=ex.Name()):
                pass
            case _:
                checker.diagnostics.add(claim.at, "Only a yes, a no or a limit of one fact can be inferred.")


def _single_kind(fact: vo.Fact) -> kinds.Kind:
    return kinds.LENGTH if fact.kind == kinds.LENGTHS else fact.kind


def _check_fact(fact: vo.Fact, checker: TypeChecker) -> None:
    diagnostics, at = checker.diagnostics, fact.name.at
    if not fact.question:
        diagnostics.add(at, 'This fact needs a question: asks "…".')
    if fact.kind.is_ordered and fact.kind != kinds.DATE and not fact.bounds:
        diagnostics.add(at, "This fact needs its bounds: from … to ….")
    for bound in filter(None, [*(fact.bounds or ()), fact.typical]):
        checker.expect(bound, _single_kind(fact))
    if fact.limits[0] >= fact.limits[1]:
        diagnostics.add(at, "The lower bound must come first.")
    if fact.kind == kinds.YES_NO and len(fact.reads) != 2:
        diagnostics.add(at, 'This fact needs its two sentences: reads "…" or "…".')
    if fact.kind == kinds.CHOICE and len(fact.choices) < 2:
        diagnostics.add(at, "This fact needs at least two choices.")
    if fact.postpones_day and fact.kind != kinds.DATE:
        diagnostics.add(at, "Only a date can postpone the day.")
    if fact.presumed:
        allowed = ["yes", "no"] if fact.kind == kinds.YES_NO else list(fact.choices) or ["none"]
        diagnostics.require(fact.presumed, "presumable value", allowed)


def _check_headings(headings: vo.FurtherHeadings, checker: TypeChecker) -> None:
    diagnostics, facts = checker.diagnostics, checker.vocabulary.facts
    ports = headings.first_port + headings.other_ports + headings.last_port
    for word in headings.facts:
        if diagnostics.require(word, "fact", facts) and ports and facts[word.text].kind != kinds.ROUTE:
            diagnostics.add(word.at, "Only a route has ports.")
    if headings.facts[1:] and (headings.aliases or ports):
        diagnostics.add(headings.facts[1].at, "A heading can name only one fact.")


def _check_places(checker: TypeChecker) -> None:
    vocabulary, diagnostics = checker.vocabulary, checker.diagnostics
    nesting: nx.DiGraph[str] = nx.DiGraph()
    for name, place_set in vocabulary.place_sets.items():
        for membership in place_set.memberships:
            checker.check_places(membership.members + membership.excepted)
            nesting.add_edges_from((name, word.text) for word in membership.members + membership.excepted)
    for cycle in cycles(nesting):
        diagnostics.add(vocabulary.place_sets[min(cycle)].name.at, "This set of places contains itself.")
    for law in vocabulary.national_law:
        checker.check_places(law.places)
    codes: list[Word] = [word for territory in vocabulary.territories for word in (*territory.places, territory.state)]
    for waters in vocabulary.home_waters:
        codes += waters.places
        checker.check_reading(waters.reading, waters.value)
    for code in codes:
        require_place(code, diagnostics)


def _check_relations(checker: TypeChecker) -> None:
    def name(word: Word) -> ex.Name:
        return ex.Name(word.at, word.text)

    sides: list[tuple[Word, ex.Expression, ex.Expression]] = []
    sides += [(row.comparator, name(row.smaller), name(row.larger)) for row in checker.vocabulary.relations]
    sides += [(row.comparator, name(row.fact), ex.Day(row.fact.at)) for row in checker.vocabulary.presumptions]
    for comparator, left, right in sides:
        test = ex.Compare(comparator.at, comparator.text, left, right)
        checker.kind_of(test)
        if test.operator != "<=" and not (test.comparator == "before" and isinstance(right, ex.Name)):
            checker.diagnostics.add(test.at, "Put the smaller first, with 'at most' or 'on or before'.")
