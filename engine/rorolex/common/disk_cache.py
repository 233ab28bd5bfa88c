"""Keeps slow-to-build values between runs. Any trouble with the cache only costs time."""

import gc
import hashlib
import os
import pickle
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from rorolex.common import cldr
from rorolex.common.atomic import write_atomically
from rorolex.common.locations import IN_BROWSER, PACKAGE, cache_folder

T = TypeVar("T")
KEPT = 8
_building: dict[str, threading.RLock] = {}


def cached(name: str, content_key: str, build: Callable[[], T]) -> T:
    """The stored result of `build` for this content and this code, built and stored if there is none."""
    key = hashlib.sha256(f"{content_key} {_code_digest()}".encode()).hexdigest()[:32]
    path = cache_folder() / f"{name}-{key}.pickle"
    # Threads that want the same value wait for the first, instead of all building it.
    with _building.setdefault(name, threading.RLock()):
        return _stored_or_built(path, name, build)


def _stored_or_built(path: Path, name: str, build: Callable[[], T]) -> T:
    with suppress(Exception):  # whatever is wrong with a stored value, building again mends it
        stored: T = _read(path)
        return stored
    value = build()
    with suppress(OSError):
        _write(path, value)
        for old in sorted(path.parent.glob(f"{name}-*.pickle"), key=lambda file: file.stat().st_mtime)[:-KEPT]:
            old.unlink()
    return value


def _read(path: Path) -> T:  # type: ignore[type-var]
    with path.open("rb") as file:
        # A pickle can run code, so only one that nobody else could have written is opened.
        _require_private(path.parent.stat())
        _require_private(os.fstat(file.fileno()))
        checksum, content = file.read(32), file.read()
    if hashlib.sha256(content).digest() != checksum:
        raise OSError("damaged")
    collecting = gc.isenabled()
    gc.disable()  # nothing that is being loaded is garbage
    try:
        value: T = pickle.loads(content)
    finally:
        if collecting:
            gc.enable()
    return value


def _write(path: Path, value: object) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    _require_private(path.parent.stat())
    content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    write_atomically(path, hashlib.sha256(content).digest() + content, 0o600)


def _require_private(status: os.stat_result) -> None:
    if sys.platform != "win32" and not IN_BROWSER and (status.st_uid != os.getuid() or status.st_mode & 0o022):
        raise PermissionError("others can write here")


@cache
def _code_digest() -> str:
    digest = hashlib.sha256(sys.version.encode())
    for path in [cldr.TABLE, *sorted(PACKAGE.rglob("*.py"))]:
        digest.update(path.read_bytes())
    return digest.hexdigest()
