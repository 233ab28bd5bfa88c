"""How one instrument's determination differs from another's, after a change of day, fact, reading or version."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from rorolex.answers.assess import Assessment, Determinations, determine_on
from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.language.statements import BINDING, TargetKind
from rorolex.language.vocabulary import Reading
from rorolex.results.values import Consequence, undated


class Shift(NamedTuple):
    """With none of the last four, only the version has changed."""

    before: Determination
    after: Determination
    of_verdict: bool = False
    arising: tuple[Conclusion, ...] = ()  # new, or with another outcome
    ending: tuple[Conclusion, ...] = ()
    reached: Conclusion | None = None  # a figure whose date has come

    def substance(self) -> Hashable:
        """Equal for shifts that come to the same, under whatever instrument or provision."""
        points = tuple(tuple((one.target, one.outcome) for one in part) for part in (self.arising, self.ending))
        if any(points):
            return points
        after = self.after
        said = after.ruling.missing or (
            after.status,
            after.text_held,
            verdicts_of(after),
            after.standard,
            after.barred_by,
        )
        return self.of_verdict or (self.reached.target if self.reached else after.version), said


class ReadingShifts(NamedTuple):
    reading: Reading
    value: str
    shifts: list[Shift]


def verdicts_of(one: Determination, *, by_provision: bool = False) -> Hashable:
    """Equal where the same verdicts are possible. Not to be in force is as good as not to apply."""
    if not one.may_reach:
        return None if one.text_held or not one.concerns_ship else "not_held"
    return frozenset(
        (verdict.status, verdict.requirement, tuple(source.id for source in verdict.provisions) if by_provision else ())
        for verdict, _ in one.ruling.possibilities
    )


def shift_between(
    old: Determination, new: Determination, *, amounts: bool = True, by_provision: bool = True
) -> Shift | None:
    """None if nothing differs. Without `amounts`, quantities and due dates may move unremarked."""
    if verdicts_of(old, by_provision=by_provision) != verdicts_of(new, by_provision=by_provision):
        return Shift(old, new, True)

    def compared(one: Conclusion) -> Consequence | None:
        return one.outcome if amounts else undated(one.outcome) or one.outcome

    before = {one.target: one for kind in BINDING for one in old.settled(kind)}
    arising = [
        one
        for kind in BINDING
        for one in new.settled(kind)
        if (amounts or kind != TargetKind.VALUE or new.date_of(one))
        and (one.target not in before or compared(before[one.target]) != compared(one))
    ]
    remaining = {one.target for one in new.conclusions if one.outcome is not None or one.target.kind == TargetKind.DUTY}
    ending = [one for target, one in before.items() if target.kind != TargetKind.VALUE and target not in remaining]
    return Shift(old, new, False, tuple(arising), tuple(ending)) if arising or ending else None


def shifts_between(old: Determinations, new: Determinations, *, amounts: bool = True) -> list[Shift]:
    return [shift for name in new if (shift := shift_between(old[name], new[name], amounts=amounts))]


def other_readings(assessment: Assessment) -> Iterator[ReadingShifts]:
    """A reading that the evaluation never looked at cannot matter, so only the others are tried."""
    question, instruments = assessment.question, assessment.instruments
    for name, reading in assessment.law.vocabulary.readings.items():
        concerned = [identifier for identifier, one in instruments.items() if one.consulted(name)]
        for value in reading.values:
            if concerned and value != question.readings.get(name, reading.default):
                otherwise = question._replace(readings={**question.readings, name: value})
                if shifts := shifts_between(instruments, determine_on(otherwise, assessment.world.day, concerned)):
                    yield ReadingShifts(reading, value, shifts)
