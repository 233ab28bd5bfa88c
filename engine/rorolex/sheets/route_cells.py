"""The names in a row's route that the user has to put in a country."""

from collections.abc import Iterator, Mapping

from rorolex.facts.values.reader import ValueReader
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary
from rorolex.places.names import PlaceQuestion, Unsettled
from rorolex.places.routes import RouteReader


def place_questions(
    values: Mapping[str, object], vocabulary: Vocabulary, reader: RouteReader
) -> Iterator[PlaceQuestion]:
    for fact in vocabulary.facts_of(kinds.ROUTE):
        try:
            ValueReader(vocabulary, routes=reader).read(fact, values.get(fact.name.text))
        except Unsettled as unsettled:
            yield from unsettled.questions
        except ValueError:
            continue  # The row is refused for it, and no country would mend it.
