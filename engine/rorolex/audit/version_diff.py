"""What changed between two versions of an instrument, and for which laws and ships."""

from collections.abc import Mapping
from datetime import date

from rorolex.audit.comparison import version_on
from rorolex.audit.correlation import followed_version
from rorolex.common.formats import listed
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.errors import Fault, InputError, quoted
from rorolex.facts.reading import read_on
from rorolex.language.vocabulary import LAST_DAY


def consolidated_named(
    law: KnowledgeBase, instrument: Instrument, wanted: str, readings: Mapping[str, str]
) -> tuple[ConsolidatedText, date]:
    """The consolidated text, and a day on which to try it: the one given, or else late in its time."""
    made_by = (text for text in instrument.consolidated_texts if text.made_by == wanted)
    if consolidated := instrument.version(wanted) or next(made_by, None):
        return consolidated, instrument.trial_day(consolidated, law.checked_to)
    try:
        day = read_on(wanted)
    except InputError:
        versions = listed((version.version for version in instrument.versions), "or")
        cause = f"{quoted(wanted)} is neither a day nor one of its versions: {versions}."
        raise InputError(Fault(instrument.id, cause)) from None
    assert day is not None
    version, text = version_on(law, instrument, day, readings), instrument.consolidated_on(day)
    return text if text and text.version == version.version else version, day


def days_of(instrument: Instrument, before: ConsolidatedText, after: ConsolidatedText, day: date) -> tuple[int, int]:
    """All the time of the later version, which takes in the day named."""
    later = max(before, after, key=lambda consolidated: consolidated.record.governs_from)
    last = instrument.last_day_of_version(later)
    first = min(later.record.governs_from, day)
    return first.toordinal(), max(last, day).toordinal() if last else LAST_DAY


def borrowers(
    law: KnowledgeBase, before: ConsolidatedText, after: ConsolidatedText
) -> tuple[list[Instrument], list[Instrument]]:
    """The other laws that take in the second version by themselves, and those that stay tied to an earlier one."""
    reached, tied, day = [], [], after.record.governs_from
    for other in law.instruments.values():
        consolidated = other.consolidated_on(day)
        if other.id == after.instrument or consolidated is None:
            continue
        latest = other.versions[-1]
        named = (name.text for provision in consolidated.provisions.values() for name, _ in provision.transposes)
        if consolidated.tracks.get(after.instrument) == after.version:
            reached.append(other)
        elif after.instrument in named and followed_version(law, latest, after) is not after:
            tied.append(other)
    return (reached, tied) if before.record.governs_from < day else ([], [])
