"""Sorts the blocks of an act into its recitals, articles, paragraphs, points and annex items."""

import re
from dataclasses import dataclass, field

from rorolex.sources.eurlex.labels import Label, annex_number, article_number, heading_in_annex, readings_of
from rorolex.sources.eurlex.markup import ActPage, Block
from rorolex.sources.numbering import ANNEX, APPENDIX, ARTICLE, FIRST_ARTICLE

Path = tuple[str, ...]  # ("art", "6", "2") or ("annex", "1", "1", "3", "1")
MAX_NESTING = 10


@dataclass
class Unit:
    path: Path
    label: Label | None = None
    depth: int = 0
    whole: list[str] = field(default_factory=list)  # without its own number or heading
    own: list[str] = field(default_factory=list)  # without the units under it


def outline(page: ActPage) -> dict[Path, Unit]:
    builder = _Outline(page)
    for index, block in enumerate(builder.blocks):
        builder.take(index, block)
    return {path: unit for path, unit in builder.units.items() if unit.whole}


def _with_numbers_joined(blocks: list[Block]) -> list[Block]:
    """Most layouts put the number of a point in a cell of its own, before the cell that holds its words."""
    joined: list[Block] = []
    for block in blocks:
        last = joined[-1] if joined and joined[-1].role == block.role == "text" else None
        if last and block.depth == last.depth and _is_number_alone(last.text):
            joined[-1] = last._replace(text=f"{last.text} {block.text}")
        else:
            joined.append(block)
    return joined


def _is_number_alone(text: str) -> bool:
    return any(not label.rest for label in readings_of(text))


class _Outline:
    def __init__(self, page: ActPage) -> None:
        # A page that is saved from the website has the whole act inside the site's own frames.
        frames = min((block.depth for block in page.blocks if block.role == "article"), default=0)
        blocks = [block._replace(depth=max(0, block.depth - frames)) for block in page.blocks]
        self.blocks, self.is_bare, self.language = _with_numbers_joined(blocks), page.is_bare, page.language
        self.units: dict[Path, Unit] = {}
        self.open: list[Unit] = []
        self.article, self.in_annex, self.awaits_title = 0, False, False
        if not page.consolidated_to:  # a consolidation has no recitals
            self._begin(("recital",))

    def take(self, index: int, block: Block) -> None:
        awaited_title, self.awaits_title = self.awaits_title, False
        if self._is_article(block):
            number = article_number(block.text)
            self.article, self.awaits_title = int(re.split(r"\D", number)[0]), self.is_bare
            self._begin(("art", number))
        elif self.article and self._is_annex(block):
            self.in_annex, number = True, annex_number(block.text)
            self._begin(("annex", number) if number else ("annex",))
        elif self.in_annex and APPENDIX.fullmatch(block.text):
            self._begin(("appendix",))
        elif block.role == "apart" or (block.role in ("gap", "division") and self.article and not self.in_annex):
            self.open = []
        elif self.open and block.text and block.role not in ("subtitle", "annex"):
            is_title = awaited_title and not readings_of(block.text) and block.text[-1] not in ".:;"
            if not is_title:
                self._place(index, block)

    def _is_article(self, block: Block) -> bool:
        if self.in_annex:
            return False
        if not self.is_bare:
            return block.role == "article" and not block.depth and block.text[0].isalnum()
        found = ARTICLE.fullmatch(block.text)
        is_heading = bool(found and not found["rest"]) or FIRST_ARTICLE.fullmatch(block.text)
        # An article that an amendment quotes has been passed already, or opens with a quotation mark.
        return bool(is_heading) and ("art", article_number(block.text)) not in self.units

    def _is_annex(self, block: Block) -> bool:
        return (self.is_bare or block.role == "annex") and ANNEX.fullmatch(block.text) is not None

    def _begin(self, path: Path) -> None:
        self.open = []
        self._add(Unit(path))

    def _add(self, unit: Unit) -> None:
        self.units.setdefault(unit.path, unit)
        self.open.append(unit)

    def _place(self, index: int, block: Block) -> None:
        while self.open[-1].depth > block.depth:
            self.open.pop()
        label = self._label(index, block)
        if label is None:
            if self.is_bare:
                self._close_ended_lists(index)
            self.open[-1].own.append(block.text)
        else:
            del self.open[self._parents(label, block.depth) :]
        for unit in self.open:
            unit.whole.append(block.text)
        if label:
            words = [label.rest] if label.rest else []
            # A dotted number gives its whole place within its part.
            parents = [unit for unit in self.open if label.style != "dotted" or not unit.label or _is_part(unit)]
            path = parents[-1].path + tuple(label.value.split("."))
            self._add(Unit(path, label, 0 if label.style == "part" else block.depth, words, words.copy()))

    def _label(self, index: int, block: Block) -> Label | None:
        if block.role == "cell":
            return None
        if self.in_annex and (block.role == "heading" or not block.depth) and (found := heading_in_annex(block.text)):
            return found
        readings = readings_of(block.text)
        if len(readings) < 2:
            return self._as_in_english(readings[0]) if readings else None
        letter, numeral = readings
        following = [label.value for label in self._next_readings(index)]
        if self._follows(numeral, block.depth) or "ii" in following or not self._follows(letter, block.depth):
            return numeral if numeral.value == "i" or self._follows(numeral, block.depth) else letter
        return letter

    def _as_in_english(self, label: Label) -> Label:
        """Older Italian and Portuguese texts leave j and k out of their lists, so later letters run ahead."""
        last = next((unit.label for unit in reversed(self.open) if unit.label and unit.label.style == "letter"), None)
        if self.language in ("it", "pt") and label.style == "letter" and last and label.value >= "l":
            ahead = label.place[0] - last.place[0] - 1
            if ahead == {"it": 2, "pt": 1}[self.language]:
                return label._replace(value=chr(ord(label.value[0]) - ahead) + label.value[1:])
        return label

    def _next_readings(self, index: int) -> list[Label]:
        for block in self.blocks[index + 1 : index + 20]:
            if block.role != "text":
                break
            if readings := readings_of(block.text):
                return readings
        return []

    def _siblings(self, label: Label, depth: int) -> list[tuple[int, int]]:
        """The open units that this label could come after: how far ahead it is of each, and the unit's level."""
        return [
            (max(1, label.place[0] - unit.label.place[0]), level)
            for level, unit in enumerate(self.open)
            if unit.label and (unit.label.style, unit.depth) == (label.style, depth) and unit.label.place < label.place
        ]

    def _follows(self, label: Label, depth: int) -> bool:
        return any(ahead == 1 for ahead, _ in self._siblings(label, depth))

    def _parents(self, label: Label, depth: int) -> int:
        """How many of the open units hold the one that this label begins."""
        if label.style == "part":
            return 1
        if label.style == "dotted":
            return 1 + max(level for level, unit in enumerate(self.open) if _can_hold(unit, label))
        if siblings := self._siblings(label, depth):
            return min(siblings, key=lambda sibling: (sibling[0], -sibling[1]))[1]
        return min(len(self.open), MAX_NESTING)

    def _close_ended_lists(self, index: int) -> None:
        """With no nesting to go by, words after a point are that point's only if its list goes on."""
        following = self._next_readings(index)
        in_recitals = self.open[0].path == ("recital",)
        while (last := self.open[-1].label) and (in_recitals or last.style in ("letter", "roman")):
            if any(label.style == last.style and label.place > last.place for label in following):
                return
            self.open.pop()


def _is_part(unit: Unit) -> bool:
    return unit.label is not None and unit.label.style == "part"


def _can_hold(unit: Unit, dotted: Label) -> bool:
    if unit.label is None or _is_part(unit):
        return True
    return unit.label.style in ("number", "dotted") and dotted.value.startswith(unit.label.value + ".")
