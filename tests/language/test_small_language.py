"""The packaged rules keep to the forms that the manual teaches."""

from lark import Lark

from rorolex.corpus.loading import load, packaged_sources
from rorolex.language.grammar import read_grammar
from rorolex.language.parser import split_statements

CHANGES_OF_A_CONDITION = ("expression", "comparator", "without", "only_if")


def test_the_packaged_rules_use_no_retired_form():
    parser = Lark(read_grammar(("provisions", "vocabulary")), parser="lalr")
    files = [text for name, text in packaged_sources().items() if name.endswith(".rules")]
    assert len([parser.parse(source) for text in files for _, source in split_statements(text)]) > 1000


def test_a_provision_parses_without_the_vocabulary():
    source = 'provision art-1 "Big."\n  when load is more than 10 then standard is heavy'
    assert Lark(read_grammar(("provisions",)), parser="lalr").parse(source).data == "provision"


def test_a_provision_that_changes_a_condition_in_three_ways_is_written_out():
    changes = {
        provision.wording: [
            difference
            for follows in provision.texts[0].follows
            for difference in follows.differences
            if difference.kind in CHANGES_OF_A_CONDITION
        ]
        for _, provision, _ in load().wordings()
    }
    assert any(changes.values())
    assert [wording for wording, differences in changes.items() if len(differences) >= 3] == []
