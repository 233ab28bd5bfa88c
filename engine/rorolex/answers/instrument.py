"""Works out one instrument's result for a ship. Every answer about a ship is reached here."""

from collections.abc import Iterator
from dataclasses import replace

from rorolex.answers.conclusions import NO_CONCLUSIONS, CachedConclusions, arising, cached_conclusions, with_ship_values
from rorolex.answers.departures import departures_of
from rorolex.answers.reasons import values_of
from rorolex.answers.verdicts import CachedVerdict, cached_verdict, caveats_of
from rorolex.common.derived import kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Logic
from rorolex.corpus.place_sets import atlas_of
from rorolex.evaluation.ranges import value_of
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.language.statements import Target, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conclusions import Conclusion, Departure, Derivation
from rorolex.results.domains import YES, only
from rorolex.results.formulas import FactVariable, Formula, GivenVariable
from rorolex.results.outcomes import Status
from rorolex.results.result import Consulted, Detail, Result
from rorolex.results.values import Obligation


@dataclass(slots=True)
class Assessor:
    """Assesses one ship in one world."""

    law: KnowledgeBase
    ship: Ship
    world: World
    topic: str | None = None

    def result(
        self,
        instrument: Instrument,
        detail: Detail,
        imposed_version: ConsolidatedText | None = None,
        parent: Result | None = None,
    ) -> Result:
        """`parent` is the result under the act that a national law transposes."""
        verdict = cached_verdict(self.law, instrument, self.world, imposed_version, detail > Detail.VERDICTS)
        verdict_only, concerns_ship = verdict.result, self._concerns_ship(verdict.result)
        if detail is Detail.VERDICTS or verdict.context is None:
            return verdict_only if concerns_ship else replace(verdict_only, concerns_ship=False)
        cached = self._conclusions(verdict, self.topic, detail)
        conclusions = self._with_options(verdict, with_ship_values(cached.main, self.world, self.law))
        topical = self._topical(verdict, cached)
        caveats, named = verdict_only.caveats, [verdict.named, cached.named]
        if cached.dates:
            dates = cached.dates.union(caveat.date for caveat in caveats if caveat.date)
            caveats = caveats_of(instrument, verdict_only.consolidated, verdict_only.day, dates)
        derivations: tuple[Derivation, ...] = ()
        departures: tuple[Departure, ...] = ()
        related: list[Conclusion] = []
        if detail is Detail.OUTLOOK:
            if parent and concerns_ship:
                departures = tuple(departures_of(verdict_only, conclusions + topical, parent, self.ship))
            derivations = () if verdict_only.barred_by else tuple(self._derivations(cached))
            for more, duties in self._related_duties(verdict):
                named.append(more.named)
                related += duties
        return Result(
            self.law,
            instrument,
            verdict_only.consolidated,
            verdict_only.day,
            verdict_only.status,
            verdict_only.outcomes,
            verdict_only.requirement,
            verdict_only.standard,
            verdict_only.missing,
            verdict_only.next_question,
            caveats,
            Consulted(
                verdict_only.consulted.facts | cached.consulted.facts,
                verdict_only.consulted.readings | cached.consulted.readings,
            ),
            verdict_only.scope_provisions,
            concerns_ship,
            verdict.reasons,
            verdict.ruled_out,
            conclusions,
            topical,
            with_ship_values(cached.possible, self.world, self.law),
            values_of(named, self.ship, self.world),
            parent,
            departures,
            derivations,
            cached.not_due,
            self._with_options(verdict, with_ship_values(cached.contingent, self.world, self.law), of_any_outcome=True),
            tuple(related),
        )

    def _conclusions(
        self, verdict: CachedVerdict, topic: str | None, detail: Detail = Detail.REASONS
    ) -> CachedConclusions:
        if verdict.context is None:
            return NO_CONCLUSIONS
        return cached_conclusions(self.law, verdict.context, self.world, topic, detail is Detail.OUTLOOK)

    def _concerns_ship(self, result: Result) -> bool:
        """A State's law does not concern a ship merely because its flag or route is still unknown."""
        instrument, vocabulary = result.instrument, self.law.vocabulary
        state = instrument.record.jurisdiction
        if not state:
            if result.consolidated or result.text_held:
                return True
            # The law that is not held is taken to have been about the same ships as the first text that is.
            return cached_verdict(
                self.law, instrument, self.world, instrument.versions[0], False
            ).result.status.may_reach
        if result.status.in_scope or (result.status.may_reach and _place_facts(vocabulary).isdisjoint(result.missing)):
            return True
        if result.status is Status.NOT_IN_FORCE:
            return False
        states = atlas_of(vocabulary).states(result.day)
        return any(state in (place, states.get(place)) for place in self.ship.places(vocabulary))

    def _topical(self, verdict: CachedVerdict, cached: CachedConclusions) -> tuple[Conclusion, ...]:
        """A topic that is for some standards binds only a ship that may be held to one of them."""
        if not cached.topical:
            return ()
        result, vocabulary = verdict.result, self.law.vocabulary
        assert result.consolidated
        found = self._with_options(verdict, with_ship_values(cached.topical, self.world, self.law))
        wanted = {
            word.text for word in vocabulary.topics[result.consolidated.logic.topic_of(found[0].target)].standards
        }
        options = [result.standard] if result.standard else [name for case in result.outcomes for name in case.options]
        bound = tuple(option for option in options if vocabulary.meaning_of_standard(option) in wanted)
        if not wanted or any(outcome.status is Status.GAP for outcome in result.outcomes):
            return found
        if not bound:
            return tuple(conclusion for conclusion in found if conclusion.target.kind is TargetKind.NOTICE)
        if len(bound) < len(result.standards):
            return tuple(conclusion._replace(only_under=conclusion.only_under or bound) for conclusion in found)
        return found

    def _with_options(
        self, verdict: CachedVerdict, conclusions: tuple[Conclusion, ...], *, of_any_outcome: bool = False
    ) -> tuple[Conclusion, ...]:
        """While the company has a choice: marks each conclusion that arises under only some of its options."""
        options, context = verdict.result.standards, verdict.context
        if of_any_outcome and not options:
            options = tuple(dict.fromkeys(option for outcome in verdict.result.outcomes for option in outcome.options))
        if len(options) < 2 or not context or not (choices := self.law.vocabulary.facts_of(kinds.STANDARD)):
            return conclusions
        name, logic = choices[0].name.text, context.consolidated.logic
        targets = tuple([found.target for found in conclusions if found.target in logic.turning_on_options])
        if not targets:
            return conclusions
        having: dict[Target, tuple[str, ...]] = dict.fromkeys(targets, ())
        for option in options:
            world = self.world.with_domains({FactVariable(name): only(option), GivenVariable(name): YES})
            for target in arising(self.law, context, world, targets, option):
                having[target] += (option,)
        partial = {target: found for target, found in having.items() if len(found) < len(options)}
        return tuple(
            [
                found._replace(only_under=partial[found.target]) if found.target in partial else found
                for found in conclusions
            ]
        )

    def _derivations(self, cached: CachedConclusions) -> Iterator[Derivation]:
        for derivation in cached.derivations:
            value = derivation.conclusion.consequence
            if not isinstance(value, Formula) or value_of(value, self.world.domains) is not None:
                yield derivation

    def _related_duties(self, verdict: CachedVerdict) -> Iterator[tuple[CachedConclusions, list[Conclusion]]]:
        """A duty that is a condition of service concerns every reader, though it stands under a topic."""
        version = verdict.result.consolidated
        if not (version and verdict.result.status.in_scope):
            return
        for topic in _topics_before_service(version.logic):
            cached = self._conclusions(verdict, topic)
            duties = (duty for duty in self._topical(verdict, cached) if _is_duty(duty) and duty.effect.before_service)
            yield cached, list(self._with_options(verdict, tuple(duties), of_any_outcome=True))


@kept
def _topics_before_service(logic: Logic) -> list[str]:
    rules = (bound.rule for rules in logic.rules.values() for bound in rules)
    return sorted({rule.topic.text for rule in rules if rule.topic and rule.effect.before_service})


@kept
def _place_facts(vocabulary: Vocabulary) -> frozenset[str]:
    return frozenset(fact.name.text for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE))


def _is_duty(conclusion: Conclusion) -> bool:
    return isinstance(conclusion.consequence, Obligation)
