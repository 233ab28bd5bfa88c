"""Everything that the README and the manual show is run or compared here."""

import doctest
import json
import re

import pytest

from manual import PAGES, blocks, matches, output_of, prepare, transcripts
from rorolex.cli import COMMANDS
from rorolex.reports.site.highlighting import KEYWORDS, highlighted
from rorolex.web.http_api import router
from support import EXAMPLES, ROOT

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_each_command_prints_what_is_shown(page, tmp_path, monkeypatch, home):
    prepare(tmp_path)
    monkeypatch.chdir(tmp_path)
    for command, shown in transcripts(page):
        output = output_of(command)
        assert matches(shown, output), f"$ {command}\n{output}"


def test_a_changed_output_does_not_match():
    assert matches("a\n…\nd\n", "a\nb\nc\nd\n")
    assert not matches("a\n…\nd\n", "a\nb\nd\ne\n")
    assert not matches("Article 6(2)\n", "Article 6(1)\n")


def test_the_python_session_holds():
    ((_, session),) = blocks(ROOT / "docs" / "commands.md", "pycon")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(session, {}, "commands", None, 0))
    assert (result.failed, result.attempted) == (0, session.count(">>>"))


@each_page
def test_each_file_shown_is_a_part_of_a_real_one(page):
    folders = (EXAMPLES, ROOT / "rules", ROOT / "versions")
    files = [path.read_text("utf-8") for folder in folders for path in folder.rglob("*.*")]
    assert {language for language, _ in blocks(page)} <= {"console", "pycon", "sh", "rules", "yaml", "toml"}
    assert [text for _, text in blocks(page, "rules", "yaml", "toml") if not any(text in file for file in files)] == []


def test_each_command_without_output_is_one_that_another_test_runs():
    shown = {
        line.partition("#")[0].strip() for page in PAGES for _, text in blocks(page, "sh") for line in text.splitlines()
    }
    targets = {f"make {name}" for name in re.findall(r"(?m)^([a-z]+):", (ROOT / "Makefile").read_text())}
    assert shown - targets == {"rorolex serve", "rorolex docs -o site"}
    assert next(transcripts(PAGES[0]))[0] in (ROOT / "Makefile").read_text(), "make example prints the README's answer"


@each_page
def test_each_link_leads_to_a_file(page):
    targets = re.findall(r"\]\((?!https://)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).is_file()] == []


def test_every_command_and_route_is_in_the_manual():
    text = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert [name for name in COMMANDS if not re.search(rf"`(rorolex )?{name}\b", text)] == []
    routes = {(method, route.path) for route in router.routes for method in route.methods}
    assert set(re.findall(r"`(GET|POST) (\S+)`", text)) == routes


def test_both_highlighters_know_the_grammars_keywords():
    grammar = json.loads((ROOT / "grammar" / "rules.tmLanguage.json").read_text())
    (pattern,) = (pattern["match"] for pattern in grammar["patterns"] if pattern["name"].startswith("keyword.control"))
    assert re.findall(r"(?<=[(|])\w+", pattern) == KEYWORDS
    assert '<span class="k">despite</span>' in highlighted("despite art-3")
