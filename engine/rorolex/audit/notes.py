"""What the records of a national law say of its provisions, beside what its rules show."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rorolex.audit.search import DifferenceSearch
from rorolex.corpus.records import RecordNote
from rorolex.corpus.transposition import subject_of
from rorolex.language.statements import Target, TargetKind
from rorolex.results.differences import OWN, PARENT, Difference, PlacedNote, Provisions
from rorolex.results.published_law import KINDS


def placed_notes(search: DifferenceSearch) -> list[PlacedNote]:
    """Provisions with the same note share it."""
    if not search.is_audit:
        return []
    own, parent = search.sides.texts[OWN], search.sides.texts[PARENT]
    named: dict[RecordNote, Provisions] = {}
    for provision in own.provisions.values():
        for note in search.law.records[provision.author].notes_on(provision.id, parent.version):
            shared = replace(note, provisions=())
            named[shared] = (*named.get(shared, ()), provision)
    placed = []
    for note, provisions in named.items():
        rows = (row for row in search.jurisdiction.rows if not set(provisions).isdisjoint(row.counterparts))
        originals = [parent.provisions.get(name) for name in note.against] or [row.original for row in rows]
        placed.append(PlacedNote(note, provisions, tuple(filter(None, originals))))
    return placed


def first_duty(provisions: Provisions) -> Target | None:
    targets = (rule.effect.target for provision in provisions for rule in provision.rules)
    return next((target for target in targets if target.kind == TargetKind.DUTY), None)


def noted_differences(search: DifferenceSearch, notes: Sequence[PlacedNote]) -> Iterator[Difference]:
    for note, own, originals in notes:
        if note.kind in KINDS and not note.about:
            is_duty = all(rule.effect.target.kind == TargetKind.DUTY for provision in own for rule in provision.rules)
            duty = first_duty(originals) if is_duty else None
            subject = subject_of(search.jurisdiction.parent_act, originals[0].id, duty) if originals else None
            yield Difference(note.kind, "noted", subject, own, originals, note=note.text)


def annotated(difference: Difference, notes: Sequence[PlacedNote]) -> Difference:
    """A note on a difference that the rules show either says it in plain words, or says why it is no departure."""
    about = "beyond" if difference.cause == "beyond" else difference.about
    for note, own, originals in notes:
        if note.about == about and difference.own and set(difference.own) <= set(own):
            if note.kind in ("harmless", "not_counted"):
                return replace(difference, cause="excused", in_words=note.text)
            if note.kind == difference.kind or (note.kind, difference.kind) == ("different", "not_held"):
                parent = dict.fromkeys([*difference.parent, *(originals if note.against else ())])
                return replace(difference, parent=tuple(parent), in_words=note.text)
    return difference
