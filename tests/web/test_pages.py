import html
import mimetypes
import re
import tracemalloc
from urllib.parse import parse_qsl, unquote, urlsplit

import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

import rorolex
from rorolex.facts.reading import read_ship
from rorolex.reports.site.addresses import Addresses
from rorolex.web.address import Asked, query_of
from rorolex.web.application import create_app
from rorolex.web.fleets import KEPT
from support import EXAMPLES, FERRY, TODAY, complete_ships


def fields(client, **facts):
    """Each field in its order, as hidden, shown or needed."""
    text = client.get("/", params={"on": TODAY} | facts).text
    found = re.findall(r'class="field( spare)?" id="field-(\w+)"(.*?)</div>', text, re.DOTALL)
    return {name: "hidden" if spare else "needed" if "Needed." in rest else "shown" for spare, name, rest in found}


def test_the_form_keeps_one_order_and_marks_what_is_needed(client):
    asked = fields(client, flag="MT", route="MT-AL", keel_laid="2010")
    assert {asked[name] for name in ("passengers", "persons", "entered_eu_service")} == {"needed"}
    assert asked["solas90_in_2003"] == asked["hsc_code_compliant"] == "hidden"
    settled = fields(client, flag="MT", route="MT-AL", passengers="900", entered_eu_service="2012")
    assert "needed" not in settled.values()
    assert settled["previously_certified"] == "hidden"
    assert list(asked) == list(settled) == list(fields(client))


def test_wave_heights_are_not_asked_for_once_section_b_is_chosen(client):
    ship = {"flag": "BS", "route": "IE-FR", "passengers": "900", "persons": "950", "keel_laid": "2025"}
    assert fields(client, **ship)["wave_heights"] == fields(client, **ship)["option"] == "shown"
    assert fields(client, **ship, option="section_b")["wave_heights"] == "hidden"


@pytest.mark.parametrize(
    ("name", "typed", "offered"),
    [
        ("on", "April 2027", "2027-04-01"),
        ("keel_laid", "03/04/2008", "2008-04-03"),
        ("flag", "Cyprs", "Cyprus"),
        ("route", "Dublin - Cherburg", "Dublin - Cherbourg (FR)"),
    ],
)
def test_a_correction_is_offered_as_a_button(client, name, typed, offered):
    text = client.get("/", params={name: typed}).text
    assert f'data-fact="{name}" data-value="{offered}"' in text
    assert "--date-order" not in text
    assert client.get("/", params={name: offered}).status_code == 200


def test_the_model_test_is_a_table_of_limits_and_values(client):
    ship = {"flag": "MT", "route": "MT-AL", "passengers": "900", "entered_eu_service": "2010"}
    text = client.get("/", params=ship | {"topic": "model-test", "ship_length": "180", "model_length": "4"}).text
    row = text[text.index("The model is long enough <") :].partition("</tr>")[0]
    # Point 3.2.1 of the Appendix asks for a fortieth of the ship's length.
    assert re.findall(r"<td>(?:<[^>]+>)?([^<]+)", row) == ["At least 4.5 m", "4 m", "Not met"]


def test_a_shared_link_does_not_pin_today(client):
    text = client.get("/", params={"flag": "MT", "route": "MT-AL"}).text
    assert 'id="share" href="/?flag=MT&amp;route=MT-AL"' in text


def test_a_life_begins_with_the_delivery():
    assert rorolex.timeline({"flag": "MT", "route": "MT-AL", "built": 2008}).periods[0].first == "2008-01-01"


def test_a_question_cites_the_provision_that_asks_it(client):
    text = client.get("/", params={"flag": "MT", "route": "MT-IT", "on": TODAY}).text
    about = text[text.index('id="about-passengers"') :].partition("</div>")[0]
    assert "/browse/law/eu-2003-25/2023/art-2.html#art-2-a" in about


def test_a_refused_value_stays_in_its_field_with_the_cause(client):
    response = client.get("/", params={"flag": "DK", "route": "DK-DE", "passengers": "many", "persons": "900"})
    assert response.status_code == 422
    assert all(
        part in response.text for part in ('value="many"', 'value="900"', "Not accepted.", 'id="field-keel_laid"')
    )
    assert 'class="verdict' not in response.text


@settings(max_examples=30)
@given(complete_ships(), st.sampled_from([[1.125], [0.5, 2.375], [12.0]]))
@pytest.mark.slow
def test_a_ship_survives_being_put_in_an_address(law, ship_on_day, heights):
    on, facts = ship_on_day
    ship = read_ship((facts | {"wave_heights": heights, "keel_laid": "1990", "name": "A & B"}).items(), law.vocabulary)
    again = Asked.of(parse_qsl(query_of(ship.to_dict(law.vocabulary), on.isoformat()))).read(law)
    assert (again.ship.facts, again.on) == (ship.facts, on)


def test_every_link_of_an_answer_leads_somewhere(client):
    text = client.get("/example").text
    links = {html.unescape(link) for link in re.findall(r'href="(/[^"]*)"', text) if not link.startswith("/?")}
    pages = {path: client.get(path) for path in {link.partition("#")[0] for link in links}}
    assert len(pages) > 15
    assert [path for path, page in pages.items() if page.status_code != 200] == []
    anchors = [link.split("#") for link in links if "#" in link]
    assert [anchor for path, anchor in anchors if f'id="{anchor}"' not in pages[path].text] == []


@pytest.mark.parametrize("typed", ["Rødb", "Dover - Cal", "Helsinki – Tall", "Norw", "Kiel - Ber"])
def test_every_suggested_place_is_understood(client, typed):
    suggestions = client.get("/places", params={"text": typed}).json()
    assert suggestions
    for text in suggestions:
        assert len(rorolex.assess({"route": f"Malta - {text}"}, TODAY).ship["route"]) >= 2


def test_a_flag_is_completed_with_countries_only(client):
    assert client.get("/places", params={"text": "Denm", "kind": "place"}).json() == ["Denmark"]
    assert client.get("/places", params={"text": "Puttg", "kind": "place"}).json() == []


@pytest.mark.slow
def test_a_sheet_with_unknown_headings_can_be_explained(client):
    response = client.post("/audit", files={"file": ("x.csv", b"Boot,Kapazitaet\nEins,900\n")})
    assert (response.status_code, "Kapazitaet" in response.text) == (200, True)
    corrected = client.post(response.url.path, data={"heading": "Kapazitaet", "was": "", "means": "passengers"})
    assert corrected.status_code == 200
    assert "passengers=900" in client.get(f"{response.url.path}/rows/0").text


@pytest.mark.slow
def test_a_refused_row_is_listed_with_its_cause(client):
    text = client.post("/audit", files={"file": ("x.csv", b"name,passengers\nOne,900\nTwo,-4\n")}).text
    assert all(part in text for part in ("Needs attention", "Two", "cannot be negative"))


def test_a_copy_is_attached_shown_and_removed(client, shared, home):
    name, article = "stockholm-1996.en.txt", "/browse/law/stockholm-1996/1996/art-1.html"
    assert (
        "matched with the text that the rules were read from"
        in client.post("/sources", files={"file": (name, (shared / "sources" / name).read_bytes())}).text
    )
    assert "Official wording" in client.get(article).text
    assert "Nothing yet" in client.post(f"/sources/remove/{name}").text
    assert client.post("/sources", files={"file": ("x.txt", b"Nothing of the law.")}).status_code == 422


@pytest.mark.fuzzing
@settings(max_examples=40)
@given(
    st.sampled_from([*FERRY, "on", "topic", "reading.x", "option", "ro_ro_spaces", "Pax", "x"]), st.text(max_size=12)
)
def test_no_address_causes_a_server_error(client, key, value):
    sheet = client.post("/audit", files={"file": ("f.csv", b"flag\nDK\n")}, follow_redirects=False).headers["location"]
    small = {"flag": "MT", "route": "MT-IT", "passengers": "5", key: value}
    for route, params in (
        ("/", small),
        ("/download/ship.yaml", small),
        (sheet, dict.fromkeys(("sort", "start", "find"), value)),
    ):
        assert client.get(route, params=params).status_code in (200, 422)


def test_the_example_is_the_manuals(client):
    query = dict(parse_qsl(urlsplit(str(client.get("/example").url)).query))
    assert f"name: {query['name']}" in (EXAMPLES / "new-ferry.yaml").read_text()


def test_a_script_is_served_as_one_whatever_the_system_calls_it(law):
    mimetypes.add_type("text/plain", ".js")
    reply = TestClient(create_app(law), base_url="http://127.0.0.1").get("/static/app.js")
    assert reply.headers["content-type"].startswith("text/javascript")


def test_a_download_keeps_the_letters_of_the_ships_name(client):
    disposition = client.get("/download/ship.yaml?name=Ærø Færge").headers["content-disposition"]
    assert unquote(disposition).endswith("filename*=UTF-8''ship-Ærø-Færge.yaml")


@pytest.mark.slow
def test_refused_uploads_leave_no_more_in_memory_than_those_that_are_held(client):
    content = b"Name,Flag" + b",x" * 600 + b"\n" + b"y" * 1_000_000
    tracemalloc.start()
    for _ in range(12):
        assert client.post("/audit", files={"file": ("list.csv", content)}).status_code == 422
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held < 2 * KEPT * len(content)


def offered(client, **facts):
    return list(dict.fromkeys(re.findall(r'data-value="([^"]*)"', html.unescape(client.get("/", params=facts).text))))


def test_a_correction_changes_only_the_slip(client):
    assert offered(client, keel_laid="before 05/12/2024") == ["before 2024-05-12", "before 2024-12-05"]
    assert offered(client, route="Dover - Callais")[0] == "Dover - Calais (FR)"
    assert offered(client, route="Calai - Dover - Calais")[0] == "Calais (FR) - Dover - Calais"
    message = re.search(r"Did you mean [^<]*", client.get("/?route=Dovr - Calais").text)[0]
    ports = [route.removesuffix(" - Calais") for route in offered(client, route="Dovr - Calais")]
    assert ports[0] == "Dover (GB)"
    assert [port for port in ports if port not in message] == []


def test_a_contradiction_names_both_facts_as_the_form_does(client):
    assert "later than the date of entry into EU service" in client.get("/?keel_laid=2025&entered_eu_service=2020").text


def shown_fields(client, query):
    return re.findall(r'class="field" id="field-(\w+)"', client.get(f"/?{query}").text)


def test_the_form_opens_with_four_questions_and_shows_every_fact_that_the_answer_uses(client):
    assert shown_fields(client, "") == ["flag", "route", "passengers", "keel_laid"]
    assert "built" in shown_fields(client, "delivered=2010")
    assert 'name="route" value="Kiel - Oslo"' in client.get("/?from=Kiel&to=Oslo").text


def test_only_the_standards_that_are_open_are_offered(client):
    form = client.get("/?flag=MT&route=MT-IT&passengers=900&persons=1000&keel_laid=2025").text
    choices = re.search(r'name="option".*?</select>', form, re.DOTALL)[0]
    assert re.findall(r'value="(\w+)"', choices) == ["section_a", "section_b"]


def test_an_article_leads_to_its_own_change_and_says_when_it_was_repealed(client):
    changes = client.get("/browse/changes/eu-2023-946.html").text
    article = client.get("/browse/law/eu-2003-25/2023/art-6.html").text
    repealed = client.get("/browse/law/eu-2003-25/2005/art-7.html").text
    assert "2023: from 5 December 2024, current" in article
    assert "repealed Article 7" in repealed
    anchors = re.findall(r'eu-2023-946.html#([\w-]+)"', article + repealed)
    assert "change-art-6-1" in anchors
    assert [anchor for anchor in anchors if f'id="{anchor}"' not in changes] == []


def test_a_countrys_page_leads_to_its_audit_and_its_coverage(client, law):
    overview = client.get(
        Addresses(law, "/browse/").version("lv-2010-927", law.instruments["lv-2010-927"].versions[-1].version)
    ).text
    assert "audits/lv-2010-927-" in overview
    assert "coverage/lv-2010-927.html" in overview
    assert "</a> It holds" not in overview
    assert "eu-2003-25/2023/art" not in client.get("/browse/coverage/lv-2010-927.html").text


@pytest.mark.slow
def test_a_refusal_on_a_page_has_no_word_of_the_terminal_and_no_sign_that_turns_text(client):
    fleet = client.post("/audit", files={"file": ("a\u202e.csv", "Flag,From,To\nDK,B\u202eevil,Oslo\n".encode())})
    replies = {
        "evil": fleet,
        "Narnia": client.post(f"{fleet.url}/places", data={"name": "Bevil", "country": "Narnia"}),
        "matches no text": client.post("/sources", files={"file": ("x\u202e.txt", b"Nothing of the law.")}),
        "5 December 2024": client.get("/?keel_laid=05/12/2024"),
    }
    for said, reply in replies.items():
        text = html.unescape(re.sub("<[^>]+>", " ", reply.text))
        assert said in text
        assert re.findall(r"\s--[a-z]+|'rorolex \w+|\u202e", text) == []


def test_our_own_reading_is_called_the_default_and_not_the_usual_one(client):
    for address in ("/example", "/review/eu-2003-25/art-6-4"):
        text = client.get(address).text
        assert ("default" in text, "usual reading" in text) == (True, False)
