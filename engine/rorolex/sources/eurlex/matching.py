"""Links a page of EUR-Lex to the one consolidated text of an instrument that it shows."""

import re
from dataclasses import replace

from rorolex.common.formats import long_date
from rorolex.corpus.citations import cite, series_of
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.records import Record
from rorolex.corpus.registers import Wording
from rorolex.errors import Fault, InputError
from rorolex.sources.eurlex.markup import LEFT_OUT, ActPage
from rorolex.sources.eurlex.outline import Path, Unit, outline
from rorolex.sources.locating import Link, Match, match_numbering
from rorolex.sources.normalising import Copy


def celex_of(record: Record) -> str:
    return record.identifiers.get("CELEX", "")


def match_page(law: KnowledgeBase, name: str, page: ActPage) -> Match | None:
    for instrument in law.instruments.values():
        if re.fullmatch(page.celex, celex_of(instrument.record)):
            return _match(name, page, instrument, _consolidated_shown(law, name, page, instrument))
    for instrument in law.instruments.values():
        for consolidated in instrument.consolidated_texts:
            if re.fullmatch(page.celex, celex_of(consolidated.record)) and not _is_registered(law, consolidated, page):
                cause = (
                    f"is {consolidated.record.short_title}, which only amends. Attach the consolidated text of "
                    f"{instrument.record.short_title} instead."
                )
                raise InputError(Fault(name, cause))
    return None


def _is_registered(law: KnowledgeBase, consolidated: ConsolidatedText, page: ActPage) -> bool:
    return any(text.id in law.registers and text.language == page.language for text in consolidated.record.texts)


def since_publication(instrument: Instrument) -> list[ConsolidatedText]:
    """The act as published, and then as each amendment left it.

    A recast comes after the texts of the act that it replaced, so the last text with the act's number is its own.
    """
    numbers = [celex_of(text.record) for text in instrument.consolidated_texts]
    published = max(index for index, number in enumerate(numbers) if number == celex_of(instrument.record))
    return list(instrument.consolidated_texts[published:])


def _consolidated_shown(law: KnowledgeBase, name: str, page: ActPage, instrument: Instrument) -> ConsolidatedText:
    day, (first, *amended) = page.consolidated_to, since_publication(instrument)
    if day is None:
        return first
    later = [text for text in amended if text.record.in_force <= day]
    # A consolidation lists its amendments. One that is in force but not listed has not been worked in yet.
    listed = [text for text in later if not page.amended_by or celex_of(text.record) in ("", *page.amended_by)]
    consolidated = [first, *listed][-1]
    unknown = set(page.amended_by) - {celex_of(text.record) for text in instrument.consolidated_texts}
    known_to = max(instrument.record.checked_to or law.checked_to, consolidated.record.governs_from)
    if (unknown or page.printed) and day > known_to:
        which = f" (CELEX {', '.join(sorted(unknown))})" if unknown else ""
        cause = (
            f"shows {instrument.record.short_title} on {long_date(day)}, with an amendment that the knowledge base "
            f"does not hold{which}. Its wording may not be that of the rules."
        )
        raise InputError(Fault(name, cause))
    return consolidated


def _match(name: str, page: ActPage, instrument: Instrument, consolidated: ConsolidatedText) -> Match:
    state = f"consolidated to {long_date(page.consolidated_to)}" if page.consolidated_to else "as published"
    title = f"{instrument.record.short_title}, {state}, from EUR-Lex"
    if page.printed:
        provisions = consolidated.provisions.values()
        own = {provision.id: provision for provision in provisions if _is_numbered_here(provision, consolidated, page)}
        match = match_numbering(name, Copy(page.printed), consolidated, own, title, page.language)
    else:
        links = _links_by_markup(name, page, consolidated, title)
        match = Match(name, None, title, links, list(links))
    if not match.count("located"):
        raise InputError(Fault(name, f"is named as {title}, but none of its provisions was found in it."))
    return replace(match, shows=consolidated.made_by)


def _links_by_markup(name: str, page: ActPage, consolidated: ConsolidatedText, title: str) -> dict[Wording, Link]:
    units = outline(page)
    articles = {str(cite("-".join(path), {"art": "Article {}"})): units[path] for path in units if path[0] == "art"}
    # The points of a first section keep the numbers that they had before the annex was cut into sections.
    in_first_section = [path for path in units if path[0] == "annex" and path[2:3] == ("a",)]
    units = {(*path[:2], *path[3:]): units[path] for path in in_first_section} | units
    held = {_path(identifier) for identifier in consolidated.provisions}
    links = {}
    for provision in consolidated.provisions.values():
        # An instrument may name its provisions freely and borrow another's, so the citation is trusted before the id.
        unit = articles.get(str(provision.name))
        is_numbered = _is_numbered_here(provision, consolidated, page)
        if unit is None and is_numbered:
            unit = units.get(_path(provision.id))
        if unit and (words := _words(unit, held)):
            links[provision.wording] = Link("located", words, name, page.language, title, has_gaps=LEFT_OUT in words)
        elif is_numbered and provision.treatment != "not_held":
            links[provision.wording] = Link("missing", "", name, page.language, title)
    return links


def _path(identifier: str) -> Path:
    return tuple(re.split(r"[-.]", identifier))


def _is_numbered_here(provision: Provision, consolidated: ConsolidatedText, page: ActPage) -> bool:
    """Whether the provision's id gives its place in this page."""
    series = _path(provision.id)[0]
    if provision.borrowed or (series == "recital" and page.consolidated_to):
        return False
    if series == "art":
        return series_of(provision.id, consolidated.citations) == "art"
    return series in ("recital", "annex", "appendix")


def _words(unit: Unit, held: set[Path]) -> str:
    """An annex or a part whose items are provisions themselves stands for its opening words."""
    is_container = unit.path[0] != "art" and (unit.label is None or unit.label.style == "part")
    within = unit.path[:2] if unit.path[2:] == ("a",) else unit.path
    has_items = any(len(path) > len(within) and path[: len(within)] == within and path != unit.path for path in held)
    return " ".join(unit.own if is_container and has_items and unit.own else unit.whole)
