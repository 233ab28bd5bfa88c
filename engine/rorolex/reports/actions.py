"""Who must do what for a ship, and by when."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination, determine
from rorolex.common.formats import listed, long_date
from rorolex.language.statements import TargetKind
from rorolex.reports.brief import Brief, merged
from rorolex.results import published
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import cited
from rorolex.wording.reasons import filled


class Action(NamedTuple):
    who: str
    what: str
    when: str
    source: str


def actions(brief: Brief) -> Iterator[Action]:
    undated = "Before the ship sails" if brief.lies_ahead else "Now, and while the ship sails"
    duties = {}
    for one in brief.shown:
        if one.requirement and not one.is_advice and not brief.repeated(one):
            yield from _meeting_the_standard(one, undated)
        duties[one] = one.settled(TargetKind.DUTY)
        duties.update(_related_duties(one))
    said = set()
    for duty, conclusion, sources in merged(duties, TargetKind.DUTY):
        assert isinstance(duty, published.Duty) and conclusion
        one, when = sources[0], _due(duty, brief) or undated
        # A national duty that only passes on its model's is the same task, however it is worded.
        if (task := (duty.id, duty.who, duty.force, when)) not in said:
            said.add(task)
            what = f"{duty.force} {filled(conclusion.draft.effect.text, one, conclusion.draft.quoted)}"
            if options := one.options_with(conclusion.target):
                what += f", under {listed((brief.law.vocabulary.standards[name].label for name in options), 'or')}"
            yield Action(duty.who, what, when, f"{one.instrument.nickname}, {cited(duty.citations)}")


def _meeting_the_standard(one: Determination, undated: str) -> Iterator[Action]:
    assert one.requirement
    names = [one.standard] if one.standard else one.requirement.options
    if not names:
        return
    labels = listed((one.law.vocabulary.standards[name].label for name in names), "or")
    when = " ".join(vd.phase_in(one)) or undated
    source = f"{one.instrument.nickname}, {cited(vd.verdict_citations(one))}"
    if len(names) > 1:
        yield Action("The company", f"shall choose {labels}, which the ship must then meet", when, source)
    else:
        yield Action("The ship", f"shall meet {labels}", when, source)


def _related_duties(one: Determination) -> Iterator[tuple[Determination, list[Conclusion]]]:
    """A provision that asks for a document may say under a topic who issues it. The reader needs both."""
    provisions = {source for duty in one.settled(TargetKind.DUTY) for source in duty.draft.provisions}
    topics = sorted({rule.topic.text for source in provisions for rule in source.rules if rule.topic})
    for topic in topics:
        topical = determine(one.law, one.instrument, one.ship, one.world, topic)
        yield topical, [it for it in topical.topical if provisions.intersection(it.draft.provisions)]


def _due(duty: published.Duty, brief: Brief) -> str:
    if duty.due:
        passed = duty.due < brief.assessment.day.isoformat()
        return f"By {long_date(duty.due)}" + (", which has passed" if passed else "")
    return f"Counted from {vd.fact_labels(duty.needs, brief.law.vocabulary)}" if duty.needs else ""
