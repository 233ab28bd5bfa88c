"""A user's rules go on loading when the packaged act that they follow is reworded, and every misfit is told."""

import re
import shutil

import pytest

from rorolex.api import answer
from rorolex.corpus import loading
from rorolex.corpus.building import build
from rorolex.errors import RuleError
from support import ROOT, TODAY, cart_faults, cart_law, question, record, run, run_json

SHARED = ("rules/vocabulary/", "rules/eu/", "rules/treaties/", "versions/eu/", "versions/treaties/")


def reworded(rules):
    """Every duty gets another bearer and other words."""
    duty = r'(duty \w+:) "[^"]*"( as "[^"]*")?(\s+(?:shall|should|may))\s+"[^"]*"'
    return re.sub(duty, r'\1 "Someone else"\3 "act in other words"', rules)


@pytest.fixture
def reworded_directive(monkeypatch):
    sources = {name: text for name, text in loading.packaged_sources().items() if name.startswith(SHARED)}
    sources |= {name: reworded(text) for name, text in sources.items() if name.startswith("rules/eu/2003-25/")}
    monkeypatch.setattr(loading, "packaged_sources", lambda: sources)
    return sources


def own_folder(folder, state):
    shutil.copytree(ROOT / "rules" / "national" / state, folder / "rules")
    shutil.copytree(ROOT / "versions" / "national" / state, folder / "records")
    return folder


@pytest.mark.parametrize("state", ["it", "no", "de", "gb"])
def test_a_countrys_rules_outlive_a_rewording_of_the_directive(reworded_directive, tmp_path, state):
    folder = own_folder(tmp_path, state)
    warnings = loading.load([folder]).warnings
    assert any("matches nothing" in warning for warning in warnings)
    ship = ("--flag", state.upper(), "--route", f"{state.upper()}-DK", "--passengers", 900, "--keel-laid", 2010)
    assert "Your own rules need mending at" in str(run_json("assess", "--rules", folder, *ship, "--on", TODAY))


def test_check_names_the_file_and_line_and_passes(reworded_directive, tmp_path):
    (tmp_path / "mt-1.toml").write_text(record())
    (tmp_path / "order.rules").write_text(
        'instrument mt-1\nprovision art-1 "Notice."\n  follows art-9-1 of eu-2003-25 version "2023"\n'
        '    with "the registrar" for "the port States"\n  when flag is MT then the instrument applies\n'
        "  also standard is solas_90\n"
    )
    result = run("check", "--rules", tmp_path)
    assert result.exit_code == 0
    assert re.search(r'order.rules:4:\d+: Warning: The difference for "the port States" matches nothing', result.output)


def test_the_packaged_rules_must_fit(reworded_directive):
    files = [*(ROOT / "rules/national/it").rglob("*.rules"), *(ROOT / "versions/national/it").glob("*.toml")]
    italian = {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in files}
    with pytest.raises(RuleError, match="matches nothing"):
        build(reworded_directive | italian, "test")


@pytest.mark.slow
def test_rules_that_fit_get_no_warning():
    assert loading.load([ROOT / "docs/examples/new-country", ROOT / "docs/examples/draft-amendment"]).warnings == []


ACT = """
provision art-1 "A cart for over 10 sacks is big."
  define limit "the limit" as 10
  define big "big" as load is more than limit
provision art-2 "A big cart is heavy."
  when the ship is big then standard is heavy
provision art-3 "A covered cart is light."
  when covered then standard is light despite art-2
"""
COUNTY = 'instrument county\nfollowing carts version "1"\n{}\nprovision art-10 "Scope."\n  follows art-0\n{}'


def county_files(folder, rules, shared=""):
    return {f"{folder}county_rules": COUNTY.format(shared, rules), f"{folder}county_toml": record()}


@pytest.mark.parametrize(
    ("shared", "rules", "words", "standard"),
    [
        ("", 'provision art-11 "."\n  follows art-2', "use 'big', which yours do not give", "heavy"),
        ("", 'provision art-11 "."\n  follows art-3', "names 'art-2', and no rule here follows it", "light"),
        ("", 'provision art-11 "."\n  follows art-1, art-2 with height for width', "matches nothing", "heavy"),
        ("", 'provision art-11 "."\n  follows art-1, art-2 omitting report', "matches nothing", "heavy"),
        ('  with "A" as "B"', 'provision art-11 "."\n  follows art-1, art-2', 'for "B" matches nothing', "heavy"),
        ("", 'reuse carts version "1"\n  art-1, art-2 as art-11\n  with 3 for 2', "matches nothing", "heavy"),
        ("", 'provision art-11 "."\n  follows art-1, art-2\n  define limit "mine" as 20', "define 'limit' too", None),
    ],
)
def test_each_misfit_is_a_warning_in_a_users_file_and_an_error_in_ours(tmp_path, shared, rules, words, standard):
    law = cart_law(ACT, **county_files(f"{tmp_path.as_posix()}/", rules, shared))
    found = answer(question(law, load=11, covered="yes")).instruments["county"]
    assert found.standard == standard
    assert any(words in warning for warning in law.warnings)
    assert any(words in notice.text and "county.rules, line" in notice.text for notice in found.notices)
    assert cart_faults(ACT, **county_files("", rules, shared))


def test_a_misfit_is_told_of_a_ship_that_it_puts_out_of_scope(tmp_path):
    rules = 'instrument county\nprovision art-1 "."\n  follows art-0 of carts version "1"\n    without covered\n'
    scope = 'provision art-0 "Narrow carts."\n  when width is at most 2 m then the instrument applies\n'
    law = cart_law(ACT, scope, **{f"{tmp_path.as_posix()}/county_rules": rules, "county_toml": record()})
    found = answer(question(law, width=3)).instruments["county"]
    assert found.status == "not_applicable"
    assert "matches nothing" in found.notices[0].text


@pytest.mark.slow
def test_a_users_fact_keeps_a_name_that_the_directive_uses_for_a_term(tmp_path):
    fact = 'fact returning_entrant "Mine": yes_no\n  asks "Is it?"\n  reads "it is" or "it is not"\n'
    (tmp_path / "own.rules").write_text(fact)
    assert loading.load([tmp_path]).vocabulary.facts["returning_entrant"].label == "Mine"
