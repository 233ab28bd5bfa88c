"""What the rules declare for an argument: roles, timing, the standards that include others, and penalties."""

import pytest

from rorolex.corpus.penalties import penalties_of
from rorolex.language.statements import ACTS_FOR, Target, TargetKind, plain_name


def duty(law, instrument, name):
    rules = law.instruments[instrument].versions[-1].logic.rules[Target(TargetKind.DUTY, name)]
    return rules[0].rule.effect


def test_every_packaged_duty_falls_on_someone_with_a_role(law):
    effects = [rule.effect for _, provision, _ in law.wordings() for rule in provision.rules if rule.effect.who]
    assert len(effects) > 500
    assert {effect.who for effect in effects if not law.vocabulary.role_of(effect)} == set()
    assert {effect.who for effect in effects if plain_name(effect.who) in ACTS_FOR} == set()


@pytest.mark.parametrize(
    ("instrument", "name", "role", "is_general", "before_service"),
    [
        ("eu-2003-25", "issue_certificate", "flag-state", True, True),
        ("fi-2009-1686", "issue_certificate", "flag-state", False, True),
        ("eu-2003-25", "carry_certificate", "company", True, False),
        ("eu-2003-25", "port_state_check", "port-state", True, True),
        ("de-1998-schsv", "port_state_check", "company", True, True),
    ],
)
def test_a_duty_has_its_role_and_its_time(law, instrument, name, role, is_general, before_service):
    effect = duty(law, instrument, name)
    assert law.vocabulary.role_of(effect).name.text == role
    assert (law.vocabulary.has_general_bearer(effect), effect.before_service) == (is_general, before_service)


def test_only_the_standards_with_water_on_deck_include_stockholm(law):
    vocabulary = law.vocabulary
    including = {name for name in vocabulary.standards if vocabulary.includes(name, "stockholm_annex_2")}
    assert including == {"annex_i", "section_a", "section_a_solas_2009", "schedule_1", "stockholm_annex_2"}
    assert vocabulary.includes("section_a_solas_2009", "solas_90")
    assert not vocabulary.includes("solas_90", "annex_i")


def test_the_danish_penalty_has_its_aggravated_case(law):
    (penalty,) = penalties_of(law.instruments["dk-2024-1077"].versions[-1])
    assert [provision.id for provision in penalty.provisions][:2] == ["sec-3-1", "sec-3-2"]
    assert penalty.sanction.startswith("a fine or up to one year in prison; up to two years if aggravated")
    assert penalties_of(law.instruments["fr-1987-211-3"].versions[-1]) == []
