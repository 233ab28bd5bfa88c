"""A step that says "X, which means that Y" must cite a fact X that proves Y by itself."""

from itertools import product

from rorolex.answers.assess import assess
from rorolex.errors import InputError
from rorolex.language import expressions as ex
from rorolex.results.formulas import FactVariable
from rorolex.results.result import Detail
from support import question

YEARS = (None, "2003", "2004", "2023", "2024", "2025", "after 2004", "before 2025")
NAMES = ("keel_laid", "built", "entered_eu_service", "in_service_on")


def cited(law, dates, on):
    """Each test against a fixed date that another fact is said to settle: the test, its result and that fact."""
    asked = question(law, on, flag="MT", route="MT-TN", passengers=900, **dates)
    for (test, holds), source in assess(asked, Detail.REASONS).shown[0].values.settled_by.items():
        if isinstance(source, FactVariable) and isinstance(test, ex.Compare) and isinstance(test.right, ex.Literal):
            yield test, holds, asked.ship.range_of(source.name)


def test_the_fact_that_is_cited_lies_wholly_on_the_side_of_the_limit_that_is_claimed(law):
    seen = 0
    for on, years in product(("2012-06-01", "2026-12-20"), list(product(YEARS, repeat=len(NAMES)))[::7]):
        try:
            found = list(cited(law, {name: year for name, year in zip(NAMES, years, strict=True) if year}, on))
        except InputError:  # The dates contradict each other.
            continue
        for test, holds, given in found:
            if given:
                seen += 1
                limit, is_below = test.right.value, (test.operator[0] == "<") == holds
                assert given.high <= limit if is_below else given.low >= limit, (years, test.operator, holds)
    assert seen > 50
