"""Notes what must be known of an instrument without loading it."""

from collections import Counter
from collections.abc import Iterator, Mapping

from rorolex.common.locations import is_packaged
from rorolex.corpus.model import ConsolidatedText, Instrument, InstrumentSummary, Provision
from rorolex.corpus.reach import reach_of
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary


def summary_of(
    instrument: Instrument, instruments: Mapping[str, Instrument], vocabulary: Vocabulary
) -> InstrumentSummary:
    return InstrumentSummary(
        record=instrument.record,
        parent_act=_parent_act(instrument, instruments),
        reach=reach_of(instrument, vocabulary),
        last_turning_day=max(_turning_days(instrument)),
        facts_by_topic=_facts_by_topic(instrument),
    )


def _parent_act(instrument: Instrument, instruments: Mapping[str, Instrument]) -> str:
    """The instrument that a national law transposes most, or the first instrument if it transposes none."""
    if not instrument.record.jurisdiction:
        return ""
    provisions = instrument.consolidated_texts[-1].provisions.values()
    cited = Counter(act.text for provision in provisions for act, _ in provision.transposes)
    acts = (name for name, _ in cited.most_common() if not instruments[name].record.jurisdiction)
    return next(acts, next(iter(instruments)))


def _turning_days(instrument: Instrument) -> Iterator[int]:
    if instrument.record.applies_until:
        yield instrument.record.applies_until.toordinal() + 1
    for version in instrument.versions:
        yield version.record.governs_from.toordinal()
        yield from version.logic.days_tested


def _facts_by_topic(instrument: Instrument) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for logic in (version.logic for version in instrument.versions):
        for target, facts in logic.facts.items():
            if not (target.kind == TargetKind.VALUE and target.name in logic.terms):
                found.setdefault(logic.topic_of(target), set()).update(facts)
    return found


def own_instruments(instruments: Mapping[str, Instrument], own_acts: set[str]) -> frozenset[str]:
    """The instruments that a user's files make or change. `own_acts` are the acts for which they have a file."""

    def is_own(text: ConsolidatedText) -> bool:
        tracked = (instruments[name].version(version) for name, version in text.tracks.items())
        return (
            text.made_by in own_acts
            or any(map(_has_own_words, text.provisions.values()))
            or any(is_own(version) for version in tracked if version)
        )

    return frozenset(name for name, held in instruments.items() if any(map(is_own, held.consolidated_texts)))


def _has_own_words(provision: Provision) -> bool:
    if any(not is_packaged(text.id.at.file) for text in provision.texts):
        return True
    return any(map(_has_own_words, (*provision.followed, *provision.earlier_wording)))
