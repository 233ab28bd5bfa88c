"""Works out from an instrument's scope rules which places a ship must touch, by its flag or by a port."""

from collections.abc import Iterable

from rorolex.common.countries import country_names
from rorolex.corpus.model import BoundRule, Instrument, Logic, Reach
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, Target, TargetKind, value_target
from rorolex.language.vocabulary import Vocabulary

# A test can only pass for a ship that touches one of these places. None means that it may pass anywhere.
Touched = frozenset[str] | None


def reach_of(instrument: Instrument, vocabulary: Vocabulary) -> tuple[Reach, ...]:
    """A State's law can concern only a ship that is within each of these. Other law has no such limit."""
    state = instrument.record.jurisdiction
    if not state:
        return ()
    home, readings_met = _ever_in(state, vocabulary), set[str]()

    def bound_under(reading: str, value: str) -> Touched:
        versions = [_Bounds(version.logic, vocabulary, reading, value) for version in instrument.versions]
        places = _of_any([home, *(version.of_scope() for version in versions)])
        readings_met.update(name for version in versions for name in version.readings_met)
        # A list of every place is no limit: it holds for a ship whose flag and route are unknown.
        return None if places is None or places.issuperset(country_names()) else places

    general = bound_under("", "")
    found = [Reach(general)] if general else []
    for reading in sorted(readings_met):
        for value in vocabulary.readings[reading].values:
            places = bound_under(reading, value)
            if places and places != general:
                found.append(Reach(places, reading, value))
    return tuple(found)


def places_needed(test: ex.Expression, vocabulary: Vocabulary) -> Touched:
    """A ship must touch one of these places to pass a test that is about the facts alone."""
    return _Bounds(Logic(), vocabulary, "", "").of_test(test, True)


def _ever_in(name: str, vocabulary: Vocabulary) -> frozenset[str]:
    """Every place that a State or a set of places includes on any day."""
    if place_set := vocabulary.place_sets.get(name):
        members = (word.text for row in place_set.memberships for word in row.members)
        return frozenset(place for member in members for place in _ever_in(member, vocabulary))
    territories = (territory for territory in vocabulary.territories if territory.state.text == name)
    return frozenset([name, *(place.text for territory in territories for place in territory.places)])


def _of_any(bounds: Iterable[Touched]) -> Touched:
    places: frozenset[str] = frozenset()
    for bound in bounds:
        if bound is None:
            return None
        places |= bound
    return places


def _of_all(bounds: Iterable[Touched]) -> Touched:
    """A ship may meet each test at another place, so the narrowest bound is taken, and not their intersection."""
    return min((bound for bound in bounds if bound is not None), key=len, default=None)


class _Bounds:
    """The bounds in one version, where one reading may be fixed."""

    def __init__(self, logic: Logic, vocabulary: Vocabulary, reading: str, value: str) -> None:
        self.logic = logic
        self.vocabulary = vocabulary
        self.reading = reading
        self.value = value
        self.readings_met: set[str] = set()
        self._known: dict[Target, Touched] = {}

    def of_scope(self) -> Touched:
        return _of_any([self._of_target(target) for target in (SCOPE, *self.logic.targets_of(TargetKind.UNHELD))])

    def _of_target(self, target: Target) -> Touched:
        if target not in self._known:
            rules = self.logic.rules.get(target, ())
            self._known[target] = _of_any([self._of_rule(bound) for bound in rules if bound.rule.effect.holds])
        return self._known[target]

    def _of_rule(self, bound: BoundRule) -> Touched:
        """A rule prevails only where its own tests pass and the test of each exception to it fails."""
        passing = (bound.rule.condition, bound.rule.effect.formula)
        failing = (other.rule.condition for other in self.logic.exceptions.get(bound, ()) if not other.guard)
        bounds = [self.of_test(test, True) for test in passing if test]
        bounds += [self.of_test(test, False) for test in failing if test]
        return _of_all(bounds)

    def of_test(self, test: ex.Expression, holds: bool) -> Touched:
        match test:
            case ex.Not():
                return self.of_test(test.test, not holds)
            case ex.AllOf() | ex.AnyOf():
                combined = _of_all if isinstance(test, ex.AllOf) == holds else _of_any
                return combined([self.of_test(part, holds) for part in test.tests])
            case ex.ReadingIs():
                self.readings_met.add(test.reading.text)
                if test.reading.text == self.reading and (test.value.text == self.value) != holds:
                    return frozenset()
            case ex.Among() | ex.CallsAt() if holds and self._is_stated_place(ex.name_of(test.subject)):
                return _of_any(_ever_in(word.text, self.vocabulary) for word in test.names)
            case ex.Name() if holds and test.name not in self.vocabulary.facts:
                return self._of_target(value_target(test.name))
            case ex.Applies() if holds:
                return self._of_target(SCOPE)
        return None

    def _is_stated_place(self, name: str) -> bool:
        """A place that is presumed is not among those that the user gave."""
        fact = self.vocabulary.facts[name]
        return fact.kind in (kinds.PLACE, kinds.ROUTE) and fact.presumed_value is None
