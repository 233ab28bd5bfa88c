"""The ports of a list that only the user can put in their countries, and the sheet that keeps the replies."""

from collections.abc import Iterable

from rorolex.common.countries import country_name
from rorolex.common.formats import counted, listed
from rorolex.places.names import PlaceQuestion
from rorolex.places.settling import PLACES_HEADINGS, PLACES_SHEET
from rorolex.reports.fleet.sheet_writing import Book


def add_places_sheet(book: Book, settled: dict[str, str], asked: Iterable[tuple[PlaceQuestion, int]]) -> list[str]:
    """`asked` has each open question with the number of rows that wait for it. Gives the texts that were written."""
    lines = [[(name, "plain"), (country_name(code), "plain")] for name, code in settled.items()]
    for question, rows in asked:
        likely = listed(map(country_name, question.countries), "or")
        note = f"Needed for {counted(rows, 'row')}." + (f" Perhaps {likely}." if likely else "")
        lines.append([(question.name, "plain"), ("", "needed"), (note, "plain")])
    if lines:
        sheet = book.table(PLACES_SHEET, [*((heading, 28) for heading in PLACES_HEADINGS), ("Remarks", 70)])
        for line in lines:
            sheet.add(line)
    return [text for line in lines for text, _ in line]
