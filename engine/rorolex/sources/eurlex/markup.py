"""Reads a page of EUR-Lex into blocks of text, and tells which act, date and language it is.

There are four layouts: today's consolidation, the older one, the Official Journal's, and bare paragraphs until 2004.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from html.parser import HTMLParser
from typing import Literal, NamedTuple

from rorolex.sources.documents import INLINE_HTML

Role = Literal["article", "annex", "subtitle", "division", "heading", "cell", "reference", "apart", "text", "gap"]
LEFT_OUT = "[…]"  # stands for a picture or a table that the file does not give as text
_ROLES: dict[str, Role] = {
    "title-article-norm": "article",
    "ti-art": "article",
    "title-annex-1": "annex",
    "doc-ti": "annex",  # the Official Journal sets the act's own title in this class too
    "stitle-article-norm": "subtitle",
    "sti-art": "subtitle",
    "title-annex-2": "subtitle",
    "title-division": "division",
    "ti-section": "division",
    "title-gr-seq": "heading",
    "ti-grseq": "heading",
    "tbl-": "cell",
    "reference": "reference",
    "hd-lg": "reference",
    "footnote": "apart",
    "note": "apart",
    "final": "apart",
    "signatory": "apart",
}
_EMPTY = {"br", "hr", "col", "img", "meta", "link", "input"}
_AMENDMENT_MARK = re.compile(r"[▼►] ?[A-Z]\d*|—{3,}| ?◄(?: (?=[,;:.)]))?")
_BANNER = re.compile(r"\b0?(\d{4}[A-Z]\d{4}) ?. ?([A-Z]{2}) ?. ?(\d\d)\.(\d\d)\.(\d{4})[ —–\d.-]*")
_CELEX = r"3\d{4}[A-Z]\d{4}"


class Block(NamedTuple):
    role: Role
    text: str
    depth: int  # the number of lists that it stands in


class _Enclosing(NamedTuple):
    tag: str
    role: Role
    depth: int
    hidden: bool


@dataclass
class ActPage:
    celex: str = ""  # a pattern, because the Official Journal's layout does not give the kind of act
    language: str = ""
    consolidated_to: date | None = None
    amended_by: list[str] = field(default_factory=list)
    is_bare: bool = False  # its paragraphs have no classes, and its lists no nesting
    blocks: list[Block] = field(default_factory=list)
    printed: str = ""  # its text, if it has no markup to read blocks from


class _ActReader(HTMLParser):
    """Collects the blocks of a page. It expands no declared entity and fetches nothing."""

    def __init__(self) -> None:
        super().__init__()
        self.page, self.titles = ActPage(), ""
        self.open = [_Enclosing("", "text", 0, False)]
        self.words: list[str] = []
        self.linked_act = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, outer = {name: value or "" for name, value in attrs}, self.open[-1]
        if tag in _EMPTY:
            self.words.append(f" {LEFT_OUT} " if tag == "img" and not outer.hidden else " ")
            if given.get("name") == "DC.title":
                self.titles += given.get("content", "") + "\n"
            return
        if tag not in INLINE_HTML:
            self._end_block()
        if tag == "txt_te" or given.get("id") == "TexteOnly":
            self.page.is_bare, self.page.blocks = True, []
        if tag == "a":
            self.linked_act = found[0] if (found := re.search(_CELEX, given.get("href", ""))) else ""
        style = given.get("class", "").removeprefix("oj-")
        role = next((role for start, role in _ROLES.items() if style.startswith(start)), outer.role)
        is_list = tag == "table" or "grid-container" in style or "margin-left" in given.get("style", "")
        is_note = tag == "a" and re.match(r"#(E\d|ntr)", given.get("href", "")) is not None
        hidden = outer.hidden or is_note or tag in ("script", "style") or style == "modref"
        if len(self.open) < 500:
            self.open.append(_Enclosing(tag, role, outer.depth + is_list, hidden))

    def handle_endtag(self, tag: str) -> None:
        if tag in _EMPTY:
            return
        if tag == "p" and self.page.is_bare and not "".join(self.words).strip():
            self.page.blocks.append(Block("gap", "", 0))
        if tag not in INLINE_HTML:
            self._end_block()
        if tag in (tags := [element.tag for element in reversed(self.open)]):
            del self.open[-1 - tags.index(tag) :]

    def handle_data(self, data: str) -> None:
        if re.fullmatch(r"\s*►M\d+\s*", data) and self.linked_act:
            self.page.amended_by.append(self.linked_act)
        if self.open[-1].tag == "title":
            self.titles += data + "\n"
        elif not self.open[-1].hidden:
            self.words.append(data)

    def _end_block(self) -> None:
        text = _AMENDMENT_MARK.sub("", " ".join("".join(self.words).split()))
        text = re.sub(r">[A-ZÀ-Я ]{3,40}>", LEFT_OUT, re.sub(r" ?\( ?\)", "", text))
        self.words = []
        if text.strip() in (",", ";", ".") and self.page.blocks:  # the stop after a quoted block
            last = self.page.blocks.pop()
            self.page.blocks.append(last._replace(text=last.text + text.strip()))
        elif text := " ".join(text.split()):
            self.page.blocks.append(Block(self.open[-1].role, text, self.open[-1].depth))


def read_page(html: str) -> ActPage | None:
    """None if this is no act from EUR-Lex."""
    if not re.search(r'class="(?:reference|(?:oj-)?ti-art)"|<TXT_TE|id="TexteOnly"', html, re.IGNORECASE):
        return None
    reader = _ActReader()
    try:
        reader.feed(html)
        reader.close()
    except AssertionError:
        return None
    _identify(reader.page, reader.titles)
    return reader.page if reader.page.celex else None


def read_printed(text: str) -> ActPage | None:
    """A consolidation that was saved as PDF or text has lost its markup, but keeps its banner."""
    page = ActPage()
    if found := _BANNER.search(text[:300]):
        _identify_by_banner(page, found)
        page.printed = _AMENDMENT_MARK.sub("", _BANNER.sub("", text))
    return page if page.celex else None


def _identify_by_banner(page: ActPage, banner: re.Match[str]) -> None:
    with suppress(ValueError):
        page.consolidated_to = date(int(banner[5]), int(banner[4]), int(banner[3]))
        page.celex, page.language = "3" + banner[1], banner[2].lower()


def _identify(page: ActPage, titles: str) -> None:
    references = [block.text for block in page.blocks if block.role == "reference"]
    for reference in references:
        if found := _BANNER.match(reference):
            _identify_by_banner(page, found)
            return
    if found := re.search(rf"({_CELEX}) - ([A-Z]{{2}})\b", titles):
        page.celex, page.language = found[1], found[2].lower()
    # In the Official Journal, the language is in the banner and the act's number is the first in its title.
    if code := next((reference for reference in references if re.fullmatch("[A-Z]{2}", reference)), None):
        page.language = code.lower()
        title = " ".join(block.text for block in page.blocks if block.role == "annex")[:300]
        if not page.celex and (found := re.search(r"(\d{1,4})/(\d{1,4})", title)):
            year, number = found.groups() if re.fullmatch(r"(19|20)\d\d", found[1]) else found.groups()[::-1]
            page.celex = f"3{year}[LRD]{number.zfill(4)}"
