"""All that is ours about one provision, for an edition, a checklist and the form of a review."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.common.cldr import language_name
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.facts.ship import shown_value
from rorolex.results.illustrations import Threshold, ThresholdSide
from rorolex.results.published_law import ProvisionView, Reference
from rorolex.sources.locating import Link
from rorolex.wording.citations import Line, with_citation
from rorolex.wording.conclusions import part_of, part_text
from rorolex.wording.examples import ship_text
from rorolex.wording.expressions import english_of
from rorolex.wording.sources import LINK_WORDS, quotation_heading
from rorolex.wording.verdicts import verdict_citations, verdict_text


class Annotation(NamedTuple):
    label: str
    texts: list[str]


def _by_law(law: KnowledgeBase, references: list[Reference]) -> str:
    citations: dict[str, list[str]] = {}
    for reference in references:
        citations.setdefault(law.instruments[reference.instrument].record.short_title, []).append(reference.citation)
    return " ".join(f"{title}: {'; '.join(dict.fromkeys(own))}." for title, own in citations.items())


def background(law: KnowledgeBase, view: ProvisionView) -> Iterator[Annotation]:
    events = (f"{event.change} by {event.title}, from {long_date(event.governs_from)}" for event in view.history)
    yield Annotation("History", [capitalised("; ".join(events)) + "."])
    for label, references in (("Transposes", view.transposes), ("Transposed by", view.transposed_by)):
        if references:
            yield Annotation(label, [_by_law(law, references)])


def contested(law: KnowledgeBase, view: ProvisionView) -> Iterator[str]:
    if view.discrepancy:
        yield f"The texts differ. {view.discrepancy}"
    for reading in (law.vocabulary.readings[name] for name in view.readings):
        taken, *others = reading.values.values()
        yield f"{reading.question} The default reading is that {taken}. Another is that {listed(others, 'or that')}."


def wording_label(link: Link) -> str:
    about = [language_name(link.language), link.copy, LINK_WORDS[link.status]]
    return f"{quotation_heading(link)} ({', '.join(filter(None, about))})"


def threshold_texts(law: KnowledgeBase, version: ConsolidatedText, threshold: Threshold) -> list[str]:
    """The ship that both examples share, and then each side with its answer."""
    fact, name = threshold.fact, threshold.fact.name.text
    limit = f"{fact.label}, limit {english_of(version, law.vocabulary).formula(threshold.limit)}."
    if not threshold.sides:
        return [f"{limit} No ship was found for which this limit alone decides."]
    day, ship, readings = threshold.sides[0].example
    shared = ship_text(law.vocabulary, day, {key: value for key, value in ship.facts.items() if key != name}, readings)
    sides = (
        f"{shown_value(fact, side.example.ship.facts[name], law.vocabulary)} → {_answer(version, threshold, side)}"
        for side in threshold.sides
    )
    return [f"{limit} {shared}.", *sides]


def _answer(version: ConsolidatedText, threshold: Threshold, side: ThresholdSide) -> str:
    target, result = threshold.target, side.result
    if side.conclusion:
        return part_text(part_of(side.conclusion, result), result.law.vocabulary)
    if target.name in version.logic.terms:
        return f"The ship {'is' if side.is_met else 'is not'} {version.logic.terms[target.name]}."
    if target.is_verdict:
        return with_citation(Line(verdict_text(result), verdict_citations(result)))
    figure = result.law.vocabulary.figures.get(target.name)
    return f"There is no {in_sentence(figure.label)}." if figure else "That does not arise."
