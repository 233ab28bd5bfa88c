"""Which stability rules bind a ro-ro passenger ship on a given day, and why."""

from importlib import import_module
from typing import TYPE_CHECKING

from rorolex.errors import Fault, InputError, RuleError

if TYPE_CHECKING:
    from rorolex.api import (
        add_reviews,
        add_sources,
        assess,
        build_site,
        check,
        compare,
        coverage,
        diff,
        edition,
        fleet,
        list_reviews,
        memo,
        query,
        replay,
        review_checklist,
        save_reviews,
        show,
        sign_review,
        timeline,
        verify,
        what_if,
    )

__all__ = [
    "Fault",
    "InputError",
    "RuleError",
    "add_reviews",
    "add_sources",
    "assess",
    "build_site",
    "check",
    "compare",
    "coverage",
    "diff",
    "edition",
    "fleet",
    "list_reviews",
    "memo",
    "query",
    "replay",
    "review_checklist",
    "save_reviews",
    "show",
    "sign_review",
    "timeline",
    "verify",
    "what_if",
]

if not TYPE_CHECKING:  # a type checker would take any misspelt name for one that `__getattr__` gives

    def __getattr__(name: str) -> object:
        """Imports the engine when a function is first wanted, so that a command loads only what it needs."""
        if name not in (*__all__, "api"):
            raise AttributeError(f"module 'rorolex' has no attribute '{name}'")
        api = import_module("rorolex.api")
        return api if name == "api" else getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
