"""Downloads texts from their publishers and attaches them. Each is kept as soon as it arrives."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.sources.catalogue import PublishedText
from rorolex.sources.downloading import Download, NotDownloaded, download
from rorolex.sources.languages import EU_LANGUAGES
from rorolex.sources.locating import Match
from rorolex.sources.store import attach

MAX_PARTS = 5
_SUFFIXES = {"pdf": ".pdf", "html": ".html", "xml": ".xml", "json": ".json"}


class Fetched(NamedTuple):
    offer: PublishedText
    result: Match | NotDownloaded | Fault  # a fault is a file that came, but was not attached


def fetch(law: KnowledgeBase, wanted: Iterable[PublishedText]) -> Iterator[Fetched]:
    busy: dict[str, NotDownloaded] = {}
    for offer in wanted:
        # A publisher that has asked to be left alone is not asked again.
        if offer.host in busy:
            yield Fetched(offer, busy[offer.host])
            continue
        try:
            yield Fetched(offer, _fetch_one(law, offer))
        except NotDownloaded as failure:
            if failure.cause == "busy":
                busy[offer.host] = failure
            yield Fetched(offer, failure)
        except InputError as error:
            yield Fetched(offer, error.faults[0])


def _fetch_one(law: KnowledgeBase, offer: PublishedText) -> Match:
    found = _from_cellar(offer) if offer.shows else download(offer.download, {"Accept": "*/*"})
    if found.content:
        return _keep(law, offer, found)
    refusal: Exception = NotDownloaded("broken", "the answer was empty")
    for part in found.choices[:MAX_PARTS]:
        try:
            return _keep(law, offer, download(part, {"Accept": "*/*"}))
        except InputError as error:  # a part may be a cover or a picture
            refusal = error
    raise refusal


def _from_cellar(offer: PublishedText) -> Download:
    """Cellar serves one format to a request. Acts from before 2004 have HTML, and later ones XHTML."""
    language = {"Accept-Language": EU_LANGUAGES[offer.language]}
    try:
        return download(offer.download, {"Accept": "application/xhtml+xml", **language})
    except NotDownloaded as failure:
        if failure.cause != "absent":
            raise
    return download(offer.download, {"Accept": "text/html", **language})


def _keep(law: KnowledgeBase, offer: PublishedText, found: Download) -> Match:
    suffix = next((suffix for kind, suffix in _SUFFIXES.items() if kind in found.media_type), ".txt")
    return attach(law, offer.id + suffix, found.content)
