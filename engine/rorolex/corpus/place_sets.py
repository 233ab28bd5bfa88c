"""Which places are in which set, and which count as one State, on a given day."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rorolex.common.derived import kept
from rorolex.language.diagnostics import Word
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Membership, PlaceSet, Vocabulary

Places = frozenset[str]


class Crossing(NamedTuple):
    """On `day`, these places join or leave a set, or become a part of a State."""

    day: int
    places: Places


class Annexation(NamedTuple):
    """A place begins to count as a part of a State."""

    place: str
    state: str


class Accession(NamedTuple):
    """A place joins a set, or leaves it."""

    place: str
    place_set: PlaceSet
    joins: bool
    reasons: tuple[str, ...]


class Atlas:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        days = {territory.first for territory in vocabulary.territories}
        for place_set in vocabulary.place_sets.values():
            days.update(day for row in place_set.memberships for day in (row.first, row.last + 1))
        self.days = sorted(day for day in days if FIRST_DAY < day <= LAST_DAY)
        self._known: dict[object, Places] = {}
        self._states: dict[int, dict[str, str]] = {}

    def places(self, names: Iterable[Word], excepted: Iterable[Word], day: int, *, confirmed: bool = False) -> Places:
        """The places named, with their territories. `confirmed` leaves out unconfirmed memberships."""
        names, excepted = tuple(names), tuple(excepted)
        era = bisect_right(self.days, day), FIRST_DAY <= day <= LAST_DAY
        key = tuple(word.text for word in names), tuple(word.text for word in excepted), era, confirmed
        if key not in self._known:
            self._known[key] = self._gathered(names, excepted, day, confirmed)
        return self._known[key]

    def with_national_law(self, day: int) -> Places:
        """The places that are expected to have a law of their own, whether or not it is held."""
        return self.places((word for row in self.vocabulary.national_law for word in row.places), (), day)

    def _gathered(self, names: tuple[Word, ...], excepted: tuple[Word, ...], day: int, confirmed: bool) -> Places:
        found: set[str] = set()
        for word in names:
            place_set = self.vocabulary.place_sets.get(word.text)
            if place_set is None:
                found.add(word.text)
                found.update(place for place, state in self.states(day).items() if state == word.text)
                continue
            for row in place_set.memberships:
                if row.first <= day <= row.last and not (confirmed and row.unconfirmed):
                    found |= self.places(row.members, row.excepted, day, confirmed=confirmed)
        return frozenset(found - self.places(excepted, (), day) if excepted else found)

    def states(self, day: int) -> dict[str, str]:
        """Maps each place that is a part of a State to that State."""
        era = bisect_right(self.days, day)
        if era not in self._states:
            rows = (territory for territory in self.vocabulary.territories if territory.first <= max(day, FIRST_DAY))
            self._states[era] = {place.text: territory.state.text for territory in rows for place in territory.places}
        return self._states[era]

    def crossings(self, names: tuple[Word, ...], excepted: tuple[Word, ...]) -> list[Crossing]:
        moves = ((day, self.places(names, excepted, day - 1) ^ self.places(names, excepted, day)) for day in self.days)
        return [Crossing(day, moved) for day, moved in moves if moved]

    def state_crossings(self) -> list[Crossing]:
        rows = (territory for territory in self.vocabulary.territories if territory.first > FIRST_DAY)
        return [Crossing(territory.first, frozenset(place.text for place in territory.places)) for territory in rows]

    def unconfirmed(self, names: Iterable[Word]) -> Iterable[tuple[str, Membership]]:
        """The memberships with an unconfirmed date in the sets named, each with its set's label."""
        for word in names:
            if place_set := self.vocabulary.place_sets.get(word.text):
                yield from ((place_set.label, row) for row in place_set.memberships if row.unconfirmed)
                yield from self.unconfirmed(member for row in place_set.memberships for member in row.members)

    def events(self, day: int, places: Iterable[str]) -> Iterator[Annexation | Accession]:
        """What happened on a day to any of these places."""
        now, before = self.states(day), self.states(day - 1)
        for place in places:
            if now.get(place) != before.get(place):
                yield Annexation(place, now[place])
            for place_set in self.vocabulary.place_sets.values():
                was, is_now = (place in self.places([place_set.name], (), when) for when in (day - 1, day))
                if was != is_now:
                    rows = (row for row in place_set.memberships if row.because and day in (row.first, row.last + 1))
                    yield Accession(place, place_set, is_now, tuple(row.because for row in rows))


@kept
def atlas_of(vocabulary: Vocabulary) -> Atlas:
    return Atlas(vocabulary)
