"""Pages and downloads."""

import re
from pathlib import Path
from typing import Annotated, Any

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
    "png": "image/png",
    "md": "text/markdown",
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
    safe = re.sub(r"[^A-Za-z0-9]+", "-", name).strip("-")[:60]
    headers = {"Content-Disposition": f'attachment; filename="{safe}.{suffix}"'}
    return Response(content, media_type=MEDIA_TYPES[suffix], headers=headers)
