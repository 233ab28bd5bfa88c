"""The impact note on an amendment, as a document or a workbook."""

from collections.abc import Iterator, Sequence

from rorolex.common.formats import capitalised, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.commands import command_for
from rorolex.reports.documents import blocks as bl
from rorolex.reports.documents.writing import write_document
from rorolex.results.published_law import VersionDiff, WordedDifference
from rorolex.wording.ships import stamp_text


def write_impact_note(diff: VersionDiff, law: KnowledgeBase, form: str, rules: Sequence[str] = ()) -> bytes:
    title = f"Impact note: {selection.diff_title(diff, law)}"
    if form == "xlsx":
        return _workbook(title, diff, law, rules)
    blocks: list[bl.Block] = [bl.Bullets(diff.summary)]
    for heading, table in _tables(diff):
        blocks += [bl.Heading(heading), table if table.rows else bl.Paragraph("None.")]
    blocks.append(bl.Paragraph(f"Provisions are summarised and not quoted. {stamp_text(law)}", "small"))
    return write_document(bl.Document(title, blocks, landscape=True), form)


def _classes(changes: Sequence[WordedDifference]) -> bl.Table:
    def cell(change: WordedDifference, side: str) -> str:
        return f"{change.outcomes[side]}.\n{selection.few_cited(change.citations[side])}".strip()

    rows = [[selection.class_of(change), cell(change, "a"), cell(change, "b")] for change in changes]
    return bl.Table(["Class of ship", "Before", "After"], [40, 30, 30], rows)


def _tables(diff: VersionDiff) -> Iterator[tuple[str, bl.Table]]:
    yield "Classes of ship", _classes(diff.differences)
    if diff.ships is not None:
        ships = sorted(diff.ships, key=lambda ship: not ship.certain)
        certainty = {True: "Affected", False: "May be affected: facts are missing"}
        rows = [[ship.label, certainty[ship.certain], long_date(ship.on), ship.before, ship.after] for ship in ships]
        heads = ["Ship", "Effect", "Tried on", "Before", "After"]
        yield "Ships of the list", bl.Table(heads, [17, 13, 12, 29, 29], rows)
    if diff.topics:
        yield "Changes within topics", _classes(diff.topics)
    rows = [
        [named.citation, capitalised(row.change), *(side.summary if side else "" for side in (row.before, row.after))]
        for row in diff.provisions
        if (named := row.after or row.before)
    ]
    yield "Provisions", bl.Table(["Provision", "Change", "Before", "After"], [16, 10, 37, 37], rows)


def _workbook(title: str, diff: VersionDiff, law: KnowledgeBase, rules: Sequence[str]) -> bytes:
    from rorolex.reports.fleet.sheet_writing import Book

    book = Book(title)
    sheet = book.sheet("Summary", [135], gridlines=False)
    sheet.add_plain([title], "title")
    for line in (*diff.summary, stamp_text(law)):
        sheet.add_plain([line], "paragraph")
    for heading, table in _tables(diff):
        sheet = book.table(heading, list(zip(table.heading, (width * 3 // 2 for width in table.widths), strict=True)))
        for row in table.rows:
            sheet.add_plain(row)
    sheet = book.table("Examples", [("Class of ship", 50), ("Example", 50), ("Command", 80)])
    for change in (*diff.differences, *diff.topics):
        sheet.add_plain([selection.class_of(change), change.example, command_for(change, rules)])
    return book.close()
