"""Excel workbooks, transitional or strict, read as streams.

python-calamine drops formats, raised and struck text, hidden rows and error cells. openpyxl gives merged cells and
hidden rows only by loading every cell, the empty ones too, and does not open strict files.
"""

import math
import posixpath
import re
from collections.abc import Iterator
from datetime import date, datetime
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from rorolex.facts.values.dates import EPOCH_1900, EPOCH_1904
from rorolex.sheets.formats.appearance import CellStyle, Look, shown_date, shown_number, shown_text, struck
from rorolex.sheets.formats.xml_parts import XmlPart
from rorolex.sheets.tables import (
    MAX_COLUMNS,
    MAX_ROWS,
    TRUTH_FORMAT,
    Budget,
    CellMark,
    Extra,
    ExtraKind,
    FormattedNumber,
    Marked,
    Merge,
    RawTable,
    is_blank,
)

# A file names these formats by number only. Each stands here as the simplest format that shows as much.
_BUILT_IN = {
    **dict.fromkeys([1, 3, 37, 38, 41], "0"),
    **dict.fromkeys([2, 4, 39, 40, 43], "0.00"),
    **{9: "0%", 10: "0.00%", 16: "d-m", 17: "m-y"},
    **dict.fromkeys([14, 15, 22, *range(27, 32), 36, 50, 51, 54, 57, 58], "d-m-y"),
    **dict.fromkeys([18, 19, 20, 21, 32, 33, 45, 46, 47], "h:mm"),
}
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_FILLED = re.compile(rb"<(?:v|t)>[^<\s]")
_TRUE = ("1", "true")
_Runs = list[tuple[str, Look | None]]  # a run with no look of its own has its cell's


def read_xlsx(archive: ZipFile, budget: Budget) -> Iterator[RawTable]:
    book = _Book(archive, budget)
    sheets = book.root.findall("{*}sheets/{*}sheet")
    budget.prefer_fill_in_sheet([sheet.get("name") for sheet in sheets])
    for sheet in sheets:
        hidden = sheet.get("state", "visible") != "visible"
        table = budget.table(sheet.get("name", ""), hidden=hidden, epoch=book.epoch)
        if not book.part_of(sheet):
            table.has_drawings = True
        elif not table.skipped:
            book.fill(table, book.part_of(sheet), budget)
        yield table


@lru_cache(maxsize=2048)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _merge(reference: str) -> Merge:
    corners = re.findall(r"([A-Za-z]+)\$?(\d+)", reference)
    (left, top), (right, bottom) = corners[0], corners[-1]
    return Merge(int(top), int(bottom), _column_index(left), _column_index(right))


def _link_id(element: Element) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def _extra(element: Element, kind: ExtraKind, text: str) -> Extra:
    top, _, left, _ = _merge(element.get("ref") or "A1")
    return Extra(top, left, kind, text)


def _look(font: Element | None) -> Look:
    if font is None:
        return Look()
    position, strike = font.find("{*}vertAlign"), font.find("{*}strike")
    return Look(
        raised=position is not None and position.get("val") == "superscript",
        struck=strike is not None and strike.get("val", "1") in _TRUE,
    )


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


class _Book:
    def __init__(self, archive: ZipFile, budget: Budget) -> None:
        self.archive, self.budget = archive, budget
        self.members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        main = next((part for kind, part in self._links("").values() if kind == "officeDocument"), "xl/workbook.xml")
        self.root, self.links = self._open(main).whole(), self._links(main)
        self.space = self.root.tag.removesuffix("workbook")
        settings, calculation = self.root.find("{*}workbookPr"), self.root.find("{*}calcPr")
        self.epoch = EPOCH_1904 if settings is not None and settings.get("date1904") in _TRUE else EPOCH_1900
        # A program that cannot calculate stores 0 for each formula, and asks Excel to calculate on opening.
        self.is_stale = calculation is not None and calculation.get("fullCalcOnLoad") in _TRUE
        parts = dict(self.links.values())
        self.styles = self._styles(parts["styles"]) if "styles" in parts else {}
        self.strings = list(self._strings(parts["sharedStrings"])) if "sharedStrings" in parts else []

    def _open(self, part: str) -> XmlPart:
        return XmlPart.of(self.archive, part, self.budget)

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this part refers to, by its id."""
        folder, name = posixpath.split(part.replace("\\", "/"))
        listing = self.members.get(posixpath.join(folder, "_rels", f"{name}.rels").lower())
        if not listing:
            return {}
        links = {}
        for link in self._open(listing).whole():
            path = posixpath.join(folder, link.get("Target", "").replace("\\", "/"))
            target = posixpath.normpath(path).lstrip("/").lower()
            kind = link.get("Type", "").rpartition("/")[2]
            if kind == "hyperlink":
                links[link.get("Id", "")] = kind, link.get("Target", "")
            elif target in self.members:
                links[link.get("Id", "")] = kind, self.members[target]
        return links

    def part_of(self, sheet: Element) -> str:
        """The name of the part that holds a sheet. It is empty for a sheet that holds only a chart."""
        kind, part = self.links[_link_id(sheet)]
        return part if kind == "worksheet" else ""

    def _styles(self, part: str) -> dict[str, CellStyle]:
        root = self._open(part).whole()
        codes, styles = dict(_BUILT_IN), {}
        for form in root.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(form.get("numFmtId", 0))] = form.get("formatCode", "")
        looks = dict(enumerate(map(_look, root.iterfind("{*}fonts/{*}font"))))
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
            code = codes.get(int(style.get("numFmtId", 0))) or "General"
            styles[str(index)] = CellStyle(code, looks.get(int(style.get("fontId", 0)), Look()))
        return styles

    def _strings(self, part: str) -> Iterator[str | _Runs]:
        stream = self._open(part)
        for _, element in iterparse(stream):
            if element.tag == self.space + "si":
                yield self._text(element)
                stream.release(element)

    def _text(self, element: Element) -> str | _Runs:
        plain, runs = _unescaped(element.findtext(self.space + "t", "")), element.findall(self.space + "r")
        if not runs:
            return plain
        pieces: _Runs = [(plain, None)]
        for run in runs:
            font = run.find(self.space + "rPr")
            pieces.append((_unescaped(run.findtext(self.space + "t", "")), None if font is None else _look(font)))
        return pieces

    def fill(self, table: RawTable, part: str, budget: Budget) -> None:
        tags = (self.space + name for name in ("row", "col", "mergeCell", "hyperlink"))
        row_tag, column_tag, merge_tag, link_tag = tags
        number, merges, links = 0, [], self._links(part)
        stream = self._open(part)
        budget.check(0, self._rows_at_least(part))
        for _, element in iterparse(stream):
            if element.tag == row_tag:
                number = int(float(element.get("r") or number + 1))
                if cells := self._cells(element, table, number):
                    budget.add(table, number, cells)
                    if element.get("hidden") in _TRUE or element.get("ht") == "0":
                        table.hidden_rows.add(number)
                stream.release(element)
            elif element.tag == column_tag and element.get("hidden") in _TRUE:
                first, last = int(element.attrib["min"]), min(int(element.attrib["max"]), MAX_COLUMNS)
                table.hidden_columns.update(range(max(first - 1, 0), last))
            elif element.tag == merge_tag:
                merges.append(_merge(element.attrib["ref"]))
            elif element.tag == link_tag and _link_id(element) in links:
                table.extras.append(_extra(element, ExtraKind.LINK, links[_link_id(element)][1]))
        budget.merge(table, merges)
        beside = dict(links.values())
        table.has_drawings = "drawing" in beside and len(self._open(beside["drawing"]).whole()) > 0
        if "comments" in beside:
            for comment in self._open(beside["comments"]).whole().iterfind("{*}commentList/{*}comment"):
                text = "".join(run.text or "" for run in comment.iterfind(".//{*}t"))
                table.extras.append(_extra(comment, ExtraKind.COMMENT, _unescaped(text)))

    def _rows_at_least(self, part: str) -> int:
        """A search of the bytes is far faster than a parse, so a sheet that is too long is refused at once."""
        if self.archive.getinfo(part).file_size < MAX_ROWS * len("<row><c><v>1</v></c></row>"):
            return 0
        rows, rest = 0, b""
        with self.archive.open(part) as stream:
            while chunk := stream.read(1 << 20):
                *whole, rest = (rest[-10_000:] + chunk).split(b"</row>")
                rows += sum(1 for row in whole if _FILLED.search(row))
        return rows

    def _cells(self, row: Element, table: RawTable, number: int) -> list[object]:
        cells, index = list[object](), -1
        for cell in row:
            reference = cell.get("r")
            index = _column_index(reference.rstrip("0123456789")) if reference else index + 1
            if len(cell) and not is_blank(value := self._value(cell)):
                if index >= MAX_COLUMNS:
                    self.budget.check(index + 1)
                cells += [None] * (index + 1 - len(cells))
                cells[index] = value
                if formula := cell.findtext(self.space + "f"):
                    table.add_formula(number, index, f"={formula}")
                if stored := self._formatted(cell, value):
                    table.formatted[number, index] = stored
        return cells

    def _formatted(self, cell: Element, shown: object) -> FormattedNumber | None:
        """None where the value that is shown says it all. Our workbooks count their days from 1900."""
        style = self.styles.get(cell.get("s", "0"))
        if cell.get("t", "n") != "n" or not style or style.number_format in ("General", "0") or type(shown) is bool:
            return None
        number = float(cell.findtext(self.space + "v") or "nan")
        if self.epoch != EPOCH_1900 or not math.isfinite(number) or (type(shown) is datetime and number.is_integer()):
            return None
        return FormattedNumber(number, style.number_format)

    def _value(self, cell: Element) -> object:
        kind, stored = cell.get("t", "n"), cell.findtext(self.space + "v")
        code, look, _ = self.styles.get(cell.get("s", "0")) or CellStyle()
        value: object
        if kind == "inlineStr" and (inline := cell.find(self.space + "is")) is not None:
            value = self._text(inline)
        elif (not stored or (self.is_stale and stored == "0")) and cell.find(self.space + "f") is not None:
            return "" if kind == "str" and stored == "" else Marked(None, CellMark.UNCALCULATED)
        elif not stored:
            return None
        elif kind == "s":
            value = self.strings[int(stored)]
        elif kind == "b" or (code == TRUTH_FORMAT and stored in ("0", "1")):  # LibreOffice saves those as numbers
            value = stored in _TRUE
        elif kind == "n":
            value = shown_number(float(stored), code, self.epoch)
        elif kind == "d" and re.match(r"\d{4}-", stored):
            value = shown_date(date.fromisoformat(stored[:10]), code, self.epoch)
        else:
            value = _unescaped(stored)
        if isinstance(value, list):
            return shown_text((text, own or look) for text, own in value)
        return struck(value) if look.struck else value
