"""What of an assessment is worth a reader's time: each thing once, and national law where it departs from its model."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from rorolex.common.formats import in_sentence, listed, long_date
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Fact
from rorolex.reports.options import Option, compared_options
from rorolex.results import published
from rorolex.results.assessment import Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.reasons import RuledOut
from rorolex.results.result import Result
from rorolex.wording import conclusions as cn
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.changes import cause_texts, change_lines
from rorolex.wording.checks import Measured, measured
from rorolex.wording.citations import Line, cite
from rorolex.wording.questions import question_of, standards_named
from rorolex.wording.reasons import worded_reasons
from rorolex.wording.verdicts import main_reasons

SECTIONS = {
    TargetKind.FINDING: "Findings",
    TargetKind.VALUE: "Figures",
    TargetKind.CHECK: "Requirements",
    TargetKind.DUTY: "Duties",
    TargetKind.NOTICE: "Notes",
}
_SAID_ELSEWHERE = ("beyond_checked_date", "other_law_not_held")  # in the stamp, and as the verdict
Parts = Mapping[Result, Sequence[Conclusion]]


class Item(NamedTuple):
    """A figure, duty, check or notice, with every instrument that gives it."""

    part: cn.Part
    conclusion: Conclusion | None  # None for a notice that comes from no rule
    sources: list[Result]

    def measured(self) -> Measured:
        """The limit and the ship's value, for a check."""
        assert self.conclusion
        return measured(self.conclusion, self.sources[0])


def nearest_paragraphs(result: Result) -> list[RuledOut]:
    return [item for item in result.ruled_out if not all(ground.presumed for ground in item.reasons)]


def merged(parts: Parts, kind: TargetKind, *, limits: bool = True) -> list[Item]:
    """The items of one section, each once."""
    found: dict[Hashable, Item] = {}
    for result, conclusions in parts.items():
        own = [it for it in conclusions if it.consequence is not None and _section(it) == kind]
        items: list[tuple[cn.Part, Conclusion | None]] = [(cn.part_of(it, result), it) for it in own]
        if kind == TargetKind.NOTICE and limits:
            items += [(it, None) for it in cn.caveat_notices(result) if it.id not in _SAID_ELSEWHERE]
        for part, conclusion in items:
            key = part.id, part.text, conclusion.substance if conclusion else None
            found.setdefault(key, Item(part, conclusion, [])).sources.append(result)
    return list(found.values())


def _section(conclusion: Conclusion) -> TargetKind:
    return (
        TargetKind.NOTICE if conclusion.target.kind in (TargetKind.WARNING, TargetKind.GAP) else conclusion.target.kind
    )


def without(conclusions: Sequence[Conclusion], said: Iterable[Conclusion]) -> list[Conclusion]:
    known = {result.substance for result in said if result.consequence is not None}
    return [result for result in conclusions if result.substance not in known]


class Brief:
    """For a ship that has not yet started, `assessment` is that of its first day, and `asked` that of the day asked."""

    def __init__(self, assessment: Assessment) -> None:
        self.asked = assessment
        self.assessment = assessment.in_service
        self.shown = self.assessment.shown
        self.lies_ahead = assessment.lies_ahead
        self.needs = self.assessment.outlook.needs if self.assessment.outlook else ()
        self.law = assessment.law
        self.topic = assessment.question.topic

    def lacking_route(self) -> Fact | None:
        """Without a route, next to nothing can be said."""
        routes = self.law.vocabulary.facts_of(kinds.ROUTE)
        lacking = (fact for fact in routes for result in self.shown[:1] if fact.name.text in result.missing)
        return None if self.topic else next(lacking, None)

    def later_start(self) -> str:
        return "" if self.assessment is self.asked else ships.later_start(self.asked, self.assessment)

    def label(self, result: Result) -> str:
        return vd.status_label(result, later=self.lies_ahead)

    def folded_lines(self) -> list[str]:
        folded: dict[str, list[str]] = {}
        for result in self.assessment.results:
            if result not in self.shown:
                folded.setdefault(vd.status_label(result), []).append(result.instrument.name_in_sentence)
        return [f"{label}: {listed(names)}." for label, names in sorted(folded.items())]

    def not_held(self) -> list[str]:
        found = ships.not_held_texts(self.assessment.not_held)
        if not self.lacking_route():
            facts = (fact for fact in self.law.vocabulary.facts_of(kinds.PLACE) if not fact.is_optional)
            unknown = (fact for fact in facts if fact.name.text not in self.assessment.ship.facts)
            found += [
                f"The {in_sentence(fact.label)} is not given, and its State's law may bind too." for fact in unknown
            ]
        return found

    def question(self, result: Result) -> published.WordedQuestion | None:
        return question_of(result.next_question, result) if result.status.is_open and result.next_question else None

    def is_asked_earlier(self, result: Result) -> bool:
        """Whether an instrument's first question has been put under one that is shown before it."""
        own, earlier = self.question(result), self.shown[: self.shown.index(result)]
        return any(own and (its := self.question(other)) and its.text == own.text for other in earlier)

    def meanings(self, result: Result) -> list[str]:
        """Those of the standards that this instrument is the first to name."""
        vocabulary = self.law.vocabulary
        said = {name for other in self.shown[: self.shown.index(result)] for name in standards_named(other)}
        new = set() if self.repeated(result) else set(standards_named(result)) - said
        return vd.meanings((name for name in vocabulary.standards if name in new), vocabulary)

    def options(self, result: Result) -> list[Option]:
        """Only the leading instrument sets its options side by side."""
        return compared_options(result) if result is self.shown[0] else []

    def steps(self, result: Result) -> list[published.WordedReason]:
        """The leading instrument gives all its reasons. A later one gives only the last that is new."""
        earlier = self.shown[: self.shown.index(result)]
        said = {(step.premise, step.settles) for other in earlier for step in other.reasons}
        steps = main_reasons(result)
        if said and result.status.may_reach:
            new = [step for step in steps if (step.premise, step.settles) not in said]
            steps = new[-1:] if result.outcome else []
        return worded_reasons(steps, result)

    def model_of(self, result: Result) -> Result | None:
        return result.parent

    def repeated(self, result: Result) -> Result | None:
        return result.parent if result.repeats_parent else None

    def repetition(self, result: Result) -> Line | None:
        """What is said instead of a verdict that would only repeat another."""
        if not (model := self.repeated(result)):
            return None
        title = model.instrument.record.short_title
        if result.instrument.incorporates and result.reasons:
            citations = cite(result.reasons[0].provisions, result.consolidated, self.law)
            return Line(f"It makes {title} binding, with the same result.", citations)
        same = {"applies": "sets the same standard as", "gap": "has the same gap as"}
        return Line(
            f"It {same.get('applies' if result.requirement else result.status, 'has the same outcomes as')} {title}.",
            vd.possible_citations(result),
        )

    def departures(self, result: Result) -> Iterator[Line]:
        """Where a national law that reaches this ship gives it another standard, figure or duty than its model."""
        return (cn.departure_line(departure, result) for departure in result.departures)

    @cached_property
    def parts(self) -> Parts:
        """The conclusions of the main answer, or of the topic asked for. A duty that is only passed on is left out."""
        if self.topic:
            return {result: result.topical for result in self.shown if result.status.may_reach}
        return {
            result: without(
                result.conclusions, model.settled(TargetKind.DUTY) if (model := self.repeated(result)) else ()
            )
            for result in self.shown
        }

    def own_topical(self) -> Parts:
        """What each instrument has under the topic, apart from what it takes over from another that is shown."""
        found = {}
        for result, conclusions in self.parts.items():
            lenders = [other for other in self.parts if other.instrument.id in result.instrument.incorporates]
            if model := self.repeated(result):
                lenders.append(model)
            said = (it for other in lenders for it in self.parts.get(other, ()))
            if own := [it for it in without(conclusions, said) if it.consequence is not None]:
                found[result] = own
        return found

    def figures(self) -> list[Item]:
        """The main answer's figures, each at its strictest."""
        found = self.assessment.figures
        return [Item(cn.strictest_part(demand), demand.figure, [demand.result]) for demand in found]

    def sections(self, parts: Parts | None = None) -> list[tuple[TargetKind, str, list[Item]]]:
        """Those of the given conclusions, or else of the main answer. A topic keeps that answer's notes."""
        if parts is not None:
            found = {kind: merged(parts, kind, limits=not self.topic) for kind in SECTIONS}
        elif self.topic:
            main = {result: result.conclusions for result in self.shown}
            found = {kind: merged(main, kind) for kind in (TargetKind.FINDING, TargetKind.NOTICE)}
        else:
            found = {
                kind: self.figures() if kind == TargetKind.VALUE else merged(self.parts, kind) for kind in SECTIONS
            }
        return [(kind, SECTIONS[kind], items) for kind, items in found.items() if items]

    def outlook(self) -> Iterator[tuple[str, str, str]]:
        """What would change the answer without any change to the ship: time, or a reading with another value."""
        assert self.assessment.outlook
        if stage := self.assessment.outlook.next_change:
            effects = " ".join(line.text for line in change_lines(stage.changes))
            yield f"Next change, on {long_date(stage.first)} ({'; '.join(cause_texts(stage))}). {effects}", "", ""
        for reading, value, changes in self.assessment.outlook.other_readings:
            if effects := " ".join(line.text for line in change_lines(it for it in changes if it.before.concerns_ship)):
                yield f"On the reading that {reading.values[value]} – {effects}", reading.name.text, value
