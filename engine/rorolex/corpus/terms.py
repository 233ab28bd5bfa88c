"""Turns a text into the terms by which it is searched. The site's search.js takes the same steps, from these tables."""

import re
from functools import cache

from lunr.stemmer import PorterStemmer
from lunr.stop_word_filter import WORDS

from rorolex.common.derived import kept
from rorolex.common.spelling import without_accents
from rorolex.language.vocabulary import Vocabulary

Terms = tuple[str, ...]
TERM = r"\d+[a-z]?(?:[./](?:\d+|[a-z]\b))*|[a-z]+"
STOP_WORDS = {*WORDS, "s", "shall", "need", "needs", "needed", "much", "many", "under", "each", "before", "whether"}
STOP_WORDS -= {"i", "least", "most"}  # "I" is the number of an annex, and the others mark a limit
# A figure such as 1,350 or 1 350 is one term. So is a citation, and 6(2) is the same as 6.2.
_JOINS = [
    (r"\b(do|can|must|should|may|am|if) i\b", ""),
    ("§", " section "),
    (r"\b(\d{1,3})[, ](\d{3})\b", r"\1\2"),
    (r"(\d[a-z]?) ?\((\w{1,3})\)\((\w{1,3})\)", r"\1.\2.\3"),
    (r"(\d[a-z]?) ?\((\w{1,3})\)", r"\1.\2"),
]


@kept
def rewrites_of(vocabulary: Vocabulary) -> list[tuple[str, str]]:
    """Patterns, each with what takes its place."""

    def forms(phrase: str) -> str:
        words = "[ -]".join(re.findall("[a-z0-9]+", without_accents(phrase)))
        if words.endswith(("e", "y")):
            return words[:-1] + {"e": "(?:e|es|ed|ing)", "y": "(?:y|ies|ied|ying)"}[words[-1]]
        return f"{words}(?:s|es|ed|ing)?"

    return _JOINS + [
        (rf"\b(?:{'|'.join(map(forms, row.others))})\b", " ".join(re.findall(TERM, row.word.lower())))
        for row in vocabulary.synonyms
    ]


@cache
def _stem(word: str) -> str:
    """lunr and lunr.js differ on when a final y becomes i, so here it always does."""
    return re.sub("y$", "i", PorterStemmer().stem(word)) if word.isalpha() else word


@kept
def _compiled(vocabulary: Vocabulary) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in rewrites_of(vocabulary)]


def without(terms: Terms, phrase: Terms) -> Terms | None:
    """The terms without those of a phrase, if they have that phrase."""
    for start in range(len(terms) if phrase else 0):
        if terms[start : start + len(phrase)] == phrase:
            return terms[:start] + terms[start + len(phrase) :]
    return None


def terms_in(vocabulary: Vocabulary, text: str) -> Terms:
    text = without_accents(text)
    for pattern, replacement in _compiled(vocabulary):
        text = pattern.sub(replacement, text)
    return tuple(_stem(word) for word in re.findall(TERM, text) if word not in STOP_WORDS)
