"""Where several instruments set one figure: the values that a ship must reckon with, the strictest first."""

from collections.abc import Sequence
from typing import NamedTuple

from rorolex.language.kinds import Number
from rorolex.results.conclusions import Conclusion
from rorolex.results.domains import FAR, Span
from rorolex.results.outcomes import Status
from rorolex.results.result import Result


class StrictestFigure(NamedTuple):
    result: Result
    figure: Conclusion
    is_certain: bool  # false while it is open whether the instrument sets this figure for the ship at all

    @property
    def is_advice(self) -> bool:
        return self.result.status is Status.RECOMMENDED

    def ends(self, direction: int) -> tuple[Number, Number]:
        """The least and the most strict that it can be."""
        low, high, *_ = self.figure.span or Span(-FAR, FAR)
        if direction == 0:
            return 0, 0
        return (low, high) if direction > 0 else (-high, -low)


def strictest_figures(results: Sequence[Result]) -> tuple[StrictestFigure, ...]:
    """Only for figures that some instrument has settled. A date belongs to its own instrument, and is left out."""
    by_name: dict[str, list[StrictestFigure]] = {}
    settled = set()
    for result in results:
        for figure in result.conclusions:
            if figure.is_figure and not figure.is_date:
                is_certain = figure.consequence is not None or figure.has_amount
                by_name.setdefault(figure.target.name, []).append(StrictestFigure(result, figure, is_certain))
                if figure.consequence is not None:
                    settled.add(figure.target.name)
    if not settled:
        return ()
    for result in results:
        for figure in result.possible_figures:
            if figure.target.name in settled:
                by_name[figure.target.name].append(StrictestFigure(result, figure, False))
    declared = results[0].law.vocabulary.figures.items()
    return tuple(kept for name, figure in declared if name in settled for kept in _kept(by_name[name], figure.stricter))


def _kept(candidates: list[StrictestFigure], direction: int) -> list[StrictestFigure]:
    """A figure is dropped if another that certainly binds asks at least as much."""
    if len(candidates) == 1:
        return candidates

    def rank(candidate: StrictestFigure) -> tuple[Number, Number, bool, bool, bool]:
        least, most = candidate.ends(direction)
        return -most, -least, not candidate.is_certain, candidate.is_advice, bool(candidate.figure.only_under)

    kept: list[StrictestFigure] = []
    for candidate in sorted(candidates, key=rank):
        if not any(_covers(stricter, candidate, direction) for stricter in kept):
            kept.append(candidate)
    return kept


def _covers(first: StrictestFigure, second: StrictestFigure, direction: int) -> bool:
    if first.figure.only_under and not (second.figure.only_under or second.is_advice):
        return False  # The company could escape the first by its choice, but not the second.
    binds = first.is_certain and (second.is_advice or not first.is_advice)
    if (first.figure.span, first.figure.consequence) == (second.figure.span, second.figure.consequence):
        return binds or not second.is_certain
    pairs = zip(first.ends(direction), second.ends(direction), strict=True)
    return binds and direction != 0 and all(own >= other for own, other in pairs)
