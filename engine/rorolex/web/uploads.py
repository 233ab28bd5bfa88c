"""Reads an uploaded file into memory. Starlette would put a large one in a temporary file."""

from typing import Annotated, NamedTuple

from fastapi import Depends, Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from rorolex.common.formats import printable
from rorolex.errors import Fault, InputError
from rorolex.web.guard import MAX_REQUEST


class Upload(NamedTuple):
    name: str
    content: bytes
    fields: dict[str, str]


def is_upload(request: Request) -> bool:
    return request.headers.get("content-type", "").startswith("multipart/form-data")


async def read_upload(request: Request) -> Upload:
    if not is_upload(request):
        raise InputError(Fault("file", "send it as multipart/form-data."))
    parser = MultiPartParser(request.headers, request.stream(), max_files=1, max_fields=50)
    parser.spool_max_size = MAX_REQUEST
    try:
        form = await parser.parse()
    except (MultiPartException, ValueError):
        raise InputError(Fault("file", "the upload is damaged, or holds more than one file.")) from None
    file = form.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        raise InputError(Fault("file", "choose a file first."))
    fields = {name: value for name, value in form.items() if isinstance(value, str) and value}
    return Upload(printable(file.filename)[-200:], await file.read(), fields)


Uploaded = Annotated[Upload, Depends(read_upload)]
