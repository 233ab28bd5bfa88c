"""Installs what rorolex is compared with, each in an environment of its own under .venv."""

import subprocess
import tempfile
import venv
from pathlib import Path

import click

REPOSITORY = Path(__file__).resolve().parents[2]
ENVIRONMENTS = REPOSITORY / ".venv" / "benchmark"
RELEASE_COMMIT = "0d8af03"
ZEN_VERSION = "2.1.3"
FINISHED_MARK = ".installed"


def zen_python() -> Path:
    environment = ENVIRONMENTS / f"zen-{ZEN_VERSION}"
    if not (environment / FINISHED_MARK).exists():
        _install(f"zen-engine=={ZEN_VERSION}", environment)
    return environment / "bin" / "python"


def release_python() -> Path:
    environment = ENVIRONMENTS / f"rorolex-{RELEASE_COMMIT}"
    if not (environment / FINISHED_MARK).exists():
        with tempfile.TemporaryDirectory() as scratch:
            archive = Path(scratch, "rorolex.tar")
            _export_release(archive)
            _install(str(archive), environment)
    return environment / "bin" / "python"


def _export_release(archive: Path) -> None:
    command = ["git", "archive", "--prefix=rorolex/", f"--output={archive}", RELEASE_COMMIT]
    if subprocess.run(command, cwd=REPOSITORY).returncode:
        raise click.ClickException(
            f"The release is commit {RELEASE_COMMIT}, which the git history of this copy lacks. "
            "Use a full clone, or complete a shallow one with `git fetch --unshallow`."
        )


def _install(requirement: str, environment: Path) -> None:
    click.echo(f"Installing {environment.name} for the first run.", err=True)
    venv.create(environment, clear=True, symlinks=True, with_pip=True)
    if subprocess.run([environment / "bin" / "pip", "install", "-qq", requirement]).returncode:
        raise click.ClickException(f"pip could not install {environment.name}.")
    (environment / FINISHED_MARK).touch()
