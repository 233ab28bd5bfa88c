"""A fleet's results as a workbook that can be sent on."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from rorolex.common.formats import capitalised, counted
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.reports.fleet import overview
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.fill_in_sheet import add_fill_in_sheet, fact_cells
from rorolex.reports.fleet.listing import ROW_STATUS_LABELS, TONES, Listed, origins_text
from rorolex.reports.fleet.places import add_places_sheet
from rorolex.reports.fleet.sheet_writing import Book, Cell, Sheet
from rorolex.results.assessment import Assessment
from rorolex.results.fleet import AssessedRow, RowStatus
from rorolex.sheets.fleet_list import Entry
from rorolex.sheets.tables import FILL_IN_SHEET
from rorolex.wording import verdicts as vd
from rorolex.wording.argument import open_points
from rorolex.wording.citations import cite_in, cited
from rorolex.wording.conclusions import label_of, strictest_text
from rorolex.wording.publishing import notices_of
from rorolex.wording.ships import later_start, presumptions

PROBLEMS_ON_FIRST_SHEET = 8
Block = tuple[str, Sequence[object]]
_WHICH = [("Row", 7), ("Ship", 22), ("Route", 24)]
_SHIPS = [
    ("Ship", 20),
    ("Number", 10),
    ("Flag", 12),
    ("Route", 22),
    ("Row", 6),
    ("Standing", 14),
    ("What binds", 46),
    ("What to do", 40),
]
_REASONS = [
    ("Law", 22),
    ("Outcome", 20),
    ("Why", 62),
    ("Citation", 22),
    ("Figures", 50),
    ("Notes", 80),
    ("Presumed", 60),
]


def fleet_workbook(audit: AuditReport, rows: Iterable[AssessedRow], *, in_memory: bool = False) -> bytes:
    """With `in_memory` no temporary file is made, and a long list takes far more memory."""
    law, book = audit.law, Book(overview.title(audit), in_memory)
    naming = law.vocabulary.facts_of(kinds.TEXT, kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE)
    usual = [name for name, fact in law.vocabulary.facts.items() if fact.is_usual]
    facts = list(dict.fromkeys([fact.name.text for fact in naming] + audit.fleet.facts() + usual + law.main_facts()))
    summary = book.sheet("Summary", [46, *[14] * len(overview.TALLY_LABELS)], gridlines=False)
    summary.worksheet.fit_to_pages(1, 1)
    ships = book.table("Ships", _SHIPS, 1)
    reasons = book.table("Reasons", _WHICH + _REASONS, 2)
    duties = book.table("Duties", [*_WHICH, ("Duty", 80), ("Due", 12), ("Instrument", 24), ("Citation", 26)], 2)
    fill_in = add_fill_in_sheet(book, law, facts, len(audit.fleet))
    for sheet, height in ((reasons, 45), (duties, 30), (fill_in, 30)):
        sheet.fix_row_height(height)
    for row in rows:
        cells = fact_cells(row, law.vocabulary, audit.fleet.routes)
        fill_in.add([cells.get(name, (None, "plain")) for name in facts])
        if row.assessment:
            listed = audit.listing.rows[-1]
            which = [_place(listed), listed.name or listed.number, listed.route]
            for line in _reasons(row.assessment, row.entry):
                reasons.add([*((value, "plain") for value in which), *line])
            for duty in _duties(row.assessment.in_service):
                duties.add_plain(which + duty)
    for ship in audit.listing.ships():
        for listed in ship.rows:
            ships.add(_ship_row(listed))
    add_places_sheet(book, audit.fleet.places, audit.summary.open_places.values())
    _write_blocks(summary, _summary(audit))
    _write_blocks(book.sheet("How it was read", [44, 34, 70]), _how_it_was_read(audit))
    return book.close()


def _place(row: Listed) -> int | str:
    return int(row.place) if row.place.isdigit() else row.place


def _ship_row(row: Listed) -> list[Cell]:
    names = [(value, "plain") for value in (row.name, row.number, row.flag, row.route, _place(row))]
    binds = "\n".join(map(str, row.verdicts))
    return [*names, (ROW_STATUS_LABELS[row.status], TONES[row.status]), (binds, "plain"), (row.to_do, "plain")]


def _reasons(asked: Assessment, entry: Entry) -> Iterator[list[Cell]]:
    """A line for each law that concerns the ship. The first also has what belongs to the ship as a whole."""
    assessment, later = asked.in_service, asked.lies_ahead
    for result in assessment.shown[:1] if assessment.lacking_route else assessment.shown:
        why, label = vd.short_verdict(result), vd.status_label(result, later=later)
        texts = [why.text, cited(why.citations), *(_whole_ship(asked, entry) if result is assessment.shown[0] else ())]
        yield [
            (result.instrument.record.short_title, "plain"),
            (label, result.status),
            *((text, "plain") for text in texts),
        ]


def _whole_ship(asked: Assessment, entry: Entry) -> list[str]:
    """Its figures, notes and presumptions."""
    assessment = asked.in_service
    figures = [
        f"{strictest_text(strictest)} ({strictest.result.instrument.nickname}, "
        f"{cited(cite_in(strictest.result, strictest.figure.provisions))})"
        for strictest in assessment.figures
    ]
    notes = [later_start(asked, assessment) if asked.when_in_service else "", origins_text(entry, asked.law.vocabulary)]
    notes += [*open_points.not_held_texts(assessment), *(notice.text for notice in notices_of(asked))]
    notes += [text for text, *_ in open_points.messages(assessment.shown)]
    return ["\n".join(figures), " ".join(filter(None, notes)), capitalised("; ".join(presumptions(assessment)))]


def _duties(assessment: Assessment) -> Iterator[list[object]]:
    seen = set()
    for result in assessment.results:
        for duty in result.settled(TargetKind.DUTY):
            if duty.substance not in seen:
                seen.add(duty.substance)
                due, citations = (
                    date.fromordinal(duty.day) if duty.day else None,
                    cited(cite_in(result, duty.provisions)),
                )
                yield [label_of(duty, result) + ".", due, result.instrument.record.short_title, citations]


def _write_blocks(sheet: Sheet, blocks: Iterable[Block]) -> None:
    for style, values in blocks:
        if style == "section":
            sheet.add([])
        if style == "paragraph":
            sheet.add_paragraph(str(values[0]), len(overview.TALLY_LABELS) + 1)
        else:
            sheet.add_plain(values, style)


def _summary(audit: AuditReport) -> Iterator[Block]:
    yield "title", ["Stability rules for ro-ro passenger ships"]
    if obstacle := overview.obstacle(audit):
        yield "paragraph", [obstacle]
    yield "line", [overview.title(audit)]
    if doubts := overview.doubts(audit):
        yield "section", [doubts.title]
        yield from (("paragraph", [line]) for line in doubts.lines)
    yield "section", ["Where the ships stand"]
    yield "heading", ["The sheet 'Ships' lists them in this order", "Ships", "Rows"]
    yield from (
        (TONES[status], [ROW_STATUS_LABELS[status], ships, rows])
        for status, ships, rows in overview.row_statuses(audit)
    )
    if problems := [row for row in audit.listing.rows if row.status == RowStatus.PROBLEM]:
        yield "section", [f"Needing attention: {counted(len(problems), 'row')}"]
        for row in problems[:PROBLEMS_ON_FIRST_SHEET]:
            yield "paragraph", [f"Row {row.place}, {row.title}: {row.to_do}"]
    if audit.summary.needed_by and not obstacle:
        yield "section", ["What would settle more"]
        yield from (("paragraph", [f"{offer.statement}: {offer.effect}."]) for offer in overview.suggestions(audit))
        yield (
            "line",
            [f"Fill in the yellow cells of the sheet '{FILL_IN_SHEET}', and run this workbook through rorolex again."],
        )
    yield "section", ["Rows under each law"]
    yield "heading", ["Law", *overview.TALLY_LABELS.values()]
    for tally in overview.tallies(audit):
        yield "plain", [tally.title, *(tally.counts.get(key, 0) for key in overview.TALLY_LABELS)]
    yield "section", ["Limits"]
    yield from (("paragraph", [limit]) for limit in overview.limits(audit))


def _how_it_was_read(audit: AuditReport) -> Iterator[Block]:
    yield "title", [f"How {audit.fleet.name} was read"]
    for sheet in audit.fleet.sheets:
        yield "section", [overview.sheet_title(sheet)]
        yield "heading", ["Heading", "Taken as", "Remarks"]
        for column in (column for column in sheet.columns if column.heading):
            yield "plain", [column.heading, overview.meaning_text(column, audit), " ".join(column.notes)]
    notes = [*overview.reading_notes(audit), *overview.warnings(audit)]
    for title, lines in (("Notes", notes), ("Places", sorted(audit.summary.understood))):
        if lines:
            yield "section", [title]
            yield from (("line", [line]) for line in lines)
