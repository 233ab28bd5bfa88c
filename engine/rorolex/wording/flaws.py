"""The flaws that `verify` finds, as they are published."""

from collections.abc import Iterable
from typing import assert_never

from rorolex.common.formats import iso_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.results.flaws import Flaw
from rorolex.results.published_law import Finding, Verification
from rorolex.wording.citations import cite
from rorolex.wording.conditions import alternatives
from rorolex.wording.expressions import english_of

FLAW_LABELS = {
    "gap": "Gap",
    "conflict": "Conflict",
    "dead_rule": "Rule that never fires",
    "not_held": "Text not held",
    "overlap": "Overlap",
}


def verification_of(flaws: Iterable[Flaw], rules_tried: int, law: KnowledgeBase) -> Verification:
    findings = [finding_of(flaw, law) for flaw in flaws]
    overlaps = [finding for finding in findings if finding.kind == "overlap"]
    return Verification([finding for finding in findings if finding.kind != "overlap"], rules_tried, overlaps)


def finding_of(flaw: Flaw, law: KnowledgeBase) -> Finding:
    english, rules = english_of(flaw.consolidated, law.vocabulary), flaw.rules
    acknowledged = flaw.reading.grounds if flaw.reading else None
    if flaw.acknowledged_by:
        parts = flaw.acknowledged_by.rule.effect.text
        acknowledged = "".join(part if isinstance(part, str) else english.subject(part) for part in parts)
    return Finding(
        kind=flaw.kind,
        instrument=flaw.consolidated.instrument,
        version=flaw.consolidated.version,
        text=_text(flaw, alternatives(flaw.ways, english)),
        acknowledged=acknowledged,
        citations=cite((bound.provision for bound in rules), flaw.consolidated, law),
        on=iso_date(flaw.example.day),
        ship=flaw.example.ship.to_dict(law.vocabulary),
        readings=flaw.example.readings,
        also_in=list(dict.fromkeys(law.instruments[text.instrument].title_of(text) for text in flaw.also_in)),
        topic=rules[0].rule.topic.text if rules and rules[0].rule.topic else None,
    )


def _text(flaw: Flaw, conditions: str) -> str:
    rules = flaw.rules
    match flaw.kind:
        case "gap":
            return f"No provision sets a standard for a ship in scope {conditions}".strip() + "."
        case "not_held":
            return f"The text that would decide is not held {conditions}".strip() + "."
        case "conflict":
            places = " and ".join(f"{bound.provision.citation} ({bound.rule.effect.at})" for bound in rules)
            return f"{places} disagree about {rules[0].rule.effect.target}, and neither is an exception to the other."
        case "overlap" if flaw.reading:
            question = flaw.reading.question
            return f"A ship fits two provisions {conditions}, and only a reading says which prevails. {question}"
        case "overlap":
            return f"{rules[0].provision.citation} and another provision ask different things of the same ship."
        case "dead_rule":
            place = f"{rules[0].rule.effect.at} in {rules[0].provision.citation}"
            return f"The rule at {place} never fires: no ship meets it without an exception prevailing."
    assert_never(flaw.kind)
