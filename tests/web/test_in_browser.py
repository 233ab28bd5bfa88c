"""The application as an officer uses it: the real command, in Chromium."""

import subprocess
import sys

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from docx import Document
from playwright.sync_api import expect

import form_steps
from support import DIRECTIVE, EXAMPLES, TODAY, run_json

MARKUP = '<img src=x onerror="document.title=1"><b>Bold</b>'
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(browser):
    with subprocess.Popen(
        [sys.executable, "-m", "rorolex", "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        yield server.stdout.readline().split()[-1].rstrip("/")
        server.terminate()


def tell(page, question, value):
    page.get_by_label(question).fill(value)
    page.get_by_label(question).press("Enter")


def downloaded(page, link, folder):
    with page.expect_download() as event:
        page.get_by_role("link", name=link).click()
    event.value.save_as(path := folder / event.value.suggested_filename)
    return path


def test_asking_step_by_step_and_sharing_the_link(page, site):
    page.goto(f"{site}/?on={TODAY}")
    verdict = page.locator("#answer")
    tell(page, "Which flag", "Malta")
    page.get_by_label("Which ports").press_sequentially("Valletta - Pozza")
    expect(page.locator('#places option[value^="Valletta - Pozzallo"]')).to_have_count(1)
    tell(page, "Which ports", "Valletta - Pozzallo")
    expect(verdict).to_contain_text("Applies on one condition")
    tell(page, "How many passengers", "900")
    tell(page, "When was the keel laid", "2025")
    expect(page.get_by_label("When was the keel laid")).to_be_focused()
    tell(page, "How many persons", "1351")
    expect(verdict.locator(".lead").first).to_contain_text("Article 6(1)")
    expect(page.get_by_label("How many persons")).to_be_focused()

    page.get_by_role("link", name="the service is regular").click()
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#answer")).to_contain_text("the service is not regular", ignore_case=True)
    page.keyboard.press("ArrowLeft")
    expect(verdict).to_contain_text("The service is regular, so the ship is on a regular service")
    expect(page.locator("#answer .presumed")).not_to_contain_text("regular")

    other = page.context.new_page()
    other.goto(page.url)
    assert other.locator("#answer").text_content() == page.locator("#answer").text_content()
    other.locator(".lead a").first.click()
    expect(other.locator(":target")).to_have_text("Article 6(1)")


@pytest.mark.parametrize("step", form_steps.STEPS)
def test_a_click_acts_on_the_form_as_it_stands(page, site, step):
    page.goto(site + form_steps.FERRY)
    step(page)


def test_without_a_server_no_verdict_stays_beside_changed_facts(page, site):
    page.goto(site + form_steps.FERRY)
    page.route(f"{site}/**", lambda route: route.abort())
    tell(page, "How many persons", "1400")
    expect(page.locator("#jump")).to_contain_text("does not respond")
    expect(page.locator("main")).not_to_contain_text("Article 6(2)", use_inner_text=True)
    page.unroute(f"{site}/**")
    page.locator("#jump").click()
    expect(form_steps.verdict(page)).to_contain_text("Article 6(1)")


def test_only_an_answer_is_called_out_of_date(page, site):
    def note():
        return page.locator("#answer").evaluate("answer => getComputedStyle(answer, '::before').content")

    page.goto(site)
    page.get_by_label("Which flag").press_sequentially("Mal")
    assert note() == "none"
    page.goto(site + form_steps.FERRY)
    form_steps.type_without_leaving(page, "How many persons", "1400")
    assert note() == '"Out of date. Press Enter."'


def test_any_other_form_says_when_the_page_is_behind_it(page, site):
    page.goto(site + form_steps.FERRY.replace("/?", "/what-if?change.flag=MT&"))
    expect(page.locator(".unsent")).to_have_count(0)
    page.get_by_label("Flag, now").fill("CY")
    expect(page.locator(".unsent")).to_have_count(1)
    page.get_by_role("link", name="Back to its answer").click()
    expect(page.get_by_label("Which flag")).to_have_value("DK")


def test_a_reading_is_changed_in_place(page, site):
    page.goto(f"{site}/?flag=MT&route=MT-IT&passengers=900&keel_laid=2010&entered_eu_service=2011&on=2024-06-01")
    expect(page.locator(".verdict").first).to_contain_text("2005")
    page.get_by_role("link", name="Change the reading").first.click()
    page.keyboard.press("ArrowDown")
    expect(page.locator(".verdict > h3").first).to_contain_text("2023")


def test_the_memo_and_the_ship_file_download(page, site, tmp_path):
    page.goto(f"{site}/example")
    memo = Document(downloaded(page, "Memo for Word", tmp_path))
    assert "Article 6(2)" in " ".join(paragraph.text for paragraph in memo.paragraphs)
    again = run_json("assess", downloaded(page, "Ship file", tmp_path), "--on", TODAY)
    assert again["instruments"][DIRECTIVE]["provision"] == "art-6-2"


def upload(page, site, name, content):
    page.goto(f"{site}/audit")
    page.get_by_label("Spreadsheet").set_input_files({"name": name, "mimeType": "text/csv", "buffer": content})
    page.get_by_label("Day asked about").fill(TODAY)
    page.get_by_role("button", name="Audit the fleet").click()
    expect(page.locator("#ships")).to_be_visible()


def test_auditing_a_sheet(page, site, tmp_path):
    upload(page, site, "fleet.csv", (EXAMPLES / "fleet.csv").read_bytes().replace(b";Pax;", b";Seats;"))
    rows = page.locator(".fleet tbody tr")
    expect(rows.filter(has_text="Dune Petrel")).to_contain_text("Cannot tell")
    page.get_by_label("Seats").select_option("passengers")
    page.get_by_role("link", name="Download the workbook").click()  # it would be for the columns as they were
    expect(page.get_by_role("button", name="Apply the corrections")).to_be_focused()
    page.get_by_role("button", name="Apply the corrections").click()
    expect(rows.filter(has_text="Dune Petrel")).to_contain_text("Article 6(4)")
    page.get_by_label("Find").fill("cedar")
    page.locator("select[name=only]").select_option("problem")
    page.get_by_role("button", name="Filter").click()
    expect(rows).to_have_count(1)
    workbook = openpyxl.load_workbook(downloaded(page, "Download the workbook", tmp_path))
    assert "Article 6(4)" in str(list(workbook["Ships"].values))
    rows.get_by_role("link").click()
    expect(page.locator(".verdict").first).to_contain_text("Gap in the law")


def test_a_tick_and_a_joined_list_settle_a_fleet(page, site):
    upload(page, site, "routes.csv", b"IMO,Name,Route\n9074729,Alpha,IT-AL\n")
    page.get_by_text("Fill empty cells from another list").click()
    register = {"name": "register.csv", "mimeType": "text/csv", "buffer": b"IMO,Ship type\n9074729,Ro-pax ship\n"}
    page.get_by_label("A list with IMO numbers").set_input_files(register)
    page.get_by_role("button", name="Join it").click()
    expect(page.locator(".fleet")).to_contain_text("Ship type from register.csv, row 2")
    page.get_by_label("All were in EU service by 5 December 2024").check()
    page.get_by_role("button", name="Apply to the list").click()
    expect(page.locator(".fleet")).to_contain_text("Article 6(6)")


def test_the_keyboard_reaches_the_memo_and_never_loses_its_place(page, site):
    page.goto(site)
    page.get_by_label("Which flag").focus()
    for value in ("Bahamas", "Dublin - Cherburg"):
        page.keyboard.type(value)
        page.keyboard.press("Tab")
    expect(page.locator("#about-route .button").first).to_be_visible()
    expect(page.get_by_label("How many passengers")).to_be_focused()
    page.locator("#about-route .button").first.press("Enter")
    expect(page.get_by_label("Which ports")).to_be_focused()
    expect(page.locator(".subject")).to_contain_text("Cherbourg")
    page.get_by_role("button", name="Show the answer").press("Enter")
    expect(page.locator("#answer")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Memo for Word")).to_be_focused()


def test_a_reply_is_one_click(page, site):
    page.goto(f"{site}/?flag=IT&route=IT-AL&passengers=900&built=2010&on={TODAY}")
    page.locator("#answer").get_by_role("link", name="Yes").click()
    expect(page.locator(".verdict + .lead").first).to_contain_text("Article 6(6)")


def test_markup_in_a_name_stays_text(page, site):
    quoted = MARKUP.replace('"', '""')
    upload(page, site, "<i>x.csv", f'name,flag,route,"{quoted}"\n"{quoted}",MT,MT-IT,1\n'.encode())
    expect(page.locator("main img, main b, main i")).to_have_count(0)
    page.get_by_role("link", name="Malta – Italy").click()
    page.get_by_role("link", name="Try other facts").click()
    tell(page, "How many passengers", "5")
    expect(page.locator(".verdict").first).to_contain_text("Does not apply")
    expect(page.locator(".subject")).to_contain_text(MARKUP)
    expect(page.locator("main img, main b")).to_have_count(0)


BROKEN_WORDS = """() => [...document.querySelectorAll("td, th, .time li")].slice(0, 400).flatMap((cell) => {
  const texts = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT), range = new Range(), broken = [];
  while (texts.nextNode()) for (const word of texts.currentNode.data.matchAll(/[A-Za-z]+|\\d[\\d,]*/g)) {
    range.setStart(texts.currentNode, word.index);
    range.setEnd(texts.currentNode, word.index + word[0].length);
    if (range.getClientRects().length > 1 && !texts.currentNode.parentElement.closest("code")) broken.push(word[0]);
  }
  return broken;
})"""
SCREENS = [
    "/",
    "/example",
    "/?flag=MT&route=MT-IT",
    "/?flag=XQ&route=Dublin-Cherburg",
    "/?flag=MT&route=MT-IT&passengers=900&entered_eu_service=2010&topic=model-test",
    "/audit",
    "fleet",
    "/browse/",
    "/browse/index.html",
    "/browse/law/eu-2003-25/2023/art-6.html",
    "/browse/changes/eu-2023-946.html",
    "/sources",
    "/api",
    "/nowhere",
]


@pytest.mark.parametrize("screen", SCREENS)
def test_a_screen_has_no_barrier_and_fits_a_phone(page, site, screen):
    if screen == "fleet":
        upload(page, site, "fleet.csv", (EXAMPLES / "fleet.csv").read_bytes())
    else:
        page.goto(site + screen)
    page.evaluate("document.querySelectorAll('form details').forEach(one => one.open = true)")
    violations = Axe().run(page).response["violations"]
    assert [(violation["id"], violation["nodes"][0]["html"]) for violation in violations] == []
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert page.evaluate(BROKEN_WORDS) == []


def test_an_impact_note_is_downloaded_with_the_list_that_is_chosen(page, site, tmp_path):
    def paper(button):
        with page.expect_download() as event:
            page.get_by_role("button", name=button).click()
        event.value.save_as(path := tmp_path / event.value.suggested_filename)
        return path

    def method():
        return Document(paper("Download for Word")).paragraphs[-1].text

    def choose(name):
        (tmp_path / name).write_text("Ship name,Flag,From,To\nOne,FR,Dover,Calais\n", "utf-8")
        page.get_by_label("Count the ships of").set_input_files(tmp_path / name)

    page.goto(f"{site}/impact?instrument={DIRECTIVE}&part=art-6&old=1350&new=1000&start=2030-01-01")
    assert "The list is" not in method()
    choose("first.csv")
    assert "The list is first.csv." in method()
    assert "By flag" in openpyxl.load_workbook(paper("For Excel")).sheetnames
    expect(page.get_by_text("Working…")).to_have_count(0)
    page.get_by_role("button", name="Count them").click()
    expect(page.get_by_label("Count the ships of another list")).to_be_visible()
    assert "The list is first.csv." in method()
    choose("second.csv")
    assert "The list is second.csv." in method()
