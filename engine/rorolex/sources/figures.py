"""Reads the figures and dates that a passage states, leaving out the numbers in its references."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from itertools import pairwise

from rorolex.common.fraction import Fraction, parse_fraction
from rorolex.common.spelling import fold
from rorolex.facts.values.numbers import unit_named
from rorolex.sources.languages import Language

_MONTH, _YEAR = r"(?P<month>[^\W\d_]{3,})\.?", r"(?P<year>(?:19|20)\d\d)(?!\d)"
_DAY = r"(?<!\d)(?P<day>\d\d?)(?!\d)"
_DATES = [
    re.compile(
        rf"{_DAY}(?:st|nd|rd|th|er|ης|ην|η|\.?[°º]|\.)? ?(?:de |ta['’] ?|päivä\w* |day of )?{_MONTH},? (?:de )?{_YEAR}"
    ),
    re.compile(rf"{_YEAR}(?:\. ?gada| m\.|\.) {_DAY}\. ?{_MONTH}"),
    re.compile(rf"{_YEAR}(?: m\.|\.) {_MONTH} {_DAY}"),
    re.compile(rf"{_DAY}[./-](?P<month>\d\d?)[./-]{_YEAR}"),
    re.compile(rf"{_YEAR}-(?P<month>\d\d)-{_DAY}"),
]
# These are references in any language: 103/1999, 98/18/EC, 48(I)/2005, § 3, 34 a § and II-1/8.
_REFERENCE = re.compile(
    r"\d+(?:\(\w+\))?/(?:19|20)\d\d(?!\d)|(?:19|20)\d\d/\d+|[\w-]*\d/[\dA-ZΑ-Ω]+/\S+|\b[IΙ]{2}[-?–]\d(?:/[\d.-]+)?"
    r"|\d+ ?[a-z]? §(?! ?\d)|§+ ?\d+"
)
_AFTER_A_WORD = re.compile(r"([^\W\d_]+)(?:\.? ?[°º]s?|\.)? ?\(?\d+(?:[./-]\d+|\(\d+\))*(?![\d]|,\d)")
_BEFORE_A_WORD = re.compile(r"(?<![\d,.])\d+(?:\.\d+)*\)?\.? ?([^\W\d_]+)")
_THOUSANDS = r"[1-9]\d{0,2}(?:[ .,]\d{3})+(?!\d)"
_NUMBER = re.compile(rf"(?<![\d.,])({_THOUSANDS}|\d+(?:[.,]\d+)?)\)?\s?(?=([^\W\d_]+[23]?|[%°])?)")


def _day(found: re.Match[str], language: Language) -> date | None:
    month = int(found["month"]) if found["month"].isdigit() else language.month(found["month"])
    with suppress(ValueError):
        return date(int(found["year"]), month or 0, int(found["day"]))
    return None


def days_in(passage: str, language: Language) -> set[date]:
    return {day for pattern in _DATES for found in pattern.finditer(passage) if (day := _day(found, language))}


def _without_dates_and_references(passage: str, language: Language) -> str:
    def blank_if(beginnings: tuple[str, ...], found: re.Match[str]) -> str:
        return " ; " if f"{fold(found[1])} ".startswith(beginnings) else found[0]

    for pattern in _DATES:
        passage = pattern.sub(lambda found: " ; " if _day(found, language) else found[0], passage)
    passage = _REFERENCE.sub(" ; ", passage)
    passage = _AFTER_A_WORD.sub(lambda found: blank_if(language.before_reference, found), passage)
    return _BEFORE_A_WORD.sub(lambda found: blank_if(language.after_reference, found), passage)


def _unit(word: str, language: Language) -> str | None:
    return language.periods.get(fold(word)) or (unit_named(word) if word not in ("t", "s", "min") else None)


def amounts_in(passage: str, language: Language) -> Iterator[tuple[Fraction, str | None]]:
    """Each number, with its unit if one follows. 1.350 is given both as a decimal and as thousands."""
    text = _without_dates_and_references(" ".join(passage.split()), language)
    for found in _NUMBER.finditer(text):
        unit = _unit(found[2] or "", language)
        if re.fullmatch(_THOUSANDS, found[1]):
            yield parse_fraction(re.sub(r"\D", "", found[1])), unit
        if re.fullmatch(r"\d+(?:[.,]\d+)?", found[1]):
            yield parse_fraction(found[1].replace(",", ".")), unit
    for word, after in pairwise([*fold(text).split(), ""]):
        if word in language.numbers:
            yield Fraction(language.numbers[word]), language.periods.get(word) or _unit(after, language)
