"""Reads an uploaded file into memory. Starlette would put a large one in a temporary file."""

from typing import Annotated, NamedTuple

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile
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


async def read_form(request: Request, max_files: int) -> FormData:
    if not is_upload(request):
        raise InputError(Fault("file", "send it as multipart/form-data."))
    parser = MultiPartParser(request.headers, request.stream(), max_files=max_files, max_fields=50)
    parser.spool_max_size = MAX_REQUEST
    try:
        return await parser.parse()
    except (MultiPartException, ValueError):
        limit = "one file" if max_files == 1 else f"{max_files} files"
        raise InputError(Fault("file", f"the upload is damaged, or holds more than {limit}.")) from None


async def upload_if_any(request: Request) -> Upload | None:
    form = await read_form(request, 1)
    file = form.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        return None
    fields = {name: value for name, value in form.items() if isinstance(value, str) and value}
    return Upload(printable(file.filename)[-200:], await file.read(), fields)


async def read_upload(request: Request) -> Upload:
    if upload := await upload_if_any(request):
        return upload
    raise InputError(Fault("file", "choose a file first."))


Uploaded = Annotated[Upload, Depends(read_upload)]
