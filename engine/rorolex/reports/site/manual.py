"""The manual's pages. MkDocs renders them for the built site, and the application does so with the same settings."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from markdown import markdown
from markdown.extensions.toc import slugify
from markupsafe import Markup

from rorolex.common.locations import DATA

FOLDER = DATA / "docs"
_FIRST = (
    "getting-started",
    "facts",
    "spreadsheets",
    "register",
    "query",
    "commands",
    "audits",
    "reviews",
    "hosting",
    "rule-language",
    "vocabulary",
    "extending",
)
EXTENSIONS: dict[str, dict[str, Any]] = {
    "toc": {},
    "tables": {"use_align_attribute": True},  # the application's pages may carry no inline style
    "fenced_code": {},
    "codehilite": {"guess_lang": False},
}


@cache
def texts() -> dict[str, str]:
    found = {path.stem: path.read_text("utf-8") for path in sorted(FOLDER.glob("*.md"))}
    return {name: found[name] for name in (*_FIRST, *found) if name in found}


def title_of(name: str) -> str:
    return texts()[name].partition("\n")[0].lstrip("# ")


def html_of(name: str) -> Markup:
    rendered = markdown(texts()[name], extensions=list(EXTENSIONS), extension_configs=EXTENSIONS)
    return Markup(re.sub(r'(?<= href=")([\w-]+)\.md', r"\1.html", rendered))


def sections(name: str) -> Iterator[tuple[str, str, str]]:
    """Each section's anchor, heading and prose."""
    prose = re.sub(r"(?ms)^```.*?^```", "", texts()[name])
    _, *parts = re.split(r"(?m)^#+ (.*)$", re.sub(r"\]\(\S+\)|[`*|\[]|-{3,}", "", prose))
    for heading, text in zip(parts[::2], parts[1::2], strict=True):
        yield slugify(heading, "-"), heading, " ".join(text.split())
