"""An answer shows each way in which a national law differs from the Directive for the ship, and no other."""

import pytest

import rorolex
from rorolex.answers.assess import assess
from rorolex.api import load_law
from rorolex.facts.reading import read_on, read_ship
from rorolex.results.assessment import Question
from rorolex.results.result import Detail
from rorolex.wording.conclusions import departure_line
from support import DIRECTIVE, TODAY

OLD = {"passengers": 900, "keel_laid": "2001", "entered_eu_service": "2002"}
NEW = {"passengers": 900, "persons": 1000, "keel_laid": "2025-01-04"}


def result_of(instrument, ship, on=TODAY, topic=None):
    law = load_law()
    question = Question(law, read_ship(ship.items(), law.vocabulary), read_on(on), {}, topic)
    return next(result for result in assess(question, Detail.OUTLOOK).results if result.instrument.id == instrument)


def points(result):
    sides = ((departure.own or departure.parents, departure) for departure in result.departures)
    return [
        found.target.name if found else "verdict" if departure.is_of_verdict else "note" for found, departure in sides
    ]


@pytest.mark.parametrize(
    ("instrument", "ship", "said"),
    [
        ("gr-2005-52", OLD | {"flag": "GR", "route": "GR-TR"}, "2.2 m, where the Directive has 2.2 m to 4 m"),
        (
            "gr-2005-52",
            NEW | {"flag": "GR", "route": "GR-TR", "wave_heights": 2.5},
            "2.3 m, where the Directive has 2.2",
        ),
        ("fi-2009-1686", OLD | {"flag": "LB", "route": "FI-SE"}, "Under Article 3(2) of the Directive"),
        ("fi-2009-1686", OLD | {"flag": "FI", "route": "FI-SE"}, "Under Article 8(1) of the Directive, the company"),
        ("lu-2005-02-16", NEW | {"flag": "LU", "route": "BE-NL"}, "Under Article 6(2) of the Directive"),
        ("es-2024-587", OLD | {"flag": "ES", "route": "ES-MA"}, "not under the Directive, the flag State shall"),
        ("de-1998-schsv", OLD | {"flag": "DK", "route": "DE-DK"}, "complies in full before its service"),
        ("de-1998-schsv", OLD | {"flag": "DE", "route": "DE-SE", "operation": "additional_ship"}, "is enough"),
    ],
)
def test_a_difference_for_this_ship_is_stated(instrument, ship, said):
    result = result_of(instrument, ship)
    assert any(said in departure_line(departure, result).text for departure in result.departures)


@pytest.mark.parametrize("ship", [OLD, NEW, {"passengers": 900, "built": "2010"}])
@pytest.mark.parametrize(
    ("instrument", "flag", "route"),
    [
        ("dk-2024-1077", "DK", "DK-DE"),
        ("cy-2005-48", "CY", "ES-MA"),  # the route has no port of the flag State
        ("es-2024-587", "CY", "ES-MA"),  # the certificate and its report are the flag State's
        ("cy-2005-48", "CY", "CY-GR"),
        ("pt-2005-204", "PT", "PT-MA"),  # its annexes are not held, which shows no difference
        ("no-2000-305", "NO", "NO-DK"),  # it is for domestic voyages
    ],
)
def test_a_law_that_is_faithful_to_this_ship_has_no_departure(instrument, flag, route, ship):
    assert points(result_of(instrument, ship | {"flag": flag, "route": route})) == []


@pytest.mark.slow
@pytest.mark.parametrize("instrument", ["fi-2009-1686", "lu-2005-02-16", "no-2014-1072", "gb-2004-2884", "gi-2006-022"])
def test_the_example_ship_of_each_finding_shows_that_finding(instrument):
    findings = rorolex.compare(instrument, DIRECTIVE, TODAY).to_dict()["differences"]
    shown = [finding for finding in findings if finding["answers"] and finding["kind"] != "not_held"]
    assert shown
    for finding in shown:
        result = result_of(instrument, finding["ship"], finding["on"], finding["topic"])
        assert ("verdict" if finding["about"] in ("reach", "standard") else finding["about"]) in points(result)
