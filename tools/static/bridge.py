"""Runs under Pyodide. It hands the page's requests to the application, as a server would, but on one thread."""

import asyncio
import gc
import os
import time
import traceback
from collections.abc import Callable, Iterator
from typing import Any
from urllib.parse import unquote

import anyio.to_thread
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import Message

from rorolex.api import load_law
from rorolex.common.locations import data_folder
from rorolex.publication.fleets import Audit
from rorolex.results.fleet import AssessedRow
from rorolex.web import fleets
from rorolex.web.application import create_app, refuse
from rorolex.web.jobs import Work

listeners: list[Callable[[int, int], None]] = []  # each is told how many rows are done, and of how many


class JobWithoutThread:
    """It does all its work when its result is first wanted."""

    has_failed = False

    def __init__(self, read: Callable[[], Audit], work: Work[Any]) -> None:
        self._read, self._work = read, work
        self._results: list[Any] = []

    def _rows(self, audit: Audit) -> Iterator[AssessedRow]:
        told = 0.0
        for done, row in enumerate(audit.assessed()):
            if time.monotonic() - told > 0.2:
                told = time.monotonic()
                for listener in listeners:
                    listener(done, len(audit.fleet))
            yield row

    async def result(self, request: object) -> Any:
        if not self._results:
            gc.collect()
            audit = self._read()
            self._results.append(self._work(audit, self._rows(audit)))
        return self._results[0]


async def _run_here(function: Callable[..., Any], *arguments: Any, **settings: Any) -> Any:
    return function(*arguments)


def _needs_installing(request: Request, error: Exception) -> Response:
    """Any page that needs a library which a browser lacks, such as the solver, ends here."""
    return refuse(request, HTTPException(501, "This needs rorolex to be installed. It cannot run inside a browser."))


os.environ["ROROLEX_HOME"] = "/engine/home"
gc.set_threshold(1_000_000, 10, 10)  # as for the command: the rules are many small objects that live to the end
vars(anyio.to_thread)["run_sync"] = _run_here
vars(fleets)["Job"] = JobWithoutThread
application = create_app(load_law())
application.add_exception_handler(ModuleNotFoundError, _needs_installing)


async def respond(method: str, address: str, headers: list[tuple[str, str]], body: bytes) -> dict[str, Any]:
    path, _, query = address.partition("?")
    scope = {
        "type": "http",
        "asgi": {"version": "3.0", "spec_version": "2.4"},
        "http_version": "1.1",
        "method": method,
        "scheme": "http",
        "path": unquote(path),
        "query_string": query.encode(),
        "headers": [(name.encode(), value.encode()) for name, value in [("host", "localhost"), *headers]],
    }
    incoming: asyncio.Queue[Message] = asyncio.Queue()
    incoming.put_nowait({"type": "http.request", "body": bytes(body)})
    sent: list[Message] = []

    async def send(message: Message) -> None:
        sent.append(message)

    try:
        await application(scope, incoming.get, send)
    except Exception:  # the application has sent its reply of status 500 by now
        traceback.print_exc()
    return {
        "status": sent[0]["status"],
        "headers": [[name.decode(), value.decode("latin-1")] for name, value in sent[0]["headers"]],
        "body": b"".join(message.get("body", b"") for message in sent[1:]),
        "hasOwnFiles": any(path.name != "cache" for path in data_folder().iterdir()),
    }
