"""An answer about the law as a document or a workbook."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from rorolex.reports.documents import blocks as bl
from rorolex.results.queries import QueryAnswer, QueryResult
from rorolex.wording.ships import DISCLAIMER

FORMATS = ("json", "md", "html", "docx", "xlsx")
_HEADINGS = {"who": "Who", "text": "What", "arises": "When it arises", "time": "Time"}
_SHARES = {"who": 16, "text": 36, "arises": 28, "time": 16, "group": 14}
_CITATION_SHARE = 17


class ResultGroup(NamedTuple):
    title: str
    table: bl.Table
    results: list[QueryResult]


def _cited(result: QueryResult) -> str:
    law = "" if result.citation.startswith(f"{result.law} ") else result.law  # an amending act names itself
    cited = ", ".join(filter(None, [law, result.citation]))
    return cited if result.in_force else f"{cited} (version {result.version}, not in force)"


def sections(answer: QueryAnswer) -> Iterator[ResultGroup]:
    """A table for each group, with the provision first and then the columns that have anything in them."""
    for title, group in groupby(answer.results, lambda result: result.group):
        results = list(group)
        columns = [name for name in _HEADINGS if any(getattr(result, name) for result in results)]
        shares = [_CITATION_SHARE, *(_SHARES[name] for name in columns)]
        if len(columns) == 1:
            shares[1] *= 2
        rows = [[_cited(result), *(getattr(result, name) for name in columns)] for result in results]
        widths = [100 * share // sum(shares) for share in shares]
        yield ResultGroup(title, bl.Table(["Provision", *(_HEADINGS[name] for name in columns)], widths, rows), results)


def query_document(answer: QueryAnswer) -> bl.Document:
    blocks: list[bl.Block] = [bl.Paragraph(answer.warning, "lead")]
    blocks += [block for title, table, _ in sections(answer) for block in (bl.Heading(title), table)]
    blocks += [bl.Heading("Notes" if answer.notes and answer.results else ""), bl.Bullets(answer.notes)]
    blocks.append(bl.Paragraph(f"Provisions are summarised. {DISCLAIMER}", "small"))
    return bl.Document(answer.title, blocks, landscape=True)


def write_query(answer: QueryAnswer, form: str) -> bytes:
    from rorolex.reports.documents.writing import write_document
    from rorolex.reports.fleet.sheet_writing import Book

    if form != "xlsx":
        return write_document(query_document(answer), form)
    book = Book(answer.title)
    headings = _HEADINGS | {"group": "Group"}
    used = [name for name in headings if any(getattr(result, name) for result in answer.results)]
    sheet = book.table("Results", [("Provision", 30), *((headings[name], _SHARES[name] * 2) for name in used)])
    for result in answer.results:
        sheet.add_plain([_cited(result), *(getattr(result, name) for name in used)])
    about = book.sheet("Notes", [140])
    for line in filter(None, (answer.title, answer.warning, *answer.notes, DISCLAIMER)):
        about.add_plain([line])
    return book.close()
