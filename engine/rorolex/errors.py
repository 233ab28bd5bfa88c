"""The errors a user can cause. Each carries every fault found, not only the first."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input: the fact or file concerned, and the cause."""

    fact: str
    cause: str

    def __str__(self) -> str:
        return f"{self.fact}: {self.cause}"


class InputError(ValueError):
    """Input that is refused."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class RuleError(Exception):
    """Rules that cannot be loaded, or that disagree about a ship."""

    def __init__(self, *reports: str) -> None:
        super().__init__(*reports)
        self.reports = reports

    def __str__(self) -> str:
        return "\n\n".join(self.reports)


def did_you_mean(word: str, candidates: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence to append to a message, or nothing when no candidate is close."""
    from difflib import get_close_matches

    near = get_close_matches(word[:80], sorted(candidates), n=1, cutoff=cutoff)
    return f" Did you mean '{near[0]}'?" if near else ""


def quoted(value: object) -> str:
    """A user's value as it may appear in a message: short, and with no control characters."""
    text = value if isinstance(value, str) else repr(value)
    return repr(text if len(text) <= 60 else text[:57] + "…")
