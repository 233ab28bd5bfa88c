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
    SETTLED_IN_PART = 2  # the law that is held is settled, but a State of the flag or a port has law that is not held
    SETTLED = 3
    RECOMMENDED = 4
    OUT_OF_SCOPE = 5


class AssessedRow(NamedTuple):
    entry: Entry
    assessment: Assessment | None  # None where the row is refused
    faults: list[CellFault]
    status: RowStatus | None = None  # None at `Detail.VERDICTS`, which cannot tell whether a row needs attention
    warnings: tuple[InputWarning, ...] = ()  # those about how the row was read that bear on its verdicts
