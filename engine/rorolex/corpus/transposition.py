"""Which provisions a national law transposes, and the periods in which it stands beside its parent act."""

from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from rorolex.common.countries import country_name
from rorolex.common.derived import kept
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.records import Subject
from rorolex.language.statements import Target

ProvisionInText = tuple[ConsolidatedText, Provision]


def transposed(law: KnowledgeBase, consolidated: ConsolidatedText, provision: Provision) -> Iterator[ProvisionInText]:
    """What a national provision follows: in the version that it borrows from, or else in that of its day."""
    for name, original in provision.transposes:
        act = law.instruments[name.text]
        followed = act.version(provision.borrowed_from) or act.consolidated_on(consolidated.record.governs_from)
        texts = filter(None, [followed, *act.consolidated_texts])
        yield next((text, text.provisions[original.text]) for text in texts if original.text in text.provisions)


@kept
def why_not_transposed(parent_act: Instrument, provision: str) -> str:
    return next((why for whole, why in parent_act.record.not_transposed.items() if is_part_of(provision, whole)), "")


@lru_cache(maxsize=1024)
def subject_of(parent_act: Instrument, provision: str, target: Target | None = None) -> Subject | None:
    """The obligation that names the duty, or else the one that names the provision most closely."""
    naming: dict[int, Subject] = {}
    for subject in parent_act.record.obligations:
        if target and target.name in subject.duties:
            return subject
        naming |= {len(whole): subject for whole in subject.provisions if is_part_of(provision, whole)}
    return naming[max(naming)] if naming else None


def is_unheld(provision: Provision) -> bool:
    """A borrowed provision says whatever the parent act says, so it counts as held."""
    return any(text.not_held for text in provision.texts) and not (provision.borrowed or provision.as_of)


class AuditPeriod(NamedTuple):
    """A time in which neither a national law nor its parent act changed."""

    national: Instrument
    parent_act: Instrument
    first: date
    last: date | None
    tried_on: date

    def includes(self, day: date) -> bool:
        return self.first <= day <= (self.last or day)


def _periods(law: KnowledgeBase, national: Instrument) -> Iterator[AuditPeriod]:
    parent_act = law.instruments[law.parent_acts[national.id]]
    for own in national.versions:
        for version in parent_act.versions:
            first = max(own.record.governs_from, version.record.governs_from)
            ends = [national.last_day_of_version(own), parent_act.last_day_of_version(version)]
            last = min(filter(None, ends), default=None)
            if last is None or first <= last:
                # The middle of a closed period is more typical of it than its last day.
                day = first + (last - first) / 2 if last else max(first, law.checked_to)
                yield AuditPeriod(national, parent_act, first, last, day)


def main_periods(law: KnowledgeBase) -> Iterator[AuditPeriod]:
    """For each national law: the period that holds today, its last, and its longest."""
    for national in sorted(map(law.instrument, law.parent_acts), key=lambda act: country_name(act.record.jurisdiction)):
        periods = list(_periods(law, national))
        longest = max(periods, key=lambda period: (period.last or period.tried_on) - period.first, default=None)
        yield from (period for period in periods if period in (longest, periods[-1]) or period.includes(law.checked_to))
