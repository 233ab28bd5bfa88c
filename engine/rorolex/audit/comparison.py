"""The audit of a national law against its parent act: its differences, its limits and its correlation table."""

from collections.abc import Mapping
from datetime import date

from rorolex.audit.conformity import Tabulator
from rorolex.audit.differences import differences_of
from rorolex.audit.merging import merged
from rorolex.audit.notes import annotated, placed_notes
from rorolex.audit.search import DifferenceSearch
from rorolex.common.formats import long_date
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import world_of_every_ship
from rorolex.results.differences import TranspositionAudit


def compare(law: KnowledgeBase, a: str, b: str, day: date, readings: Mapping[str, str]) -> TranspositionAudit:
    """The parent act is the one that belongs to no country, in whichever order the two were named."""
    first, second = law.instrument(a), law.instrument(b)
    is_parent_first = bool(second.record.jurisdiction and not first.record.jurisdiction)
    national, parent_act = (second, first) if is_parent_first else (first, second)
    in_force = {act: version_on(law, act, day, readings) for act in (first, second)}
    if national is not parent_act:
        readings = {**_readings_for_early_law(in_force[national], parent_act, day), **readings}
    days = day.toordinal(), day.toordinal()
    search = DifferenceSearch(law, in_force[national], version_on(law, parent_act, day, readings), days, readings)
    notes = placed_notes(search)
    found = [annotated(difference, notes) for difference in merged(search, differences_of(search, notes))]
    set_apart = tuple(difference for difference in found if difference.cause in ("beyond", "excused"))
    within = tuple(difference for difference in found if difference not in set_apart)
    return TranspositionAudit(
        texts=search.sides.texts,
        day=day,
        is_parent_first=is_parent_first,
        binds_a_ship_in_common=bool(search.explorer.bound_by_both),
        differences=within,
        set_apart=set_apart,
        rows=Tabulator(search, within, set_apart, notes).rows(),
        limits=search.limits,
        contested=tuple(search.contested.values()),
        not_counted=tuple(placed for placed in notes if placed.note.kind == "not_counted" and not placed.note.about),
    )


def version_on(law: KnowledgeBase, instrument: Instrument, day: date, readings: Mapping[str, str]) -> ConsolidatedText:
    run = Run(world_of_every_ship(law.vocabulary, (day.toordinal(), day.toordinal()), readings))
    consolidated = judge_of(instrument, law.vocabulary).consolidated(run)
    if not isinstance(consolidated, ConsolidatedText):
        record = instrument.record
        until = f" to {long_date(record.applies_until)}" if record.applies_until else ""
        cause = f"is not in force on {long_date(day)}. It applies from {long_date(record.governs_from)}{until}."
        raise InputError(Fault(instrument.id, cause))
    return consolidated


def _readings_for_early_law(own: ConsolidatedText, parent_act: Instrument, day: date) -> Mapping[str, str]:
    """A State may take in an amendment before it must. Its law is then held against the amended text."""
    taken = {provision.borrowed_from for provision in own.provisions.values() if provision.borrowed}
    for version in parent_act.versions:
        if version.record.in_force <= day < version.record.governs_from and version.version in taken:
            return version.record.applies_early_under
    return {}
