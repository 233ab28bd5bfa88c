"""Damaged input to each of our own readers. It is read, or refused in words; nothing else may happen.

ROROLEX_FUZZ multiplies the number of tries.
"""

import io
import os
import random
import re
import subprocess
import sys
import zipfile

import pytest

import rorolex
from rorolex import InputError, RuleError
from rorolex.api import audit
from rorolex.audit.verification import verify
from rorolex.facts.reading import read_ship
from rorolex.facts.ship_file import read_ship_file
from rorolex.reports.fleet.fill_in_sheet import template
from rorolex.sheets.fleet_list import Instructions
from support import EXAMPLES, TODAY, cart_answer, cart_law

pytestmark = pytest.mark.fuzzing

TRIES = int(os.environ.get("ROROLEX_FUZZ", "1"))
ODD = [
    *"\"'()[]{}<>|,;:-–/\\#&*!%^.=?\n\t\r\0 0é٣²\ud7ff\u202e",
    "9" * 30,
    "1e999",
    "0000",
    "9999-99-99",
    "- " * 40,
    "(" * 80,
    " not " * 70,
    "\ufeff",
]
RULES = """
provision art-1 "Wide."
  define wide "wide" reads "{width} is wide" as width is more than 250 cm and (covered or load is at least 12)
  when the ship is wide and made is on or after 2001-02-03
  then standard is one of light, heavy
  also due is made + 2 months
  also duty report: "The owner" shall "report {size}" by due
provision art-2 "Narrow."
  when not covered then standard is light despite art-1
  always size is by height | at most 1 m | 0.5 m | in between | linear | at least 2 m | 2 * width
  always ratio is ln (load + 1) / the greatest of (load ^ 2, 1)
"""


def damaged(text, tries):
    chance, parts = random.Random(len(text)), re.findall(r"\w+|\W", text)
    for _ in range(tries * TRIES):
        copy = list(parts)
        for _ in range(chance.choice([1, 1, 2, 4])):
            at = chance.randrange(len(copy) + 1)
            copy[at : at + chance.choice([0, 1, 1, 3])] = chance.choice(
                [[], [chance.choice(ODD)], [chance.choice(parts)]]
            )
        yield "".join(copy)


def outcomes(read, inputs, refusal):
    """Both must occur, or the damage was too light or too heavy to show anything."""
    found = set()
    for given in inputs:
        try:
            read(given)
            found.add("read")
        except refusal as error:
            found.add("refused" if str(error).strip() else "refused without a reason")
        except Exception as error:
            error.add_note(repr(given)[:2000])
            raise
    return found


def test_rule_files():
    def read(text):
        law = cart_law(text)
        cart_answer(law, load=0, width=3, height=1.5, made="2001-02-03", covered=True)
        cart_answer(law)
        verify(law)

    read(RULES)
    assert outcomes(read, damaged(RULES, 250), RuleError) == {"read", "refused"}


@pytest.mark.parametrize(
    ("suffix", "text"),
    [
        ("yaml", (EXAMPLES / "new-ferry.yaml").read_text() + "option: &a section_a\nimo: *a\n"),
        ("json", '{"flag": "DK", "route": ["DK", "DE"], "passengers": 1150, "wave_heights": [2.75], "imo": null}'),
        ("toml", 'flag = "DK"\nroute = ["DK", "DE"]\npassengers = 1150\nkeel_laid = 2025-03-01\nwave_heights = 2.75\n'),
    ],
    ids=["yaml", "json", "toml"],
)
def test_ship_files(law, tmp_path, suffix, text):
    def read(content):
        (path := tmp_path / f"ship.{suffix}").write_text(content, "utf-8")
        read_ship(read_ship_file(path), law.vocabulary)

    assert outcomes(read, damaged(text, 200), InputError) == {"read", "refused"}


@pytest.mark.parametrize(
    ("fact", "text"),
    [
        ("route", "Saint-Malo – Portsmouth (GB), Rødby/Puttgarden"),
        ("flag", "Denmark (DIS)"),
        ("keel_laid", "2015-03-01"),
        ("keel_laid", "1 March 2015"),
        ("keel_laid", "25.03.15"),
        ("wave_heights", "2,5 m; 275 cm"),
        ("passengers", "1 150 pax"),
    ],
)
def test_single_values(law, fact, text):
    assert outcomes(lambda value: read_ship([(fact, value)], law.vocabulary), damaged(text, 120), InputError) == {
        "read",
        "refused",
    }


def read_sheet(law, name, content):
    if any(entry.faults for entry in audit(law, name, content, Instructions(), TODAY, None).fleet.entries()):
        raise InputError(rorolex.Fault(name, "a row is refused"))


def test_text_sheets(law):
    sheets = damaged("".join((EXAMPLES / "fleet.csv").read_text("utf-8").splitlines(True)[:6]), 100)
    assert outcomes(lambda text: read_sheet(law, "f.csv", text.encode()), sheets, InputError) == {"read", "refused"}


def test_workbooks(law):
    with zipfile.ZipFile(io.BytesIO(template(law))) as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}

    def books():
        for name in ("xl/workbook.xml", "xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/sharedStrings.xml"):
            for text in damaged(parts[name], 10):
                with zipfile.ZipFile(buffer := io.BytesIO(), "w") as copy:
                    for member, content in (parts | {name: text}).items():
                        copy.writestr(member, content)
                yield buffer.getvalue()

    assert outcomes(lambda book: read_sheet(law, "f.xlsx", book), books(), InputError) == {"read", "refused"}


def inflating_workbook():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("content.xml", b" " * 300_000_001)
    return buffer.getvalue()


BEYOND_THE_LIMITS = {
    "rows.csv": (lambda: b"flag,route\n" + b"DK,\n" * 200_001, "more than 200,000 rows"),
    "columns.csv": (lambda: b"flag" + b",x" * 501 + b"\n", "more than 500 columns"),
    "bytes.csv": (lambda: b"flag\n" + b"x" * 50_000_001, "too large"),
    "inflating.ods": (inflating_workbook, "unpacks to more than"),
    "bytes.yaml": (lambda: b"#" * 100_001, "too large"),
    "deep.json": (lambda: b"[" * 90_000, "nested too deeply"),
    "aliases.yaml": (
        lambda: (
            b"a0: &a0 [x]\n"
            + b"".join(b"a%d: &a%d [*a%d, *a%d]\n" % (n + 1, n + 1, n, n) for n in range(60))
            + b"route: *a60\n"
        ),
        "nested too deeply",
    ),
}


@pytest.mark.skipif(sys.platform != "linux", reason="memory is capped in a way that only Linux honours")
@pytest.mark.parametrize("name", BEYOND_THE_LIMITS)
def test_input_beyond_a_limit_is_refused_within_a_cap_on_memory_and_time(law, tmp_path, name):
    content, cause = BEYOND_THE_LIMITS[name]
    (path := tmp_path / name).write_bytes(content())
    command = "fleet" if path.suffix in (".csv", ".ods") else "assess"
    capped = ["sh", "-c", 'ulimit -d 500000; ulimit -t 60; exec "$@"', "sh", sys.executable, "-m", "rorolex"]
    result = subprocess.run([*capped, command, path], capture_output=True, text=True)
    assert (result.returncode, "Traceback" in result.stderr, cause in result.stderr) == (2, False, True), result.stderr
