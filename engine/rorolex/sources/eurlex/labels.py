"""The numbers and letters that head a division of an act, read into the form that the English text has."""

import re
from string import ascii_lowercase
from typing import Literal, NamedTuple

Style = Literal["number", "dotted", "letter", "roman", "part"]
_ALPHABETS = (
    "α β γ δ ε στ ζ η θ ι ια ιβ ιγ ιδ ιε ιστ ιζ ιη ιθ κ κα κβ κγ κδ κε κστ",
    " ".join("абвгдежзийклмнопрстуфхцчшщ"),
)
_LETTERS = {own: latin for alphabet in _ALPHABETS for own, latin in zip(alphabet.split(), ascii_lowercase, strict=True)}
_LATIN_ORDINALS = "bis ter quater quinquies sexies septies octies"
_INSERTED = _LETTERS | dict(zip(_LATIN_ORDINALS.split(), ascii_lowercase, strict=False))
_SUFFIX = rf"(?:[ .-]?({_LATIN_ORDINALS.replace(' ', '|')}|[^\W\d_])(?![^\W\d_]))"
_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMANS = [tens + units for tens in ("", "x", "xx") for units in _UNITS]
_ROMAN_LOOKALIKES = str.maketrans("ιіχх", "iixx")
_NUMERAL = r"[IΙІVXΧ]{1,5}"

_DOTTED = re.compile(r"(\d{1,2}(?:\.\d{1,2})+)(?:\.(?!\d) ?|$| (?=[^\W\d]))")
_NUMBER = re.compile(rf"\(?(\d{{1,3}}){_SUFFIX}?(?:\)|\.(?!\d)) ?")
_LETTER = re.compile(rf"\(?([a-zα-ωа-яі]{{1,5}}){_SUFFIX}??\) ?")
_PART_TITLE = re.compile(rf"({_NUMERAL})\.(?: |$)")
_PART = re.compile(rf"[^\W\da-z][^\W\d]{{2,}} ({_NUMERAL}|[A-HΑ-ΔА-Г])\.?|({_NUMERAL}|[A-HΑ-ΔА-Г])\.? [^\W\d]{{3,}}")
_POINTS = r"(\d(?:\.\d)*)\.?(?: ?(?:/|[^\W\d]{1,3}) ?\d(?:\.\d)*\.?)?"
_GUIDANCE = re.compile(rf"(?:[^\W\da-z][^\W\d]+ {_POINTS}|{_POINTS} [a-z][^\W\d]+)(?: [—–-] .{{1,60}})?")


class Label(NamedTuple):
    style: Style
    value: str  # 2, 2a, 1.3.1, e, ea or ii
    rest: str

    @property
    def place(self) -> tuple[int, str]:
        """Where it comes in its list."""
        if self.style == "roman":
            return _ROMANS.index(self.value), ""
        if self.style == "letter":
            return ascii_lowercase.index(self.value[0]) + 1, self.value[1:]
        digits = re.split(r"\D", self.value)[0]
        return int(digits or 0), self.value[len(digits) :]


def _inserted(suffix: str | None) -> str:
    return _INSERTED.get(suffix.lower(), suffix.lower()) if suffix else ""


def _roman(numeral: str) -> int | None:
    plain = numeral.lower().translate(_ROMAN_LOOKALIKES)
    return _ROMANS.index(plain) if plain in _ROMANS else None


def article_number(heading: str) -> str:
    """Several languages spell out the number of the first article, and of no other."""
    found = re.search(rf"(\d{{1,4}})(?:\.?[º°]|\.o\b)?{_SUFFIX}?", heading)
    return found[1] + _inserted(found[2]) if found else "1"


def annex_number(heading: str) -> str:
    found = re.search(rf"\b({_NUMERAL}|\d+)\b", heading)
    return str(_roman(found[1]) or found[1]) if found else ""


def readings_of(text: str) -> list[Label]:
    """What the start of a block may be. (i) is both a letter and a numeral."""
    if found := _DOTTED.match(text):
        return [Label("dotted", found[1], text[found.end() :])]
    if found := _NUMBER.match(text):
        return [Label("number", found[1] + _inserted(found[2]), text[found.end() :])]
    if not (found := _LETTER.match(text)):
        return []
    own, rest, readings = found[1], text[found.end() :], []
    if own in _LETTERS or (len(own) == 1 and own.isascii()):
        readings.append(Label("letter", _LETTERS.get(own, own) + _inserted(found[2]), rest))
    elif (first := _LETTERS.get(own[:-1], own[:-1])) in tuple(ascii_lowercase) and not _roman(own):
        readings.append(Label("letter", first + _inserted(own[-1]), rest))
    if (numeral := _roman(own)) and not found[2]:
        readings.append(Label("roman", _ROMANS[numeral], rest))
    return readings


def heading_in_annex(text: str) -> Label | None:
    """A part or section, such as "PART II" or "A jagu", or the heading of guidance on a point: "Paragraph 1.3"."""
    if found := _PART.fullmatch(text) or _PART_TITLE.match(text):
        mark = next(filter(None, found.groups())).lower()
        return Label("part", str(_roman(mark) or _LETTERS.get(mark, mark)), "")
    if found := _GUIDANCE.fullmatch(text):
        return Label("dotted", found[1] or found[2], "")
    return None
