"""The site, built once."""

import html
import re
from urllib.parse import unquote

import pytest
from axe_playwright_python.sync_playwright import Axe
from fastapi.testclient import TestClient

from rorolex.api import load_law
from rorolex.publication.site import render
from rorolex.reports.site.library import pages_of
from rorolex.web.application import create_app
from support import EXAMPLES, run

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built") / "site"
    result = run("docs", "-o", folder)
    assert result.exit_code == 0, result.output
    assert re.match(r"Building [\d,]+ pages", result.stderr)
    return folder


def text_of(path):
    return " ".join(
        html.unescape(
            re.sub(r"<[^>]+>", " ", path.read_text("utf-8").partition("<article")[2].partition("</article")[0])
        ).split()
    )


def test_every_link_and_anchor_exists_and_nothing_is_loaded_from_outside(site):
    pages = {path.resolve(): path.read_text("utf-8") for path in site.rglob("*.html")}
    anchors = {path: set(re.findall(r' id="([^"]+)"', text)) for path, text in pages.items()}
    links = {
        (path.parent, html.unescape(link) if link[0] != "#" else path.name + link)
        for path, text in pages.items()
        for link in re.findall(r' (?:href|src)="(?!https?:|data:)([^"]+)"', text)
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


def test_every_instrument_has_its_edition_in_each_format(site, law):
    assert len(list((site / "editions").iterdir())) == 4 * len(law.instruments)
    assert "../../../editions/dk-2024-1077.docx" in (site / "law/dk-2024-1077/2024/index.html").read_text("utf-8")


def test_an_article_has_all_that_is_known_of_its_provisions(site):
    text = text_of(site / "law/eu-2003-25/2023/art-6.html")
    for part in ("Article 6(2)", "Official text", "Example:", "In the rule language", "History", "Norwegian"):
        assert part in text


def test_every_article_has_a_title_and_a_whole_heading(law):
    articles = [page for page in pages_of(law).values() if page.template == "article"]
    assert [page.path for page in articles if "{" in page.title or not page.heading or "…" in page.heading] == []
    titles = {(page.title, page.heading) for page in articles}
    assert {("Article 211-3.08", "Certificates"), ("Bilag 1 and Bilag 2", "The Directive and the sea areas")} <= titles


def test_every_country_stands_against_the_directive(site):
    text = text_of(site / "audits/index.html")
    for country in ("Denmark", "Germany", "Gibraltar", "Luxembourg", "Norway", "Spain", "United Kingdom"):
        assert re.search(rf"{country}[^▼▲≠?✓–]{{0,60}}( [▼▲≠?✓–]){{12}}", text), country
    assert re.search("law is not held for [^.]*Sweden", text)
    assert re.search(r'kind-conforms" href="[^"]*#row-\d', (site / "audits/index.html").read_text("utf-8"))


def test_an_outside_instrument_has_its_pages():
    law = load_law(EXAMPLES / "new-country")
    pages = pages_of(law)
    assert "every crossing takes less than an hour" in render(law, {}, pages["law/mt-draft/draft/art-4.html"])
    assert "Short crossing" in render(law, {}, pages["glossary.html"])
    assert "Draft Maltese order" in render(law, {}, pages["law/index.html"])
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


@pytest.mark.parametrize("path", ["law/eu-2003-25/2005/art-6.html", "law/index.html", "manual/rule-language.html"])
def test_the_application_shows_the_same_page(site, law, path):
    served = TestClient(create_app(law), base_url="http://127.0.0.1").get(f"/browse/{path}").text
    served = re.sub(r'<a href="/review/.*?</a>', "", served)  # only the application can record a review
    built = (site / path).read_text("utf-8")
    pages = [re.search(r'(?s)<div class="site">.*</main>', text)[0].split() for text in (served, built)]
    assert pages[0] == pages[1]


def test_an_article_opens_with_its_first_paragraph_and_folds_the_rule_away(site, page):
    page.goto((site / "law/eu-2003-25/2023/art-6.html").as_uri())
    assert page.locator("h1").inner_text() == "Article 6 Specific stability requirements"
    assert page.locator("article h2").first.inner_text() == "Article 6(1)"
    assert "superseded" not in page.locator("article").inner_text()
    assert not page.locator(".rule li").first.is_visible()
    page.locator(".rule > summary").first.click()
    assert "more than 1,350" in page.locator(".rule li").first.inner_text()


def test_previous_next_and_the_version_switch_keep_the_reader_in_place(site, page):
    page.goto((site / "law/eu-2003-25/2023/art-6.html").as_uri())
    assert page.locator("[rel=prev]").text_content() == "Previous Article 5: Sea areas"
    assert page.locator("[rel=next]").text_content() == "Next Article 8: Certificates"
    page.get_by_role("link", name="2005: from 11 March 2006").click()
    page.wait_for_url("**/2005/art-6.html")
    warning = page.get_by_role("note").inner_text()
    assert "superseded" in warning and "to 4 December 2024" in warning and "Article 6(6) keeps parts" in warning
    page.locator("[rel=next]").click()
    page.wait_for_url("**/2005/art-7.html")
    page.get_by_role("link", name="Read the current version").click()
    page.wait_for_url("**/2023/index.html")  # Article 7 was repealed


def test_a_repealed_law_points_to_its_successor_and_borrows_its_headings(site):
    text = text_of(site / "law/es-2004-1861/2006/art-7.html")
    assert "In force: Real Decreto 587/2024" in text
    assert "Article 7 Certificates" in text


def searched(page, words):
    page.get_by_role("searchbox").fill(words)
    page.keyboard.press("Enter")
    page.get_by_text(f"for “{words}”").wait_for()
    return page.locator(".hits > li")


def test_search_works_from_disk_puts_current_law_first_and_names_the_instrument(site, page):
    requests = []
    page.context.set_offline(True)
    page.on("request", lambda request: requests.append(request.url))
    page.goto((site / "law/eu-2003-25/2003/art-1.html").as_uri())
    for words, citation in [
        ("seasonal", "Article 9(3)"),
        ("art 6 (2)", "Article 6(2)"),
        ("penalty", "Article 12"),
        ("wave height", "Article 4"),
    ]:
        title, source = searched(page, words).first.inner_text().split("\n\n")[:2]
        assert (title.partition(":")[0], source) == (citation, "Directive 2003/25/EC, as amended in 2023")
    assert searched(page, "sanctions Denmark").first.inner_text().startswith("§ 3(1)")
    groups = page.locator("#hits h2").all_inner_texts()
    assert (groups[0], groups[-1]) == ("Law in force", "Superseded text")
    assert searched(page, "<img src=x> zzz").count() == 0
    searched(page, "bulkhead").first.get_by_role("link").first.click()
    assert "bulkhead" in page.locator(".provision:has(:target)").inner_text().lower()
    assert [address for address in requests if not address.startswith(site.as_uri())] == []


@pytest.mark.parametrize(
    "path",
    [
        "index.html",
        "law/index.html",
        "law/eu-2003-25/2003/index.html",
        "law/eu-2003-25/2003/art-6.html",
        "plots.html",
        "search.html?q=seasonal",
        "manual/commands.html",
    ],
)
def test_a_page_has_no_barrier_and_fits_a_phone(site, page, path):
    page.goto(f"{site.as_uri()}/{path}")
    page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
    assert [
        (violation["id"], violation["nodes"][0]["html"]) for violation in Axe().run(page).response["violations"]
    ] == []
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
