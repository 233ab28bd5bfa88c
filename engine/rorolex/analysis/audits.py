"""The standing results about the law as a whole. They are slow to find and depend on the rules alone, so are kept."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from rorolex.analysis.comparison import Comparison, compare
from rorolex.analysis.verification import Verification, verify
from rorolex.analysis.version_diff import VersionDiff, diff
from rorolex.cache import cached
from rorolex.corpus.model import Edition, Instrument, KnowledgeBase


class Overlap(NamedTuple):
    """A stretch of time in which neither a national law nor its model changed."""

    national: Instrument
    model: Instrument
    model_version: Edition
    first: date
    last: date | None
    tried_on: date


def model_of(law: KnowledgeBase, national: Instrument) -> Instrument:
    """The instrument that a national law transposes most; for want of one, the first."""
    cited = Counter(
        model.text for provision in national.editions[-1].provisions.values() for model, _ in provision.transposes
    )
    models = (law.instruments[identifier] for identifier, _ in cited.most_common())
    return next((model for model in models if not model.record.jurisdiction), next(iter(law.instruments.values())))


def overlaps(law: KnowledgeBase) -> Iterator[Overlap]:
    for national in (one for one in law.instruments.values() if one.record.jurisdiction):
        model = model_of(law, national)
        for own in national.versions:
            for version in model.versions:
                first = max(own.record.governs_from, version.record.governs_from)
                last = min(
                    filter(None, [national.last_day_of_version(own), model.last_day_of_version(version)]), default=None
                )
                if last is None or first <= last:
                    # The middle of a closed stretch is more typical of it than its last day.
                    yield Overlap(
                        national,
                        model,
                        version,
                        first,
                        last,
                        first + (last - first) / 2 if last else max(first, law.checked_to),
                    )


def standing_comparison(law: KnowledgeBase, overlap: Overlap) -> Comparison:
    national, model, day = overlap.national.id, overlap.model.id, overlap.tried_on
    return cached(f"compare-{national}-{day}", law.digest, lambda: compare(law, national, model, day, {}))


def standing_diff(law: KnowledgeBase, instrument: Instrument, before: Edition, after: Edition) -> VersionDiff:
    return cached(
        f"diff-{after.made_by}", law.digest, lambda: diff(law, instrument.id, before.version, after.version, None, {})
    )


def standing_verification(law: KnowledgeBase) -> Verification:
    return cached("verify", law.digest, lambda: verify(law))
