"""What `verify` finds in the rules."""

from dataclasses import dataclass

from rorolex.corpus.model import BoundRule, ConsolidatedText
from rorolex.language.vocabulary import Reading
from rorolex.results.conditions import ExampleShip, Way
from rorolex.results.published_law import FlawKind


@dataclass(frozen=True)
class Flaw:
    kind: FlawKind
    consolidated: ConsolidatedText
    rules: tuple[BoundRule, ...]
    example: ExampleShip
    ways: tuple[Way, ...] = ()
    acknowledged_by: BoundRule | None = None
    also_in: tuple[ConsolidatedText, ...] = ()
    reading: Reading | None = None  # it decides between two provisions that overlap
