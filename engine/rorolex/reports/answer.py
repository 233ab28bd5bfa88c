"""The one layout of an answer. The terminal, the browser, Markdown and Word only draw its blocks."""

from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised, counted, in_sentence
from rorolex.reports.documents.blocks import Banner, Block, Paragraph, Points, Prose, Table, lines_in
from rorolex.results.assessment import Assessment
from rorolex.results.outcomes import Status
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.argument import actions, open_points, steps
from rorolex.wording.argument.parts import FUTURE, PAST, Step, tense_of
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.publishing import notices_of
from rorolex.wording.questions import scope_condition
from rorolex.wording.reviews import review_lines


def title(asked: Assessment) -> str:
    return capitalised(" · ".join([*ships.ship_title(asked.ship, asked.law.vocabulary), f"on {ships.day_text(asked)}"]))


def preliminaries(asked: Assessment) -> Iterator[Block]:
    yield from understanding(asked)
    yield from starting_point(asked)


def understanding(asked: Assessment) -> Iterator[Block]:
    """How the question was understood, and anything that is doubtful about it."""
    if understood := asked.ship.understood:
        yield Paragraph("; ".join(understood) + ".", "small")
    for name, value in asked.question.readings.items():
        yield Paragraph(f"Reading chosen: {asked.law.vocabulary.readings[name].values[value]}.")
    yield Points([ListItem(Line(notice.text), "alert") for notice in notices_of(asked)])


def starting_point(asked: Assessment) -> Iterator[Block]:
    if asked.when_in_service:
        yield Paragraph(ships.later_start(asked, asked.when_in_service), "lead")
    if route := asked.in_service.lacking_route:
        text = f"Nothing can be concluded without the {in_sentence(route.label)}. {route.question}"
        yield Points([ListItem(Line(text), "question", wanted=(route.name.text,))])


def verdict(asked: Assessment, *, with_banner: bool = True) -> Iterator[Block]:
    """The conclusion across all the laws or, while that is open, the questions that would settle it."""
    assessment, tense = asked.in_service, tense_of(asked)
    lead, (step,) = assessment.shown[0], steps.conclusion_step(asked)
    has_condition = bool(scope_condition(lead))
    if with_banner:
        label = vd.status_label(lead, later=tense is FUTURE, past=tense is PAST)
        if has_condition:
            label = f"{capitalised(tense.applies)} on one condition"
        yield Banner(vd.title_of(lead), label, lead.status)
    # The banner says all that the opening sentence does, except for a condition.
    yield Prose(step.lines[1:] if with_banner and not has_condition else step.lines, style="lead")
    yield Points(step.points)


def basis(assessment: Assessment) -> Iterator[Block]:
    if given := ships.given_facts(assessment.ship, assessment.law.vocabulary):
        yield Prose([Line("; ".join(given) + ".")], "Given:")
    yield presumed(assessment)


def presumed(assessment: Assessment) -> Block:
    return Points(list(open_points.presumed(assessment)), "Presumed, to confirm:")


def reviews(asked: Assessment, *, briefly: bool = False) -> Iterator[Block]:
    topical: Iterable[Block] = ()
    if asked.question.topic:
        from rorolex.reports import topic

        topical = topic.blocks(asked.in_service)
    lines, heading = list(review_lines(asked, lines_in(topical), briefly=briefly)), "Reviews of the encoding"
    return unnumbered(Step(heading, lines) if briefly else Step(heading, points=list(map(ListItem, lines))))


def numbered(argument: Iterable[Step], start: int = 1) -> Iterator[Block]:
    for number, step in enumerate(argument, start):
        yield from _step(step, f"{number}. {step.heading}.")


def unnumbered(*sections: Step) -> Iterator[Block]:
    return (block for step in sections if any(step.every_line()) for block in _step(step, f"{step.heading}:"))


def _step(step: Step, lead: str) -> Iterator[Block]:
    if step.schedule:
        yield Prose((), lead)
        yield Table(("When", "Who must do what"), (24, 76), step.schedule)
        yield Prose(step.lines)
    else:
        yield Prose(step.lines, lead)
    yield Points(step.points)


def explanation(asked: Assessment, *, briefly: bool = False) -> list[Block]:
    """With `briefly`, the notes on the sources are only counted."""
    assessment, blocks, argument = asked.in_service, list(preliminaries(asked)), steps.argument(asked)
    if briefly and argument and argument[-1].heading == open_points.ON_SOURCES:
        text = f"The memo and --all-laws have {counted(len(argument[-1].points), 'note')} on what is held."
        argument[-1] = Step(open_points.ON_SOURCES, [Line(text)])
    if not assessment.lacking_route:
        blocks += [*verdict(asked), *basis(assessment), *numbered(argument), *reviews(asked)]
    return blocks


def short_answers(asked: Assessment) -> Iterator[list[Block]]:
    """The conclusion and what follows from it. Each further one leaves more to the explanation."""
    assessment, tense = asked.in_service, tense_of(asked)
    if assessment.lacking_route:
        yield list(preliminaries(asked))
        return
    lead = assessment.shown[0]
    notes = [*open_points.notes(assessment, on_sources=False), *open_points.notes(assessment, on_sources=True)]
    reasons = list(steps.facts(lead.reasons, lead, set())) if lead.status.may_reach else []
    meanings = list(dict.fromkeys(point for result in assessment.shown for point in steps.meanings(result, lead)))
    duties = actions.actions(asked)._replace(lines=())
    opening = [*preliminaries(asked), *verdict(asked)]
    if lead.status is Status.GAP:  # Why no provision fits is the answer itself, so it is never left out.
        opening.append(Prose(list(steps.provisions_ruled_out(lead, tense, set()))))
    others = Points([*map(ListItem, steps.laws_repeating_parent(assessment, tense)), *_other_laws(asked)])
    urgent = [*open_points.to_confirm(assessment), *open_points.not_held(assessment)]
    figures, needed = (
        Step("Figures", points=list(map(ListItem, steps.figures(assessment)))),
        list(open_points.needed(assessment)),
    )
    outlook = Step("What would change this", points=list(open_points.outlook(assessment)))

    def closing(notes: list[ListItem]) -> list[Block]:
        caution = Step("Before you rely on this", points=[*urgent, *notes, *needed])
        return [*unnumbered(caution, outlook), presumed(assessment), *reviews(asked, briefly=True)]

    if assessment.question.topic:
        from rorolex.reports import topic

        yield [*opening, others, *topic.blocks(assessment), *closing(notes)]
        return
    why, few_notes = (
        Step("Why", reasons),
        [ListItem(Line(f"The explanation has {counted(len(notes), 'note')}."))] if notes else [],
    )
    yield [*opening, Points(meanings), *unnumbered(why), others, *unnumbered(figures, duties), *closing(notes)]
    yield [*opening, Points(meanings), others, *unnumbered(figures, duties), *closing(notes)]
    yield [*opening, Points(meanings), others, *unnumbered(figures, duties), *closing(few_notes)]
    yield [*opening, others, *unnumbered(figures, duties), *closing(few_notes)]
    yield [
        *opening,
        others,
        *unnumbered(figures, actions.deadlines(asked)),
        Paragraph("The explanation says who must do what."),
        *closing(few_notes),
    ]


def _other_laws(asked: Assessment) -> Iterator[ListItem]:
    """What the conclusion has not said of the later laws: that they do not apply, and where they differ."""
    for result in asked.in_service.shown[1:]:
        name = result.instrument.record.short_title
        if not result.status.may_reach:
            first, *rest = steps.without_verdict(result, tense_of(asked))
            yield ListItem(first._replace(text=f"{name}. {first.text}"))
            yield from (ListItem(line, depth=1) for line in rest)
        yield from (ListItem(line, "differs") for line in steps.departures(result))
