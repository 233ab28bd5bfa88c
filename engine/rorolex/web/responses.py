"""Pages and downloads."""

import re
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import Depends, Request, Response

from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.pages import environment
from rorolex.reports.site.addresses import Addresses

FOLDER = Path(__file__).parent
LAW_ROOT = "/browse/"
_OFFICE = "application/vnd.openxmlformats-officedocument"
MEDIA_TYPES = {
    "docx": f"{_OFFICE}.wordprocessingml.document",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
    "html": "text/html",
    "css": "text/css",
    "js": "text/javascript",
    "svg": "image/svg+xml",
    "png": "image/png",
    "md": "text/markdown",
    "xml": "application/akn+xml",
    "zip": "application/zip",
    "json": "application/json",
    "yaml": "application/yaml",
}


async def _law(request: Request) -> KnowledgeBase:
    law: KnowledgeBase = request.app.state.law
    return law


Law = Annotated[KnowledgeBase, Depends(_law)]


def page(template: str, law: KnowledgeBase, status: int = 200, /, **context: Any) -> Response:
    loaded = environment(FOLDER / "templates").get_template(f"{template}.html")
    text = loaded.render(law=law, link=Addresses(law, LAW_ROOT), **context)
    return Response(text.encode("utf-8", "replace"), status, media_type="text/html")


def download(content: bytes, name: str, suffix: str) -> Response:
    stem = re.sub(r"\W+", "-", name).strip("-")[:60]
    plain = re.sub(r"[^A-Za-z0-9]+", "-", stem)  # for programs that know only the older form of the header
    disposition = f'attachment; filename="{plain}.{suffix}"'
    if plain != stem:
        disposition += f"; filename*=UTF-8''{quote(stem)}.{suffix}"
    headers = {"Content-Disposition": disposition}
    return Response(content, media_type=MEDIA_TYPES[suffix], headers=headers)
