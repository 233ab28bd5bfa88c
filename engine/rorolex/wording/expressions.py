"""Conditions and formulas as English, with or without a ship's values in them."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import lru_cache

from rorolex.common.countries import the_country
from rorolex.common.derived import kept
from rorolex.common.formats import in_sentence, listed, long_date
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import ConsolidatedText
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.diagnostics import Word
from rorolex.language.statements import Template
from rorolex.language.vocabulary import Vocabulary

_OF_DATES = {"the greatest of": "the later of", "the least of": "the earlier of"}
_SIGNS = {"*": "×", "-": "−"}
_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "of": 2, "^": 3}
_RELATIONS = {(operator, words in ex.DATE_COMPARATORS): words for words, operator in ex.COMPARATORS.items()}


@lru_cache(maxsize=4096)
def _literal(node: ex.Literal) -> str:
    if node.kind == kinds.DATE:
        return long_date(int(node.value))
    return kinds.with_unit(f"{int(node.digits):,}" if node.digits.isdigit() else node.digits, node.unit)


def relation_words(operator: str, *, dates: bool) -> str:
    return _RELATIONS[operator, dates]


def _conjunction(node: ex.Expression, true: bool) -> str:
    """The word between the parts of a test. A denial turns "and" into "or", and the reverse."""
    if isinstance(node, ex.Not):
        return _conjunction(node.test, not true)
    if isinstance(node, ex.AllOf | ex.AnyOf):
        return "and" if isinstance(node, ex.AllOf) == true else "or"
    return ""


@dataclass
class English:
    """Subclasses change how a name is mentioned: with a ship's value, or with a link."""

    vocabulary: Vocabulary
    terms: Mapping[str, str]
    citations: Mapping[str, str]
    called_n = ""  # the fact that a table's formulas write as N

    def mention(self, what: str, name: str, words: str) -> str:
        return words

    def label(self, name: str) -> str:
        known = self.vocabulary.facts.get(name) or self.vocabulary.figures.get(name)
        return in_sentence(known.label) if known else self.terms[name]

    def subject(self, node: ex.Expression) -> str:
        """What a test is about."""
        if type(node) is ex.Literal or not (name := ex.name_of(node)):
            return self.formula(node)
        if name == self.called_n:
            return "N"
        if name in self.terms:
            return self.mention("term", name, self.terms[name])
        words = f"the highest {self.label(name)}" if isinstance(node, ex.Highest) else f"the {self.label(name)}"
        return self.mention("fact" if name in self.vocabulary.facts else "figure", name, words)

    def operand(self, node: ex.Expression) -> str:
        """A name inside a formula."""
        return self.subject(node)

    def formula(self, node: ex.Expression, within: int = 0) -> str:
        if type(node) is ex.Literal:
            return _literal(node)
        match node:
            case ex.Name() | ex.Highest():
                return self.operand(node)
            case ex.Day():
                return "the day asked about"
            case ex.InUnit():
                return f"{self.formula(node.quantity, 3)} in {node.unit}"
            case ex.Arithmetic():
                rank = _PRECEDENCE[node.operator]
                sign = _SIGNS.get(node.operator, node.operator)
                text = f"{self.formula(node.left, rank)} {sign} {self.formula(node.right, rank + 1)}"
                return f"({text})" if rank < within else text
            case ex.Function(arguments=(single,)):
                name = node.name if node.name.isalpha() else node.name + " "
                return f"{name}({self.formula(single)})"
            case ex.Function():
                of_dates = any(isinstance(part, ex.Literal) and part.kind == kinds.DATE for part in node.arguments)
                name = _OF_DATES[node.name] if of_dates else node.name
                text = f"{name} {listed(map(self.formula, node.arguments))}"
                return f"({text})" if within else text
            case ex.Linear():
                start, end = (
                    f"{self.formula(value)} at {self.formula(at)}"
                    for at, value in ((node.start, node.start_value), (node.end, node.end_value))
                )
                scale = f" of {self.label(name)}" if (name := ex.name_of(node.subject)) else ""
                return f"in proportion between {start}{scale} and {end}"
            case ex.Bands():
                return self._table(node)
        return self.sentence(node)

    def _table(self, table: ex.Bands) -> str:
        """A count is named once, since it stands in every row and often in its formula too."""
        brief, fact = copy(self), self.vocabulary.facts.get(ex.name_of(table.subject))
        if fact and fact.kind == kinds.COUNT:
            brief.called_n = fact.name.text
        rows = "; ".join(f"{brief.formula(row.value)} if {brief.limits(row)}" for row in table.rows)
        return f"as follows, where N is {self.subject(table.subject)}: {rows}" if brief.called_n else rows

    def template(self, parts: Template) -> str:
        """A rule's text, with the name of each value where that value would stand."""
        return "".join(
            part if isinstance(part, str) else f"[{self.subject(part).removeprefix('the ')}]" for part in parts
        )

    def limits(self, row: ex.Band) -> str:
        bounds = " and ".join(f"{limit.comparator} {self.formula(limit.right)}" for limit in row.limits)
        return f"{self.subject(row.limits[0].left)} is {bounds}"

    def places(self, names: Iterable[Word], excepted: Iterable[Word] = ()) -> str:
        sets = self.vocabulary.place_sets
        named = (
            self.mention("places", name.text, sets[name.text].label) if name.text in sets else the_country(name.text)
            for name in names
        )
        words = listed(named, "or")
        return f"{words} other than {self.places(excepted)}" if excepted else words

    def clause(self, node: ex.Expression, joined_by: str, true: bool = True) -> str:
        """One of several tests, in brackets if its own parts are joined by the other word."""
        text = self.sentence(node, true)
        return text if _conjunction(node, true) in ("", joined_by) else f"({text})"

    def sentence(self, node: ex.Expression, true: bool = True) -> str:
        """The test as a statement, or its denial."""
        is_ = "is" if true else "is not"
        match node:
            case ex.Not():
                return self.sentence(node.test, not true)
            case ex.AllOf() | ex.AnyOf():
                word = _conjunction(node, true)
                return f" {word} ".join(self.clause(test, word, true) for test in node.tests)
            case ex.Compare():
                operator = node.operator if true else ex.OPPOSITE[node.operator]
                words = relation_words(operator, dates=node.comparator in ex.DATE_COMPARATORS)
                return f"{self.subject(node.left)} is {words} {self.subject(node.right)}"
            case ex.Name(name=name) if name in self.vocabulary.facts:
                return self.mention("fact", name, self.vocabulary.facts[name].reads[not true])
            case ex.Name(name=name):
                return f"the ship {is_} {self.mention('term', name, self.label(name))}"
            case ex.Among():
                fact = self.vocabulary.facts[ex.name_of(node.subject)]
                if fact.kind == kinds.PLACE:
                    return f"{self.subject(node.subject)} {is_} that of {self.places(node.names, node.excepted)}"
                labels = self.vocabulary.choices_of(fact)
                return f"{self.subject(node.subject)} {is_} {listed((labels[word.text] for word in node.names), 'or')}"
            case ex.CallsAt():
                places = self.places(node.names, node.excepted)
                return f"{self.subject(node.subject)} has {'a' if true else 'no'} port in {places}"
            case ex.International():
                return f"{self.subject(node.subject)} {'has ports in more than' if true else 'stays within'} one State"
            case ex.Given():
                name = ex.name_of(node.subject)
                return f"{self.mention('fact', name, 'the ' + self.label(name))} {is_} given"
            case ex.IsOpen():
                name = ex.name_of(node.subject)
                if name in self.vocabulary.facts:
                    return f"{self.subject(node.subject)} {is_} among the options"
                return f"{self.vocabulary.standards[name].label} {'is chosen or still open' if true else 'is not open'}"
            case ex.ReadingIs():
                meanings = self.vocabulary.readings[node.reading.text].values
                meant = (text for value, text in meanings.items() if (value == node.value.text) == true)
                return f"the reading is that {self.mention('reading', node.reading.text, listed(meant, 'or that'))}"
            case ex.Applies():
                return f"the instrument {'applies' if true else 'does not apply'}"
            case ex.SetBy():
                cited = (self.mention("provision", word.text, self.citations[word.text]) for word in node.provisions)
                return f"the standard {is_} set by {listed(cited, 'or')}"
        raise AssertionError(node)


@kept
def english_of(consolidated: ConsolidatedText, vocabulary: Vocabulary) -> English:
    citations = {name: provision.citation for name, provision in consolidated.provisions.items()}
    return English(vocabulary, consolidated.logic.terms, citations)
