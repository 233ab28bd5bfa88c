# The reach of the Danish order, and what it passes on from the Directive. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: DK, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2006,
    wave_heights: 4}
cases:
- name: On 4 December 2024 the order is not yet in force
  on: 2024-12-04
  expect:
    dk-2024-1077: [status not_in_force]
    dk-2020-941: [version 2020, provision art-7-1, because sec-1]
- name: On 5 December 2024 the order is in force
  on: 2024-12-05
  expect:
    dk-2020-941: [status not_in_force]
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
- name: On 30 June 2020 no Danish text is held
  on: 2020-06-30
  expect:
    dk-2020-941: [status not_in_force, notice other_law_not_held]
- name: On 1 July 2020 the order passes on the Directive of 2005
  on: 2020-07-01
  ship: {residual_freeboard: 0.3}
  expect:
    dk-2020-941: [provision art-7-1, bulkhead_height 4 m under annex-1-2.3, notice reprint_not_held under bilag-1]
- name: In 2022 a Danish flag is link enough
  on: 2022-06-01
  ship: {route: IT-GR}
  expect:
    dk-2020-941: [provision art-7-1]
- name: In 2022 a Greenland flag is link enough
  on: 2022-06-01
  ship: {flag: GL, route: IT-GR}
  expect:
    dk-2020-941: [provision art-7-1]
- name: In 2022 a Danish port is link enough
  on: 2022-06-01
  ship: {flag: BS}
  expect:
    dk-2020-941: [provision art-7-1]
- name: In 2022 a Greenland port is link enough
  on: 2022-06-01
  ship: {flag: BS, route: GL-DE}
  expect:
    dk-2020-941: [provision art-7-1]
- name: In 2022 a ship with no Danish link is outside
  on: 2022-06-01
  ship: {flag: IT, route: IT-GR}
  expect:
    dk-2020-941: [status not_applicable, because sec-1]
- name: On the order's own words it was bound
  on: 2022-06-01
  readings: {danish_reach: any_eu_port}
  ship: {flag: IT, route: IT-GR}
  expect:
    dk-2020-941: [provision art-7-1]
- name: In 2022 a craft under the HSC Code is outside
  on: 2022-06-01
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    dk-2020-941: [status not_applicable, notice exception_rests_on_reading under craft]
- name: Without the recital it was bound
  on: 2022-06-01
  readings: {hsc_exemption: articles_only}
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    dk-2020-941: [provision art-7-1, no notice exception_rests_on_reading]
- name: In 2022 a craft that falls short of the Code is bound
  on: 2022-06-01
  ship: {high_speed_craft: yes, hsc_code_compliant: no}
  expect:
    dk-2020-941: [provision art-7-1, no notice exception_rests_on_reading]
- name: In 2022 a conventional ship gains nothing from the Code
  on: 2022-06-01
  ship: {high_speed_craft: no, hsc_code_compliant: yes}
  expect:
    dk-2020-941: [provision art-7-1, no notice exception_rests_on_reading]
- name: In 2022 an ordinary breach carried a year
  on: 2022-06-01
  topic: penalties
  ship: {offence_endangered_life: no, earlier_order: no, offence_for_gain: no}
  expect:
    dk-2020-941: [maximum_prison_term 1 year under sec-3-1]
- name: In 2022 a breach for gain carried two
  on: 2022-06-01
  topic: penalties
  ship: {offence_for_gain: yes}
  expect:
    dk-2020-941: [maximum_prison_term 2 years under sec-3-2]
- name: In 2022 Greenland had measures instead
  on: 2022-06-01
  topic: penalties
  ship: {offence_in_greenland: yes}
  expect:
    dk-2020-941: [notice greenland_measures under sec-4-1, no maximum_prison_term]
- name: The order of 2020 leaves a domestic route to law that is not held
  on: 2024-12-04
  ship: {route: DK-DK, passengers: 13}
  expect:
    dk-2020-941: [status not_applicable, because art-2-j]
    overall: [not_covered DK]
- name: A domestic boat for twelve was under no such law
  on: 2024-12-04
  ship: {route: DK-DK, passengers: 12}
  expect:
    overall: [not_covered]
- name: A new ship's notification says whether it has doors at bow and stern
  topic: notification
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01}
  expect:
    dk-2024-1077: [provision art-6-2, duty notify_double_ended under annex-3-1-7]
- name: A ship from before the choice is not notified, so nothing is asked about its doors
  topic: notification
  expect:
    dk-2024-1077: [provision art-6-6, notice nothing_to_notify under annex-3, no duty notify_double_ended]
