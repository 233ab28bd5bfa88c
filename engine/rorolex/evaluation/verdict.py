"""Which version of an instrument governs, whether it reaches the ship, and which provision decides."""

from functools import cache
from typing import NamedTuple

from rorolex.corpus.model import Edition, Instrument
from rorolex.evaluation.compiler import Compiler, connect
from rorolex.evaluation.place_tests import day_reached, reading_is
from rorolex.evaluation.program import Program, program_of
from rorolex.evaluation.run import Evaluator, Open, Run, Value
from rorolex.evaluation.settling import Standard
from rorolex.language.statements import SCOPE, STANDARD
from rorolex.language.vocabulary import Caution, Vocabulary


class Verdict(NamedTuple):
    status: str  # applies, not_applicable, not_in_force or gap
    edition: Edition | None = None
    standard: Standard | None = None
    barred_by: Caution | None = None

    @property
    def reaches_ship(self) -> bool:
        return self.status in ("applies", "gap")


@cache
def caution_tests(vocabulary: Vocabulary) -> list[tuple[Caution, Evaluator]]:
    compiler = Compiler(vocabulary, {}, lambda _: lambda _: None, traced=False)
    return [(caution, compiler.compile(caution.condition)) for caution in vocabulary.cautions.values()]


class Judge:
    """Evaluates one instrument."""

    def __init__(self, instrument: Instrument, vocabulary: Vocabulary) -> None:
        self.instrument = instrument
        self.vocabulary = vocabulary
        self._starts = [(edition, _start_test(edition)) for edition in reversed(instrument.versions)]
        self._bars = [(caution, test) for caution, test in caution_tests(vocabulary) if caution.bars_instruments]
        until = instrument.record.applies_until
        self._ends = until.toordinal() + 1 if until else None

    def program(self, run: Run, edition: Edition) -> Program:
        return program_of(edition.logic, self.vocabulary, run.trace is not None)

    def edition(self, run: Run) -> Edition | Open | None:
        ended = day_reached(run, self._ends) if self._ends else False
        if ended is not False:
            return None if ended is True else ended
        for edition, has_started in self._starts:
            started = has_started(run)
            if started is not False:
                return edition if started is True else started
        return None

    def verdict(self, run: Run) -> Verdict | Open:
        edition = self.edition(run)
        if edition is None:
            return Verdict("not_in_force")
        return edition if isinstance(edition, Open) else self.verdict_under(run, edition)

    def verdict_under(self, run: Run, edition: Edition) -> Verdict | Open:
        """The verdict of one version, whether or not it governs on the day."""
        outside = self.outside_scope(run, edition)
        if outside is not None:
            return outside
        standard = self.program(run, edition).decide(run, STANDARD).value
        if isinstance(standard, Open):
            return standard
        return Verdict("applies", edition, standard) if standard else Verdict("gap", edition)

    def outside_scope(self, run: Run, edition: Edition) -> Verdict | Open | None:
        """None if the version reaches the ship."""
        for caution, test in self._bars:
            barred = test(run)
            if barred is not False:
                return Verdict("not_applicable", edition, barred_by=caution) if barred is True else barred
        scope = self.program(run, edition).decide(run, SCOPE).value
        if isinstance(scope, Open):
            return scope
        return None if scope else Verdict("not_applicable", edition)


@cache
def judge_of(instrument: Instrument, vocabulary: Vocabulary) -> Judge:
    return Judge(instrument, vocabulary)


def _start_test(edition: Edition) -> Evaluator:
    record = edition.record

    def reached(day: int) -> Evaluator:
        return lambda run: day_reached(run, day)

    def read_as(name: str, value: str) -> Evaluator:
        def test(run: Run) -> Value:
            return reading_is(run, name, value, None)

        return test

    usual = reached(record.governs_from.toordinal())
    if not record.applies_early_under:
        return usual
    early = [reached(record.in_force.toordinal()), *(read_as(*item) for item in record.applies_early_under.items())]
    return connect([usual, connect(early, False)], True)
