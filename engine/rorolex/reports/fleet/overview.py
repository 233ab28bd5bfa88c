"""The overview that every form of a fleet report gives."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, counted, in_sentence, listed, long_date, printable, shortened
from rorolex.errors import quoted
from rorolex.facts.input_warnings import WarningCause
from rorolex.facts.ship import plain_value, shown_value
from rorolex.language import kinds
from rorolex.reports.fleet.audit import AuditReport, Due, Offer
from rorolex.reports.fleet.changes import RowChange
from rorolex.results.fleet import RowStatus
from rorolex.results.outcomes import Status
from rorolex.sheets.cells import typed_text
from rorolex.sheets.columns import Column
from rorolex.sheets.fleet_list import FleetList
from rorolex.sheets.layout import ShipTable
from rorolex.wording.ships import DISCLAIMER, typed
from rorolex.wording.verdicts import fact_labels

TALLY_LABELS = {
    Status.APPLIES: "Standard settled",
    Status.RECOMMENDED: "Recommended only",
    Status.STANDARD_OPEN: "In scope, standard open",
    Status.GAP: "Gap in the law",
    Status.SCOPE_OPEN: "Cannot tell",
    Status.NOT_HELD: "Text not held",
    Status.NOT_APPLICABLE: "Does not apply",
    Status.NOT_IN_FORCE: "Not in force",
}
MOST_OFFERS, ROWS_NAMED = 4, 8
DOUBT_LABELS = {
    WarningCause.HIDDEN_ROW: "Hidden or filtered out, but answered",
    WarningCause.STRUCK_ROW: "Struck through, but answered",
    WarningCause.OTHER_TABLE: "Perhaps part of another table, with other columns",
    WarningCause.HIDDEN_CELL: "A hidden value was used",
    WarningCause.STRUCK_CELL: "A value that is struck through was left out",
    WarningCause.UNCALCULATED: "A formula was never calculated",
    WarningCause.MERGED_ACROSS: "One cell is merged across several columns",
    WarningCause.PARTLY_SHOWN: "A cell holds more than it shows",
    WarningCause.REMARK: "A remark in a cell was left out",
    WarningCause.CAPACITY: "A maximum was read as the ship's capacity",
    WarningCause.LOOSE_HEADING: "A column was read, but its heading may mean something else",
    WarningCause.QUALIFIED_HEADING: "A column was not read, since its heading may mean something else",
    WarningCause.DATE_ORDER: "Day and month cannot be told apart",
    WarningCause.PLACE: "A port, a route or a flag is in doubt",
    WarningCause.VALUE: "A value is unclear",
}


class Doubts(NamedTuple):
    title: str
    lines: list[str]


class Tally(NamedTuple):
    title: str
    counts: dict[Status, int]
    provisions: str

    @property
    def text(self) -> str:
        in_scope = sum(rows for status, rows in self.counts.items() if status.in_scope)
        counts = "; ".join(f"{in_sentence(TALLY_LABELS[key])}: {rows:,}" for key, rows in self.counts.items())
        return f"{in_scope:,} in scope. {capitalised(counts)}."


class Suggestion(NamedTuple):
    fact: str
    value: str  # as it is typed
    statement: str
    effect: str


def title(audit: AuditReport) -> str:
    return f"{audit.fleet.name} · {counted(len(audit.fleet), 'row')} · on {long_date(audit.on or date.today())}"


def obstacle(audit: AuditReport) -> str:
    """Why no row of the list could be assessed, if none could."""
    summary, vocabulary = audit.summary, audit.law.vocabulary
    if summary.refused and not summary.answered:
        return "This list cannot be assessed: every row was refused."
    routes = (fact.name.text for fact in vocabulary.facts_of(kinds.ROUTE))
    lacking = [name for name in routes if summary.needed_by[name] == summary.answered > 0]
    if not lacking:
        return ""
    keys = listed(fact.label for fact in vocabulary.facts_of(kinds.SHIP_NUMBER))
    is_all_read = all(column.meaning or not column.heading for sheet in audit.fleet.sheets for column in sheet.columns)
    return (
        f"This list cannot be assessed: no row gives {fact_labels(lacking, vocabulary)}, and every law turns on that. "
        f"{'Add' if is_all_read else 'Say which column holds it, add'} a column for it, "
        f"or join the list by {keys} to one that has it."
    )


def doubts(audit: AuditReport) -> Doubts | None:
    """What is doubtful in the reading and bears on a verdict. Other doubts are only among the warnings."""
    lines, count = list(audit.fleet.notices), audit.summary.doubtful
    for cause, places in sorted(audit.summary.doubts.items(), key=lambda item: -len(item[1])):
        lines.append(f"{DOUBT_LABELS[cause]}: {_some_rows(places, audit.fleet)}.")
    for name in audit.fleet.unread:
        where = f" on sheet '{printable(name)}'" if name else ""
        lines.append(f"A table{where} was not read, since too few of its headings are known.")
    if not lines:
        return None
    title = "ships may be missing" if audit.fleet.unread else "something that you wrote was not used"
    if count:
        title = f"the answer for {counted(count, 'row')} turns on a doubtful reading"
    return Doubts(f"Check first: {title}", lines)


def _some_rows(rows: list[str], fleet: FleetList) -> str:
    more = f" and {len(rows) - ROWS_NAMED:,} more" if rows[ROWS_NAMED:] else ""
    shown = ("; " if fleet.has_several_sheets else ", ").join(rows[:ROWS_NAMED])
    return f"{'rows' if rows[1:] else 'row'} {shown}{more}"


def kept_day(audit: AuditReport) -> str:
    """Nothing needs saying where the user has typed a new day into the workbook."""
    last = audit.fleet.register.last
    is_old = audit.keeps_day and (last is None or last.day == audit.on)
    return "This is the day that the workbook keeps. Give another day for a new audit." if is_old else ""


def row_statuses(audit: AuditReport) -> list[tuple[RowStatus, int, int]]:
    """For each status, the ships whose worst row has it, and all the rows of those ships."""
    ships, rows = Counter[RowStatus](), Counter[RowStatus]()
    for ship in audit.listing.ships():
        ships[ship.status] += 1
        rows[ship.status] += len(ship.rows)
    return [(status, ships[status], rows[status]) for status in RowStatus if ships[status]]


def changes(audit: AuditReport) -> list[RowChange]:
    """The rows whose result differs come first, then those that are gone, then those with other facts alone."""
    present = set(audit.fleet.keys)
    gone = [
        RowChange(record.ship, record.title, f"this {'row' if record.ship in present else 'ship'} is no longer listed")
        for record in audit.fleet.removed()
    ]
    titles: dict[RowChange, list[str]] = {}  # what is true of several routes of a ship is said once
    for change in (*audit.summary.changes, *gone):
        alike = titles.setdefault(change._replace(title="", route=""), [])
        alike.append(change.route if alike and change.route else change.title)
    merged = (change._replace(title="; ".join(alike)) for change, alike in titles.items())
    return sorted(merged, key=lambda change: not change.alters_result)


def changes_title(audit: AuditReport) -> str:
    """Empty for a list that remembers no audit."""
    last = audit.fleet.register.last
    if last is None or len(audit.listing.rows) < len(audit.fleet):
        return ""
    ships = len({change.ship for change in changes(audit)})
    since = f"changed since the audit for {long_date(last.day)}"
    return f"What {since}: {counted(ships, 'ship')}" if ships else f"Nothing has {since}"


def due_next(audit: AuditReport) -> list[Due]:
    return sorted(audit.summary.due.values())


def columns_to_show(fleet: FleetList, sheet: ShipTable) -> list[Column]:
    """A workbook of ours has a column for every fact, and of those only one with a note needs a word."""
    if fleet.register.last:
        return [column for column in sheet.columns if column.notes or column.index in sheet.own_columns]
    return [column for column in sheet.columns if column.heading]


def suggestions(audit: AuditReport) -> list[Suggestion]:
    """The statements about the whole list that would settle most rows."""
    summary, effects = audit.summary, dict[Offer, list[str]]()
    for counter, words in ((summary.would_settle, "settles {} under"), (summary.would_scope, "brings {} within")):
        for (offer, name), rows in counter.most_common():
            effects.setdefault(offer, []).append(
                f"{words.format(f'{rows:,}')} {audit.law.instruments[name].name_in_sentence}"
            )
    found = []
    for (fact, value), said in list(effects.items())[:MOST_OFFERS]:
        shown = shown_value(fact, value, audit.law.vocabulary)
        statement = fact.of_all.replace("{}", shown) or f"For all, the {in_sentence(fact.label)} is {shown}"
        if isinstance(value, bool):
            statement = f"True of every ship: {fact.reads[not value]}"
        found.append(Suggestion(fact.name.text, typed(plain_value(fact, value)), statement, listed(said)))
    return [] if obstacle(audit) else found


def meaning_text(column: Column, audit: AuditReport) -> str:
    meaning = column.meaning or column.offered
    if meaning is None:
        return "ignored"
    label = audit.law.vocabulary.facts[meaning.fact].label + (f", {meaning.part}" if meaning.end else "")
    return label if column.meaning else f"ignored, but its cells look like the {in_sentence(label)}"


def sheet_title(sheet: ShipTable) -> str:
    where = f"headings on row {sheet.header_row}" if sheet.header_row else "keys"
    return f"Sheet '{sheet.name}', {where}" if sheet.name else where.capitalize()


def reading_notes(audit: AuditReport) -> Iterator[str]:
    """Everything about the file that was decided for the user."""
    fleet, vocabulary = audit.fleet, audit.law.vocabulary
    yield from fleet.notes
    if fleet.register.last is None:  # a register has them at the top
        yield from fleet.own_work.changes
    for table in fleet.own_work.sheets:
        yield f"The values on your sheet {quoted(table.name)} are copied into the next workbook."
    for sheet in fleet.sheets:
        for row in sheet.set_aside[:20]:
            text = " ".join(filter(None, map(typed_text, row.own().values())))
            yield f"Row {row.number} was taken as a title, total or remark, not as a ship: {shortened(text, 70)}"
        if sheet.set_aside[20:]:
            yield f"So were rows {', '.join(str(row.number) for row in sheet.set_aside[20:])}."
    for name, value in fleet.supplied.items():
        yield f"Where a row does not give the {in_sentence(vocabulary.facts[name].label)}, it is {typed_text(value)}."
    for name, code in fleet.places.items():
        yield f"{name} is in {the_country(code)}, as you said."
    for (name, file), rows in audit.summary.filled.items():
        yield f"The {in_sentence(vocabulary.facts[name].label)} of {counted(rows, 'row')} was filled from {file}."
    if audit.summary.unmatched and fleet.others:
        yield f"The other lists have nothing for {counted(audit.summary.unmatched, 'row')}."
    for name, value in audit.readings.items():
        yield f"Reading chosen: {vocabulary.readings[name].values[value]}."


def warnings(audit: AuditReport) -> Iterator[str]:
    for text, rows in audit.summary.warnings.items():
        yield f"{capitalised(_some_rows(rows, audit.fleet))}: {text}"


def tallies(audit: AuditReport) -> list[Tally]:
    """The first instrument, and those that may reach some row. A State's law counts only the rows that it concerns."""
    found: list[Tally] = []
    for identifier in audit.law.instruments:
        counts = audit.summary.tallies.get(identifier, Counter())
        if counts and (not found or counts.keys() - {Status.NOT_APPLICABLE, Status.NOT_IN_FORCE}):
            outcomes = sorted(audit.summary.outcomes[identifier].items())
            provisions = "; ".join(
                f"{rows:,} under {cited}" for (status, cited), rows in outcomes if cited and status == "applies"
            )
            found.append(
                Tally(
                    audit.law.records[identifier].short_title,
                    {key: counts[key] for key in TALLY_LABELS if counts[key]},
                    provisions,
                )
            )
    return found


def needs(audit: AuditReport) -> list[tuple[str, int, int]]:
    """Each missing fact, the ships whose verdict needs it, and those for which it is the only one."""
    summary = audit.summary
    return [
        (audit.law.vocabulary.facts[name].label, summary.needed_by[name], summary.settles_alone[name])
        for name in summary.most_needed()
    ]


def limits(audit: AuditReport) -> list[str]:
    states = listed(sorted(map(the_country, audit.summary.not_covered), key=lambda name: name.removeprefix("the ")))
    lacking = [f"For some rows, national law of {states} is not held. Each row says which."] if states else []
    return [
        *lacking,
        f"Law checked to {long_date(audit.law.checked_to)}; knowledge base {audit.law.digest}. {DISCLAIMER}",
    ]
