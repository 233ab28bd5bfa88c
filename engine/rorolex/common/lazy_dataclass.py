"""A `dataclass` decorator that generates each method when it is first used.

The standard one compiles up to six methods for a class on import, which took a fifth of the time of a whole answer.
Most are never called, because the law is read from the cache and not constructed.
"""

import dataclasses
from collections.abc import Callable
from copy import copy
from functools import partial
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def dataclass(cls: type[T], /) -> type[T]: ...
@overload
def dataclass(
    *, eq: bool = True, frozen: bool = False, repr: bool = True, kw_only: bool = False, slots: bool = False
) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(field_specifiers=(dataclasses.field,))
def dataclass(cls: Any = None, /, *, eq: bool = True, frozen: bool = False, repr: bool = True, **layout: Any) -> Any:
    def decorate(cls: Any) -> Any:
        # The standard decorator is slow to compose a docstring for a class that has none.
        docstring, cls.__doc__ = cls.__doc__, cls.__name__
        # It is also slow to freeze a class, so it does that only where it must: below a frozen base.
        has_frozen_base = hasattr(cls, "__dataclass_params__") and cls.__dataclass_params__.frozen
        cls = dataclasses.dataclass(cls, init=False, repr=False, eq=False, frozen=has_frozen_base, **layout)
        cls.__doc__, cls.__dataclass_params__.frozen = docstring, frozen
        methods: dict[str, object] = {"__init__": _Deferred(cls, "__init__", init=True, frozen=frozen)}
        if repr:
            methods["__repr__"] = _Deferred(cls, "__repr__", repr=True)
        if eq:
            methods["__eq__"] = _Deferred(cls, "__eq__", eq=True)
            methods["__hash__"] = _Deferred(cls, "__hash__", unsafe_hash=True) if frozen else None
        if frozen:
            methods["__setattr__"] = methods["__delattr__"] = _refuse_change
        if frozen and layout.get("slots"):
            methods["__setstate__"] = _restore_slots
        for name, method in methods.items():
            if vars(cls).get(name) is None:
                setattr(cls, name, method)
        return cls

    return decorate(cls) if cls else decorate


def _refuse_change(_: object, name: str, value: object = None) -> NoReturn:
    raise dataclasses.FrozenInstanceError(f"cannot change field {name!r}")


def _restore_slots(instance: object, state: tuple[None, dict[str, object]]) -> None:
    for name, value in state[1].items():
        object.__setattr__(instance, name, value)


class _Deferred:
    """Stands in for a method until it is wanted, and then takes it from a standard dataclass with the same fields."""

    def __init__(self, owner: Any, name: str, **options: bool) -> None:
        self.owner = owner
        self.name = name
        self.options: dict[str, Any] = {"init": False, "repr": False, "eq": False} | options

    def __get__(self, instance: object, kind: type) -> Any:
        # Python drops whatever is raised while it looks up a special method, an interrupt too. So the work waits.
        return self._method() if instance is None else partial(self._first_call, instance)

    def _first_call(self, /, *arguments: object, **named: object) -> Any:
        return self._method()(*arguments, **named)

    def _method(self) -> Any:
        fields = [(field.name, field.type, copy(field)) for field in dataclasses.fields(self.owner)]
        shared = {"__doc__": self.owner.__name__}
        if hasattr(self.owner, "__post_init__"):
            shared["__post_init__"] = self.owner.__post_init__
        twin = dataclasses.make_dataclass(self.owner.__name__, fields, namespace=shared, **self.options)
        method = vars(twin)[self.name]
        setattr(self.owner, self.name, method)
        return method
