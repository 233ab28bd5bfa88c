"""The cases that one variable is split into while a ship's whole answer is settled."""

from collections.abc import Iterator
from functools import cache, partial

from rorolex.analysis.cases import Case, cases, cases_within
from rorolex.analysis.conclusions import reported_targets
from rorolex.corpus.model import Edition, Instrument, KnowledgeBase, Logic
from rorolex.evaluation.program import program_of
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import DAY, World
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary


@cache
def _turning_on(logic: Logic, vocabulary: Vocabulary, name: str) -> list[Target]:
    """The figures, duties and findings that can turn on a fact, or on the day, other than through the verdict."""

    def reads_it(target: Target) -> bool:
        nodes = (node for bound in logic.rules[target] for part in bound.expressions() for node in part.walk())
        if name != DAY:
            return any(
                ex.name_of(node) == name
                or (isinstance(node, ex.IsOpen) and vocabulary.facts[name].kind == kinds.STANDARD)
                for node in nodes
            )
        # Sets of places move with the day, and the day bounds a ship's dates.
        return any(
            logic.kinds.get(node) in (kinds.DATE,) or isinstance(node, ex.Among | ex.CallsAt | ex.International)
            for node in nodes
        )

    return [
        target
        for target in reported_targets(logic, vocabulary, "")
        if target.kind in ("value", "duty", "finding")
        and any(map(reads_it, {target, *logic.rests_on[target]} - {SCOPE, STANDARD}))
    ]


def cases_along(
    law: KnowledgeBase, instrument: Instrument, world: World, name: str
) -> Iterator[tuple[Edition | None, Case]]:
    """Between the edges of these cases, nothing in the answer changes with the fact `name`, or with the day."""
    for verdict in cases(world, judge_of(instrument, law.vocabulary).verdict):
        edition = verdict.result.edition
        yield edition, verdict
        if verdict.result.reaches_ship:
            program = program_of(edition.logic, law.vocabulary, False)
            for target in _turning_on(edition.logic, law.vocabulary, name):
                yield from ((edition, case) for case in cases_within(verdict, partial(program.value, target=target)))
