"""Which versions an audit compares, and on which day."""

from collections.abc import Iterator, Mapping
from datetime import date
from itertools import groupby
from typing import NamedTuple

from rorolex.common.countries import country_name
from rorolex.common.formats import long_date
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import world_of_every_ship


class Overlap(NamedTuple):
    """A stretch of time in which neither a national law nor its model changed."""

    national: Instrument
    model: Instrument
    first: date
    last: date | None
    tried_on: date


def overlaps(law: KnowledgeBase) -> Iterator[Overlap]:
    for pair in sorted(
        law.parent_acts.items(), key=lambda pair: country_name(law.instruments[pair[0]].record.jurisdiction)
    ):
        national, model = map(law.instrument, pair)
        for own in national.versions:
            for version in model.versions:
                first = max(own.record.governs_from, version.record.governs_from)
                ends = [national.last_day_of_version(own), model.last_day_of_version(version)]
                last = min(filter(None, ends), default=None)
                if last is None or first <= last:
                    # The middle of a closed stretch is more typical of it than its last day.
                    day = first + (last - first) / 2 if last else max(first, law.checked_to)
                    yield Overlap(national, model, first, last, day)


def main_overlaps(law: KnowledgeBase) -> list[Overlap]:
    """For each law: the stretch that holds today, its last, and its longest."""
    found = []
    for _, stretches in groupby(overlaps(law), lambda one: one.national):
        every = list(stretches)
        longest = max(every, key=lambda one: (one.last or one.tried_on) - one.first)
        for one in every:
            if one in (longest, every[-1]) or one.first <= law.checked_to <= (one.last or law.checked_to):
                found.append(one)
    return found


def version_on(law: KnowledgeBase, instrument: Instrument, day: date, readings: Mapping[str, str]) -> ConsolidatedText:
    run = Run(world_of_every_ship(law.vocabulary, (day.toordinal(), day.toordinal()), readings))
    consolidated = judge_of(instrument, law.vocabulary).consolidated(run)
    if not isinstance(consolidated, ConsolidatedText):
        record = instrument.record
        until = f" to {long_date(record.applies_until)}" if record.applies_until else ""
        cause = f"is not in force on {long_date(day)}. It applies from {long_date(record.governs_from)}{until}."
        raise InputError(Fault(instrument.id, cause))
    return consolidated


def readings_for_early_law(
    law: KnowledgeBase, own: ConsolidatedText, model: ConsolidatedText, day: date, readings: Mapping[str, str]
) -> dict[str, str]:
    """A State may take in an amendment before it must. Its law is then held against the amended text."""
    taken = {one.borrowed_from for one in own.provisions.values() if one.borrowed}
    for version in law.instruments[model.instrument].versions if own.instrument != model.instrument else ():
        if version.record.in_force <= day < version.record.governs_from and version.version in taken:
            return {**version.record.applies_early_under, **readings}
    return dict(readings)


def is_model_first(law: KnowledgeBase, a: ConsolidatedText, b: ConsolidatedText) -> bool:
    """The model is the one that belongs to no country, in whichever order the two were named."""
    first, second = (law.instruments[side.instrument].record.jurisdiction for side in (a, b))
    return bool(second and not first)
