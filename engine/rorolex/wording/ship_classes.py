"""A class of ships for which an amendment changes something, and what it changes in their standard."""

from collections.abc import Iterator, Sequence

from rorolex.common.formats import capitalised, listed
from rorolex.corpus.model import ConsolidatedText
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import STANDARD
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conditions import Bound, Condition, Way
from rorolex.results.differences import OWN, PARENT, Difference
from rorolex.results.formulas import FactVariable
from rorolex.results.values import Requirement
from rorolex.wording.conditions import condition_text, limit_text, shared_by
from rorolex.wording.expressions import English

_SHIP = "the ship "


def _term(text: ConsolidatedText, fact: str, bound: Bound) -> str:
    """The defined term that means just this limit on a fact, if the text has one."""
    effects = (rule.effect for provision in text.provisions.values() for rule in provision.rules)
    terms = {effect.target.name: effect for effect in effects if effect.defines.startswith(("a ", "an "))}
    for term in terms.values():
        test, holds = term.formula, True
        if isinstance(test, ex.Not) and (other := terms.get(ex.name_of(test.test) or "")):
            test, holds = other.formula, False
        if isinstance(test, ex.Compare) and isinstance(test.right, ex.Literal):
            operator = test.operator if holds else ex.OPPOSITE[test.operator]
            if (ex.name_of(test.left), operator, test.right.value) == (fact, bound.operator, bound.limit):
                return term.defines
    return ""


def _by_fact(way: Sequence[Condition]) -> Iterator[tuple[str, list[Condition]]]:
    """The limits on one fact come together under its name, the lower first. Any other condition comes alone."""
    limits: dict[str, list[Bound]] = {}
    for condition in way:
        if isinstance(condition, Bound) and isinstance(condition.variable, FactVariable):
            limits.setdefault(condition.variable.name, []).append(condition)
        else:
            yield "", [condition]
    for name, bounds in limits.items():
        yield name, [*sorted(bounds, key=lambda bound: bound.limit)]


def _range(conditions: Sequence[Condition], english: English) -> str:
    return " but ".join(limit_text(bound, english) for bound in conditions if isinstance(bound, Bound))


def _clause(name: str, conditions: Sequence[Condition], english: English) -> tuple[str, str]:
    """What is said, and the limits that complete it."""
    fact = english.vocabulary.facts.get(name)
    if fact and fact.reads and fact.kind == kinds.DATE and fact.reads[1].endswith(" {}"):
        return fact.reads[1].removesuffix(" {}"), " " + _range(conditions, english)
    return condition_text(conditions[0], english), f" but {_range(conditions[1:], english)}" if conditions[1:] else ""


def _alternatives(ways: Sequence[Sequence[tuple[str, str]]]) -> str:
    """Things that the ship may have done within the same limits share their subject and those limits."""
    clauses = [clause for way in ways for clause in way]
    if len(clauses) == len(ways) and all(said.startswith(_SHIP) and end == clauses[0][1] for said, end in clauses):
        return _SHIP + listed((said.removeprefix(_SHIP) for said, _ in clauses), "or") + clauses[0][1]
    return "either " + ", or ".join(listed(map("".join, way)) for way in ways)


def class_text(ways: Sequence[Way], text: ConsolidatedText, english: English) -> str:
    """A noun with its limits and its other conditions. The noun is the law's own, where it has one."""
    shared, noun, sizes, clauses = shared_by(ways), "", [], []
    for name, conditions in _by_fact(shared):
        fact, first = english.vocabulary.facts.get(name), conditions[0]
        short = fact.reads[0].replace("{}", _range(conditions, english)) if fact and fact.reads else ""
        if short and fact and fact.kind == kinds.COUNT:
            sizes.append(short)
        elif short and not noun and isinstance(first, Bound) and not conditions[1:] and _term(text, name, first):
            noun = f"{_term(text, name, first)} ({short})"
        elif short and not noun and fact and fact.kind == kinds.DATE and not fact.reads[1].startswith(_SHIP):
            noun = f"a ship ({short})"
        else:
            clauses.append("".join(_clause(name, conditions, english)))
    rests = [
        [_clause(*alike, english) for alike in _by_fact([part for part in way if part not in shared])] for way in ways
    ]
    if len(rests) > 1 and all(rests):
        clauses.append(_alternatives(rests))
    own = [clause.removeprefix(_SHIP) for clause in clauses if clause.startswith(_SHIP)]
    others = [clause for clause in clauses if not clause.startswith(_SHIP)]
    parts = {"": [noun or "any ship"], " for ": sizes, " that ": own, ", where " if own else " where ": others}
    return capitalised("".join(link + listed(items) for link, items in parts.items() if items))


def standard_change(change: Difference, vocabulary: Vocabulary) -> Iterator[str]:
    """Why another standard is stricter or laxer, or what it trades for what."""
    points = [point for point in change.points_of_class if point.target == STANDARD]
    old, new = ({point.outcomes[side].value for point in points} for side in (PARENT, OWN))
    before, after = ([value for value in side if isinstance(value, Requirement)] for side in (old, new))
    if len(after) != 1 or len(new) != 1:
        return
    if old == {None}:
        yield "For these ships, that closes a gap in the law."
        return
    had, has = (
        {vocabulary.meaning_of_standard(name): vocabulary.standards[name] for value in side for name in value.options}
        for side in (before, after)
    )
    if len(before) == 1 and has and (has.keys() < had.keys() or (had and had.keys() < has.keys())):
        options = listed(standard.label for name, standard in (had | has).items() if name not in had.keys() & has)
        yield f"The company {'loses' if len(has) < len(had) else 'gains'} the option of {options}."
    else:
        tests = {standard.test for standard in has.values()}
        if gone := sorted({standard.test for standard in had.values()} - tests - {""}):
            yield f"{capitalised(listed(gone))} {'fall' if gone[1:] else 'falls'} away."
    for test in sorted({standard.test for standard in has.values()} - {""}):
        was_compulsory, is_compulsory = ({standard.test for standard in side.values()} == {test} for side in (had, has))
        if is_compulsory != was_compulsory:
            yield f"{capitalised(test)} {'becomes' if is_compulsory else 'is no longer'} compulsory."
