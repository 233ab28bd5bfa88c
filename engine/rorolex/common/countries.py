"""ISO 3166 codes and their English names, from CLDR."""

from functools import cache

from rorolex.common import cldr

# CLDR lists groupings and private-use codes beside the countries.
_NOT_PLACES = {"EU", "EZ", "UN", "QO", "ZZ", "XA", "XB", "IC", "EA", "AC", "CP", "CQ", "DG", "TA"}
# A place that the law treats apart, and that ISO 3166 does not list, has a user-assigned code.
_USER_ASSIGNED = {"XN": "Northern Cyprus"}


@cache
def country_names() -> dict[str, str]:
    listed = cldr.locales()["en"].countries
    return {code: name for code, name in listed.items() if code not in _NOT_PLACES} | _USER_ASSIGNED


def country_name(code: str) -> str:
    return country_names()[code]


def the_country(code: str) -> str:
    """The name as it stands in a sentence."""
    name = country_name(code)
    if name.startswith(("United ", "Isle ", "Netherlands", "Bahamas", "Philippines")) or name.endswith(" Islands"):
        return f"the {name}"
    return name
