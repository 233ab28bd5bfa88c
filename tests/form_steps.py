"""What must hold of the form in the application and in the static copy alike. Each step starts at FERRY."""

import re
import zipfile

from playwright.sync_api import expect

from support import TODAY

FERRY = f"/?flag=DK&route=DK-DE&passengers=1150&persons=1200&keel_laid=2025-03-01&on={TODAY}"


def type_without_leaving(page, question, text):
    page.get_by_label(question).select_text()
    page.keyboard.type(text)


def click(page, name):
    """A hand holds the button down for a moment, in which the new answer may arrive."""
    page.locator(".desk").get_by_role("link", name=name).first.click(delay=300)


def downloaded(page, name):
    with page.expect_download() as event:
        click(page, name)
    return event.value


def verdict(page):
    return page.locator("#answer .lead").first


def the_memo_is_for_what_was_just_typed(page):
    type_without_leaving(page, "How many persons", "1400")
    expect(page.locator("#changed")).to_be_visible()
    memo = zipfile.ZipFile(downloaded(page, "Memo for Word").path()).read("word/document.xml").decode()
    assert ("1,400" in memo, "1,200" in memo) == (True, False)
    expect(verdict(page)).to_contain_text("Article 6(1)")
    expect(page.locator("#changed")).to_be_hidden()
    type_without_leaving(page, "What is the ship called", "Ærø Færge")
    assert downloaded(page, "Ship file").suggested_filename == "ship-Ærø-Færge.yaml"


def a_refused_fact_gives_no_memo_and_its_correction_is_not_lost(page):
    type_without_leaving(page, "Which flag", "Denmrk")
    click(page, "Memo for Word")
    expect(page.locator("#answer")).to_contain_text("This cannot be answered yet")
    type_without_leaving(page, "How many passengers", "1100")
    click(page, "Use Denmark")
    expect(page).to_have_url(re.compile("flag=Denmark.*passengers=1100"))


def a_topic_keeps_what_was_just_typed(page):
    type_without_leaving(page, "How many persons", "1400")
    page.locator(".topics a").nth(1).click()
    expect(page).to_have_url(re.compile("persons=1400.*topic="))


def back_from_a_citation_keeps_the_edit_and_then_undoes_it(page):
    type_without_leaving(page, "How many persons", "1400")
    verdict(page).locator("a").first.click()
    expect(page).to_have_url(re.compile("art-6.html#art-6-2$"))
    page.go_back()
    expect(page.get_by_label("How many persons")).to_have_value("1400")
    expect(verdict(page)).to_contain_text("Article 6(1)")
    page.go_back()
    expect(page.get_by_label("How many persons")).to_have_value("1200")
    expect(verdict(page)).to_contain_text("Article 6(2)")


def the_page_that_back_leaves_takes_no_click(page):
    type_without_leaving(page, "How many persons", "1400")
    page.keyboard.press("Enter")
    expect(verdict(page)).to_contain_text("Article 6(1)")
    can_be_clicked = page.evaluate("""() => new Promise((resolve) => {
      onpopstate = () => {
        onpopstate = null;
        resolve(!document.querySelector(".memo a").closest("[inert]"));
      };
      history.back();
    })""")
    assert not can_be_clicked
    memo = zipfile.ZipFile(downloaded(page, "Memo for Word").path()).read("word/document.xml").decode()
    assert ("1,400" in memo, "1,200" in memo, "persons=1200" in page.url) == (False, True, True)


def on_a_phone_the_verdict_is_in_view_after_a_reply_and_back_undoes_it(page):
    size = page.viewport_size
    page.set_viewport_size({"width": 375, "height": 700})
    type_without_leaving(page, "When was the keel laid", "2010")
    page.locator("#jump").click()
    expect(page.locator(".verdict").first).to_be_in_viewport()
    reply = page.locator("#answer").get_by_role("link", name="Yes").first
    reply.evaluate("link => link.scrollIntoView()")
    reply.click()
    expect(verdict(page)).to_contain_text("Article 6(6)")
    expect(page.locator(".verdict").first).to_be_in_viewport()
    page.go_back()
    expect(reply).to_be_visible()
    expect(page.get_by_label("When was the keel laid")).to_have_value("2010")
    expect(page.locator(".verdict > h3").first).to_be_in_viewport()
    page.get_by_role("button", name="Show the answer").click()
    expect(page.locator("#answer")).to_be_focused()
    expect(page.locator(".verdict").first).to_be_in_viewport()
    page.set_viewport_size(size)


STEPS = [
    the_memo_is_for_what_was_just_typed,
    a_refused_fact_gives_no_memo_and_its_correction_is_not_lost,
    a_topic_keeps_what_was_just_typed,
    back_from_a_citation_keeps_the_edit_and_then_undoes_it,
    the_page_that_back_leaves_takes_no_click,
    on_a_phone_the_verdict_is_in_view_after_a_reply_and_back_undoes_it,
]
