"""Turns facts that are indexed by place into ordinary facts, relations and tests."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date
from itertools import permutations

from rorolex.common.countries import country_names
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language import vocabulary as vo
from rorolex.language.declarations import check_inference
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.place_codes import require_place
from rorolex.language.rewriting import Rewriter, copied
from rorolex.language.statements import Rule
from rorolex.language.typecheck import TypeChecker

PlacesOn = Callable[[Word, int], frozenset[str]]


def _name_at(family: vo.Family, place: str) -> str:
    return f"{family.name.text}_{family.preposition}_{place.lower()}"


class PlaceIndex:
    """Each family has one usual member, which the officer is asked for. The others are measured against it."""

    def __init__(self, vocabulary: vo.Vocabulary, places_on: PlacesOn, diagnostics: Diagnostics) -> None:
        self.vocabulary = vocabulary
        self.places_on = places_on
        self.diagnostics = diagnostics
        self.members: dict[str, dict[str, vo.Fact]] = {name: {} for name in vocabulary.families}

    def declare(self, uses: Iterable[ex.AtPlace], taken: set[str]) -> None:
        """Adds a fact for each place that a rule asks about, and orders the facts of each family."""
        checker = TypeChecker(self.vocabulary, self.diagnostics)
        for fact in self.vocabulary.facts.values():
            if (use := fact.stands_for) and self._is_sound(use):
                first = self.members[use.family.text].setdefault(use.place.text, fact)
                if first is not fact:
                    self.diagnostics.add(use.at, f"'{first.name.text}' stands for this already.")
                elif fact.kind != self.vocabulary.families[use.family.text].template.kind:
                    self.diagnostics.add(use.at, f"This fact is not of the same type as '{use.family.text}'.")
        for name, family in self.vocabulary.families.items():
            if family.template.kind not in (kinds.DATE, kinds.YES_NO):
                self.diagnostics.add(family.template.name.at, "Only a date, or a yes or no, can be indexed by place.")
            if family.usual.text not in self.members[name]:
                self.diagnostics.add(family.usual.at, f"No fact stands for '{name}' at '{family.usual.text}'.")
        self.diagnostics.raise_if_any()
        for use in sorted(uses, key=lambda use: use.place.text):
            if self._is_sound(use) and use.place.text not in self.members[use.family.text]:
                fact = self._new_fact(use, taken)
                self.members[use.family.text][use.place.text] = self.vocabulary.facts[fact.name.text] = fact
        self.diagnostics.raise_if_any()
        by_own_name = Rewriter(lambda node: self._names(node)[1] if isinstance(node, ex.AtPlace) else None)
        for index, inference in enumerate(self.vocabulary.inferences):
            if inference.is_of_place:
                named = replace(inference, conclusion=by_own_name.expression(inference.conclusion))
                self.vocabulary.inferences[index] = named
                check_inference(named, checker)
        for family in self.vocabulary.families.values():
            for place, fact in self.members[family.name.text].items():
                # A fact that has a name of its own also answers to the one that its family would give it.
                if (name := _name_at(family, place)) not in taken | self.vocabulary.facts.keys():
                    fact.aliases += (name,)
            if family.template.kind == kinds.DATE:
                self._order(family, checker)
            else:
                self._pass_on_yes(family, checker)
        self.vocabulary.node_kinds |= checker.found

    def expanded(self, rule: Rule) -> Rule:
        if any(isinstance(node, ex.AtPlace) for node in rule.nodes()):
            return Rewriter(self._test).rule(rule)
        return rule

    def _is_sound(self, use: ex.AtPlace) -> bool:
        is_place = require_place(use.place, self.diagnostics, self.vocabulary.place_sets)
        return self.diagnostics.require(use.family, "fact indexed by place", self.vocabulary.families) and is_place

    def _within(self, inner: Word, outer: Word, day: int = vo.LAST_DAY) -> bool:
        # A State is in a set even where a part of it, such as an island, is left out.
        places = self.places_on(inner, day) if inner.text in self.vocabulary.place_sets else {inner.text}
        return inner.text != outer.text and bool(places) and places <= self.places_on(outer, day)

    def _new_fact(self, use: ex.AtPlace, taken: set[str]) -> vo.Fact:
        family, place = self.vocabulary.families[use.family.text], use.place
        name = _name_at(family, place.text)
        while name in taken or name in self.vocabulary.facts or name in self.vocabulary.figures:
            name = "indexed_" + name
        place_set = self.vocabulary.place_sets.get(place.text)
        label = place_set.label if place_set else country_names()[place.text]

        def worded(text: str) -> str:
            return text.replace("{place}", label)

        template, is_inner = family.template, self._within(place, family.usual)
        fact = replace(template, name=Word(name, template.name.at), stands_for=use)
        for text in ("label", "question", "whether", "of_all", "found_in", "presumption"):
            setattr(fact, text, worded(getattr(template, text)))
        fact.reads = tuple(map(worded, template.reads))
        fact.aliases = tuple(map(worded, template.aliases))
        if not (is_inner or self._within(family.usual, place)):
            fact.presumed = None
        if is_inner and fact.kind == kinds.DATE:
            days = sorted({row.first for group in self.vocabulary.place_sets.values() for row in group.memberships})
            joined = next((day for day in days if self._within(place, family.usual, day)), vo.FIRST_DAY)
            if joined > vo.FIRST_DAY:
                fact.question += f" Count only from {date.fromordinal(joined).year}, when it joined."
        return fact

    def _order(self, family: vo.Family, checker: TypeChecker) -> None:
        """What happened at a place happened in every set that holds it, so the set's first date is no later."""
        members, relations = self.members[family.template.name.text], self.vocabulary.relations
        usual, inferences = members[family.usual.text].name, list(self.vocabulary.inferences)
        earlier = [row for row in relations if row.larger.text == usual.text]
        known = {(row.smaller.text, row.larger.text) for row in relations}
        for text, fact in members.items():
            place = Word(text, fact.name.at)
            for other, wider in members.items():
                if self._within(place, Word(other, place.at)) and (wider.name.text, fact.name.text) not in known:
                    relations.append(vo.Relation(wider.name, Word("on or before", place.at), fact.name))
            if fact.name == usual:
                continue
            if not self._within(place, family.usual):
                relations += [replace(row, larger=fact.name) for row in earlier]
            for inference in inferences:
                if moved := self._inference_at(inference, family, place, fact):
                    checker.expect(moved.condition, kinds.YES_NO)
                    self.vocabulary.inferences.append(moved)

    def _pass_on_yes(self, family: vo.Family, checker: TypeChecker) -> None:
        """A yes at a place is a yes in every set that holds it, unless the vocabulary says what that fact proves."""
        stated = {inference.source for inference in self.vocabulary.inferences}
        for (place, fact), (other, wider) in permutations(self.members[family.name.text].items(), 2):
            at = fact.name.at
            if fact.name.text not in stated and self._within(Word(place, at), Word(other, at)):
                claim, test = ex.Name(at, wider.name.text), ex.Name(at, fact.name.text)
                self.vocabulary.inferences.append(vo.Inference(claim, fact.name, test, None, family.grounds))
                check_inference(self.vocabulary.inferences[-1], checker)

    def _inference_at(self, known: vo.Inference, family: vo.Family, place: Word, fact: vo.Fact) -> vo.Inference | None:
        """Restates for one place an inference from a call within the usual set of places."""
        claim, test = known.conclusion, known.condition
        usual = self.members[family.template.name.text][family.usual.text]
        if not (isinstance(claim, ex.Compare) and ex.name_of(claim.left) == usual.name.text):
            return None
        if not (isinstance(test, ex.CallsAt) and [word.text for word in test.names] == [family.usual.text]):
            return None
        there: ex.Expression = ex.CallsAt(test.at, copied(test.subject), (place,))
        if self._within(place, family.usual):
            there = ex.AllOf(test.at, (there, copied(test)))
        conclusion = replace(claim, left=ex.Name(claim.at, fact.name.text))
        return replace(known, conclusion=conclusion, condition=there, grounds=family.grounds or known.grounds)

    def _names(self, use: ex.AtPlace) -> tuple[vo.Family, ex.Name, ex.Name]:
        family, members = self.vocabulary.families[use.family.text], self.members[use.family.text]
        own, usual = (ex.Name(use.at, members[place.text].name.text) for place in (use.place, family.usual))
        return family, own, usual

    def _test(self, node: ex.Expression) -> ex.Expression | None:
        match node:
            case ex.Given(subject=ex.AtPlace() as use):
                return ex.Given(node.at, self._names(use)[1])
            case ex.Compare(left=ex.AtPlace() as use):
                return self._comparison(node, use)
            case ex.AtPlace():
                return self._yes_or_no(node)
        return None

    def _comparison(self, test: ex.Compare, use: ex.AtPlace) -> ex.Expression:
        """Where the place's own date is not given, the usual one stands in for it."""
        family, own, usual = self._names(use)
        limit = Rewriter(self._test).expression(test.right)
        is_inner = self._within(use.place, family.usual)
        if not self.vocabulary.facts[own.name].is_optional or not (is_inner or self._within(family.usual, use.place)):
            return ex.Compare(test.at, test.comparator, own, limit)
        of_usual = ex.Compare(test.at, test.comparator, usual, copied(limit))
        if is_inner == test.operator.startswith(">"):
            return ex.AnyOf(test.at, (of_usual, ex.Compare(test.at, test.comparator, own, limit)))
        opposite = next(words for words in ex.DATE_COMPARATORS if ex.COMPARATORS[words] == ex.OPPOSITE[test.operator])
        return ex.AllOf(test.at, (of_usual, ex.Not(test.at, ex.Compare(test.at, opposite, own, limit))))

    def _yes_or_no(self, use: ex.AtPlace) -> ex.Expression:
        family, own, usual = self._names(use)
        if family.template.kind == kinds.DATE:
            self.diagnostics.add(use.at, "A date at a place can only be compared, and stands first in the comparison.")
            return own
        if self._within(family.usual, use.place):
            return ex.AnyOf(use.at, (usual, own))
        return ex.AllOf(use.at, (usual, own)) if self._within(use.place, family.usual) else own
