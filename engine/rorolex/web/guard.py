"""What every request must pass, and the headers that every response carries."""

import ipaddress
import socket
from contextlib import suppress
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rorolex.sheets.fleet_list import MAX_BYTES

MAX_REQUEST = MAX_BYTES + 100_000  # the largest sheet, and the form around it
TOO_LARGE = f"The request is larger than {MAX_BYTES // 1_000_000} MB. Split the file."
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",  # without this, the browser would keep a fleet on disk
}


def is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return host == "localhost"


class Guard:
    def __init__(self, app: ASGIApp, bound_to: str) -> None:
        self.app = app
        self.bound_to = bound_to

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        received = 0

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > MAX_REQUEST:
                raise HTTPException(413, TOO_LARGE)
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        handler = self._refusal(scope["method"], Headers(scope=scope)) or self.app
        await handler(scope, receive_within_limit, send_with_headers)

    def _refusal(self, method: str, headers: Headers) -> PlainTextResponse | None:
        host, length = headers.get("host", ""), headers.get("content-length", "")
        if not self._is_ours(host):
            return PlainTextResponse("This server does not answer to that host name.", 400)
        # A browser always sends Origin or Sec-Fetch-Site. Other programs send neither, and are let through.
        foreign = headers.get("origin", f"http://{host}") != f"http://{host}"
        if method not in ("GET", "HEAD") and (foreign or headers.get("sec-fetch-site") in ("cross-site", "same-site")):
            return PlainTextResponse("A request from another site is refused.", 403)
        if length.isdecimal() and (len(length) > 12 or int(length) > MAX_REQUEST):
            return PlainTextResponse(TOO_LARGE, 413)
        return None

    def _is_ours(self, host: str) -> bool:
        """Another site can point a name of its own at this machine, but not a bare address."""
        if "@" in host:
            return False
        try:
            name = urlsplit(f"//{host}").hostname or ""
            if is_loopback(name) or is_loopback(self.bound_to):
                return is_loopback(name)
            return name in (self.bound_to.lower(), socket.gethostname().lower()) or bool(ipaddress.ip_address(name))
        except ValueError:
            return False
