"""A user's own change to a ship, as the answers before and after it and what lies between them."""

from collections.abc import Hashable, Iterator

from rorolex.common.formats import in_sentence, listed
from rorolex.results.assessment import Assessment, OwnChange
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.wording import ships
from rorolex.wording.argument import open_points, steps
from rorolex.wording.argument.actions import tasks_of
from rorolex.wording.argument.parts import Step, deciding_provisions, sentence
from rorolex.wording.citations import Line, ListItem


def change_text(change: OwnChange) -> str:
    vocabulary, parts = change.before.law.vocabulary, []
    for name in change.facts:
        fact, sides = vocabulary.facts[name], (change.before.ship, change.after.ship)
        old, new = (ships.value_text(fact, ship, vocabulary) if name in ship.facts else "not given" for ship in sides)
        parts.append(f"{in_sentence(fact.label)} from {old} to {new}")
    return f"Change of {listed(parts)}"


def own_change_steps(change: OwnChange) -> list[Step]:
    before, after = change.before, change.after
    found = [
        *(step._replace(heading="Before") for step in steps.conclusion_step(before)),
        *(step._replace(heading="After") for step in steps.conclusion_step(after)),
        Step("What must be done anew", points=list(_passed_on(before, after))),
        Step("What starts", points=list(_only_in(after, before))),
        Step("What ends", points=list(_only_in(before, after))),
    ]
    if not (change.changes or any(step.points for step in found[-3:])):
        found.append(Step("What differs", [Line("Nothing: the same laws bind the ship in the same way.")]))
    warnings = [*open_points.to_confirm(after.in_service), *open_points.not_held(after.in_service)]
    warnings += [ListItem(Line(warning), "alert") for warning in after.ship.warnings]
    found.append(Step("Before you rely on this", points=warnings))
    return [step for step in found if any(step.every_line())]


def _passed_on(before: Assessment, after: Assessment) -> Iterator[ListItem]:
    """A task that passes to another bearer is not done by what the old one did."""
    old = tasks_of(before)
    for key, (_, who, rest, *_) in tasks_of(after).items():
        if key in old and old[key].who != who:
            text = f"In place of {_in_sentence(old[key].who)}, {_in_sentence(who)} {rest.text}"
            yield ListItem(rest._replace(text=text))


def _in_sentence(bearer: str) -> str:
    """The name of a body keeps its capital."""
    return in_sentence(bearer) if bearer.startswith(("The ", "Each ")) else bearer


def _hold(result: Result) -> Hashable:
    """How a law bears on the ship, whatever its standard."""
    return result.instrument, result.status.in_scope, result.status is Status.RECOMMENDED


def _only_in(side: Assessment, other: Assessment) -> Iterator[ListItem]:
    """The laws, figures and tasks that one side has and the other lacks."""
    own, others = side.in_service, other.in_service
    binding = {_hold(result) for result in others.results}
    for result in own.shown:
        if result.status.may_reach and _hold(result) not in binding:
            role = "recommendation" if result.status is Status.RECOMMENDED else "application"
            doubt = ", if it applies" if result.status is Status.SCOPE_OPEN else ""
            text = f"The {role} of {result.instrument.name_in_sentence}{doubt}."
            yield ListItem(sentence(text, result, deciding_provisions(result)))
    kept = {strictest.figure.substance for strictest in others.figures}
    for strictest, line in zip(own.figures, steps.figures(own), strict=True):
        if strictest.figure.substance not in kept:
            yield ListItem(line)
    remaining = tasks_of(other)
    for key, (_, who, rest, *_) in tasks_of(side).items():
        if key not in remaining:
            yield ListItem(rest._replace(text=f"{who} {rest.text}"))
