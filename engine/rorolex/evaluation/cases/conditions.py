"""The branches that lead to a case, as conditions."""

from rorolex.evaluation.cases.splitting import Branch, Path
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conditions import Bound, Condition, OneOf, Passes, Presence, Way
from rorolex.results.domains import Choices, Span
from rorolex.results.formulas import FactVariable, GivenVariable, Quantity, ReadingVariable


def conditions_of(path: Path, vocabulary: Vocabulary) -> Way:
    # A condition on a fact's value implies that the fact is given, so that is not stated as well.
    tested = [branch.split.variable for branch in path if not isinstance(branch.split.variable, GivenVariable)]
    implied = {GivenVariable(name) for variable in tested for name in variable.facts}
    stated = (branch for branch in path if not (branch.taken and branch.split.variable in implied))
    return tuple(dict.fromkeys(_condition(branch, path, vocabulary) for branch in stated))


def _condition(branch: Branch, path: Path, vocabulary: Vocabulary) -> Condition:
    (variable, _, _, test, limit), domain = branch.split, branch.domain
    if isinstance(domain, Span) and isinstance(variable, Quantity):
        for other in path:
            # Two limits that leave one value are said as that value.
            if other.split.variable is variable and domain.whole and isinstance(other.domain, Span):
                both = domain.meet(other.domain)
                if both and both.low == both.high:
                    return Bound(variable, test, "=", both.low)
        if domain.high > limit + 1:
            return Bound(variable, test, ">" if domain.low_open or domain.low != limit else ">=", limit)
        return Bound(variable, test, "<" if domain.high_open or domain.high != limit else "<=", limit)
    if isinstance(variable, GivenVariable):
        return Presence(variable, test, branch.taken)
    if isinstance(domain, Choices) and (
        isinstance(variable, ReadingVariable)
        or (isinstance(variable, FactVariable) and vocabulary.choices_of(vocabulary.facts[variable.name]))
    ):
        return OneOf(variable, test, domain.values)
    assert test
    return Passes(variable, test, branch.taken, test.claim(branch.taken))
