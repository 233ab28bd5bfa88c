"""Syntax highlighting for the rule language. The keywords come from the grammar."""

import re
from functools import lru_cache
from typing import Any, ClassVar

from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexer import RegexLexer, words
from pygments.token import Comment, Keyword, Name, Number, Operator, String, Text

from rorolex.language.grammar import read_grammar

KEYWORDS = sorted(set(re.findall(r'"([a-z]+)"', re.sub(r"(?m)^//.*", "", read_grammar()))))


class RulesLexer(RegexLexer):
    name = "rorolex rules"
    aliases: ClassVar = ["rules"]
    tokens: ClassVar[Any] = {
        "root": [
            (r"#.*", Comment),
            (r'"[^"]*"', String),
            (r"[a-z][a-z0-9]*(-[a-z0-9.]+)+", Name.Function),
            (r"\d{4}-\d\d-\d\d|\d+(\.\d+)?", Number),
            (words(KEYWORDS, suffix=r"\b"), Keyword),
            (r"\w+", Name),
            (r"[-+*/^|]", Operator),
            (r"\s+|.", Text),
        ]
    }


_LEXER, _FORMATTER = RulesLexer(), HtmlFormatter(nowrap=True)


@lru_cache(maxsize=4096)
def highlighted(source: str) -> Markup:
    return Markup(highlight(source, _LEXER, _FORMATTER))
