"""Fingerprints of passages, and finding them again in another copy.

A fingerprint is a digest of the whole passage, and short hashes of a few runs of its letters to find it by.
The wording cannot be read back from either.
"""

import hashlib
import re
from operator import attrgetter
from typing import NamedTuple

from rorolex.corpus.registers import Fingerprint, sampling
from rorolex.sources.normalising import Copy, Stream, gram_hash

_OWN_NUMBER = re.compile(
    r"\A(?!\d{3})[-\s]*(?:Stk\. ?|§ ?|Art\. ?)?(?:\d{1,2}\.?—?)?"
    r"(?:\(\d{1,2}\)|\.?\d{1,2}(?:\.\d{1,2})*(?:[.)]|(?= [^\dm%])))"
)


class FoundPassage(NamedTuple):
    start: int  # in letters
    score: float
    intact: bool
    wording: str


class _Chain(NamedTuple):
    """Candidates that follow one another through the copy. A chain holds its last one, and the chain before that."""

    weight: float
    middle: int  # the next candidate must not start before this letter
    passage: int
    candidate: FoundPassage
    previous: "_Chain | None"


def _digest(characters: str) -> str:
    return hashlib.sha256(characters.encode()).hexdigest()[:12]


def take_fingerprint(passage: str, any_script: bool) -> Fingerprint | None:
    """A passage with no letters has no fingerprint."""
    stream = Stream(_OWN_NUMBER.sub("", passage), any_script)
    if not stream.letters:
        return None
    size, offsets = sampling(len(stream.letters))
    anchors = tuple(gram_hash(stream.letters[offset : offset + size]) for offset in offsets)
    trail = len(stream.characters) - 1 - stream.letter_places[-1]
    return Fingerprint(len(stream.letters), stream.letter_places[0], trail, _digest(stream.characters), anchors)


def _candidates(fingerprint: Fingerprint, stream: Stream) -> list[FoundPassage]:
    """Each anchor that occurs implies where the passage starts. A candidate needs a third of them to agree."""
    size, offsets = sampling(fingerprint.letters)
    hits = sorted(
        (place - offset, index)
        for index, (anchor, offset) in enumerate(zip(fingerprint.anchors, offsets, strict=True))
        for place in stream.places_of(anchor, size)[:500]
    )
    slack, found = max(size, fingerprint.letters // 3), []
    for position, (start, _) in enumerate(hits):
        following = hits[position : position + 40]
        near = {index: implied for implied, index in reversed(following) if implied <= start + slack}
        if len(near) * 3 < len(offsets) or (position and hits[position - 1][0] == start):
            continue
        exact = stream.extent(start, start + fingerprint.letters - 1, fingerprint.lead, fingerprint.trail)
        intact = _digest(stream.characters[slice(*exact)]) == fingerprint.digest
        ends = near[min(near)], near[max(near)] + fingerprint.letters - 1
        extent = exact if intact else stream.extent(min(ends), max(ends), fingerprint.lead, fingerprint.trail)
        found.append(FoundPassage(start, len(near) / len(offsets), intact, stream.wording(*extent)))
    return found


def is_intact(found: FoundPassage | None) -> bool:
    return found is not None and found.intact


def find_passages(fingerprints: list[Fingerprint], copy: Copy, any_script: bool) -> list[FoundPassage | None]:
    """Finds the passages of a text, given in the text's order. That order tells apart passages that read alike."""
    found = _find_in(fingerprints, copy.stream(any_script))
    is_plausible = sum(passage is not None for passage in found) * 5 >= len(found)
    if is_plausible and not all(map(is_intact, found)):
        for stream in copy.other_streams(any_script):
            both = zip(found, _find_in(fingerprints, stream), strict=True)
            found = [new if is_intact(new) and not is_intact(old) else old for old, new in both]
    return found


def _find_in(fingerprints: list[Fingerprint], stream: Stream) -> list[FoundPassage | None]:
    """Chooses among the candidates by taking the heaviest chain that runs forward through the copy."""
    options = [_candidates(fingerprint, stream) for fingerprint in fingerprints]
    chains: list[_Chain] = []
    for index, candidates in enumerate(options):
        letters, earlier = fingerprints[index].letters, chains.copy()
        for candidate in candidates:
            before = (chain for chain in earlier if chain.middle <= candidate.start)
            previous = max(before, key=attrgetter("weight"), default=None)
            weight = (candidate.score + (0.5 if candidate.intact else 0)) * min(letters, 200)
            weight += previous.weight if previous else 0
            chains.append(_Chain(weight, candidate.start + letters // 2, index, candidate, previous))
    found: list[FoundPassage | None] = [None] * len(fingerprints)
    best = max(chains, key=attrgetter("weight"), default=None)
    while best:
        found[best.passage], best = best.candidate, best.previous
    # A copy may print a passage out of order, as with footnotes. Only a long one that is intact is trusted there.
    taken = {passage.start for passage in found if passage}
    for index, candidates in enumerate(options):
        if found[index] is None and fingerprints[index].letters >= 80:
            free = (candidate for candidate in candidates if candidate.start not in taken)
            found[index] = next(filter(is_intact, free), None)
    return found
