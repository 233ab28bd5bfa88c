"""Writing a file so that no reader ever sees half of it."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO


@contextmanager
def replacing(path: Path, mode: int | None = None) -> Iterator[BinaryIO]:
    """Without a mode, a file that is replaced keeps its permissions and, where the system allows it, its owners."""
    earlier = path.stat() if mode is None and path.is_file() else None
    if mode is None:
        mode = 0o600 if earlier else 0o666
    draft = path.with_name(f".{path.name[:100]}.{os.urandom(4).hex()}.part")
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
        if earlier:
            _take_over(draft, earlier)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _take_over(draft: Path, earlier: os.stat_result) -> None:
    if hasattr(os, "chown"):
        for owner in (-1, earlier.st_uid):  # any member may pass a file to a group, but only root to another user
            with suppress(OSError):
                os.chown(draft, owner, earlier.st_gid)
    with suppress(PermissionError):  # some file systems have no permissions to set
        draft.chmod(stat.S_IMODE(earlier.st_mode))


def write_atomically(path: Path, content: bytes, mode: int | None = None) -> None:
    with replacing(path, mode) as file:
        file.write(content)
