"""The annex of a memo: the facts, each step of the reasoning, and the sources."""

from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised
from rorolex.language.statements import TargetKind
from rorolex.reports.brief import Brief, merged
from rorolex.reports.documents.blocks import Block, Bullets, Heading, Paragraph, Quotation, Table, is_empty
from rorolex.reports.memo.basis import provisions_relied_on, readings_of, text_name
from rorolex.reports.quotations import quotations
from rorolex.results import published
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import Line, cited, with_citation
from rorolex.wording.conclusions import CHECK_LABELS, Part, part_text
from rorolex.wording.publishing import notices_of, trace_of
from rorolex.wording.questions import question_text
from rorolex.wording.reasons import reason_text
from rorolex.wording.sources import provenance, quotation_heading

_MARKS = {True: "Met", False: "Not met", None: "Open"}


def annex(brief: Brief) -> Iterator[Block]:
    parts = _Annex(brief)
    sections: dict[str, Iterable[Block]] = {
        "Facts and presumptions": parts.facts(),
        "Reasoning": parts.reasoning(),
        "Paragraphs ruled out": parts.ruled_out(),
        "Figures": parts.figures(),
        "Requirements": parts.requirements(),
        "Duties under the topic": parts.topical_duties(),
        "Open points": parts.open_points(),
        "Quotations": list(parts.quoted()),
        "Sources": parts.sources(),
    }
    yield Heading("Annex", on_new_page=True)
    quoted = ", except what is set off under “Quotations”" if sections["Quotations"] else ""
    yield Paragraph(f"Everything here is a model-written summary{quoted}.", "small")
    if brief.topic:
        yield Paragraph(f"It also covers the topic “{brief.law.vocabulary.topics[brief.topic].label}”.")
    filled = ((title, [block for block in blocks if not is_empty(block)]) for title, blocks in sections.items())
    for number, (title, blocks) in enumerate((section for section in filled if section[1]), 1):
        yield Heading(f"{number}. {title}")
        yield from blocks


def _step_text(step: published.WordedReason) -> str:
    """The table's first column already says that a step is open."""
    return f"Whether {step.text}" if step.met is None else capitalised(reason_text(step))


class _Annex:
    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.assessment = brief.assessment
        self.vocabulary = brief.law.vocabulary
        self.traces = {result: trace_of(result) for result in brief.shown}
        self.own = [result for result in brief.shown if not (result.instrument.incorporates and brief.repeated(result))]

    def items(self, kind: TargetKind, *, with_main: bool = True) -> Iterator[tuple[str, Part]]:
        found = merged({result: result.topical for result in self.brief.shown}, kind, limits=False)
        if with_main and kind == TargetKind.VALUE:
            found = self.brief.figures() + found
        elif with_main:
            found = merged({result: result.conclusions for result in self.brief.shown}, kind) + found
        for part, conclusion, sources in found:
            yield f"{sources[0].instrument.nickname}, {cited(part.citations)}" if conclusion else "", part

    def facts(self) -> Iterator[Block]:
        vocabulary, ship = self.vocabulary, self.assessment.ship
        facts = (vocabulary.facts[name] for name in vocabulary.in_order(ship.facts))
        rows = [(fact.label, ships.value_text(fact, ship, vocabulary)) for fact in facts]
        yield Table(("Fact", "As given"), (47, 53), rows)
        if ship.understood:
            yield Paragraph("Understood thus: " + "; ".join(ship.understood) + ".", "small")
        if presumed := ships.presumptions(self.assessment):
            yield Paragraph("It is presumed, for want of information, that:")
            yield Bullets([capitalised(text) for text in presumed])
        if chosen := [vocabulary.readings[name].values[it] for name, it in self.assessment.question.readings.items()]:
            yield Paragraph("These readings were chosen:")
            yield Bullets([capitalised(text) for text in chosen])

    def reasoning(self) -> Iterator[Block]:
        for result in self.own:
            trace = self.traces[result]
            yield Heading(f"{vd.title_of(result)} – {self.brief.label(result)}", 2)
            yield Paragraph(trace.version)
            rows = [(_MARKS[it.met], _step_text(it), cited(it.citations)) for it in trace.steps]
            yield Table(("Test", "Step", "Provision"), (10, 64, 26), rows)
            if (verdict := vd.verdict_text(result)) != trace.version:
                yield Paragraph(with_citation(Line(verdict, vd.verdict_citations(result))))
            yield Bullets([with_citation(line) for line in vd.outcome_lines(result)])
        if folded := self.brief.folded_lines():
            yield Heading("Other law", 2)
            yield Paragraph(" ".join(folded))

    def ruled_out(self) -> Iterator[Block]:
        rows = []
        for result in self.own:
            if result.status.may_reach and not self.brief.repeated(result):
                # A provision's first rule is its main one, so the first reason is the one worth giving.
                first: dict[str, published.WordedRuledOut] = {}
                for item in self.traces[result].ruled_out:
                    first.setdefault(item.provision, item)
                for item in first.values():
                    why = capitalised("; ".join(map(reason_text, item.reasons)))
                    rows.append((f"{result.instrument.nickname}, {cited(item.citations)}", item.summary, why))
        yield Table(("Provision", "Summary", "Why not"), (20, 44, 36), rows)

    def figures(self) -> Iterator[Block]:
        items = self.items(TargetKind.VALUE)
        rows = [
            (it.label, it.text, capitalised(it.working), where)
            for where, it in items
            if isinstance(it, published.WordedFigure)
        ]
        yield Table(("Figure", "Value", "Working", "Provision"), (24, 22, 32, 22), rows)

    def requirements(self) -> Iterator[Block]:
        items = self.items(TargetKind.CHECK)
        rows = [(it.text, CHECK_LABELS[it.result], where) for where, it in items if isinstance(it, published.Check)]
        yield Table(("Requirement", "Result", "Provision"), (58, 14, 28), rows)

    def topical_duties(self) -> Iterator[Block]:
        items = self.items(TargetKind.DUTY, with_main=False)
        rows = [(part_text(duty, self.vocabulary, self.assessment.day), where) for where, duty in items]
        yield Table(("Duty", "Provision"), (72, 28), rows)

    def open_points(self) -> Iterator[Block]:
        needed = self.brief.needs
        on_first_page = {caution.name.text for caution in self.assessment.cautions}
        points = [f"To find out: {question_text(need, self.vocabulary, self.brief.topic)}" for need in needed]
        points += [notice.text for notice in notices_of(self.assessment) if notice.id not in on_first_page]
        points += [f"{it.text} ({where})" if where else it.text for where, it in self.items(TargetKind.NOTICE)]
        points += [f"Finding: {it.text} ({where})" for where, it in self.items(TargetKind.FINDING, with_main=False)]
        points += [text for text, _, _ in self.brief.outlook()]
        yield Bullets([capitalised(point) for point in points])

    def quoted(self) -> Iterator[Block]:
        for result, provision, link in quotations(self.brief):
            yield Heading(f"{result.instrument.nickname}, {provision.citation}: {quotation_heading(link).lower()}", 2)
            yield Quotation(link.wording, link.language)
            yield Paragraph(provenance(link), "small")

    def sources(self) -> Iterator[Block]:
        law, rows, acts = self.brief.law, [], dict[str, str]()
        for result in self.brief.shown:
            provisions = provisions_relied_on(result)
            acts |= {law.records[it.author].short_title: law.records[it.author].address for it in provisions}
            rows += [(it.provisions, capitalised(text_name(it.text))) for it in readings_of(result, provisions)]
        yield Table(("Provisions relied on", "Read from"), (50, 50), rows)
        yield Bullets([f"{title}: {address}" for title, address in acts.items()])
        yield Paragraph(f"Knowledge base {law.digest}.", "small")
