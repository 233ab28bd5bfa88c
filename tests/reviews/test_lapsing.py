"""What makes a review lapse, and what does not."""

from dataclasses import MISSING, fields
from datetime import date

import pytest

import rorolex
from rorolex.language import expressions, statements
from rorolex.publication import reviews
from rorolex.reviews import store
from rorolex.sources.registering import make_register
from support import DIRECTIVE, EXAMPLES, cart_law, record

DAY = date(2020, 1, 1)
RULES = """
provision art-1 "A cart for more than ten sacks is big."
  define big "a big cart" as load is more than 10

provision art-2 "A big cart is built heavy."
  when the ship is big then standard is heavy

provision art-3 "Any other cart is built light."
  when load is at most 10 then standard is light
"""
# Format 1 as it was first written. Every later release must read it, and find that it still holds.
STORED = b"""{"format": 1, "reviews": [{"instrument": "carts", "provision": "art-2", "text": "carts",
"review": "agreed", "by": "Legal unit", "date": "2020-01-01", "note": "",
"recorded": "2020-01-01T09:00:00.000000+00:00", "rule_in_english": ["Worded otherwise."],
"basis": {"summary": "A big cart is built heavy.", "rule": "94eb5a850063f00a", "passage": "",
"rests_on": {"carts:art-1": "7cdaeddbf1a68c49"}}}]}"""


def sign_all(law):
    for listed in reviews.review_list(law, "carts", DAY).provisions:
        reviews.sign(law, reviews.provision_read(law, listed.fingerprint), "Legal unit", None)


def lapsed(law):
    listed = reviews.review_list(law, "carts", DAY).provisions
    assert {provision.review for provision in listed} <= {"agreed", "lapsed"}
    return {provision.id: provision.reviews[0].changes for provision in listed if provision.review == "lapsed"}


def test_a_stored_review_of_format_1_still_holds(home):
    law = cart_law(RULES)
    assert reviews.add(law, "saved.json", STORED).added == 1
    assert {part.id: part.review for part in reviews.review_list(law, "carts", DAY).provisions}["art-2"] == "agreed"


def test_the_syntax_tree_keeps_the_names_that_stored_digests_rest_on():
    """To rename one of these would lapse users' reviews. A new class, or a new field with a default, is harmless."""
    names = {
        "Rule": "effect condition despite topic",
        "Effect": "target holds formula text who force options defines role before_service to_confirm",
        "Arithmetic": "operator left right",
        "Function": "name arguments",
        "InUnit": "quantity unit",
        "Compare": "comparator left right",
        "Band": "limits value",
        "Bands": "subject rows",
        "Linear": "subject start start_value end end_value",
        "ReadingIs": "reading value",
        **{"Name": "name", "Highest": "of", "SetBy": "provisions", "Not": "test", "Day": "", "Applies": ""},
        **dict.fromkeys(["Among", "CallsAt"], "subject names excepted"),
        **dict.fromkeys(["International", "Given", "IsOpen"], "subject"),
        **dict.fromkeys(["AllOf", "AnyOf"], "tests"),
    }
    for name, stored in names.items():
        present = fields(getattr(expressions, name, None) or getattr(statements, name))
        assert set(stored.split()) <= {field.name for field in present}, name
        assert {field.name for field in present if field.default is MISSING} <= {"at", *stored.split()}, name


def test_a_changed_figure_lapses_its_provision_and_what_rests_on_it(home):
    sign_all(cart_law(RULES))
    assert lapsed(cart_law(RULES.replace("more than 10", "more than 12"))) == {
        "art-1": [
            "The rule has changed.",
            "Taken out: “The ship is a big cart if the load is more than 10.”",
            "Put in: “The ship is a big cart if the load is more than 12.”",
        ],
        "art-2": ["It rests on a changed rule in Article 1."],
    }


def test_a_changed_summary_lapses_only_its_own_provision(home):
    sign_all(cart_law(RULES))
    assert lapsed(cart_law(RULES.replace("ten sacks", "10 sacks"))) == {
        "art-1": ["The summary has changed. It was: “A cart for more than ten sacks is big.”"]
    }


def test_a_new_exception_lapses_the_provision_that_it_prevails_over(home):
    sign_all(cart_law(RULES))
    law = cart_law(
        RULES + 'provision art-4 "An open cart is light."\n when not covered then standard is light\n despite art-2'
    )
    states = {part.id: (part.review, part.reviews) for part in reviews.review_list(law, "carts", DAY).provisions}
    assert [states[name][0] for name in ("art-1", "art-2", "art-3", "art-4")] == ["agreed", "lapsed", "agreed", "none"]
    assert states["art-2"][1][0].changes == ["It now also rests on Article 4."]


def test_moving_and_reformatting_lapse_nothing(home):
    sign_all(cart_law(RULES))
    first, _, rest = RULES.partition("provision art-2")
    moved = "instrument carts\n\n# A comment.\nprovision art-2" + rest.replace(" then", "\n  then").replace(
        "is built", "is\n built"
    )
    assert lapsed(cart_law(first, elsewhere_rules=moved)) == {}


def test_a_changed_passage_lapses_its_provision(home):
    toml = record() + '[[texts]]\nid = "copy"\ntitle = "Carts"\nlanguage = "en"\naddress = "https://example.org"\n'
    sentences = [
        "Every cart on a road is covered.",
        "Carts for over ten sacks are big.",
        "Big carts shall be heavy.",
        "Other carts shall be light.",
    ]
    text = "".join(f"Article {number}\n{sentence}\n" for number, sentence in enumerate(sentences))

    def read_from(copy):
        register = make_register(cart_law(RULES, carts_toml=toml), "copy", copy)
        return cart_law(RULES, carts_toml=toml, copy_register=register)

    sign_all(read_from(text))
    assert list(lapsed(read_from(text.replace("shall be light", "may be light")))) == ["art-3"]


def test_a_form_made_from_older_rules_cannot_sign_newer_ones(home):
    older = {part.id: part.fingerprint for part in reviews.review_list(cart_law(RULES), "carts", DAY).provisions}
    newer = cart_law(RULES.replace("more than 10", "more than 12"))
    assert reviews.provision_read(newer, older["art-3"])[1].id == "art-3"
    with pytest.raises(rorolex.InputError, match="made from other rules"):
        reviews.provision_read(newer, older["art-2"])
    assert store.stored().all() == []


@pytest.mark.slow
def test_the_draft_amendment_lapses_article_6_6_and_what_rests_on_it(home):
    signed = [
        "art-2-b",
        "art-3-1",
        "art-6",
        "art-6-1",
        "art-6-2",
        "art-6-3",
        "art-6-4",
        "art-6-5",
        "art-6-6",
        "art-8-1",
    ]
    for name in (f"{instrument}:{provision}" for instrument in (DIRECTIVE, "dk-2024-1077") for provision in signed):
        rorolex.sign_review(name, "Legal unit", on="2026-12-20")

    def with_state(state, instrument, on):
        listed = rorolex.list_reviews(instrument, on, rules=EXAMPLES / "draft-amendment").provisions
        return {provision.id for provision in listed if provision.review == state}

    # The company's choice is checked against every paragraph, and the certificate turns on the standard that is set.
    assert with_state("lapsed", DIRECTIVE, "2028-01-01") == {"art-6-6", "art-6", "art-8-1"}
    assert with_state("agreed", DIRECTIVE, "2027-12-31") == set(signed)
    assert with_state("agreed", "dk-2024-1077", "2028-01-01") == set(signed)
    assert with_state("lapsed", DIRECTIVE, "2015-01-01") == set()
