"""How answers present the domestic extension, and what users' own files may rely on in it."""

import pytest

import rorolex
from support import record, run, words

DOMESTIC = "eu-2009-45"
CRETE = {"flag": "GR", "route": "Piraeus-Heraklion", "passengers": 2500, "built": 2000}


@pytest.mark.slow
def test_the_timeline_starts_in_2004_and_shows_both_deadlines():
    ship = "--flag GR --route Piraeus-Heraklion --passengers 2500 --keel-laid 2000 --entered-eu-service 2001"
    text = words(run("timeline", *ship.split(), "--domestic-class", "A", "--wave-heights", 2.5).stdout)
    for start in ("17 November 2004", "15 July 2009", "1 October 2010", "1 October 2015", "21 December 2019"):
        assert f"{start} to " in text
    assert "May 2019" not in text


@pytest.mark.parametrize(
    ("on", "citation"), [("2009-07-14", "Article 6a(2) of 98/18/EC"), ("2009-07-15", "Article 7(2)")]
)
def test_the_deadline_is_cited_by_its_number_on_the_day(on, citation):
    answer = rorolex.assess(CRETE | {"domestic_class": "A", "wave_heights": 2.5}, on).instruments[DOMESTIC]
    (figure,) = (figure for figure in answer.figures if figure.id == "comply_by")
    assert [one.text for one in figure.citations] == [citation]


@pytest.mark.parametrize("on", ["2005-06-01", "2012-06-01", "2022-06-01"])
def test_with_a_year_of_delivery_only_the_class_and_the_waves_are_needed(on):
    assert rorolex.assess(CRETE | {"domestic_class": "C"}, on).instruments[DOMESTIC].status == "not_applicable"
    assert (
        rorolex.assess(CRETE | {"domestic_class": "A", "wave_heights": 2}, on).instruments[DOMESTIC].status == "applies"
    )


@pytest.mark.slow
def test_a_users_law_can_incorporate_version_2019_with_the_series_that_were_released(tmp_path):
    series = "own text domestic-voyage scope exclusions classes craft material extension art annex-1 appendix annex-2"
    citations = "".join(f'{name} = "{name}"\n' for name in series.split())
    (tmp_path / "own.toml").write_text(record().partition("[citations]")[0] + "[citations]\n" + citations)
    (tmp_path / "own.rules").write_text(
        'instrument own\nprovision own "The extension binds."\n  incorporates eu-2009-45 version "2019"\n'
    )
    answer = rorolex.assess(CRETE | {"domestic_class": "A", "wave_heights": 2}, "2022-06-01", rules=[tmp_path])
    assert answer.instruments["own"].provision == "art-6-1"
