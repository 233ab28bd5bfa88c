"""One grid of countries against the obligations of the instrument that they transpose."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from typing import NamedTuple

from rorolex.answers.assess import states_without_law
from rorolex.audit.comparison import Overlap, main_overlaps
from rorolex.audit.model import KINDS, Comparison, Difference
from rorolex.common.countries import country_name
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.reports import standing
from rorolex.wording.comparisons import CONFORMS, KIND_LABELS, NO_COUNTERPART, NOT_NEEDED, NOTHING_IN_COMMON

FEWEST_SHARING = 3
SIGNS = {"laxer": "▼", "stricter": "▲", "different": "≠", "not_held": "?", "conforms": "✓", "idle": "–"}


class Mark(NamedTuple):
    style: str
    label: str
    anchor: str  # in the country's page


class Row(NamedTuple):
    country: str
    overlap: Overlap
    comparison: Comparison
    cells: list[list[Mark]]


class Instance(NamedTuple):
    row: Row
    number: int
    finding: Difference


@dataclass
class Grid:
    model: Instrument
    columns: list[str]
    rows: list[Row]
    common: list[list[Instance]]  # the findings that several laws have alike
    shared: list[tuple[str, list[str]]]  # the contested readings that several laws have in common, with their countries
    earlier: list[Overlap]
    not_held: list[str]


def comparison_in(law: KnowledgeBase, overlap: Overlap) -> Comparison:
    return standing.comparison(law, overlap.national.id, overlap.model.id, overlap.tried_on, {})


def grid_of(law: KnowledgeBase) -> Grid | None:
    """Each law as it stands. None where no national law is held."""
    every = main_overlaps(law)
    if not every:
        return None
    model = Counter(one.model for one in every).most_common(1)[0][0]
    columns = [subject.title for subject in model.record.obligations]
    rows = []
    for overlap in every:
        if overlap.model is model and overlap.first <= law.checked_to <= (overlap.last or law.checked_to):
            comparison = comparison_in(law, overlap)
            if comparison.summary == NOTHING_IN_COMMON:
                continue
            cells = [_marks(comparison, column) for column in columns]
            rows.append(Row(country_name(overlap.national.record.jurisdiction), overlap, comparison, cells))
    earlier = [one for one in every if not any(one is row.overlap for row in rows)]
    not_held = set(map(country_name, states_without_law(law, law.checked_to).values())) - {row.country for row in rows}
    return Grid(model, columns, rows, _common(rows), _shared(rows), earlier, sorted(not_held))


def _marks(comparison: Comparison, obligation: str) -> list[Mark]:
    numbered = enumerate(comparison.differences, 1)
    marks = [
        Mark(one.kind, f"{KIND_LABELS[one.kind]}. {one.text}", f"finding-{at}")
        for at, one in numbered
        if one.obligation == obligation
    ]
    if marks:
        return marks
    standings = {row.conformity for row in comparison.correlation if row.obligation == obligation}
    if KIND_LABELS["not_held"] in standings:
        return [Mark("not_held", KIND_LABELS["not_held"], "correlation")]
    if standings == {NOT_NEEDED}:
        return [Mark("idle", NOT_NEEDED, "correlation")]
    if CONFORMS in standings or standings & set(KIND_LABELS.values()):
        return [Mark("conforms", CONFORMS, "correlation")]
    return [Mark("idle", NO_COUNTERPART if NO_COUNTERPART in standings else "Not compared", "correlation")]


def _common(rows: list[Row]) -> list[list[Instance]]:
    alike: dict[Hashable, dict[str, Instance]] = {}
    for row in rows:
        for number, one in enumerate(row.comparison.differences, 1):
            if one.kind != "not_held":
                # To leave out one's own ships abroad is another thing than to leave out visitors.
                is_own_ship = one.about == "reach" and row.overlap.national.record.jurisdiction in one.ship.values()
                key = one.kind, one.obligation, one.about, one.outcomes.get(row.comparison.model), is_own_ship
                alike.setdefault(key, {}).setdefault(row.country, Instance(row, number, one))
    found = (list(its.values()) for its in alike.values() if len(its) >= FEWEST_SHARING)
    return sorted(found, key=lambda its: (KINDS.index(its[0].finding.kind), -len(its)))


def _shared(rows: list[Row]) -> list[tuple[str, list[str]]]:
    countries: dict[str, list[str]] = {}
    for row in rows:
        for note in row.comparison.not_counted:
            countries.setdefault(note, []).append(row.country)
    return [(note, its) for note, its in countries.items() if len(its) >= FEWEST_SHARING]
