"""Exact fractions. The compiled class behaves as the standard library's, and is about eight times as fast."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:  # it is published without type information
    from fractions import Fraction
else:
    from quicktions import Fraction

__all__ = ["Fraction"]
