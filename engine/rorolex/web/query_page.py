"""The page that asks the law without a ship."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import InputError
from rorolex.reports.queries import sections, write_query
from rorolex.results.queries import QueryAnswer
from rorolex.web.responses import Law, download, page

router = APIRouter(include_in_schema=False)


class QueryRequest(BaseModel):
    words: str = ""
    country: list[str] = []
    role: str = ""
    topic: str = ""
    due: str = ""
    rests_on: str = ""
    on: str = ""
    repealed: bool = False
    in_full: bool = False

    def answer(self, law: KnowledgeBase) -> QueryAnswer:
        from rorolex.publication.queries import query_answer

        narrowing = filter(None, self.country), self.role, self.topic, self.due, self.rests_on
        return query_answer(law, self.words, self.on or None, *narrowing, self.repealed, self.in_full)


class _PageRequest(QueryRequest):
    save: Literal["", "docx", "xlsx", "md"] = ""


@router.get("/query")
def query(asked: Annotated[_PageRequest, Query()], request: Request, law: Law) -> Response:
    try:
        answer = asked.answer(law) if request.query_params else None
    except InputError as error:
        return page("query", law, 422, asked=asked, answer=None, faults=error.faults)
    if answer and asked.save:
        return download(write_query(answer, asked.save), answer.title, asked.save)
    return page("query", law, asked=asked, answer=answer, faults=(), sections=sections, address=request.url.query)
