"""Figures, duties, checks and notices as they are published."""

from collections.abc import Iterator
from datetime import date
from typing import assert_never, cast

from rorolex.answers.conclusions import Conclusion, Draft
from rorolex.answers.determination import Determination, Limit
from rorolex.answers.strictest import Demand
from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, iso_date, listed, long_date
from rorolex.evaluation.ranges import value_of
from rorolex.facts.ship import plain_number
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results import published
from rorolex.results.formulas import DAY, Constant, Formula
from rorolex.results.values import Compliance, Obligation, Open, with_detail
from rorolex.wording.citations import cite, cite_act
from rorolex.wording.reasons import filled, ground_text, range_text, reasons, working_text
from rorolex.wording.verdicts import fact_labels

Part = published.WordedFigure | published.Duty | published.Check | published.Notice
CHECK_LABELS = {"met": "met", "not_met": "not met", "unknown": "unknown"}


def label_of(draft: Draft, under: Determination) -> str:
    effect = draft.effect
    if effect.target.kind == TargetKind.VALUE:
        return under.law.vocabulary.figures[effect.target.name].label
    text = filled(effect.text, under, draft.quoted)
    return f"{effect.who} {effect.force} {text}" if effect.who else text


def _measure(conclusion: Conclusion, under: Determination) -> kinds.Measure:
    if conclusion.target.kind == TargetKind.VALUE:
        return under.law.vocabulary.figures[conclusion.target.name].measure
    return kinds.Measure(kinds.DATE)


def _scalar(value: kinds.Number, kind: kinds.Kind) -> published.Scalar:
    return iso_date(int(value)) if kind == kinds.DATE else plain_number(value, kind)


def figure_value(figure: Conclusion, under: Determination) -> published.Scalar:
    outcome = figure.outcome
    return _scalar(outcome.value, _measure(figure, under).kind) if isinstance(outcome, Constant) else bool(outcome)


def figure_text(figure: Conclusion, under: Determination) -> str:
    if isinstance(figure.outcome, Constant):
        return _measure(figure, under).show(figure.outcome.value)
    return "yes" if figure.outcome else "no"


def open_point(conclusion: Conclusion, under: Determination) -> published.OpenPoint:
    (kind, name), span, measure = conclusion.target, conclusion.span, _measure(conclusion, under)
    point = published.OpenPoint(
        "figure" if kind == TargetKind.VALUE else kind.value,
        name,
        label_of(conclusion.draft, under),
        list(conclusion.needs),
        cite(conclusion.draft.provisions, under.ruling.consolidated, under.law),
    )
    if span and kind == TargetKind.VALUE:
        ends = (_scalar(end, measure.kind) for end in (span.low, span.high))
        point.range = published.Range(next(ends), next(ends), range_text(span.low, span.high, measure))
    return point


def part_of(conclusion: Conclusion, under: Determination) -> Part:
    """A conclusion that is not open."""
    (kind, name), draft, outcome, needs, _ = conclusion
    label, citations = label_of(draft, under), cite(draft.provisions, under.ruling.consolidated, under.law)
    if kind == TargetKind.VALUE:
        working = working_text(draft.working, under) if draft.working else ""
        working += "".join(ground_text(one, under) for one in draft.grounds)
        return published.WordedFigure(name, label, figure_text(conclusion, under), working, citations)
    if isinstance(outcome, Obligation):
        due = under.date_of(conclusion)
        return published.Duty(
            name, draft.effect.who, outcome.force, label, iso_date(due) if due else None, list(needs), citations
        )
    if isinstance(outcome, Compliance):
        check = published.Check(name, label, "unknown", list(needs), reasons(draft.grounds, under), citations)
        if not isinstance(outcome.met, Open):
            check.result = "met" if outcome.met else "not_met"
        return check
    return published.Notice(name, label, citations)


def demand_part(demand: Demand) -> published.WordedFigure:
    """A figure with all that qualifies it: its option, its range, and whether it binds."""
    under, figure, is_certain = demand
    vocabulary, measure, label = under.law.vocabulary, _measure(figure, under), label_of(figure.draft, under)
    citations = cite(figure.draft.provisions, under.ruling.consolidated, under.law)
    part = published.WordedFigure(figure.target.name, label, "not known", "", citations)
    if is_certain and figure.outcome is not None:
        part = cast(published.WordedFigure, part_of(figure, under))
    elif figure.span:
        part.text = range_text(figure.span.low, figure.span.high, measure)
    if figure.needs:
        part.text += f", by {fact_labels(figure.needs, vocabulary)}"
    if not is_certain:
        part.text += f", if {under.instrument.name_in_sentence} turns out to set it"
    if options := under.options_with(figure.target):
        part.label += f", for {listed((vocabulary.standards[name].label for name in options), 'or')}"
    if under.is_advice:
        part.text += " (recommended)"
    return part


def fill_in(into: published.Conclusions, conclusions: list[Conclusion], under: Determination) -> published.Conclusions:
    for conclusion in conclusions:
        if conclusion.outcome is None:
            into.open_points.append(open_point(conclusion, under))
            continue
        match part := part_of(conclusion, under):
            case published.WordedFigure():
                into.values[part.id] = figure_value(conclusion, under)
                into.figures.append(part)
            case published.Duty():
                into.duties.append(part)
            case published.Check():
                into.checks.append(part)
            case published.Notice():
                (into.findings if conclusion.target.kind == TargetKind.FINDING else into.notices).append(part)
            case _:
                assert_never(part)
    return into


def derivations(under: Determination) -> Iterator[published.Derivation]:
    consolidated, law = under.ruling.consolidated, under.law
    for draft in under.drafts.derivations:
        if isinstance(draft.value, Formula) and value_of(draft.value, under.world.domains) is None:
            continue
        found = reasons(draft.grounds, under)
        if draft.working:
            lead = "due" if isinstance(draft.value, Obligation) else "working"
            text = f"{lead}: {working_text(draft.working, under)}"
            found.append(published.WordedReason(True, text, cite(draft.working_from, consolidated, law)))
        yield published.Derivation(
            capitalised(label_of(draft, under)), found, cite(draft.provisions, consolidated, law)
        )


def contrast(own: Conclusion, under: Determination, other: Conclusion, model: Determination) -> str:
    """How a figure or a duty differs from that of its model. Nothing where only a date is still to be found."""
    label, called = label_of(own.draft, under), model.instrument.name_in_sentence
    if not (isinstance(own.outcome, Obligation) and isinstance(other.outcome, Obligation)):
        return f"{label}: {figure_text(own, under)}, where {called} has {figure_text(other, model)}."
    if with_detail(own.outcome, DAY) != with_detail(other.outcome, DAY):
        return f"{label}, where {called} has “{other.draft.effect.who} {other.outcome.force}”."
    due, theirs = under.date_of(own), model.date_of(other)
    return f"{label} by {long_date(due)}, where {called} has {long_date(theirs)}." if due and theirs else ""


def bar_notices(under: Determination) -> list[published.Notice]:
    bar = under.barred_by
    return [published.Notice(bar.name.text, bar.text, cite_act(under.instrument.record))] if bar else []


def limit_notices(under: Determination) -> list[published.Notice]:
    return [published.Notice(limit.kind, _limit_text(limit), cite_act(limit.record)) for limit in under.limits()]


def _limit_text(limit: Limit) -> str:
    kind, record, doubt = limit
    match kind:
        case "other_law_not_held":
            return record.outside_its_time
        case "later_text_in_force":
            start = long_date(record.governs_from)
            return f"{record.short_title} is already in force, but governs ships only from {start}."
        case "unconfirmed_date":
            if doubt:
                place = the_country(doubt.place)
                return f"Unconfirmed: this answer counts {place} as {doubt.label} from {long_date(doubt.first)}."
            return f"Unconfirmed: {record.unconfirmed}"
        case "beyond_checked_date":
            end = long_date(record.checked_to or record.in_force)
            return f"The law was checked only to {end}. It may have changed since."
    assert_never(kind)


def part_text(part: Part, vocabulary: Vocabulary, day: date = date.min) -> str:
    if isinstance(part, published.WordedFigure):
        return f"{part.label}: {part.text}"
    if isinstance(part, published.Check):
        return f"{part.text}: {CHECK_LABELS[part.result]}"
    if not isinstance(part, published.Duty):
        return part.text
    if part.needs:
        return f"{part.text}. The due date needs {fact_labels(part.needs, vocabulary)}."
    if part.due and part.due < day.isoformat():
        return f"{part.text}. This was due by {long_date(part.due)}, which has passed."
    return f"{part.text} by {long_date(part.due)}." if part.due else f"{part.text}."
