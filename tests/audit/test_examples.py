import pytest

from rorolex.audit.examples import examples_of, failures
from support import cart_law


@pytest.mark.parametrize(
    ("formula", "expected", "holds"),
    [
        ("0.3 m", "0.3 m", True),
        ("0.3 m", "0.3000001 m", False),
        ("1 m / 3", "0.333333 m", True),
        ("1 m / 3", "0.3333 m", False),
    ],
)
def test_a_figure_is_expected_exactly_unless_it_cannot_be_written_out(formula, expected, holds):
    law = cart_law(
        f'provision art-1 "A rule."\n  always standard is light\n  always size is {formula}\n'
        f'  example "A cart"\n    given load 1\n    expect size {expected}'
    )
    (example,) = examples_of(law)
    assert (list(failures(law, example)) == []) == holds
