"""An assessment for every row of a fleet list, and where each row stands."""

from collections.abc import Mapping
from datetime import date

from rorolex.answers.assess import assess
from rorolex.answers.fleet_changes import causes_of_change, duties_of
from rorolex.answers.input_warnings import is_decisive
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import InputError, RuleError
from rorolex.results.assessment import Assessment, Question
from rorolex.results.fleet import AssessedRow, RowDuty, RowStatus, other_alerts
from rorolex.results.outcomes import Status
from rorolex.results.result import Detail, Result
from rorolex.sheets.entries import CellFault, Entry
from rorolex.sheets.fleet_list import FleetList


def assess_row(
    law: KnowledgeBase,
    fleet: FleetList,
    entry: Entry,
    on: date | None,
    readings: Mapping[str, str],
    detail: Detail,
    all_laws: bool,
) -> AssessedRow:
    """Rules that clash for one row refuse that row, and do not end the whole report."""
    assessment, faults = None, entry.faults
    try:
        if entry.ship:
            assessment = assess(Question(law, entry.ship, on, readings), detail, all_laws=all_laws)
    except InputError as error:
        faults = [CellFault(fault.fact, fault.fact, fault.cause) for fault in error.faults]
    except RuleError as error:
        faults = [CellFault("", "", str(error))]
    if assessment is None:
        return AssessedRow(entry, None, faults, None if detail is Detail.VERDICTS else RowStatus.PROBLEM)
    warnings = tuple([warning for warning in assessment.ship.input_warnings if is_decisive(warning, assessment)])
    if detail is Detail.VERDICTS:
        return AssessedRow(entry, assessment, faults, None, warnings)
    duties, last = duties_of(assessment, entry.key, fleet.marks), fleet.register.last
    causes = tuple(causes_of_change(entry.record, last.readings, assessment)) if entry.record and last else ()
    return AssessedRow(entry, assessment, faults, _row_status(entry, assessment, duties), warnings, duties, causes)


def _row_status(entry: Entry, assessment: Assessment, duties: tuple[RowDuty, ...]) -> RowStatus:
    """A row is settled only if every law that may bind it is. What is not held is never taken for nothing."""
    if entry.disagreements or other_alerts(assessment) or any(duty.needs_attention for duty in duties):
        return RowStatus.PROBLEM
    if any(clash.reading for clash in assessment.clashes):
        return RowStatus.PROBLEM
    results = assessment.in_service.results
    if any(result.status.is_open and not _only_recommends(result) for result in results):
        return RowStatus.CANNOT_TELL
    statuses = {result.status for result in results}
    not_held = assessment.in_service.not_held
    if any(status.in_scope and status is not Status.RECOMMENDED for status in statuses):
        return RowStatus.SETTLED_IN_PART if not_held.states or Status.NOT_HELD in statuses else RowStatus.SETTLED
    if not_held.named or any(status.is_open or status is Status.NOT_HELD for status in statuses):
        return RowStatus.CANNOT_TELL
    return RowStatus.RECOMMENDED if Status.RECOMMENDED in statuses else RowStatus.OUT_OF_SCOPE


def _only_recommends(result: Result) -> bool:
    reaching = (outcome for outcome in result.outcomes if outcome.status is not Status.NOT_APPLICABLE)
    return all(outcome.requirement and outcome.requirement.force == "should" for outcome in reaching)
