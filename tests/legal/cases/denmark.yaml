# The reach of the Danish order, and what it passes on from the Directive. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: DK, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2006,
    wave_heights: 4}
cases:
- name: On 4 December 2024 the order is not yet in force
  on: 2024-12-04
  expect:
    dk-2024-1077: [status not_in_force, notice other_law_not_held]
- name: On 5 December 2024 the order is in force
  on: 2024-12-05
  expect:
    dk-2024-1077: [version 2024, provision art-6-6, because sec-1, no notice exception_rests_on_reading]
- name: On 6 December 2024 the order is in force
  on: 2024-12-06
  expect:
    dk-2024-1077: [version 2024, provision art-6-6, because sec-1, no notice exception_rests_on_reading]
- name: A Danish flag is link enough
  ship: {route: IT-GR}
  expect:
    dk-2024-1077: [provision art-6-6, because sec-1]
- name: A Greenland flag is link enough
  ship: {flag: GL, route: IT-GR}
  expect:
    dk-2024-1077: [provision art-6-6, because sec-1]
- name: A Danish port is link enough
  ship: {flag: BS}
  expect:
    dk-2024-1077: [provision art-6-6, because sec-1]
- name: A Greenland port is link enough
  ship: {flag: BS, route: GL-DE}
  expect:
    dk-2024-1077: [provision art-6-6, because sec-1]
- name: A Faroese flag is no link
  ship: {flag: FO, route: FO-DE}
  expect:
    dk-2024-1077: [status not_applicable, because sec-1]
- name: A Danish domestic route is outside the order
  ship: {route: DK-DK}
  expect:
    dk-2024-1077: [status not_applicable, because art-2-j]
- name: A route with no Union port is outside the order
  ship: {route: GL-IS}
  expect:
    dk-2024-1077: [status not_applicable, because art-2-j]
- name: A ship for twelve passengers is outside the order
  ship: {passengers: 12}
  expect:
    dk-2024-1077: [status not_applicable, because art-2-a]
- name: An occasional service is outside the order
  ship: {regular_service: no}
  expect:
    dk-2024-1077: [status not_applicable, because art-2-f]
- name: A craft that falls short of the HSC Code is bound
  ship: {high_speed_craft: yes, hsc_code_compliant: no}
  expect:
    dk-2024-1077: [provision art-6-6, no notice exception_rests_on_reading]
- name: A conventional ship gains nothing from the HSC Code
  ship: {high_speed_craft: no, hsc_code_compliant: yes}
  expect:
    dk-2024-1077: [provision art-6-6, no notice exception_rests_on_reading]
- name: The order passes on a new ship's duties
  ship: {keel_laid: 2025, entered_eu_service: 2026, certificate_issued: 2026-06-30, option: solas_2020}
  expect:
    dk-2024-1077: [provision art-6-2, duty notify_commission 2026-08-30 under art-6-2,
      duty carry_certificate under art-8-1, finding option_not_open]
- name: The order passes on the seasonal rules
  ship: {flag: BS, operation: seasonal, season_months: 6, operation_start: 2027-05-01, seasonal_wave_height: 3,
    certificate_wave_height: 2.99}
  expect:
    dk-2024-1077: [duty notify_port_state 2027-02-01 under art-9-3, duty port_state_check under art-3-2,
      duty carry_certificate under art-9-5, wave_height 3 m, finding certificate_wave_height_exceeded]
