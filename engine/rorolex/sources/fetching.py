"""Downloads texts from their publishers and attaches them. Each is kept as soon as it arrives."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, get_args

from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.sources.catalogue import PublishedText
from rorolex.sources.downloading import Download, HostCause, NotDownloaded, download
from rorolex.sources.languages import EU_LANGUAGES
from rorolex.sources.locating import Match
from rorolex.sources.store import attach

MAX_PARTS = 5
_CHALLENGE = re.compile(rb"captcha|challenge|awswaf|enable javascript|not a robot|are human", re.IGNORECASE)
_SUFFIXES = {"pdf": ".pdf", "html": ".html", "xml": ".xml", "json": ".json"}


class Fetched(NamedTuple):
    offer: PublishedText
    result: Match | NotDownloaded | Fault  # a fault is a file that came, but was not attached


def fetch(law: KnowledgeBase, wanted: Iterable[PublishedText]) -> Iterator[Fetched]:
    failed: dict[str, NotDownloaded] = {}
    for offer in wanted:
        if offer.host in failed:
            yield Fetched(offer, failed[offer.host])
            continue
        try:
            yield Fetched(offer, _fetch_one(law, offer))
        except NotDownloaded as failure:
            if failure.cause in get_args(HostCause):
                failed[offer.host] = failure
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
    """Cellar serves one format to a request: XHTML, or HTML before 2004, and only PDF for some consolidations."""
    language = {"Accept-Language": EU_LANGUAGES[offer.language]}
    for media_type in ("application/xhtml+xml", "text/html"):
        try:
            return download(offer.download, {"Accept": media_type, **language})
        except NotDownloaded as failure:
            if failure.cause != "absent":
                raise
    return download(offer.download, {"Accept": "application/pdf", **language})


def _keep(law: KnowledgeBase, offer: PublishedText, found: Download) -> Match:
    suffix = next((suffix for kind, suffix in _SUFFIXES.items() if kind in found.media_type), ".txt")
    try:
        return attach(law, offer.id + suffix, found.content).match
    except InputError:
        if suffix == ".html" and len(found.content) < 50_000 and _CHALLENGE.search(found.content):
            raise NotDownloaded("challenge") from None
        raise
