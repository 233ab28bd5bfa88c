"""Lines of text for a terminal: statements on the left, citations on the right."""

import re
import shutil
import sys
import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

import click

from rorolex.common.formats import printable

PIPED_WIDTH = 110
NOTE_WIDTH = 32
NO_BREAK = "\u00a0"
COLOURS = {"applies": "green", "advice": "cyan", "undetermined": "yellow", "gap": "magenta", "refused": "red"}
COLOURS |= dict.fromkeys(("standard_open", "not_held"), "yellow")


def _wrapped(text: str, width: int) -> list[str]:
    lines = textwrap.wrap(printable(text), width, break_on_hyphens=False, break_long_words=False)
    return [line.replace(NO_BREAK, " ") for line in lines]


def _cell_lines(cell: str, width: int) -> list[str]:
    return [line for part in cell.splitlines() for line in _wrapped(part, max(1, width))]


class Screen:
    """Colour is always written. It is taken out on the way to anything but a terminal."""

    def __init__(self) -> None:
        self.width = max(60, min(shutil.get_terminal_size().columns - 1, 120)) if sys.stdout.isatty() else PIPED_WIDTH
        self.lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self.lines).strip("\n")

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def heading(self, text: str) -> None:
        self.gap()
        self.row(text, indent=0, bold=True)

    def banner(self, title: str, verdict: str, colour: str) -> None:
        self.gap()
        title = printable(title)
        dots = "." * max(3, self.width - len(title) - len(verdict) - 2)
        self.lines.append(f"{click.style(title, bold=True)} {dots} {click.style(verdict, fg=colour, bold=True)}")

    def row(
        self, text: str, note: str = "", *, indent: int = 2, mark: str = "", colour: str | None = None, **style: Any
    ) -> None:
        note_width = min(NOTE_WIDTH, self.width * 3 // 10)
        room = self.width - (note_width + 2 if note else 0)
        lead = " " * indent + (mark + " " if mark else "")
        if note and len(lead) + len(text) + len(note) + 2 <= self.width:
            room = max(room, len(lead) + len(text))  # a line that just fits is better than two
        left, right = _wrapped(text, max(20, room - len(lead))) or [""], _wrapped(note, note_width)
        marked = click.style(lead, fg=colour) if colour else lead
        for index, (line, cited) in enumerate(zip_longest(left, right, fillvalue="")):
            start = " " * len(lead) if index else marked
            padding = " " * max(2, room - len(lead) - len(line) + 2) + click.style(cited, dim=True) if cited else ""
            self.lines.append(start + (click.style(line, **style) if style else line) + padding)

    def prose(self, lead: str, text: str, *, bold: bool = False) -> None:
        """Running text. It hangs under its lead, and without one is set in."""
        first, *rest = _wrapped(f"{lead} {text}".strip(), self.width - 3) or [""]
        opening = click.style(lead, bold=True) if lead else "  "
        self.lines.append(opening + click.style(first[len(lead) :], bold=bold))
        self.lines += [("   " if lead else "  ") + click.style(line, bold=bold) for line in rest]

    def verbatim(self, text: str, indent: int = 4, **style: Any) -> None:
        self.lines += [click.style((" " * indent + printable(line)).rstrip(), **style) for line in text.split("\n")]

    def columns(self, heading: Sequence[str], shares: Sequence[int], rows: Sequence[Sequence[str]]) -> None:
        """A table in which every cell wraps. A column is no wider than its cells, and the others share the rest."""
        rows = [heading, *rows] if heading else rows
        longest = [max(len(row[column]) for row in rows) for column in range(len(shares))]
        room = self.width - 2 * len(shares)
        words = [max(map(len, re.split("[ \n]", " ".join(column)))) for column in zip(*rows, strict=True)]
        widths = [min(longest[at], max(4, words[at], room * share // 100)) for at, share in enumerate(shares)]
        widest = widths.index(max(widths))  # it gives way to a long word in another column
        widths[widest] = max(words[widest], widths[widest] - max(0, sum(widths) - room))
        for column in sorted(range(len(shares)), key=lambda column: longest[column] - widths[column]):
            widths[column] = min(longest[column], widths[column] + max(0, room - sum(widths)))
        for row in rows:
            cells = [_cell_lines(cell, width) for cell, width in zip(row, widths, strict=True)]
            for parts in zip_longest(*cells, fillvalue=""):
                line = "  ".join(part.ljust(width) for part, width in zip(parts, widths, strict=True)).rstrip()
                self.lines.append("  " + click.style(line, bold=row is heading))

    def table(self, rows: list[list[str]]) -> None:
        """Columns as wide as their cells. Numbers are set right, and the last column wraps."""
        rows = [[printable(cell) for cell in row] for row in rows]
        widths = [max(len(row[column]) for row in rows) for column in range(len(rows[0]) - 1)] if rows else []
        for *cells, last in rows:
            padded = (
                cell.rjust(width) if cell.replace(",", "").isdigit() else cell.ljust(width)
                for cell, width in zip(cells, widths, strict=True)
            )
            self.row(last, mark="  ".join(padded) + " ")
            self.lines[-1] = self.lines[-1].rstrip()
