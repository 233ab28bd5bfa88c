"""A law has one list of limits, and every place that speaks of them draws on it."""

import html
import runpy
from pathlib import Path

import pytest

import rorolex
from rorolex.corpus.limits import limits_of
from rorolex.publication.site import render
from rorolex.reports.site.library import pages_of
from rorolex.wording.limits import limit_texts
from support import DIRECTIVE, TODAY, run, words

ROOT = Path(__file__).parents[2]


def test_the_manuals_table_is_current(law):
    tool = runpy.run_path(str(ROOT / "tools" / "limits_table.py"))
    page = tool["PAGE"].read_text("utf-8")
    assert tool["HEADER"] + "| Directive" in page
    assert page == tool["with_current_table"](page, law), "Run 'make limits'."


@pytest.mark.parametrize(
    ("name", "route"), [("gi-2006-022", "GI-MA"), ("gr-2005-52", "GR-TR"), ("nl-2004-rvz", "NL-GB")]
)
def test_an_answer_repeats_once_each_limit_that_bears_on_it(law, name, route):
    instrument = law.instruments[name]
    answer = rorolex.assess({"flag": route[:2], "route": route, "passengers": 900, "keel_laid": 2025}, TODAY)
    notices = " ".join(notice.text for notice in answer.instruments[name].notices)
    limits = [limit for limit in limits_of(instrument, instrument.versions[-1]) if limit.text]
    assert any(limit.in_answers for limit in limits)
    assert [notices.count(limit.text) for limit in limits] == [int(limit.in_answers) for limit in limits]


def test_an_audit_gives_the_whole_list(law):
    text = words(run("compare", "gr-2005-52", DIRECTIVE, "--on", TODAY).stdout)
    assert "2.3 m, probably by misprint" in text
    assert all(limit in text for limit in limit_texts(law, law.instruments["gr-2005-52"].versions[-1]))


def test_an_address_that_is_only_a_home_page_says_so():
    assert "Publisher's home page: https://www.gibraltarlaws.gov.gi/" in run("show", "gi-2006-022:reg-6-1").stdout
    assert "Official text: https://wetten.overheid.nl/BWBR0017728" in run("show", "nl-2004-rvz:artikel-3").stdout


def test_a_repealed_transposition_is_marked():
    text = words(run("show", "art-12").stdout)
    assert "(until 4 December 2024)" in text
    assert "Transposed by" not in run("show", "dk-2024-1077:sec-3-1").stdout


@pytest.mark.parametrize("name", ["gi-2006-022", "nl-2004-rvz", "gb-2004-2884"])
def test_a_laws_page_gives_the_whole_list_and_its_own_address(law, name):
    instrument = law.instruments[name]
    version = instrument.versions[-1]
    page = next(
        page for page in pages_of(law).values() if page.template == "version" and page.context["version"] is version
    )
    body = html.unescape(str(render(law, {}, page)))
    assert all(limit in body for limit in limit_texts(law, version))
    label = "Publisher's home page" if name.startswith("gi") else "Official text"
    assert f'<a href="{instrument.record.address}">{label}</a>' in body
