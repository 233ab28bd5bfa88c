"""Which rules apply to a ship on a day, under every law that concerns it."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from datetime import date

from rorolex.answers import outlook
from rorolex.answers.not_held import cautions_raised, law_not_held
from rorolex.answers.results import candidates, results_in, world_on
from rorolex.evaluation.arithmetic import add_months
from rorolex.evaluation.world import World, earliest_start
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.assessment import Alert, Assessment, Presumptions, Question
from rorolex.results.outcomes import Status
from rorolex.results.result import Detail, Result
from rorolex.results.strictest import strictest_figures

DEADLINE_MONTHS = 12


def assess(question: Question, detail: Detail, *, all_laws: bool = False) -> Assessment:
    """Without `all_laws`, only the laws that can concern the ship are loaded and evaluated."""
    law, (day, postponed_by) = question.law, question.day()
    world = world_on(question, day.toordinal())
    evaluated = results_in(world, question, detail, candidates(question, all_laws))
    results = tuple([result for result in evaluated.values() if result.concerns_ship])
    all_results = tuple(evaluated.values()) if all_laws else ()
    later = None
    if any(result.barred_by for result in results) and (start := earliest_start(law.vocabulary, world)) > world.day:
        later = assess(question._replace(on=date.fromordinal(start)), detail, all_laws=all_laws)
    if detail is Detail.VERDICTS:
        return Assessment(question, detail, day, postponed_by, results, all_results, later)
    shown, raised = _shown(results), cautions_raised(question, world)
    # The packaged rules are proved never to clash, so below the outlook only a user's own are tried on other readings.
    tried = evaluated if detail is Detail.OUTLOOK else {name: evaluated[name] for name in evaluated if name in law.own}
    other_readings, clashes = outlook.other_readings(question, world.day, tried) if tried else ((), ())
    assessment = Assessment(
        question,
        detail,
        day,
        postponed_by,
        results,
        all_results,
        later,
        shown,
        strictest_figures(shown),
        _alerts(results, world.day),
        clashes,
        tuple([caution for caution in raised if not caution.law_of]),
        law_not_held(question, world, results, raised),
        _presumptions(results, world, law.vocabulary),
        _presumptions(all_results, world, law.vocabulary),
    )
    if detail is Detail.REASONS:
        return assessment
    ahead, clashes_ahead = outlook.outlook_of(assessment, evaluated, other_readings)
    return replace(assessment, outlook=ahead, clashes=clashes + clashes_ahead)


def _shown(results: Sequence[Result]) -> tuple[Result, ...]:
    reaching = [result for result in results if result.status.may_reach]
    if reaching and reaching[0].status is Status.RECOMMENDED:  # A law that may bind leads before mere advice.
        reaching.sort(key=lambda result: result.status is Status.RECOMMENDED)
    explained = {
        result.instrument.record.jurisdiction for result in results if result.status.may_reach or result.conclusions
    }

    def needs_reason(result: Result) -> bool:
        state = result.instrument.record.jurisdiction
        of_parent = {found.substance for found in result.parent.conclusions} if result.parent else set()
        has_own_word = any(found.substance not in of_parent for found in result.conclusions)
        if result is results[0] or has_own_word or not result.text_held:
            return True
        if not state:
            return not reaching
        # Nobody wonders why a State's law does not apply where its parent act does not, or another of its laws speaks.
        return state not in explained and (result.parent is None or result.parent.status.may_reach)

    return (*reaching, *(result for result in results if not result.status.may_reach and needs_reason(result)))


def _alerts(results: Iterable[Result], day: int) -> tuple[Alert, ...]:
    """Each alert once, however many instruments give it."""
    found: dict[Hashable, Alert] = {}
    for result in results:
        if result.status is Status.GAP:
            found.setdefault(None, Alert("gap", result))
        for conclusion in result.conclusions:
            if conclusion.target.kind is TargetKind.FINDING and conclusion.consequence is not None:
                found.setdefault(conclusion.target, Alert("finding", result, conclusion))
            elif conclusion.day and day <= conclusion.day <= add_months(day, DEADLINE_MONTHS):
                found.setdefault((conclusion.target, conclusion.day), Alert("deadline", result, conclusion))
    return tuple(found.values())


def _presumptions(results: Sequence[Result], world: World, vocabulary: Vocabulary) -> Presumptions:
    """What was presumed of the facts that these laws looked at."""
    if not results:
        return Presumptions()
    names = world.presumed.intersection(set[str]().union(*[result.consulted.facts for result in results]))
    facts = (vocabulary.facts[name] for name in vocabulary.in_order(names))
    # That no standard is chosen yet is said in the verdict itself.
    stated = tuple([fact for fact in facts if fact.presumed and fact.kind != kinds.STANDARD])
    return Presumptions(stated, tuple([row for row in vocabulary.presumptions if row.fact.text in names]))
