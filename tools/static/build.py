"""Builds the static copy: a folder that runs the application in the visitor's browser, under Pyodide.

Usage: python tools/static/build.py [FOLDER]. It needs Node.js, and npm and pip fetch one package each the first time.
"""

import gzip
import hashlib
import json
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from pathlib import Path

import click
from gathering import gather_engine

from rorolex.api import load_law
from rorolex.common.atomic import replacing_folder
from rorolex.errors import InputError
from rorolex.reports.pages import environment, shared_style
from rorolex.reports.site import search
from rorolex.reports.site.assets import assets, pictures
from rorolex.reports.site.library import pages_of
from rorolex.web.law_pages import shown
from rorolex.web.responses import FOLDER

PYODIDE = "314.0.8"
HERE = Path(__file__).parent
DOWNLOADS = HERE.parents[1] / "dist" / "downloads"
MARKER = ".rorolex-static"
OUTSIDE_THE_BUILD = ("index.html", "start.js", "shell.css")


def fetch_pyodide(into: Path) -> Path:
    archive = DOWNLOADS / f"pyodide-{PYODIDE}.tgz"
    if not archive.is_file():
        subprocess.run(
            [program("npm"), "pack", "--silent", f"pyodide@{PYODIDE}"],
            cwd=DOWNLOADS,
            check=True,
            stdout=subprocess.DEVNULL,
        )
    with tarfile.open(archive) as package:
        package.extractall(into, filter="data")
    return into / "package"


def program(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise click.ClickException(f"{name} is not installed. The static copy is built with Node.js and npm.")


def runtime(scratch: Path) -> Iterator[tuple[str, bytes]]:
    """Python and the engine. They are compressed here, and have common suffixes, so that any server will do."""
    pyodide = fetch_pyodide(scratch)
    target = json.loads((pyodide / "pyodide-lock.json").read_text("utf-8"))["info"]
    gather_engine(scratch / "engine", target["python"], target["abi_version"], DOWNLOADS)
    for name in ("bridge.py", "preparing.py"):
        shutil.copyfile(HERE / name, scratch / "engine" / name)
    subprocess.run([program("node"), HERE / "prepare.mjs", scratch], check=True)
    # A browser can unpack gzip by itself. Python, once it runs, unpacks the tighter archives of the engine.
    parts = {
        "python.bin": gzip.compress((pyodide / "pyodide.asm.wasm").read_bytes(), 7, mtime=0),
        "library.bin": gzip.compress((scratch / "library.zip").read_bytes(), 7, mtime=0),
        "engine.bin": (scratch / "engine.bin").read_bytes(),
    }
    yield from ((f"runtime/{name}", content) for name, content in parts.items())
    sizes = {name: len(content) for name, content in parts.items()}
    yield "runtime/contents.json", json.dumps({"sizes": sizes, "lock": {"info": target, "packages": {}}}).encode()
    for name in ("pyodide", "pyodide.asm"):
        yield f"runtime/{name}.js", (pyodide / f"{name}.mjs").read_bytes()


def ready_pages() -> Iterator[tuple[str, bytes]]:
    """The application's replies that depend on the law alone. The builder's attached copies stay out of them."""
    law = load_law()
    environment(FOLDER / "templates").globals["in_browser"] = True
    yield "shared.css", shared_style().encode()
    yield from ((f"static/{path.name}", path.read_bytes()) for path in (FOLDER / "static").iterdir())
    yield from ((f"browse/{path}", content) for path, content in (assets() | pictures()).items())
    yield f"browse/{search.PATH}", search.search_index(law, {}).encode()
    with click.progressbar(
        pages_of(law).values(), label="Writing the law's pages", show_eta=False, show_pos=True
    ) as pages:
        for page in pages:
            yield f"browse/{page.path}", bytes(shown(law, {}, page).body)


@click.command()
@click.argument("folder", type=click.Path(path_type=Path), default="dist/static")
def build(folder: Path) -> None:
    DOWNLOADS.mkdir(parents=True, exist_ok=True)
    try:
        with replacing_folder(folder, MARKER) as draft:
            first_visit = write(draft)
    except subprocess.CalledProcessError as error:
        raise click.ClickException(f"this failed: {' '.join(map(str, error.cmd))}") from None
    except InputError as error:
        raise click.ClickException(str(error)) from None
    click.echo(f"{folder} is ready. A first visit downloads about {first_visit / 1e6:.1f} MB. To try it:")
    click.echo(f"  {Path(sys.executable).name} -m http.server --bind 127.0.0.1 --directory {folder}")


def write(folder: Path) -> int:
    """Gives the bytes of a first visit. The build has a folder of its own, which build.txt names."""
    click.echo("Compiling the law and the engine for the browser")
    with tempfile.TemporaryDirectory() as scratch:
        files = dict(runtime(Path(scratch)))
    files |= {path.name: path.read_bytes() for path in (HERE / "page").iterdir()}
    first_visit = sum(map(len, files.values()))
    files |= {f"pages/{path}": content for path, content in ready_pages()}
    name = hashlib.sha256(b"".join(files.values())).hexdigest()[:12]
    for path, content in files.items():
        target = folder / path if path in OUTSIDE_THE_BUILD else folder / name / path
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(content)
    shutil.copyfile(FOLDER / "static" / "icon.svg", folder / "icon.svg")
    (folder / "build.txt").write_text(name, "ascii")
    return first_visit


if __name__ == "__main__":
    build()
