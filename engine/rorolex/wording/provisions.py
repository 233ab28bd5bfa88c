"""What the loaded law says of its own provisions, as it is published: one in full, or all in the register."""

from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import replace
from datetime import date
from typing import Any

from rorolex.common.formats import long_date
from rorolex.corpus.citations import series_of
from rorolex.corpus.dependencies import neighbours, transposed_by
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.registers import Wording
from rorolex.corpus.transposition import transposed
from rorolex.language.expressions import ReadingIs
from rorolex.results.published_law import Coverage, CoverageRow, Event, ProvisionView, Reference
from rorolex.sources.locating import Link
from rorolex.wording.expressions import english_of
from rorolex.wording.rules import rule_sentences
from rorolex.wording.sources import LINK_WORDS

Links = dict[Wording, Link]
LINK_LABELS = LINK_WORDS | {"not_attached": "no copy attached", "not_held": "no text to link"}


def reference(consolidated: ConsolidatedText, provision: Provision) -> Reference:
    return Reference(consolidated.instrument, consolidated.version, provision.id, provision.citation, provision.summary)


def _transposition(law: KnowledgeBase, last_holder: ConsolidatedText, provision: Provision) -> Reference:
    until = law.instruments[last_holder.instrument].last_day_of(last_holder)
    return replace(reference(last_holder, provision), until=until.isoformat() if until else None)


def view_of(
    law: KnowledgeBase, links: Links, consolidated: ConsolidatedText, provision: Provision, day: date | None = None
) -> ProvisionView:
    instrument, others = law.instruments[consolidated.instrument], consolidated.provisions.values()
    version = law.version_of(consolidated)
    english = english_of(version, law.vocabulary)

    def references(identifiers: Container[str]) -> list[Reference]:
        return [reference(consolidated, other) for other in others if other.id in identifiers]

    def is_national(text: ConsolidatedText) -> bool:
        return bool(law.instruments[text.instrument].record.jurisdiction)

    note = ""
    if day and consolidated is not instrument.consolidated_on(day):
        note = f"This provision does not govern on {long_date(day)}. It is shown as in version {consolidated.version}."
    link = links.get(provision.wording)
    nodes = (node for rule in provision.rules for node in rule.nodes())
    originals = transposed(law, consolidated, provision) if is_national(consolidated) else ()
    depends_on, needed_by = neighbours(law, consolidated, provision)
    return ProvisionView(
        **_particulars(law, links, provision),
        instrument=instrument.id,
        title=instrument.title_of(version),
        version=consolidated.version,
        note=note,
        wording=link.wording if link else "",
        copy=link.copy if link else "",
        rules=list(rule_sentences(provision.rules, english)),
        source="\n\n".join(text.source for text in provision.texts),
        file=str(provision.texts[0].id.at),
        examples=[example.title for text in provision.texts for example in text.examples if not provision.borrowed],
        readings=list(dict.fromkeys(node.reading.text for node in nodes if isinstance(node, ReadingIs))),
        history=list(_history(instrument, provision.id)),
        explains=references({word.text for word in provision.explains}),
        encoded_in=references({word.text for word in provision.encoded_in}),
        guidance=references({other.id for other in others for word in other.explains if word.text == provision.id}),
        depends_on=references(depends_on),
        needed_by=references(needed_by),
        transposes=[reference(text, original) for text, original in originals if not is_national(text)],
        transposed_by=[_transposition(law, *national) for national in transposed_by(law, consolidated, provision)],
        discrepancy=law.records[provision.author].note_on(provision.id, "discrepancy"),
    )


def related(view: ProvisionView) -> dict[str, list[Reference]]:
    groups = {
        "Explains": view.explains,
        "Encoded in": view.encoded_in,
        "Guidance": view.guidance,
        "Depends on": view.depends_on,
        "What depends on it": view.needed_by,
        "Transposes": view.transposes,
        "Transposed by": view.transposed_by,
    }
    return {title: references for title, references in groups.items() if references}


def coverage_of(law: KnowledgeBase, links: Links, only: str | None = None) -> Coverage:
    rows = [
        CoverageRow(
            **_particulars(law, links, provision),
            instrument=instrument.id,
            versions=list(dict.fromkeys(text.version for text in texts)),
            worded_by=provision.author,
        )
        for instrument, provision, texts in law.wordings()
        if only is None or instrument is law.instrument(only)
    ]
    totals = {key: dict(Counter(getattr(row, key) for row in rows)) for key in ("instrument", "treatment", "link")}
    return Coverage(rows, totals)


def _particulars(law: KnowledgeBase, links: Links, provision: Provision) -> dict[str, Any]:
    """The fields that a provision's own view shares with its row in the register."""
    link = links[provision.wording].status if provision.wording in links else "not_attached"
    source = law.read_from.get(provision.wording)
    return {name: getattr(provision, name) for name in ("id", "citation", "summary", "treatment", "reason")} | {
        "address": law.records[provision.author].address,
        "link": "not_held" if provision.treatment == "not_held" else link,
        "read_from": source.title if source else None,
    }


def _history(instrument: Instrument, identifier: str) -> Iterator[Event]:
    old = None
    for consolidated in instrument.consolidated_texts:
        new, record = consolidated.provisions.get(identifier), consolidated.record
        point = record.amending_points.get(series_of(identifier, record.amending_points) or "", "")
        act = consolidated.made_by, record.short_title, record.governs_from.isoformat(), point
        if new and not old:
            yield Event("made" if consolidated is instrument.consolidated_texts[0] else "inserted", *act)
        elif old and (not new or new.author != old.author):
            yield Event("replaced" if new else "repealed", *act)
        old = new


def day_notes(law: KnowledgeBase, text: ConsolidatedText, asked: date) -> list[str]:
    """What a reader must know of the text that was chosen for a day."""
    instrument, notes = law.instruments[text.instrument], []
    if instrument.consolidated_on(asked) is None:
        notes.append(f"It does not govern on {long_date(asked)}, so this is the text that is nearest to that day.")
    if later := instrument.consolidated_texts[instrument.consolidated_texts.index(text) + 1 :]:
        title, day = later[0].record.short_title, later[0].record.governs_from
        advice = f"To see the changed text, ask about {day} or a later day."
        notes.append(f"{title} changes this text from {long_date(day)}. {advice}")
    return notes
