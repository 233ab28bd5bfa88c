"""Timelines, what-ifs, comparisons and verification, for a terminal."""

from collections.abc import Sequence

from rorolex.common.formats import capitalised, counted, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.commands import command_for
from rorolex.reports.terminal.screen import Screen
from rorolex.results.assessment import Question
from rorolex.results.changes import Alternative, Stage, joined
from rorolex.results.published_law import Comparison, Verification, VersionDiff, WordedDifference
from rorolex.wording.changes import alternative_text, cause_texts, change_lines, stage_lines
from rorolex.wording.citations import Line, cited
from rorolex.wording.flaws import FLAW_LABELS
from rorolex.wording.ships import not_held_texts, ship_title, stamp_text

AFFECTED = {True: "Ships affected", False: "Ships that may be affected, depending on facts that are missing"}


def _titled(*parts: str) -> Screen:
    screen = Screen()
    screen.row(capitalised(" · ".join(parts)), indent=0, bold=True)
    return screen


def _effects(screen: Screen, lines: list[Line]) -> None:
    for text, citations, *_ in lines:
        screen.row(text, cited(citations) or " ", mark="•")


def _closed(screen: Screen, law: KnowledgeBase) -> str:
    screen.gap()
    screen.row(stamp_text(law), indent=0, dim=True)
    return str(screen)


def timeline_text(question: Question, stages: list[Stage]) -> str:
    screen = _titled(*ship_title(question.ship, question.law.vocabulary), "timeline")
    for stage in joined(stages):
        first = long_date(stage.first)
        screen.heading(f"{first} to {long_date(stage.last)}" if stage.last else f"From {first}")
        screen.row(
            capitalised("; ".join(cause_texts(stage))) + ".", mark="Start:" if stage.opens else "Cause:", dim=True
        )
        _effects(screen, lines := stage_lines(stage))
        if not lines:
            screen.row("None of the law that is held reaches the ship.")
        for text in not_held_texts(stage.not_held):
            screen.row(text, mark="!", colour="yellow")
    screen.gap()
    screen.row("The flag, route and capacity are taken to be the same throughout.", indent=0, dim=True)
    return _closed(screen, question.law)


def what_if_text(question: Question, alternatives: list[Alternative]) -> str:
    screen = _titled(*ship_title(question.ship, question.law.vocabulary), f"on {long_date(question.day()[0])}")
    screen.gap()
    for alternative in alternatives:
        screen.row(f"If {alternative_text(alternative, question.ship)}", indent=0, bold=True)
        _effects(screen, change_lines(alternative.changes))
    if not alternatives:
        screen.row("No change to a single fact alters the outcome.", indent=0)
    return _closed(screen, question.law)


def _example(screen: Screen, difference: WordedDifference, names: dict[str, str], rules: Sequence[str]) -> None:
    if not difference.example:
        return
    screen.row(difference.example, indent=5, mark="Example:")
    width = max(map(len, names.values())) + 1
    for side, name in names.items():
        screen.row(difference.answers[side], indent=7, mark=f"{name}:".ljust(width))
    screen.verbatim(command_for(difference, rules), 7, dim=True)


def comparison_text(comparison: Comparison, law: KnowledgeBase, rules: Sequence[str] = ()) -> str:
    screen = _titled(selection.comparison_title(comparison), f"on {long_date(comparison.on)}")
    names = selection.names_of(comparison, law)
    screen.heading("Limits")
    for limit in comparison.limits:
        screen.row(limit, mark="!", colour="yellow")
    screen.heading(comparison.summary)
    for number, difference in enumerate(comparison.differences, 1):
        screen.gap()
        own, parent = (selection.few_cited(difference.citations[side]) or "nothing" for side in names)
        screen.row(
            f"{selection.finding_title(difference)}: {own} against {parent}", mark=f"{number}.".ljust(2), bold=True
        )
        screen.row(f"{difference.text} {difference.remark}", indent=5)
        _example(screen, difference, names, rules)
    if notes := selection.notes_of(comparison):
        screen.heading("Not counted as departures")
        for note in notes:
            screen.row(note, mark="•")
    screen.heading("Correlation table")
    for line in selection.table_lines(comparison):
        screen.row(f"{line.parent} → {line.national}", line.finding)
        if remark := line.rows[0].remark:
            screen.row(remark, indent=6, dim=True)
    return _closed(screen, law)


def _changes(screen: Screen, title: str, changes: Sequence[WordedDifference], rules: Sequence[str]) -> None:
    screen.heading(f"{title}: {len(changes) or 'none'}")
    for number, difference in enumerate(changes, 1):
        screen.row(selection.class_of(difference), mark=f"{number}.".ljust(2), bold=True)
        for side, mark in (("a", "Before:"), ("b", "After: ")):
            citations = selection.few_cited(difference.citations[side])
            screen.row(difference.outcomes[side] + ".", citations or " ", indent=5, mark=mark)
        screen.verbatim(command_for(difference, rules), 5, dim=True)


def diff_text(diff: VersionDiff, law: KnowledgeBase, rules: Sequence[str] = ()) -> str:
    screen = _titled(selection.diff_title(diff, law))
    for line in diff.summary:
        screen.row(line)
    _changes(screen, "Classes of ship whose outcome changes", diff.differences, rules)
    if diff.ships is not None:
        for certain, title in AFFECTED.items():
            ships = [ship for ship in diff.ships if ship.certain == certain]
            screen.heading(f"{title}: {len(ships) or 'none'}")
            for ship in ships:
                when = f" (from {long_date(ship.on)})" if ship.on != diff.on else ""
                change = f". Before: {ship.before} After: {ship.after}" if certain else ""
                screen.row(f"{ship.label}{when}{change}", mark="•")
    if diff.topics:
        _changes(screen, "Changes within topics", diff.topics, rules)
    for change in ("added", "replaced", "repealed"):
        shown = [side for row in diff.provisions if row.change == change and (side := row.after or row.before)]
        screen.heading(f"Provisions {change}: {len(shown) or 'none'}")
        screen.table([[provision.citation, provision.summary] for provision in shown])
    return _closed(screen, law)


def verification_text(verification: Verification, law: KnowledgeBase, rules: Sequence[str] = ()) -> str:
    screen = Screen()
    for finding in (*verification.findings, *verification.overlaps):
        instrument = law.instruments[finding.instrument]
        label, colour = FLAW_LABELS[finding.kind], "red"
        if finding.kind in ("not_held", "overlap"):
            colour = "yellow"
        elif finding.acknowledged:
            label, colour = f"{label} in the law itself", "magenta"
        screen.banner(instrument.title_of(instrument.version(finding.version)), label.upper(), colour)
        screen.row(finding.text, cited(finding.citations))
        if finding.acknowledged:
            screen.row(finding.acknowledged, mark="Acknowledged:")
        if finding.also_in:
            screen.row("; ".join(finding.also_in) + ".", mark="Also in:")
        screen.verbatim(command_for(finding, rules), 2, dim=True)
    screen.gap()
    holes = sum(finding.kind == "gap" and bool(finding.acknowledged) for finding in verification.findings)
    found = f"{counted(holes, 'acknowledged hole')} in the law, and {counted(len(verification.faults), 'fault')}"
    tried = f"{counted(verification.rules, 'rule')} were tried on every ship, day and reading"
    screen.row(f"{tried}: {found} in the rules.", indent=0, bold=True)
    return str(screen)
