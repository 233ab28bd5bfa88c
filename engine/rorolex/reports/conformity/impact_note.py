"""The impact note on an amendment, as a document or a workbook."""

from collections.abc import Iterator, Sequence

from rorolex.common.formats import capitalised
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.documents import blocks as bl
from rorolex.reports.documents.writing import write_document
from rorolex.results.published_law import VersionDiff, WordedDifference
from rorolex.wording.amendments import EFFECTS
from rorolex.wording.ships import stamp_text
from rorolex.wording.verdicts import fact_labels

MOST_BARS = 12
LEGEND = ("Affected", "Unaffected", "Cannot tell")


def write_impact_note(diff: VersionDiff, law: KnowledgeBase, form: str) -> bytes:
    document = impact_note(diff, law)
    return _workbook(document, diff, law) if form == "xlsx" else write_document(document, form)


def opening(diff: VersionDiff) -> list[bl.Block]:
    lead, *rest = diff.summary
    return [
        bl.Paragraph(lead, "lead"),
        bl.Bullets(rest),
        bl.Heading("Points to watch" if diff.warnings else "", 2),
        bl.Bullets(diff.warnings),
    ]


def chart(diff: VersionDiff) -> bl.Bars:
    rows = [(count.flag, (count.affected, count.unaffected, count.cannot_tell)) for count in diff.by_flag]
    if len(rows) > MOST_BARS:
        rest = [counts for _, counts in rows[MOST_BARS - 1 :]]
        others = f"{len(rest)} other flags", tuple(map(sum, zip(*rest, strict=True)))
        return bl.Bars("Flag", LEGEND, [*rows[: MOST_BARS - 1], others])
    return bl.Bars("Flag", LEGEND, rows)


def impact_note(diff: VersionDiff, law: KnowledgeBase) -> bl.Document:
    (heading, classes), *tables = _tables(diff, law)
    blocks = [*opening(diff), bl.Heading(heading if classes.rows else ""), classes]
    blocks += [bl.Heading("The list, by flag" if diff.by_flag else ""), chart(diff)]
    blocks += [bl.Heading("Other laws" if diff.other_laws else ""), bl.Bullets(diff.other_laws)]
    for heading, table in tables:
        blocks += [bl.Heading(heading if table.rows else ""), table]
    blocks.append(bl.Paragraph(f"{_method(diff)} {stamp_text(law)}", "small"))
    return bl.Document(f"Impact note: {diff.title}", blocks)


def _method(diff: VersionDiff) -> str:
    return (
        f"Versions {diff.a} and {diff.b} were run on every possible ship. A listed ship counts as unaffected only if "
        "none of its missing facts could show a change. Provisions are summarised and not quoted."
    )


def _effect(change: WordedDifference) -> str:
    return capitalised(change.hole or EFFECTS[change.kind])


def _classes(changes: Sequence[WordedDifference], *, numbered: bool) -> bl.Table:
    def cell(change: WordedDifference, side: str) -> str:
        return f"{change.outcomes[side]}.\n{selection.few_cited(change.citations[side])}".strip()

    rows = []
    for number, change in enumerate(changes, 1):
        ships = f"{number}. {selection.class_of(change)}" if numbered else selection.class_of(change)
        rows.append([ships, cell(change, "a"), cell(change, "b"), _effect(change)])
    return bl.Table(["Class of ship", "Before", "After", "Effect"], [37, 25, 25, 13], rows)


def _tables(diff: VersionDiff, law: KnowledgeBase, *, ship_by_ship: bool = False) -> Iterator[tuple[str, bl.Table]]:
    yield "For whom it changes", _classes(diff.differences, numbered=True)
    ships = diff.ships or []
    rows = [[ship.label, ship.flag, ship.before, ship.after] for ship in ships if ship.certain]
    yield "Ships affected", bl.Table(["Ship", "Flag", "Before", "After"], [24, 14, 31, 31], rows)
    lacking = [(fact_labels(ship.needs, law.vocabulary), ship.label) for ship in ships if not ship.certain]
    lacking += [("a row that can be read", label) for label in diff.unread]
    by_need: dict[object, list[str]] = {}
    for needs, label in lacking:
        by_need.setdefault((needs, label) if ship_by_ship else needs, [capitalised(needs)]).append(label)
    rows = [[needs, "; ".join(labels)] for needs, *labels in by_need.values()]
    yield "Ships for which we cannot tell", bl.Table(["What is missing", "Ships"], [30, 70], rows)
    yield "Other points that change", _classes(diff.topics, numbered=False)
    rows = [
        [f"{named.citation}\n{capitalised(row.change)}", *(side.summary if side else "" for side in sides)]
        for row in diff.provisions
        for sides in [(row.before, row.after)]
        if (named := row.after or row.before)
    ]
    yield "Provisions", bl.Table(["Provision", "Before", "After"], [18, 41, 41], rows)


def _workbook(document: bl.Document, diff: VersionDiff, law: KnowledgeBase) -> bytes:
    from rorolex.reports.fleet.sheet_writing import Book

    book = Book(document.title)
    summary = book.sheet("Summary", [105], gridlines=False)
    summary.add_plain([document.title], "title")
    for line in (*diff.summary, *diff.warnings, *diff.other_laws, _method(diff), stamp_text(law)):
        summary.add_plain([line], "paragraph")
    if diff.by_flag:
        sheet = book.table("By flag", [("Flag", 26), *((label, 14) for label in LEGEND)])
        for count in diff.by_flag:
            sheet.add_plain([count.flag, count.affected, count.unaffected, count.cannot_tell])
        bars = book.workbook.add_chart({"type": "bar", "subtype": "stacked"})
        for column, colour in enumerate(bl.Bars.COLOURS, 1):
            flags, values = (["By flag", 1, at, len(diff.by_flag), at] for at in (0, column))
            fill = {"color": f"#{colour}"}
            bars.add_series({"name": LEGEND[column - 1], "categories": flags, "values": values, "fill": fill})
        bars.set_y_axis({"reverse": True})
        bars.set_x_axis({"name": "Ships", "major_unit": 1 + sum(diff.totals) // 40})
        bars.set_size({"width": 560, "height": 160 + 20 * len(diff.by_flag)})
        summary.worksheet.insert_chart(summary.rows + 1, 0, bars)
        summary.worksheet.print_area(0, 0, summary.rows + len(diff.by_flag) + 10, 0)
    for heading, table in _tables(diff, law, ship_by_ship=True):
        if table.rows:
            widths = (width * 3 // 2 for width in table.widths)
            sheet = book.table(heading, list(zip(table.heading, widths, strict=True)))
            for row in table.rows:
                sheet.add_plain(row)
    return book.close()
