"""Values known only by their bounds, such as 'before 2025', 'over 12' or '1200-1400'."""

import re
from collections.abc import Callable
from contextlib import suppress

from rorolex.errors import quoted
from rorolex.facts.ship import ValueRange
from rorolex.language.vocabulary import Fact

_LEADING = {
    "<=": "<=|=<|≤|on or before|no later than|not later than|not after|by|until|up to|at most|no more than|"
    "not more than|maximum|max\\.?",
    ">=": ">=|=>|≥|on or after|no earlier than|not before|since|from|at least|no less than|no fewer than|"
    "not less than|minimum|min\\.?",
    "<": "<|before|pre-?|earlier than|under|below|less than|fewer than",
    ">": ">|after|post-?|later than|over|above|more than",
}
_TRAILING = {">=": r"\+|or more|or later|or over|or after", "<=": "or fewer|or less|or earlier|or before"}
_BOTH_ENDS = re.compile(r"(?:between (.+?) and |(?:from )?(.+?)(?: to | ?\.\. ?| ?[–—] ?| - ))(.+)", re.IGNORECASE)
Reader = Callable[[str], ValueRange]


def read_bounds(text: str, fact: Fact, read_plain: Reader) -> ValueRange | None:
    """None if the text is not written as bounds. `read_plain` reads a plain value of the fact."""
    limits = _both_ends(text, read_plain) or _limits(text, read_plain)
    if not limits:
        return None
    low, high = fact.limits
    known = ValueRange(low, high)
    for relation, limit in limits:
        narrowed = known.where(relation, limit, whole=fact.kind.is_whole)
        if narrowed is None and len(limits) > 1:
            raise ValueError(f"the bounds in {quoted(text)} contradict each other.")
        if narrowed is None:
            allowed = f"from {fact.measure.show(low)} to {fact.measure.show(high)}"
            raise ValueError(f"{quoted(text)} leaves no value {allowed}.")
        known = narrowed
    return known


def _both_ends(text: str, read_plain: Reader) -> list[tuple[str, ValueRange]]:
    found = _BOTH_ENDS.fullmatch(text)
    ways = [(found[1] or found[2], found[3])] if found else []
    # A bare hyphen also stands inside a date, so each one is tried.
    ways += [(text[: dash.start()], text[dash.end() :]) for dash in re.finditer(r"(?<=\w)-(?=\d)", text[:40])]
    for first, last in ways:
        unit = re.sub(r"^[\d.,' ]+", "", last) if re.fullmatch(r"[\d.,' ]+", first) else ""
        # The unit in '150-250 cm' is meant for both ends.
        with suppress(ValueError):
            return [(">=", read_plain(f"{first} {unit}" if unit.isalpha() else first)), ("<=", read_plain(last))]
    return []


def _limits(text: str, read_plain: Reader) -> list[tuple[str, ValueRange]]:
    found = [_limit(part) for part in re.split(r",? (?:and|but) |[,;] (?=\D)", text, flags=re.IGNORECASE)]
    return [(relation, read_plain(rest)) for relation, rest in filter(None, found)] if all(found) else []


def _limit(text: str) -> tuple[str, str] | None:
    for relation, words in _LEADING.items():
        if found := re.fullmatch(rf"(?:{words})(?: |(?<=[^a-z])|(?=\d))(.+)", text, re.IGNORECASE):
            return relation, found[1]
    for relation, words in _TRAILING.items():
        if found := re.fullmatch(rf"(.+?) ?(?:{words})", text, re.IGNORECASE):
            return relation, found[1]
    return None
