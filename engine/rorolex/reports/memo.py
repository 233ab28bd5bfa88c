"""The memo that an officer would otherwise draft: the argument to sign, and an annex with the wording that it cites."""

from collections.abc import Iterator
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
    Table,
)
from rorolex.reports.documents.writing import FORMATS, write_document
from rorolex.reports.quotations import Cited, cited_in, provision_names, quotations
from rorolex.results.assessment import Assessment
from rorolex.sources.store import quotes_scans
from rorolex.wording import ships
from rorolex.wording.argument import open_points, steps
from rorolex.wording.limits import address_label

__all__ = ["FORMATS", "write_memo"]


def write_memo(asked: Assessment, form: str, *, all_laws: bool = False) -> bytes:
    assessment, argument = asked.in_service, steps.argument(asked)
    signed = [step for step in argument if step.heading != open_points.ON_SOURCES]
    subject = capitalised(" · ".join(ships.ship_title(asked.ship, asked.law.vocabulary)))
    today = long_date(date.today())
    blocks: list[Block] = [
        Fields([[("To", ""), ("Reference", "")], [("From", ""), ("Date", today)], [("Subject", subject)]]),
        Heading("Conclusion"),
        *(answer.starting_point(asked) if argument else answer.preliminaries(asked)),
    ]
    if argument:
        blocks += [*answer.verdict(asked, with_banner=False), Paragraph(open_points.reservation(assessment))]
        blocks.append(Heading("Facts"))
        blocks += [*answer.basis(assessment), *answer.understanding(asked)]
        blocks += [Heading("Reasons"), *answer.numbered(signed)]
    further = [
        *answer.numbered((step for step in argument if step not in signed), len(signed) + 1),
        *topic.blocks(assessment),
    ]
    cited = cited_in(blocks + further)
    limits = (
        "This memo is drawn from an encoding of the law as rules. It summarises the law and does not quote it. The "
        "annex has the sources. A text that is “not held” was not available."
    )
    blocks += [
        *answer.reviews(asked),
        Paragraph(f"{limits} {ships.stamp_text(asked.law, assessment.day)}", "small"),
        Fields([[("Name", ""), ("Position", "")], [("Signature", ""), ("Date", "")]]),
        Heading("Annex", on_new_page=True),
        *further,
        *quotations(asked.law, cited, scans=quotes_scans()),
        *_sources(asked.law, cited),
        *(record.blocks(assessment) if all_laws else ()),
    ]
    return write_document(Document("Memo: stability requirements", blocks), form)


def _sources(law: KnowledgeBase, cited: Cited) -> Iterator[Block]:
    by_text: dict[SourceText | None, list[Provision]] = {}
    for provision in cited:
        by_text.setdefault(law.read_from.get(provision.wording), []).append(provision)
    rows = []
    for text, provisions in by_text.items():
        source = text.title if text else "Our own reading, which is tied to no single passage"
        if text and language_name(text.language) not in source:
            source += f" ({language_name(text.language)})"
        rows.append((provision_names(law, provisions, cited), source))
    acts = (law.records[author] for author in dict.fromkeys(provision.author for provision in cited))
    yield Heading("Sources", 2)
    yield Table(("Provisions cited", "Read from"), (50, 50), rows)
    yield Bullets([f"{act.short_title}. {address_label(act.address)}: {act.address}" for act in acts])
    yield Paragraph(f"Knowledge base {law.digest}.", "small")
