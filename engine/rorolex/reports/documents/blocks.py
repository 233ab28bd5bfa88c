"""What a document is made of. Every text in a block is plain text, which no format may take for markup."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import ClassVar, Literal

from rorolex.common.lazy_dataclass import dataclass
from rorolex.wording.citations import Line, ListItem, with_citation


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[1, 2] = 1
    on_new_page: bool = False
    anchor: str = ""  # by which the contents lead to it


@dataclass(frozen=True)
class Contents:
    items: Sequence[Heading]


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Literal["plain", "lead", "small"] = "plain"


@dataclass(frozen=True)
class Quotation:
    text: str
    language: str = ""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Table:
    """A line break in a cell starts a new paragraph in it."""

    heading: Sequence[str]
    widths: Sequence[int]  # in per cent
    rows: Sequence[Sequence[str | Line]]
    bold: Collection[str] = ()  # the lines by which a reader finds a row


@dataclass(frozen=True)
class Fields:
    """Rows of labelled values, as at the head of a letter. An empty value is a line for the reader to fill in."""

    rows: Sequence[Sequence[tuple[str, str]]]


@dataclass(frozen=True)
class Banner:
    """A law, and where the ship stands under it."""

    text: str
    label: str
    status: str


@dataclass(frozen=True)
class Prose:
    """Running text whose sentences carry their citations. `lead` opens it in bold."""

    lines: Sequence[Line]
    lead: str = ""
    style: Literal["plain", "lead"] = "plain"

    @property
    def text(self) -> str:
        return " ".join(map(with_citation, self.lines))


@dataclass(frozen=True)
class Points:
    """A list, which may nest. With a `lead`, its items run on after that as one sentence."""

    items: Sequence[ListItem]
    lead: str = ""

    @property
    def text(self) -> str:
        return "; ".join(point.line.text for point in self.items) + "."


@dataclass(frozen=True)
class Bars:
    """A chart with one stacked bar for each row, and the row's counts beside it."""

    COLOURS: ClassVar = ("B3412E", "9FB4C9", "E8B339")
    GLYPHS: ClassVar = "█░▒"
    WIDTH: ClassVar = 24  # of the longest bar, in characters

    heading: str
    legend: Sequence[str]
    rows: Sequence[tuple[str, Sequence[int]]]

    def lengths(self, counts: Sequence[int]) -> list[int]:
        longest = max(sum(others) for _, others in self.rows)
        return [max(round(count * self.WIDTH / longest), count > 0) for count in counts]

    def as_table(self) -> Table:
        """The chart for a format that has only text."""
        rows = [
            [label, *map(str, counts), "".join(map(str.__mul__, self.GLYPHS, self.lengths(counts)))]
            for label, counts in self.rows
        ]
        legend = [f"{glyph} {label}" for glyph, label in zip(self.GLYPHS, self.legend, strict=True)]
        return Table([self.heading, *legend, ""], [22, 15, 15, 15, 33], rows)


Block = Bars | Banner | Prose | Points | Heading | Contents | Paragraph | Quotation | Bullets | Table | Fields


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    landscape: bool = False

    def non_empty_blocks(self) -> list[Block]:
        return non_empty(self.blocks)


def non_empty(blocks: Iterable[Block]) -> list[Block]:
    """A table or list with nothing in it is left out, so that callers need not check."""
    return [block for block in blocks if not is_empty(block)]


def is_empty(block: Block) -> bool:
    if isinstance(block, Table | Fields | Bars):
        return not block.rows
    if isinstance(block, Bullets | Points | Contents):
        return not block.items
    if isinstance(block, Prose):
        return not (block.lines or block.lead)
    return not block.text


def cell_text(cell: str | Line) -> str:
    return cell if isinstance(cell, str) else with_citation(cell)


def lines_in(blocks: Iterable[Block]) -> Iterator[Line]:
    for block in blocks:
        if isinstance(block, Prose):
            yield from block.lines
        elif isinstance(block, Points):
            yield from (point.line for point in block.items)
        elif isinstance(block, Table):
            yield from (cell for row in block.rows for cell in row if isinstance(cell, Line))
