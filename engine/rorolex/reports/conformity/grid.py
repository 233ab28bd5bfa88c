"""One grid of countries against the obligations of the act that they transpose."""

from collections.abc import Hashable, Iterable, Mapping
from typing import NamedTuple

from rorolex.common.countries import country_name
from rorolex.corpus.transposition import AuditPeriod
from rorolex.reports.conformity.selection import table_lines, tally
from rorolex.results.published_law import KINDS, Comparison, WordedDifference
from rorolex.wording.comparisons import CONFORMS, KIND_LABELS, NOT_COMPARED, NOT_NEEDED

FEWEST_SHARING = 3
SIGNS = {"laxer": "▼", "stricter": "▲", "different": "≠", "not_held": "?", "conforms": "✓", "idle": "–"}


class GridMark(NamedTuple):
    style: str
    label: str
    anchor: str  # in the country's page


class CountryRow(NamedTuple):
    country: str
    period: AuditPeriod
    comparison: Comparison
    cells: list[list[GridMark]]


class CountryFinding(NamedTuple):
    row: CountryRow
    number: int
    finding: WordedDifference


def country_rows(comparisons: Mapping[AuditPeriod, Comparison]) -> list[CountryRow]:
    rows = []
    for period, comparison in comparisons.items():
        if comparison.binds_a_ship_in_common:
            cells = [_marks(comparison, subject.title) for subject in period.parent_act.record.obligations]
            rows.append(CountryRow(country_name(period.national.record.jurisdiction), period, comparison, cells))
    return rows


def _marks(comparison: Comparison, obligation: str) -> list[GridMark]:
    marks = [
        GridMark(finding.kind, f"{KIND_LABELS[finding.kind]}. {finding.text}", f"finding-{number}")
        for number, finding in enumerate(comparison.differences, 1)
        if finding.obligation == obligation
    ]
    # A finding that lies in one of these rows belongs to another obligation, so it is no departure from this one.
    rows = [row for row in comparison.correlation if row.obligation == obligation and not row.findings]
    assessments = [row.conformity for row in rows if row.status != "carried"]
    needed = [assessment for assessment in assessments if assessment != NOT_NEEDED]
    if marks:
        return marks
    lines = enumerate(table_lines(comparison), 1)
    anchor = next((f"row-{number}" for number, line in lines if line.rows[0].obligation == obligation), "correlation")
    if KIND_LABELS["not_held"] in needed:
        return [GridMark("not_held", KIND_LABELS["not_held"], anchor)]
    if set(needed) == {CONFORMS}:
        return [GridMark("conforms", CONFORMS, anchor)]
    return [GridMark("idle", tally(needed or assessments) or NOT_COMPARED, anchor)]


def shared_findings(rows: Iterable[CountryRow]) -> list[list[CountryFinding]]:
    """The findings that several laws have alike."""
    alike: dict[Hashable, dict[str, CountryFinding]] = {}
    for row in rows:
        state, parent_side = row.period.national.record.jurisdiction, row.comparison.model
        for number, finding in enumerate(row.comparison.differences, 1):
            if finding.kind != "not_held":
                # To leave out the State's own ships abroad is another thing than to leave out visitors.
                is_own_ship = finding.about == "reach" and state in finding.ship.values()
                key = finding.kind, finding.obligation, finding.about, finding.outcomes.get(parent_side), is_own_ship
                alike.setdefault(key, {}).setdefault(row.country, CountryFinding(row, number, finding))
    shared = (list(countries.values()) for countries in alike.values() if len(countries) >= FEWEST_SHARING)
    return sorted(shared, key=lambda findings: (KINDS.index(findings[0].finding.kind), -len(findings)))


def shared_readings(rows: Iterable[CountryRow]) -> dict[str, list[str]]:
    """The contested readings that several laws have in common, with their countries."""
    by_note: dict[str, list[str]] = {}
    for row in rows:
        for note in row.comparison.not_counted:
            by_note.setdefault(note, []).append(row.country)
    return {note: countries for note, countries in by_note.items() if len(countries) >= FEWEST_SHARING}
