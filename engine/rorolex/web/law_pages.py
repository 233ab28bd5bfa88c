"""The annotated law, rendered on request."""

from fastapi import APIRouter, HTTPException, Response

from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.registers import Wording
from rorolex.publication.site import render
from rorolex.reports.site import search
from rorolex.reports.site.assets import assets, pictures
from rorolex.reports.site.library import SitePage, framed, pages_of
from rorolex.sources import store as attachments
from rorolex.sources.locating import Link
from rorolex.web.responses import LAW_ROOT, MEDIA_TYPES, Law, page

router = APIRouter(include_in_schema=False)


@router.get(LAW_ROOT + "{path:path}")
def law_page(path: str, law: Law) -> Response:
    if path == search.PATH:
        return Response(search.search_index(law, attachments.links(law)), media_type=MEDIA_TYPES["js"])
    if content := (pictures() if path.endswith(".png") else assets()).get(path):
        return Response(content, media_type=MEDIA_TYPES[path.rpartition(".")[2]])
    wanted = pages_of(law).get(path or "index.html")
    if wanted is None:
        raise HTTPException(404)
    return shown(law, attachments.links(law), wanted)


def shown(law: KnowledgeBase, links: dict[Wording, Link], wanted: SitePage) -> Response:
    body = render(law, links, wanted, "/?{}".format)
    return page("law", law, title=wanted.full_title, body=framed(law, wanted, body))
