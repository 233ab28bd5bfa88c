"""Keeps slow-to-build values between runs. Any trouble with the cache only costs time."""

import hashlib
import os
import pickle
import sys
import threading
import time
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from rorolex.common import cldr
from rorolex.common.atomic import write_atomically
from rorolex.common.locations import IN_BROWSER, PACKAGE, cache_folder

T = TypeVar("T")
KEPT = 8
SETTLING_SECONDS = 3  # some file systems note the time of a change only to two seconds
_building: dict[str, threading.RLock] = {}


def cached(name: str, content_key: str, build: Callable[[], T], packages: tuple[str, ...] = ()) -> T:
    """The stored result of `build` for this content and this code, built and stored if there is none.

    The code is the whole engine, unless `packages` names all those of its packages on which the result depends.
    """
    return _cached(name, f"{content_key} {sys.version} {_code_digest(packages)}", build)


def files_in(folder: Path, suffixes: tuple[str, ...]) -> Iterator[str]:
    """The paths of a folder's files, at any depth. They are texts, because making a `Path` of each is slow."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name != "__pycache__")
        yield from (f"{parent}{os.sep}{name}" for name in sorted(names) if name.endswith(suffixes))


def digest_of_files(name: str, root: Path, files: Iterable[str | Path]) -> str:
    """A digest of the files and their paths under `root`. It is kept until a size or a time of change differs."""
    statuses = {file: os.stat(file) for file in files}  # noqa: PTH116

    def read() -> str:
        digest = hashlib.sha256()
        for file in statuses:
            digest.update(os.fsencode(file).removeprefix(os.fsencode(root)))
            digest.update(hashlib.sha256(Path(file).read_bytes()).digest())
        return digest.hexdigest()

    # A file that has only just changed could change again without its times showing it.
    changes = (moment for status in statuses.values() for moment in (status.st_mtime, status.st_ctime))
    if any(abs(time.time() - moment) < SETTLING_SECONDS for moment in changes):
        return read()
    stamps = [(str(file), status.st_size, status.st_mtime_ns, status.st_ctime_ns) for file, status in statuses.items()]
    return _cached(f"digest_of_{name}", repr(stamps), read)


@cache
def _code_digest(packages: tuple[str, ...] = ()) -> str:
    folders = [PACKAGE / package for package in packages] or [PACKAGE]
    code = (file for folder in folders for file in files_in(folder, (".py",)))
    return digest_of_files("code", PACKAGE, [cldr.TABLE, PACKAGE / "errors.py", *code])


def _cached(name: str, key: str, build: Callable[[], T]) -> T:
    digest = hashlib.sha256(key.encode(errors="surrogatepass")).hexdigest()[:32]
    path = cache_folder() / f"{name}-{digest}.pickle"
    # Threads that want the same value wait for the first, instead of all building it.
    with _building.setdefault(name, threading.RLock()):
        with suppress(Exception):  # whatever is wrong with a stored value, building again mends it
            stored: T = pickle.loads(_read(path))
            return stored
        value = build()
        with suppress(OSError):
            _write(path, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
            for old in sorted(path.parent.glob(f"{name}-*.pickle"), key=lambda file: file.stat().st_mtime)[:-KEPT]:
                old.unlink()
        return value


def _read(path: Path) -> bytes:
    with path.open("rb", buffering=0) as file:
        # A pickle can run code, so only one that nobody else could have written is opened.
        _require_private(path.parent.stat())
        _require_private(os.fstat(file.fileno()))
        checksum, content = file.read(4), file.read()
    if _checksum(content) != checksum:
        raise OSError("damaged")
    return content


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    _require_private(path.parent.stat())
    write_atomically(path, _checksum(content) + content, 0o600)


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4)


def _require_private(status: os.stat_result) -> None:
    if sys.platform != "win32" and not IN_BROWSER and (status.st_uid != os.getuid() or status.st_mode & 0o022):
        raise PermissionError("others can write here")
