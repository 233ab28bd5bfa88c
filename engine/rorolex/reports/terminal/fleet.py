"""A fleet's summary for a terminal."""

from rorolex.common.countries import country_name
from rorolex.common.formats import counted, shell_word, shortened
from rorolex.common.spelling import place_key
from rorolex.places.names import PlaceQuestion
from rorolex.reports.fleet import overview
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.fleet.listing import ROW_STATUS_LABELS, TONES, Listed, ListedShip
from rorolex.reports.terminal.screen import COLOURS, Screen
from rorolex.results.fleet import RowStatus
from rorolex.sheets.offers import offered_options

SHOWN = 25
ROUTES_SHOWN = 3
IGNORED_SHOWN = 12
SHIPS_SHOWN = {RowStatus.PROBLEM: SHOWN, RowStatus.CANNOT_TELL: 8, RowStatus.SETTLED_IN_PART: 8, RowStatus.SETTLED: 8}


def _limited(screen: Screen, rows: list[str], mark: str, colour: str | None = None, limit: int | None = SHOWN) -> None:
    for row in rows[:limit]:
        for position, line in enumerate(row.split("\n")):
            screen.row(line, mark=" " if position else mark, colour=colour)
    if limit and rows[limit:]:
        screen.row(f"… and {len(rows) - limit:,} more. The workbook and the HTML report list them all.", dim=True)


def _how_it_was_read(screen: Screen, audit: AuditReport) -> None:
    for sheet in audit.fleet.sheets:
        if not (columns := overview.columns_to_show(audit.fleet, sheet)):
            continue
        screen.heading(f"Columns: {overview.sheet_title(sheet)}")
        shown = [column for column in columns if column.meaning or column.notes or column.offered]
        screen.table(
            [
                [column.heading[:40], "→", "; ".join([overview.meaning_text(column, audit), *column.notes])]
                for column in shown
            ]
        )
        if ignored := [shortened(other.heading, 30) for other in columns if other not in shown]:
            more = f"; and {len(ignored) - IGNORED_SHOWN} more" if ignored[IGNORED_SHOWN:] else ""
            screen.row(
                "; ".join(ignored[:IGNORED_SHOWN]) + more,
                mark="Your own:" if audit.fleet.register.last else "Ignored:",
                dim=True,
            )
    screen.gap()
    screen.row('Correct a column with --column "Heading=fact". See also --set, --date-order and --encoding.', dim=True)
    _limited(screen, list(overview.reading_notes(audit)), "•", limit=None)


def _doubts(screen: Screen, audit: AuditReport) -> None:
    if warnings := list(overview.warnings(audit)):
        screen.heading("Warnings")
        _limited(screen, warnings, "!", "yellow")
    if audit.summary.refused:
        screen.heading(f"Refused: {len(audit.summary.refused):,} of {len(audit.fleet):,} rows")
        refusals = [f"{label}, {fault}" for label, faults in audit.summary.refused for fault in faults]
        _limited(screen, refusals, "✗", "red", None)
    if audit.summary.open_places:
        screen.heading("Ports to place: add one of these options for each, and run again")
        _limited(screen, [_place_options(*asked) for asked in audit.summary.open_places.values()], "•")


def _place_options(question: PlaceQuestion, rows: int) -> str:
    options = (f"--place {shell_word(f'{question.name}={code}')}" for code in question.countries or ["COUNTRY"])
    return f"{' or '.join(options)} ({counted(rows, 'row')})"


def _opening(audit: AuditReport) -> Screen:
    screen = Screen()
    if obstacle := overview.obstacle(audit):
        screen.row(obstacle, indent=0, bold=True, fg="yellow")
    screen.row(overview.title(audit), indent=0, bold=True)
    if kept := overview.kept_day(audit):
        screen.row(kept, indent=0, fg="yellow")
    counts = overview.row_statuses(audit)
    screen.table(
        [
            [ROW_STATUS_LABELS[status], f"{counted(ships, 'ship')}, {counted(rows, 'row')}"]
            for status, ships, rows in counts
        ]
    )
    if doubts := overview.doubts(audit):
        screen.heading(doubts.title)
        _limited(screen, doubts.lines, "!", "yellow")
    if offers := offered_options(
        [column for sheet in audit.fleet.sheets for column in sheet.columns], audit.law.vocabulary
    ):
        screen.heading("Some columns were ignored. If their cells are what they seem, add this")
        screen.verbatim(offers, bold=True)
    if title := overview.changes_title(audit):
        screen.heading(title)
        _limited(screen, list(map(str, overview.changes(audit))), "•")
    if due := overview.due_next(audit):
        screen.heading("What is overdue or falls due")
        _limited(screen, [deadline.text for deadline in due], "•")
    return screen


def _ships(screen: Screen, audit: AuditReport) -> None:
    every = audit.listing.ships()
    for status in RowStatus:
        ships, shown = [ship for ship in every if ship.status == status], SHIPS_SHOWN.get(status, 0)
        if not ships:
            continue
        screen.heading(f"{ROW_STATUS_LABELS[status]}: {counted(len(ships), 'ship')}")
        if not shown:
            more = f", and {len(ships) - SHOWN:,} more" if ships[SHOWN:] else ""
            screen.row(", ".join(ship.rows[0].title for ship in ships[:SHOWN]) + more, dim=True)
            continue
        for ship in ships[:shown]:
            _ship(screen, ship)
        if ships[shown:]:
            screen.row(f"… and {len(ships) - shown:,} more. The workbook and the HTML report list them all.", dim=True)


def _ship(screen: Screen, ship: ListedShip) -> None:
    """Routes with the same answer are named together."""
    routes: dict[str, list[Listed]] = {}
    for row in ship.rows:
        said = row.to_do if row.status < RowStatus.SETTLED else ""
        if row.status is RowStatus.SETTLED_IN_PART:
            said = " ".join([*map(str, row.verdicts), said])
        routes.setdefault(said or " ".join(map(str, row.verdicts)) or "Out of scope.", []).append(row)
    for index, (text, rows) in enumerate(routes.items()):
        where = "; ".join(f"{shortened(row.route, 80)} (row {row.place})".lstrip() for row in rows[:ROUTES_SHOWN])
        if rows[ROUTES_SHOWN:]:
            where += f"; and {len(rows) - ROUTES_SHOWN:,} more"
        lead, mark = ("", " ") if index else (f"{rows[0].title}, ", "•")
        screen.row(f"{lead}{where}: {text}", mark=mark, colour=COLOURS.get(TONES[ship.status]))


def _suggestions(screen: Screen, audit: AuditReport) -> None:
    if suggestions := overview.suggestions(audit):
        screen.heading("If one of these is true of every row that does not say, add it")
    for fact, value, statement, effect in suggestions:
        screen.row(f"{statement}: {effect}.", mark="•")
        screen.verbatim(f"--set {shell_word(f'{fact}={value}')}", bold=True)


def reading_text(audit: AuditReport) -> str:
    """What goes to standard error when the results go elsewhere."""
    screen = _opening(audit)
    _how_it_was_read(screen, audit)
    _doubts(screen, audit)
    return str(screen)


def fleet_text(audit: AuditReport) -> str:
    screen, summary = _opening(audit), audit.summary
    if not overview.obstacle(audit):
        _suggestions(screen, audit)
        _ships(screen, audit)
        screen.heading("Rows under each law")
        screen.table([[tally.title, tally.text] for tally in overview.tallies(audit)])
        if needs := overview.needs(audit):
            screen.heading("Missing facts, and the rows that need each")
            screen.table([[label, f"{needed:,}", ""] for label, needed, _ in needs])
    _how_it_was_read(screen, audit)
    if summary.understood:
        by_place: dict[str, list[str]] = {}
        for code, typed, port, *_ in summary.understood.values():
            renamed = port and place_key(port) != place_key(typed)
            by_place.setdefault(country_name(code), []).append(f"{typed} ({port})" if renamed else typed)
        screen.heading("Places, as understood")
        screen.table([[country, ", ".join(sorted(names))] for country, names in sorted(by_place.items())])
    _doubts(screen, audit)
    screen.gap()
    for limit in overview.limits(audit):
        screen.row(limit, indent=0, dim=True)
    return str(screen)
