"""The score of a run, with each survivor and the reason why no case can catch it."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from mutation.mutants import Mutant
from mutation.steps import KINDS
from mutation.trial import Outcome

REQUIRED_PERCENT = 98

Explanations = dict[tuple[str, str], str]  # by place and change


def read_explanations(path: Path) -> Explanations:
    entries = tomllib.loads(path.read_text("utf-8")).get("survivor", [])
    return {
        (place, change): " ".join(entry["because"].split())
        for entry in entries
        for place, changes in entry["changes"].items()
        for change in changes
    }


@dataclass
class Report:
    outcomes: list[tuple[Mutant, Outcome]]
    explanations: Explanations
    whole: bool = True  # false where the run was limited to some files

    def having(self, outcome: Outcome, kind: str = "") -> list[Mutant]:
        return [mutant for mutant, found in self.outcomes if found == outcome and kind in ("", mutant.kind)]

    def score(self, kind: str = "") -> tuple[int, int]:
        """Caught, and of how many. An explained survivor is a survivor still."""
        caught = len(self.having("caught", kind))
        return caught, caught + len(self.having("survived", kind))

    @property
    def unexplained(self) -> list[Mutant]:
        return [mutant for mutant in self.having("survived") if not self.explanations.get(_key(mutant))]

    @property
    def stale(self) -> list[tuple[str, str]]:
        """Explanations of a mutant that is now caught, or is no more."""
        places = {mutant.place for mutant, _ in self.outcomes}
        alive = {_key(mutant) for mutant in self.having("survived")}
        return [key for key in self.explanations if key not in alive and (self.whole or key[0] in places)]

    @property
    def passed(self) -> bool:
        caught, total = self.score()
        return total > 0 and 100 * caught >= REQUIRED_PERCENT * total and not self.unexplained and not self.stale

    def lines(self) -> list[str]:
        lines = []
        survivors = sorted(self.having("survived"), key=lambda mutant: mutant.at)
        for mutant in survivors:
            lines += [f"{mutant.at}: [{mutant.place}] {mutant.change}"]
            lines += [f"    {self.explanations.get(_key(mutant)) or 'UNEXPLAINED'}"]
        lines += [f"Stale explanation: [{place}] {change}" for place, change in self.stale]
        lines += [""] * bool(lines)
        lines += ["{:>22}  {}/{}".format(kind, *self.score(kind)) for kind in KINDS]
        caught, total = self.score()
        percent = 10_000 * caught // max(total, 1) / 100  # rounded down, so that a miss never shows as a pass
        return [
            *lines,
            f"Caught {caught}/{total} mutants: {percent:.2f} % ({REQUIRED_PERCENT} % required).",
            f"Survivors: {len(survivors)}, of which unexplained: {len(self.unexplained)}.",
            f"Changes that do not load, and are not counted: {len(self.having('does not load'))}.",
        ]


def _key(mutant: Mutant) -> tuple[str, str]:
    return mutant.place, mutant.change
