"""Figures, duties, checks and notices as they are published."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import assert_never

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, iso_date, long_date
from rorolex.facts.ship import plain_number
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results import published
from rorolex.results.conclusions import Caveat, Conclusion, Departure
from rorolex.results.formulas import Constant
from rorolex.results.result import Result
from rorolex.results.strictest import StrictestFigure
from rorolex.results.values import Compliance, Obligation, Open, undated
from rorolex.wording.citations import Line, cite_act, cite_in, cited
from rorolex.wording.reasons import filled, how_reached, premise_text, range_text, rounded, worded_reasons, working_text
from rorolex.wording.verdicts import clause_of, fact_labels, standards_text

Part = published.WordedFigure | published.Duty | published.Check | published.Notice
CHECK_LABELS = {"met": "met", "not_met": "not met", "unknown": "unknown"}


def label_of(conclusion: Conclusion, result: Result) -> str:
    effect = conclusion.effect
    if effect.target.kind == TargetKind.VALUE:
        return result.law.vocabulary.figures[effect.target.name].label
    text = filled(effect.text, result, conclusion.quoted)
    return f"{effect.who} {effect.force} {text}" if effect.who else text


def _measure(conclusion: Conclusion, result: Result) -> kinds.Measure:
    if conclusion.target.kind == TargetKind.VALUE:
        return result.law.vocabulary.figures[conclusion.target.name].measure
    return kinds.Measure(kinds.DATE)


def _scalar(value: kinds.Number, kind: kinds.Kind) -> published.Scalar:
    return iso_date(int(value)) if kind == kinds.DATE else plain_number(value, kind)


def figure_value(figure: Conclusion, result: Result) -> published.Scalar:
    consequence = figure.consequence
    return (
        _scalar(consequence.value, _measure(figure, result).kind)
        if isinstance(consequence, Constant)
        else bool(consequence)
    )


def figure_text(figure: Conclusion, result: Result) -> str:
    if isinstance(figure.consequence, Constant):
        return rounded(figure.consequence.value, _measure(figure, result))
    return "yes" if figure.consequence else "no"


def open_point(conclusion: Conclusion, result: Result) -> published.OpenPoint:
    (kind, name), span, measure = conclusion.target, conclusion.span, _measure(conclusion, result)
    point = published.OpenPoint(
        "figure" if kind == TargetKind.VALUE else kind.value,
        name,
        label_of(conclusion, result),
        list(conclusion.needs),
        cite_in(result, conclusion.provisions),
    )
    if span and kind == TargetKind.VALUE:
        ends = (_scalar(end, measure.kind) for end in (span.low, span.high))
        point.range = published.Range(next(ends), next(ends), range_text(span.low, span.high, measure))
    return point


def part_of(conclusion: Conclusion, result: Result) -> Part:
    """A conclusion that is not open."""
    (kind, name), consequence, needs = conclusion.target, conclusion.consequence, conclusion.needs
    label, citations = label_of(conclusion, result), cite_in(result, conclusion.provisions)
    if kind == TargetKind.VALUE:
        working = _working(conclusion, result)
        return published.WordedFigure(
            name, label, figure_text(conclusion, result), working, citations, list(conclusion.only_under)
        )
    if isinstance(consequence, Obligation):
        due = conclusion.day
        return published.Duty(
            name,
            conclusion.effect.who,
            consequence.force,
            label,
            iso_date(due) if due else None,
            list(needs),
            citations,
        )
    if isinstance(consequence, Compliance):
        check = published.Check(
            name, label, "unknown", list(needs), worded_reasons(conclusion.reasons, result), citations
        )
        if not isinstance(consequence.met, Open):
            check.result = "met" if consequence.met else "not_met"
        return check
    return published.Notice(name, label, citations)


def strictest_text(strictest: StrictestFigure, *, with_working: bool = False) -> str:
    """A figure with all that qualifies it: its option, its range, and whether it binds."""
    result, figure, is_certain = strictest
    label, text = label_of(figure, result), "not known"
    if is_certain and figure.consequence is not None:
        text = figure_text(figure, result)
        if with_working and figure.working:
            text += how_reached(figure.working, result)
    elif figure.span:
        text = range_text(figure.span.low, figure.span.high, _measure(figure, result))
    if figure.needs:
        text += f", depending on {fact_labels(figure.needs, result.law.vocabulary)}"
    if not is_certain:
        text += f", if {result.instrument.name_in_sentence} turns out to set it"
    if figure.only_under:
        label += f", for {standards_text(figure.only_under, result.law.vocabulary)}"
    return f"{label}: {text}{' (recommended)' if strictest.is_advice else ''}"


def _working(figure: Conclusion, result: Result) -> str:
    if figure.working:
        return working_text(figure.working, result)
    return "".join(premise_text(reason, result) for reason in figure.reasons)


def fill_in(into: published.Conclusions, conclusions: Iterable[Conclusion], result: Result) -> published.Conclusions:
    for conclusion in conclusions:
        if conclusion.consequence is None:
            into.open_points.append(open_point(conclusion, result))
            continue
        match part := part_of(conclusion, result):
            case published.WordedFigure():
                into.values[part.id] = figure_value(conclusion, result)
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


def derivations(result: Result) -> Iterator[published.WordedDerivation]:
    for conclusion, working_from in result.derivations:
        found = worded_reasons(conclusion.reasons, result)
        if conclusion.working:
            lead = "due" if isinstance(conclusion.consequence, Obligation) else "working"
            text = f"{lead}: {working_text(conclusion.working, result)}"
            found.append(published.WordedReason(True, text, cite_in(result, working_from)))
        label = capitalised(label_of(conclusion, result))
        yield published.WordedDerivation(label, found, cite_in(result, conclusion.provisions))


def departure_line(departure: Departure, result: Result) -> Line:
    """How the scope, the standard, a figure, a duty or a finding differs from that of the parent act."""
    (own, other, note, noted), parent = departure, result.parent
    assert parent
    called = parent.instrument.name_in_sentence
    name, law = result.instrument.name_in_sentence, result.instrument.nickname
    if noted:
        return Line(note, cite_in(result, [noted]), result.instrument.id, (noted,), law)
    if own:
        text = f"Under {name}, though not under {called}, {_stated(own, result)}."
        if other:
            text = _contrast(own, other, result, parent)
        return Line(text, cite_in(result, own.provisions), result.instrument.id, own.provisions, law)
    if other:
        source = f"{cited(cite_in(parent, other.provisions), in_prose=True)} of {called}"
        lack = f"The text that is held of {name} does not expressly say so for this ship."
        return Line(f"Under {source}, {_stated(other, parent)}. {lack}")
    if not result.status.may_reach:
        return Line(f"This ship is outside {name}, although {called} reaches it.")
    there = f"under which {clause_of(parent)}." if parent.status.may_reach else "which does not reach this ship."
    return Line(f"The result under {name} departs from {called}, {there}")


def _stated(conclusion: Conclusion, result: Result, *, with_range: bool = False) -> str:
    """A conclusion as a clause. Only an opening article loses its capital, since a name may stand there."""
    label = label_of(conclusion, result).removesuffix(".")
    if conclusion.is_figure and conclusion.consequence is None and not with_range:
        return f"the {in_sentence(label)} is prescribed"  # A range only encloses it, and may be far too wide.
    if conclusion.is_figure:
        return f"the {in_sentence(label)} is {_amount_text(conclusion, result)}"
    if label.partition(" ")[0] in ("The", "Each", "A", "An"):
        label = label[0].lower() + label[1:]
    return f"it is checked that {label}" if conclusion.target.kind is TargetKind.CHECK else label


def _amount_text(conclusion: Conclusion, result: Result) -> str:
    if isinstance(conclusion.consequence, Compliance):
        return "met" if conclusion.consequence.met else "not met"
    if conclusion.span is None or conclusion.consequence is not None:
        return figure_text(conclusion, result)
    return range_text(conclusion.span.low, conclusion.span.high, _measure(conclusion, result))


def _contrast(own: Conclusion, other: Conclusion, result: Result, parent: Result) -> str:
    label, where = label_of(own, result), f"where {parent.instrument.name_in_sentence} has"
    if not isinstance(own.consequence, Obligation):
        ours = (
            _stated(own, result, with_range=True)
            if own.is_figure
            else f"“{in_sentence(label)}” is {_amount_text(own, result)}"
        )
        source = f"By one provision of {result.instrument.name_in_sentence}, read alone"
        return f"{source}, {ours}, {where} {_amount_text(other, parent)}."
    if undated(own.consequence) != undated(other.consequence):
        return f"{label}, where under {parent.instrument.name_in_sentence} {_stated(other, parent)}."
    ours, theirs = (
        f"by {long_date(duty.day)}" if duty.day else "with a time limit" if duty.has_amount else "with no time limit"
        for duty in (own, other)
    )
    theirs = "with another" if ours == theirs else theirs
    return f"Under {result.instrument.name_in_sentence}, {_stated(own, result)} {ours}, {where} it {theirs}."


def bar_notices(result: Result) -> list[published.Notice]:
    bar = result.barred_by
    return [published.Notice(bar.name.text, bar.text, cite_act(result.instrument.record))] if bar else []


def caveat_notices(result: Result) -> list[published.Notice]:
    return [published.Notice(caveat.id, caveat_text(caveat), cite_act(caveat.record)) for caveat in result.caveats]


def caveat_text(caveat: Caveat) -> str:
    kind, record, unconfirmed, limit = caveat
    match kind:
        case "other_law_not_held":
            return record.outside_its_time
        case "later_text_in_force":
            start = long_date(record.governs_from)
            return f"{record.short_title} is already in force, but governs ships only from {start}."
        case "unconfirmed_date":
            if unconfirmed:
                place = the_country(unconfirmed.place)
                start = long_date(unconfirmed.first)
                return f"Unconfirmed: this answer counts {place} as {unconfirmed.label} from {start}."
            return f"Unconfirmed: {record.unconfirmed}"
        case "limit":
            return limit.text if limit else ""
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
