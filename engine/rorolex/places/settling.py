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


def read_settled(given: Mapping[str, str], rows: Iterable[list[object]] = ()) -> dict[str, str]:
    """Each name with its country's code. What is given now prevails over the rows of a workbook's sheet."""
    kept = [(row[0], row[1]) for row in rows if len(row) > 1 and row[0] and row[1] and row[1] != PLACES_HEADINGS[1]]
    found = _read(f"sheet {quoted(PLACES_SHEET)}", kept) | _read("--place", list(given.items()))
    return dict(found.values())


def _read(origin: str, pairs: list[tuple[object, object]]) -> dict[str, tuple[str, str]]:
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
                raise ValueError("it is given two countries.")
        except ValueError as error:
            faults.append(Fault(origin, f"{quoted(name)}: {error}"))
    if faults:
        raise InputError(*faults)
    return found
