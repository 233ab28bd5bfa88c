"""The options and the output that the commands share."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from rorolex.atomic import write_atomically
from rorolex.errors import Fault, InputError, quoted

Command = TypeVar("Command", bound=Callable[..., Any])

on = click.option("--on", metavar="DATE", help="The day asked about, as 2026-12-20. Default: today.")
rules = click.option("--rules", metavar="DIR", multiple=True, help="A folder with your own instruments or amendments.")
reading = click.option("--reading", "readings", metavar="NAME=VALUE", multiple=True, help="Switch a contested reading.")
date_order = click.option(
    "--date-order", type=click.Choice(["day-first", "month-first"]), help="How to read a date such as 01/02/2024."
)
output = click.option("-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="Write to a file.")


def formats(*names: str, default: str | None = "text") -> Callable[[Command], Command]:
    return click.option("--format", "form", type=click.Choice(["text", *names]), default=default, help="Default: text.")


def assignments(option: str, pairs: tuple[str, ...]) -> dict[str, str]:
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


def as_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, indent=2)


def refuse_overwriting(target: Path | None, *inputs: Path | None) -> None:
    if target and target.exists() and any(source and source.exists() and target.samefile(source) for source in inputs):
        raise InputError(Fault(str(target), "is the input. Choose another name for the output."))


def deliver(content: str | bytes, target: Path | None = None) -> None:
    """Results go to standard output or, whole or not at all, to a file."""
    if target is None:
        click.echo(content, nl=isinstance(content, str))
        return
    data = content if isinstance(content, bytes) else (click.unstyle(content) + "\n").encode()
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # a device or a pipe must not be replaced
        else:
            write_atomically(target.resolve(), data)
    except OSError as error:
        raise InputError(Fault(str(target), f"cannot be written: {error.strerror}.")) from None
    click.echo(f"Wrote {target}", err=True)
