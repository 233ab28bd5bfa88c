# Norway's §§ 37 and 38 and their annexes. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: NO, route: NO-DK, passengers: 500, persons: 900, keel_laid: 2005, entered_eu_service: 2010,
    wave_heights: 4}
cases:
- name: On 4 December 2024 the wording of 2014 still governs
  on: 2024-12-04
  expect:
    no-2014-1072: [version 2014, provision sec-37-2, standard annex_i]
- name: Under Vedlegg III the port States on the route agree the height for a short season
  topic: member-states
  expect:
    no-2014-1072: [duty agree_seasonal_height under annex-3-3.1]
- name: On 5 December 2024 the new wording governs
  on: 2024-12-05
  expect:
    no-2014-1072: [provision sec-37-4, version 2024, no notice foreign_ships_outside]
- name: On 6 December 2024 the new wording governs
  on: 2024-12-06
  expect:
    no-2014-1072: [provision sec-37-4]
- name: Eleven passengers are too few
  ship: {passengers: 11}
  expect:
    no-2014-1072: [status not_applicable, because scope]
- name: Twelve passengers are too few
  ship: {passengers: 12}
  expect:
    no-2014-1072: [status not_applicable, because scope]
- name: Thirteen passengers are enough
  ship: {passengers: 13}
  expect:
    no-2014-1072: [provision sec-37-4, no notice craft_has_own_certificate]
- name: A ship without ro-ro spaces is outside
  ship: {ro_ro_spaces: no}
  expect:
    no-2014-1072: [status not_applicable, because scope]
- name: A service that is not regular is outside
  ship: {regular_service: no}
  expect:
    no-2014-1072: [status not_applicable, because sec-37-1]
- name: A foreign ship calling at Norway is not reported, with a warning
  ship: {flag: DK, high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    no-2014-1072: [status not_applicable, because scope, notice foreign_ships_outside,
      no notice craft_has_own_certificate]
- name: A ship with no Norwegian link gets no warning
  ship: {flag: IT, route: IT-IT}
  expect:
    no-2014-1072: [status not_applicable, because scope, no notice foreign_ships_outside]
- name: A Norwegian ship is reached away from Norway
  ship: {route: SE-PL}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: Domestic service is under another regulation
  ship: {route: NO-NO}
  expect:
    no-2014-1072: [status not_applicable, because sec-37-1]
- name: A craft under the HSC Code has another certificate than the one in § 1
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    no-2014-1072: [status not_applicable, because scope, notice craft_has_own_certificate under scope]
- name: A craft that falls short of the HSC Code is bound
  ship: {high_speed_craft: yes, hsc_code_compliant: no}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A conventional ship gains nothing from the HSC Code
  ship: {high_speed_craft: no, hsc_code_compliant: yes}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A foreign ship on a domestic route in Norway is not told of § 1
  ship: {flag: DK, route: NO-NO}
  expect:
    no-2014-1072: [status not_applicable, because scope, no notice foreign_ships_outside]
- name: Nor is a foreign ship away from Norway
  ship: {flag: DK, route: DK-DE}
  expect:
    no-2014-1072: [status not_applicable, because scope, no notice foreign_ships_outside]
- name: A keel of 4 December 2024 is not new
  ship: {keel_laid: 2024-12-04, entered_eu_service: 2025-06-01}
  expect:
    no-2014-1072: [provision sec-37-3-b, no duty report_standard]
- name: A keel of 5 December 2024 is new
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2025-06-01}
  expect:
    no-2014-1072: [provision sec-37-2, options section_a section_b, duty report_standard under sec-37-5,
      no duty notify_commission, no notice eea_service_taken_from_eu_date]
- name: A keel of 6 December 2024 is new
  ship: {keel_laid: 2024-12-06, entered_eu_service: 2025-06-01}
  expect:
    no-2014-1072: [provision sec-37-2, options section_a section_b, duty report_standard under sec-37-5,
      no duty notify_commission, no notice eea_service_taken_from_eu_date]
- name: A new ship for 1349 persons has the choice
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 1349}
  expect:
    no-2014-1072: [provision sec-37-2, options section_a section_b]
- name: An entrant for 1349 persons has Section A or B
  ship: {entered_eu_service: 2025-06-01, persons: 1349}
  expect:
    no-2014-1072: [provision sec-37-3-b, options section_a section_b]
- name: A new ship for 1350 persons has the choice
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 1350}
  expect:
    no-2014-1072: [provision sec-37-2, options section_a section_b]
- name: An entrant for 1350 persons has Section A or B
  ship: {entered_eu_service: 2025-06-01, persons: 1350}
  expect:
    no-2014-1072: [provision sec-37-3-b, options section_a section_b]
- name: A new ship for 1351 persons meets SOLAS 2020 under § 3
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 1351}
  expect:
    no-2014-1072: [provision sec-3-1, standard solas_2020, no notice never_in_eea_service]
- name: An entrant for 1351 persons has the SOLAS options
  ship: {entered_eu_service: 2025-06-01, persons: 1351}
  expect:
    no-2014-1072: [provision sec-37-3-a, options solas_2020 section_a_solas_2009,
      duty record_standard under certificate]
- name: A large earlier ship has Section A
  ship: {persons: 2000}
  expect:
    no-2014-1072: [provision sec-37-4, standard section_a]
- name: A new ship stays new whatever is said of its service
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, eea_service: later}
  expect:
    no-2014-1072: [provision sec-37-2]
- name: Service from 4 December 2024 is earlier service
  ship: {entered_eu_service: 2024-12-04}
  expect:
    no-2014-1072: [provision sec-37-4, standard section_a, no notice eea_service_taken_from_eu_date]
- name: Service from 5 December 2024 makes an entrant
  ship: {entered_eu_service: 2024-12-05}
  expect:
    no-2014-1072: [provision sec-37-3-b, notice eea_service_taken_from_eu_date under sec-37-3]
- name: Service from 6 December 2024 makes an entrant, though certified before
  ship: {entered_eu_service: 2024-12-06, previously_certified: yes}
  expect:
    no-2014-1072: [provision sec-37-3-b]
- name: Earlier service in Norway outweighs a late EU date
  ship: {entered_eu_service: 2025-06-01, eea_service: earlier}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A stated late start needs no caveat
  ship: {entered_eu_service: 2025-06-01, eea_service: later}
  expect:
    no-2014-1072: [provision sec-37-3-b, no notice eea_service_taken_from_eu_date]
- name: A stated start of EEA service is enough
  ship: {entered_eu_service: unknown, eea_service: later}
  expect:
    no-2014-1072: [provision sec-37-3-b]
- name: A route to a Member State asks for the EU date
  ship: {entered_eu_service: unknown}
  expect:
    no-2014-1072: [missing entered_eu_service]
- name: A route from Norway to Britain asks for EEA service
  ship: {route: NO-GB, entered_eu_service: unknown}
  expect:
    no-2014-1072: [missing eea_service]
- name: Earlier EU service is earlier EEA service on any route
  ship: {route: NO-GB}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A ship now serving Norway for the first time is an entrant
  ship: {route: NO-GB, entered_eu_service: unknown, eea_service: never}
  expect:
    no-2014-1072: [provision sec-37-3-b]
- name: An older ship that never served the EEA is left to SOLAS, which is not held
  ship: {route: GB-FO, entered_eu_service: unknown, eea_service: never}
  expect:
    no-2014-1072: [text_held no, notice never_in_eea_service under sec-37-3]
- name: A large older ship that never served the EEA is not called new
  ship: {route: GB-FO, entered_eu_service: unknown, eea_service: never, persons: 2000}
  expect:
    no-2014-1072: [text_held no, notice never_in_eea_service under sec-37-3]
- name: A large new ship outside the EEA is not called older
  ship: {route: GB-FO, keel_laid: 2025-03-01, entered_eu_service: unknown, eea_service: never, persons: 2000}
  expect:
    no-2014-1072: [provision sec-3-1, standard solas_2020, no notice never_in_eea_service]
- name: An entrant that has left the EEA stays an entrant
  ship: {route: GB-FO, entered_eu_service: unknown, eea_service: later}
  expect:
    no-2014-1072: [provision sec-37-3-b]
- name: Late EU service shows that the ship has served the EEA
  ship: {route: GB-FO, entered_eu_service: 2025-06-01, eea_service: never}
  expect:
    no-2014-1072: [provision sec-37-3-b]
- name: Section B is not open to an earlier ship
  ship: {option: section_b}
  expect:
    no-2014-1072: [finding option_not_open under sec-37]
- name: An earlier ship may call Section A by its old name
  ship: {option: annex_i}
  expect:
    no-2014-1072: [provision sec-37-4, no finding option_not_open]
- name: The earlier Annex I is not open to a new ship
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: annex_i}
  expect:
    no-2014-1072: [provision sec-37-2, finding option_not_open]
- name: SOLAS 2020 is not open to a small entrant
  ship: {entered_eu_service: 2025-06-01, option: solas_2020}
  expect:
    no-2014-1072: [provision sec-37-3-b, finding option_not_open]
- name: Section A alone is not open to a large entrant
  ship: {entered_eu_service: 2025-06-01, persons: 2000, option: section_a}
  expect:
    no-2014-1072: [provision sec-37-3-a, finding option_not_open]
- name: Another instrument's standard is no choice under this one
  ship: {option: stockholm_annex_2}
  expect:
    no-2014-1072: [provision sec-37-4, no finding option_not_open]
- name: A large new ship may name SOLAS 2020
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 2000, option: solas_2020}
  expect:
    no-2014-1072: [provision sec-3-1, no finding option_not_open]
- name: Section B has no water on deck
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_b, residual_freeboard: 0.3}
  expect:
    no-2014-1072: [provision sec-37-2, no finding option_not_open, no wave_height, no bulkhead_height]
- name: Section A with SOLAS 2009 has water on deck
  ship: {entered_eu_service: 2025-06-01, persons: 2000, option: section_a_solas_2009, wave_heights: 2; 3.1}
  expect:
    no-2014-1072: [wave_height 3.1 m under sec-38-1, no required_index]
- name: The published example holds in Norway too
  ship: {wave_heights: 2.75, residual_freeboard: 1.15}
  expect:
    no-2014-1072: [water_height 0.125 m under annex-3-1.3, no notice seasonal_height_is_mandatory]
- name: The full water leaves the bulkhead at 2.2 m
  ship: {residual_freeboard: 0.3}
  expect:
    no-2014-1072: [bulkhead_height 2.2 m under annex-3-2.3, notice guidance_on_bulkhead_height under sec-37-6]
- name: Water of 0.275 m needs no more under the guidelines
  ship: {residual_freeboard: 1.065}
  expect:
    no-2014-1072: [provision sec-37-4, water_height 0.275 m, no notice guidance_on_bulkhead_height]
- name: A little more water does
  ship: {residual_freeboard: 1.06}
  expect:
    no-2014-1072: [provision sec-37-4, notice guidance_on_bulkhead_height]
- name: A hanging deck raises the bulkhead
  ship: {hanging_deck_height: 2.21}
  expect:
    no-2014-1072: [bulkhead_height 2.21 m under annex-3-2.3]
- name: A low hanging deck does not
  ship: {hanging_deck_height: 2.19}
  expect:
    no-2014-1072: [bulkhead_height 2.2 m under annex-3-2.3]
- name: The guidelines bind a Section A ship
  topic: water-on-deck
  expect:
    no-2014-1072: [duty use_guidelines under sec-37-6]
- name: They do not bind a Section B ship
  topic: water-on-deck
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_b}
  expect:
    no-2014-1072: [provision sec-37-2, no duty use_guidelines]
- name: A Section A ship is tested by the method of Vedlegg II
  topic: model-test
  expect:
    no-2014-1072: [runs_minimum 10 under appendix-4.3, notice earlier_test_stands under sec-42-2]
- name: A Section B ship needs no test method
  topic: model-test
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_b}
  expect:
    no-2014-1072: [provision sec-37-2, notice standard_has_no_model_test under sec-42-3]
- name: Section B gives R for 999 persons
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 999}
  expect:
    no-2014-1072: [required_index 0.836712 under annex-3-b]
- name: Section B gives R for 1000 persons
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 1000}
  expect:
    no-2014-1072: [required_index 0.837044 under annex-3-b]
- name: Section B gives R for 1001 persons
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 1001}
  expect:
    no-2014-1072: [required_index 0.837078 under annex-3-b]
- name: Section B gives R for 1350 persons
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, persons: 1350}
  expect:
    no-2014-1072: [required_index 0.847327 under annex-3-b]
- name: Ports from 2 cm up to 0.59 m are not as point 2.5.3 is written
  topic: water-on-deck
  ship: {freeing_port_top: 0.59, freeing_port_sill: 2 cm}
  expect:
    no-2014-1072: [check freeing_port_position not_met under annex-3-2.5.3, notice freeing_port_height_reversed]
- name: Ports from 2 cm up to 0.6 m are as point 2.5.3 is written
  topic: water-on-deck
  ship: {freeing_port_top: 0.6, freeing_port_sill: 2 cm}
  expect:
    no-2014-1072: [check freeing_port_position met under annex-3-2.5.3, notice freeing_port_height_reversed]
- name: Ports from 1.9 cm up to 0.61 m are as point 2.5.3 is written
  topic: water-on-deck
  ship: {freeing_port_top: 0.61, freeing_port_sill: 1.9 cm}
  expect:
    no-2014-1072: [check freeing_port_position met under annex-3-2.5.3, notice freeing_port_height_reversed]
- name: Ports from 2.1 cm up to 0.6 m are not as point 2.5.3 is written
  topic: water-on-deck
  ship: {freeing_port_top: 0.6, freeing_port_sill: 2.1 cm}
  expect:
    no-2014-1072: [check freeing_port_position not_met under annex-3-2.5.3, notice freeing_port_height_reversed]
- name: A bulkhead 4.99 m inside a ship 25 m broad
  topic: water-on-deck
  ship: {ship_breadth: 25, bulkhead_distance: 4.99}
  expect:
    no-2014-1072: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under annex-3-2.1]
- name: A bulkhead 5 m inside a ship 25 m broad
  topic: water-on-deck
  ship: {ship_breadth: 25, bulkhead_distance: 5}
  expect:
    no-2014-1072: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under annex-3-2.1]
- name: A bulkhead 5.01 m inside a ship 25 m broad
  topic: water-on-deck
  ship: {ship_breadth: 25, bulkhead_distance: 5.01}
  expect:
    no-2014-1072: [intact_bulkhead_distance 5 m, check bulkhead_intact met under annex-3-2.1]
- name: A season of seven months must have the lower wave height
  ship: {operation: seasonal, season_months: 7, seasonal_wave_height: 3.9}
  expect:
    no-2014-1072: [wave_height 3.9 m under sec-38-4, notice seasonal_height_is_mandatory, no duty notify_port_state]
- name: An additional ship must have the lower wave height
  ship: {operation: additional_ship, seasonal_wave_height: 3.9}
  expect:
    no-2014-1072: [wave_height 3.9 m under sec-38-4, notice seasonal_height_is_mandatory, no duty notify_port_state]
- name: A replacement must have the lower wave height
  ship: {operation: replacement, seasonal_wave_height: 3.9}
  expect:
    no-2014-1072: [wave_height 3.9 m under sec-38-4, notice seasonal_height_is_mandatory, no duty notify_port_state]
- name: A year-round service keeps the all-year height
  ship: {seasonal_wave_height: 2}
  expect:
    no-2014-1072: [wave_height 4 m under sec-38-1, no notice seasonal_height_is_mandatory]
- name: A seasonal height of 4 m is not lower
  ship: {operation: seasonal, seasonal_wave_height: 4}
  expect:
    no-2014-1072: [wave_height 4 m under sec-38-1, no notice seasonal_height_is_mandatory]
- name: A seasonal height of 4.1 m is not lower
  ship: {operation: seasonal, seasonal_wave_height: 4.1}
  expect:
    no-2014-1072: [wave_height 4 m under sec-38-1, no notice seasonal_height_is_mandatory]
- name: A certificate for 3.9 m on a route of 4 m
  ship: {certificate_wave_height: 3.9}
  expect:
    no-2014-1072: [duty carry_certificate under certificate, finding certificate_wave_height_exceeded]
- name: The check of a certificate for 3.9 m
  topic: certificates
  ship: {certificate_wave_height: 3.9}
  expect:
    no-2014-1072: [duty show_wave_height under certificate, check certificate_valid not_met]
- name: A certificate for 4 m on a route of 4 m
  ship: {certificate_wave_height: 4}
  expect:
    no-2014-1072: [duty carry_certificate under certificate, no finding certificate_wave_height_exceeded]
- name: The check of a certificate for 4 m
  topic: certificates
  ship: {certificate_wave_height: 4}
  expect:
    no-2014-1072: [duty show_wave_height under certificate, check certificate_valid met]
- name: A certificate for 4.1 m on a route of 4 m
  ship: {certificate_wave_height: 4.1}
  expect:
    no-2014-1072: [duty carry_certificate under certificate, no finding certificate_wave_height_exceeded]
- name: The check of a certificate for 4.1 m
  topic: certificates
  ship: {certificate_wave_height: 4.1}
  expect:
    no-2014-1072: [duty show_wave_height under certificate, check certificate_valid met]
- name: Without a certificate's height nothing is found
  expect:
    no-2014-1072: [provision sec-37-4, no finding certificate_wave_height_exceeded]
- name: A Section B certificate shows no wave height
  topic: certificates
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_b}
  expect:
    no-2014-1072: [provision sec-37-2, no duty show_wave_height]
- name: A Section B ship reports Parts I and II
  topic: notification
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_b}
  expect:
    no-2014-1072: [duty notify_double_ended under annex-4-1-7, duty notify_attained_index under annex-4-2-4,
      no duty notify_method, no notice nothing_to_notify, no notice part_ii_may_apply]
- name: A Section A ship reports all three Parts
  topic: notification
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_a}
  expect:
    no-2014-1072: [duty notify_method under annex-4-3-1, duty notify_attained_index under annex-4-2-4,
      notice part_ii_may_apply]
- name: An earlier ship reports nothing
  topic: notification
  expect:
    no-2014-1072: [notice nothing_to_notify under annex-4, no duty notify_double_ended, no notice part_ii_may_apply]
- name: At 1350 persons Section B is on its logarithm, and a new ship is not left to § 3
  ship: {keel_laid: 2025-03-01, entered_eu_service: 2026-01-01, persons: 1350}
  expect:
    no-2014-1072: [provision sec-37-2, formula of annex-3-b gives required_index 0.8473270976,
      text_held yes]
- name: Section B has no row for 1351 persons
  ship: {persons: 1351}
  expect:
    no-2014-1072: [formula of annex-3-b gives no required_index]
- name: SOLAS 90 alone is not open to a ship in earlier service
  ship: {option: solas_90}
  expect:
    no-2014-1072: [provision sec-37-4, finding option_not_open under sec-37]
- name: Section A with SOLAS 2009 is not among the choices of a new ship
  ship: {keel_laid: 2025-03-01, entered_eu_service: 2026-01-01, option: section_a_solas_2009}
  expect:
    no-2014-1072: [provision sec-37-2, finding option_not_open under sec-37]
- name: A ship in earlier EEA service is not left to § 3
  expect:
    no-2014-1072: [provision sec-37-4, text_held yes]
- name: An entrant is not left to § 3
  ship: {entered_eu_service: 2025-06-01}
  expect:
    no-2014-1072: [provision sec-37-3-b, text_held yes]
- name: A seasonal height equal to the all-year one is not a lower height
  ship: {operation: seasonal, seasonal_wave_height: 4}
  expect:
    no-2014-1072: [wave_height 4 m under sec-38-1, wave_height 4 m not under sec-38-4]
- name: With no freeboard given, the 2.2 m comes with a caveat
  ship: {wave_heights: 2.876}
  expect:
    no-2014-1072: [provision sec-37-4, bulkhead_height 2.2 m under annex-3-2.3,
      notice guidance_may_raise_bulkhead under sec-37-6]
- name: So it does with no wave height either
  ship: {wave_heights: unknown}
  expect:
    no-2014-1072: [provision sec-37-4, notice guidance_may_raise_bulkhead under sec-37-6]
- name: In waves of 2.875 m the guidelines cannot ask for more than 2.2 m
  ship: {wave_heights: 2.875}
  expect:
    no-2014-1072: [provision sec-37-4, no notice guidance_may_raise_bulkhead]
- name: With the freeboard given, the guidelines' own figure replaces the caveat
  ship: {residual_freeboard: 0.3}
  expect:
    no-2014-1072: [provision sec-37-4, notice guidance_on_bulkhead_height under sec-37-6,
      no notice guidance_may_raise_bulkhead]
- name: A Section B ship has no caveat about bulkheads
  ship: {keel_laid: 2025-03-01, entered_eu_service: unknown, option: section_b, wave_heights: unknown}
  expect:
    no-2014-1072: [provision sec-37-2, no notice guidance_may_raise_bulkhead]
- name: A dated start of EEA service on 4 December 2024 is earlier service
  ship: {route: NO-GB, entered_eu_service: unknown, first_service_at_eea_states: 2024-12-04}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A dated start on 5 December 2024 makes an entrant, wherever it sails now
  ship: {route: GB-FO, entered_eu_service: unknown, first_service_at_eea_states: 2024-12-05}
  expect:
    no-2014-1072: [provision sec-37-3-b, no notice eea_service_taken_from_eu_date]
- name: Known service at a Norwegian port on 4 December 2024 is earlier service
  ship: {route: NO-GB, entered_eu_service: unknown, in_service_on: 2024-12-04}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A return on 4 December 2024 makes no entrant
  ship: {returned_to_eu_service: 2024-12-04}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: On the other reading a later return makes none either
  readings: {returning_ship: grandfathered}
  ship: {returned_to_eu_service: 2025-03-01}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A return to EU service makes an entrant, wherever it sails now
  ship: {entered_eu_service: unknown, route: GB-FO, returned_to_eu_service: 2025-03-01}
  expect:
    no-2014-1072: [provision sec-37-3-b]
- name: Known service on 5 December 2024 does not show earlier service
  ship: {entered_eu_service: unknown, route: NO-GB, in_service_on: 2024-12-05}
  expect:
    no-2014-1072: [missing eea_service]
- name: Nor does known service outside the EEA
  ship: {entered_eu_service: unknown, route: GB-FO, in_service_on: 2022}
  expect:
    no-2014-1072: [missing eea_service]
- name: A foreign ship that never served the EEA is simply outside
  ship: {entered_eu_service: unknown, flag: DK, route: GB-FO, eea_service: never}
  expect:
    no-2014-1072: [status not_applicable, because scope, text_held yes]
- name: A Section B attachment has no wave height to check
  topic: certificates
  ship: {entered_eu_service: unknown, keel_laid: 2025-03-01, option: section_b, certificate_wave_height: 4}
  expect:
    no-2014-1072: [provision sec-37-2, no check certificate_valid]
- name: A new ship's Section comes on top of SOLAS 2020
  ship: {keel_laid: 2024-12-05, persons: 1350, entered_eu_service: unknown, option: section_a}
  expect:
    no-2014-1072: [provision sec-37-2, notice solas_binds_too under sec-37-1]
- name: A ship in earlier service is not told that SOLAS 2020 binds it too
  expect:
    no-2014-1072: [provision sec-37-4, no notice solas_binds_too]
- name: An entrant is not told that it never served the EEA
  ship: {entered_eu_service: 2025-03-01}
  expect:
    no-2014-1072: [provision sec-37-3-b, no notice never_in_eea_service]
- name: Nor is a ship in earlier service
  expect:
    no-2014-1072: [provision sec-37-4, no notice never_in_eea_service]
- name: Nor is a foreign ship, which the regulation does not reach
  ship: {flag: BS, route: GB-FO, entered_eu_service: unknown, eea_service: never}
  expect:
    no-2014-1072: [status not_applicable, because scope, no notice never_in_eea_service]
- name: A new ship away from the Member States has the choice, and is not asked about earlier service
  ship: {route: NO-GB, keel_laid: 2025-03-01, entered_eu_service: unknown}
  expect:
    no-2014-1072: [provision sec-37-2, options section_a section_b, ruled out sec-37-4]
