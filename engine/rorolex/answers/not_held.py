"""The cautions that a ship's facts raise, and the law of its own States that is not held."""

from collections.abc import Iterable

from rorolex.answers.decision_cache import cache_of
from rorolex.common.derived import kept
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.reach import Touched, places_needed
from rorolex.evaluation.run import Observations, Run
from rorolex.evaluation.verdict import caution_test
from rorolex.evaluation.world import World
from rorolex.language.vocabulary import Caution, Vocabulary
from rorolex.results.assessment import Question
from rorolex.results.changes import LawNotHeld
from rorolex.results.result import Result


def cautions_raised(question: Question, world: World) -> tuple[Caution, ...]:
    """Most cautions are about one State, so each is put only to the ships that touch its places."""
    law, places = question.law, frozenset(question.ship.places(question.law.vocabulary))
    names = [name for name, needed in _places_needed(law.vocabulary) if needed is None or not needed.isdisjoint(places)]
    cache, day, relations = cache_of(law), world.day, world.relations
    raised = (name for name in names if cache.result((name, day, relations), world, _is_raised, law.vocabulary, name))
    return tuple([law.vocabulary.cautions[name] for name in raised])


@kept
def _places_needed(vocabulary: Vocabulary) -> list[tuple[str, Touched]]:
    cautions = ((name, caution) for name, caution in vocabulary.cautions.items() if not caution.bars_instruments)
    return [(name, places_needed(caution.condition, vocabulary)) for name, caution in cautions]


def _is_raised(observations: Observations, vocabulary: Vocabulary, name: str) -> bool:
    return caution_test(vocabulary, name)(Run(observations.world, observations)) is True


def law_not_held(question: Question, world: World, results: Iterable[Result], raised: Iterable[Caution]) -> LawNotHeld:
    law, named = question.law, tuple([caution for caution in raised if caution.law_of])
    lacking = cache_of(law).result(world.day, world, lambda _: states_without_law(law, world.day))
    unheld = [result for result in results if result.concerns_ship and not result.text_held]
    named_states = [caution.law_of.text for caution in named if caution.law_of]
    states = [lacking[place] for place in question.ship.places(law.vocabulary) if place in lacking]
    states += [result.instrument.record.jurisdiction for result in unheld if result.version]
    distinct = tuple(dict.fromkeys(filter(None, states + named_states)))
    explained = {*named_states, *(result.instrument.record.jurisdiction for result in unheld)}
    return LawNotHeld(named, distinct, tuple([state for state in distinct if state not in explained]))


def states_without_law(law: KnowledgeBase, day: int) -> dict[str, str]:
    """For each place whose own law on that day is not held, the State that it belongs to."""
    atlas, held = atlas_of(law.vocabulary), law.states_with_law(day)
    expected = atlas.with_national_law(day)
    state_of = {place: place for place in expected} | atlas.states(day)
    return {place: state for place, state in state_of.items() if state in expected and state not in held}
