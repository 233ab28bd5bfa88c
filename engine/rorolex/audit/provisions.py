"""Finds a provision by its id or its citation."""

import re
from contextlib import suppress
from datetime import date

from rorolex.common.formats import listed, printable
from rorolex.common.spelling import fold
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.errors import Fault, InputError, did_you_mean


def find_provisions(
    law: KnowledgeBase, wanted: str, day: date, instrument: str | None
) -> tuple[ConsolidatedText, list[Provision]]:
    """The provision with this id or citation, or all its parts. A name before it picks the instrument."""
    for separator in re.finditer("[:/, ]+", wanted):
        with suppress(InputError):
            instrument = law.instrument(wanted[: separator.start()], day).id
            wanted = wanted[separator.end() :]
            break
    acts = [law.instrument(instrument, day)] if instrument else list(law.instruments.values())
    for act in acts:
        for consolidated in filter(None, [act.consolidated_on(day), *reversed(act.consolidated_texts)]):
            if found := _named(list(consolidated.provisions.values()), wanted):
                return consolidated, found
    known = {identifier for act in acts for identifier in act.provision_ids}
    hint = did_you_mean(wanted, known) or f" Give an id such as {listed(sorted(known)[-1:])}, or a citation."
    raise InputError(Fault(printable(wanted)[:60], f"there is no such provision.{hint}"))


def _named(provisions: list[Provision], wanted: str) -> list[Provision]:
    wanted = re.sub(r"(?i)^(art\.?(?=[ \d]) ?|(?=\d))", "Article ", wanted.strip())
    named = [part for part in provisions if part.id == wanted or fold(part.citation) == fold(wanted)]
    whole = named[0].id if named else wanted
    # A bare article number means the whole article; a paragraph's id means that paragraph.
    if named and not (whole.count("-") == 1 and "." not in whole):
        return named
    opening = wanted.lower() + "("
    return [part for part in provisions if is_part_of(part.id, whole) or part.citation.lower().startswith(opening)]


def text_on(instrument: Instrument, day: date) -> tuple[ConsolidatedText, date]:
    """The text that governs on a day, or else on the nearest day on which the instrument does."""
    nearest = min(max(day, instrument.record.governs_from), instrument.record.applies_until or date.max)
    return instrument.consolidated_on(nearest) or instrument.consolidated_texts[0], nearest
