"""The official wording that goes with an answer."""

from collections.abc import Iterator

from rorolex.corpus.model import Provision
from rorolex.language.statements import TargetKind
from rorolex.reports.brief import Brief
from rorolex.results.result import Result
from rorolex.sources.locating import Link
from rorolex.sources.store import links, quotes_scans

_QUOTED = (TargetKind.VALUE, TargetKind.CHECK, TargetKind.DUTY, TargetKind.FINDING)


def quotations(
    brief: Brief, language: str | None = None, scans: bool = False
) -> Iterator[tuple[Result, Provision, Link]]:
    """The best attached wording of each provision that decides something, once. A scan is quoted only if asked."""
    attached, seen = links(brief.law, language, scans or quotes_scans()), set[str]()
    for result in brief.assessment.all_results or brief.assessment.results:
        settled = [it for it in (result.topical if brief.topic else result.conclusions) if it.consequence is not None]
        provisions = [*result.provisions, *(source for step in result.reasons for source in step.provisions)]
        provisions += [
            source for kind in _QUOTED for it in settled if it.target.kind == kind for source in it.provisions
        ]
        for provision in provisions:
            link = attached.get(provision.wording)
            if (
                link
                and link.wording
                and link.wording not in seen
                and not (provision.borrowed and brief.repeated(result))
            ):
                seen.add(link.wording)
                yield result, provision, link
