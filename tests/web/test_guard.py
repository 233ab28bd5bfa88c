import socket
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

from rorolex.reports.fleet import listing
from rorolex.web import fleets, guard, jobs
from rorolex.web.application import create_app
from support import FERRY, run

SHEET = {"file": ("ships.csv", b"flag,route\nDK,DK-DE\n")}


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:1", 200),
        ("[::1]:1", 200),
        ("example.org", 400),
        ("127.0.0.1.example.org", 400),
        ("[", 400),
        ("192.0.2.1", 400),
    ],
)
def test_only_our_own_host_names_are_answered(client, host, status):
    assert client.get("/", headers={"host": host}).status_code == status


def test_on_a_network_an_address_is_answered_but_not_a_strange_name(law):
    client = TestClient(create_app(law, "0.0.0.0"))
    assert [client.get("/", headers={"host": host}).status_code for host in ("192.0.2.1:80", "example.org")] == [
        200,
        400,
    ]


@pytest.mark.parametrize(
    "header",
    [
        {"origin": "http://example.org"},
        {"origin": "null"},
        {"origin": "http://127.0.0.1:9"},
        {"sec-fetch-site": "cross-site"},
    ],
)
@pytest.mark.parametrize("route", ["/audit", "/sources", "/sources/remove/x", "/api/v1/fleet"])
def test_another_site_can_change_nothing(client, route, header):
    assert client.post(route, files=SHEET, headers=header).status_code == 403


@pytest.mark.parametrize("route", ["/", "/nowhere", "/api/v1/facts", "/static/app.js"])
def test_every_response_carries_a_strict_policy(client, route):
    policy = client.get(route).headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_a_large_request_is_refused_with_or_without_its_length(client, monkeypatch):
    monkeypatch.setattr(guard, "MAX_REQUEST", 1000)
    assert client.post("/api/v1/fleet", content=b" " * 1001).status_code == 413
    assert client.post("/api/v1/fleet", content=iter([b" " * 600] * 2)).status_code == 413


def test_an_upload_never_reaches_the_disk(client, monkeypatch):
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "rollover", lambda _: pytest.fail("written to disk"))
    large = {"file": ("ships.csv", SHEET["file"][1] + b"\n" * 2_000_000)}
    assert client.post("/audit", files=large, follow_redirects=False).status_code == 303


@pytest.mark.slow
def test_other_requests_are_answered_while_a_fleet_is_worked_through(law, monkeypatch):
    started, release, real = threading.Event(), threading.Event(), listing.origins_text

    def held_up(*arguments):
        started.set()
        assert release.wait(60)
        return real(*arguments)

    monkeypatch.setattr(listing, "origins_text", held_up)
    with TestClient(create_app(law), base_url="http://127.0.0.1") as client, ThreadPoolExecutor() as pool:
        audit = pool.submit(client.post, "/audit", files=SHEET)
        assert started.wait(60)
        assert client.post("/api/v1/assess", json={"ship": FERRY}).status_code == 200
        assert not audit.done()
        release.set()
        assert audit.result().status_code == 200


@pytest.mark.slow
def test_a_browser_is_shown_the_progress_and_the_work_stops_when_it_leaves(law, monkeypatch):
    release, real = threading.Event(), listing.origins_text
    monkeypatch.setattr(listing, "origins_text", lambda *arguments: release.wait(60) and real(*arguments))
    monkeypatch.setattr(jobs, "SILENCE", 0)
    sheet = {"file": ("ships.csv", b"route\n" + b"DK-DE\n" * 50)}
    with TestClient(app := create_app(law), base_url="http://127.0.0.1", headers={"accept": "text/html"}) as client:
        response = client.post("/audit", files=sheet)
        assert "rows assessed" in response.text
        (job,) = app.state.shelf.get(response.url.path.rpartition("/")[2]).jobs.values()
        monkeypatch.setattr(jobs, "PATIENCE", 0)
        release.set()
        job._thread.join(60)
        assert (job.has_failed, job.done <= 1) == (True, True)
        monkeypatch.undo()
        assert "Cannot tell" in client.get(response.url, headers={"accept": "*/*"}).text


def test_only_the_last_few_sheets_are_held_and_not_for_long(monkeypatch):
    shelf = fleets.Shelf()
    keys = [shelf.put(fleets.HeldSheet("ships.csv", b"")) for _ in range(fleets.KEPT + 1)]
    assert [shelf.get(key) is not None for key in keys] == [False] + [True] * fleets.KEPT
    monkeypatch.setattr(fleets, "SECONDS_KEPT", 0)
    assert shelf.get(keys[-1]) is None


def test_serving_beyond_loopback_is_warned_of(monkeypatch):
    listen = socket.create_server
    monkeypatch.setattr("socket.create_server", lambda *_, **__: listen(("127.0.0.1", 0)))
    monkeypatch.setattr("uvicorn.Server.run", lambda _, sockets: sockets[0].close())
    assert "other computers" in run("serve", "--host", "0.0.0.0").stderr
    assert run("serve").stderr == ""


def test_a_port_in_use_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--port", taken.getsockname()[1])
    assert (result.exit_code, "Choose another --port" in result.stderr) == (2, True)
