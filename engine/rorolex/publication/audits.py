"""The published audits. They are slow to find and depend on the rules alone, so they are kept between runs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from rorolex.audit import drafting
from rorolex.audit.comparison import compare
from rorolex.audit.differences import differences_of
from rorolex.audit.impact import Impact, referring_acts
from rorolex.audit.search import DifferenceSearch
from rorolex.audit.verification import verify
from rorolex.audit.version_diff import borrowers, consolidated_named, days_of
from rorolex.common.countries import country_name
from rorolex.common.disk_cache import cached
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.language import kinds
from rorolex.language.statements import Target
from rorolex.publication.fleets import Audit
from rorolex.reports.site.addresses import Article
from rorolex.results.drafts import Draft, FigureField, ShipEffect
from rorolex.results.published_law import Comparison, Verification, VersionDiff, WordedDifference
from rorolex.wording import amendments
from rorolex.wording.comparisons import comparison_of
from rorolex.wording.flaws import verification_of

Readings = Mapping[str, str]


def comparison(law: KnowledgeBase, a: str, b: str, day: date, readings: Readings) -> Comparison:
    a, b = (law.instrument(name, day).id for name in (a, b))
    name, key = f"compare-{a}", repr([law.digest, b, day, sorted(readings.items())])
    return cached(name, key, lambda: comparison_of(compare(law, a, b, day, readings), law))


def verification(law: KnowledgeBase) -> Verification:
    return cached("verify", repr([law.digest, sorted(law.sources)]), lambda: verification_of(*verify(law), law))


def drafted(law: KnowledgeBase, name: str, changes: Sequence[str], start: date | None) -> Draft:
    if start is None:
        raise InputError(Fault("from", "give the day from which the change is to apply, as 2030-01-01."))
    return drafting.draft_of(law, law.instrument(name), changes, start)


def figure_fields(law: KnowledgeBase, text: ConsolidatedText, article: Article) -> list[FigureField]:
    """An article changes as a whole. The points of an annex have little in common, so each changes alone."""
    instrument = law.instruments[text.instrument]
    if text is not instrument.consolidated_texts[-1] or instrument.record.applies_until:
        return []
    parts = {article.key: article.provisions}
    if article.key in text.citations:
        parts = {provision.id: [provision] for provision in article.provisions}
    figures = ((part, figure) for part, provisions in parts.items() for figure in drafting.figures_in(provisions))
    return [amendments.figure_field(part, figure, text, law) for part, figure in figures]


def diff_asked(
    law: KnowledgeBase,
    name: str,
    versions: Sequence[str],
    changes: Sequence[str],
    start: date | None,
    on: date | None,
    readings: Readings,
    audit: Audit | None = None,
    save: Path | None = None,
) -> VersionDiff:
    """Compares two versions, or the latest with the draft that some changes make."""
    instrument = law.instrument(name, on)
    if len(versions) == 2 and not (changes or start or save):
        return diff(law, instrument.id, versions[0], versions[1], on, readings, audit)
    if versions or not changes:
        raise InputError(Fault(name, "give either two versions or days, or a change and its first day."))
    draft, latest = drafted(law, instrument.id, changes, start), instrument.consolidated_texts[-1].made_by
    result = diff(drafting.law_with(law, draft), instrument.id, latest, draft.version, on, readings, audit, draft)
    if save:
        drafting.save(draft, save)
    return result


def diff(
    law: KnowledgeBase,
    name: str,
    a: str,
    b: str,
    on: date | None,
    readings: Readings,
    audit: Audit | None = None,
    draft: Draft | None = None,
) -> VersionDiff:
    instrument = law.instrument(name, on)
    name = instrument.id
    before, first_day = consolidated_named(law, instrument, a, readings)
    after, last_day = consolidated_named(law, instrument, b, readings)
    day = on or max(first_day, last_day)
    old, new = law.version_of(before), law.version_of(after)
    days = (on.toordinal(), on.toordinal()) if on else days_of(instrument, old, new, day)
    impact = Impact(law, old, new, readings)

    def build() -> tuple[list[WordedDifference], list[Target]]:
        found = differences_of(DifferenceSearch(law, new, old, days, readings))
        moves = ((difference, list(impact.figure_moves(difference))) for difference in found)
        points = [point for difference in found for point in difference.points]
        # What a topic asks of every State would make every ship affected, so topics count only if nothing else does.
        targets = [point.target for point in points if not point.topic] or [point.target for point in points]
        return list(amendments.worded_changes(law, (old, new), moves, days[0])), list(dict.fromkeys(targets))

    changes, targets = cached(f"diff-{name}", repr([law.digest, a, b, days, sorted(readings.items())]), build)
    main, provisions = [change for change in changes if not change.topic], list(amendments.text_changes(before, after))
    result = VersionDiff(name, before.version, after.version, day.isoformat(), provisions, main)
    result.title = instrument.title_of(new)
    result.topics = [change for change in changes if change.topic]
    result.reaches, result.does_not_reach = ([act.id for act in acts] for acts in borrowers(law, old, new))
    result.referring = list(referring_acts(result, law, after.record.governs_from))
    if audit:
        starts = {date.fromisoformat(change.starts).toordinal() for change in main if change.starts}
        # A ship that is laid down under the later version does not yet exist on its first day.
        starts.add(min(instrument.trial_day(new, law.checked_to).toordinal(), days[1]))
        tried = [day.toordinal(), *sorted(start for start in starts if start > day.toordinal())]
        _count_ships(result, audit, impact, targets, tried)
    result.summary = amendments.summary_of_diff(result, law, after, draft)
    result.warnings = [*amendments.warnings_of(result, law, after, draft), *amendments.points_to_confirm(before, after)]
    result.other_laws = list(
        amendments.other_laws(result, law, after.record.governs_from, impact.jurisdiction.must_follow)
    )
    return result


def _count_ships(result: VersionDiff, audit: Audit, impact: Impact, targets: list[Target], days: list[int]) -> None:
    """A ship with several rows counts once, by the row on which the amendment bears most."""
    flag_fact, rows = audit.law.vocabulary.first_of(kinds.PLACE), []
    ships: dict[str, tuple[str, ShipEffect, int]] = {}

    def weight(effect: ShipEffect) -> tuple[int, bool, bool]:
        return (False, None, True).index(effect.is_affected), not effect.through, effect.may_reach

    for position, entry in enumerate(audit.fleet.entries()):
        if entry.ship is None:
            audit.summary.refused.append((audit.label(entry), entry.faults))
            result.unread.append(audit.label(entry))
            continue
        flag = str(entry.ship.facts.get(flag_fact, ""))
        effects = {day: impact.on_ship(entry.ship, targets, day, result.referring) for day in days}
        day, effect = max(effects.items(), key=lambda tried: weight(tried[1]))
        if effect.is_affected is not False:
            row = amendments.affected_ship(
                entry.row, audit.label(entry), country_name(flag) if flag else "", effect, day
            )
            rows.append((position, replace(row, name=audit.name_of(entry) or row.label)))
        if entry.key not in ships or weight(effect) > weight(ships[entry.key][1]):
            ships[entry.key] = flag, effect._replace(before=None, after=None), position
    counted = {position for _, _, position in ships.values()}
    result.ships = [replace(row, is_repeat=position not in counted) for position, row in rows]
    verdicts = [(flag, effect.is_affected) for flag, effect, _ in ships.values()]
    result.by_flag = amendments.flag_counts([*verdicts, *(("", None) for _ in result.unread)])
    result.out_of_scope = sum(not (effect.may_reach or effect.through) for _, effect, _ in ships.values())
    result.list_name = audit.fleet.name
