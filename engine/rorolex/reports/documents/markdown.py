"""A document as Markdown."""

import re
from collections.abc import Iterable
from typing import assert_never

from rorolex.common.formats import printable
from rorolex.reports.documents import blocks as bl
from rorolex.wording.citations import Line, point_text

_BLANK = "…………………"


def markdown(document: bl.Document) -> str:
    return "\n\n".join([f"# {_plain(document.title)}", *map(_block, document.non_empty_blocks())]) + "\n"


def _block(block: bl.Block) -> str:
    match block:
        case bl.Heading():
            anchor = f'<a id="{block.anchor}"></a>\n\n' if block.anchor else ""
            return f"{anchor}{'#' * (block.level + 1)} {_plain(block.text)}"
        case bl.Contents():
            return "\n".join(f"- [{_plain(heading.text)}](#{heading.anchor})" for heading in block.items)
        case bl.Paragraph():
            mark = {"plain": "", "lead": "**", "small": "*"}[block.style]
            return mark + _plain(block.text) + mark
        case bl.Banner():
            return f"### {_plain(block.text)}: {_plain(block.label)}"
        case bl.Prose():
            text = f"**{_plain(block.text)}**" if block.style == "lead" else _plain(block.text)
            return f"**{_plain(block.lead)}** {text}".rstrip() if block.lead else text
        case bl.Points() if block.lead:
            return f"**{_plain(block.lead)}** {_plain(block.text)}"
        case bl.Points():
            return "\n".join(f"{'  ' * point.depth}- {_plain(point_text(point))}" for point in block.items)
        case bl.Quotation():
            return f"> {_plain(block.text)}"
        case bl.Bullets():
            return "\n".join(f"- {_plain(item)}" for item in block.items)
        case bl.Table():
            return "\n".join([_row(block.heading), "|" + " --- |" * len(block.heading), *map(_row, block.rows)])
        case bl.Bars():
            return _block(block.as_table())
        case bl.Fields():
            pairs = (pair for row in block.rows for pair in row)
            return "\n".join(f"- **{_plain(label)}:** {_plain(value) or _BLANK}" for label, value in pairs)
    assert_never(block)


def _row(cells: Iterable[str | Line]) -> str:
    return "| " + " | ".join(_plain(bl.cell_text(cell)) for cell in cells) + " |"


def _plain(text: str) -> str:
    """One line of text that Markdown will not take for markup."""
    escaped = re.sub(r"([\\`*_\[\]|~#])", r"\\\1", " ".join(printable(text).split()))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
