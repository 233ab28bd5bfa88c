"""The tables of a web page, which many databases save under the ending .xls."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from rorolex.errors import Fault, InputError
from rorolex.sheets.formats.appearance import Look, shown_text
from rorolex.sheets.tables import MAX_COLUMNS, MAX_ROWS, Budget, Merge, RawTable

MAX_DEPTH = 200
_VOID = ("area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr")
_BREAKS = ("br", "p", "div", "li")


class _OpenElement(NamedTuple):
    tag: str
    look: Look = Look()
    hidden: bool = False


@dataclass
class _Grid:
    table: RawTable
    number: int = 0
    cells: list[object] = field(default_factory=list)
    runs: list[tuple[str, Look]] | None = None  # of the cell that is open
    across: int = 1
    merges: list[Merge] = field(default_factory=list)
    covered_to: dict[int, int] = field(default_factory=dict)  # by column, the last row of a cell from above


def read_web_page(text: str, budget: Budget) -> list[RawTable]:
    page = _Page(budget)
    page.feed(text)
    page.close()
    while page.grids:
        page.end_table()
    if not page.tables:
        raise InputError(Fault(budget.file, "is a web page with no table in it. Save the list as .xlsx or .csv."))
    if len(page.tables) == 1:
        page.tables[0].name = ""
    return page.tables


def _span(text: str | None, most: int) -> int:
    return max(1, min(int(text), most)) if text and re.fullmatch(r"[0-9]{1,9}", text.strip()) else 1


class _Page(HTMLParser):
    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self.budget, self.open = budget, [_OpenElement("")]
        self.tables: list[RawTable] = []
        self.grids: list[_Grid] = []
        self.classes: dict[str, str] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, grid = dict(attrs), self.grids[-1] if self.grids else None
        if tag in _BREAKS:
            self._add_text("\n")
        if tag in _VOID:
            return
        if grid and tag in ("tr", "td", "th"):  # their end tags may be left out
            self._end_cell(grid)
            parents = ("table", "thead", "tbody", "tfoot") if tag == "tr" else ("table", "tr")
            while len(self.open) > 1 and self.open[-1].tag not in parents:
                self.open.pop()
        rules = [self.classes.get(name, "") for name in (given.get("class") or "").split()]
        style, outer = "".join([*rules, given.get("style") or ""]).lower().replace(" ", ""), self.open[-1]
        raised = outer.look.raised or tag == "sup" or "vertical-align:super" in style
        struck = outer.look.struck or tag in ("s", "strike", "del") or "line-through" in style
        hidden = "hidden" in given or "display:none" in style
        if tag == "table":
            if len(self.grids) == MAX_DEPTH:
                raise InputError(Fault(self.budget.file, f"has more than {MAX_DEPTH} tables inside one another."))
            self.tables.append(self.budget.table(f"Table {len(self.tables) + 1}", hidden=hidden))
            self.grids.append(_Grid(self.tables[-1]))
        elif grid and tag == "tr":
            self._end_row(grid)
            grid.number += 1
            if hidden:
                grid.table.hidden_rows.add(grid.number)
        elif grid and tag in ("td", "th"):
            self._start_cell(grid, _span(given.get("rowspan"), MAX_ROWS), _span(given.get("colspan"), MAX_COLUMNS))
            if hidden:
                grid.table.hidden_columns.add(len(grid.cells))
        if tag in ("table", "tr", "td", "th"):
            self.open.append(_OpenElement(tag, Look(struck=struck)))
        elif len(self.open) < MAX_DEPTH:
            hidden = hidden or outer.hidden or tag in ("script", "style")
            self.open.append(_OpenElement(tag, Look(raised, struck), hidden))

    def handle_endtag(self, tag: str) -> None:
        for depth in range(len(self.open) - 1, max(0, len(self.open) - MAX_DEPTH - 4), -1):
            if self.open[depth].tag == tag:
                del self.open[depth:]
                break
            if self.open[depth].tag == "table":
                return
        if self.grids and tag == "table":
            self.end_table()
        elif self.grids and tag in ("td", "th", "tr"):
            self._end_cell(self.grids[-1])

    def handle_data(self, data: str) -> None:
        if self.open[-1].tag == "style":
            self.classes |= dict(re.findall(r"\.([\w-]{1,60})\s{0,20}\{([^{}]*)\}", data))
        else:
            self._add_text(re.sub(r"\s+", " ", data))

    def _add_text(self, text: str) -> None:
        if self.grids and (runs := self.grids[-1].runs) is not None and not self.open[-1].hidden:
            runs.append((text, self.open[-1].look))

    def _start_cell(self, grid: _Grid, down: int, across: int) -> None:
        grid.number = grid.number or 1
        while grid.covered_to.get(len(grid.cells), 0) >= grid.number:
            grid.cells.append(None)
        left, bottom = len(grid.cells), grid.number + down - 1
        self.budget.check(left)
        if down > 1 or across > 1:
            grid.merges.append(Merge(grid.number, bottom, left, left + across - 1))
            grid.covered_to |= dict.fromkeys(range(left, left + across), bottom)
        grid.runs, grid.across = [], across

    def _end_cell(self, grid: _Grid) -> None:
        if grid.runs is not None:
            value = shown_text(grid.runs)
            grid.cells += [value.strip() if isinstance(value, str) else value, *[None] * (grid.across - 1)]
            grid.runs = None

    def _end_row(self, grid: _Grid) -> None:
        self._end_cell(grid)
        if not grid.table.skipped:
            self.budget.add(grid.table, grid.number, grid.cells)
        grid.cells = []

    def end_table(self) -> None:
        grid = self.grids.pop()
        self._end_row(grid)
        self.budget.merge(grid.table, grid.merges)
