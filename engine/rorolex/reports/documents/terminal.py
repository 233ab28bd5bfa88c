"""A document as lines for a terminal."""

from typing import assert_never

from rorolex.reports.documents import blocks as bl
from rorolex.reports.terminal.screen import Screen


def terminal_text(document: bl.Document) -> str:
    screen = Screen()
    screen.row(document.title, indent=0, bold=True)
    for block in document.filled_blocks():
        _draw(screen, block)
    return str(screen)


def _draw(screen: Screen, block: bl.Block) -> None:
    match block:
        case bl.Heading():
            screen.heading(block.text)
        case bl.Paragraph():
            screen.row(block.text, indent=0, bold=block.style == "lead", dim=block.style == "small")
        case bl.Quotation():
            screen.row(block.text, italic=True)
        case bl.Bullets():
            for item in block.items:
                screen.row(item, mark="•")
        case bl.Table():
            screen.columns(block.heading, block.widths, block.rows)
        case bl.Fields():
            for label, value in (pair for row in block.rows for pair in row if pair[1]):
                screen.row(value, indent=0, mark=f"{label}:")
        case _:
            assert_never(block)
