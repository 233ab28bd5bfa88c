"""The published audits. They are slow to find and depend on the rules alone, so they are kept between runs."""

from collections.abc import Iterator, Mapping
from datetime import date

from rorolex.audit.comparison import compare
from rorolex.audit.differences import differences_of
from rorolex.audit.search import DifferenceSearch
from rorolex.audit.verification import verify
from rorolex.audit.version_diff import Versions, borrowers, consolidated_named, days_of, effect_on
from rorolex.common.disk_cache import cached
from rorolex.common.formats import iso_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.publication.fleets import Audit
from rorolex.results.published_law import AffectedShip, Comparison, Verification, VersionDiff, WordedDifference
from rorolex.wording.amendments import points_to_confirm, summary_of_diff, text_changes, worded_changes
from rorolex.wording.changes import change_line
from rorolex.wording.comparisons import comparison_of
from rorolex.wording.flaws import verification_of
from rorolex.wording.verdicts import verdict_text

Readings = Mapping[str, str]


def comparison(law: KnowledgeBase, a: str, b: str, day: date, readings: Readings) -> Comparison:
    a, b = (law.instrument(name, day).id for name in (a, b))
    name, key = f"compare-{a}", repr([law.digest, b, day, sorted(readings.items())])
    return cached(name, key, lambda: comparison_of(compare(law, a, b, day, readings), law))


def verification(law: KnowledgeBase) -> Verification:
    return cached("verify", repr([law.digest, sorted(law.sources)]), lambda: verification_of(*verify(law), law))


def diff(
    law: KnowledgeBase, name: str, a: str, b: str, on: date | None, readings: Readings, audit: Audit | None = None
) -> VersionDiff:
    instrument = law.instrument(name, on)
    name = instrument.id
    before, first_day = consolidated_named(law, instrument, a, readings)
    after, last_day = consolidated_named(law, instrument, b, readings)
    day = on or max(first_day, last_day)
    old, new = instrument.version(before.version) or before, instrument.version(after.version) or after
    days = (on.toordinal(), on.toordinal()) if on else days_of(instrument, old, new, day)

    def build() -> list[WordedDifference]:
        differences = differences_of(DifferenceSearch(law, new, old, days, readings))
        return list(worded_changes(law, old, new, differences, days[0]))

    changes = cached(f"diff-{name}", repr([law.digest, a, b, days, sorted(readings.items())]), build)
    main = [change for change in changes if not change.topic]
    result = VersionDiff(name, before.version, after.version, day.isoformat(), list(text_changes(before, after)), main)
    result.topics = [change for change in changes if change.topic]
    result.reaches, result.does_not_reach = ([act.id for act in acts] for acts in borrowers(law, old, new))
    if audit:
        starts = {date.fromisoformat(change.starts).toordinal() for change in main if change.starts}
        tried = [day.toordinal(), *sorted(start for start in starts if start > day.toordinal())]
        result.ships = list(_affected(law, audit, (old, new), tried, readings))
    result.summary = [*summary_of_diff(result, law, days), *points_to_confirm(before, after)]
    return result


def _affected(
    law: KnowledgeBase, audit: Audit, sides: Versions, days: list[int], readings: Readings
) -> Iterator[AffectedShip]:
    for entry in audit.fleet.entries():
        if entry.ship is None:
            audit.summary.refused.append((audit.label(entry), entry.faults))
            continue
        for day in days:
            old, change = effect_on(law, entry.ship, sides, day, readings)
            if change:
                certain, label = bool(old.outcome and change.after.outcome), audit.label(entry)
                before, after = verdict_text(old), change_line(change).text
                yield AffectedShip(entry.row, label, certain, before, after, iso_date(day))
                break
