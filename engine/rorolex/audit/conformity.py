"""The rows of a conformity table. A row passes only for a reason, and otherwise says what was not compared."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from rorolex.audit import structure
from rorolex.audit.correlation import Correspondence
from rorolex.audit.search import DifferenceSearch
from rorolex.corpus.model import Provision
from rorolex.corpus.transposition import subject_of, why_not_transposed
from rorolex.language.expressions import ReadingIs
from rorolex.language.statements import BINDING, Rule, TargetKind
from rorolex.language.vocabulary import Reading
from rorolex.results.differences import PARENT, CorrelationRow, Difference, PlacedNote, Provisions
from rorolex.results.published_law import Conformity

_RUN = (TargetKind.SCOPE, TargetKind.STANDARD, TargetKind.CHECK, *BINDING)


@dataclass
class Tabulator:
    search: DifferenceSearch
    differences: Sequence[Difference]
    set_apart: Sequence[Difference]
    notes: Sequence[PlacedNote]

    def rows(self) -> tuple[CorrelationRow, ...]:
        rows = map(self._paired, self.search.jurisdiction.rows)
        return tuple(self._row(row) for row in rows if row.original or _adds_something(row.counterparts[0]))

    def _paired(self, row: Correspondence) -> Correspondence:
        """A note may find a counterpart in a provision whose rules do not name it."""
        noted = [own for placed in self.notes if row.original in placed.parent for own in placed.own]
        return row._replace(counterparts=row.counterparts or list(dict.fromkeys(noted)))

    def _row(self, row: Correspondence) -> CorrelationRow:
        original, own = row.original, tuple(row.counterparts)
        notes = tuple(
            placed.note
            for placed in self.notes
            if (original in placed.parent if original else own[0] in placed.own)
            and placed.note.kind in ("agrees", "harmless", "not_counted")
            and not placed.note.about
        )
        found = CorrelationRow(
            original,
            own,
            subject_of(self.search.jurisdiction.parent_act, original.id) if original else None,
            differences=tuple(number for number, other in enumerate(self.differences, 1) if _lies_in(other, row)),
            set_apart=tuple(other for other in self.set_apart if _lies_in(other, row)),
            notes=notes,
            readings=self._readings(row),
            notices=tuple(rule.effect for provision in own for rule in provision.rules if self._is_own_notice(rule)),
        )
        if original is None:
            return found._replace(conformity="follows_repealed" if row.fit == "repealed" else "addition")
        if own:
            return found._replace(conformity=self._of_counterparts(original, found, row.fit == "current"))
        conformity, carriers = self._of_silence(original, found)
        return found._replace(conformity=conformity, carriers=carriers)

    def _readings(self, row: Correspondence) -> tuple[Reading, ...]:
        """The readings that only the national text needs, and those under which the two texts part here."""
        search = self.search
        nodes = (node for provision in row.counterparts for rule in provision.rules for node in rule.nodes())
        names = [node.reading.text for node in nodes if isinstance(node, ReadingIs)]
        logic = search.sides.logics[PARENT]
        names = [name for name in names if not any(name in structure.readings_in(logic, part) for part in logic.rules)]
        names += [name for name, contested in search.contested.items() if row.original in contested.originals]
        return tuple(search.law.vocabulary.readings[name] for name in dict.fromkeys(names))

    def _is_own_notice(self, rule: Rule) -> bool:
        target = rule.effect.target
        is_known = any(target in logic.rules for logic in self.search.sides.logics[PARENT:])
        return target.kind in (TargetKind.NOTICE, TargetKind.WARNING) and not is_known

    def _of_counterparts(self, original: Provision, row: CorrelationRow, is_current: bool) -> Conformity:
        limits, said = self.search.limits, {note.kind for note in row.notes}
        if all(own.treatment == "not_held" for own in row.counterparts) and original.treatment != "not_held":
            return "not_held"
        if row.readings or "not_counted" in said:
            return "open"
        if row.set_apart:
            return "set_apart"
        if original in limits.circular:
            return "circular"
        if said:
            return "harmless" if "harmless" in said else "words_agree"
        if not is_current:
            return "other_version"
        if all(own in limits.by_reference for own in row.counterparts):
            return "by_reference"
        if self.search.explorer.alike and not row.notices and _has_same_rules(original, row.counterparts):
            return "agrees"
        return "not_compared"

    def _of_silence(self, original: Provision, row: CorrelationRow) -> tuple[Conformity, Provisions]:
        """Why a provision has no counterpart, and the provisions that stand in for one."""
        jurisdiction, limits, subject = self.search.jurisdiction, self.search.limits, row.subject
        if row.readings:
            return "open", ()
        if why_not_transposed(jurisdiction.parent_act, original.id):
            return "not_transposed", ()
        if subject and subject.falls_on == "port_state" and not jurisdiction.has_ports:
            return "no_ports", ()
        in_force = self.search.sides.texts[PARENT].provisions
        if carriers := tuple(in_force[word.text] for word in original.encoded_in if word.text in in_force):
            return "carried", carriers
        if stand_ins := jurisdiction.stand_ins([original]):
            return "not_held", stand_ins
        if jurisdiction.is_referred_to([original]):
            return "referred_to", ()
        is_later = self.search.law.records[original.author] in limits.later_acts
        if limits.is_excerpt or (is_later and limits.warnings):
            return "may_be_unheld", ()
        if subject and subject.defines:
            return "undefined", ()
        return "needs_no_provision" if subject and subject.needs_no_provision else "no_counterpart", ()


def _adds_something(provision: Provision) -> bool:
    """A provision that only warns of the copy, or that is not in the text, is no addition to the parent act."""
    return provision.treatment != "not_held" and any(rule.effect.target.kind in _RUN for rule in provision.rules)


def _lies_in(difference: Difference, row: Correspondence) -> bool:
    """A difference in a definition lies also in the provisions whose outcome it changes."""
    if row.original is None or not difference.parent:
        return not set(row.counterparts).isdisjoint(difference.own)
    if any(provision.id == row.original.id for provision in difference.parent):
        return True
    return any(
        row.original in point.outcomes[PARENT].provisions
        for point in difference.points
        if point.is_term or (point.target.is_verdict and point.outcomes[PARENT].value is not False)
    )


def _said_by(rule: Rule) -> Hashable:
    """The search compares who must act, when and for which ships. It cannot see a change in a duty's own words."""
    effect = rule.effect
    words = tuple(part for part in effect.text if isinstance(part, str))
    return effect.target, words, structure.claim_of(effect.formula) if effect.defines else None


def _has_same_rules(original: Provision, counterparts: Provisions) -> bool:
    said = {_said_by(rule) for provision in counterparts for rule in provision.rules}
    is_run = any(rule.effect.target.kind in _RUN for rule in original.rules)
    return is_run and said.issuperset(map(_said_by, original.rules))
