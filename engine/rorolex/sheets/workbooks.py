"""Tells a file's format by its content, whatever its name says, and reads its tables."""

import io
import re
import zipfile
from collections.abc import Callable
from pathlib import PurePath

from rorolex.errors import Fault, InputError
from rorolex.facts.decoding import decode
from rorolex.facts.ship_file import without_fences
from rorolex.sheets.formats.ods import read_ods
from rorolex.sheets.formats.web_page import read_web_page
from rorolex.sheets.formats.xlsx import read_xlsx
from rorolex.sheets.formats.xml_parts import XmlPart
from rorolex.sheets.tables import Budget, RawTable
from rorolex.sheets.text_tables import read_delimited, read_json_lines, read_json_list, read_json_object

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_COPY_IT = "Copy its table into a spreadsheet first."
_SAVE_AGAIN = "Save it as .xlsx without a password, or as .csv."


def read_tables(
    content: bytes, budget: Budget, count_known: Callable[[list[object]], int], encoding: str | None, notes: list[str]
) -> list[RawTable]:
    suffix = PurePath(budget.file).suffix.lower()
    if is_workbook(content):
        return _read_workbook(content, budget)
    if content.startswith(b"%PDF"):
        raise InputError(Fault(budget.file, f"is a PDF. {_COPY_IT}"))
    declared = re.search(rb"<meta[^<>]*charset=[\"']?((?:windows-125|iso-8859-)\d+)", content[:4000], re.IGNORECASE)
    if declared and not encoding and not _is_utf8(content):
        # Browsers read a page that declares Latin-1 as Windows-1252.
        encoding = "cp1252" if declared[1].endswith(b"8859-1") else declared[1].decode()
    try:
        text, warning = decode(content, budget.file, encoding)
    except InputError:
        if suffix in (".xlsx", ".xls", ".ods") and not encoding:
            raise InputError(Fault(budget.file, f"is not a workbook that can be read. {_SAVE_AGAIN}")) from None
        raise
    if warning:
        notes.append(f"{warning} If its letters look wrong, give another encoding.")
    if re.match(r"\s*<\?xml.{0,600}<(\w+:)?Workbook\b|MIME-Version:", text[:1000], re.DOTALL):
        cause = f"is an Excel 2003 XML file or a web archive, which are not read. {_SAVE_AGAIN}"
        raise InputError(Fault(budget.file, cause))
    if re.match(r"\s*<[!?a-zA-Z]", text) and re.search(r"<(table|html)\b", text, re.IGNORECASE):
        return read_web_page(text, budget)
    if suffix == ".json":
        text = without_fences(text)
    is_json_lines = suffix in (".jsonl", ".ndjson")
    # In JSON Lines, a list on one line is one bad row, and must not turn into several ships.
    if re.match(r"\s*\[\s*\n\s*\{" if is_json_lines else r"\s*\[\s*\{", text):
        return [read_json_list(text, budget)]
    if not is_json_lines and re.match(r'\s*\{\s*"', text) and (table := read_json_object(text, budget, notes)):
        return [table]
    if is_json_lines or re.match(r'\s*\{\s*["}]', text):
        return [read_json_lines(text, budget)]
    return [read_delimited(text, budget, count_known)]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_COMPOUND_FILE, b"PK\x03\x04")) or b"<office:document " in content[:2000]


def _is_utf8(content: bytes) -> bool:
    return "\ufffd" not in content.decode("utf-8", "replace")


def _read_workbook(content: bytes, budget: Budget) -> list[RawTable]:
    try:
        if content.startswith(_COMPOUND_FILE):
            from rorolex.sheets.formats.xls import read_xls

            return list(read_xls(content, budget))
        if not content.startswith(b"PK"):
            return list(read_ods([XmlPart(io.BytesIO(content), budget)], budget))
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if {"word/document.xml", "ppt/presentation.xml"} & set(archive.namelist()):
                raise InputError(Fault(budget.file, f"is a document, not a spreadsheet. {_COPY_IT}"))
            if "content.xml" not in archive.namelist():
                return list(read_xlsx(archive, budget))
            names = [name for name in ("styles.xml", "content.xml") if name in archive.namelist()]
            return list(read_ods([XmlPart.of(archive, name, budget) for name in names], budget))
    except InputError:
        raise
    except Exception:  # a damaged file can fail in any way at all
        cause = f"is not a workbook that can be read: it may be damaged or locked. {_SAVE_AGAIN}"
        raise InputError(Fault(budget.file, cause)) from None
