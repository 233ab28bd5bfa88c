"""One meaning of "the same" serves priority and every comparison. It includes a duty's force and bearer."""

import pytest

from rorolex import RuleError, api
from rorolex.answers.replay import discrepancies
from rorolex.publication import audits
from rorolex.wording.replays import replay_of
from support import cart_answer, cart_law, question, record

STANDARD = 'provision art-9 "Light."\n  always standard is light\n'
REPORTS = '"The owner" shall "report"'
OTHERWISE = ['"The owner" may "report"', '"The driver" shall "report"']


def duty(text, number=1, when="always"):
    return f'provision art-{number} "A duty."\n  {when} duty report: {text}\n'


def amended(text):
    later = f"amendment later amends carts\nreplace {duty(text).removeprefix('provision ')}"
    return cart_law(duty(REPORTS) + STANDARD, later_rules=later, later_toml=record("2", "2021-01-01"))


def beside(text):
    copy = f'instrument copy\nprovision art-0 "All."\n  always the instrument applies\n{duty(text)}{STANDARD}'
    return cart_law(duty(REPORTS) + STANDARD, copy_rules=copy, copy_toml=record())


@pytest.fixture(autouse=True)
def nothing_kept(monkeypatch):
    """Every invented law has the same digest, so none may be served another's result."""
    monkeypatch.setattr(audits, "cached", lambda _, __, build: build())


@pytest.mark.parametrize("text", OTHERWISE)
def test_diff_and_timeline_see_another_force_or_bearer(text):
    law = amended(text)
    (difference,) = audits.diff(law, "carts", "1", "2", None, {}).differences
    assert (difference.about, difference.citations["b"][0].provision) == ("report", "art-1")
    last = api.timeline_of(question(law)).periods[-1]
    assert (last.first, last.effects[0].text) == ("2021-01-01", text.replace('"', "") + ".")


@pytest.mark.parametrize("text", OTHERWISE)
def test_compare_and_replay_see_another_force_or_bearer(text):
    law = beside(text)
    assert [one.about for one in audits.comparison(law, "carts", "copy", law.checked_to, {}).differences] == ["report"]
    before, law = api.answer(question(cart_law(duty(REPORTS) + STANDARD))), cart_law(duty(text) + STANDARD)
    now = api.answer(question(law))
    (change,) = replay_of(before, now, discrepancies(before, now, law.vocabulary), law).changes
    said = text.replace('"', "").removesuffix(" report")
    assert (change.before, change.now) == ("“The owner shall”", f"“{said}”")


@pytest.mark.parametrize("text", OTHERWISE)
def test_what_if_sees_another_force_or_bearer(text):
    law = cart_law(duty(REPORTS, 1, "when covered then") + duty(text, 2, "when not covered then") + STANDARD)
    (change,) = api.what_if_of(question(law, covered=True)).changes
    assert (change.value, change.effects[0].citations[0].provision) == (False, "art-2")


@pytest.mark.parametrize("text", ['"The owner" shall "send word"', '"The keeper" as "The owner" shall "report"'])
def test_other_words_for_the_same_duty_are_no_difference(text):
    law = beside(text)
    assert audits.comparison(law, "carts", "copy", law.checked_to, {}).differences == []


@pytest.mark.parametrize("text", OTHERWISE)
@pytest.mark.parametrize("order", [1, -1])
def test_two_provisions_that_disagree_about_a_duty_clash_in_either_order(text, order):
    law = cart_law("".join([duty(REPORTS), duty(text, 2)][::order]) + STANDARD)
    with pytest.raises(RuleError, match="disagree about report"):
        cart_answer(law)


def test_two_provisions_that_agree_on_a_standard_both_set_it():
    answer = cart_answer(
        cart_law("""
        provision art-1 "Covered."
          when covered then standard is light
        provision art-2 "Small."
          when load is at most 5 then standard is light
        provision art-3 "A duty."
          when the standard is set by art-2 then duty report: "The owner" shall "report"
        """),
        covered=True,
        load=5,
    )
    assert [citation.provision for citation in answer.citations] == ["art-1", "art-2"]
    assert {step.citations[0].provision for step in answer.trace.steps} == {"art-1", "art-2"}
    assert [one.id for one in answer.duties] == ["report"]
