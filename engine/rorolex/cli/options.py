"""The options and the output that the commands share."""

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, TypeVar

import click

from rorolex.common.atomic import replacing
from rorolex.common.formats import json_escaped, listed, printable
from rorolex.errors import Fault, InputError, quoted
from rorolex.results.published import Published

Names = tuple[str, ...]  # the values of a repeatable option or argument
Command = TypeVar("Command", bound=Callable[..., Any])
_FORMAT_OF_ENDING = {"": "text", "txt": "text", "log": "text", "out": "text", "htm": "html", "ndjson": "jsonl"}
# A file with one of these endings would not open if it held plain text.
_DOCUMENTS = ("doc", "docx", "ods", "odt", "pdf", "pptx", "rtf", "xls", "xlsm", "xlsx", "zip")
_ASSIGNING = {"readings": "--reading", "columns": "--column", "facts": "--set", "places": "--place"}

on = click.option("--on", metavar="DATE", help="The day asked about, as 2026-12-20. Default: today.")
rules = click.option(
    "--rules",
    metavar="DIR",
    multiple=True,
    # The option counts before a subcommand's name as well as after it.
    callback=lambda context, _, given: (*(context.parent.params.get("rules", ()) if context.parent else ()), *given),
    help="A folder with your own instruments or amendments.",
)
reading = click.option("--reading", "readings", metavar="NAME=VALUE", multiple=True, help="Switch a contested reading.")
date_order = click.option(
    "--date-order", type=click.Choice(["day-first", "month-first"]), help="How to read a date such as 01/02/2024."
)
output = click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="Write to a file.")
facts = click.option(
    "--set", "facts", metavar="FACT=VALUE", multiple=True, help="A fact for every row that does not give it."
)
places = click.option(
    "--place", "places", metavar="NAME=COUNTRY", multiple=True, help="Say which country a port is in."
)
join = click.option(
    "--join",
    type=click.Path(path_type=Path),
    metavar="FILE",
    multiple=True,
    help="Fill empty facts from another list, by IMO number.",
)


def formats(*names: str, default: str | None = "text") -> Callable[[Command], Command]:
    return click.option("--format", "form", type=click.Choice(["text", *names]), default=default, help="Default: text.")


def assignments(option: str, pairs: Names) -> dict[str, str]:
    found: dict[str, str] = {}
    faults = []
    for pair in pairs:
        name, equals, value = (part.strip() for part in pair.rpartition("="))
        if not (name and equals):
            faults.append(Fault(option, f"{quoted(pair)} needs a name, an equals sign and a value."))
        elif found.setdefault(name, value) != value:
            faults.append(Fault(option, f"{quoted(name)} is given more than once."))
    if faults:
        raise InputError(*faults)
    return found


def with_assignments(asked: dict[str, Any]) -> dict[str, Any]:
    """A command's options as the API takes them, with a mapping for each one that is given as NAME=VALUE."""
    return asked | {name: assignments(option, asked[name]) for name, option in _ASSIGNING.items() if name in asked}


def as_json(value: object) -> str:
    return json_escaped(json.dumps(value, ensure_ascii=False, indent=2))


def refuse_overwriting(target: Path | None, *inputs: Path | None) -> None:
    """Refuses an output that must not or cannot be written, before the work starts."""
    if target is None:
        return
    try:
        if target.exists() and any(source and source.exists() and target.samefile(source) for source in inputs):
            cause = "is the input. Choose another name for the output."
        else:
            cause = _why_unwritable(target)
    except OSError as error:
        cause = f"cannot be written: {error.strerror}."
    if cause:
        raise InputError(Fault(str(target), cause))


def _why_unwritable(target: Path) -> str:
    if target.is_dir():
        return "cannot be written: it is a folder."
    if target.exists() and not target.is_file():
        return ""
    path = target.resolve()
    if not path.parent.is_dir():
        return "cannot be written: there is no such folder."
    if not os.access(path.parent, os.W_OK):
        return "cannot be written: its folder is read-only."
    if not path.exists():
        return ""
    if not path.stat().st_mode & 0o222 or not os.access(path, os.W_OK):
        return "is read-only. Choose another name for the output."
    advice = "Close it, or choose another name for the output."
    # Office programs mark an open document with a file beside it. Only Windows enforces their lock.
    for mark in (f".~lock.{path.name}#", f"~${path.name}"):
        if os.path.lexists(path.with_name(mark)):
            return f"is open in another program, as {quoted(mark)} beside it shows. {advice}"
    try:
        path.open("r+b").close()
    except PermissionError:
        return f"is open in another program. {advice}"
    return ""


@contextmanager
def destination(target: Path | None) -> Iterator[BinaryIO]:
    """Results go to standard output or to a file. A file is written whole or not at all."""
    if target is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    try:
        # A device or a pipe must not be replaced.
        with target.open("wb") if target.exists() and not target.is_file() else replacing(target.resolve()) as file:
            yield file
    except OSError as error:
        raise InputError(Fault(str(target), f"cannot be written: {error.strerror}.")) from None
    click.echo(printable(f"Wrote {target}"), err=True)


def deliver(content: str | bytes, target: Path | None = None) -> None:
    if target is None and isinstance(content, str):
        click.echo(content)
        return
    with destination(target) as file:
        file.write(content if isinstance(content, bytes) else (click.unstyle(content) + "\n").encode())


def report(result: Published, form: str, as_text: Callable[[], str], target: Path | None = None) -> None:
    deliver(as_json(result.to_dict()) if form == "json" else as_text(), target)


def format_for(form: str | None, target: Path | None, *names: str) -> str:
    """The format asked for, or else the one that the output's name implies."""
    ending = target.suffix.lower().lstrip(".") if target else ""
    implied = _FORMAT_OF_ENDING.get(ending, ending)
    if implied not in ("text", *names) and (form is None or implied in _DOCUMENTS):
        endings = listed((f".{name}" for name in (*names, "txt")), "or")
        raise InputError(Fault(str(target), f"a {quoted('.' + ending)} file cannot be written. Use {endings}."))
    if form and form != implied and implied in _DOCUMENTS:
        raise InputError(Fault(str(target), f"would not open, since --format {form} is not what its ending says."))
    form = form or implied
    if form in ("xlsx", "docx") and target is None:
        raise InputError(Fault("--format", f"{form} is not text. Name a file for it: -o result.{form}"))
    return form
