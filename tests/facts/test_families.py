"""One question has one answer, whichever of its names is used."""

import pytest

import rorolex
from rorolex.errors import InputError
from support import TODAY, run_json

SHIP = {"flag": "CY", "route": "CY-LB", "passengers": 900, "persons": 1500, "keel_laid": "2010"}
OWN_RECORD = """title = "An order"
short_title = "Order"
address = "https://example.org/order"
jurisdiction = "MT"
version = "2025"
in_force = 2025-01-01
checked_to = 2026-12-20
[citations]
sec = "Section {}"
"""
OWN_RULES = """instrument mt-order
{declaration}
provision sec-1 "A ship that was there earlier keeps Annex I."
  when flag is MT or flag is CY
  then the instrument applies

  when {test}
  then standard is annex_i
"""


@pytest.mark.parametrize(
    "facts",
    [
        {"eea_service": "earlier", "first_service_at_eea_states": "2024-12-05"},
        {"eea_service": "later", "first_service_at_eea_states": "2024-12-04"},
        {"eea_service": "later", "entered_eu_service": "2012"},
        {"eea_service": "never", "entered_eu_service": "2012"},
        {"eea_service": "earlier", "keel_laid": "2025"},
        {"first_service_at_es": "2015", "entered_spanish_service": "2016"},
        {"first_service_at_es": "2015", "entered_eu_service": "2016"},
        {"certified_by_lu": "yes", "certified_in_luxembourg": "no"},
        {"certified_in_luxembourg": "yes", "previously_certified": "no"},
        {"certified_by_cy": "yes", "previously_certified": "no"},
        {"certified_under_earlier_rules": "yes", "previously_certified": "no", "entered_eu_service": "2024-12-05"},
    ],
    ids=str,
)
def test_two_answers_that_contradict_each_other_are_refused(facts):
    with pytest.raises(InputError):
        rorolex.assess(SHIP | facts, TODAY)


def test_both_flags_give_the_key_that_was_always_published():
    for flag in ("--first-service-at-es", "--entered-spanish-service"):
        assert run_json("assess", flag, "2015")["ship"] == {"entered_spanish_service": "2015"}


@pytest.mark.parametrize(
    ("declaration", "test", "facts"),
    [
        ("", "eea_service is earlier", {"eea_service": "earlier"}),
        ("", "first_service at eea_states is before 2024-12-05", {"eea_service": "earlier"}),
        ("", "certified_in_luxembourg", {"certified_by_lu": "yes"}),
        (
            'fact eea_service "Mine": yes_no\n  asks "So?"\n  reads "so" or "not so"',
            "eea_service",
            {"eea_service": "yes"},
        ),
        (
            'fact certified_by_es "Mine": yes_no\n  asks "So?"\n  reads "so" or "not so"',
            "certified_by_es",
            {"certified_by_es": "yes", "certified_under_earlier_rules": "no"},
        ),
    ],
)
@pytest.mark.slow
def test_a_users_rules_may_test_the_names_or_declare_them(tmp_path, declaration, test, facts):
    (tmp_path / "mt-order.toml").write_text(OWN_RECORD)
    (tmp_path / "order.rules").write_text(OWN_RULES.format(declaration=declaration, test=test))
    answer = rorolex.assess(SHIP | {"entered_eu_service": "2025-03-01"} | facts, TODAY, rules=tmp_path)
    assert answer.instruments["mt-order"].standard == "annex_i"
