"""The list that every fleet report leads with: each ship once, with its rows, those that need most first."""

import sys
from collections.abc import Iterator
from datetime import date
from typing import Literal, NamedTuple

from rorolex.answers.assess import Assessment
from rorolex.answers.determination import Determination
from rorolex.answers.fleet import Assessed, Standing, standing_of, troubles
from rorolex.common.countries import country_name
from rorolex.common.formats import capitalised, in_sentence, listed, long_date, printable
from rorolex.common.spelling import fold
from rorolex.facts.input_warnings import InputWarning
from rorolex.facts.ship import shown_value
from rorolex.facts.values.reader import Ends
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.sheets.fleet_list import Entry
from rorolex.sheets.joining import Disagreement
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import cited
from rorolex.wording.conclusions import label_of
from rorolex.wording.questions import asked_text
from rorolex.wording.ships import value_text

STANDING_LABELS = {
    Standing.PROBLEM: "Needs attention",
    Standing.CANNOT_TELL: "Cannot tell",
    Standing.SETTLED: "Settled",
    Standing.RECOMMENDED: "Recommendation only",
    Standing.OUT_OF_SCOPE: "Out of scope",
}
TONES = dict(zip(Standing, ("refused", "undetermined", "applies", "advice", "not_applicable"), strict=True))


class Concern(NamedTuple):
    kind: Literal["gap", "finding", "deadline", "disagreement"]
    text: str


class Brevity(NamedTuple):
    """One law's verdict in a few words."""

    law: str
    tone: str
    label: str
    standard: str

    def __str__(self) -> str:
        return f"{self.law}: {in_sentence(self.label)}{'; ' if self.standard else ''}{self.standard}."


class Listed(NamedTuple):
    """One row. Its texts are shared with every row that has the same, so a long list stays small."""

    position: int
    place: str
    standing: Standing
    name: str
    number: str
    flag: str
    route: str
    verdicts: tuple[Brevity, ...]
    to_do: str

    @property
    def title(self) -> str:
        return self.name or self.number or f"Row {self.place}"


class ListedShip(NamedTuple):
    standing: Standing  # that of its worst row
    rows: list[Listed]


def typed_text(cell: object) -> str:
    """A cell as the user had it."""
    if isinstance(cell, Ends):
        first, last = _end_text(cell.first, cell.first_country), _end_text(cell.last, cell.last_country)
        return typed_text(cell.whole) or " - ".join(filter(None, [first, typed_text(cell.intermediate), last]))
    if isinstance(cell, list):
        return "; ".join(map(typed_text, cell))
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return "" if cell is None else printable(f"{cell:.15g}" if isinstance(cell, float) else str(cell))


def _end_text(port: object, country: object) -> str:
    if port and country:
        return f"{typed_text(port)} ({typed_text(country)})"
    return typed_text(port or country) or "?"


def disagreement_text(disagreement: Disagreement, vocabulary: Vocabulary) -> str:
    fact, (_, own, others) = vocabulary.facts[disagreement.fact], disagreement
    said = listed(f"{shown_value(fact, one.value, vocabulary)} ({one.origin})" for one in others[:4])
    if own is None:
        return f"{fact.label}: the other lists give {said}. It was left unknown."
    return f"{fact.label}: this list gives {shown_value(fact, own, vocabulary)}, which was used, against {said}."


def origins_text(entry: Entry, vocabulary: Vocabulary) -> str:
    filled = entry.joined.filled.items() if entry.joined else ()
    return " ".join(f"{vocabulary.facts[name].label} from {one.origin}." for name, one in filled)


def concerns(entry: Entry, assessment: Assessment) -> Iterator[Concern]:
    for under, conclusion, due in troubles(assessment):
        if conclusion is None:
            yield Concern("gap", f"Gap in the law: {vd.title_of(under)}, sets no standard for this ship.")
        elif due:
            yield Concern("deadline", f"{long_date(due)}: {label_of(conclusion.draft, under)}.")
        else:
            yield Concern("finding", label_of(conclusion.draft, under))
    vocabulary = assessment.law.vocabulary
    for disagreement in entry.joined.disagreements if entry.joined else ():
        # Ships are often renamed, and no verdict turns on a name. That is reported among the warnings.
        if vocabulary.facts[disagreement.fact].kind != kinds.TEXT:
            yield Concern("disagreement", disagreement_text(disagreement, vocabulary))


class Listing:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.rows: list[Listed] = []
        self._shared: dict[tuple[Brevity, ...], tuple[Brevity, ...]] = {}
        naming = (kinds.TEXT, kinds.SHIP_NUMBER, kinds.PLACE, kinds.ROUTE)
        self._naming = [next(iter(vocabulary.facts_of(kind)), None) for kind in naming]

    def add(self, place: str, row: Assessed, found: list[Concern], doubts: list[InputWarning]) -> Listed:
        entry, assessment, faults = row
        names = []
        for fact in self._naming:
            if fact and assessment and fact.name.text in assessment.ship.facts:
                names.append(sys.intern(value_text(fact, assessment.ship, self.vocabulary)[:200]))
            else:
                names.append(typed_text(entry.typed.get(fact.name.text))[:200] if fact else "")
        standing, verdicts = Standing.PROBLEM, tuple[Brevity, ...]()
        to_do = [f"Refused. {capitalised(str(fault))}" for fault in faults] + [concern.text for concern in found]
        if assessment:
            later = assessment.when_in_service()
            standing = Standing.PROBLEM if found else standing_of(later or assessment)
            verdicts = _verdicts(later or assessment, later=later is not None)
            to_do += _to_find_out(later or assessment)
        to_do += [f"Check how it was read. {doubt.text}" for doubt in doubts[:1]] + [doubt.text for doubt in doubts[1:]]
        name, number, flag, route = names
        verdicts = self._shared.setdefault(verdicts, verdicts)
        self.rows.append(
            Listed(len(self.rows), place, standing, name, number, flag, route, verdicts, sys.intern(" ".join(to_do)))
        )
        return self.rows[-1]

    def ships(self) -> list[ListedShip]:
        """Rows are of one ship if they have its number or, for want of any, its name."""
        grouped: dict[str | int, list[Listed]] = {}
        for row in self.rows:
            grouped.setdefault(row.number or fold(row.name) or row.position, []).append(row)
        by_need = (sorted(rows, key=lambda row: row.standing) for rows in grouped.values())
        return sorted((ListedShip(rows[0].standing, rows) for rows in by_need), key=lambda ship: ship.standing)


def _verdicts(assessment: Assessment, *, later: bool) -> tuple[Brevity, ...]:
    return tuple(_brevity(one, later) for one in assessment.concerned if one.may_reach or not one.text_held)


def _brevity(one: Determination, later: bool) -> Brevity:
    standard = ""
    if one.requirement:
        labels = (
            one.law.vocabulary.standards[name].label
            for name in ([one.standard] if one.standard else one.requirement.options)
        )
        standard = f"{listed(labels, 'or') or 'no standard'} ({cited(vd.verdict_citations(one))})"
    return Brevity(one.instrument.nickname, vd.tone_of(one), vd.status_label(one, later=later), standard)


def _to_find_out(assessment: Assessment) -> list[str]:
    vocabulary, missing = assessment.law.vocabulary, assessment.missing
    if routes := [name for name in missing if vocabulary.facts[name].kind == kinds.ROUTE]:
        return [f"Give {vd.fact_labels(routes, vocabulary)}."]
    open_ones = (one for one in assessment.concerned if one.is_open)
    questions = dict.fromkeys(asked_text(one.prospects.inquiry, one) for one in open_ones if one.prospects.inquiry)
    states = (country_name(law.law_of.text) for law in assessment.law_not_held() if law.law_of)
    return [*questions, *(f"Consult the law of {state} that is not held." for state in dict.fromkeys(states))]
