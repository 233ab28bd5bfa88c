"""A list in which no heading is known: what was found, so that the user can say what it means."""

from typing import NamedTuple

from rorolex.common.formats import listed, shortened
from rorolex.errors import Fault, InputError, quoted
from rorolex.language import kinds
from rorolex.sheets.columns import Headings, heading_text
from rorolex.sheets.header_rows import likely_header
from rorolex.sheets.tables import RawTable

HEADINGS_QUOTED = 20


class UnknownHeading(NamedTuple):
    heading: str
    examples: list[str]


class UnknownHeadings(InputError):
    row: int = 0
    found: tuple[UnknownHeading, ...] = ()


def unknown_headings(file: str, tables: list[RawTable], headings: Headings) -> InputError:
    table = max(tables, key=lambda table: sum(len(row.cells) for row in table.rows[:100]), default=None)
    if table is None or not table.rows:
        return InputError(Fault(file, "has no row of headings: it is empty."))
    position = likely_header(table.rows)
    header, below, found = table.rows[position], table.rows[position + 1 : position + 30], []
    for index, cell in header.own().items():
        examples = dict.fromkeys(shortened(heading_text(row.cell(index)), 30) for row in below)
        found.append(UnknownHeading(heading_text(cell), [example for example in examples if example][:3]))
    shown = [quoted(unknown.heading) + _examples(unknown) for unknown in found[:HEADINGS_QUOTED]]
    if found[HEADINGS_QUOTED:]:
        shown.append(f"{len(found) - HEADINGS_QUOTED} more")
    usual = (name for name, fact in headings.vocabulary.facts.items() if fact.is_usual or fact.kind == kinds.TEXT)
    cause = (
        f"has no row of headings that name facts. Row {header.number} seems to hold the headings: {listed(shown)}. "
        f'Say what each one that matters means, with --column "Heading=fact". Usual facts: {", ".join(usual)}.'
    )
    error = UnknownHeadings(Fault(file, cause))
    error.row, error.found = header.number, tuple(found)
    return error


def _examples(found: UnknownHeading) -> str:
    return f" (over {'; '.join(found.examples[:2])})" if found.examples else ""


def refuse_if_sideways(file: str, table: RawTable, headings: Headings) -> None:
    """With its headings down the first column, a list's facts would be taken for ships' names."""
    opening = table.rows[:40]
    down = headings.count_known([row.cell(0) for row in opening])
    if table.keys is None and down >= 3 and all(headings.count_known(row.cells) < 3 for row in opening):
        advice = "Give each ship a row: copy the table, and paste it with Transpose."
        raise InputError(Fault(file, f"has its headings down the first column. {advice}"))
