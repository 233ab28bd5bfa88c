"""What an amendment changes, as it is published."""

from collections import Counter
from collections.abc import Iterator

from rorolex.audit import model as au
from rorolex.audit.departures import departures
from rorolex.audit.differences import Divergences
from rorolex.audit.sides import MODEL, OWN
from rorolex.common.formats import counted, iso_date, listed, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.wording.departures import DepartureWriter


def changes_of(found: Divergences, first_day: int) -> list[au.Difference]:
    after, before = (f"version {found.sides.consolidated_texts[side].version}" for side in (OWN, MODEL))
    writer, changes = DepartureWriter(found, ("b", "a"), (after, before)), []
    for departure in departures(found):
        changes.append(writer.difference(departure, first_day))
        if departure.first_day > first_day + 1:  # a rule for what happens after the first day is no later phase
            changes[-1].starts = iso_date(departure.first_day)
    return changes


def summary_of_diff(diff: au.VersionDiff, law: KnowledgeBase, days: tuple[int, int]) -> Iterator[str]:
    counts = Counter(row.change for row in diff.provisions)
    done = listed(f"{counts[change]} {change}" for change in ("added", "replaced", "repealed") if counts[change])
    yield f"Provisions: {done or 'none changed'}."
    when = f"on {long_date(days[0])}" if days[0] == days[1] else f"on every day from {long_date(days[0])}"
    number = len(diff.differences)
    classes = f"{number} classes of ship" if number > 1 else "one class of ship" if number else "no ship"
    topics = f" There {'are' if diff.topics[1:] else 'is'} {counted(len(diff.topics), 'change')} within topics."
    yield f"Tried {when}, the main answer changes for {classes}.{topics if diff.topics else ''}"
    if later := sorted({one.starts for one in diff.differences if one.starts}):
        yield f"Some of this begins only on {listed(map(long_date, later))}."
    if diff.ships is not None:
        certain = sum(ship.certain for ship in diff.ships)
        more = len(diff.ships) - certain
        yield f"Ships of the list that are affected: {certain}." + (f" Another {more} may be." if more else "")

    def names(identifiers: list[str]) -> str:
        return listed(law.instruments[one].record.short_title for one in identifiers)

    if diff.reaches:
        yield f"The change passes by itself into these, as far as they refer to what it changes: {names(diff.reaches)}."
    if diff.does_not_reach:
        yield f"It does not reach these, whose text held keeps an earlier wording: {names(diff.does_not_reach)}."
