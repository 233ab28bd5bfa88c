"""A value is read once and remembered. What is remembered must never stand in for another value."""

from datetime import date
from fractions import Fraction

import pytest

from rorolex import InputError
from rorolex.common.fraction import parse_fraction
from rorolex.facts import reading
from rorolex.facts.reading import read_ship
from rorolex.facts.ship import ValueRange
from rorolex.facts.values import dates


def read(law, order=None, **facts):
    return read_ship(facts.items(), law.vocabulary, order)


def test_yes_is_no_count_although_it_equals_one(law):
    assert read(law, passengers=1).facts["passengers"] == ValueRange(1, 1)
    with pytest.raises(InputError, match="passengers"):
        read(law, passengers=True)


def test_a_date_read_in_one_order_is_read_afresh_in_the_other(law):
    days = [read(law, order, keel_laid="01/02/2020").facts["keel_laid"].low for order in ("day-first", "month-first")]
    assert days == [date(2020, 2, 1).toordinal(), date(2020, 1, 2).toordinal()]


def test_a_two_digit_year_moves_with_the_calendar(law, monkeypatch):
    for year in (1936, 2036):
        monkeypatch.setattr(dates, "_full_year", lambda _, year=year: year)
        assert read(law, keel_laid="15.02.36").facts["keel_laid"].low == date(year, 2, 15).toordinal()


def test_what_a_place_was_taken_to_be_is_said_every_time(law):
    first, second = (read(law, route="Dover - Calais").understood for _ in range(2))
    assert first == second
    assert len(first) == 2


def test_values_are_still_read_when_no_more_can_be_kept(law, monkeypatch):
    monkeypatch.setattr(reading, "MAX_KEPT", 1)
    assert read(law, passengers=4711, persons=4712).facts == {
        "passengers": ValueRange(4711, 4711),
        "persons": ValueRange(4712, 4712),
    }


def test_a_fraction_from_a_program_is_exact(law):
    assert read(law, residual_freeboard=Fraction(1, 3)).facts["residual_freeboard"].low * 3 == 1


def test_reading_one_digit_leaves_pythons_shared_bytes_alone():
    assert [parse_fraction(digit) for digit in "0123456789"] == list(range(10))
    assert [digit.encode()[0] for digit in "0123456789"] == list(range(48, 58))
