import re
from dataclasses import replace
from functools import cache

import pytest

import rorolex
from rorolex.api import load_law
from support import DIRECTIVE, TODAY, run, run_json

GIBRALTAR = "gi-2006-022"


def cited(difference):
    return {citation.provision for side in difference.citations.values() for citation in side}


@cache
def audit(national, on):
    return rorolex.compare(national, DIRECTIVE, on)


def findings(national):
    return audit(national, TODAY).differences


def seen(answer, about):
    """What an answer says on the point of a difference."""
    if about in ("reach", "standard"):
        return answer.status, [option.replace("schedule_1", "annex_i") for option in answer.options]
    parts = list(filter(None, [answer, answer.topic]))
    items = [item for part in parts for item in (*part.duties, *part.findings, *part.checks) if item.id == about]
    return [part.values.get(about) for part in parts], [vars(item) | {"citations": None} for item in items]


def test_gibraltar_in_2015_shows_its_known_departures():
    differences = audit(GIBRALTAR, "2015-07-01").differences
    expected = [
        ("laxer", "standard", {"reg-8-2", "art-7-1"}),
        ("laxer", "carry_certificate", {"reg-7-1", "art-8-1"}),
        ("laxer", "port_state_check", {"art-3-2"}),
        ("stricter", "reach", {"reg-3-a", "art-3-1"}),
        ("stricter", "wave_height", {"reg-8-4", "art-9-3"}),
        ("stricter", "carry_certificate", {"reg-7-3", "art-8-1"}),
    ]
    for kind, about, provisions in expected:
        assert any(
            (difference.kind, difference.about) == (kind, about) and provisions <= cited(difference)
            for difference in differences
        ), about


@pytest.mark.slow
def test_gibraltar_in_2026_lacks_the_changes_of_2023():
    comparison = audit(GIBRALTAR, TODAY)
    (missing,) = (found for found in comparison.differences if (found.kind, found.about) == ("not_held", "standard"))
    assert {"art-6-1", "art-6-2", "art-6-4", "art-6-5"} <= cited(missing)
    assert "The text held has nothing of Directive (EU) 2023/946." in comparison.limits


@pytest.mark.slow
@pytest.mark.parametrize(
    ("national", "on"),
    [
        (GIBRALTAR, "2015-07-01"),
        ("stockholm-1996", "2005-01-01"),
        *((name, TODAY) for name in (GIBRALTAR, "no-2014-1072", "it-2005-65", "pt-2005-204", "es-2024-587")),
    ],
)
def test_every_example_ship_shows_its_difference_when_assessed(national, on):
    comparison = audit(national, on)
    assert comparison.differences
    for difference in (difference for difference in comparison.differences + comparison.reach if difference.ship):
        answers = rorolex.assess(difference.ship, difference.on, topic=difference.topic).instruments
        own, parent = (answers[identifier] for identifier in (national, DIRECTIVE))
        if difference.about == "existing_ship":
            assert "2004-10-01" <= difference.ship["keel_laid"] < "2024-12-05"
        elif difference.about == "reach":
            assert [own.status, parent.status].count("not_applicable") == 1, difference.text
        else:
            assert seen(own, difference.about) != seen(parent, difference.about), difference.text


def test_an_audit_is_circular_where_the_directive_was_read_from_the_audited_law():
    comparison = run_json("compare", "es-2004-1861", DIRECTIVE, "--on", "2005-01-01")
    assert any("circular" in limit for limit in comparison["limits"])


def test_denmarks_reprint_is_held_against_the_amending_act_itself():
    comparison = run_json("compare", "dk-2024-1077", DIRECTIVE, "--on", TODAY)
    assert not any("circular" in limit for limit in comparison["limits"])
    assert [difference["about"] for difference in comparison["differences"]] == ["agree_seasonal_height"]


def test_an_instrument_that_is_not_in_force_cannot_be_compared():
    result = run("compare", "dk-2024-1077", DIRECTIVE, "--on", "2015-07-01")
    assert result.exit_code == 2
    assert "It applies from 5 December 2024" in result.stderr


@pytest.mark.parametrize("versions", [("2003", "2005"), ("2006-03-10", "2006-03-11")])
def test_the_amendment_of_2005_changed_the_bulkhead_and_nothing_else_for_a_ship(versions):
    diff = rorolex.diff(DIRECTIVE, *versions)
    assert [change.about for change in diff.differences] == ["bulkhead_height"]
    replaced = [row.after.provision for row in diff.provisions if row.change == "replaced"]
    assert [identifier for identifier in replaced if not identifier.startswith(("appendix", "annex-2-2"))] == [
        "annex-1-2.3"
    ]


def test_the_amendment_of_2023_added_replaced_and_repealed():
    changes = {
        (row.after or row.before).provision: row.change
        for row in rorolex.diff(DIRECTIVE, "2024-12-04", "2024-12-05").provisions
    }
    assert [changes.get(identifier) for identifier in ("art-6-4", "art-6-2", "art-7-1", "art-3-1")] == [
        "added",
        "replaced",
        "repealed",
        None,
    ]


def test_germany_has_no_rule_for_an_entrant_of_exactly_1350_persons():
    (found,) = (finding for finding in findings("de-1998-schsv") if finding.about == "standard")
    assert (found.kind, cited(found), found.ship["persons"]) == ("laxer", {"rule-5.5", "art-6-5"}, 1350)
    assert "less than 1,350, where the Directive has at most 1,350" in found.text


def test_italy_makes_the_company_report_within_a_month():
    (found,) = (finding for finding in findings("it-2005-65") if "art-5-3" in cited(finding))
    assert (found.kind, found.obligation, cited(found)) == ("stricter", "Report of the choice", {"art-5-3", "art-6-2"})
    assert re.search(r"the company shall .* no later than 1 month after the certificate's date of issue", found.text)


def test_greece_keeps_the_annex_of_2004_for_ships_in_service():
    (found,) = (finding for finding in findings("gr-2005-52") if "art-6-6" in cited(finding))
    assert found.kind == "laxer"
    assert "17 November 2004, where the Directive keeps its text of 11 March 2006" in found.text


def test_norways_slips_within_a_topic_are_found():
    texts = " ".join(finding.text for finding in findings("no-2014-1072"))
    assert "at least 0.6 m above the damaged deck, whereas the Directive has them within 0.6 m" in texts
    assert "II-1/6.3.2" in texts


def test_luxembourgs_lost_penalties_are_found_and_it_is_not_blamed_as_a_port_state():
    found = {finding.obligation: finding for finding in findings("lu-2005-02-16")}
    assert "The previous version had one in Article 2" in found["Penalties"].remark
    assert found.keys().isdisjoint({"Check of foreign ships", "Foreign certificates", "Sea areas"})
    on_scope = [cited(finding) for finding in findings("lu-2005-02-16") if finding.obligation == "Scope"]
    assert on_scope == [{"art-2-requirements", "art-2-k"}]  # a definition cites the wrong article


def test_cyprus_is_not_blamed_for_treating_the_eea_as_the_union():
    comparison = audit("cy-2005-48", TODAY)
    assert {finding.obligation for finding in comparison.differences} == {"Scope", "Standard", "Seasonal service"}
    assert not any("sec-7-8" in cited(finding) for finding in comparison.differences)
    assert any("sec-7-8" in cited(finding) for finding in comparison.reach)


def test_a_finding_rests_on_text_that_is_not_held_only_if_that_text_is_on_its_subject():
    kinds = {finding.obligation: finding.kind for finding in findings("it-2005-65")}
    assert [kinds[title] for title in ("Scope", "Annex I")] == ["laxer", "not_held"]


def test_the_table_pairs_provisions_by_subject_across_versions():
    rows = audit(GIBRALTAR, TODAY).correlation
    paired = {
        row.model.provision: [counterpart.provision for counterpart in row.counterparts] for row in rows if row.model
    }
    assert "reg-6-4" not in paired["art-6-2"]  # sheltered waters were Article 6(2) before 2023
    assert paired["art-9-4"] == ["reg-8-4"]  # the seasonal wave height was Article 9(3)


def test_laws_that_bind_different_ships_are_not_said_to_agree():
    comparison = rorolex.compare("no-2000-305", DIRECTIVE, TODAY)
    assert (comparison.differences, "nothing was compared" in comparison.summary) == ([], True)


@pytest.mark.parametrize(
    ("national", "on", "provisions", "kinds"),
    [
        # The Appendix is a part of the Annex that is not held.
        ("it-2005-65", TODAY, {"annex-1-1.1", "appendix-3.1"}, ["not_held"]),
        ("pt-2005-204", TODAY, {"annex-1-1.1", "appendix-3.1"}, ["not_held"]),
        ("fr-1987-211-3", "2020-06-01", {"annex-1-1.1", "appendix-3.1"}, ["not_held"]),
        # To make compliance a condition of service is to make sure of it.
        ("gr-2005-52", TODAY, {"art-3-2"}, []),
        ("de-1998-schsv", TODAY, {"art-3-2"}, ["stricter"]),  # but rule 2.2 covers every foreign flag
        # To leave out Article 9 is one cause, and so is Poland's limit of six months.
        ("lu-2005-02-16", TODAY, {"art-9-1", "art-9-4"}, ["laxer"]),
        ("nl-2004-rvz", "2025-06-01", {"art-9-1", "art-9-4"}, ["laxer"]),
        ("nl-2004-rvz", TODAY, {"art-9-4"}, []),
        ("pl-2015-48", "2020-06-01", {"art-9-1", "art-9-3"}, ["laxer"]),
        ("nl-2004-rvz", "2025-06-01", {"art-3-2"}, ["not_held"]),
        ("nl-2004-rvz", TODAY, {"art-3-2"}, ["stricter"]),
        ("nl-2004-rvz", TODAY, {"art-8-2", "art-8-3"}, []),
        ("pl-2015-48", "2020-06-01", {"art-8-1"}, ["not_held"]),
        ("pt-2005-204", TODAY, {"art-8-4"}, ["different"]),  # must for may, and not the contested reading
        ("no-2014-1072", TODAY, {"sec-37-5"}, ["different"]),
        ("no-2014-1072", TODAY, {"sec-37-3", "sec-37-3-b"}, ["laxer", "stricter"]),  # the day itself, and the hole
        ("gb-2004-2884", "2012-07-01", {"reg-5-1", "reg-5-3"}, ["stricter"]),
        ("gb-2004-2884", "2012-07-01", {"reg-6-5"}, []),
        ("de-1998-schsv", TODAY, {"rule-7.1", "rule-7.3"}, ["laxer"]),
        ("no-2014-1072", TODAY, {"sec-37-6"}, ["stricter"]),
        (GIBRALTAR, TODAY, {"reg-5-3"}, ["laxer"]),
    ],
)
def test_each_cause_gives_one_finding_of_its_kind(national, on, provisions, kinds):
    found = [finding for finding in audit(national, on).differences if provisions & cited(finding)]
    assert [finding.kind for finding in found] == kinds
    assert not found or provisions <= set().union(*map(cited, found))


@pytest.mark.parametrize(
    ("national", "words"),
    [("pt-2005-204", "any short operation"), ("cy-2005-48", "7(5), 7(6) and 7(8)"), ("it-2005-65", "national port")],
)
def test_what_is_not_counted_is_listed_apart(national, words):
    assert any(words in note for note in audit(national, TODAY).not_counted)


def test_the_table_does_not_excuse_a_duty_that_was_not_checked_and_keeps_a_borrowed_citation():
    rows = {row.model.provision: row for row in audit("nl-2004-rvz", TODAY).correlation if row.model}
    assert rows["art-5-3"].conformity == "No counterpart"
    assert rows["annex-2-2-note"].counterparts[0].citation == "Directive, Annex II, Part II, closing note"


def test_every_note_of_a_record_names_a_provision_of_its_act():
    law = load_law()
    directive, worded = law.instruments[DIRECTIVE], {}
    for _, provision, _ in law.wordings():
        worded.setdefault(provision.author, []).append(provision.id)
    for act, record in law.records.items():
        for note in record.notes:
            for name in note.provisions:
                assert any(map(replace(note, provisions=(name,)).names, worded[act])), (act, name)
            versions = [directive.version(note.version)] if note.version else directive.versions
            assert set(note.against) <= {name for version in versions for name in version.provisions}, act
