"""The site, built once."""

import html
import re
from urllib.parse import unquote

import pytest

from rorolex.api import load_law
from rorolex.reports.site.library import pages_of, render
from support import EXAMPLES, run


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built") / "site"
    result = run("docs", "-o", folder)
    assert result.exit_code == 0, result.output
    return folder


def text_of(path):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", path.read_text("utf-8").partition("<article")[2])).split())


def test_every_link_and_anchor_exists_and_nothing_is_loaded_from_outside(site):
    pages = {path.resolve(): path.read_text("utf-8") for path in site.rglob("*.html") if path.name != "404.html"}
    anchors = {path: set(re.findall(r' id="([^"]+)"', text)) for path, text in pages.items()}
    links = {
        (path.parent, html.unescape(link) if link[0] != "#" else path.name + link)
        for path, text in pages.items()
        for link in re.findall(r' (?:href|src)="(?!https?:)([^"]+)"', text)
    }
    broken = []
    for folder, link in links:
        file, _, anchor = unquote(link).partition("#")
        target = (folder / file).resolve()
        if not target.exists() or (anchor and anchor not in anchors[target]):
            broken.append((folder.name, link))
    assert len(links) > 3000
    assert broken == []
    assert [path for path, text in pages.items() if re.search(r'<(script|img|link)[^>]+="(https?:)?//', text)] == []


def test_an_article_has_all_that_is_known_of_its_provisions(site):
    text = text_of(site / "law/eu-2003-25/2023/art-6.html")
    for part in ("Article 6(2)", "Official text", "Worked examples", "In the rule language", "History", "Norway"):
        assert part in text


def test_every_country_stands_against_the_directive(site):
    text = text_of(site / "audits/index.html")
    for country in ("Denmark", "Gibraltar", "Luxembourg", "Norway", "Spain", "United Kingdom"):
        assert re.search(rf"{country} (from )?\d+ \w+ 20\d\d .{{0,25}}Directive, version 20\d\d \d+ ", text), country
    assert "Germany Its law is not held" in text


def test_an_outside_instrument_has_its_pages():
    law = load_law(EXAMPLES / "new-country")
    pages = pages_of(law)
    assert "every crossing takes less than an hour" in render(law, {}, pages["law/mt-draft/draft/art.html"])
    assert "Short crossing" in render(law, {}, pages["glossary.html"])
    assert "Draft Maltese order" in render(law, {}, pages["index.html"])
    assert "SOLAS 90" in render(law, {}, pages["audits/mt-draft-2026-01-01.html"])


def test_the_site_follows_a_changed_rule():
    law = load_law(EXAMPLES / "draft-amendment")
    old, new = (render(law, {}, pages_of(law)[f"law/eu-2003-25/{version}/art-6.html"]) for version in ("2023", "draft"))
    assert "goes on under the earlier Annex I" in new
    assert "or that was certified under the Directive" not in old


def test_a_folder_with_other_files_is_left_alone(tmp_path):
    (tmp_path / "mine.txt").write_text("mine")
    result = run("docs", "-o", tmp_path)
    assert (result.exit_code, [path.name for path in tmp_path.iterdir()]) == (2, ["mine.txt"])


def test_search_works_from_a_file_and_no_request_leaves_the_site(site, page):
    requests = []
    page.context.set_offline(True)
    page.on("request", lambda request: requests.append(request.url))
    page.goto((site / "index.html").as_uri())
    page.get_by_placeholder("Search").click()
    page.keyboard.type("bulkhead")
    page.locator(".md-search-result__link").first.click(timeout=90_000)
    page.wait_for_load_state()
    assert "bulkhead" in page.locator("article").last.inner_text().lower()
    assert len(requests) > 5
    assert [address for address in requests if not address.startswith((site.as_uri(), "data:"))] == []
