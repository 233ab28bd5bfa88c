"""What `show` says of a provision's neighbours in the graph of the law."""

from rorolex.corpus.citations import position_in_instrument
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.nodes import EdgeKind, Node, NodeKind

_WITHIN_A_TEXT = (EdgeKind.USES, EdgeKind.EXCEPTION)


def neighbours(law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> tuple[set[str], set[str]]:
    """The ids of the provisions of the same text that it depends on, and of those that depend on it.

    It depends on those that give what it uses, or are exceptions to it. An earlier wording of its number counts too.
    """
    from rorolex.corpus.graph import graph_of  # The static copy imports this module before it has downloaded networkx.

    earlier = (old for other in text.provisions.values() for old in other.earlier_wording if old.id == provision.id)
    bases, users = set[Node](), set[Node]()
    for node in map(text.node, (provision, *earlier)):
        bases |= graph_of(law).rests_on(node, _WITHIN_A_TEXT, directly=True)
        users |= graph_of(law).resting_on(node, _WITHIN_A_TEXT, directly=True)
    return _ids(bases) - {provision.id}, _ids(users) - {provision.id}


def _ids(nodes: set[Node]) -> set[str]:
    return {node.name for node in nodes if node.kind == NodeKind.PROVISION}


def transposed_by(
    law: KnowledgeBase, text: ConsolidatedText, provision: Provision
) -> list[tuple[ConsolidatedText, Provision]]:
    """The national provisions that transpose this wording in any text that has it, each as last worded."""
    from rorolex.corpus.graph import graph_of

    nodes: set[Node] = set()
    for holder in law.instruments[text.instrument].consolidated_texts:
        nodes |= graph_of(law).resting_on(holder.node(provision), [EdgeKind.TRANSPOSES], directly=True)
    found = []
    for name in law.instruments:
        own = {(node.made_by, node.name) for node in nodes if node.instrument == name}
        texts = law.instruments[name].consolidated_texts if own else []
        last = {number: held for held in texts for made_by, number in own if made_by == held.made_by}
        for number in sorted(last, key=lambda number: position_in_instrument(number, texts[-1].citations)):
            found.append((last[number], last[number].provisions[number]))
    return found
