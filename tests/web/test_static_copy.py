"""The static copy, in Chromium, from a plain file server on loopback. One tab serves all, as starting takes seconds."""

import html
import io
import json
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import form_steps
from support import EXAMPLES, ROOT, TODAY

COPY = ROOT / "dist" / "static"
FERRY = "name=Secret+Star&flag=CY&route=Dublin-Cherbourg&passengers=900&built=2008"
SHIPS = [
    f"{FERRY}&on={TODAY}",
    f"flag=Dänemark&route=Rødby-Puttgarden&passengers=1150&persons=1200&keel_laid=1+mars+2025&on={TODAY}",
    "flag=GB&route=Dover-Calais&passengers=900&keel_laid=2005&wave_heights=2.75&residual_freeboard=1.15"
    "&topic=water-on-deck&on=2015-07-01",
]
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def host():
    """The copy is served from a subfolder, as on an intranet."""
    if not (COPY / "index.html").is_file():
        pytest.skip("the static copy is not built: run 'make static'")
    sources = [path for name in ("engine", "rules", "versions", "tools/static") for path in (ROOT / name).rglob("*.*")]
    if max(path.stat().st_mtime for path in sources if path.suffix != ".pyc") > (COPY / "index.html").stat().st_mtime:
        pytest.skip("the static copy is older than its sources: run 'make static'")
    asked, mishaps = [], SimpleNamespace(build=None, is_down=False, cuts=0)

    class Files(SimpleHTTPRequestHandler):
        def end_headers(self):
            self.send_header("Cache-Control", "max-age=86400")
            super().end_headers()

        def do_GET(self):
            if mishaps.is_down:
                return
            if mishaps.build and self.path.endswith("build.txt"):
                self.send_response(200)
                self.end_headers()
                self.wfile.write(mishaps.build.encode())
                return
            super().do_GET()

        def copyfile(self, source, target):
            if mishaps.cuts and self.path.endswith("engine.bin"):
                mishaps.cuts -= 1
                source = io.BytesIO(source.read(1000))
            super().copyfile(source, target)

        def translate_path(self, path):
            return super().translate_path(path.replace("/newer/", f"/{(COPY / 'build.txt').read_text()}/"))

        def log_message(self, *_):
            asked.append(self.path)

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Files, directory=COPY.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield SimpleNamespace(
            address=f"http://127.0.0.1:{server.server_port}/{COPY.name}/", asked=asked, mishaps=mishaps
        )
        server.shutdown()


@pytest.fixture(scope="module")
def visit(browser, host):
    """A shared link, opened for the first time."""
    context, troubles = browser.new_context(), []
    context.on(
        "request",
        lambda sent: sent.url.removeprefix("blob:").startswith(host.address[:-7]) or troubles.append(sent.url),
    )
    tab = context.new_page()
    tab.on("pageerror", lambda error: troubles.append(error.message))
    tab.on("console", lambda message: "Content Security Policy" in message.text and troubles.append(message.text))
    tab.goto(f"{host.address}#/?{SHIPS[0]}")
    progress = tab.locator("#shell-status", has_text="rorolex").inner_text()
    tab.locator(".verdict").first.wait_for(timeout=90_000)
    yield SimpleNamespace(tab=tab, progress=progress, first_files=list(host.asked))
    context.close()
    assert troubles == []
    assert [path for path in host.asked if "=" in path or "Secret" in path] == []


@pytest.fixture
def tab(visit):
    return visit.tab


def settle(tab):
    expect(tab.locator("[aria-busy]")).to_have_count(0)


def open_page(tab, address):
    tab.evaluate(
        "address => Object.assign(document.body.appendChild(document.createElement('a')), {href: address}).click()",
        address,
    )
    settle(tab)


def saved(tab, link):
    with tab.expect_download() as event:
        tab.get_by_role("link", name=link).first.press("Enter")
    return Path(event.value.path()).read_bytes()


def test_the_first_answer_shows_progress_and_takes_under_20_mb(visit):
    assert visit.progress.startswith(("Downloading rorolex", "Starting rorolex"))
    files = [COPY.parent / urlsplit(path).path.lstrip("/") for path in visit.first_files]
    assert 5e6 < sum(file.stat().st_size for file in files) < 20e6


def test_a_query_is_answered(tab):
    open_page(tab, "/query?words=certificate+Finland")
    expect(tab.locator(".query table")).to_contain_text("Traficom")


@pytest.mark.parametrize("ship", SHIPS)
def test_the_page_and_the_answer_are_those_of_the_installed_engine(tab, client, ship):
    for address in (f"/?{ship}", f"/download/answer.json?{ship}"):
        installed = client.get(address)
        assert installed.status_code == 200
        ours = tab.evaluate("address => fetch(address).then(reply => reply.text())", address)
        assert ours.partition("<footer>")[0] == installed.text.partition("<footer>")[0]
    assert json.loads(ours)["instruments"]["eu-2003-25"]["in_scope"] is True


def test_the_answer_follows_the_form_and_the_link_holds_the_question(tab, host):
    open_page(tab, f"/?flag=MT&route=MT-IT&passengers=900&keel_laid=2025&on={TODAY}")
    tab.get_by_label("How many persons").fill("1351")
    tab.keyboard.press("Enter")
    expect(tab.locator(".verdict + .lead").first).to_contain_text("Article 6(1)")
    assert tab.url.startswith(f"{host.address}#/?") and "persons=1351" in tab.url
    assert tab.locator("#share").evaluate("link => link.href").startswith(f"{host.address}#/?")
    tab.locator(".lead a").first.press("Enter")
    expect(tab.locator("#art-6-1")).to_be_focused()
    tab.go_back()
    expect(tab.get_by_label("How many persons")).to_have_value("1351")


@pytest.mark.parametrize("step", form_steps.STEPS)
def test_a_click_acts_on_the_form_as_it_stands(tab, step):
    open_page(tab, form_steps.FERRY)
    step(tab)


def test_back_restores_folds_and_scrolling_and_a_link_within_a_page_is_a_step(tab, host):
    article = "/browse/law/eu-2003-25/2023/art-6.html"
    open_page(tab, article)
    fold = tab.locator("section.provision").nth(3).locator("details").first
    fold.locator("summary").first.click()
    position = tab.evaluate("scrollY")
    open_page(tab, "/browse/gaps.html")
    tab.go_back()
    expect(fold).to_have_attribute("open", "")
    assert tab.evaluate("scrollY") == position > 0
    assert tab.locator(".skip").evaluate("link => link.href") == f"{host.address}#{article}#main"
    tab.locator(".skip").evaluate("link => link.click()")
    assert tab.url.endswith("#main")
    tab.go_back()
    expect(tab).to_have_url(host.address + "#" + article)
    assert tab.evaluate("scrollY") == position


def test_a_complaint_about_the_server_ends_when_it_is_back(tab, host):
    host.mishaps.is_down = True
    open_page(tab, "/browse/plots.html")
    host.mishaps.is_down = False
    expect(tab.locator("#shell-status")).to_contain_text("does not respond")
    tab.get_by_role("button", name="Try again").click()
    expect(tab.locator("h1")).to_have_text("Plots")
    expect(tab.locator("#shell-status")).to_be_hidden()


def test_a_download_that_was_cut_is_called_that_and_can_be_repeated(page, host):
    host.mishaps.cuts = 1
    page.goto(f"{host.address}#{form_steps.FERRY}")
    expect(page.locator("#shell-status")).to_contain_text("was cut off", timeout=90_000)
    page.get_by_role("button", name="Try again").click()
    expect(form_steps.verdict(page)).to_contain_text("Article 6(2)", timeout=90_000)


def test_after_an_update_a_returning_visitor_and_an_open_tab_get_the_new_build_alone(browser, host):
    """The fixture `page` watches requests, which turns the browser's cache off."""
    built = (COPY / "build.txt").read_text()
    with browser.new_context() as context:
        page = context.new_page()
        page.clock.install()
        page.goto(f"{host.address}#/browse/glossary.html")
        expect(page.locator("h1")).to_have_text("Glossary")
        page.goto("about:blank")
        host.mishaps.build, asked = "newer", []
        page.on("request", lambda sent: asked.append(sent.url))
        page.goto(f"{host.address}#/browse/glossary.html")
        expect(page.locator("h1")).to_have_text("Glossary")
        host.mishaps.build = None
        assert ("/newer/" in "".join(asked), built in "".join(asked)) == (True, False)
        page.clock.fast_forward("02:00")
        page.get_by_role("link", name="Plots", exact=True).click()
        expect(page.locator("h1")).to_have_text("Plots")
        assert [address for address in asked if "pages/browse/plots" in address] == [
            f"{host.address}{built}/pages/browse/plots.html"
        ]


def tab_to(tab, target):
    """Presses Tab until the target has the focus."""
    for _ in range(40):
        tab.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    pytest.fail(f"{target} is more than 40 presses of Tab away")


def test_the_keyboard_alone_leads_from_the_empty_form_to_the_memo(tab):
    open_page(tab, "/")
    for question, reply in [("Which flag", "Cyprus"), ("Which ports", "Dublin - Cherbourg"), ("How many pass", "900")]:
        field = tab.get_by_label(question)
        tab_to(tab, field)
        tab.keyboard.type(reply)
        tab.keyboard.press("Enter")
        settle(tab)
        expect(field).to_be_focused()
    expect(tab.locator(".verdict").first).to_contain_text("Directive 2003/25/EC")
    assert [violation["id"] for violation in Axe().run(tab).response["violations"]] == []
    tab_to(tab, tab.get_by_role("link", name="Memo for Word").first)
    with tab.expect_download() as event:
        tab.keyboard.press("Enter")
    assert "Cherbourg" in zipfile.ZipFile(event.value.path()).read("word/document.xml").decode()


def test_the_memo_for_word_is_that_of_the_installed_engine(tab, client):
    open_page(tab, f"/?{SHIPS[0]}")
    memos = saved(tab, "Memo for Word"), client.get(f"/download/memo.docx?{SHIPS[0]}").content
    ours, installed = (zipfile.ZipFile(io.BytesIO(memo)).read("word/document.xml").decode() for memo in memos)
    assert ours == installed
    assert "Secret Star" in html.unescape(ours)


def test_a_fleet_gives_the_workbook_of_the_installed_engine(tab, client):
    tab.get_by_role("link", name="Audit a fleet").click()
    tab.get_by_label("Spreadsheet").set_input_files(EXAMPLES / "fleet.csv")
    tab.get_by_label("Day asked about").fill(TODAY)
    tab.get_by_role("button", name="Audit the fleet").click()
    expect(tab.locator(".fleet tr").filter(has_text="Dune Petrel")).to_contain_text("Article 6(4)")
    files = {"file": ("fleet.csv", (EXAMPLES / "fleet.csv").read_bytes())}
    held = client.post("/audit", files=files, data={"on": TODAY}).url.path
    books = saved(tab, "Download the workbook"), client.get(f"{held}/workbook.xlsx").content
    ours, installed = ([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(book))] for book in books)
    assert ours == installed
    tab.get_by_label("Find").fill("cedar")
    tab.keyboard.press("Enter")
    expect(tab.locator(".fleet tbody tr")).to_have_count(1)


def test_the_law_is_searched_and_has_no_barrier(tab):
    open_page(tab, "/browse/")
    for words, citation in [("penalty", "Article 12"), ("seasonal", "Article 9(3)")]:
        tab.get_by_role("searchbox").fill(words)
        tab.keyboard.press("Enter")
        expect(tab.locator(".hits > li").first).to_contain_text(citation)
    tab.locator(".hits a").first.click()
    expect(tab.locator(".shell-target")).to_have_text("Article 9(3)")
    assert [violation["id"] for violation in Axe().run(tab).response["violations"]] == []
    open_page(tab, "/browse/law/nowhere.html")
    expect(tab.locator("h1")).to_have_text("This page is not here")


def test_what_cannot_run_is_said(tab):
    open_page(tab, "/audit")
    tab.get_by_role("link", name="What it cannot do").click()
    expect(tab.locator("main")).to_contain_text("Fetching official texts")


def test_an_attached_text_is_quoted(tab, shared):
    open_page(tab, "/sources")
    tab.get_by_label("One or more files").set_input_files(shared / "sources" / "es-2024-587.es.md")
    tab.get_by_role("button", name="Attach", exact=True).click()
    remove = tab.get_by_role("button", name="Remove es-")
    remove.wait_for()
    open_page(tab, "/browse/law/es-2024-587/2024/art-2.html")
    expect(tab.locator("blockquote [lang=es]").filter(has_text="buque").first).to_be_visible()
    tab.go_back()
    remove.click()
    expect(remove).to_have_count(0)


def test_reviews_are_not_lost_unasked_and_come_back_from_their_file_into_an_edition(page, host, tmp_path):
    page.set_default_timeout(90_000)
    page.clock.install()
    page.goto(f"{host.address}#/review/eu-2003-25/art-6-1")
    page.get_by_label("I agree").check()
    page.get_by_label("Name").fill("Åse Lund")
    page.get_by_role("button", name="Record, and go on").click()
    expect(page.locator("main")).to_contain_text("Recorded for Article 6(1)")
    page.once("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog"):
        page.evaluate("location.reload()")
    host.mishaps.build = "newer"
    page.clock.fast_forward("02:00")
    page.get_by_role("link", name="Ask", exact=True).click()
    expect(page.locator("#shell-status")).to_contain_text("A newer rorolex is ready")
    page.get_by_role("link", name="Save your reviews").click()
    (tmp_path / "reviews.json").write_bytes(saved(page, "Save all reviews"))
    host.mishaps.build = None
    page.reload()
    page.get_by_label("A checklist").set_input_files(tmp_path / "reviews.json")
    page.get_by_role("button", name="Load").click()
    expect(page.locator("main")).to_contain_text("1 review recorded")
    open_page(page, "/browse/law/eu-2003-25/2023/index.html")
    assert "Åse Lund" in zipfile.ZipFile(io.BytesIO(saved(page, "Word"))).read("word/document.xml").decode()


def test_opened_from_a_disk_it_says_that_it_needs_a_server(page, host):
    page.goto((COPY / "index.html").as_uri())
    expect(page.locator("#shell-status")).to_contain_text("must be opened through a web server")


@pytest.mark.parametrize("width", [390, 800, 1280])
@pytest.mark.parametrize("words", ["Working", "A newer rorolex is ready. Save your reviews on the page Review."])
def test_the_strip_of_progress_leaves_the_menu_in_sight(browser, host, width, words):
    with browser.new_context(viewport={"width": width, "height": 700}) as context:
        # An engine that never speaks leaves the strip up for as long as it is measured.
        context.add_init_script("self.Worker = class { postMessage() {} }")
        tab = context.new_page()
        tab.goto(f"{host.address}#/browse/")
        expect(tab.locator("header nav")).to_be_visible()
        tab.locator("#shell-status [role=status]").evaluate("(status, words) => status.textContent = words", words)
        expect(tab.locator("#shell-status")).to_be_in_viewport(ratio=1)
        menu, strip = tab.locator("header nav").bounding_box(), tab.locator("#shell-status").bounding_box()
    assert strip["y"] >= menu["y"] + menu["height"]
