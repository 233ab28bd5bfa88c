import html
import io
import re
import textwrap

import pytest

import rorolex
from rorolex.corpus.building import build
from rorolex.corpus.loading import packaged_sources
from rorolex.language.diagnostics import Diagnostics
from rorolex.language.parser import parse
from rorolex.sources.documents import document_text
from rorolex.sources.figure_check import check_figures, occurs
from rorolex.sources.locating import Link, Match, best_links, match_copy
from rorolex.sources.normalising import Copy
from rorolex.sources.recognising import recognise
from rorolex.sources.registering import make_register
from rorolex.sources.store import links
from support import EXAMPLES, ROOT, record, run, run_json, words

ENGLISH = "eu-2003-25.en.to-2020.txt"
DOMESTIC = "../national-law/eu-2009-45.en.as-adopted.txt"
ITALIAN_WITNESS = "../national-law/it-2024-179.it.domestic.excerpt.md"
WHOLE_TEXTS = {
    "eu-2009-45-en": DOMESTIC,
    "it-2024-179-it": ITALIAN_WITNESS,
    "eu-2003-25-en": ENGLISH,
    "stockholm-1996-en": "stockholm-1996.en.txt",
    "dk-2024-1077-da": "dk-2024-1077.da.ocr.txt",
    "gi-2006-022-en": "gi-2006-022.en.txt",
    "gb-2004-2884-en": "gb-2004-2884.en.as-made.md",
    "es-2004-1861-es": "es-2004-1861.es.as-made.md",
    "es-2004-1861-es-2006": "es-2004-1861.es.as-amended-2006.md",
    "es-2024-587-es": "es-2024-587.es.md",
    "lu-2005-02-16-fr": "lu-2005-02-16.fr.as-made.md",
    "lu-2005-07-31-fr": "lu-2005-02-16.fr.amendment-2005.md",
    "lu-2025-01-31-fr": "lu-2005-02-16.fr.amendment-2025.md",
    "no-2024-3131-no": "no-2024-3131.no.xml",
}


# A register may name the working copy that it was made from.
WHOLE_OR_PART = WHOLE_TEXTS | {
    register.stem: f"../{found[1]}"
    for register in sorted((ROOT / "versions").rglob("*.register"))
    if (found := re.search(r"(?m)^# Copy: (\S+)", register.read_text("utf-8")))
}


def source(shared, name):
    return document_text(name, (shared / "sources" / name).read_bytes())


def not_verified(match):
    return {
        wording[1]: match.links[wording].status
        for wording in match.counted
        if match.links[wording].status != "verified"
    }


@pytest.mark.slow
def test_with_the_texts_attached_every_link_is_verified_and_every_figure_occurs(shared, home, law):
    assert run("sources", "add", shared / "sources").exit_code == 0
    others = [shared / "sources" / file for file in WHOLE_OR_PART.values() if file.startswith("..")]
    assert run("sources", "add", *others).exit_code == 0
    for entry in rorolex.coverage().provisions:
        assert entry.link == ("not_held" if entry.treatment == "not_held" else "verified"), entry
    report = rorolex.check()
    assert (report.faults, report.figures_unchecked) == ([], 0)
    assert report.figures_checked > 150

    assert "The Contracting Governments further" in rorolex.show("art-5", instrument="stockholm-1996")[0].wording
    assert "It matches the text" in run("show", "art-2-a").stdout
    assert rorolex.show("art-2-c", "2015-01-01")[0].wording.endswith("which is not a new ship;")

    sources = packaged_sources()
    file = "rules/eu/2003-25/as-made/articles-4-7.rules"
    wrong = build(
        sources
        | {file: sources[file].replace("is 2010-10-01", "is 2010-10-02").replace("most 1.5 m\n", "most 1.5 cm\n")},
        "",
    )
    diagnostics = Diagnostics(wrong.sources)
    check_figures(wrong, links(law), diagnostics)
    # Laws that incorporate these rules report them too.
    assert [
        found[1] for report in diagnostics.reports() if (found := re.search(r": (.*) of Directive 2003", report))
    ] == [
        "1.5 cm does not occur in Article 6(2)",
        "2010-10-02 does not occur in Article 7(2)",
    ]


@pytest.mark.parametrize(("text", "file"), WHOLE_TEXTS.items())
def test_no_paragraph_of_a_text_lacks_a_provision(shared, law, text, file):
    covered = {line for passage in law.registers[text].passages for line in passage.lines}
    lines = Copy(source(shared, file)).body
    assert [line for number, line in enumerate(lines) if number not in covered and len(line.split()) > 7] == []


@pytest.mark.slow
@pytest.mark.parametrize(("text", "file"), WHOLE_OR_PART.items())
def test_the_registers_are_what_the_maintainers_command_makes(shared, law, text, file):
    assert make_register(law, text, source(shared, file)) + "\n" == law.sources[law.registers[text].file]


@pytest.mark.parametrize("file", ["eu-2003-25.en.to-2020.second-copy.txt", "stockholm-1996.en.second-copy.md"])
def test_the_fingerprints_find_the_provisions_in_a_second_copy(shared, law, file):
    match = match_copy(law, file, source(shared, file))
    assert match.count("verified") + match.count("changed") >= 0.95 * len(match.counted)
    assert match.count("verified") >= 0.8 * len(match.counted)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "old", "new", "provision"),
    [
        (ENGLISH, "more than 12 passengers", "more than 13 passengers", "art-2-a"),
        (ENGLISH, "1 October 2015", "1 October 2016", "art-7-2"),
        (ENGLISH, "1.3.1. 0,0 m", "1.3.1. 0,1 m", "annex-1-1.3.1"),
        (ENGLISH, "lower than 1,5 metres", "lower than 15 metres", "art-6-2"),
        (ENGLISH, "than three months before such", "than two months before such", "art-9-2"),
        (
            ENGLISH,
            "should be not less than 2,2 m. However, in case",
            "should be not less than 2,4 m. However, in case",
            "annex-1-2.3",
        ),
        (ENGLISH, "tolerance of  $+ 2,5", "tolerance of  $\\pm 2,5", "appendix-4.1.6"),
        (DOMESTIC, "age of 30 years", "age of 35 years", "text-7-2"),
        ("stockholm-1996.en.txt", "Less than 90%", "Less than 91%", "annex-2-preamble"),
        ("dk-2024-1077.da.ocr.txt", "0,7488", "0,7489", "annex-1-b"),
        ("gi-2006-022.en.txt", "level 4", "level 3", "reg-9-2"),
    ],
)
def test_one_changed_figure_marks_its_provision_and_no_other(shared, law, file, old, new, provision):
    text = source(shared, file)
    assert text.count(old) == 1
    assert not_verified(match_copy(law, file, text.replace(old, new))) == {provision: "changed"}


def test_a_paragraph_that_is_cut_out_is_missing(shared, law):
    text = re.sub(r"2 If a shipping company wishes to operate seasonally.*", "", source(shared, ENGLISH))
    assert not_verified(match_copy(law, ENGLISH, text)) == {"art-9-2": "missing"}


def as_pdf(lines):
    """A plain PDF with a banner and a number on every page."""
    from pypdf import PdfWriter
    from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

    font = DictionaryObject(
        {
            NameObject(key): NameObject(value)
            for key, value in {
                "/Type": "/Font",
                "/Subtype": "/Type1",
                "/BaseFont": "/Helvetica",
                "/Encoding": "/WinAnsiEncoding",
            }.items()
        }
    )
    writer = PdfWriter()
    for start in range(0, len(lines), 50):
        page, content = writer.add_blank_page(595, 842), DecodedStreamObject()
        shown = ["Official Journal of Examples, L 123", *lines[start : start + 50], str(start // 50 + 1)]
        content.set_data(
            b"BT /F 9 Tf 14 TL 40 800 Td "
            + b" ".join(b"<%s> Tj T*" % line.encode("cp1252", "ignore").hex().encode() for line in shown)
            + b" ET"
        )
        page[NameObject("/Resources")] = DictionaryObject(
            {NameObject("/Font"): DictionaryObject({NameObject("/F"): font})}
        )
        page.replace_contents(content)
    return writer


@pytest.mark.parametrize("kind", ["html", "xml", "pdf"])
def test_a_copy_is_verified_in_another_format_and_layout(shared, home, tmp_path, kind):
    paragraphs = [line for line in Copy(source(shared, ENGLISH)).body if line]
    path = tmp_path / f"copy.{kind}"
    if kind == "pdf":
        as_pdf([line for paragraph in paragraphs for line in textwrap.wrap(paragraph, 90)]).write(path)
    else:
        path.write_text(
            "<doc><style>p {}</style>"
            + "".join(f"<p>{html.escape(paragraph)}</p>" for paragraph in paragraphs)
            + "</doc>"
        )
    (match,) = rorolex.add_sources([path]).attached
    # The PDF's font has no sign for "at least".
    assert not_verified(match) == ({"annex-1-2.5.1": "changed"} if kind == "pdf" else {})


def test_a_pdf_that_opens_without_a_password_is_read_and_one_of_pictures_is_a_scan(shared, law):
    from pypdf.generic import DictionaryObject, NameObject, NumberObject

    def links_of(writer):
        writer.write(file := io.BytesIO())
        return recognise(law, "copy.pdf", file.getvalue()).links.values()

    lines = [line for paragraph in Copy(source(shared, ENGLISH)).body[:280] for line in textwrap.wrap(paragraph, 90)]
    protected, scanned = as_pdf(lines), as_pdf(lines)
    protected.encrypt("", "owner", algorithm="AES-128")
    assert {link.scan for link in links_of(protected)} == {False}
    picture = DictionaryObject({NameObject(side): NumberObject(2400) for side in ("/Width", "/Height")})
    for page in scanned.pages:
        page["/Resources"][NameObject("/XObject")] = DictionaryObject({NameObject("/Page"): picture})
    assert {link.scan for link in links_of(scanned)} == {True}


def test_the_best_witness_is_clean_and_then_in_the_readers_language(law):
    wording = ("eu-2023-946", "art-6-1")
    copies = {"scan": ("da", True), "german": ("de", False), "english": ("en", False), "danish": ("da", False)}
    matches = [
        Match(name, None, name, {wording: Link("located", "Words.", name, language, name, scan)}, [wording])
        for name, (language, scan) in copies.items()
    ]

    def best(count, language, scans=True):
        link = best_links(law, matches[:count], language, scans).get(wording)
        return link and link.copy

    assert [best(count, "en") for count in (1, 2, 3, 4)] == ["scan", "german", "english", "english"]
    assert [best(count, "da") for count in (3, 4)] == ["english", "danish"]
    assert [best(count, "da", scans=False) for count in (1, 2)] == [None, "german"]


def test_a_scan_is_called_a_scan_and_is_in_the_memo_only_when_asked(shared, home):
    def memo():
        return run("assess", EXAMPLES / "new-ferry.yaml", "--format", "md").stdout

    assert "(Danish, a scan)" in run("sources", "add", shared / "sources" / "dk-2024-1077.da.ocr.txt").stdout
    explained = words(run("assess", EXAMPLES / "new-ferry.yaml", "--all-laws").stdout)
    assert ("Efter selskabets valg" in explained, "wording from a scan" in explained) == (True, True)
    assert "Efter selskabets valg" not in memo()
    run("sources", "scans", "quote")
    assert all(part in memo() for part in ("Efter selskabets valg", "In Danish, from your copy", "The copy is a scan"))


def test_a_folder_is_attached_with_the_folders_in_it(shared, home, tmp_path):
    (inner := tmp_path / "texts" / "gibraltar").mkdir(parents=True)
    (inner / "act.txt").write_bytes((shared / "sources" / "gi-2006-022.en.txt").read_bytes())
    (inner.parent / "notes.txt").write_text("Ring the harbour master.")
    result = run("sources", "add", inner.parent)
    assert (result.exit_code, "act.txt (English)" in result.stdout, "Skipped notes.txt" in result.stderr) == (0, 1, 1)


def test_a_copy_in_another_language_is_located_by_its_numbering(home, tmp_path):
    articles = "".join(
        f"Article {n}\nTitre\n1. Premier alinéa inventé du texte {n}.\n2. Second alinéa inventé du texte {n}.\n"
        for n in range(1, 16)
    )
    (tmp_path / "fr.txt").write_text("Directive 2003/25/CE\n" + articles, "utf-8")
    assert run("sources", "add", tmp_path / "fr.txt").exit_code == 0
    (view,) = rorolex.show("art-6-2", "2010-01-01")
    assert (view.link, view.wording) == ("located", "2. Second alinéa inventé du texte 6.")


def test_a_national_law_is_not_taken_for_its_model(shared, law):
    match = match_copy(law, "copy", source(shared, "gi-2006-022.en.txt"))
    assert {act for act, _ in match.links} == {"gi-2006-022"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"A recipe for pancakes. " * 50, "matches no text"),
        (b"%PDF-1.4 broken", "cannot be read"),
        (b"\x00\x01\x02" * 9 + b"a" * 999, "not a text file"),
    ],
)
def test_a_file_that_matches_nothing_is_refused_and_what_was_attached_stays(shared, home, tmp_path, content, message):
    run("sources", "add", shared / "sources" / ENGLISH)
    (tmp_path / ENGLISH).write_bytes(content)
    result = run("sources", "add", tmp_path / ENGLISH)
    assert result.exit_code == 2
    assert message in result.stderr
    assert [copy["missing"] + copy["changed"] for copy in run_json("sources")["copies"]] == [0]
    assert run("sources", "remove", ENGLISH).exit_code == 0
    assert "Not attached. Get it from https://www.legislation.gov.uk" in words(run("sources").stdout)


@pytest.mark.slow
def test_a_maintainer_can_fingerprint_a_new_instrument(home, tmp_path):
    rules, copy = tmp_path / "rules", tmp_path / "act.txt"
    rules.mkdir()
    (rules / "own.toml").write_text(
        record() + '[[texts]]\nid = "own-en"\ntitle = "Own"\nlanguage = "en"\naddress = "https://example.org"\n'
    )
    (rules / "own.rules").write_text(
        'instrument own\nprovision art-1-1 "Scope."\n  when passengers is more than 36 then the instrument applies\n'
    )
    copy.write_text(
        "Article 1\n1. This invented act reaches each ship that carries more than 12 passengers anywhere.\n"
    )
    assert (
        run("sources", "fingerprint", "own-en", copy, "--rules", rules, "-o", rules / "own-en.register").exit_code == 0
    )
    assert "invented" not in (rules / "own-en.register").read_text()
    assert (
        "1 passage matched with the text that the rules were read from"
        in run("sources", "add", copy, "--rules", rules).stdout
    )
    assert "36 does not occur in Article 1(1)" in run("check", "--rules", rules).stderr


@pytest.mark.parametrize(
    ("figure", "passage", "language", "found"),
    [
        ("1350", "over 1 350 personer", "da", True),
        ("1350", "over 1.350 personas", "es", True),
        ("0.3 m", "is 0,3 m or less", "en", True),
        ("2010-10-01", "after 1st October 2010 a", "en", True),
        ("2024-12-05", "den 5. december 2024", "da", True),
        ("2 months", "within two months", "en", True),
        ("2 months", "inden to måneder", "da", True),
        ("2 months", "up to months", "en", False),
        ("2 months", "within two years", "en", False),
        ("2 m", "within 2 cm", "en", False),
        ("3", "is 0,3 m", "en", False),
        ("6", "see Article 6 of it", "en", False),
        ("2010-10-01", "on 1 October 2015, not 2010", "en", False),
    ],
)
def test_a_figure_is_found_in_any_usual_spelling_and_in_no_other(figure, passage, language, found):
    (provision,) = parse("f", f'provision a "A."\n  always x is {figure}', Diagnostics({}))
    literal = provision.rules[0].effect.formula
    assert occurs(literal, passage, language) is found
