"""Lists the edges that start in one instrument, for the graph of the law."""

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import pairwise

from rorolex.corpus.linking import target_used_by
from rorolex.corpus.model import BoundRule, ConsolidatedText, Instrument, Logic, Provision
from rorolex.corpus.nodes import Edge, EdgeKind, Node, NodeKind
from rorolex.corpus.registers import Wording
from rorolex.language import expressions as ex
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary


def edges_of(instrument: Instrument, instruments: Mapping[str, Instrument], vocabulary: Vocabulary) -> list[Edge]:
    edges = list(_amendments(instrument))
    first_texts: dict[Wording, ConsolidatedText] = {}
    for text in instrument.consolidated_texts:
        # A text that is no version of its own has the rules of the version that it amends.
        version = instrument.version(text.version) or text
        edges += _within(text, version.logic, vocabulary)
        for provision in text.provisions.values():
            first_text = first_texts.setdefault(provision.wording, text)
            for basis, kind in _in_other_laws(provision, first_text, instruments):
                edges.append(Edge(text.node(provision), basis, kind))
    return list(dict.fromkeys(edges))


def _amendments(instrument: Instrument) -> Iterator[Edge]:
    for before, after in pairwise(instrument.consolidated_texts):
        for provision in after.provisions.values():
            replaced = before.provisions.get(provision.id)
            if replaced and replaced.author != provision.author:
                yield Edge(after.node(provision), before.node(replaced), EdgeKind.AMENDS)


def _within(text: ConsolidatedText, logic: Logic, vocabulary: Vocabulary) -> Iterator[Edge]:
    @cache
    def named(name: str) -> Node:
        if name in vocabulary.facts:
            return Node(NodeKind.FACT, name)
        kind = NodeKind.FIGURE if name in vocabulary.figures else NodeKind.TERM
        return Node(kind, name, text.instrument, text.made_by)

    def used_by(test: ex.Expression) -> list[Node]:
        if isinstance(test, ex.Name):
            return [named(test.name)]
        target = target_used_by(test)
        rules = logic.rules.get(target, ()) if target else ()
        return [text.node(bound.provision) for bound in rules if _bears_on(bound, test)]

    for provision in text.provisions.values():
        yield from (Edge(text.node(provision), text.node(old), EdgeKind.FOLLOWS) for old in provision.earlier_wording)
    for target, rules in logic.rules.items():
        for bound in rules:
            node = text.node(bound.provision)
            if target.kind == TargetKind.VALUE:
                yield Edge(named(target.name), node, EdgeKind.USES)
            for exception in logic.exceptions.get(bound, ()):
                yield Edge(node, text.node(exception.provision), EdgeKind.EXCEPTION)
            for test in bound.rule.nodes():
                yield from (Edge(node, basis, EdgeKind.USES) for basis in used_by(test))


def _bears_on(bound: BoundRule, test: ex.Expression) -> bool:
    """Whether a rule on the scope or the standard can make a difference to this one test of it."""
    if isinstance(test, ex.SetBy):
        return bound.provision.id in (word.text for word in test.provisions)
    if isinstance(test, ex.IsOpen):
        return ex.name_of(test.subject) in (word.text for word in bound.rule.effect.options)
    return True


def _in_other_laws(
    provision: Provision, first_text: ConsolidatedText, instruments: Mapping[str, Instrument]
) -> Iterator[tuple[Node, EdgeKind]]:
    """A wording transposes the version that it borrows from, or else the text that governed when it was made."""
    is_national = bool(instruments[first_text.instrument].record.jurisdiction)
    for name, word in provision.transposes:
        act = instruments[name.text]
        likeliest = act.version(provision.borrowed_from) or act.consolidated_on(first_text.record.governs_from)
        holders = [text for text in (likeliest, *act.consolidated_texts) if text and word.text in text.provisions]
        if not holders:
            continue
        is_transposition = is_national and not act.record.jurisdiction
        if is_transposition:
            yield holders[0].node(holders[0].provisions[word.text]), EdgeKind.TRANSPOSES
        followed = [text for text in holders if text.provisions[word.text] in provision.followed]
        if followed or provision.borrowed or not is_transposition:
            holder = (followed or holders)[0]
            yield holder.node(holder.provisions[word.text]), EdgeKind.FOLLOWS
