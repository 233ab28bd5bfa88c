"""A saved answer set beside the one that today's rules give."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields, is_dataclass
from datetime import date
from pathlib import Path
from types import UnionType
from typing import Any, NamedTuple, get_args, get_origin

from pydantic import TypeAdapter, ValidationError

from rorolex.common.fraction import parse_fraction
from rorolex.errors import Fault, InputError
from rorolex.facts.decoding import decode, read_bytes
from rorolex.language.statements import STANDARD, Target, TargetKind, bearer_named, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.formulas import Constant
from rorolex.results.published import SCHEMA, Answer, InstrumentAnswer, Scalar
from rorolex.results.values import Compliance, Consequence, Obligation, Remark, requirement

MAX_BYTES = 20_000_000
_NEEDED = ("on", "ship", "instruments", "status", "id")
VERDICT_FIELDS = ("status", "version", "provision", "standard", "missing")


class Departure(NamedTuple):
    """`about` is a field of the verdict, or a target whose outcome differs."""

    instrument: str
    about: str | Target
    before: InstrumentAnswer | None
    now: InstrumentAnswer | None


def read_saved_file(path: Path) -> Any:
    text = decode(read_bytes(path, MAX_BYTES), str(path)).text
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise InputError(
            Fault(str(path), "is not JSON. Save an answer with 'rorolex assess -o answer.json'.")
        ) from None


def read_saved(saved: object) -> Answer:
    if isinstance(saved, Mapping) and saved.get("schema", SCHEMA) != SCHEMA:
        raise InputError(Fault("schema", f"this release reads saved answers of schema {SCHEMA} only."))
    try:
        return TypeAdapter(Answer).validate_python(_completed(Answer, saved))
    except ValidationError as error:
        places = ((".".join(map(str, one["loc"])) or "answer", one["msg"]) for one in error.errors()[:10])
        raise InputError(*(Fault(place, f"this is not a saved answer ({cause}).") for place, cause in places)) from None


def _completed(kind: Any, value: Any) -> Any:
    """A saved answer may have been cut down, so whatever a replay can do without is filled in as empty."""
    inner = get_args(kind)
    if is_dataclass(kind) and isinstance(value, Mapping):
        required = (one for one in fields(kind) if one.default is MISSING and one.default_factory is MISSING)
        given = {one.name: _empty(one.type) for one in required if one.name not in _NEEDED} | dict(value)
        return {one.name: _completed(one.type, given[one.name]) for one in fields(kind) if one.name in given}
    if get_origin(kind) is list and isinstance(value, list):
        return [_completed(inner[0], item) for item in value]
    if get_origin(kind) is dict and isinstance(value, Mapping):
        return {key: _completed(inner[1], item) for key, item in value.items()}
    return _completed(inner[0], value) if inner and is_dataclass(inner[0]) else value


def _empty(kind: Any) -> object:
    inner = get_args(kind)
    if type(None) in inner:
        return None
    if inner and isinstance(inner[0], str):
        return inner[0]
    if isinstance(kind, UnionType):
        return _empty(inner[0])
    return {} if is_dataclass(kind) else (get_origin(kind) or kind)()


def departures(saved: Answer, answer: Answer, vocabulary: Vocabulary) -> Iterator[Departure]:
    for name in dict.fromkeys([*answer.instruments, *saved.instruments]):
        before, now = saved.instruments.get(name), answer.instruments.get(name)
        if not (before and now):
            # An instrument that has come or gone matters only if it reaches the ship.
            if any(one and one.status not in ("not_applicable", "not_in_force") for one in (before, now)):
                yield Departure(name, "status", before, now)
            continue
        for key in VERDICT_FIELDS:
            values = [getattr(one, key) for one in (before, now)]
            if sorted(values[0]) != sorted(values[1]) if key == "missing" else values[0] != values[1]:
                yield Departure(name, key, before, now)
        old, new = (dict(_outcomes(one, vocabulary)) for one in (before, now))
        yield from (Departure(name, target, before, now) for target in old | new if old.get(target) != new.get(target))


def _outcomes(one: InstrumentAnswer, vocabulary: Vocabulary) -> Iterator[tuple[Target, Consequence | str | None]]:
    """A published answer's conclusions, as the outcomes that every other comparison uses."""
    yield STANDARD, requirement(one.options, one.force or "shall", vocabulary)
    for part in filter(None, [one, one.topic]):
        yield from ((value_target(name), _amount(value)) for name, value in part.values.items())
        for duty in part.duties:
            due = _amount(duty.due) if duty.due else None
            outcome = Obligation(bearer_named(duty.who), duty.force, due if isinstance(due, Constant) else None)
            yield Target(TargetKind.DUTY, duty.id), outcome
        yield from ((Target(TargetKind.FINDING, finding.id), Remark()) for finding in part.findings)
        for check in part.checks:
            result = check.result if check.result == "unknown" else Compliance(check.result == "met")
            yield Target(TargetKind.CHECK, check.id), result


def _amount(value: Scalar) -> Constant | bool | str:
    try:
        if isinstance(value, str):
            return Constant(date.fromisoformat(value).toordinal())
        return value if isinstance(value, bool) else Constant(parse_fraction(f"{value:.9g}"))
    except (ValueError, OverflowError):  # a damaged value differs from every true one
        return str(value)
