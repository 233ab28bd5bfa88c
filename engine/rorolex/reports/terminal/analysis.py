"""Comparisons and verification, for a terminal."""

from collections.abc import Sequence

from rorolex.common.formats import capitalised, counted, long_date
from rorolex.corpus.model import KnowledgeBase
from rorolex.reports.conformity import selection
from rorolex.reports.conformity.commands import command_for
from rorolex.reports.terminal.screen import Screen
from rorolex.results.published_law import Comparison, Verification, VersionDiff, WordedDifference
from rorolex.wording.citations import cited
from rorolex.wording.flaws import FLAW_LABELS
from rorolex.wording.ships import stamp_text

AFFECTED = {True: "Ships affected", False: "Ships that may be affected, depending on facts that are missing"}


def _titled(*parts: str) -> Screen:
    screen = Screen()
    screen.row(capitalised(" · ".join(parts)), indent=0, bold=True)
    return screen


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
