"""Finds the circles in a directed graph, so that each can be reported once."""

from collections.abc import Hashable, Iterator
from typing import TypeVar

import networkx as nx

Member = TypeVar("Member", bound=Hashable)


def cycles(graph: "nx.DiGraph[Member]") -> Iterator[list[Member]]:
    """One cycle from each knot, since there may be too many to list. Each begins at its node that comes first."""
    position = {node: index for index, node in enumerate(graph)}
    for knot in nx.strongly_connected_components(graph):
        first = min(knot, key=position.__getitem__)
        last_steps = [node for node in graph.predecessors(first) if node in knot]
        if last_steps:
            yield min((nx.shortest_path(graph, first, last) for last in last_steps), key=len)
