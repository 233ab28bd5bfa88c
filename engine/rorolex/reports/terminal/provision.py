"""A provision for a terminal."""

from rorolex.common.formats import capitalised, long_date
from rorolex.corpus.model import TREATMENTS, KnowledgeBase
from rorolex.corpus.registers import Wording
from rorolex.reports.terminal.screen import Screen
from rorolex.results.published_law import ProvisionView, Reference
from rorolex.sources.locating import Link
from rorolex.sources.store import links
from rorolex.wording.limits import address_label
from rorolex.wording.provisions import related
from rorolex.wording.sources import provenance, quotation_heading


def provision_text(views: list[ProvisionView], law: KnowledgeBase, *, with_code: bool = False) -> str:
    screen, attached = Screen(), links(law)
    for view in views:
        screen.banner(f"{view.citation} · {view.title}", view.id, "blue")
        if view.note:
            screen.row(view.note, mark="!", colour="yellow")
        screen.row(view.summary, bold=True)
        if view.discrepancy:
            screen.row(f"The texts differ. {view.discrepancy}", mark="!", colour="yellow")
        if link := _link_of(view, attached):
            screen.heading(f"{quotation_heading(link)} (from {view.copy})")
            screen.row(view.wording, italic=True)
            screen.row(provenance(link), dim=True)
        if view.rules:
            screen.heading("The rule")
            for rule in view.rules:
                screen.row(rule, mark="•")
        if view.reason:
            screen.row(f"{capitalised(TREATMENTS[view.treatment])}: {view.reason}")
        if with_code:
            screen.heading(f"As written in {view.file}")
            screen.verbatim(view.source, 2)
        for reading in (law.vocabulary.readings[name] for name in view.readings):
            screen.heading(f"Contested: {reading.question}")
            screen.row(reading.grounds)
            for value, meaning in reading.values.items():
                text = f"{meaning} (default)" if value == reading.default else meaning
                screen.row(capitalised(text), f"{reading.name.text}={value}", mark="•")
        screen.heading("Source and history")
        screen.row(f"{address_label(view.address)}: {view.address}")
        if view.read_from:
            screen.row(f"Read from: {view.read_from}")
        for event in view.history:
            act = f"{event.title}, {event.point}" if event.point else event.title
            screen.row(f"{capitalised(event.change)} by {act}, from {long_date(event.governs_from)}")
        for title, references in related(view).items():
            screen.heading(title)
            screen.table([[_cited(reference, view, law), reference.summary] for reference in references])
    return str(screen)


def _link_of(view: ProvisionView, attached: dict[Wording, Link]) -> Link | None:
    quoted = (link for link in attached.values() if (link.wording, link.copy) == (view.wording, view.copy))
    return next(quoted, None) if view.wording else None


def _cited(reference: Reference, view: ProvisionView, law: KnowledgeBase) -> str:
    own = reference.instrument == view.instrument
    text = reference.citation if own else f"{law.instruments[reference.instrument].nickname}, {reference.citation}"
    return f"{text} (until {long_date(reference.until)})" if reference.until else text
