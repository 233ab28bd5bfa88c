"""Directive 2003/25/EC in plain Python, as a second opinion on the rules.

Model-written from the legal texts, without sight of the rules or the engine; keep it that way, or it proves nothing.
The exceptions are the returning ship and the arguable territories, which were written alongside their rules.
It handles fully known ships only: dates are `date`, lengths are `Fraction` in metres, places are ISO 3166 codes.
"""

import calendar
import math
from datetime import date
from fractions import Fraction as F

READINGS = {  # the default comes first
    "amendment_start": ("transposition_date", "entry_into_force"),
    "hsc_exemption": ("recital_applies", "articles_only"),
    "seasonal_height_grandfathered": ("allowed", "section_a_only"),
    "gibraltar_uk_voyage": ("international", "domestic"),
    "danish_realm_voyage": ("international", "domestic"),
    "crown_dependency_voyage": ("international", "domestic"),
    "returning_ship": ("entrant", "grandfathered"),
}
STARTS = {
    "transposition_date": {"2003": date(2003, 5, 17), "2005": date(2006, 3, 11), "2023": date(2024, 12, 5)},
    "entry_into_force": {"2003": date(2003, 5, 17), "2005": date(2005, 3, 11), "2023": date(2023, 6, 4)},
}
JOINED = {
    date.min: "AT BE DE DK ES FI FR GB GI GR IE IT LU NL PT SE",  # all before the Directive
    date(2004, 5, 1): "CY CZ EE HU LT LV MT PL SI SK",
    date(2007, 1, 1): "BG RO",
    date(2013, 7, 1): "HR",
}
PART_OF = {"AX": "FI", "GF": "FR", "GP": "FR", "MQ": "FR", "RE": "FR", "MF": "FR"}
ARGUABLY_PART_OF = {
    "gibraltar_uk_voyage": {"GI": "GB"},
    "danish_realm_voyage": {"FO": "DK", "GL": "DK"},
    "crown_dependency_voyage": {"GG": "GB", "IM": "GB", "JE": "GB"},
}
CUT_OFF_2023 = date(2024, 12, 5)
WATER_ON_DECK = {"annex_i", "section_a", "section_a_solas_2009"}


def state_of(place, on):
    if place == "YT" and on.year >= 2014:
        return "FR"
    return PART_OF.get(place, place)


def is_member(place, on):
    state = state_of(place, on)
    if state in ("GB", "GI") and on.year > 2020:
        return False
    return any(on >= day and state in states.split() for day, states in JOINED.items())


def add_months(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def in_scope(ship, on, readings):
    states = {state_of(place, on) for place in ship["route"]}
    for reading, parts in ARGUABLY_PART_OF.items():
        if readings[reading] == "domestic":
            states -= {part for part, whole in parts.items() if whole in states}
    exempt = ship["high_speed_craft"] and ship["hsc_code_compliant"] and readings["hsc_exemption"] == "recital_applies"
    return (
        ship["entered_eu_service"] <= on
        and ship["passengers"] > 12  # Article 2(a)
        and ship["ro_ro_spaces"]
        and ship["regular_service"]  # Article 3(1)
        and any(is_member(state, on) for state in states)
        and len(states) > 1  # Article 2(j)
        and not exempt  # recital 26
    )


def standard_before_2023(ship):
    """The deciding provision, what it allows, and the deadline."""
    if max(ship["wave_heights"]) <= F("1.5"):  # Article 6(2): every area must be calm
        return "art-6-2", ["solas_90"], None
    if ship["keel_laid"] >= date(2004, 10, 1):  # Articles 2(b), 7(1)
        return "art-7-1", ["annex_i"], None
    return "art-7-2", ["annex_i"], date(2015 if ship["solas90_in_2003"] else 2010, 10, 1)


def standard_from_2023(ship, readings):
    large = ship["persons"] > 1350
    if ship["keel_laid"] >= CUT_OFF_2023:  # Article 2(b), (c): the day itself makes a ship new
        return ("art-6-1", ["solas_2020"], None) if large else ("art-6-2", ["section_a", "section_b"], None)
    returned = ship.get("returned_to_eu_service", date.min) > CUT_OFF_2023 and not ship["previously_certified"]
    enters_again = returned and readings["returning_ship"] == "entrant"  # Article 6(4) and 6(5) fit word for word
    if ship["entered_eu_service"] <= CUT_OFF_2023 and not enters_again:  # Article 6(6): the day itself is in time
        return "art-6-6", ["annex_i"], None
    if ship["previously_certified"]:  # too late for Article 6(6), shut out of 6(4) and 6(5)
        return None, [], None
    if large:
        return "art-6-4", ["solas_2020", "section_a_solas_2009"], None
    return "art-6-5", ["section_a", "section_b"], None


def is_short_season(ship):
    return ship["operation"] == "seasonal" and ship["season_months"] <= 6  # Article 9(2); 9(3) from 2023


def is_under_article_9(ship):
    return ship["operation"] in ("additional_ship", "replacement") or is_short_season(ship)


def ramp(value, low, high):
    """0 up to `low`, 1 from `high`, a straight line between."""
    return min(max((value - F(low)) / (F(high) - F(low)), 0), 1)


def water_figures(ship, version, provision, readings):
    waves = max(ship["wave_heights"])  # Article 5(2)
    barred = provision == "art-6-6" and readings["seasonal_height_grandfathered"] == "section_a_only"
    if is_under_article_9(ship) and not barred:  # Article 9(3); 9(4) from 2023
        waves = min(waves, ship.get("seasonal_wave_height", waves))
    unrestricted = F("0.5") * (1 - ramp(ship["residual_freeboard"], "0.3", "2.0"))  # Annex I point 1.1
    water = unrestricted * ramp(waves, "1.5", "4.0")  # point 1.3
    floors = [F("2.2"), ship.get("hanging_deck_height", 0)]  # point 2.3
    if version != "2003":
        floors.append(8 * water if water < F("0.5") else 4)
    return {
        "wave_height": waves,
        "water_height_unrestricted": unrestricted,
        "water_height": water,
        "bulkhead_height": max(floors),
    }


def required_index(standard, persons):
    logarithmic = 0.0369 * math.log(persons + 89.048) + 0.579
    if standard == "section_b":  # Annex I Section B
        return 0.000088 * persons + 0.7488 if persons < 1000 else logarithmic
    # SOLAS II-1/6.2.3, from a secondary source. Article 6 leads here only above 1,350 persons.
    return logarithmic if persons <= 6000 else 1 - (852.5 + 0.03875 * persons) / (persons + 5000)


def duties_of(ship, on, version, provision, comply_by):
    duties = {}
    member_flag = is_member(ship["flag"], on)
    if member_flag or is_under_article_9(ship):  # Article 8(1); Article 9, last paragraph
        duties["carry_certificate"] = comply_by
    if member_flag:  # Article 8(1)
        duties["issue_certificate"] = comply_by
    if not member_flag:  # Article 3(2)
        duties["port_state_check"] = None
    if version == "2023" and provision == "art-6-2" and member_flag:  # Article 6(2), second subparagraph
        duties["notify_commission"] = add_months(ship["certificate_issued"], 2)
    if provision in ("art-6-4", "art-6-5"):  # the second subparagraph of each
        duties["record_standard"] = None
    if ship["operation"] == "additional_ship":  # Article 9(1)
        duties["notify_port_state"] = add_months(ship["operation_start"], -1)
    if is_short_season(ship):
        duties["notify_port_state"] = add_months(ship["operation_start"], -3)
    return duties


def assess(ship, on, readings):
    """The conclusions for one ship on one day. `duties` maps each duty to its due date."""
    readings = {name: values[0] for name, values in READINGS.items()} | readings
    version = max((name for name, day in STARTS[readings["amendment_start"]].items() if day <= on), default=None)
    answer = {"version": version, "provision": None, "options": [], "standard": None}
    answer |= {"values": {}, "duties": {}, "findings": []}
    if version is None:  # Article 14
        return answer | {"status": "not_in_force"}
    if not in_scope(ship, on, readings):
        return answer | {"status": "not_applicable"}

    standard_set = standard_from_2023(ship, readings) if version == "2023" else standard_before_2023(ship)
    provision, options, comply_by = standard_set
    answer["duties"] = duties_of(ship, on, version, provision, comply_by)
    if provision is None:
        return answer | {"status": "gap"}

    values, findings = answer["values"], answer["findings"]
    choice = ship.get("option")
    still_open = [choice] if choice in options else options
    if version == "2023" and choice and choice not in options:
        findings.append("option_not_open")
    if comply_by:
        values["comply_by"] = comply_by
    for standard in still_open:
        if standard in WATER_ON_DECK:
            values.update(water_figures(ship, version, provision, readings))
            if values["wave_height"] > ship["certificate_wave_height"]:  # Article 8(1), last subparagraph
                findings.append("certificate_wave_height_exceeded")
        elif standard != "solas_90":
            values["required_index"] = required_index(standard, ship["persons"])
    standard = still_open[0] if len(still_open) == 1 else None
    return answer | {"status": "applies", "provision": provision, "options": options, "standard": standard}
