"""The official wording of the provisions that a document cites."""

from collections.abc import Iterable, Iterator, Sequence

from rorolex.corpus.model import KnowledgeBase, Provision
from rorolex.reports.documents.blocks import Block, Heading, Paragraph, Quotation, lines_in
from rorolex.sources.store import links
from rorolex.wording.sources import provenance, quotation_heading

Cited = dict[Provision, str]  # each provision with the id of the law that it is cited from


def cited_in(blocks: Iterable[Block]) -> Cited:
    return {provision: line.instrument for line in lines_in(blocks) for provision in line.provisions}


def provision_names(law: KnowledgeBase, provisions: Sequence[Provision], cited: Cited) -> str:
    by_law: dict[str, list[str]] = {}
    for provision in provisions:
        by_law.setdefault(law.instruments[cited[provision]].nickname, []).append(provision.citation)
    after_name = ":" if provisions[1:] else ","
    return ". ".join(f"{name}{after_name} {'; '.join(dict.fromkeys(names))}" for name, names in by_law.items())


def quotations(law: KnowledgeBase, cited: Cited, *, scans: bool) -> Iterator[Block]:
    """Exactly the provisions that are cited, from the user's copies. What is not quoted is named, with the reason."""
    attached, with_scans = links(law, None, scans), links(law, None, True)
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
            yield Paragraph(f"{provision_names(law, [provision], cited)}: {quotation_heading(link).lower()}", "lead")
            yield Quotation(link.wording, link.language)
            yield Paragraph(provenance(link), "small")
            if discrepancy := law.records[provision.author].note_on(provision.id, "discrepancy"):
                yield Paragraph(f"The texts differ. {discrepancy}", "small")
        else:
            why = "the attached copy is only a scan" if scan and scan.wording else "no attached copy has the wording"
            left_out.setdefault(why, []).append(provision)
    for why, provisions in left_out.items():
        yield Paragraph(f"Not quoted, since {why}: {provision_names(law, provisions, cited)}.")
