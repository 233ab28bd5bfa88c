"""The laws that follow the leading one in an answer, in a line or two each."""

import shlex

from rorolex.common.formats import capitalised, in_sentence, listed
from rorolex.reports.brief import Brief
from rorolex.reports.terminal.screen import COLOURS, Screen
from rorolex.results import published
from rorolex.results.result import Result
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import Line, cite, cited, with_citation
from rorolex.wording.questions import standards_named
from rorolex.wording.verdicts import short_verdict


def reply_flag(question: published.WordedQuestion) -> str:
    """How the first reply is typed."""
    value = next((reply.value for reply in question.replies if reply.value is not None), None)
    return ships.flag_of(question.fact) + ("" if value is None else f" {shlex.quote(ships.typed(value))}")


def write_other_laws(screen: Screen, brief: Brief, *, crowded: bool) -> None:
    later = brief.shown[1:]
    for result in later:
        if not brief.repeated(result):
            gist = _same_question(result) if crowded and _adds_no_standard(result, brief) else _gist(result, brief)
            text = f"{result.instrument.record.short_title}: {in_sentence(brief.label(result))}. {gist}"
            screen.row(text, indent=0, mark="•", colour=COLOURS.get(result.status))
            for meaning in brief.meanings(result):
                screen.row(meaning, indent=2, dim=True)
            _write_departures(screen, result, brief)
    for model in dict.fromkeys(filter(None, map(brief.repeated, later))):
        same = [result for result in later if brief.repeated(result) is model]
        names = listed(f"{result.instrument.name_in_sentence} ({_source(result)})" for result in same)
        text = f"With the same result as {model.instrument.name_in_sentence}: {names}."
        screen.row(capitalised(text), indent=0, mark="•", colour=COLOURS.get(model.status))
        for result in same:
            _write_departures(screen, result, brief)


def _write_departures(screen: Screen, result: Result, brief: Brief) -> None:
    for line in brief.departures(result):
        screen.row(f"{result.instrument.nickname}: {with_citation(line)}", mark="≠", colour="magenta")


def _source(result: Result) -> str:
    if result.instrument.incorporates and result.reasons:
        return cited(cite(result.reasons[0].provisions, result.consolidated, result.law))
    return cited(vd.possible_citations(result))


def _adds_no_standard(result: Result, brief: Brief) -> bool:
    model = brief.model_of(result)
    return (
        model is not None and brief.is_asked_earlier(result) and {*standards_named(result)} == {*standards_named(model)}
    )


def _same_question(result: Result) -> str:
    return f"It is the question above; --explain has each outcome ({cited(vd.possible_citations(result))})."


def _gist(result: Result, brief: Brief) -> str:
    question = brief.question(result)
    if question is None:
        line = short_verdict(result)
        return with_citation(line if result.text_held else Line(line.text))
    replies = (with_citation(Line(f"{reply.label}: {reply.text}", reply.citations)) for reply in question.replies)
    flag = "" if brief.is_asked_earlier(result) else f" ({reply_flag(question)})"
    return f"{question.text}{flag} {' '.join(replies)}"
