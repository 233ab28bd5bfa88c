"""One row of a fleet list with its finished answer."""

from enum import IntEnum
from typing import NamedTuple

from rorolex.facts.input_warnings import InputWarning
from rorolex.results.assessment import Assessment
from rorolex.sheets.fleet_list import CellFault, Entry


class RowStatus(IntEnum):
    """In the order in which a report takes them."""

    PROBLEM = 0
    CANNOT_TELL = 1
    SETTLED = 2
    RECOMMENDED = 3
    OUT_OF_SCOPE = 4


class AssessedRow(NamedTuple):
    entry: Entry
    assessment: Assessment | None  # None where the row is refused
    faults: list[CellFault]
    status: RowStatus | None = None  # None at `Detail.VERDICTS`, which cannot tell whether a row needs attention
    warnings: tuple[InputWarning, ...] = ()  # those about how the row was read that bear on its verdicts
