"""An invented Maltese order repeats the Directive. Each test puts in one slip, and the audit must find just that."""

from datetime import date

import pytest

from rorolex.api import load_law
from rorolex.audit.comparison import compare
from rorolex.corpus.building import build
from rorolex.wording.comparisons import comparison_of
from support import DIRECTIVE

DAYS = {"2005": date(2012, 7, 1), "2023": date(2026, 12, 20)}
RECORD = """
title = "An invented order"
short_title = "Invented order"
address = "https://example.org/order"
jurisdiction = "MT"
version = "1"
in_force = {day}
checked_to = {day}
[citations]
art = "Rule {{}}"
annex = "Schedule, point {{}}"
appendix = "Appendix, point {{}}"
solas = "SOLAS {{}}"
"""


SLIPS = {
    "a later date for old ships": ("2023", "art-2-b", "with 2025-12-05 for 2024-12-05", "different", "5 December 2025"),
    "a later date for new ships": ("2005", "art-2-b", "with 2005-10-01 for 2004-10-01", "laxer", "1 October 2005"),
    "a later deadline": ("2005", "art-7-2", "with 2016-10-01 for 2015-10-01", "laxer", "1 October 2016"),
    "an earlier deadline": ("2005", "art-7-2", "with 2009-10-01 for 2010-10-01", "stricter", "1 October 2009"),
    "a shorter period": ("2023", "art-6-2", "with 1 month for 2 months", "stricter", "1 month"),
    "a comparison": (
        "2023",
        "art-6-5",
        "with less than for at most",
        "laxer",
        "less than 1,350, where the Directive has at most",
    ),
    "a wider scope": ("2023", "art-2-a", "with at least for more than", "stricter", "at least 12"),
    "a narrower scope": ("2023", "art-2-a", "with 36 for 12", "laxer", "more than 36"),
    "a wider exception": ("2005", "art-6-2", "with 2.0 m for 1.5 m", "laxer", "at most 2.0 m"),
    "a figure": ("2023", "annex-1-2.3", "with 2.4 m for 2.2 m", "stricter", "2.4 m"),
    "a figure in a table": ("2023", "annex-1-1.1", "with 0.4 m for 0.5 m", "laxer", "0.4 m"),
    "a figure in a topic": ("2023", "appendix-4.3", "with 5 for 10", "laxer", "is 5, where the Directive has 10"),
    "a limit in a topic": ("2023", "annex-1-2.5.3", "with 0.5 m for 0.6 m", "stricter", "at most 0.5 m"),
    "a dropped exception": ("2005", "art-6-2", None, "stricter", "at most 1.5 m"),
    "a dropped seasonal height": ("2023", "art-9-4", None, "stricter", "seasonal wave height"),
    "a dropped duty": ("2023", "art-3-2", None, "laxer", "no counterpart"),
    "dropped penalties": ("2023", "art-12", None, "laxer", "penalties"),
    "shall to may": ("2023", "art-9-1", "with may for shall", "laxer", "the company may notify"),
    "shall to may in a topic": ("2023", "art-8-2", "with may for shall", "laxer", "may recognise"),
    "a bearer": (
        "2023",
        "art-6-2",
        'with "The company" for "The flag administration"',
        "different",
        "the company shall",
    ),
    "an easier option": ("2023", "art-6-2", "with solas_2020 for section_b", "laxer", "SOLAS 2020"),
    "an option withheld": ("2023", "art-6-4", "with solas_2020 for section_a_solas_2009", "stricter", "SOLAS 2020"),
}


def order(name, version, changed=None, slip=""):
    """The slip is a line to add under a provision, or None to leave the provision out."""
    lines = [f'instrument {name}\nfollowing {DIRECTIVE} version "{version}"']
    for number, provision in load_law().instruments[DIRECTIVE].version(version).provisions.items():
        added = slip if number == changed else ""
        if (changed, slip, number) == ("art-6-2", None, "art-8-1"):
            added = "omitting certificate_below_sheltered_height"  # this notice refers to the dropped exception
        if provision.rules and added is not None and not number.startswith("recital"):
            lines.append(f'provision {number} "As the Directive."\n  follows {number}\n    {added}')
    record = RECORD.format(day=DAYS[version].replace(month=1))
    return {f"/own/{name}.rules": "\n".join(lines) + "\n", f"/own/{name}.toml": record}


def name_of(title):
    return "mt-" + title.replace(" ", "-")


@pytest.fixture(scope="module")
def orders(sources_of):
    """All the orders in one knowledge base, since loading is what takes the time."""
    sources = sources_of()
    for version in DAYS:
        sources |= order(name_of(version), version)
    for title, (version, provision, slip, _, _) in SLIPS.items():
        sources |= order(name_of(title), version, provision, slip)
    return build(sources, "test")


def audit(law, title, version):
    return comparison_of(compare(law, name_of(title), DIRECTIVE, DAYS[version], {}), law)


@pytest.mark.parametrize("version", DAYS)
def test_the_faithful_order_gives_no_finding(orders, version):
    comparison = audit(orders, version, version)
    assert (comparison.differences, comparison.reach) == ([], [])
    assert sum(row.conformity == "No departure found" for row in comparison.correlation) > 60


@pytest.mark.parametrize("title", SLIPS)
def test_one_slip_gives_one_finding_of_its_kind_at_its_provision(orders, title):
    version, provision, _, kind, words = SLIPS[title]
    comparison = audit(orders, title, version)
    found = [
        (finding.kind, words.lower() in finding.text.lower()) for finding in comparison.differences + comparison.reach
    ]
    assert found == [(kind, True)], [(finding.kind, finding.text) for finding in comparison.differences]
    (difference,) = comparison.differences
    assert provision in {citation.provision for citation in difference.citations["b"]}
    assert difference.answers["a"] != difference.answers["b"]
    assert next(row for row in comparison.correlation if row.model and row.model.provision == provision).findings == [1]
