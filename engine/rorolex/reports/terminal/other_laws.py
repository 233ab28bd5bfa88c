"""The laws that follow the leading one in an answer, in a line or two each."""

import shlex

from rorolex.answers.determination import Determination
from rorolex.common.formats import capitalised, in_sentence, listed
from rorolex.reports.brief import Brief, short_verdict
from rorolex.reports.terminal.screen import COLOURS, Screen
from rorolex.results import published
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import Line, cite, cited, with_citation
from rorolex.wording.questions import standards_named


def reply_flag(question: published.WordedQuestion) -> str:
    """How the first reply is typed."""
    value = next((reply.value for reply in question.replies if reply.value is not None), None)
    return ships.flag_of(question.fact) + ("" if value is None else f" {shlex.quote(ships.typed(value))}")


def write_other_laws(screen: Screen, brief: Brief, *, crowded: bool) -> None:
    later = brief.shown[1:]
    for one in later:
        if not brief.repeated(one):
            gist = _same_question(one) if crowded and _adds_no_standard(one, brief) else _gist(one, brief)
            text = f"{one.instrument.record.short_title}: {in_sentence(brief.label(one))}. {gist}"
            screen.row(text, indent=0, mark="•", colour=COLOURS.get(vd.tone_of(one)))
            for meaning in brief.meanings(one):
                screen.row(meaning, indent=2, dim=True)
            _write_departures(screen, one, brief)
    for model in dict.fromkeys(filter(None, map(brief.repeated, later))):
        same = [one for one in later if brief.repeated(one) is model]
        names = listed(f"{one.instrument.name_in_sentence} ({_source(one)})" for one in same)
        text = f"With the same result as {model.instrument.name_in_sentence}: {names}."
        screen.row(capitalised(text), indent=0, mark="•", colour=COLOURS.get(vd.tone_of(model)))
        for one in same:
            _write_departures(screen, one, brief)


def _write_departures(screen: Screen, one: Determination, brief: Brief) -> None:
    for line in brief.departures(one):
        screen.row(f"{one.instrument.nickname}: {with_citation(line)}", mark="≠", colour="magenta")


def _source(one: Determination) -> str:
    if one.instrument.incorporates and one.ruling.steps:
        return cited(cite(one.ruling.steps[0].provisions, one.ruling.consolidated, one.law))
    return cited(vd.possible_citations(one))


def _adds_no_standard(one: Determination, brief: Brief) -> bool:
    model = brief.model_of(one)
    return model is not None and brief.is_asked_earlier(one) and {*standards_named(one)} == {*standards_named(model)}


def _same_question(one: Determination) -> str:
    return f"It is the question above; --explain has each outcome ({cited(vd.possible_citations(one))})."


def _gist(one: Determination, brief: Brief) -> str:
    question = brief.question(one)
    if question is None:
        line = short_verdict(one)
        return with_citation(line if one.text_held else Line(line.text))
    replies = (with_citation(Line(f"{reply.label}: {reply.text}", reply.citations)) for reply in question.replies)
    flag = "" if brief.is_asked_earlier(one) else f" ({reply_flag(question)})"
    return f"{question.text}{flag} {' '.join(replies)}"
