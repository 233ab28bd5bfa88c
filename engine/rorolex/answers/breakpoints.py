"""The cases that one variable is split into while a ship's whole answer is settled."""

from collections.abc import Iterator
from functools import partial

from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Logic
from rorolex.evaluation.cases.splitting import Case, cases, cases_within, fully
from rorolex.evaluation.comparing import at_most
from rorolex.evaluation.program import Program, program_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.evaluation.world import World
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import BINDING, SCOPE, STANDARD, Target
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conclusions import reported_targets
from rorolex.results.domains import Span
from rorolex.results.formulas import DAY, Assumption, FactVariable, Quantity
from rorolex.results.values import Value


@kept
def _turning_on(logic: Logic, vocabulary: Vocabulary, variable: Quantity) -> list[Target]:
    """The figures, duties and findings that can turn on a variable other than through the verdict."""

    def reads_it(node: ex.Expression) -> bool:
        if isinstance(variable, FactVariable):
            is_choice = vocabulary.facts[variable.name].kind == kinds.STANDARD
            return ex.name_of(node) == variable.name or (is_choice and isinstance(node, ex.IsOpen))
        # Sets of places move with the day, and the day bounds a ship's dates.
        return logic.kinds.get(node) == kinds.DATE or isinstance(node, ex.Among | ex.CallsAt | ex.International)

    def turns(target: Target) -> bool:
        below = {target, *logic.rests_on[target]} - {SCOPE, STANDARD}
        return any(reads_it(node) for used in below for bound in logic.rules[used] for node in bound.rule.nodes())

    return [target for target in reported_targets(logic, vocabulary, "") if target.kind in BINDING and turns(target)]


def _value(program: Program, target: Target, run: Run) -> Value:
    return fully(program.value(run, target))


def cases_along(
    law: KnowledgeBase, instrument: Instrument, world: World, variable: Quantity
) -> Iterator[tuple[ConsolidatedText | None, Case[object]]]:
    """Between the edges of these cases, nothing in the answer changes with the variable."""
    for verdict in cases(Run(world), judge_of(instrument, law.vocabulary).verdict):
        consolidated = verdict.result.consolidated
        yield consolidated, verdict
        if consolidated and verdict.result.reaches_ship:
            program = program_of(consolidated.logic, law.vocabulary, False)
            for target in _turning_on(consolidated.logic, law.vocabulary, variable):
                yield from ((consolidated, case) for case in cases_within(verdict, partial(_value, program, target)))


def turning_days(law: KnowledgeBase, instrument: Instrument, world: World) -> set[int]:
    """The days of a world on which an instrument's answer may differ from that of the day before."""
    days, assumptions = set[int](), set[Assumption]()
    for _, case in cases_along(law, instrument, world, DAY):
        days |= {case.world.day, int(case.world.span(DAY).high) + 1}
        assumptions.update(split.variable for split, _ in case.path if isinstance(split.variable, Assumption))
    for assumption in assumptions:
        days.update(_turns(assumption, world, world.day, int(world.span(DAY).high)))
    return days


def _turns(assumption: Assumption, world: World, first: int, last: int) -> Iterator[int]:
    """A comparison of the day with a date known only as a year turns twice: it opens, and then it is settled."""
    ends = ({**world.domains, DAY: Span(day, day)} for day in (first, last))
    results = {at_most(assumption.smaller, assumption.larger, domains) for domains in ends}
    if len(results) > 1 and last == first + 1:
        yield last
    elif len(results) > 1:
        yield from _turns(assumption, world, first, (first + last) // 2)
        yield from _turns(assumption, world, (first + last) // 2, last)
