import pytest

import rorolex
from rorolex.audit.survey import Survey
from rorolex.audit.verification import verify
from rorolex.corpus.building import build
from rorolex.wording.flaws import finding_of
from support import DIRECTIVE, EXAMPLES, cart_answer, cart_law, run, run_json


def planted(*rules):
    law = cart_law("".join(f'provision art-{number} "A rule."\n  {rule}\n' for number, rule in enumerate(rules, 1)))
    return law, [finding_of(flaw, law) for flaw in verify(law)[0]]


def answer_for(law, finding):
    return cart_answer(law, finding.on, **finding.ship)


def test_the_law_has_no_fault_and_each_acknowledged_hole_has_a_ship_that_falls_into_it():
    findings = run_json("verify")["findings"]
    assert all(finding["acknowledged"] for finding in findings)
    for finding in findings:
        answer = rorolex.assess(finding["ship"], finding["on"], finding["readings"]).instruments[finding["instrument"]]
        expected = ("gap", True) if finding["kind"] == "gap" else ("undetermined", False)
        assert (answer.status, answer.text_held) == expected
    (gap,) = (finding for finding in findings if finding["instrument"] == DIRECTIVE)
    assert (gap["kind"], gap["version"], gap["ship"]["previously_certified"]) == ("gap", "2023", True)
    assert gap["ship"]["keel_laid"] < "2024-12-05" < gap["ship"]["entered_eu_service"]


def test_a_gap_of_a_single_value_is_found_unaided():
    law, (gap,) = planted(
        "when load is less than 500 then standard is light", "when load is more than 500 then standard is heavy"
    )
    assert (gap.kind, gap.ship) == ("gap", {"load": 500})
    assert answer_for(law, gap).status == "gap"


def test_a_conflict_is_found_with_both_its_rules():
    law, (conflict,) = planted(
        "when width is at most 2 m then standard is light", "when width is at least 200 cm then standard is heavy"
    )
    assert (conflict.kind, conflict.ship, [citation.provision for citation in conflict.citations]) == (
        "conflict",
        {"width": 2},
        ["art-1", "art-2"],
    )
    with pytest.raises(rorolex.RuleError, match="disagree"):
        answer_for(law, conflict)


@pytest.mark.parametrize(
    "rule",
    [
        "when load is more than 5 and load is less than 6 then standard is heavy despite art-1",
        'when width is more than height + 1 m and height is more than width then notice odd "Odd."',
    ],
)
def test_a_rule_that_no_ship_meets_is_dead(rule):
    law, (dead,) = planted("always standard is light", rule)
    assert (dead.kind, dead.citations[0].provision) == ("dead_rule", "art-2")
    assert answer_for(law, dead).provision == "art-1"


def test_a_rule_that_is_always_overridden_is_dead():
    _, (dead,) = planted("when covered then standard is heavy", "always standard is light despite art-1")
    assert dead.citations[0].provision == "art-1"


def test_a_gap_between_formulas_gets_an_example_that_really_lies_in_it():
    law, (gap,) = planted(
        "when width * height is less than 6 m2 then standard is light",
        "when width * height is more than 6.01 m2 then standard is heavy",
    )
    assert answer_for(law, gap).status == "gap"


def test_rules_that_cover_every_ship_between_them_are_sound():
    assert (
        planted(
            "when width is at most height then standard is light",
            "when height + 1 m is less than width + 1 m then standard is heavy",
        )[1]
        == []
    )


def test_a_hole_that_other_laws_inherit_is_given_once():
    (gap,) = (
        finding
        for finding in rorolex.verify().findings
        if finding.kind == "gap" and finding.ship.get("previously_certified")
    )
    assert gap.instrument == DIRECTIVE
    assert all(any(name in title for title in gap.also_in) for name in ("Danish", "Greek", "Real Decreto 587"))


def test_the_overlaps_are_found():
    overlaps = {
        overlap.instrument: {citation.provision for citation in overlap.citations}
        for overlap in rorolex.verify().overlaps
    }
    assert {"art-5-1", "art-5-3"} <= overlaps["es-2024-587"]
    assert overlaps["no-2014-1072"] == {"annex-3-2.5.3"}


def test_germanys_gap_at_exactly_1350_persons_is_found_without_the_rule_that_owns_up_to_it(sources_of):
    sources, name = sources_of("de-1998-schsv", "de-2024-217"), "rules/national/de/1998-schsv/2024-217/rules-5-7.rules"
    paragraphs = sources[name].split("\n\n")
    sources[name] = "\n\n".join(paragraph for paragraph in paragraphs if "entrant_of_exactly_1350" not in paragraph)
    law = build(sources, "test")
    germany = law.instruments["de-1998-schsv"]
    findings = [finding_of(flaw, law) for flaw in Survey(law, germany.versions[-1]).gaps()]
    ships = [finding.ship for finding in findings if not finding.acknowledged]
    assert ships
    assert all((ship["persons"], ship["previously_certified"]) == (1350, False) for ship in ships)


def test_a_careless_draft_fails_verify_and_check(tmp_path, hold_only):
    hold_only()
    for file in (EXAMPLES / "draft-amendment").iterdir():
        (tmp_path / file.name).write_text(file.read_text().replace("is on or before 2024", "is before 2024"))
    with (tmp_path / "article-6.rules").open("a") as file:
        file.write('insert art-6-7 "A large ship meets SOLAS 90."\n  when persons is more than 3000\n')
        file.write("  then standard is solas_90\n")
    result = run("verify", "--rules", tmp_path)
    assert result.exit_code == 1
    assert "--entered-eu-service 2024-12-05" in result.stdout
    assert f"--rules {tmp_path}" in result.stdout
    checked = run("check", "--rules", tmp_path)
    assert checked.exit_code == 1
    assert "This disagrees with Article 6(1)" in checked.output
