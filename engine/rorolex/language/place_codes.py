"""Checks a place that an author has named, and says which ISO code is likely to have been meant."""

from collections.abc import Collection

from rorolex.common.countries import country_names
from rorolex.language.diagnostics import Diagnostics, Word

_CODES_OF_THE_EU = {"EL": "GR", "UK": "GB"}  # The EU's publications depart from ISO 3166 in these two.


def require_place(word: Word, diagnostics: Diagnostics, sets: Collection[str] = ()) -> bool:
    names = country_names()
    if word.text in names or word.text in sets:
        return True
    spellings = {name.upper(): code for code, name in names.items()} | {code: code for code in names} | _CODES_OF_THE_EU
    if code := spellings.get(word.text.upper()):
        diagnostics.add(word.at, f"A place is written as its ISO code. Did you mean '{code}'?")
    else:
        diagnostics.unknown(word, "place or set of places" if sets else "place", [*sets, *names])
    return False
