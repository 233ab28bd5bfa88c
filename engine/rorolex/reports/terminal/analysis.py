"""Comparisons and verification, for a terminal."""

from collections.abc import Sequence

from rorolex.common.formats import capitalised, counted, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.commands import command_for
from rorolex.reports.conformity.impact_note import chart, opening
from rorolex.reports.documents.blocks import Document, Heading
from rorolex.reports.documents.terminal import terminal_text
from rorolex.reports.terminal.screen import Screen
from rorolex.results.published_law import Comparison, Verification, VersionDiff, WordedDifference
from rorolex.wording.citations import cited
from rorolex.wording.flaws import FLAW_LABELS
from rorolex.wording.ships import stamp_text

AFFECTED = {True: "Ships affected", False: "Ships for which we cannot tell, with the facts that they lack"}
MOST_SUMMARISED = 8


def _closed(screen: Screen, law: KnowledgeBase) -> str:
    screen.gap()
    screen.row(stamp_text(law), indent=0, dim=True)
    return str(screen)


def _example(screen: Screen, difference: WordedDifference, names: dict[str, str], rules: Sequence[str]) -> None:
    if not difference.example:
        return
    screen.row(difference.example, indent=5, mark="Example:")
    width = max(map(len, names.values())) + 1
    for side, name in names.items():
        screen.row(difference.answers[side], indent=7, mark=f"{name}:".ljust(width))
    screen.verbatim(command_for(difference, rules), 7, dim=True)


def comparison_text(comparison: Comparison, law: KnowledgeBase, rules: Sequence[str]) -> str:
    screen, names = Screen(), selection.names_of(comparison, law)
    screen.heading(capitalised(f"{selection.comparison_title(comparison)} · on {long_date(comparison.on)}"))
    screen.heading("Limits")
    for limit in comparison.limits:
        screen.row(limit, mark="!", colour="yellow")
    screen.heading(comparison.summary)
    for number, difference in enumerate(comparison.differences, 1):
        screen.gap()
        own, parent = (selection.few_cited(difference.citations[side]) or "nothing" for side in names)
        title = f"{selection.finding_title(difference)}: {own} against {parent}"
        screen.row(title, mark=f"{number}.".ljust(2), bold=True)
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


def _changes(screen: Screen, title: str, changes: Sequence[WordedDifference], rules: Sequence[str] | None) -> None:
    if changes:
        screen.heading(title)
    for number, difference in enumerate(changes, 1):
        screen.row(selection.class_of(difference), mark=f"{number}.".ljust(2), bold=True)
        for side, mark in (("a", "Before:"), ("b", "After: ")):
            citations = selection.few_cited(difference.citations[side])
            screen.row(difference.outcomes[side] + ".", citations or " ", indent=5, mark=mark)
        if rules is not None:
            screen.verbatim(command_for(difference, rules), 5, dim=True)


def diff_text(diff: VersionDiff, law: KnowledgeBase, rules: Sequence[str] | None) -> str:
    """`rules` is None for a draft that was not saved, whose examples no command can ask about."""
    blocks = [*opening(diff), Heading("The list, by flag" if diff.by_flag else ""), chart(diff)]
    screen = Screen()
    screen.lines.append(terminal_text(Document(selection.diff_title(diff, law), blocks)))
    _changes(screen, "For whom it changes", diff.differences, rules)
    for certain, title in AFFECTED.items():
        if ships := [ship for ship in diff.ships or () if ship.certain == certain and not ship.is_repeat]:
            screen.heading(title)
        for ship in ships:
            when = f" (from {long_date(ship.on)})" if ship.on != diff.on else ""
            said = f"Before: {ship.before} After: {ship.after}" if certain else ", ".join(ship.needs)
            screen.row(f"{ship.label}{when}: {said or f'only through {ship.through}'}", mark="•")
    _changes(screen, "Other points that change", diff.topics, rules)
    screen.heading("Provisions")
    for change in ("added", "replaced", "repealed"):
        shown = [side for row in diff.provisions if row.change == change and (side := row.after or row.before)]
        if len(shown) > MOST_SUMMARISED:
            screen.row("; ".join(provision.citation for provision in shown), mark=f"{capitalised(change)}:")
        else:
            screen.table([[f"{provision.citation} ({change})", provision.summary] for provision in shown])
    screen.gap()
    for line in diff.other_laws:
        screen.row(line, indent=0)
    return _closed(screen, law)


def verification_text(verification: Verification, law: KnowledgeBase, rules: Sequence[str]) -> str:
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
    holes = sum(finding.kind == "gap" and bool(finding.acknowledged) for finding in verification.findings)
    found = f"{counted(holes, 'acknowledged hole')} in the law, and {counted(len(verification.faults), 'fault')}"
    tried = f"{counted(verification.rules, 'rule')} were tried on every ship, day and reading"
    screen.heading(f"{tried}: {found} in the rules.")
    return str(screen)
