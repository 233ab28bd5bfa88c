"""An answer for a terminal. The short one fits a screen."""

from rorolex.reports import answer, topic
from rorolex.reports.documents.blocks import Block, Document, Paragraph
from rorolex.reports.documents.terminal import terminal_text
from rorolex.results.assessment import Assessment
from rorolex.wording.ships import stamp_text

SCREENFUL, LONGEST_EXPLANATION = 40, 80  # lines


def answer_text(assessment: Assessment, *, explain: bool = False) -> str:
    def text_of(blocks: list[Block], more: str = "") -> str:
        stamp = Paragraph(stamp_text(assessment.law, assessment.in_service.day) + more, "small")
        return terminal_text(Document(answer.title(assessment), [*blocks, stamp]))

    if explain:
        blocks = [*answer.explanation(assessment), *topic.blocks(assessment.in_service)]
        if assessment.all_results:
            from rorolex.reports import quotations, record

            quoted = quotations.quotations(assessment.law, quotations.cited_in(blocks), scans=True)
            blocks += [*quoted, *record.blocks(assessment.in_service)]
        text = text_of(blocks)
        if text.count("\n") >= LONGEST_EXPLANATION and not (assessment.all_results or assessment.question.topic):
            return text_of(answer.explanation(assessment, briefly=True))
        return text
    for blocks in answer.short_answers(assessment):
        text = text_of(blocks, " More: --explain.")
        if text.count("\n") < SCREENFUL:
            break
    return text
