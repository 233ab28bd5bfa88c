"""A ship file in YAML, JSON or TOML, as its keys and values in order. Repeated keys are kept, to be reported."""

import json
import re
from decimal import Decimal
from pathlib import Path

from rorolex.errors import Fault, InputError, quoted
from rorolex.facts.decoding import decode, read_bytes
from rorolex.facts.values.reader import Nested

MAX_BYTES = 100_000
MAX_DEPTH = 20
_OPENING = re.compile(r"(?:\s*+(?:```|//)[^\n]*+\n)++")
_WORDS = r"\w(?:[\w .()/+'-]*[\w.)])?"
_FLAT_LINE = re.compile(rf"(?:(\w{{1,60}}): +(?:({_WORDS})|\[({_WORDS}(?:, *{_WORDS})*)\]))?(?: +#.*| *)|#.*")
_TOO_DEEP = "is nested too deeply. A ship file is a flat list of facts."


class Pairs(list[tuple[object, object]]):
    warning = ""  # a warning, if the file's encoding had to be guessed


def read_ship_file(path: Path) -> Pairs:
    parsers = {".json": parse_json, ".toml": _parse_toml, ".yaml": _read_yaml, ".yml": _read_yaml}
    parse, content = parsers.get(path.suffix.lower()), read_bytes(path, MAX_BYTES)
    if parse is None:
        cause = "a ship file ends in .yaml, .json or .toml. For a spreadsheet, use 'rorolex fleet'."
        raise InputError(Fault(str(path), cause))
    text, warning = decode(content, str(path))
    try:
        if not text.strip():
            raise ValueError("holds no facts.")
        pairs = parse(without_fences(re.sub(r"\r\n?", "\n", text)).replace("\u00a0", " "))
    except ValueError as error:
        raise InputError(Fault(str(path), str(error))) from None
    pairs.warning = warning
    return pairs


def without_fences(text: str) -> str:
    """Text that was copied from a message may have Markdown's fences, and JSON a comment above it. Lines stay put."""
    opening = _OPENING.match(text)
    if not opening:
        return text
    return "\n" * opening[0].count("\n") + text[opening.end() :].rstrip().removesuffix("```")


def parse_json(text: str) -> Pairs:
    return facts_in(load_json(text))


def load_json(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=Pairs, parse_float=_decimal, parse_int=_decimal, parse_constant=str)
    except json.JSONDecodeError as error:
        raise ValueError(f"line {error.lineno}, column {error.colno} is not valid JSON: {error.msg}.") from None
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None


def facts_in(found: object) -> Pairs:
    if not isinstance(found, Pairs):
        raise ValueError('must hold one object of facts, such as {"name": "Example"}.')
    return Pairs((key, Nested() if _is_nested(value) else value) for key, value in found)


def _is_nested(value: object) -> bool:
    """No fact takes an object or a list of lists, and printing a very deep one would exhaust the stack."""
    return isinstance(value, Pairs) or (isinstance(value, list) and any(isinstance(item, list) for item in value))


def _decimal(digits: str) -> Decimal | str:
    return Decimal(digits) if len(digits) < 60 and not re.search(r"[eE][+-]?\d{3}", digits) else digits


def _parse_toml(text: str) -> Pairs:
    import tomllib

    # The parser's memory grows with the square of a dotted key's length.
    part_of_key = r"""(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+\.[ \t]*+"""
    if re.search(rf"(?m)(?:^|[{{,])[ \t\[]*+(?:{part_of_key}){{{MAX_DEPTH}}}", text):
        raise ValueError(_TOO_DEEP)
    try:
        return Pairs(tomllib.loads(text, parse_float=_decimal).items())
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
    except ValueError as error:
        place = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(place[1]) - 1] if place else text.rstrip().rpartition("\n")[2]
        cause = "gives a key more than once" if "overwrite" in str(error) else f"is not valid TOML: {str(error)[:100]}"
        raise ValueError(f"{quoted(line)} {cause}.") from None


def _read_yaml(text: str) -> Pairs:
    """Most ship files are plain lines of 'fact: value'. PyYAML is slow to import, so it reads only the others."""
    pairs = Pairs()
    for line in text.split("\n"):
        flat = _FLAT_LINE.fullmatch(line) if len(line) < 200 and line.isprintable() else None
        if flat is None:
            return _parse_yaml(text)
        if flat[1]:
            pairs.append((flat[1], flat[2] or re.split(", *", flat[3])))
    return pairs or _parse_yaml(text)


def _parse_yaml(text: str) -> Pairs:
    """The parser's events are read directly, so that every scalar stays text and no alias is ever expanded."""
    import yaml

    documents: list[object] = []
    stack, anchors = [documents], dict[str, object]()
    try:
        for event in yaml.parse(text, Loader=yaml.BaseLoader):
            if isinstance(event, yaml.CollectionEndEvent):
                stack.pop()
            elif isinstance(event, yaml.AliasEvent):
                if event.anchor not in anchors:
                    raise ValueError(f"the alias {quoted(event.anchor)} refers to nothing.")
                stack[-1].append(anchors[event.anchor])
            elif isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent):
                if event.tag and not re.fullmatch(r"tag:yaml.org,2002:[a-z]+", event.tag):
                    raise ValueError(f"the tag {quoted(event.tag)} has no place in a ship file.")
                value: object = _Mapping() if isinstance(event, yaml.MappingStartEvent) else []
                if isinstance(event, yaml.ScalarEvent):
                    value = None if event.value == "~" else event.value
                stack[-1].append(value)
                anchors[event.anchor or ""] = value
                if isinstance(value, list):
                    stack.append(value)
                if len(stack) > MAX_DEPTH:
                    raise ValueError(_TOO_DEEP)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        where = f"line {mark.line + 1} " if mark else ""
        problem = getattr(error, "problem", None) or "it holds a control character"
        raise ValueError(f"{where}is not valid YAML: {problem}.") from None
    documents = [document for document in documents if document]
    if len(documents) > 1:
        raise ValueError("holds more than one document. For several ships, use 'rorolex fleet'.")
    if not documents:
        raise ValueError("holds no facts.")
    if not isinstance(documents[0], _Mapping) or any(isinstance(key, list) for key in documents[0][::2]):
        raise ValueError("must hold one fact on each line, such as 'name: Example'.")
    pairs = zip(documents[0][::2], documents[0][1::2], strict=True)
    return Pairs((key, Nested() if isinstance(value, _Mapping) else value) for key, value in pairs)


class _Mapping(list[object]):
    """A YAML mapping, held as key, value, key, value, so that a repeated key is not lost."""
