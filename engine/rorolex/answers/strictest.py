"""Where several instruments set one figure: the values that a ship must reckon with, the strictest first."""

from typing import NamedTuple

from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.domains import FAR, Span
from rorolex.results.values import has_amount


class Demand(NamedTuple):
    under: Determination
    figure: Conclusion
    is_certain: bool  # false while it is open whether the instrument sets this figure for the ship at all

    @property
    def span(self) -> Span:
        return self.figure.span or Span(-FAR, FAR)

    @property
    def turns_on_choice(self) -> bool:
        return bool(self.under.options_with(self.figure.target))


def demands(instruments: list[Determination], vocabulary: Vocabulary) -> list[Demand]:
    """Only for figures that some instrument has settled. A date belongs to its own instrument, and is left out."""
    by_name: dict[str, list[Demand]] = {}
    for one in instruments:
        for figure in (it for it in one.conclusions if it.target.kind == TargetKind.VALUE):
            is_certain = figure.outcome is not None or has_amount(figure.draft.value)
            by_name.setdefault(figure.target.name, []).append(Demand(one, figure, is_certain))
    settled = {name: its for name, its in by_name.items() if any(it.figure.outcome is not None for it in its)}
    for one in instruments if settled else ():
        for figure in (it for it in one.possible if it.target.name in settled):
            settled[figure.target.name].append(Demand(one, figure, False))
    figures = (one for name, one in vocabulary.figures.items() if name in settled and one.measure.kind != kinds.DATE)
    return [demand for one in figures for demand in _strictest(settled[one.name.text], one.stricter)]


def _strictest(candidates: list[Demand], direction: int) -> list[Demand]:
    """A demand is dropped if one that certainly binds asks at least as much."""

    def ends(demand: Demand) -> list[kinds.Number]:
        return sorted([direction * demand.span.low, direction * demand.span.high])

    def covers(one: Demand, other: Demand) -> bool:
        if one.turns_on_choice and not (other.turns_on_choice or other.under.is_advice):
            return False  # The company could escape the one by its choice, but not the other.
        binds = one.is_certain and (other.under.is_advice or not one.under.is_advice)
        if (one.span, one.figure.outcome) == (other.span, other.figure.outcome):
            return binds or not other.is_certain
        return binds and direction != 0 and all(a >= b for a, b in zip(ends(one), ends(other), strict=True))

    def rank(one: Demand) -> tuple[kinds.Number, kinds.Number, bool, bool, bool]:
        return -ends(one)[1], -ends(one)[0], not one.is_certain, one.under.is_advice, one.turns_on_choice

    kept: list[Demand] = []
    for demand in sorted(candidates, key=rank):
        if not any(covers(other, demand) for other in kept):
            kept.append(demand)
    return kept
