"""An instrument's annotated edition, with the findings of its audits."""

from collections.abc import Iterator, Sequence
from datetime import date

from rorolex.audit.provisions import text_on
from rorolex.audit.survey import Survey
from rorolex.common.disk_cache import cached
from rorolex.common.formats import listed
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.errors import Fault, InputError, quoted
from rorolex.publication import audits
from rorolex.reports.akoma_ntoso import akoma_ntoso
from rorolex.reports.documents.writing import write_document
from rorolex.reports.edition import Edition, document_of
from rorolex.reports.site.addresses import EDITION_FORMATS, edition_day, edition_path
from rorolex.reports.site.contents import leading_version
from rorolex.results.published import Citation
from rorolex.reviews.store import stored
from rorolex.sources.store import links
from rorolex.wording.comparisons import KIND_LABELS
from rorolex.wording.flaws import FLAW_LABELS, finding_of
from rorolex.wording.provisions import day_notes


def edition_of(law: KnowledgeBase, instrument: str, asked: date) -> Edition:
    text, day = text_on(law.instrument(instrument), asked)
    key = repr([law.digest, text.made_by, day])
    try:
        findings = cached(f"findings-{instrument}", key, lambda: _by_provision(law, text, day))
    except ModuleNotFoundError:  # the static copy has no solver, which a few findings need
        findings = {"": ["All findings are left out, since working them out needs rorolex to be installed."]}
    return Edition(law, text, day, day_notes(law, text, asked), links(law), stored(), findings)


def write_edition(edition: Edition, form: str) -> bytes:
    if form not in EDITION_FORMATS:
        raise InputError(Fault(quoted(form), f"an edition is written as {listed(EDITION_FORMATS, 'or')}."))
    return akoma_ntoso(edition) if form == "xml" else write_document(document_of(edition), form)


def site_editions(law: KnowledgeBase) -> Iterator[tuple[str, bytes]]:
    """Every edition that the site offers, by its path there."""
    for instrument in law.instruments.values():
        text = instrument.final_text(leading_version(law, instrument).version)
        edition = edition_of(law, instrument.id, edition_day(law, text))
        yield from ((edition_path(instrument.id, form), write_edition(edition, form)) for form in EDITION_FORMATS)


def _findings(law: KnowledgeBase, text: ConsolidatedText, day: date) -> Iterator[tuple[str, Sequence[Citation]]]:
    survey = Survey(law, law.version_of(text))
    for finding in (finding_of(flaw, law) for flaw in (*survey.gaps(), *survey.conflicts(), *survey.overlaps())):
        yield f"{FLAW_LABELS[finding.kind]}. {finding.text}", finding.citations
    parent_act = law.instruments.get(law.parent_acts.get(text.instrument, ""))
    if parent_act and parent_act.consolidated_on(day):
        comparison = audits.comparison(law, text.instrument, parent_act.id, day, {})
        for difference in comparison.differences:
            lead = f"Beside {parent_act.name_in_sentence}: {KIND_LABELS[difference.kind].lower()}."
            yield f"{lead} {difference.text}", difference.citations[comparison.national]


def _by_provision(law: KnowledgeBase, text: ConsolidatedText, day: date) -> dict[str, list[str]]:
    """A finding is given in full at the first provision that it cites, and the others point there."""
    found: dict[str, list[str]] = {}
    for finding, citations in _findings(law, text, day):
        cited = dict.fromkeys(citation.provision for citation in citations if citation.version == text.version)
        first, *others = [identifier for identifier in cited if identifier in text.provisions and identifier] or [""]
        found.setdefault(first, []).append(finding)
        for other in others:
            found.setdefault(other, []).append(f"See the findings at {text.provisions[first].citation}.")
    return {identifier: list(dict.fromkeys(texts)) for identifier, texts in found.items()}
