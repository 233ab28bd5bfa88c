"""Which version of an instrument governs, whether it reaches the ship, and which provisions decide."""

from functools import partial

from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Instrument
from rorolex.evaluation.compiler import connect, facts_compiler
from rorolex.evaluation.place_tests import Test, day_reached, reading_is
from rorolex.evaluation.program import Program, program_of
from rorolex.evaluation.run import Run
from rorolex.language.statements import SCOPE, STANDARD
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.outcomes import Outcome, Status
from rorolex.results.values import Open, Requirement


@kept
def caution_test(vocabulary: Vocabulary, name: str) -> Test:
    return facts_compiler(vocabulary).test(vocabulary.cautions[name].condition)


class Judge:
    """Evaluates one instrument."""

    def __init__(self, instrument: Instrument, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._starts = [(consolidated, _start_test(consolidated)) for consolidated in reversed(instrument.versions)]
        cautions = vocabulary.cautions.items()
        self._bars = [(bar, caution_test(vocabulary, name)) for name, bar in cautions if bar.bars_instruments]
        until = instrument.record.applies_until
        self._ends = until.toordinal() + 1 if until else None

    def program(self, run: Run, consolidated: ConsolidatedText) -> Program:
        return program_of(consolidated.logic, self.vocabulary, run.trace is not None)

    def consolidated(self, run: Run) -> ConsolidatedText | Open | None:
        ended = day_reached(run, self._ends) if self._ends else False
        if ended is not False:
            return None if ended is True else ended
        for consolidated, has_started in self._starts:
            started = has_started(run)
            if started is not False:
                return consolidated if started is True else started
        return None

    def verdict(self, run: Run) -> Outcome | Open:
        consolidated = self.consolidated(run)
        if consolidated is None:
            return Outcome(Status.NOT_IN_FORCE)
        return consolidated if isinstance(consolidated, Open) else self.verdict_under(run, consolidated)

    def verdict_under(self, run: Run, consolidated: ConsolidatedText) -> Outcome | Open:
        """The verdict of one version, whether or not it governs on the day."""
        for caution, test in self._bars:
            barred = test(run)
            if barred is not False:
                return Outcome(Status.NOT_APPLICABLE, consolidated, barred_by=caution) if barred is True else barred
        program = self.program(run, consolidated)
        scope = program.value(run, SCOPE)
        for target in () if isinstance(scope, Open) else program.unheld:
            decision = program.decide(run, target)
            if isinstance(decision.value, Open):
                return decision.value
            if decision.value is not None:
                return Outcome(Status.NOT_HELD, consolidated, None, decision.provisions)
        if scope is not True:
            return scope if isinstance(scope, Open) else Outcome(Status.NOT_APPLICABLE, consolidated)
        standard = program.decide(run, STANDARD)
        if isinstance(standard.value, Requirement):
            return Outcome(Status.APPLIES, consolidated, standard.value, standard.provisions)
        return standard.value if isinstance(standard.value, Open) else Outcome(Status.GAP, consolidated)


@kept
def judge_of(instrument: Instrument, vocabulary: Vocabulary) -> Judge:
    return Judge(instrument, vocabulary)


def _start_test(consolidated: ConsolidatedText) -> Test:
    record = consolidated.record
    usual: Test = partial(day_reached, day=record.governs_from.toordinal())
    if not record.applies_early_under:
        return usual
    early: list[Test] = [partial(day_reached, day=record.in_force.toordinal())]
    early += [
        partial(reading_is, reading=name, value=value, node=None) for name, value in record.applies_early_under.items()
    ]
    return connect([usual, connect(early, False)], True)
