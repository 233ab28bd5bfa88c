"""The folder of reviews. Each review is a file of its own that is never rewritten, so writers need no lock."""

import json
import os
import re
import time
from collections.abc import Iterable
from dataclasses import asdict, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from rorolex.common.atomic import write_atomically
from rorolex.common.derived import Keeper
from rorolex.common.lazy_dataclass import dataclass
from rorolex.common.locations import data_folder
from rorolex.errors import Fault, InputError
from rorolex.facts.decoding import read_bytes
from rorolex.results.reviews import Review
from rorolex.reviews.basis import digest

if TYPE_CHECKING:
    from pydantic import TypeAdapter

FORMAT = 1
MAX_BYTES = 50_000_000
SHARED_FOLDER = "ROROLEX_REVIEWS"


@dataclass(eq=False)
class StoredReviews(Keeper):
    by_provision: dict[tuple[str, str], list[Review]] = field(default_factory=dict)  # oldest first
    damaged: list[Fault] = field(default_factory=list)

    @cached_property
    def has_objections(self) -> bool:
        return any(review.review == "objected" for review in self.all())

    def all(self) -> list[Review]:
        return [review for reviews in self.by_provision.values() for review in reviews]


def reviews_folder() -> Path:
    return Path(os.environ.get(SHARED_FOLDER) or data_folder() / "reviews")


def _absent_shared_folder() -> Fault | None:
    """A drive that is not connected must not pass for an office without objections."""
    if os.environ.get(SHARED_FOLDER) and not os.path.isdir(reviews_folder()):  # noqa: PTH112
        return Fault(str(reviews_folder()), f"is not a folder, although {SHARED_FOLDER} names it.")
    return None


def stored() -> StoredReviews:
    stamps, faults = [], [fault] if (fault := _absent_shared_folder()) else []

    def note(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError | NotADirectoryError):
            faults.append(Fault(error.filename, f"cannot be read: {error.strerror}."))

    for parent, _, names in os.walk(reviews_folder(), onerror=note):
        for path in (Path(parent, name) for name in names if name.endswith(".json") and not name.startswith(".")):
            try:
                status = path.stat()
                stamps.append((path, status.st_mtime_ns, status.st_size))
            except OSError as error:
                note(error)
    return _read(tuple(sorted(stamps)), tuple(faults))


def recently_stored() -> StoredReviews:
    """For the rows of a fleet, which must not each look at the folder."""
    return _in_second(int(time.monotonic()), os.environ.get(SHARED_FOLDER), os.environ.get("ROROLEX_HOME"))


@lru_cache(maxsize=1)
def _in_second(*second_and_folders: object) -> StoredReviews:
    return stored()


@lru_cache(maxsize=1)
def _read(stamps: tuple[tuple[Path, int, int], ...], faults: tuple[Fault, ...]) -> StoredReviews:
    found, reviews = StoredReviews(damaged=list(faults)), dict[tuple[str, str], Review]()
    for stamp in stamps:
        try:
            reviews |= {(identity(review), review.recorded): review for review in _in_file(*stamp)}
        except InputError as error:
            found.damaged += error.faults
    for review in sorted(reviews.values(), key=lambda review: (review.date, review.recorded)):
        found.by_provision.setdefault((review.instrument, review.provision), []).append(review)
    return found


@lru_cache(maxsize=10_000)
def _in_file(path: Path, *time_and_size: int) -> list[Review]:
    return parse(str(path), read_bytes(path, MAX_BYTES))


def identity(review: Review) -> str:
    """Equal for one review that is handed in twice."""
    parts = review.instrument, review.provision, review.review, review.by, str(review.date), review.note, review.basis
    return digest(parts)


@lru_cache(maxsize=1)
def _validator() -> "TypeAdapter[list[Review]]":
    from pydantic import TypeAdapter

    return TypeAdapter(list[Review])


def parse(name: str, content: bytes) -> list[Review]:
    from pydantic import ValidationError

    try:
        file = json.loads(content)
        if file["format"] != FORMAT:
            raise InputError(Fault(name, f"is not in format {FORMAT}. A later release of rorolex may read it."))
        return _validator().validate_json(json.dumps(file["reviews"]), strict=True)
    except InputError:
        raise
    except ValidationError as error:
        first = error.errors()[0]
        cause = f"reviews.{'.'.join(map(str, first['loc']))}: {first['msg']}"
    except (ValueError, RecursionError):
        cause = "it is not complete JSON"
    except (KeyError, TypeError):
        cause = "it lacks 'format' or 'reviews'"
    raise InputError(Fault(name, f"is damaged, or is not a file of reviews ({cause})."))


def as_file(reviews: Iterable[Review]) -> bytes:
    file = {"format": FORMAT, "reviews": [asdict(review) for review in reviews]}
    return (json.dumps(file, ensure_ascii=False, indent=1, default=str) + "\n").encode()


def keep(review: Review) -> None:
    if fault := _absent_shared_folder():
        raise InputError(fault)
    # A loaded file may hold any text as an id. The random part keeps every earlier file, even a damaged one.
    instrument, provision = (
        re.sub(r"^\.|[^a-z0-9.-]", "_", name)[:80] for name in (review.instrument, review.provision)
    )
    path = reviews_folder() / instrument / f"{provision}_{review.date}_{os.urandom(6).hex()}.json"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, as_file([review]))
    except OSError as error:
        raise InputError(Fault(str(path.parent), f"cannot be written: {error.strerror}.")) from None
    _in_second.cache_clear()
