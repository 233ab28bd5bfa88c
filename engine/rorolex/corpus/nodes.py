"""The nodes and edges of the graph of the law, as plain values that can be stored and read without networkx."""

from enum import StrEnum
from typing import NamedTuple


class NodeKind(StrEnum):
    PROVISION = "provision"
    TERM = "term"
    FIGURE = "figure"
    FACT = "fact"


class Node(NamedTuple):
    """A provision, term or figure in one consolidated text, or a fact, which all instruments share."""

    kind: NodeKind
    name: str
    instrument: str = ""
    made_by: str = ""  # the act that made the consolidated text
    author: str = ""  # the act that gave a provision this wording
    as_of: str = ""  # the version, where this is an earlier wording that the text still applies


class EdgeKind(StrEnum):
    USES = "uses"  # a term or figure uses the provisions that give it
    EXCEPTION = "exception"  # from a provision to one that is an exception to it
    TRANSPOSES = "transposes"  # from a State's law to law that belongs to no one State
    FOLLOWS = "follows"  # to a provision whose rules it takes, or whose place it takes in another law
    AMENDS = "amends"  # to the wording that it replaced


class Edge(NamedTuple):
    """Every edge runs from a node to what that node rests on."""

    node: Node
    basis: Node
    kind: EdgeKind
