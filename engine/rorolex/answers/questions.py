"""The fewest questions that settle an open verdict, the most decisive first."""

from collections.abc import Hashable

from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.minimising import among, is_compatible
from rorolex.evaluation.cases.splitting import Branch, Case
from rorolex.facts.ship import Stated, ValueRange
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.results.domains import Choices, Span
from rorolex.results.formulas import FactVariable
from rorolex.results.outcomes import NextQuestion, Outcome, Reply
from rorolex.results.values import Split

Cases = list[Case[Outcome]]


def next_question(found: Cases, vocabulary: Vocabulary) -> NextQuestion | None:
    first, shortcuts = _tree(found, vocabulary, ()), []
    for fact, branches in _questions(found, vocabulary):
        replies = _replies(fact, branches, found, vocabulary)
        # Nobody would say of a whole fleet that it is very new or very small, so a limit counts only by its yes.
        shortcuts += [(fact, reply) for reply in (replies[:1] if fact.kind.is_ordered else replies)]
    return first._replace(shortcuts=tuple(shortcuts)) if first else None


def _tree(found: Cases, vocabulary: Vocabulary, asked: tuple[Hashable, ...]) -> NextQuestion | None:
    if len({case.result.substance for case in found}) == 1:
        return None
    questions = [question for question in _questions(found, vocabulary) if _key(question[1]) not in asked]
    if not questions:
        return None
    fact, branches = min(questions, key=lambda question: _cost(question[1], found))
    replies = []
    for branch, reply in zip(branches, _replies(fact, branches, found, vocabulary), strict=True):
        replies.append(reply._replace(then=_tree(_within(branch, found), vocabulary, (*asked, _key(branches)))))
    later = (name for reply in replies if reply.then for name in reply.then.facts)
    return NextQuestion(fact, tuple(replies), tuple(dict.fromkeys([fact.name.text, *later])))


def _key(branches: list[Branch]) -> Hashable:
    return branches[0].split.variable, frozenset(branch.domain for branch in branches)


def _within(branch: Branch, found: Cases) -> Cases:
    return [case for case in found if is_compatible(case, branch)]


def _cost(branches: list[Branch], found: Cases) -> tuple[bool, bool, bool, float]:
    """First comes a question about the scope, then one that a yes or any reply settles, then what leaves least."""
    parts = [_within(branch, found) for branch in branches]
    reaches = [{case.result.reaches_ship for case in part} for part in parts]
    left = [len({case.result.substance for case in part}) for part in parts]
    return all(len(answers) > 1 for answers in reaches), left[0] > 1, min(left) > 1, sum(left) / len(left)


def _questions(found: Cases, vocabulary: Vocabulary) -> list[tuple[Fact, list[Branch]]]:
    questions: dict[Hashable, tuple[Fact, list[Branch]]] = {}
    for split in dict.fromkeys(branch.split for case in found for branch in case.path):
        fact = vocabulary.facts[vocabulary.in_order(split.variable.facts)[0]]
        branches = [Branch(split, True), Branch(split, False)]
        if isinstance(split.variable, FactVariable) and (choices := vocabulary.choices_of(fact)):
            branches = _by_choice(split.variable, list(choices), found)
        elif _is_below(split) == (fact.kind != kinds.DATE):
            branches.reverse()  # people ask whether a date is early enough, and whether an amount is large enough
        parts = [_within(branch, found) for branch in branches]
        if all(parts) and any(len(part) < len(found) for part in parts):
            questions.setdefault(_key(branches), (fact, branches))
    return list(questions.values())


def _is_below(split: Split) -> bool | None:
    return split.yes.low < split.no.low if isinstance(split.yes, Span) and isinstance(split.no, Span) else None


def _by_choice(variable: FactVariable, choices: list[str], found: Cases) -> list[Branch]:
    """Choices that lead to the same cases make one reply."""
    groups: dict[tuple[Case[Outcome], ...], list[str]] = {}
    for choice in choices:
        if cases := tuple(case for case in found if choice in case.world.values(variable)):
            groups.setdefault(cases, []).append(choice)
    return [among(variable, frozenset(values), frozenset(choices)) for values in groups.values()]


def _replies(fact: Fact, branches: list[Branch], found: Cases, vocabulary: Vocabulary) -> list[Reply]:
    replies = []
    for branch in branches:
        outcomes = tuple(dict.fromkeys(case.result for case in _within(branch, found)))
        replies.append(Reply(conditions_of((branch,), vocabulary)[0], _value(fact, branch), outcomes))
    return replies


def _value(fact: Fact, branch: Branch) -> Stated | None:
    domain = branch.domain
    if not isinstance(branch.split.variable, FactVariable):
        return None
    if isinstance(domain, Span) and (span := Span(*fact.limits).meet(domain)):
        return ValueRange(span.low, span.high, span.low_open, span.high_open)
    return domain.exact if isinstance(domain, Choices) else None
