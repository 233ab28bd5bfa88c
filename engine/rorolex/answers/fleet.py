"""An assessment for every row of a fleet list, and where each row stands."""

from collections.abc import Iterator, Mapping
from datetime import date

from rorolex.answers.assess import assess
from rorolex.answers.input_warnings import is_decisive
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import InputError, RuleError
from rorolex.language import kinds
from rorolex.results.assessment import Assessment, Question
from rorolex.results.fleet import AssessedRow, RowStatus
from rorolex.results.outcomes import Status
from rorolex.results.result import Detail, Result
from rorolex.sheets.fleet_list import CellFault, Entry, FleetList


def assess_fleet(
    law: KnowledgeBase, fleet: FleetList, on: date | None, readings: Mapping[str, str], detail: Detail, all_laws: bool
) -> Iterator[AssessedRow]:
    """Rules that clash for one row refuse that row, and do not end the whole report."""
    for entry in fleet.entries():
        assessment, faults = None, entry.faults
        try:
            if entry.ship:
                assessment = assess(Question(law, entry.ship, on, readings), detail, all_laws=all_laws)
        except InputError as error:
            faults = [CellFault(fault.fact, fault.fact, fault.cause) for fault in error.faults]
        except RuleError as error:
            faults = [CellFault("", "", str(error))]
        if assessment is None:
            yield AssessedRow(entry, None, faults, None if detail is Detail.VERDICTS else RowStatus.PROBLEM)
            continue
        warnings = tuple([warning for warning in assessment.ship.input_warnings if is_decisive(warning, assessment)])
        status = None if detail is Detail.VERDICTS else _row_status(entry, assessment)
        yield AssessedRow(entry, assessment, faults, status, warnings)


def _row_status(entry: Entry, assessment: Assessment) -> RowStatus:
    """A row is settled only if every law that may bind it is. What is not held is never taken for nothing."""
    # Ships are often renamed, and no verdict turns on a name.
    facts, disagreements = assessment.law.vocabulary.facts, entry.joined.disagreements if entry.joined else ()
    lists_disagree = any(facts[disagreement.fact].kind != kinds.TEXT for disagreement in disagreements)
    if assessment.alerts or any(clash.reading for clash in assessment.clashes) or lists_disagree:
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
