"""Reads the grammar without importing the parser, which a cached knowledge base does not need."""

from rorolex.common.locations import DATA


def read_grammar(parts: tuple[str, ...] = ("provisions", "vocabulary", "retired")) -> str:
    return "\n".join((DATA / "grammar" / f"{part}.lark").read_text("utf-8") for part in parts)
