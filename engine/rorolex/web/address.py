"""A question as the query of an address, so that it can be shared."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from rorolex import api
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.reading import by_fact, read_ship
from rorolex.facts.ship import Plain
from rorolex.facts.values.reader import Ends
from rorolex.results.assessment import Question
from rorolex.wording.ships import typed

READING = "reading."
_SETTINGS = ("on", "topic")


@dataclass
class Asked:
    """What was typed, before it is read."""

    pairs: list[tuple[str, str]]

    @classmethod
    def of(cls, pairs: Iterable[tuple[str, str]]) -> "Asked":
        return cls([(key, value.strip()) for key, value in pairs if value.strip()])

    def get(self, key: str) -> str:
        return dict(self.pairs).get(key, "")

    @property
    def facts(self) -> list[tuple[str, str]]:
        return [(key, value) for key, value in self.pairs if key not in _SETTINGS and not key.startswith(READING)]

    @property
    def readings(self) -> dict[str, str]:
        return {key.removeprefix(READING): value for key, value in self.pairs if key.startswith(READING)}

    def with_names_of_facts(self, law: KnowledgeBase) -> "Asked":
        """An address may call a fact by another name, or give a route by its ends. The form knows only whole facts."""
        faults = list[Fault]()
        facts = by_fact(self.facts, law.vocabulary, faults)
        if faults:
            return self
        whole = [(name, _joined(value) if isinstance(value, Ends) else str(value)) for name, value in facts.items()]
        return Asked(whole + [pair for pair in self.pairs if pair not in self.facts])

    def without(self, faults: Iterable[Fault]) -> "Asked":
        refused = {fault.fact for fault in faults}
        return Asked([(key, value) for key, value in self.pairs if key.removeprefix(READING) not in refused])

    def query(self, **changes: str) -> str:
        return urlencode({key: value for key, value in (dict(self.pairs) | changes).items() if value})

    def read(self, law: KnowledgeBase) -> Question:
        settings = [key for key, _ in self.pairs if key in _SETTINGS or key.startswith(READING)]
        if repeated := {key for key in settings if settings.count(key) > 1}:
            raise InputError(*(Fault(key, "is given more than once.") for key in sorted(repeated)))
        on, topic = self.get("on") or None, self.get("topic") or None
        return api.read_question(law, lambda: read_ship(self.facts, law.vocabulary), on, self.readings, topic)


def _joined(ends: Ends) -> str:
    calls = (ends.first, ends.first_country), (ends.intermediate, None), (ends.last, ends.last_country)
    names = (f"{port} ({country})" if port and country else port or country for port, country in calls)
    return " - ".join(str(name) for name in names if name)


def query_of(ship: Mapping[str, Plain], on: str) -> str:
    return urlencode({name: typed(value) for name, value in ship.items()} | {"on": on})
