"""What an amendment changes, as it is published."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rorolex.common.formats import counted, iso_date, listed, long_date
from rorolex.corpus.citations import position_in_instrument
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.results.differences import Difference
from rorolex.results.published_law import TextChange, VersionDiff, WordedDifference
from rorolex.wording.differences import DifferenceWriter
from rorolex.wording.provisions import reference


def worded_changes(
    law: KnowledgeBase, before: ConsolidatedText, after: ConsolidatedText, changes: Iterable[Difference], day: int
) -> Iterator[WordedDifference]:
    writer = DifferenceWriter(
        law, (after, before), ("b", "a"), (f"version {after.version}", f"version {before.version}")
    )
    for change in changes:
        # A rule for what happens after the first day is no later phase.
        starts = iso_date(change.first_day) if change.first_day > day + 1 else None
        yield replace(writer.worded(change, day), starts=starts)


def text_changes(before: ConsolidatedText, after: ConsolidatedText) -> Iterator[TextChange]:
    forms = max(before.citations, after.citations, key=len)
    for name in sorted(before.provisions | after.provisions, key=lambda name: position_in_instrument(name, forms)):
        old, new = before.provisions.get(name), after.provisions.get(name)
        if old and new and old.author != new.author:
            yield TextChange("replaced", reference(before, old), reference(after, new))
        elif new and not old:
            yield TextChange("added", None, reference(after, new))
        elif old and not new:
            yield TextChange("repealed", reference(before, old), None)


def points_to_confirm(before: ConsolidatedText, after: ConsolidatedText) -> Iterator[str]:
    """The doubts that the later text brings. They qualify its changes, and no comparison of outcomes shows them."""
    earlier = {rule.effect.target for provision in before.provisions.values() for rule in provision.rules}
    for provision in after.provisions.values():
        for effect in (rule.effect for rule in provision.rules):
            if effect.to_confirm and effect.target not in earlier:
                text = "".join(part if isinstance(part, str) else "…" for part in effect.text)
                yield f"To confirm ({provision.citation}): {text}"


def summary_of_diff(diff: VersionDiff, law: KnowledgeBase, days: tuple[int, int]) -> Iterator[str]:
    counts = Counter(row.change for row in diff.provisions)
    done = listed(f"{counts[change]} {change}" for change in ("added", "replaced", "repealed") if counts[change])
    yield f"Provisions: {done or 'none changed'}."
    when = f"on {long_date(days[0])}" if days[0] == days[1] else f"on every day from {long_date(days[0])}"
    number = len(diff.differences)
    classes = {0: "no ship", 1: "one class of ship"}.get(number, f"{number} classes of ship")
    topics = f" There {'are' if len(diff.topics) > 1 else 'is'} {counted(len(diff.topics), 'change')} within topics."
    yield f"Tried {when}, the main answer changes for {classes}.{topics if diff.topics else ''}"
    if later := sorted({change.starts for change in diff.differences if change.starts}):
        yield f"Some of this begins only on {listed(map(long_date, later))}."
    if diff.ships is not None:
        certain = sum(ship.certain for ship in diff.ships)
        more = len(diff.ships) - certain
        yield f"Ships of the list that are affected: {certain}." + (f" Another {more} may be." if more else "")
    if reached := listed(law.instruments[name].record.short_title for name in diff.reaches):
        yield f"The change passes by itself into these, as far as they refer to what it changes: {reached}."
    if tied := listed(law.instruments[name].record.short_title for name in diff.does_not_reach):
        yield f"It does not reach these, whose text held keeps an earlier wording: {tied}."
