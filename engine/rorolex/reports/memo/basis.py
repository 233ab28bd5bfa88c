"""Which published text each provision behind an answer was read from."""

from collections.abc import Iterable
from typing import NamedTuple

from rorolex.common.cldr import language_name
from rorolex.corpus.model import Provision
from rorolex.corpus.records import SourceText
from rorolex.results.result import Result
from rorolex.wording.citations import cite, cited


class Reading(NamedTuple):
    provisions: str
    text: SourceText | None  # none where no published text is registered for them


def readings_of(result: Result, provisions: Iterable[Provision]) -> list[Reading]:
    by_text: dict[SourceText | None, list[Provision]] = {}
    for provision in provisions:
        by_text.setdefault(result.law.read_from.get(provision.wording), []).append(provision)
    return [
        Reading(f"{result.instrument.nickname}, {cited(cite(its, result.consolidated, result.law))}", text)
        for text, its in by_text.items()
    ]


def deciding_provisions(result: Result) -> list[Provision]:
    """Those that set the standard, or may set it. For a ship out of scope, those that leave it out."""
    setting = [provision for verdict in result.outcomes for provision in verdict.provisions]
    return setting or [provision for step in result.reasons for provision in step.provisions]


def provisions_relied_on(result: Result) -> list[Provision]:
    steps = [provision for step in result.reasons for provision in step.provisions]
    settled = [it for it in (*result.conclusions, *result.topical) if it.consequence is not None]
    return [*steps, *deciding_provisions(result), *(provision for it in settled for provision in it.provisions)]


def text_name(text: SourceText | None) -> str:
    if text is None:
        return "no published text that is on record"
    return f"“{text.title}” ({language_name(text.language)})"
