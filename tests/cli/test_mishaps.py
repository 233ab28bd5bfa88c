"""Oversized input, full disks, signals and closed pipes, and characters that a screen would obey."""

import errno
import io
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import zipfile

import click
import openpyxl
import pytest
import xlsxwriter.worksheet

from rorolex import InputError, cli
from rorolex.common.atomic import replacing_folder
from rorolex.common.formats import shell_word
from rorolex.reports.fleet import sheet_writing
from rorolex.sheets.formats import xml_parts
from support import EXAMPLES, run, words

COMMAND = [sys.executable, "-m", "rorolex"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's signals and devices")


def long_list(path, ships):
    path.write_text(
        "Name,Route,Passengers\n" + "".join(f"Ship {number},DK-DE,{number + 13}\n" for number in range(ships))
    )
    return path


def workbook(path, part="", mark=b"", padding=b""):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Name", "Route"])
    book.active.append(["Tern", "DK-DE"])
    book.save(content)
    with zipfile.ZipFile(content) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(mark, padding + mark, 1) if part in name else old.read(name))
    return path


@pytest.mark.parametrize(
    ("part", "mark"), [("styles", b"</cellXfs>"), ("sheet1", b"</row>"), ("workbook.xml", b"</sheets>")]
)
def test_a_workbook_of_countless_elements_is_refused(tmp_path, monkeypatch, part, mark):
    monkeypatch.setattr(xml_parts, "MAX_ELEMENTS", 5000)
    refusal = run("fleet", workbook(tmp_path / "list.xlsx", part, mark, b"<c/>" * 6000)).stderr
    assert "has more than 5,000 styles, texts or other items" in refusal


def test_the_cells_of_rows_that_have_been_read_do_not_count_as_elements(tmp_path, monkeypatch):
    monkeypatch.setattr(xml_parts, "MAX_ELEMENTS", 5000)
    rows = (b"<row>" + b"<c></c>" * 20 + b"</row>") * 1000
    assert run("fleet", workbook(tmp_path / "list.xlsx", "sheet1", b"</sheetData>", rows)).exit_code == 0


def test_the_same_holds_for_open_document(tmp_path, monkeypatch):
    monkeypatch.setattr(xml_parts, "MAX_ELEMENTS", 5000)
    with zipfile.ZipFile(tmp_path / "list.ods", "w") as archive:
        archive.writestr("content.xml", f"<a>{'<a/>' * 6000}</a>")
    assert "has more than 5,000" in run("fleet", tmp_path / "list.ods").stderr


def test_the_results_in_our_own_workbook_do_not_count_towards_its_size(tmp_path, monkeypatch):
    run("fleet", long_list(tmp_path / "list.csv", 200), "-o", tmp_path / "audit.xlsx")
    size = sum(member.file_size for member in zipfile.ZipFile(tmp_path / "audit.xlsx").infolist())
    monkeypatch.setattr(xml_parts, "MAX_UNPACKED", size * 2 // 3)
    assert "200 rows" in run("fleet", tmp_path / "audit.xlsx").stdout


def test_tables_inside_tables_have_a_limit(tmp_path):
    (tmp_path / "list.html").write_text("<table><tr><td>" * 201)
    assert "more than 200 tables inside one another" in run("fleet", tmp_path / "list.html").stderr


@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "x = {{ {} = 1 }}"])
def test_a_key_of_a_record_has_a_limit(tmp_path, line):
    shutil.copytree(EXAMPLES / "new-country", tmp_path / "rules")
    with (tmp_path / "rules" / "mt-draft.toml").open("a") as record:
        record.write("\n" + line.format("a." * 50 + "a"))
    assert "at most 20 parts" in run("assess", "--flag", "MT", "--rules", tmp_path / "rules").stderr


def test_rows_of_commas_are_empty_rows(tmp_path, monkeypatch):
    monkeypatch.setattr("rorolex.sheets.tables.MAX_CELLS", 2000)
    (tmp_path / "list.csv").write_text("Name,Route\nTern,DK-DE\n" + ",,,,,,,,,,,,\n" * 1000)
    assert "1 row" in run("fleet", tmp_path / "list.csv").stdout


def test_a_sheet_too_long_for_excel_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(sheet_writing, "MOST_ROWS", 300)
    result = run("fleet", long_list(tmp_path / "list.csv", 301), "-o", tmp_path / "audit.xlsx")
    assert "more than Excel's 300 rows" in result.stderr
    assert not (tmp_path / "audit.xlsx").exists()


def test_a_full_temporary_folder_is_named(tmp_path, monkeypatch):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(xlsxwriter.worksheet.Worksheet, "_write_single_row", fail)
    refusal = run("fleet", EXAMPLES / "fleet.csv", "-o", tmp_path / "audit.xlsx").stderr
    assert f"{tempfile.gettempdir()}: this folder for temporary files is full" in refusal


@on_linux
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_a_signal_during_a_workbook_leaves_nothing_behind(tmp_path, name):
    scratch, fleet = tmp_path / "temporary", long_list(tmp_path / "list.csv", 4000)
    scratch.mkdir()
    process = subprocess.Popen(
        [*COMMAND, "fleet", fleet, "-o", tmp_path / "audit.xlsx"],
        env=os.environ | {"TMPDIR": str(scratch)},
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job starts with it ignored
    )
    while process.poll() is None and len(list(scratch.glob("*/*"))) < 5:
        time.sleep(0.01)
    process.send_signal(getattr(signal, name))
    assert b"Traceback" not in process.communicate()[1]
    assert process.returncode == 128 + getattr(signal, name)
    assert set(tmp_path.rglob("*")) == {scratch, fleet}


@on_linux
@pytest.mark.parametrize("arguments", [["assess", "--flag", "DK"], ["--version"]])
def test_a_full_output_gives_one_line(arguments):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        result = subprocess.run([*COMMAND, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (result.returncode, result.stderr) == (2, "Error: the output cannot be written: No space left on device.\n")


@on_linux
def test_a_reader_that_leaves_is_not_taken_for_refused_rows():
    reading, writing = os.pipe()
    os.close(reading)
    command = [*COMMAND, "fleet", EXAMPLES / "fleet.csv", "--format", "csv"]
    result = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (result.returncode, result.stderr) == (141, b"")


def test_ctrl_c_during_the_first_imports_gives_one_line(tmp_path):
    (tmp_path / "click.py").write_text("raise KeyboardInterrupt")
    assert subprocess.run(COMMAND, cwd=tmp_path, capture_output=True, text=True).stderr == "Stopped.\n"


def test_a_folder_is_untouched_until_its_new_files_are_complete(tmp_path):
    def build(name, fails=False):
        with replacing_folder(tmp_path / "site", ".marker") as draft:
            (draft / name).write_text(name)
            if fails:
                raise KeyboardInterrupt

    def files():
        return sorted(path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*"))

    with pytest.raises(KeyboardInterrupt):
        build("half", fails=True)
    assert files() == []
    build("old")
    (tmp_path / "site" / "mine").touch()
    with pytest.raises(KeyboardInterrupt):
        build("half", fails=True)
    assert files() == ["site", "site/.marker", "site/mine", "site/old"]
    build("new")
    assert files() == ["site", "site/.marker", "site/mine", "site/new"]
    (tmp_path / "site" / ".marker").unlink()
    with pytest.raises(InputError, match="holds other files"):
        build("other")


@pytest.mark.slow
def test_no_output_has_a_character_that_a_screen_would_obey(tmp_path):
    rules = shutil.copytree(EXAMPLES / "new-country", tmp_path / "rules")
    for path in rules.iterdir():
        signs = "\x1b]0;\x07\u202e\x9b" if path.suffix == ".rules" else r"\u001b]0;\u0007\u202e\u009b"
        path.write_text(path.read_text().replace("Maltese", f"Maltese{signs}"), "utf-8")
    ship = ["--flag", "MT", "--route", "MT-IT", "--passengers", "900", "--keel-laid", "2025", "--on", "2026-12-20"]
    commands = [["assess", *ship, "--format", form] for form in ("text", "md", "html", "json")]
    (tmp_path / "list.csv").write_text(
        "Name,Flag,Route,Passengers,Keel laid\nA\u202e,MT,MT-IT,900,2025\nB,MT,X\u202e,,\n", "utf-8"
    )
    commands += [["fleet", tmp_path / "list.csv", "--format", form] for form in ("text", "csv", "jsonl", "html")]
    for command in commands:
        output = run(*command, "--rules", rules).output
        assert re.search("Maltese|mt-draft", output)
        assert not re.search("[\x1b\x07\u202e\x9b]", output), command
    assert "\u202e" not in run("assess", *ship, "-o", tmp_path / "a\u202e.txt").stderr


def test_a_port_with_a_dash_in_its_name_keeps_it_in_the_workbook(tmp_path):
    (tmp_path / "list.csv").write_text("Name,Flag,From,To\nA,GR,Héraklion,Santorini - Emporeío\n", "utf-8")
    run("fleet", tmp_path / "list.csv", "-o", tmp_path / "audit.xlsx")
    assert re.search("Héraklion.*Santorini", words(run("fleet", tmp_path / "audit.xlsx").stdout))


def test_a_printed_command_has_quotes_that_windows_takes_too():
    assert list(map(shell_word, ["a=1", "persons=at least 9", "L'Île", "$5"])) == [
        "a=1",
        '"persons=at least 9"',
        '"L\'Île"',
        "'$5'",
    ]


def test_no_example_in_the_help_has_single_quotes():
    for name in cli.rorolex.list_commands(click.Context(cli.rorolex)):
        assert re.findall(r"(?m)^ +rorolex .* '.*", run(name, "--help").stdout) == []


def test_colour_is_turned_on_in_windows_console(tmp_path):
    (tmp_path / "colorama.py").write_text("def just_fix_windows_console(): raise SystemExit('turned on')")
    program = "import sys; from rorolex.cli import main; sys.platform = 'win32'; main()"
    assert subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True).stderr == b"turned on\n"


def test_a_full_disk_during_the_site_gives_a_short_error_and_leaves_nothing(tmp_path, monkeypatch):
    def fail(*_, **__):
        raise shutil.Error([("page.md", "copy.md", "No space left on device")] * 3000)

    monkeypatch.setattr(shutil, "copytree", fail)
    refusal = run("docs", "-o", tmp_path / "site").stderr
    assert "No space left on device" in refusal
    assert (len(refusal) < 500, list(tmp_path.iterdir())) == (True, [])
