"""One instrument on one day, with its wording and all that is ours, as a document."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from rorolex.common.derived import Keeper, kept
from rorolex.common.formats import counted, long_date
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import TREATMENTS, ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.transposition import is_unheld
from rorolex.reports.documents.blocks import Block, Bullets, Contents, Document, Heading, Paragraph, Prose, Quotation
from rorolex.reports.site.addresses import articles_of
from rorolex.reports.site.contents import headings, reading_order
from rorolex.reviews.states import state_of
from rorolex.reviews.store import StoredReviews
from rorolex.sources.locating import Link
from rorolex.wording import annotations
from rorolex.wording.annotations import Annotation
from rorolex.wording.citations import Line
from rorolex.wording.limits import limit_texts
from rorolex.wording.provisions import Links, view_of
from rorolex.wording.reviews import NO_SIGNATURE, standing_texts, tally
from rorolex.wording.rules import rule_texts
from rorolex.wording.ships import DISCLAIMER
from rorolex.wording.sources import provenance


@dataclass(eq=False)
class Edition(Keeper):
    law: KnowledgeBase
    text: ConsolidatedText
    day: date
    notes: list[str]  # on how the day was understood
    links: Links
    reviews: StoredReviews
    findings: dict[str, list[str]]  # by provision; the empty id has those that lie in none

    @property
    def title(self) -> str:
        act = self.law.instruments[self.text.instrument]
        return act.title_of(act.version(self.text.version))

    @kept
    def quoted(self, provision: Provision) -> Link | None:
        """A heading is linked together with its parts, but here those are printed in their own places."""
        link = self.links.get(provision.wording)
        if link is None:
            return None
        wording = link.wording
        for part in self.text.provisions.values():
            if part is not provision and is_part_of(part.id, provision.id) and (own := self.links.get(part.wording)):
                wording = wording.partition(own.wording)[0].strip() if own.wording else wording
        return link._replace(wording=wording) if wording else None

    @kept
    def annotations(self, provision: Provision) -> tuple[list[Annotation], list[Annotation]]:
        """Those on its substance, and those on where it comes from."""
        law, text = self.law, self.text
        view = view_of(law, self.links, text, provision)
        past = view.history[: sum(event.governs_from <= text.record.governs_from.isoformat() for event in view.history)]
        substance = [
            Annotation("Our summary", [provision.summary]),
            Annotation("Our rule" if provision.rules else "Our treatment", rule_texts(law, text, provision)),
            Annotation("Contested", list(annotations.contested(law, view))),
            Annotation("Our findings", self.findings.get(provision.id, [])),
            Annotation("Review", standing_texts(law, state_of(self.reviews, law, text, provision))),
        ]
        in_force = [
            national
            for national in view.transposed_by
            if law.instruments[national.instrument].consolidated_on(self.day)
            and (national.until is None or national.until >= self.day.isoformat())
        ]
        background = annotations.background(law, replace(view, history=past, transposed_by=in_force))
        return [annotation for annotation in substance if annotation.texts], list(background)

    def front_matter(self) -> list[Annotation]:
        law, text, provisions = self.law, self.text, self.text.provisions.values()
        act = law.instruments[text.instrument]
        records = [earlier.record for earlier in act.consolidated_texts[: act.consolidated_texts.index(text) + 1]]
        treatments = Counter(TREATMENTS[provision.treatment] for provision in provisions)
        sources = dict.fromkeys(law.read_from.get(provision.wording) for provision in provisions)
        quoted = [link for provision in provisions if (link := self.quoted(provision))]
        statuses = [state_of(self.reviews, law, text, provision).status for provision in provisions]
        treated = "; ".join(f"{name}, {count}" for name, count in treatments.most_common())
        held = [
            f"{counted(len(provisions), 'provision')}, by treatment: {treated}.",
            *(f"{record.short_title}, from {long_date(record.governs_from)}: {record.address}" for record in records),
            *(f"Read from: {source.title}." for source in sources if source),
        ]
        wording = [
            f"The wording of {counted(len(quoted), 'provision')} is quoted.",
            *dict.fromkeys(map(provenance, quoted)),
        ]
        if not quoted:
            wording = ["No copy of the official text is attached, so no word of this edition is the law's own."]
        reviews = [f"{tally(statuses)} {NO_SIGNATURE}", *(f"Not read: {fault}" for fault in self.reviews.damaged)]
        limits = [f"{DISCLAIMER} The law was checked to {long_date(law.checked_to)}."]
        limits += limit_texts(law, act.version(text.version) or text)
        lacking = (provision for provision in provisions if provision.treatment == "not_held")
        if borrowed := [provision.citation for provision in lacking if not is_unheld(provision)]:
            limits.append(f"Not held in the act from which it is taken: {'; '.join(borrowed)}.")
        found = [
            Annotation("What is held", held),
            Annotation("Limits", limits),
            Annotation("Official wording", wording),
            Annotation("Reviews", reviews),
        ]
        return (
            [*found, Annotation("Our findings that lie in no provision", self.findings[""])]
            if "" in self.findings
            else found
        )


def document_of(edition: Edition) -> Document:
    law, text = edition.law, edition.text
    articles, titles = articles_of(text), headings(law, text)
    starts = [Heading(f"{article.title} · {titles[article.key]}", anchor=f"part-{article.key}") for article in articles]
    blocks: list[Block] = [
        Paragraph(f"Annotated edition, as the text stands on {long_date(edition.day)}", "lead"),
        Paragraph(f"{law.instruments[text.instrument].record.title}."),
        *map(Paragraph, edition.notes),
        Paragraph(
            "Only the indented quotations are the law's own words, and each names the copy that it comes from. "
            "All else is ours, the headings too."
        ),
    ]
    for label, texts in edition.front_matter():
        blocks += [Heading(label, 2), Bullets(texts)]
    blocks += [Paragraph(f"Knowledge base {law.digest}.", "small"), Heading("Contents", on_new_page=True)]
    blocks.append(Contents(starts))
    for article, start in zip(articles, starts, strict=True):
        blocks.append(replace(start, on_new_page=start is starts[0]))
        for provision in reading_order(law.instruments[text.instrument].version(text.version) or text, article):
            if article.provisions[1:] or provision.citation != article.title:
                blocks.append(Heading(provision.citation, 2))
            blocks += _provision(edition, provision)
    return Document(edition.title, blocks)


def _provision(edition: Edition, provision: Provision) -> Iterator[Block]:
    if link := edition.quoted(provision):
        yield Paragraph(f"{annotations.wording_label(link)}:", "small")
        yield Quotation(link.wording, link.language)
    substance, background = edition.annotations(provision)
    for label, texts in substance:
        yield Prose([] if texts[1:] else [Line(texts[0])], f"{label}:")
        yield Bullets(texts if texts[1:] else [])
    for label, texts in background:
        yield Paragraph(f"{label}: {' '.join(texts)}", "small")
