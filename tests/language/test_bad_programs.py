import shutil

import pytest
from lark import Lark

from rorolex.corpus.loading import load
from rorolex.errors import RuleError
from rorolex.language.grammar import read_grammar
from support import EXAMPLES, cart_faults

HEAD = 'provision art-1 "A rule."\n  '
BAD = {
    "a misspelt keyword": (
        "wen load is at most 3 then standard is light",
        "'wen' cannot stand here. Did you mean 'when'?",
    ),
    "a misspelt fact": (
        "when lode is at most 3 then standard is light",
        "no fact or term called 'lode'. Did you mean 'load'?",
    ),
    "a misspelt standard": ("always standard is lihgt", "no standard called 'lihgt'. Did you mean 'light'?"),
    "a misspelt figure": ("always sise is 1 m", "no figure or term called 'sise'. Did you mean 'size'?"),
    "a missing unit": (
        "when width is at most 3 then standard is light",
        "where a length is needed. Add a unit, such as 'm'.",
    ),
    "a wrong unit": ("always size is width + 3 tonnes", "Cannot combine a length with a mass"),
    "an unknown unit": ("always size is 3 furlongs", "The units are m, cm"),
    "an area for a length": ("always size is width * height", "This is an area, where a length is needed."),
    "a date compared as a number": (
        "when made is at most 2001-01-01 then standard is light",
        "Did you mean 'on or before'?",
    ),
    "an impossible date": ("when made is before 2001-02-29 then standard is light", "no such date as 2001-02-29"),
    "a number as a condition": ("when load then standard is light", "where a yes or no is needed"),
    "and mixed with or": ("when covered and covered or covered then standard is light", "Use brackets"),
    "an exception to nothing": ("always standard is light despite art-9", "no provision in version 1 called 'art-9'"),
    "an exception on another point": ("always standard is light despite art-0", "has no rule on the same point"),
    "a definition in a circle": ('define a "a" as b\n  define b "b" as a', "depend on one another in a circle"),
    "a standard that needs itself": ("when light is open then standard is light", "in a circle"),
    "overlapping bands": ("always size is by load | at most 5 | 1 m | at least 5 | 2 m", "overlaps"),
    "a hole in a table": ("always size is by width | less than 5 m | 1 m | more than 5 m | 2 m", "hole between"),
    "a line without its ends": (
        "always size is by load | at most 5 | 1 m | in between | linear",
        "needs two other rows",
    ),
    "a rule that gives a fact": ("always load is 3", "is a fact"),
    "an unknown name in a text": ('always notice n "Too {wide}."', "Did you mean 'width'?"),
    "an unknown topic": ("topic nothing\n  always size is 1 m", "no topic called 'nothing'"),
    "guidance on nothing": ("explains art-7", "no provision called 'art-7'"),
    "no treatment": ("", "Say how 'art-1' is treated"),
    "an unfinished rule": ("when covered then", "stops too early"),
    "an unclosed text": ('no effect because "it is', "no closing quote"),
    "endless brackets": (
        "when " + "not (" * 300 + "covered" + ")" * 300 + " then standard is light",
        "nested too deeply",
    ),
}


@pytest.mark.parametrize(("body", "message"), BAD.values(), ids=BAD)
def test_a_bad_program_is_refused_with_its_cause(body, message):
    assert any(message in report for report in cart_faults(HEAD + body))


def test_a_fault_shows_file_line_and_caret():
    (report,) = cart_faults(HEAD + "when lode is at most 3 then standard is light")
    assert report.split("\n") == [
        "carts.rules:3:8: There is no fact or term called 'lode'. Did you mean 'load'?",
        "      when lode is at most 3 then standard is light",
        "           ^^^^",
    ]


@pytest.mark.parametrize("fault", ["wen covered then standard is light", "when coverd then standard is light"])
def test_all_faults_are_reported_together(fault):
    assert len(cart_faults("".join(f'provision art-{n} "A rule."\n  {fault}\n' for n in (1, 2, 3)))) == 3


def test_exceptions_to_one_another_are_refused():
    rules = (
        f'{HEAD}always standard is light despite art-2\nprovision art-2 "B."\n  always standard is heavy despite art-1'
    )
    assert "exceptions to one another: art-1, art-2" in cart_faults(rules)[0]


def test_a_provision_needs_a_citation():
    assert "'rule-1' has no citation" in cart_faults('provision rule-1 "A rule."\n  always standard is light')[0]


def test_a_misspelt_key_in_a_record_is_refused():
    reports = cart_faults(HEAD + "always standard is light", carts_toml='title = "x"\nin_forse = 2000-01-01\n')
    assert any("carts.toml:2:1: in_forse" in report and "Did you mean 'in_force'?" in report for report in reports)


def test_a_long_chain_of_definitions_is_refused_before_it_exhausts_the_stack():
    chain = "".join(f'  define t{n} "t" as t{n + 1}\n' for n in range(400)) + '  define t400 "t" as covered'
    assert "chain of more than" in cart_faults(HEAD + "\n" + chain)[0]


def test_the_grammar_has_no_hidden_conflict():
    assert Lark(read_grammar(), parser="lalr", strict=True).rules


@pytest.mark.parametrize(
    ("rules", "advice"),
    [
        ('provision art-1 "A."\n  when load is more than 1.350 then standard is light', "without a separator"),
        ('provision art-1 "A."\n  when load is more than 1,350 then standard is light', "without a separator"),
        ("provision art-1 “A.”", "straight double quotes"),
        ('places west "western"\n  with Ireland', "Did you mean 'IE'?"),
        ('places south "southern"\n  with EL', "Did you mean 'GR'?"),
        (HEAD + "when load is greater than 3 then standard is light", "Write 'is more than'"),
        (HEAD + "when load > 3 then standard is light", "Write 'is more than'"),
        (HEAD + "when load is <= 3 then standard is light", "Write 'is at most'"),
        (HEAD + "when load is fewer than 3 then standard is light", "Write 'is less than'"),
        (HEAD + "always standard is light despite art–2", "plain hyphen"),
        (HEAD + "when made is before 5/12/2024 then standard is light", "such as 2001-02-03"),
        (HEAD + "when made is before 5 December 2024 then standard is light", "such as 2001-02-03"),
        (HEAD + "when made is before 5.12.2024 then standard is light", "such as 2001-02-03"),
        (
            'provision art-1 "A rule.\n  when covered\n  then notice n "Covered."',
            ":2:17: This text has no closing quote",
        ),
    ],
)
def test_a_lawyers_slip_is_explained(rules, advice):
    (report,) = cart_faults(rules)
    assert advice in report


def test_one_slip_in_a_record_gives_one_error(tmp_path):
    shutil.copytree(EXAMPLES / "new-country", tmp_path, dirs_exist_ok=True)
    record = tmp_path / "mt-draft.toml"
    record.write_text(record.read_text().replace("in_force = 2026-01-01", "in_force = 1/1/2026"))
    with pytest.raises(RuleError) as caught:
        load([tmp_path])
    (report,) = caught.value.reports
    assert "mt-draft.toml:9" in report
