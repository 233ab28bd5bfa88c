"""Registers of invented acts in other scripts, and of the kinds of file in which States publish their law."""

import codecs
import json
import re

import pytest

from rorolex.sources.documents import document_text
from rorolex.sources.locating import match_copy
from rorolex.sources.normalising import Copy
from rorolex.sources.numbering import numbered_passages
from rorolex.sources.registering import make_register
from support import cart_law, record, run

GREEK = """Άρθρο 1
Πεδίο εφαρμογής 1. Ο νόμος αυτός ισχύει για κάθε κάρο που μεταφέρει περισσότερα από δώδεκα σακιά.
2. Τα κάρα του νησιού εξαι?ρούνται όταν κινούνται μόνο μέσα στην αυλή του ιδιοκτήτη τους (ro-ro) κάθε ημέρα.
3. Ο οδηγός φέρει πάντοτε μαζί του την άδεια και την επιδεικνύει σε κάθε έλεγχο των αρχών.
"""
BULGARIAN = """Член 1
1. Този закон важи за всяка каруца, която превозва повече от дванадесет чувала по пътя.
2. Каруците на острова са освободени, когато се движат само в двора на своя собственик.
3. Водачът винаги носи разрешителното със себе си и го показва при всяка проверка.
"""
RULES = "".join(f'provision art-1-{n} "Part {n}."\n  no effect because "None."\n' for n in (1, 2, 3))


def law_with(register=None, rules=RULES, more=""):
    text = f'[[texts]]\nid = "copy"\ntitle = "Carts"\nlanguage = "el"\naddress = "https://example.org"\n{more}'
    return cart_law(rules, carts_toml=record() + text, **({"copy_register": register} if register else {}))


def links(law, text):
    return {wording[1]: link for wording, link in match_copy(law, "copy", text).links.items()}


def statuses(law, text):
    return [link.status for link in links(law, text).values()]


@pytest.mark.parametrize(
    ("text", "old", "new"), [(GREEK, "περισσότερα", "λιγότερα"), (BULGARIAN, "повече", "по-малко")]
)
def test_a_changed_word_marks_its_provision_and_no_other(text, old, new):
    law = law_with(make_register(law_with(), "copy", text))
    assert statuses(law, text) == ["verified"] * 3
    assert statuses(law, text.replace(old, new)) == ["changed", "verified", "verified"]


def test_one_changed_word_of_the_greek_decree_marks_its_provision_and_no_other(shared, law):
    decree = (shared / "national-law" / "gr-2005-52.el.md").read_text("utf-8")
    assert decree.count("ίσο ή μικρότερο του 1,5 μέτρου, η") == 1
    altered = decree.replace("ίσο ή μικρότερο του 1,5 μέτρου, η", "ίσο ή μεγαλύτερο του 1,5 μέτρου, η")
    before, after = (match_copy(law, "gr-2005-52-el", text).links for text in (decree, altered))
    assert {link.status for link in before.values()} == {"verified"}
    assert after.keys() == before.keys()
    assert {wording[1]: link.status for wording, link in after.items() if link.status != "verified"} == {
        "art-6-2": "changed"
    }


def test_a_greek_quotation_is_whole_and_survives_latin_lookalikes_and_capitals():
    law = law_with(make_register(law_with(), "copy", GREEK))
    assert links(law, GREEK)["art-1-2"].wording == GREEK.split("\n")[2][3:].replace("?", "")
    assert statuses(law, GREEK.replace("Ο οδηγός", "O ΟΔΗΓΟΣ")) == ["verified"] * 3


def test_a_register_of_latin_letters_alone_does_not_vouch_for_greek_words():
    english = "Article 1\n1. Every cart that carries sacks on a public road is subject to this invented act.\n"
    law = law_with(make_register(law_with(), "copy", english))
    assert statuses(law, english) == ["verified"]
    assert statuses(law, english.replace("is subject", "δεν is subject")) == ["located"]


def test_provisions_that_share_a_line_are_cut_by_their_words(tmp_path):
    (tmp_path / "copy.txt").write_text(GREEK, "utf-8")
    assert "3:1. 4:Ο 5:νόμος" in run("sources", "lines", tmp_path / "copy.txt", 2, 2, "--words").stdout
    law = law_with(make_register(law_with("shows carts\n2:4-2:10 art-1-1\n2:11-4 art-1-2"), "copy", GREEK))
    assert links(law, GREEK)["art-1-1"].wording == "Ο νόμος αυτός ισχύει για κάθε κάρο"
    assert links(law, GREEK)["art-1-2"].wording.startswith("που μεταφέρει")


def test_only_the_scan_itself_is_called_a_scan():
    scanned = BULGARIAN.replace("закон", "эакон").replace("двора", "дьора")
    law = law_with(make_register(law_with(), "copy", scanned), more='copy = "scan"')
    assert {link.scan for link in links(law, scanned).values()} == {True}
    assert {link.scan for link in links(law, BULGARIAN).values()} == {False}
    assert "changed" not in statuses(law, BULGARIAN)


def test_a_heading_is_quoted_with_the_paragraphs_under_it():
    rules = RULES + 'provision art-1 "All."\n  no effect because "None."\n'
    text = BULGARIAN.replace("Член 1", "Член 1\nПриложно поле на закона за каруците")
    outline = "shows carts\n2 art-1\n3 art-1-1\n4 art-1-2\n5 art-1-3"
    law = law_with(make_register(law_with(outline, rules), "copy", text), rules)
    (whole,) = match_copy(law, "copy", text).headings.values()
    assert re.fullmatch("Приложно поле .* Този закон .* всяка проверка.", whole.wording)


@pytest.mark.parametrize(
    ("text", "identifier"),
    [
        ("## Art. 5. — ((Titolo))\n(( 1. Uno.\n2. HERE\n3. Tre.", "art-5-2"),
        ("«Art. 4-bis\n1. Uno.\n1-bis. HERE\nArt. 5.", "art-4bis-1bis"),
        ("##### Άρθρο 6α\nΤίτλος 1.HERE\n2. Δύο.", "art-6a-1"),
        ("# § 9 – Titel\n(1) Eins.\n(2) HERE\n(3) Drei.", "sec-9-2"),
        ("# Anlage 4 – Titel\n5.1\nEins.\n5.2\nHERE\n5.3\nDrei.", "annex-4-5.2"),
        ("34 a §\nHERE\n34 b §\nKaksi.", "sec-34a"),
        ("##### 7. Viens.\n##### 8. HERE\n##### 9. Trīs.", "para-8"),
        ("«Artigo 6.º\n1 - Um.\n2 - HERE\n3 - Três.", "art-6-2"),
        ("# Article 211-3.05\nUn.\n# Article 211-3.06\nHERE\n# Article 211-3.07", "art-211-3.06"),
        ("### Artikel  22  \n2.  Twee.\n3.  HERE\n4.  Vier.", "art-22-3"),
        ("##### § 32.\n1. Jeden.\n2. HERE\n##### § 33.", "sec-32-2"),
        ("§ 8B. Tittel\n(1) En.\n(2) HERE\n(3) Tre.", "sec-8b-2"),
        ("§ 3. En.\nStk. 2. HERE\nStk. 3. Tre.", "sec-3-2"),
        ("7.-(1) Ένα.\n(2) HERE\n(3) Τρία.", "sec-7-2"),
    ],
)
def test_a_provision_is_found_by_each_states_numbering(text, identifier):
    lines = Copy(text).lines
    found = numbered_passages(lines, {identifier})[identifier]
    assert lines[found.stop - 1].endswith("HERE")
    assert len(found) <= 2


def test_the_prose_of_a_json_file_is_read_one_paragraph_to_a_line():
    content = json.dumps({"id": "1:3", "provisions": [{"content": "§ 3. Én vogn. Stk. 2. To vogne."}]}).encode()
    assert document_text("act.json", content) == "§ 3. Én vogn.\nStk. 2. To vogne."


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + '<meta charset="iso-8859-1"><p>l’été'.encode(),
        '<meta charset="iso-8859-1"><p>l’été'.encode("cp1252"),
    ],
)
def test_a_page_is_decoded_as_a_browser_decodes_it(content):
    assert document_text("act.html", content).strip() == "l’été"
