"""An answer for a terminal. The verdict comes first and fits one screen."""

from collections.abc import Iterable

from rorolex.common.formats import capitalised, counted, listed
from rorolex.language.statements import TargetKind
from rorolex.reports.brief import Brief, Item, Parts, nearest_paragraphs
from rorolex.reports.terminal.other_laws import reply_flag, write_other_laws
from rorolex.reports.terminal.screen import COLOURS, Screen
from rorolex.results import published
from rorolex.results.assessment import Assessment
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.wording import ships
from rorolex.wording import verdicts as vd
from rorolex.wording.citations import cited
from rorolex.wording.conclusions import part_text
from rorolex.wording.publishing import notices_of, trace_of
from rorolex.wording.questions import question_text, use_of
from rorolex.wording.reasons import reason_text, worded_reasons

SCREENFUL = 40
CROWDED_STEPS = 3
CROWDED_DUTIES = 2
_MARKS = {True: ("✓", "green"), False: ("✗", "red"), None: ("?", "yellow")}
_BULLETS = {TargetKind.FINDING: ("!", "red"), TargetKind.VALUE: ("", None)}


def answer_text(assessment: Assessment, *, explain: bool = False) -> str:
    brief = Brief(assessment)
    screen = _AnswerText(brief, explain, crowded=False).write()
    has_figures = any(item.conclusion and item.conclusion.consequence is not None for item in brief.figures())
    # Figures need their notes, and whoever has given the facts for figures expects a longer answer.
    if len(screen.lines) > SCREENFUL and not (explain or brief.topic or has_figures):
        screen = _AnswerText(brief, explain, crowded=True).write()
    return str(screen)


class _AnswerText:
    def __init__(self, brief: Brief, explain: bool, *, crowded: bool) -> None:
        self.brief = brief
        self.assessment = brief.assessment
        self.vocabulary = brief.law.vocabulary
        self.explain = explain
        self.crowded = crowded
        self.screen = Screen()
        self.has_sections = False
        self.shown = list(dict.fromkeys([*brief.shown, *(self.assessment.all_results if explain else ())]))

    def write(self) -> Screen:
        brief, screen = self.brief, self.screen
        self.opening()
        if (route := brief.lacking_route()) and not self.explain:
            screen.gap()
            screen.row(f"Nothing can be said without the route. {route.question}", indent=0, bold=True)
            screen.row(f'Give it as {ships.flag_of(route.name.text)} "Port - Port", or by country codes.', indent=0)
            return screen
        for result in self.shown if self.explain else self.shown[:1]:
            self.verdict(result)
        screen.gap()
        if not self.explain:
            write_other_laws(screen, brief, crowded=self.crowded)
        for text in brief.not_held():
            screen.row(text, indent=0, mark="!", colour="yellow")
        for text in () if self.explain or self.crowded else brief.folded_lines():
            screen.row(text, indent=0, dim=True)
        if brief.topic:
            self.topic(self.vocabulary.topics[brief.topic].label)
        self.conclusions(
            {result: result.conclusions for result in self.shown} if self.explain and not brief.topic else None
        )
        self.to_find_out()
        self.outlook()
        if self.explain:
            self.official_wording()
        self.limits()
        return screen

    def opening(self) -> None:
        asked, screen = self.brief.asked, self.screen
        title = [*ships.ship_title(asked.ship, self.vocabulary), f"on {ships.day_text(asked)}"]
        screen.row(capitalised(" · ".join(title)), indent=0, bold=True)
        if understood := asked.ship.understood:
            screen.row("; ".join(understood) + ".", indent=0, dim=True)
        for name, value in asked.question.readings.items():
            screen.row(f"Reading chosen: {self.vocabulary.readings[name].values[value]}.", indent=0)
        for notice in notices_of(asked):
            screen.row(notice.text, indent=0, mark="!", colour="yellow")
        if later := self.brief.later_start():
            screen.row(later, indent=0, bold=True)

    def steps(self, found: Iterable[published.WordedReason], indent: int = 2, lead: str = "") -> None:
        for reason in found:
            mark, colour = _MARKS[False if lead else reason.met]
            text = lead + reason.text if lead else reason_text(reason)
            self.screen.row(text, cited(reason.citations), indent=indent, mark=mark, colour=colour)

    def verdict(self, result: Result) -> None:
        brief, screen = self.brief, self.screen
        screen.banner(vd.title_of(result), brief.label(result).upper(), COLOURS.get(result.status, "blue"))
        if self.explain:
            self.explanation(result)
        else:
            self.reasoning(result)
        for text, citations, _ in brief.departures(result):
            screen.row(text, cited(citations), mark="≠", colour="magenta")

    def headline(self, result: Result, steps: list[published.WordedReason]) -> None:
        if result.status is not Status.NOT_APPLICABLE or not steps:
            self.screen.row(vd.verdict_text(result), cited(vd.verdict_citations(result)), bold=result.status.may_reach)

    def reasoning(self, result: Result) -> None:
        brief, steps = self.brief, self.brief.steps(result)
        if question := brief.question(result):
            self.question(question)
        else:
            self.headline(result, steps)
        for meaning in brief.meanings(result):
            self.screen.row(meaning, indent=4, dim=True)
        if (brief.topic and result.status.may_reach) or not result.text_held:
            return
        self.steps(steps[:CROWDED_STEPS] if self.crowded else steps)
        if result.status is Status.GAP:
            for provision, grounds in nearest_paragraphs(result):
                self.steps(worded_reasons(grounds, result), lead=f"not {provision.citation}: ")

    def question(self, question: published.WordedQuestion) -> None:
        screen = self.screen
        screen.row(f"{question.text}  ({reply_flag(question)})", mark="?", colour="yellow", bold=True)
        width = max(len(reply.label) for reply in question.replies)
        for reply in question.replies:
            if width < 12:
                screen.row(reply.text, cited(reply.citations), indent=4, mark=f"{reply.label}:".ljust(width + 1))
            else:
                screen.row(f"{reply.label}: {reply.text}", cited(reply.citations), indent=4, mark="•")
        if question.found_in:
            screen.row(f"Usually found in {question.found_in}.", indent=4, dim=True)

    def explanation(self, result: Result) -> None:
        screen, trace = self.screen, trace_of(result)
        self.headline(result, trace.steps)
        if result.version:
            screen.row(trace.version)
        self.steps(trace.steps)
        for text, citations, _ in vd.outcome_lines(result):
            screen.row(text, cited(citations) or " ", mark="•", colour="yellow")
        for item in trace.ruled_out:
            screen.row(f"Ruled out: {item.summary}", cited(item.citations))
            self.steps(item.reasons, 4)
        for derivation in trace.derivations:
            screen.row(f"Why: {derivation.conclusion}", cited(derivation.citations))
            self.steps(derivation.reasons, 4)

    def note(self, item: Item) -> str:
        """The citation under the first instrument that gives an item, and the names of the others."""
        first, *others = item.sources
        if item.conclusion is None:
            return ""
        note = cited(item.part.citations)
        if not (self.brief.topic or (first is self.shown[0] and first.status.may_reach)):
            note = f"{first.instrument.nickname}, {note}"
        return (
            f"{note}; also {listed(result.instrument.nickname for result in others)}"
            if others and self.explain
            else note
        )

    def conclusions(self, parts: Parts | None, prefix: str = "") -> None:
        for kind, title, items in self.brief.sections(parts):
            if self.crowded and kind == TargetKind.NOTICE:
                laws = listed(
                    dict.fromkeys(result.instrument.nickname for item in items for result in item.sources[:1])
                )
                notes = counted(len(items), "note")
                self.screen.row(f"Before you rely on this, read {notes} under --explain ({laws}).", indent=0, mark="!")
                continue
            if self.crowded and kind == TargetKind.DUTY:
                items, others = items[:CROWDED_DUTIES], items[CROWDED_DUTIES:]
                title += f" ({len(others)} more under --explain)" if others else ""
            self.heading(prefix + ("Duties and discretions" if prefix and kind == TargetKind.DUTY else title))
            for item in items:
                part, (mark, colour) = item.part, _BULLETS.get(kind, ("•", None))
                if isinstance(part, published.Check):
                    mark, colour = _MARKS[{"met": True, "not_met": False}.get(part.result)]
                self.screen.row(
                    part_text(part, self.vocabulary, self.assessment.day), self.note(item), mark=mark, colour=colour
                )
                if isinstance(part, published.Check) and (part.result == "not_met" or self.explain):
                    for reason in part.reasons:
                        self.screen.row(reason_text(reason), indent=6)

    def heading(self, title: str) -> None:
        """The sections of the main answer make one block."""
        if self.explain or self.brief.topic or not self.has_sections:
            self.screen.gap()
        self.has_sections = True
        self.screen.row(title, indent=0, bold=True)

    def topic(self, label: str) -> None:
        """Each instrument apart, since their methods differ. What an incorporated one has said is not repeated."""
        parts = self.brief.own_topical()
        for result, own in parts.items():
            doubt = "" if result.status.in_scope else ", if it applies"
            self.screen.heading(f"{label}: {vd.title_of(result)}{doubt}".upper())
            self.conclusions({result: own}, " ")
        if not parts:
            self.screen.heading(label)
            self.screen.row("No instrument that reaches this ship has anything under this topic.")

    def to_find_out(self) -> None:
        """The verdicts have put their own questions. What only a figure or a date needs is asked for in one line."""
        needed, topic = self.brief.needs, self.brief.topic
        if needed and (self.explain or topic):
            self.heading("To find out")
            for need in needed:
                flags = " or ".join(map(ships.flag_of, [need.fact.name.text, *need.stand_ins]))
                self.screen.row(question_text(need, self.vocabulary, topic), flags, mark="?", colour="yellow")
        elif further := [
            need
            for need in needed
            if need.conclusions and not any(result.status.is_open for result, _ in need.verdicts)
        ]:
            uses = listed(dict.fromkeys(use_of(conclusion) for need in further for _, conclusion in need.conclusions))
            flags = listed(ships.flag_of(need.fact.name.text) for need in further)
            self.screen.row(f"For {uses}, give {flags}.", indent=0, mark="?", colour="yellow")

    def outlook(self) -> None:
        if changes := list(self.brief.outlook()):
            self.heading("What could change this")
        for text, reading, value in changes:
            self.screen.row(text, f"{reading}={value}" if reading else "", mark="•")

    def official_wording(self) -> None:
        from rorolex.reports.quotations import quotations
        from rorolex.wording.sources import provenance, quotation_heading

        for result, provision, link in quotations(self.brief, scans=True):
            self.screen.heading(
                f"{result.instrument.nickname}, {provision.citation}: {quotation_heading(link).lower()}"
            )
            self.screen.row(link.wording, italic=True)
            self.screen.row(provenance(link), dim=True)

    def limits(self) -> None:
        screen = self.screen
        screen.gap()
        if presumed := ships.presumptions(self.assessment, all_used=self.explain):
            screen.row("; ".join(presumed) + ".", indent=0, mark="Presumed:")
        stamp = ships.stamp_text(self.assessment.law, self.assessment.day)
        screen.row(stamp if self.explain else f"{stamp} More: --explain.", indent=0, dim=True)
