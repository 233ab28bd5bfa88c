"""Who must do what for a ship, and by when."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.common.formats import listed, long_date
from rorolex.language.statements import TargetKind
from rorolex.reports.brief import Brief, merged
from rorolex.results import published
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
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
    for result in brief.shown:
        if result.requirement and result.status is not Status.RECOMMENDED and not brief.repeated(result):
            yield from _meeting_the_standard(result, undated)
        duties[result] = [*result.settled(TargetKind.DUTY), *result.related_duties]
    said = set()
    for duty, conclusion, sources in merged(duties, TargetKind.DUTY):
        assert isinstance(duty, published.Duty) and conclusion
        result, when = sources[0], _due(duty, brief) or undated
        # A national duty that only passes on its model's is the same task, however it is worded.
        if (task := (duty.id, duty.who, duty.force, when)) not in said:
            said.add(task)
            what = f"{duty.force} {filled(conclusion.effect.text, result, conclusion.quoted)}"
            if options := conclusion.only_under:
                what += f", under {listed((brief.law.vocabulary.standards[name].label for name in options), 'or')}"
            yield Action(duty.who, what, when, f"{result.instrument.nickname}, {cited(duty.citations)}")


def _meeting_the_standard(result: Result, undated: str) -> Iterator[Action]:
    assert result.requirement
    names = [result.standard] if result.standard else result.requirement.options
    if not names:
        return
    labels = listed((result.law.vocabulary.standards[name].label for name in names), "or")
    when = " ".join(vd.phase_in(result)) or undated
    source = f"{result.instrument.nickname}, {cited(vd.verdict_citations(result))}"
    if len(names) > 1:
        yield Action("The company", f"shall choose {labels}, which the ship must then meet", when, source)
    else:
        yield Action("The ship", f"shall meet {labels}", when, source)


def _due(duty: published.Duty, brief: Brief) -> str:
    if duty.due:
        passed = duty.due < brief.assessment.day.isoformat()
        return f"By {long_date(duty.due)}" + (", which has passed" if passed else "")
    return f"Counted from {vd.fact_labels(duty.needs, brief.law.vocabulary)}" if duty.needs else ""
