"""What must stand above a memo's signature, and what must not."""

import shlex

import pytest

from support import run, words

OLD = "--passengers 1000 --built 2006 --entered-eu-service 2006"
CRAFT = f"--flag DK --route DK-NO {OLD} --high-speed-craft yes --hsc-code-compliant yes"
RETURNING = f"--flag DK --route DK-NO {OLD} --returned-to-eu-service 2026-05-01 --previously-certified yes"
DELIVERED = "--flag FR --route GB-ES --passengers 2415 --built 2004 --entered-eu-service 2004-03-24 --on 2012-07-01"
PHASED_IN = "--flag FI --route FI-SE --passengers 3000 --built 1993 --on 2000-06-01"
ENTRANT = "--flag FR --route FR-MA --passengers 1290 --built 2020 --entered-eu-service 2025 --previously-certified no"


def signed(ship):
    arguments = shlex.split(ship if "--on" in ship else f"{ship} --on 2026-12-20")
    return words(run("assess", *arguments, "--format", "md").stdout.split("Signature")[0].replace("\\", ""))


@pytest.mark.parametrize(
    ("ship", "said"),
    [
        (f"--flag ES --route ES-ES {OLD}", "outside the specific stability regime of Directive 2009/45/EC"),
        (f"--flag ES --route ES-ES {OLD}", "The general stability rules for domestic ships may bind as well"),
        (f"--flag LV --route LV-SE {OLD}", "the date from which it is a party is not known"),
        (f"--flag LV --route LV-SE {OLD}", "the points to confirm and the law that is not held"),
        (f"--flag TN --route FR-TN {OLD}", "must accept the flag State's certificate of compliance"),
        (f"--flag DK --route DK-SE {OLD} --wave-heights 3", "only if the flag State allows it"),
        (f"--flag DK --route DK-SE {OLD} --wave-heights 1", "0 m, since the significant wave height is at most 1.5 m"),
        (f"--flag CY --route CY-GR {OLD} --operation seasonal", "must notify the port States of the seasonal service"),
        (RETURNING, "not an entrant by its return to EU service (the ship was certified under the Directive before)"),
        (CRAFT, "The ship is outside Directive 2003/25/EC, since the ship is a high-speed craft"),
        (CRAFT, "a contested reading"),
        (f"--flag GR --route GR-TR {OLD} --on 2020-07-01", "with SOLAS 90, as it stood before 2006"),
        (
            "--flag DK --route DK-DE --passengers 140 --keel-laid 2022 --entered-eu-service 2026-03",
            "unless rule 5.6, on service 'from' that day, is read to cover it",
        ),
        (f"--flag GB --route GB-FR {OLD} --on 2016-07-01", "It ceases to be the law that the company shall see"),
        (ENTRANT.replace("--flag FR --route FR-MA", "--flag PA --route IT-AL"), "the required index R is prescribed"),
        (f"--flag DK --route DK-NO {OLD} --on 2008-07-01", "This law is taken not to apply"),
        (
            "--flag PT --route PT-MA --passengers 550 --entered-eu-service 1998 --returned-to-eu-service 2026-06-01",
            "under the provisions cited, of which some are not held",
        ),
        (
            f"--flag GR --route GR-TR {OLD}",
            "A like standard is set by the Greek decree, but one of its figures differs",
        ),
        (f"--flag GR --route GR-TR {OLD}", "the presumptions and the national differences"),
        (
            "--flag MT --route MT-TN --passengers 900 --built 2007 --wave-heights 3 --on 2020-01-01",
            "A new ship meets Annex I from the start (Article 7(1))",
        ),
        (
            "--flag DK --route DK-DE",
            "Agreement, and would then have to meet Annex 2 of the Stockholm Agreement as well",
        ),
        ("--flag DK --route DK-DE", "the standard turns on further facts, under the provisions cited (Anlage 4, rules"),
        (PHASED_IN, "Annex 2 of the Stockholm Agreement, subject to the compliance date (Article 2)"),
        (
            PHASED_IN,
            "Once the standard must be met | The flag administration of Finland had to give the ship a document",
        ),
        ("--flag GB --route GB-GB --passengers 12", "Agreement or the United Kingdom's regulations."),
        (
            "--flag ES --route ES-MA --passengers 1400 --built 1981",
            "Section A with SOLAS 2009; or no provision sets a standard (Article 5(1))",
        ),
        (
            "--flag CY --route PL-SE --passengers 400 --persons 450",
            "If the standard is Annex I Section A or Annex I with SOLAS 90 | The flag administration of Cyprus",
        ),
        (
            f"--flag GB --route GB-NL {OLD}",
            "it is a defence to have taken all reasonable steps (Regulations 9(1), 9(3))",
        ),
        (f"--flag GB --route GB-NL {OLD}", "can incur detention (Article 58)"),
        (
            "--flag IT --route IT-GR --passengers 1785 --keel-laid 2023 --built 2025",
            "delivered in 2025, which means that the date of entry into EU service is after 5 December 2024",
        ),
        ("--flag FI --route FI-SE --passengers 900 --built 1990 --on 2008-06-01", "to none at 1.5 m or less"),
        (f"--flag ES --route ES-ES {OLD}", "must state on the certificate the highest wave height"),
        (f"--flag LV --route LV-SE {OLD}", "Latvia, which is not counted as a party to the Stockholm Agreement"),
        (
            RETURNING.replace("certified yes", "certified no --persons 1100"),
            "Article 6(4) does not apply, since the number of persons on board is at most 1,350.",
        ),
        (ENTRANT.replace("flag FR", "flag NZ"), "New Zealand is not bound by the Directive, but would need to record"),
        (DELIVERED, "(Regulation 5(2) of the United Kingdom's regulations draws its line at 30 September 2015)"),
        (DELIVERED, "would turn on the all-year wave height ("),
        (DELIVERED, "entered EU service on 24 March 2004, which means that the keel date is before 1 October 2004"),
        (ENTRANT, "if Annex I Section A with SOLAS 2009 or Annex I Section A is the standard"),
        (
            "--flag GB --route GB-GB --passengers 12",
            "does not apply, since the ship is certified for 12 passengers, which is at most 12 (",
        ),
        ("--flag GR --route GR-IT --passengers 900 --built 1999 --on 2005-03-15", "Greek decree did not yet apply"),
        ("--flag GR --route GR-IT --passengers 900 --keel-laid 'after 2025-01-01'", "laid on 2 January 2025 or later"),
    ],
)
def test_the_signed_pages_say(ship, said):
    assert said in signed(ship)


@pytest.mark.parametrize(
    ("ship", "unsaid"),
    [
        ("--flag SE --route DK-SE --passengers 900 --built 1983 --on 2008-06-01", "Danish order"),
        ("--flag GI --route GI-MA --passengers 700 --built 1999 --wave-heights 2.2 --on 2014-05-01", "no time limit"),
        ("--flag CY --route IE-GB --passengers 1875 --built 2001 --in-service-on 2018", "by 1 October 2015"),
        ("--flag FI --route FI-SE --passengers 900 --built 1990 --on 2008-06-01", "No text held lets SOLAS 90"),
        (
            "--flag GR --route GR-GR --passengers 900 --built 2000 --domestic-class A --on 2019-07-01",
            "would change under",
        ),
        (f"--flag ES --route ES-MA {OLD} --returned-to-eu-service 2026-06-01", "though not under the Directive"),
        (f"--flag FI --route FI-DE {OLD}", "combined with related ones"),
        (f"--flag GB --route GB-GB {OLD} --beyond-coastal-limits yes", "prevails"),
    ],
)
def test_the_signed_pages_do_not_say(ship, unsaid):
    text = signed(ship)
    assert "Who must do what" in text and unsaid not in text
