"""What shows the rules at work: the examples beside them as they were run, and each version's tree of decisions."""

from datetime import date
from typing import NamedTuple

from rorolex.language.diagnostics import Word
from rorolex.language.expressions import Literal
from rorolex.language.statements import Example, Target
from rorolex.language.vocabulary import Fact
from rorolex.results.conclusions import Conclusion
from rorolex.results.conditions import Condition, ExampleShip
from rorolex.results.outcomes import Outcome
from rorolex.results.result import Result


class ExampleAnswer(NamedTuple):
    """What the rules say on one of an example's expectations."""

    expected: Word
    name: str  # of the figure, duty, check or message that is expected, and empty for the verdict
    result: Result
    conclusions: tuple[Conclusion, ...]  # those of the topic that the expectation belongs to


class WorkedExample(NamedTuple):
    example: Example
    day: date
    answers: tuple[ExampleAnswer, ...]


class ThresholdSide(NamedTuple):
    example: ExampleShip
    result: Result
    conclusion: Conclusion | None  # on the threshold's target, where the answer reports one
    is_met: bool  # where that target is a defined term


class Threshold(NamedTuple):
    fact: Fact
    limit: Literal
    target: Target
    sides: tuple[ThresholdSide, ...]  # empty if no ship was found for which this limit alone decides


class Fork(NamedTuple):
    test: Condition
    yes: "Fork | Outcome"
    no: "Fork | Outcome"


class DecisionChart(NamedTuple):
    tree: Fork | Outcome
    table: Result  # for a ship of which nothing is known
    presumed: tuple[Fact, ...]
