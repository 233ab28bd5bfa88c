"""The EU's own copies. The expected wording is cut from each sample by other means than the reader's."""

import html
import re
from contextlib import suppress
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rorolex.errors import InputError
from rorolex.language.diagnostics import Diagnostics
from rorolex.sources.eurlex.labels import article_number, heading_in_annex, readings_of
from rorolex.sources.figure_check import check_figures
from rorolex.sources.normalising import Copy
from rorolex.sources.recognising import recognise
from support import cart_law, record

SAMPLES = {
    "02005L0029-20220528.en.html": ("32005L0029", "en", 22),
    "02005L0029-20220528.fr.html": ("32005L0029", "fr", 22),
    "02009L0022-20181203.en.html": ("32009L0022", "en", 11),
    "32003L0088.en.html": ("32003L0088", "en", 29),
}
FORMS = 'annex-1 = "Annex I, item {}"\nrecital = "Recital {}"\n'


def invented(celex, identifiers, rules="", **files):
    rules += "".join(f'provision {identifier} "A part."\n  no effect because "None."\n' for identifier in identifiers)
    return cart_law(rules, carts_toml=f'{record()}{FORMS}[identifiers]\nCELEX = "{celex}"\n', **files)


def wordings(law, page):
    match = recognise(law, "copy.html", page if isinstance(page, bytes) else page.encode())
    links = match.links if match else {}
    return {identifier: link.wording for (_, identifier), link in links.items() if link.wording}


def squeezed(text):
    return re.sub(r"\s", "", text)


def consolidated_articles(text):
    """Each article's elements, which are the siblings of its heading up to the next heading."""
    text = re.sub(r'\(<a href="#E.*?</a>\)|[▼►][A-Z]\d*|◄', "", text[text.index("<html") :], flags=re.DOTALL)
    for parent in ElementTree.fromstring(text).iter():
        current = None
        for child in parent:
            style, words = child.get("class", ""), " ".join("".join(child.itertext()).split())
            if style == "title-article-norm":
                yield words.removeprefix("Article ").replace("premier", "1").replace(" bis", "a"), (current := [])
            elif style in ("separator-annex", "title-division-1"):
                current = None
            elif current is not None and words and style not in ("eli-title", "stitle-article-norm"):
                current.append((style == "norm", words))


def published_articles(text):
    for article in re.findall(r"<p>(Article \d+</p>.*?)<p></p>", text, re.DOTALL):
        heading, _title, *body = html.unescape(article).replace("</p>", "").split("<p>")
        yield heading.removeprefix("Article "), [(True, words) for words in body]


@pytest.mark.parametrize("name", SAMPLES)
def test_every_article_and_numbered_paragraph_is_located_with_exactly_its_own_text(shared, name):
    celex, language, count = SAMPLES[name]
    content = (shared / "eur-lex" / name).read_bytes()
    articles = list((published_articles if name[0] == "3" else consolidated_articles)(content.decode()))
    assert len(articles) == count
    expected = {}
    for number, parts in articles:
        expected[f"art-{number}"], paragraph = "".join(words for _, words in parts), None
        for may_be_numbered, words in parts:
            if may_be_numbered and (found := re.match(r"(\d+(?:a| bis)?)\. ", words)):
                paragraph = f"art-{number}-{found[1].replace(' bis', 'a')}"
                expected[paragraph] = words[found.end() :]
            elif paragraph:
                expected[paragraph] += words
    assert len(expected) >= 2 * count
    law = invented(celex, expected)
    found = wordings(law, content)
    assert {identifier: squeezed(words) for identifier, words in found.items()} == {
        identifier: squeezed(expected[identifier]) for identifier in expected
    }
    assert not re.search(r"[▼►◄]|\s\s| [,.]( |$)", "|".join(found.values()))
    match = recognise(law, name, content)
    assert (match.language, match.count("located"), match.count("verified")) == (language, len(expected), 0)


@pytest.mark.parametrize(
    ("name", "identifier", "start", "end"),
    [
        ("02005L0029-20220528.en.html", "art-2-i", "‘invitation to purchase’", "make a purchase;"),
        ("02005L0029-20220528.en.html", "art-5-2-a", "it is contrary", "diligence, and"),
        ("02005L0029-20220528.en.html", "annex-1-23c", "Submitting or", "promote products."),
        ("02005L0029-20220528.fr.html", "annex-1-23c", "Envoyer", "des produits."),
        ("02009L0022-20181203.en.html", "art-6-2-b", "the scope", "the Union acts listed in Annex I;"),
        ("02009L0022-20181203.en.html", "annex-1-2", "Council Directive 87/102", "p. 48)."),
        ("32003L0088.en.html", "art-8-b", "night workers whose", "perform night work."),
        ("32003L0088.en.html", "art-16-b", "for the application", "of the average;"),
        ("32003L0088.en.html", "art-17-3-c-vii", "agriculture;", "agriculture;"),
        ("32003L0088.en.html", "recital-17", "This Directive should", "part B,"),
    ],
)
def test_points_and_annex_items_end_where_they_should(shared, name, identifier, start, end):
    words = wordings(invented(SAMPLES[name][0], [identifier]), (shared / "eur-lex" / name).read_bytes())[identifier]
    assert words.startswith(start)
    assert words.endswith(end)


def consolidation(day, words, *amendments):
    listed = "".join(f'<p><a href="/celex/{act}">►M{n}</a></p>' for n, act in enumerate(amendments, 1))
    return (
        f'<html><p class="reference">02000L0001 — EL — {day} — 001.001</p>{listed}'
        f'<p class="title-article-norm">Άρθρο 1</p><p class="norm">{words}</p></html>'
    ).encode()


@pytest.fixture(scope="module")
def amended():
    rule = 'provision art-1 "Size."\n  when load is more than {} then size is 2 m\n'
    later = record("2", "2010-01-01") + '[identifiers]\nCELEX = "32009L0002"\n'
    amendment = f"amendment later amends carts\n{rule.format(40).replace('provision', 'replace')}"
    return invented("32000L0001", [], rule.format(30), later_toml=later, later_rules=amendment)


@pytest.mark.parametrize(
    ("day", "amendments", "author"),
    [("31.12.2009", [], "carts"), ("01.01.2010", ["32009L0002"], "later"), ("01.06.2012", ["32009L0002"], "later")],
)
def test_a_consolidation_serves_only_the_version_that_it_shows(amended, day, amendments, author):
    match = recognise(amended, "copy.html", consolidation(day, "Κάρα.", *amendments))
    assert [wording for wording, link in match.links.items() if link.wording] == [(author, "art-1")]


@pytest.mark.parametrize(
    ("page", "message"),
    [
        (consolidation("01.01.2031", "Κάρα.", "32009L0002", "32029L0003"), "does not hold .CELEX 32029L0003"),
        (b"<title>EUR-Lex - 32009L0002 - EN</title><TXT_TE><p>Article 1</p><p>Carts.</p>", "only amends"),
        (b"<title>EUR-Lex - 32000L0001 - EN</title><TXT_TE><p>Not in this language.</p>", "none of its provisions"),
    ],
)
def test_a_page_that_shows_no_version_of_the_rules_is_refused_with_the_reason(amended, page, message):
    with pytest.raises(InputError, match=message):
        recognise(amended, "copy.html", page)


@pytest.mark.parametrize(
    ("words", "faults", "unchecked"),
    [("Πάνω από 40 σακιά: δύο m.", 0, 2), ("Πάνω από 45 σακιά, ν. 40/1999: 2 m.", 1, 2), ('2 m <img src="f">', 0, 3)],
)
def test_the_figure_check_runs_on_it(amended, words, faults, unchecked):
    links = recognise(amended, "copy.html", consolidation("01.01.2010", words, "32009L0002")).links
    diagnostics = Diagnostics(amended.sources)
    assert check_figures(amended, links, diagnostics)[1] == unchecked
    assert len(diagnostics.reports()) == faults


def test_a_consolidation_saved_as_pdf_or_text_is_known_by_the_banner_of_its_pages(amended):
    banner = "02000L0001 — FR — 01.01.2010 — 001.001"
    text = (
        f"{banner} — 1\n▼B\nArticle premier\nTaille\n▼M1\nPlus de 40\n\f\n{banner} — 2\n►M1 sacs ◄ .\nArticle 2\nFin."
    )
    match = recognise(amended, "copy.txt", text.encode())
    assert (match.language, match.shows) == ("fr", "later")
    assert match.links["later", "art-1"].wording == "Article premier Taille Plus de 40 sacs."


def test_the_layout_of_the_official_journal_is_read():
    def point(number, words):
        cells = "".join(f'<td><p class="oj-normal">{cell}</p></td>' for cell in (number, words))
        return f"<table><tr>{cells}</tr></table>"

    page = (
        '<html><p class="oj-hd-lg">BG</p><p class="oj-doc-ti">ДИРЕКТИВА 2000/1/ЕО</p>'
        + point("(1)", 'Каруците са стари<a href="#ntr1"> (<span>1</span>)</a>.')
        + '<p class="oj-normal">ПРИЕХА:</p><p class="oj-ti-art">Член 1</p><p class="oj-sti-art">Обхват</p>'
        + f'<p class="oj-normal">1. Каруца е:</p>{point("а)", "талига;")}{point("б)", "кола.")}'
        + '<div class="oj-final"><p class="oj-normal">Съставено в Брюксел.</p></div>'
        + f'<p class="oj-doc-ti">ПРИЛОЖЕНИЕ I</p><p class="oj-ti-grseq-1">Раздел А</p>{point("1.1.", "Колела.")}'
    )
    expected = {
        "recital-1": "Каруците са стари.",
        "art-1-1": "Каруца е: а) талига; б) кола.",
        "art-1-1-b": "кола.",
        "annex-1-1.1": "Колела.",
    }
    law = invented("32000L0001", expected)
    assert wordings(law, page) == wordings(law, f"<table><tr><td>{page}") == expected


PIECES = [
    *("<p>", "</p>", "<p></p>", "<table>", "</table>", "</div>", "<TXT_TE>", "<img>", "<![x", "▼M1", ";", "words"),
    *(f'<p class="{style}">' for style in ("ti-art", "title-annex-1", "footnote", "ti-grseq-1", "title-division-1")),
    *(f"<p>{label}</p>" for label in ("Article 1", "ANNEX I", "Appendix", "PART I", "Point 1.1", "1.", "1.1.", "(i)")),
    *("Article 1", "ANNEX", "(1) a", "(h) a", "(ii) a", "στ) a", "(xyz) a", "9" * 5000),
]


@given(st.lists(st.sampled_from(PIECES), max_size=30))
def test_a_damaged_page_is_refused_or_read_without_its_marks(amended, pieces):
    with suppress(InputError):
        found = wordings(amended, consolidation("31.12.2009", "Κάρα.") + "".join(pieces).encode())
        assert "▼" not in "".join(found.values())


@pytest.mark.parametrize(
    "heading", ["Article 10 bis", "Artigo 10.º-A", "10 a artikla", "10.a pants", "10a. cikk", "Άρθρο 10α", "Член 10а"]
)
def test_an_inserted_article_has_one_number_in_every_language(heading):
    assert article_number(heading) == "10a"
    assert article_number(re.sub(r" bis|-A|(?<=0) ?[aαа]\b|(?<=\.)a", "", heading, count=1)) == "10"


@pytest.mark.parametrize(
    ("label", "value"),
    [("(ea)", "ea"), ("e bis)", "ea"), ("e-B)", "eb"), ("εγ)", "ec"), ("дб)", "eb"), ("στ)", "f"), ("ιδ)", "n")],
)
def test_a_point_has_one_letter_in_every_language(label, value):
    assert readings_of(f"{label} words")[0].value == value


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("PARTIE II", "2"),
        ("II OSA", "2"),
        ("Τμήμα Β", "b"),
        ("Раздел Б", "b"),
        ("1.3 kohta", "1.3"),
        ("Point 1.3", "1.3"),
    ],
)
def test_a_heading_in_an_annex_is_read_in_every_language(heading, value):
    assert heading_in_annex(heading).value == value


def test_the_directives_own_provisions_are_found_where_its_register_has_them(shared, law):
    """The British copy is set as bare paragraphs, so that the markup reader and the fingerprints can be compared."""
    text = (shared / "sources" / "eu-2003-25.en.to-2020.txt").read_text("utf-8")
    register, body = law.registers["eu-2003-25-en"], Copy(text).body
    notes = {line for passage in register.passages[1:] if not passage.wordings for line in passage.lines}
    lines = (line.lstrip("- ") for number, line in enumerate(body) if number not in notes and line)
    # That copy drops the brackets and full stops of its numbers.
    lines = (re.sub(r"^([a-z]) ", r"(\1) ", re.sub(r"^(\d) (?=[A-Z])", r"\1. ", line)) for line in lines)
    page = "<title>EUR-Lex - 32003L0025 - XX</title><TXT_TE>" + "".join(f"<p>{html.escape(line)}</p>" for line in lines)
    found = recognise(law, "copy.html", page.encode()).links
    known = recognise(law, "copy.txt", text.encode()).links
    both = [wording for wording in found if wording in known]
    assert len(both) > 110
    assert [
        identifier
        for identifier in both
        if squeezed(known[identifier].wording)[5:35] not in squeezed(found[identifier].wording)[:150]
    ] == []
