"""The XML inside a workbook, read within limits: a file of one megabyte can unpack to fifty million elements."""

from typing import IO
from xml.etree.ElementTree import Element, parse
from zipfile import ZipFile

from rorolex.errors import Fault, InputError
from rorolex.sheets.tables import Budget

MAX_UNPACKED = 300_000_000
MAX_ELEMENTS = 2_000_000


class XmlPart:
    """A stream for a parser. It counts the elements that have been read and not yet released."""

    def __init__(self, stream: IO[bytes], budget: Budget) -> None:
        self._stream, self._file, self._held = stream, budget.file, 0

    @classmethod
    def of(cls, archive: ZipFile, name: str, budget: Budget) -> "XmlPart":
        """Only the parts that are read count, so the results in our own workbooks do not."""
        budget.unpacked += archive.getinfo(name).file_size
        if budget.unpacked > MAX_UNPACKED:
            raise InputError(Fault(budget.file, f"unpacks to more than {MAX_UNPACKED // 1_000_000} MB."))
        return cls(archive.open(name), budget)

    def read(self, size: int = -1, /) -> bytes:
        chunk = self._stream.read(size)
        self._held += chunk.count(b"<") - chunk.count(b"</")
        if self._held > MAX_ELEMENTS:
            cause = f"has more than {MAX_ELEMENTS:,} styles, texts or other items. Copy the list into a new workbook."
            raise InputError(Fault(self._file, cause))
        return chunk

    def release(self, element: Element) -> None:
        self._held -= len(list(element.iter())) - 1
        element.clear()

    def whole(self) -> Element:
        return parse(self).getroot()
