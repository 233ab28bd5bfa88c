"""The two commands of rorolex that are timed as whole processes."""

from pathlib import Path

import click
from installing import REPOSITORY
from processes import Engine, Finished

SHIP = REPOSITORY / "docs" / "examples" / "new-ferry.yaml"
SOME_ROWS_REFUSED = 1


def assess(version: Engine) -> Finished:
    return version.run("-m", "rorolex", "assess", SHIP)


def fleet_to_workbook(version: Engine, ships: Path, *options: str) -> Finished:
    workbook = version.home / "out.xlsx"
    workbook.unlink(missing_ok=True)
    finished = version.run(
        "-m",
        "rorolex",
        "fleet",
        ships,
        "--on",
        "2026-12-20",
        "-o",
        workbook,
        *options,
        highest_status=SOME_ROWS_REFUSED,
    )
    if not workbook.is_file():
        raise click.ClickException(f"{version.name} wrote no workbook for {ships.name}.")
    return finished
