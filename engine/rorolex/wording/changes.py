"""What changes with time, another fact or another reading, as English."""

from collections.abc import Hashable, Iterable, Iterator
from typing import assert_never

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.corpus.place_sets import Accession, Annexation
from rorolex.facts.ship import shown_value
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Figure
from rorolex.results.changes import Alternative, Beginning, Cause, Change, Commencement, DateInRule, Return, Stage
from rorolex.results.conditions import Bound
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.wording.citations import Line, cite_in, cited, with_citation
from rorolex.wording.conclusions import figure_text, label_of
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import English
from rorolex.wording.verdicts import clause_of, fact_labels, possible_citations, verdict_citations, verdict_text


def change_line(change: Change) -> Line:
    result = change.after
    points = [*change.arising, *change.ending]
    if change.of_verdict:
        return Line(_new_verdict(result), possible_citations(result), result.instrument.id)
    if change.reached:
        text = f"The {in_sentence(label_of(change.reached, result))} is reached. {verdict_text(result)}"
        return Line(text, cite_in(result, change.reached.provisions), result.instrument.id)
    if not points:
        return Line(
            f"Version {result.version} governs, with the same result.", verdict_citations(result), result.instrument.id
        )
    sentences, citations = [], []
    for point in sorted(points, key=lambda point: point.target.kind == TargetKind.FINDING):
        ends = any(point is ended for ended in change.ending)
        source = change.before if ends else result
        label = label_of(point, source)
        citations += cite_in(source, point.provisions)
        if point.is_figure:
            sentences.append(f"The {in_sentence(label)} is {figure_text(point, result)}.")
        elif point.target.kind == TargetKind.FINDING:
            sentences.append(f"This finding falls away: {in_sentence(label)}" if ends else label)
        elif ends:
            sentences.append(f"It ceases to be the law that {in_sentence(label)}.")
        else:
            sentences.append(f"{label} by {long_date(point.day)}." if point.day else f"{label}.")
    return Line(" ".join(sentences), list(dict.fromkeys(citations)), result.instrument.id)


def _new_verdict(result: Result) -> str:
    if not result.status.is_open:
        return verdict_text(result) if result.consolidated or not result.text_held else "It no longer applies."
    return capitalised(clause_of(result)) + "."


def _grouped(lines: Iterable[tuple[Hashable, Result, Line]]) -> list[Line]:
    """Each line once, under the names of all the instruments for which it is true."""
    groups: dict[Hashable, list[tuple[str, Line]]] = {}
    for key, result, line in lines:
        groups.setdefault((key, None if result.text_held else result), []).append((result.instrument.nickname, line))
    found = []
    for (name, line), *others in groups.values():
        # Each further instrument is cited beside its name, since the line's own citations are the first's.
        names = [f"{other} ({cited(own.citations)})" if own.citations else other for other, own in others]
        found.append(line._replace(text=f"{listed([name, *names])}: {line.text}", law=name if others else ""))
    return found


def change_lines(changes: Iterable[Change]) -> list[Line]:
    return _grouped((change.substance, change.after, change_line(change)) for change in changes)


def changes_in_prose(changes: Iterable[Change], modal: str) -> str:
    """The end of a sentence that has said when or why the changes come about. Empty if the ship feels none."""
    groups: dict[Hashable, list[Change]] = {}
    for change in changes:
        is_felt = change.of_verdict or change.reached or change.arising or change.ending
        sides = change.before, change.after
        # That a text begins or ceases to be held is no change in the law.
        if is_felt and any(side.status.may_reach for side in sides) and all(side.text_held for side in sides):
            # Two laws may keep different wordings of one standard, so they share a sentence only if it fits both.
            key = (change.substance, clause_of(change.after)) if change.after.status.may_reach else None
            groups.setdefault(key, []).append(change)
    clauses = []
    for group in groups.values():
        laws = listed(change.after.instrument.name_in_sentence for change in group)
        line = change_line(group[0])._replace(law=group[0].after.instrument.nickname if group[1:] else "")
        clauses.append(with_citation(line._replace(text=_change_clause(group[0], laws, modal, line) + ".")))
    return " ".join([*clauses[:1], *map(capitalised, clauses[1:])])


def _change_clause(change: Change, laws: str, modal: str, line: Line) -> str:
    result, vocabulary = change.after, change.after.law.vocabulary
    if not change.of_verdict:
        return f"this {modal} change under {laws}: {in_sentence(line.text.removesuffix('.'))}"
    if not result.status.may_reach:
        return f"the ship {modal} fall outside {laws}"
    if result.status is Status.SCOPE_OPEN:
        deciding = result.next_question.facts[:1] if result.next_question else result.missing
        return f"whether the ship is subject to {laws} {modal} turn first on {fact_labels(deciding, vocabulary)}"
    if result.status is Status.STANDARD_OPEN:
        needed = fact_labels(result.next_question.facts if result.next_question else result.missing, vocabulary)
        if change.before.status.in_scope:
            return f"the standard under {laws} {modal} turn on {needed}"
        return f"the ship {modal} be subject to {laws}, with a standard that turns on {needed}"
    return f"under {laws}, {clause_of(result, f'{modal} have to', f'{modal} be free to')}"


def stage_lines(stage: Stage) -> list[Line]:
    """What has just changed, and the verdict of every other instrument that may reach the ship."""
    return _grouped(_stage_lines(stage))


def _stage_lines(stage: Stage) -> Iterator[tuple[Hashable, Result, Line]]:
    news = {change.after: change for change in stage.changes}
    for result in stage.results.values():
        change = news.get(result)
        if not (change or (result.concerns_ship and (result.status.may_reach or not result.text_held))):
            continue
        line = Line(verdict_text(result), verdict_citations(result), result.instrument.id)
        if change and (change.of_verdict or change.reached or result.status.is_open):
            line = change_line(change)
        elif change:
            news_only = change._replace(arising=tuple(found for found in change.arising if not found.is_date))
            if news_only.arising or news_only.ending or not change.arising:
                line = line._replace(text=f"{line.text} {change_line(news_only).text}")
        dates = tuple(figure.span for figure in result.conclusions if figure.is_date)
        other_news = change.substance if change and not change.of_verdict else None
        yield (Change(result, result, True).substance, dates, other_news), result, line


def cause_texts(stage: Stage) -> list[str]:
    return list(dict.fromkeys(map(_cause, stage.causes))) or ["the ship's start is not known"]


def _cause(cause: Cause) -> str:
    match cause:
        case Beginning(fact, is_exact):
            return f"the {'' if is_exact else 'earliest possible '}{in_sentence(fact.label)}"
        case Return(fact):
            return f"the {in_sentence(fact.label)}, after a time out of it that is not given"
        case DateInRule(result, provision, day):
            source = f"{provision.citation} of {result.instrument.name_in_sentence}"
            return f"{source} draws its line at {long_date(day)}" if day else f"a period under {source} runs out"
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


def alternative_text(alternative: Alternative) -> str:
    fact, value, condition, changes = alternative
    english = English(changes[0].after.law.vocabulary, {}, {})
    shown = shown_value(fact, value, english.vocabulary)
    if condition is None:
        return fact.reads[not value] if fact.kind == kinds.YES_NO else f"the {in_sentence(fact.label)} is {shown}"
    if isinstance(condition, Bound) and fact.kind == kinds.DATE and condition.operator == "<=":
        condition = Bound(condition.variable, None, "<", condition.limit + 1)
    text = condition_text(condition, english)
    names_itself = isinstance(condition.test, ex.Among) and [word.text for word in condition.test.names] == [value]
    return f"{text}, such as {the_country(str(value))}" if fact.kind == kinds.PLACE and not names_itself else text
