"""Makes the three engines ready, so that no timing includes work that is done only once."""

import compileall
import sys
from pathlib import Path
from typing import NamedTuple

from commands import assess, fleet_to_workbook
from installing import RELEASE_COMMIT, REPOSITORY, ZEN_VERSION, release_python, zen_python
from processes import Engine
from ships import write_fleet

WARMING_SHIPS = 20


class Engines(NamedTuple):
    now: Engine
    release: Engine
    zen: Engine


def prepare_engines(scratch: Path) -> Engines:
    now = Engine("rorolex", Path(sys.executable), scratch / "now", REPOSITORY / "engine")
    release = Engine(f"Release {RELEASE_COMMIT}", release_python(), scratch / "release")
    zen = Engine(f"ZEN {ZEN_VERSION}", zen_python(), scratch / "zen")
    # The checkout needs the bytecode that pip compiled for the other two.
    compileall.compile_dir(REPOSITORY / "engine", quiet=1)
    ships = scratch / "warming.csv"
    write_fleet(ships, WARMING_SHIPS)
    for version in (now, release):
        version.home.mkdir()
        assess(version)
        fleet_to_workbook(version, ships)
    return Engines(now, release, zen)
