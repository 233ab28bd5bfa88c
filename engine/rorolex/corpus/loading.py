"""Finds the rule files, and loads the knowledge base they make."""

import hashlib
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path

from rorolex.common.disk_cache import cached
from rorolex.common.locations import DATA
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import RuleError
from rorolex.language.grammar import read_grammar

MAX_FILES = 2000
MAX_BYTES = 1_000_000


def load(folders: Iterable[str | Path] = ()) -> KnowledgeBase:
    """The packaged law, with the user's own instruments from `folders`."""
    own = {name: text for folder in folders for name, text in _read_own(Path(folder)).items()}
    return _from_sources(tuple((packaged_sources() | own).items())) if own else _packaged()


@cache
def packaged_sources() -> dict[str, str]:
    paths = [
        *(DATA / "rules").rglob("*.rules"),
        *(DATA / "versions").rglob("*.toml"),
        *(DATA / "versions").rglob("*.register"),
    ]
    return {path.relative_to(DATA).as_posix(): _read(path) for path in paths}


def digest_of(sources: dict[str, str]) -> str:
    """Depends on the content alone, so it is the same wherever the files are kept."""
    law = sorted(text for name, text in sources.items() if not name.endswith(".register"))
    return hashlib.sha256("\0".join(law).encode()).hexdigest()[:16]


@cache
def _packaged() -> KnowledgeBase:
    return _from_sources(tuple(packaged_sources().items()))


@lru_cache(maxsize=3)
def _from_sources(files: tuple[tuple[str, str], ...]) -> KnowledgeBase:
    sources = dict(files)
    digest = digest_of(sources)

    def build() -> KnowledgeBase:
        from rorolex.corpus.building import build

        return build(sources, digest)

    grammar = read_grammar()
    return cached("law", repr([sorted(files), grammar]), build)


def _read_own(folder: Path) -> dict[str, str]:
    if not folder.is_dir():
        raise RuleError(f"{folder}: this is not a folder.")
    paths = [
        path for pattern in ("*.rules", "*.toml", "*.register") for path in islice(folder.rglob(pattern), MAX_FILES + 1)
    ]
    if len(paths) > MAX_FILES:
        raise RuleError(f"{folder}: this holds more than {MAX_FILES:,} rule files and records.")
    if not any(path.suffix == ".rules" for path in paths):
        raise RuleError(f"{folder}: this holds no file ending in .rules.")
    # An absolute name cannot be mistaken for that of a packaged file.
    return {path.resolve().as_posix(): _read(path) for path in paths if path.is_file()}


def _read(path: Path) -> str:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise RuleError(f"{path}: a rule file may have at most {MAX_BYTES:,} bytes.")
        content = path.read_bytes()
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise RuleError(f"{path}: save this file as UTF-8 (byte {error.start} is not).") from None
    except OSError as error:
        raise RuleError(f"{path}: {error.strerror}.") from None
    return text.replace("\r\n", "\n")
