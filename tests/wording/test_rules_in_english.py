import pytest

from rorolex.wording.expressions import english_of
from rorolex.wording.rules import rule_sentences
from support import cart_law


@pytest.mark.parametrize(
    ("rule", "sentence"),
    [
        ("when not (covered or load is at most 1350) then standard is light",
         "If it is open and the load is more than 1,350, then the ship shall meet Light."),
        ("when width is at most 1 m and not (covered and load is at most 1350) then standard is light",
         "If the width is at most 1 m and (it is open or the load is more than 1,350), "
         "then the ship shall meet Light."),
        ("when width is at most 1 m or not (covered or load is at most 1350) then standard is light",
         "If the width is at most 1 m or (it is open and the load is more than 1,350), "
         "then the ship shall meet Light."),
        ("always size is (width + 20 cm) * 2", "The size is (the width + 20 cm) × 2."),
        ("always size is width - (height - 1 m)", "The size is the width − (the height − 1 m)."),
        ('always duty d: "The owner" may "paint '
'it" by made + 1 month', "The owner may paint it, by the date made + 1 month."),
        ("always size is by load | at most 1 | 1 m | more than 1 | 2 m",
         "The size is as follows, where N is the load: 1 m if N is at most 1; 2 m if N is more than 1."),
    ],
)  # fmt: skip
def test_a_rule_reads_as_english(rule, sentence):
    law = cart_law(f'provision art-1 "A rule."\n  {rule}')
    consolidated = law.instruments["carts"].consolidated_texts[0]
    assert list(rule_sentences(consolidated.provisions["art-1"].rules, english_of(consolidated, law.vocabulary))) == [
        sentence
    ]


def test_a_condition_is_said_once_for_all_its_effects():
    rules = "when covered then size is 1 m also ratio is 2\n  when not covered then size is 2 m"
    law = cart_law(f'provision art-1 "A rule."\n  {rules}')
    consolidated = law.instruments["carts"].consolidated_texts[0]
    assert list(rule_sentences(consolidated.provisions["art-1"].rules, english_of(consolidated, law.vocabulary))) == [
        "If it is covered, then the size is 1 m; and also the ratio is 2.",
        "If it is open, then the size is 2 m.",
    ]
