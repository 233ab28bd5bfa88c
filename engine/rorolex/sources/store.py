"""The user's copies of official texts. They are kept as they came, in a plain folder, and matched on use."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple

from rorolex.common.atomic import write_atomically
from rorolex.common.disk_cache import cached
from rorolex.common.locations import data_folder
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.registers import Wording
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.facts.decoding import read_bytes
from rorolex.sources.documents import MAX_BYTES
from rorolex.sources.languages import language_code
from rorolex.sources.locating import RANKING, Link, Match, best_links
from rorolex.sources.recognising import recognise

MAX_FILES = 200
_LANGUAGE_FILE = ".language"
_SCANS_FILE = ".quote-scans"
# A page asks for the links many times, so they are kept for as long as no file's time or size changes.
_Stamps = tuple[tuple[Path, int, int], ...]


class Attachment(NamedTuple):
    match: Match
    action: Literal["added", "replaced", "renamed", "duplicate"]


@dataclass
class Attaching:
    attached: list[Match] = field(default_factory=list)
    refused: list[Fault] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)  # the same copies, with what was done with each


def sources_folder() -> Path:
    return data_folder() / "sources"


def _stored() -> list[Path]:
    return sorted(path for path in sources_folder().glob("[!.]*") if path.is_file())


def _match(law: KnowledgeBase, name: str, content: bytes) -> Match | None:
    registers = [law.sources[register.file] for register in law.registers.values()]
    key = repr([name, hashlib.sha256(content).hexdigest(), law.digest, registers])
    slot = f"copy-{hashlib.sha256(name.encode()).hexdigest()[:12]}"
    return cached(slot, key, lambda: recognise(law, name, content))


def _stamps() -> _Stamps:
    return tuple((path, path.stat().st_mtime_ns, path.stat().st_size) for path in _stored())


def attached(law: KnowledgeBase) -> dict[str, Match | None]:
    """Matches each stored copy. A copy that cannot be read, or that these rules do not know, gives None."""
    return dict(_matches(law, _stamps()))


@lru_cache(maxsize=2)
def _matches(law: KnowledgeBase, files: _Stamps) -> dict[str, Match | None]:
    return {path.name: _match_if_readable(law, path) for path, _, _ in files}


def _match_if_readable(law: KnowledgeBase, path: Path) -> Match | None:
    try:
        return _match(law, path.name, read_bytes(path, MAX_BYTES))
    except InputError:
        return None


def links(law: KnowledgeBase, language: str | None = None, scans: bool = True) -> dict[Wording, Link]:
    """The best attached wording of each provision, for a reader of this language or of the one that was chosen."""
    return _links(law, _stamps(), language or reading_language(), scans)


@lru_cache(maxsize=32)
def _links(law: KnowledgeBase, files: _Stamps, language: str, scans: bool) -> dict[Wording, Link]:
    return best_links(law, [match for match in _matches(law, files).values() if match], language, scans)


def wordings_to_compare(law: KnowledgeBase, before: Wording, after: Wording) -> tuple[Link, Link] | None:
    """Clean copies of both wordings in one language, the reader's if it can be."""
    files, chosen = _stamps(), reading_language()
    languages = {match.language for match in _matches(law, files).values() if match} - {""}
    for language in sorted(languages, key=lambda code: (code != chosen, code)):
        found = _links(law, files, language, scans=False)
        pair = (found.get(before), found.get(after))
        if all(link and link.wording and link.language == language for link in pair):
            return found[before], found[after]
    return None


def reading_language() -> str:
    try:
        return (sources_folder() / _LANGUAGE_FILE).read_text("ascii").strip() or "en"
    except (OSError, ValueError):
        return "en"


def quotes_scans() -> bool:
    return (sources_folder() / _SCANS_FILE).is_file()


def choose_scans(quote: bool) -> None:
    if quote:
        _write(sources_folder() / _SCANS_FILE, b"")
    elif quotes_scans():
        _remove(sources_folder() / _SCANS_FILE)


def known_language(typed: str) -> str:
    code = language_code(typed)
    if code is None:
        raise InputError(Fault("language", f"{quoted(typed)} is not a language of these texts. Try en, fr or Greek."))
    return code


def choose_language(typed: str) -> str:
    code = known_language(typed)
    if code != reading_language():
        _write(sources_folder() / _LANGUAGE_FILE, code.encode())
    return code


def _write(target: Path, content: bytes) -> None:
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(target, content)
    except OSError as error:
        raise InputError(Fault(str(target.parent), f"cannot be written: {error.strerror}.")) from None


def attach(law: KnowledgeBase, name: str, content: bytes) -> Attachment:
    """Keeps a copy. It replaces one of the same name only if it is of the same text, and nowhere worse."""
    name = re.sub(r"[^\w.+-]+", "-", Path(name).name)[-100:].lstrip(".") or "copy"
    match = _match(law, name, content)
    if match is None:
        raise InputError(Fault(name, "matches no text in the knowledge base, so it was not attached."))
    for path in _stored():
        is_twin = path.stat().st_size == len(content) and read_bytes(path, MAX_BYTES) == content
        if is_twin and (twin := _match_if_readable(law, path)):
            return Attachment(twin, "duplicate")
    target = sources_folder() / name
    if not target.is_file():
        _write(target, content)
        return Attachment(match, "added")
    earlier = _match_if_readable(law, target)
    if earlier and (earlier.title, earlier.language) == (match.title, match.language):
        if _is_as_good(match, earlier):
            _write(target, content)
            return Attachment(match, "replaced")
        if _is_as_good(earlier, match) and _found(match) < _found(earlier):
            counts = f"{_found(match)} passages, and the attached copy of this name has {_found(earlier)}"
            raise InputError(Fault(name, f"has {counts}. It may be cut off, so the attached copy stays."))
    renamed = attach(law, f"{hashlib.sha256(content).hexdigest()[:6]}-{name[-90:]}", content)
    return Attachment(renamed.match, "renamed")


def _found(match: Match) -> int:
    return len(match.counted) - match.count("missing")


def _is_as_good(match: Match, other: Match) -> bool:
    def worth(link: Link | None) -> tuple[bool, bool, int, int]:
        if link is None or link.status == "missing":
            return False, False, 0, 0
        return True, not link.scan, -RANKING.index(link.status), 0 if link.status == "verified" else len(link.wording)

    return all(worth(match.links.get(wording)) >= worth(link) for wording, link in other.links.items())


def attach_all(law: KnowledgeBase, paths: Iterable[Path]) -> Attaching:
    result = Attaching()
    for path in list(_files(paths)):
        try:
            result.attachments.append(attach(law, path.name, read_bytes(path, MAX_BYTES)))
        except InputError as error:
            result.refused += error.faults
    result.attached = [attachment.match for attachment in result.attachments]
    return result


def _files(paths: Iterable[Path]) -> Iterator[Path]:
    for path in paths:
        inside = sorted(islice(_under(path), MAX_FILES + 1)) if path.is_dir() else [path]
        if not 0 < len(inside) <= MAX_FILES:
            count = f"more than {MAX_FILES}" if inside else "no"
            raise InputError(Fault(str(path), f"holds {count} files. Give a folder with 1 to {MAX_FILES}."))
        yield from inside


def _under(folder: Path) -> Iterator[Path]:
    """A browser saves the pictures and scripts of a page in a folder whose name ends in _files."""
    for path in folder.glob("[!.]*"):
        if path.is_file():
            yield path
        elif path.is_dir() and not path.is_symlink() and not path.name.endswith("_files"):
            yield from _under(path)


def detach(name: str) -> None:
    stored = {path.name: path for path in _stored()}
    if name not in stored:
        raise InputError(Fault(name, f"no copy of this name is attached.{did_you_mean(name, stored)}"))
    _remove(stored[name])


def _remove(path: Path) -> None:
    try:
        path.unlink()
    except OSError as error:
        raise InputError(Fault(path.name, f"cannot be removed: {error.strerror}.")) from None
