"""Runs under Pyodide at build time. It does the slow work of a first answer once, and packs the result."""

import py_compile
import sys
import tarfile
import zipfile
from pathlib import Path

ENGINE = Path("/engine")
# Only the building of the law has imported these. Compiled, they would add 1.4 MB to every first visit.
NOT_FOR_A_FIRST_ANSWER = ("lark", "networkx")
# Between them, these fill every cache and import what the first pages need.
REHEARSAL = (
    "/?flag=Malte&route=Valletta-Pozzallo&passengers=900&keel_laid=1+M%C3%A4rz+2010",
    "/places?text=Dov",
    "/query?words=certificate",
    "/",
)


async def prepare(scratch: str) -> None:
    import bridge

    for address in REHEARSAL:
        reply = await bridge.respond("GET", address, [], b"")
        if reply["status"] != 200:
            raise RuntimeError(f"{address} gave status {reply['status']}")
    imported = {Path(file) for module in list(sys.modules.values()) if (file := getattr(module, "__file__", None))}
    _pack_library(Path(scratch, "library.zip"), imported)
    for path in imported:
        rarely = any(path.is_relative_to(ENGINE / name) for name in NOT_FOR_A_FIRST_ANSWER)
        if path.suffix == ".py" and path.is_relative_to(ENGINE) and _is_shipped(path, imported) and not rarely:
            _compile(path, None, str(path))
    shipped = [path for path in sorted(ENGINE.rglob("*")) if path.is_file() and _is_shipped(path, imported)]
    _pack(Path(scratch, "engine.bin"), shipped)


def _is_shipped(path: Path, imported: set[Path]) -> bool:
    """Only the rule language is highlighted in the browser, so the other lexers stay out."""
    if path.parent == ENGINE / "pygments" / "lexers":
        return path in imported
    return not path.name.startswith("preparing.")


def _pack(target: Path, paths: list[Path]) -> None:
    from compression import zstd  # type: ignore[import-not-found]  # Pyodide's Python is newer than ours

    setting = zstd.CompressionParameter
    options = {setting.compression_level: 16, setting.window_log: 26, setting.enable_long_distance_matching: True}
    with (
        zstd.open(target, "w", options=options) as file,
        tarfile.open(fileobj=file, mode="w", format=tarfile.GNU_FORMAT) as archive,
    ):
        for path in paths:
            archive.add(path, str(path.relative_to(ENGINE)))


def _compile(source: Path, target: str | None, name: str) -> None:
    py_compile.compile(str(source), target, name, True, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)


def _pack_library(target: Path, imported: set[Path]) -> None:
    """The standard library, with the modules that every start needs already compiled."""
    library, source = next(Path(entry) for entry in sys.path if entry.endswith(".zip")), Path("/tmp/module.py")
    with zipfile.ZipFile(library) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            if library / name in imported:
                source.write_bytes(old.read(name))
                _compile(source, f"{source}c", name)
                new.write(f"{source}c", f"{name}c")
            else:
                new.writestr(name, old.read(name))
