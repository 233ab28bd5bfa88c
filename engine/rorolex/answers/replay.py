"""A saved answer set beside the one that today's rules give."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields, is_dataclass
from datetime import date
from pathlib import Path
from types import UnionType
from typing import Any, get_args, get_origin

from pydantic import TypeAdapter, ValidationError

from rorolex.common.fraction import parse_fraction
from rorolex.errors import Fault, InputError
from rorolex.facts.decoding import decode, read_bytes
from rorolex.language.statements import STANDARD, Target, TargetKind, bearer_named, value_target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.changes import Discrepancy
from rorolex.results.formulas import Constant
from rorolex.results.published import SCHEMA, Answer, InstrumentAnswer, Scalar
from rorolex.results.values import Compliance, Consequence, Obligation, Remark, requirement

MAX_BYTES = 20_000_000
_NEEDED = ("on", "ship", "instruments", "status", "id")
VERDICT_FIELDS = ("status", "version", "provision", "standard", "missing")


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
        places = ((".".join(map(str, fault["loc"])) or "answer", fault["msg"]) for fault in error.errors()[:10])
        raise InputError(*(Fault(place, f"this is not a saved answer ({cause}).") for place, cause in places)) from None


def _completed(kind: Any, value: Any) -> Any:
    """A saved answer may have been cut down, so whatever a replay can do without is filled in as empty."""
    inner = get_args(kind)
    if is_dataclass(kind) and isinstance(value, Mapping):
        required = (field for field in fields(kind) if field.default is MISSING and field.default_factory is MISSING)
        given = {field.name: _empty(field.type) for field in required if field.name not in _NEEDED} | dict(value)
        return {field.name: _completed(field.type, given[field.name]) for field in fields(kind) if field.name in given}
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


def discrepancies(saved: Answer, answer: Answer, vocabulary: Vocabulary) -> Iterator[Discrepancy]:
    for name in dict.fromkeys([*answer.instruments, *saved.instruments]):
        before, now = saved.instruments.get(name), answer.instruments.get(name)
        if not (before and now):
            # An instrument that has come or gone matters only if it reaches the ship.
            if any(side and side.status not in ("not_applicable", "not_in_force") for side in (before, now)):
                yield Discrepancy(name, "status", before, now)
            continue
        # A new version of a law that leaves the ship out, now as before, changes nothing for it.
        is_left_out = before.status == now.status == "not_applicable"
        for key in () if is_left_out else VERDICT_FIELDS:
            values = [getattr(side, key) for side in (before, now)]
            if sorted(values[0]) != sorted(values[1]) if key == "missing" else values[0] != values[1]:
                yield Discrepancy(name, key, before, now)
        old, new = (dict(_consequences(side, vocabulary)) for side in (before, now))
        yield from (
            Discrepancy(name, target, before, now) for target in old | new if old.get(target) != new.get(target)
        )


def _consequences(
    answer: InstrumentAnswer, vocabulary: Vocabulary
) -> Iterator[tuple[Target, Consequence | str | None]]:
    """A published answer's conclusions, as the consequences that every other comparison uses."""
    yield STANDARD, requirement(answer.options, answer.force or "shall", vocabulary)
    for part in filter(None, [answer, answer.topic]):
        yield from ((value_target(name), _amount(value)) for name, value in part.values.items())
        for duty in part.duties:
            due = _amount(duty.due) if duty.due else None
            consequence = Obligation(bearer_named(duty.who), duty.force, due if isinstance(due, Constant) else None)
            yield Target(TargetKind.DUTY, duty.id), consequence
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
