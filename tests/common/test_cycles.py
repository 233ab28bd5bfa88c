import networkx as nx

from rorolex.common.cycles import cycles


def graph_of(leads_to):
    return nx.DiGraph({node: list(others) for node, others in leads_to.items()})


def test_each_knot_gives_one_cycle_in_the_direction_of_its_edges():
    graph = graph_of({"x": "c", "a": "b", "b": "c", "c": "ad", "d": "d", "e": "fg", "f": "e", "g": "e"})
    assert sorted(map("".join, cycles(graph))) == ["abc", "d", "ef"]


def test_two_ways_to_one_node_are_no_cycle():
    assert list(cycles(graph_of({"a": "bc", "b": "d", "c": "b"}))) == []
