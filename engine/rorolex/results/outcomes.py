"""What one instrument can come to for a ship."""

from typing import Literal, NamedTuple

from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.language.vocabulary import Caution
from rorolex.results.values import Requirement


class Outcome(NamedTuple):
    status: Literal["applies", "not_applicable", "not_in_force", "gap", "not_held"]
    consolidated: ConsolidatedText | None = None
    requirement: Requirement | None = None
    provisions: tuple[Provision, ...] = ()  # all that set the requirement, or that stand for a text not held
    barred_by: Caution | None = None

    @property
    def reaches_ship(self) -> bool:
        return self.status in ("applies", "gap")

    @property
    def options(self) -> tuple[str, ...]:
        return self.requirement.options if self.requirement else ()
