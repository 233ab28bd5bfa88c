"""Gets one file from one publisher. This is the only module that uses the network."""

import re
import ssl
import time
import zlib
from dataclasses import dataclass
from http.client import HTTPException, HTTPResponse
from typing import Literal, NamedTuple
from urllib import request
from urllib.parse import quote, urljoin, urlsplit

import truststore

from rorolex.sources.documents import MAX_BYTES

SILENCE = 20.0  # seconds without a byte
TIME_LIMIT = 90.0  # seconds for one file, with its redirects
LONGEST_WAIT = 10  # seconds that a busy publisher may ask for
MAX_REDIRECTS = 8
USER_AGENT = "rorolex (a reader of ship stability law; one request for each text, when a person asks)"
# After one of these, the publisher's other texts would fail in the same way.
HostCause = Literal["unreachable", "untrusted", "silent", "forbidden", "busy", "challenge"]
Cause = HostCause | Literal["slow", "absent", "refused", "not_ready", "elsewhere", "too_large", "broken"]
_CAUSES: dict[int, Cause] = {202: "not_ready", 403: "forbidden", 404: "absent", 406: "absent", 410: "absent"}
_CAUSES |= {429: "busy", 503: "busy", 504: "busy"}


@dataclass
class NotDownloaded(Exception):
    cause: Cause
    detail: str = ""


class Download(NamedTuple):
    content: bytes
    media_type: str
    choices: list[str]  # the addresses of its parts, where the publisher answers with a list of them


def download(address: str, headers: dict[str, str]) -> Download:
    """Follows redirects only to the publisher that the user was told of."""
    deadline, has_waited = time.monotonic() + TIME_LIMIT, False
    try:
        for _ in range(MAX_REDIRECTS + 1):
            with _open(address, headers) as response:
                status, wait = response.status, response.headers.get("Retry-After", "")
                if status in (301, 302, 303, 307, 308) and response.headers.get("Location"):
                    address = _same_publisher(address, response.headers["Location"])
                elif status in _CAUSES and wait.isdecimal() and int(wait) <= LONGEST_WAIT and not has_waited:
                    time.sleep(int(wait))
                    has_waited = True
                elif status == 200:
                    return Download(_read(response, deadline), response.headers.get_content_type(), [])
                elif status == 300:
                    listing = _read(response, deadline).decode("utf-8", "replace")
                    parts = dict.fromkeys(re.findall(r'href="([^"]+/DOC_\d+)"', listing))
                    return Download(b"", "", [_same_publisher(address, part) for part in parts])
                else:
                    otherwise: Cause = "refused" if 400 <= status < 500 else "broken"
                    raise NotDownloaded(_CAUSES.get(status, otherwise), f"HTTP {status}")
            if time.monotonic() > deadline:
                raise NotDownloaded("slow")
    except OSError as error:
        reason = getattr(error, "reason", error)
        if isinstance(reason, TimeoutError):
            raise NotDownloaded("silent") from None
        if isinstance(reason, ssl.SSLCertVerificationError):
            raise NotDownloaded("untrusted") from None
        raise NotDownloaded("unreachable", str(getattr(reason, "strerror", None) or reason)) from None
    except (HTTPException, ValueError, zlib.error):
        raise NotDownloaded("broken") from None
    raise NotDownloaded("broken", "too many redirects")


def _open(address: str, headers: dict[str, str]) -> HTTPResponse:
    """The opener has no handler for redirects, errors or local files. It takes the system's proxies and trust."""
    opener, secure = (
        request.OpenerDirector(),
        request.HTTPSHandler(context=truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)),
    )
    for handler in (request.ProxyHandler(), request.HTTPHandler(), secure, request.UnknownHandler()):
        opener.add_handler(handler)
    wanted = request.Request(quote(address, safe="%/:?&=#+;,@[]"), headers={"User-Agent": USER_AGENT, **headers})
    response: HTTPResponse = opener.open(wanted, timeout=SILENCE)
    return response


def _same_publisher(address: str, location: str) -> str:
    here, there = urlsplit(address), urlsplit(urljoin(address, location))
    if there.scheme not in ("http", "https") or here.netloc.removeprefix("www.") != there.netloc.removeprefix("www."):
        raise NotDownloaded("elsewhere", there.netloc or there.scheme)
    # The Publications Office names its files with http, even when it was asked with https.
    return there._replace(scheme="https" if here.scheme == "https" else there.scheme).geturl()


def _read(response: HTTPResponse, deadline: float) -> bytes:
    content = bytearray()
    while (response.length or 0) + len(content) <= MAX_BYTES and (chunk := response.read1(1 << 16)):
        content += chunk
        if time.monotonic() > deadline:
            raise NotDownloaded("slow")
    if (response.length or 0) + len(content) > MAX_BYTES:
        raise NotDownloaded("too_large")
    if response.length:
        raise NotDownloaded("broken", "the file was cut short")
    if response.headers.get("Content-Encoding") != "gzip":
        return bytes(content)
    inflater = zlib.decompressobj(16 + zlib.MAX_WBITS)
    inflated = inflater.decompress(content, MAX_BYTES)
    if not inflater.eof:
        raise NotDownloaded("too_large" if len(inflated) == MAX_BYTES else "broken")
    return inflated
