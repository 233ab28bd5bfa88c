"""What an amendment does to the figures of a class of ships, and to one ship of which little may be known."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from rorolex.answers.instrument import Assessor
from rorolex.audit import structure
from rorolex.audit.jurisdiction import Jurisdiction
from rorolex.audit.sides import Sides
from rorolex.common.fraction import Fraction
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.errors import InputError
from rorolex.evaluation.cases.minimising import paths_to
from rorolex.evaluation.cases.splitting import cases
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.priority import Conflict
from rorolex.evaluation.run import Run
from rorolex.facts.ship import Ship, stated_number
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.results.conclusions import Conclusion
from rorolex.results.conditions import Bound, Way
from rorolex.results.differences import OWN, Difference
from rorolex.results.drafts import FigureMove, ShipEffect
from rorolex.results.formulas import Constant, FactVariable, Formula
from rorolex.results.published_law import VersionDiff
from rorolex.results.result import Detail, Result
from rorolex.results.values import Open, Requirement


def _named(figure: Conclusion, result: Result) -> Conclusion:
    return figure._replace(only_under=figure.only_under or result.standards)


def referring_acts(diff: VersionDiff, law: KnowledgeBase, start: date) -> Iterator[str]:
    """Their rules name one version of the amended law, so running them would never show the change."""
    changed = {(diff.instrument, row.before.provision) for row in diff.provisions if row.before}
    for name, held in law.summaries.items():
        if not held.record.jurisdiction and (text := law.instruments[name].consolidated_on(start)):
            borrowed = (provision for provision in text.provisions.values() if provision.borrowed)
            if any((act.text, part.text) in changed for provision in borrowed for act, part in provision.transposes):
                yield name


@dataclass
class Impact:
    law: KnowledgeBase
    before: ConsolidatedText
    after: ConsolidatedText
    readings: Mapping[str, str]

    @cached_property
    def _sides(self) -> Sides:
        return Sides(self.law.vocabulary, self.after, self.before)

    @cached_property
    def jurisdiction(self) -> Jurisdiction:
        return Jurisdiction(self.law, self.after, self.before, self.after.record.governs_from.toordinal())

    def _results(self, ship: Ship, day: int) -> tuple[Run, Result | None, Result | None]:
        """A version under which two rules clash for the ship gives no result."""
        world = world_of(self.law.vocabulary, ship, (day, day), self.readings)
        assessor, instrument = Assessor(self.law, ship, world), self.law.instruments[self.after.instrument]

        def under(version: ConsolidatedText) -> Result | None:
            try:
                return assessor.result(instrument, Detail.REASONS, version)
            except Conflict:
                return None

        return Run(world), under(self.before), under(self.after)

    def _middle(self, way: Way) -> Iterator[tuple[str, kinds.Number]]:
        """A round number within each range of a count."""
        limits: dict[str, list[kinds.Number]] = {}
        for condition in way:
            if isinstance(condition, Bound) and isinstance(condition.variable, FactVariable):
                limits.setdefault(condition.variable.name, []).append(condition.limit)
        for name, ends in limits.items():
            if len(ends) == 2 and self.law.vocabulary.facts[name].kind == kinds.COUNT:
                middle = round(Fraction(sum(ends)) / 2)
                rounded = (round(middle, -digits) for digits in (3, 2, 1))
                yield name, next((number for number in rounded if min(ends) < number < max(ends)), max(ends))

    def figure_moves(self, difference: Difference) -> Iterator[FigureMove]:
        """Another standard brings other figures with it, and they may move the other way than its name suggests."""
        if difference.example is None or difference.points[0].target != STANDARD:
            return
        example, vocabulary = difference.example[0], self.law.vocabulary
        middle = dict(self._middle(difference.ways[0]))
        facts = {name: stated_number(vocabulary.facts[name], number) for name, number in middle.items()}
        try:
            run, old, new = self._results(Ship({**example.ship.facts, **facts}), example.day)
        except InputError:
            return  # the middle of the range contradicts another of the example's facts
        if not (old and new):
            return
        later = {found.target: found for found in new.conclusions}
        for before in (found for found in old.conclusions if found.is_figure and not found.is_date):
            after, sign = later.get(before.target), vocabulary.figures[before.target.name].stricter
            if not (sign and isinstance(before.consequence, Constant)):
                continue
            if after and isinstance(after.consequence, Constant) and after.consequence != before.consequence:
                rises = after.consequence.value > before.consequence.value
                yield FigureMove(middle, _named(before, old), _named(after, new), rises == (sign > 0))
            elif after is None and not isinstance(pair := self._sides.values(run, before.target), Open):
                value, provisions, effect = self._sides.outcomes(run, before.target, pair)[OWN]
                if value is None and effect and effect.holds:
                    yield FigureMove(middle, before, None, silent=provisions)

    def _differs(self, run: Run, target: Target) -> bool | frozenset[str] | Open:
        """Where two formulas differ, the facts in them say whether their results do."""
        pair = self._sides.values(run, target)
        if isinstance(pair, Open):
            return pair
        if pair[0] == pair[1] or self.jurisdiction.is_spent(target, pair):
            return False
        formulas = [value for value in pair if isinstance(value, Formula)]
        unknown = frozenset(name for formula in formulas for name in formula.facts) if len(formulas) == 2 else None
        return unknown or self._is_under_topic(run, target)

    def _is_under_topic(self, run: Run, target: Target) -> bool | Open:
        """Some topics bind only the ships that may be held to certain standards."""
        topic = next(logic.topic_of(target) for logic in self._sides.logics if target in logic.rules)
        wanted = {word.text for word in self.law.vocabulary.topics[topic].standards} if topic else set()
        if not wanted:
            return True
        standards = self._sides.values(run, STANDARD)
        if isinstance(standards, Open):
            return standards
        return any(isinstance(standard, Requirement) and wanted & standard.meaning for standard in standards)

    def on_ship(self, ship: Ship, targets: Sequence[Target], day: int, referring: Sequence[str]) -> ShipEffect:
        """A ship is unaffected only if no way of filling in its unknown facts shows a change."""

        def is_changed(run: Run) -> bool | frozenset[str] | Open:
            answers = (self._differs(run, target) for target in targets)
            found = next((answer for answer in answers if answer is not False), False)
            if found is False or isinstance(found, Open):
                return found
            scope = self._sides.values(run, SCOPE)
            if isinstance(scope, Open):
                return scope
            return found if True in scope else False

        run, old, new = self._results(ship, day)
        may_reach = any(result is None or result.status.may_reach for result in (old, new))
        found = list(cases(run, is_changed)) if may_reach else []
        changed, same = [case for case in found if case.result], [case for case in found if not case.result]
        for act in (self.law.instruments[name] for name in referring):
            if not changed and Assessor(self.law, ship, run.world).result(act, Detail.VERDICTS).status.may_reach:
                return ShipEffect(None, (), old, new, may_reach, act.record.short_title)
        if not changed or all(case.result is True for case in found):
            return ShipEffect(bool(changed), (), old, new, may_reach)
        asked = [{name for branch in path for name in branch.split.variable.facts} for path in paths_to(changed, same)]
        asked += [set(case.result) for case in changed if isinstance(case.result, frozenset)]
        counts = Counter(name for names in asked for name in self.law.vocabulary.in_order(names))
        # Most listed ships turn out to be in scope, so the facts of the scope settle least.
        of_scope = structure.names_in(self.after.logic, SCOPE)
        unknown = sorted(counts, key=lambda name: (name in of_scope, name in ship.facts, -counts[name]))
        return ShipEffect(None, tuple(unknown), old, new)
