"""The words of each language that tell a figure, a date and a reference apart."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from rorolex.common import cldr
from rorolex.common.spelling import fold

# The official languages of the Union, each with the code of three letters that its Publications Office uses.
_CODES = (
    "bg:bul cs:ces da:dan de:deu el:ell en:eng es:spa et:est fi:fin fr:fra ga:gle hr:hrv hu:hun it:ita lt:lit lv:lav "
    "mt:mlt nl:nld pl:pol pt:por ro:ron sk:slk sl:slv sv:swe"
)
EU_LANGUAGES = {pair[:2]: pair[3:] for pair in _CODES.split()}


@dataclass
class Language:
    """Every word is held as `fold` spells it."""

    numbers: dict[str, int] = field(default_factory=dict)
    periods: dict[str, str] = field(default_factory=dict)
    months: list[tuple[str, int]] = field(default_factory=list)
    before_reference: tuple[str, ...] = ()
    after_reference: tuple[str, ...] = ()

    def month(self, word: str) -> int | None:
        """The month whose name is nearest, since a name may be inflected or cut short."""
        word = fold(word)
        fits = [
            (shared, -len(name), number)
            for name, number in self.months
            if (shared := _shared_start(name, word)) >= max(3, min(len(name) - 2, len(word)))
        ]
        return max(fits)[2] if fits else None


def _shared_start(word: str, other: str) -> int:
    return max(size for size in range(len(word) + 1) if other.startswith(word[:size]))


@cache
def _table() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def _beginnings(words: str) -> tuple[str, ...]:
    return tuple(fold(word) + (" " if word.endswith(".") else "") for word in words.split())


def language_code(typed: str) -> str | None:
    """The code of a language that is given by its code, its English name or its own."""
    for code in _table():
        names = (code, EU_LANGUAGES.get(code), cldr.language_name(code), cldr.locales()[code].own_name)
        if fold(typed) in (fold(name) for name in names if name):
            return code
    return None


@cache
def language_of(code: str) -> Language:
    """A text in a language that is not known is read with the words of all."""
    code = {"nb": "no", "nn": "no"}.get(code, code)
    language = Language()
    for name in [code] if code in _table() else _table():
        entry = _table()[name]
        for value, forms in enumerate(entry["numbers"].split(), 1):
            language.numbers |= dict.fromkeys(map(fold, forms.split("/")), value)
        language.numbers |= {fold(word): value for word, value in entry.get("others", {}).items()}
        for period in ("months", "years"):
            language.periods |= dict.fromkeys(fold(entry[period]).split(), period)
        language.months += [(fold(month), number) for month, number in cldr.locales()[name].months]
        language.before_reference += _beginnings(entry.get("before", ""))
        language.after_reference += _beginnings(entry.get("after", ""))
    return language


def guess_language(text: str) -> str:
    """The language that has clearly the most of its words in the text, or none."""
    words, scores = set(fold(text[:100_000]).split()), []
    for code in _table():
        known = language_of(code)
        own = {*known.numbers, *known.periods, *(name for name, _ in known.months)}
        scores.append((sum(len(word) > 2 for word in own & words), code))
    (second, _), (most, code) = sorted(scores)[-2:]
    return code if most >= max(5, 1.5 * second) else ""
