"""Which stability rules bind a ro-ro passenger ship on a given day, and why."""

from rorolex.api import (
    add_sources,
    assess,
    build_site,
    check,
    compare,
    coverage,
    diff,
    fleet,
    memo,
    replay,
    show,
    timeline,
    verify,
    what_if,
)
from rorolex.errors import Fault, InputError, RuleError

__all__ = [
    "Fault",
    "InputError",
    "RuleError",
    "add_sources",
    "assess",
    "build_site",
    "check",
    "compare",
    "coverage",
    "diff",
    "fleet",
    "memo",
    "replay",
    "show",
    "timeline",
    "verify",
    "what_if",
]
