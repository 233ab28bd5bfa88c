"""Something that had to be decided, or left open, in reading a ship."""

from enum import Enum, auto
from typing import NamedTuple


class WarningCause(Enum):
    HIDDEN_ROW = auto()
    STRUCK_ROW = auto()
    OTHER_TABLE = auto()
    HIDDEN_CELL = auto()
    STRUCK_CELL = auto()
    UNCALCULATED = auto()
    MERGED_ACROSS = auto()
    PARTLY_SHOWN = auto()
    REMARK = auto()
    CAPACITY = auto()
    QUALIFIED_HEADING = auto()
    LOOSE_HEADING = auto()
    DATE_ORDER = auto()
    PLACE = auto()
    VALUE = auto()


class InputWarning(NamedTuple):
    cause: WarningCause
    fact: str  # empty where the whole row is in doubt
    text: str

    @property
    def is_allowed_for(self) -> bool:
        """The fact was given a range that covers every meaning, so a settled verdict holds for them all."""
        return self.cause == WarningCause.DATE_ORDER
