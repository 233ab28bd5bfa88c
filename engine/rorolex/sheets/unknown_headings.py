"""A list in which no heading is known: what was found, so that the user can say what it means."""

from rorolex.common.formats import listed
from rorolex.errors import Fault, InputError, quoted
from rorolex.language import kinds
from rorolex.sheets.columns import ColumnHeading, Headings, heading_text
from rorolex.sheets.header_rows import likely_header
from rorolex.sheets.layout import ShipTable
from rorolex.sheets.offers import offer_meanings, offered_options
from rorolex.sheets.tables import RawTable

HEADINGS_QUOTED = 20


class UnknownHeadings(InputError):
    """A list that can be used once the user has said what its columns mean."""

    def __init__(self, fault: Fault, tables: list[ShipTable]) -> None:
        super().__init__(fault)
        self.tables = tables


def unknown_headings(file: str, tables: list[RawTable], headings: Headings, prefix: str) -> InputError:
    """`prefix` is what a correction of this list's headings starts with."""
    table = max(tables, key=lambda table: sum(len(row.cells) for row in table.rows[:100]), default=None)
    if table is None or not table.rows:
        return InputError(Fault(file, "has no row of headings: it is empty."))
    position, vocabulary = likely_header(table.rows), headings.vocabulary
    header, below = table.rows[position], table.rows[position + 1 : position + 30]
    every = headings.columns([ColumnHeading(heading_text(cell)) for cell in header.cells], set())
    columns = [column for column in every if column.heading]
    offer_meanings(columns, below, vocabulary)
    shown = [quoted(column.heading) + _examples(column.first_values(below)) for column in columns[:HEADINGS_QUOTED]]
    if columns[HEADINGS_QUOTED:]:
        shown.append(f"{len(columns) - HEADINGS_QUOTED} more")
    usual = (name for name, fact in vocabulary.facts.items() if fact.is_usual or fact.kind == kinds.TEXT)
    cause = (
        f"has no row of headings that name facts. Row {header.number} seems to hold the headings: {listed(shown)}. "
        f'Say what each one that matters means, with --column "{prefix}Heading=fact". Usual facts: {", ".join(usual)}.'
    )
    if offers := offered_options(columns, vocabulary, prefix):
        cause += f" Its cells suggest {offers}."
    return UnknownHeadings(Fault(file, cause), [ShipTable(table.name, header.number, columns, below, [])])


def _examples(values: list[str]) -> str:
    return f" (over {'; '.join(values[:2])})" if values else ""


def refuse_if_sideways(file: str, table: RawTable, headings: Headings) -> None:
    """With its headings down the first column, a list's facts would be taken for ships' names."""
    opening = table.rows[:40]
    down = headings.count_known([row.cell(0) for row in opening])
    if table.keys is None and down >= 3 and all(headings.count_known(row.cells) < 3 for row in opening):
        advice = "Give each ship a row: copy the table, and paste it with Transpose."
        raise InputError(Fault(file, f"has its headings down the first column. {advice}"))
