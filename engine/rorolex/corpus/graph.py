"""The graph of the law. It imports networkx, which is slow to load, so an answer about a ship must not need it."""

from collections.abc import Collection, Iterable

import networkx as nx

from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.corpus.nodes import Edge, EdgeKind, Node, NodeKind

# A wording does not rest on the one that it replaced, so amendments are followed only on request.
RESTING = frozenset(EdgeKind) - {EdgeKind.AMENDS}


class LawGraph:
    def __init__(self, edges: Iterable[Edge]) -> None:
        self._graph: nx.MultiDiGraph[Node] = nx.MultiDiGraph()
        for edge in edges:
            self._graph.add_edge(edge.node, edge.basis, edge.kind)
        self._reversed = self._graph.reverse(copy=False)

    def rests_on(self, node: Node, by: Collection[EdgeKind] = RESTING, *, directly: bool = False) -> set[Node]:
        """What a node rests on. `directly` stops at the first provision on each path."""
        return _reached(self._graph, node, by, directly)

    def resting_on(self, node: Node, by: Collection[EdgeKind] = RESTING, *, directly: bool = False) -> set[Node]:
        """What rests on a node, in any instrument. `directly` stops at the first provision on each path."""
        return _reached(self._reversed, node, by, directly)

    def order_of_steps(self, version: ConsolidatedText) -> tuple[Node, ...]:
        """A version's provisions, terms and figures, each after all that it uses, and otherwise as in its text."""
        provisions = (held for own in version.provisions.values() for held in (own, *own.earlier_wording))
        nodes = list(dict.fromkeys(map(version.node, provisions)))
        position: dict[Node, tuple[int, str]] = {node: (index, "") for index, node in enumerate(nodes)}
        needed_by: nx.DiGraph[Node] = nx.DiGraph()
        needed_by.add_nodes_from(nodes)
        for node in nodes:
            for user in _neighbours(self._reversed, node, [EdgeKind.USES]):
                needed_by.add_edge(node, user)
                if user.kind != NodeKind.PROVISION:
                    position[user] = position[node][0], user.name
                    needed_by.add_edges_from((user, far) for far in _neighbours(self._reversed, user, [EdgeKind.USES]))
        # No rule rests on itself, but two provisions with several rules each may use one another.
        groups = nx.condensation(needed_by)
        members = {group: sorted(groups.nodes[group]["members"], key=position.__getitem__) for group in groups}
        ordered = nx.lexicographical_topological_sort(groups, key=lambda group: position[members[group][0]])
        return tuple(node for group in ordered for node in members[group])


def _neighbours(graph: "nx.MultiDiGraph[Node]", node: Node, by: Collection[EdgeKind]) -> list[Node]:
    if node not in graph:
        return []
    return [other for other, kinds in graph[node].items() if any(kind in by for kind in kinds)]


def _reached(graph: "nx.MultiDiGraph[Node]", start: Node, by: Collection[EdgeKind], directly: bool) -> set[Node]:
    def onward(node: Node) -> Iterable[Node]:
        if directly and node != start and node.kind == NodeKind.PROVISION:
            return []
        return _neighbours(graph, node, by)

    return {node for _, node in nx.generic_bfs_edges(graph, start, onward)}


@kept
def graph_of(law: KnowledgeBase) -> LawGraph:
    return LawGraph(edge for edges in law.edges.values() for edge in edges)
