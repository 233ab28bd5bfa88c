"""The browser asks what it cannot tell about a list."""

import re
from urllib.parse import urlencode

import pytest
from fastapi.testclient import TestClient

from rorolex.web.application import create_app
from rorolex.web.fleets import KEPT

pytestmark = pytest.mark.slow


def upload(client, text):
    return client.post("/audit", files={"file": ("fleet.csv", text.encode())})


def test_unknown_headings_lead_to_the_page_for_choosing_columns(client):
    reply = upload(client, "Hull,Reg\nTern,DK\nGull,SE\n")
    assert (reply.status_code, "What do the columns of fleet.csv hold?" in reply.text) == (200, True)
    chosen = "heading=Hull&was=ignore&means=name&heading=Reg&was=ignore&means=flag"
    assert "Sweden" in client.post(reply.url, content=chosen).text


def test_a_port_is_placed_with_one_click_and_can_be_taken_back(client):
    reply = upload(client, "Ship,Route\nTern,Greenore - Greencastle\n")
    assert 'aria-label="Greencastle is in United Kingdom"' in reply.text
    placed = client.post(f"{reply.url}/places", data={"name": "Greencastle", "country": "GB"}).text
    assert "Greencastle is in the United Kingdom, as you said" in placed
    assert "Which country is each" not in placed
    assert "Which country is each" in client.post(f"{reply.url}/places", data={"name": "Greencastle"}).text


def test_the_api_takes_places(client):
    body = {"ships": [{"route": "Greenore - Greencastle"}], "places": {"Greencastle": "GB"}}
    assert '["IE", "GB"]' in client.post("/api/v1/fleet", json=body).text.replace('","', '", "')


UNKNOWN = "Unit,Stop,Stop,Heads\nTern,Rødby,Puttgarden,1150\nGull,Kiel,Oslo,900\n"
NEW_SHIP = (
    "Ship,IMO,Flag,Route,Pax,Persons,Keel laid,Certificate issued\n"
    "Tern,9074729,ES,Barcelone – Tanger,900,950,2025 (hull),2026-11-30\n"
)


def as_shown(reply, **changes):
    """The fields of the form for the columns, as a browser would send them."""
    pairs = []
    pattern = r'name="heading" value="(.*?)"><input type="hidden" name="was" value="(.*?)">.*?value="([^"]*)" selected'
    for heading, was, means in re.findall(pattern, reply.text, re.DOTALL):
        pairs += [("heading", heading), ("was", was), ("means", changes.pop(heading, means))]
    return urlencode([*pairs, *changes.items()])


def test_like_headings_get_a_choice_each_and_a_mistyped_day_loses_none(client):
    reply = upload(client, UNKNOWN)
    reply = client.post(reply.url, content=as_shown(reply, Unit="name", Heads="passengers", on="31 Febuary"))
    assert all(part in reply.text for part in ("This was not applied", 'value="31 Febuary"', "Rødby – Puttgarden"))
    later = client.post(reply.url, data={"on": "2026-12-20"}).text
    assert ("on 20 December 2026" in later, "Kiel – Oslo" in later, "not applied" in later) == (True, True, False)


def test_with_one_known_heading_the_columns_come_before_the_ships(client):
    reply = upload(client, UNKNOWN.replace("Unit", "Name"))
    assert reply.text.index("Suggested by its cells") < reply.text.index('id="ships"')
    assert "Kiel – Oslo" in client.post(reply.url, content=as_shown(reply)).text


def test_a_joined_list_gets_its_columns_chosen_and_its_ports_placed(client):
    address = upload(client, "IMO,Name\n9074729,Tern\n").url
    reply = client.post(f"{address}/join", files={"file": ("more.csv", b"Ident,Run\n9074729,Zzyxhavn - Kiel\n")})
    assert ("What do the columns of more.csv hold?" in reply.text, "--column" in reply.text) == (True, False)
    reply = client.post(address, content=as_shown(reply, **{"more.csv:Run": "route"}))
    assert ("<strong>Zzyxhavn</strong>" in reply.text, "Zzyxhavn is in Germany" in reply.text) == (True, False)
    placed = client.post(f"{address}/places", data={"name": "Zzyxhavn", "country": "Sweden"}).text
    assert "Route from more.csv, row 2" in placed


def test_a_statement_takes_a_placed_port_and_keeps_the_filter(client):
    address = upload(client, "Ship,Pax\nTern,900\n").url
    client.post(f"{address}/places", data={"name": "Zzyxhavn", "country": "SE"})
    client.get(address, params={"find": "tern"})
    reply = client.post(f"{address}/facts", data={"fact": "route", "value": "Zzyxhavn - Kiel"})
    assert ("Zzyxhavn – Kiel" in reply.text, reply.url.params["find"]) == (True, "tern")


@pytest.mark.parametrize(("fact", "value"), [("", "2020"), ("keel_laid", "01/02/2020"), ("persons", "many")])
def test_a_slip_in_one_statement_keeps_the_others_and_names_no_option(client, fact, value):
    address = upload(client, "Ship,Route\nTern,DK-DE\n").url
    text = client.post(f"{address}/facts", data={"set": "passengers=900", "fact": fact, "value": value}).text
    assert all(part in text for part in ("This was not applied", 'value="passengers=900" checked', f'value="{value}"'))
    assert not re.search(r"--[a-z]", text)


def test_a_ships_page_and_memo_have_the_lists_doubts_and_ports(client):
    reply = upload(client, NEW_SHIP)
    assert "Tern" in client.get(reply.url, params={"only": "doubtful"}).text.partition('id="ships"')[2]
    page, memo = (client.get(f"{reply.url}/rows/0{part}").text for part in ("", "/memo.html"))
    assert all(part in text for part in ("Barcelone – Tanger", "2025 (hull)") for text in (page, memo))
    assert (f'href="{reply.url.path}?' in page, client.get(f"{reply.url}/rows/1").status_code) == (True, 404)


def test_what_is_marked_and_confirmed_in_the_browser_lasts_in_the_workbook(client):
    address = upload(client, NEW_SHIP).url
    client.post(address, data={"on": "2027-06-01"})
    client.post(f"{address}/facts", data={"set": "wave_heights=2.5"})
    duty = re.search(r'name="duty" value="([^"]*2027-01-30)"', client.get(f"{address}/rows/0").text)[1]
    client.post(f"{address}/rows/0/duties", data={"duty": duty, "done_on": "2027-01-15", "reference": "Letter 4"})
    client.post(f"{address}/rows/0/confirm", data={"by": "AB"})
    reply = client.post("/audit", files={"file": ("audit.xlsx", client.get(f"{address}/workbook.xlsx").content)})
    assert "Nothing has changed since the audit for 1 June 2027" in reply.text
    assert ("Overdue" in reply.text, "turns on a doubtful reading" in reply.text) == (False, False)
    page = client.get(f"{reply.url}/rows/0").text
    assert all(part in page for part in ("Done, on 15 January 2027 (Letter 4)", "Confirmed (AB)"))
    assert 'value="wave_heights=2.5" checked' in reply.text
    assert 'value="wave_heights=2.5" checked' not in client.post(f"{reply.url}/facts", data={"value": ""}).text


def test_the_page_that_waits_for_a_download_ends_by_saying_that_all_is_done(client):
    address = upload(client, NEW_SHIP).url
    assert "the file is on its way" in client.get(f"{address}/workbook.xlsx?waiting").text


def test_an_upload_that_would_discard_an_audit_is_warned_of(law):
    client = TestClient(create_app(law), base_url="http://127.0.0.1")
    warned = []
    for _ in range(KEPT + 1):
        warned.append("will discard" in client.get("/audit").text)
        client.post("/audit", files={"file": ("fleet.csv", b"Ship\nTern\n")}, follow_redirects=False)
    assert warned == [False] * KEPT + [True]
