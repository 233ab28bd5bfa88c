"""One instrument as one document."""

import io
from datetime import date
from importlib import import_module

import docx
import pytest
from fastapi.testclient import TestClient
from lxml import etree

import rorolex
from rorolex.publication.editions import write_edition
from rorolex.reports.edition import Edition
from rorolex.reviews.store import StoredReviews
from rorolex.sources.store import links
from rorolex.web.application import create_app
from support import DIRECTIVE, TODAY, run

AKN = {"a": "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"}


def text_at(tree, path):
    return " ".join(tree.xpath(f"string({path})", namespaces=AKN).split())


def test_an_edition_has_all_that_is_ours_of_a_provision(home):
    rorolex.sign_review("dk-2024-1077:sec-1", "Legal unit", "Too <narrow>.")
    text = rorolex.edition("dk-2024-1077", "md", TODAY).decode()
    front, _, body = text.partition("## Contents")
    for part in ("191 provisions", "model-written", "Not held: ", "no word of this edition is the law's own"):
        assert part in front
    section = body.partition("\n## § 1 ·")[2].partition("\n## ")[0]
    for part in ("Our summary", "Our rule", "Contested", "Too &lt;narrow&gt;", "History: Made", "Article 3(1)."):
        assert part in section
    assert "1,350" in body.partition("### Bilag 1, Article 6(1)")[2].partition("###")[0].partition("Our rule")[2]
    assert "Gap. No provision" in body.partition("### Bilag 1, Article 6(6)")[2].partition("###")[0]
    assert "It is encoded in Bilag 1, Articles 6(1), 6(2), 6(4), 6(5) and 6(6)." in body
    assert "provisions of version 2005 of Directive 2003/25/EC still apply" in body
    assert "\n> " not in text


def test_an_edition_is_of_the_text_on_its_day(home):
    text = rorolex.edition(DIRECTIVE, "md", "2015-07-01").decode()
    assert ("### Article 7(1)" in text, "### Article 6(6)" in text) == (True, False)
    assert "replaced by Directive (EU) 2023/946" not in text
    assert "It does not govern on 20 December 2026" in rorolex.edition("dk-2020-941", "md", TODAY).decode()


@pytest.mark.parametrize(("day", "named", "left_out"), [(TODAY, "1077", "941"), ("2022-01-01", "941", "1077")])
def test_an_edition_names_only_the_transpositions_of_its_day(law, day, named, left_out):
    day = date.fromisoformat(str(day))
    text = law.instruments[DIRECTIVE].consolidated_on(day)
    _, background = Edition(law, text, day, [], {}, StoredReviews(), {}).annotations(text.provisions["art-2-g"])
    (laws,) = dict(background)["Transposed by"]
    assert f"Danish order no. {named}" in laws
    assert f"Danish order no. {left_out}" not in laws


def test_an_edition_says_so_if_its_findings_cannot_be_worked_out(home, monkeypatch):
    monkeypatch.setattr("rorolex.publication.editions.cached", lambda *_: import_module("absent_solver"))
    assert b"All findings are left out" in rorolex.edition("stockholm-1996")


def test_the_command_and_the_application_write_it(home, law, tmp_path):
    path = tmp_path / "agreement.docx"
    assert run("docs", "stockholm-1996", "--on", TODAY, "-o", path).exit_code == 0
    client = TestClient(create_app(law), base_url="http://127.0.0.1")
    address = f"/api/v1/editions/stockholm-1996?format=docx&on={law.checked_to}"
    assert address.replace("&", "&amp;") in client.get("/browse/law/stockholm-1996/1996/index.html").text
    for content in (path.read_bytes(), client.get(address).content):
        assert "Contents" in [paragraph.text for paragraph in docx.Document(io.BytesIO(content)).paragraphs]
    assert "docx, html, md or xml" in run("docs", "stockholm-1996", "-o", tmp_path / "a.pdf").stderr
    assert "name one for an edition" in run("docs", "-o", tmp_path / "a.docx").stderr


def test_only_the_attached_wording_is_the_text_of_the_xml(home, shared, law):
    rorolex.add_sources([shared / "sources" / "eu-2003-25.en.to-2020.txt"])
    tree = etree.fromstring(rorolex.edition(DIRECTIVE, "xml", "2020-01-01"))
    text = law.instruments[DIRECTIVE].version("2005")
    provision = text.provisions["art-6-2"]
    assert text_at(tree, "//a:article[@eId='art_6']/a:paragraph[@eId='art_6__para_2']/a:content") == (
        links(law)[provision.wording].wording
    )
    assert provision.summary in text_at(tree, "//a:note[@eId='note_art_6__para_2']")
    assert not any(other.summary in text_at(tree, "//a:body") for other in text.provisions.values())
    assert text_at(tree, "//a:FRBRalias[@name='ELI']/@value") == "http://data.europa.eu/eli/dir/2003/25/oj"


@pytest.mark.slow
def test_every_text_of_every_instrument_is_valid_akoma_ntoso(shared, law):
    schema = etree.XMLSchema(etree.parse(shared / "akoma-ntoso" / "akomantoso30.xsd"))
    for text in (text for instrument in law.instruments.values() for text in instrument.consolidated_texts):
        edition = Edition(law, text, text.record.governs_from, [], {}, StoredReviews(), {})
        tree = etree.fromstring(write_edition(edition, "xml"))
        assert schema.validate(tree), (text.made_by, schema.error_log)
        identifiers = tree.xpath("//@eId")
        assert len(identifiers) == len(set(identifiers)), text.made_by
        assert len(tree.xpath("//a:noteRef", namespaces=AKN)) == len(text.provisions) + 1
