"""Collects the faults in rule files, so that all are reported together."""

from collections.abc import Iterable, Mapping
from pathlib import PurePath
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
    def __init__(self, sources: Mapping[str, str]) -> None:
        self._sources = sources
        self._faults: set[tuple[Position, str]] = set()
        self._warnings: set[tuple[Position, str]] = set()
        self.has_own_files = any(PurePath(name).is_absolute() for name in sources)

    def add(self, at: Position, message: str) -> None:
        self._faults.add((at, message))

    def tolerate(self, at: Position, message: str) -> None:
        """A fault in the packaged rules alone, but a warning with a user's files, which must load in every release."""
        (self._warnings if self.has_own_files else self._faults).add((at, message))

    def unknown(self, word: Word, what: str, candidates: Iterable[str]) -> None:
        self.add(word.at, f"There is no {what} called '{word.text}'.{did_you_mean(word.text, candidates)}")

    def require(self, word: Word, what: str, candidates: Iterable[str]) -> bool:
        known = word.text in candidates
        if not known:
            self.unknown(word, what, candidates)
        return known

    def reports(self) -> list[str]:
        return [self._report(at, message) for at, message in sorted(self._faults)]

    def warnings(self) -> list[str]:
        return [self._report(at, f"Warning: {message}") for at, message in sorted(self._warnings)]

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
