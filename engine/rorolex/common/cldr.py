"""Names of countries, months and languages, from the part of CLDR that `make names` writes beside this file."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

TABLE = Path(__file__).with_suffix(".json")


class Locale(NamedTuple):
    own_name: str
    countries: dict[str, str]
    months: list[tuple[str, int]]  # a month can have several forms
    short_months: list[tuple[str, int]]


@cache
def _table() -> Any:
    return json.loads(TABLE.read_bytes())


@cache
def locales() -> dict[str, Locale]:
    """The languages of the Union, with Norwegian and Icelandic."""
    return {code: Locale(**names) for code, names in _table()["locales"].items()}


def three_letter_codes() -> dict[str, str]:
    return dict(_table()["three_letter_codes"])


def language_name(code: str) -> str:
    return str(_table()["language_names"].get(code, code))
