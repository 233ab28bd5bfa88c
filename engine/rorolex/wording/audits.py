"""Flaws in one law, as they are published."""

from typing import assert_never

from rorolex.audit import model as au
from rorolex.audit.verification import Flaw
from rorolex.common.formats import iso_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.wording.citations import cite
from rorolex.wording.conditions import alternatives
from rorolex.wording.expressions import english_of


def finding_of(flaw: Flaw, law: KnowledgeBase) -> au.Finding:
    kind, consolidated, rules, (day, ship, readings), ways, owned, also_in, reading = flaw
    match kind:
        case "gap":
            conditions = alternatives(ways, english_of(consolidated, law.vocabulary))
            text = " ".join(filter(None, ["No provision sets a standard for a ship in scope", conditions])) + "."
        case "not_held":
            conditions = alternatives(ways, english_of(consolidated, law.vocabulary))
            text = " ".join(filter(None, ["The text that would decide is not held", conditions])) + "."
        case "conflict":
            places = " and ".join(f"{bound.provision.citation} ({bound.rule.effect.at})" for bound in rules)
            text = f"{places} disagree about {rules[0].rule.effect.target}, and neither is an exception to the other."
        case "overlap" if reading:
            conditions = alternatives(ways, english_of(consolidated, law.vocabulary))
            text = (
                f"A ship fits two provisions {conditions}, and only a reading says which prevails. {reading.question}"
            )
        case "overlap":
            text = f"{rules[0].provision.citation} and another provision ask different things of the same ship."
        case "dead_rule":
            place = f"{rules[0].rule.effect.at} in {rules[0].provision.citation}"
            text = f"The rule at {place} never fires: no ship meets it without an exception prevailing."
        case _:
            assert_never(kind)
    acknowledged = reading.grounds if reading else None
    if owned:
        english = english_of(consolidated, law.vocabulary)
        acknowledged = "".join(one if isinstance(one, str) else english.subject(one) for one in owned.rule.effect.text)
    citations, example = cite((bound.provision for bound in rules), consolidated, law), ship.to_dict(law.vocabulary)
    finding = au.Finding(
        kind,
        consolidated.instrument,
        consolidated.version,
        text,
        acknowledged,
        citations,
        iso_date(day),
        example,
        readings,
    )
    finding.also_in = list(dict.fromkeys(law.instruments[one.instrument].title_of(one) for one in also_in))
    finding.topic = rules[0].rule.topic.text if rules and rules[0].rule.topic else None
    return finding
