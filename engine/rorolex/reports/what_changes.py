"""A ship's life, the changes that would alter its answer, and a change of the user's own, as documents."""

from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised, long_date
from rorolex.reports.answer import unnumbered
from rorolex.reports.documents.blocks import Block, Document, Heading, Paragraph, Points
from rorolex.results.assessment import OwnChange, Question
from rorolex.results.changes import Alternative, Stage, joined
from rorolex.wording.changes import alternative_text, cause_texts, change_lines, stage_lines
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.own_change import change_text, own_change_steps
from rorolex.wording.ships import not_held_texts, ship_title, stamp_text


def _document(question: Question, subject: str, blocks: Iterable[Block]) -> Document:
    title = capitalised(" · ".join([*ship_title(question.ship, question.law.vocabulary), subject]))
    return Document(title, [*blocks, Paragraph(stamp_text(question.law), "small")])


def stage_blocks(question: Question, stages: list[Stage]) -> Iterator[Block]:
    for stage in joined(stages):
        first, causes = long_date(stage.first), capitalised("; ".join(cause_texts(stage)))
        if stage.last is None:
            yield Heading(f"From {first}")
        else:
            yield Heading(f"On {first}" if stage.last == stage.first else f"{first} to {long_date(stage.last)}")
        yield Paragraph(f"{'Start' if stage.opens else 'Cause'}: {causes}.", "small")
        lines = stage_lines(stage) or [Line("None of the law that is held reaches the ship.")]
        alerts = (ListItem(Line(text), "alert") for text in not_held_texts(stage.not_held))
        yield Points([*map(ListItem, lines), *alerts])
    note = "The flag, route and capacity are taken to be the same throughout."
    note += " Each period holds only for the time that the ship was in service."
    if question.on:
        note += f" It is presumed in service by {long_date(question.on)}, as in the answer for that day."
    yield Paragraph(note, "small")


def timeline_document(question: Question, stages: list[Stage]) -> Document:
    return _document(question, "timeline", stage_blocks(question, stages))


def alternative_blocks(alternatives: list[Alternative]) -> Iterator[Block]:
    for alternative in alternatives:
        yield Heading(f"If {alternative_text(alternative)}")
        yield Points(list(map(ListItem, change_lines(alternative.changes))))
    if not alternatives:
        yield Paragraph("No small change to a single fact alters the outcome.")


def what_if_document(question: Question, alternatives: list[Alternative]) -> Document:
    hint = Paragraph("For a change of your own, such as another route, add --change FACT=VALUE.", "small")
    return _document(question, f"on {long_date(question.day()[0])}", [*alternative_blocks(alternatives), hint])


def own_change_blocks(change: OwnChange) -> list[Block]:
    return [Paragraph(change_text(change) + ".", "lead"), *unnumbered(*own_change_steps(change))]


def own_change_document(change: OwnChange) -> Document:
    return _document(change.before.question, f"on {long_date(change.before.day)}", own_change_blocks(change))
