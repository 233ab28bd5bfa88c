"""What the routes of a list need beyond their own cells."""

from collections.abc import Iterator, Mapping

from rorolex.facts.values.reader import SettledRoute, ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.places.names import PlaceQuestion, Unsettled
from rorolex.places.routes import RouteReader


def with_places(values: dict[str, object], vocabulary: Vocabulary, reader: RouteReader) -> dict[str, object]:
    """The values, with each route bound to the names that the user has settled."""
    if not reader.settled:
        return values
    routes = (fact.name.text for fact in vocabulary.facts_of(kinds.ROUTE))
    return values | {name: SettledRoute(values[name], reader) for name in routes if name in values}


def place_questions(
    values: Mapping[str, object], vocabulary: Vocabulary, reader: RouteReader
) -> Iterator[PlaceQuestion]:
    for fact in vocabulary.facts_of(kinds.ROUTE):
        try:
            ValueReader(vocabulary).read(fact, SettledRoute(values.get(fact.name.text), reader))
        except Unsettled as unsettled:
            yield from unsettled.questions
        except ValueError:
            continue  # The row is refused for it, and no country would mend it.
