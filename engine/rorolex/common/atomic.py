"""Writing a file or a folder so that no reader ever sees half of it."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from rorolex.errors import Fault, InputError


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


@contextmanager
def replacing_folder(folder: Path, marker: str) -> Iterator[Path]:
    """Gives a folder to fill, whose files move in once all are written. The marker lists them for the next time."""
    import shutil
    import tempfile

    listing = folder / marker
    if folder.exists() and not (folder.is_dir() and (listing.is_file() or not any(folder.iterdir()))):
        raise InputError(Fault(str(folder), "holds other files. Choose a new or an empty folder."))
    folder = folder.resolve()
    folder.parent.mkdir(parents=True, exist_ok=True)
    beside = folder.parent if os.access(folder.parent, os.W_OK) else None
    with tempfile.TemporaryDirectory(".part", f".{folder.name[:100]}.", beside) as scratch:
        draft = Path(scratch, "draft")
        draft.mkdir()
        yield draft
        names = {path.relative_to(draft).as_posix() for path in draft.rglob("*") if path.is_file()}
        (draft / marker).write_text("\n".join(sorted(names)), "utf-8")
        if not folder.exists():
            draft.rename(folder)
            return
        # The folder itself stays, with its permissions and whatever else its owner has put in it.
        earlier = listing.read_text("utf-8").splitlines() if listing.is_file() else []
        for stale in set(earlier) - names:
            if folder in (folder / stale).resolve().parents:
                (folder / stale).unlink(missing_ok=True)
                with suppress(OSError):  # only folders that are now empty go
                    os.removedirs((folder / stale).parent)
        for name in (marker, *sorted(names, key=lambda name: -name.count("/"))):  # the front page comes last
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.move(draft / name, folder / name)
