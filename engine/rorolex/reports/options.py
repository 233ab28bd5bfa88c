"""The standards between which a company chooses, set side by side."""

from typing import NamedTuple

from rorolex.common.formats import capitalised
from rorolex.language.statements import TargetKind
from rorolex.results.result import Result
from rorolex.results.strictest import strictest_figures
from rorolex.wording.citations import Line, with_citation
from rorolex.wording.conclusions import strictest_part
from rorolex.wording.verdicts import fact_labels


class Option(NamedTuple):
    label: str
    meaning: str
    consequences: list[str]  # the figures that this option sets


def compared_options(result: Result) -> list[Option]:
    """Nothing unless the choice is settled as open to the ship, and has not been made."""
    vocabulary, found = result.law.vocabulary, []
    for name, chosen in zip(result.standards, result.under_each_option, strict=False):
        standard = vocabulary.standards[name]
        figures = [strictest_part(demand) for demand in strictest_figures([chosen])]
        lines = [with_citation(Line(f"{it.label}: {it.text}.", it.citations)) for it in figures]
        shown = {figure.id for figure in figures}
        if unknown := [
            it for it in chosen.conclusions if it.target.kind == TargetKind.VALUE and it.target.name not in shown
        ]:
            facts = fact_labels((name for it in unknown for name in it.needs), vocabulary)
            lines += [f"Its {'other ' if figures else ''}figures depend on {facts}."] if facts else []
        found.append(Option(standard.label, f"{capitalised(standard.meaning)}." if standard.meaning else "", lines))
    return found
