"""Links each provision to its passage in a user's copy of the official text."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.registers import PassageRegister, Wording
from rorolex.sources.fingerprints import FoundPassage, find_passages, is_intact
from rorolex.sources.languages import guess_language
from rorolex.sources.normalising import Copy, Stream, letters_beyond_z
from rorolex.sources.numbering import article_numbers, numbered_passages

LinkStatus = Literal["verified", "changed", "located", "missing"]
RANKING: tuple[LinkStatus, ...] = ("verified", "changed", "located", "missing")
_SUREST_FIRST: tuple[LinkStatus, ...] = ("verified", "located", "changed")


class Link(NamedTuple):
    status: LinkStatus
    wording: str
    copy: str
    language: str = ""
    title: str = ""  # what the copy is a copy of
    scan: bool = False
    excerpt: bool = False  # the fingerprints were taken from a transcribed excerpt
    has_gaps: bool = False  # the copy has a picture, or nothing, in place of a formula or a table


@dataclass
class Match:
    """What one copy was found to be."""

    copy: str
    text: str | None  # the registered text; none for a copy that is matched by its numbering
    title: str
    links: dict[Wording, Link]
    counted: list[Wording]  # one wording for each passage, so that a passage shared by two acts counts once
    headings: dict[Wording, Link] = field(default_factory=dict)  # provisions that are quoted with their parts
    shows: str = ""  # for a page of EUR-Lex, the act that made the consolidated text that it shows

    @property
    def language(self) -> str:
        return next((link.language for link in self.links.values()), "")

    @property
    def is_scan(self) -> bool:
        return any(link.scan for link in self.links.values())

    def count(self, status: LinkStatus) -> int:
        return sum(self.links[wording].status == status for wording in self.counted)


def match_copy(law: KnowledgeBase, name: str, text: str) -> Match | None:
    return match_registers(law, name, text, law.registers.values()) or _by_numbering(law, name, Copy(text))


def match_registers(law: KnowledgeBase, name: str, text: str, registers: Iterable[PassageRegister]) -> Match | None:
    """A copy is of one text only: national laws repeat the annexes of their parent act almost word for word."""
    is_latin = not letters_beyond_z(text)
    possible = [(register, register.fingerprints) for register in registers if not (register.any_script and is_latin)]
    copy = Copy(text, {anchor for _, prints in possible for fingerprint in prints for anchor in fingerprint.anchors})
    best, most = None, 0.0
    for register, prints in possible:
        found = find_passages(prints, copy, register.any_script)
        both = ((fingerprint.letters, passage) for fingerprint, passage in zip(prints, found, strict=True))
        matched = sum(letters * (1 if passage.intact else passage.score * 0.7) for letters, passage in both if passage)
        # A text is recognised if it makes up much of the copy, or if nearly all of it stands in a longer one.
        needed = 0.75 if all(found) else 0.9
        fills_copy = matched > 0.35 * len(copy.stream(register.any_script).letters)
        if matched > most and (fills_copy or matched > needed * sum(fingerprint.letters for fingerprint in prints)):
            best, most = _by_fingerprint(law, name, register, found), matched
    return best


def _by_fingerprint(
    law: KnowledgeBase, name: str, register: PassageRegister, found: list[FoundPassage | None]
) -> Match:
    text = register.text
    # Where little is intact, the copy is of another quality, and a difference proves no change. Only the same scan
    # repeats a scan's misreadings, so a copy that has nearly all of them is that scan.
    share = 0.9 if text.copy == "scan" else 0.5
    comparable = sum(map(is_intact, found)) >= share * sum(passage is not None for passage in found)
    scan, excerpt = text.copy == "scan" and comparable, text.copy == "excerpt"
    passages = [passage for passage in register.passages if passage.fingerprint]
    parts: dict[Wording, list[FoundPassage | None]] = {}
    for passage, located in zip(passages, found, strict=True):
        for wording in passage.wordings:
            parts.setdefault(wording, []).append(located)
    links = {}
    for wording, pieces in parts.items():
        status: LinkStatus = "missing"
        words = " ".join(piece.wording for piece in pieces if piece)
        if all(map(is_intact, pieces)):
            # Fingerprints of the letters a to z say nothing of a word in another script.
            status = "verified" if register.any_script or letters_beyond_z(words) < 3 else "located"
        elif any(pieces):
            status = "changed" if comparable else "located"
        links[wording] = Link(status, words, name, text.language, text.title, scan, excerpt)
    headings: dict[Wording, Link] = {}
    for instrument in law.instruments.values():
        for consolidated in instrument.consolidated_texts:
            if consolidated.made_by in register.shows:
                headings |= _with_parts(links, consolidated)
    counted = list(dict.fromkeys(passage.wordings[0] for passage in passages))
    return Match(name, text.id, text.title, links, counted, headings)


def _with_parts(links: dict[Wording, Link], consolidated: ConsolidatedText) -> dict[Wording, Link]:
    """Adds its parts to a provision whose own words are only a heading, or only lead into them."""
    held = [provision for provision in consolidated.provisions.values() if provision.wording in links]
    whole = {}
    for provision in held:
        link = links[provision.wording]
        if not link.wording or "." in link.wording[-3:]:
            continue
        parts = [links[part.wording] for part in held if part is not provision and is_part_of(part.id, provision.id)]
        if added := [part.wording for part in parts if part.wording not in link.wording]:
            status = max((part.status for part in (link, *parts) if part.wording), key=_SUREST_FIRST.index)
            whole[provision.wording] = link._replace(wording=" ".join([link.wording, *added]), status=status)
    return whole


def _by_numbering(law: KnowledgeBase, name: str, copy: Copy) -> Match | None:
    opening, articles = " ".join(" ".join(copy.lines).split())[:1000], article_numbers(copy.lines)
    series = {article.split("-")[0] for article in articles}
    fits: list[tuple[float, str, ConsolidatedText]] = []
    for instrument in law.instruments.values():
        if not any(sign.lower() in opening.lower() for sign in instrument.record.recognised_by):
            continue
        for consolidated in instrument.consolidated_texts:
            paths = (identifier.split("-") for identifier in consolidated.provisions)
            own = {"-".join(path[:2]) for path in paths if path[0] in series}
            # A national law names the act that it transposes too, but has articles of its own.
            if len(own & articles) >= max(3, 0.8 * len(own | articles)):
                passages = numbered_passages(copy.lines, consolidated.provisions)
                fit = len(own & articles) / len(own | articles) + len(passages) ** 2 / len(consolidated.provisions)
                fits.append((fit, instrument.title_of(instrument.version(consolidated.version)), consolidated))
    if not fits:
        return None
    _, title, consolidated = max(fits, key=lambda fit: fit[0])
    title, language = f"{title}, matched by its numbering", guess_language(" ".join(copy.lines))
    return match_numbering(name, copy, consolidated, consolidated.provisions, title, language)


def match_numbering(
    name: str, copy: Copy, consolidated: ConsolidatedText, provisions: dict[str, Provision], title: str, language: str
) -> Match:
    passages, links = numbered_passages(copy.lines, provisions), {}
    for identifier, provision in provisions.items():
        lines = passages.get(identifier, range(0))
        # The first line is taken from the raw text, because a heading can be mistaken for a page banner.
        heading = copy.lines[lines.start : lines.stop][:1]
        stream = Stream("\n".join(heading + copy.body[lines.start + 1 : lines.stop]), any_script=True)
        if stream.letters:
            words = stream.wording(0, len(stream.characters))
            links[provision.author, identifier] = Link("located", words, name, language, title)
        elif provision.treatment != "not_held":
            links[provision.author, identifier] = Link("missing", "", name, language, title)
    return Match(name, None, title, links, list(links), _with_parts(links, consolidated))


def best_links(law: KnowledgeBase, matches: list[Match], language: str, scans: bool) -> dict[Wording, Link]:
    """Prefers a clean copy, then the reader's language, then the text that the provision was read from."""
    ranked: dict[Wording, tuple[tuple[int, ...], Link]] = {}
    for match in matches:
        for wording, link in (match.links | match.headings).items():
            if link.scan and not scans:
                continue
            source = law.read_from.get(wording)
            other_text = source is None or source.id != match.text
            fitness = (not link.wording, link.scan, link.language != language, link.has_gaps, other_text)
            rank = (*fitness, RANKING.index(link.status))
            ranked[wording] = min((rank, link), ranked.get(wording, (rank, link)))
    links = {wording: link for wording, (_, link) in ranked.items()}
    return links | {own: links[cited] for own, cited in law.referred_to.items() if cited in links}
