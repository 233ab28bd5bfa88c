# Certificates, exemptions and the particulars sent to the Commission. Model-labelled from the texts.
base:
  on: 2026-12-20
  topic: certificates
  ship: {flag: DK, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2005-05-01,
    wave_heights: 3}
cases:
- name: In version 2005 a Member State issues a certificate that the others recognise
  on: 2015-06-01
  ship: {flag: DK}
  expect:
    eu-2003-25: [duty issue_certificate under art-8-1, duty show_wave_height under art-8-1,
      duty recognise_certificate under art-8-2, no duty accept_third_country_certificate]
- name: In version 2005 the certificate of a third country is accepted
  on: 2015-06-01
  ship: {flag: BS}
  expect:
    eu-2003-25: [no duty issue_certificate, no duty show_wave_height, no duty recognise_certificate,
      duty accept_third_country_certificate under art-8-3]
- name: In version 2005 a certificate for 2.99 m is not valid in waves of 3 m
  on: 2015-06-01
  ship: {certificate_wave_height: 2.99}
  expect:
    eu-2003-25: [check certificate_valid not_met under art-8-1]
- name: In version 2005 a certificate for 3 m is valid in waves of 3 m
  on: 2015-06-01
  ship: {certificate_wave_height: 3}
  expect:
    eu-2003-25: [check certificate_valid met under art-8-1]
- name: In version 2005 a certificate for 3.01 m is valid in waves of 3 m
  on: 2015-06-01
  ship: {certificate_wave_height: 3.01}
  expect:
    eu-2003-25: [check certificate_valid met under art-8-1]
- name: In version 2023 a Member State issues a certificate that the others recognise
  on: 2026-12-20
  ship: {flag: DK}
  expect:
    eu-2003-25: [duty issue_certificate under art-8-1, duty show_wave_height under art-8-1,
      duty recognise_certificate under art-8-2, no duty accept_third_country_certificate]
- name: In version 2023 the certificate of a third country is accepted
  on: 2026-12-20
  ship: {flag: BS}
  expect:
    eu-2003-25: [no duty issue_certificate, no duty show_wave_height, no duty recognise_certificate,
      duty accept_third_country_certificate under art-8-3]
- name: In version 2023 a certificate for 2.99 m is not valid in waves of 3 m
  on: 2026-12-20
  ship: {certificate_wave_height: 2.99}
  expect:
    eu-2003-25: [check certificate_valid not_met under art-8-1]
- name: In version 2023 a certificate for 3 m is valid in waves of 3 m
  on: 2026-12-20
  ship: {certificate_wave_height: 3}
  expect:
    eu-2003-25: [check certificate_valid met under art-8-1]
- name: In version 2023 a certificate for 3.01 m is valid in waves of 3 m
  on: 2026-12-20
  ship: {certificate_wave_height: 3.01}
  expect:
    eu-2003-25: [check certificate_valid met under art-8-1]
- name: A Section A certificate shows its wave height
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_a}
  expect:
    eu-2003-25: [duty show_wave_height under art-8-1]
- name: A Section B certificate has no wave height
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_b, certificate_wave_height: 2}
  expect:
    eu-2003-25: [duty issue_certificate under art-8-1, no duty show_wave_height, no check certificate_valid]
- name: A calculation for 3.99 m is recorded on the safety certificate
  ship: {flag: GI, wave_heights: 3.99}
  expect:
    eu-2003-25: [duty record_restricting_height under annex-2-1-1.3-4]
    gi-2006-022: [duty record_restricting_height under sch-2-1-4-4]
- name: A calculation for 4 m is not recorded on the safety certificate
  ship: {flag: GI, wave_heights: 4}
  expect:
    eu-2003-25: [provision art-6-6, no duty record_restricting_height]
    gi-2006-022: [provision reg-6-1, no duty record_restricting_height]
- name: A calculation for 4.01 m is not recorded on the safety certificate
  ship: {flag: GI, wave_heights: 4.01}
  expect:
    eu-2003-25: [provision art-6-6, no duty record_restricting_height]
    gi-2006-022: [provision reg-6-1, no duty record_restricting_height]
- name: A Gibraltar ship in waves of 1.49 m has no wave height to show in Gibraltar
  ship: {flag: GI, route: GI-MA, wave_heights: 1.49}
  expect:
    gi-2006-022: [provision reg-6-4, no duty show_wave_height]
- name: A Gibraltar ship in waves of 1.5 m has no wave height to show in Gibraltar
  ship: {flag: GI, route: GI-MA, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, no duty show_wave_height]
- name: A Gibraltar ship in waves of 1.51 m has a wave height to show in Gibraltar
  ship: {flag: GI, route: GI-MA, wave_heights: 1.51}
  expect:
    gi-2006-022: [provision reg-6-1, duty show_wave_height under reg-7-2]
- name: A foreign ship in waves of 1.49 m has no wave height to show in Gibraltar
  ship: {flag: ES, route: GI-MA, wave_heights: 1.49}
  expect:
    gi-2006-022: [provision reg-6-4, no duty show_wave_height]
- name: A foreign ship in waves of 1.5 m has no wave height to show in Gibraltar
  ship: {flag: ES, route: GI-MA, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, no duty show_wave_height]
- name: A foreign ship in waves of 1.51 m has a wave height to show in Gibraltar
  ship: {flag: ES, route: GI-MA, wave_heights: 1.51}
  expect:
    gi-2006-022: [provision reg-6-1, duty show_wave_height under reg-7-3]
- name: A surveyed Gibraltar replacement still shows its wave height
  ship: {flag: GI, route: GI-MA, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, duty show_wave_height under reg-7-2]
- name: A surveyed foreign replacement shows no wave height
  ship: {flag: ES, route: GI-MA, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, no duty show_wave_height]
- name: At Gibraltar a certificate for 2.99 m does not cover waves of 3 m
  ship: {route: GI-MA, certificate_wave_height: 2.99}
  expect:
    gi-2006-022: [check certificate_valid not_met under reg-7-4]
- name: At Gibraltar a certificate for 3 m covers waves of 3 m
  ship: {route: GI-MA, certificate_wave_height: 3}
  expect:
    gi-2006-022: [check certificate_valid met under reg-7-4]
- name: At Gibraltar a certificate for 3.01 m covers waves of 3 m
  ship: {route: GI-MA, certificate_wave_height: 3.01}
  expect:
    gi-2006-022: [check certificate_valid met under reg-7-4]
- name: Away from Gibraltar the certificate's height is not checked
  ship: {flag: GI, certificate_wave_height: 2}
  expect:
    gi-2006-022: [provision reg-6-1, no check certificate_valid]
- name: Stockholm parties accept a party's document
  expect:
    stockholm-1996: [duty accept_document under art-6-2, no duty accept_document_prima_facie,
      no duty exempt_single_voyage, no check flag_state_may_exempt]
- name: Another State's document is only first evidence
  ship: {flag: BS}
  expect:
    stockholm-1996: [duty accept_document_prima_facie under art-6-3, no duty accept_document]
- name: The flag State may exempt a single voyage with agreement on its safety
  ship: {operation: single_voyage, voyage_safety_agreed: yes}
  expect:
    stockholm-1996: [duty exempt_single_voyage under art-4, check flag_state_may_exempt met under art-4]
- name: The flag State may not exempt a single voyage without agreement on its safety
  ship: {operation: single_voyage, voyage_safety_agreed: no}
  expect:
    stockholm-1996: [duty exempt_single_voyage under art-4, check flag_state_may_exempt not_met under art-4]
- name: A Section A ship on an international voyage owes all three Parts, by recital 11 of 2023
  topic: notification
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_a}
  expect:
    eu-2003-25: [provision art-6-2, no notice nothing_to_notify, notice part_ii_may_apply under annex-3,
      duty notify_section under annex-3-1-1, duty notify_identity under annex-3-1-2,
      duty notify_particulars under annex-3-1-3, duty notify_arrangement under annex-3-1-4,
      duty notify_persons under annex-3-1-5, duty notify_tonnage under annex-3-1-6,
      duty notify_double_ended under annex-3-1-7, duty notify_lower_holds under annex-3-1-8,
      duty notify_draughts under annex-3-2-1, duty notify_required_index under annex-3-2-2,
      duty notify_layout under annex-3-2-3, duty notify_attained_index under annex-3-2-4,
      duty notify_unexamined_cases under annex-3-2-5, duty notify_unexamined_ro_ro_cases under annex-3-2-6,
      duty notify_contributing_damages under annex-3-2-7, duty notify_other_damages under annex-3-2-8,
      duty notify_method under annex-3-3-1, duty notify_wave_height under annex-3-3-2]
- name: A Section B ship owes Parts I and II
  topic: notification
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_b}
  expect:
    eu-2003-25: [provision art-6-2, no notice nothing_to_notify, no notice part_ii_may_apply,
      duty notify_section under annex-3-1-1, duty notify_identity under annex-3-1-2,
      duty notify_particulars under annex-3-1-3, duty notify_arrangement under annex-3-1-4,
      duty notify_persons under annex-3-1-5, duty notify_tonnage under annex-3-1-6,
      duty notify_double_ended under annex-3-1-7, duty notify_lower_holds under annex-3-1-8,
      duty notify_draughts under annex-3-2-1, duty notify_required_index under annex-3-2-2,
      duty notify_layout under annex-3-2-3, duty notify_attained_index under annex-3-2-4,
      duty notify_unexamined_cases under annex-3-2-5, duty notify_unexamined_ro_ro_cases under annex-3-2-6,
      duty notify_contributing_damages under annex-3-2-7, duty notify_other_damages under annex-3-2-8,
      no duty notify_method, no duty notify_wave_height]
- name: Until the company chooses, all three Parts may be owed
  topic: notification
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01}
  expect:
    eu-2003-25: [provision art-6-2, no notice nothing_to_notify, no notice part_ii_may_apply,
      duty notify_section under annex-3-1-1, duty notify_identity under annex-3-1-2,
      duty notify_particulars under annex-3-1-3, duty notify_arrangement under annex-3-1-4,
      duty notify_persons under annex-3-1-5, duty notify_tonnage under annex-3-1-6,
      duty notify_double_ended under annex-3-1-7, duty notify_lower_holds under annex-3-1-8,
      duty notify_draughts under annex-3-2-1, duty notify_required_index under annex-3-2-2,
      duty notify_layout under annex-3-2-3, duty notify_attained_index under annex-3-2-4,
      duty notify_unexamined_cases under annex-3-2-5, duty notify_unexamined_ro_ro_cases under annex-3-2-6,
      duty notify_contributing_damages under annex-3-2-7, duty notify_other_damages under annex-3-2-8,
      duty notify_method under annex-3-3-1, duty notify_wave_height under annex-3-3-2]
- name: A third country's new ship is not notified
  topic: notification
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, flag: BS}
  expect:
    eu-2003-25: [provision art-6-2, notice nothing_to_notify under annex-3, no notice part_ii_may_apply,
      no duty notify_section, no duty notify_identity, no duty notify_particulars, no duty notify_arrangement,
      no duty notify_persons, no duty notify_tonnage, no duty notify_double_ended, no duty notify_lower_holds,
      no duty notify_draughts, no duty notify_required_index, no duty notify_layout, no duty notify_attained_index,
      no duty notify_unexamined_cases, no duty notify_unexamined_ro_ro_cases, no duty notify_contributing_damages,
      no duty notify_other_damages, no duty notify_method, no duty notify_wave_height]
- name: An entrant with the same choice is not notified
  topic: notification
  ship: {entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-5, notice nothing_to_notify under annex-3, no notice part_ii_may_apply,
      no duty notify_section, no duty notify_identity, no duty notify_particulars, no duty notify_arrangement,
      no duty notify_persons, no duty notify_tonnage, no duty notify_double_ended, no duty notify_lower_holds,
      no duty notify_draughts, no duty notify_required_index, no duty notify_layout, no duty notify_attained_index,
      no duty notify_unexamined_cases, no duty notify_unexamined_ro_ro_cases, no duty notify_contributing_damages,
      no duty notify_other_damages, no duty notify_method, no duty notify_wave_height]
- name: A large new ship is not notified
  topic: notification
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1351}
  expect:
    eu-2003-25: [notice nothing_to_notify under annex-3, no notice part_ii_may_apply, no duty notify_section]
- name: In sheltered waters no water on deck is calculated, so no restricting height is recorded
  on: 2015-06-01
  ship: {wave_heights: 1.5}
  expect:
    eu-2003-25: [provision art-6-2, no duty record_restricting_height]
- name: The certificate of a Gibraltar ship shows its wave height under regulation 7(2) alone
  ship: {flag: GI}
  expect:
    gi-2006-022: [duty show_wave_height under reg-7-2, duty show_wave_height not under reg-7-3]
