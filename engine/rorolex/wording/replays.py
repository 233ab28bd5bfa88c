"""How a replayed answer departs from the saved answer, as English."""

from collections.abc import Iterable, Mapping

from rorolex.common.formats import listed
from rorolex.corpus.model import KnowledgeBase
from rorolex.language.statements import STANDARD, TargetKind
from rorolex.language.vocabulary import Fact, Figure, Standard, Vocabulary
from rorolex.results import published
from rorolex.results.changes import Discrepancy


def replay_of(
    saved: published.Answer, answer: published.Answer, found: Iterable[Discrepancy], law: KnowledgeBase
) -> published.Replay:
    changes = []
    for discrepancy in found:
        about, before = _stated(discrepancy, discrepancy.before, law.vocabulary)
        _, now = _stated(discrepancy, discrepancy.now, law.vocabulary)
        changes.append(published.Correction(discrepancy.instrument, about, before or "none", now or "none"))
    return published.Replay(not changes, answer.on, saved.knowledge_base.digest or None, law.digest, changes, answer)


def _labels(names: list[str], known: Mapping[str, Fact | Figure | Standard], word: str = "or") -> str:
    return listed(sorted(known[name].label if name in known else name for name in names), word)


def _stated(
    discrepancy: Discrepancy, answer: published.InstrumentAnswer | None, vocabulary: Vocabulary
) -> tuple[str, str | None]:
    """What a discrepancy is about, and what one of the two answers says of that."""
    about = discrepancy.about
    if answer is None or about == "status":
        return "status", answer.status.replace("_", " ") if answer else "not held"
    if about == "missing":
        return "missing facts", _labels(answer.missing, vocabulary.facts, "and")
    if about == "standard":
        return "standard", _labels([answer.standard or ""], vocabulary.standards)
    if isinstance(about, str):
        return about, getattr(answer, about)
    if about == STANDARD:
        options = _labels(answer.options, vocabulary.standards)
        return "options", f"{options} (not binding)" if answer.force == "should" else options
    parts, (kind, name) = list(filter(None, [answer, answer.topic])), about
    if kind == TargetKind.VALUE:
        values = (part.values[name] for part in parts if name in part.values)
        shown = (f"{value:.9g}" if isinstance(value, float) else str(value) for value in values)
        return _labels([name], vocabulary.figures), "".join(shown)
    if kind == TargetKind.DUTY:
        duties = (duty for part in parts for duty in part.duties if duty.id == name)
        said = [f"“{duty.who} {duty.force}”" + (f", due {duty.due}" if duty.due else "") for duty in duties]
    elif kind == TargetKind.CHECK:
        said = [check.result.replace("_", " ") for part in parts for check in part.checks if check.id == name]
    else:
        said = ["arises" for part in parts for finding in part.findings if finding.id == name]
    return f"{'requirement' if kind == TargetKind.CHECK else kind} '{name.replace('_', ' ')}'", "".join(said)
