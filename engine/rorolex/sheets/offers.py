"""What a column with an unknown heading seems to hold, going by its cells."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from rorolex.common.formats import shell_word
from rorolex.common.spelling import tidy
from rorolex.facts.headings import Meaning
from rorolex.facts.values.reader import ValueReader, is_unknown
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.places.names import countries_named, is_port, ports_called
from rorolex.sheets.columns import Column, name_of
from rorolex.sheets.tables import Row

SAMPLED = 10
MOST_COLUMNS = 60


def offer_meanings(columns: Sequence[Column], rows: Sequence[Row], vocabulary: Vocabulary) -> None:
    """A meaning is only offered, since a column of countries may as well be the owners' as the flags."""
    given = {column.meaning.fact for column in columns if column.meaning}
    unknown = (column for column in columns[:MOST_COLUMNS] if column.heading and not (column.meaning or column.notes))
    samples = [(column, _sample(row.cell(column.index) for row in rows[:200])) for column in unknown]
    for name in map(vocabulary.first_of, (kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE)):
        if name in given:
            continue
        fact = vocabulary.facts[name]
        for column, cells in samples:
            if not column.offered and _mostly(_is_plainly(fact, cell, vocabulary) for cell in cells):
                column.offered = Meaning(name)
        if fact.kind == kinds.ROUTE and not any(column.offered == Meaning(name) for column in columns):
            ports = [column for column, cells in samples if not column.offered and _mostly(map(_is_a_port, cells))]
            if len(ports) == 2:
                ports[0].offered, ports[1].offered = Meaning(name, "first"), Meaning(name, "last")


def offered_options(columns: Iterable[Column], vocabulary: Vocabulary, prefix: str = "") -> str:
    """The offers as they would be accepted on the command line."""
    said = (f"{prefix}{column.key}={name_of(column.offered, vocabulary)}" for column in columns if column.offered)
    return " ".join(f"--column {shell_word(correction)}" for correction in said)


def _sample(cells: Iterable[object]) -> list[str]:
    return list(dict.fromkeys(tidy(str(cell)[:100]) for cell in cells if not is_unknown(cell)))[:SAMPLED]


def _mostly(findings: Iterable[bool]) -> bool:
    found = list(findings)
    return sum(found) * 3 >= len(found) * 2 > 0


def _is_a_port(text: str) -> bool:
    return not countries_named(text) and any(map(is_port, ports_called(text)))


def _is_plainly(fact: Fact, text: str, vocabulary: Vocabulary) -> bool:
    reader = ValueReader(vocabulary)
    # Looking a name up is slow, and neither a figure nor a word that is short and small is a place.
    if fact.kind != kinds.SHIP_NUMBER and (any(map(str.isdigit, text)) or (len(text) < 4 and not text.isupper())):
        return False
    with suppress(ValueError):
        value = reader.read(fact, text)
        return len(value) > 1 if isinstance(value, tuple) else value is not None and not reader.warnings
    return False
