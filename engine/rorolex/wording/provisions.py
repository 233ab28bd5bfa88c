"""All that is known about one provision, as it is published."""

from collections.abc import Container
from datetime import date

from rorolex.audit.coverage import link_status
from rorolex.audit.model import ProvisionView, Reference
from rorolex.audit.provisions import find_provisions, history_of, reference, transposed
from rorolex.common.formats import long_date
from rorolex.corpus.dependencies import depends_on, needed_by, transposed_by
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.registers import Wording
from rorolex.language.expressions import ReadingIs
from rorolex.sources.locating import Link
from rorolex.wording.expressions import english_of
from rorolex.wording.rules import rule_sentences

Links = dict[Wording, Link]


def views_of(law: KnowledgeBase, links: Links, wanted: str, day: date, instrument: str | None) -> list[ProvisionView]:
    consolidated, provisions = find_provisions(law, wanted, day, instrument)
    note = ""
    if consolidated is not law.instruments[consolidated.instrument].consolidated_on(day):
        note = f"This provision does not govern on {long_date(day)}. It is shown as in version {consolidated.version}."
    return [view_of(law, links, consolidated, provision, note) for provision in provisions]


def view_of(
    law: KnowledgeBase, links: Links, consolidated: ConsolidatedText, provision: Provision, note: str = ""
) -> ProvisionView:
    instrument, others = law.instruments[consolidated.instrument], consolidated.provisions.values()
    version = instrument.version(consolidated.version) or consolidated
    english = english_of(version, law.vocabulary)

    def references(identifiers: Container[str]) -> list[Reference]:
        return [reference(consolidated, other) for other in others if other.id in identifiers]

    source, link = law.read_from.get(provision.wording), links.get(provision.wording)
    nodes = (node for rule in provision.rules for node in rule.nodes())
    return ProvisionView(
        instrument=instrument.id,
        title=instrument.title_of(version),
        version=consolidated.version,
        id=provision.id,
        citation=provision.citation,
        summary=provision.summary,
        note=note,
        treatment=provision.treatment,
        reason=provision.reason,
        address=law.records[provision.author].address,
        read_from=source.title if source else None,
        link=link_status(provision, links),
        wording=link.wording if link else "",
        copy=link.copy if link else "",
        rules=list(rule_sentences(provision.rules, english)),
        source="\n\n".join(text.source for text in provision.texts),
        file=str(provision.texts[0].id.at),
        examples=[example.title for text in provision.texts for example in text.examples if not provision.borrowed],
        readings=list(dict.fromkeys(node.reading.text for node in nodes if isinstance(node, ReadingIs))),
        history=list(history_of(instrument, provision.id)),
        explains=references({word.text for word in provision.explains}),
        encoded_in=references({word.text for word in provision.encoded_in}),
        guidance=references({other.id for other in others for word in other.explains if word.text == provision.id}),
        depends_on=references(depends_on(law, consolidated, provision)),
        needed_by=references(needed_by(law, consolidated, provision)),
        transposes=[
            reference(text, original)
            for text, original in transposed(law, consolidated, provision)
            if instrument.record.jurisdiction and not law.instruments[text.instrument].record.jurisdiction
        ],
        transposed_by=[reference(*pair) for pair in transposed_by(law, consolidated, provision)],
    )
