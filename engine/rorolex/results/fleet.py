"""One row of a fleet list with its finished answer."""

from collections.abc import Iterable
from datetime import date
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from rorolex.facts.input_warnings import InputWarning
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Alert, Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Result
from rorolex.results.strictest import StrictestFigure
from rorolex.sheets.entries import CellFault, Entry
from rorolex.sheets.register import DutyMark


class RowStatus(IntEnum):
    """In the order in which a report takes them."""

    PROBLEM = 0
    CANNOT_TELL = 1
    SETTLED_IN_PART = 2  # the law that is held is settled, but a State of the flag or a port has law that is not held
    SETTLED = 3
    RECOMMENDED = 4
    OUT_OF_SCOPE = 5


class DutyState(Enum):
    UNDATED = auto()
    DUE = auto()
    MISSED = auto()
    DONE = auto()


class RowDuty(NamedTuple):
    key: str  # a mark in a workbook is kept under it, so its form must not change
    result: Result
    conclusion: Conclusion
    due: date | None
    mark: DutyMark | None
    state: DutyState

    @property
    def needs_attention(self) -> bool:
        return self.state in (DutyState.DUE, DutyState.MISSED)


class ChangeCause(Enum):
    LAW = auto()
    DAY = auto()
    READING = auto()
    FACTS = auto()


class AssessedRow(NamedTuple):
    entry: Entry
    assessment: Assessment | None  # None where the row is refused
    faults: list[CellFault]
    status: RowStatus | None = None  # None at `Detail.VERDICTS`, which cannot tell whether a row needs attention
    warnings: tuple[InputWarning, ...] = ()  # those about how the row was read that bear on its verdicts
    duties: tuple[RowDuty, ...] = ()
    causes: tuple[ChangeCause, ...] = ()  # why its results are not those that its workbook remembers


def other_alerts(assessment: Assessment) -> list[Alert]:
    """A duty's deadline is left to the duty, which knows whether it is done."""
    alerts = assessment.alerts
    return [alert for alert in alerts if not (alert.conclusion and alert.conclusion.target.kind is TargetKind.DUTY)]


def keyed_results(
    asked: Assessment, duties: Iterable[RowDuty]
) -> dict[str, Result | Alert | RowDuty | StrictestFigure | str]:
    """All that the law concludes for a row, and the States whose law is not held. Workbooks keep the keys."""
    assessment, found = asked.in_service, dict[str, Result | Alert | RowDuty | StrictestFigure | str]()
    for result in assessment.results:
        if result.status.may_reach or not result.text_held:
            provisions = (provision.id for provision in result.provisions)
            found[" ".join([result.instrument.id, result.status, *result.standards, *provisions])] = result
    for alert in other_alerts(asked):
        about = f"{alert.conclusion.target.name} {alert.conclusion.day or ''}" if alert.conclusion else ""
        found[f"{alert.kind} {about}".rstrip()] = alert
    found |= {f"duty {duty.key}": duty for duty in duties}
    for strictest in assessment.figures:
        if span := strictest.figure.span:
            found[f"figure {strictest.figure.target.name} {float(span.low):.9g} {float(span.high):.9g}"] = strictest
    return found | {f"not held {state}": state for state in assessment.not_held.states}
