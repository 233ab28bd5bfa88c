"""What each row of the table measures."""

from collections.abc import Callable
from functools import cache
from statistics import median
from typing import NamedTuple

from commands import assess, fleet_to_workbook
from decision_runs import check_agreement, run_decision
from engines import Engines
from processes import Engine, Finished
from ships import write_fleet

SHORT_ROUNDS, LONG_ROUNDS = 11, 3
FLEET_SHIPS, WARM_SHIPS, BATCH_SHIPS = 4000, 1000, 100_000


class Row(NamedTuple):
    work: str
    our_figure: str
    other: str
    other_figure: str
    ratio: str
    target: str


class Workbooks(NamedTuple):
    release: list[Finished]
    reasons: list[Finished]
    verdicts: list[Finished]


def assess_row(engines: Engines) -> Row:
    ours, release = [], []
    for _ in range(SHORT_ROUNDS):
        ours.append(assess(engines.now))
        release.append(assess(engines.release))
    return _against_release("`assess`, whole process", ours, engines.release, release, 1.4)


def fleet_row(engines: Engines) -> Row:
    runs = _workbooks(engines)
    work = f"{FLEET_SHIPS:,} varied ships to a workbook"
    row = _against_release(work, runs.reasons, engines.release, runs.release, 1.5)
    our_peak, release_peak = (max(run.peak_megabytes for run in side) for side in (runs.reasons, runs.release))
    return row._replace(
        our_figure=f"{row.our_figure}, {our_peak:,.0f} MB",
        other_figure=f"{row.other_figure}, {release_peak:,.0f} MB",
        target=f"{row.target}; {_judged('no more memory', our_peak <= release_peak)}",
    )


def verdicts_row(engines: Engines) -> Row:
    runs = _workbooks(engines)
    return _against_release("The same with `--detail verdicts`", runs.verdicts, engines.release, runs.release, 4)


def decision_row(engines: Engines) -> Row:
    return _against_zen("The small decision, cited and worded, warm", engines, "warm", WARM_SHIPS, SHORT_ROUNDS, 1)


def batch_row(engines: Engines) -> Row:
    work = f"The small decision for {BATCH_SHIPS:,} ships, verdicts alone"
    return _against_zen(work, engines, "batch", BATCH_SHIPS, LONG_ROUNDS, 2)


@cache
def _workbooks(engines: Engines) -> Workbooks:
    """The three are timed in turns, so that a change in the machine's speed falls on them alike."""
    ships = engines.now.home / "ships.csv"
    write_fleet(ships, FLEET_SHIPS)
    runs = Workbooks([], [], [])
    for _ in range(LONG_ROUNDS):
        runs.release.append(fleet_to_workbook(engines.release, ships))
        runs.reasons.append(fleet_to_workbook(engines.now, ships))
        runs.verdicts.append(fleet_to_workbook(engines.now, ships, "--detail", "verdicts"))
    return runs


def _against_release(work: str, ours: list[Finished], release: Engine, theirs: list[Finished], least: float) -> Row:
    our_time, their_time = (median(run.seconds for run in side) for side in (ours, theirs))
    speed = their_time / our_time
    target = _judged(f"At least {least}", speed >= least)
    return Row(work, _duration(our_time), release.name, _duration(their_time), f"{speed:.2f} times as fast", target)


def _against_zen(work: str, engines: Engines, task: str, count: int, rounds: int, most: float) -> Row:
    check_agreement(engines)
    ours, theirs = zip(*(run_decision(engines, task, count) for _ in range(rounds)), strict=True)
    our_time, zen_time = median(ours), median(theirs)
    share = our_time / zen_time
    target = _judged(f"At most {most}", share <= most)
    return Row(work, _duration(our_time), engines.zen.name, _duration(zen_time), f"{share:.2f} of its time", target)


def _judged(target: str, is_met: bool) -> str:
    return f"{target}: {'met' if is_met else 'missed'}"


def _duration(seconds: float) -> str:
    if seconds < 0.001:
        return f"{seconds * 1e6:.0f} µs"
    if seconds < 0.01:
        return f"{seconds * 1e3:.1f} ms"
    if seconds < 1:
        return f"{seconds * 1e3:.0f} ms"
    return f"{seconds:.2f} s"


ROWS: dict[str, Callable[[Engines], Row]] = {
    "assess": assess_row,
    "fleet": fleet_row,
    "verdicts": verdicts_row,
    "decision": decision_row,
    "batch": batch_row,
}
