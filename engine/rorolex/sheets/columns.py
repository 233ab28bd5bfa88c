"""What each column of a table means."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

from rorolex.common.countries import country_names
from rorolex.common.formats import in_sentence, printable, shortened
from rorolex.common.spelling import fold, tidy
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.facts.headings import Meaning, heading_words, meaning_after, meaning_of, own_meaning_of, plain_meaning_of
from rorolex.facts.values import dates
from rorolex.facts.values.numbers import is_unit
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.sheets.tables import Row

_IGNORE = ("", "ignore", "ignored", "none")
_WITH_REMARK = re.compile(
    r"(.+?)\s*(?:[(\[](.*)[)\]]|[ ,_/]+(?:in )?(m|cm|mm|ft|feet|%|metres|meters))[\s*:]*", re.IGNORECASE
)
FOOTNOTE_MARK = re.compile(r"(?<=\S)(?:\s?\[(?:\d{1,3}|[a-z]|(?:note|nb|n) ?\d{1,2}|citation needed)\]|\s?[*†‡]+)+$")
RAISED_MARK = re.compile(r"(?<=\S)(?:(?<!m)|(?<=[^\W\d]{2}m)|(?![²³]))\s?⁽?[⁰¹²³⁴-⁹ᵃᵇᶜ]+[⁾)]?$")
# These remarks tell how to fill a column in, or point to a footnote.
_HOW_TO_FILL = re.compile(
    r"\d{1,2}|[a-z]|[dmyjtaå]{1,4}(?: [dmyjtaå]{1,4}){1,2}|yyyy|"
    r"(?:yes|y|ja|j|oui|true) (?:or )?(?:no|n|nein|nej|nei|non|false)|"
    r"1 0|0 1|if (?:known|any|applicable)|optional|required|(?:see )?note(?: \d+)?|e g .*|text|number|count|"
)


def column_letter(index: int) -> str:
    first, last = divmod(index, 26)
    return ascii_uppercase[first - 1] + ascii_uppercase[last] if first else ascii_uppercase[last]


@dataclass
class Column:
    index: int
    heading: str
    meaning: Meaning | None
    remark: str = ""  # what the heading adds in brackets, such as a unit
    order: dates.DateOrder | None = None
    notes: list[str] = field(default_factory=list)
    withheld: Meaning | None = None  # what it would mean, but for a word such as 'former'
    offered: Meaning | None = None  # what its cells look like, where its heading is unknown
    is_loose: bool = False  # its heading leaves out where the fact holds, and so may mean another
    key: str = ""  # what a correction calls it: its heading, with a number if that recurs
    is_corrected: bool = False
    is_hidden: bool = False
    epoch: int = dates.EPOCH_1900

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    def first_values(self, rows: Sequence[Row]) -> list[str]:
        values = dict.fromkeys(shortened(heading_text(row.cell(self.index)), 30) for row in rows[:30])
        return [value for value in values if value][:3]

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)


class ColumnHeading(NamedTuple):
    """A column's heading, and the one above it where there are two rows of them."""

    text: str
    group: str = ""
    unit: str = ""  # from a row of units beneath

    def __str__(self) -> str:
        return f"{self.group} {self.text}".strip()


class _Sense(NamedTuple):
    meaning: Meaning | None = None
    remark: str = ""
    withheld: Meaning | None = None


def _is_unit_of(fact: Fact, word: str) -> bool:
    """A count has only the unit that its fact speaks of: 'Passengers (day)' is not a number of days."""
    spoken_of = (label_word.removesuffix("s") for label_word in fold(f"{fact.label} {fact.question}").split())
    return is_unit(word) and (fact.kind != kinds.COUNT or word.removesuffix("s") in spoken_of)


def name_of(meaning: Meaning, vocabulary: Vocabulary) -> str:
    """What a correction calls a meaning."""
    fact = vocabulary.facts[meaning.fact]
    ports = {"first": fact.first_port, "intermediate": fact.other_ports, "last": fact.last_port}
    port = ports[meaning.end.removesuffix("_country")][0] if meaning.end else meaning.fact
    return fact.port_countries[0].replace("{}", port) if meaning.is_country else port


def _is_loose(heading: str, fact: Fact) -> bool:
    """A fact that holds at some place names it by its initials, and a heading without them may be of any place."""
    initials = {fold(word) for word in fact.label.split() if word.isupper() and len(word) > 1}
    return bool(fact.stands_for and initials) and initials.isdisjoint(fold(heading).split())


def numbered(heading: str, seen: list[str]) -> str:
    """The heading, with a number if it is among those seen. It is then among them."""
    seen.append(fold(heading) or heading)
    count = seen.count(seen[-1])
    return f"{heading} ({count})" if count > 1 else heading


def heading_text(cell: object) -> str:
    return printable(tidy("" if cell is None else str(cell)[:400]))[:200]


class Headings:
    """Tells which fact a heading names. The user's corrections prevail over the vocabulary."""

    def __init__(self, vocabulary: Vocabulary, corrections: Mapping[str, str]) -> None:
        self.vocabulary = vocabulary
        self.own: Collection[str] = ()  # a workbook of ours says which columns name no fact
        self.corrections: dict[str, Meaning | None] = {}
        self.named_by = lru_cache(maxsize=2048)(self._named_by)
        faults = []
        for heading, fact in corrections.items():
            meaning = self.corrections[fold(heading) or heading] = meaning_of(fact, vocabulary)
            if not meaning and fact.lower() not in _IGNORE:
                faults.append(Fault("--column", f"{quoted(fact)} is not a fact.{did_you_mean(fact, vocabulary.facts)}"))
        if faults:
            raise InputError(*faults)

    def known(self, cells: list[object]) -> set[Meaning]:
        """What the cells would name if they were headings."""
        named = (self.named_by(cell) for cell in cells[:600] if isinstance(cell, str) and cell)
        return {meaning for meaning in named if meaning}

    def count_known(self, cells: list[object]) -> int:
        return len(self.known(cells))

    def _named_by(self, cell: str) -> Meaning | None:
        text = heading_text(cell)
        if self.corrections and (meaning := self.corrections.get(fold(text) or text)):
            return meaning
        if len(text) == 1 or text in country_names():  # FR and DE are far more often flags than headings
            return None
        sense = self._sense(text)
        return sense.meaning or sense.withheld

    def _sense(self, text: str) -> _Sense:
        text = RAISED_MARK.sub("", FOOTNOTE_MARK.sub("", text))
        if meaning := plain_meaning_of(text, self.vocabulary):
            return _Sense(meaning)
        if parts := _WITH_REMARK.fullmatch(text):
            return self._qualified(plain_meaning_of(parts[1], self.vocabulary), parts[2] or parts[3] or "")
        return _Sense()

    def _qualified(self, meaning: Meaning | None, remark: str) -> _Sense:
        """A remark that is not known to be harmless may make the column about something else."""
        if meaning is None:
            return _Sense(None, remark)
        fact = self.vocabulary.facts[meaning.fact]
        if fact.kind == kinds.TEXT:
            is_harmless = not self._bars(meaning, remark)
        else:
            is_harmless = all(self._is_harmless(meaning, part) for part in re.split(r"[,;]|[)\]] ?[(\[]", remark))
        return _Sense(meaning, remark) if is_harmless or "e g " in fold(remark) else _Sense(None, remark, meaning)

    def _is_harmless(self, meaning: Meaning, remark: str) -> bool:
        if _HOW_TO_FILL.fullmatch(fold(remark)) or plain_meaning_of(remark, self.vocabulary) == meaning:
            return True
        fact, neutral = self.vocabulary.facts[meaning.fact], heading_words(self.vocabulary, meaning.fact).neutral
        offered = fold(" ".join([*fact.choices, *fact.choices.values()])).split()
        return all(word in neutral or word in offered or _is_unit_of(fact, word) for word in fold(remark).split())

    def _bars(self, meaning: Meaning, text: str) -> bool:
        return not heading_words(self.vocabulary, meaning.fact).barring.isdisjoint(fold(text).split())

    def _sense_in_group(self, heading: ColumnHeading) -> _Sense:
        own, group = self._sense(heading.text), self._sense(heading.group)
        if not heading.group or not heading.text:
            return own if heading.text else group
        if meaning := meaning_of(str(heading), self.vocabulary):
            return _Sense(meaning)
        if own.meaning and self._bars(own.meaning, heading.group):
            return _Sense(None, heading.group, own.meaning)
        above = self.vocabulary.facts[group.meaning.fact] if group.meaning else None
        if own.meaning and above and above.kind != kinds.TEXT and above.name.text != own.meaning.fact:
            # 'Name' beneath 'Route' is no ship's name, and 'From' beneath a date is no port.
            is_a_name = self.vocabulary.facts[own.meaning.fact].kind == kinds.TEXT
            if own.meaning.end or is_a_name:
                own = _Sense()
        if own.meaning or own.withheld:
            return own._replace(remark=own.remark or group.remark)
        if above and above.kind != kinds.TEXT:
            return self._qualified(group.meaning, ", ".join(filter(None, [group.remark, heading.text.strip("()[]")])))
        joined = self._sense(str(heading))
        return joined if joined.meaning or joined.withheld else own._replace(withheld=group.withheld)

    def _column(self, index: int, heading: ColumnHeading, seen: list[str], *, needs_group: bool) -> Column:
        meaning, remark, withheld = self._sense_in_group(heading)
        stands_alone = heading.text and not needs_group and meaning == self._sense(heading.text).meaning
        if heading.unit and not withheld:
            meaning, remark, withheld = self._qualified(meaning, ", ".join(filter(None, [remark, heading.unit])))
        column = Column(index, heading.text if stands_alone else str(heading), meaning, remark, withheld=withheld)
        column.key = numbered(column.heading, seen)
        for text in (column.key, column.heading, heading.text):
            if (fold(text) or text) in self.corrections:
                shown, meaning = column.heading if text == column.key else text, self.corrections[fold(text) or text]
                return Column(index, shown, meaning, remark, notes=["as you said"], key=column.key, is_corrected=True)
        if heading.text in self.own:
            return Column(index, heading.text, None, key=column.key, is_corrected=True)
        column.is_loose = meaning is not None and _is_loose(column.heading, self.vocabulary.facts[meaning.fact])
        return column

    def columns(self, headings: list[ColumnHeading], hidden: set[int]) -> list[Column]:
        texts = [heading.text for heading in headings]
        columns, seen = [], list[str]()
        for index, heading in enumerate(headings):
            columns.append(self._column(index, heading, seen, needs_group=texts.count(heading.text) > 1))
            columns[-1].is_hidden = index in hidden
        for before, column in pairwise(columns):
            if before.meaning and not (column.meaning or column.is_corrected):
                column.meaning = meaning_after(before.meaning, texts[column.index], self.vocabulary)
        self._prefer_the_surest(columns)
        for column in (column for column in columns if not column.is_corrected):
            if column.withheld:
                label = in_sentence(self.vocabulary.facts[column.withheld.fact].label)
                column.note(f"It may not be the ship's {label}. If it is, say so.")
            elif column.is_loose and column.meaning:
                column.note("The heading may mean something else. If it does not, say so.")
            elif column.meaning is None and column.heading and not column.notes:
                name = fold(column.heading).replace(" ", "_")
                if hint := did_you_mean(name, self.vocabulary.facts, 0.82):
                    column.note(hint.strip())
        return columns

    def _prefer_the_surest(self, columns: list[Column]) -> None:
        """Of several columns for one fact, the user's choice comes first, then the visible, then the plainly headed."""

        def sureness(column: Column) -> tuple[bool, bool, bool]:
            parts = _WITH_REMARK.fullmatch(column.heading)
            texts = (column.heading, parts[1]) if parts else (column.heading,)
            is_own = any(own_meaning_of(text, self.vocabulary) for text in texts)
            return column.is_corrected, not column.is_hidden, is_own or column.is_corrected

        ranked = [(column, column.meaning, sureness(column)) for column in columns if column.meaning]
        given = {meaning for _, meaning, _ in ranked}
        for column, meaning, rank in ranked:
            has_ends = {meaning._replace(end="first"), meaning._replace(end="last")} <= given
            if better := [other for other, same, other_rank in ranked if same == meaning and other_rank > rank]:
                column.meaning = None
                if not better[0].is_corrected:
                    column.note(f"Column {better[0].letter} gives this.")
            elif not rank[2] and has_ends and not meaning.end:
                column.meaning = None
                column.note("The columns for the ports give this.")
            elif not rank[2] and not has_ends and meaning.end in ("first", "last") and len(column.heading) < 5:
                column.meaning = None  # a short word such as 'A' or 'Do' names a port only beside its partner
