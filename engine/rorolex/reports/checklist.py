"""An instrument's reviews as a workbook to fill in, and as a list for a terminal."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from rorolex.common.formats import long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.documents.blocks import Block, Document, Heading, Paragraph, Table
from rorolex.reports.fleet.sheet_writing import Book
from rorolex.results.reviews import ReviewList, ReviewState
from rorolex.sheets.checklist import DATE, DECISION, FINGERPRINT, NAME, NOTE
from rorolex.sources.locating import Link
from rorolex.wording.annotations import wording_label
from rorolex.wording.reviews import NO_SIGNATURE, STATUS_LABELS, standing_texts, tally
from rorolex.wording.ships import DISCLAIMER

_TO_READ = [("Provision", 18), ("Official wording", 60), ("Our summary and rule", 60), ("Example ships", 48)]
_TO_FILL = [(DECISION, 11), (NAME, 18), (DATE, 12), (NOTE, 36)]
_INSTRUCTIONS = (
    "On the sheet “Checklist”, read our summary and rule against the official wording. The provisions that decide "
    "answers come first. A long text may be cut off by its row: select the cell to see all of it.",
    "In the yellow columns, choose agree or object, and give your name on each such row. An objection needs a note. "
    "An empty date means the day on which the checklist is handed in. Leave the other rows empty.",
    "Hand it in on the page “Review”, or with: rorolex review add FILE. You can hand it in again as you go on.",
    "Only the yellow columns are read, so write a correction in the note. A row is refused if its rule has changed "
    "since this checklist was made.",
    f"{NO_SIGNATURE} {DISCLAIMER}",
)


class ChecklistRow(NamedTuple):
    state: ReviewState
    link: Link | None
    rules: list[str]
    examples: list[list[str]]  # for each limit: the ship, and then its answer on each side
    fingerprint: str


def _title(listing: ReviewList) -> str:
    return f"Review of {listing.title}, on {long_date(listing.on)}"


def checklist(law: KnowledgeBase, listing: ReviewList, rows: Iterable[ChecklistRow]) -> bytes:
    book = Book(_title(listing))
    sheet = book.table("Checklist", [*_TO_READ, *_TO_FILL, ("Reviews so far", 40), (FINGERPRINT, 24)], frozen=1)
    for state, link, rules, examples, fingerprint in rows:
        provision = state.provision
        wording = f"No attached copy has this passage. The law is at {law.records[provision.author].address}"
        if link:
            wording = f"{wording_label(link)}:\n{link.wording}"
        ours = "\n".join([provision.summary, "", *(f"• {rule}" for rule in rules)])
        to_read = provision.citation, wording, ours, "\n\n".join(map("\n".join, examples))
        cells: list[tuple[object, str]] = [(text, "plain") for text in to_read]
        cells += [("", "to_fill")] * len(_TO_FILL)
        sheet.add([*cells, ("\n".join(standing_texts(law, state)), "plain"), (fingerprint, "plain")])
    choices = {"validate": "list", "source": ["agree", "object"]}
    sheet.worksheet.data_validation(1, len(_TO_READ), sheet.rows - 1, len(_TO_READ), choices)
    sheet.worksheet.fit_to_pages(1, 0)
    about = book.sheet("How to review", [130], gridlines=False)
    about.add([(_title(listing), "title")])
    for text in (*listing.notes, *_INSTRUCTIONS):
        about.add_plain([text], "paragraph")
    return book.close()


def list_document(law: KnowledgeBase, listing: ReviewList, groups: Mapping[str, Sequence[ReviewState]]) -> Document:
    total = Paragraph(tally([provision.review for provision in listing.provisions]), "lead")
    blocks: list[Block] = []
    for title, states in groups.items():
        rows = [
            (
                state.provision.id,
                state.provision.citation,
                STATUS_LABELS[state.status],
                "\n".join(standing_texts(law, state)),
            )
            for state in states
        ]
        blocks += [Heading(title), Table(("Id", "Provision", "State", "Reviews"), (18, 26, 12, 44), rows)]
    blocks += [Heading("In all"), total]
    for status in ("objected", "lapsed"):
        if citations := [provision.citation for provision in listing.provisions if provision.review == status]:
            blocks.append(Paragraph(f"{STATUS_LABELS[status].capitalize()}: {'; '.join(citations)}."))
    blocks += [*map(Paragraph, listing.notes), Paragraph(NO_SIGNATURE, "small")]
    return Document(_title(listing), blocks)
