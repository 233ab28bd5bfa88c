"""Tells which text a file is a copy of."""

from dataclasses import replace

from rorolex.corpus.model import KnowledgeBase
from rorolex.sources.documents import decoded, document_text, is_pdf, is_scan
from rorolex.sources.eurlex.markup import read_page, read_printed
from rorolex.sources.eurlex.matching import match_page
from rorolex.sources.locating import Match, match_copy, match_registers


def recognise(law: KnowledgeBase, name: str, content: bytes) -> Match | None:
    """A page of EUR-Lex says which version it shows, so fingerprints of another version are not tried on it."""
    text = document_text(name, content)
    page = (None if is_pdf(content) else read_page(decoded(name, content))) or read_printed(text)
    if page and (match := match_page(law, name, page)):
        of_version = (register for register in law.registers.values() if match.shows in register.shows)
        own = [register for register in of_version if register.text.language == page.language]
        return _with_verified(match, match_registers(law, name, text, own) if own else None)
    match = match_copy(law, name, text)
    if match and is_scan(content):
        for links in (match.links, match.headings):
            links.update({wording: link._replace(scan=True) for wording, link in links.items()})
    return match


def _with_verified(match: Match, registered: Match | None) -> Match:
    """Takes over what the fingerprints of the same version verify."""
    if registered is None:
        return match
    verified = {
        wording: link._replace(title=match.title)
        for wording, link in (registered.links | registered.headings).items()
        if link.status == "verified"
    }
    counted = list(dict.fromkeys([*match.counted, *(wording for wording in registered.counted if wording in verified)]))
    headings = {wording: link for wording, link in match.headings.items() if wording not in verified}
    return replace(match, text=registered.text, links=match.links | verified, counted=counted, headings=headings)
