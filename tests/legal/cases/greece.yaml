# Greek presidential decree 52/2005, with decrees 70/2006 and 65/2024. Model-labelled from the text.
base:
  on: 2026-12-20
  ship: {flag: GR, route: GR-TR, passengers: 500, persons: 900, keel_laid: 2025-03-01, wave_heights: 4}
cases:
- name: On 16 November 2004 the decree is not yet in force
  on: 2004-11-16
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [status not_in_force]
- name: The decree reaches back to 17 November 2004
  on: 2004-11-17
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [version 2005, provision art-7-2]
- name: On 30 March 2005 there is no penalty yet
  on: 2005-03-30
  topic: penalties
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [provision art-7-2, no duty punish_breach]
- name: The penalties start on publication
  on: 2005-03-31
  topic: penalties
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [duty punish_breach under art-10, notice penalties_not_held]
- name: On 5 April 2006 a bulkhead needs only 2.2 m
  on: 2006-04-05
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [version 2005, bulkhead_height 2.2 m under annex-1-2.3, water_height 0.5 m]
- name: From 6 April 2006 it is eight times the water
  on: 2006-04-06
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [version 2006, bulkhead_height 4 m under annex-1-2.3, notice bulkhead_minimum_printed_higher]
- name: On 4 December 2024 an older ship still needs 4 m
  on: 2024-12-04
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [version 2006, provision art-7-2, bulkhead_height 4 m]
- name: On 5 December 2024 it goes back to the Annex of 2004
  on: 2024-12-05
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [version 2024, provision transition, bulkhead_height 2.2 m, notice annex_of_2004_kept under transition,
      notice guidance_on_bulkhead_height]
- name: An older ship has the model test of 2004
  topic: model-test
  ship: {keel_laid: 2001, entered_eu_service: 2003, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [provision transition, runs_minimum 5]
- name: A Section A ship has the model test of 2006
  topic: model-test
  expect:
    gr-2005-52: [runs_minimum 10 under appendix-4.3]
- name: The least bulkhead height is printed as 2.3 m
  ship: {wave_heights: 2.75, residual_freeboard: 1.15}
  expect:
    gr-2005-52: [water_height 0.125 m, bulkhead_height 2.3 m under annex-1-2.3, notice bulkhead_minimum_printed_higher,
      no notice annex_of_2004_kept]
- name: A hanging deck raises the least height
  ship: {wave_heights: 2.75, residual_freeboard: 1.15, hanging_deck_height: 2.301}
  expect:
    gr-2005-52: [bulkhead_height 2.301 m under annex-1-2.3, notice bulkhead_minimum_printed_higher]
- name: Section B has its own index and no bulkhead
  ship: {option: section_b, persons: 999, residual_freeboard: 0.3}
  expect:
    gr-2005-52: [required_index 0.836712 under annex-1-b, no bulkhead_height]
- name: A special deck may have another bulkhead height
  topic: water-on-deck
  ship: {special_bulkhead_arrangement: yes}
  expect:
    gr-2005-52: [duty accept_other_bulkhead_height under annex-1-2.4]
- name: An ordinary deck may not
  topic: water-on-deck
  ship: {special_bulkhead_arrangement: no}
  expect:
    gr-2005-52: [provision art-6-2, no duty accept_other_bulkhead_height]
- name: A model at the limits of 2005 passes
  on: 2005-06-01
  topic: model-test
  ship: {keel_laid: 2001, ship_breadth: 25, ship_length: 200, model_superstructure_heights: 3, roll_gyration_radius: 10,
    pitch_gyration_radius: 50}
  expect:
    gr-2005-52: [check model_height met under annex-2-2-2.2.2-b, check roll_gyration met under annex-2-2-2.2.3,
      check pitch_gyration met]
- name: A model just beyond the limits of 2005 fails
  on: 2005-06-01
  topic: model-test
  ship: {keel_laid: 2001, ship_breadth: 25, ship_length: 200, model_superstructure_heights: 2,
    roll_gyration_radius: 10.001, pitch_gyration_radius: 50.001}
  expect:
    gr-2005-52: [check model_height not_met under annex-2-2-2.2.2-b, check roll_gyration not_met under annex-2-2-2.2.3,
      check pitch_gyration not_met]
- name: Radii of gyration at the lower limits pass
  topic: model-test
  ship: {ship_breadth: 25, ship_length_overall: 200, roll_gyration_radius: 8.75, pitch_gyration_radius: 40}
  expect:
    gr-2005-52: [check roll_gyration met under appendix-3.2.5, check pitch_gyration met]
- name: Radii of gyration at the upper limits pass
  topic: model-test
  ship: {ship_breadth: 25, ship_length_overall: 200, roll_gyration_radius: 10, pitch_gyration_radius: 50}
  expect:
    gr-2005-52: [check roll_gyration met under appendix-3.2.5, check pitch_gyration met]
- name: Radii of gyration below the lower limits fail
  topic: model-test
  ship: {ship_breadth: 25, ship_length_overall: 200, roll_gyration_radius: 8.749, pitch_gyration_radius: 39.999}
  expect:
    gr-2005-52: [check roll_gyration not_met under appendix-3.2.5, check pitch_gyration not_met]
- name: Radii of gyration above the upper limits fail
  topic: model-test
  ship: {ship_breadth: 25, ship_length_overall: 200, roll_gyration_radius: 10.001, pitch_gyration_radius: 50.001}
  expect:
    gr-2005-52: [check roll_gyration not_met under appendix-3.2.5, check pitch_gyration not_met]
- name: In 2015 a keel of 1 October 2004 is new
  on: 2015-01-15
  ship: {keel_laid: 2004-10-01, solas90_in_2003: no}
  expect:
    gr-2005-52: [provision art-7-1, standard annex_i, no comply_by, no notice annex_i_stays_lawful]
- name: In 2015 a keel of 30 September 2004 has until 2010
  on: 2015-01-15
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    gr-2005-52: [provision art-7-2, ruled out art-7-1, standard annex_i, comply_by 2010-10-01 under art-7-2,
      duty carry_certificate 2010-10-01]
- name: In 2015 a SOLAS 90 ship has until 2015
  on: 2015-01-15
  ship: {keel_laid: 1996, solas90_in_2003: yes}
  expect:
    gr-2005-52: [provision art-7-2, comply_by 2015-10-01 under art-7-2]
- name: In 2015 a new ship in waves of 1.5 m needs only SOLAS 90
  on: 2015-01-15
  ship: {keel_laid: 2005, wave_heights: 1.5, certificate_wave_height: 1.5}
  expect:
    gr-2005-52: [provision art-6-2, standard solas_90, notice annex_i_stays_lawful, no wave_height,
      no notice certificate_below_sheltered_height]
- name: In 2015 a sheltered SOLAS 90 ship has no deadline
  on: 2015-01-15
  ship: {keel_laid: 1996, solas90_in_2003: yes, wave_heights: 1.5, certificate_wave_height: 1.4}
  expect:
    gr-2005-52: [provision art-6-2, no comply_by, notice certificate_below_sheltered_height under art-8-1]
- name: In 2015 just above 1.5 m Annex I binds
  on: 2015-01-15
  ship: {keel_laid: 2005, wave_heights: 1.2; 1.501, certificate_wave_height: 1.4}
  expect:
    gr-2005-52: [provision art-7-1, wave_height 1.501 m, no notice annex_i_stays_lawful,
      no notice certificate_below_sheltered_height]
- name: In 2015 a heavy ship reaches a similar stage at 50 tonnes
  on: 2015-01-15
  topic: definitions
  ship: {keel_laid: 2005, construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50}
  expect:
    gr-2005-52: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage met]
- name: In 2015 a light ship needs 1 % of its structure
  on: 2015-01-15
  topic: definitions
  ship: {keel_laid: 2005, construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    gr-2005-52: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage not_met]
- name: In 2015 steel for no identifiable ship is no such stage
  on: 2015-01-15
  topic: definitions
  ship: {keel_laid: 2005, construction_identifiable: no, structural_mass: 3000, assembled_mass: 60}
  expect:
    gr-2005-52: [check similar_stage not_met under art-2-b]
- name: In 2015 a timetable makes a service regular
  on: 2015-01-15
  topic: definitions
  ship: {keel_laid: 2005, published_timetable: yes, systematic_crossings: no}
  expect:
    gr-2005-52: [check service_is_regular met under art-2-f]
- name: In 2015 systematic crossings make a service regular
  on: 2015-01-15
  topic: definitions
  ship: {keel_laid: 2005, published_timetable: no, systematic_crossings: yes}
  expect:
    gr-2005-52: [check service_is_regular met under art-2-f]
- name: In 2015 occasional crossings are not regular
  on: 2015-01-15
  topic: definitions
  ship: {keel_laid: 2005, published_timetable: no, systematic_crossings: no}
  expect:
    gr-2005-52: [check service_is_regular not_met under art-2-f]
- name: In 2015 no certificate is faulted unless its height is given
  on: 2015-01-15
  ship: {keel_laid: 2005}
  expect:
    gr-2005-52: [provision art-7-1, no finding certificate_wave_height_exceeded]
- name: In 2015 a certificate for the route's wave height is valid
  on: 2015-01-15
  ship: {keel_laid: 2005, certificate_wave_height: 4}
  expect:
    gr-2005-52: [no finding certificate_wave_height_exceeded, duty carry_certificate under art-8-1]
- name: In 2015 a certificate for a lower wave height is not valid
  on: 2015-01-15
  ship: {keel_laid: 2005, certificate_wave_height: 3.9}
  expect:
    gr-2005-52: [finding certificate_wave_height_exceeded under art-8-1]
- name: In 2015 the check of a certificate is met at its very height
  on: 2015-01-15
  topic: certificates
  ship: {keel_laid: 2005, certificate_wave_height: 4}
  expect:
    gr-2005-52: [check certificate_valid met under art-8-1]
- name: In 2015 the check of a certificate fails above its height
  on: 2015-01-15
  topic: certificates
  ship: {keel_laid: 2005, certificate_wave_height: 3.9}
  expect:
    gr-2005-52: [check certificate_valid not_met under art-8-1]
- name: In 2015 an irregular service is outside
  on: 2015-01-15
  ship: {keel_laid: 2005, regular_service: no}
  expect:
    gr-2005-52: [status not_applicable, because art-2-f]
- name: In 2015 the State's own ship and its duties
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: GR}
  expect:
    gr-2005-52: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: In 2015 the State's own ship and its certificate
  on: 2015-01-15
  topic: certificates
  ship: {keel_laid: 2005, flag: GR}
  expect:
    gr-2005-52: [duty issue_certificate under art-8-1, duty show_wave_height under art-8-1,
      no duty recognise_certificate, no duty accept_third_country_certificate]
- name: In 2015 another Member State's ship and its duties
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: ES}
  expect:
    gr-2005-52: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: In 2015 another Member State's ship and its certificate
  on: 2015-01-15
  topic: certificates
  ship: {keel_laid: 2005, flag: ES}
  expect:
    gr-2005-52: [duty issue_certificate under art-8-1, duty show_wave_height under art-8-1,
      duty recognise_certificate under art-8-2, no duty accept_third_country_certificate]
- name: In 2015 a third country's ship and its duties
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: BS}
  expect:
    gr-2005-52: [no duty carry_certificate, duty port_state_check under art-3-2]
- name: In 2015 a third country's ship and its certificate
  on: 2015-01-15
  topic: certificates
  ship: {keel_laid: 2005, flag: BS}
  expect:
    gr-2005-52: [no duty issue_certificate, no duty show_wave_height, no duty recognise_certificate,
      duty accept_third_country_certificate under art-8-3]
- name: In 2015 an additional ship needs a month's notice
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: BS, operation_start: 2015-06-15, seasonal_wave_height: 2, operation: additional_ship}
  expect:
    gr-2005-52: [duty notify_port_state 2015-05-15 under art-9-1, wave_height 2 m under art-9-3,
      notice seasonal_height_is_discretionary under art-9-3, no notice replacement_inspected,
      duty carry_certificate under art-9-4, notice port_states_must_agree under art-9-4]
- name: In 2015 a replacement needs no notice
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: BS, operation_start: 2015-06-15, seasonal_wave_height: 2, operation: replacement}
  expect:
    gr-2005-52: [no duty notify_port_state, notice replacement_inspected under art-9-1, wave_height 2 m under art-9-3,
      notice seasonal_height_is_discretionary under art-9-3, duty carry_certificate under art-9-4,
      notice port_states_must_agree under art-9-4]
- name: In 2015 a season of six months needs three months' notice
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: BS, operation_start: 2015-06-15, seasonal_wave_height: 2, operation: seasonal,
    season_months: 6}
  expect:
    gr-2005-52: [duty notify_port_state 2015-03-15 under art-9-2, wave_height 2 m under art-9-3,
      notice seasonal_height_is_discretionary under art-9-3, duty carry_certificate under art-9-4,
      notice port_states_must_agree under art-9-4]
- name: In 2015 seven months are too long a season
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: BS, operation_start: 2015-06-15, seasonal_wave_height: 2, operation: seasonal,
    season_months: 7}
  expect:
    gr-2005-52: [status applies, wave_height 4 m not under art-9-3, no duty notify_port_state,
      no notice seasonal_height_is_discretionary, no notice port_states_must_agree, duty port_state_check]
- name: In 2015 a year-round ship keeps the all-year height
  on: 2015-01-15
  ship: {keel_laid: 2005, flag: BS, operation_start: 2015-06-15, seasonal_wave_height: 2, operation: year_round,
    season_months: 3}
  expect:
    gr-2005-52: [wave_height 4 m not under art-9-3, no duty notify_port_state, no notice port_states_must_agree]
- name: In 2015 a seasonal height equal to the all-year one changes nothing
  on: 2015-01-15
  ship: {keel_laid: 2005, operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    gr-2005-52: [wave_height 4 m not under art-9-3, no notice seasonal_height_is_discretionary]
- name: In 2015 a higher seasonal height is not used
  on: 2015-01-15
  ship: {keel_laid: 2005, operation: seasonal, season_months: 4, seasonal_wave_height: 5}
  expect:
    gr-2005-52: [wave_height 4 m not under art-9-3, no notice seasonal_height_is_discretionary]
- name: In 2015 the guidelines are to be used
  on: 2015-01-15
  topic: water-on-deck
  ship: {keel_laid: 2005}
  expect:
    gr-2005-52: [duty use_guidelines under art-6-3]
- name: In 2015 the State has duties of its own
  on: 2015-01-15
  topic: member-states
  ship: {keel_laid: 2005}
  expect:
    gr-2005-52: [duty list_sea_areas under art-5-1, duty publish_sea_areas under art-5-3]
- name: Thirteen passengers make a ro-ro passenger ship
  ship: {passengers: 13}
  expect:
    gr-2005-52: [provision art-6-2, because art-2-a, no notice no_exception_for_craft]
- name: Twelve passengers are too few
  ship: {passengers: 12}
  expect:
    gr-2005-52: [status not_applicable, because art-2-a]
- name: A ship without ro-ro spaces is outside
  ship: {ro_ro_spaces: no}
  expect:
    gr-2005-52: [status not_applicable, because art-2-a]
- name: An irregular service is outside
  ship: {regular_service: no}
  expect:
    gr-2005-52: [status not_applicable, because art-2-f]
- name: A domestic route is left to law that is not held
  ship: {route: GR-GR, passengers: 13}
  expect:
    gr-2005-52: [status not_applicable, because art-2-j]
    overall: [not_covered GR]
- name: A domestic ship of unknown size is left to that law too
  ship: {route: GR-GR, passengers: unknown}
  expect:
    overall: [not_covered GR]
- name: A domestic ship for twelve passengers needs no such law
  ship: {route: GR-GR, passengers: 12}
  expect:
    overall: [not_covered]
- name: The State's law on an international route is held
  expect:
    overall: [not_covered]
- name: The flag alone does not bring a ship in
  ship: {route: FR-IE}
  expect:
    gr-2005-52: [status not_applicable, because art-3-1]
- name: A high-speed craft is not excepted
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    gr-2005-52: [provision art-6-2, notice no_exception_for_craft under art-3-1]
- name: A heavy ship reaches a similar stage at 50 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50}
  expect:
    gr-2005-52: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage met]
- name: A light ship needs 1 % of its structure
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    gr-2005-52: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage not_met]
- name: Steel for no identifiable ship is no such stage
  topic: definitions
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 60}
  expect:
    gr-2005-52: [check similar_stage not_met under art-2-b]
- name: A timetable makes a service regular
  topic: definitions
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    gr-2005-52: [check service_is_regular met under art-2-f]
- name: Systematic crossings make a service regular
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    gr-2005-52: [check service_is_regular met under art-2-f]
- name: Occasional crossings are not regular
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    gr-2005-52: [check service_is_regular not_met under art-2-f]
- name: A child of twelve months is a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 12 months}
  expect:
    gr-2005-52: [check counts_as_passenger met under art-2-d]
- name: A child of eleven months is not a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 11 months}
  expect:
    gr-2005-52: [check counts_as_passenger not_met under art-2-d]
- name: A member of the crew is not a passenger
  topic: definitions
  ship: {person_works_on_board: yes, person_age: 30}
  expect:
    gr-2005-52: [check counts_as_passenger not_met under art-2-d]
- name: A new ship for 1350 persons has the choice
  ship: {persons: 1350, certificate_issued: 2026-03-10}
  expect:
    gr-2005-52: [provision art-6-2, ruled out art-6-5, options section_a section_b,
      duty notify_commission 2026-05-10 under art-6-2, wave_height 4 m]
- name: A new ship for 1351 persons meets SOLAS 2020
  ship: {persons: 1351}
  expect:
    gr-2005-52: [provision art-6-1, standard solas_2020, no duty notify_commission, no wave_height]
- name: A keel of 5 December 2024 is new, for 900 persons
  ship: {keel_laid: 2024-12-05, persons: 900, entered_eu_service: 2026, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-2, no duty record_standard, declares no gap entrant_certified_before]
- name: A keel of 4 December 2024 is existing, for 900 persons
  ship: {keel_laid: 2024-12-04, persons: 900, entered_eu_service: 2026, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-5, no duty notify_commission]
- name: A keel of 5 December 2024 is new, for 2000 persons
  ship: {keel_laid: 2024-12-05, persons: 2000, entered_eu_service: 2026, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-1, no duty record_standard, declares no gap entrant_certified_before]
- name: A keel of 4 December 2024 is existing, for 2000 persons
  ship: {keel_laid: 2024-12-04, persons: 2000, entered_eu_service: 2026, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-4, no duty notify_commission]
- name: A new ship that was certified before is still new
  ship: {entered_eu_service: 2026, previously_certified: yes, certified_by_gr: yes}
  expect:
    gr-2005-52: [provision art-6-2, declares no gap entrant_certified_before]
- name: A new ship in service on the day of its keel is still new
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2024-12-05, returned_to_eu_service: 2026, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-2, no duty record_standard]
- name: An entrant of 6 December 2024 for 1350 persons chooses
  ship: {keel_laid: 2010, persons: 1350, entered_eu_service: 2024-12-06, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-5, options section_a section_b, duty record_standard under art-6-5,
      duty record_standard not under art-6-4, wave_height 4 m, declares no gap entrant_certified_before]
- name: Service from 5 December 2024 makes no entrant of a ship for 1350 persons
  ship: {keel_laid: 2010, persons: 1350, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    gr-2005-52: [provision transition, standard annex_i, wave_height 4 m, no duty record_standard,
      declares no gap entrant_certified_before]
- name: Another State's certificate does not count for an entrant for 1350 persons
  ship: {keel_laid: 2010, persons: 1350, entered_eu_service: 2025, previously_certified: yes, certified_by_gr: no}
  expect:
    gr-2005-52: [provision art-6-5, duty record_standard under art-6-5, duty record_standard not under art-6-4,
      declares no gap entrant_certified_before]
- name: An entrant for 1350 persons that was certified under this law has no paragraph
  ship: {keel_laid: 2010, persons: 1350, entered_eu_service: 2024-12-06, previously_certified: yes,
    certified_by_gr: yes}
  expect:
    gr-2005-52: [status gap, notice entrant_certified_before under transition, no duty record_standard]
- name: An uncertified ship for 1350 persons that returns on 6 December 2024 is an entrant
  ship: {keel_laid: 2010, persons: 1350, entered_eu_service: 2024-12-05, returned_to_eu_service: 2024-12-06,
    previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-5, options section_a section_b, duty record_standard under art-6-5,
      duty record_standard not under art-6-4]
- name: An entrant of 6 December 2024 for 1351 persons chooses
  ship: {keel_laid: 2010, persons: 1351, entered_eu_service: 2024-12-06, previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-4, options solas_2020 section_a_solas_2009, duty record_standard under art-6-4,
      duty record_standard not under art-6-5, wave_height 4 m, declares no gap entrant_certified_before]
- name: Service from 5 December 2024 makes no entrant of a ship for 1351 persons
  ship: {keel_laid: 2010, persons: 1351, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    gr-2005-52: [provision transition, standard annex_i, wave_height 4 m, no duty record_standard,
      declares no gap entrant_certified_before]
- name: Another State's certificate does not count for an entrant for 1351 persons
  ship: {keel_laid: 2010, persons: 1351, entered_eu_service: 2025, previously_certified: yes, certified_by_gr: no}
  expect:
    gr-2005-52: [provision art-6-4, duty record_standard under art-6-4, duty record_standard not under art-6-5,
      declares no gap entrant_certified_before]
- name: An entrant for 1351 persons that was certified under this law has no paragraph
  ship: {keel_laid: 2010, persons: 1351, entered_eu_service: 2024-12-06, previously_certified: yes,
    certified_by_gr: yes}
  expect:
    gr-2005-52: [status gap, notice entrant_certified_before under transition, no duty record_standard]
- name: An uncertified ship for 1351 persons that returns on 6 December 2024 is an entrant
  ship: {keel_laid: 2010, persons: 1351, entered_eu_service: 2024-12-05, returned_to_eu_service: 2024-12-06,
    previously_certified: no}
  expect:
    gr-2005-52: [provision art-6-4, options solas_2020 section_a_solas_2009, duty record_standard under art-6-4,
      duty record_standard not under art-6-5]
- name: Another State's certificate does not count for a returning ship
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2025, previously_certified: yes,
    certified_by_gr: no}
  expect:
    gr-2005-52: [provision art-6-5]
- name: A return on 5 December 2024 makes no entrant
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2024-12-05, previously_certified: no}
  expect:
    gr-2005-52: [provision transition, standard annex_i, wave_height 4 m, no duty record_standard,
      declares no gap entrant_certified_before]
- name: A ship certified under this law is no entrant on its return
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, returned_to_eu_service: 2024-12-06, previously_certified: yes,
    certified_by_gr: yes}
  expect:
    gr-2005-52: [provision transition, standard annex_i, wave_height 4 m, no duty record_standard,
      declares no gap entrant_certified_before]
- name: On the other reading no returning ship is an entrant
  readings: {returning_ship: grandfathered}
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2025, previously_certified: no}
  expect:
    gr-2005-52: [provision transition, standard annex_i, wave_height 4 m, no duty record_standard,
      declares no gap entrant_certified_before]
- name: Section A is not open to a large new ship
  ship: {persons: 2000, option: section_a}
  expect:
    gr-2005-52: [provision art-6-1, finding option_not_open]
- name: Section B has no wave height
  ship: {option: section_b}
  expect:
    gr-2005-52: [provision art-6-2, no wave_height]
- name: A Section B certificate shows no wave height
  topic: certificates
  ship: {option: section_b}
  expect:
    gr-2005-52: [duty issue_certificate under art-8-1, no duty show_wave_height, no check certificate_valid]
- name: An older ship keeps the seasonal wave height
  ship: {keel_laid: 2010, entered_eu_service: 2012, operation: additional_ship, seasonal_wave_height: 2}
  expect:
    gr-2005-52: [provision transition, wave_height 2 m]
- name: On the narrow reading an older ship loses it
  readings: {seasonal_height_grandfathered: section_a_only}
  ship: {keel_laid: 2010, entered_eu_service: 2012, operation: additional_ship, seasonal_wave_height: 2}
  expect:
    gr-2005-52: [provision transition, wave_height 4 m]
- name: On the narrow reading a Section A ship keeps it
  readings: {seasonal_height_grandfathered: section_a_only}
  ship: {operation: additional_ship, seasonal_wave_height: 2}
  expect:
    gr-2005-52: [provision art-6-2, wave_height 2 m]
- name: Greece reports no foreign ship's choice
  ship: {flag: ES}
  expect:
    gr-2005-52: [provision art-6-2, no duty notify_commission]
- name: No certificate is faulted unless its height is given
  expect:
    gr-2005-52: [provision art-6-2, no finding certificate_wave_height_exceeded]
- name: A certificate for the route's wave height is valid
  ship: {certificate_wave_height: 4}
  expect:
    gr-2005-52: [no finding certificate_wave_height_exceeded, duty carry_certificate under art-8-1]
- name: A certificate for a lower wave height is not valid
  ship: {certificate_wave_height: 3.9}
  expect:
    gr-2005-52: [finding certificate_wave_height_exceeded under art-8-1]
- name: The check of a certificate is met at its very height
  topic: certificates
  ship: {certificate_wave_height: 4}
  expect:
    gr-2005-52: [check certificate_valid met under art-8-1]
- name: The check of a certificate fails above its height
  topic: certificates
  ship: {certificate_wave_height: 3.9}
  expect:
    gr-2005-52: [check certificate_valid not_met under art-8-1]
- name: The State's own ship and its duties
  ship: {flag: GR}
  expect:
    gr-2005-52: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: The State's own ship and its certificate
  topic: certificates
  ship: {flag: GR}
  expect:
    gr-2005-52: [duty issue_certificate under art-8-1, duty show_wave_height under art-8-1,
      no duty recognise_certificate, no duty accept_third_country_certificate]
- name: Another Member State's ship and its duties
  ship: {flag: ES}
  expect:
    gr-2005-52: [no duty carry_certificate, no duty port_state_check, provision art-6-2]
- name: Another Member State's ship and its certificate
  topic: certificates
  ship: {flag: ES}
  expect:
    gr-2005-52: [no duty issue_certificate, no duty show_wave_height, duty recognise_certificate under art-8-2,
      no duty accept_third_country_certificate]
- name: A third country's ship and its duties
  ship: {flag: BS}
  expect:
    gr-2005-52: [no duty carry_certificate, duty port_state_check under art-3-2]
- name: A third country's ship and its certificate
  topic: certificates
  ship: {flag: BS}
  expect:
    gr-2005-52: [no duty issue_certificate, no duty show_wave_height, no duty recognise_certificate,
      duty accept_third_country_certificate under art-8-3]
- name: An additional ship needs a month's notice
  ship: {flag: BS, operation_start: 2026-06-15, seasonal_wave_height: 2, operation: additional_ship}
  expect:
    gr-2005-52: [duty notify_port_state 2026-05-15 under art-9-1, wave_height 2 m under art-9-4,
      notice seasonal_height_is_discretionary under art-9-4, no notice replacement_inspected,
      duty carry_certificate under art-9-5, notice port_states_must_agree under art-9-5]
- name: A replacement needs no notice
  ship: {flag: BS, operation_start: 2026-06-15, seasonal_wave_height: 2, operation: replacement}
  expect:
    gr-2005-52: [no duty notify_port_state, notice replacement_inspected under art-9-2, wave_height 2 m under art-9-4,
      notice seasonal_height_is_discretionary under art-9-4, duty carry_certificate under art-9-5,
      notice port_states_must_agree under art-9-5]
- name: A season of six months needs three months' notice
  ship: {flag: BS, operation_start: 2026-06-15, seasonal_wave_height: 2, operation: seasonal, season_months: 6}
  expect:
    gr-2005-52: [duty notify_port_state 2026-03-15 under art-9-3, wave_height 2 m under art-9-4,
      notice seasonal_height_is_discretionary under art-9-4, duty carry_certificate under art-9-5,
      notice port_states_must_agree under art-9-5]
- name: Seven months are too long a season
  ship: {flag: BS, operation_start: 2026-06-15, seasonal_wave_height: 2, operation: seasonal, season_months: 7}
  expect:
    gr-2005-52: [status applies, wave_height 4 m not under art-9-4, no duty notify_port_state,
      no notice seasonal_height_is_discretionary, no notice port_states_must_agree, duty port_state_check]
- name: A year-round ship keeps the all-year height
  ship: {flag: BS, operation_start: 2026-06-15, seasonal_wave_height: 2, operation: year_round, season_months: 3}
  expect:
    gr-2005-52: [wave_height 4 m not under art-9-4, no duty notify_port_state, no notice port_states_must_agree]
- name: A seasonal height equal to the all-year one changes nothing
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    gr-2005-52: [wave_height 4 m not under art-9-4, no notice seasonal_height_is_discretionary]
- name: A higher seasonal height is not used
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 5}
  expect:
    gr-2005-52: [wave_height 4 m not under art-9-4, no notice seasonal_height_is_discretionary]
- name: The guidelines are to be used
  topic: water-on-deck
  expect:
    gr-2005-52: [duty use_guidelines under art-6-3]
- name: The State's own new ship is notified
  topic: notification
  ship: {option: section_a}
  expect:
    gr-2005-52: [duty notify_tonnage under annex-3-1-6, notice part_ii_may_apply under annex-3,
      no notice nothing_to_notify]
- name: A Section B ship plainly owes Part II
  topic: notification
  ship: {option: section_b}
  expect:
    gr-2005-52: [duty notify_draughts under annex-3-2-1, no notice part_ii_may_apply]
- name: A foreign ship is not notified
  topic: notification
  ship: {flag: ES, option: section_a}
  expect:
    gr-2005-52: [notice nothing_to_notify under annex-3, no notice part_ii_may_apply]
- name: A large ship is not notified
  topic: notification
  ship: {persons: 2000}
  expect:
    gr-2005-52: [notice nothing_to_notify under annex-3]
- name: The State has duties of its own
  topic: member-states
  expect:
    gr-2005-52: [duty list_sea_areas under art-5-1, notice sea_areas_not_held under art-5-2,
      duty agree_wave_heights under art-5-2, duty publish_sea_areas under art-5-3]
- name: The Greek inspectorate may accept a model test, for a foreign ship too
  topic: water-on-deck
  ship: {flag: IT}
  expect:
    gr-2005-52: [duty accept_model_test under annex-1-1.4]
- name: Whatever its size, an uncertified ship that returns does not rest on the rule for ships that stayed
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2025-03-01, previously_certified: no,
    persons: unknown}
  expect:
    gr-2005-52: [missing persons, because art-6-4, not because transition]
- name: The misprint is named while the freeboard is unknown
  on: 2026-06-01
  ship: {persons: 1000, keel_laid: 2025-01-04, entered_eu_service: unknown, wave_heights: 2.5,
    residual_freeboard: unknown}
  expect:
    gr-2005-52: [provision art-6-2, bulkhead_height 2.3 m under annex-1-2.3, notice lines_lost,
      notice bulkhead_minimum_printed_higher under annex-1-2.3]
- name: A Section B ship has no bulkhead height, and is not told of the misprint
  on: 2026-06-01
  ship: {persons: 1000, keel_laid: 2025-01-04, entered_eu_service: unknown, option: section_b}
  expect:
    gr-2005-52: [provision art-6-2, no notice bulkhead_minimum_printed_higher]
