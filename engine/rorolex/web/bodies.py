"""A request's JSON, read as strictly as a ship file: a repeated key is refused, not dropped."""

import json
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request
from pydantic import BaseModel, ValidationError

from rorolex.common.formats import printable
from rorolex.errors import Fault, InputError
from rorolex.facts import ship_file

Model = TypeVar("Model", bound=BaseModel)
_CAUSES = {
    "extra_forbidden": "there is no such key.",
    "missing": "is required.",
    "model_type": "must be a JSON object.",
}


async def _content(request: Request) -> bytes:
    return await request.body()


Content = Annotated[bytes, Depends(_content)]


def read_json(content: bytes | str, name: str = "body") -> Any:
    repeated: list[str] = []

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                repeated.append(key)
            found[key] = value
        return found

    try:
        value = json.loads(content, object_pairs_hook=without_repeats, parse_constant=str)
    except json.JSONDecodeError as error:
        raise InputError(Fault(name, f"line {error.lineno}, column {error.colno} is not valid JSON.")) from None
    except (ValueError, RecursionError):
        raise InputError(Fault(name, "is not UTF-8, is nested too deeply, or holds too long a number.")) from None
    if repeated:
        raise InputError(*(Fault(printable(key)[:60], "is given more than once.") for key in dict.fromkeys(repeated)))
    return value


def validated(model: type[Model], value: object) -> Model:
    try:
        return model.model_validate(value)
    except ValidationError as error:
        raise InputError(*faults_of(error.errors())) from None


def question_in(content: bytes, model: type[Model]) -> Model:
    if len(content) > ship_file.MAX_BYTES:
        raise InputError(Fault("body", f"a question about one ship may have at most {ship_file.MAX_BYTES:,} bytes."))
    return validated(model, read_json(content))


def faults_of(errors: Iterable[Mapping[str, Any]]) -> list[Fault]:
    """Rewords pydantic's errors as faults."""
    faults = []
    for error in errors:
        cause = _CAUSES.get(error["type"]) or f"{error['msg'].replace('Input', 'it', 1)}."
        faults.append(Fault(printable(".".join(map(str, error["loc"])))[:60] or "body", cause))
    return faults
