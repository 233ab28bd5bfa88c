"""What is not known of a law: the one list from which answers, the site, audits and the manual draw."""

from collections.abc import Iterator
from typing import Literal, NamedTuple
from urllib.parse import urlsplit

from rorolex.corpus.model import ConsolidatedText, Instrument, Provision
from rorolex.corpus.records import StatedLimit
from rorolex.corpus.transposition import is_unheld
from rorolex.language.statements import TargetKind


class LawLimit(NamedTuple):
    kind: Literal["period", "unconfirmed", "warning", "stated", "excerpt", "not_held", "home_page"]
    text: str = ""  # as the record or the rules word it
    provisions: tuple[Provision, ...] = ()
    in_answers: bool = False  # every answer under the version repeats it


def limits_of(instrument: Instrument, version: ConsolidatedText) -> Iterator[LawLimit]:
    record = instrument.record
    if record.outside_its_time:
        yield LawLimit("period", record.outside_its_time)
    if version.record.unconfirmed:
        yield LawLimit("unconfirmed", version.record.unconfirmed, in_answers=True)
    for target in version.logic.targets_of(TargetKind.WARNING):
        for bound in version.logic.rules[target]:
            # A warning that rests on no fact of a ship is about the text itself.
            if not (version.logic.facts[target] or bound.provision.borrowed):
                yield LawLimit("warning", "".join(map(str, bound.rule.effect.text)), in_answers=True)
    yield from (LawLimit("stated", limit.text, (), bool(limit.notice)) for limit in stated_limits(instrument, version))
    acts = instrument.consolidated_texts[: instrument.consolidated_texts.index(version) + 1]
    if {text.copy for act in acts for text in act.record.texts} == {"excerpt"}:
        yield LawLimit("excerpt")
    if unheld := tuple(filter(is_unheld, version.provisions.values())):
        yield LawLimit("not_held", provisions=unheld)
    if is_home_page(record.address):
        yield LawLimit("home_page")


def stated_limits(instrument: Instrument, version: ConsolidatedText) -> list[StatedLimit]:
    return [limit for limit in instrument.record.limits if not limit.versions or version.version in limit.versions]


def is_home_page(address: str) -> bool:
    parts = urlsplit(address)
    return not (parts.path.strip("/") or parts.query)
