"""Bytes to text, in the encodings that office programs save."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from rorolex.common.spelling import place_key
from rorolex.errors import Fault, InputError, quoted
from rorolex.places import gazetteer

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = ("cp1252", "cp1250", "cp1257", "cp1254", "cp1253", "cp1251", "mac-roman", "cp850")


class Decoded(NamedTuple):
    text: str
    warning: str = ""  # a warning, if the encoding had to be guessed


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InputError(Fault(str(path), f"cannot be read: {error.strerror}.")) from None
    if len(content) > limit:
        size = f"{limit // 1_000_000} MB" if limit >= 1_000_000 else f"{limit // 1000} kB"
        raise InputError(Fault(str(path), f"is too large: the limit is {size}."))
    return content


def decode(content: bytes, name: str, encoding: str | None = None) -> Decoded:
    declared = encoding or _evident_encoding(content)
    try:
        decoded = Decoded(content.decode(declared or "utf-8").lstrip("\ufeff"))
    except LookupError:
        raise InputError(Fault("--encoding", f"{quoted(encoding)} is not an encoding. Try cp1252 or utf-8.")) from None
    except UnicodeError:
        if declared:
            raise InputError(Fault(name, f"is not valid {declared.removesuffix('-sig').upper()} text.")) from None
        as_utf8 = content.decode("utf-8", "replace")
        if as_utf8.count("\ufffd") * 2 < sum(not character.isascii() for character in as_utf8):
            return Decoded(as_utf8, f"{name} has bytes that are not UTF-8. They are shown as \ufffd.")
        page = max(_CODE_PAGES, key=lambda page: _plausibility(content[:200_000].decode(page, "replace")))
        warning = f"{name} is not UTF-8, and was read as {page}. Check its names."
        decoded = Decoded(content.decode(page, "replace"), warning)
    text = decoded.text.rstrip("\0\x1a")
    if "\0" in text and re.search("[\x01-\x08]", text):
        raise InputError(Fault(name, "is not a text file."))
    return decoded._replace(text=text.replace("\0", " "))  # some exports pad their cells with NUL


def _evident_encoding(content: bytes) -> str | None:
    """A byte-order mark names the encoding. Without one, many zero bytes give UTF-16 away."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return encoding
    opening = content[:400]
    if opening.count(0) > len(opening) // 4:
        return "utf-16-le" if opening[1::2].count(0) > opening[::2].count(0) else "utf-16-be"
    return None


def _plausibility(text: str) -> int:
    """The right code page yields known places, and words in one alphabet and one case."""
    score = 0
    words = set(re.findall(r"[A-Za-z\x80-\uffff]+", text.replace("\u00a0", " ")))
    for word in sorted(word for word in words if not word.isascii())[:500]:
        key = place_key(word)
        foreign = [letter for letter in word if not letter.isascii()]
        if len(word) > 3 and word.isalpha() and (gazetteer.ports_named(key) or key in gazetteer.countries()):
            score += 3
        if "\ufffd" in word or not (word[1:].islower() or word.isupper() or len(word) == 1):
            score -= 1
        if any("Ͱ" <= letter <= "ӿ" for letter in foreign):  # Greek or Cyrillic
            score += 1 if len(foreign) == len(word) > 2 else -2
    return score
