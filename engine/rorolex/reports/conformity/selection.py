"""What every form of an audit shows, whether in a terminal, a document, a workbook or a page."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from rorolex.common.formats import listed, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.results.published import Citation
from rorolex.results.published_law import Comparison, Correlation, VersionDiff, WordedDifference
from rorolex.wording.citations import cited
from rorolex.wording.comparisons import KIND_LABELS

MOST_CITED = 10
SHOWN_OF_MANY = 3
SHORTEST_RUN = 4


class TableLine(NamedTuple):
    """One row of the correlation table, or a run of rows that all stand alike."""

    parent: str
    national: str
    rows: list[Correlation]

    @property
    def finding(self) -> str:
        numbers, conformity = self.rows[0].findings, self.rows[0].conformity
        noun = "findings" if len(numbers) > 1 else "finding"
        return f"{conformity} ({noun} {listed(map(str, numbers))})" if numbers else conformity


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
    return f"{cited(citations[:SHOWN_OF_MANY])} and {len(citations) - SHOWN_OF_MANY} more"


def finding_title(difference: WordedDifference) -> str:
    return " · ".join(filter(None, [KIND_LABELS[difference.kind], difference.obligation]))


def class_of(change: WordedDifference) -> str:
    return f"{change.ships}, from {long_date(change.starts)}" if change.starts else change.ships


def notes_of(comparison: Comparison) -> list[str]:
    beyond = (f"{found.text} ({few_cited(found.citations[comparison.national])})" for found in comparison.reach)
    return [*beyond, *comparison.not_counted]


def tally(assessments: Iterable[str]) -> str:
    return "; ".join(f"{assessment}: {count}" for assessment, count in Counter(assessments).most_common())


def _span(citations: list[str]) -> str:
    distinct = list(dict.fromkeys(citations))
    if len(distinct) > 2 and all(part.startswith(f"{distinct[0]},") for part in distinct[1:]):
        return distinct[0]
    return f"{distinct[0]} to {distinct[-1]}" if len(distinct) > 2 else "; ".join(distinct) or "–"


def table_lines(comparison: Comparison, is_quoted: Callable[[Correlation], bool] | None = None) -> Iterator[TableLine]:
    """Outside the articles, a run of points that stand alike takes one line, unless their wording is to be shown."""
    first = next((row.model.provision for row in comparison.correlation if row.model and row.obligation), "")

    def run_of(row: Correlation) -> object:
        series = row.model.provision.partition("-")[0] if row.model else ""
        is_article = series in ("", first.partition("-")[0])
        if is_article or (is_quoted and is_quoted(row)):
            return id(row)
        return (series, row.obligation, row.conformity, row.findings, row.remark)

    for _, alike in groupby(comparison.correlation, run_of):
        rows = list(alike)
        for part in [rows] if len(rows) >= SHORTEST_RUN else [[row] for row in rows]:
            own = [counterpart.citation for row in part for counterpart in row.counterparts]
            parent = _span([row.model.citation for row in part if row.model])
            yield TableLine(parent, _span(own) if len(part) > 1 else "; ".join(own) or "–", part)
