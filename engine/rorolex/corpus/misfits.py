"""Keeps a user's rules loading when the act that they take rules from has been reworded, and says what does not fit."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePath

from rorolex.corpus.model import Provision
from rorolex.language import statements as st
from rorolex.language.diagnostics import Diagnostics, Position


class Misfits:
    """The places at which a borrower's rules do not fit their parent act, each with the provisions that it touches."""

    def __init__(self, diagnostics: Diagnostics) -> None:
        self.diagnostics = diagnostics
        self._touched: dict[tuple[Position, str], set[Position]] = {}

    def add(self, at: Position, fault: str, advice: str, provisions: Iterable[Position]) -> None:
        self.diagnostics.tolerate(at, f"{fault} {advice}")
        self._touched.setdefault((at, fault), set()).update(provisions)

    def add_warnings(self, provisions: dict[str, Provision]) -> None:
        """Gives each misfit a warning with no condition, since it may be the very reason why a ship is out of scope."""
        for number, ((at, fault), places) in enumerate(self._touched.items(), 1):
            touched = [provision for provision in provisions.values() if provision.at in places]
            if touched:
                holder = next((provision for provision in touched if provision.rules), touched[0])
                text = (
                    f"Your own rules need mending at {PurePath(at.file).name}, line {at.line}. {fault} "
                    "Until then, check this answer against the text."
                )
                target = st.Target(st.TargetKind.WARNING, f"own_rules_do_not_fit_{number}")
                warning = st.Rule(st.Effect(target, at, text=(text,), to_confirm=True))
                provisions[holder.id] = replace(holder, rules=(*holder.rules, warning))
