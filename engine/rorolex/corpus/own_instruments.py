"""Lets a user's instrument or amendment take the place of a packaged one with the same id."""

import re
from pathlib import PurePath

from rorolex.common.locations import is_packaged
from rorolex.language import expressions as ex
from rorolex.language import statements as st
from rorolex.language.declarations import Declaration, Named
from rorolex.language.diagnostics import Word
from rorolex.language.parser import Statement
from rorolex.language.vocabulary import Caution

Files = dict[str, list[Statement]]


def _headers(parsed: Files, *, packaged: bool) -> dict[str, st.Header]:
    files = (name for name in parsed if is_packaged(name) == packaged)
    return {name: header for name in files for header in parsed[name] if isinstance(header, st.Header)}


def in_reading_order(parsed: Files) -> Files:
    """The shared vocabulary, then each packaged act by its id. A user's files come last, so their headings prevail."""
    acts = {name: header.instrument.text for name, header in _headers(parsed, packaged=True).items()}
    return {name: parsed[name] for name in sorted(parsed, key=lambda name: (not is_packaged(name), acts.get(name, "")))}


def without_replaced(parsed: Files, sources: dict[str, str]) -> tuple[Files, dict[str, str]]:
    """The statements and files that remain. Other packaged law may rely on a replaced act's declarations."""
    packaged, own = _headers(parsed, packaged=True), _headers(parsed, packaged=False).values()
    recorded = {PurePath(name).stem for name in sources if name.endswith(".toml") and not is_packaged(name)}
    replaced = recorded & {header.instrument.text for header in packaged.values()}
    # Without a record of its own, a user's file adds provisions to the packaged act.
    replacing = {header.instrument.text: header.instrument for header in own if header.instrument.text in replaced}
    if not replacing:
        return parsed, sources
    amending = (header for header in packaged.values() if header.amends and header.amends.text in replacing)
    gone = {*replacing, *(header.instrument.text for header in amending)}
    own_statements = (statement for name in parsed if not is_packaged(name) for statement in parsed[name])
    declared = {(type(statement), statement.name.text) for statement in own_statements if isinstance(statement, Named)}

    def stays(statement: Statement) -> bool:
        if isinstance(statement, Named):
            return (type(statement), statement.name.text) not in declared
        return isinstance(statement, Declaration)

    remaining = dict(parsed)
    for name, header in packaged.items():
        if header.instrument.text in gone:
            remaining[name] = list(filter(stays, parsed[name]))
    remaining[""] = [_note(word) for word in replacing.values()]
    records = [name for name in sources if is_packaged(name) and name.endswith(".toml") and PurePath(name).stem in gone]
    texts = {text for name in records for text in re.findall(r'(?m)^id = "(.*)"', sources[name])}
    dropped = {*records, *(f"versions/fingerprints/{text}.register" for text in texts)}
    return remaining, {name: text for name, text in sources.items() if name not in dropped}


def _note(act: Word) -> Caution:
    text = f"Your own rules for {act.text} are used in place of the packaged ones."
    return Caution(Word(f"own_rules_for_{act.text.replace('-', '_')}", act.at), text, ex.AllOf(act.at, ()), False)
