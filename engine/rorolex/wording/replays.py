"""How a replayed answer departs from the saved one, as English."""

from collections.abc import Mapping

from rorolex.answers.replay import Departure, departures
from rorolex.common.formats import listed
from rorolex.corpus.model import KnowledgeBase
from rorolex.language.statements import STANDARD, TargetKind
from rorolex.language.vocabulary import Fact, Figure, Standard, Vocabulary
from rorolex.results import published


def replay_of(saved: published.Answer, answer: published.Answer, law: KnowledgeBase) -> published.Replay:
    changes = []
    for departure in departures(saved, answer, law.vocabulary):
        about, before = _stated(departure, departure.before, law.vocabulary)
        _, now = _stated(departure, departure.now, law.vocabulary)
        changes.append(published.Correction(departure.instrument, about, before or "none", now or "none"))
    return published.Replay(not changes, answer.on, saved.knowledge_base.digest or None, law.digest, changes, answer)


def _labels(names: list[str], known: Mapping[str, Fact | Figure | Standard], word: str = "or") -> str:
    return listed(sorted(known[name].label if name in known else name for name in names), word)


def _stated(
    departure: Departure, one: published.InstrumentAnswer | None, vocabulary: Vocabulary
) -> tuple[str, str | None]:
    """What a departure is about, and what one of the two answers says of that."""
    about = departure.about
    if one is None or about == "status":
        return "status", one.status.replace("_", " ") if one else "not held"
    if about == "missing":
        return "missing facts", _labels(one.missing, vocabulary.facts, "and")
    if about == "standard":
        return "standard", _labels([one.standard or ""], vocabulary.standards)
    if isinstance(about, str):
        return about, getattr(one, about)
    if about == STANDARD:
        options = _labels(one.options, vocabulary.standards)
        return "options", f"{options} (not binding)" if one.force == "should" else options
    parts, (kind, name) = list(filter(None, [one, one.topic])), about
    if kind == TargetKind.VALUE:
        values = (part.values[name] for part in parts if name in part.values)
        shown = (f"{value:.9g}" if isinstance(value, float) else str(value) for value in values)
        return _labels([name], vocabulary.figures), "".join(shown)
    if kind == TargetKind.DUTY:
        duties = (duty for part in parts for duty in part.duties if duty.id == name)
        said = [f"“{it.who} {it.force}”, due {it.due}" if it.due else f"“{it.who} {it.force}”" for it in duties]
    elif kind == TargetKind.CHECK:
        said = [check.result.replace("_", " ") for part in parts for check in part.checks if check.id == name]
    else:
        said = ["arises" for part in parts for finding in part.findings if finding.id == name]
    return f"{'requirement' if kind == TargetKind.CHECK else kind} '{name.replace('_', ' ')}'", "".join(said)
