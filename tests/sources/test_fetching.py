import gzip
import shutil
import ssl
import subprocess
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

import rorolex
from rorolex.reports.site.annotation import redline
from rorolex.sources import downloading
from rorolex.sources.downloading import NotDownloaded, download
from support import DIRECTIVE, TODAY, run, run_json, words

CURRENT = "/resource/celex/02003L0025-20230604"


def attached():
    return [copy["copy"] for copy in run_json("sources")["copies"]]


def test_the_texts_are_attached_and_a_failure_is_reported_with_its_address(publisher, home):
    publisher.publish_the_directive()
    publisher.answer("/direct/eu-2003-25-en", 200, b"<html>Please accept our cookies.</html>")
    result = run("sources", "fetch", DIRECTIVE)
    assert result.exit_code == 1
    assert result.stdout.startswith(f"To get 6 texts, rorolex will contact 127.0.0.1:{publisher.server_port}.")
    for said in (
        "2 of 6 texts downloaded",
        "Open it by hand: https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:02003L0025-20190726",
        "answered, but nothing was attached",
    ):
        assert said in words(result.stdout)
    assert attached() == ["02003L0025-20230604.en.html", "32003L0025.en.html"]
    assert "of today in EN" in rorolex.show("art-6-1", TODAY)[0].wording
    assert "of old in EN" in rorolex.show("art-6-1", "2010-01-01")[0].wording

    publisher.asked.clear()
    assert "To get 4 texts" in run("sources", "fetch", DIRECTIVE).stdout
    assert CURRENT not in publisher.asked


def test_the_chosen_language_is_fetched_and_quoted_first_and_the_redline_keeps_to_one(publisher, home, law):
    publisher.publish_the_directive()
    before, after = (law.instruments[DIRECTIVE].version(year).provisions["art-6-1"] for year in ("2005", "2023"))
    run("sources", "fetch", DIRECTIVE, "--language", "French")
    assert redline(law, before, after) is None
    run("sources", "fetch", DIRECTIVE, "--language", "en")
    assert "French is quoted first" in run("sources", "language", "français").stdout
    assert "of today in FR" in rorolex.show("art-6-1", TODAY)[0].wording
    assert "In French, from your copy 02003L0025-20230604.fr.html" in words(run("show", "art-6-1").stdout)
    old, new, caption = redline(law, before, after)
    assert ("<del>old</del>" in old, "<ins>today</ins>" in new, "in English" in caption) == (True, True, True)


def test_nobody_is_contacted_until_a_download_is_asked_for(publisher, home):
    assert publisher.address + CURRENT in run("sources", "fetch", "--dry-run").stdout
    assert "downloads" in run("sources").stdout
    assert "is not a language" in run("sources", "fetch", "--language", "Elvish").stderr
    assert "no such instrument" in run("sources", "fetch", "eu-2003").stderr
    assert publisher.asked == []
    assert not (home / "sources").exists()


def test_a_text_in_several_parts_is_found_among_them(publisher, home):
    publisher.publish_the_directive()
    publisher.acts.clear()
    publisher.answer("/cover/DOC_1", 200, b"A cover.")
    parts = b'<a href="/cover/DOC_1">1</a><a href="/resource/cellar/02003L0025-20230604.eng/DOC_1">2</a>'
    publisher.answer(CURRENT, 300, parts)
    run("sources", "fetch", DIRECTIVE)
    assert attached() == ["02003L0025-20230604.en.html"]


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ((429, b"", {"Retry-After": "3600"}), "asks to be tried later"),
        ((504,), "asks to be tried later"),
        ((403,), "perhaps after too many"),
        ((None,), "did not answer"),
        ((200, b"<html>Enable JavaScript to go on.</html>", {"Content-Type": "text/html"}), "a test for browsers"),
    ],
)
def test_a_publisher_that_turns_us_away_is_not_asked_again(publisher, home, monkeypatch, answer, said):
    monkeypatch.setattr(downloading, "SILENCE", 20 if answer[0] else 0.5)
    publisher.answer(CURRENT, *answer)
    output = words(run("sources", "fetch", DIRECTIVE).stdout)
    assert output.count(said) == output.count("Open it by hand") > 1
    assert publisher.asked == [CURRENT]


def test_a_consolidation_that_exists_only_as_pdf_is_asked_for_as_that(publisher, home):
    publisher.publish("02003L0025-20230604", b"%PDF", media_type="application/pdf")
    run("sources", "fetch", DIRECTIVE)
    assert "/resource/cellar/02003L0025-20230604.eng/DOC_1" in publisher.asked


def test_a_text_that_only_a_browser_can_get_is_left_to_be_saved_by_hand(publisher, home):
    result = run("sources", "fetch", "pt-2005-204")
    assert (result.exit_code, publisher.asked) == (0, [])
    assert "must be saved by hand" in result.stdout


def test_a_certificate_that_the_system_does_not_trust_is_named_as_the_cause(tmp_path, monkeypatch):
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=proxy -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-keyout", "key", "-out", "root"], cwd=tmp_path, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "root", tmp_path / "key")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        address = f"https://127.0.0.1:{server.server_port}/root"
        with pytest.raises(NotDownloaded) as caught:
            download(address, {})
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "root"))
        trusted = download(address, {})
        server.shutdown()
    assert caught.value.cause == "untrusted"
    assert b"CERTIFICATE" in trusted.content


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((401,), "refused"),
        ((403,), "forbidden"),
        ((504,), "busy"),
        ((406,), "absent"),
        ((202,), "not_ready"),
        ((500,), "broken"),
        ((503,), "busy"),
        ((None,), "silent"),
        ((302, b"", {"Location": "/text"}), "broken"),
        ((302, b"", {"Location": "file:///text"}), "elsewhere"),
        ((200, b"half", {"Content-Length": 8}), "broken"),
        ((200, b"x" * 2000), "too_large"),
        ((200, gzip.compress(b"x" * 2000), {"Content-Encoding": "gzip"}), "too_large"),
        ((200, b"plain", {"Content-Encoding": "gzip"}), "broken"),
    ],
)
def test_each_failure_has_its_cause(publisher, monkeypatch, answer, cause):
    monkeypatch.setattr(downloading, "MAX_BYTES", 1000)
    if cause == "silent":
        monkeypatch.setattr(downloading, "SILENCE", 0.05)
    publisher.answer("/text", *answer)
    with pytest.raises(NotDownloaded) as caught:
        download(publisher.address + "/text", {})
    assert caught.value.cause == cause


def test_a_redirect_to_a_host_that_was_not_named_is_not_followed(publisher):
    publisher.answer("/text", 301, headers={"Location": f"http://localhost:{publisher.server_port}/other"})
    with pytest.raises(NotDownloaded) as caught:
        download(publisher.address + "/text", {})
    assert (caught.value.cause, publisher.asked) == ("elsewhere", ["/text"])


def test_a_download_that_outlasts_its_time_is_given_up(publisher, monkeypatch):
    monkeypatch.setattr(downloading, "TIME_LIMIT", -1)
    publisher.answer("/text", 200, b"words")
    with pytest.raises(NotDownloaded) as caught:
        download(publisher.address + "/text", {})
    assert caught.value.cause == "slow"


def test_a_short_wait_a_redirect_and_compression_are_followed(publisher):
    publisher.answer("/text", 202, headers={"Retry-After": "0"})
    publisher.answer("/text", 307, headers={"Location": "text/data.xml"})
    publisher.answer("/text/data.xml", 200, gzip.compress(b"words"), {"Content-Encoding": "gzip"})
    assert download(publisher.address + "/text", {}).content == b"words"


def test_the_systems_proxy_is_used(publisher, monkeypatch):
    monkeypatch.setenv("no_proxy", "")
    monkeypatch.setenv("http_proxy", publisher.address)
    publisher.answer("/text", 200, b"words")
    download(publisher.address + "/text", {})
    assert publisher.asked == [publisher.address + "/text"]  # only a proxy is given the whole address
