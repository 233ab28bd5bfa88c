"""What the site draws: each version's tree of decisions, and the plots that the rules declare."""

from collections.abc import Iterator
from functools import partial

from rorolex.answers.instrument import Assessor
from rorolex.common.fraction import Fraction
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.splitting import Case, cases
from rorolex.evaluation.inference import world_of
from rorolex.evaluation.program import program_of
from rorolex.evaluation.ranges import value_of
from rorolex.evaluation.run import Run
from rorolex.evaluation.verdict import judge_of
from rorolex.facts.reading import read_ship
from rorolex.facts.ship import Ship, stated_number
from rorolex.language.kinds import exact
from rorolex.language.statements import value_target
from rorolex.language.vocabulary import Curve, Plot
from rorolex.results.formulas import Formula
from rorolex.results.illustrations import DecisionChart, Fork
from rorolex.results.outcomes import Outcome
from rorolex.results.result import Detail

POINTS = 300


def decision_chart(law: KnowledgeBase, instrument: Instrument, consolidated: ConsolidatedText) -> DecisionChart:
    day = instrument.trial_day(consolidated, law.checked_to).toordinal()
    world = world_of(law.vocabulary, Ship(), (day, day), {})

    def grow(found: list[Case[Outcome]], depth: int) -> Fork | Outcome:
        if len(found) == 1:
            return found[0].result
        passing, failing = ([case for case in found if case.path[depth].taken == taken] for taken in (True, False))
        if not (passing and failing):
            return grow(found, depth + 1)
        yes, no = grow(passing, depth + 1), grow(failing, depth + 1)
        return yes if yes == no else Fork(conditions_of((passing[0].path[depth],), law.vocabulary)[0], yes, no)

    judge = judge_of(instrument, law.vocabulary)
    tree = grow(list(cases(Run(world), partial(judge.verdict_under, consolidated=consolidated))), 0)
    assessor = Assessor(law, Ship(), world)
    table, verdict = (assessor.result(instrument, detail, consolidated) for detail in (Detail.REASONS, Detail.VERDICTS))
    consulted = (law.vocabulary.facts[name] for name in law.vocabulary.in_order(verdict.consulted.facts))
    return DecisionChart(tree, table, tuple(fact for fact in consulted if fact.presumed_value is not None))


def plot_lines(law: KnowledgeBase, plot: Plot) -> dict[str, list[tuple[float, float]]]:
    return {curve.label: list(_points(law, plot, curve)) for curve in plot.curves}


def _points(law: KnowledgeBase, plot: Plot, curve: Curve) -> Iterator[tuple[float, float]]:
    vocabulary, instrument = law.vocabulary, law.instruments[plot.instrument.text]
    consolidated, bound = next(
        (version, bound)
        for version in reversed(instrument.versions)
        for bound in version.logic.rules.get(value_target(plot.figure.text), ())
        if bound.provision.id == curve.provision.text and not bound.provision.as_of
    )
    formula = program_of(consolidated.logic, vocabulary, False).result(bound)
    day = instrument.trial_day(consolidated, law.checked_to).toordinal()
    given = read_ship((word.text.partition(" ")[::2] for word in curve.given), vocabulary).facts
    low, high = (bound.value for bound in plot.bounds)
    for x in (exact(low + Fraction(high - low) * step / POINTS) for step in range(POINTS + 1)):
        ship = Ship(given | {plot.fact.text: stated_number(vocabulary.facts[plot.fact.text], x)})
        world = world_of(vocabulary, ship, (day, day), {})
        term = formula(Run(world))
        if isinstance(term, Formula) and (y := value_of(term, world.domains)) is not None:
            yield float(x), float(y)
