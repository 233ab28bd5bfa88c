"""The sheet in which an officer enters facts, and which `fleet` reads back."""

from contextlib import suppress
from datetime import date
from itertools import zip_longest

from rorolex.common.countries import country_names
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.ship import Stated, ValueRange, plain_value, shown_value
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places.routes import RouteReader
from rorolex.reports.fleet.listing import typed_text
from rorolex.reports.fleet.sheet_writing import Book, Cell, Sheet
from rorolex.results.fleet import AssessedRow
from rorolex.sheets.columns import column_letter
from rorolex.sheets.tables import FILL_IN_SHEET
from rorolex.wording.ships import presumption_text

SPARE_ROWS = 2000
_HOW = {
    kinds.DATE: "A date, a month (2019-05), a year, or a bound (before 2025).",
    kinds.ROUTE: "Ports or countries, such as Kiel - Oslo.",
    kinds.LENGTHS: "In metres; several as 2.5; 3.1",
    kinds.PLACE: "A country's name or code.",
}


def _note(fact: Fact) -> str:
    how = _HOW.get(fact.kind, f"In {fact.measure.unit}." if fact.measure.unit else "")
    unsaid = (
        f"Left empty, it is presumed that {presumption_text(fact)}."
        if fact.presumed
        else "Leave it empty if it is not known."
    )
    return " ".join(filter(None, [fact.question, how, unsaid]))


def _options(fact: Fact, vocabulary: Vocabulary) -> list[str]:
    if fact.kind == kinds.PLACE:
        return sorted(country_names().values())
    return ["yes", "no"] if fact.kind == kinds.YES_NO else list(vocabulary.choices_of(fact).values())


def add_fill_in_sheet(book: Book, law: KnowledgeBase, names: list[str], ships: int) -> Sheet:
    facts = [law.vocabulary.facts[name] for name in names]
    sheet = book.table(
        FILL_IN_SHEET, [(fact.label, 30 if fact.kind in (kinds.TEXT, kinds.ROUTE) else 16) for fact in facts], 1
    )
    lists, options = book.sheet("Lists", [30]), [_options(fact, law.vocabulary) for fact in facts]
    lists.worksheet.hide()
    for row in zip_longest(*options):
        lists.add_plain(row)
    for column, fact in enumerate(facts):
        sheet.worksheet.write_comment(0, column, _note(fact), {"x_scale": 2, "y_scale": 1.6})
        rule = {"validate": "any", "input_title": fact.label[:32], "input_message": _note(fact)[:255]}
        if count := len(options[column]):
            letter = column_letter(column)
            # A list only helps: a code or another spelling is read as well.
            rule |= {"validate": "list", "source": f"=Lists!${letter}$1:${letter}${count}", "error_type": "information"}
        sheet.worksheet.data_validation(1, column, ships + SPARE_ROWS, column, rule)
    return sheet


def fact_cells(row: AssessedRow, vocabulary: Vocabulary, routes: RouteReader) -> dict[str, Cell]:
    """What is known is filled in. A cell that the verdict needs is marked strongly, and one for a figure lightly."""
    entry, assessment, faults, *_ = row
    values: dict[str, object] = {name: typed_text(cell) for name, cell in entry.typed.items()}
    styles = {fault.fact: "refused" for fault in faults}
    if assessment:
        for name, value in assessment.ship.facts.items():
            fact = vocabulary.facts[name]
            if fact.kind == kinds.ROUTE and isinstance(value, tuple):
                codes = list(map(str, value))
                values[name] = _route_cell(typed_text(entry.typed.get(name)), assessment.ship.calls, codes, routes)
            else:
                values[name] = _cell(fact, value, vocabulary)
        styles = {
            name: "useful" for result in assessment.results for found in result.conclusions for name in found.needs
        }
        styles |= dict.fromkeys(entry.joined.filled if entry.joined else (), "joined")
        styles |= dict.fromkeys(assessment.missing, "needed")
    return {name: (values.get(name), styles.get(name, "plain")) for name in values | styles}


def _cell(fact: Fact, value: Stated, vocabulary: Vocabulary) -> object:
    if fact.kind == kinds.DATE and isinstance(value, ValueRange) and value.low == value.high:
        return date.fromordinal(int(value.low))
    plain = plain_value(fact, value)
    if isinstance(plain, list):
        return "; ".join(map(str, plain))
    return shown_value(fact, value, vocabulary) if isinstance(value, str | bool) else plain


def _route_cell(typed: str, calls: tuple[str, ...], codes: list[str], routes: RouteReader) -> str:
    """The ports' own names are kept wherever they read back as the same route, with their countries if need be."""
    names = [call.replace(" - ", " ") for call in calls]  # a dash inside a name would make two ports of it
    with_countries = " - ".join(f"{name} ({code})" for name, code in zip(names, codes, strict=False))
    for text in filter(None, (typed, " - ".join(names), with_countries)):
        with suppress(ValueError):
            if [place.code for place in routes.route(text)] == codes:
                return text
    return " - ".join(codes)


def template(law: KnowledgeBase) -> bytes:
    book = Book("Fleet list")
    add_fill_in_sheet(book, law, law.main_facts(), 0)
    return book.close()
