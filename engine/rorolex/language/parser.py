"""Parses a rule file one statement at a time, so that one slip does not hide the next."""

import re
from collections.abc import Iterator
from functools import cache

from lark import Lark, Token, Tree, UnexpectedInput

from rorolex.language import statements as st
from rorolex.language.declarations import Declaration
from rorolex.language.diagnostics import Diagnostics, Position
from rorolex.language.expressions import AtPlace
from rorolex.language.grammar import read_grammar
from rorolex.language.statement_builder import StatementBuilder
from rorolex.language.syntax_errors import explain, slashed_date

Statement = st.Header | st.ProvisionText | st.Repeal | st.Reuse | st.Following | st.ExampleBase | Declaration | AtPlace
MAX_DEPTH = 60


@cache
def _parser() -> Lark:
    return Lark(read_grammar(), parser="lalr")


def parse(file: str, text: str, diagnostics: Diagnostics) -> list[Statement]:
    """The statements of a file. Those that do not parse are reported and left out.

    Each use of a fact at a place follows its statement, since it declares that fact.
    """
    statements = []
    for first_line, source in split_statements(text):
        try:
            tree = _parser().parse(source)
        except UnexpectedInput as error:
            diagnostics.add(*explain(error, _parser().terminals, file, first_line, source))
            continue
        if slip := slashed_date(file, first_line, source):
            diagnostics.add(*slip)
            continue
        if _depth(tree) > MAX_DEPTH:
            diagnostics.add(Position(file, first_line), "This is nested too deeply. Define a term for a part of it.")
            continue
        builder = StatementBuilder(file, first_line, diagnostics)
        statement = builder.transform(tree)
        if isinstance(statement, st.ProvisionText):
            statement.source = re.sub(r"(\n(#.*)?)+\Z", "", source)
        statements += [statement, *builder.indexed]
    return statements


def split_statements(text: str) -> Iterator[tuple[int, str]]:
    line = 1
    for source in re.split(r"(?m)^(?=[^\s#])", text):
        if re.search(r"(?m)^[ \t]*[^\s#]", source):
            yield line, source
        line += source.count("\n")


def _depth(tree: Tree[Token]) -> int:
    level, depth = [tree], 0
    while level:
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
        depth += 1
    return depth
