"""The page of a memo that is signed. It has to stand alone."""

from collections.abc import Iterator
from datetime import date

from rorolex.common.formats import capitalised, in_sentence, long_date
from rorolex.language.statements import TargetKind
from rorolex.reports.actions import actions
from rorolex.reports.brief import Brief, merged
from rorolex.reports.documents.blocks import Block, Bullets, Fields, Heading, Paragraph, Table
from rorolex.reports.memo.basis import deciding_provisions, readings_of, text_name
from rorolex.results.result import Result
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import Line, cited, with_citation
from rorolex.wording.reasons import premise_text
from rorolex.wording.verdicts import main_reasons, short_verdict


def first_page(brief: Brief) -> Iterator[Block]:
    subject = capitalised(" · ".join(ships.ship_title(brief.assessment.ship, brief.law.vocabulary)))
    yield Fields(
        [[("To", ""), ("Reference", "")], [("From", ""), ("Date", long_date(date.today()))], [("Subject", subject)]]
    )
    yield Heading("Conclusion")
    yield from _conclusion(brief)
    if rows := [(it.who, it.what, it.when, it.source) for it in actions(brief)]:
        yield Heading("Who must do what")
        yield Table(("Who", "What", "When", "Provision"), (19, 41, 20, 20), rows)
    yield Heading("Limits of this memo")
    yield Bullets(list(_limits(brief)))
    yield Fields([[("Name", ""), ("Position", "")], [("Signature", ""), ("Date", "")]])


def _conclusion(brief: Brief) -> Iterator[Block]:
    if route := brief.lacking_route():
        yield Paragraph(f"Nothing can be concluded without the {in_sentence(route.label)}. {route.question}", "lead")
        return
    yield Paragraph(brief.later_start())
    leading, *others = brief.shown
    opening = f"On {long_date(brief.assessment.day)}, {vd.status_clause(leading, later=brief.lies_ahead)}."
    yield Paragraph(opening if leading.status.is_open else f"{opening} {with_citation(short_verdict(leading))}", "lead")
    if leading.status.may_reach and (
        steps := [premise_text(step, leading) for step in main_reasons(leading) if step.met]
    ):
        yield Paragraph(f"The grounds: {'; '.join(steps)}.")
    yield from _question(brief, leading)
    if options := brief.options(leading):
        widths = [100 // len(options)] * len(options)
        cells = ["\n".join([option.meaning, *option.consequences]) for option in options]
        yield Table([option.label for option in options], widths, [cells])
    else:
        yield Paragraph(" ".join(brief.meanings(leading)))
    named = (result for result in others if result.status.may_reach or result.instrument.record.jurisdiction)
    yield Bullets([*(_other_instrument(brief, result) for result in named), *brief.not_held()])
    for part, _, sources in merged({result: result.conclusions for result in brief.shown}, TargetKind.FINDING):
        yield Paragraph(f"Finding: {part.text} ({sources[0].instrument.nickname}, {cited(part.citations)})", "lead")


def _question(brief: Brief, result: Result) -> Iterator[Block]:
    if question := brief.question(result):
        where = f" This is usually found in {question.found_in}." if question.found_in else ""
        yield Paragraph(f"To be established: {question.text}{where}")
        yield Bullets([with_citation(Line(f"{it.label}: {it.text}", it.citations)) for it in question.replies])
    elif result.status.is_open:
        yield Paragraph(with_citation(short_verdict(result)))


def _other_instrument(brief: Brief, result: Result) -> str:
    lines = [brief.repetition(result) or short_verdict(result), *brief.departures(result)]
    said = [f"{vd.title_of(result)}: {in_sentence(brief.label(result))}.", *map(with_citation, lines)]
    return " ".join([*said, *brief.meanings(result)])


def _limits(brief: Brief) -> Iterator[str]:
    assessment = brief.assessment
    yield from (caution.text for caution in assessment.cautions)
    if presumed := ships.presumptions(assessment, all_used=False):
        yield f"Presumed, and to be confirmed before signing: {'; '.join(presumed)}."
    read = [
        f"{reading.provisions} was read from {text_name(reading.text)}."
        for result in brief.shown[:1]
        for reading in readings_of(result, deciding_provisions(result))
    ]
    yield " ".join(["This page summarises the law and does not quote it.", *read, "The annex lists the other sources."])
    yield ships.stamp_text(brief.law, assessment.day)
