"""Names that the user has put in their countries, once for a whole list."""

from collections.abc import Iterable, Mapping

from rorolex.common.formats import printable
from rorolex.common.spelling import place_key, tidy
from rorolex.errors import Fault, InputError, quoted
from rorolex.places.flags import read_flag

PLACES_SHEET = "Places"  # in our own workbooks, the sheet that keeps these names
PLACES_HEADINGS = ("Port", "Its country")
MAX_SETTLED = 2000
MAX_NAME = 200


def read_settled(given: Mapping[str, str]) -> dict[str, str]:
    """Each name with its country's code."""
    found, faults = _read("--place", list(given.items()))
    if faults:
        raise InputError(*faults)
    return dict(found.values())


def with_kept(settled: Mapping[str, str], rows: Iterable[list[object]], notices: list[str]) -> dict[str, str]:
    """Adds the rows of a workbook's sheet. A slip there leaves its own port unplaced, and no other."""
    kept = [(row[0], row[1]) for row in rows if len(row) > 1 and row[0] and row[1] and row[1] != PLACES_HEADINGS[1]]
    found, faults = _read(f"sheet {quoted(PLACES_SHEET)}", kept)
    notices += [f"A port was not placed. On the {fault}" for fault in faults]
    return dict((found | {place_key(name): (name, code) for name, code in settled.items()}).values())


def _read(origin: str, pairs: list[tuple[object, object]]) -> tuple[dict[str, tuple[str, str]], list[Fault]]:
    if len(pairs) > MAX_SETTLED:
        raise InputError(Fault(origin, f"at most {MAX_SETTLED:,} places can be settled."))
    found, faults = dict[str, tuple[str, str]](), []
    for typed, country in pairs:
        name = printable(tidy(str(typed)))
        try:
            if not place_key(name) or len(name) > MAX_NAME:
                raise ValueError("this is not the name of a port.")
            code = read_flag(tidy(str(country))[:MAX_NAME]).code
            if found.setdefault(place_key(name), (name, code))[1] != code:
                del found[place_key(name)]
                raise ValueError("it is given two countries.")
        except ValueError as error:
            faults.append(Fault(origin, f"{quoted(name)}: {error}"))
    return found, faults
