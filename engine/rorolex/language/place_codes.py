"""The ISO code that an author is likely to have meant."""

from rorolex.common.countries import country_names

_CODES_OF_THE_EU = {"EL": "GR", "UK": "GB"}  # The EU's publications depart from ISO 3166 in these two.


def code_meant_by(word: str) -> str | None:
    """Nothing for a word that is a code already, or is no country at all."""
    names = country_names()
    if word in names:
        return None
    if word.upper() in names:
        return word.upper()
    return _CODES_OF_THE_EU.get(word.upper()) or next((code for code, name in names.items() if name == word), None)
