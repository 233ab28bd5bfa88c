"""Which published text each provision behind an answer was read from."""

from collections.abc import Iterable
from typing import NamedTuple

from rorolex.answers.determination import Determination
from rorolex.common.cldr import language_name
from rorolex.corpus.model import Provision
from rorolex.corpus.records import SourceText
from rorolex.wording.citations import cite, cited


class Reading(NamedTuple):
    provisions: str
    text: SourceText | None  # none where no published text is registered for them


def readings_of(one: Determination, provisions: Iterable[Provision]) -> list[Reading]:
    by_text: dict[SourceText | None, list[Provision]] = {}
    for provision in provisions:
        by_text.setdefault(one.law.read_from.get(provision.wording), []).append(provision)
    return [
        Reading(f"{one.instrument.nickname}, {cited(cite(its, one.ruling.consolidated, one.law))}", text)
        for text, its in by_text.items()
    ]


def deciding_provisions(one: Determination) -> list[Provision]:
    """Those that set the standard, or may set it. For a ship out of scope, those that leave it out."""
    setting = [provision for verdict, _ in one.ruling.possibilities for provision in verdict.provisions]
    return setting or [provision for step in one.ruling.steps for provision in step.provisions]


def provisions_relied_on(one: Determination) -> list[Provision]:
    steps = [provision for step in one.ruling.steps for provision in step.provisions]
    settled = [it for it in (*one.conclusions, *one.topical) if it.outcome is not None]
    return [*steps, *deciding_provisions(one), *(provision for it in settled for provision in it.draft.provisions)]


def text_name(text: SourceText | None) -> str:
    if text is None:
        return "no published text that is on record"
    return f"“{text.title}” ({language_name(text.language)})"
