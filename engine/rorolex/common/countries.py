"""ISO 3166 codes and their English names, from CLDR."""

from functools import cache

from rorolex.common import cldr
from rorolex.common.spelling import fold

# CLDR lists groupings and private-use codes beside the countries.
_NOT_PLACES = {"EU", "EZ", "UN", "QO", "ZZ", "XA", "XB", "IC", "EA", "AC", "CP", "CQ", "DG", "TA"}
# A place that the law treats apart, and that ISO 3166 does not list, has a user-assigned code.
_USER_ASSIGNED = {"XN": "Northern Cyprus"}
OTHER_NAMES = {
    "Austrian": "AT", "Belgian": "BE", "Bulgarian": "BG", "Cypriot": "CY", "Czech": "CZ", "German": "DE",
    "Danish": "DK", "Estonian": "EE", "Spanish": "ES", "Finnish": "FI", "French": "FR", "British": "GB",
    "Britain": "GB", "UK": "GB", "Gibraltarian": "GI", "Greek": "GR", "Croatian": "HR", "Hungarian": "HU",
    "Irish": "IE", "Icelandic": "IS", "Italian": "IT", "Lithuanian": "LT", "Luxembourgish": "LU", "Latvian": "LV",
    "Maltese": "MT", "Dutch": "NL", "Holland": "NL", "Norwegian": "NO", "Polish": "PL", "Portuguese": "PT",
    "Romanian": "RO", "Swedish": "SE", "Slovenian": "SI", "Slovak": "SK",
}  # fmt: skip


@cache
def country_names() -> dict[str, str]:
    listed = cldr.locales()["en"].countries
    return {code: name for code, name in listed.items() if code not in _NOT_PLACES} | _USER_ASSIGNED


def country_name(code: str) -> str:
    return country_names()[code]


@cache
def _codes() -> dict[str, str]:
    names = {name: code for code, name in country_names().items()} | OTHER_NAMES
    return {fold(name): code for name, code in names.items()} | {code.lower(): code for code in country_names()}


def country_called(text: str) -> str | None:
    """The code of a country that is given by its English name, its adjective or its code."""
    return _codes().get(fold(text).removeprefix("the "))


def the_country(code: str) -> str:
    """The name as it stands in a sentence."""
    name = country_name(code)
    if name.startswith(("United ", "Isle ", "Netherlands", "Bahamas", "Philippines")) or name.endswith(" Islands"):
        return f"the {name}"
    return name
