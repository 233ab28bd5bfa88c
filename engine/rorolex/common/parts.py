"""Pickles a large value in parts, so that a reader unpickles only those that it uses.

An object that several parts share is stored with the first of them, and is still one object when they are read.
"""

import gc
import io
import pickle
import threading
from collections.abc import Hashable, Iterable, Iterator, Mapping
from enum import Enum
from typing import Any, TypeVar

T = TypeVar("T")
Address = tuple[Hashable, int]  # a part, and the number of an object among those that it holds


def packed(parts: Mapping[Hashable, object]) -> dict[Hashable, bytes]:
    """To read a part is to read the earlier ones with which it shares objects, so the most used should come first."""
    addresses: dict[int, Address] = {}
    found = {}
    for name, value in parts.items():
        file = io.BytesIO()
        pickler = _Pickler(file, addresses)
        pickler.dump(value)
        pickler.dump(pickler.held)
        addresses |= {id(shared): (name, number) for number, shared in enumerate(pickler.held)}
        found[name] = file.getvalue()
    return found


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, addresses: dict[int, Address]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._addresses = addresses
        self.held: list[object] = []

    def reducer_override(self, value: object) -> Any:
        """Python calls this once for each instance of a class. A copy of a tuple is as good as the original."""
        if id(value) in self._addresses:
            return Parts.held_at, self._addresses[id(value)]
        if not isinstance(value, (tuple, type, Enum)) and type(value).__module__.startswith("rorolex."):
            self.held.append(value)
        return NotImplemented


class Parts:
    """Reads what `packed` wrote. Each part is read once, whichever thread first wants it."""

    def __init__(self, pickles: Mapping[Hashable, bytes]) -> None:
        self._pickles = pickles
        self._read: dict[Hashable, tuple[Any, list[object]]] = {}
        self._lock = threading.RLock()

    def __getitem__(self, name: Hashable) -> Any:
        return self._contents(name)[0]

    def held_at(self, name: Hashable, number: int) -> object:
        return self._contents(name)[1][number]

    def _contents(self, name: Hashable) -> tuple[Any, list[object]]:
        if name not in self._read:
            with self._lock:
                if name not in self._read:
                    self._read[name] = _Unpickler(self._pickles[name], self).contents()
        return self._read[name]


class _Unpickler(pickle.Unpickler):
    def __init__(self, content: bytes, parts: Parts) -> None:
        super().__init__(io.BytesIO(content))
        self._parts = parts

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return self._parts.held_at if found is Parts.held_at else found

    def contents(self) -> tuple[Any, list[object]]:
        collecting = gc.isenabled()
        gc.disable()  # nothing that is being loaded is garbage
        try:
            return self.load(), self.load()
        finally:
            if collecting:
                gc.enable()


class Section(Mapping[str, T]):
    """The parts that are named (section, key), as a mapping from the key. Its keys are known without reading any."""

    def __init__(self, parts: Parts, section: str, keys: Iterable[str]) -> None:
        self._parts = parts
        self._names = {key: (section, key) for key in keys}

    def __getitem__(self, key: str) -> T:
        value: T = self._parts[self._names[key]]
        return value

    def __contains__(self, key: object) -> bool:
        return key in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)
