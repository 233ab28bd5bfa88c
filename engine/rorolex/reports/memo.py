"""The memo that an officer would otherwise draft: the argument to sign, and an annex with the wording that it cites."""

from collections.abc import Iterator, Sequence
from datetime import date

from rorolex.common.cldr import language_name
from rorolex.common.formats import capitalised, long_date
from rorolex.corpus.model import KnowledgeBase, Provision
from rorolex.corpus.records import SourceText
from rorolex.reports import answer, record, topic
from rorolex.reports.documents.blocks import (
    Block,
    Bullets,
    Document,
    Fields,
    Heading,
    Paragraph,
    Quotation,
    Table,
    lines_in,
)
from rorolex.reports.documents.writing import FORMATS, write_document
from rorolex.results.assessment import Assessment
from rorolex.sources.store import links, quotes_scans
from rorolex.wording import ships
from rorolex.wording.argument import steps
from rorolex.wording.limits import address_label
from rorolex.wording.sources import provenance, quotation_heading

__all__ = ["FORMATS", "write_memo"]

_IN_ANNEX = ("Notes",)
Cited = dict[Provision, str]  # each provision with the id of the law that it is cited from


def write_memo(asked: Assessment, form: str, *, all_laws: bool = False) -> bytes:
    assessment, argument = asked.in_service, steps.argument(asked)
    signed = [step for step in argument if step.heading not in _IN_ANNEX]
    subject = capitalised(" · ".join(ships.ship_title(asked.ship, asked.law.vocabulary)))
    today = long_date(date.today())
    blocks: list[Block] = [
        Fields([[("To", ""), ("Reference", "")], [("From", ""), ("Date", today)], [("Subject", subject)]]),
        Heading("Conclusion"),
        *answer.preliminaries(asked),
    ]
    if argument:
        blocks += [*answer.verdict(asked, with_banner=False), Heading("Facts"), *answer.basis(assessment)]
        blocks += [Heading("Reasons"), *answer.numbered(signed)]
    further = [
        *answer.numbered((step for step in argument if step not in signed), len(signed) + 1),
        *topic.blocks(assessment),
    ]
    cited = {provision: line.instrument for line in lines_in(blocks + further) for provision in line.provisions}
    limits = "This memo summarises the law and does not quote it. The annex has further notes and the sources."
    blocks += [
        Paragraph(f"{limits} {ships.stamp_text(asked.law, assessment.day)}", "small"),
        Fields([[("Name", ""), ("Position", "")], [("Signature", ""), ("Date", "")]]),
        Heading("Annex", on_new_page=True),
        *further,
        *quotations(asked.law, cited),
        *_sources(asked.law, cited),
        *(record.blocks(assessment) if all_laws else ()),
    ]
    return write_document(Document("Memo: stability requirements", blocks), form)


def _names(law: KnowledgeBase, provisions: Sequence[Provision], cited: Cited) -> str:
    by_law: dict[str, list[str]] = {}
    for provision in provisions:
        by_law.setdefault(law.instruments[cited[provision]].nickname, []).append(provision.citation)
    return "; ".join(f"{name}, {', '.join(dict.fromkeys(citations))}" for name, citations in by_law.items())


def quotations(law: KnowledgeBase, cited: Cited) -> Iterator[Block]:
    """Exactly the provisions that are cited, from the user's copies. What is not quoted is named, with the reason."""
    attached, with_scans = links(law, None, quotes_scans()), links(law, None, True)
    yield Heading("The wording of the provisions cited", 2)
    if not with_scans:
        yield Paragraph(
            "No official text is attached to this copy of rorolex, so nothing is quoted. The addresses are below."
        )
        return
    left_out: dict[str, list[Provision]] = {}
    for provision in cited:
        link, scan = attached.get(provision.wording), with_scans.get(provision.wording)
        if link and link.wording:
            yield Paragraph(f"{_names(law, [provision], cited)}: {quotation_heading(link).lower()}", "lead")
            yield Quotation(link.wording, link.language)
            yield Paragraph(provenance(link), "small")
            if discrepancy := law.records[provision.author].note_on(provision.id, "discrepancy"):
                yield Paragraph(f"The texts differ. {discrepancy}", "small")
        else:
            why = "the attached copy is only a scan" if scan and scan.wording else "no attached copy has the wording"
            left_out.setdefault(why, []).append(provision)
    for why, provisions in left_out.items():
        yield Paragraph(f"Not quoted, since {why}: {_names(law, provisions, cited)}.")


def _sources(law: KnowledgeBase, cited: Cited) -> Iterator[Block]:
    by_text: dict[SourceText | None, list[Provision]] = {}
    for provision in cited:
        by_text.setdefault(law.read_from.get(provision.wording), []).append(provision)
    rows = []
    for text, provisions in by_text.items():
        source = f"{text.title} ({language_name(text.language)})" if text else "No published text that is on record"
        rows.append((_names(law, provisions, cited), source))
    acts = (law.records[author] for author in dict.fromkeys(provision.author for provision in cited))
    yield Heading("Sources", 2)
    yield Table(("Provisions cited", "Read from"), (50, 50), rows)
    yield Bullets([f"{act.short_title}. {address_label(act.address)}: {act.address}" for act in acts])
    yield Paragraph(f"Knowledge base {law.digest}.", "small")
