"""Writes one styled table in each format that `fleet` reads, and reads it back."""

import io
import zipfile
from dataclasses import dataclass, field
from datetime import date
from html import escape

import xlsxwriter
import xlwt

from rorolex import api
from rorolex.reports.fleet import overview
from rorolex.sheets.fleet_list import Instructions

FORMATS = ("xlsx", "strict", "xls", "ods", "html")
WORKBOOKS = FORMATS[:-1]


@dataclass
class Formatted:
    """A number or a date with Excel's format for it, and the text that it then shows."""

    value: object
    code: str
    shown: str


class Runs(list):
    """Pieces of text, each with its look: "", "raised" or "struck"."""


@dataclass
class Grid:
    rows: list
    name: str = "Fleet"
    merges: list = field(default_factory=list)  # top, left, bottom and right, counted from 0
    hidden_rows: tuple = ()
    hidden: bool = False

    def cells(self):
        return ((y, x, cell) for y, row in enumerate(self.rows) for x, cell in enumerate(row) if cell is not None)

    def span(self, y, x):
        """The rows and columns that a cell takes up, or None if another covers it."""
        for top, left, bottom, right in self.merges:
            if top <= y <= bottom and left <= x <= right:
                return (bottom - top + 1, right - left + 1) if (y, x) == (top, left) else None
        return 1, 1


def written(form, *grids, from_1904=False):
    return {"xlsx": _xlsx, "strict": _strict, "xls": _xls, "ods": _ods, "html": _html}[form](grids, from_1904)


def _xlsx(grids, from_1904):
    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer, {"date_1904": from_1904, "in_memory": True})
    looks = {"": {}, "raised": {"font_script": 1}, "struck": {"font_strikeout": 1}}
    for grid in grids:
        sheet = book.add_worksheet(grid.name)
        if grid.hidden:
            sheet.hide()
        for merge in grid.merges:
            sheet.merge_range(*merge, "")
        for y in grid.hidden_rows:
            sheet.set_row(y, options={"hidden": True})
        for y, x, cell in grid.cells():
            if isinstance(cell, Formatted):
                sheet.write(y, x, cell.value, book.add_format({"num_format": cell.code}))
            elif isinstance(cell, Runs) and len(cell) == 1:
                sheet.write(y, x, cell[0][0], book.add_format(looks[cell[0][1]]))
            elif isinstance(cell, Runs):
                pieces = (part for text, look in cell for part in (book.add_format(looks[look]), text))
                sheet.write_rich_string(y, x, *pieces)
            else:
                sheet.write(y, x, cell)
    book.close()
    return buffer.getvalue()


def _strict(grids, from_1904):
    with zipfile.ZipFile(io.BytesIO(_xlsx(grids, from_1904))) as source:
        parts = {name: source.read(name).decode() for name in source.namelist()}
    for area, rest in (("spreadsheetml", "main"), ("officeDocument", "relationships")):
        old, new = f"schemas.openxmlformats.org/{area}/2006/{rest}", f"purl.oclc.org/ooxml/{area}/{rest}"
        parts = {name: text.replace(old, new) for name, text in parts.items()}
    return _zipped(parts)


def _zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return buffer.getvalue()


def _xls(grids, from_1904):
    buffer, book = io.BytesIO(), xlwt.Workbook()
    book.dates_1904 = from_1904
    looks = {"": "", "raised": "escapement superscript", "struck": "struck_out on"}
    for grid in grids:
        sheet = book.add_sheet(grid.name, cell_overwrite_ok=True)
        sheet.visibility = int(grid.hidden)
        for top, left, bottom, right in grid.merges:
            sheet.merge(top, bottom, left, right)
        for y in grid.hidden_rows:
            sheet.row(y).hidden = True
        for y, x, cell in grid.cells():
            if isinstance(cell, Formatted):
                sheet.write(y, x, cell.value, xlwt.easyxf(num_format_str=cell.code))
            elif isinstance(cell, Runs):
                sheet.write_rich_text(y, x, [(text, xlwt.easyfont(looks[look])) for text, look in cell])
            else:
                sheet.write(y, x, cell)
    book.save(buffer)
    return buffer.getvalue()


def _ods(grids, from_1904):
    names = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
    spaces = " ".join(f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items())
    styles = (
        '<style:style style:name="raised"><style:text-properties style:text-position="super 58%"/></style:style>'
        '<style:style style:name="struck"><style:text-properties style:text-line-through-style="solid"/></style:style>'
        '<style:style style:name="True"><style:table-properties table:display="false"/></style:style>'
    )
    for parts in (["year"], ["month", "year"], ["day", "month", "year"]):
        name, shown = "".join(part[0] for part in parts), "".join(f"<number:{part}/>" for part in parts)
        styles += f'<number:date-style style:name="N{name}">{shown}</number:date-style>'
        styles += f'<style:style style:name="{name}" style:data-style-name="N{name}"/>'
    body = ""
    if from_1904:
        body = (
            '<table:calculation-settings><table:null-date table:date-value="1904-01-01"/></table:calculation-settings>'
        )
    for grid in grids:
        body += f'<table:table table:name="{grid.name}" table:style-name="{grid.hidden}">'
        for y, row in enumerate(grid.rows):
            body += f'<table:table-row table:visibility="{"filter" if y in grid.hidden_rows else "visible"}">'
            body += "".join(_ods_cell(cell, grid.span(y, x)) for x, cell in enumerate(row)) + "</table:table-row>"
        body += "</table:table>"
    content = f"<office:automatic-styles>{styles}</office:automatic-styles><office:body>{body}</office:body>"
    parts = {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "META-INF/manifest.xml": "<manifest/>"}
    return _zipped(parts | {"content.xml": f"<office:document-content {spaces}>{content}</office:document-content>"})


def _ods_cell(cell, span):
    if span is None or cell is None:
        return "<table:table-cell/>" if span else "<table:covered-table-cell/>"
    value, text = (cell.value, cell.shown) if isinstance(cell, Formatted) else (cell, str(cell))
    about, text = 'office:value-type="string"', escape(text).replace("\n", "</text:p><text:p>")
    if isinstance(value, date):
        style = "".join(letter for letter in "dmy" if letter in cell.code)
        about = f'office:value-type="date" office:date-value="{value}" table:style-name="{style}"'
    elif isinstance(value, int | float):
        about = f'office:value-type="float" office:value="{value}"'
    elif isinstance(value, Runs):
        text = "".join(f'<text:span text:style-name="{look}">{escape(piece)}</text:span>' for piece, look in value)
    about += ' table:number-rows-spanned="{}" table:number-columns-spanned="{}"'.format(*span)
    return f"<table:table-cell {about}><text:p>{text}</text:p></table:table-cell>"


def _html(grids, _):
    page, tags = "<html><body>", {"": "span", "raised": "sup", "struck": "s"}
    for grid in grids:
        page += "<table hidden>" if grid.hidden else "<table>"
        for y, row in enumerate(grid.rows):
            page += '<tr style="display: none">' if y in grid.hidden_rows else "<tr>"
            for x, cell in enumerate(row):
                text = escape(cell.shown if isinstance(cell, Formatted) else "" if cell is None else str(cell))
                if isinstance(cell, Runs):
                    text = "".join(f"<{tags[look]}>{piece}</{tags[look]}>" for piece, look in cell)
                if span := grid.span(y, x):
                    page += '<td rowspan="{}" colspan="{}">'.format(*span) + text.replace("\n", "<br>")
        page += "</table>"
    return page.encode()


class Read:
    """A list that has been audited. The file's ending says nothing, so its content must tell its format."""

    def __init__(self, content, name="fleet.xls", **instructions):
        content = content.encode() if isinstance(content, str) else content
        self.audit = api.audit(api.load_law(), name, content, Instructions(**instructions), "2026-12-20", None)
        self.entries = [row.entry for row in self.audit.assessed()]
        self.ships = [entry.ship and entry.ship.to_dict(self.audit.law.vocabulary) for entry in self.entries]
        self.faults = " ".join(str(fault) for entry in self.entries for fault in entry.faults)
        self.notes = " ".join(overview.reading_notes(self.audit))
        doubts = overview.doubts(self.audit)
        self.doubts = " ".join(doubts.lines) if doubts else ""

    def column(self, fact):
        return [ship.get(fact) if ship else "refused" for ship in self.ships]
