"""The impact note on an amendment, as a document or a workbook."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rorolex.common.formats import capitalised
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.summary_sheet import add_summary
from rorolex.reports.documents import blocks as bl
from rorolex.reports.documents.writing import write_document
from rorolex.results.published_law import VersionDiff, WordedDifference
from rorolex.wording.comparisons import KIND_LABELS
from rorolex.wording.ships import stamp_text
from rorolex.wording.verdicts import fact_labels

MOST_BARS = 12
TALLEST_CHART = 600  # pixels, which fit a printed page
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
    text = "The law before and after was encoded as rules, and the two were compared for every possible ship. "
    if diff.by_flag:
        text += (
            f"The list is {diff.list_name}. A ship with several rows counts once, and as unaffected only if no "
            "missing fact could show a change. "
        )
    return text + "Provisions are summarised and not quoted."


def _effect(change: WordedDifference) -> str:
    return capitalised(change.hole or KIND_LABELS[change.kind])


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
    ships = [ship for ship in diff.ships or () if not ship.is_repeat]
    rows = [[ship.label, ship.flag, ship.before, ship.after] for ship in ships if ship.certain]
    yield "Ships affected", bl.Table(["Ship", "Flag", "Before", "After"], [24, 14, 31, 31], rows)
    undecided = (ship for ship in ships if not (ship.certain or ship.through))
    lacking = [(ship.label, ship.name, fact_labels(ship.needs, law.vocabulary)) for ship in undecided]
    lacking += [(ship.label, ship.name, f"an assessment under {ship.through}") for ship in ships if ship.through]
    lacking += [(label, label, "a row that can be read") for label in diff.unread]
    by_need: dict[str, list[str]] = {}
    namesakes = Counter(name for _, name, _ in lacking)
    for label, name, needs in lacking:
        by_need.setdefault(capitalised(needs), []).append(name if namesakes[name] == 1 else label)
    rows = [[needs, str(len(names)), "; ".join(names)] for needs, names in by_need.items()]
    table = bl.Table(["What is missing", "Ships", "Names"], [28, 8, 64], rows)
    if ship_by_ship:
        rows = [[label, capitalised(needs)] for label, _, needs in lacking]
        table = bl.Table(["Ship", "What is missing"], [25, 75], rows)
    yield "Ships for which we cannot tell", table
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
    sections = {"": diff.summary, "Points to watch": diff.warnings, "Other laws": diff.other_laws}
    add_summary(book, document.title, {**sections, "Method": [_method(diff), stamp_text(law)]})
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
        bars.set_title({"name": "The list, by flag"})
        bars.set_size({"width": 700, "height": min(200 + 20 * len(diff.by_flag), TALLEST_CHART)})
        book.sheet("Chart", [105], gridlines=False).worksheet.insert_chart(0, 0, bars)
    for heading, table in _tables(diff, law, ship_by_ship=True):
        if table.rows:
            widths = (width * 3 // 2 for width in table.widths)
            sheet = book.table(heading, list(zip(table.heading, widths, strict=True)))
            for row in table.rows:
                sheet.add_plain(row)
    return book.close()
