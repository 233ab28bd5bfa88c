"""The sheet in which an officer enters facts, and which `fleet` reads back."""

import re
from contextlib import suppress
from itertools import zip_longest

from rorolex.common.countries import country_names
from rorolex.corpus.model import KnowledgeBase
from rorolex.facts.reading import ShipReader
from rorolex.facts.ship import Ship, plain_value, shown_value
from rorolex.facts.values.numbers import is_unit
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places.routes import RouteReader
from rorolex.reports.fleet.sheet_writing import Book, Cell, Sheet
from rorolex.results.fleet import AssessedRow
from rorolex.sheets.cells import typed_text
from rorolex.sheets.columns import column_letter
from rorolex.sheets.register import CONFIRMED, ORIGINS, TO_CONFIRM
from rorolex.sheets.tables import FILL_IN_SHEET
from rorolex.wording.ships import presumption_text

SPARE_ROWS = 2000
_HOW_TO_CONFIRM = "If the cells are right in spite of the doubt beside this, type yes, or your initials and the day."
_REMARK = re.compile(r"\(([^()]+)\)$")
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


def add_fill_in_sheet(book: Book, law: KnowledgeBase, columns: list[Fact | str], ships: int) -> Sheet:
    """A column is for a fact, or has a heading of another kind."""
    facts = {index: column for index, column in enumerate(columns) if isinstance(column, Fact)}
    sheet = book.table(FILL_IN_SHEET, list(map(_heading, columns)), 1)
    lists = book.sheet("Lists", [30])
    options = [_options(column, law.vocabulary) if isinstance(column, Fact) else [] for column in columns]
    lists.worksheet.hide()
    for row in zip_longest(*options):
        lists.add_plain(row)
    for column, fact in facts.items():
        sheet.worksheet.write_comment(0, column, _note(fact), {"x_scale": 2, "y_scale": 1.6})
        rule = {"validate": "any", "input_title": fact.label[:32], "input_message": _note(fact)[:255]}
        if count := len(options[column]):
            letter = column_letter(column)
            # A list only helps: a code or another spelling is read as well.
            rule |= {"validate": "list", "source": f"=Lists!${letter}$1:${letter}${count}", "error_type": "information"}
        sheet.worksheet.data_validation(1, column, ships + SPARE_ROWS, column, rule)
    if CONFIRMED in columns:
        sheet.worksheet.write_comment(0, columns.index(CONFIRMED), _HOW_TO_CONFIRM, {"x_scale": 2})
    return sheet


def _heading(column: Fact | str) -> tuple[str, int]:
    if isinstance(column, Fact):
        return column.label, 24 if column.kind in (kinds.TEXT, kinds.ROUTE) else 13
    return column, 50 if column in (TO_CONFIRM, ORIGINS) else 16


def fact_cells(row: AssessedRow, reader: ShipReader) -> dict[str, Cell]:
    """What is known is filled in. A cell that the verdict needs is marked strongly, and one for a figure lightly."""
    entry, assessment, faults, *_ = row
    filled, styles = entry.joined.filled if entry.joined else {}, dict[str, str]()
    values: dict[str, object] = {}
    for name in entry.typed.keys() - entry.known.facts.keys():
        # A cell that is not read keeps its column's unit, or feet would come back as metres.
        cell = entry.cells.get(name)
        values[name] = cell if isinstance(cell, str | list) else entry.typed[name]
    for name in entry.known.facts:
        # A statement about the whole list stays out of the rows, so that it can be taken back.
        if name in entry.typed or name in filled:
            values[name] = written(name, entry.known, entry.typed.get(name), reader)
    for fault in faults:
        if fault.fact in entry.typed and fault.fact not in entry.cells:
            values[fault.fact] = entry.typed[fault.fact]
    for name, cell in values.items():
        values[name] = cell if type(cell) in (str, int, float) else typed_text(cell)
    if assessment:
        for result in assessment.results:
            styles.update((name, "useful") for found in result.conclusions for name in found.needs)
        styles |= dict.fromkeys(assessment.missing, "needed")
    styles |= dict.fromkeys(filled, "joined") | {doubt.fact: "gap" for doubt in entry.doubts}
    styles |= {fault.fact: "refused" for fault in faults}
    return {name: (values.get(name), styles.get(name, "plain")) for name in values | styles}


def written(name: str, ship: Ship, typed: object, reader: ShipReader) -> object:
    """A value as it reads back. A day is text, since a year typed into a date's cell would be shown as another day."""
    fact, value = reader.vocabulary.facts[name], ship.facts[name]
    if fact.kind == kinds.ROUTE and isinstance(value, tuple):
        return _route_cell(typed_text(typed), ship.calls, list(map(str, value)), reader.routes)
    if isinstance(value, str | bool):
        return shown_value(fact, value, reader.vocabulary)
    plain = plain_value(fact, value)
    cell = "; ".join(map(str, plain)) if isinstance(plain, list) else plain
    remark = _REMARK.search(typed) if isinstance(typed, str) else None
    return f"{cell} {remark[0]}" if remark and not is_unit(remark[1]) else cell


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
    add_fill_in_sheet(book, law, [law.vocabulary.facts[name] for name in law.main_facts()], 0)
    return book.close()
