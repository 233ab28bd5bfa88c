"""CSV, TSV, JSON Lines and JSON lists as tables."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import TypeVar, cast

from rorolex.common.formats import listed
from rorolex.errors import Fault, InputError, quoted
from rorolex.facts.ship_file import Pairs, facts_in, load_json, parse_json
from rorolex.sheets.tables import Budget, RawTable

HEADER_SEARCH = 40
Item = TypeVar("Item")


def read_delimited(text: str, budget: Budget, count_known: Callable[[list[object]], int]) -> RawTable:
    """The delimiter is the one under which most headings are known."""
    declared = re.match(r'"?sep=(.)"?[,;\t]*\r?\n', text, re.IGNORECASE)
    body = text[declared.end() :] if declared else text

    def score(delimiter: str) -> tuple[int, int]:
        opening = [list[object](cells) for cells, _ in islice(_records(body[:200_000], delimiter), HEADER_SEARCH * 3)]
        return max(((count_known(cells), len(cells)) for cells in opening), default=(0, 0))

    delimiter = declared[1] if declared and declared[1] not in '"\r' else max(",;\t|", key=score)
    table, seen = RawTable("", delimited=True), dict[str, object]()
    for number, (cells, fault) in enumerate(_records(body, delimiter), 1):
        while cells and not cells[-1]:  # a spreadsheet saves every cell that was ever formatted
            cells.pop()
        # Flags, ports and years recur, and a long list holds each only once.
        budget.add(table, number, [seen.setdefault(cell, cell) for cell in cells], fault)
        if len(seen) > 5000:
            seen.clear()
    return table


def _records(text: str, delimiter: str) -> Iterator[tuple[list[str], str]]:
    """A quote that is never closed spoils its own line only, not the rows that it would swallow."""
    lines, position = io.StringIO(text, newline="").readlines(), 0
    while position < len(lines):
        line = lines[position]
        if '"' not in line:
            position += 1
            yield line.rstrip("\r\n").split(delimiter), ""
            continue
        ahead = lines[position : position + 50]
        reader = csv.reader(ahead, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=True)
        try:
            cells = next(reader)
            wrapped = (cell for cell in cells if "\n" in cell and line.count('"') == 1)
            swallowed = any(cell.count(delimiter) >= max(2, len(cells) - 1) for cell in wrapped)
        except csv.Error:
            cells, swallowed = [], True
        position += 1 if swallowed else reader.line_num
        if not swallowed:
            yield cells, ""
        elif line.count('"') % 2 or len(line) > 100_000:
            yield line.rstrip("\r\n").split(delimiter), "a quotation mark is not closed, or a cell is far too long."
        else:
            yield next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)), ""


def read_json_lines(text: str, budget: Budget) -> RawTable:
    """Every line is a ship, apart from blank lines, comments and Markdown fences."""
    lines = enumerate(re.split(r"\r\n?|\n", text), 1)
    ships = {number: line for number, line in lines if not re.match(r"\s*($|#|//|```)", line)}
    return _json_table(ships, parse_json, budget)


def read_json_list(text: str, budget: Budget) -> RawTable:
    try:
        ships = cast(list[object], load_json(text))
    except ValueError as error:
        raise InputError(Fault(budget.file, str(error))) from None
    return _json_table(dict(enumerate(ships, 1)), facts_in, budget)


def read_json_object(text: str, budget: Budget, notes: list[str]) -> RawTable | None:
    """One ship, or a list of ships under a key. None if the text can only be JSON Lines."""
    try:
        whole = cast(Pairs, load_json(text))
    except ValueError:
        is_indented = re.match(r'\s*\{\s*(\n|"[^"\n]*":\s*\[\s*\n)', text)
        return read_json_list(f"[{text}]", budget) if is_indented else None
    lists = [(key, value) for key, value in whole if isinstance(value, list) and Pairs in map(type, value)]
    if not lists:
        return _json_table({1: whole}, facts_in, budget)
    if lists[1:]:
        keys = listed(quoted(key) for key, _ in lists)
        raise InputError(Fault(budget.file, f"has lists under {keys}. Keep only the list of ships."))
    notes.append(f"The ships are those under the key {quoted(lists[0][0])}.")
    return _json_table(dict(enumerate(lists[0][1], 1)), facts_in, budget)


def _json_table(ships: dict[int, Item], read: Callable[[Item], Pairs], budget: Budget) -> RawTable:
    """Each ship becomes a row, even if it cannot be read, and each key a column."""
    if not ships:
        raise InputError(Fault(budget.file, "holds no ships."))
    table, column_of = RawTable("", keys=[]), dict[object, int]()
    for number, ship in ships.items():
        try:
            pairs = read(ship)
        except ValueError as error:
            budget.add(table, number, [], "this row " + str(error).replace("line 1, column", "at column"))
            continue
        cells = {column_of.setdefault(key, len(column_of)): value for key, value in pairs}
        budget.check(len(column_of))
        repeated = [key for key, times in Counter(key for key, _ in pairs).items() if times > 1]
        fault = f"{quoted(repeated[0])} is given more than once." if repeated else ""
        budget.add(table, number, [cells.get(index) for index in range(len(column_of))], fault)
    table.keys = list(column_of)
    return table
