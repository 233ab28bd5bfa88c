# Points that a quick reading of the texts misses. Model-labelled from the texts.
base:
  on: 2015-07-01
  ship: {flag: DK, route: DK-DE, passengers: 900, keel_laid: 2008, wave_heights: 2.5, residual_freeboard: 0.3}
cases:
- name: Under the Agreement an agreed seasonal height counts even when it is the higher one
  ship: {operation: additional_ship, seasonal_wave_height: 3.2}
  expect:
    stockholm-1996: [provision art-2, wave_height 3.2 m under annex-1-2, water_height 0.34 m]
    eu-2003-25: [provision art-7-1, wave_height 2.5 m]
- name: An excused replacement must still keep to its certificate in Gibraltar waters
  ship: {flag: GI, route: GI-MA, operation: replacement, replacement_survey_compliant: yes, certificate_wave_height: 2}
  expect:
    gi-2006-022: [provision reg-8-2, finding certificate_wave_height_exceeded under reg-7-4]
- name: A sheltered route can still be rougher than the certificate
  ship: {wave_heights: 1.4, certificate_wave_height: 1.3}
  expect:
    eu-2003-25: [provision art-6-2, notice certificate_below_sheltered_height under art-8-1]
- name: A certificate for the sheltered route's own height needs no remark
  ship: {wave_heights: 1.4, certificate_wave_height: 1.4}
  expect:
    eu-2003-25: [provision art-6-2, no notice certificate_below_sheltered_height]
- name: The Danish text allows transposition on 17 November 2004 itself
  on: 2026-12-20
  topic: member-states
  expect:
    dk-2024-1077: [duty transpose 2004-11-17 under art-13]
    eu-2003-25: [duty transpose 2004-11-16 under art-13]
- name: A SOLAS 2020 ship is told that the model test is not for it
  on: 2026-12-20
  topic: model-test
  ship: {keel_laid: 2025, persons: 2000}
  expect:
    eu-2003-25: [provision art-6-1, notice standard_has_no_model_test under annex-1-4]
