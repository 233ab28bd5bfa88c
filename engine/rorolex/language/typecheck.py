"""Checks the names, types and units in expressions."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.kinds import Kind
from rorolex.language.place_codes import require_place
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Fact, Vocabulary


@dataclass
class TypeChecker:
    """Finds the kind of each expression. None stands for a fault that is already reported."""

    vocabulary: Vocabulary
    diagnostics: Diagnostics
    defined: Collection[str] = ()
    kind_of_defined: Callable[[str], Kind | None] = lambda _: None
    found: dict[ex.Expression, Kind] = field(default_factory=dict)

    def expect(self, node: ex.Expression, wanted: Kind) -> None:
        found = self.kind_of(node)
        if found and not found.fits(wanted):
            hint = f" Add a unit, such as '{wanted.unit}'." if found == kinds.NUMBER and wanted.unit else ""
            self.diagnostics.add(node.at, f"This is {found.described}, where {wanted.described} is needed.{hint}")

    def kind_of(self, node: ex.Expression) -> Kind | None:
        kind = self._infer(node)
        if kind:
            self.found[node] = kind
        return kind

    def _infer(self, node: ex.Expression) -> Kind | None:
        match node:
            case ex.Literal():
                self._literal(node)
                return node.kind
            case ex.Day():
                return kinds.DATE
            case ex.Name():
                return self._named(node)
            case ex.AtPlace():
                self.diagnostics.add(node.at, "A fact at a place can stand only in the rules of a provision.")
                return None
            case ex.Highest():
                self.expect(node.of, kinds.LENGTHS)
                return kinds.LENGTH
            case ex.Arithmetic():
                return self._arithmetic(node)
            case ex.Function():
                return self._function(node)
            case ex.InUnit():
                self.expect(node.quantity, kinds.UNITS[node.unit][0])
                return kinds.NUMBER
            case ex.Linear():
                return self.kind_of(node.start_value)
            case ex.Bands():
                self._bands(node)
                return self._common([row.value for row in node.rows])
        self._test(node)
        return kinds.YES_NO

    def check_places(self, words: Iterable[Word]) -> None:
        for word in words:
            require_place(word, self.diagnostics, self.vocabulary.place_sets)

    def check_reading(self, reading: Word, value: Word) -> None:
        if self.diagnostics.require(reading, "reading", self.vocabulary.readings):
            self.diagnostics.require(value, f"value of {reading.text}", self.vocabulary.readings[reading.text].values)

    def _literal(self, node: ex.Literal) -> None:
        if node.kind.is_whole and not isinstance(node.value, int):
            self.diagnostics.add(node.at, "Months and days must be whole.")
        if node.kind == kinds.DATE and node.value > 1 and not FIRST_DAY <= node.value <= LAST_DAY:
            self.diagnostics.add(node.at, "This date is outside the years that can be asked about.")

    def _named(self, node: ex.Name) -> Kind | None:
        if node.name in self.vocabulary.facts:
            return self.vocabulary.facts[node.name].kind
        if node.name in self.defined:
            return self.kind_of_defined(node.name)
        if node.name in self.vocabulary.figures:
            self.diagnostics.add(node.at, f"No rule of this instrument gives the figure '{node.name}'.")
        else:
            self.diagnostics.unknown(Word(node.name, node.at), "fact or term", [*self.vocabulary.facts, *self.defined])
        return None

    def _ordered(self, node: ex.Expression) -> Kind | None:
        kind = self.kind_of(node)
        if kind is None or kind.dimension is not None or kind == kinds.DATE:
            return kind
        hint = " Write 'the highest of' before it." if kind == kinds.LENGTHS else ""
        self.diagnostics.add(node.at, f"This is {kind.described}, where a quantity or a date is needed.{hint}")
        return None

    def _common(self, nodes: Iterable[ex.Expression]) -> Kind | None:
        first, *rest = nodes
        kind = self._ordered(first)
        for node in rest:
            if kind:
                self.expect(node, kind)
            else:
                self.kind_of(node)
        return kind

    def _arithmetic(self, node: ex.Arithmetic) -> Kind | None:
        left, right = self._ordered(node.left), self._ordered(node.right)
        if left is None or right is None:
            return None
        if node.operator in "+-":
            if left == kinds.DATE and right in (kinds.PERIOD, kinds.DAYS):
                return left
            if left.dimension is not None and left.fits(right):
                return left
            self.diagnostics.add(
                node.at, f"Cannot combine {left.described} with {right.described} by '{node.operator}'."
            )
        elif kinds.DATE in (left, right):
            self.diagnostics.add(node.at, "A date can only have months, years or days added or taken away.")
        elif node.operator == "of":
            self.expect(node.left, kinds.PERCENTAGE)
            return right
        elif node.operator == "^":
            self.expect(node.left, kinds.NUMBER)
            self.expect(node.right, kinds.NUMBER)
            return kinds.NUMBER
        else:
            return kinds.product(left, right, 1 if node.operator == "*" else -1)
        return None

    def _function(self, node: ex.Function) -> Kind | None:
        if node.name in ("the greatest of", "the least of"):
            return self._common(node.arguments)
        if len(node.arguments) != 1:
            self.diagnostics.add(node.at, f"'{node.name}' takes one value.")
        if node.name == "the size of":
            return self._ordered(node.arguments[0])
        self.expect(node.arguments[0], kinds.NUMBER)
        return kinds.NUMBER

    def _bands(self, node: ex.Bands) -> None:
        kind = self._ordered(node.subject)
        reaches = []
        for row in node.rows:
            # A bound is (value, nudge), so that "less than 5" ends just before "at least 5" starts.
            low, high = (float("-inf"), 0), (float("inf"), 0)
            for limit in row.limits:
                if not isinstance(limit, ex.Compare) or not isinstance(limit.right, ex.Literal):
                    self.diagnostics.add(limit.at, "The limit of a row must be a figure.")
                    return
                self._test(limit)
                nudge = {">": 1, "<": -1}.get(limit.operator, 0)
                whole = kind is not None and kind.is_whole
                bound = (float(limit.right.value + nudge), 0) if whole else (float(limit.right.value), nudge)
                low, high = (bound, high) if limit.operator[0] == ">" else (low, bound)
            reaches.append((low, high, row))
        for (_, end, earlier), (start, _, later) in pairwise(sorted(reaches, key=lambda reach: reach[:2])):
            at, other = later.limits[0].at, f"the one on line {earlier.limits[0].at.line}"
            if start > end and start != ((end[0] + 1, 0) if kind and kind.is_whole else (end[0], end[1] + 1)):
                self.diagnostics.add(at, f"There is a hole between this row and {other}.")
            elif start <= end:
                self.diagnostics.add(at, f"This row overlaps {other}.")

    def _fact(self, node: ex.Expression, *wanted: Kind) -> Fact | None:
        fact = self.vocabulary.facts.get(node.name) if isinstance(node, ex.Name) else None
        if fact and (fact.kind in wanted or not wanted):
            return fact
        if self.kind_of(node):
            what = " or ".join(kind.described for kind in wanted) or "a fact"
            self.diagnostics.add(node.at, f"This test needs {what}.")
        return None

    def _test(self, node: ex.Expression) -> None:
        match node:
            case ex.Compare():
                kind = self._common([node.left, node.right])
                is_fraction = isinstance(node.right, ex.Literal) and node.right.value % 1
                if is_fraction and self.found.get(node.left) == kinds.COUNT:
                    self.diagnostics.add(node.right.at, "A count is whole. Write thousands without a separator.")
                if kind and (kind == kinds.DATE) != (node.comparator in ex.DATE_COMPARATORS):
                    alike = (words for words, operator in ex.COMPARATORS.items() if operator == node.operator)
                    right = next(words for words in alike if words != node.comparator)
                    self.diagnostics.add(node.at, f"This compares {kind.described}. Did you mean '{right}'?")
            case ex.Among():
                fact = self._fact(node.subject, kinds.CHOICE, kinds.STANDARD, kinds.PLACE)
                if fact and fact.kind == kinds.PLACE:
                    self.check_places(node.names + node.excepted)
                elif fact:
                    for word in node.names + node.excepted:
                        self.diagnostics.require(word, f"value of {fact.name.text}", self.vocabulary.choices_of(fact))
            case ex.CallsAt():
                self._fact(node.subject, kinds.ROUTE)
                self.check_places(node.names + node.excepted)
            case ex.International():
                self._fact(node.subject, kinds.ROUTE)
            case ex.Given():
                self._fact(node.subject)
            case ex.IsOpen(subject=ex.Name(name=name)) if name not in self.vocabulary.facts:
                self.diagnostics.require(Word(name, node.at), "standard", self.vocabulary.standards)
            case ex.IsOpen():
                self._fact(node.subject, kinds.STANDARD)
            case ex.ReadingIs():
                self.check_reading(node.reading, node.value)
            case ex.AllOf() | ex.AnyOf() | ex.Not():
                for test in node.parts():
                    self.expect(test, kinds.YES_NO)
