"""Numbers, dates and lists as a reader writes them."""

import re
import shlex
from collections.abc import Iterable
from datetime import date

from rorolex.common.fraction import Fraction

MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_OBEYED = "\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff"
_CONTROL = re.compile(f"[\t\n{_OBEYED}]")


def long_date(day: date | int | str) -> str:
    if isinstance(day, int):
        day = date.fromordinal(day)
    elif isinstance(day, str):
        day = date.fromisoformat(day)
    return f"{day.day} {MONTHS[day.month - 1]} {day.year}"


def iso_date(ordinal: int) -> str:
    return date.fromordinal(ordinal).isoformat()


def period(first: int, last: int, *, iso: bool = False) -> str:
    """A span of days as the day, month or year that it is."""
    if first == last:
        return iso_date(first) if iso else long_date(first)
    start, end = date.fromordinal(first), date.fromordinal(last)
    if not is_month_or_year(first, last):
        return f"{start}/{end}" if iso else f"between {long_date(start)} and {long_date(end)}"
    if start.month != end.month:
        return str(start.year)
    return start.isoformat()[:7] if iso else f"{MONTHS[start.month - 1]} {start.year}"


def is_month_or_year(first: int, last: int) -> bool:
    start, end, after = map(date.fromordinal, (first, last, last + 1))
    return start.year == end.year and start.day == after.day == 1 and end.month - start.month in (0, 11)


def number(value: int | float | Fraction) -> str:
    return f"{float(value):,.6f}".rstrip("0").rstrip(".")


def listed(items: Iterable[str], word: str = "and") -> str:
    *rest, last = list(items) or [""]
    return f"{', '.join(rest)} {word} {last}" if rest else last


def counted(amount: int, noun: str) -> str:
    return f"{amount:,} {noun}{'' if amount == 1 else 's'}"


def shortened(text: str, length: int) -> str:
    return text[:length] + "…" if len(text) > length else text


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def in_sentence(label: str) -> str:
    """A label in mid-sentence: 'Wave height' loses its capital, 'IMO number' and 'A/Amax' keep it."""
    return label[0].lower() + label[1:] if label[1:2].islower() or label.startswith("A ") else label


def printable(text: str) -> str:
    """A user's text with nothing in it that a terminal or a document would obey."""
    return text if text.isprintable() else _CONTROL.sub(" ", text)


def printable_lines(text: str) -> str:
    """The same for a whole page, which keeps its lines and tabs."""
    return re.sub(f"[{_OBEYED}]", " ", text)


def json_escaped(text: str) -> str:
    """JSON keeps such characters, but as escapes."""
    return re.sub(f"[{_OBEYED}]", lambda found: f"\\u{ord(found[0]):04x}", text)


def shell_word(text: str) -> str:
    """Double quotes work in every shell, Windows' too, unless the text has a sign that a shell expands in them."""
    if re.fullmatch(r"[\w+=:./-]+", text):
        return text
    return shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"'


def natural_order(identifier: str) -> tuple[tuple[int, int, str], ...]:
    """Sorts art-2 before art-10, and numbers before letters."""
    return tuple(
        (0, int(part), "") if part.isdigit() else (1, 0, part) for part in re.findall(r"\d+|[a-z]+", identifier)
    )
