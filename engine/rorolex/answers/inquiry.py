"""The fewest questions that settle an open verdict, the most decisive first."""

from collections.abc import Hashable
from typing import NamedTuple

from rorolex.answers.ruling import Setting
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.minimising import among, is_compatible
from rorolex.evaluation.cases.splitting import Branch, Case, world_along
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.facts.ship import Stated, ValueRange
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.results.conditions import Condition
from rorolex.results.domains import Choices, Span
from rorolex.results.formulas import FactVariable
from rorolex.results.outcomes import Outcome
from rorolex.results.values import Split

Cases = list[Case[Outcome]]


class Reply(NamedTuple):
    condition: Condition
    value: Stated | None  # the reply as a value of the fact, where it can be put so
    verdicts: tuple[Outcome, ...]
    then: "Inquiry | None" = None

    @property
    def settles(self) -> bool:
        return len(set(map(result_of, self.verdicts))) == 1


class Inquiry(NamedTuple):
    fact: Fact
    replies: tuple[Reply, ...]  # for a yes or no, the yes comes first
    facts: tuple[str, ...] = ()  # its own, and those of the questions that may follow

    def fewest(self) -> int:
        """How many questions it takes, with the most helpful replies."""
        return 1 + min(reply.then.fewest() if reply.then else 0 for reply in self.replies)


class Prospects(NamedTuple):
    inquiry: Inquiry | None  # None where every case ends in the same standard
    replies: tuple[tuple[Fact, Reply], ...]  # the likely ones, to every question that could come first


def result_of(verdict: Outcome) -> Hashable:
    """Which provision sets a standard is not worth a question."""
    return verdict.status, verdict.requirement


def prospects(setting: Setting, world: World, vocabulary: Vocabulary) -> Prospects:
    found = [Case(Run(world_along(world, path)), path, verdict) for path, verdict, _ in setting.cases]
    every = (_asked(fact, branches, found, vocabulary) for fact, branches in _questions(found, vocabulary))
    # Nobody would say of a whole fleet that it is very new or very small, so a limit counts only by its yes.
    replies = tuple(
        (one.fact, reply) for one in every for reply in one.replies[: 1 if one.fact.kind.is_ordered else None]
    )
    return Prospects(_inquiry(found, vocabulary, ()), replies)


def _inquiry(found: Cases, vocabulary: Vocabulary, asked: tuple[Hashable, ...]) -> Inquiry | None:
    if len({result_of(case.result) for case in found}) == 1:
        return None
    questions = [one for one in _questions(found, vocabulary) if _key(one[1]) not in asked]
    if not questions:
        return None
    fact, branches = min(questions, key=lambda question: _cost(question[1], found))
    replies = []
    for branch, reply in zip(branches, _asked(fact, branches, found, vocabulary).replies, strict=True):
        replies.append(reply._replace(then=_inquiry(_within(branch, found), vocabulary, (*asked, _key(branches)))))
    later = (name for reply in replies if reply.then for name in reply.then.facts)
    return Inquiry(fact, tuple(replies), tuple(dict.fromkeys([fact.name.text, *later])))


def _key(branches: list[Branch]) -> Hashable:
    return branches[0].split.variable, frozenset(branch.domain for branch in branches)


def _within(branch: Branch, found: Cases) -> Cases:
    return [case for case in found if is_compatible(case, branch)]


def _cost(branches: list[Branch], found: Cases) -> tuple[bool, bool, bool, float]:
    """First comes a question about the scope, then one that a yes or any reply settles, then what leaves least."""
    parts = [_within(branch, found) for branch in branches]
    reaches = [{case.result.reaches_ship for case in part} for part in parts]
    left = [len({result_of(case.result) for case in part}) for part in parts]
    return all(len(its) > 1 for its in reaches), left[0] > 1, min(left) > 1, sum(left) / len(left)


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


def _asked(fact: Fact, branches: list[Branch], found: Cases, vocabulary: Vocabulary) -> Inquiry:
    replies = []
    for branch in branches:
        verdicts = tuple(dict.fromkeys(case.result for case in _within(branch, found)))
        replies.append(Reply(conditions_of((branch,), vocabulary)[0], _value(fact, branch), verdicts))
    return Inquiry(fact, tuple(replies))


def _value(fact: Fact, branch: Branch) -> Stated | None:
    domain = branch.domain
    if not isinstance(branch.split.variable, FactVariable):
        return None
    if isinstance(domain, Span) and (span := Span(*fact.limits).meet(domain)):
        return ValueRange(span.low, span.high, span.low_open, span.high_open)
    return domain.exact if isinstance(domain, Choices) else None
