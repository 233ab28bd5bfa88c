"""The audit of a national law against its parent act: its differences, its limits and its correlation table."""

from collections.abc import Mapping
from datetime import date

from rorolex.audit.correlation import Correspondence
from rorolex.audit.differences import differences_of, notes_of
from rorolex.audit.merging import merged
from rorolex.audit.search import DifferenceSearch
from rorolex.common.formats import long_date
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.corpus.transposition import subject_of, why_not_transposed
from rorolex.errors import Fault, InputError
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import world_of_every_ship
from rorolex.results.differences import PARENT, CorrelationRow, Difference, Provisions, TranspositionAudit
from rorolex.results.published_law import Conformity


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
    found = merged(search, differences_of(search))
    within = tuple(difference for difference in found if difference.cause != "beyond")
    return TranspositionAudit(
        texts=search.sides.texts,
        day=day,
        is_parent_first=is_parent_first,
        binds_a_ship_in_common=bool(search.explorer.bound_by_both),
        differences=within,
        beyond=tuple(difference for difference in found if difference.cause == "beyond"),
        rows=tuple(_row(search, row, within) for row in search.jurisdiction.rows),
        limits=search.limits,
        contested=tuple(search.contested.values()),
        not_counted=tuple(notes_of(search, "not_counted").items()),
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


def _row(search: DifferenceSearch, row: Correspondence, differences: tuple[Difference, ...]) -> CorrelationRow:
    def lies_here(difference: Difference) -> bool:
        if row.original and difference.parent:
            return any(provision.id == row.original.id for provision in difference.parent)
        return not set(row.counterparts).isdisjoint(difference.own)

    numbers = tuple(number for number, difference in enumerate(differences, 1) if lies_here(difference))
    subject = subject_of(search.jurisdiction.parent_act, row.original.id) if row.original else None
    return CorrelationRow(row.original, tuple(row.counterparts), subject, *_conformity(search, row), numbers)


def _conformity(search: DifferenceSearch, row: Correspondence) -> tuple[Conformity, Provisions]:
    """Why a row passes or was not compared, and the provisions that stand in for a counterpart."""
    original, jurisdiction = row.original, search.jurisdiction
    if original is None:
        return "follows_repealed" if row.fit == "repealed" else "addition", ()
    if row.counterparts:
        if all(own.treatment == "not_held" for own in row.counterparts) and original.treatment != "not_held":
            return "not_held", tuple(row.counterparts)
        if original in search.limits.circular:
            return "circular", ()
        if not search.explorer.alike:
            return "not_compared", ()
        return "other_version" if row.fit == "other_version" else "agrees", ()
    subject = subject_of(jurisdiction.parent_act, original.id)
    if why_not_transposed(jurisdiction.parent_act, original.id):
        return "not_transposed", ()
    if subject and subject.falls_on == "port_state" and not jurisdiction.has_ports:
        return "no_ports", ()
    if subject and subject.needs_no_provision:
        return "needs_no_provision", ()
    if jurisdiction.is_referred_to([original]):
        return "referred_to", ()
    if stand_ins := jurisdiction.stand_ins([original]):
        return "not_held", stand_ins
    # A provision that has no rules of its own is transposed with those in which it is encoded.
    in_force = search.sides.texts[PARENT].provisions
    carriers = jurisdiction.counterparts([in_force[word.text] for word in original.encoded_in if word.text in in_force])
    return "carried" if carriers else "no_counterpart", carriers
