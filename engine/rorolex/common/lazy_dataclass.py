"""A `dataclass` decorator that generates each method when it is first used.

The standard one compiles up to six methods for a class on import, which took a fifth of the time of a whole answer.
Most are never called, because the law is read from the cache and not constructed.
"""

import dataclasses
from collections.abc import Callable
from copy import copy
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def dataclass(cls: type[T], /) -> type[T]: ...
@overload
def dataclass(*, eq: bool = True, frozen: bool = False, repr: bool = True) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(field_specifiers=(dataclasses.field,))
def dataclass(cls: Any = None, /, *, eq: bool = True, frozen: bool = False, repr: bool = True) -> Any:
    def decorate(cls: Any) -> Any:
        cls.__doc__ = cls.__doc__ or cls.__name__  # without one, the standard decorator slowly composes its own
        dataclasses.dataclass(cls, init=False, repr=False, eq=False)
        methods: dict[str, object] = {"__init__": _Deferred(cls, "__init__", init=True, frozen=frozen)}
        if repr:
            methods["__repr__"] = _Deferred(cls, "__repr__", repr=True)
        if eq:
            methods["__eq__"] = _Deferred(cls, "__eq__", eq=True)
            methods["__hash__"] = _Deferred(cls, "__hash__", unsafe_hash=True) if frozen else None
        if frozen:
            methods["__setattr__"] = methods["__delattr__"] = _refuse_change
        for name, method in methods.items():
            if vars(cls).get(name) is None:
                setattr(cls, name, method)
        return cls

    return decorate(cls) if cls else decorate


def _refuse_change(_: object, name: str, value: object = None) -> NoReturn:
    raise dataclasses.FrozenInstanceError(f"cannot change field {name!r}")


class _Deferred:
    """Stands in for a method until it is wanted, and then takes it from a standard dataclass with the same fields."""

    def __init__(self, owner: Any, name: str, **options: bool) -> None:
        self.owner = owner
        self.name = name
        self.options: dict[str, Any] = {"init": False, "repr": False, "eq": False} | options

    def __get__(self, instance: object, kind: type) -> Any:
        fields = [(field.name, field.type, copy(field)) for field in dataclasses.fields(self.owner)]
        shared = {name: getattr(self.owner, name) for name in ("__doc__", "__post_init__") if hasattr(self.owner, name)}
        twin = dataclasses.make_dataclass(self.owner.__name__, fields, namespace=shared, **self.options)
        method = vars(twin)[self.name]
        setattr(self.owner, self.name, method)
        return method.__get__(instance, kind)
