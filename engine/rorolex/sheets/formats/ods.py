"""OpenDocument spreadsheets, read as streams, so that a vast empty range costs nothing."""

import re
from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element, iterparse

from rorolex.facts.values.dates import EPOCH_1900
from rorolex.sheets.formats import appearance
from rorolex.sheets.formats.appearance import CellStyle, Look, shown_date, shown_text, struck, with_words
from rorolex.sheets.formats.xml_parts import XmlPart
from rorolex.sheets.tables import (
    MAX_COLUMNS,
    MAX_ROWS,
    Budget,
    CellMark,
    Extra,
    ExtraKind,
    Marked,
    Merge,
    RawTable,
    is_blank,
)

_TABLE, _OFFICE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "datastyle")
)
_ADDRESS = "{http://www.w3.org/1999/xlink}href"
_FRAME = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}frame"
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": " ", _TEXT + "line-break": "\n"}
_SHOWN_NUMBER = re.compile(r"(\D*?)[-−]?(\d(?:[\d.,'\s]*\d)?)(E[+-]?\d+)?(.*)", re.DOTALL)


def read_ods(parts: list[XmlPart], budget: Budget) -> Iterator[RawTable]:
    """The part that holds the shared styles comes before the one that holds the sheets."""
    reader = _Spreadsheet(budget)
    for part in parts:
        yield from reader.tables(part)


def _repeats(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(_TABLE + "visibility", "visible") != "visible"


def _add_extras(table: RawTable, row: int, column: int, cell: Element) -> None:
    if formula := cell.get(_TABLE + "formula"):
        table.add_formula(row, column, formula.removeprefix("of:"))
    for comment in cell.findall(_OFFICE + "annotation"):
        text = "\n".join("".join(paragraph.itertext()) for paragraph in comment.iter(_TEXT + "p"))
        table.extras.append(Extra(row, column, ExtraKind.COMMENT, text))
    table.extras += [Extra(row, column, ExtraKind.LINK, link.get(_ADDRESS, "")) for link in cell.iter(_TEXT + "a")]


class _Spreadsheet:
    def __init__(self, budget: Budget) -> None:
        self.budget, self.epoch = budget, EPOCH_1900
        self.styles: dict[str | None, CellStyle] = {}
        self.date_codes: dict[str, str] = {}
        self.factors: dict[str, float] = {}  # what each number format divides by
        self.column_styles: list[str | None] = []
        self.merges: list[Merge] = []

    def tables(self, part: XmlPart) -> Iterator[RawTable]:
        table, number = RawTable(""), 0
        for event, element in iterparse(part, ("start", "end")):
            if event == "start":
                if element.tag == _TABLE + "table":
                    hidden = self.styles.get(element.get(_TABLE + "style-name"), CellStyle()).hidden
                    table = self.budget.table(element.get(_TABLE + "name", ""), hidden=hidden, epoch=self.epoch)
                    number, self.column_styles, self.merges = 0, [], []
            elif element.tag == _TABLE + "table-row":
                if not table.skipped:
                    self._add_row(table, number + 1, element)
                number += _repeats(element, "rows-repeated")
                part.release(element)
            elif element.tag == _FRAME:
                table.has_drawings = not table.skipped
            elif element.tag == _TABLE + "table-column":
                first = len(self.column_styles)
                count = min(_repeats(element, "columns-repeated"), MAX_COLUMNS - first)
                self.column_styles += [element.get(_TABLE + "default-cell-style-name")] * count
                if _is_hidden(element):
                    table.hidden_columns.update(range(first, first + count))
            elif element.tag == _TABLE + "table":
                self.budget.merge(table, self.merges)
                yield table
            elif element.tag == _STYLE + "style":
                self.styles[element.get(_STYLE + "name", "")] = self._style(element)
            elif element.tag == _NUMBER + "date-style":
                shown = (part[0] for part in ("day", "month", "year") if element.find(_NUMBER + part) is not None)
                self.date_codes[element.get(_STYLE + "name", "")] = "-".join(shown)
            elif element.tag == _NUMBER + "number-style" and (digits := element.find(_NUMBER + "number")) is not None:
                self.factors[element.get(_STYLE + "name", "")] = float(digits.get(_NUMBER + "display-factor", 1))
            elif element.tag == _TABLE + "null-date":
                self.epoch = date.fromisoformat(element.get(_TABLE + "date-value", "1899-12-30")[:10]).toordinal()

    def _style(self, element: Element) -> CellStyle:
        parent = self.styles.get(element.get(_STYLE + "parent-style-name"), CellStyle())
        given = {key: value for properties in element for key, value in properties.items()}
        look = parent.look
        if position := given.get(_STYLE + "text-position"):
            look = look._replace(raised=bool(re.match(r"super|[1-9]", position)))
        if line := given.get(_STYLE + "text-line-through-style") or given.get(_STYLE + "text-line-through-type"):
            look = look._replace(struck=line != "none")
        data_style = element.get(_STYLE + "data-style-name", parent.number_format)
        return CellStyle(data_style, look, given.get(_TABLE + "display") == "false")

    def _add_row(self, table: RawTable, number: int, row: Element) -> None:
        cells, index = list[object](), 0
        for cell in row:
            repeats = _repeats(cell, "columns-repeated")
            name = cell.get(_TABLE + "style-name") or row.get(_TABLE + "default-cell-style-name")
            if name is None and index < len(self.column_styles):
                name = self.column_styles[index]
            style = self.styles.get(name) or CellStyle()
            if cell.tag == _TABLE + "table-cell" and not is_blank(value := self._value(cell, style)):
                self.budget.check(index + repeats)
                cells += [None] * (index - len(cells)) + [value] * repeats
                down, across = _repeats(cell, "rows-spanned"), _repeats(cell, "columns-spanned")
                if down > 1 or across > 1:
                    self.merges.append(Merge(number, number + down - 1, index, index + across - 1))
            _add_extras(table, number, index, cell)
            index += repeats
        if not cells:
            return
        for copy in range(number, number + min(_repeats(row, "rows-repeated"), MAX_ROWS + 1)):
            self.budget.add(table, copy, list(cells))
            if _is_hidden(row):
                table.hidden_rows.add(copy)

    def _value(self, cell: Element, style: CellStyle) -> object:
        kind, runs = cell.get(_OFFICE + "value-type"), list[tuple[str, Look]]()
        for paragraph in cell.iterfind(_TEXT + "p"):
            runs += [("\n", style.look)] if runs else []
            runs += self._runs(paragraph, style.look)
        shown = "".join(text for text, _ in runs)
        value: object
        if kind is None and not runs and cell.get(_TABLE + "formula"):
            # LibreOffice writes an empty paragraph for a formula whose result is empty text.
            return None if len(cell) else Marked(None, CellMark.UNCALCULATED)
        if re.match(r"#[A-Z]|Err:", shown):
            return shown
        if kind in ("float", "currency", "percentage"):
            # Some programs store no text for a number, and leave it to be shown when the file is opened.
            text = None if cell.find(_TEXT + "p") is None else shown
            stored = float(cell.attrib[_OFFICE + "value"]) / self.factors.get(style.number_format, 1)
            value = _number(stored, text, is_percentage=kind == "percentage")
        elif kind == "date":
            day = date.fromisoformat(cell.attrib[_OFFICE + "date-value"][:10])
            value = shown_date(day, self.date_codes.get(style.number_format, "d-m-y"), self.epoch)
        elif kind == "boolean":
            value = cell.get(_OFFICE + "boolean-value") == "true"
        else:
            return shown_text(runs) if runs else cell.get(_OFFICE + "string-value")
        return struck(value) if style.look.struck else value

    def _runs(self, element: Element, look: Look) -> Iterator[tuple[str, Look]]:
        if element.tag in _SPACES:
            yield _SPACES[element.tag], look
        own = self.styles.get(element.get(_TEXT + "style-name"))
        if own:
            look = Look(look.raised or own.look.raised, look.struck or own.look.struck)
        if element.text:
            yield element.text, look
        for child in element:
            yield from self._runs(child, look)
            if child.tail:
                yield child.tail, look


def _number(value: float, shown: str | None, *, is_percentage: bool) -> object:
    """The file holds the text that the cell shows, so its number format need not be worked through."""
    if is_percentage:
        value *= 100
    if shown is None:
        return with_words(value, "", "%" if is_percentage else "")
    parts = _SHOWN_NUMBER.fullmatch(shown[:200])
    if not parts:
        return appearance.without_digits(value, shown)
    number = with_words(value, parts[1], "%" if is_percentage else parts[4])
    digits, stored = (re.sub(r"\D", "", text).strip("0") for text in (parts[2], f"{value:.9f}"))
    return Marked(number, CellMark.PARTLY_SHOWN) if digits != stored and len(digits) < 9 and not parts[3] else number
