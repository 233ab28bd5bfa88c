"""What changes with time, another fact or another reading, as English."""

from collections.abc import Hashable, Iterable, Iterator
from datetime import date
from typing import assert_never

from rorolex.answers.assess import Question, assess
from rorolex.answers.determination import Determination
from rorolex.answers.shifts import Shift
from rorolex.answers.timeline import Beginning, Cause, Commencement, Stage
from rorolex.answers.what_if import Alternative
from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.corpus.place_sets import Accession, Annexation
from rorolex.facts.ship import Ship, shown_value
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Figure
from rorolex.results.conditions import Bound
from rorolex.wording.citations import Line, cite, cited
from rorolex.wording.conclusions import figure_text, label_of
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import English
from rorolex.wording.ships import not_held_texts
from rorolex.wording.verdicts import clause_of, possible_citations, verdict_citations, verdict_text


def shift_line(shift: Shift) -> Line:
    one = shift.after
    points = [*shift.arising, *shift.ending]
    if shift.of_verdict:
        return Line(_new_verdict(one), verdict_citations(one), one.instrument.id)
    if shift.reached:
        text = f"The {in_sentence(label_of(shift.reached.draft, one))} is reached. {verdict_text(one)}"
        return Line(text, cite(shift.reached.draft.provisions, one.ruling.consolidated, one.law), one.instrument.id)
    if not points:
        return Line(f"Version {one.version} governs, with the same result.", verdict_citations(one), one.instrument.id)
    sentences, citations = [], []
    for point in sorted(points, key=lambda point: point.target.kind == TargetKind.FINDING):
        under = shift.before if any(point is ended for ended in shift.ending) else one
        label = label_of(point.draft, under)
        citations += cite(point.draft.provisions, under.ruling.consolidated, one.law)
        if point.target.kind == TargetKind.VALUE:
            sentences.append(f"The {in_sentence(label)} is {figure_text(point, one)}.")
        elif point.target.kind == TargetKind.FINDING:
            sentences.append(label if under is one else f"This finding falls away: {in_sentence(label)}")
        elif under is one:
            sentences.append(f"{label} by {long_date(due)}." if (due := one.date_of(point)) else f"{label}.")
        else:
            sentences.append(f"This duty falls away: {in_sentence(label)}.")
    return Line(" ".join(sentences), list(dict.fromkeys(citations)), one.instrument.id)


def _new_verdict(one: Determination) -> str:
    if not one.is_open:
        return verdict_text(one) if one.ruling.consolidated or not one.text_held else "It no longer applies."
    others = dict.fromkeys(it.status.replace("_", " ") for it, _ in one.ruling.possibilities if not it.provisions)
    return f"{capitalised(clause_of(one))} ({'; '.join(filter(None, [cited(possible_citations(one)), *others]))})."


def _grouped(lines: Iterable[tuple[Hashable, Determination, Line]]) -> list[Line]:
    """Each line once, under the names of all the instruments for which it is true."""
    groups: dict[Hashable, list[tuple[str, Line]]] = {}
    for key, one, line in lines:
        groups.setdefault((key, None if one.text_held else one), []).append((one.instrument.nickname, line))
    found = []
    for (name, line), *others in groups.values():
        # Each further instrument is cited beside its name, since the line's own citations are the first's.
        names = [f"{other} ({cited(its.citations)})" if its.citations else other for other, its in others]
        found.append(line._replace(text=f"{listed([name, *names])}: {line.text}"))
    return found


def shift_lines(shifts: Iterable[Shift]) -> list[Line]:
    return _grouped((shift.substance(), shift.after, shift_line(shift)) for shift in shifts)


def stage_lines(stage: Stage) -> list[Line]:
    """What has just changed, and the verdict of every other instrument that may reach the ship."""
    return _grouped(_standing(stage))


def _standing(stage: Stage) -> Iterator[tuple[Hashable, Determination, Line]]:
    news = {shift.after: shift for shift in stage.shifts}
    for one in stage.instruments.values():
        shift = news.get(one)
        if not (shift or (one.concerns_ship and (one.may_reach or not one.text_held))):
            continue
        line = Line(verdict_text(one), verdict_citations(one), one.instrument.id)
        if shift and (shift.of_verdict or shift.reached or one.is_open):
            line = shift_line(shift)
        elif shift:
            news_only = shift._replace(
                arising=tuple(it for it in shift.arising if not one.date_of(it) or it.target.kind != TargetKind.VALUE)
            )
            if news_only.arising or news_only.ending or not shift.arising:
                line = line._replace(text=f"{line.text} {shift_line(news_only).text}")
        dates = tuple(
            figure.span
            for figure in one.conclusions
            if figure.target.kind == TargetKind.VALUE and one.names_date(figure)
        )
        yield (
            (Shift(one, one, True).substance(), dates, shift.substance() if shift and not shift.of_verdict else None),
            one,
            line,
        )


def not_held_in(stage: Stage, question: Question) -> list[str]:
    return not_held_texts(assess(question._replace(on=date.fromordinal(stage.first))))


def cause_texts(stage: Stage) -> list[str]:
    fallback = "the ship's start is not known" if stage.opens else "a date named in the rules passes"
    return list(dict.fromkeys(map(_cause, stage.causes))) or [fallback]


def _cause(cause: Cause) -> str:
    match cause:
        case Beginning(fact, is_exact):
            return f"the {'' if is_exact else 'earliest possible '}{in_sentence(fact.label)}"
        case Commencement(record, begins, False):
            return f"the text that is held of {record.short_title} {'begins' if begins else 'ends'}"
        case Commencement(record, begins):
            return f"{record.short_title} {'takes effect' if begins else 'ceases to apply'}"
        case Annexation(place, state):
            return f"{the_country(place)} counts as a part of {the_country(state)}"
        case Accession(place, place_set, joins, reasons):
            change = f"{the_country(place)} {'begins' if joins else 'ceases'} to count as {place_set.label}"
            return f"{change} ({listed(reasons)})" if reasons else change
        case Figure():
            return f"the {in_sentence(cause.label)}"
    assert_never(cause)


def alternative_text(alternative: Alternative, ship: Ship) -> str:
    fact, value, condition, shifts = alternative
    english = English(shifts[0].after.law.vocabulary, {}, {})
    if condition is None:
        if fact.kind == kinds.YES_NO:
            return fact.reads[not value]
        return f"the {in_sentence(fact.label)} is {shown_value(fact, value, english.vocabulary)}"
    if isinstance(condition, Bound) and (now := ship.range_of(fact.name.text)):
        limit = condition.limit
        if fact.kind == kinds.COUNT and fact.reads and fact.reads[0].startswith("{}"):
            step = f"{abs(limit - now.low):,} {'more' if limit > now.low else 'fewer'}"
            return f"there are {fact.reads[0].replace('{}', step)} ({limit:,})"
        if fact.kind == kinds.DATE and limit < now.low:
            condition = Bound(condition.variable, None, "<", limit + 1)
    if fact.kind in (kinds.PLACE, kinds.ROUTE):
        return f"{condition_text(condition, english)}, such as {shown_value(fact, value, english.vocabulary)}"
    return condition_text(condition, english)
