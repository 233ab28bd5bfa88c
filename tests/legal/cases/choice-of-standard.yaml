# What the company's choice of standard changes on the certificate and in the notification. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {passengers: 500, persons: 900, keel_laid: 2025-03-01, wave_heights: 4}
cases:
# Each of these laws asks for a wave height on the certificate only where the ship meets Section A.
- name: Under the Directive a Section B ship's certificate shows no wave height
  topic: certificates
  ship: {flag: DK, route: DK-DE, option: section_b}
  expect:
    eu-2003-25: [provision art-6-2, duty issue_certificate under art-8-1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under the Directive a large entrant that takes Section A shows the wave height
  topic: certificates
  ship: {flag: DK, route: DK-DE, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: section_a_solas_2009}
  expect:
    eu-2003-25: [provision art-6-4, duty show_wave_height under art-8-1, no notice wave_height_depends_on_choice]
- name: Under the Directive a large entrant that takes SOLAS 2020 shows no wave height
  topic: certificates
  ship: {flag: DK, route: DK-DE, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: solas_2020}
  expect:
    eu-2003-25: [provision art-6-4, duty issue_certificate under art-8-1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under Cypriot law a Section A ship's certificate shows the wave height
  topic: certificates
  ship: {flag: CY, route: CY-LB, option: section_a}
  expect:
    cy-2005-48: [provision sec-7-2, duty show_wave_height under sec-9-1, no notice wave_height_depends_on_choice]
- name: Under Cypriot law a Section B ship's certificate shows no wave height
  topic: certificates
  ship: {flag: CY, route: CY-LB, option: section_b}
  expect:
    cy-2005-48: [provision sec-7-2, duty issue_certificate under sec-9-1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under Cypriot law a large entrant's certificate depends on its choice
  topic: certificates
  ship: {flag: CY, route: CY-LB, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no}
  expect:
    cy-2005-48: [provision sec-7-5, notice wave_height_depends_on_choice under sec-9-1]
- name: Under Cypriot law a large entrant that takes Section A shows the wave height
  topic: certificates
  ship: {flag: CY, route: CY-LB, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: section_a_solas_2009}
  expect:
    cy-2005-48: [provision sec-7-5, duty show_wave_height under sec-9-1, no notice wave_height_depends_on_choice]
- name: Under Cypriot law a large entrant that takes SOLAS 2020 shows no wave height
  topic: certificates
  ship: {flag: CY, route: CY-LB, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: solas_2020}
  expect:
    cy-2005-48: [provision sec-7-5, duty issue_certificate under sec-9-1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under German law a Section A ship's certificate shows the wave height
  topic: certificates
  ship: {flag: DE, route: DE-SE, option: section_a}
  expect:
    de-1998-schsv: [provision rule-5.2, duty show_wave_height under rule-6.1, no notice wave_height_depends_on_choice]
- name: Under German law a Section B ship's certificate shows no wave height
  topic: certificates
  ship: {flag: DE, route: DE-SE, option: section_b}
  expect:
    de-1998-schsv: [provision rule-5.2, duty issue_certificate under rule-6.1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under German law a large entrant's certificate depends on its choice
  topic: certificates
  ship: {flag: DE, route: DE-SE, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.4, notice wave_height_depends_on_choice under rule-6.1]
- name: Under German law a large entrant that takes Section A shows the wave height
  topic: certificates
  ship: {flag: DE, route: DE-SE, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: section_a_solas_2009}
  expect:
    de-1998-schsv: [provision rule-5.4, duty show_wave_height under rule-6.1, no notice wave_height_depends_on_choice]
- name: Under German law a large entrant that takes SOLAS 2020 shows no wave height
  topic: certificates
  ship: {flag: DE, route: DE-SE, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: solas_2020}
  expect:
    de-1998-schsv: [provision rule-5.4, duty issue_certificate under rule-6.1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under Greek law a Section A ship's certificate shows the wave height
  topic: certificates
  ship: {flag: GR, route: GR-TR, option: section_a}
  expect:
    gr-2005-52: [provision art-6-2, duty show_wave_height under art-8-1, no notice wave_height_depends_on_choice]
- name: Under Greek law a Section B ship's certificate shows no wave height
  topic: certificates
  ship: {flag: GR, route: GR-TR, option: section_b}
  expect:
    gr-2005-52: [provision art-6-2, duty issue_certificate under art-8-1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under Greek law a large entrant's certificate depends on its choice
  topic: certificates
  ship: {flag: GR, route: GR-TR, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-4, notice wave_height_depends_on_choice under art-8-1]
- name: Under Greek law a large entrant that takes Section A shows the wave height
  topic: certificates
  ship: {flag: GR, route: GR-TR, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: section_a_solas_2009}
  expect:
    gr-2005-52: [provision art-6-4, duty show_wave_height under art-8-1, no notice wave_height_depends_on_choice]
- name: Under Greek law a large entrant that takes SOLAS 2020 shows no wave height
  topic: certificates
  ship: {flag: GR, route: GR-TR, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: solas_2020}
  expect:
    gr-2005-52: [provision art-6-4, duty issue_certificate under art-8-1, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under Luxembourg law a Section A ship's certificate shows the wave height
  topic: certificates
  ship: {flag: LU, route: BE-NL, option: section_a}
  expect:
    lu-2005-02-16: [provision art-5-2, duty show_wave_height under art-6, no notice wave_height_depends_on_choice]
- name: Under Luxembourg law a Section B ship's certificate shows no wave height
  topic: certificates
  ship: {flag: LU, route: BE-NL, option: section_b}
  expect:
    lu-2005-02-16: [provision art-5-2, duty issue_certificate under art-6, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
- name: Under Luxembourg law a large entrant's certificate depends on its choice
  topic: certificates
  ship: {flag: LU, route: BE-NL, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no}
  expect:
    lu-2005-02-16: [provision art-5-3, notice wave_height_depends_on_choice under art-6]
- name: Under Luxembourg law a large entrant that takes Section A shows the wave height
  topic: certificates
  ship: {flag: LU, route: BE-NL, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: section_a_solas_2009}
  expect:
    lu-2005-02-16: [provision art-5-3, duty show_wave_height under art-6, no notice wave_height_depends_on_choice]
- name: Under Luxembourg law a large entrant that takes SOLAS 2020 shows no wave height
  topic: certificates
  ship: {flag: LU, route: BE-NL, persons: 1351, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no, option: solas_2020}
  expect:
    lu-2005-02-16: [provision art-5-3, duty issue_certificate under art-6, no duty show_wave_height,
      no notice wave_height_depends_on_choice]
# Only a new ship with the choice is notified. Part III of the list is for Section A, and Part II for probabilistic rules.
- name: Under the Directive a Section B ship owes Part II and not Part III
  topic: notification
  ship: {flag: DK, route: DK-DE, option: section_b}
  expect:
    eu-2003-25: [provision art-6-2, duty notify_draughts under annex-3-2-1, no duty notify_method,
      no notice particulars_depend_on_choice, no notice part_ii_may_apply]
- name: Under the Directive an entrant has the choice, but no particulars depend on it
  topic: notification
  ship: {flag: DK, route: DK-DE, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-5, notice nothing_to_notify under annex-3, no notice particulars_depend_on_choice]
- name: Under Cypriot law a Section A ship owes Part III outright
  topic: notification
  ship: {flag: CY, route: CY-LB, option: section_a}
  expect:
    cy-2005-48: [provision sec-7-2, duty notify_method under annex-3-3-1, no notice particulars_depend_on_choice]
- name: Under Cypriot law a Section B ship owes Part II and not Part III
  topic: notification
  ship: {flag: CY, route: CY-LB, option: section_b}
  expect:
    cy-2005-48: [provision sec-7-2, duty notify_draughts under annex-3-2-1, no duty notify_method,
      no notice particulars_depend_on_choice, no notice part_ii_may_apply]
- name: Under Cypriot law an entrant has the choice, but no particulars depend on it
  topic: notification
  ship: {flag: CY, route: CY-LB, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    cy-2005-48: [provision sec-7-6, notice nothing_to_notify under annex-3, no notice particulars_depend_on_choice]
- name: Under Cypriot law Part II is not in doubt on an international voyage before the choice
  topic: notification
  ship: {flag: CY, route: CY-LB}
  expect:
    cy-2005-48: [provision sec-7-2, duty notify_draughts under annex-3-2-1, no notice part_ii_may_apply]
- name: Under Greek law a Section A ship owes Part III outright
  topic: notification
  ship: {flag: GR, route: GR-TR, option: section_a}
  expect:
    gr-2005-52: [provision art-6-2, duty notify_method under annex-3-3-1, no notice particulars_depend_on_choice]
- name: Under Greek law a Section B ship owes Part II and not Part III
  topic: notification
  ship: {flag: GR, route: GR-TR, option: section_b}
  expect:
    gr-2005-52: [provision art-6-2, duty notify_draughts under annex-3-2-1, no duty notify_method,
      no notice particulars_depend_on_choice, no notice part_ii_may_apply]
- name: Under Greek law an entrant has the choice, but no particulars depend on it
  topic: notification
  ship: {flag: GR, route: GR-TR, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-5, notice nothing_to_notify under annex-3, no notice particulars_depend_on_choice]
- name: Under Greek law Part II is not in doubt on an international voyage before the choice
  topic: notification
  ship: {flag: GR, route: GR-TR}
  expect:
    gr-2005-52: [provision art-6-2, duty notify_draughts under annex-3-2-1, no notice part_ii_may_apply]
- name: Under Spanish law a Section A ship owes Part III outright
  topic: notification
  ship: {flag: ES, route: ES-MA, option: section_a}
  expect:
    es-2024-587: [provision art-4-2, duty notify_method under annex-3-3-1, no notice particulars_depend_on_choice]
- name: Under Spanish law a Section B ship owes Part II and not Part III
  topic: notification
  ship: {flag: ES, route: ES-MA, option: section_b}
  expect:
    es-2024-587: [provision art-4-2, duty notify_draughts under annex-3-2-1, no duty notify_method,
      no notice particulars_depend_on_choice, no notice part_ii_may_apply]
- name: Under Spanish law an entrant has the choice, but no particulars depend on it
  topic: notification
  ship: {flag: ES, route: ES-MA, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2, notice nothing_to_notify under annex-3, no notice particulars_depend_on_choice]
- name: Under Spanish law Part II is not in doubt on an international voyage before the choice
  topic: notification
  ship: {flag: ES, route: ES-MA}
  expect:
    es-2024-587: [provision art-4-2, duty notify_draughts under annex-3-2-1, no notice part_ii_may_apply]
- name: Under Norwegian law a Section A ship owes Part III outright
  topic: notification
  ship: {flag: NO, route: NO-DK, option: section_a}
  expect:
    no-2014-1072: [provision sec-37-2, duty notify_method under annex-4-3-1, no notice particulars_depend_on_choice]
- name: Under Norwegian law a Section B ship owes Part II and not Part III
  topic: notification
  ship: {flag: NO, route: NO-DK, option: section_b}
  expect:
    no-2014-1072: [provision sec-37-2, duty notify_draughts under annex-4-2-1, no duty notify_method,
      no notice particulars_depend_on_choice, no notice part_ii_may_apply]
- name: Under Norwegian law an entrant has the choice, but no particulars depend on it
  topic: notification
  ship: {flag: NO, route: NO-DK, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    no-2014-1072: [provision sec-37-3-b, notice nothing_to_notify under annex-4, no notice particulars_depend_on_choice]
- name: Under Norwegian law Part II is not in doubt on an international voyage before the choice
  topic: notification
  ship: {flag: NO, route: NO-DK}
  expect:
    no-2014-1072: [provision sec-37-2, duty notify_draughts under annex-4-2-1, no notice part_ii_may_apply]
- name: Under Norway's domestic rules a Section A ship owes Part III outright
  topic: notification
  ship: {flag: NO, route: NO-NO, domestic_class: B, eea_service: later, option: section_a}
  expect:
    no-2000-305: [provision sec-8b-2, duty notify_method under annex-5-3-1, no notice particulars_depend_on_choice]
- name: Under Norway's domestic rules a Section B ship owes Part II and not Part III
  topic: notification
  ship: {flag: NO, route: NO-NO, domestic_class: B, eea_service: later, option: section_b}
  expect:
    no-2000-305: [provision sec-8b-2, duty notify_draughts under annex-5-2-1, no duty notify_method,
      no notice particulars_depend_on_choice, no notice part_ii_may_apply]
- name: Under Norway's domestic rules an entrant has the choice, but no particulars depend on it
  topic: notification
  ship: {flag: NO, route: NO-NO, domestic_class: B, eea_service: later, keel_laid: 2020, entered_eu_service: 2026-01-01,
      previously_certified: no}
  expect:
    no-2000-305: [provision sec-8b-3-b, notice nothing_to_notify under annex-5, no notice particulars_depend_on_choice]
- name: On a domestic voyage Part II is not in doubt for a Section B ship
  topic: notification
  ship: {flag: DK, route: DK-DK, domestic_class: B, option: section_b}
  expect:
    eu-2009-45: [provision art-6-2, duty notify_draughts under annex-3-2-1, no notice part_ii_may_apply]
