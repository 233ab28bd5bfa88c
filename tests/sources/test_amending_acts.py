import pytest
from fastapi.testclient import TestClient

import rorolex
from rorolex.corpus.building import build
from rorolex.corpus.loading import load, packaged_sources
from rorolex.errors import InputError, RuleError
from rorolex.language.diagnostics import Diagnostics
from rorolex.sources.figure_check import check_figures
from rorolex.sources.locating import Link
from rorolex.sources.normalising import tidy_wording
from rorolex.sources.recognising import recognise
from rorolex.web.application import create_app
from support import EXAMPLES, run, words

CODIFICATION = EXAMPLES / "codification"


@pytest.mark.parametrize("act", ["eu-2005-12", "eu-2023-946"])
def test_every_change_cites_the_amending_point_that_made_it(act):
    rows = rorolex.coverage("eu-2003-25").provisions
    day = "2010-01-01" if act == "eu-2005-12" else "2026-01-01"
    events = {
        row.id: [event.point for event in rorolex.show(row.id, day)[0].history if event.by == act]
        for row in rows
        if row.worded_by == act and not row.id.startswith(("recital", "solas"))
    }
    assert len(events) > 40
    assert [name for name, points in events.items() if not all(points) or not points] == []


def test_the_history_names_the_point():
    assert "Replaced by Directive (EU) 2023/946, Article 1(2), from" in words(run("show", "art-3-2").stdout)
    assert rorolex.show("art-7-2", "2010-01-01")[0].history[-1].point == "Article 1(7)"
    assert rorolex.show("art-2-eb")[0].history[-1].point == "Article 1(1)(c)"


@pytest.mark.slow
def test_an_amending_point_for_no_provision_is_refused():
    sources, file = packaged_sources(), "versions/eu/eu-2023-946.toml"
    with pytest.raises(RuleError, match="names 'art-66', and there is no such provision"):
        build(sources | {file: sources[file].replace('art-6 = "Article 1(6)"', 'art-66 = "Article 1(6)"')}, "")


def test_what_the_act_of_2023_worded_is_read_from_the_act_itself():
    rows = [row for row in rorolex.coverage("eu-2003-25").provisions if row.worded_by == "eu-2023-946"]
    assert {row.id for row in rows if row.read_from != "Directive (EU) 2023/946 in Portuguese"} == {"solas-6.2.3"}


def test_a_recital_is_guidance_on_what_it_explains():
    def guidance(provision):
        return {reference.provision for reference in rorolex.show(provision, "2026-01-01")[0].guidance}

    assert {"recital-2023-6", "recital-2023-7", "recital-2023-11"} <= guidance("art-6-2")
    assert guidance("art-6-2").isdisjoint({"recital-8", "recital-23"})  # they explain the paragraph of 2003
    assert "recital-2023-8" in guidance("art-6-4") & guidance("art-6-5")


def test_the_act_is_quoted_before_the_scan_with_its_language_and_its_discrepancy(shared, home):
    copies = shared / "sources" / "dk-2024-1077.da.ocr.txt", shared / "eu-acts" / "eu-2023-946.pt.md"
    run("sources", "add", *copies)
    run("sources", "language", "da")
    ship = "--flag=BS", "--route=HR-ME", "--passengers=800", "--persons=900", "--keel-laid=2025", "--on=2026-12-20"
    memo = words(run("assess", *ship, "--format", "md").stdout)
    for part in ("escolha da companhia", "In Portuguese, from your copy", "The texts differ. The Portuguese act"):
        assert part in memo
    assert "---" not in rorolex.show("annex-1-b")[0].wording
    assert rorolex.show("art-3-1")[0].copy == copies[0].name  # only the scan has what the act left alone


def test_the_discrepancy_stands_at_the_provision_without_any_copy(home):
    assert "The texts differ. The Portuguese act speaks of voyages" in words(run("show", "art-3-2").stdout)
    assert rorolex.show("art-3-2", "2010-01-01")[0].discrepancy == ""


def test_an_answer_makes_the_point_of_recital_11_once_and_cites_the_recital(home):
    ship = "--flag=DK", "--route=DK-DE", "--passengers=800", "--persons=900", "--keel-laid=2025", "--on=2026-12-20"
    answer = words(run("assess", *ship).stdout)
    assert answer.count("on top of SOLAS 2020") == 1
    assert "SOLAS is not held (Directive (EU) 2023/946, recital 11)" in answer


def test_the_changes_of_2023_come_with_their_points_to_confirm():
    summary = " ".join(rorolex.diff("eu-2003-25", "2024-12-04", "2024-12-05").warnings)
    assert "To confirm (Article 6(6)): In waves of up to 1.5 m, SOLAS 90 alone counted" in summary
    assert "recital 11): Section A would come on top of SOLAS 2020" in summary


def test_a_follower_of_article_6_6_needs_no_witness_for_our_point_to_confirm():
    law = load([EXAMPLES / "new-country"])
    link = Link("located", "An invented passage with the day 5 December 2024.", "copy", "en")
    diagnostics = Diagnostics(law.sources)
    assert check_figures(law, {("mt-draft", "art-3-4"): link}, diagnostics)[0] > 0
    assert list(diagnostics.reports()) == []


def test_the_amending_act_in_a_language_with_no_register_is_refused_with_the_reason(law):
    page = b"<title>EUR-Lex - 32023L0946 - EN</title><TXT_TE><p>Article 1</p><p>Invented words.</p>"
    with pytest.raises(InputError, match="only amends"):
        recognise(law, "copy.html", page)


@pytest.mark.slow
def test_the_proposal_is_not_taken_for_the_law_and_its_own_figures_occur(shared, home):
    copy = shared / "eu-acts" / "eu-2026-386.pt.proposal.md"
    assert "matches no text" in run("sources", "add", copy).stderr
    assert "The proposal COM(2026) 386" in run("sources", "add", copy, "--rules", CODIFICATION).stdout
    assert run("check", "--rules", CODIFICATION).exit_code == 0


def test_the_codification_renumbers_and_keeps_the_substance_but_for_two_points():
    command = "compare", "eu-2026-386", "eu-2003-25", "--on", "2028-06-01", "--rules", CODIFICATION
    table = words(run(*command).stdout)
    for old, new in [("2(a)", "2(6)"), ("8(1)", "7(1)"), ("9(4)", "8(4)"), ("12", "11"), ("13a", "12")]:
        assert f"Article {old} → Article {new}" in table
    assert "1 stricter, 1 different and 1 resting on text that is not held" in table
    assert "no counterpart to recital 26" in table


def test_a_page_links_to_the_acts_that_worded_it_and_mentions_the_proposal_once(law):
    client = TestClient(create_app(law), base_url="http://127.0.0.1")
    article = client.get("/browse/law/eu-2003-25/2005/art-6.html").text
    assert 'official text of <a href="http://data.europa.eu/eli/dir/2003/25/oj">Directive 2003/25/EC</a>.' in article
    assert client.get("/browse/law/eu-2003-25/2023/index.html").text.count("COM(2026) 386") == 1


@pytest.mark.parametrize(
    ("passage", "quoted"),
    [
        ("um barco novo;»;", "um barco novo;"),
        ("«Um barco novo.».", "Um barco novo."),
        ("«Um barco dito «novo» navega.", "Um barco dito «novo» navega."),
        ("«navire», un bateau dit «neuf».", "«navire», un bateau dit «neuf»."),
        ("Passa a ler-se: «Um barco.»;", "Passa a ler-se: «Um barco.»;"),
    ],
)
def test_only_the_marks_that_enclose_new_wording_are_left_out_of_it(passage, quoted):
    assert tidy_wording(passage) == quoted


def test_a_quoted_formula_keeps_its_signs_and_a_footnote_stands_apart(shared, home):
    assert run("sources", "add", shared / "eu-acts").exit_code == 0
    shown = words(run("show", "annex-3-2-4").stdout)
    assert "(w × p × v)" in shown and "danificadas (2)" in shown
