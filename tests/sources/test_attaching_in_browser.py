"""From an empty data folder to the wording beside Article 6, in Chromium, with a publisher on loopback."""

import socket
import threading

import pytest
import uvicorn
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from rorolex.reports.site.addresses import Addresses
from rorolex.reports.site.library import changes_path
from rorolex.web.application import create_app
from support import DIRECTIVE

expect.set_options(timeout=30_000)


@pytest.fixture
def site(law, home):
    """The application runs in this process, where the publishers' addresses have been replaced."""
    server = uvicorn.Server(uvicorn.Config(create_app(law), log_level="error"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        server.should_exit = True
        thread.join()


def test_one_click_puts_the_wording_beside_article_6(publisher, site, page, law):
    publisher.publish_the_directive()
    article = site + Addresses(law, "/browse/").provision(DIRECTIVE, "2023", "art-6-1")
    page.goto(article)
    expect(page.locator("blockquote")).to_have_count(0)
    page.get_by_role("link", name="Official texts").first.click()
    expect(page.get_by_text(f"will contact 127.0.0.1:{publisher.server_port}")).to_be_visible()
    assert publisher.asked == []

    page.get_by_role("button", name="Download the texts").click()
    expect(page.locator("#result")).to_contain_text("2 of")
    expect(page.get_by_text("does not have it in this language").first).to_be_visible()
    assert Axe().run(page).violations_count == 0

    page.goto(article)
    quotation = page.locator("section.provision:has(#art-6-1) blockquote")
    expect(quotation).to_contain_text("Invented words of today in EN for the first paragraph.")
    expect(quotation).to_contain_text("In English, from your copy 02003L0025-20230604.en.html")


def test_several_files_are_attached_at_once_and_the_redline_compares_their_wording(publisher, site, page, tmp_path):
    publisher.publish_the_directive()
    files = {f"{number}.html": answers[0][1] for number, answers in enumerate(publisher.answers.values())}
    for name, content in (files | {"notes.txt": b"Ring the harbour master."}).items():
        (tmp_path / name).write_bytes(content)
    page.goto(site + "/sources")
    page.get_by_label("One or more files").set_input_files([tmp_path / name for name in (*files, "notes.txt")])
    page.get_by_role("button", name="Attach").click()
    expect(page.get_by_role("button", name="Remove")).to_have_count(3)
    expect(page.get_by_text("matches no text")).to_be_visible()
    page.goto(site + "/browse/" + changes_path("eu-2023-946"))
    expect(page.locator("ins", has_text="today")).to_be_visible()
    expect(page.get_by_text("Official wording in English").first).to_be_visible()
