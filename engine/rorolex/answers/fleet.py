"""An assessment for every row of a fleet list, where each row stands, and what in it needs attention."""

from collections.abc import Hashable, Iterator, Mapping
from datetime import date
from enum import IntEnum
from typing import NamedTuple

from rorolex.answers.assess import Assessment, Question, assess
from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.answers.inquiry import Reply
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import InputError, RuleError
from rorolex.evaluation.arithmetic import add_months
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Fact
from rorolex.results.formulas import FactVariable
from rorolex.sheets.fleet_list import CellFault, Entry, FleetList

DEADLINE_MONTHS = 12


class Assessed(NamedTuple):
    entry: Entry
    assessment: Assessment | None
    faults: list[CellFault]


class Standing(IntEnum):
    """In the order in which a report takes them."""

    PROBLEM = 0
    CANNOT_TELL = 1
    SETTLED = 2
    RECOMMENDED = 3
    OUT_OF_SCOPE = 4


class Trouble(NamedTuple):
    """A finding, a coming deadline or, with no conclusion, a gap in the law."""

    under: Determination
    conclusion: Conclusion | None = None
    due: int | None = None


def assess_fleet(
    law: KnowledgeBase, fleet: FleetList, on: date | None, readings: Mapping[str, str]
) -> Iterator[Assessed]:
    for entry in fleet.entries():
        assessment, faults = None, entry.faults
        try:
            if entry.ship:
                found = assess(Question(law, entry.ship, on, readings))
                for one in found.concerned:
                    _ = one.drafts  # rules that clash must refuse this row, and not end the whole report
                assessment = found
        except InputError as error:
            faults = [CellFault(one.fact, one.fact, one.cause) for one in error.faults]
        except RuleError as error:
            faults = [CellFault("", "", str(error))]
        yield Assessed(entry, assessment, faults)


def standing_of(assessment: Assessment) -> Standing:
    """A row is settled only if every law that may bind it is. What is not held is never taken for nothing."""
    concerned = assessment.concerned
    if any(one.is_open and not _only_recommends(one) for one in concerned):
        return Standing.CANNOT_TELL
    if any(one.in_scope and not one.is_advice for one in concerned):
        return Standing.SETTLED
    if assessment.law_not_held() or any(one.is_open or not one.text_held for one in concerned):
        return Standing.CANNOT_TELL
    return Standing.RECOMMENDED if any(one.in_scope for one in concerned) else Standing.OUT_OF_SCOPE


def _only_recommends(one: Determination) -> bool:
    reaching = (verdict for verdict, _ in one.ruling.possibilities if verdict.status != "not_applicable")
    return all(verdict.requirement and verdict.requirement.force == "should" for verdict in reaching)


def troubles(assessment: Assessment) -> list[Trouble]:
    """Each trouble once, however many instruments give it."""
    today, found = assessment.world.day, dict[Hashable, Trouble]()
    for one in (one for one in assessment.concerned if one.may_reach):
        if one.status == "gap":
            found.setdefault(None, Trouble(one))
        for conclusion in (conclusion for conclusion in one.conclusions if conclusion.outcome is not None):
            if conclusion.target.kind == TargetKind.FINDING:
                found.setdefault(conclusion.target, Trouble(one, conclusion))
            elif (due := one.date_of(conclusion)) and today <= due <= add_months(today, DEADLINE_MONTHS):
                found.setdefault((conclusion.target, due), Trouble(one, conclusion, due))
    return list(found.values())


def helpful_statements(one: Determination) -> Iterator[tuple[Fact, Reply]]:
    """What could be said of a whole list that would settle this ship's standard, or at least bring it into scope."""
    for fact, reply in one.prospects.replies if one.is_open else ():
        is_new = reply.value is not None and fact.name.text not in one.ship.facts
        if not (is_new and reply.condition.variable is FactVariable(fact.name.text)):
            continue
        is_settled = reply.settles and reply.verdicts[0].status == "applies"
        if is_settled or (not one.in_scope and all(verdict.reaches_ship for verdict in reply.verdicts)):
            yield fact, reply
