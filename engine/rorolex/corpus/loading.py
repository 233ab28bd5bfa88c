"""Finds the rule files, and loads the knowledge base they make."""

import hashlib
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path
from typing import Any, cast

from rorolex.common.disk_cache import cached, digest_of_files, files_in
from rorolex.common.locations import DATA
from rorolex.common.parts import Parts, Section, packed
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import RuleError
from rorolex.language.grammar import read_grammar

MAX_FILES = 2000
MAX_BYTES = 1_000_000
BUILDING_PACKAGES = ("common", "language", "corpus")  # the lowest layers, which can import no other package
READ_ON_FIRST_USE = ("instruments", "edges", "registers", "sources")  # the mappings of a knowledge base that are large


def load(folders: Iterable[str | Path] = ()) -> KnowledgeBase:
    """The packaged law, with the user's own instruments from `folders`."""
    own = {name: text for folder in folders for name, text in _read_own(Path(folder)).items()}
    return _from_sources(tuple((packaged_sources() | own).items())) if own else _packaged()


@cache
def packaged_sources() -> dict[str, str]:
    return _read_packaged()


def _packaged_files() -> list[str]:
    return [*files_in(DATA / "rules", (".rules",)), *files_in(DATA / "versions", (".toml", ".register"))]


def _read_packaged() -> dict[str, str]:
    return {path.relative_to(DATA).as_posix(): _read(path) for path in map(Path, _packaged_files())}


def digest_of(sources: dict[str, str]) -> str:
    """Depends on the content alone, so it is the same wherever the files are kept."""
    law = sorted(text for name, text in sources.items() if not name.endswith(".register"))
    return hashlib.sha256("\0".join(law).encode()).hexdigest()[:16]


@cache
def _packaged() -> KnowledgeBase:
    return _loaded("law", digest_of_files("law", DATA, _packaged_files()), _read_packaged)


@lru_cache(maxsize=3)
def _from_sources(files: tuple[tuple[str, str], ...]) -> KnowledgeBase:
    # Only a few values are kept under one name, and a user's drafts must not push the packaged law out.
    return _loaded("own_law", repr(sorted(files)), lambda: dict(files))


def _loaded(name: str, content_key: str, read: Callable[[], dict[str, str]]) -> KnowledgeBase:
    def built() -> dict[Hashable, bytes]:
        from rorolex.corpus.building import build

        sources = read()
        return _in_parts(build(sources, digest_of(sources)))

    parts = Parts(cached(name, f"{content_key} {read_grammar()}", built, BUILDING_PACKAGES))
    law, keys = parts["core"]
    sections: dict[str, Any] = {section: Section(parts, section, keys[section]) for section in keys}
    return cast(KnowledgeBase, replace(law, **sections))


def _in_parts(law: KnowledgeBase) -> dict[Hashable, bytes]:
    sections = {section: getattr(law, section) for section in READ_ON_FIRST_USE}
    empty: dict[str, Any] = {section: {} for section in sections}
    parts: dict[Hashable, object] = {"core": (replace(law, **empty), {name: list(sections[name]) for name in sections})}
    for section, values in sections.items():
        parts |= {(section, key): value for key, value in values.items()}
    return packed(parts)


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
