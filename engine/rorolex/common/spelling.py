"""One spelling for all the ways a name is typed."""

import re
import unicodedata

_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "œ": "oe", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i", "ħ": "h"})
_DIGRAPHS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "å": "aa", "ø": "oe"})
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")


def tidy(text: str) -> str:
    """Drops invisible characters, and turns every run of spaces into one plain space."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text).translate(_FULL_WIDTH))
    return " ".join(text.split())


def without_accents(text: str) -> str:
    """A text in lower case."""
    text = text.casefold()
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", _INVISIBLE.sub("", text).translate(_FULL_WIDTH).translate(_LETTERS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def fold(text: str) -> str:
    """The words of a text in lower case, without accents or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", without_accents(text)))


def place_key(name: str) -> str:
    return re.sub(r"\b(saint|sainte|sankt|ste)\b", "st", fold(name.replace("&", " and ")))


def place_keys(name: str) -> set[str]:
    """A name can have two keys, because Göteborg is typed as Goteborg and as Goeteborg."""
    return {place_key(name), place_key(name.casefold().translate(_DIGRAPHS))} - {""}
