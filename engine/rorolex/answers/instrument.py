"""Works out one instrument's result for a ship. Every answer about a ship is reached here."""

from collections.abc import Iterator
from dataclasses import replace

from rorolex.answers.conclusions import NO_CONCLUSIONS, SharedConclusions, finished, shared_conclusions
from rorolex.answers.departures import departures_of
from rorolex.answers.reasons import values_of
from rorolex.answers.verdicts import SharedVerdict, caveats_of, shared_verdict
from rorolex.common.derived import kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.corpus.place_sets import atlas_of
from rorolex.evaluation.ranges import value_of
from rorolex.evaluation.world import World
from rorolex.facts.ship import Ship
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conclusions import Conclusion, Derivation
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
        under: ConsolidatedText | None = None,
        parent: Result | None = None,
    ) -> Result:
        """`under` imposes a version. `parent` is the result under the act that a national law transposes."""
        verdict = shared_verdict(self.law, instrument, self.world, under)
        brief, concerns_ship = verdict.result, self._concerns_ship(verdict.result)
        if detail is Detail.VERDICTS or verdict.setting is None:
            return brief if concerns_ship else replace(brief, concerns_ship=False)
        shared = self._shared(verdict, self.topic, detail)
        conclusions, topical = finished(shared.main, self.world, self.law), self._topical(brief, shared)
        options = self._options(brief)
        if options:
            conclusions, topical = self._with_options(brief, options, self.topic, conclusions, topical)
        caveats, named = brief.caveats, [verdict.named, shared.named]
        if shared.dates:
            dates = shared.dates.union(caveat.date for caveat in caveats if caveat.date)
            caveats = caveats_of(instrument, brief.consolidated, brief.day, dates)
        derivations, related = tuple[Derivation, ...](), list[Conclusion]()
        if detail is Detail.OUTLOOK:
            derivations = () if brief.barred_by else tuple(self._derivations(shared))
            for more, duties in self._related_duties(verdict, conclusions, options):
                named.append(more.named)
                related += duties
        return Result(
            self.law,
            instrument,
            brief.consolidated,
            brief.day,
            brief.status,
            brief.outcomes,
            brief.requirement,
            brief.standard,
            brief.missing,
            brief.next_question,
            caveats,
            Consulted(
                brief.consulted.facts | shared.consulted.facts, brief.consulted.readings | shared.consulted.readings
            ),
            brief.scope_provisions,
            concerns_ship,
            verdict.reasons,
            verdict.ruled_out,
            conclusions,
            topical,
            finished(shared.possible, self.world, self.law),
            values_of(named, self.ship, self.world),
            parent,
            tuple(departures_of(brief, conclusions + topical, parent, self.ship)) if parent and concerns_ship else (),
            derivations,
            shared.not_due,
            tuple(related),
        )

    def _shared(self, verdict: SharedVerdict, topic: str | None, detail: Detail = Detail.REASONS) -> SharedConclusions:
        if verdict.setting is None:
            return NO_CONCLUSIONS
        return shared_conclusions(self.law, verdict.setting, self.world, topic, detail is Detail.OUTLOOK)

    def _concerns_ship(self, result: Result) -> bool:
        """A State's law does not concern a ship merely because its flag or route is still unknown."""
        instrument, vocabulary = result.instrument, self.law.vocabulary
        state = instrument.record.jurisdiction
        if not state:
            if result.consolidated or result.text_held:
                return True
            # The law that is not held is taken to have been about the same ships as the first text that is.
            return shared_verdict(self.law, instrument, self.world, instrument.versions[0]).result.status.may_reach
        if result.status.in_scope or (result.status.may_reach and _place_facts(vocabulary).isdisjoint(result.missing)):
            return True
        if result.status is Status.NOT_IN_FORCE:
            return False
        states = atlas_of(vocabulary).states(result.day)
        return any(state in (place, states.get(place)) for place in self.ship.places(vocabulary))

    def _topical(self, result: Result, shared: SharedConclusions) -> tuple[Conclusion, ...]:
        """A topic that is for some standards binds only a ship that may be held to one of them."""
        if not shared.topical:
            return ()
        assert result.consolidated
        vocabulary, found = self.law.vocabulary, finished(shared.topical, self.world, self.law)
        wanted = {
            word.text for word in vocabulary.topics[result.consolidated.logic.topic_of(found[0].target)].standards
        }
        options = [result.standard] if result.standard else [name for case in result.outcomes for name in case.options]
        may_be_gap = any(outcome.status is Status.GAP for outcome in result.outcomes)
        if may_be_gap or not wanted or not wanted.isdisjoint(map(vocabulary.meaning_of_standard, options)):
            return found
        return tuple(conclusion for conclusion in found if conclusion.target.kind is TargetKind.NOTICE)

    def _options(self, result: Result) -> dict[str, "Assessor"]:
        """While the company has a choice: the same ship with each of its options chosen."""
        if len(result.standards) < 2 or not (choices := self.law.vocabulary.facts_of(kinds.STANDARD)):
            return {}
        name, found = choices[0].name.text, {}
        for option in result.standards:
            world = self.world.with_domains({FactVariable(name): only(option), GivenVariable(name): YES})
            found[option] = Assessor(self.law, Ship({**self.ship.facts, name: option}), world, self.topic)
        return found

    def _with_options(
        self, result: Result, options: dict[str, "Assessor"], topic: str | None, *parts: tuple[Conclusion, ...]
    ) -> Iterator[tuple[Conclusion, ...]]:
        """Marks each conclusion that arises under only some of the options."""
        targets = {}
        for name, chosen in options.items():
            verdict = shared_verdict(self.law, result.instrument, chosen.world, result.consolidated)
            shared = chosen._shared(verdict, topic)
            targets[name] = shared.targets.union(found.target for found in chosen._topical(verdict.result, shared))

        def marked(conclusion: Conclusion) -> Conclusion:
            having = tuple(name for name in targets if conclusion.target in targets[name])
            return conclusion._replace(only_under=having) if len(having) < len(targets) else conclusion

        return (tuple(map(marked, part)) for part in parts)

    def _derivations(self, shared: SharedConclusions) -> Iterator[Derivation]:
        for derivation in shared.derivations:
            value = derivation.conclusion.consequence
            if not isinstance(value, Formula) or value_of(value, self.world.domains) is not None:
                yield derivation

    def _related_duties(
        self, verdict: SharedVerdict, conclusions: tuple[Conclusion, ...], options: dict[str, "Assessor"]
    ) -> Iterator[tuple[SharedConclusions, list[Conclusion]]]:
        """A provision that asks for a document may say under a topic who issues it. The reader needs both."""
        provisions = {provision for duty in conclusions if _is_duty(duty) for provision in duty.provisions}
        for topic in sorted({rule.topic.text for provision in provisions for rule in provision.rules if rule.topic}):
            shared = self._shared(verdict, topic)
            (found,) = self._with_options(verdict.result, options, topic, self._topical(verdict.result, shared))
            yield shared, [duty for duty in filter(_is_duty, found) if provisions.intersection(duty.provisions)]


@kept
def _place_facts(vocabulary: Vocabulary) -> frozenset[str]:
    return frozenset(fact.name.text for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE))


def _is_duty(conclusion: Conclusion) -> bool:
    return isinstance(conclusion.consequence, Obligation)
