"""What an argument is made of, and the tense in which it speaks."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from rorolex.common.formats import in_sentence
from rorolex.corpus.model import Provision
from rorolex.results.assessment import Assessment
from rorolex.results.conclusions import Conclusion
from rorolex.results.result import Result
from rorolex.wording.citations import Line, ListItem, cite_in, point_text, with_citation
from rorolex.wording.conclusions import label_of
from rorolex.wording.verdicts import any_of


class Step(NamedTuple):
    heading: str
    lines: Sequence[Line] = ()  # running text
    points: Sequence[ListItem] = ()
    schedule: Sequence[tuple[str, Line]] = ()  # when, and what

    def every_line(self) -> Iterator[Line]:
        yield from self.lines
        yield from (point.line for point in self.points)
        yield from (line for _, line in self.schedule)

    @property
    def text(self) -> str:
        points = map(point_text, self.points)
        schedule = (f"{when}: {with_citation(line)}" if when else with_citation(line) for when, line in self.schedule)
        return "\n".join(filter(None, [" ".join(map(with_citation, self.lines)), *points, *schedule]))


class Tense(NamedTuple):
    applies: str
    does: str
    is_: str
    must: str
    may: str

    def verb(self, force: str) -> str:
        return {"shall": self.must, "may": self.may}.get(force, force)


PAST = Tense("applied", "did", "was", "had to", "could")
PRESENT = Tense("applies", "does", "is", "must", "may")
FUTURE = PRESENT._replace(applies="will apply")


def tense_of(assessment: Assessment) -> Tense:
    """The law is spoken of in the present from the day to which it was checked."""
    if assessment.lies_ahead or assessment.day > date.today():
        return FUTURE
    return PAST if assessment.day < min(date.today(), assessment.law.checked_to) else PRESENT


def sentence(text: str, result: Result, provisions: Iterable[Provision] = (), *, named: bool = False) -> Line:
    """With `named`, the citation says which law it is of, since the sentence stands among those of other laws."""
    sources = tuple(dict.fromkeys(provisions))
    law = result.instrument.nickname if named else ""
    return Line(text, cite_in(result, sources), result.instrument.id, sources, law)


def coming_date(result: Result) -> str:
    """The name of the date from which the standard must be met, if that may still lie ahead."""
    dates = (
        figure for figure in result.conclusions if figure.is_date and figure.span and figure.span.high >= result.day
    )
    return next((f"the {in_sentence(label_of(figure, result))}" for figure in dates), "")


def contingency(conclusion: Conclusion, result: Result, tense: Tense, *, named: bool = False) -> str:
    """What must be so for a conclusion to arise while the verdict is open."""
    if conclusion.only_if:
        of_law = f" of {result.instrument.name_in_sentence}" if named else ""
        return f"If {any_of(conclusion.only_if, result)}{of_law} governs"
    return f"If the ship {tense.is_} subject to {result.instrument.name_in_sentence}"


def full_name(result: Result) -> str:
    """The law in mid-sentence, with its number and version. A title with a number or an owner takes no article."""
    name, title = result.instrument.name_in_sentence, result.instrument.record.short_title
    if "/" not in name:
        name = title if "/" in title or "'s " in title or title.lower().startswith("the ") else f"the {title}"
    return ", ".join(filter(None, [name, result.consolidated.record.version_title if result.consolidated else ""]))


def deciding_provisions(result: Result) -> list[Provision]:
    """Those that set the standard, or may turn out to set it."""
    return [provision for outcome in result.outcomes for provision in outcome.provisions]
