"""Runs one Python process to its end, and measures it."""

import os
import shlex
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import click


class Finished(NamedTuple):
    output: str
    seconds: float
    peak_megabytes: float


class Engine(NamedTuple):
    name: str
    python: Path
    home: Path
    source: Path | None = None  # the folder of its code, unless that is installed

    def run(self, *arguments: str | Path, highest_status: int = 0) -> Finished:
        command = [str(self.python), *map(str, arguments)]
        with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
            start = time.perf_counter()
            child = subprocess.Popen(command, env=self._environment(), stdout=output, stderr=errors)
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - start
            child.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            errors.seek(0)
            complaint = errors.read()
            # A crash ends with status 1, as a fleet with refused rows does, so only the traceback tells them apart.
            if not 0 <= child.returncode <= highest_status or "Traceback (most recent call last)" in complaint:
                raise click.ClickException(f"{shlex.join(command)} ended with status {child.returncode}.\n{complaint}")
            # Linux counts a child's peak from that of its parent, so the benchmark itself must never hold much.
            return Finished(output.read(), seconds, usage.ru_maxrss / 1024)

    def _environment(self) -> dict[str, str]:
        environment = {**os.environ, "ROROLEX_HOME": str(self.home)}
        environment.pop("PYTHONPATH", None)  # it could put other code in the release's place
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # it could make every run compile the code again
        environment.pop("RUST_BACKTRACE", None)  # it makes ZEN record backtraces
        if self.source:
            environment["PYTHONPATH"] = str(self.source)
        return environment
