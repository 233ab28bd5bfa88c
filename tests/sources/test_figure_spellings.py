from datetime import date

import pytest

from rorolex.common.fraction import parse_fraction
from rorolex.sources.documents import document_text
from rorolex.sources.figures import amounts_in, days_in
from rorolex.sources.languages import guess_language, language_of


@pytest.mark.parametrize(
    ("language", "passage"),
    [
        ("it", "il 5 dicembre 2024"),
        ("de", "dem 5. Dezember 2024"),
        ("de", "am 5.12.2024"),
        ("pt", "5 de dezembro de 2024"),
        ("el", "την 5η Δεκεμβρίου 2024"),
        ("bg", "след 5 декември 2024 г."),
        ("fi", "5. joulukuuta 2024"),
        ("fi", "5 päivänä joulukuuta 2024"),
        ("pl", "5 grudnia 2024 r."),
        ("lv", "2024. gada 5. decembra"),
        ("lt", "2024 m. gruodžio 5 d."),
        ("hu", "2024. december 5-én"),
        ("no", "5 des 2024"),
        ("", "le 5 décembre 2024"),
    ],
)
def test_a_date_is_found_in_a_national_text(language, passage):
    assert days_in(passage, language_of(language)) == {date(2024, 12, 5)}


@pytest.mark.parametrize(
    ("language", "passage", "month"),
    [("hr", "1. listopada 2010.", 10), ("pl", "1 listopada 2010", 11), ("fr", "1er juillet 2010", 7)],
)
def test_months_with_like_names_are_told_apart(language, passage, month):
    assert days_in(passage, language_of(language)) == {date(2010, month, 1)}


def test_the_language_of_a_legal_text_is_guessed_rightly_or_not_at_all(shared):
    files = [file for file in shared.glob("[sn]*/*.*.*") if 20_000 < file.stat().st_size < 150_000]
    guesses = {file: guess_language(document_text(file.name, file.read_bytes())) for file in files}
    assert [file.name for file, guess in guesses.items() if guess not in ("", file.name.split(".")[1])] == []
    assert len(set(guesses.values()) - {""}) >= 6


@pytest.mark.parametrize(
    ("language", "passage", "amounts"),
    [
        ("el", "κατά το άρθρο 6 παρ. 2 του π.δ. 103/1999, έως 1350 άτομα", [("1350", None)]),
        ("el", "εντός δύο μηνών", [("2", "months")]),
        ("bg", "в срок от два месеца съгласно член 8", [("2", "months")]),
        ("fi", "8 artiklan ja 34 a §:n mukaan kuuden kuukauden", [("1", "months"), ("6", "months")]),
        ("de", "nach Regel 5.2 und § 3 mehr als 1 350 Personen", [("1350", None)]),
        ("lv", "šo noteikumu 9. punktā 1,5 m", [("1.5", "m")]),
        ("it", "legge n. 65, comma 3: 12 passeggeri", [("12", None)]),
        ("en", "regulation II-1/8 and Directive 98/18/EC", []),
    ],
)
def test_the_numbers_of_a_reference_are_not_figures(language, passage, amounts):
    assert set(amounts_in(passage, language_of(language))) == {(parse_fraction(n), unit) for n, unit in amounts}
