"""The official texts that can be attached, and where each is published."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from urllib.parse import urlsplit

from rorolex.common.formats import long_date
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.corpus.records import SourceText
from rorolex.sources.eurlex.matching import celex_of, since_publication
from rorolex.sources.languages import EU_LANGUAGES
from rorolex.sources.locating import Match

CELLAR = "https://publications.europa.eu/resource/celex/"
_EUR_LEX = "https://eur-lex.europa.eu/legal-content/{}/TXT/HTML/?uri=CELEX:{}"


@dataclass(frozen=True)
class PublishedText:
    id: str
    instrument: str
    title: str
    language: str
    address: str  # for a person to open
    download: str  # empty if it has to be saved by hand
    shows: str = ""  # for a text of the Publications Office, the act that made its consolidated text

    @property
    def host(self) -> str:
        return urlsplit(self.download).netloc

    def is_met_by(self, match: Match) -> bool:
        if self.shows:
            return (match.shows, match.language) == (self.shows, self.language)
        return match.text == self.id


def offers(law: KnowledgeBase, language: str) -> list[PublishedText]:
    """Each instrument's texts, those of the Publications Office first and in the reader's language."""
    found: list[PublishedText] = []
    for instrument in law.instruments.values():
        found += _of_the_union(instrument, language if language in EU_LANGUAGES else "en")
        for text in (text for consolidated in instrument.consolidated_texts for text in consolidated.record.texts):
            if text.id in law.registers:
                download = _direct(text)
                found.append(PublishedText(text.id, instrument.id, text.title, text.language, text.address, download))
    return found


def lacking(wanted: Iterable[PublishedText], copies: dict[str, Match | None]) -> list[PublishedText]:
    return [offer for offer in wanted if not any(match and offer.is_met_by(match) for match in copies.values())]


def _direct(text: SourceText) -> str:
    is_a_file = re.search(r"[./](pdf|x?html?|xml|txt|json)$", urlsplit(text.address).path, re.IGNORECASE)
    return text.download or (text.address if is_a_file and not text.by_hand else "")


def _of_the_union(instrument: Instrument, language: str) -> Iterator[PublishedText]:
    """A consolidation is numbered as its act, with the day on which its last amendment came into force."""
    celex = celex_of(instrument.record)
    if not re.fullmatch(r"3\d{4}[A-Z]\d{4}", celex):
        return
    first, *later = since_publication(instrument)
    amended = [text for text in later if celex_of(text.record)]
    for consolidated in (*reversed(amended), first):
        day = consolidated.record.in_force
        number = celex if consolidated is first else f"0{celex[1:]}-{day:%Y%m%d}"
        state = "as published" if consolidated is first else f"consolidated to {long_date(day)}"
        title, address = f"{instrument.record.short_title}, {state}", _EUR_LEX.format(language.upper(), number)
        download, shows = CELLAR + number, consolidated.made_by
        yield PublishedText(f"{number}.{language}", instrument.id, title, language, address, download, shows)
