"""The figures, requirements and duties of a further topic, for each law apart, since their methods differ."""

from collections.abc import Iterator, Sequence

from rorolex.common.formats import capitalised
from rorolex.language.statements import TargetKind
from rorolex.reports.documents.blocks import Block, Heading, Paragraph, Points, Table
from rorolex.results import published
from rorolex.results.assessment import Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Result
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.parts import sentence
from rorolex.wording.checks import measured
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.conclusions import CHECK_LABELS, part_of, part_text
from rorolex.wording.questions import question_text

_SECTIONS = {
    TargetKind.VALUE: "Figures",
    TargetKind.CHECK: "Requirements",
    TargetKind.DUTY: "Duties and discretions",
    TargetKind.NOTICE: "Notes",
    TargetKind.WARNING: "Warnings",
}


def blocks(assessment: Assessment) -> Iterator[Block]:
    topic, vocabulary = assessment.question.topic, assessment.law.vocabulary
    if not topic:
        return
    label, by_law = vocabulary.topics[topic].label, _own_conclusions(assessment)
    for result, conclusions in by_law.items():
        yield Heading(f"{label}: {vd.title_of(result)}{'' if result.status.in_scope else ', if it applies'}")
        for kind, title in _SECTIONS.items():
            if found := [conclusion for conclusion in conclusions if conclusion.target.kind is kind]:
                yield Heading(title, 2)
                yield _checks(found, result) if kind is TargetKind.CHECK else _points(found, result, assessment)
    if not by_law:
        yield Heading(label)
        yield Paragraph("No law that reaches this ship has anything under this topic.")
    if assessment.outlook and assessment.outlook.needs:
        yield Heading("To find out", 2)
        questions = []
        for need in assessment.outlook.needs:
            wanted = need.fact.name.text, *need.stand_ins
            questions.append(ListItem(Line(question_text(need, vocabulary)), "question", wanted=wanted))
        yield Points(questions)


def _own_conclusions(assessment: Assessment) -> dict[Result, list[Conclusion]]:
    """What each law has under the topic, apart from what it takes over from another that is shown."""
    reaching, found = [result for result in assessment.shown if result.status.may_reach], {}
    for result in reaching:
        lenders = [other for other in reaching if other.instrument.id in result.instrument.incorporates]
        if result.parent and result.repeats_parent:
            lenders.append(result.parent)
        said = {taken.substance for lender in lenders for taken in lender.topical if taken.consequence is not None}
        if own := [new for new in result.topical if new.consequence is not None and new.substance not in said]:
            found[result] = own
    return found


def _points(conclusions: Sequence[Conclusion], result: Result, assessment: Assessment) -> Points:
    items = []
    for found in conclusions:
        text = part_text(part_of(found, result), result.law.vocabulary, assessment.day)
        items.append(ListItem(sentence(text, result, found.provisions)))
    return Points(items)


def _checks(checks: Sequence[Conclusion], result: Result) -> Table:
    rows = []
    for check in checks:
        part = part_of(check, result)
        assert isinstance(part, published.Check)
        requirement = sentence(part.text, result, check.provisions)
        rows.append((requirement, *measured(check, result), capitalised(CHECK_LABELS[part.result])))
    return Table(("Requirement", "Limit", "Your value", "Result"), (40, 33, 17, 10), rows)
