"""Uploaded sheets and their results. They are held in memory only, and not for long."""

import secrets
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

from rorolex import api
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault
from rorolex.publication.fleets import Audit
from rorolex.results.fleet import AssessedRow
from rorolex.sheets.fleet_list import Instructions
from rorolex.web.jobs import Job, Work

T = TypeVar("T")
KEPT = 5
SECONDS_KEPT = 2 * 60 * 60


def finished(audit: Audit, rows: Iterator[AssessedRow]) -> Audit:
    """The full answer for a row is worked out again when it is opened."""
    deque(rows, 0)
    return audit


class Slip(NamedTuple):
    """What was typed and refused. The next page shows it, and everything else that was sent is kept."""

    faults: Sequence[Fault] = ()
    fact: str = ""
    typed: str = ""


@dataclass
class HeldSheet:
    name: str
    content: bytes
    instructions: Instructions = field(default_factory=Instructions)
    on: str = ""
    others: list[tuple[str, bytes]] = field(default_factory=list)
    view: str = ""  # the filter and order of the table, as a query
    slip: Slip = field(default_factory=Slip)
    used: float = field(default_factory=time.monotonic)
    jobs: dict[Work[Any], Job[Any]] = field(default_factory=dict)  # they hold until the sheet is read otherwise

    def audit(self, law: KnowledgeBase) -> Audit:
        return api.audit(law, self.name, self.content, self.instructions, self.on or None, None, self.others)

    def job(self, law: KnowledgeBase, work: Work[T]) -> Job[T]:
        if work not in self.jobs or self.jobs[work].has_failed:
            as_it_is_now = replace(self)
            self.jobs[work] = Job(lambda: as_it_is_now.audit(law), work)
        return self.jobs[work]


class Shelf:
    """The last few sheets, each under a key that cannot be guessed."""

    def __init__(self) -> None:
        self._sheets: dict[str, HeldSheet] = {}
        self._lock = threading.Lock()

    @property
    def is_full(self) -> bool:
        now = time.monotonic()
        return sum(now - sheet.used < SECONDS_KEPT for sheet in self._sheets.values()) >= KEPT

    def put(self, sheet: HeldSheet) -> str:
        key = secrets.token_urlsafe(16)
        with self._lock:
            recent = sorted(self._sheets.items(), key=lambda item: item[1].used)[1 - KEPT :]
            self._sheets = dict(recent) | {key: sheet}
        return key

    def get(self, key: str) -> HeldSheet | None:
        now = time.monotonic()
        with self._lock:
            self._sheets = {name: held for name, held in self._sheets.items() if now - held.used < SECONDS_KEPT}
            if sheet := self._sheets.get(key):
                sheet.used = now
            return sheet
