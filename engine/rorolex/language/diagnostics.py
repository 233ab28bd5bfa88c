"""Collects the faults in rule files, so that all are reported together."""

from collections.abc import Iterable
from typing import NamedTuple

from rorolex.common.formats import printable
from rorolex.errors import RuleError, did_you_mean


class Position(NamedTuple):
    file: str
    line: int
    column: int = 1
    length: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Word(NamedTuple):
    """A name or id as written, with its place."""

    text: str
    at: Position


class Diagnostics:
    def __init__(self, sources: dict[str, str]) -> None:
        self._sources = sources
        self._faults: set[tuple[Position, str]] = set()

    def add(self, at: Position, message: str) -> None:
        self._faults.add((at, message))

    def unknown(self, word: Word, what: str, candidates: Iterable[str]) -> None:
        self.add(word.at, f"There is no {what} called '{word.text}'.{did_you_mean(word.text, candidates)}")

    def require(self, word: Word, what: str, candidates: Iterable[str]) -> bool:
        known = word.text in candidates
        if not known:
            self.unknown(word, what, candidates)
        return known

    def reports(self) -> list[str]:
        return [self._report(at, message) for at, message in sorted(self._faults)]

    def raise_if_any(self) -> None:
        if self._faults:
            raise RuleError(*self.reports())

    def _report(self, at: Position, message: str) -> str:
        lines = self._sources.get(at.file, "").split("\n")
        line = printable(lines[at.line - 1]) if at.line <= len(lines) else ""
        start = max(0, at.column - 120)
        line, column = line[start : start + 200], at.column - start
        carets = "^" * max(1, min(at.length, len(line) - column + 1))
        return f"{at}:{at.column}: {message}\n    {line}\n    {' ' * (column - 1)}{carets}"
