"""What `show` says of a provision's neighbours in the graph of the law."""

from typing import TYPE_CHECKING

from rorolex.corpus.citations import position_in_instrument
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.nodes import EdgeKind, Node, NodeKind

if TYPE_CHECKING:
    from rorolex.corpus.graph import LawGraph

_WITHIN_A_TEXT = (EdgeKind.USES, EdgeKind.EXCEPTION)


def _graph(law: KnowledgeBase) -> "LawGraph":
    """The static copy imports this module before it has downloaded networkx."""
    from rorolex.corpus.graph import graph_of

    return graph_of(law)


def depends_on(law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> set[str]:
    """The ids of the provisions of the same text that give what it uses, or are exceptions to it."""
    found = (_graph(law).rests_on(node, _WITHIN_A_TEXT, directly=True) for node in _numbered(text, provision))
    return _ids(set[Node]().union(*found)) - {provision.id}


def needed_by(law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> set[str]:
    found = (_graph(law).resting_on(node, _WITHIN_A_TEXT, directly=True) for node in _numbered(text, provision))
    return _ids(set[Node]().union(*found)) - {provision.id}


def _numbered(text: ConsolidatedText, provision: Provision) -> list[Node]:
    """A provision, with each earlier wording of that number that the text still applies."""
    earlier = (old for other in text.provisions.values() for old in other.earlier_wording if old.id == provision.id)
    return [text.node(wording) for wording in (provision, *earlier)]


def _ids(nodes: set[Node]) -> set[str]:
    return {node.name for node in nodes if node.kind == NodeKind.PROVISION}


def transposed_by(
    law: KnowledgeBase, text: ConsolidatedText, provision: Provision
) -> list[tuple[ConsolidatedText, Provision]]:
    """The national provisions that transpose this wording in any text that has it, each as last worded."""
    nodes: set[Node] = set()
    for holder in law.instruments[text.instrument].consolidated_texts:
        nodes |= _graph(law).resting_on(holder.node(provision), [EdgeKind.TRANSPOSES], directly=True)
    found = []
    for name in law.instruments:
        own = {(node.made_by, node.name) for node in nodes if node.instrument == name}
        texts = law.instruments[name].consolidated_texts if own else []
        last = {number: held for held in texts for made_by, number in own if made_by == held.made_by}
        for number in sorted(last, key=lambda number: position_in_instrument(number, texts[-1].citations)):
            found.append((last[number], last[number].provisions[number]))
    return found
