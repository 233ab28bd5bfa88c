"""Checks that every figure and date in a rule occurs in the passage that the rule cites."""

from collections.abc import Iterator
from datetime import date

from rorolex.common.fraction import parse_fraction
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.registers import Wording
from rorolex.language import kinds
from rorolex.language.diagnostics import Diagnostics
from rorolex.language.expressions import Literal
from rorolex.sources.figures import amounts_in, days_in
from rorolex.sources.languages import language_of
from rorolex.sources.locating import Link


def occurs(literal: Literal, passage: str, language: str) -> bool:
    """Whether the passage has the figure in any usual spelling. A figure with another unit does not count."""
    if literal.kind == kinds.DATE:
        return date.fromordinal(int(literal.value)) in days_in(passage, language_of(language))
    wanted = abs(parse_fraction(literal.digits))
    units = (unit for value, unit in amounts_in(passage, language_of(language)) if value == wanted)
    return any(not unit or not literal.unit or unit == literal.unit for unit in units)


def check_figures(law: KnowledgeBase, links: dict[Wording, Link], diagnostics: Diagnostics) -> tuple[int, int]:
    """The number of figures that were checked, and of those whose passage is not attached."""
    checked = unchecked = 0
    followers = set()
    for instrument, provision, consolidated_texts in law.wordings():
        if provision.followed:
            if provision.texts in followers:
                continue  # The figures of a derived wording come from the amended parent act, not from the passage.
            followers.add(provision.texts)
        # A point to confirm that a follower takes over is our remark on the parent act, and is not in its own passage.
        rules = (rule for rule in provision.rules if not (provision.followed and rule.effect.to_confirm))
        nodes = (node for rule in rules for part in rule.expressions() for node in part.walk())
        literals = dict.fromkeys(node for node in nodes if isinstance(node, Literal))
        if not literals or provision.treatment == "not_held" or _is_incorporated(instrument, provision):
            continue
        passages = list(_passages(law, links, consolidated_texts[-1], provision))
        if not passages:
            unchecked += len(literals)
            continue
        witnesses = [witness for text in provision.texts for witness in text.witnesses]
        vouched = {(figure.value, figure.kind) for witness in witnesses for figure in witness.figures}
        for literal in literals:
            is_vouched = (literal.value, literal.kind) in vouched
            found = is_vouched or any(occurs(literal, link.wording, link.language) for link in passages)
            # A figure may stand in a formula or a table that the copy does not give as text.
            if not found and any(link.has_gaps for link in passages):
                unchecked += 1
                continue
            checked += 1
            if not found:
                figure = kinds.with_unit(literal.digits, literal.unit)
                cause = f"{figure} does not occur in {provision.citation} of {instrument.record.short_title}."
                advice = f'Correct it, or write: witness for {literal.digits} {literal.unit} "…".'
                diagnostics.add(literal.at, f"{cause} {advice}".replace("  ", " "))
    return checked, unchecked


def _is_incorporated(instrument: Instrument, provision: Provision) -> bool:
    """An incorporated rule is checked in the instrument that it comes from, so it is not checked again."""
    return provision.borrowed and any(model.text in instrument.incorporates for model, _ in provision.transposes)


def _passages(
    law: KnowledgeBase, links: dict[Wording, Link], consolidated: ConsolidatedText, provision: Provision
) -> Iterator[Link]:
    """Yields the link of a provision, and of every provision that is encoded in it."""
    own = links.get(provision.wording)
    if own is None or not own.wording:
        return
    yield own
    for part in consolidated.provisions.values():
        if any(word.text == provision.id for word in part.encoded_in) and part.wording in links:
            yield links[part.wording]
