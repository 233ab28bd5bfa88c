"""The text of a legal document in plain text, Markdown, HTML, XML, JSON or PDF."""

import codecs
import io
import json
import logging
import re
from collections.abc import Iterator
from contextlib import suppress
from html.parser import HTMLParser
from typing import Any

from rorolex.errors import Fault, InputError
from rorolex.facts.decoding import decode

MAX_BYTES = 30_000_000
MAX_CHARACTERS = 1_500_000
MAX_PAGES = 500
_AS_BROWSERS_READ = {"iso-8859-1": "cp1252", "iso-8859-9": "cp1254"}
INLINE_HTML = {"a", "b", "i", "u", "em", "strong", "span", "sub", "sup", "font", "small", "abbr"}
_INLINE_TAGS = INLINE_HTML | {"ht", "emphasis", "superior", "inferior"}  # the XML of official journals adds these


class _MarkupReader(HTMLParser):
    """Collects the text of HTML or XML. It expands no declared entity and fetches nothing."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.hidden = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.hidden = tag in ("script", "style")
        if tag not in _INLINE_TAGS:
            self.parts.append("\n")

    def handle_endtag(self, tag: str) -> None:
        self.handle_starttag(tag, None)
        self.hidden = False

    def handle_data(self, data: str) -> None:
        if not self.hidden:
            self.parts.append(re.sub(r"[ \t]+", " ", data))

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))


def document_text(name: str, content: bytes) -> str:
    if is_pdf(content):
        text = _pdf_text(name, content)
    else:
        text = decoded(name, content)
        named_as_markup = re.search(r"\.(x?html?|xml)$", name, re.IGNORECASE)
        if name.lower().endswith(".json"):
            text = _json_text(name, text)
        elif named_as_markup or re.match(r"\s*<(\?xml|!doctype|html)", text, re.IGNORECASE):
            reader = _MarkupReader()
            try:
                reader.feed(text)
                reader.close()
            except AssertionError:
                raise InputError(Fault(name, "is not HTML or XML that can be read.")) from None
            text = "".join(reader.parts)
    if len(text) > MAX_CHARACTERS:
        cause = f"holds more than {MAX_CHARACTERS:,} characters. Attach one instrument at a time."
        raise InputError(Fault(name, cause))
    return text


def is_pdf(content: bytes) -> bool:
    return content.lstrip()[:5] == b"%PDF-"


def is_scan(content: bytes) -> bool:
    """A scan is a PDF that has, on most pages, a picture fine enough to hold a page of print."""
    if not is_pdf(content):
        return False
    from pypdf import PdfReader

    with suppress(Exception):  # a damaged PDF can fail in any way at all
        pages = list(PdfReader(io.BytesIO(content)).pages[:20])
        return 2 * sum(map(_has_large_picture, pages)) > len(pages)
    return False


def _has_large_picture(page: Any) -> bool:
    resources = page["/Resources"] if "/Resources" in page else {}  # noqa: SIM401 (only indexing follows a reference)
    if "/XObject" not in resources:
        return False
    pictures = (reference.get_object() for reference in resources["/XObject"].values())
    return any("/Width" in picture and min(picture["/Width"], picture["/Height"]) >= 800 for picture in pictures)


def decoded(name: str, content: bytes) -> str:
    """Decodes as a browser does: a byte-order mark outranks a declared encoding, and Latin-1 means Windows-1252."""
    declared = re.search(rb"(?:charset|encoding)=[\"']?(iso-8859-\d+|windows-\d+)", content[:2000], re.IGNORECASE)
    text = None
    if declared and not content.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        label = declared[1].decode().lower()
        with suppress(LookupError):
            text = content.decode(_AS_BROWSERS_READ.get(label, label), "replace")
    return re.sub(r"\r\n?", "\n", decode(content, name).text if text is None else text)


def _json_text(name: str, text: str) -> str:
    try:
        whole = "\n".join(_strings(json.loads(text)))
    except (ValueError, RecursionError):
        raise InputError(Fault(name, "is not JSON that can be read.")) from None
    # Danish law is served with all the paragraphs of a section in one string.
    return re.sub(r" (?=Stk\. \d+\. )", "\n", whole.encode(errors="replace").decode())


def _strings(value: object) -> Iterator[str]:
    """The prose in a JSON value. A string with no space in it is an identifier."""
    if isinstance(value, str) and " " in value:
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _strings(part)


def _pdf_text(name: str, content: bytes) -> str:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = PdfReader(io.BytesIO(content)).pages
        text = "\n\f\n".join(page.extract_text() for page in pages) if len(pages) <= MAX_PAGES else None
    except Exception:  # a damaged PDF can fail in any way at all
        raise InputError(Fault(name, "is a PDF that cannot be read. It may be damaged or locked.")) from None
    if text is None:
        raise InputError(Fault(name, f"has more than {MAX_PAGES} pages. Attach one instrument at a time."))
    if not text.strip():
        raise InputError(Fault(name, "is a PDF with no text in it. A scan needs text recognition first."))
    return text
