"""Exact fractions. The compiled class behaves as the standard library's, and is about eight times as fast."""

import fractions
from typing import TYPE_CHECKING

from rorolex.common.locations import IN_BROWSER

if TYPE_CHECKING or IN_BROWSER:  # the compiled class has no type information, and no build for a browser
    from fractions import Fraction
else:
    from quicktions import Fraction

__all__ = ["Fraction", "parse_fraction"]


def parse_fraction(text: str) -> Fraction:
    """The compiled class must not be given text: it writes into the bytes that Python shares for one digit."""
    return Fraction(*fractions.Fraction(text).as_integer_ratio())
