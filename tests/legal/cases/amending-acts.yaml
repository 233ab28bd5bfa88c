# What the amending acts of 2005 and 2023 add in their own text. Model-labelled from the Portuguese acts.
base:
  on: 2026-12-20
  ship: {flag: DK, route: DK-DE, passengers: 300, persons: 900, keel_laid: 2025, wave_heights: 3}
cases:
- name: For a new ship that may take Section A, recital 11 is a point to confirm, and only the Directive makes it
  ship: {route: DK-DE-FI-NL}
  expect:
    eu-2003-25: [provision art-6-2, notice section_a_on_top_of_solas_2020 under recital-2023-11]
    dk-2024-1077: [provision art-6-2, no notice section_a_on_top_of_solas_2020]
    de-1998-schsv: [no notice section_a_on_top_of_solas_2020]
    fi-2009-1686: [no notice section_a_on_top_of_solas_2020]
    nl-2004-rvz: [no notice section_a_on_top_of_solas_2020]
- name: Recital 11 is still a point to confirm once Section A is chosen
  ship: {option: section_a}
  expect:
    eu-2003-25: [provision art-6-2, notice section_a_on_top_of_solas_2020 under recital-2023-11]
- name: Section B is SOLAS 2020 already
  ship: {option: section_b}
  expect:
    eu-2003-25: [provision art-6-2, no notice section_a_on_top_of_solas_2020]
- name: Recital 11 does not speak of an existing ship with the same choice
  ship: {keel_laid: 2024-12-04, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-5, no notice section_a_on_top_of_solas_2020]
- name: Recital 11 is not carried into domestic voyages
  ship: {route: DK-DK, domestic_class: B}
  expect:
    eu-2009-45: [provision art-6-2, no notice section_a_on_top_of_solas_2020]
- name: On a domestic voyage a Section A ship is not taken to owe Part II of Annex III
  topic: notification
  ship: {route: DK-DK, domestic_class: B, option: section_a}
  expect:
    eu-2009-45: [provision art-6-2, notice part_ii_may_apply under annex-3, duty notify_method under annex-3-3-1,
      no duty notify_draughts, no duty notify_required_index, no duty notify_layout, no duty notify_attained_index,
      no duty notify_unexamined_cases, no duty notify_unexamined_ro_ro_cases, no duty notify_contributing_damages,
      no duty notify_other_damages]
- name: On a domestic voyage a Section B ship owes Part II of Annex III
  topic: notification
  ship: {route: DK-DK, domestic_class: B, option: section_b}
  expect:
    eu-2009-45: [provision art-6-2, duty notify_draughts under annex-3-2-1,
      duty notify_required_index under annex-3-2-2, duty notify_layout under annex-3-2-3,
      duty notify_attained_index under annex-3-2-4, duty notify_unexamined_cases under annex-3-2-5,
      duty notify_unexamined_ro_ro_cases under annex-3-2-6, duty notify_contributing_damages under annex-3-2-7,
      duty notify_other_damages under annex-3-2-8]
- name: A ship that continues in waves of 1.5 m may need no more than before
  ship: {keel_laid: 2008, entered_eu_service: 2009, wave_heights: 1.5}
  expect:
    eu-2003-25: [provision art-6-6, standard annex_i, notice solas_90_may_still_suffice under art-6-6]
- name: A law that words Article 6(6) for itself does not repeat that point
  ship: {route: DE-CY, keel_laid: 2008, entered_eu_service: 2009, wave_heights: 1.5}
  expect:
    de-1998-schsv: [provision rule-5.6, no notice solas_90_may_still_suffice]
    cy-2005-48: [provision sec-7-8, no notice solas_90_may_still_suffice]
- name: A ship that continues in calmer waters may need no more either
  ship: {keel_laid: 2008, entered_eu_service: 2009, wave_heights: 1.2}
  expect:
    eu-2003-25: [provision art-6-6, notice solas_90_may_still_suffice under art-6-6]
- name: Just above 1.5 m SOLAS 90 was never equivalent
  ship: {keel_laid: 2008, entered_eu_service: 2009, wave_heights: 1.2; 1.501}
  expect:
    eu-2003-25: [provision art-6-6, no notice solas_90_may_still_suffice]
- name: A new ship in waves of 1.5 m has no earlier rule to continue under
  ship: {wave_heights: 1.5}
  expect:
    eu-2003-25: [provision art-6-2, no notice solas_90_may_still_suffice]
- name: Each amendment has its day for transposition, and the notified data are made anonymous
  topic: member-states
  expect:
    eu-2003-25: [duty transpose_2023 2024-12-05 under recital-2023-art-2,
      duty transpose_2005 2006-03-11 under recital-2005-art-2, duty anonymise_notifications undated under art-13a]
    dk-2024-1077: [provision art-6-2, no duty transpose_2023, no duty transpose_2005]
- name: A State that opts out reports its conditions by the day, and a later change whenever it comes
  topic: member-states
  ship: {state_has_seaports: no, state_flags_ro_ro_ships: no}
  expect:
    eu-2003-25: [duty notify_opt_out 2024-12-05 under art-3-3, duty report_opt_out_change undated under art-3-3]
- name: Until the company has chosen, Part III of Annex III is said to depend on Section A
  topic: notification
  expect:
    eu-2003-25: [provision art-6-2, notice particulars_depend_on_choice under annex-3, no notice part_ii_may_apply]
- name: Once Section A is chosen, Part III is owed outright
  topic: notification
  ship: {option: section_a}
  expect:
    eu-2003-25: [duty notify_method under annex-3-3-1, no notice particulars_depend_on_choice]
- name: On a domestic voyage Part II is in doubt for as long as Section A may be chosen
  topic: notification
  ship: {route: DK-DK, domestic_class: B}
  expect:
    eu-2009-45: [provision art-6-2, notice part_ii_may_apply under annex-3]
- name: Until the company has chosen, the wave height on the certificate is said to depend on Section A
  topic: certificates
  expect:
    eu-2003-25: [provision art-6-2, notice wave_height_depends_on_choice under art-8-1]
- name: A large entrant that takes SOLAS 2020 would need no wave height on its certificate either
  topic: certificates
  ship: {persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-4, notice wave_height_depends_on_choice under art-8-1]
- name: Once Section A is chosen, the certificate shows the wave height outright
  topic: certificates
  ship: {option: section_a}
  expect:
    eu-2003-25: [duty show_wave_height under art-8-1, no notice wave_height_depends_on_choice]
- name: Cyprus's list of particulars depends on the choice too
  topic: notification
  ship: {flag: CY, route: CY-GR}
  expect:
    cy-2005-48: [notice particulars_depend_on_choice under annex-3]
- name: Greece's list of particulars depends on the choice too
  topic: notification
  ship: {flag: GR, route: CY-GR}
  expect:
    gr-2005-52: [notice particulars_depend_on_choice under annex-3]
- name: Spain's list of particulars depends on the choice too
  topic: notification
  ship: {flag: ES, route: ES-IT}
  expect:
    es-2024-587: [notice particulars_depend_on_choice under annex-3]
- name: Norway's list of particulars depends on the choice too
  topic: notification
  ship: {flag: NO, route: NO-DK}
  expect:
    no-2014-1072: [notice particulars_depend_on_choice under annex-4]
- name: Laws that repeat Article 8(1) tie the wave height to the choice as well
  topic: certificates
  ship: {flag: LU, route: DE-CY-GR}
  expect:
    de-1998-schsv: [notice wave_height_depends_on_choice under rule-6.1]
    cy-2005-48: [notice wave_height_depends_on_choice under sec-9-1]
    gr-2005-52: [notice wave_height_depends_on_choice under art-8-1]
    lu-2005-02-16: [notice wave_height_depends_on_choice under art-6]
- name: Norway's list for domestic ships depends on the choice too
  topic: notification
  ship: {flag: NO, route: NO-NO, domestic_class: B, eea_service: later}
  expect:
    no-2000-305: [notice particulars_depend_on_choice under annex-5, notice part_ii_may_apply under annex-5]
