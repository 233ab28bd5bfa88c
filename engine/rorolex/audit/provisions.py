"""Finds a provision, its history and its counterparts."""

from collections.abc import Iterator
from datetime import date

from rorolex.audit.model import Event, Reference
from rorolex.common.formats import listed, printable
from rorolex.common.spelling import fold
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.errors import Fault, InputError, did_you_mean


def find_provisions(
    law: KnowledgeBase, wanted: str, day: date, instrument: str | None
) -> tuple[ConsolidatedText, list[Provision]]:
    """The provision with this id or citation, or all its parts. 'instrument:id' picks the instrument."""
    for separator in ":/ ":
        first, _, rest = wanted.strip().partition(separator)
        if rest and first in law.instruments:
            instrument, wanted = first, rest.strip()
    candidates = [law.instrument(instrument)] if instrument else list(law.instruments.values())
    for one in candidates:
        for consolidated in filter(None, [one.consolidated_on(day), *reversed(one.consolidated_texts)]):
            if found := _named(list(consolidated.provisions.values()), wanted):
                return consolidated, found
    known = {
        identifier
        for one in candidates
        for consolidated in one.consolidated_texts
        for identifier in consolidated.provisions
    }
    hint = did_you_mean(wanted, known) or f" Give an id such as {listed(sorted(known)[-1:])}, or a citation."
    raise InputError(Fault(printable(wanted)[:60], f"there is no such provision.{hint}"))


def _named(provisions: list[Provision], wanted: str) -> list[Provision]:
    named = [one for one in provisions if one.id == wanted or fold(one.citation) == fold(wanted)]
    whole = named[0].id if named else wanted
    # A bare article number means the whole article; a paragraph's id means that paragraph.
    if named and not (whole.count("-") == 1 and "." not in whole):
        return named
    return [
        one for one in provisions if is_part_of(one.id, whole) or one.citation.lower().startswith(wanted.lower() + "(")
    ]


def reference(consolidated: ConsolidatedText, provision: Provision) -> Reference:
    return Reference(consolidated.instrument, consolidated.version, provision.id, provision.citation, provision.summary)


def history_of(instrument: Instrument, identifier: str) -> Iterator[Event]:
    old = None
    for consolidated in instrument.consolidated_texts:
        new, record = consolidated.provisions.get(identifier), consolidated.record
        act = consolidated.made_by, record.short_title, record.governs_from.isoformat()
        if new and not old:
            yield Event("made" if consolidated is instrument.consolidated_texts[0] else "inserted", *act)
        elif old and (not new or new.author != old.author):
            yield Event("replaced" if new else "repealed", *act)
        old = new


def transposed(
    law: KnowledgeBase, consolidated: ConsolidatedText, provision: Provision
) -> Iterator[tuple[ConsolidatedText, Provision]]:
    """The provisions of a model that a national one follows: in the version it borrows from, or that of its day."""
    for name, original in provision.transposes:
        model = law.instruments[name.text]
        followed = model.version(provision.borrowed_from) or model.consolidated_on(consolidated.record.governs_from)
        consolidated_texts = filter(None, [followed, *model.consolidated_texts])
        yield next(
            (one, one.provisions[original.text]) for one in consolidated_texts if original.text in one.provisions
        )
