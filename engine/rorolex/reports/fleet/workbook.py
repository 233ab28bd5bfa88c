"""A fleet's results as a workbook that can be sent on."""

from collections.abc import Iterable, Iterator, Sequence

from rorolex.common.formats import capitalised, counted
from rorolex.reports.fleet import overview
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.listing import ROW_STATUS_LABELS, TONES, Listed, ListedShip, origins_text
from rorolex.reports.fleet.own_sheets import add_own_sheets
from rorolex.reports.fleet.places import add_places_sheet
from rorolex.reports.fleet.register_sheets import RegisterSheets
from rorolex.reports.fleet.sheet_writing import Book, Cell, Sheet
from rorolex.results.assessment import Assessment
from rorolex.results.fleet import AssessedRow, RowStatus
from rorolex.sheets.entries import Entry
from rorolex.sheets.register import checksum
from rorolex.sheets.tables import DUTIES_SHEET, FILL_IN_SHEET, SHIPS_SHEET, WHOLE_LIST_SHEET
from rorolex.wording import verdicts as vd
from rorolex.wording.argument import open_points
from rorolex.wording.citations import cite_in, cited
from rorolex.wording.conclusions import strictest_text
from rorolex.wording.publishing import notices_of
from rorolex.wording.ships import later_start, presumptions

ON_FIRST_SHEET = 8
MOST_ROWS_FITTED = 500
Block = tuple[str, Sequence[object]]
_HOW_TO_KEEP = (
    f"On the sheet '{FILL_IN_SHEET}', fill in the yellow cells, enter what is new, and change or confirm the pink "
    f"ones. On '{DUTIES_SHEET}', give the day on which each was done. On '{WHOLE_LIST_SHEET}', set the day of the next "
    "audit. Then give this workbook to rorolex again, and keep the one that comes back."
)
_WHAT_IS_KEPT = (
    f"Your own columns on '{FILL_IN_SHEET}' and your own sheets keep their values. Colours and fonts are not kept. "
    "The sheets of results are written afresh each time."
)
_WHAT_IS_PRINTED = (
    f"The sheets 'Reasons' and '{WHOLE_LIST_SHEET}' are left out of a print. To print from one, select the cells and "
    "print the selection."
)
_ALLOWED_WHEN_LOCKED = {"autofilter": True, "format_columns": True, "format_rows": True}
_WHICH = [("Row", 7), ("Ship", 22), ("Route", 24)]
_SHIPS = [
    ("Ship", 20),
    ("Number", 10),
    ("Flag", 12),
    ("Route", 22),
    ("Row", 6),
    ("Standing", 14),
    ("What binds", 76),
    ("What to do", 50),
]
_REASONS = [
    ("Law", 22),
    ("Outcome", 20),
    ("Why", 72),
    ("Citation", 44),
    ("Figures", 50),
    ("Notes", 80),
    ("Presumed", 60),
]
_REASONS_FITTED = 7
_CHANGES = [("Ship", 28), ("Standing", 18), ("What happened", 50), ("Before", 50), ("Now", 50)]


def fleet_workbook(audit: AuditReport, rows: Iterable[AssessedRow], *, in_memory: bool = False) -> bytes:
    """With `in_memory` no temporary file is made, and a long list takes far more memory."""
    book = Book(overview.title(audit), in_memory)
    summary = book.sheet("Summary", [38, *[14] * len(overview.TALLY_LABELS)], gridlines=False)
    summary.worksheet.set_portrait()
    changes = book.table("Changes", _CHANGES, 1) if audit.fleet.register.last else None
    ships = book.table(SHIPS_SHEET, _SHIPS, 1)
    register = RegisterSheets(book, audit)
    reasons = book.table("Reasons", _WHICH + _REASONS, 2)
    reasons.fit_rows_to(_REASONS_FITTED)
    reasons.printed_columns = 0
    if len(audit.fleet) > MOST_ROWS_FITTED:
        for sheet, height in ((reasons, 45), (register.duties, 30), (register.facts, 30)):
            sheet.fix_row_height(height)
    for row in rows:
        listed = audit.listing.rows[-1]
        register.add(row, listed)
        if row.assessment:
            which: list[Cell] = [
                (value, "plain") for value in (_place(listed), listed.name or listed.number, listed.route)
            ]
            for line in _reasons(row.assessment, row.entry):
                reasons.add([*which, *line])
    ships_checksum = 0
    for ship in audit.listing.ships():
        for listed in ship.rows:
            ships.add(cells := _ship_row(ship, listed))
            ships_checksum += checksum(value for value, _ in cells)
    if changes:
        for change in overview.changes(audit):
            texts = ("\n".join(filter(None, part)) for part in ((change.why, *change.news), change.before, change.now))
            changes.add_plain([change.title, capitalised(change.standing), *texts])
    register.finish(ships_checksum, add_places_sheet(book, audit.fleet.places, audit.summary.open_places.values()))
    _write_blocks(summary, _summary(audit, register.letters))
    _write_blocks(how := book.sheet("How it was read", [44, 34, 70], gridlines=False), _how_it_was_read(audit))
    # Nothing on these sheets is read back, so a note that was typed there would be lost without a word.
    for sheet in filter(None, (summary, changes, reasons, how)):
        sheet.worksheet.protect("", _ALLOWED_WHEN_LOCKED)
    add_own_sheets(book, audit.fleet.own_work)
    return book.close()


def _place(row: Listed) -> int | str:
    return int(row.place) if row.place.isdigit() else row.place


def _ship_row(ship: ListedShip, row: Listed) -> list[Cell]:
    names = [(value, "plain") for value in (row.name, row.number, row.flag, row.route, _place(row))]
    binds, to_do = "\n".join(map(str, row.verdicts)), row.to_do
    if row.status != ship.status:
        worst = ship.rows[0].route or f"row {ship.rows[0].place}"
        to_do = f"See {worst}. This row alone: {ROW_STATUS_LABELS[row.status].lower()}. {to_do}"
    return [*names, (ROW_STATUS_LABELS[ship.status], TONES[ship.status]), (binds, "plain"), (to_do, "plain")]


def _reasons(asked: Assessment, entry: Entry) -> Iterator[list[Cell]]:
    """A line for each law that has something of its own to say. The first also has what belongs to the whole ship."""
    assessment, later = asked.in_service, asked.lies_ahead
    shown = assessment.shown[:1] if assessment.lacking_route else assessment.shown
    originals = {result.instrument.id for result in shown if not result.parent}
    repeating = [
        result
        for result in shown
        if result.parent
        and result.parent.instrument.id in originals
        and result.repeats_parent
        and result.standards == result.parent.standards
    ]
    for result in (result for result in shown if result not in repeating):
        why, label = vd.short_verdict(result), vd.status_label(result, later=later)
        citations = cited(why.citations)
        for national in repeating:
            if national.parent and national.parent.instrument.id == result.instrument.id:
                provisions = cited(vd.possible_citations(national))
                citations += f"\nLikewise {national.instrument.name_in_sentence}, {provisions}".removesuffix(", ")
        texts = [why.text, citations, *(_whole_ship(asked, entry) if result is shown[0] else ())]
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


def _write_blocks(sheet: Sheet, blocks: Iterable[Block]) -> None:
    for style, values in blocks:
        if style == "section":
            sheet.add([])
        if style == "paragraph":
            sheet.add_paragraph(str(values[0]), len(sheet.widths))
        else:
            sheet.add_plain(values, style)


def _first_few(title: str, lines: list[str], sheet: str) -> Iterator[Block]:
    yield "section", [title]
    yield from (("paragraph", [line]) for line in lines[:ON_FIRST_SHEET])
    if lines[ON_FIRST_SHEET:]:
        yield "line", [f"The sheet '{sheet}' has {len(lines) - ON_FIRST_SHEET:,} more."]


def _summary(audit: AuditReport, letters: dict[str, str]) -> Iterator[Block]:
    yield "title", ["Stability rules for ro-ro passenger ships"]
    if obstacle := overview.obstacle(audit):
        yield "paragraph", [obstacle]
    yield "line", [f"{overview.title(audit)}. {overview.kept_day(audit)}"]
    if doubts := overview.doubts(audit):
        yield "section", [doubts.title]
        yield from (("paragraph", [line]) for line in doubts.lines)
    if title := overview.changes_title(audit):
        lines = [f"{change.title}: {change.lead}" for change in overview.changes(audit)]
        yield from _first_few(title, lines, "Changes")
        if any(change.results for change in audit.summary.changes):
            yield "line", ["The sheet 'Changes' gives the results before and now."]
    if due := overview.due_next(audit):
        yield from _first_few("What is overdue or falls due", [deadline.text for deadline in due], SHIPS_SHEET)
    yield "section", ["Where the ships stand"]
    yield "heading", ["The sheet 'Ships' lists them in this order", "Ships", "Rows"]
    yield from (
        (TONES[status], [ROW_STATUS_LABELS[status], ships, rows])
        for status, ships, rows in overview.row_statuses(audit)
    )
    if problems := [ship.rows[0] for ship in audit.listing.ships() if ship.status == RowStatus.PROBLEM]:
        lines = [f"{row.title} (row {row.place}): {row.to_do}" for row in problems]
        yield from _first_few(f"Needing attention: {counted(len(problems), 'ship')}", lines, SHIPS_SHEET)
    if overview.suggestions(audit):
        yield "section", ["What would settle more, if it is true of every row that does not say"]
        yield from (("paragraph", [f"{offer.statement}: {offer.effect}."]) for offer in overview.suggestions(audit))
    yield "section", ["Keeping this workbook"]
    yield "paragraph", [_HOW_TO_KEEP]
    yield "paragraph", [_WHAT_IS_KEPT]
    yield "paragraph", [_WHAT_IS_PRINTED]
    if audit.fleet.register.last is None:
        yield from (("paragraph", [change]) for change in audit.fleet.own_work.changes)
    if needed := [name for name in audit.summary.most_needed() if name in letters]:
        columns = (f"{audit.law.vocabulary.facts[name].label} ({letters[name]})" for name in needed)
        yield "paragraph", [f"The yellow cells are in these columns: {'; '.join(columns)}."]
    yield "section", ["Rows under each law"]
    yield "heading", ["Law", *overview.TALLY_LABELS.values()]
    for tally in overview.tallies(audit):
        yield "plain", [tally.title, *(tally.counts.get(key, 0) for key in overview.TALLY_LABELS)]
    yield "section", ["Limits"]
    yield from (("paragraph", [limit]) for limit in overview.limits(audit))


def _how_it_was_read(audit: AuditReport) -> Iterator[Block]:
    yield "title", [f"How {audit.fleet.name} was read"]
    for sheet in audit.fleet.sheets:
        if columns := overview.columns_to_show(audit.fleet, sheet):
            yield "section", [overview.sheet_title(sheet)]
            yield "heading", ["Heading", "Taken as", "Remarks"]
        for column in columns:
            kept = [f"Its values are kept on '{FILL_IN_SHEET}'."] if column.index in sheet.own_columns else []
            meaning = "your own column" if kept and not column.offered else overview.meaning_text(column, audit)
            yield "plain", [column.heading, meaning, " ".join([*column.notes, *kept])]
    notes = [*overview.reading_notes(audit), *overview.warnings(audit)]
    understood = sorted(audit.summary.understood)
    places = ["; ".join(understood[start : start + 20]) for start in range(0, len(understood), 20)]
    for title, lines in (("Notes", notes), ("Places", places)):
        if lines:
            yield "section", [title]
            yield from (("paragraph", [line]) for line in lines)
