"""The lazy decorator must make classes that behave as those of the standard one."""

import dataclasses
import pickle

import pytest

from rorolex.common import lazy_dataclass


@pytest.fixture(params=[dataclasses.dataclass, lazy_dataclass.dataclass], ids=["standard", "lazy"])
def decorator(request):
    return request.param


def cart_class(decorate):
    @decorate
    class Cart:
        load: int
        marks: tuple = dataclasses.field(default_factory=tuple)
        note: str = dataclasses.field(default="", compare=False)

        def __post_init__(self):
            if self.load < 0:
                raise ValueError("no such load")

    return Cart


def test_a_frozen_value_is_compared_hashed_and_shown_by_its_fields(decorator):
    cart = cart_class(decorator(frozen=True))
    assert cart(1) == cart(1, (), "other") != cart(2)
    assert len({cart(1), cart(load=1), cart(1, ("a",))}) == 2
    assert repr(cart(1)).endswith("Cart(load=1, marks=(), note='')")
    assert dataclasses.asdict(dataclasses.replace(cart(1), load=3)) == {"load": 3, "marks": (), "note": ""}
    with pytest.raises(dataclasses.FrozenInstanceError):
        cart(1).load = 2
    with pytest.raises(ValueError, match="no such load"):
        cart(-1)


def test_a_value_that_can_change_has_no_hash(decorator):
    cart = cart_class(decorator)(1)
    cart.load = 2
    with pytest.raises(TypeError, match="unhashable"):
        hash(cart)


def test_without_equality_a_value_is_only_itself(decorator):
    cart = cart_class(decorator(eq=False))
    assert len({cart(1), cart(1)}) == 2


def test_a_subclass_adds_fields_and_keeps_its_own_methods(decorator):
    @decorator
    class Wagon(cart_class(decorator)):
        wheels: int = 4

        def __repr__(self):
            return f"{self.load} on {self.wheels}"

    assert repr(Wagon(1, wheels=6)) == "1 on 6"
    assert Wagon(1) != Wagon(1, wheels=6)


@lazy_dataclass.dataclass(frozen=True)
class Sack:
    weight: int


@lazy_dataclass.dataclass(frozen=True, slots=True)
class Crate:
    weight: int = 1


@pytest.mark.parametrize("kind", [Sack, Crate])
def test_a_frozen_value_can_be_pickled(kind):
    assert pickle.loads(pickle.dumps(kind(2))) == kind(2)


def test_fields_can_be_for_keywords_only(decorator):
    cart = cart_class(decorator(kw_only=True))
    assert cart(load=1).load == 1
    with pytest.raises(TypeError):
        cart(1)


def test_a_frozen_class_can_be_extended_with_either_decorator(decorator):
    @decorator(frozen=True)
    class Labelled(Sack):
        label: str

    assert len({Labelled(1, "a"), Labelled(1, "a"), Labelled(1, "b")}) == 2


def test_an_interrupt_while_a_method_is_generated_stays_an_interrupt(monkeypatch):
    @lazy_dataclass.dataclass(frozen=True)
    class Cart:
        load: int

    def interrupt(*_, **__):
        raise KeyboardInterrupt

    cart = Cart(1)
    monkeypatch.setattr("dataclasses.make_dataclass", interrupt)
    with pytest.raises(KeyboardInterrupt):
        hash(cart)
