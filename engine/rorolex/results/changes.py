"""How a result changes with the day, a fact, a reading or the version."""

from collections.abc import Hashable, Iterable, Mapping
from typing import NamedTuple

from rorolex.corpus.model import Provision
from rorolex.corpus.place_sets import Accession, Annexation
from rorolex.corpus.records import Record
from rorolex.facts.ship import Stated
from rorolex.language.statements import BINDING, Target, TargetKind
from rorolex.language.vocabulary import Caution, Fact, Figure, Reading
from rorolex.results.conclusions import Conclusion
from rorolex.results.conditions import Condition
from rorolex.results.published import InstrumentAnswer
from rorolex.results.result import Result
from rorolex.results.values import Consequence, undated

Results = Mapping[str, Result]  # by instrument


class Change(NamedTuple):
    """With none of the last four, only the version has changed."""

    before: Result
    after: Result
    of_verdict: bool = False
    arising: tuple[Conclusion, ...] = ()  # new, or with another consequence
    ending: tuple[Conclusion, ...] = ()
    reached: Conclusion | None = None  # a figure whose date has come

    @property
    def concerns_ship(self) -> bool:
        return self.before.concerns_ship or self.after.concerns_ship

    @property
    def substance(self) -> Hashable:
        """Two changes come to the same if this is equal, under whatever instrument or provision."""
        if self.arising or self.ending:
            return tuple(tuple(found.substance for found in part) for part in (self.arising, self.ending))
        after = self.after
        verdict = after.missing or (after.status, after.verdict, after.standard, after.barred_by)
        return self.of_verdict or (self.reached.target if self.reached else after.version), verdict


class OtherReading(NamedTuple):
    reading: Reading
    value: str
    changes: tuple[Change, ...]


class Alternative(NamedTuple):
    """Another value for one fact, and what it would change."""

    fact: Fact
    value: Stated
    condition: Condition | None  # the class of values that `value` stands for; None where it stands for itself
    changes: tuple[Change, ...]


class LawNotHeld(NamedTuple):
    named: tuple[Caution, ...] = ()  # law that is known to bear on the ship, and is known only by its name
    states: tuple[str, ...] = ()  # of the ship's flag and ports, whose own law on that day is not held, or not all
    unexplained: tuple[str, ...] = ()  # those of the States of which no result or named law says so


class Beginning(NamedTuple):
    """One of the ship's own dates comes, or may have come."""

    fact: Fact
    is_exact: bool


class Commencement(NamedTuple):
    record: Record
    begins: bool
    is_known: bool = True  # false where only the text that is held begins or ends


class Return(NamedTuple):
    """One of the ship's own dates comes, which follows its start and which most ships do not have."""

    fact: Fact


class DateInRule(NamedTuple):
    """A date that a provision names, or that it works out for this ship, comes or has passed."""

    result: Result
    provision: Provision
    day: int | None


Cause = Return | DateInRule | Beginning | Commencement | Annexation | Accession | Figure


class Stage(NamedTuple):
    """A period of a ship's life in which nothing changes."""

    first: int
    causes: tuple[Cause, ...]
    changes: tuple[Change, ...]  # empty where only an instrument that does not reach the ship has changed
    results: Results
    not_held: LawNotHeld
    last: int | None = None
    opens: bool = False  # it is the first of all


class Discrepancy(NamedTuple):
    """A point on which a saved answer and today's differ. `about` is a field of the verdict, or a target."""

    instrument: str
    about: str | Target
    before: InstrumentAnswer | None
    now: InstrumentAnswer | None


def joined(stages: Iterable[Stage]) -> list[Stage]:
    """The stages, joined wherever nothing changes for the ship."""
    found: list[Stage] = []
    for stage in stages:
        if found and not (stage.changes or any(isinstance(cause, Return) for cause in stage.causes)):
            found[-1] = found[-1]._replace(last=stage.last)
        elif found and found[-1].last == found[-1].first and _only_opens_a_question(stage):
            # The first day was settled only because the ship is presumed in service on it, so it is no period.
            changed = {change.after.instrument: change for change in (*found[-1].changes, *stage.changes)}
            found[-1] = stage._replace(first=found[-1].first, causes=found[-1].causes, changes=tuple(changed.values()))
        else:
            found.append(stage)
    return found


def _only_opens_a_question(stage: Stage) -> bool:
    by_date = all(isinstance(cause, DateInRule) for cause in stage.causes)
    return by_date and all(change.after.status.is_open for change in stage.changes)


def change_between(old: Result, new: Result, *, amounts: bool = True, by_provision: bool = True) -> Change | None:
    """None if nothing differs. Without `amounts`, quantities and due dates may move unremarked."""
    if old.verdict != new.verdict or (by_provision and _deciding(old) != _deciding(new)):
        return Change(old, new, True)

    def compared(conclusion: Conclusion) -> Consequence | None:
        # A duty whose date has passed is due at once, as one without a date is.
        is_past = conclusion.day is not None and conclusion.day < min(old.day, new.day)
        if amounts and not is_past:
            return conclusion.consequence
        return undated(conclusion.consequence) or conclusion.consequence

    before = {found.target: found for kind in BINDING for found in old.settled(kind)}
    arising = tuple(
        found
        for kind in BINDING
        for found in new.settled(kind)
        if (amounts or not found.is_figure or found.day)
        and (found.target not in before or compared(before[found.target]) != compared(found))
    )
    # A duty that has only become open has not ended.
    remaining = {
        found.target
        for found in new.conclusions
        if found.consequence is not None or found.target.kind == TargetKind.DUTY
    }
    ending = tuple(found for found in before.values() if not found.is_figure and found.target not in remaining)
    return Change(old, new, False, arising, ending) if arising or ending else None


def changes_between(old: Results, new: Results, *, amounts: bool = True) -> tuple[Change, ...]:
    return tuple(change for name in new if (change := change_between(old[name], new[name], amounts=amounts)))


def _deciding(result: Result) -> set[Hashable]:
    outcomes = result.outcomes if result.status.may_reach else ()
    return {(outcome.substance, tuple(provision.id for provision in outcome.provisions)) for outcome in outcomes}
