"""The published results about the law as a whole. They are slow to find and depend on the rules alone, so are kept."""

from collections.abc import Iterator, Mapping
from datetime import date

from rorolex.audit import model as au
from rorolex.audit.comparison import is_model_first, readings_for_early_law, version_on
from rorolex.audit.differences import Divergences
from rorolex.audit.verification import verify
from rorolex.audit.version_diff import borrowers, consolidated_named, days_of, effect_on, text_changes
from rorolex.common.disk_cache import cached
from rorolex.common.formats import iso_date
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.reports.fleet.audit import Audit
from rorolex.wording.amendments import changes_of, summary_of_diff
from rorolex.wording.audits import finding_of
from rorolex.wording.changes import shift_line
from rorolex.wording.comparisons import comparison_of
from rorolex.wording.verdicts import verdict_text

Readings = Mapping[str, str]


def comparison(law: KnowledgeBase, a: str, b: str, day: date, readings: Readings) -> au.Comparison:
    first, second = law.instrument(a), law.instrument(b)

    def build() -> au.Comparison:
        sides = [version_on(law, one, day, readings) for one in (first, second)]
        model_first = is_model_first(law, *sides)
        own, model = reversed(sides) if model_first else sides
        used = readings_for_early_law(law, own, model, day, readings)
        model = version_on(law, law.instruments[model.instrument], day, used)
        found = Divergences(law, own, model, (day.toordinal(), day.toordinal()), used)
        return comparison_of(found, day, model_first=model_first)

    return cached(f"compare-{a}", repr([law.digest, b, day, sorted(readings.items())]), build)


def verification(law: KnowledgeBase) -> au.Verification:
    def build() -> au.Verification:
        flaws, rules = verify(law)
        findings = [finding_of(flaw, law) for flaw in flaws]
        overlaps = [one for one in findings if one.kind == "overlap"]
        return au.Verification([one for one in findings if one.kind != "overlap"], rules, overlaps)

    return cached("verify", repr([law.digest, sorted(law.sources)]), build)


def diff(
    law: KnowledgeBase, name: str, a: str, b: str, on: date | None, readings: Readings, audit: Audit | None = None
) -> au.VersionDiff:
    instrument = law.instrument(name)
    (before, first_day), (after, last_day) = (
        consolidated_named(law, instrument, wanted, readings) for wanted in (a, b)
    )
    day = on or max(first_day, last_day)
    sides = instrument.version(before.version) or before, instrument.version(after.version) or after

    days = (on.toordinal(), on.toordinal()) if on else days_of(instrument, *sides, day)

    def build() -> list[au.Difference]:
        return changes_of(Divergences(law, sides[1], sides[0], days, readings), days[0])

    changes = cached(f"diff-{name}", repr([law.digest, a, b, days, sorted(readings.items())]), build)
    main = [one for one in changes if not one.topic]
    result = au.VersionDiff(
        name, before.version, after.version, day.isoformat(), list(text_changes(before, after)), main
    )
    result.topics = [one for one in changes if one.topic]
    result.reaches, result.does_not_reach = ([one.id for one in part] for part in borrowers(law, *sides))
    if audit:
        starts = {date.fromisoformat(one.starts).toordinal() for one in main if one.starts}
        tried = [day.toordinal(), *sorted(start for start in starts if start > day.toordinal())]
        result.ships = list(_affected(law, audit, sides, tried, readings))
    result.summary = list(summary_of_diff(result, law, days))
    return result


def _affected(
    law: KnowledgeBase,
    audit: Audit,
    sides: tuple[ConsolidatedText, ConsolidatedText],
    days: list[int],
    readings: Readings,
) -> Iterator[au.AffectedShip]:
    for entry in audit.fleet.entries():
        if entry.ship is None:
            audit.summary.refused.append((audit.label(entry), entry.faults))
            continue
        for day in days:
            old, shift = effect_on(law, entry.ship, sides, day, readings)
            if shift:
                certain, label = bool(old.verdict and shift.after.verdict), audit.label(entry)
                yield au.AffectedShip(
                    entry.row, label, certain, verdict_text(old), shift_line(shift).text, iso_date(day)
                )
                break
