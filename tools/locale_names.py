"""Writes the engine's names of countries, months and languages from Babel, which is too large to install for them."""

import json
import re
from typing import Any

from babel import Locale
from babel.core import get_cldr_version, get_global

from rorolex.common.cldr import TABLE

LANGUAGES = "en bg cs da de el es et fi fr ga hr hu it lt lv mt nl pl pt ro sk sl sv no is"
ABOUT = (
    "Written by `make names`: do not edit. Selected from the Unicode CLDR {}, by way of Babel. "
    "Copyright Unicode, Inc., under the Unicode License v3 (https://www.unicode.org/license.txt)."
)


def _months(locale: Locale, width: str) -> list[tuple[str, int]]:
    contexts = (locale.months[context][width] for context in ("format", "stand-alone"))
    return list(dict.fromkeys((name, number) for months in contexts for number, name in months.items()))


def table() -> dict[str, Any]:
    aliases = get_global("territory_aliases").items()
    return {
        "about": ABOUT.format(get_cldr_version()),
        "language_names": dict(Locale("en").languages),
        "three_letter_codes": {
            alias: codes[0] for alias, codes in aliases if re.fullmatch("[A-Z]{3}", alias) and len(codes) == 1
        },
        "locales": {
            locale.language: {
                "own_name": locale.display_name,
                "countries": {code: name for code, name in locale.territories.items() if code.isalpha()},
                "months": _months(locale, "wide"),
                "short_months": _months(locale, "abbreviated"),
            }
            for locale in map(Locale, LANGUAGES.split())
        },
    }


if __name__ == "__main__":
    TABLE.write_text(json.dumps(table(), ensure_ascii=False) + "\n", "utf-8")
