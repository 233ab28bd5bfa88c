"""Lets a user's rules keep a name that the packaged rules have come to use as well."""

import re
from collections.abc import Iterable

from rorolex.language import statements as st
from rorolex.language.declarations import Named
from rorolex.language.parser import Statement
from rorolex.language.vocabulary import Fact, Figure, Reserved

PREFIX = "packaged_"


def clashing_names(packaged: Iterable[Statement], own: Iterable[Statement]) -> set[str]:
    declared, terms, reserved = _names(packaged)
    own = list(own)
    own_declared, own_terms, _ = _names(own)
    own_values = {statement.name.text for statement in own if isinstance(statement, Fact | Figure)}
    # A user's term may share its name with a packaged term, since that is how borrowed rules find it.
    return (((own_declared | own_terms) & declared) | (own_values & terms)) - reserved


def _names(statements: Iterable[Statement]) -> tuple[set[str], set[str], set[str]]:
    """The names that are declared, those that are defined as terms, and those that are reserved."""
    declared, terms, reserved = set[str](), set[str](), set[str]()
    for statement in statements:
        if isinstance(statement, Named):
            declared.add(statement.name.text)
        elif isinstance(statement, st.ProvisionText):
            terms.update(rule.effect.target.name for rule in statement.rules if rule.effect.defines)
        elif isinstance(statement, Reserved):
            reserved.update(word.text for word in statement.names)
    return declared, terms, reserved


def renamed(source: str, names: set[str]) -> str:
    """Gives these names a prefix in a packaged rule file. Quoted text changes only inside braces."""
    name = re.compile(rf"(?<![\w.-])(?:{'|'.join(map(re.escape, sorted(names)))})(?![\w-])")

    def moved(found: re.Match[str]) -> str:
        return (PREFIX.replace("_", "-") if "-" in found[0] else PREFIX) + found[0]

    parts = re.split(r'("[^"]*"|#[^\n]*)', source)
    for index, part in enumerate(parts):
        if index % 2:
            parts[index] = re.sub(r"\{\w+\}", lambda braces: name.sub(moved, braces[0]), part)
        else:
            parts[index] = name.sub(moved, part)
    return "".join(parts)
