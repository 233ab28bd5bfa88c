"""Keeps what is worked out from loaded rules on those rules, so that it is freed with them."""

from collections.abc import Callable, Hashable
from functools import cached_property, wraps
from typing import Any, TypeVar, TypeVarTuple

T = TypeVar("T")
Rest = TypeVarTuple("Rest")
_MISSING = object()


class _Store(dict[Hashable, Any]):
    def __reduce__(self) -> tuple[type, tuple[()]]:
        """Compiled rules cannot be pickled, so a copy starts empty."""
        return _Store, ()


class Keeper:
    @cached_property
    def derived(self) -> _Store:
        return _Store()


Owner = TypeVar("Owner", bound=Keeper)


def kept(build: Callable[[Owner, *Rest], T]) -> Callable[[Owner, *Rest], T]:
    """Works as `functools.cache` does, but stores each result on the first argument."""

    @wraps(build)
    def get(owner: Owner, *rest: *Rest) -> T:
        key = (build, rest) if rest else build
        if (found := owner.derived.get(key, _MISSING)) is _MISSING:
            found = owner.derived.setdefault(key, build(owner, *rest))
        return found  # type: ignore[no-any-return]  # this is called too often to pay for `cast`

    return get
