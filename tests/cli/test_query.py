"""Questions about the law with no ship in them. The expected provisions are read from the texts."""

import docx
import openpyxl
import pytest

import rorolex
from support import run, run_json

DAY = "2026-12-20"
EU, DENMARK, STOCKHOLM = "eu-2003-25", "dk-2024-1077", "stockholm-1996"


def ask(words="", **options):
    return rorolex.query(words, DAY, **options)


def cited(answer):
    return [(result.instrument, result.provision) for result in answer.results]


@pytest.mark.parametrize(
    ("words", "instrument", "provision"),
    [
        ("What must a port State do?", EU, "art-3-2"),
        ("What must Italy do as flag State?", "it-2005-65", "art-5-4"),
        ("penalty Denmark", DENMARK, "sec-3-1"),
        ("sanctions", EU, "art-12"),
        ("Art. 6.2", EU, "art-6-2"),
        ("1 350", EU, "art-6-1"),
        ("Danish § 3", DENMARK, "sec-3-1"),
        ("What is in Annex III?", EU, "annex-3"),
        ("Can a master go to prison in the UK?", "gb-2004-2884", "reg-9-1"),
        ("Who issues the certificate in Finland?", "fi-2009-1686", "sec-34b-1"),
        ("How much notice is needed for a seasonal service?", EU, "art-9-3"),
        ("What must a company do before starting a seasonal service?", EU, "art-9-3"),
        ("When must the Commission evaluate the Directive?", EU, "art-13a"),
        ('What does "regular service" mean?', EU, "art-2-f"),
        ("What is a port State?", EU, "art-2-i"),
        ("Which Spanish provision transposes Article 6(2)?", "es-2024-587", "art-4-2"),
        ("Which ships does the Directive apply to?", EU, "art-3-1"),
        ("minimum bulkhead height", EU, "annex-1-2.3"),
        ("Do we have to recognise a third country's certificate?", EU, "art-8-3"),
        ("deadline to notify the Commission", EU, "art-6-2"),
        ("Can a landlocked state opt out?", EU, "art-3-3"),
        ("Can an exemption be granted for a single voyage?", STOCKHOLM, "art-4"),
        ("How long does the flag State have to report to the Commission?", EU, "art-6-2"),
        ("What happens if a ship sails without a certificate in Cyprus?", "cy-2005-48", "sec-12"),
        ("upcoming deadlines", EU, "art-13a"),
        ("certficate validity", EU, "art-8-1"),
        ("By when did existing ships have to comply under the original Directive?", EU, "art-7-2"),
        ("What was the deadline for transposing the 2003 Directive?", EU, "art-13"),
        ("Is Article 7 still in force?", EU, "art-7-1"),
        ("Does a baby count as a passenger?", EU, "art-2-d"),
        ("What happens if a replacement ferry is needed urgently?", EU, "art-9-2"),
        ("Do ships flying a non-EU flag have to comply?", EU, "art-3-2"),
        ("When did the Danish order come into force?", DENMARK, None),
        ("By when did Member States have to transpose the 2023 amendment?", EU, "recital-2023-art-2"),
        ("When is the Commission's report due?", EU, "art-13a"),
        ("model tests", EU, "annex-1-1.4"),
        ("delegated acts", EU, "art-10"),
        ("SI 2004/2884", "gb-2004-2884", None),
        ("Act 1686/2009", "fi-2009-1686", None),
        ("What must the master do?", EU, "annex-1-1.6"),
        ("recognition of certificates Netherlands", "nl-2004-rvz", "artikel-57-1"),
        ("Is the definition of passenger the same in Greece and in the Directive?", EU, "art-2-d"),
    ],
)
def test_the_right_provision_comes_first(words, instrument, provision):
    assert cited(ask(words))[0] == (instrument, provision)


def test_options_ask_what_words_do():
    assert ask(role="flag State", country="IT") == ask("What must Italy do as flag State?")
    assert ask(topic="penalties") == ask("What are the penalties in each country?")
    assert ask(due="2027..2035") == ask("What falls due between 2027 and 2035?")
    assert ask(rests_on="art-2-b") == ask("What rests on Article 2(b)?")


def test_a_duty_has_its_condition_and_its_time():
    check = ask(role="port-state").results[0]
    assert (check.arises, check.time) == ("If the flag is not that of a Member State", "Before the service starts")


def test_no_country_is_left_out_of_the_penalties(law):
    answer = ask("penalties")
    listed = {law.instruments[name].record.jurisdiction for name, _ in cited(answer)} | set(answer.not_held)
    assert listed >= {"DK", "LV", "NO", "PT", "SE", "MT", "GI"}
    assert STOCKHOLM not in dict(cited(answer))
    assert "Sweden" in ask("penalties in Sweden").warning


def test_the_directive_does_not_bind_a_state_that_has_left():
    assert {name for name, _ in cited(ask(role="port-state", country="UK"))} <= {"gb-2004-2884", STOCKHOLM}
    assert EU in dict(cited(rorolex.query(role="port-state", country="UK", on="2015-01-01")))


def test_definitions_that_differ_come_first():
    differing = [row for row in ask("What is an existing ship in each country?").results if "Not as" in row.group]
    assert {row.instrument for row in differing} == {"gb-2004-2884", "gi-2006-022"}
    assert all("before 1 October 2004" in row.text for row in differing)
    assert ask("existing ship").results[:2] == differing


def test_the_calendar_sets_dates_apart_from_periods():
    first, *rest = ask(due="2027..2035").results
    assert (first.provision, first.due) == ("art-13a", "2033-06-05")
    assert ("art-9-3", "At least 3 months before the start of the operation") in [(r.provision, r.time) for r in rest]
    past = ask(due="2015").results[0]
    assert (past.provision, past.due, past.in_force) == ("art-7-2", "2015-10-01", False)


def test_what_rests_on_a_provision_uses_or_transposes_it():
    assert {(EU, "art-6-5"), ("es-2024-587", "art-2-b")} <= set(cited(ask(rests_on="Article 2(b)")))
    assert (EU, "art-2-c") in cited(ask("What does Article 6(2) depend on?"))


def test_repealed_law_comes_only_on_request_and_marked():
    assert "es-2004-1861" not in dict(cited(ask("penalties Spain")))
    old = [row for row in ask("penalties Spain", repealed=True).results if row.instrument == "es-2004-1861"]
    assert old and not any(row.in_force for row in old)
    assert cited(rorolex.query("What were the penalties in Spain in 2010?"))[0] == ("es-2004-1861", "art-9")


def test_an_amendment_gives_its_dates_and_what_it_worded():
    answer = ask("2023/946")
    assert answer.results[0].time == "In force from 4 June 2023; applies from 5 December 2024"
    assert (EU, "art-6-5") in cited(answer) and (EU, "art-12") not in cited(answer)


def test_an_amendment_gives_what_it_removed():
    removed = [row.provision for row in ask("What did the 2023 amendment change?").results if "Removed" in row.group]
    assert removed == ["art-7-1", "art-7-2", "art-7-3"]


@pytest.mark.parametrize(("year", "behind"), [(2023, {"gb-2004-2884", "gi-2006-022"}), (2005, {"gb-2004-2884"})])
def test_the_laws_that_follow_an_amendment_are_set_apart(year, behind):
    rows = ask(f"Which countries have transposed the {year} amendment?").results
    assert {row.instrument for row in rows if "earlier" in row.group} == behind
    assert {DENMARK, "es-2024-587"} <= {row.instrument for row in rows if row.group.startswith("Follow")}


def test_an_amendment_has_its_own_deadline_for_transposition():
    assert "by 5 December 2024" in ask("deadline for transposing the 2023 amendment").results[0].text


def test_amending_can_be_the_subject():
    assert (EU, "art-10") in cited(ask("Can the Commission amend the annexes?"))[:3]


def test_an_earlier_definition_is_not_called_the_directives():
    earlier = [row for row in ask("regular service").results if "another version" in row.group]
    assert {row.instrument for row in earlier} == {"gb-2004-2884", "gi-2006-022"}
    changed = ask("How did the definition of regular service change?").results
    assert [(row.version, row.in_force) for row in changed] == [("2023", True), ("2005", False), ("2003", False)]


def test_a_changed_definition_gives_both_dates_though_one_lies_in_another_term():
    now, before, *_ = ask("How did the definition of new ship change in 2024?").results
    assert "on or after 5 December 2024" in now.text and "on or after 1 October 2004" in before.text


def test_a_choice_of_dates_is_the_later_or_the_earlier():
    times = [row.time for row in ask("deadlines", repealed=True).results]
    assert any(time.startswith("By the later of 1 October 2010 and the earlier of") for time in times)


def test_an_amending_act_is_named_once():
    shown = run("query", "deadline for transposing the 2023 amendment", "--on", DAY).stdout
    assert "Directive (EU)" in shown and "Directive, Directive" not in shown


def test_a_long_word_keeps_to_its_column():
    lines = run("query", "Spain duties", "--on", DAY).stdout.splitlines()
    start = next(line for line in lines if "Who" in line).index("What")
    cells = [line[start - 2 : start] for line in lines if "  Directorate-General" in line]
    assert set(cells) == {"  "} and max(map(len, lines)) <= 110


def test_a_misspelling_keeps_its_first_letter():
    assert ask("torrent").warning.endswith("lack the word “torrent”.")


def test_a_verb_of_asking_hides_no_country():
    assert ("gb-2004-2884", "reg-10") in cited(ask("Which countries allow a ship to be detained?"))


def test_a_short_word_is_not_taken_for_a_misspelling():
    assert ask("bask").warning.endswith("lack the word “bask”.")


def test_the_parties_to_a_treaty_are_listed():
    (note,) = ask("Who is party to the Stockholm Agreement?").notes
    assert "Sweden" in note and "Belgium" not in note


def test_a_word_that_the_law_lacks_is_named():
    answer = ask("lifeboats")
    assert not answer.results and "“lifeboats”" in answer.warning


@pytest.mark.parametrize("words", ["", "?", "(*", "the", "due 2035 to 2027x", "x" * 5000, "what rests on", "in 2199"])
def test_odd_words_get_an_answer_or_a_refusal(words):
    assert run("query", words).exit_code in (0, 2)


@pytest.mark.parametrize(
    ("option", "value", "advice"),
    [
        ("--role", "flagstat", "'flag-state'"),
        ("--role", "flagg", "'flag-state'"),
        ("--role", "port", "'port-state'"),
        ("--topic", "certifcate", "'certificates'"),
        ("--due", "soon", "2027.."),
    ],
)
def test_an_unknown_value_gets_the_nearest(option, value, advice):
    refusal = run("query", option, value)
    assert refusal.exit_code == 2 and advice in refusal.stderr


def test_the_table_is_saved(tmp_path):
    for name in ("a.docx", "a.xlsx"):
        assert run("query", "penalty Cyprus", "-o", str(tmp_path / name)).exit_code == 0
    assert "€10,000" in docx.Document(tmp_path / "a.docx").tables[0].cell(1, 2).text
    assert "€10,000" in openpyxl.load_workbook(tmp_path / "a.xlsx")["Results"]["C2"].value
    assert run_json("query", "penalty Cyprus")["results"][0]["provision"] == "sec-12"


def test_a_country_names_its_law_of_the_day(law):
    assert {law.instrument(name).id for name in ("Denmark", "danish", "dk")} == {DENMARK}
    assert [law.instrument(name).id for name in ("Directive", "2003/25", "Norway")] == [EU, EU, "no-2014-1072"]
    assert rorolex.show("Denmark § 3(1)", "2022-01-01")[0].instrument == "dk-2020-941"
    with pytest.raises(rorolex.InputError, match="Sweden: no law of this country is held"):
        law.instrument("Swedish")


def test_show_gives_the_code_only_on_request():
    assert "when the ship is new_ship" not in run("show", "Art. 6.2").stdout
    assert "when the ship is new_ship" in run("show", "Art. 6.2", "--code").stdout


def test_a_question_about_prison_gets_only_the_penalties_that_state_it():
    answer = ask("Which countries provide for imprisonment?")
    assert {name[:2] for name, _ in cited(answer)} == {"cy", "dk", "gb", "gi", "it"}
    assert ("cy-2005-48", "sec-12") not in cited(answer)
    assert "Finland" in answer.notes[0] and "an act that is not held" in answer.notes[0]
    assert cited(ask("prison in Finland"))[0] == ("fi-2009-1686", "sec-91-12")


@pytest.mark.parametrize(("day", "time"), [("2005-03-30", "Only from 31 March 2005"), ("2005-03-31", "")])
def test_a_penalty_may_start_later_than_its_law(day, time):
    (row,) = rorolex.query("penalties in Greece", day).results
    assert (row.provision, row.time, row.in_force) == ("art-10", time, not time)


def test_a_provision_is_shown_under_enforcement_for_what_it_says_of_penalties():
    assert "still punishes" in ask("penalties in Finland").results[1].text


def test_a_term_that_no_rule_uses_is_compared_too():
    answer = ask("Who counts as a passenger?")
    assert answer.kind == "definitions" and cited(answer)[0] == (EU, "art-2-d")
    assert {("it-2005-65", "art-1-m"), ("gi-2006-022", "reg-2-passenger")} <= set(cited(answer))
    assert (EU, "art-2-a") not in cited(answer)


def test_what_prescribes_a_provision_rests_on_it():
    assert cited(ask("What depends on Annex I Section B?"))[:2] == [(EU, "art-6-2"), (EU, "art-6-5")]
    assert cited(ask("What rests on Annex III?"))[0] == (EU, "art-6-2")


@pytest.mark.parametrize(
    ("words", "period"),
    [
        ("What deadlines fell in 2010?", "2010"),
        ("What expired in 2015?", "2015"),
        ("What has to be done by 2033?", "..2033"),
        ("What had to be done before 2011?", "..2010"),
        ("deadlines after 2030", "2031.."),
        ("deadlines since 2030", "2030.."),
        ("deadlines next year", "2027"),
        ("What is due in the next five years?", "2026-12-20..2031-12-20"),
        ("What was due in the last 6 months?", "2026-06-20..2026-12-20"),
    ],
)
def test_a_period_is_read_from_plain_words(words, period):
    assert ask(words) == ask(due=period)


def test_a_past_year_has_the_periods_of_its_own_law():
    periods = [row.provision for row in ask(due="2010").results if row.instrument == EU and not row.due]
    assert periods == ["art-9-1", "art-9-2"]


def test_a_country_whose_law_gives_no_row_is_named():
    answer = ask("Are there exemptions in the Netherlands?")
    assert "law of the Netherlands" in answer.warning and (STOCKHOLM, "art-4") in cited(answer)


def test_a_duty_on_domestic_voyages_does_not_answer_for_the_whole_country():
    answer = ask("What must an operator in Norway do before starting a seasonal service?")
    assert cited(answer) == [("no-2000-305", "sec-8c-2")]
    assert answer.notes[0].startswith("No such duty was found in") and "1072" in answer.notes[0]


@pytest.mark.parametrize(
    ("words", "plainly"),
    [
        ("What must the master of a ro-ro passenger ship do?", "master"),
        ("What obligations does Latvia place on shipping companies?", "company Latvia"),
        ("What depends on the definition of new ship?", "What rests on Article 2(c)?"),
        ("Is the definition of new ship in Luxembourg the same as in the Directive?", "new ship Luxembourg"),
    ],
)
def test_words_that_narrow_nothing_change_nothing(words, plainly):
    assert ask(words) == ask(plainly)


def test_a_workbook_has_no_empty_column(tmp_path):
    run("query", "penalties", "-o", str(tmp_path / "a.xlsx"))
    assert next(openpyxl.load_workbook(tmp_path / "a.xlsx")["Results"].values) == ("Provision", "What")


def test_penalties_across_countries_have_one_row_for_each(law):
    rows = [
        row for row in ask("penalties in each country").results if law.instruments[row.instrument].record.jurisdiction
    ]
    by_state = {law.instruments[row.instrument].record.jurisdiction: row for row in rows}
    assert len(by_state) == len(rows) and all(row.provision for row in rows)
    fine, prison = by_state["CY"].text.splitlines()
    assert fine.startswith("Section 12.") and "€10,000" in fine
    assert prison.startswith("Section 13. A master") and "two years" in prison
    assert ("cy-2005-48", "sec-13") in cited(ask("penalties Cyprus"))


def test_a_repealed_penalty_is_not_joined_to_one_in_force():
    spanish = {(row.instrument, row.in_force) for row in ask("penalties", repealed=True).results if "Spain" in row.law}
    assert spanish == {("es-2024-587", True), ("es-2004-1861", False)}


def test_the_authorities_do_not_bear_the_companys_duties():
    found = cited(ask("What must the Norwegian authorities do?"))
    assert {("no-2014-1072", "sec-38-5"), ("no-2014-1072", "sec-75")} <= set(found)
    assert ("no-2014-1072", "sec-37-5") not in found
    assert {row.who for row in ask("What must the company tell the authorities?").results} == {"The company"}


def test_a_member_state_is_also_a_flag_state_and_a_port_state():
    found = cited(ask("What do Member States have to report to the Commission?"))
    assert {(EU, "art-3-3"), (EU, "art-5-3"), (EU, "art-6-2"), (EU, "art-13")} <= set(found)
    assert ("es-2024-587", "art-4-3") not in found
    assert {(EU, "art-5-1"), (EU, "art-8-1"), (EU, "art-12")} <= set(cited(ask("What must Member States do?")))
    assert (EU, "art-12") in cited(ask(role="member-state"))


def test_a_power_that_has_no_rule_is_given_with_its_role():
    assert {(EU, "art-13a"), (EU, "art-10"), (EU, "art-10a-4")} <= set(cited(ask(role="commission")))


def test_a_date_that_is_counted_from_another_falls_due():
    days = {row.provision: row.due for row in ask(due="2004..2006").results if row.instrument == EU}
    assert (days["art-13"], days["recital-2005-art-2"]) == ("2004-11-16", "2006-03-11")


def test_a_time_without_a_fixed_date_says_so_first():
    assert "names no date" in ask(due="2027..2031").warning


def test_a_period_that_no_rule_counts_is_shown_while_its_provision_stands():
    """Under Article 10a(2), inserted in 2019, the second five years end in 2029, and a report is due in 2028."""
    assert (EU, "art-10a-2") in cited(ask("Is anything due in the next five years?"))
    assert (EU, "art-10a-2") not in cited(ask(due="2010..2015"))


@pytest.mark.parametrize(
    ("words", "lacking"),
    [("bilge keels", "bilge"), ("Can a ship be detained in Gibraltar for non-compliance?", "detained")],
)
def test_a_word_that_the_law_asked_about_lacks_is_named_above_the_rows(words, lacking):
    assert f"lack the word “{lacking}”" in ask(words).warning


def test_a_definition_is_not_compared_with_itself():
    assert cited(ask("What is meant by residual freeboard in French law? repealed too")).count((EU, "art-2-m")) == 1


def test_a_wording_that_several_versions_share_is_given_once():
    assert cited(ask("definition of ro-ro passenger ship", repealed=True)).count((EU, "art-2-a")) == 1


@pytest.mark.parametrize(
    ("words", "instrument", "provision"),
    [
        ("What does a port State have to do?", EU, "art-9-4"),
        ("What are Spain's duties as port State?", "es-2024-587", "art-10-1"),
        ("What are Spain's duties as port State?", "es-2024-587", "art-10-2"),
        ("What must Portugal do as port State?", "pt-2005-204", "art-8-5"),
        ("What must the Commission do?", EU, "art-10a-5"),
        ("mutual recognition of certificates", STOCKHOLM, "art-6-2"),
        ("recognition of certificates Netherlands", EU, "art-8-3"),
        ("Does Denmark define new ship the same way as the Directive?", EU, "art-2-c"),
        ("What relies on the definition of residual freeboard?", EU, "annex-1-1.1"),
        ("What rests on Article 2(m)?", EU, "annex-1-1.1"),
    ],
)
def test_the_answer_has_the_provision_once(words, instrument, provision):
    assert cited(ask(words)).count((instrument, provision)) == 1


def test_the_seasonal_power_is_found_under_the_number_that_it_had_then():
    found = cited(rorolex.query("What must a port State do?", "2010-01-01"))
    assert (EU, "art-9-3") in found and (EU, "art-9-4") not in found


def test_a_term_that_no_rule_uses_names_its_definition():
    title = ask("What relies on the definition of residual freeboard?").title
    assert title.startswith("What rests on Article 2(m) of the Directive")


def test_a_countrys_main_law_leads_its_row_of_penalties():
    assert [row.law for row in ask("penalties").results if row.law.startswith("Norway")] == ["Norway"]


@pytest.mark.parametrize(
    ("words", "added", "option"),
    [
        ("What must a company do?", "all results", "in_full"),
        ("certificate", "all results", "in_full"),
        ("What rests on Article 4?", "all results", "in_full"),
        ("penalties in Poland", "repealed too", "repealed"),
        ("When did Spain transpose the Directive?", "repealed too", "repealed"),
    ],
)
def test_a_note_names_words_that_work_in_the_browser_too(words, added, option):
    answer = ask(words)
    said = " ".join([answer.warning, *answer.notes])
    assert f"“{added}”" in said and "--" not in said
    assert ask(f"{words} {added}").results == ask(words, **{option: True}).results != answer.results
