"""The Jinja environment of every HTML page. All text is escaped."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from rorolex.common import formats
from rorolex.common.locations import IN_BROWSER
from rorolex.reports.documents.blocks import cell_text
from rorolex.reports.fleet import listing, overview
from rorolex.wording import citations, ships

TEMPLATES = Path(__file__).with_name("templates")


def shared_style() -> str:
    return "".join((TEMPLATES / name).read_text("utf-8") for name in ("base.css", "parts.css"))


class _PrintableTemplate(Template):
    def render(self, *args: Any, **kwargs: Any) -> str:
        return formats.printable_lines(super().render(*args, **kwargs))


@cache
def environment(*folders: Path) -> Environment:
    pages = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    pages.template_class = _PrintableTemplate
    for module in (listing, overview, ships):
        pages.globals[module.__name__.rpartition(".")[2]] = module
    pages.globals["in_browser"] = IN_BROWSER
    for wording in (formats.long_date, formats.listed, formats.capitalised, formats.in_sentence, formats.counted):
        pages.filters[wording.__name__] = wording
    pages.filters.update(cell_text=cell_text, point_text=citations.point_text, kind=lambda block: type(block).__name__)
    pages.filters["grouped"] = "{:,}".format
    return pages
