"""One key for the many ways in which a Greek name is written in Latin letters."""

import re

from rorolex.common.spelling import place_key

_LATIN = str.maketrans(
    dict(zip("αβγδεζηικλμνοπρστυφχω", "avgdeziiklmnoprstyfho", strict=True)) | {"θ": "t", "ξ": "x", "ψ": "ps"}
)
_SOUNDS = {
    **{"ph": "f", "th": "t", "ch": "h", "kh": "h", "gh": "g", "dh": "d", "rh": "r", "ks": "x", "c": "k"},
    **{"oy": "u", "ou": "u", "ay": "av", "au": "av", "af": "av", "ey": "ev", "eu": "ev", "ef": "ev"},
    **{"ai": "e", "ae": "e", "ei": "i", "oi": "i", "y": "i", "mp": "b", "mb": "b", "nt": "d", "nd": "d"},
}
_SPELLING = re.compile("|".join(_SOUNDS))


def greek_key(name: str) -> str:
    """Κυλλήνη, Kyllini and Killini have the same key."""
    sounds = _SPELLING.sub(lambda found: _SOUNDS[found[0]], place_key(name).translate(_LATIN))
    return re.sub(r"(.)\1", r"\1", sounds)
