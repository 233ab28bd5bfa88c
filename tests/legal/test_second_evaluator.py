"""The product against `plain_model`, a separate reading of Directive 2003/25/EC, on seeded random ships."""

import random
from datetime import date, timedelta
from fractions import Fraction

import pytest

import plain_model
from support import untraced

SEED, SHIPS = 200325, 800
DAY = timedelta(days=1)


def dates(text):
    return [date.fromisoformat(day) for day in text.split()]


VERSION_DAYS = dates("2003-05-17 2004-11-17 2005-03-11 2006-03-11 2010-10-01 2015-10-01 2023-06-04 2024-12-05")
LATE_DAYS = dates("2024-12-06 2025-06-15 2026-12-01")
MONTH_ENDS = dates("2023-12-30 2024-03-30 2024-05-30 2024-12-30 2025-01-01 2025-03-30 2025-05-30 2025-07-31")
# Places whose standing changes, by the first day of the new standing.
CHANGES = {
    date(2004, 5, 1): ["CY", "EE", "LT", "LV", "MT", "PL", "SI"],
    date(2007, 1, 1): ["BG", "RO"],
    date(2013, 7, 1): ["HR"],
    date(2014, 1, 1): ["YT"],
    date(2021, 1, 1): ["GB", "GI"],
}
MEMBERS = ["BE", "DE", "DK", "ES", "FI", "FR", "GR", "IE", "IT", "NL", "PT", "SE"]
OUTSIDE = ["NO", "IS", "FO", "GL", "JE", "IM", "MA", "TR", "BS"]
PLACES = [*MEMBERS, *OUTSIDE, "AX", "GP", "RE", *(place for places in CHANGES.values() for place in places)]
CLOSE_TIES = [["GB", "GI"], ["GB", "GI", "MA"], ["AX", "FI"], ["AX", "FI", "SE"], ["FR", "YT"], ["RE", "YT"]]
CLOSE_TIES += [["GI", "GB"], ["DK", "FO"], ["DK", "GL"], ["GB", "IM"], ["GB", "JE", "FR"]]
OPTIONS = ["section_a", "section_b", "solas_2020", "section_a_solas_2009", "annex_i"]


def day_near(rng, days):
    return rng.choice(days) + rng.choice([-1, 0, 1]) * DAY


def length_near(rng, lengths):
    return Fraction(rng.choice(lengths.split())) + Fraction(rng.choice([-1, 0, 1]), 100)


def random_voyage(rng):
    """A day, a flag and a route."""
    flag = rng.choice(rng.choice([MEMBERS, PLACES]))
    if rng.random() < 0.2:  # the answer turns on a place whose standing changes that day
        day = rng.choice(list(CHANGES))
        place = rng.choice(CHANGES[day])
        routes = [[place, rng.choice(OUTSIDE)], [place, "FR"], *(tie for tie in CLOSE_TIES if place in tie)]
        return day_near(rng, [day]), rng.choice([flag, place]), rng.choice(routes)
    usual = [rng.choice(MEMBERS), rng.choice(PLACES)]
    routes = [usual, [*usual, rng.choice(PLACES)], rng.sample(PLACES, 2), [usual[0]] * 2, rng.choice(CLOSE_TIES)]
    return day_near(rng, rng.choice([VERSION_DAYS, LATE_DAYS])), flag, rng.choices(routes, [12, 4, 2, 1, 6])[0]


def random_case(rng):
    on, flag, route = random_voyage(rng)
    keels = [date(1988, 6, 15), day_near(rng, dates("2004-10-01")), day_near(rng, dates("2024-12-05"))]
    keel = rng.choice([day for day in keels if day <= on or rng.random() < 0.03])
    entries = [keel, on + (rng.random() < 0.05) * DAY, min(on, day_near(rng, dates("2024-12-05")))]
    persons = rng.choice([30, 400, 1000, 1350, 1350, 1350, 2500, 6000]) + rng.choice([-1, 0, 1])
    waves = [length_near(rng, "1.2 1.5 1.5 2.75 3.4 4.0 4.6") for _ in range(rng.choice([1, 1, 2, 3]))]
    ship = {
        "flag": flag,
        "route": route,
        "persons": persons,
        "passengers": rng.choices([11, 12, 13, persons - 10, persons], [1, 2, 8, 30, 4])[0],
        "ro_ro_spaces": rng.random() < 0.98,
        "regular_service": rng.random() < 0.98,
        "high_speed_craft": rng.random() < 0.1,
        "hsc_code_compliant": rng.random() < 0.5,
        "keel_laid": keel,
        "entered_eu_service": max(keel, rng.choice(entries)),
        "previously_certified": rng.random() < 0.3,
        "solas90_in_2003": keel.year < 2003 and rng.random() < 0.5,
        "wave_heights": waves,
        "residual_freeboard": length_near(rng, "-0.2 0.3 0.3 0.6 1.065 1.15 2.0 2.5"),
        "operation": rng.choices(
            ["year_round", "additional_ship", "seasonal", "replacement", "single_voyage"], [3, 2, 4, 2, 1]
        )[0],
        "operation_start": day_near(rng, MONTH_ENDS),
        "season_months": rng.choice([5, 6, 7]),
        "certificate_issued": day_near(rng, MONTH_ENDS),
        "certificate_wave_height": length_near(rng, f"1.5 2.75 4.0 {max(waves)}"),
    }
    optional = {
        "seasonal_wave_height": length_near(rng, f"1.5 2.0 2.75 4.0 {max(waves)}"),
        "hanging_deck_height": length_near(rng, "2.2 3.0 4.0"),
        "option": rng.choice(OPTIONS),
        "returned_to_eu_service": max(ship["entered_eu_service"], day_near(rng, dates("2024-12-05"))),
    }
    ship |= {name: value for name, value in optional.items() if rng.random() < 0.5}
    readings = {name: rng.choice(values) for name, values in plain_model.READINGS.items() if rng.random() < 0.7}
    return ship, on, readings


def as_json(value):
    if isinstance(value, dict):
        return {key: as_json(item) for key, item in value.items()}
    if isinstance(value, list):
        return [as_json(item) for item in value]
    if isinstance(value, date):
        return value.isoformat()
    return float(value) if isinstance(value, Fraction) else value


def differences(ship, on, readings, expected):
    answer = untraced(as_json(ship), on, readings).to_dict()["instruments"]["eu-2003-25"]
    expected = as_json(expected)
    pairs = {key: (expected[key], answer[key]) for key in ("status", "version", "provision", "standard")}
    pairs["options"] = sorted(expected["options"]), sorted(answer["options"])
    for name in expected["values"] | answer["values"]:
        value = expected["values"].get(name)
        pairs[name] = pytest.approx(value) if isinstance(value, float) else value, answer["values"].get(name)
    pairs["duties"] = sorted(expected["duties"].items()), sorted((duty["id"], duty["due"]) for duty in answer["duties"])
    pairs["findings"] = sorted(expected["findings"]), sorted(finding["id"] for finding in answer["findings"])
    return {key: {"model": ours, "product": theirs} for key, (ours, theirs) in pairs.items() if ours != theirs}


@pytest.fixture(scope="module")
def sample():
    rng = random.Random(SEED)
    cases = [random_case(rng) for _ in range(SHIPS)]
    return [(*case, plain_model.assess(*case)) for case in cases]


@pytest.mark.slow
def test_the_product_agrees_with_the_plain_model(sample):
    faults = [
        f"{found}\n  on {on} under {readings} for {as_json(ship)}"
        for ship, on, readings, expected in sample
        if (found := differences(ship, on, readings, expected))
    ]
    assert not faults, f"{len(faults)} of {SHIPS} ships differ, among them:\n" + "\n".join(faults[:5])


def test_the_sample_reaches_every_conclusion(sample):
    answers = [answer for *_, answer in sample]

    def reached(key):
        return {item for answer in answers for item in answer[key]}

    assert {answer["status"] for answer in answers} == {"applies", "not_applicable", "not_in_force", "gap"}
    assert {(answer["version"], answer["provision"]) for answer in answers if answer["provision"]} == {
        *((version, provision) for version in ("2003", "2005") for provision in ("art-6-2", "art-7-1", "art-7-2")),
        *(("2023", f"art-6-{paragraph}") for paragraph in (1, 2, 4, 5, 6)),
    }
    assert {answer["standard"] for answer in answers} == {None, "solas_90", *OPTIONS}
    assert {answer["values"].get("comply_by") for answer in answers} == {None, *dates("2010-10-01 2015-10-01")}
    assert reached("values") == {
        "comply_by",
        "wave_height",
        "water_height_unrestricted",
        "water_height",
        "bulkhead_height",
        "required_index",
    }
    assert reached("duties") == {
        "issue_certificate",
        "carry_certificate",
        "port_state_check",
        "notify_commission",
        "record_standard",
        "notify_port_state",
    }
    assert reached("findings") == {"option_not_open", "certificate_wave_height_exceeded"}


@pytest.mark.parametrize("name", plain_model.READINGS)
def test_each_reading_decides_some_ship_of_the_sample(sample, name):
    default, alternative = plain_model.READINGS[name]
    assert any(
        answer != plain_model.assess(ship, on, readings | {name: default})
        for ship, on, readings, answer in sample
        if readings.get(name) == alternative
    )
