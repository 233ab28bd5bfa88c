"""Times rorolex beside its last release and the ZEN engine, and prints the figures as a Markdown table."""

import os
import platform
import tempfile
from pathlib import Path

import click
from engines import prepare_engines
from rows import ROWS


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(ROWS)))
def main(names: tuple[str, ...]) -> None:
    """Runs the rows that are named, or all of them."""
    with tempfile.TemporaryDirectory() as scratch:
        engines = prepare_engines(Path(scratch))
        click.echo(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
        click.echo("| Work | rorolex | Against | Its figure | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |")
        for name in names or ROWS:
            click.echo(f"| {' | '.join(ROWS[name](engines))} |")


main()
