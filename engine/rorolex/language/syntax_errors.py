"""Says why a statement does not parse, in the terms of the slip that a lawyer is likely to have made."""

import re
from collections.abc import Iterable

from lark import UnexpectedCharacters, UnexpectedInput, UnexpectedToken
from lark.lexer import PatternStr, TerminalDef

from rorolex.common.formats import listed
from rorolex.errors import did_you_mean, quoted
from rorolex.language.diagnostics import Position
from rorolex.language.kinds import UNITS

_DESCRIBED = {
    "NAME": "a name",
    "ID": "an id such as art-1-2",
    "TEXT": "text in double quotes",
    "DATE": "a date such as 2001-02-03",
    "NUMBER": "a number",
    "UNIT": "a unit",
    "PHRASE": "a name and its value",
    "$END": "the end of the statement",
}
_MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
_DATE_ADVICE = "Write a date as year, month and day, such as 2001-02-03."
# Each pattern is sought outside texts and comments, on the line at which parsing stopped.
_SLIPS = {
    r"[“”„«»‘’]": 'Use straight double quotes ("), not the curly ones of a word processor.',
    r"[‐-―−]": "Use the plain hyphen (-), not the dash of a word processor.",
    r"(?<=\d),\d{3}\b": "Write thousands without a separator.",
    rf"\b\d\d? ({_MONTHS}) \d{{4}}\b|\b({_MONTHS}) \d\d?, \d{{4}}\b|\b\d\d?\.\d\d?\.\d{{4}}\b": _DATE_ADVICE,
    r"(\bis )?(>=|≥)|\bis (not|no) less than\b": "Write 'is at least', or for a date 'is on or after'.",
    r"(\bis )?(<=|≤)|\bis (no more than|up to)\b": "Write 'is at most', or for a date 'is on or before'.",
    r"(\bis )?>|\bis (greater|higher|larger|later) than\b|\bis (over|above)\b|\bexceeds\b": (
        "Write 'is more than', or for a date 'is after'."
    ),
    r"(\bis )?<|\bis (fewer|lower|smaller|earlier) than\b|\bis (under|below)\b": (
        "Write 'is less than', or for a date 'is before'."
    ),
}
# This one parses, as a division, and so has to be looked for.
_SLASHED_DATE = re.compile(r"\b(?:before|after|on|by)\s+(\d\d?/\d\d?/\d{4}|\d{4}/\d\d?/\d\d?)\b")
_TEXT_OR_COMMENT = re.compile(r'"[^"]*"?|#.*')


def slashed_date(file: str, first_line: int, source: str) -> tuple[Position, str] | None:
    found = _SLASHED_DATE.search(_without_texts(source))
    return (_position(file, first_line, source, found.start(1), len(found[1])), _DATE_ADVICE) if found else None


def explain(
    error: UnexpectedInput, terminals: Iterable[TerminalDef], file: str, first_line: int, source: str
) -> tuple[Position, str]:
    line, column = max(error.line, 1), max(error.column, 1)
    word = re.match(r"[\w%]+|\S", source.split("\n")[line - 1][column - 1 :])
    found = word[0] if word else ""
    at = Position(file, first_line + line - 1, column, len(found))
    if (opening := _unclosed_quote(source)) is not None and not re.search("[“”„]", source):
        return _position(file, first_line, source, opening, 1), "This text has no closing quote."
    for pattern, advice in _SLIPS.items():
        if slip := re.search(pattern, _without_texts(source).split("\n")[line - 1], re.IGNORECASE):
            return at._replace(column=slip.start() + 1, length=len(slip[0])), advice
    allowed = _allowed(error)
    patterns = {terminal.name: terminal.pattern for terminal in terminals}
    keywords = sorted(patterns[name].value for name in allowed if isinstance(patterns.get(name), PatternStr))
    wanted = sorted(_DESCRIBED[name] for name in allowed if name in _DESCRIBED) + [f"'{word}'" for word in keywords]
    expectation = f" Expected {listed(wanted, 'or')}." if len(wanted) <= 8 else ""
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        return at, f"The statement stops too early.{expectation} Its further lines must be indented."
    if found in ("and", "or") and ({"and", "or"} - {found}) & set(keywords):
        return at, "Use brackets to show how 'and' and 'or' combine."
    if "UNIT" in allowed:
        hint = did_you_mean(found, [*keywords, *UNITS]) or f" The units are {listed(UNITS)}."
    else:
        hint = did_you_mean(found, keywords) or expectation
    return at, f"{quoted(found)} cannot stand here.{hint}"


def _allowed(error: UnexpectedInput) -> set[str]:
    if isinstance(error, UnexpectedToken):
        return error.accepts or error.expected
    return error.allowed if isinstance(error, UnexpectedCharacters) else set()


def _unclosed_quote(source: str) -> int | None:
    """A text that lacks its closing quote runs on to the next opening one, which a word follows at once."""
    texts = [found for found in _TEXT_OR_COMMENT.finditer(source) if found[0].startswith('"')]
    if not texts or (len(texts[-1][0]) > 1 and texts[-1][0].endswith('"')):
        return None
    return next((text for text in texts if re.match(r"[\w{]", source[text.end() :])), texts[-1]).start()


def _without_texts(source: str) -> str:
    return _TEXT_OR_COMMENT.sub(lambda found: re.sub(r"[^\n]", " ", found[0]), source)


def _position(file: str, first_line: int, source: str, offset: int, length: int) -> Position:
    return Position(file, first_line + source.count("\n", 0, offset), offset - source.rfind("\n", 0, offset), length)
