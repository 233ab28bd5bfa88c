# The domestic extension from 21 December 2019, as its witnesses show it. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: IT, route: IT-IT, passengers: 500, persons: 900, domestic_class: B, keel_laid: 1998,
    entered_eu_service: 2010, wave_heights: 4}
cases:
- name: On 20 December 2019 the text as adopted governs
  on: 2019-12-20
  expect:
    eu-2009-45: [version 2009, provision art-6-1, comply_by 2010-10-01 under text-7-2, notice later_text_in_force]
- name: On 21 December 2019 the amended text governs, without the phase-out
  on: 2019-12-21
  expect:
    eu-2009-45: [version 2019, provision art-6-1, standard annex_i, no comply_by, no domestic_phase_out]
- name: In 2020 a short new ship is outside
  on: 2020-06-01
  ship: {load_line_length: 23.9, keel_laid: 2008}
  expect:
    eu-2009-45: [status not_applicable, because scope]
- name: In 2020 a tender is outside
  on: 2020-06-01
  ship: {domestic_exclusion: yes, excluded_only_since_2019: yes}
  expect:
    eu-2009-45: [status not_applicable, because exclusions]
- name: In 2020 a route within a third country gets no note on witnesses
  on: 2020-06-01
  ship: {route: TR-TR}
  expect:
    eu-2009-45: [because domestic-voyage, no notice known_through_witnesses]
- name: On 4 December 2024 the earlier articles govern
  on: 2024-12-04
  expect:
    eu-2009-45: [version 2019, provision art-6-1]
- name: On 5 December 2024 the amended articles govern
  on: 2024-12-05
  expect:
    eu-2009-45: [version 2024, provision art-6-6, notice amendment_followed under text-7,
      no notice service_not_regular]
- name: In 2020 the class is asked for
  on: 2020-06-01
  ship: {domestic_class: unknown}
  expect:
    eu-2009-45: [status undetermined, missing domestic_class, notice known_through_witnesses under text]
- name: In 2020 an international route asks nothing
  on: 2020-06-01
  ship: {route: IT-GR, domestic_class: unknown}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice known_through_witnesses]
- name: In 2020 a domestic route outside the Union is outside
  on: 2020-06-01
  ship: {route: TR-TR}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice eea_domestic_not_held]
- name: In 2020 an old class A ship is bound
  on: 2020-06-01
  ship: {domestic_class: A}
  expect:
    eu-2009-45: [provision art-6-1, no notice craft_has_no_class]
- name: In 2020 an old class B ship is bound under any flag
  on: 2020-06-01
  ship: {flag: BS, route: GR-GR}
  expect:
    eu-2009-45: [provision art-6-1]
- name: In 2020 class C of 30 September 2004 is outside
  on: 2020-06-01
  ship: {domestic_class: C, keel_laid: 2004-09-30}
  expect:
    eu-2009-45: [status not_applicable, because extension]
- name: In 2020 class C of 1 October 2004 is bound
  on: 2020-06-01
  ship: {domestic_class: C, keel_laid: 2004-10-01}
  expect:
    eu-2009-45: [provision art-6-1]
- name: In 2020 class C of 2 October 2004 is bound
  on: 2020-06-01
  ship: {domestic_class: C, keel_laid: 2004-10-02}
  expect:
    eu-2009-45: [provision art-6-1]
- name: In 2020 class D is outside
  on: 2020-06-01
  ship: {domestic_class: D, keel_laid: 2008}
  expect:
    eu-2009-45: [status not_applicable, because extension]
- name: In 2020 twelve passengers are too few
  on: 2020-06-01
  ship: {passengers: 12}
  expect:
    eu-2009-45: [status not_applicable, because art-2-a]
- name: In 2020 thirteen passengers are enough
  on: 2020-06-01
  ship: {passengers: 13}
  expect:
    eu-2009-45: [provision art-6-1]
- name: In 2020 23.9 m is too short
  on: 2020-06-01
  ship: {load_line_length: 23.9}
  expect:
    eu-2009-45: [status not_applicable, because scope]
- name: In 2020 24 m is long enough
  on: 2020-06-01
  ship: {load_line_length: 24}
  expect:
    eu-2009-45: [provision art-6-1]
- name: In 2020 24.1 m is long enough
  on: 2020-06-01
  ship: {load_line_length: 24.1}
  expect:
    eu-2009-45: [provision art-6-1]
- name: In 2020 an excluded kind is outside
  on: 2020-06-01
  ship: {domestic_exclusion: yes}
  expect:
    eu-2009-45: [status not_applicable, because exclusions]
- name: In 2020 a high-speed craft has no class
  on: 2020-06-01
  ship: {high_speed_craft: yes}
  expect:
    eu-2009-45: [status not_applicable, because craft, notice craft_has_no_class]
- name: In 2020 a seasonal service gives three months' notice
  on: 2020-06-01
  ship: {operation: seasonal, season_months: 6, operation_start: 2027-06-01}
  expect:
    eu-2009-45: [provision art-6-1, duty notify_port_state 2027-03-01]
- name: In 2026 the class is asked for
  on: 2026-12-20
  ship: {domestic_class: unknown}
  expect:
    eu-2009-45: [status undetermined, missing domestic_class, notice known_through_witnesses under text]
- name: In 2026 an international route asks nothing
  on: 2026-12-20
  ship: {route: IT-GR, domestic_class: unknown}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice known_through_witnesses]
- name: In 2026 a domestic route outside the Union is outside
  on: 2026-12-20
  ship: {route: TR-TR}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice eea_domestic_not_held]
- name: In 2026 an old class A ship is bound
  on: 2026-12-20
  ship: {domestic_class: A}
  expect:
    eu-2009-45: [provision art-6-6, no notice craft_has_no_class]
- name: In 2026 an old class B ship is bound under any flag
  on: 2026-12-20
  ship: {flag: BS, route: GR-GR}
  expect:
    eu-2009-45: [provision art-6-6]
- name: In 2026 class C of 30 September 2004 is outside
  on: 2026-12-20
  ship: {domestic_class: C, keel_laid: 2004-09-30}
  expect:
    eu-2009-45: [status not_applicable, because extension]
- name: In 2026 class C of 1 October 2004 is bound
  on: 2026-12-20
  ship: {domestic_class: C, keel_laid: 2004-10-01}
  expect:
    eu-2009-45: [provision art-6-6]
- name: In 2026 class C of 2 October 2004 is bound
  on: 2026-12-20
  ship: {domestic_class: C, keel_laid: 2004-10-02}
  expect:
    eu-2009-45: [provision art-6-6]
- name: In 2026 class D is outside
  on: 2026-12-20
  ship: {domestic_class: D, keel_laid: 2008}
  expect:
    eu-2009-45: [status not_applicable, because extension]
- name: In 2026 twelve passengers are too few
  on: 2026-12-20
  ship: {passengers: 12}
  expect:
    eu-2009-45: [status not_applicable, because art-2-a]
- name: In 2026 thirteen passengers are enough
  on: 2026-12-20
  ship: {passengers: 13}
  expect:
    eu-2009-45: [provision art-6-6]
- name: In 2026 23.9 m is too short
  on: 2026-12-20
  ship: {load_line_length: 23.9}
  expect:
    eu-2009-45: [status not_applicable, because scope]
- name: In 2026 24 m is long enough
  on: 2026-12-20
  ship: {load_line_length: 24}
  expect:
    eu-2009-45: [provision art-6-6]
- name: In 2026 24.1 m is long enough
  on: 2026-12-20
  ship: {load_line_length: 24.1}
  expect:
    eu-2009-45: [provision art-6-6]
- name: In 2026 an excluded kind is outside
  on: 2026-12-20
  ship: {domestic_exclusion: yes}
  expect:
    eu-2009-45: [status not_applicable, because exclusions]
- name: In 2026 a high-speed craft has no class
  on: 2026-12-20
  ship: {high_speed_craft: yes}
  expect:
    eu-2009-45: [status not_applicable, because craft, notice craft_has_no_class]
- name: In 2026 a seasonal service gives three months' notice
  on: 2026-12-20
  ship: {operation: seasonal, season_months: 6, operation_start: 2027-06-01}
  expect:
    eu-2009-45: [provision art-6-6, duty notify_port_state 2027-03-01]
- name: A craft on an international route is not warned about classes
  ship: {route: IT-GR, high_speed_craft: yes}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice craft_has_no_class]
- name: A route within Norway turns on text that is not held
  ship: {route: NO-NO}
  expect:
    eu-2009-45: [text_held no, notice eea_domestic_not_held under domestic-voyage]
- name: So does a route within Iceland
  ship: {route: IS-IS}
  expect:
    eu-2009-45: [text_held no, notice eea_domestic_not_held under domestic-voyage]
- name: A route from Norway to Iceland does not
  ship: {route: NO-IS}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice eea_domestic_not_held]
- name: A service need not be regular
  ship: {regular_service: no}
  expect:
    eu-2009-45: [provision art-6-6, notice service_not_regular under text-7]
- name: For a new ship regular service does not matter
  ship: {regular_service: no, keel_laid: 2025, entered_eu_service: unknown}
  expect:
    eu-2009-45: [provision art-6-2, no notice service_not_regular]
- name: A large new ship meets SOLAS 2020
  ship: {keel_laid: 2025, entered_eu_service: unknown, persons: 1351}
  expect:
    eu-2009-45: [provision art-6-1, standard solas_2020]
- name: The hole in Article 6 comes along
  ship: {entered_eu_service: 2025-01-15, previously_certified: yes}
  expect:
    eu-2009-45: [status gap, notice entrant_certified_before]
- name: The figures are the Directive's
  ship: {residual_freeboard: 0.3}
  expect:
    eu-2009-45: [water_height 0.5 m under annex-1-1.3, bulkhead_height 4 m]
- name: In 2020 waves of 1.4 m need SOLAS 90 only
  on: 2020-06-01
  ship: {wave_heights: 1.4}
  expect:
    eu-2009-45: [provision art-6-2, standard solas_90]
- name: In 2020 waves of 1.5 m need SOLAS 90 only
  on: 2020-06-01
  ship: {wave_heights: 1.5, certificate_wave_height: 1.5}
  expect:
    eu-2009-45: [provision art-6-2, notice annex_i_stays_lawful, no notice certificate_below_sheltered_height]
- name: In 2020 waves of 1.6 m need Annex I
  on: 2020-06-01
  ship: {wave_heights: 1.6}
  expect:
    eu-2009-45: [provision art-6-1, standard annex_i]
- name: In 2020 a sheltered ship's lower certificate is noted
  on: 2020-06-01
  ship: {wave_heights: 1.5, certificate_wave_height: 1.4}
  expect:
    eu-2009-45: [notice certificate_below_sheltered_height under art-8-1]
- name: In 2020 a certificate for 3.9 m is too low
  on: 2020-06-01
  ship: {certificate_wave_height: 3.9}
  expect:
    eu-2009-45: [finding certificate_wave_height_exceeded under art-8-1, no notice certificate_below_sheltered_height]
- name: In 2020 a certificate for 4 m is enough
  on: 2020-06-01
  ship: {certificate_wave_height: 4}
  expect:
    eu-2009-45: [duty carry_certificate under art-8-1, no finding certificate_wave_height_exceeded]
- name: In 2020 the flag State issues the certificate
  on: 2020-06-01
  topic: certificates
  ship: {certificate_wave_height: 4}
  expect:
    eu-2009-45: [duty issue_certificate under art-8-1, duty show_wave_height, check certificate_valid met]
- name: In 2020 a third State has no such duty
  on: 2020-06-01
  topic: certificates
  ship: {flag: BS, certificate_wave_height: 3.9}
  expect:
    eu-2009-45: [no duty issue_certificate, check certificate_valid not_met under art-8-1]
- name: In 2020 a third State's year-round ship owes no certificate
  on: 2020-06-01
  ship: {flag: BS}
  expect:
    eu-2009-45: [provision art-6-1, no duty carry_certificate]
- name: In 2020 a third State's additional ship carries a certificate
  on: 2020-06-01
  ship: {flag: BS, operation: additional_ship}
  expect:
    eu-2009-45: [duty carry_certificate under art-9-4]
- name: In 2020 a third State's replacement carries a certificate
  on: 2020-06-01
  ship: {flag: BS, operation: replacement}
  expect:
    eu-2009-45: [duty carry_certificate under art-9-4]
- name: In 2020 a third State's seasonal ship carries a certificate
  on: 2020-06-01
  ship: {flag: BS, operation: seasonal, season_months: 6}
  expect:
    eu-2009-45: [duty carry_certificate under art-9-4]
- name: A short ship on an international route is outside for its route, not its length
  ship: {route: IT-GR, load_line_length: 20}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, not because scope]
- name: A ship of an excluded kind on an international route is outside for its route, not its kind
  ship: {route: IT-GR, domestic_exclusion: yes}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, not because exclusions]
- name: Before 2024, with no wave height given for the certificate, nothing is found against it
  on: 2023-06-03
  expect:
    eu-2009-45: [provision art-6-1, no finding certificate_wave_height_exceeded]
- name: On 3 June 2023 the amendment of the articles extended is not yet in force
  on: 2023-06-03
  expect:
    eu-2009-45: [provision art-6-1, no notice later_text_in_force]
- name: On 4 June 2023 that amendment is in force, but does not yet govern ships
  on: 2023-06-04
  expect:
    eu-2009-45: [provision art-6-1, notice later_text_in_force]
- name: In 2020 an older aluminium ship has until 22 December 2025
  on: 2020-06-01
  ship: {early_equivalent_material: yes}
  expect:
    eu-2009-45: [provision art-6-1, comply_by 2025-12-22 under material, notice time_allowed_for_material,
      duty carry_certificate 2025-12-22 under art-8-1]
- name: So has a third State's additional ship of that kind, for its certificate
  on: 2020-06-01
  ship: {early_equivalent_material: yes, flag: BS, operation: additional_ship}
  expect:
    eu-2009-45: [provision art-6-1, duty carry_certificate 2025-12-22 under art-9-4]
- name: On 22 December 2025 the date is still given, under the amended articles
  on: 2025-12-22
  ship: {early_equivalent_material: yes}
  expect:
    eu-2009-45: [provision art-6-6, comply_by 2025-12-22 under material, notice time_allowed_for_material]
- name: On 23 December 2025 that time has run out
  on: 2025-12-23
  ship: {early_equivalent_material: yes}
  expect:
    eu-2009-45: [provision art-6-6, no comply_by, no notice time_allowed_for_material]
- name: An aluminium ship of 19 December 2017 has the time
  on: 2020-06-01
  ship: {early_equivalent_material: yes, keel_laid: 2017-12-19, entered_eu_service: 2019}
  expect:
    eu-2009-45: [provision art-6-1, comply_by 2025-12-22 under material]
- name: One laid down on 20 December 2017 cannot have been built before that day
  on: 2020-06-01
  ship: {early_equivalent_material: yes, keel_laid: 2017-12-20, entered_eu_service: 2019}
  expect:
    eu-2009-45: [provision art-6-1, no comply_by, no notice time_allowed_for_material]
- name: A steel ship has no such time
  on: 2020-06-01
  ship: {early_equivalent_material: no}
  expect:
    eu-2009-45: [provision art-6-1, no comply_by, duty carry_certificate undated under art-8-1]
- name: In 2020 a third State need not put a wave height on a certificate
  on: 2020-06-01
  topic: certificates
  ship: {flag: BS}
  expect:
    eu-2009-45: [provision art-6-1, no duty show_wave_height]
