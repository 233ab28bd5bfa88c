"""What every form of an audit shows, whether in a terminal, a document, a workbook or a page."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from rorolex.audit.model import Comparison, Correlation, Difference, VersionDiff
from rorolex.common.formats import listed, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.results.published import Citation
from rorolex.wording.citations import cited
from rorolex.wording.comparisons import KIND_LABELS

FINDING_LABELS = {
    "gap": "Gap",
    "conflict": "Conflict",
    "dead_rule": "Rule that never fires",
    "not_held": "Text not held",
    "overlap": "Overlap",
}
AFFECTED = {True: "Ships affected", False: "Ships that may be affected, depending on facts that are missing"}
MOST_CITED = 5
SHORTEST_RUN = 4


class TableLine(NamedTuple):
    """One row of the correlation table, or a run of rows that all stand alike."""

    model: str
    national: str
    rows: list[Correlation]

    @property
    def standing(self) -> str:
        row = self.rows[0]
        return f"{row.conformity} ({finding_numbers(row)})" if row.findings else row.conformity


def finding_numbers(row: Correlation) -> str:
    return f"finding{'s' if row.findings[1:] else ''} {listed(map(str, row.findings))}"


def comparison_title(comparison: Comparison) -> str:
    titles = dict(zip("ab", comparison.titles, strict=True))
    return f"{titles[comparison.national]} against {titles[comparison.model]}"


def diff_title(diff: VersionDiff, law: KnowledgeBase) -> str:
    return f"{law.instruments[diff.instrument].record.short_title}, version {diff.a} to version {diff.b}"


def names_of(comparison: Comparison, law: KnowledgeBase) -> dict[str, str]:
    """The short name of each side, with the national law first."""
    sides = (comparison.national, comparison.model)
    names = {side: law.instruments[comparison.instrument(side)].nickname for side in sides}
    return names if len(set(names.values())) > 1 else {side: comparison.instrument(side) for side in sides}


def few_cited(citations: Sequence[Citation]) -> str:
    if len(citations) <= MOST_CITED:
        return cited(citations)
    return f"{cited(citations[: MOST_CITED - 2])} and {len(citations) - MOST_CITED + 2} more"


def finding_title(difference: Difference) -> str:
    return " · ".join(filter(None, [KIND_LABELS[difference.kind], difference.obligation]))


def anchors_text(difference: Difference, comparison: Comparison) -> str:
    own, model = (few_cited(difference.citations[side]) for side in (comparison.national, comparison.model))
    return f"{own or 'nothing'} against {model or 'nothing'}"


def class_of(change: Difference) -> str:
    return f"{change.ships}, from {long_date(change.starts)}" if change.starts else change.ships


def notes_of(comparison: Comparison) -> list[str]:
    beyond = (f"{one.text} ({few_cited(one.citations[comparison.national])})" for one in comparison.reach)
    return [*beyond, *comparison.not_counted]


def _span(citations: list[str]) -> str:
    distinct = list(dict.fromkeys(citations))
    return f"{distinct[0]} to {distinct[-1]}" if len(distinct) > 2 else "; ".join(distinct) or "–"


def table_lines(comparison: Comparison) -> Iterator[TableLine]:
    """Outside the articles, a run of points that stand alike takes one line."""
    first = next((row.model.provision for row in comparison.correlation if row.model and row.obligation), "")

    def run_of(row: Correlation) -> object:
        series = row.model.provision.partition("-")[0] if row.model else ""
        is_article = series in ("", first.partition("-")[0])
        return id(row) if is_article else (series, row.obligation, row.conformity, row.findings, row.remark)

    for _, alike in groupby(comparison.correlation, run_of):
        rows = list(alike)
        for part in [rows] if len(rows) >= SHORTEST_RUN else [[row] for row in rows]:
            own = [one.citation for row in part for one in row.counterparts]
            model = _span([row.model.citation for row in part if row.model])
            yield TableLine(model, _span(own) if part[1:] else "; ".join(own) or "–", part)
