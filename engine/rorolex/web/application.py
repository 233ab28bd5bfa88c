"""Puts the pages and the API together, and turns every refusal into a page or a JSON error."""

import mimetypes
from copy import deepcopy
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError, RuleError
from rorolex.places.gazetteer import countries, ports
from rorolex.reports.pages import shared_style
from rorolex.results.published import as_plain
from rorolex.web import ask_pages, audit_pages, draft_pages, http_api, law_pages, query_page, review_pages, source_pages
from rorolex.web.bodies import faults_of
from rorolex.web.fleets import Shelf
from rorolex.web.guard import Guard
from rorolex.web.models import ship_schema
from rorolex.web.responses import FOLDER, MEDIA_TYPES, page


def create_app(law: KnowledgeBase, bound_to: str = "127.0.0.1") -> FastAPI:
    # FastAPI's own documentation pages load scripts from elsewhere.
    app = FastAPI(title="rorolex", version="1", openapi_url=None, docs_url=None, redoc_url=None)
    # The names are indexed now, so that the first keystroke does not wait for them.
    countries()
    ports()
    app.state.law, app.state.shelf = law, Shelf()
    for module in (ask_pages, audit_pages, draft_pages, law_pages, query_page, review_pages, source_pages, http_api):
        app.include_router(module.router)
    for suffix, media_type in MEDIA_TYPES.items():  # Windows' registry may call a script plain text
        mimetypes.add_type(media_type, f".{suffix}")
    app.mount("/static", StaticFiles(directory=FOLDER / "static"))
    app.add_middleware(Guard, bound_to=bound_to)
    for kind in (InputError, RuleError, RequestValidationError, HTTPException, ClientDisconnect):
        app.add_exception_handler(kind, refuse)

    @app.get("/shared.css", include_in_schema=False)
    def style() -> Response:
        return Response(shared_style(), media_type="text/css")

    @app.get("/openapi.json", include_in_schema=False)
    @app.get(f"{http_api.PREFIX}/openapi.json", include_in_schema=False)
    def openapi() -> dict[str, Any]:
        return _described(app, law)

    @app.get("/api", include_in_schema=False)
    def api_page() -> Response:
        return page("api", law, paths=app.openapi()["paths"])

    return app


def _described(app: FastAPI, law: KnowledgeBase) -> dict[str, Any]:
    """The API's description, with the facts of these rules as the shape of a ship."""
    description, ship = deepcopy(app.openapi()), {"$ref": "#/components/schemas/Ship"}
    description["components"]["schemas"]["Ship"] = ship_schema(law)
    for operations in description["paths"].values():
        if "post" in operations:
            keys = operations["post"]["requestBody"]["content"]["application/json"]["schema"]["properties"]
            if "ship" in keys:
                keys["ship"] = ship
            elif "ships" in keys:
                keys["ships"]["items"] = ship
    return description


def refuse(request: Request, error: Exception) -> Response:
    status = 422
    if isinstance(error, InputError):
        faults = list(error.faults)
    elif isinstance(error, RequestValidationError):
        faults = faults_of(error.errors())
    elif isinstance(error, HTTPException):
        status, faults = error.status_code, [Fault("request", error.detail)]
    else:
        faults = [Fault("rules" if isinstance(error, RuleError) else "request", str(error))]
    if request.url.path.startswith(http_api.PREFIX):
        return http_api.json_response({"errors": as_plain(faults)}, status)
    return page("refused", request.app.state.law, status, faults=faults, status=status)
