"""Times rorolex beside OpenFisca and ZEN, in one run, and says which targets are met."""

import compileall
import gc
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click
import small_decision
from ships import write_fleet

from rorolex.cli import GARBAGE_THRESHOLDS
from rorolex.locations import DATA, PACKAGE

SHORT_ROUNDS, LONG_ROUNDS = 11, 3


def process(command: list[Any], folder: Path) -> tuple[float, float]:
    """The seconds and the peak megabytes of a whole process."""
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        # The kernel's own figure for a child would start from this process's size.
        peak, status = 0, Path(f"/proc/{child.pid}/status")
        while child.poll() is None:
            time.sleep(0.002 if time.perf_counter() < start + 2 else 0.05)
            lines = status.read_text().splitlines()
            peak = next((int(line.split()[1]) for line in lines if line.startswith("VmHWM")), peak)
    if child.returncode:
        raise click.ClickException(f"{command} ended with status {child.returncode}.")
    return time.perf_counter() - start, peak / 1024


def peer(name: str, *arguments: object) -> list[str]:
    return [f"v-{name}/bin/python", f"src/peer_{name}.py", *map(str, arguments)]


def reported(folder: Path, name: str, *arguments: object) -> Any:
    return json.loads(subprocess.run(peer(name, *arguments), cwd=folder, capture_output=True, check=True).stdout)


def medians(one_round: Callable[[int], Sequence[float]], rounds: int) -> list[float]:
    """The engines take turns, so that a busy moment of the machine falls on all alike."""
    return [statistics.median(times) for times in zip(*map(one_round, range(rounds)), strict=True)]


def row(work: str, ours: str, against: str, met: bool | None) -> None:
    click.echo(f"| {work} | {ours} | {against} | {'none' if met is None else 'met' if met else 'missed'} |")


def time_decision(folder: Path) -> None:
    ships = [json.loads(line) for line in (folder / "out" / "ships.jsonl").read_text().splitlines()]
    if wrong := small_decision.disagreements(ships[:1000], reported(folder, "plain", "agree")[0]):
        raise click.ClickException(f"The decision differs from the other engines' for {wrong} ships.")
    # Each round has ships that were not read before.
    ours, worded, zen = medians(
        lambda turn: (
            small_decision.warm_with_trace(ships[2000 * turn + 1000 :][:1000]),
            small_decision.warm_in_words(ships[2000 * turn + 2000 :][:1000]),
            reported(folder, "zen", "warm")["trace"],
        ),
        SHORT_ROUNDS,
    )
    row(
        "Small decision with trace, warm",
        f"{ours * 1e6:,.0f} µs",
        f"{zen / ours:.1f} × as fast as ZEN",
        ours * 5 <= zen,
    )
    row("The same as a cited answer in English", f"{worded * 1e6:,.0f} µs", f"{worded / zen:.1f} × ZEN's time", None)
    ours, zen, fisca = medians(
        lambda _: (
            small_decision.batch(ships),
            *(reported(folder, name, "batch", len(ships)) for name in ("zen", "openfisca")),
        ),
        LONG_ROUNDS,
    )
    against = f"{ours / zen:.1f} × ZEN's time, {ours / fisca:.0f} × OpenFisca's"
    row(f"Small decision, {len(ships):,} ships", f"{ours:.1f} s", against, ours < zen)


def time_assess(folder: Path) -> None:
    own = [sys.executable, "-m", "rorolex", "assess", DATA / "docs" / "examples" / "new-ferry.yaml"]
    commands: list[list[Any]] = [own, peer("openfisca", "one"), peer("zen", "one")]
    ours, fisca, zen = medians(lambda _: [process(command, folder)[0] for command in commands], SHORT_ROUNDS)
    against = f"{ours / fisca:.2f} × OpenFisca's time, {ours / zen:.1f} × ZEN's"
    row("`assess`, whole process", f"{ours * 1e3:.0f} ms", against, ours <= fisca)


def time_fleet(folder: Path) -> None:
    def timed(count: int) -> tuple[float, float]:
        write_fleet(folder / "ships.csv", count)
        return process(
            [sys.executable, "-m", "rorolex", "fleet", "ships.csv", "--on", "2026-12-20", "-o", "out.csv"], folder
        )

    timed(10)  # the index of places is built once
    small, _, large, megabytes = medians(lambda _: (*timed(4000), *timed(40_000)), LONG_ROUNDS)
    row("`fleet` to CSV, 4,000 ships", f"{small:.1f} s", "5 s", small < 5)
    row(
        "`fleet` to CSV, 40,000 ships",
        f"{large:.0f} s",
        f"{large / small:.1f} × the time of 4,000",
        large <= 11 * small,
    )
    row("Memory at 40,000 ships", f"{megabytes:.0f} MB", "300 MB", megabytes < 300)


@click.command()
@click.argument("harness", type=click.Path(exists=True, path_type=Path))
@click.argument("folder", type=click.Path(path_type=Path))
def main(harness: Path, folder: Path) -> None:
    """HARNESS holds the other engines' versions of the decision. It installs them into FOLDER, once."""
    if not (folder / "out" / "trace_zen.txt").is_file():
        subprocess.run(["bash", harness / "run", folder, "--check"], check=True)
    click.echo(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    click.echo("| Work | rorolex | Against | Target |\n| --- | --- | --- | --- |")
    compileall.compile_dir(PACKAGE, quiet=1)  # as pip does for an installed package, and did for the others
    time_assess(folder)
    with tempfile.TemporaryDirectory() as scratch:
        time_fleet(Path(scratch))
    gc.set_threshold(*GARBAGE_THRESHOLDS)
    time_decision(folder)


main()
