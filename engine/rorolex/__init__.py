"""Which stability rules bind a ro-ro passenger ship on a given day, and why."""

from rorolex.api import assess, check, show
from rorolex.errors import Fault, InputError, RuleError

__all__ = ["Fault", "InputError", "RuleError", "assess", "check", "show"]
