"""Turns the parse tree of an expression into its syntax tree."""

from collections.abc import Callable
from datetime import date
from typing import Any

from lark import Token, Transformer

from rorolex.common.fraction import parse_fraction
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.diagnostics import Diagnostics, Position, Word
from rorolex.language.rewriting import copied

Children = list[Any]
Predicate = Callable[[ex.Expression], ex.Expression]
MAX_DIGITS = 30


class ExpressionBuilder(Transformer[Token, Any]):
    def __init__(self, file: str, first_line: int, diagnostics: Diagnostics) -> None:
        super().__init__(visit_tokens=False)
        self.file = file
        self.first_line = first_line
        self.diagnostics = diagnostics
        self.indexed: list[ex.AtPlace] = []

    def at(self, token: Token) -> Position:
        return Position(self.file, self.first_line + (token.line or 1) - 1, token.column or 1, len(token))

    def word(self, token: Token) -> Word:
        return Word(str(token).strip(), self.at(token))

    def day_of(self, token: Token) -> date:
        try:
            return date.fromisoformat(token)
        except ValueError:
            self.diagnostics.add(self.at(token), f"There is no such date as {token}.")
            return date.min

    def names(self, tokens: Children) -> tuple[Word, ...]:
        return tuple(map(self.word, tokens))

    ids = phrases = names

    def comparator(self, tokens: Children) -> Word:
        return Word(" ".join(tokens), self.at(tokens[0]))

    function_name = force = action = preposition = message_kind = comparator

    def literal(self, children: Children) -> ex.Literal:
        if len(children) == 1:
            return ex.Literal(self.at(children[0]), self.day_of(children[0]).toordinal(), kinds.DATE, str(children[0]))
        sign, token, written_unit = children
        if len(token) > MAX_DIGITS:
            self.diagnostics.add(self.at(token), f"A number may have at most {MAX_DIGITS} digits.")
        digits = f"{sign or ''}{token[:MAX_DIGITS]}"
        unit = kinds.plural_unit(str(written_unit)) if written_unit else ""
        kind, scale = kinds.UNITS[unit] if unit else (kinds.NUMBER, 1)
        return ex.Literal(self.at(token), kinds.exact(parse_fraction(digits) * scale), kind, digits, unit)

    def name(self, children: Children) -> ex.Name:
        return ex.Name(self.at(children[0]), str(children[0]))

    def at_place(self, children: Children) -> ex.AtPlace:
        self.indexed.append(ex.AtPlace(self.at(children[0]), self.word(children[0]), self.word(children[1])))
        return self.indexed[-1]

    def day(self, children: Children) -> ex.Day:
        return ex.Day(self.at(children[0]))

    def highest(self, children: Children) -> ex.Highest:
        return ex.Highest(children[0].at, children[0])

    def arithmetic(self, children: Children) -> ex.Arithmetic:
        left, operator, right = children
        return ex.Arithmetic(self.at(operator), str(operator), left, right)

    def function(self, children: Children) -> ex.Function:
        name, *arguments = children
        return ex.Function(name.at, name.text, tuple(arguments))

    def in_unit(self, children: Children) -> ex.InUnit:
        return ex.InUnit(self.at(children[1]), children[0], kinds.plural_unit(str(children[1])))

    def all_of(self, tests: Children) -> ex.AllOf:
        return ex.AllOf(tests[0].at, tuple(tests))

    def any_of(self, tests: Children) -> ex.AnyOf:
        return ex.AnyOf(tests[0].at, tuple(tests))

    def negation(self, children: Children) -> ex.Not:
        return ex.Not(children[0].at, children[0])

    def predicate(self, children: Children) -> ex.Expression:
        subject, negated, predicate = children
        return _negated(predicate(subject), negated)

    # A predicate is built before its subject is known, so each returns a function of the subject.

    def compared(self, children: Children) -> Predicate:
        comparator, limit = children
        return lambda subject: ex.Compare(comparator.at, comparator.text, subject, limit)

    limit = compared

    def on_day(self, children: Children) -> Predicate:
        day, bounds = children[0], ("on or after", "on or before")
        return lambda subject: ex.AllOf(
            subject.at, tuple(ex.Compare(day.at, bound, copied(subject), copied(day)) for bound in bounds)
        )

    def among(self, children: Children) -> Predicate:
        named = children[0]
        if isinstance(named, Token):
            named = (self.word(named),)
        names, excepted = named if isinstance(named, list) else (named, ())
        return lambda subject: ex.Among(subject.at, subject, names, excepted)

    def given(self, _: Children) -> Predicate:
        return lambda subject: ex.Given(subject.at, subject)

    def open(self, _: Children) -> Predicate:
        return lambda subject: ex.IsOpen(subject.at, subject)

    def international(self, _: Children) -> Predicate:
        return lambda subject: ex.International(subject.at, subject)

    def place_names(self, children: Children) -> list[tuple[Word, ...]]:
        return [children[0], children[1] or ()]

    def calls_at(self, children: Children) -> ex.CallsAt:
        return ex.CallsAt(children[0].at, children[0], *children[1])

    def ship_is(self, children: Children) -> ex.Expression:
        return _negated(children[1], children[0])

    def instrument_applies(self, children: Children) -> ex.Applies:
        return ex.Applies(self.at(children[0]))

    def set_by(self, children: Children) -> ex.Expression:
        negated, provisions = children
        return _negated(ex.SetBy(provisions[0].at, provisions), negated)

    def reading_is(self, children: Children) -> ex.ReadingIs:
        return ex.ReadingIs(self.at(children[0]), self.word(children[0]), self.word(children[1]))

    def band(self, children: Children) -> Children:
        return children

    def linear_band(self, children: Children) -> Position:
        return self.at(children[0])

    def bands(self, children: Children) -> ex.Bands:
        subject, *written = children
        rows = [
            ex.Band(row[-1].at, tuple(limit(subject) for limit in row[:-1]), row[-1])
            for row in written
            if not isinstance(row, Position)
        ]
        for at in (row for row in written if isinstance(row, Position)):
            if [[limit.operator for limit in row.limits] for row in rows] != [["<="], [">="]]:
                self.diagnostics.add(at, "'linear' needs two other rows: first one 'at most', then one 'at least'.")
                continue
            start, end = (row.limits[0].right for row in rows)
            between = (ex.Compare(at, "more than", subject, start), ex.Compare(at, "less than", subject, end))
            rows.append(ex.Band(at, between, ex.Linear(at, subject, start, rows[0].value, end, rows[1].value)))
        return ex.Bands(subject.at, subject, tuple(rows))


def _negated(test: ex.Expression, negation: Token | None) -> ex.Expression:
    return ex.Not(test.at, test) if negation else test
