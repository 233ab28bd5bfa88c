"""A document as lines for a terminal."""

from typing import assert_never

from rorolex.common.formats import shell_word
from rorolex.reports.documents import blocks as bl
from rorolex.reports.terminal.screen import COLOURS, NO_BREAK, Screen
from rorolex.wording.citations import ListItem, point_text
from rorolex.wording.ships import flag_of

_MARKS = {
    "": ("•", None),
    "question": ("?", "yellow"),
    "reply": ("", None),
    "alert": ("!", "yellow"),
    "finding": ("!", "red"),
    "differs": ("≠", "magenta"),
}


def terminal_text(document: bl.Document) -> str:
    screen = Screen()
    screen.row(document.title, indent=0, bold=True)
    for block in document.non_empty_blocks():
        _draw(screen, block)
    return str(screen)


def _draw(screen: Screen, block: bl.Block) -> None:
    match block:
        case bl.Heading():
            screen.heading(block.text)
        case bl.Paragraph():
            screen.row(block.text, indent=0, bold=block.style == "lead", dim=block.style == "small")
        case bl.Banner():
            screen.banner(block.text, block.label.upper(), COLOURS.get(block.status, "blue"))
        case bl.Prose():
            screen.prose(block.lead, block.text, bold=block.style == "lead")
        case bl.Points() if block.lead:
            screen.prose(block.lead, block.text)
        case bl.Points():
            for point in block.items:
                mark, colour = _MARKS[point.mark]
                screen.row(
                    point_text(point) + _how_to_give(point), indent=2 + 2 * point.depth, mark=mark, colour=colour
                )
        case bl.Quotation():
            screen.row(block.text, italic=True)
        case bl.Contents():
            _draw(screen, bl.Bullets([heading.text for heading in block.items]))
        case bl.Bullets():
            for item in block.items:
                screen.row(item, mark="•")
        case bl.Table():
            # Two columns explain themselves, and a screen has few lines.
            heading = block.heading if len(block.heading) > 2 else ()
            screen.columns(heading, block.widths, [list(map(bl.cell_text, row)) for row in block.rows])
        case bl.Bars():
            _draw(screen, block.as_table())
        case bl.Fields():
            for label, value in (pair for row in block.rows for pair in row if pair[1]):
                screen.row(value, indent=0, mark=f"{label}:")
        case _:
            assert_never(block)


def _how_to_give(point: ListItem) -> str:
    """No flag is broken across lines, since the terminal wraps only at plain spaces."""
    flags = list(map(flag_of, point.wanted))
    if point.given:
        flags.append(f"{flag_of(point.given[0])} {shell_word(point.given[1])}".replace(" ", NO_BREAK))
    return f"  [{', '.join(flags)}]" if flags else ""
