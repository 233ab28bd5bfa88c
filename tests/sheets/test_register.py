"""The audit workbook is given back again and again, and loses nothing."""

import csv
import io
import random
import shutil
import subprocess
from datetime import date, datetime
from functools import cached_property

import openpyxl
import pytest
from openpyxl.chart import BarChart
from openpyxl.comments import Comment

from rorolex import InputError, api
from rorolex.reports.fleet import overview
from rorolex.reports.fleet.workbook import fleet_workbook
from rorolex.reports.terminal.fleet import fleet_text
from rorolex.sheets.fleet_list import Instructions
from sheet_files import Formatted, Grid, written
from support import EXAMPLES, TODAY, words

SHIPS = """Name,IMO,Flag,Route,Passengers,Persons,Keel laid,Case file
Tern,9074729,DK,Rødby - Puttgarden,1150,1200,2025-03-01,C-1
Gull,9215555,DK,Rødby - Puttgarden,900,950,1999 (rebuilt 2025),C-2
Skua,9203174,SE,Zzyxhavn - Kiel,,,,C-3
"""
OTHER = "IMO,Persons,Keel laid\n9074729,1500,2025-03-01\n9203174,950,2025-02-01\n"
# Article 6(2) gives the flag administration two months from the certificate to notify the Commission.
NEW_SHIPS = """Name,IMO,Flag,Route,Passengers,Persons,Keel laid,Certificate issued
Tern,9074729,DK,Rødby - Puttgarden,1150,1200,2025-03-01,2026-11-30
Tern,9074729,DK,Gedser - Rostock,1150,1200,2025-03-01,2026-11-30
Gull,9215555,DK,Rødby - Puttgarden,900,950,2025-03-01,2026-11-30
"""
PERSONS, NOTICE = "Number of persons on board", "send the Commission"


class Kept:
    """An audit with its workbook, which can be edited and given back."""

    def __init__(self, content, on=TODAY, others=(), rules=(), readings=None, **instructions):
        content = content.encode() if isinstance(content, str) else content
        others = [(f"other{number}.csv", text.encode()) for number, text in enumerate(others)]
        self.audit = api.audit(
            api.load_law(rules), "ships", content, Instructions(**instructions), on, readings, others
        )
        self.rows = []
        rows = (self.rows.append(row) or row for row in self.audit.assessed())
        self.content = fleet_workbook(self.audit, rows, in_memory=True)
        self.statuses = [row.status.name for row in self.rows]
        self.changes = list(map(str, overview.changes(self.audit)))
        self.text = words(fleet_text(self.audit))

    @cached_property
    def book(self):
        return openpyxl.load_workbook(io.BytesIO(self.content))

    def cell(self, sheet, heading, *having):
        rows = list(self.book[sheet].rows)
        row = next(row for row in rows[1:] if all(any(part in str(cell.value) for cell in row) for part in having))
        return row[[cell.value for cell in rows[0]].index(heading)]

    def fact(self, ship, heading):
        return self.cell("Facts needed", heading, ship)

    def saved(self):
        self.book.save(file := io.BytesIO())
        return file.getvalue()

    def again(self, on=None, **options):
        return Kept(self.saved(), on, **options)

    def substance(self):
        vocabulary = self.audit.law.vocabulary
        return [
            (
                row.status,
                row.assessment and row.assessment.day,
                row.entry.known.to_dict(vocabulary),
                row.entry.known.calls,
                listed.verdicts,
                listed.origins,
                sorted(doubt[:2] for doubt in row.entry.doubts),
                sorted(warning.text for warning in row.warnings),
                {fault.fact for fault in row.faults},
                [cell for cell in row.entry.own.values() if cell not in (None, "")],
            )
            for row, listed in zip(self.rows, self.audit.listing.rows, strict=True)
        ]


@pytest.fixture
def first():
    return Kept(SHIPS, others=[OTHER], facts={"wave_heights": 2.5})


def random_list(chance):
    columns = {
        "Name": ["Tern", "Gull", "M/S Skua", "=1+1", "007", ""],
        "IMO": ["9074729", "9215555", "IMO 9203174", "1234568", "", ""],
        "Flag": ["DK", "Italy", "Danish", "NA", "Atlantis", ""],
        "Route": ["Rødby - Puttgarden", "Barcelone – Palma", "Zzyxhavn - Kiel", "Greenore - Greencastle", "GB-FR", ""],
        "Passengers": ["900", "max. 1400", "over 12", "lots", "900*", "n/a", ""],
        "Persons": ["950", "1,500", "1500 (summer)", "#DIV/0!", "5", ""],
        "Keel laid": ["1999 (rebuilt 2025)", "2025-03", "01/02/2005", "5.5.95", "before 2000", "39580", ""],
        "Entered service": ["2025", "2026-01-15", ""],
        "Certificate issued": ["2026-11-30", "", ""],
        "Residual freeboard (cm)": ["115", "60 (approx)", "9000", ""],
        "Wave height (ft)": ["9", "", "", ""],
        "Ship type": ["Ro-pax", "Dredger", ""],
        "Flag (former)": ["Malta", ""],
        "Remarks": ["call the owner", "two\nlines", "12", ""],
        "Number of passengers": ["", "", "", "901"],
    }
    headings = ["Name", "IMO", "Route", *chance.sample(sorted(columns.keys() - {"Name", "IMO", "Route"}), 7)]
    rows = [[chance.choice(columns[heading]) for heading in headings] for _ in range(6)]
    text = io.StringIO()
    csv.writer(text).writerows([headings, ["Auk", "9074729", "DK-DE"], *rows, ["Stray", *["1"] * len(headings)]])
    return text.getvalue()


@pytest.mark.parametrize("seed", range(12))
def test_any_list_written_and_read_back_twice_gives_the_same_audit(seed):
    chance = random.Random(seed)
    options = chance.choice([{}, {"others": [OTHER]}]) | chance.choice([{}, {"facts": {"high_speed_craft": "no"}}])
    options |= chance.choice([{}, {"places": {"Greencastle": "GB"}}])
    audits = [Kept(random_list(chance), chance.choice(["2015-07-01", TODAY]), **options)]
    for _ in range(2):
        audits.append(Kept(audits[-1].content, None))
        assert (audits[-1].substance(), audits[-1].changes) == (audits[0].substance(), [])
        assert not audits[-1].audit.fleet.notices


def through_libreoffice(audit, form, folder):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    (folder / "audit.xlsx").write_bytes(audit.saved())
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", form, "--outdir", "saved", "audit.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return Kept((folder / "saved" / f"audit.{form}").read_bytes(), None)


@pytest.mark.slow
@pytest.mark.parametrize("form", ["xlsx", "ods"])
def test_own_work_that_libreoffice_has_saved_is_kept(first, form, tmp_path):
    after = through_libreoffice(own_work_added(first), form, tmp_path)
    assert (set_aside(after), after.book["My notes"]["B3"].value) == (sorted(SET_ASIDE), "Ask about Tern")


@pytest.mark.slow
@pytest.mark.parametrize("form", ["xlsx", "ods"])
def test_a_workbook_that_libreoffice_has_saved_gives_the_same_audit(form, tmp_path):
    before = Kept(random_list(random.Random(1)), others=[OTHER], facts={"wave_heights": 2.5})
    before.cell("Duties", "Done on").value = date(2026, 1, 5)
    after = through_libreoffice(before, form, tmp_path)
    assert (after.substance(), after.audit.fleet.notices) == (before.substance(), [])
    assert ["Done, on 5 January 2026" in change for change in after.changes] == [True] * len(after.changes) != []


def test_a_disagreement_stays_until_its_cell_is_changed(first):
    second = first.again().again()
    assert (second.statuses[0], "against 1,500 (other0.csv, row 2)" in second.text) == ("PROBLEM", True)
    second.fact("Tern", PERSONS).value = 1500
    assert second.again().statuses[0].startswith("SETTLED")


@pytest.mark.parametrize(("said", "stays"), [("AB 3 May", False), ("yes", False), ("no", True)])
def test_a_doubt_stays_until_it_is_confirmed(first, said, stays):
    for ship in ("Tern", "Gull"):
        first.fact(ship, "Confirmed").value = said
    third = first.again().again(others=[OTHER])
    assert ("Check first" in third.text, third.statuses[0] == "PROBLEM") == (stays, stays)
    assert third.fact("Gull", "Keel date").value == "1999 (rebuilt 2025)"
    assert (f"Confirmed ({said})" in (third.fact("Gull", "Origin of the facts").value or "")) is not stays


def test_a_confirmation_lapses_with_its_cell(first):
    first.fact("Gull", "Confirmed").value = "yes"
    second = first.again()
    second.fact("Gull", "Keel date").value = "2001 (hull only)"
    assert "hull only" in second.again().fact("Gull", "To confirm").value


def test_a_refused_row_keeps_its_joined_facts_and_their_origin(first):
    assert "The other lists have nothing for 1 row" in first.text
    first.fact("Skua", "Route").value = "Göteborg - Kiel"
    second = first.again()
    skua = second.rows[2].entry.ship.to_dict(second.audit.law.vocabulary)
    assert (skua["persons"], skua["wave_heights"]) == (950, [2.5])
    assert f"{PERSONS} from other0.csv, row 3" in second.fact("Skua", "Origin of the facts").value


def test_a_doubt_in_a_joined_list_goes_with_its_value():
    joined = Kept("IMO,Flag,Route,Pax\n9074729,DK,DK-DE,900\n", others=["IMO,Keel laid\n9074729,1999 (rebuilt 2025)\n"])
    assert "rebuilt 2025" in joined.fact("9074729", "To confirm").value


def test_records_and_own_columns_follow_rows_that_are_sorted_renamed_and_added(first):
    sheet = first.book["Facts needed"]
    rows = [[cell.value for cell in row] for row in sheet.iter_rows(min_row=2)]
    sheet.delete_rows(2, 3)
    for row in (["Auk", None, "Malta"], rows[1], ["Amber Tern", *rows[0][1:]]):
        sheet.append(row)
    second = first.again()
    assert [second.fact(ship, "Case file").value for ship in ("Auk", "Gull", "Amber")] == [None, "C-2", "C-1"]
    assert "against 1,500" in second.fact("Amber", "To confirm").value
    assert [change.partition(": ")[2] for change in second.changes] == [
        "Cannot tell. It is new in the list.",
        "this ship is no longer listed.",
        "still “Needs attention”. The name was Tern, and is now Amber Tern. The result is the same.",
    ]


def test_a_column_that_was_ignored_is_not_read_next_time():
    ignored = Kept("Ship,Flag,Pax\nTern,DK,900\n", columns={"Flag": "ignore", "Pax": "ignore"}).again().again()
    assert ignored.rows[0].entry.ship.facts == {"name": "Tern"}
    assert (ignored.fact("Tern", "Flag, not read").value, ignored.fact("Tern", "Pax").value) == ("DK", "900")


def test_a_statement_stays_one_statement_and_can_be_taken_back(first):
    second = first.again()
    assert (second.fact("Tern", "All-year wave height").value, second.audit.fleet.supplied) == (
        None,
        {"wave_heights": "2.5"},
    )
    assert not second.again(facts={"wave_heights": ""}).audit.fleet.supplied
    second.cell("Whole list", "Value", "wave height").value = None
    assert "wave_heights" not in second.again().rows[0].entry.ship.facts


def test_the_day_and_the_readings_are_kept_unless_others_are_given(law):
    name, reading = next(iter(law.vocabulary.readings.items()))
    chosen = {name: list(reading.values)[1]}
    earlier = Kept(SHIPS, "2015-07-01", readings=chosen)
    assert (earlier.again().audit.on, earlier.again().audit.readings) == (date(2015, 7, 1), chosen)
    assert "the day that the workbook keeps" in earlier.again().text[:150]
    assert earlier.again(TODAY).audit.on == date.fromisoformat(TODAY)


def test_what_is_written_and_not_used_is_said_at_the_top(first):
    first.cell("Ships", "Flag", "Tern").value = "Malta"
    first.cell("Places", "Its country", "Zzyxhavn").value = "Swedn"
    first.cell("Whole list", "Value", "wave height").value = "high"
    first.book.create_sheet("My notes").append(["Ship", "Flag"])
    text = first.again().text
    top = text[: text.index("What changed")]
    for part in ("'Ships' was edited", "'Swedn' is not a country", "'high' is not", "'My notes' is not read"):
        assert part in top


def own_work_added(audit):
    audit.fact("Tern", "Case file").value = "=1+1"
    audit.fact("Gull", "Name").comment = Comment("To be sold", "AB")
    audit.fact("Skua", "Case file").hyperlink = "https://example.org/skua"
    audit.book["Facts needed"]["A9"] = "Ask the yard about its two new orders"
    audit.cell("Whole list", "Remarks").value = "Day of the board"
    audit.book["Places"]["D2"] = "Ask the pilot"
    audit.book.create_sheet("My notes")["B3"] = "Ask about Tern"
    return audit


SET_ASIDE = {
    ("Formula", "=1+1"),
    ("Comment", "To be sold"),
    ("Link", "https://example.org/skua"),
    ("Note", "Ask the yard about its two new orders"),
    ("Note", "Day of the board"),
    ("Note", "Ask the pilot"),
}


def set_aside(audit):
    return sorted(row[4:] for row in list(audit.book["Set aside"].values)[1:])


def test_what_cannot_stay_in_its_cell_is_said_once_and_kept_for_good(first):
    second = own_work_added(first).again()
    top = second.text[: second.text.index("changed since")]
    for part in ("Formulas are replaced", "Comments are taken off their cells: A3 on 'Facts needed'", "D2 on 'Places'"):
        assert part in top
    third = second.again()
    assert (set_aside(third), third.audit.fleet.notices) == (sorted(SET_ASIDE), [])
    assert third.cell("Set aside", "Its row begins with", "To be sold").value == "Gull; 9215555"
    assert third.book["My notes"]["B3"].value == "Ask about Tern"


def test_a_chart_and_a_hidden_sheet_are_said_to_be_left_behind(first):
    first.book.create_sheet("Graph").add_chart(BarChart())
    first.book.create_sheet("Old").sheet_state = "hidden"
    assert first.again().audit.fleet.notices == [
        "These sheets will not be in the next workbook: 'Old'.",
        "The pictures and charts on 'Graph' will not be in the next workbook.",
    ]


def test_the_other_sheets_of_a_first_list_are_copied_under_names_that_are_free():
    ships = Grid([["Ship", "Flag"], ["Tern", "DK"]], "Fleet")
    book = Kept(written("ods", ships, Grid([["Ours"]], "summary"), Grid([["=1+1"]], "2026/27"))).again().book
    assert (book["summary (2)"]["A1"].value, book["2026 27"]["A1"].data_type) == ("Ours", "s")


@pytest.mark.parametrize("in_memory", [True, False])
@pytest.mark.parametrize(
    ("value", "code"),
    [
        (0.25, "0%"),
        (7, "0000"),
        (10.5, '0.00 "€"'),
        (datetime(2024, 12, 15, 9, 30), "mmm yyyy"),
        (True, '"TRUE";"TRUE";"FALSE"'),
    ],
)
def test_an_own_cell_keeps_its_value_and_its_format(first, value, code, in_memory):
    for cell in (first.fact("Gull", "Case file"), first.book.create_sheet("Mine")["B2"]):
        cell.value, cell.number_format = value, code
    audit = api.audit(api.load_law(()), "ships", first.saved(), Instructions(), None, None, [])
    third = Kept(fleet_workbook(audit, audit.assessed(), in_memory=in_memory))
    for cell in (third.fact("Gull", "Case file"), third.book["Mine"]["B2"]):
        assert (cell.value, type(cell.value), cell.number_format) == (value, type(value), code)


@pytest.mark.parametrize(("stored", "kept"), [(1, True), (0, False), (5, 5)])
def test_a_truth_value_that_libreoffice_saves_as_a_number_stays_one(first, stored, kept):
    cell = first.fact("Gull", "Case file")
    cell.value, cell.number_format = stored, '"TRUE";"TRUE";"FALSE"'
    value = first.again().fact("Gull", "Case file").value
    assert (value, type(value)) == (kept, type(kept))


@pytest.mark.slow
@pytest.mark.parametrize("form", ["xlsx", "ods"])
def test_a_truth_value_outlasts_two_saves_by_libreoffice(first, form, tmp_path):
    first.fact("Gull", "Case file").value = True
    audit = first.again()
    for _ in range(2):
        audit = through_libreoffice(audit, form, tmp_path)
        assert audit.fact("Gull", "Case file").value is True


def test_a_print_has_the_given_facts_and_own_columns_and_no_reference_sheet():
    audit = Kept(SHIPS)
    assert audit.book["Facts needed"].print_area.endswith(f"$A$1:${audit.fact('Skua', 'Case file').column_letter}$4")
    assert audit.fact("Skua", "Case file").column == len(SHIPS.splitlines()[0].split(","))
    for name in ("Reasons", "Whole list"):
        assert audit.book[name][audit.book[name].print_area.partition("!")[2]].value is None
    assert any("are left out of a print" in str(cell.value) for cell in audit.book["Summary"]["A"])


def test_a_row_is_high_enough_for_its_doubt():
    audit = Kept(SHIPS)
    doubt = audit.fact("Gull", "To confirm")
    assert len(doubt.value) > 50 and doubt.parent.row_dimensions[doubt.row].height >= 30


def test_a_warning_and_a_doubt_name_their_ships():
    text = Kept("Name,Flag,Route,Keel laid\nTern,NO,NO-DE,1999 (rebuilt 2025)\nGull,NO,NO-DE,\n,NO,NO-DK,\n").text
    assert "Rows 2 (Tern), 3 (Gull), 4: The flag is that of an EEA State" in text
    assert "A remark in a cell was left out: row 2 (Tern)." in text


def test_duties_that_need_attention_come_before_those_that_are_done():
    first = Kept(NEW_SHIPS)
    first.cell("Duties", "Done on", "Tern", NOTICE).value = date(2027, 1, 15)
    rows = list(first.again("2027-12-20").book["Duties"].values)
    assert [(row[0], row[4]) for row in rows[1:4]] == [("Gull", "Overdue"), ("Tern", "Done"), ("Tern", None)]


def test_a_new_flag_asks_for_a_check_of_what_was_marked_as_done():
    first = Kept(NEW_SHIPS)
    first.cell("Duties", "Done on", "Gull", NOTICE).value = date(2026, 12, 15)
    first.fact("Gull", "Flag").value = first.fact("Tern", "Flag").value = "Finland"
    second = first.again()
    assert [change[:4] for change in second.changes if "also counts under the new flag" in change] == ["Gull"]
    assert second.again().changes == []


def test_a_result_that_only_falls_away_is_said_to_have_ended():
    first = Kept(NEW_SHIPS)
    first.fact("Gull", "Flag").value = "Germany"
    (change,) = first.again().changes
    assert change.endswith("(Germany, Anlage 4, rule 2.2).\nNow: That is no longer part of the result.")


def test_only_the_sheets_that_are_not_read_back_are_locked(first):
    locked = [sheet.title for sheet in first.again().book if sheet.protection.sheet]
    assert locked == ["Summary", "Changes", "Reasons", "How it was read"]


def test_a_damaged_record_is_refused_and_a_missing_one_is_said(first):
    first.book["Record"]["A1"] = '{"ship": 7}'
    with pytest.raises(InputError, match="'Record' that is damaged"):
        first.again()
    del first.book["Record"]
    second = first.again()
    assert ("'Record' is gone" in second.text, second.fact("Tern", "Case file").value) == (True, "C-1")


def test_every_cell_that_takes_a_fact_shows_what_is_typed(first):
    assert {cell.number_format for row in first.book["Facts needed"] for cell in row} == {"General"}


def test_a_workbook_of_the_first_version_opens_whole_and_without_false_alarms():
    facts = [["Name", "Route", "All-year wave height", "Keel date"], ["Tern", "Zzyxhavn - Kiel"]]
    facts[1] += [Formatted(2.5, "0", "3"), Formatted(39580, "0", "39580")]
    duties = [["Row", "Ship", "Route", "Duty", "Due"], [2, "Tern", "Kiel", "Carry it."]]
    sheets = [
        Grid(facts, "Facts needed"),
        Grid(duties, "Duties"),
        Grid([["Port", "Its country"], ["Zzyxhavn", "SE"]], "Places"),
    ]
    for form in ("xlsx", "ods"):
        old = Kept(written(form, *sheets))
        ship = old.rows[0].entry.ship.to_dict(old.audit.law.vocabulary)
        assert ship == {"name": "Tern", "route": ["SE", "DE"], "keel_laid": "2008-05-12", "wave_heights": [2.5]}
        assert (old.rows[0].entry.doubts, old.audit.fleet.marks, old.changes) == ([], {}, [])


@pytest.mark.parametrize("day", ["2027-01-29", "2027-01-30", "2027-01-31", "2030-01-01"])
def test_a_dated_duty_needs_attention_before_and_after_its_day(day):
    audit = Kept(NEW_SHIPS, day)
    assert (set(audit.statuses), "Overdue since 30 January 2027" in audit.text) == ({"PROBLEM"}, day > "2027-01-30")


def test_a_mark_settles_every_row_of_its_ship_and_no_other():
    audit = Kept(NEW_SHIPS)
    audit.cell("Duties", "Done on", "Tern", NOTICE).value = date(2027, 1, 15)
    audit.cell("Duties", "Reference", "Tern", NOTICE).value = "Letter 27/4"
    later = audit.again("2027-12-20")
    assert [status == "PROBLEM" for status in later.statuses] == [False, False, True]
    assert "Done, on 15 January 2027 (Letter 27/4)" in later.changes[0]
    assert "The day was 20 December 2026, and is now 20 December 2027. Overdue since" in later.changes[-1]
    assert later.text.index("What changed") < later.text.index("falls due") < later.text.index("Needs attention:")
    assert (later.again().changes, later.again().statuses) == ([], later.statuses)


@pytest.mark.parametrize(("typed", "said"), [("yes", "write the day"), ("2027-01-15", "later than the day asked")])
def test_a_mark_that_is_no_past_day_counts_for_nothing_and_is_kept(typed, said):
    audit = Kept(NEW_SHIPS)
    audit.cell("Duties", "Done on", "Gull", NOTICE).value = typed
    second = audit.again()
    assert (second.statuses[2], said in second.text) == ("PROBLEM", True)
    assert second.cell("Duties", "Done on", "Gull", NOTICE).value == typed


def test_a_mark_outlasts_an_audit_in_which_its_row_is_refused():
    audit = Kept(NEW_SHIPS)
    audit.cell("Duties", "Done on", "Gull", NOTICE).value = "2026-12-01"
    audit.fact("Gull", PERSONS).value = "many"
    refused = audit.again()
    assert refused.cell("Duties", "State", "Gull", NOTICE).value == "Does not arise in this audit"
    refused.fact("Gull", PERSONS).value = 950
    assert refused.again().cell("Duties", "State", "Gull", NOTICE).value == "Done"


def test_a_mark_follows_its_duty_when_that_gains_a_date():
    audit = Kept(NEW_SHIPS.replace("2026-11-30", ""))
    audit.cell("Duties", "Done on", "Gull", NOTICE).value = "2026-12-10"
    audit.fact("Gull", "Certificate's date of issue").value = "2026-11-30"
    later = audit.again("2027-12-20").again()
    assert [row[4] for row in later.book["Duties"].values if row[0] == "Gull" and NOTICE in row[1]] == ["Done"]


def test_a_note_beside_a_duty_is_kept_with_its_heading_and_is_no_change():
    audit = Kept(NEW_SHIPS)
    audit.book["Duties"]["I1"] = "Chased by"
    audit.cell("Duties", "Chased by", "Gull", "carries a certificate").value = "AB"
    second = audit.again()
    assert (second.changes, second.cell("Duties", "Reference", "Gull", "carries a").value) == ([], "Chased by: AB")


def test_what_changed_on_every_route_of_a_ship_is_said_once_and_in_full():
    audit = Kept(NEW_SHIPS)
    for row in (2, 3):
        audit.book["Facts needed"].cell(row, 3).value = "Bahamas"
    second = audit.again()
    assert [change.partition(":")[0] for change in second.changes] == ["Tern, Rødby – Puttgarden; Gedser – Rostock"]
    assert "certificate of compliance (Directive, Article 8(1))" in second.cell("Changes", "Before").value


def test_a_law_is_not_called_like_its_parent_where_it_names_another_standard():
    audit = Kept("Ship,Flag,Route,Pax,Keel laid,Entered EU service\nTern,NO,Oslo - Kiel,2000,2003,2005\n")
    assert "Norwegian" not in audit.cell("Reasons", "Citation", "Article 6(6)").value
    assert "Section A" in audit.cell("Reasons", "Why", "Norwegian").value


def test_a_cargo_ship_is_out_of_scope_though_its_flags_transposition_is_not_held():
    audit = Kept("Flag,Route,Ship type,Built\nMT,DE-FI,Wood Chips Carrier,2015\nMT,TN-DZ,Ro-pax,2015\n")
    assert audit.statuses == ["OUT_OF_SCOPE", "CANNOT_TELL"]


def test_a_change_is_put_down_to_a_fact_or_to_the_day():
    audit = Kept("Ship,Flag,Route,Pax,Persons,Keel laid,Entered EU service\nTern,DK,DK-DE,900,950,2005,2006\n")
    assert [cause.name for cause in audit.again("2020-01-01").rows[0].causes] == ["DAY"]
    audit.fact("Tern", "Flag").value = "Cyprus"
    reflagged = audit.again("2026-12-21")
    assert [cause.name for cause in reflagged.rows[0].causes] == ["FACTS"]
    assert "The flag was Denmark, and is now Cyprus.\nBefore: " in reflagged.changes[0]


@pytest.mark.slow
def test_a_change_is_put_down_to_the_law():
    audit = Kept("Ship,Flag,Route,Pax,Keel laid,Entered EU service\nTern,MT,MT-IT,800,2008,2009\n", "2029-01-01")
    amended = audit.again(rules=EXAMPLES / "new-country")
    assert [cause.name for cause in amended.rows[0].causes] == ["LAW"]
    assert "The law, as it is held, has changed." in amended.changes[0]


def test_rows_of_one_ship_that_contradict_each_other_need_attention():
    audit = Kept(
        "Name,IMO,Flag,Route,Pax,Persons,Keel laid,Wave height\n"
        "Tern,9074729,DK,Rødby - Puttgarden,900,950,2025,2\nTern,,DK,Gedser - Rostock,900,950,2025-03-01,3\n"
        "Gull,9215555,DK,Rødby - Puttgarden,900,950,2025,\nGull,9215555,DK,Gedser - Rostock,900,1500,2025,\n"
    )
    assert [status == "PROBLEM" for status in audit.statuses] == [False, False, True, True]
    assert [count[1:] for count in overview.row_statuses(audit.audit)] == [(1, 2), (1, 2)]
    assert "this row gives 950, which was used, against 1,500 (row 5)" in audit.text


def test_a_ship_has_one_standing_and_its_rows_are_counted_under_it():
    audit = Kept("Name,Flag,Route,Pax\nTern,DK,DK-DE,900\nTern,DK,DK-DE,-1\n")
    assert "Needs attention 1 ship, 2 rows" in audit.text
    assert [row[5] for row in audit.book["Ships"].values][1:] == ["Needs attention"] * 2


def test_a_row_that_cannot_be_told_says_what_to_do():
    routes = ["ES-MA", "GB-GB", "IT-IT", "NO-NO", "TN-DZ", "SE-SE"]
    audit = Kept(
        "Flag,Route,Pax,Built\n" + "".join(f"{flag},{route},900,1990\n" for flag in ("CY", "BS") for route in routes)
    )
    open_rows = [row for row in audit.audit.listing.rows if row.status.name == "CANNOT_TELL"]
    assert open_rows
    assert all(row.to_do for row in open_rows)


def test_unknown_headings_over_plain_routes_flags_and_numbers_are_offered_and_not_assumed():
    audit = Kept("Ship,Pax,Registry,Normal route(s),Ident,Owner\nTern,900,Norway,Larvik - Hirtshals,9074729,Acme\n")
    assert '--column Registry=flag --column "Normal route(s)=route" --column Ident=imo' in audit.text.replace("'", '"')
    assert set(audit.rows[0].entry.ship.facts) == {"name", "passengers"}


def test_like_headings_and_those_of_a_joined_list_can_be_corrected_apart():
    columns = {"Stop": "From", "Stop (2)": "To", "other0.csv:Ident": "imo", "other0.csv:Stop": "passengers"}
    audit = Kept("IMO,Stop,Stop\n9074729,Kiel,Oslo\n", others=["Ident,Stop\n9074729,900\n"], columns=columns)
    ship = audit.rows[0].entry.ship.to_dict(audit.audit.law.vocabulary)
    assert ship == {"imo": "9074729", "route": ["DE", "NO"], "passengers": 900}
