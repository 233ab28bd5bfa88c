"""Keeps what is worked out from loaded rules on those rules, so that it is freed with them."""

from collections.abc import Callable, Hashable
from functools import cached_property, wraps
from typing import TypeVar, TypeVarTuple, cast

T = TypeVar("T")
Rest = TypeVarTuple("Rest")


class _Store(dict[Hashable, object]):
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
        key = build, rest
        try:
            return cast(T, owner.derived[key])
        except KeyError:
            pass
        return cast(T, owner.derived.setdefault(key, build(owner, *rest)))

    return get
