"""What `-o` writes, and what it refuses before the work starts."""

import csv
import io
import os
from pathlib import Path

import openpyxl
import pytest

from rorolex import api
from support import EXAMPLES, TODAY, run, words

FLEET = ("fleet", EXAMPLES / "fleet.csv", "--on", TODAY)
SHIP = ("assess", EXAMPLES / "new-ferry.yaml", "--on", TODAY)


@pytest.mark.parametrize(
    ("command", "name", "cause"),
    [
        (SHIP, "memo.pdf", "a '.pdf' file cannot be written. Use .json"),
        (FLEET, "audit.ods", "a '.ods' file cannot be written"),
        (FLEET, "audit.docx", "a '.docx' file cannot be written"),
        ((*SHIP, "--format", "html"), "memo.pdf", "cannot be written"),
        ((*FLEET, "--format", "csv"), "audit.xlsx", "would not open"),
        (("fleet", "--template"), "ships.csv", "ends in .xlsx"),
    ],
)
def test_an_ending_that_cannot_be_written_is_refused(tmp_path, command, name, cause):
    result = run(*command, "-o", tmp_path / name)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("name", "more", "start"), [("a.txt", (), "Example"), ("a", (), "Example"), ("a.dat", ("--format", "json"), "{")]
)
def test_text_and_a_named_format_go_under_other_endings(tmp_path, name, more, start):
    assert run(*SHIP, *more, "-o", tmp_path / name).exit_code == 0
    assert (tmp_path / name).read_text("utf-8").startswith(start)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permissions")
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_replaced_file_keeps_its_permissions(tmp_path, mode):
    target = tmp_path / "answer.txt"
    target.write_text("earlier")
    target.chmod(mode)
    assert run(*SHIP, "-o", target).exit_code == 0
    assert (target.stat().st_mode & 0o777, "Directive" in target.read_text("utf-8")) == (mode, True)


def refusal_before_the_work(target, monkeypatch):
    monkeypatch.delattr(api, "fleet")
    result = run(*FLEET, "-o", target)
    assert result.exit_code == 2
    return result.stderr


@pytest.fixture
def earlier(tmp_path):
    target = tmp_path / "audit.xlsx"
    target.write_text("earlier")
    yield target
    assert target.stat().st_size == len("earlier")


def test_a_read_only_file_is_refused(earlier, monkeypatch):
    earlier.chmod(0o444)
    assert "is read-only" in refusal_before_the_work(earlier, monkeypatch)


@pytest.mark.parametrize("mark", ["~$audit.xlsx", ".~lock.audit.xlsx#"])
def test_a_file_that_an_office_program_has_marked_as_open_is_refused(earlier, monkeypatch, mark):
    earlier.with_name(mark).touch()
    assert "is open in another program" in refusal_before_the_work(earlier, monkeypatch)


def test_a_file_that_the_system_has_locked_is_refused(earlier, monkeypatch):
    def locked(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "open", locked)
    assert "is open in another program" in refusal_before_the_work(earlier, monkeypatch)


def test_a_missing_folder_is_refused(tmp_path, monkeypatch):
    assert "there is no such folder" in refusal_before_the_work(tmp_path / "gone" / "audit.xlsx", monkeypatch)


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
def test_a_name_is_no_formula_whichever_separator_opens_the_csv(tmp_path, separator):
    with (tmp_path / "in.csv").open("w", newline="") as file:
        names = ["Tern;=1+1;", 'Gull;"=1+1";', "Auk|@SUM(1)", "Skua; +1", "=1,=2"]
        csv.writer(file).writerows([["Name", "Flag"], *([name, "DK"] for name in names)])
    rows = list(
        csv.reader(io.StringIO(run("fleet", tmp_path / "in.csv", "--format", "csv").stdout), delimiter=separator)
    )
    assert "Skua" in str(rows)
    assert [cell for row in rows for cell in row if cell.lstrip(' "').startswith(("=", "+", "-", "@"))] == []


def test_a_port_is_asked_about_once_and_its_country_kept_in_the_workbook(tmp_path):
    source, first, second = (tmp_path / name for name in ("in.csv", "first.xlsx", "second.xlsx"))
    source.write_text("Ship,Route\nTern,Esbjerg - Nowhereby\nGull,Nowhereby - Kiel\n")
    assert "--place Nowhereby=COUNTRY (2 rows)" in words(run("fleet", source, "-o", first).stderr)
    assert run("fleet", source, "--place", "Nowhereby=DK").exit_code == 0

    book = openpyxl.load_workbook(first)
    assert book["Places"]["A2"].value == "Nowhereby"
    book["Places"]["B2"] = "Denmark"
    book.save(first)
    assert run("fleet", first, "-o", second).exit_code == 0
    result = run("fleet", second)
    assert (result.exit_code, "Nowhereby is in Denmark, as you said" in result.stdout) == (0, True)
