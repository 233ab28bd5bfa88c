"""What of an assessment is worth a reader's time: each thing once, and national law where it departs from its model."""

from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from rorolex.answers.assess import Assessment
from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.answers.reasons import Ground
from rorolex.answers.ruling import Rejection
from rorolex.answers.shifts import other_readings
from rorolex.answers.strictest import demands
from rorolex.answers.timeline import next_change
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Fact
from rorolex.reports.options import Option, compared_options
from rorolex.results import published
from rorolex.wording import conclusions as cn
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.changes import cause_texts, shift_lines
from rorolex.wording.checks import Measured, measured
from rorolex.wording.citations import Line, cite
from rorolex.wording.questions import question_of, standards_named
from rorolex.wording.reasons import ground_text, reasons

SECTIONS = {
    TargetKind.FINDING: "Findings",
    TargetKind.VALUE: "Figures",
    TargetKind.CHECK: "Requirements",
    TargetKind.DUTY: "Duties",
    TargetKind.NOTICE: "Notes",
}
_SAID_ELSEWHERE = ("beyond_checked_date", "other_law_not_held")  # in the stamp, and as the verdict
Parts = dict[Determination, list[Conclusion]]


class Item(NamedTuple):
    """A figure, duty, check or notice, with every instrument that gives it."""

    part: cn.Part
    conclusion: Conclusion | None  # None for a notice that comes from no rule
    sources: list[Determination]

    def measured(self) -> Measured:
        """The limit and the ship's value, for a check."""
        assert self.conclusion
        return measured(self.conclusion, self.sources[0])


def main_steps(one: Determination) -> list[Ground]:
    """Presumptions are listed apart, and the open points of an open verdict are in its outcomes."""
    return [step for step in one.ruling.steps if not (step.presumed or (one.verdict is None and step.met is None))]


def nearest_paragraphs(one: Determination) -> list[Rejection]:
    return [item for item in one.ruling.rejections if not all(ground.presumed for ground in item.grounds)]


def short_verdict(one: Determination) -> Line:
    """One sentence. For a ship out of scope that is the reason."""
    if one.status == "not_applicable" and (steps := main_steps(one) or one.ruling.steps):
        text = capitalised("; ".join([ground_text(step, one) for step in steps])) + "."
        return Line(
            text, cite([source for step in steps for source in step.provisions], one.ruling.consolidated, one.law)
        )
    return Line(vd.verdict_text(one), vd.possible_citations(one))


def merged(parts: Parts, kind: TargetKind, *, limits: bool = True) -> list[Item]:
    """The items of one section, each once."""
    found: dict[Hashable, Item] = {}
    for one, conclusions in parts.items():
        own = [it for it in conclusions if it.outcome is not None and _section(it) == kind]
        items: list[tuple[cn.Part, Conclusion | None]] = [(cn.part_of(it, one), it) for it in own]
        if kind == TargetKind.NOTICE and limits:
            items += [(it, None) for it in cn.limit_notices(one) if it.id not in _SAID_ELSEWHERE]
        for part, conclusion in items:
            key = part.id, part.text, _settled_outcome(conclusion) if conclusion else None
            found.setdefault(key, Item(part, conclusion, [])).sources.append(one)
    return list(found.values())


def _settled_outcome(conclusion: Conclusion) -> Hashable:
    return None if conclusion.target.kind == TargetKind.CHECK and conclusion.needs else conclusion.outcome


def _section(conclusion: Conclusion) -> TargetKind:
    return (
        TargetKind.NOTICE if conclusion.target.kind in (TargetKind.WARNING, TargetKind.GAP) else conclusion.target.kind
    )


def _dates(one: Determination) -> list[Conclusion]:
    return [it for it in one.conclusions if it.target.kind == TargetKind.VALUE and one.names_date(it)]


def without(conclusions: list[Conclusion], said: Iterable[Conclusion]) -> list[Conclusion]:
    known = {(one.target, _settled_outcome(one)) for one in said if one.outcome is not None}
    return [one for one in conclusions if (one.target, _settled_outcome(one)) not in known]


class Brief:
    """For a ship that has not yet started, `assessment` is that of its first day, and `asked` that of the day asked."""

    def __init__(self, assessment: Assessment) -> None:
        self.asked = assessment
        self.assessment = assessment.when_in_service() or assessment
        self.law = assessment.law
        self.topic = assessment.question.topic

    @cached_property
    def shown(self) -> list[Determination]:
        """Those that may reach the ship, then those whose not doing so needs a reason."""
        every = self.assessment.concerned
        reaching = [one for one in every if one.may_reach]

        def needs_reason(one: Determination) -> bool:
            state = one.instrument.record.jurisdiction
            # Where one law of a State reaches the ship, nobody wonders why another of its laws does not.
            if one is every[0] or (state and all(other.instrument.record.jurisdiction != state for other in reaching)):
                return True
            return not reaching or bool(one.conclusions) or not one.text_held

        return reaching + [one for one in every if not one.may_reach and needs_reason(one)]

    def lacking_route(self) -> Fact | None:
        """Without a route, next to nothing can be said."""
        routes = self.law.vocabulary.facts_of(kinds.ROUTE)
        lacking = (fact for fact in routes for one in self.shown[:1] if fact.name.text in one.ruling.missing)
        return None if self.topic else next(lacking, None)

    @cached_property
    def lies_ahead(self) -> bool:
        """Whether the answer is about a service that has not begun."""
        return self.assessment is not self.asked or self.asked.question._replace(on=None).day()[1] is not None

    def later_start(self) -> str:
        return "" if self.assessment is self.asked else ships.later_start(self.asked, self.assessment)

    def label(self, one: Determination) -> str:
        return vd.status_label(one, later=self.lies_ahead)

    def folded_lines(self) -> list[str]:
        folded: dict[str, list[str]] = {}
        for one in self.assessment.concerned:
            if one not in self.shown:
                folded.setdefault(vd.status_label(one), []).append(one.instrument.name_in_sentence)
        return [f"{label}: {listed(names)}." for label, names in sorted(folded.items())]

    def not_held(self) -> list[str]:
        found = ships.not_held_texts(self.assessment)
        if not self.lacking_route():
            facts = (fact for fact in self.law.vocabulary.facts_of(kinds.PLACE) if not fact.is_optional)
            unknown = (fact for fact in facts if fact.name.text not in self.assessment.ship.facts)
            found += [
                f"The {in_sentence(fact.label)} is not given, and its State's law may bind too." for fact in unknown
            ]
        return found

    def question(self, one: Determination) -> published.WordedQuestion | None:
        return question_of(one.prospects.inquiry, one) if one.is_open and one.prospects.inquiry else None

    def is_asked_earlier(self, one: Determination) -> bool:
        """Whether an instrument's first question has been put under one that is shown before it."""
        own, earlier = self.question(one), self.shown[: self.shown.index(one)]
        return any(own and (its := self.question(other)) and its.text == own.text for other in earlier)

    def meanings(self, one: Determination) -> list[str]:
        """Those of the standards that this instrument is the first to name."""
        vocabulary = self.law.vocabulary
        said = {name for other in self.shown[: self.shown.index(one)] for name in standards_named(other)}
        new = set() if self.repeated(one) else set(standards_named(one)) - said
        return vd.meanings((name for name in vocabulary.standards if name in new), vocabulary)

    def options(self, one: Determination) -> list[Option]:
        """Only the leading instrument sets its options side by side."""
        return compared_options(one) if one is self.shown[0] else []

    def steps(self, one: Determination) -> list[published.WordedReason]:
        """The leading instrument gives all its reasons. A later one gives only the last that is new."""
        earlier = self.shown[: self.shown.index(one)]
        said = {(step.statement, step.settles) for other in earlier for step in other.ruling.steps}
        steps = main_steps(one)
        if said and one.may_reach:
            new = [step for step in steps if (step.statement, step.settles) not in said]
            steps = new[-1:] if one.verdict else []
        return reasons(steps, one)

    def model_of(self, one: Determination) -> Determination | None:
        return self.assessment.instruments.get(self.law.parent_acts.get(one.instrument.id, ""))

    def repeated(self, one: Determination) -> Determination | None:
        """The model whose verdict a national law only passes on."""
        model = self.model_of(one)
        if not (model and one.may_reach):
            return None
        own, its = (
            {(it.status, it.requirement, ways) for it, ways in side.ruling.possibilities} for side in (one, model)
        )
        return model if own == its or (one.requirement and one.requirement == model.requirement) else None

    def repetition(self, one: Determination) -> Line | None:
        """What is said instead of a verdict that would only repeat another."""
        if not (model := self.repeated(one)):
            return None
        title = model.instrument.record.short_title
        if one.instrument.incorporates and one.ruling.steps:
            citations = cite(one.ruling.steps[0].provisions, one.ruling.consolidated, self.law)
            return Line(f"It makes {title} binding, with the same result.", citations)
        same = {"applies": "sets the same standard as", "gap": "has the same gap as"}
        return Line(
            f"It {same.get('applies' if one.requirement else one.status, 'has the same outcomes as')} {title}.",
            vd.possible_citations(one),
        )

    def departures(self, one: Determination) -> Iterator[Line]:
        """Where a national law that reaches this ship gives it another standard, figure or duty than its model."""
        if not (one.may_reach and (model := self.model_of(one))):
            return
        called, theirs = model.instrument.name_in_sentence, {it.target: it for it in model.conclusions}
        # While the model's own date for compliance lies ahead, another standard for the meantime is no departure.
        is_due = all(figure.span is None or figure.span.low <= model.world.day for figure in _dates(model))
        if not (one.is_open or model.is_open or self.repeated(one)) and model.text_held and is_due:
            other = f"under which {vd.clause_of(model)}." if model.may_reach else "which does not reach this ship."
            yield Line(f"Departs from {called}, {other}")
        for own in one.settled(TargetKind.VALUE) + one.settled(TargetKind.DUTY):
            its = theirs.get(own.target)
            if its and its.outcome not in (None, own.outcome) and (text := cn.contrast(own, one, its, model)):
                yield Line(text, cite(own.draft.provisions, one.ruling.consolidated, self.law))

    @cached_property
    def parts(self) -> Parts:
        """The conclusions of the main answer, or of the topic asked for. A duty that is only passed on is left out."""
        if self.topic:
            return {one: one.topical for one in self.shown if one.may_reach}
        return {
            one: without(one.conclusions, model.settled(TargetKind.DUTY) if (model := self.repeated(one)) else ())
            for one in self.shown
        }

    def own_topical(self) -> Parts:
        """What each instrument has under the topic, apart from what it takes over from another that is shown."""
        found = {}
        for one, conclusions in self.parts.items():
            lenders = [other for other in self.parts if other.instrument.id in one.instrument.incorporates]
            if model := self.repeated(one):
                lenders.append(model)
            said = (it for other in lenders for it in self.parts.get(other, ()))
            if own := [it for it in without(conclusions, said) if it.outcome is not None]:
                found[one] = own
        return found

    def figures(self) -> list[Item]:
        """The main answer's figures, each at its strictest."""
        found = demands(self.shown, self.law.vocabulary)
        return [Item(cn.demand_part(demand), demand.figure, [demand.under]) for demand in found]

    def sections(self, parts: Parts | None = None) -> list[tuple[TargetKind, str, list[Item]]]:
        """Those of the given conclusions, or else of the main answer. A topic keeps that answer's notes."""
        if parts is not None:
            found = {kind: merged(parts, kind, limits=not self.topic) for kind in SECTIONS}
        elif self.topic:
            main = {one: one.conclusions for one in self.shown}
            found = {kind: merged(main, kind) for kind in (TargetKind.FINDING, TargetKind.NOTICE)}
        else:
            found = {
                kind: self.figures() if kind == TargetKind.VALUE else merged(self.parts, kind) for kind in SECTIONS
            }
        return [(kind, SECTIONS[kind], items) for kind, items in found.items() if items]

    def outlook(self) -> Iterator[tuple[str, str, str]]:
        """What would change the answer without any change to the ship: time, or a reading with another value."""
        if stage := next_change(self.assessment):
            effects = " ".join(line.text for line in shift_lines(stage.shifts))
            yield f"Next change, on {long_date(stage.first)} ({'; '.join(cause_texts(stage))}). {effects}", "", ""
        for reading, value, shifts in other_readings(self.assessment):
            if effects := " ".join(line.text for line in shift_lines(it for it in shifts if it.before.concerns_ship)):
                yield f"On the reading that {reading.values[value]} – {effects}", reading.name.text, value
