"""What a reviewer reads of a provision, reduced to values that change only when it does."""

import hashlib
import json
from dataclasses import fields, is_dataclass
from typing import Any

from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.nodes import Node, NodeKind
from rorolex.language.diagnostics import Word
from rorolex.language.expressions import Literal
from rorolex.results.reviews import Basis


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(_content(value), sort_keys=True).encode()).hexdigest()[:16]


def _content(part: Any) -> object:
    """Stored reviews rest on this form, and so on the names of the syntax tree's classes and fields.

    It leaves out places in files, layout, and fields at their default, so that a new field lapses nothing.
    """
    if isinstance(part, Word):
        return part.text
    if isinstance(part, Literal):
        return [part.digits, part.unit]
    if isinstance(part, str):
        return " ".join(part.split())
    if isinstance(part, tuple | list):
        return [_content(member) for member in part]
    if is_dataclass(part):
        stated = (field.name for field in fields(part) if getattr(part, field.name) != field.default)
        return [type(part).__name__, {name: _content(getattr(part, name)) for name in stated if name != "at"}]
    return part


@kept
def _rule_digest(law: KnowledgeBase, provision: Provision) -> str:
    """The rules after any `follows`, with the clauses that say how the provision is treated."""
    clauses = [
        clause
        for text in provision.texts
        for clause in (*text.penalties, *text.accepts, text.incorporates, text.as_it_stood)
        if clause
    ]
    return digest([provision.rules, clauses, provision.reason, provision.explains, provision.encoded_in])


def _passage_digest(law: KnowledgeBase, provision: Provision) -> str:
    """It comes from the register, so that colleagues who have attached different copies see the same reviews."""
    source = law.read_from.get(provision.wording)
    wording = law.referred_to.get(provision.wording, provision.wording)
    passages = law.registers[source.id].passages if source else []
    return " ".join(part.fingerprint.digest for part in passages if part.fingerprint and wording in part.wordings)


@kept
def _provisions_by_node(law: KnowledgeBase, instrument: str, made_by: str) -> dict[Node, Provision]:
    act = law.instruments[instrument]
    text = next(text for text in act.consolidated_texts if text.made_by == made_by)
    logic = (act.version(text.version) or text).logic
    bound = (bound.provision for rules in logic.rules.values() for bound in rules)
    return {text.node(provision): provision for provision in (*bound, *text.provisions.values())}


@kept
def basis_of(law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> Basis:
    from rorolex.corpus.graph import graph_of  # an answer needs it only if a provision that it cites has a review

    rules: dict[str, set[str]] = {}
    for node in graph_of(law).rests_on(text.node(provision)):
        if node.kind == NodeKind.PROVISION:
            other = _provisions_by_node(law, node.instrument, node.made_by).get(node)
            if other and other.rules:
                name = f"{node.instrument}:{node.name}" + (f"@{node.as_of}" if node.as_of else "")
                rules.setdefault(name, set()).add(_rule_digest(law, other))
    rests_on = {name: " ".join(sorted(rules[name])) for name in sorted(rules)}
    return Basis(provision.summary, _rule_digest(law, provision), _passage_digest(law, provision), rests_on)


def fingerprint_of(law: KnowledgeBase, text: ConsolidatedText, provision: Provision) -> str:
    """What a form or a checklist carries, to show which encoding was read."""
    return f"{text.instrument}:{provision.id} {text.made_by} {digest(basis_of(law, text, provision))}"
