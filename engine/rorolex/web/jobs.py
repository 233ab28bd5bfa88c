"""Long work on a fleet, which goes on only while somebody is waiting for it."""

import asyncio
import gc
import threading
import time
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from fastapi import Request

from rorolex.publication.fleets import Audit
from rorolex.results.fleet import AssessedRow

T = TypeVar("T")
PATIENCE = 5.0  # seconds without a sign of the browser, after which the work stops
SILENCE = 1.5  # seconds that a browser is left without a page
Work = Callable[[Audit, Iterator[AssessedRow]], T]


class Abandoned(Exception):
    pass


class Job(Generic[T]):
    def __init__(self, read: Callable[[], Audit], work: Work[T]) -> None:
        self.done = 0
        self.total = 0
        self._result: T | Exception = Abandoned()
        self._wanted = time.monotonic()
        self._thread = threading.Thread(target=self._run, args=(read, work), daemon=True)
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    @property
    def has_failed(self) -> bool:
        return not self.is_running and isinstance(self._result, Exception)

    def _run(self, read: Callable[[], Audit], work: Work[T]) -> None:
        gc.collect()  # the collector counts objects, not bytes, so it would leave earlier uploads in memory for long
        try:
            audit = read()
            self._result = work(audit, self._rows(audit))
        except Exception as error:  # it is raised again in the request that waits
            error.__context__ = None
            self._result = error.with_traceback(None)  # the frames hold all that was read of the file

    def _rows(self, audit: Audit) -> Iterator[AssessedRow]:
        self.total = len(audit.fleet)
        for row in audit.assessed():
            if time.monotonic() - self._wanted > PATIENCE:
                raise Abandoned
            self.done += 1
            yield row

    async def result(self, request: Request) -> T | None:
        """None if a browser should be shown the progress and ask again, or has left. A program waits to the end."""
        is_browser, began = "text/html" in request.headers.get("accept", ""), time.monotonic()
        while self.is_running:
            self._wanted = time.monotonic()
            if (is_browser and self._wanted - began > SILENCE) or await request.is_disconnected():
                return None
            await asyncio.sleep(0.02)
        if isinstance(self._result, Abandoned):
            return None
        if isinstance(self._result, Exception):
            raise self._result
        return self._result
