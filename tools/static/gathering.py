"""Collects the engine and its libraries, in the versions that are installed here, for Python in a browser."""

import shutil
import subprocess
import sys
import tomllib
import zipfile
from collections.abc import Iterable
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
# The server, the site builder and downloads have no part in a browser. The fast fractions and the solver
# are compiled code: the standard fractions stand in, and the pages that need the solver are built beforehand.
LEFT_OUT = {"mkdocs", "quicktions", "truststore", "uvicorn", "z3-solver"}
# Every other library works without its compiled parts, where it has any.
COMPILED = {"pydantic-core"}
_USELESS_SUFFIXES = {".so", ".pyd", ".pyc", ".pyi", ".c", ".h"}


def _libraries(requirements: Iterable[str], found: dict[str, Distribution]) -> dict[str, Distribution]:
    """Extras are not followed, so a PDF that is encrypted cannot be read in a browser."""
    for requirement in map(Requirement, requirements):
        name = canonicalize_name(requirement.name)
        is_needed = not requirement.marker or requirement.marker.evaluate({"extra": "", "sys_platform": "emscripten"})
        if is_needed and name not in found and name not in LEFT_OUT:
            found[name] = distribution(name)
            _libraries(found[name].requires or (), found)
    return found


def _copy(library: Distribution, folder: Path) -> None:
    for file in library.files or ():
        if file.suffix not in _USELESS_SUFFIXES and not {"..", "tests", "RECORD"} & set(file.parts):
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(str(file.locate()), folder / file)


def _wheel(name: str, version: str, python: str, abi: str, downloads: Path) -> Path:
    platform = f"pyemscripten_{abi}_wasm32"
    pattern = f"{name.replace('-', '_')}-{version}-*{platform}.whl"
    if not any(downloads.glob(pattern)):
        target = ["--only-binary=:all:", "--platform", platform, "--python-version", python]
        command = [sys.executable, "-m", "pip", "download", "-q", "--no-deps", *target, f"{name}=={version}"]
        subprocess.run(command, cwd=downloads, check=True)
    return next(downloads.glob(pattern))


def gather_engine(folder: Path, python: str, abi: str, downloads: Path) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    shutil.copytree(ROOT / "engine" / "rorolex", folder / "rorolex", ignore=shutil.ignore_patterns("__pycache__"))
    for source, place in project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"].items():
        shutil.copytree(ROOT / source, folder / place)
    for name, library in _libraries(project["project"]["dependencies"], {}).items():
        if name in COMPILED:
            with zipfile.ZipFile(_wheel(name, library.version, python, abi, downloads)) as wheel:
                wheel.extractall(folder)
        else:
            _copy(library, folder)
